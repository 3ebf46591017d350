"""Settles units once: rewrites an expression as arithmetic on bare numbers in declared units."""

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


def settle(expr: Expr, units: Mapping[str, Unit], target: Unit = PURE) -> Expr:
    """A unit-true expression as one that yields a number in `target`.

    Conversions show as numbers with no text of their own.
    """
    bare, size = _sized(_balanced(expr), units)
    return _shifted(_scaled(bare, size / target.factor), -target.offset / target.factor)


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
    bare = substitute(_balanced(expr), inputs)
    return converted(bare, printed[target], declared[target]) if target in printed else bare


def _balanced(expr: Expr) -> Expr:
    """`a - b >= 0` as `a >= b`: noise is relative to the values compared, and 0 allows for none."""
    match expr:
        case Binary(op, Binary("-", a, b), Number(0)) if op in COMPARISONS:
            expr = Binary(op, a, b)
        case Binary(op, Number(0), Binary("-", a, b)) if op in COMPARISONS:
            expr = Binary(op, b, a)
    return map_children(expr, _balanced)


def _scaled(expr: Expr, factor: Fraction) -> Expr:
    if factor == 1 or (isinstance(expr, Number) and not expr.value):
        return expr
    if not 1e-300 < factor < 1e300:
        raise Error("The units in an equation differ too much in size to calculate with.")
    if factor.numerator == 1:
        return Binary("/", expr, Number(1 / factor))
    return Binary("*", expr, Number(factor))


def _shifted(expr: Expr, shift: Fraction) -> Expr:
    return Binary("+" if shift > 0 else "-", expr, Number(abs(shift))) if shift else expr


def _sized(expr: Expr, units: Mapping[str, Unit]) -> tuple[Expr, Fraction]:
    """A bare expression, and what it must be multiplied by to be in SI."""

    def alike(parts: Sequence[Expr]) -> tuple[list[Expr], Fraction]:
        sized = [_sized(part, units) for part in parts]
        common = next((size for bare, size in sized if not isinstance(bare, Number)), _ONE)
        return [_scaled(bare, size / common) for bare, size in sized], common

    match expr:
        case Number():
            return expr, _ONE
        case Name():
            unit = units[expr.name]
            return _shifted(expr, unit.offset and unit.offset / unit.factor), unit.factor
        case Unary():
            operand, size = _sized(expr.operand, units)
            return Unary(expr.op, operand), size
        case Binary("*" | "/" as op):
            (left, a), (right, b) = _sized(expr.left, units), _sized(expr.right, units)
            return Binary(op, left, right), a * b if op == "*" else a / b
        case Binary("^"):
            (base, size), power = _sized(expr.left, units), constant_power(expr.right)
            if power is not None and power.denominator == 1 and abs(power) <= 3:
                return Binary("^", base, expr.right), size ** int(power)
            return Binary("^", _scaled(base, size), _scaled(*_sized(expr.right, units))), _ONE
        case Binary(op):
            (left, right), size = alike([expr.left, expr.right])
            return Binary(op, left, right), _ONE if op in COMPARISONS else size
        case Call():
            args, size = alike(expr.args)
            if FUNCTIONS[expr.function].unit == "keeps":
                return Call(expr.function, tuple(args)), size
            return Call(expr.function, tuple(_scaled(arg, size) for arg in args)), _ONE
        case If():
            (then, otherwise), size = alike([expr.then, expr.otherwise])
            return If(_sized(expr.test, units)[0], then, otherwise), size
