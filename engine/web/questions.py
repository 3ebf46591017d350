"""What the form asks first: the needs of a blank form, then those that the answers bring.

Asking only for what is missing now would take a field away as soon as it was filled in. So the
user's answers are played back round by round, and the needs of every round are kept.
"""

from collections import Counter
from collections.abc import Container, Mapping
from typing import Any, TypeAlias

from ..model.inputs import Inputs
from ..model.lists import innermost, scopes
from ..model.names import declared_name, flat_name
from ..model.scenario import Model
from ..solver import MissingError, Need, Solver, merged
from .calculation import needs_to_ask, pick_lists_first

#: Alternative ways, each a few names to give together. A list's items share their questions.
Question: TypeAlias = list[list[str]]


def questions(solver: Solver, values: Mapping[str, Any]) -> dict[str | None, list[Question]]:
    """The questions of the scenario itself, under None, and of each list."""
    model = solver.model
    lists = {v.name: v for v in model.variables.values() if v.kind == "list"}
    first_lists = (flat_name(n, (1,) * len(scopes(lists, v.per))) for n, v in lists.items())
    replayed = Inputs(counts=dict.fromkeys(first_lists, 1))
    found: dict[str | None, list[Question]] = {}
    while True:
        try:
            needs = needs_to_ask(solver.graph(replayed).missing)
            named = [name for need in needs for way in need for name in way]
            answers = {n: values[n] for n in named if n in values and n in model.variables}
        except MissingError as error:  # No plan is made until every item has its group.
            needs = needs_to_ask(error.missing)
            answers = _any_choice(model, needs)
        for scope, own in _by_scope(model, needs).items():
            for need in pick_lists_first(model, merged(dict.fromkeys(own))):
                _add(found.setdefault(scope, []), need, replayed.values)
        if answers.keys() <= replayed.values.keys():
            return found
        replayed.values |= answers


def with_pick_lists_apart(
    model: Model, asked: list[Question]
) -> tuple[list[Question], list[tuple[Question, str]]]:
    """A pick-list that answers several questions is one of its own, and no mere alternative.

    Gives the questions that must be answered, and those for which the user's own figure may take
    the place of a pick-list's, each with that pick-list.
    """
    firsts = Counter(each[0][0] for each in asked if model.variables[each[0][0]].choices)
    needed: list[Question] = []
    own = []
    for question in asked:
        usual, *others = question
        if firsts[usual[0]] < 2:
            needed.append(question)
            continue
        needed += [[[name]] for name in usual if [[name]] not in needed]
        if others:
            own.append((others, usual[0]))
    return needed, own


def _by_scope(model: Model, needs: list[Need]) -> dict[str | None, list[Need]]:
    """The needs in declared names, under the list that they belong to."""
    found: dict[str | None, list[Need]] = {}
    for need in needs:
        declared = tuple(tuple(map(declared_name, way)) for way in need)
        scope = innermost(model.variables, [name for way in declared for name in way])
        found.setdefault(scope, []).append(declared)
    return found


def _any_choice(model: Model, needs: list[Need]) -> dict[str, str]:
    """A first choice for the pick-lists in each need's last way, which settles the most."""
    variables = {n: model.variables[declared_name(n)] for need in needs for n in need[-1]}
    return {name: next(iter(v.choices)) for name, v in variables.items() if v.choices}


def _add(known: list[Question], need: Need, answered: Container[str]) -> None:
    """Adds a need as a new question, or to the way that it continues if the user started one."""
    asked = {name for question in known for way in question for name in way}
    new = [fresh for way in need if (fresh := [name for name in way if name not in asked])]
    if not new:
        return
    names = {name for way in need for name in way}
    started = [
        way
        for question in known
        if any(names.intersection(way) for way in question)
        for way in question
        if any(name in answered for name in way)
    ]
    if started and len(new) == 1 and not any(set(way) <= set(started[0]) for way in need):
        started[0] += new[0]
    else:
        known.append([list(way) for way in need])
