"""Judges the bare constants of an equation against the conversions that its units need."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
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
    Unary,
    children,
    factors,
    map_children,
    names,
    walk,
)
from .dimensions import unit_of
from .typed import read_typed
from .units import PURE, Unit, named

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
    strict = _misfit(right, units, target, lambda value: True)
    if strict is None or abs(strict.factor - 1) <= _rounding(right, units, target):
        return None
    lenient = _misfit(right, units, target, looks_like_conversion)
    return lenient and (strict if 0.1 < abs(strict.factor) < 10 else lenient)


def looks_like_conversion(value: float) -> bool:
    multiples = (value * step**power for step in _CLOCK for power in (1, -1))
    return value > 0 and any(_same(m, 10.0 ** round(math.log10(m))) for m in multiples if m < 1e300)


def in_kelvin(expr: Expr, units: dict[str, Unit]) -> Expr:
    """Rewrites `T + 273` for a T in degC as a name of its own, whose unit is added to `units`."""
    if isinstance(expr, Binary) and expr.op == "+":
        for name, number in ((expr.left, expr.right), (expr.right, expr.left)):
            if isinstance(name, Name) and isinstance(number, Number):
                unit = units[name.name]
                if unit.offset and abs(number.value - unit.offset / unit.factor) < 0.5:
                    units[f"{name.name} (absolute)"] = unit * PURE
                    return Name(f"{name.name} (absolute)", span=expr.span)
    return map_children(expr, lambda child: in_kelvin(child, units))


@lru_cache(maxsize=1024)
def conversions(source: Unit, target: Unit) -> dict[float, str]:
    """Each factor that takes some or all of `source` to `target`, with what it converts."""
    by_dimension: dict[object, list[tuple[str, Fraction]]] = {}
    for name, power in (source / target).powers:
        by_dimension.setdefault(frozenset(named(name).dimension), []).append((name, power))
    parts = []
    for group in by_dimension.values():
        factor = math.prod(float(named(name).factor) ** float(power) for name, power in group)
        if not _same(factor, 1):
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


def repeated_conversions(
    expr: Expr, units: Mapping[str, Unit], target: Unit
) -> Iterator[tuple[Expr, float, str]]:
    """In a unit-true expression: each product whose constants do what its units do already."""
    parts = factors(expr)
    if len(parts) > 1:
        values = ((constant_value(part), power) for part, power in parts)
        constants = [value**power for value, power in values if value]
        known = conversions(unit_of(expr, units), target) if constants else {}
        for name in names(expr):  # As in (100 - F) / 100, where the sum hides the per cent.
            if constants and not units[name].dimension:
                known = conversions(units[name], PURE) | known
        for value in (math.prod(constants), *constants):
            match = next((factor for factor in known if _same(factor, value)), None)
            if match and not _same(value, 1):
                yield expr, value, known[match]
                break
    is_sum = isinstance(expr, Binary) and expr.op in ("+", "-")
    if is_sum and target.factor == Fraction(1, 100) and Number(Fraction(100)) in children(expr):
        yield expr, 100.0, "a fraction to %"  # As in R = 100 - F, with both in per cent.
    inherits = len(parts) == 1 and (
        isinstance(expr, Unary | If)
        or is_sum
        or (isinstance(expr, Call) and FUNCTIONS[expr.function].unit == "keeps")
    )
    for child in [part for part, _ in parts] if len(parts) > 1 else children(expr):
        if names(child):
            own = unit_of(child, units)
            fits = inherits and own.dimension == target.dimension
            yield from repeated_conversions(
                child, units, target if fits else own if own.dimension else PURE
            )


def _same(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=1e-9)


def _rounding(right: Expr, units: Mapping[str, Unit], target: Unit) -> float:
    """How far the constants may be off, if one of them stands for a factor such as 3.785."""
    sizes = [float(unit.factor) for unit in (target, *map(units.__getitem__, names(right)))]
    if all(_same(size, 10.0 ** round(math.log10(size))) for size in sizes):
        return 0.0
    numbers = [n for n in walk(right) if isinstance(n, Number) and n.text and n.value]
    odd = [n for n in numbers if not looks_like_conversion(float(n.value))]
    return sum(float(read_typed(number.text).low.slack / number.value) for number in odd)


class _Found(Exception):
    def __init__(self, part: Expr, factor: float) -> None:
        self.misfit = Misfit(part, float(f"{factor:.10g}"))


def _misfit(
    right: Expr, units: Mapping[str, Unit], target: Unit, converts: Callable[[float], bool]
) -> Misfit | None:
    def require(part: Expr, found: float, wanted: float) -> None:
        if not _same(found, wanted):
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
            return 1 / abs(value) if value and converts(abs(value)) else 1.0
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
                require(expr.args[0], size(expr.args[0]), 1)
                return 1.0
            case Call() if FUNCTIONS[expr.function].unit == "root":
                return math.sqrt(size(expr.args[0]))
            case If():
                size(expr.test)
                return common(expr, (expr.then, expr.otherwise))
        return common(expr, children(expr), isinstance(expr, Binary))

    try:
        if names(right):
            require(right, size(right), float(target.factor))
    except _Found as found:
        return found.misfit
    except ArithmeticError:
        return None
    return None
