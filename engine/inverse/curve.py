"""The result as a function of the unknown, cut into pieces on which it is smooth.

Everything here comes from running forwards, so bands, worst cases and fall-backs are those of
an ordinary run. A piece ends wherever a table gives another value, a comparison turns, or the
run starts to fail.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import groupby, pairwise
from typing import Any

import numpy as np

from ..errors import Error, InputError
from ..expression.numeric import Compiled, compile_all
from ..expression.tree import COMPARISONS, Binary, Call, Expr, names, walk
from ..model.inputs import Inputs
from ..model.variables import Variable
from ..solver.outcome import Outcome
from ..solver.plan import Plan, Request
from ..solver.program import Program
from ..solver.solver import Solver
from .algebra import branches

#: The sizes that stand for "without end" and "next to zero".
HUGE, TINY = 1e100, 1e-100
MAX_PIECES = 1000

_POWERS = np.r_[-100:-20:10, -20:-9, -9:9:0.1, 9:20, 20:101:10]


@dataclass(frozen=True)
class Point:
    x: float
    #: The result, and the run that gave it; both None if there is none.
    y: Any
    outcome: Outcome | None
    #: The same all along one piece.
    regime: object


@dataclass(frozen=True)
class Curve:
    solver: Solver
    inputs: Inputs
    unknown: str
    target: str

    @property
    def plan(self) -> Plan:
        return self.solver.program(Request.of(self.inputs, (self.target,))).plan

    def variable(self, name: str) -> Variable:
        return self.plan.model.variables[name]

    def at(self, x: float) -> Point:
        try:
            outcome = self.run(x)
        except InputError as error:
            # "Too low" differs from "too high", so a narrow way between the two is found.
            return Point(x, None, None, re.sub(r"[-+.\de]", "", str(error).partition("\n")[0]))
        program, values = outcome.program, outcome.values
        if self.target not in outcome:
            return Point(x, None, None, program)
        cells = [outcome[fork.step.name] for fork in program.forks]
        turns = [_side(test, values) for test in _tests(program, self.unknown)]
        return Point(x, outcome[self.target], outcome, (program, cells, turns))

    def run(self, x: float) -> Outcome:
        inputs = replace(self.inputs, values=self.inputs.values | {self.unknown: x})
        return self.solver.attempt(inputs, (self.target,))

    def pieces(self) -> list[list[Point]]:
        """In order, each with its two ends and the points that were tried between them."""
        grid = [self.at(x) for x in _grid(self.plan, self.unknown)]
        points, count = grid[:1], 1
        for left, right in pairwise(grid):
            while left.regime != right.regime:
                end, left = self.narrow(left, right, lambda point: point.regime)
                points += [end, left]
                if (count := count + 1) > MAX_PIECES:
                    raise Error(
                        f"{self.target} changes its band or formula more than the limit of "
                        f"{MAX_PIECES} times as {self.unknown} rises."
                    )
            points.append(right)
        distinct = {point.x: point for point in points}.values()
        runs = (list(run) for _, run in groupby(distinct, lambda point: point.regime))
        return [piece for piece in runs if piece[0].outcome]

    def narrow(
        self, left: Point, right: Point, kind: Callable[[Point], object]
    ) -> tuple[Point, Point]:
        """Bisects to two neighbouring floats, of which only the first is of `left`'s kind."""
        start = kind(left)
        while right.x - left.x > TINY and left.x < (x := (left.x + right.x) / 2) < right.x:
            middle = self.at(x)
            left, right = (middle, right) if kind(middle) == start else (left, middle)
        return left, right


def is_open_end(x: float) -> bool:
    """Whether a result that is met here is only approached."""
    return abs(x) >= HUGE or 0 < abs(x) <= TINY


def span(variable: Variable) -> tuple[float, float]:
    low, high = variable.bounds
    return TINY if 0 < low < TINY else max(low, -HUGE), min(high, HUGE)


def _grid(plan: Plan, unknown: str) -> list[float]:
    """Every order of magnitude, the approach to each bound, and the edges of the bands."""
    low, high = span(plan.model.variables[unknown])
    sizes = np.array([float(f"{10.0**power:.3g}") for power in _POWERS])
    near = 10.0 ** np.arange(-12, 0)
    parts: list[Any] = [
        [low, 0, high],
        sizes,
        -sizes,
        low + abs(low) * near,
        high - abs(high) * near,
    ]
    if high - low < HUGE / 2:
        parts.append(np.linspace(low, high, 65))
    xs = {float(x) for part in (*parts, _edges(plan, unknown)) for x in part}
    return sorted(x for x in xs if low <= x <= high)


def _edges(plan: Plan, unknown: str) -> Iterator[float]:
    for step in plan.steps.values():
        if step.selection and unknown in step.selection.banded_names:
            position = step.selection.lookup.inputs.index(unknown)
            for key in filter(None, (entry.keys[position] for entry in step.selection.entries)):
                yield from (edge for band in key.bands for edge in (band.low, band.high))


@lru_cache(maxsize=64)
def _tests(program: Program, unknown: str) -> list[Compiled]:
    """Every comparison that the unknown can turn, in formulas and checks alike."""
    moving = {unknown}
    for name, step in program.plan.steps.items():
        if moving.intersection(step.inputs):
            moving.add(name)
    checks = [monitor.test for _, monitor in program.monitors if monitor.check and monitor.test]
    tests: list[Expr] = []
    for node in (node for expr in (*program.settled.values(), *checks) for node in walk(expr)):
        if isinstance(node, Binary) and node.op in COMPARISONS:
            tests += [Binary(op, node.left, node.right) for op in "<>"]
        elif isinstance(node, Call):
            tests += [test for test, _ in branches(node)]
    return compile_all([test for test in tests if moving.intersection(names(test))], program.slots)


def _side(test: Compiled, values: list[Any]) -> bool | None:
    try:
        return bool(test(values))
    except (ArithmeticError, ValueError):
        return None  # It stands in a branch that was not taken.
