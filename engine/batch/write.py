"""Writes chunks of rows in the format that the output's suffix names."""

import codecs
import datetime
import math
import re
from collections.abc import Callable, Container, Iterable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from itertools import chain
from pathlib import Path
from typing import Any

import polars as pl

from ..errors import Error, extra, listing
from .cells import as_text
from .table import Original, text_schema

_SHEET_ROWS, _SHEET_COLUMNS, _CELL_LENGTH = 1_048_576, 16_384, 32_767
_FORMULA = r"^\s*[-+=@]"
_SIGNED_FIGURE = r"^\s*[-+](?:[-+]*|[\d.,]+(?:[eE][-+]?\d+)?(?: ?%| ?°?[\pL/]+)?)\s*$"
#: By way of text, so that 0.1 does not become 0.100000001.
_WIDENED = pl.col(pl.Float32).cast(pl.String).cast(pl.Float64)
_FIRST_BYTES = b"-+=@ \t\r\n"


@dataclass(frozen=True)
class Form:
    """What all the chunks of an output share."""

    headers: Sequence[str]
    separator: str
    decimal_mark: str
    byte_order_mark: bool


@dataclass(frozen=True)
class Piece:
    cells: pl.DataFrame
    #: For a workbook's rows, the user's own cells as they were.
    originals: Sequence[Sequence[Original]] = ()
    #: The positions of the columns that are known to hold plain numbers only.
    plain: Container[int] = ()


Writer = Callable[[Path, Form, Iterable[Piece]], None]


def writer_for(path: Path) -> Writer:
    if path.suffix.lower() not in _WRITERS:
        raise Error(f"{path}: the suffix picks the format. Use {listing(_WRITERS, 'or')}.")
    return _WRITERS[path.suffix.lower()]


def _write_delimited(path: Path, form: Form, pieces: Iterable[Piece]) -> None:
    comma = form.decimal_mark == ","
    separator = "\t" if path.suffix.lower() == ".tsv" else form.separator or ",;"[comma]

    def write(cells: pl.DataFrame) -> None:
        cells.write_csv(file, include_header=False, separator=separator, decimal_comma=comma)

    names = [name or None for name in form.headers]
    header = Piece(pl.DataFrame([names], text_schema(len(names)), orient="row"))
    with path.open("wb", buffering=0) as file, ThreadPoolExecutor(1) as writer:
        writing: Future[Any] = writer.submit(file.write, codecs.BOM_UTF8 * form.byte_order_mark)
        for piece in chain([header], pieces):  # Each is made while the one before it is written.
            cells = _inert(_as_shown(piece, form.decimal_mark), piece.plain)
            writing.result()
            writing = writer.submit(write, cells)
        writing.result()


def _as_shown(piece: Piece, mark: str) -> pl.DataFrame:
    """A workbook shows 21, not 21.0."""
    if not piece.originals:
        return piece.cells
    own = pl.selectors.by_index(range(len(piece.originals[0]))) & pl.selectors.float()
    figures = own.cast(pl.String).str.strip_suffix(".0").str.replace(r"\.", mark)
    return piece.cells.with_columns(figures)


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


def _write_parquet(path: Path, form: Form, pieces: Iterable[Piece]) -> None:
    names: list[str] = []
    for header in reversed(form.headers):  # The results keep their names.
        while header in names:
            header += "_"
        names.insert(0, header)
    parts: list[Path] = []
    for piece in pieces:
        parts.append(path.with_suffix(f".{len(parts)}").absolute())
        piece.cells.columns = names
        piece.cells.write_parquet(parts[-1], compression="lz4")
    pl.scan_parquet(parts, glob=False).sink_parquet(path.absolute())


def _write_workbook(path: Path, form: Form, pieces: Iterable[Piece]) -> None:
    with extra("batch"):
        import xlsxwriter

    options = {"constant_memory": True, "tmpdir": path.parent, "remove_timezone": True}
    book = xlsxwriter.Workbook(path, options | {"use_zip64": True})
    sheet = book.add_worksheet("Results")
    style = cache(lambda number_format: book.add_format({"num_format": number_format}))
    sheet.freeze_panes(1, 0)
    bold, row = book.add_format({"bold": True}), 0
    try:
        for column, header in enumerate(form.headers):
            sheet.set_column(column, column, min(max(len(header) + 3, 12), 40))
            _check_fit(sheet.write_string(0, column, header, bold), 0)
        for piece in pieces:
            for position, values in enumerate(piece.cells.with_columns(_WIDENED).iter_rows()):
                row += 1
                own = piece.originals[position] if piece.originals else ()
                rest = (_as_cell(value, form.decimal_mark) for value in values[len(own) :])
                for column, (value, number_format) in enumerate((*own, *rest)):
                    if value is not None:
                        write = _method(sheet, value)
                        _check_fit(write(row, column, value, style(number_format)), row)
        book.close()
    except xlsxwriter.exceptions.FileCreateError as error:
        raise error.args[0] from None
    finally:
        sheet.row_data_fh.close()  # Otherwise a failed run would leave its scratch file open.


def _method(sheet: Any, value: object) -> Any:
    """`write` would take text for a formula or a link."""
    return sheet.write_string if isinstance(value, str) else sheet.write


def _check_fit(status: int, row: int) -> None:
    if status:
        raise Error(
            f"Row {row + 1:,} does not fit in a sheet, which holds {_SHEET_ROWS:,} rows of "
            f"{_SHEET_COLUMNS:,} cells of {_CELL_LENGTH:,} characters. Write CSV or Parquet."
        )


def _as_cell(value: object, mark: str) -> Original:
    """Text becomes a number only where that loses nothing: `007` and `12E3` stay text."""
    if isinstance(value, datetime.datetime):
        return Original(value, "yyyy-mm-dd hh:mm:ss")
    if isinstance(value, datetime.date):
        return Original(value, "yyyy-mm-dd")
    if value is None or isinstance(value, bool):
        return Original(value)
    if isinstance(value, float):
        return Original(value if math.isfinite(value) else str(value))
    text, point = str(value), mark if isinstance(value, str) else "."
    match = re.fullmatch(rf"-?(?:0|[1-9][0-9]*)(?:[{point}]([0-9]+))?([eE][-+][0-9]{{1,2}})?", text)
    if not match or len(Decimal(figure := text.replace(",", ".")).as_tuple().digits) > 15:
        return Original(text)
    decimals, exponent = match[1] or "", match[2]
    if not exponent and (decimals.endswith("0") or len(text) > 11):
        return Original(float(figure), f"0.{'0' * len(decimals)}".rstrip("."))
    return Original(float(figure))


_WRITERS: dict[str, Writer] = {
    ".csv": _write_delimited,
    ".tsv": _write_delimited,
    ".txt": _write_delimited,
    ".xlsx": _write_workbook,
    ".parquet": _write_parquet,
}
