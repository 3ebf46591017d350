"""A graph compiled into instructions on a list of values, with one slot for each node."""

from bisect import bisect_right
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import NamedTuple

from ...expression.numeric import Compiled, Slots, compile_all
from ...model.collector import collector_paused
from ..graph import Condition, Graph
from ..nodes import Calculation, Constant, Decision, Node, Tabulated, Zone, inputs_of


class Instruction(NamedTuple):
    slot: int
    #: Raises ArithmeticError or ValueError if the node has no value, in any row.
    compute: Compiled
    node: Node


@dataclass(frozen=True, eq=False)
class Program:
    graph: Graph
    slots: Mapping[str, int]
    #: The values before a run: constants are in place, and each decision is 0.
    template: list[object]
    instructions: tuple[Instruction, ...]
    #: Each condition, with what says whether it holds.
    tests: tuple[tuple[Condition, Compiled], ...]
    _after: dict[frozenset[str], list[Instruction]] = field(default_factory=dict, init=False)

    @cached_property
    def inputs(self) -> dict[str, tuple[str, ...]]:
        """What each node is calculated from."""
        return {name: inputs_of(node) for name, node in self.graph.nodes.items()}

    @cached_property
    def _users(self) -> dict[str, list[Instruction]]:
        found: dict[str, list[Instruction]] = {}
        for instruction in self.instructions:
            for name in self.inputs[instruction.node.name]:
                found.setdefault(name, []).append(instruction)
        return found

    def after(self, changed: frozenset[str]) -> list[Instruction]:
        """The instructions to repeat when these nodes are given other values."""
        if changed not in self._after:
            found: dict[int, Instruction] = {}
            pending = list(changed)
            while pending:
                for user in self._users.get(pending.pop(), ()):
                    if user.slot not in found and user.node.name not in changed:
                        found[user.slot] = user
                        pending.append(user.node.name)
            self._after[changed] = [found[slot] for slot in sorted(found)]
        return self._after[changed]


@collector_paused()
def compile_for_floats(graph: Graph) -> Program:
    slots = graph.slots
    calculations = [node for node in graph.nodes.values() if isinstance(node, Calculation)]
    bounds = [(node.low, node.high) for node in calculations]
    compiled = iter(compile_all([node.expr for node in calculations], slots, bounds))
    instructions = []
    compute: Compiled
    for slot, node in enumerate(graph.nodes.values()):
        match node:
            case Calculation():
                instructions.append(Instruction(slot, next(compiled), node))
            case Zone():
                compute = partial(_zone, node.starts, slots[node.key])
                instructions.append(Instruction(slot, compute, node))
            case Tabulated():
                compute = partial(_tabulated, node.at, [slots[key] for key in node.keys])
                instructions.append(Instruction(slot, compute, node))
    template = [_initial(node) for node in graph.nodes.values()]
    tests = tuple((each, _test(each, slots)) for each in graph.conditions)
    return Program(graph, slots, template, tuple(instructions), tests)


def _initial(node: Node) -> object:
    if isinstance(node, Constant):
        return node.value
    return 0 if isinstance(node, Decision) else None


def _zone(starts: Sequence[float], key: int, values: Slots) -> int:
    return bisect_right(starts, values[key])


def _tabulated(
    at: Callable[[tuple[int, ...]], float | None], keys: Sequence[int], values: Slots
) -> float:
    value = at(tuple([values[key] for key in keys]))
    if value is None:
        raise ValueError
    return value


def _test(condition: Condition, slots: Mapping[str, int]) -> Compiled:
    if condition.test is None:
        return lambda _: False
    (test,) = compile_all([condition.test], slots)

    def holds(values: Slots) -> bool:
        try:
            return bool(test(values))
        except (ArithmeticError, ValueError):
            return False

    return holds
