"""Writes chunks of rows in the format that the output's suffix names."""

import codecs
import datetime
import math
import re
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

import polars as pl

from ..errors import Error, extra, listing
from .record import RECORD_TITLE, BatchRecord
from .table import SheetCell, as_text, text_schema

if TYPE_CHECKING:
    from xlsxwriter import Workbook

_SHEET_ROWS, _SHEET_COLUMNS, _CELL_LENGTH = 1_048_576, 16_384, 32_767
_FORMULA = r"^\s*[-+=@]"
_SIGNED_FIGURE = r"^\s*[-+](?:[-+]*|[\d.,]+(?:[eE][-+]?\d+)?(?: ?%| ?°?[\pL/]+)?)\s*$"
#: By way of text, so that 0.1 does not become 0.100000001.
_WIDENED = pl.col(pl.Float32).cast(pl.String).cast(pl.Float64)
_RECORD_WIDTHS = (24, 70, 22, 36, 50)
_FIRST_BYTES = b"-+=@ \t\r\n"


@dataclass(frozen=True)
class OutputLayout:
    """What all the chunks of an output share."""

    headers: Sequence[str]
    separator: str
    decimal_mark: str
    byte_order_mark: bool


@dataclass(frozen=True)
class FinishedChunk:
    """The table's own cells, then the results, warnings and errors of their rows."""

    cells: pl.DataFrame
    #: For a workbook's rows, the user's own cells as they were.
    originals: Sequence[Sequence[SheetCell]] = ()
    #: The positions of the columns that are known to hold plain numbers only.
    plain: Container[int] = ()


#: Makes the record, which is only whole once the last chunk has been taken.
_Record: TypeAlias = Callable[[], BatchRecord]
Writer: TypeAlias = Callable[[Path, OutputLayout, Iterable[FinishedChunk], _Record], None]


def writer_for(path: Path) -> Writer:
    if path.suffix.lower() not in _WRITERS:
        raise Error(f"{path}: the suffix picks the format. Use {listing(_WRITERS, 'or')}.")
    return _WRITERS[path.suffix.lower()]


def _write_delimited(
    path: Path, layout: OutputLayout, chunks: Iterable[FinishedChunk], record: _Record
) -> None:
    comma = layout.decimal_mark == ","
    separator = (
        "\t" if path.suffix.lower() == ".tsv" else layout.separator or (";" if comma else ",")
    )

    def write(cells: pl.DataFrame) -> None:
        cells.write_csv(file, include_header=False, separator=separator, decimal_comma=comma)

    names = [name or None for name in layout.headers]
    header = FinishedChunk(pl.DataFrame([names], text_schema(len(names)), orient="row"))
    with path.open("wb", buffering=0) as file, ThreadPoolExecutor(1) as writer:
        mark = codecs.BOM_UTF8 if layout.byte_order_mark else b""
        writing: Future[object] = writer.submit(file.write, mark)
        for chunk in chain([header], chunks):  # Each is made while the one before it is written.
            cells = _inert(_as_shown(chunk, layout.decimal_mark), chunk.plain)
            writing.result()
            writing = writer.submit(write, cells)
        writing.result()


def _as_shown(chunk: FinishedChunk, mark: str) -> pl.DataFrame:
    """A workbook shows 21, not 21.0."""
    if not chunk.originals:
        return chunk.cells
    own = pl.selectors.by_index(range(len(chunk.originals[0]))) & pl.selectors.float()
    figures = own.cast(pl.String).str.strip_suffix(".0").str.replace(r"\.", mark)
    return chunk.cells.with_columns(figures)


def _inert(cells: pl.DataFrame, plain: Container[int]) -> pl.DataFrame:
    """An apostrophe keeps a spreadsheet from running text as a formula."""
    columns = cells.get_columns()
    for position, column in enumerate(columns):
        if position in plain or column.dtype.is_numeric():
            continue
        texts = columns[position] = column if column.dtype == pl.String else as_text(column)
        if texts.null_count() == len(texts):
            continue
        # A look at first bytes is several times quicker than the patterns, and mostly enough.
        firsts = pl.first().cast(pl.Binary).bin.get(0, null_on_oob=True).drop_nulls()
        found = texts.to_frame().select(firsts).to_series().to_numpy().tobytes()
        if any(byte in found for byte in _FIRST_BYTES):
            runs = texts.str.contains(_FORMULA) & ~texts.str.contains(_SIGNED_FIGURE)
            inert = ("'" + texts).zip_with(runs.fill_null(False), texts)
            columns[position] = inert.alias(column.name)
    return pl.DataFrame(columns)


def distinct(headers: Sequence[str]) -> list[str]:
    """A header that occurs again gains a `_`. The results come last, and so keep their names."""
    names: list[str] = []
    for header in reversed(headers):
        while header in names:
            header += "_"
        names.insert(0, header)
    return names


def _write_parquet(
    path: Path, layout: OutputLayout, chunks: Iterable[FinishedChunk], record: _Record
) -> None:
    names = distinct(layout.headers)
    parts: list[Path] = []
    for chunk in chunks:
        parts.append(path.with_suffix(f".{len(parts)}").absolute())
        chunk.cells.columns = names
        chunk.cells.write_parquet(parts[-1], compression="lz4")
    pl.scan_parquet(parts, glob=False).sink_parquet(
        path.absolute(), metadata={"esdkit": record().to_json()}
    )


def _write_workbook(
    path: Path, layout: OutputLayout, chunks: Iterable[FinishedChunk], record: _Record
) -> None:
    with extra("batch"):
        import xlsxwriter

    options = {"constant_memory": True, "tmpdir": path.parent, "remove_timezone": True}
    book = xlsxwriter.Workbook(path, options | {"use_zip64": True})
    try:
        _write_results(book, layout, chunks)
        _write_record(book, record())
        book.close()
    except xlsxwriter.exceptions.FileCreateError as error:
        raise error.args[0] from None
    finally:
        for sheet in book.worksheets():  # Otherwise a failed run would leave scratch files open.
            sheet.row_data_fh.close()


def _write_results(book: "Workbook", layout: OutputLayout, chunks: Iterable[FinishedChunk]) -> None:
    sheet = book.add_worksheet("Results")
    sheet.freeze_panes(1, 0)
    style = cache(lambda number_format: book.add_format({"num_format": number_format}))
    bold = book.add_format({"bold": True})
    for column, header in enumerate(layout.headers):
        sheet.set_column(column, column, min(max(len(header) + 3, 12), 40))
        _check_fit(sheet.write_string(0, column, header, bold), 0)
    for row, cells in enumerate(_sheet_rows(chunks, layout.decimal_mark), 1):
        for column, (value, number_format) in enumerate(cells):
            if value is not None:
                # `write` would take text for a formula or a link.
                write = sheet.write_string if isinstance(value, str) else sheet.write
                _check_fit(write(row, column, value, style(number_format)), row)


def _sheet_rows(chunks: Iterable[FinishedChunk], mark: str) -> Iterator[list[SheetCell]]:
    for chunk in chunks:
        for position, values in enumerate(chunk.cells.with_columns(_WIDENED).iter_rows()):
            own = chunk.originals[position] if chunk.originals else ()
            yield [*own, *(_as_cell(value, mark) for value in values[len(own) :])]


def _write_record(book: "Workbook", record: BatchRecord) -> None:
    sheet = book.add_worksheet("Record")
    bold = book.add_format({"bold": True, "valign": "top"})
    wrapped = book.add_format({"text_wrap": True, "valign": "top"})
    for column, width in enumerate(_RECORD_WIDTHS):
        sheet.set_column(column, column, width)
    sheet.write_string(0, 0, RECORD_TITLE, bold)
    for row, (label, cells) in enumerate(record.rows(), 2):
        lines = (
            len(text) // (width - 4) for text, width in zip(cells, _RECORD_WIDTHS[1:], strict=False)
        )
        sheet.set_row(row, min(15 * (1 + max(lines)), 400))
        if label:
            sheet.write_string(row, 0, label, bold)
        for column, text in enumerate(cells, 1):
            if len(text) > _CELL_LENGTH:
                text = text[: _CELL_LENGTH - 40] + " ... (too long for a cell)"
            sheet.write_string(row, column, text, wrapped)


def _check_fit(status: int, row: int) -> None:
    if status:
        raise Error(
            f"Row {row + 1:,} does not fit in a sheet, which holds {_SHEET_ROWS:,} rows of "
            f"{_SHEET_COLUMNS:,} cells of {_CELL_LENGTH:,} characters. Write CSV or Parquet."
        )


def _as_cell(value: object, mark: str) -> SheetCell:
    """Text becomes a number only where that loses nothing: `007` and `12E3` stay text."""
    if isinstance(value, datetime.datetime):
        return SheetCell(value, "yyyy-mm-dd hh:mm:ss")
    if isinstance(value, datetime.date):
        return SheetCell(value, "yyyy-mm-dd")
    if value is None or isinstance(value, bool):
        return SheetCell(value)
    if isinstance(value, float):
        return SheetCell(value if math.isfinite(value) else str(value))
    text, point = str(value), mark if isinstance(value, str) else "."
    match = re.fullmatch(rf"-?(?:0|[1-9][0-9]*)(?:[{point}]([0-9]+))?([eE][-+][0-9]{{1,2}})?", text)
    if not match or len(Decimal(figure := text.replace(",", ".")).as_tuple().digits) > 15:
        return SheetCell(text)
    decimals, exponent = match[1] or "", match[2]
    if not exponent and (decimals.endswith("0") or len(text) > 11):
        return SheetCell(float(figure), f"0.{'0' * len(decimals)}".rstrip("."))
    return SheetCell(float(figure))


_WRITERS: dict[str, Writer] = {
    ".csv": _write_delimited,
    ".tsv": _write_delimited,
    ".txt": _write_delimited,
    ".xlsx": _write_workbook,
    ".parquet": _write_parquet,
}
