"""What the form asks first: the needs of a blank form, then those that the answers bring.

Asking only for what is missing now would take a field away as soon as it was filled in. So the
user's answers are played back round by round, and the needs of every round are kept.
"""

from collections import Counter
from collections.abc import Container, Mapping, Sequence
from typing import Any, TypeAlias

from ..model.inputs import Inputs
from ..model.lists import innermost, scopes
from ..model.names import declared_name, flat_name
from ..model.scenario import Model
from ..solver.lacks import MissingError, Need, merged
from ..solver.plan import Request
from ..solver.solver import Solver
from .calculation import needs_of

#: Alternative ways, each a few names to give together. A list's items share their questions.
Question: TypeAlias = list[list[str]]


def questions(solver: Solver, values: Mapping[str, Any]) -> dict[str | None, list[Question]]:
    """The questions of the scenario itself, under None, and of each list."""
    model = solver.model
    lists = {v.name: v for v in model.variables.values() if v.kind == "list"}
    firsts = (flat_name(n, (1,) * len(scopes(lists, v.per))) for n, v in lists.items())
    probe = Inputs(counts=dict.fromkeys(firsts, 1))
    found: dict[str | None, list[Question]] = {}
    while True:
        try:
            needs = needs_of(solver.program(Request.of(probe, ())).plan.missing)
            named = [name for need in needs for way in need for name in way]
            answers = {n: values[n] for n in named if n in values and n in model.variables}
        except MissingError as error:  # No plan is made until every item has its group.
            needs = needs_of(error.lacks)
            answers = _any_choice(model, needs)
        by_scope: dict[str | None, list[Need]] = {}
        for need in needs:
            bare = tuple(tuple(declared_name(name) for name in way) for way in need)
            scope = innermost(model.variables, [name for way in bare for name in way])
            by_scope.setdefault(scope, []).append(bare)
        for scope, own in by_scope.items():
            for need in _pick_lists_first(model, merged(dict.fromkeys(own))):
                _add(found.setdefault(scope, []), need, probe.values)
        if answers.keys() <= probe.values.keys():
            return found
        probe.values |= answers


def is_pick_list(model: Model, way: Sequence[str]) -> bool:
    return all(model.variables[name].choices for name in way)


def _pick_lists_first(model: Model, needs: list[Need]) -> list[Need]:
    """A pick-list that meets several needs is the natural first answer, to the first question."""
    uses = Counter(way for need in needs for way in need if is_pick_list(model, way))
    ordered = [tuple(sorted(need, key=lambda way: uses[way] < 2)) for need in needs]
    return sorted(ordered, key=lambda need: need[0] not in uses)


def _any_choice(model: Model, needs: list[Need]) -> dict[str, str]:
    """The last way of a need is the pick-list that settles the most."""
    variables = {n: model.variables[declared_name(n)] for need in needs for n in need[-1]}
    return {name: next(iter(v.choices)) for name, v in variables.items() if v.choices}


def _add(known: list[Question], need: Need, answered: Container[str]) -> None:
    """A need that only carries on a way which the user has begun joins that way."""
    asked = {name for question in known for way in question for name in way}
    new = [fresh for way in need if (fresh := [name for name in way if name not in asked])]
    if not new:
        return
    names = {name for way in need for name in way}
    begun = [
        way
        for question in known
        if any(names.intersection(way) for way in question)
        for way in question
        if any(name in answered for name in way)
    ]
    if begun and len(new) == 1 and not any(set(way) <= set(begun[0]) for way in need):
        begun[0] += new[0]
    else:
        known.append([list(way) for way in need])
