"""The graphs that a run would have with other choices, for a reader that cannot plan."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import combinations, islice, product
from typing import TypeAlias

from ..errors import Error
from ..model.inputs import Inputs
from ..model.scenario import Model
from ..model.tables import Lookup
from .graph import Graph
from .planning.selection import specificity
from .solver import Solver
from .steps import Step

#: One choice for each pick-list.
Picks: TypeAlias = tuple[str, ...]

# Limits that keep the work to a few seconds.
_MOST_COMBINATIONS = 40_000
_MOST_PLANNED_VARIABLES = 80_000
_COST_OF_LISTS = 3


@dataclass(frozen=True)
class Variants:
    #: The choices that were given, or that took their default.
    pick_lists: tuple[str, ...]
    #: The run's own come first. Choices that plan alike share a graph, whose constants for the
    #: pick-lists are those of the first of them. Choices that cannot be planned have none.
    graphs: Mapping[Picks, Graph | None]
    #: How many pick-lists may differ from the run's at once. All such combinations are here.
    reach: int

    def within(self, reach: int) -> "Variants":
        own = next(iter(self.graphs))
        near = {
            picks: graph
            for picks, graph in self.graphs.items()
            if sum(a != b for a, b in zip(own, picks, strict=True)) <= reach
        }
        return Variants(self.pick_lists, near, reach)


def variants_of(solver: Solver, inputs: Inputs, want: tuple[str, ...] = ()) -> Variants:
    """Changes one pick-list, then two at once, and so on, for as long as the limits allow."""
    base = solver.graph(inputs, want)
    steps = [s for s in base.steps.values() if s.choice and s.origin in ("given", "default")]
    own = tuple(step.choice for step in steps)
    signature = _signature(solver.model, base.model, steps)
    cost = len(base.model.variables) * (1 if base.model is solver.model else _COST_OF_LISTS)

    def planned(picks: Picks) -> Graph | None:
        changed = {s.name: pick for s, pick in zip(steps, picks, strict=True) if pick != s.choice}
        try:
            return solver.graph(replace(inputs, values=inputs.values | changed), want)
        except Error:
            return None

    known: dict[Hashable, Graph | None] = {signature(own): base}
    graphs: dict[Picks, Graph | None] = {own: base}
    reach = 0
    while reach < len(steps):
        most = _MOST_COMBINATIONS * min(len(steps), 10) // len(steps) - len(graphs)
        ring = list(islice(_differing(steps, reach + 1), max(most, 0) + 1))
        if len(ring) > most:
            break
        signatures = {picks: signature(picks) for picks in ring}
        new = {found: picks for picks, found in signatures.items() if found not in known}
        if (len(known) + len(new)) * cost > _MOST_PLANNED_VARIABLES:
            break
        known |= {found: planned(picks) for found, picks in new.items()}
        graphs |= {picks: known[found] for picks, found in signatures.items()}
        reach += 1
    return Variants(tuple(step.name for step in steps), graphs, reach)


def _differing(steps: Sequence[Step], count: int) -> Iterator[Picks]:
    """The combinations in which just this many pick-lists are changed."""
    others = {
        i: [choice for choice in step.variable.choices if choice != step.choice]
        for i, step in enumerate(steps)
        if len(step.variable.choices) > 1
    }
    for changed in combinations(others, count):
        yield from product(
            *(others[i] if i in changed else [step.choice] for i, step in enumerate(steps))
        )


def _signature(model: Model, flat: Model, steps: Sequence[Step]) -> Callable[[Picks], Hashable]:
    """All that planning asks of the choices: which conditions they meet, and which rows."""
    whens = [formula.when for formula in flat.formulas if formula.when]
    whens += [check.when for check in flat.checks] + [erratum.when for erratum in flat.errata]
    groupings = {variable.per for variable in model.variables.values()}
    positions = {step.name: i for i, step in enumerate(steps)}
    by_keys: dict[tuple[int, ...], list[Lookup]] = {}
    for rule in (rule for rules in flat.rules.values() for rule in rules):
        if isinstance(rule, Lookup):
            keys = tuple(positions[name] for name in rule.inputs if name in positions)
            by_keys.setdefault(keys, []).append(rule)
    # Each finding goes by a number, which is quicker to compare.
    numbers: dict[Hashable, int] = {}

    @cache
    def conditions(i: int, choice: str) -> int:
        step = steps[i]
        line = step.variable.lineage(choice)
        met = tuple(when[step.name].isdisjoint(line) for when in whens if step.name in when)
        is_default = step.variable.default is not None and choice == step.variable.default.value
        group = choice if step.variable.parts.declared in groupings else ""
        return numbers.setdefault((met, is_default, group), len(numbers))

    @cache
    def ranks(keys: tuple[int, ...], i: int, choice: str) -> dict[tuple[int, int], Hashable]:
        return {
            (table, entry): rank
            for table, lookup in enumerate(by_keys[keys])
            for entry, rank in specificity(lookup, flat.variables, {steps[i].name: choice}).items()
        }

    @cache
    def rows(keys: tuple[int, ...], choices: Picks) -> int:
        each = [ranks(keys, i, choice) for i, choice in zip(keys, choices, strict=True)]
        common = set(min(each, key=len, default=())).intersection(*each)
        found = frozenset((entry, *(rank[entry] for rank in each)) for entry in common)
        return numbers.setdefault(found, len(numbers))

    return lambda picks: (
        *map(conditions, range(len(picks)), picks),
        *[rows(keys, tuple([picks[i] for i in keys])) for keys in by_keys],
    )
