"""Which decisions meet in some cell, and so must be tried together."""

from collections.abc import Iterator, Mapping, Sequence
from graphlib import TopologicalSorter
from typing import NamedTuple

from ...model.reaching import reachable
from .look_ups import LookUps
from .syntax import names_in
from .workings import Workings


class DecisionGroup(NamedTuple):
    #: Each with the cell that counts its options, after any that the count depends on.
    decisions: Mapping[str, str]
    #: The names of the cells that depend on them.
    members: Sequence[str]


def decision_groups(workings: Workings, look_ups: LookUps) -> Iterator[DecisionGroup]:
    counts = {decision: look_ups.options(decision) for decision in list(look_ups.decisions)}
    users: dict[str, list[str]] = {}
    for name, cells in workings.cells.items() if counts else ():
        for used in set().union(*(names_in(cell.formula) for cell in cells)):
            users.setdefault(used, []).append(name)
    behind: dict[str, list[str]] = {}
    for decision in counts:
        first = users.get(workings.names(decision), ())
        for name in reachable(first, lambda name: users.get(name, ())):
            behind.setdefault(name, []).append(decision)
    leader = {decision: decision for decision in counts}
    for met in behind.values():
        if len(joined := {leader[decision] for decision in met}) > 1:
            leader = {d: leader[met[0]] if own in joined else own for d, own in leader.items()}
    order = TopologicalSorter({d: behind.get(count, ()) for d, count in counts.items()})
    found = {own: (dict[str, str](), list[str]()) for own in leader.values()}
    for decision in order.static_order():
        found[leader[decision]][0][decision] = counts[decision]
    for name in filter(behind.__contains__, workings.cells):
        found[leader[behind[name][0]]][1].append(name)
    return (DecisionGroup(*group) for group in found.values())
