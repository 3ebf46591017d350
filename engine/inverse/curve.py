"""The result as a function of the unknown.

Everything here comes from running forwards, so bands, worst cases and fall-backs are those of
an ordinary run.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache

import numpy as np

from ..expression.numeric import NOISE, Compiled, compile_all
from ..expression.tree import COMPARISONS, Binary, Call, Expr, Name, Number, names, walk
from ..model.inputs import Inputs
from ..model.variables import Variable
from ..solver import Graph, Outcome, RunError, Solver, Zone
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
    def graph(self) -> Graph:
        return self.solver.graph(self.inputs, (self.target,))

    def variable(self, name: str) -> Variable:
        return self.graph.model.variables[name]

    def at(self, x: float) -> Point:
        try:
            outcome = self.run(x)
        except RunError as error:
            # "Too low" differs from "too high", so a narrow way between the two is found.
            return Point(x, math.nan, None, error.cause)
        graph, values = outcome.graph, outcome.values
        if self.target not in outcome:
            return Point(x, math.nan, None, graph)
        cells = [outcome[node] for node in _table_nodes(graph)]
        turns = [_side(test, values) for test in _tests(graph, self.unknown)]
        roundings = _stairs(graph, self.unknown, self.target).roundings(outcome.__getitem__)
        return Point(x, outcome[self.target], outcome, (graph, cells, turns), roundings)

    def run(self, x: float) -> Outcome:
        inputs = replace(self.inputs, values=self.inputs.values | {self.unknown: x})
        return self.solver.attempt(inputs, (self.target,))

    def grid(self) -> list[float]:
        """Every order of magnitude, the approach to each bound, and the edges of the bands."""
        low, high = span(self.variable(self.unknown))
        sizes = [float(f"{10.0**power:.3g}") for power in _POWERS]
        xs = [low, 0.0, high, *sizes, *(-size for size in sizes), *_edges(self.graph, self.unknown)]
        for power in range(-12, 0):
            xs += [low + abs(low) * 10.0**power, high - abs(high) * 10.0**power]
        if high - low < HUGE / 2:
            xs += np.linspace(low, high, 65).tolist()
        return sorted({float(x) for x in xs if low <= x <= high})

    def outlook(self, left: Point, right: Point) -> Outlook:
        """What can happen on the steps between two points of one regime."""
        assert left.outcome and right.outcome
        stairs = _stairs(left.outcome.graph, self.unknown, self.target)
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


def _edges(graph: Graph, unknown: str) -> Iterator[float]:
    for node in graph.nodes.values():
        if isinstance(node, Zone) and node.key == unknown:
            yield from node.edges


def _table_nodes(graph: Graph) -> Iterator[str]:
    """Those that change where a table gives another cell, or another pair of points."""
    for name, use in graph.table_uses.items():
        yield from use.entries if use.next_entry else (name,)


def _checks(graph: Graph) -> list[Expr]:
    return [each.test for each in graph.conditions if each.check and each.test]


@lru_cache(maxsize=64)
def _stairs(graph: Graph, unknown: str, target: str) -> Stairs:
    formulas = graph.formulas_of(graph.downstream(unknown))
    edges = [
        Binary("<", Name(name), Number(Fraction(edge)))
        for name in formulas
        for edge in _edges(graph, name)
    ]
    return Stairs(unknown, target, formulas, [*_checks(graph), *edges])


@lru_cache(maxsize=64)
def _tests(graph: Graph, unknown: str) -> list[Compiled]:
    """Every comparison that the unknown can turn, in formulas and checks alike."""
    moving, checks = graph.downstream(unknown), _checks(graph)
    moving.update(graph.formulas_of(moving))
    tests: list[Expr] = []
    for node in (node for expr in (*graph.formulas.values(), *checks) for node in walk(expr)):
        if isinstance(node, Binary) and node.op in COMPARISONS:
            tests += [Binary(op, node.left, node.right) for op in "<>"]
        elif isinstance(node, Call):
            tests += [test for test, _ in branches(node)]
    return compile_all([test for test in tests if moving.intersection(names(test))], graph.slots)


def _side(test: Compiled, values: Sequence[object]) -> bool | None:
    try:
        return bool(test(values))
    except (ArithmeticError, ValueError):
        return None  # It stands in a branch that was not taken.
