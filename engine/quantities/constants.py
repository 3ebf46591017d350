"""Checks the constants of an equation against the conversions that its units need."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache, partial
from itertools import combinations

from ..errors import listing
from ..expression.functions import FUNCTIONS
from ..expression.numeric import constant_value
from ..expression.tree import (
    COMPARISONS,
    CONNECTIVES,
    Binary,
    Call,
    Expr,
    If,
    Name,
    Number,
    children,
    names,
    walk,
)
from .dimensions import unit_of
from .typed import read_typed
from .units import Unit, named

#: However few its digits, a constant that is further off than this is not just rounded.
MOST_ROUNDING = 0.05

_TIME_FACTORS = (1, 24, 60, 1440, 3600, 86400)


@dataclass(frozen=True)
class WrongFactor:
    """A part of an expression whose number is `factor` times what its units call for."""

    part: Expr
    factor: float


def wrong_factor(right: Expr, units: Mapping[str, Unit], target: Unit) -> WrongFactor | None:
    """Where the constants fail to convert the units. The dimensions must agree already.

    A constant that looks like no conversion, such as the 2 of a mean, is let pass as a coefficient.
    """
    used = [target, *(units[name] for name in names(right))]
    # First as if every constant were a conversion, then with only those that look like one.
    strict = _Scales(units, lambda value: True).first_fault(right, target)
    if strict is None:
        return None
    converts = partial(_looks_like_conversion, _count_time_units(used))
    power = _power_of_ten(strict.factor)
    rounded = abs(strict.factor / power - 1) <= _rounding(right, used, converts)
    if rounded and power == 1:
        return None
    lenient = _Scales(units, converts).first_fault(right, target)
    if lenient is None:
        return None
    if rounded and not same(lenient.factor, _power_of_ten(lenient.factor)):
        return WrongFactor(strict.part, power)  # As with 3.785 for gallons to cubic metres.
    return strict if 0.1 < strict.factor < 10 else lenient


def _count_time_units(used: Iterable[Unit]) -> int:
    """How many different units there are with a time in them."""
    parts = {name for unit in used for name, _ in unit.powers}
    return sum("[time]" in named(name).dimension for name in parts)


def _looks_like_conversion(time_units: int, value: float) -> bool:
    """A 6 or a 0.24 is far more often a coefficient, unless there are times to convert."""
    for step in _TIME_FACTORS if time_units else (1,):
        for rest in (value * step, value / step):
            if same(rest, 1.0 if time_units == 1 and step in (24, 60) else _power_of_ten(rest)):
                return True
    return False


def _power_of_ten(value: float) -> float:
    """The nearest power of ten that a float can hold."""
    return 10.0 ** round(math.log10(min(max(value, 1e-300), 1e300)))


@lru_cache(maxsize=1024)
def conversions(source: Unit, target: Unit) -> dict[float, str]:
    """Each factor that takes all, then some, of `source` to `target`, with what it converts."""
    by_dimension: dict[object, list[tuple[str, Fraction]]] = {}
    for name, power in (source / target).powers:
        by_dimension.setdefault(frozenset(named(name).dimension), []).append((name, power))
    parts = []
    for group in by_dimension.values():
        factor = math.prod(float(named(name).factor) ** float(power) for name, power in group)
        if not same(factor, 1):
            sides = (
                [str(named(name) ** abs(p)) for name, p in group if p * sign > 0]
                for sign in (1, -1)
            )
            parts.append((factor, " to ".join(listing(side) or "a fraction" for side in sides)))
    return {
        math.prod(factor for factor, _ in subset): ", ".join(text for _, text in subset)
        for size in range(len(parts), 0, -1)
        for subset in combinations(parts[:6], size)
    }


def same(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=1e-9)


def _rounding(right: Expr, used: Iterable[Unit], converts: Callable[[float], bool]) -> float:
    """How far the constants may be off, if one of them stands for a factor such as 3.785."""
    if all(same(float(unit.factor), _power_of_ten(float(unit.factor))) for unit in used):
        return 0.0
    numbers = [n for n in walk(right) if isinstance(n, Number) and n.text and n.value]
    inexact = [n for n in numbers if not converts(float(n.value))]
    slack = sum(float(read_typed(number.text).low.slack / number.value) for number in inexact)
    return min(slack, MOST_ROUNDING)


class _WrongFactorFound(Exception):
    def __init__(self, part: Expr, factor: float) -> None:
        self.fault = WrongFactor(part, float(f"{factor:.10g}"))


def _require(part: Expr, found: float, wanted: float) -> None:
    if not 1e-300 < wanted / found < 1e300:
        raise OverflowError
    if not same(found, wanted):
        raise _WrongFactorFound(part, wanted / found)


@dataclass(frozen=True)
class _Scales:
    """Follows scales through an expression: what a part's number is multiplied by to be in SI."""

    units: Mapping[str, Unit]
    #: Whether a constant is taken for a conversion, and not for a coefficient.
    converts: Callable[[float], bool]

    def first_fault(self, right: Expr, target: Unit) -> WrongFactor | None:
        try:
            self._check_result(right, target)
        except _WrongFactorFound as found:
            return found.fault
        except ArithmeticError:  # Scales that no float holds are beyond any constant too.
            return None
        return None

    def _check_result(self, expr: Expr, target: Unit) -> None:
        """A constant that is the result, or one case of it, is in the unit of the result."""
        if isinstance(expr, If):
            self._scale(expr.test)
            self._check_result(expr.then, target)
            self._check_result(expr.otherwise, target)
        elif names(expr):
            _require(expr, self._scale(expr), float(target.factor))

    def _scale(self, expr: Expr) -> float:
        value = constant_value(expr)
        if value is not None:
            is_sum = isinstance(expr, Binary) and expr.op in ("+", "-")  # As in 1 - 0.99.
            return 1 / abs(value) if value and not is_sum and self.converts(abs(value)) else 1.0
        match expr:
            case Name():
                return float(self.units[expr.name].factor)
            case Binary("*"):
                return self._scale(expr.left) * self._scale(expr.right)
            case Binary("/"):
                return self._scale(expr.left) / self._scale(expr.right)
            case Binary("^"):
                return self._of_power(expr)
            case Binary(op) if op in COMPARISONS | CONNECTIVES:
                self._common(expr, children(expr))
                return 1.0
            case Call():
                return self._of_call(expr)
            case If():
                self._scale(expr.test)
                return self._common(expr, (expr.then, expr.otherwise))
        return self._common(expr, children(expr), is_sum=isinstance(expr, Binary))

    def _of_power(self, expr: Binary) -> float:
        if (power := constant_value(expr.right)) is not None:
            return float(self._scale(expr.left) ** power)
        _require(expr.right, self._scale(expr.right), 1)
        _require(expr.left, self._common(expr.left, (expr.left,)), 1)
        return 1.0

    def _of_call(self, call: Call) -> float:
        function = FUNCTIONS[call.function]
        if function.rounds_by and unit_of(call.args[0], self.units).factor == 1:
            # With nothing to convert, the 100 of round(x * 100) / 100 sets the decimals.
            return self._scale(call.args[0])
        if function.unit == "root":
            return math.sqrt(self._scale(call.args[0]))
        if function.unit == "pure":
            for arg in call.args:
                _require(arg, self._scale(arg), 1)
            return 1.0
        return self._common(call, call.args)

    def _common(self, whole: Expr, parts: tuple[Expr, ...], is_sum: bool = False) -> float:
        """The scale that these parts must share."""
        constants = [abs(value) for part in parts if (value := constant_value(part))]
        first, *others = [self._scale(part) for part in parts if names(part)] or [1.0]
        for other in others:
            _require(whole, other, first)
        for value in constants:  # The whole that a share is taken from: 1, or 100 for per cent.
            if is_sum and value in (1, 100):
                _require(whole, first, 1 / value)
        return first
