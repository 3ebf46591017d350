"""Where rounding turns the result into a staircase, and what its steps can hide.

`ceil(Q / V)` has too many steps to visit. But it always lies between `Q / V` and `Q / V + 1`,
which are smooth. Putting those in its place gives the lowest and the highest that any result can
be between two runs, and only if the goal is within these must the steps there be found.
"""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from itertools import combinations
from statistics import fmean
from typing import NamedTuple

from ..expression.functions import FUNCTIONS, Function
from ..expression.numeric import Compiled, compile_all
from ..expression.tree import COMPARISONS, Binary, Call, Expr, Name, map_children, names, walk
from .algebra import FINEST_STEP, branches

#: The values of one run, by name.
Values = Callable[[str], float]

#: The share of a step's height that is taken for noise. At the finest steps, that reaches 1e-6.
_NOISE = 1e-4


class Rounding(NamedTuple):
    """One call of a function that rounds, in one run."""

    argument: float
    #: The whole number that it gives, up to the finest step. None if it has no value.
    level: float | None


class Range(NamedTuple):
    low: float
    high: float


@dataclass(frozen=True)
class Outlook:
    """What can happen between two runs."""

    #: Whether a comparison can turn, or a look-up change its band.
    may_turn: bool
    result: Range


class Stairs:
    """The formulas that the unknown moves, with each rounding as a formula of its own."""

    def __init__(
        self, unknown: str, target: str, formulas: Mapping[str, Expr], tests: Iterable[Expr]
    ) -> None:
        """`formulas` are in the order of a run. `tests` are the checks, and the edges of bands."""
        self._unknown = unknown
        self._formulas: dict[str, Expr] = {}
        self._functions: dict[str, Function] = {}
        self._names: dict[Call, str] = {}
        for name, expr in formulas.items():
            self._formulas[name] = self._without_roundings(expr)
        exprs = [*self._formulas.values(), *map(self._without_roundings, tests)]
        gaps = dict.fromkeys(gap for expr in exprs for node in walk(expr) for gap in _gaps(node))
        watched = [Name(target), *gaps] if self._functions else []
        used = names(*self._formulas.values(), *watched)
        self._fixed = [name for name in used if name != unknown and name not in self._formulas]
        self._slots = {name: i for i, name in enumerate([unknown, *self._fixed, *self._formulas])}
        self._computes = compile_all(list(self._formulas.values()), self._slots)
        self._watched = compile_all(watched, self._slots)

    def roundings(self, run: Values) -> tuple[Rounding, ...]:
        if not self._functions:
            return ()
        values, arguments = self._evaluate(run, run(self._unknown), {})
        return tuple(
            Rounding(argument, _level(values[self._slots[name]]))
            for name, argument in arguments.items()
        )

    def outlook(self, left: Values, right: Values) -> Outlook:
        """For two runs that take the same formulas, bands and cases."""
        ends = zip(self._functions, self.roundings(left), self.roundings(right), strict=True)
        stepping = [name for name, first, last in ends if first.level != last.level]
        start, end = left(self._unknown), right(self._unknown)
        samples = [self._ranges(left, x, stepping) for x in (start, (start + end) / 2, end)]
        result, *gaps = zip(*samples, strict=True)
        return Outlook(any(_may_change_sign(*gap) for gap in gaps), _enclosure(*result))

    def _without_roundings(self, expr: Expr) -> Expr:
        """Notes each rounding that the unknown moves, and puts a name in its place."""
        expr = map_children(expr, self._without_roundings)
        if not (isinstance(expr, Call) and FUNCTIONS[expr.function].rounds_by):
            return expr
        if not any(name == self._unknown or name in self._formulas for name in names(expr)):
            return expr
        name = self._names.setdefault(expr, f"rounding {len(self._names)}")
        self._formulas[name] = expr.args[0]
        self._functions[name] = FUNCTIONS[expr.function]
        return Name(name)

    def _evaluate(
        self, run: Values, x: float, added: Mapping[str, float]
    ) -> tuple[list[float], dict[str, float]]:
        """Every value, and each rounding's argument. A rounding in `added` only adds that much."""
        values = [x, *map(run, self._fixed)]
        arguments = {}
        for name, compute in zip(self._formulas, self._computes, strict=True):
            value = _or_nan(compute, values)
            if name in self._functions:
                arguments[name] = value
                if name in added:
                    value += added[name]
                elif math.isfinite(value):
                    value = self._functions[name].scalar(value)
            values.append(value)
        return values, arguments

    def _ranges(self, run: Values, x: float, stepping: list[str]) -> list[Range]:
        """For the result and each gap: its range at `x`, whatever these roundings add."""

        def watch(added: Mapping[str, float]) -> list[float]:
            values, _ = self._evaluate(run, x, added)
            return [_or_nan(compute, values) for compute in self._watched]

        limits = {name: self._functions[name].rounds_by or () for name in stepping}
        usual = {name: fmean(ends) for name, ends in limits.items()}
        trials = [watch(usual | {name: end}) for name, ends in limits.items() for end in ends]
        return [_range(*values) for values in zip(watch(usual), *trials, strict=True)]


def _range(centre: float, *trials: float) -> Range:
    """From a value, and what it becomes with each rounding alone at its least and at its most."""
    changes = [trial - centre for trial in trials if trial != centre]
    # Doubling allows for what several roundings do together, as in a product.
    weight = 2 if len(changes) > 2 else 1
    down = sum(min(change, 0) for change in changes)
    up = sum(max(change, 0) for change in changes)
    return Range(centre + weight * down, centre + weight * up)


def _gaps(node: Expr) -> list[Expr]:
    """The differences that change sign where a comparison turns, or a function has a kink."""
    if isinstance(node, Binary) and node.op in COMPARISONS:
        return [Binary("-", node.left, node.right)]
    if isinstance(node, Call):
        return [Binary("-", a.value, b.value) for a, b in combinations(branches(node), 2)]
    return []


def _level(value: float) -> float | None:
    return None if math.isnan(value) else min(max(value, -FINEST_STEP), FINEST_STEP)


def _or_nan(compute: Compiled, values: list[float]) -> float:
    try:
        value: float = compute(values)
    except (ArithmeticError, ValueError, TypeError):  # The last for `not` of a NaN.
        return math.nan
    return value


def _height(*samples: Range) -> float:
    return max(sample.high - sample.low for sample in samples)


def _enclosure(start: Range, middle: Range, end: Range) -> Range:
    """All that a value can be along a stretch, from its range at three places."""
    if not all(map(math.isfinite, (*start, *middle, *end))):
        return Range(-math.inf, math.inf)
    noise, bulge = _NOISE * _height(start, middle, end), 0.0
    for first, between, last in zip(start, middle, end, strict=True):
        if not min(first, last) - noise <= between <= max(first, last) + noise:
            return Range(-math.inf, math.inf)  # A peak or a pole, of unknown height.
        bulge = max(bulge, abs(first + last - 2 * between))
    return Range(min(start.low, end.low) - bulge, max(start.high, end.high) + bulge)


def _may_change_sign(*samples: Range) -> bool:
    """One that only touches 0, as `ceil(x) - x` does, is taken not to."""
    if not any(sample.low < sample.high for sample in samples):
        return False  # No rounding moves it, or it stands in a case that is not taken.
    low, high = _enclosure(*samples)
    if math.isinf(low):
        return True
    noise = _NOISE * _height(*samples)
    return low < -noise and high > noise
