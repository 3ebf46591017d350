"""A user's table, whatever its format: where its header is, and its rows a chunk at a time."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import polars as pl

from ..errors import Error
from ..files.text import plain
from ..quantities.units import read_unit

#: How far down the header may stand.
TOP_ROWS = 100

_BLANKS = frozenset(("", "-", "–", "—", "na", "n/a", "n.a.", "#n/a", "<na>", "nan", "null"))
_FIGURE = re.compile(r"\W*\d")

#: The kind of variable that a header names, or nothing if it names none.
Recognise = Callable[[str], str]


class Original(NamedTuple):
    """A workbook's cell, kept so that it can go into another just as it was."""

    value: Any
    format: str = "General"


@dataclass(frozen=True)
class Chunk:
    #: Columns are named by position, since headers may be empty or the same.
    cells: pl.DataFrame
    #: The number of its first row, as a spreadsheet would show it.
    first_row: int
    #: The share of the table that ends with this chunk.
    progress: float
    #: Rows that do not fit the header, by position, with the reason.
    faults: Mapping[int, str] = field(default_factory=dict)
    originals: Sequence[Sequence[Original]] = ()


@dataclass(frozen=True)
class Table:
    headers: Sequence[str]
    #: Starts at the first row each time that it is called.
    chunks: Callable[[], Iterator[Chunk]]
    #: What the user should know of how it was read.
    notes: Sequence[str] = ()
    separator: str = ""
    byte_order_mark: bool = False
    #: None leaves it to be told from the cells.
    decimal_mark: str | None = None


@dataclass(frozen=True)
class Header:
    cells: list[str]
    #: The number of rows down to the last one of the header.
    depth: int
    #: How many cells name a variable, and how many are filled.
    score: tuple[int, int]
    notes: tuple[str, ...] = ()


def text_schema(width: int) -> pl.Schema:
    return pl.Schema(dict.fromkeys(map(str, range(width)), pl.String))


def is_blank(text: str) -> bool:
    """Whether a cell says that there is no value."""
    return plain(text).strip().casefold() in _BLANKS


def find_header(rows: Sequence[Sequence[str]], recognise: Recognise) -> Header:
    """The row that names the most variables. What stands above it is a title."""
    best, at, widest = (0, 0), 0, 0
    for number, row in enumerate(rows):
        filled = [cell for cell in row if cell.strip()]
        known = [position for position, cell in enumerate(row) if recognise(cell)]
        # Below a row that is just as wide, one name with no figures under it is no header: it is
        # data, as in a sheet that explains the columns of another.
        if (len(known), len(filled)) > best and (
            len(filled) > widest or len(known) > 1 or (known and _figures(rows[number:], known[0]))
        ):
            best, at = (len(known), len(filled)), number
        widest = max(widest, len(filled))
    cells = list(rows[at]) if rows else []
    notes = [f"The header is row {at + 1}; what stands above it was left out."] * any(
        cell.strip() for row in rows[:at] for cell in row
    )
    units = [_unbracketed(cell) for row in rows[at + 1 : at + 2] for cell in row]
    # A choice such as L or N can be spelt like a unit.
    under_numbers = [u for c, u in zip(cells, units, strict=False) if recognise(c) == "number"]
    if not _are_units(under_numbers):
        return Header(cells, at + 1, best, tuple(notes))
    for position, unit in enumerate(units[: len(cells)]):
        if not is_blank(unit) and not cells[position].endswith((f"[{unit}]", f"({unit})")):
            cells[position] += f" [{unit}]"
    return Header(cells, at + 2, best, (*notes, f"Row {at + 2} holds units, and joins the header."))


def _figures(rows: Sequence[Sequence[str]], position: int) -> bool:
    return any(_FIGURE.match(row[position]) for row in rows if len(row) > position)


def _unbracketed(cell: str) -> str:
    text = cell.strip()
    return text[1:-1] if text[:1] + text[-1:] in ("[]", "()") else text


def _are_units(cells: Sequence[str]) -> bool:
    """Whether some of the cells are units, and none holds a figure."""
    found = False
    for cell in cells:
        try:
            found |= bool(read_unit(cell).powers)
        except Error:
            if _FIGURE.match(cell):
                return False
    return found
