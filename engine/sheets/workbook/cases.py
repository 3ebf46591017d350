"""The plan for each way in which a reviewer may set the pick-lists.

A workbook holds none of the solver's logic. The solver is asked in advance, for each combination
of choices, which formulas and table cells apply, and the workbook looks the answer up.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from graphlib import CycleError, TopologicalSorter
from itertools import combinations, islice, pairwise, product

from ...errors import Error
from ...model.formulas import Formula, When
from ...model.scenario import Model
from ...model.tables import Lookup
from .previous.plan import Plan, make_plan
from .previous.resolve import Step

#: One choice for each pick-list.
Case = tuple[str, ...]

# Limits that keep the writing of a workbook to a few seconds.
_MOST_CASES = 40_000
_MOST_PLANNED_VARIABLES = 80_000
_COST_OF_LISTS = 3


@dataclass(frozen=True)
class Cases:
    pick_lists: tuple[str, ...]
    #: The first is the case that was run. None if it does not fit into the same cells.
    plans: Mapping[Case, Plan | None]
    #: How many pick-lists may differ from the first case at once.
    reach: int
    #: The look-ups that may leave a range, in the order in which their worse end is chosen.
    forks: tuple[str, ...]


def explore(model: Model, base: Plan) -> Cases:
    picked = {n: s for n, s in base.steps.items() if s.choice and s.origin in ("given", "default")}
    first = tuple(step.choice for step in picked.values())
    has_lists = any(variable.kind == "list" for variable in model.variables.values())
    signature = (lambda case: case) if has_lists else _signature(model, picked)
    size = max(1, len(base.model.variables))
    budget = _MOST_PLANNED_VARIABLES // size // _COST_OF_LISTS**has_lists
    needs, order = _Graph(), _Graph()

    def admitted(plan: Plan | None) -> Plan | None:
        if plan is None or plan.model.variables.keys() != base.model.variables.keys():
            return None
        uses = {(used, name) for name, step in plan.steps.items() for used in step.inputs}
        forks = ["", *(name for name, step in plan.steps.items() if _is_fork(step))]
        return plan if needs.add(uses) and order.add(set(pairwise(forks))) else None

    known = {signature(first): admitted(base)}
    plans: dict[Case, Plan | None] = {first: base}
    reach = 0
    while reach < len(picked):
        ring = list(islice(_differing(list(picked.values()), reach + 1), _MOST_CASES))
        if len(plans) + len(ring) > _MOST_CASES:
            break
        signatures = list(map(signature, ring))
        new = {s: case for s, case in zip(signatures, ring, strict=True) if s not in known}
        if len(known) + len(new) > budget:
            break
        known |= {s: admitted(_plan(model, base, picked, case)) for s, case in new.items()}
        plans |= {case: known[s] for s, case in zip(signatures, ring, strict=True)}
        reach += 1
    return Cases(tuple(picked), plans, reach, order.sorted()[1:])


def _differing(steps: Sequence[Step], count: int) -> Iterator[Case]:
    others = [[choice for choice in s.variable.choices if choice != s.choice] for s in steps]
    for changed in combinations(range(len(steps)), count):
        yield from product(
            *(others[i] if i in changed else [s.choice] for i, s in enumerate(steps))
        )


def _plan(model: Model, base: Plan, picked: Mapping[str, Step], case: Case) -> Plan | None:
    changed = {n: c for (n, s), c in zip(picked.items(), case, strict=True) if c != s.choice}
    given = dict(base.request.given) | changed
    try:
        return make_plan(model, replace(base.request, given=tuple(given.items())))
    except Error:
        return None


def _is_fork(step: Step) -> bool:
    cells = [entry.cell for entry in step.selection.entries] if step.selection else []
    return len({end for cell in cells for end in (cell.low, cell.high)} - {None}) > 1


def _signature(model: Model, picked: Mapping[str, Step]) -> Callable[[Case], tuple[object, ...]]:
    """Cases that match the same rows and conditions in the same way have the same plan."""
    rules = [rule for rules in model.rules.values() for rule in rules]
    whens: list[When] = [rule.when for rule in rules if isinstance(rule, Formula)]
    whens += [check.when for check in model.checks] + [erratum.when for erratum in model.errata]
    names = list(picked)
    by_keys: dict[tuple[int, ...], list[Lookup]] = {}
    for rule in rules:
        if isinstance(rule, Lookup):
            keys = tuple(i for i, name in enumerate(names) if name in rule.inputs)
            by_keys.setdefault(keys, []).append(rule)
    numbers: dict[object, int] = {}

    @cache
    def conditions(i: int, choice: str) -> int:
        step = picked[names[i]]
        line = step.variable.lineage(choice)
        met = tuple(when[step.name].isdisjoint(line) for when in whens if step.name in when)
        is_default = step.origin == "default" and choice == step.choice
        return numbers.setdefault((is_default, met), len(numbers))

    @cache
    def distances(keys: tuple[int, ...], i: int, choice: str) -> list[int | None]:
        """For each row, how many classes up it matches: -1 for `any`, None for not at all."""
        line = picked[names[i]].variable.lineage(choice)
        cells = (e.keys[t.inputs.index(names[i])] for t in by_keys[keys] for e in t.entries)
        return [
            next((up for up, c in enumerate(line) if c in cell.choices), None) if cell else -1
            for cell in cells
        ]

    @cache
    def rows(keys: tuple[int, ...], choices: Case) -> int:
        ranks = zip(*map(distances, [keys] * len(keys), keys, choices), strict=True)
        matched = tuple((row, rank) for row, rank in enumerate(ranks) if None not in rank)
        return numbers.setdefault(matched, len(numbers))

    return lambda case: (
        *map(conditions, range(len(case)), case),
        *[rows(keys, tuple([case[i] for i in keys])) for keys in by_keys],
    )


class _Graph:
    """Edges that never close a circle, which a spreadsheet could not calculate."""

    def __init__(self) -> None:
        self._edges: list[tuple[str, str]] = []

    def add(self, edges: set[tuple[str, str]]) -> bool:
        count = len(self._edges)
        self._edges += sorted(edges.difference(self._edges))
        try:
            if len(self._edges) > count:
                self.sorted()
        except CycleError:
            del self._edges[count:]
            return False
        return True

    def sorted(self) -> tuple[str, ...]:
        sorter: TopologicalSorter[str] = TopologicalSorter()
        for before, after in self._edges:
            sorter.add(after, before)
        return tuple(sorter.static_order())
