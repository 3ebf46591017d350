"""Tables: as the document lays them out, and as a look-up for each variable that they give."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TypeAlias

from ..errors import Place
from ..expression.numeric import close
from ..expression.tree import Expr
from ..quantities.typed import Typed
from ..quantities.units import Unit
from .variables import Value


@dataclass(frozen=True)
class Band:
    low: float = -math.inf
    high: float = math.inf
    has_low: bool = False
    has_high: bool = False

    def holds(self, value: float) -> bool:
        if not self.touches(value):
            return self.low < value < self.high
        return self.has_low if close(value, self.low) else self.has_high

    def touches(self, value: float) -> bool:
        """Whether the value is on an edge, which the band may or may not include."""
        return bool(close(value, self.low) or close(value, self.high))


@dataclass(frozen=True)
class Match:
    """A key cell: some choices, or some bands and perhaps the unknown case."""

    text: str
    choices: frozenset[str] = frozenset()
    bands: tuple[Band, ...] = ()
    unknown: bool = False
    #: For bands: the text with its quantity and unit, such as `VP < 1 Pa`.
    in_words: str = field(default="", compare=False)

    def holds(self, value: float) -> bool:
        return any(band.holds(value) for band in self.bands)


#: None stands for `any`.
Key: TypeAlias = Match | None


@dataclass(frozen=True)
class Cell:
    """A value cell, in the declared unit. Both ends are None if it has no data."""

    text: str
    low: Value | None = None
    high: Value | None = None
    typed: Typed | None = None
    note: str = ""
    uncertain: str = ""

    @property
    def has_data(self) -> bool:
        return self.low is not None

    @property
    def is_range(self) -> bool:
        return self.low != self.high


@dataclass(frozen=True)
class Column:
    variable: str
    unit: Unit | None = None
    #: The choices that this column is for, and the table as a whole.
    case: Mapping[str, Match] = field(default_factory=dict)
    follows: Expr | None = None


@dataclass(frozen=True)
class Row:
    keys: tuple[Key, ...]
    cells: tuple[Cell, ...]
    place: Place


@dataclass(frozen=True)
class Total:
    text: str
    typed: Typed
    across: tuple[str, ...]
    down: str
    rows: frozenset[str]
    rounded: bool


@dataclass(frozen=True, eq=False)
class Table:
    id: str
    owner: str
    ref: str
    title: str
    about: str
    place: Place
    keys: tuple[str, ...]
    #: The units that bands are written in, where they are not the declared ones.
    units: Mapping[str, Unit]
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]
    totals: tuple[Total, ...]
    #: If its rows are points to interpolate between, the position of their key.
    along: int | None = None
    #: The instance that it belongs to, whose outputs settle its worst case.
    instance: str = ""


@dataclass(frozen=True)
class Entry:
    """One cell, with a key cell for each key of its look-up."""

    keys: tuple[Key, ...]
    cell: Cell

    @property
    def label(self) -> str:
        return "; ".join(key.in_words or key.text for key in self.keys if key)


@dataclass(frozen=True, eq=False)
class Lookup:
    """All that one table says about one variable."""

    table: Table
    target: str
    inputs: tuple[str, ...]
    #: The keys that may be left out, each with the choices that the table names for it.
    optional: Mapping[str, tuple[str, ...]]
    entries: tuple[Entry, ...]
    replaces: str = ""

    @property
    def id(self) -> str:
        return self.table.id

    @property
    def owner(self) -> str:
        return self.table.owner

    @property
    def ref(self) -> str:
        return self.table.ref

    @property
    def interpolates(self) -> bool:
        return self.table.along is not None

    def point(self, position: int) -> float:
        """Where an entry lies along the key that is interpolated, in its declared unit."""
        assert self.table.along is not None
        cell = self.entries[position].keys[self.table.along]
        assert cell
        return cell.bands[0].low


def lookups(table: Table, optional: frozenset[str]) -> list[Lookup]:
    found = []
    options = {key: _choices_named(table, key) for key in sorted(optional)}
    for target in dict.fromkeys(column.variable for column in table.columns):
        columns = {i: column for i, column in enumerate(table.columns) if column.variable == target}
        extra = tuple(dict.fromkeys(key for column in columns.values() for key in column.case))
        entries = tuple(
            Entry((*row.keys, *map(column.case.get, extra)), row.cells[i])
            for row in table.rows
            for i, column in columns.items()
        )
        found.append(Lookup(table, target, (*table.keys, *extra), options, entries))
    return found


def _choices_named(table: Table, key: str) -> tuple[str, ...]:
    cells = [column.case.get(key) for column in table.columns]
    if key in table.keys:
        cells += [row.keys[table.keys.index(key)] for row in table.rows]
    return tuple(dict.fromkeys(name for cell in cells if cell for name in sorted(cell.choices)))
