"""A graph compiled for a block of rows, with as few passes over them as keep every check."""

import math
import operator
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache, partial
from itertools import product
from typing import TypeAlias

import numpy as np

from ...expression.arrays import Floats, Mask, compile_array, evaluate_rows
from ...expression.numeric import Compiled, Slots
from ...expression.tree import Binary, Expr, Name, Number, map_children, names
from ...model.messages import Quote
from ..graph import Condition
from ..nodes import Calculation, Node, Tabulated, Zone, inputs_of
from .program import Instruction, Program
from .tabulate import Wholes, tabulate
from .trial import anywhere

Bounds: TypeAlias = tuple[float, float]

_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_LARGEST = float(np.finfo(float).max)


@lru_cache(maxsize=256)
def compile_for_arrays(program: Program, neutral: frozenset[tuple[str, float]]) -> Program:
    """The same program, to be run with numpy set to raise.

    `neutral` has the values that are 0 or 1 in every row.
    """
    spent, instructions = _spent(program), []
    for slot, _, node in program.instructions:
        compute = _compute(program, node, dict(neutral))
        if slot in spent:
            compute = partial(_freeing, compute, spent[slot])
        instructions.append(Instruction(slot, compute, node))
    tests = tuple((each, _test(each, program.slots)) for each, _ in program.tests)
    return replace(program, instructions=tuple(instructions), tests=tests)


def _spent(program: Program) -> dict[int, list[int]]:
    """For an instruction's slot, the slots that nothing reads after it.

    Letting go of their arrays keeps a large model within the processor's cache.
    """
    graph = program.graph
    if graph.searches or graph.ranges:  # Each case is calculated from the values of the first.
        return {}
    kept = {*graph.outputs, *(use.entry for use in graph.table_uses.values())}
    for condition in graph.conditions:
        quoted = (part.expr for part in condition.parts if isinstance(part, Quote))
        kept.update(condition.inputs, names(*quoted))
    last = {name: slot for slot, _, node in program.instructions for name in inputs_of(node)}
    spent: dict[int, list[int]] = {}
    for name in last.keys() - kept:
        spent.setdefault(last[name], []).append(program.slots[name])
    return spent


def _freeing(compute: Compiled, spent: Sequence[int], values: list[object]) -> object:
    value = compute(values)
    for slot in spent:
        values[slot] = None
    return value


def _compute(program: Program, node: Node, neutral: Mapping[str, float]) -> Compiled:
    slots, graph = program.slots, program.graph
    if isinstance(node, Zone):
        return partial(_zone, np.array(node.starts), slots[node.key])
    if isinstance(node, Tabulated):
        return partial(_tabulated, node, [slots[key] for key in node.keys])
    assert isinstance(node, Calculation)
    expr = _pruned(node.expr, neutral)
    # Cases share the arrays that they have in common, so none of those may be written over.
    has_cases = graph.searches or graph.ranges
    compute = compile_array(expr, slots, None if has_cases else slots[node.name])
    steps = (graph.steps[name] for name in program.inputs[node.name] if name in graph.steps)
    bounds = {step.name: step.variable.bounds for step in steps}
    least, most = _reach(expr, bounds)
    if least >= node.low and most <= node.high:
        return compute
    low, high = node.low if least < node.low else None, node.high if most > node.high else None
    return partial(_bounded, compute, low, high)


def _bounded(compute: Compiled, low: float | None, high: float | None, values: Slots) -> object:
    value = compute(values)
    # The comparisons are written so that a NaN, from a row that has a fault already, fails them.
    if low is not None and not np.minimum.reduce(value, axis=None) >= low:
        raise ValueError
    if high is not None and not np.maximum.reduce(value, axis=None) <= high:
        raise ValueError
    return value


def _zone(starts: Floats, key: int, values: Slots) -> int | Wholes:
    numbers: Floats = values[key]
    zones = np.searchsorted(starts, numbers, side="right")
    return zones if zones.ndim else int(zones)


def _tabulated(node: Tabulated, keys: Sequence[int], values: Slots) -> object:
    value, lacking = tabulate(node, [values[key] for key in keys])
    if anywhere(lacking):
        raise ValueError
    return value


def _test(condition: Condition, slots: Mapping[str, int]) -> Compiled:
    test = condition.test
    if test is None:
        return lambda _: False
    quick = compile_array(test, slots)

    def holds(values: Slots) -> Mask:
        try:
            result: Mask = quick(values)
        except ArithmeticError:
            value, undefined = evaluate_rows(test, lambda name: values[slots[name]])
            result = np.logical_and(value, np.logical_not(undefined))
        return result

    return holds


def _pruned(expr: Expr, neutral: Mapping[str, float]) -> Expr:
    """Without the factors of 1 and terms of 0 that defaults leave, which cost a pass each."""
    if isinstance(expr, Name) and expr.name in neutral:
        return Number(Fraction(neutral[expr.name]))
    expr = map_children(expr, lambda child: _pruned(child, neutral))
    match expr:
        case Binary("*" | "/", kept, Number(1)) | Binary("+" | "-", kept, Number(0)):
            return kept
    return expr


def _reach(expr: Expr, bounds: Mapping[str, Bounds]) -> Bounds:
    """Figures that the value stays between, if each variable keeps to its bounds."""
    match expr:
        case Name() if expr.name in bounds:
            return bounds[expr.name]
        case Number():
            return float(expr.value), float(expr.value)
        case Binary(op) if op in _ARITHMETIC:
            left, right = _reach(expr.left, bounds), _reach(expr.right, bounds)
            if op == "/" and right[0] == 0:  # Dividing by 0 itself raises.
                right = math.ulp(0), max(right[1], math.ulp(0))
            if op != "/" or right[0] > 0:
                corners = [_ARITHMETIC[op](a, b) for a, b in product(left, right)]
                return max(min(corners), -_LARGEST), min(max(corners), _LARGEST)
    return -_LARGEST, _LARGEST
