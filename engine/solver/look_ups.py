"""Lowers a look-up to nodes: zones and decisions select an entry, and the entry gives the value."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial

from ..expression.numeric import close
from ..model.tables import Cell, Lookup, Match
from ..model.variables import Variable
from .graph import TableUse
from .nodes import Constant, Decision, Node, Tabulated, Zone
from .steps import Selection

NO_ENTRY = -1


def lower_look_up(
    variable: Variable, selection: Selection, sides: Mapping[str, int]
) -> tuple[list[Node], TableUse]:
    """The nodes in order, the variable's own last.

    The zones, the choices and the row are named after the table, so that every variable which it
    gives shares them, and a run never mixes the cells of two rows or columns.
    """
    name, lookup = variable.name, selection.lookup
    use = TableUse(selection, f"{name} entry")
    if (position := _only_entry(variable, selection)) is not None:
        nodes: list[Node] = [Constant(use.entry, position)]
    else:
        nodes, use = _entry_nodes(selection, sides, use)
    ends = {end for entry in selection.entries for end in (entry.cell.low, entry.cell.high)}
    if position is not None and len(ends) == 1:
        (value,) = ends
        assert value is not None
        return [*nodes, Constant(name, value)], use
    cells = [entry.cell for entry in lookup.entries]
    if any(entry.cell.is_range for entry in selection.entries):
        use = replace(use, end=f"{name} end")
        count = Tabulated(f"{name} ends", (use.entry,), partial(_count_ends, cells), int)
        nodes += [count, Decision(use.end, "end", (count.name,))]
    keys = tuple(filter(None, (use.entry, use.end)))
    kind = bool if variable.kind == "verdict" else float
    return [*nodes, Tabulated(name, keys, partial(_value, variable, cells), kind)], use


def takes_upper_end(variable: Variable, option: int) -> bool:
    """Option 0 is the end that is presumed to be the worse one."""
    return (option == 0) != (variable.worst == "low")


def _only_entry(variable: Variable, selection: Selection) -> int | None:
    """The position of the entry that applies, if that does not depend on values or decisions."""
    cases = [each.positions for each in selection.candidates.values()]
    if variable.kind == "choice":  # Planning has made sure that they agree.
        return next(positions[0] for positions in cases if positions)
    if not selection.banded and len(cases) == len(cases[0]) == 1:
        return cases[0][0]
    return None


def key_nodes(
    selection: Selection, sides: Mapping[str, int]
) -> tuple[list[Zone], list[Node], tuple[str, ...]]:
    """The zones; all nodes that select a row, those among them; the decisions for the choices."""
    lookup, table = selection.lookup, _table_name(selection.lookup)
    zones = [
        Zone(f"{key} zone in {table}", key, _edges(lookup, key), sides.get(key, 0))
        for key in selection.banded
    ]
    nodes: list[Node] = [*zones]
    choices = []
    for key in selection.left_out:
        count = Constant(f"{key} choices in {table}", len(lookup.optional[key]))
        choice = Decision(f"{key} taken in {table}", "choice", (count.name,))
        nodes += [count, choice]
        choices.append(choice.name)
    return zones, nodes, tuple(choices)


def _table_name(lookup: Lookup) -> str:
    return f"{lookup.id} of {lookup.owner}"


def _entry_nodes(
    selection: Selection, sides: Mapping[str, int], use: TableUse
) -> tuple[list[Node], TableUse]:
    lookup, table = selection.lookup, _table_name(selection.lookup)
    zones, nodes, choices = key_nodes(selection, sides)
    use = replace(use, choices=choices)
    rows = _RowFinder(selection, zones)
    keys = (*(zone.name for zone in zones), *use.choices)
    if all(len(each.positions) <= 1 for each in selection.candidates.values()):
        return [*nodes, Tabulated(use.entry, keys, cache(rows.first), int)], use
    # In a list, each item has keys of its own, and so a row of its own.
    row = f"row of {table} for {', '.join(lookup.inputs[: len(lookup.table.keys)])}"
    counted = Tabulated(f"{lookup.target} rows", keys, cache(rows.count), int)
    entry = Tabulated(use.entry, (*keys, row), cache(rows.chosen), int)
    return [*nodes, counted, Decision(row, "row", (counted.name,)), entry], replace(use, row=row)


def _edges(lookup: Lookup, key: str) -> tuple[float, ...]:
    column = lookup.inputs.index(key)
    cells = (cell for entry in lookup.entries if (cell := entry.keys[column]))
    ends = {end for cell in cells for band in cell.bands for end in (band.low, band.high)}
    edges: list[float] = []
    for end in sorted(filter(math.isfinite, ends)):
        if not edges or not close(end, edges[-1]):
            edges.append(end)
    return tuple(edges) or (0.0,)


@dataclass(frozen=True)
class _RowFinder:
    """Which entries apply. `keys` are the zones, then the options for the choices left out."""

    selection: Selection
    zones: Sequence[Zone]

    def count(self, keys: tuple[int, ...]) -> int:
        return max(1, len(self._applying(keys)))

    def first(self, keys: tuple[int, ...]) -> int:
        return self.chosen((*keys, 0))

    def chosen(self, keys_and_row: tuple[int, ...]) -> int:
        found = self._applying(keys_and_row[:-1])
        return found[min(keys_and_row[-1], len(found) - 1)] if found else NO_ENTRY

    def _applying(self, keys: tuple[int, ...]) -> list[int]:
        """On an edge that no band includes, the bands on both sides of it apply."""
        lookup = self.selection.lookup
        case = left_out_choices(self.selection, keys[len(self.zones) :])
        positions = list(self.selection.candidates[case].positions)
        for zone, number in zip(self.zones, keys, strict=False):
            column, value = lookup.inputs.index(zone.key), zone.samples[number]
            cells = {position: lookup.entries[position].keys[column] for position in positions}
            positions = [at for at, cell in cells.items() if not cell or cell.holds(value)]
            if not positions:
                positions = list(_touching(cells, value))
        return positions


def left_out_choices(selection: Selection, options: Sequence[int]) -> tuple[str, ...]:
    """The choice that each of these options stands for."""
    pairs = zip(selection.left_out, options, strict=True)
    return tuple(selection.lookup.optional[key][option] for key, option in pairs)


def _touching(cells: Mapping[int, Match | None], value: float) -> Iterator[int]:
    for position, cell in cells.items():
        if cell and any(band.touches(value) for band in cell.bands):
            yield position


def _count_ends(cells: Sequence[Cell], keys: tuple[int, ...]) -> int:
    (position,) = keys
    return 2 if position != NO_ENTRY and cells[position].is_range else 1


def _value(variable: Variable, cells: Sequence[Cell], keys: tuple[int, ...]) -> float | None:
    position, option = (*keys, 0)[:2]
    if position == NO_ENTRY:
        return None
    value = cells[position].high if takes_upper_end(variable, option) else cells[position].low
    assert not isinstance(value, str)
    return value
