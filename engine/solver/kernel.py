"""A program compiled for arrays, with as few passes over them as keep every check.

The order of operations stays as written, so that each row has the digits of a single run.
"""

import math
import operator
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache, partial
from itertools import product
from typing import Any, TypeGuard

import numpy as np

from ..expression.numeric import NOISE, Compiled, compile_all
from ..expression.tree import Binary, Expr, Name, Number, map_children
from ..model.tables import Entry
from .program import Fork, Gap, Instruction, Monitor, Program, Span, extremes
from .worst_case import ranges, take_worst_case

_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_UFUNCS = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide}
_LARGEST = float(np.finfo(float).max)


class Suspect(Exception):
    """Some rows of a block must be run alone. `mask` says which, or is true for all."""

    def __init__(self, mask: Any) -> None:
        self.mask = mask


@dataclass(frozen=True)
class Kernel:
    """Runs with numpy set to raise, so that nothing which it calculates is infinite or NaN."""

    program: Program
    given: tuple[tuple[int, float, float], ...]
    #: A bound that cannot be broken is infinite here.
    instructions: tuple[Instruction, ...]
    #: Each with its test, and the slot and limit if that only sets a ceiling on a given value.
    monitors: tuple[tuple[Monitor, Compiled | None, tuple[int, float] | None], ...]

    def run(self, values: list[Any]) -> tuple[dict[str, Any], list[tuple[str, Any]]]:
        """Fills in `values`, where a result's slot may hold an array for it to be written into.

        Returns the ranges, and each warning with a mask of its rows.
        """
        highest = {slot: _highest(values[slot], low, high) for slot, low, high in self.given}
        self._evaluate(values)
        spans = {}
        if self.program.forks:
            take_worst_case(self.program, values, self._evaluate)
            spans = ranges(self.program, values, self._evaluate)
        return spans, list(self._warnings(values, highest))

    def _evaluate(self, values: list[Any]) -> None:
        for slot, compute, low, high in self.instructions:
            value = values[slot] = compute(values)
            if (low > -_LARGEST and np.min(value) < low) or (
                high < _LARGEST and np.max(value) > high
            ):
                raise Suspect((value < low) | (value > high))

    def _warnings(
        self, values: list[Any], highest: Mapping[int, float]
    ) -> Iterator[tuple[str, Any]]:
        for monitor, test, ceiling in self.monitors:
            if ceiling and highest[ceiling[0]] <= ceiling[1]:
                continue
            broken = np.logical_not(test(values)) if test else np.True_
            if broken.any():
                if monitor.check and monitor.check.fails:
                    raise Suspect(broken)
                yield monitor.message, broken


def _highest(column: Any, low: float, high: float) -> float:
    """The highest value of a column, all of which must be within the bounds."""
    if low == 0:
        # As unsigned integers, floats keep their order, with negative ones and NaN above the
        # rest. So one pass checks both ends.
        top: float = np.maximum.reduce(column.view(np.uint64)).view(float)
        if 0 < top <= high:
            return top
    top = float(column.max())
    if not (column.min() >= low and top <= high):  # A NaN makes both comparisons false.
        raise Suspect(~((column >= low) & (column <= high)))
    return top


@lru_cache(maxsize=256)
def compile_kernel(
    program: Program, given: frozenset[str], neutral: frozenset[tuple[str, float]]
) -> Kernel:
    """`given` names the arrays, and `neutral` the plain values that are 0 or 1."""
    slots = program.slots
    bounds = {name: step.variable.bounds for name, step in program.plan.steps.items()}
    exprs = {name: _pruned(expr, dict(neutral)) for name, expr in program.settled.items()}
    # The search for the worst case evaluates more than once, and needs each result apart.
    computes = {
        name: _in_place(expr, slots, None if program.forks else slots[name])
        for name, expr in exprs.items()
    }
    forks = tuple(replace(fork, span=_span(program, fork)) for fork in program.forks)
    computes |= {fork.step.name: partial(_pick, fork) for fork in forks}

    def instruction(name: str) -> Instruction:
        low, high = bounds[name]
        least, most = _reach(exprs[name], bounds) if name in exprs else (-math.inf, math.inf)
        low, high = -math.inf if least >= low else low, math.inf if most <= high else high
        return Instruction(slots[name], computes[name], low, high)

    def ceiling(test: Expr | None) -> tuple[int, float] | None:
        match test:
            case Binary("<=", Name() as left, Number() as limit) if left.name in given:
                return slots[left.name], float(limit.value)
        return None

    return Kernel(
        replace(program, forks=forks),
        tuple((slots[name], *bounds[name]) for name in given),
        tuple(instruction(name) for name in program.plan.steps if name in computes),
        tuple(
            (m, compile_all([m.test], slots, True)[0] if m.test else None, ceiling(m.test))
            for _, m in program.monitors
        ),
    )


def _pruned(expr: Expr, neutral: Mapping[str, float]) -> Expr:
    """Without the factors of 1 and terms of 0 that defaults leave, which cost a pass each."""
    if isinstance(expr, Name) and expr.name in neutral:
        return Number(Fraction(neutral[expr.name]))
    expr = map_children(expr, lambda child: _pruned(child, neutral))
    match expr:
        case Binary("*" | "/", kept, Number(1)) | Binary("+" | "-", kept, Number(0)):
            return kept
    return expr


def _in_place(expr: Expr, slots: Mapping[str, int], target: int | None = None) -> Compiled:
    """Arithmetic that writes over its own intermediate arrays, or into one in the slot `target`."""
    if isinstance(expr, Name):
        return operator.itemgetter(slots[expr.name])
    if not _is_arithmetic(expr):
        return compile_all([expr], slots, True)[0]
    operation, sides = _UFUNCS[expr.op], (expr.left, expr.right)
    left, right = (_in_place(side, slots) for side in sides)
    spare = [position for position, side in enumerate(sides) if _is_arithmetic(side)]

    def compute(values: Sequence[Any]) -> Any:
        operands = left(values), right(values)
        out = None if target is None else values[target]
        for position in spare if out is None else ():
            if operands[position].size > 1:
                out = operands[position]
        return operation(*operands, out=out)

    return compute


def _is_arithmetic(expr: Expr) -> TypeGuard[Binary]:
    return isinstance(expr, Binary) and expr.op in _UFUNCS


def _reach(expr: Expr, bounds: Mapping[str, tuple[float, float]]) -> tuple[float, float]:
    """Figures that the value stays between, if each variable keeps to its bounds."""
    match expr:
        case Name():
            return bounds[expr.name]
        case Number():
            return float(expr.value), float(expr.value)
        case Binary(op) if op in _ARITHMETIC:
            left, right = _reach(expr.left, bounds), _reach(expr.right, bounds)
            if op == "/" and right[0] == 0:  # Dividing by 0 itself raises.
                right = math.ulp(0), max(right[1], math.ulp(0))
            if op != "/" or right[0] > 0:
                corners = [_ARITHMETIC[op](a, b) for a, b in product(left, right)]
                ends = np.clip([min(corners), max(corners)], -_LARGEST, _LARGEST).tolist()
                return ends[0], ends[1]
    return -_LARGEST, _LARGEST


def _pick(fork: Fork, values: Sequence[Any]) -> Any:
    low, high = fork.span(values)
    picked: Any = np.where(values[fork.end], high, low)
    return picked[()]  # A lone value comes back as a number.


def _span(program: Program, fork: Fork) -> Span:
    """Rows between the same edges share a band, so the scalar look-up runs once for each kind."""
    selection = fork.step.selection
    if selection is None or not selection.banded:
        return fork.span
    slots = [program.slots[name] for name in selection.banded_names]
    sides = dict(program.plan.request.sides)
    fences = []
    for position in selection.banded:
        keys = [key for entry in selection.entries if (key := entry.keys[position])]
        edges = np.array([edge for key in keys for b in key.bands for edge in (b.low, b.high)])
        edges = edges[np.isfinite(edges)]
        margin = np.abs(edges) * NOISE
        fences.append(np.unique([edges - margin, np.nextafter(edges + margin, np.inf)]))

    def span(values: Sequence[Any]) -> tuple[Any, Any]:
        keys = np.broadcast_arrays(*(np.atleast_1d(values[slot]) for slot in slots))
        kind = np.zeros(len(keys[0]), np.int64)
        for key, fence in zip(keys, fences, strict=True):
            kind = kind * (len(fence) + 1) + np.searchsorted(fence, key, side="right")
        _, firsts, which = np.unique(kind, return_index=True, return_inverse=True)
        found = [selection.at([float(key[row]) for key in keys], sides) for row in firsts]
        low, high = np.array([ends(entries) for entries in found]).T[:, which]
        if np.isnan(low).any():
            raise Suspect(np.isnan(low))
        return low, high

    def ends(entries: Sequence[Entry]) -> tuple[Any, Any]:
        # A Gap must not get out: the search for the worst case would apply it to the whole block.
        try:
            return extremes(selection, entries)
        except Gap:
            return np.nan, np.nan

    return span
