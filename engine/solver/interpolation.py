"""Lowers a look-up between points: a zone selects two entries, and a calculation joins them."""

from bisect import bisect_left
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial
from typing import NamedTuple

from ..expression.numeric import close
from ..expression.tree import Binary, Expr, Name
from ..model.tables import Lookup
from ..model.variables import Variable
from .graph import TableUse
from .look_ups import NO_ENTRY, key_nodes, left_out_choices
from .nodes import Node, Tabulated, Zone, calculation
from .steps import Selection


class Segment(NamedTuple):
    """The names of the nodes that an interpolated value is calculated from, besides its key."""

    #: The key at the lower point, and how much higher it is at the upper one.
    start: str
    width: str
    #: The value at each of the two.
    first: str
    last: str

    @classmethod
    def of(cls, variable: str) -> "Segment":
        return cls(*(f"{variable} {word}" for word in cls._fields))

    def line(self, key: str) -> Expr:
        start, width, first, last = map(Name, self)
        share = Binary("/", Binary("-", Name(key), start), width)
        return Binary("+", first, Binary("*", Binary("-", last, first), share))


def lower_interpolation(
    variable: Variable, selection: Selection, sides: Mapping[str, int]
) -> tuple[list[Node], TableUse]:
    """The nodes in order, the variable's own last.

    On a point both entries are that point's, so the value is its cell's to the last digit.
    """
    name, lookup = variable.name, selection.lookup
    (zone,), nodes, choices = key_nodes(selection, sides)
    use = TableUse(selection, f"{name} entry", choices, next_entry=f"{name} next entry")
    around, keys = cache(_Points(selection, zone).around), (zone.name, *choices)
    nodes.append(Tabulated(use.entry, keys, lambda at: around(at)[0], int))
    nodes.append(Tabulated(use.next_entry, keys, lambda at: around(at)[1], int))

    segment, figures = Segment.of(name), cache(partial(segment_figures, lookup))
    for number, node in enumerate(segment):
        nodes.append(Tabulated(node, use.entries, partial(_figure, figures, number), float))
    return [*nodes, calculation(variable, segment.line(zone.key))], use


def segment_figures(lookup: Lookup, entries: tuple[int, ...]) -> tuple[float, ...]:
    """Those of a segment, in order. There are none outside the points, or next to a blank."""
    if NO_ENTRY in entries:
        return ()
    first, last = (lookup.entries[position].cell.low for position in entries)
    if first is None or last is None:
        return ()
    start, end = map(lookup.point, entries)
    # On a point, a width of 1 spares a division by zero and changes nothing.
    return start, end - start or 1.0, float(first), float(last)


def _figure(
    figures: Callable[[tuple[int, ...]], tuple[float, ...]], number: int, entries: tuple[int, ...]
) -> float | None:
    found = figures(entries)
    return found[number] if found else None


def between_rows(lookup: Lookup, low: int, high: int) -> str:
    """The source of a value that is interpolated, with its two rows as the table has them."""
    rows = (lookup.entries[position] for position in (low, high))
    first, last = (f'"{row.label}" ({row.cell.text})' for row in rows)
    return f"{lookup.ref}: interpolated between the rows {first} and {last}"


def curve(selection: Selection, options: Sequence[int]) -> list[int]:
    """The entries for these options of the choices left out, in the order of their points."""
    positions = selection.candidates[left_out_choices(selection, options)].positions
    return sorted(positions, key=selection.lookup.point)


@dataclass(frozen=True)
class _Points:
    selection: Selection
    zone: Zone

    def around(self, keys: tuple[int, ...]) -> tuple[int, int]:
        """The entries below and above a zone. `keys` are its number, then the options."""
        point, key = self.selection.lookup.point, self.zone.samples[keys[0]]
        positions = curve(self.selection, keys[1:])
        above = bisect_left(positions, key, key=point)
        for position in positions[max(above - 1, 0) : above + 1]:
            if keys[0] % 2 and close(point(position), key):
                return position, position
        if 0 < above < len(positions):
            return positions[above - 1], positions[above]
        return NO_ENTRY, NO_ENTRY
