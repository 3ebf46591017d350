"""Which alternatives the user has started on, by giving an input that only they use.

An input that only one rule uses is one that the rule dominates, in the graph that leads from
the outputs through rules to their inputs. The dominators come from the algorithm of Cooper,
Harvey and Kennedy (2001), which is close to linear here.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from ...model.scenario import Model, Rule

#: A variable's name, or one of its rules.
Vertex: TypeAlias = str | Rule


@dataclass(frozen=True)
class Dominators:
    #: The vertices in post-order, and the position of each. The root comes after the last.
    order: Sequence[Vertex]
    positions: Mapping[Vertex, int]
    #: By position: that of the nearest vertex through which every path from the root passes.
    immediate: Sequence[int]

    @classmethod
    def of(cls, model: Model, roots: Sequence[str]) -> "Dominators":
        order, parents = _search(model, roots)
        positions = {vertex: position for position, vertex in enumerate(order)}
        above = [sorted(positions.get(p, len(order)) for p in parents[each]) for each in order]
        return cls(order, positions, _immediate_dominators(above))

    def above(self, given: Iterable[str]) -> set[Vertex]:
        """The rules and variables through which every use of one of these inputs passes."""
        root = len(self.order)
        found: set[Vertex] = set()
        for name in given:
            position = self.immediate[self.positions.get(name, root)]
            while position != root and self.order[position] not in found:
                found.add(self.order[position])
                position = self.immediate[position]
        return found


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


def _search(model: Model, roots: Sequence[str]) -> tuple[list[Vertex], dict[Vertex, list[Vertex]]]:
    """The vertices in post-order, and the parents of each. The root is the parent ""."""

    def below(vertex: Vertex) -> Iterator[Vertex]:
        return iter(model.rules.get(vertex, ()) if isinstance(vertex, str) else vertex.inputs)

    outputs = {*model.outputs, *model.optional_outputs}
    order: list[Vertex] = []
    parents: dict[Vertex, list[Vertex]] = {}
    # Other roots count only if no output leads to them.
    stack: list[tuple[Vertex, Iterator[Vertex]]] = [
        ("", (name for name in roots if name in outputs or name not in parents))
    ]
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
