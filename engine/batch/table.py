"""A user's table, whatever its format: its headers, and its rows a chunk at a time."""

import os
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple, TypeAlias

import numpy as np
import polars as pl
from numpy.typing import NDArray

from ..errors import Error
from ..files.text import plain
from ..model.variables import Variable

#: How far down the header may stand.
TOP_ROWS = 100
#: The size of a chunk of a table whose columns have types.
CHUNK_CELLS = 2_000_000

#: "n.d." and "none" are not among them: they may mean "not detected", or zero.
_NO_VALUE = re.compile(
    r"[-–—?.]{0,3}|n ?[./]? ?a\.?|#n/a|#nv|<na>|nan|null|missing|unknown|unavailable|k\. ?a\.?"
    r"|no (data|information|value)( (is )?(available|found|given))?\.?|data not available"
    r"|not (available|applicable|determined|established|measured|tested|reported|specified|known"
    r"|given|relevant)\.?|keine (angaben?|daten)( verfügbar| vorhanden)?|nicht (bestimmt|anwendbar)"
)
_FIGURE = re.compile(r"\W*\d|(ca|approx|about|circa|up to)\W*\d", re.IGNORECASE)

#: The variable that a header names, if any.
Recognise: TypeAlias = Callable[[str], Variable | None]
#: Positions of rows in a chunk.
Positions: TypeAlias = NDArray[np.integer]


class TableError(Error):
    """The file cannot be read as a table."""

    def __init__(self, file: str | os.PathLike[str], what: str) -> None:
        super().__init__(what, where=os.fspath(file))


class SheetCell(NamedTuple):
    """A cell of any kind of workbook, which can go into another just as it was."""

    #: Text, a number, a truth value, a date or a time. Raised text is spelt out, as in 10⁴.
    value: object
    #: In Excel's notation.
    format: str = "General"


@dataclass(frozen=True)
class ColumnHeader:
    #: With what the header's other rows say about the column. It heads the output's column too.
    text: str
    #: The cell that names the column.
    name: str

    @classmethod
    def of(cls, text: str) -> "ColumnHeader":
        return cls(text, text)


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
    originals: Sequence[Sequence[SheetCell]] = ()
    #: In a file, a row that is wholly empty is no row. In a data frame it is one with no value.
    keeps_empty_rows: bool = False

    @property
    def kept_rows(self) -> Positions:
        return np.arange(self.cells.height) if self.keeps_empty_rows else _filled_rows(self.cells)


@dataclass(frozen=True)
class InputTable:
    headers: Sequence[ColumnHeader]
    #: Starts at the first row each time that it is called.
    chunks: Callable[[], Iterator[Chunk]]
    #: What the user should know of how it was read.
    notes: Sequence[str] = ()
    #: The text around the table: what stands above the header, and the name of the sheet.
    titles: Sequence[str] = ()
    sheet: str = ""
    separator: str = ""
    #: Whether Excel needs one to open the same text as UTF-8.
    byte_order_mark: bool = False
    #: None leaves it to be told from the cells.
    decimal_mark: str | None = None


def text_schema(width: int) -> pl.Schema:
    return pl.Schema(dict.fromkeys(map(str, range(width)), pl.String))


def as_text(cells: pl.Series) -> pl.Series:
    if cells.dtype.is_nested() or cells.dtype in (pl.Binary, pl.Duration, pl.Object):
        texts = [None if value is None else str(value) for value in cells.to_list()]
        return pl.Series(cells.name, texts, pl.String)
    return cells.cast(pl.String)


def is_blank(text: str) -> bool:
    """Whether a cell says that there is no value."""
    return bool(_NO_VALUE.fullmatch(" ".join(plain(text).casefold().split())))


def is_figure(text: str) -> bool:
    """Whether a cell begins with a figure, after any qualifier."""
    return bool(_FIGURE.match(text.strip()))


def sample_of(cells: pl.Series, rows: int = 1000) -> list[str]:
    """The different texts at the top of a column, without those that mean no value."""
    texts = as_text(cells.head(rows)).drop_nulls().unique(maintain_order=True).head(100)
    return [text.strip() for text in texts if not is_blank(text)]


def mostly_figures(texts: Sequence[str]) -> bool:
    return 2 * sum(map(is_figure, texts)) > len(texts) - 1 and any(map(is_figure, texts))


def _filled_rows(cells: pl.DataFrame) -> Positions:
    """The rows that are not wholly empty."""
    for column in cells:  # One column that is always filled settles it cheaply.
        if not column.null_count() and (column.dtype != pl.String or (column > "!").all()):
            return np.arange(cells.height)
    stripped = cells.with_columns(pl.col(pl.String).str.strip_chars().replace("", None))
    return np.flatnonzero(stripped.select(pl.any_horizontal(pl.all().is_not_null())).to_series())


def first_filled(path: str | Path, table: InputTable, chunks: Iterator[Chunk]) -> Chunk:
    """Takes chunks up to the first that has a row, and returns that."""
    if not any(header.text.strip() for header in table.headers):
        raise TableError(path, "the table is empty.")
    for chunk in chunks:
        if chunk.keeps_empty_rows or len(chunk.kept_rows):
            return chunk
    raise TableError(path, "the table has a header and no rows.")
