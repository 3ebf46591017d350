"""From the sheets of any kind of workbook to the table that one of them holds."""

import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from pathlib import Path
from typing import TypeAlias

import polars as pl

from ...errors import Error, did_you_mean, listing, quoted
from ..header_rows import HeaderRows, MergedCells, find_header, names_row
from ..marks import marks_shown
from ..options import BatchOptions
from ..record import RECORD_TITLE
from ..table import (
    TOP_ROWS,
    Chunk,
    ColumnHeader,
    InputTable,
    Recognise,
    SheetCell,
    TableError,
    text_schema,
)
from .shown import cell_as_shown, column_as_shown

CellRows: TypeAlias = list[list[SheetCell]]

EMPTY = SheetCell(None)

_CHUNK_ROWS = 10_000


@dataclass(frozen=True)
class InputSheet:
    name: str
    is_visible: bool
    #: As many rows as may hold the header.
    top: CellRows
    #: Reads all the rows, and which cells are merged.
    read: Callable[[], tuple[CellRows, list[MergedCells]]]


SheetReader: TypeAlias = Callable[[Path], AbstractContextManager[list[InputSheet]]]


def open_workbook(
    path: Path, kind: str, reader: SheetReader, recognise: Recognise, options: BatchOptions
) -> InputTable:
    try:
        with warnings.catch_warnings(action="ignore"), reader(path) as sheets:
            sheets = [sheet for sheet in sheets if not _is_record(sheet)] or sheets
            sheet = _chosen(path, sheets, recognise, options)
            rows, merged = sheet.read()
    except (Error, ModuleNotFoundError):
        raise
    except Exception as error:  # A damaged file can make a library raise anything at all.
        what = f"this cannot be read as an {kind} workbook. Save it as one."
        raise TableError(path, what) from error
    for row in rows:
        while row and row[-1].value is None:
            row.pop()
    header = find_header(_as_text(rows[:TOP_ROWS]), recognise, merged)
    _fill_merged(rows, [span for span in merged if span.rows.start >= header.depth])
    notes = list(header.notes)
    if others := [quoted(other.name) for other in sheets if other is not sheet]:
        notes.insert(0, f"Sheet {quoted(sheet.name)} was read, and not {listing(others, 'or')}.")
    body = rows[header.depth :]
    width = max([len(header.headers), *map(len, body)])
    body = [row + [EMPTY] * (width - len(row)) for row in body]
    mark = options.decimal or _decimal_mark(header, body, recognise)
    return InputTable(
        header.headers + [ColumnHeader.of("")] * (width - len(header.headers)),
        _chunked(body, width, header.depth, mark),
        notes,
        titles=(*header.titles, sheet.name),
        sheet=sheet.name,
        decimal_mark=mark,
    )


def _is_record(sheet: InputSheet) -> bool:
    return bool(sheet.top and sheet.top[0] and sheet.top[0][0].value == RECORD_TITLE)


def _as_text(rows: CellRows) -> list[list[str]]:
    return [[cell_as_shown(cell) for cell in row] for row in rows]


def _chosen(
    path: Path, sheets: Sequence[InputSheet], recognise: Recognise, options: BatchOptions
) -> InputSheet:
    by_name = {sheet.name: sheet for sheet in sheets}
    if options.sheet in by_name:
        return by_name[options.sheet]
    if options.sheet:
        hint = did_you_mean(options.sheet, by_name) or f"It has {listing(map(quoted, by_name))}."
        raise TableError(path, f"there is no sheet {quoted(options.sheet)}. {hint}")
    visible = [sheet for sheet in sheets if sheet.is_visible] or sheets
    scores = {sheet.name: names_row(_as_text(sheet.top), recognise)[1] for sheet in visible}
    fitting = [name for name, (known, _) in scores.items() if known]
    if len(fitting) > 1:
        advice = f"Choose one with {options.called('sheet')}."
        what = f"the sheets {listing(map(quoted, fitting))} could each be meant. {advice}"
        raise TableError(path, what)
    in_use = [name for name, (_, filled) in scores.items() if filled]
    return by_name[(fitting or in_use or list(scores))[0]]


def _fill_merged(rows: CellRows, merged: Sequence[MergedCells]) -> None:
    """A merged cell shows its value beside each of its rows, but only the first one holds it."""
    for span in merged:
        top, left = span.rows.start, span.columns.start
        if top >= len(rows) or left >= len(rows[top]):
            continue
        for row in rows[top + 1 : span.rows.stop]:
            if row:
                row += [EMPTY] * (left + 1 - len(row))
                row[left] = rows[top][left]


def _decimal_mark(header: HeaderRows, body: CellRows, recognise: Recognise) -> str:
    """That of the figures which were typed as text."""
    named = [position for position, each in enumerate(header.headers) if recognise(each.name)]
    values = (row[position].value for row in body for position in named)
    texts = pl.Series([value for value in values if isinstance(value, str)])
    marks = marks_shown(texts.to_frame(), loosely=True)
    return marks.pop() if len(marks) == 1 else ""


def _chunked(body: CellRows, width: int, depth: int, mark: str) -> Callable[[], Iterator[Chunk]]:
    columns = [column_as_shown([row[position] for row in body], mark) for position in range(width)]
    cells = pl.DataFrame(dict(zip(text_schema(width), columns, strict=True)))

    def chunks() -> Iterator[Chunk]:
        for start in range(0, len(body), _CHUNK_ROWS):
            end = min(start + _CHUNK_ROWS, len(body))
            first = depth + start + 1
            yield Chunk(cells[start:end], first, end / len(body), originals=body[start:end])

    return chunks
