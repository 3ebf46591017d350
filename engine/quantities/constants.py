"""Judges the bare constants of an equation against the conversions that its units need."""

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
from .typed import read_typed
from .units import Unit, named

_CLOCK = (1, 24, 60, 1440, 3600, 86400)


@dataclass(frozen=True)
class Misfit:
    """A part of an expression whose number is `factor` times what its units call for."""

    part: Expr
    factor: float


def misfit(right: Expr, units: Mapping[str, Unit], target: Unit) -> Misfit | None:
    """For a relation between bare numbers, whose dimensions agree.

    A constant that looks like no conversion, such as the 2 of a mean, is let pass as a coefficient.
    """
    used = [target, *(units[name] for name in names(right))]
    strict = _misfit(right, units, target, lambda value: True)
    if strict is None:
        return None
    converts = partial(_looks_like_conversion, _clocks(used))
    decade = _decade(strict.factor)
    rounded = abs(strict.factor / decade - 1) <= _rounding(right, used, converts)
    if rounded and decade == 1:
        return None
    lenient = _misfit(right, units, target, converts)
    if lenient and rounded and not same(lenient.factor, _decade(lenient.factor)):
        return Misfit(strict.part, decade)  # As with 3.785 for gallons to cubic metres.
    return lenient and (strict if 0.1 < strict.factor < 10 else lenient)


def _clocks(used: Iterable[Unit]) -> int:
    """How many different units there are with a time in them."""
    parts = {name for unit in used for name, _ in unit.powers}
    return sum("[time]" in named(name).dimension for name in parts)


def _looks_like_conversion(clocks: int, value: float) -> bool:
    """A 6 or a 0.24 is far more often a coefficient, unless there are times to convert."""
    for step in _CLOCK if clocks else (1,):
        for rest in (value * step, value / step):
            if same(rest, 1.0 if clocks == 1 and step in (24, 60) else _decade(rest)):
                return True
    return False


def _decade(value: float) -> float:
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
    if all(same(float(unit.factor), _decade(float(unit.factor))) for unit in used):
        return 0.0
    numbers = [n for n in walk(right) if isinstance(n, Number) and n.text and n.value]
    odd = [n for n in numbers if not converts(float(n.value))]
    return sum(float(read_typed(number.text).low.slack / number.value) for number in odd)


class _Found(Exception):
    def __init__(self, part: Expr, factor: float) -> None:
        self.misfit = Misfit(part, float(f"{factor:.10g}"))


def _misfit(
    right: Expr, units: Mapping[str, Unit], target: Unit, converts: Callable[[float], bool]
) -> Misfit | None:
    def require(part: Expr, found: float, wanted: float) -> None:
        if not 1e-300 < wanted / found < 1e300:
            raise OverflowError
        if not same(found, wanted):
            raise _Found(part, wanted / found)

    def common(whole: Expr, parts: tuple[Expr, ...], is_sum: bool = False) -> float:
        constants = [abs(value) for part in parts if (value := constant_value(part))]
        first, *others = [size(part) for part in parts if names(part)] or [1.0]
        for other in others:
            require(whole, other, first)
        for value in constants:  # The whole that a share is taken from: 1, or 100 for per cent.
            if is_sum and value in (1, 100):
                require(whole, first, 1 / value)
        return first

    def size(expr: Expr) -> float:
        """What the part's bare number must be multiplied by to be in SI."""
        value = constant_value(expr)
        if value is not None:
            is_sum = isinstance(expr, Binary) and expr.op in ("+", "-")  # As in 1 - 0.99.
            return 1 / abs(value) if value and not is_sum and converts(abs(value)) else 1.0
        match expr:
            case Name():
                return float(units[expr.name].factor)
            case Binary("*"):
                return size(expr.left) * size(expr.right)
            case Binary("/"):
                return size(expr.left) / size(expr.right)
            case Binary("^"):
                if (power := constant_value(expr.right)) is not None:
                    return float(size(expr.left) ** power)
                require(expr.right, size(expr.right), 1)
                require(expr.left, common(expr.left, (expr.left,)), 1)
                return 1.0
            case Binary(op) if op in COMPARISONS | CONNECTIVES:
                common(expr, children(expr))
                return 1.0
            case Call() if FUNCTIONS[expr.function].unit == "pure":
                for arg in expr.args:
                    require(arg, size(arg), 1)
                return 1.0
            case Call() if FUNCTIONS[expr.function].unit == "root":
                return math.sqrt(size(expr.args[0]))
            case If():
                size(expr.test)
                return common(expr, (expr.then, expr.otherwise))
        return common(expr, children(expr), isinstance(expr, Binary))

    def result(expr: Expr) -> None:
        """A constant that is the result, or one case of it, is in the unit of the result."""
        if isinstance(expr, If):
            size(expr.test)
            result(expr.then)
            result(expr.otherwise)
        elif names(expr):
            require(expr, size(expr), float(target.factor))

    try:
        result(right)
    except _Found as found:
        return found.misfit
    except ArithmeticError:
        return None
    return None
