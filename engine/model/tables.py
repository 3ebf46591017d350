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

    def holds(self, value: float, side: int = 0) -> bool:
        """With a `side`, for a value just below or just above this one."""
        at_low, at_high = close(value, self.low), close(value, self.high)
        if not (at_low or at_high):
            return self.low < value < self.high
        if side:
            return not (at_low if side < 0 else at_high)
        return self.has_low if at_low else self.has_high

    def touches(self, value: float) -> bool:
        return bool(close(value, self.low) or close(value, self.high))


@dataclass(frozen=True)
class Match:
    """A key cell: some choices, or some bands and perhaps the unknown case."""

    text: str
    choices: frozenset[str] = frozenset()
    bands: tuple[Band, ...] = ()
    unknown: bool = False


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


@dataclass(frozen=True)
class Entry:
    """One cell, with a key cell for each key of its look-up."""

    keys: tuple[Key, ...]
    cell: Cell

    @property
    def label(self) -> str:
        return "; ".join(key.text for key in self.keys if key)


@dataclass(frozen=True, eq=False)
class Lookup:
    """All that one table says about one variable."""

    table: Table
    target: str
    inputs: tuple[str, ...]
    optional: frozenset[str]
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


def lookups(table: Table, optional: frozenset[str]) -> list[Lookup]:
    found = []
    for target in dict.fromkeys(column.variable for column in table.columns):
        columns = {i: column for i, column in enumerate(table.columns) if column.variable == target}
        extra = tuple(dict.fromkeys(key for column in columns.values() for key in column.case))
        entries = tuple(
            Entry((*row.keys, *map(column.case.get, extra)), row.cells[i])
            for row in table.rows
            for i, column in columns.items()
        )
        found.append(Lookup(table, target, (*table.keys, *extra), optional, entries))
    return found
