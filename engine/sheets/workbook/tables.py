"""The document's tables, as it lays them out, and the bands of their numeric keys."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from ...model.scenario import Model
from ...model.tables import Cell, Column, Lookup, Table
from ...quantities.display import in_full
from ...quantities.units import Unit
from ...solver import Zone
from ..document import sentences
from ..pick_lists import table_about
from ..symbols import unit_text
from .pages import BookCell, Worksheet
from .syntax import LARGEST, CellNames, held

_HOW = (
    "On the left, each table is as in the document. The shaded figures beside it are the same "
    "cells in the units of the calculation, which takes them by row and column."
)


@dataclass(frozen=True)
class TableRanges:
    """The names of a table's figures. With no range in any cell, they are one."""

    lower: str
    upper: str


@dataclass
class TableSheet:
    names: CellNames
    #: With its lists not laid out, as a table knows its variables.
    model: Model
    sheet: Worksheet = field(default_factory=lambda: Worksheet("Tables", [6, 34, 18]))
    _tables: dict[Table, TableRanges] = field(default_factory=dict)
    _bands: dict[tuple[float, ...], str] = field(default_factory=dict)

    def figures(self, table: Table) -> TableRanges:
        if table not in self._tables:
            self._tables[table] = self._write(table)
        return self._tables[table]

    def starts(self, zone: Zone, title: str) -> str:
        """The range with the lowest number of each zone."""
        if zone.starts not in self._bands:
            first = self.sheet.heading(title, "Band", "Values", "From")
            starts = (-LARGEST, *map(held, zone.starts))
            for number, (label, start) in enumerate(zip(zone_labels(zone), starts, strict=True)):
                self.sheet.add(number, label, BookCell(start, style="figure"))
            self._bands[zone.starts] = self.sheet.below(first, 2)
        return self._bands[zone.starts]

    def _write(self, table: Table) -> TableRanges:
        sheet, columns = self.sheet, table.columns
        if not self._tables:
            sheet.add(_HOW, style="line")
        has_ranges = any(cell.is_range for row in table.rows for cell in row.cells)
        ends = ("lower", "upper") if has_ranges else ("",)
        header = [self._header(key, table.units.get(key)) for key in table.keys]
        header += [self._column_header(column, column.unit) for column in columns]
        for end in ends:
            header += [
                f"Column {n}{end and f', {end} end'}: {self._column_header(column, None)}"
                for n, column in enumerate(columns, 1)
            ]
        title = ": ".join(filter(None, (table.ref, table.title))) or table.id
        first = sheet.heading(title, "Row", *header, about=table_about(table))
        notes: dict[str, int] = {}
        for number, row in enumerate(table.rows, 1):
            keys = (key.text if key else "any" for key in row.keys)
            printed = [_printed(cell, notes) for cell in row.cells]
            figures = [
                BookCell(cell.low if end == "lower" else cell.high, style="figure")
                for end in ends
                for cell in row.cells
            ]
            sheet.add(number, *keys, *printed, *figures)
        names = [self.names.fresh(f"{table.ref or table.id} {end}".strip()) for end in ends]
        for block, name in enumerate(names, 1):
            left = 1 + len(table.keys) + block * len(columns)
            sheet.ranges[name] = sheet.below(first, left, len(columns))
        for note, number in notes.items():
            sheet.add(f"[{number}] {note}", style="paragraph")
        return TableRanges(names[0], names[-1])

    def _header(self, name: str, unit: Unit | None) -> str:
        shown = unit_text(unit or self.model.variables[name].unit)
        return f"{name} ({shown})" if shown else name

    def _column_header(self, column: Column, unit: Unit | None) -> str:
        cases = (key.text for key in column.case.values())
        return ", ".join((self._header(column.variable, unit), *cases))


def _printed(cell: Cell, notes: dict[str, int]) -> str:
    note = sentences(cell.note, cell.uncertain and f"In doubt: {cell.uncertain}")
    return cell.text + (f" [{notes.setdefault(note, len(notes) + 1)}]" if note else "")


def place_of(lookup: Lookup, declared: str, position: int) -> tuple[int, int]:
    """The row and the column of the document's table that an entry is in, counted from 1."""
    own = [n for n, column in enumerate(lookup.table.columns, 1) if column.variable == declared]
    row, column = divmod(position, len(own))
    return row + 1, own[column]


def zone_labels(zone: Zone) -> Sequence[str]:
    edges = list(map(in_full, zone.edges))
    labels = [f"below {edges[0]}"]
    for low, high in pairwise(edges):
        labels += [f"exactly {low}", f"between {low} and {high}"]
    return (*labels, f"exactly {edges[-1]}", f"above {edges[-1]}")
