"""The one loop that calculates a graph, for a single run and for a block of rows alike."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Any, TypeAlias, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from ...expression.arrays import Mask, Numbers, evaluate_rows
from ..graph import Graph
from ..nodes import Calculation, Decision, Node, Tabulated
from .program import Instruction, Program
from .tabulate import tabulate


class Fault(IntEnum):
    """Why a node has no value. What follows from it has the same fault."""

    NONE = 0
    NO_DATA = 1
    UNDEFINED = 2
    #: The node still holds the figure, and what follows is calculated from it.
    OUT_OF_BOUNDS = 3


#: One fault for all rows, or one for each.
Faults: TypeAlias = int | NDArray[np.int_]
T = TypeVar("T", bound=Numbers | Faults)


@dataclass(frozen=True, slots=True)
class Trial:
    """The values of all nodes for one case: one option of each decision."""

    program: Program
    values: list[Any]
    #: For the nodes that have a fault in some row.
    faults: Mapping[str, Faults]

    @property
    def graph(self) -> Graph:
        return self.program.graph

    def __getitem__(self, name: str) -> Any:
        return self.values[self.program.slots[name]]

    def fault(self, name: str) -> Faults:
        return self.faults.get(name, Fault.NONE)

    def figure(self, name: str) -> float:
        """A single run's number, within its bounds or not. NaN if there is none."""
        exists = self.fault(name) in (Fault.NONE, Fault.OUT_OF_BOUNDS)
        return float(self[name]) if exists else math.nan

    def options(self, name: str) -> int:
        """How many options a decision has: in a block, in the row that has the most."""
        decision = self.graph.nodes[name]
        assert isinstance(decision, Decision)
        counts = (self[count] for count in decision.counts)
        return max(count if isinstance(count, int) else int(count.max()) for count in counts)

    def changed(self, changes: Mapping[str, object]) -> "Trial":
        """The trial with these nodes set, and all that follows from them calculated again."""
        program, values = self.program, self.values.copy()
        for name, value in changes.items():
            values[program.slots[name]] = value
        instructions = program.after(frozenset(changes))
        faults = {name: fault for name, fault in self.faults.items() if name not in changes}
        for instruction in instructions if faults else ():
            faults.pop(instruction.node.name, None)
        return Trial(program, values, calculate(program, instructions, values, faults))


def calculate(
    program: Program,
    instructions: Sequence[Instruction],
    values: list[Any],
    faults: dict[str, Faults],
) -> dict[str, Faults]:
    """Fills in `values`, and adds to `faults`. One node's fault does not stop the others."""
    for slot, compute, node in instructions:
        try:
            values[slot] = compute(values)
        except (ArithmeticError, ValueError):
            fault = _recover(program, node, values)
            if anywhere(fault != Fault.NONE):
                faults[node.name] = fault
    if faults:
        _pass_on(program, instructions, faults)
    return faults


def _recover(program: Program, node: Node, values: list[Any]) -> Faults:
    """Calculates a node with care, to tell which rows have no value, and why."""

    def value_of(name: str) -> Any:
        return values[program.slots[name]]

    slot = program.slots[node.name]
    if isinstance(node, Tabulated):
        values[slot], lacking = tabulate(node, [value_of(key) for key in node.keys])
        return where(lacking, Fault.NO_DATA, Fault.NONE)
    assert isinstance(node, Calculation)
    value, undefined = evaluate_rows(node.expr, value_of)
    values[slot] = _plain(value)
    if anywhere(outside := _outside(node, value)):
        value = where(outside, evaluate_rows(node.within_noise, value_of)[0], value)
        values[slot] = _plain(value)
    breach = where(_outside(node, value), Fault.OUT_OF_BOUNDS, Fault.NONE)
    return where(undefined, Fault.UNDEFINED, breach)


def _outside(node: Calculation, value: Numbers) -> Mask:
    return (value < node.low) | (value > node.high)


def _pass_on(
    program: Program, instructions: Sequence[Instruction], faults: dict[str, Faults]
) -> None:
    for _, _, node in instructions:
        for used in reversed(program.inputs[node.name]):
            if (earlier := faults.get(used)) is not None:
                own = faults.get(node.name, Fault.NONE)
                faults[node.name] = where(earlier != Fault.NONE, earlier, own)


def _plain(value: Numbers) -> Numbers:
    return value.item() if isinstance(value, np.generic) else value


def anywhere(mask: Mask) -> bool:
    return bool(mask.any() if isinstance(mask, np.ndarray) else mask)


def where(mask: Mask, then: T, otherwise: T) -> T:
    """As `numpy.where`, but a single value stays what it is."""
    if isinstance(mask, np.ndarray):
        return cast(T, np.where(mask, then, otherwise))
    return then if mask else otherwise
