"""Which alternatives the user has started on, by giving an input that only they use.

An input that only one rule uses is one that the rule dominates, in the graph that leads from
the outputs through rules to their inputs. The dominators come from the algorithm of Cooper,
Harvey and Kennedy (2001), which is close to linear here.
"""

from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import TypeAlias

from ...model.names import FlatName, in_instance
from ...model.scenario import Model, Rule
from ..per_model import per_model

#: A variable's name, or one of its rules.
Vertex: TypeAlias = str | Rule


@dataclass(frozen=True)
class Dominators:
    #: The vertices in post-order, and the position of each. The root comes after the last.
    order: Sequence[Vertex]
    positions: Mapping[Vertex, int]
    #: By position: that of the nearest vertex through which every path from the root passes.
    immediate: Sequence[int]

    def above(self, is_given: Callable[[str], bool]) -> set[Vertex]:
        """The rules and variables through which every use of some given input passes."""
        root = len(self.order)
        found: set[Vertex] = set()
        for name in (each for each in self.order if isinstance(each, str) and is_given(each)):
            position = self.immediate[self.positions[name]]
            while position != root and self.order[position] not in found:
                found.add(self.order[position])
                position = self.immediate[position]
        return found


@per_model
def dominators_of(
    model: Model, instance: str, outputs: tuple[str, ...], others: tuple[str, ...], with_added: bool
) -> Dominators:
    """Within one instance, so that it is planned as its scenario is alone.

    The paths start at its outputs, and at those of the `others` that no output leads to.
    """
    leaves = () if with_added else model.added
    order, parents = _search(model, instance, outputs, others, leaves)
    positions = {vertex: position for position, vertex in enumerate(order)}
    above = [sorted(positions.get(p, len(order)) for p in parents[each]) for each in order]
    return Dominators(order, positions, _immediate_dominators(above))


def _immediate_dominators(parents: Sequence[Sequence[int]]) -> list[int]:
    """Vertices are numbered in post-order, and the root has the number after the last."""
    top = len(parents)
    dominator = [-1] * top + [top]
    changed = True
    while changed:
        changed = False
        for vertex in reversed(range(top)):
            known = [parent for parent in parents[vertex] if dominator[parent] >= 0]
            common = _common_dominator(known, dominator)
            changed |= dominator[vertex] != common
            dominator[vertex] = common
    return dominator


def _common_dominator(vertices: Sequence[int], dominator: Sequence[int]) -> int:
    common, *others = vertices
    climbed = set()  # Or an input of every formula in a chain would climb the chain each time.
    for other in others:
        while common != other and other not in climbed:
            climbed.add(min(common, other))
            if common < other:
                common = dominator[common]
            else:
                other = dominator[other]
    return common


def _search(
    model: Model,
    instance: str,
    outputs: Sequence[str],
    others: Sequence[str],
    leaves: Container[str],
) -> tuple[list[Vertex], dict[Vertex, list[Vertex]]]:
    """The vertices in post-order, and the parents of each. The root is the parent ""."""
    around = FlatName.parse(in_instance(instance, "x")).enclosing

    def below(vertex: Vertex) -> Iterator[Vertex]:
        if not isinstance(vertex, str):
            return iter(vertex.inputs)
        parts = model.variables[vertex].parts
        is_beside = (
            instance and instance not in parts.enclosing and parts.own_instance not in around
        )
        return iter(() if is_beside or vertex in leaves else model.own_rules(vertex))

    order: list[Vertex] = []
    parents: dict[Vertex, list[Vertex]] = {}
    roots = chain(outputs, (name for name in others if name not in parents))
    stack: list[tuple[Vertex, Iterator[Vertex]]] = [("", roots)]
    while stack:
        vertex, rest = stack[-1]
        child = next(rest, None)
        if child is None:
            order.append(stack.pop()[0])
            continue
        if child not in parents:
            stack.append((child, below(child)))
        parents.setdefault(child, []).append(vertex)
    return order[:-1], parents
