"""Which alternatives the user has begun, by giving an input that only they use.

An input that only one rule uses is one that the rule dominates, in the graph that leads from
the outputs through rules to their inputs. The dominators come from the algorithm of Cooper,
Harvey and Kennedy (2001), which is close to linear here.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import TypeAlias

from ....model.scenario import Model, Rule

Node: TypeAlias = str | Rule


def begun(model: Model, roots: Sequence[str], given: Iterable[str]) -> set[Node]:
    """The rules and variables through which every use of some given input passes."""
    order, parents = _search(model, roots)
    number = {node: i for i, node in enumerate(order)}
    top = len(order)
    above = [sorted(number.get(parent, top) for parent in parents[node]) for node in order]
    dominator = [-1] * top + [top]
    changed = True
    while changed:
        changed = False
        for node in reversed(range(top)):
            best, *others = (parent for parent in above[node] if dominator[parent] >= 0)
            climbed = set()  # Or an input of every formula in a chain would climb it each time.
            for other in others:
                while best != other and other not in climbed:
                    climbed.add(min(best, other))
                    best, other = (
                        (dominator[best], other) if best < other else (best, dominator[other])
                    )
            changed |= dominator[node] != best
            dominator[node] = best
    found: set[Node] = set()
    for name in given:
        node = dominator[number.get(name, top)]
        while node != top and order[node] not in found:
            found.add(order[node])
            node = dominator[node]
    return found


def reachable(model: Model, roots: Sequence[str]) -> set[str]:
    """Every variable that some alternative behind the roots uses."""
    return {node for node in _search(model, roots)[0] if isinstance(node, str)}


def _search(model: Model, roots: Sequence[str]) -> tuple[list[Node], dict[Node, list[Node]]]:
    """The nodes in post-order, and the parents of each. The root is the parent ""."""

    def below(node: Node) -> Iterator[Node]:
        return iter(model.rules.get(node, ()) if isinstance(node, str) else node.inputs)

    outputs = {*model.outputs, *model.optional_outputs}
    order: list[Node] = []
    parents: dict[Node, list[Node]] = {}
    # Other roots count only if no output leads to them.
    stack: list[tuple[Node, Iterator[Node]]] = [
        ("", (name for name in roots if name in outputs or name not in parents))
    ]
    while stack:
        node, rest = stack[-1]
        child = next(rest, None)
        if child is None:
            order.append(stack.pop()[0])
            continue
        if child not in parents:
            stack.append((child, below(child)))
        parents.setdefault(child, []).append(node)
    return order[:-1], parents
