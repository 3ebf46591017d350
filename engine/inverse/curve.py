"""The result as a function of the unknown.

Everything here comes from running forwards, so bands, worst cases and fall-backs are those of
an ordinary run.
"""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache

import numpy as np

from ..errors import InputError
from ..expression.numeric import NOISE, Compiled, compile_all
from ..expression.tree import COMPARISONS, Binary, Call, Expr, Name, Number, names, walk
from ..model.inputs import Inputs
from ..model.variables import Variable
from ..solver.outcome import Outcome
from ..solver.plan import Plan, Request
from ..solver.program import Program
from ..solver.solver import Solver
from .algebra import branches
from .stairs import Outlook, Rounding, Stairs

#: The sizes that stand for "without end" and "next to zero".
HUGE, TINY = 1e100, 1e-100

_POWERS = np.r_[-100:-20:10, -20:-9, -9:9:0.1, 9:20, 20:101:10]


@dataclass(frozen=True)
class Point:
    x: float
    #: The result, and the run that gave it; NaN and None if there is none.
    y: float
    outcome: Outcome | None
    #: The formulas, bands and cases that the run took.
    regime: object
    #: Those that the unknown moves.
    roundings: tuple[Rounding, ...] = ()

    @property
    def levels(self) -> tuple[float | None, ...]:
        return tuple(rounding.level for rounding in self.roundings)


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
            return Point(x, math.nan, None, re.sub(r"[-+.\de]", "", str(error).partition("\n")[0]))
        program, values = outcome.program, outcome.values
        if self.target not in outcome:
            return Point(x, math.nan, None, program)
        cells = [outcome[fork.step.name] for fork in program.forks]
        turns = [_side(test, values) for test in _tests(program, self.unknown)]
        roundings = _stairs(program, self.unknown, self.target).roundings(outcome.__getitem__)
        return Point(x, outcome[self.target], outcome, (program, cells, turns), roundings)

    def run(self, x: float) -> Outcome:
        inputs = replace(self.inputs, values=self.inputs.values | {self.unknown: x})
        return self.solver.attempt(inputs, (self.target,))

    def grid(self) -> list[float]:
        """Every order of magnitude, the approach to each bound, and the edges of the bands."""
        low, high = span(self.variable(self.unknown))
        sizes = [float(f"{10.0**power:.3g}") for power in _POWERS]
        xs = [low, 0.0, high, *sizes, *(-size for size in sizes), *_edges(self.plan, self.unknown)]
        for power in range(-12, 0):
            xs += [low + abs(low) * 10.0**power, high - abs(high) * 10.0**power]
        if high - low < HUGE / 2:
            xs += np.linspace(low, high, 65).tolist()
        return sorted({float(x) for x in xs if low <= x <= high})

    def outlook(self, left: Point, right: Point) -> Outlook:
        """What can happen on the steps between two points of one regime."""
        assert left.outcome and right.outcome
        stairs = _stairs(left.outcome.program, self.unknown, self.target)
        return stairs.outlook(left.outcome.__getitem__, right.outcome.__getitem__)

    def narrow(
        self, left: Point, right: Point, kind: Callable[[Point], object]
    ) -> tuple[Point, Point]:
        """Bisects to two neighbouring floats, of which only the first is of `left`'s kind."""
        start = kind(left)
        while not are_neighbours(left, right):
            middle = self.at((left.x + right.x) / 2)
            left, right = (middle, right) if kind(middle) == start else (left, middle)
        return left, right

    def edge(self, x: float) -> float:
        """An end of a piece, without the leeway that is given for noise.

        That leeway makes `ceil(Q / V)` step a little above Q = 0, and at some huge V.
        """
        roundings = self.at(x).roundings
        for limit in (0.0, math.copysign(HUGE, x)) if roundings else ():
            pairs = zip(roundings, self.at(limit).roundings, strict=False)
            if any(NOISE / 2 < abs(a.argument - b.argument) < NOISE * 2 for a, b in pairs):
                return limit
        return tidy(x)


def tidy(value: float) -> float:
    """To ten figures, which leaves out noise."""
    return float(f"{value:.10g}")


def are_neighbours(left: Point, right: Point) -> bool:
    """Whether there is no value to try between them."""
    return right.x - left.x <= TINY or not left.x < (left.x + right.x) / 2 < right.x


def is_open_end(x: float) -> bool:
    """Whether a result that is met here is only approached."""
    return abs(x) >= HUGE or 0 < abs(x) <= TINY


def span(variable: Variable) -> tuple[float, float]:
    """The lowest and the highest value to try."""
    low, high = variable.bounds
    if 0 < low < TINY:
        low = TINY
    return max(low, -HUGE), min(high, HUGE)


def _edges(plan: Plan, unknown: str) -> Iterator[float]:
    for step in plan.steps.values():
        if step.selection and unknown in step.selection.banded_names:
            position = step.selection.lookup.inputs.index(unknown)
            for key in filter(None, (entry.keys[position] for entry in step.selection.entries)):
                yield from (edge for band in key.bands for edge in (band.low, band.high))


def _moving(program: Program, unknown: str) -> set[str]:
    """The unknown, and all that follows from it."""
    moving = {unknown}
    for name, step in program.plan.steps.items():
        if moving.intersection(step.inputs):
            moving.add(name)
    return moving


def _checks(program: Program) -> list[Expr]:
    return [monitor.test for _, monitor in program.monitors if monitor.check and monitor.test]


@lru_cache(maxsize=64)
def _stairs(program: Program, unknown: str, target: str) -> Stairs:
    moving = _moving(program, unknown)
    formulas = {name: expr for name, expr in program.settled.items() if name in moving}
    edges = [
        Binary("<", Name(name), Number(Fraction(edge)))
        for name in formulas
        for edge in filter(math.isfinite, _edges(program.plan, name))
    ]
    return Stairs(unknown, target, formulas, [*_checks(program), *edges])


@lru_cache(maxsize=64)
def _tests(program: Program, unknown: str) -> list[Compiled]:
    """Every comparison that the unknown can turn, in formulas and checks alike."""
    moving, checks = _moving(program, unknown), _checks(program)
    tests: list[Expr] = []
    for node in (node for expr in (*program.settled.values(), *checks) for node in walk(expr)):
        if isinstance(node, Binary) and node.op in COMPARISONS:
            tests += [Binary(op, node.left, node.right) for op in "<>"]
        elif isinstance(node, Call):
            tests += [test for test, _ in branches(node)]
    return compile_all([test for test in tests if moving.intersection(names(test))], program.slots)


def _side(test: Compiled, values: Sequence[object]) -> bool | None:
    try:
        return bool(test(values))
    except (ArithmeticError, ValueError):
        return None  # It stands in a branch that was not taken.
