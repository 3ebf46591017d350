"""Reads a sheet of an xlsx workbook, with each cell meaning what it shows."""

import datetime
import re
import warnings
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import closing
from decimal import Decimal
from functools import lru_cache
from itertools import islice
from pathlib import Path
from typing import IO, Any, NamedTuple

import openpyxl
import polars as pl
from openpyxl.utils import range_boundaries

from ..errors import Error, did_you_mean, listing, quoted
from .marks import marks_shown
from .table import TOP_ROWS, Chunk, Header, Original, Recognise, Table, find_header, text_schema

_CHUNK_ROWS = 10_000
#: How a workbook spells a control character, such as the return in a pasted line break.
_ESCAPED = re.compile(r"_x(00[01][0-9A-F])_")


def open_workbook(path: Path, recognise: Recognise, sheet: str = "", mark: str = "") -> Table:
    try:
        with warnings.catch_warnings(action="ignore"):
            name, header, others, rows = _read(path, recognise, sheet)
    except Error:
        raise
    except Exception as error:  # A damaged file can make openpyxl raise anything at all.
        raise Error(f"{path}: this cannot be read as an xlsx workbook. Save it as one.") from error
    width = max([len(header.cells), *map(len, rows)])
    rows = [row + [Original(None)] * (width - len(row)) for row in rows]
    if not mark:
        named = [position for position, cell in enumerate(header.cells) if recognise(cell)]
        values = (row[position].value for row in rows for position in named)
        texts = pl.Series([value for value in values if isinstance(value, str)])
        marks = marks_shown(texts.to_frame(), loosely=True)
        mark = marks.pop() if len(marks) == 1 else ""
    columns = [_column([row[position] for row in rows], mark) for position in range(width)]
    cells = pl.DataFrame(dict(zip(text_schema(width), columns, strict=True)))

    def chunks() -> Iterator[Chunk]:
        for start in range(0, len(rows), _CHUNK_ROWS):
            end = min(start + _CHUNK_ROWS, len(rows))
            first = header.depth + start + 1
            yield Chunk(cells[start:end], first, end / len(rows), originals=rows[start:end])

    notes = [f"Sheet {quoted(name)} was read, and not {listing(map(quoted, others), 'or')}."]
    headers = header.cells + [""] * (width - len(header.cells))
    return Table(headers, chunks, (*notes * bool(others), *header.notes), decimal_mark=mark)


def _read(
    path: Path, recognise: Recognise, wanted: str
) -> tuple[str, Header, list[str], list[list[Original]]]:
    # Given a path, openpyxl would go by its suffix.
    with path.open("rb") as file, closing(_load(file, values=True)) as book:
        headers = {
            sheet.title: find_header(
                [[_shown(cell) for cell in row] for row in islice(_rows(sheet), TOP_ROWS)],
                recognise,
            )
            for sheet in book.worksheets
        }
        visible = [sheet.title for sheet in book.worksheets if sheet.sheet_state == "visible"]
        name = wanted or _pick(path, {title: headers[title] for title in visible or headers})
        if name not in headers:
            hint = did_you_mean(name, headers) or f"It has {listing(map(quoted, headers))}."
            raise Error(f"{path} has no sheet {quoted(name)}. {hint}")
        rows = list(_rows(book[name]))
        if _has_formulas(file):
            _expose_formulas(rows, file, name)
        _fill_merged(rows, file, book[name], headers[name].depth)
    for row in rows:
        while row and row[-1].value is None:
            row.pop()
    header = headers[name]
    while header.cells and not header.cells[-1]:
        header.cells.pop()
    return name, header, [title for title in headers if title != name], rows[header.depth :]


def _load(file: IO[bytes], values: bool) -> Any:
    return openpyxl.load_workbook(file, read_only=True, data_only=values, keep_links=False)


#: A cell that is in the file with no value: it is only styled, or a formula with no result.
_UNSAVED = Original(None)


def _rows(sheet: Any) -> Iterator[list[Original]]:
    sheet.reset_dimensions()  # Some programs state a wrong size, which would cut rows off.
    for row in sheet.iter_rows():
        yield [
            _UNSAVED
            if cell.value is None and cell.data_type == "n" and cell.number_format
            else Original(_unescaped(cell.value), cell.number_format or "General")
            for cell in row
        ]


def _unescaped(value: object) -> object:
    if isinstance(value, str) and "_x00" in value:
        return _ESCAPED.sub(lambda code: chr(int(code[1], 16)), value)
    return value


def _fill_merged(rows: list[list[Original]], file: IO[bytes], sheet: Any, depth: int) -> None:
    """A merged cell shows its value beside each of its rows, but only the first one holds it."""
    with zipfile.ZipFile(file) as archive:  # A read-only sheet does not tell its merged cells.
        spans = re.findall(rb"mergeCell ref=[\"']([A-Z0-9:]+)", archive.read(sheet._worksheet_path))
    for span in spans:
        left, top, _, bottom = range_boundaries(span.decode())
        if not depth < top <= len(rows) or len(rows[top - 1]) < left:
            continue
        for row in rows[top:bottom]:
            if any(cell.value is not None for cell in row):
                row += [Original(None)] * (left - len(row))
                row[left - 1] = rows[top - 1][left - 1]


def _pick(path: Path, headers: dict[str, Header]) -> str:
    fitting = [name for name, header in headers.items() if header.score[0]]
    if len(fitting) > 1:
        names = listing(map(quoted, fitting))
        raise Error(f"{path}: the sheets {names} could each be meant. Choose one with --sheet.")
    return (fitting or [name for name in headers if headers[name].score[1]] or list(headers))[0]


def _has_formulas(file: IO[bytes]) -> bool:
    """A quick look, to spare most workbooks a second reading."""
    with zipfile.ZipFile(file) as archive:
        parts = (name for name in archive.namelist() if name.endswith(".xml"))
        return any(re.search(rb"[<:]f[ />]", archive.read(name)) for name in parts)


def _expose_formulas(rows: list[list[Original]], file: IO[bytes], name: str) -> None:
    """A formula that was never calculated becomes its text, so as not to pass for empty or 0.

    A program that cannot calculate saves no results, or 0 for all and asks for a recalculation.
    """
    with zipfile.ZipFile(file) as archive:
        stale = re.search(rb'fullCalcOnLoad="(1|true)"', archive.read("xl/workbook.xml"))
    with closing(_load(file, values=False)) as book:
        book[name].reset_dimensions()
        formulas = {
            (cell.row - 1, cell.column - 1): str(getattr(cell.value, "text", cell.value))
            for row in book[name].iter_rows()
            for cell in row
            if cell.data_type == "f"
        }
    placeholders = stale and not any(rows[row][column].value for row, column in formulas)
    for (row, column), text in formulas.items():
        if placeholders or rows[row][column] is _UNSAVED:
            rows[row][column] = Original(text)


def _column(cells: Sequence[Original], mark: str) -> pl.Series:
    values = [cell.value for cell in cells]
    kinds = {type(value) for value in values if value is not None}
    formats = {cell.format for cell in cells}
    if kinds and kinds <= {int, float} and all(_display(f) == _Display() for f in formats):
        whole = kinds == {int} and all(abs(value or 0) < 2**63 for value in values)
        return pl.Series(values, dtype=pl.Int64 if whole else pl.Float64, strict=False)
    return pl.Series([_shown(cell, mark) or None for cell in cells], dtype=pl.String)


def _shown(cell: Original, mark: str = "") -> str:
    """The cell as text, with all its digits."""
    value = cell.value
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        qualifier, digits, per_cent, unit = _display(cell.format)
        text = f"{Decimal(repr(value)).scaleb(2):f}" if per_cent else repr(value).zfill(digits)
        return f"{qualifier}{text.replace('.', mark or '.')} {unit}".strip()
    if isinstance(value, datetime.datetime):
        return str(value).removesuffix(" 00:00:00")
    return "" if value is None else str(value)


class _Display(NamedTuple):
    """What a number format adds to the meaning of a figure."""

    qualifier: str = ""
    #: The format `000` shows 7 as 007.
    digits: int = 0
    #: Whether it shows a hundred times the value.
    per_cent: bool = False
    #: Any words after the figure: those that are no unit must be refused, not overlooked.
    unit: str = ""


@lru_cache
def _display(number_format: str) -> _Display:
    if re.fullmatch("00+", number_format):
        return _Display(digits=len(number_format))
    # Without its colours, conditions, padding and the sections for other signs.
    pieces = [*re.findall(r'"[^"]*"|\[[^]]*]|[\\_*].|General|.', number_format), ";"]
    pieces = [piece for piece in pieces[: pieces.index(";")] if piece[0] not in "[_*"]
    digits = [i for i, piece in enumerate(pieces) if piece in ("0", "#", "?", "General")]
    if not digits:
        return _Display()
    before, after = (
        re.sub(r'["\\]', "", "".join(part)).strip()
        for part in (pieces[: digits[0]], pieces[digits[-1] + 1 :])
    )
    unit = after if re.search(r"[^\W\d_]|[%‰]", after) else ""
    if (per_cent := "%" in pieces) and "%" not in unit:
        unit = f"% {unit}".strip()
    return _Display(before if re.fullmatch("[<>]=?|[≤≥~]", before) else "", 0, per_cent, unit)
