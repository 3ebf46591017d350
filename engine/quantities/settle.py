"""Takes the units out of an expression, leaving arithmetic on numbers in declared units."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from ..errors import Error
from ..expression.functions import FUNCTIONS
from ..expression.tree import (
    COMPARISONS,
    Binary,
    Call,
    Expr,
    If,
    Name,
    Number,
    Unary,
    map_children,
    names,
    substitute,
)
from .conversion import between
from .dimensions import constant_power
from .units import PURE, Unit

_ONE = Fraction(1)
_LEAST_FACTOR, _GREATEST_FACTOR = Fraction(1, 10**300), Fraction(10**300)


def settle(expr: Expr, units: Mapping[str, Unit], target: Unit = PURE) -> Expr:
    """A unit-true expression as one that yields a number in `target`.

    Conversions show as numbers with no text of their own.
    """
    plain, scale = _with_scale(_without_zero_side(expr), units)
    return _shifted(_scaled(plain, scale / target.factor), -_zero(target))


def settle_printed(
    expr: Expr, target: str, declared: Mapping[str, Unit], printed: Mapping[str, Unit]
) -> Expr:
    """A relation between numbers in printed units as one between numbers in declared units."""

    def converted(value: Expr, source: Unit, wanted: Unit) -> Expr:
        if source.dimension != wanted.dimension:
            return value  # A wrong label is the audit's business, and never reaches a result.
        change = between(source, wanted)
        return _shifted(_scaled(value, change.factor), change.shift)

    inputs = {
        name: converted(Name(name), declared[name], printed[name])
        for name in names(expr)
        if name in printed
    }
    plain = substitute(_without_zero_side(expr), inputs)
    return converted(plain, printed[target], declared[target]) if target in printed else plain


def _without_zero_side(expr: Expr) -> Expr:
    """`a - b >= 0` as `a >= b`: noise is relative to the values compared, and 0 allows for none."""
    match expr:
        case Binary(op, Binary("-", a, b), Number(0)) if op in COMPARISONS:
            expr = Binary(op, a, b)
        case Binary(op, Number(0), Binary("-", a, b)) if op in COMPARISONS:
            expr = Binary(op, b, a)
    return map_children(expr, _without_zero_side)


def _scaled(expr: Expr, factor: Fraction) -> Expr:
    if factor == 1 or (isinstance(expr, Number) and not expr.value):
        return expr
    if not _LEAST_FACTOR < factor < _GREATEST_FACTOR:
        raise Error("The units in an equation differ too much in size to calculate with.")
    if factor.numerator == 1:
        return Binary("/", expr, Number(1 / factor))
    return Binary("*", expr, Number(factor))


def _zero(unit: Unit) -> Fraction:
    """How far its zero is from that of SI, in its own steps. Few units need the slow division."""
    return unit.offset and unit.offset / unit.factor


def _shifted(expr: Expr, shift: Fraction) -> Expr:
    return Binary("+" if shift > 0 else "-", expr, Number(abs(shift))) if shift else expr


def _with_scale(expr: Expr, units: Mapping[str, Unit]) -> tuple[Expr, Fraction]:  # noqa: C901
    """The expression on plain numbers, and what its value must be multiplied by to be in SI."""

    def alike(parts: Sequence[Expr]) -> tuple[list[Expr], Fraction]:
        scaled_parts = [_with_scale(part, units) for part in parts]
        common = next(
            (scale for plain, scale in scaled_parts if not isinstance(plain, Number)), _ONE
        )
        return [_scaled(plain, scale / common) for plain, scale in scaled_parts], common

    match expr:
        case Number():
            return expr, _ONE
        case Name():
            unit = units[expr.name]
            return _shifted(expr, _zero(unit)), unit.factor
        case Unary():
            operand, scale = _with_scale(expr.operand, units)
            return Unary(expr.op, operand), scale
        case Binary("*" | "/" as op):
            (left, a), (right, b) = _with_scale(expr.left, units), _with_scale(expr.right, units)
            return Binary(op, left, right), a * b if op == "*" else a / b
        case Binary("^"):
            (base, scale), power = _with_scale(expr.left, units), constant_power(expr.right)
            if power is not None and power.denominator == 1 and abs(power) <= 3:
                return Binary("^", base, expr.right), scale ** int(power)
            return Binary("^", _scaled(base, scale), _scaled(*_with_scale(expr.right, units))), _ONE
        case Binary(op):
            (left, right), scale = alike([expr.left, expr.right])
            return Binary(op, left, right), _ONE if op in COMPARISONS else scale
        case Call():
            args, scale = alike(expr.args)
            if FUNCTIONS[expr.function].unit == "keeps":
                return Call(expr.function, tuple(args)), scale
            return Call(expr.function, tuple(_scaled(arg, scale) for arg in args)), _ONE
        case If():
            (then, otherwise), scale = alike([expr.then, expr.otherwise])
            return If(_with_scale(expr.test, units)[0], then, otherwise), scale
