"""For each value, which formula or table cell gives it, by pick-list choices and bands."""

import math
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise, product
from typing import NamedTuple

from ...expression.numeric import close
from ...expression.tree import Expr
from ...model.variables import Value
from .cases import Cases
from .previous.plan import Plan
from .previous.program import extremes
from .previous.selection import Selection

#: In brackets, since "Any" may be a choice.
ANY = "(any)"
#: Between the choices or zones of one key cell.
OR = " ¦ "
NO_VALUE = "no value"


@dataclass(frozen=True)
class Calculated:
    #: With none, a warning that always applies.
    expr: Expr | None
    source: str


@dataclass(frozen=True)
class Fixed:
    value: Value
    source: str


@dataclass(frozen=True, eq=False)
class Selected:
    selection: Selection

    def _identity(self) -> Hashable:
        found = self.selection
        return found.lookup.ref, found.entries, tuple(found.banded_names), found.inherited

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Selected) and self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash(tuple(entry.cell.text for entry in self.selection.entries))


#: How a plan comes by a value.
Way = Calculated | Fixed | Selected


@dataclass(frozen=True)
class Bands:
    """The edges of all bands of one number cut its axis into zones. Each edge is a zone too."""

    edges: tuple[float, ...]

    @property
    def zones(self) -> dict[str, float]:
        """Each zone's label, with a value in it."""
        first, last = self.edges[0], self.edges[-1]
        found = {f"below {first:.13g}": first - abs(first) - 1}
        for low, high in pairwise(self.edges):
            found[f"exactly {low:.13g}"] = low
            found[f"between {low:.13g} and {high:.13g}"] = (low + high) / 2
        return found | {f"exactly {last:.13g}": last, f"above {last:.13g}": last + abs(last) + 1}

    def zone(self, value: float, side: int) -> str:
        passed = sum(1 + side if close(value, e) else 2 * (value > e) for e in self.edges)
        return list(self.zones)[passed]


class Answer(NamedTuple):
    #: The number of the formula, or 0 for a value from `low` to `high`.
    way: int
    low: Value | None = None
    high: Value | None = None
    source: str = ""


Row = tuple[tuple[str, ...], Answer]


@dataclass(frozen=True)
class LookUp:
    choices: tuple[str, ...]
    banded: tuple[str, ...]
    #: The choices and zones of each row, with what applies. A case with no row has no value.
    rows: tuple[Row, ...]

    def find(self, keys: Sequence[str]) -> int:
        for number, (cells, _) in enumerate(self.rows, 1):
            if all(c == ANY or key in c.split(OR) for c, key in zip(cells, keys, strict=True)):
                return number
        return 0


def bands_of(plans: Sequence[Plan]) -> dict[str, Bands]:
    edges: dict[str, set[float]] = {}
    for step in (step for plan in plans for step in plan.steps.values()):
        for position in step.selection.banded if step.selection else ():
            assert step.selection
            keys = filter(None, (entry.keys[position] for entry in step.selection.entries))
            ends = (end for key in keys for band in key.bands for end in (band.low, band.high))
            found = edges.setdefault(step.selection.lookup.inputs[position], set())
            found.update(float(f"{end:.15g}") for end in ends if math.isfinite(end))
    return {name: Bands(tuple(sorted(found or {0.0}))) for name, found in edges.items()}


def look_up(
    cases: Cases,
    way_in: Mapping[Plan | None, Way | None],
    formulas: Sequence[Calculated],
    bands: Mapping[str, Bands],
) -> LookUp:
    """The smallest table that tells the cases apart. It prefers a table's own keys."""
    ways = list(dict.fromkeys(way_in.values()))
    numbers = {plan: ways.index(way) for plan, way in way_in.items()}
    kept = {case: plan for case, plan in cases.plans.items() if plan in way_in}
    selections = [way.selection for way in ways if isinstance(way, Selected)]
    banded = tuple(dict.fromkeys(name for s in selections for name in s.banded_names))
    columns = dict(zip(cases.pick_lists, zip(*kept, strict=True), strict=True))
    for name in (n for s in selections for n in s.inputs if n not in columns and n not in banded):
        chosen = {p: p.steps[name].choice if p and name in p.steps else NO_VALUE for p in way_in}
        columns[name] = tuple(map(chosen.__getitem__, kept.values()))
    outcomes = list(map(numbers.__getitem__, kept.values()))
    for name in list(columns):
        others = [column for other, column in columns.items() if other != name]
        distinct = set(zip(outcomes, *others, strict=True))
        if len(distinct) == len({row[1:] for row in distinct}):
            del columns[name]
    answers = [list(_answers(way, formulas, banded, bands)) for way in ways]
    rows = [
        ((*keys, *zones), answer)
        for outcome, *keys in dict.fromkeys(zip(outcomes, *columns.values(), strict=True))
        for zones, answer in answers[outcome]
    ]
    counts = [len(set(column)) for column in columns.values()]
    counts += [len(bands[name].zones) for name in banded]
    for position in sorted(range(len(counts)), key=counts.__getitem__):
        rows = _merged(rows, position, counts[position])
    return LookUp(tuple(columns), banded, tuple(rows))


def _merged(rows: Sequence[Row], position: int, count: int) -> list[Row]:
    """Rows that differ only in one key, which has `count` values, become one row."""
    alike: dict[Row, list[str]] = {}
    for keys, answer in rows:
        alike.setdefault(((*keys[:position], *keys[position + 1 :]), answer), []).append(
            keys[position]
        )
    merged = []
    for (keys, answer), cells in alike.items():
        # A spreadsheet's cell holds 32,767 characters.
        pieces = [OR.join(cells[i : i + 100]) for i in range(0, len(cells), 100)]
        for cell in [ANY] if len(cells) == count else pieces:
            merged.append(((*keys[:position], cell, *keys[position:]), answer))
    return merged


def _answers(
    way: Way | None,
    formulas: Sequence[Calculated],
    banded: Sequence[str],
    bands: Mapping[str, Bands],
) -> Iterator[Row]:
    anywhere = (ANY,) * len(banded)
    match way:
        case Calculated():
            yield anywhere, Answer(formulas.index(way) + 1)
        case Fixed():
            yield anywhere, Answer(0, way.value, way.value, way.source)
        case Selected(selection):
            own = selection.banded_names
            for zones in product(*(bands[name].zones.items() for name in own)):
                labels = {name: label for name, (label, _) in zip(own, zones, strict=True)}
                answer = _cells(selection, [value for _, value in zones])
                yield tuple(labels.get(name, ANY) for name in banded), answer


def _cells(selection: Selection, values: Sequence[float]) -> Answer:
    entries = [entry for entry in selection.at(values, {}) if entry.cell.low is not None]
    if not entries:
        return Answer(0, source=f"{selection.lookup.ref} has no data for this band")
    low, high = extremes(selection, entries)
    rows = " | ".join(dict.fromkeys(f"{e.label}: {e.cell.text}".lstrip(": ") for e in entries))
    notes = ["from its class"] * selection.inherited + [entry.cell.note for entry in entries]
    source = "; ".join(filter(None, (f"{selection.lookup.ref}, {rows}", *dict.fromkeys(notes))))
    return Answer(0, low, high, source)
