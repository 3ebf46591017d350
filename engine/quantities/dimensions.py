"""Reads the unit of an expression, and finds the smallest part whose dimensions disagree."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from ..errors import Error, Mark
from ..expression.functions import FUNCTIONS
from ..expression.numeric import constant_value
from ..expression.parse import ExpressionError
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
    names,
)
from .units import PURE, Unit, named


class _VerdictUnit(Unit):
    def __reduce__(self) -> str:
        """Pickled and copied by name, so that there is only ever the one."""
        return "VERDICT"


#: Told apart by identity: the "unit" of a yes or no, and that of a plain 0, which fits any other.
VERDICT: Unit = _VerdictUnit(written="yes or no")
_ZERO = Unit()

_BASES = {
    "[mass]": "kilogram", "[length]": "meter", "[time]": "day", "[substance]": "mole",
    "[temperature]": "kelvin", "[week]": "week", "[month]": "month", "[year]": "year",
    "[parts_per_hundred_rubber]": "phr",
}  # fmt: skip


class Mismatch(ExpressionError):
    """Parts that disagree in dimension. `gap` is the one's unit over the other's."""

    def __init__(self, message: str, parts: Sequence[tuple[Expr, Unit]] = (), gap: Unit = PURE):
        marks = tuple(Mark(*expr.span, str(unit) or "pure number") for expr, unit in parts)
        super().__init__(message, marks)
        self.parts, self.gap = parts, gap


def check_dimensions(left: Expr | None, right: Expr, units: Mapping[str, Unit]) -> None:
    """Of an equation or, with no left side, of a check's condition."""
    if left:
        check_sides(left, right, units)
    else:
        check_test(right, units)


def check_sides(left: Expr, right: Expr, units: Mapping[str, Unit]) -> None:
    parts = [(left, unit_of(left, units)), (right, unit_of(right, units))]
    if VERDICT is parts[0][1] is parts[1][1]:
        return
    if any(unit is VERDICT for _, unit in parts):
        raise Mismatch("one side is a yes or no, and the other a number", parts)
    _common("the two sides differ in dimension", parts)


def check_test(expr: Expr, units: Mapping[str, Unit]) -> Unit:
    unit = unit_of(expr, units)
    if unit is not VERDICT:
        raise Mismatch("a number stands where a comparison belongs", [(expr, unit)])
    return VERDICT


def unit_of(expr: Expr, units: Mapping[str, Unit]) -> Unit:  # noqa: C901, PLR0912
    """Raises `Mismatch` where the parts of the expression disagree."""

    def alike(message: str, *parts: Expr) -> Unit:
        return _common(message, [(part, _number(part, units)) for part in parts])

    match expr:
        case Number():
            return PURE if expr.value else _ZERO
        case Name():
            return units[expr.name]
        case Unary("not"):
            return check_test(expr.operand, units)
        case Unary():
            return _number(expr.operand, units)
        case Binary(op) if op in CONNECTIVES:
            check_test(expr.left, units)
            return check_test(expr.right, units)
        case Binary(op) if op in COMPARISONS:
            alike("the sides of a comparison differ in dimension", expr.left, expr.right)
            return VERDICT
        case Binary("+" | "-"):
            return alike("the terms of a sum differ in dimension", expr.left, expr.right)
        case Binary("^"):
            return _power(expr, units)
        case Binary():
            left, right = _number(expr.left, units), _number(expr.right, units)
            if left is _ZERO or right is _ZERO:
                return _ZERO
            return left * right if expr.op == "*" else left / right
        case Call(_, ()):
            return PURE
        case Call():
            unit = alike(f"the values of {expr.function} differ in dimension", *expr.args)
            kind = FUNCTIONS[expr.function].unit
            if kind == "pure":
                return _pure(f"{expr.function} needs a pure number", expr.args[0], unit)
            return unit ** Fraction(1, 2) if kind == "root" else unit
        case If():
            check_test(expr.test, units)
            then = unit_of(expr.then, units)
            if then is VERDICT:
                return check_test(expr.otherwise, units)
            parts = [(expr.then, then), (expr.otherwise, _number(expr.otherwise, units))]
            return _common("the two cases differ in dimension", parts)


def peers(expr: Expr) -> tuple[Expr, ...]:
    """The children that must be alike in dimension: terms, cases, the sides of a comparison."""
    match expr:
        case If():
            return expr.then, expr.otherwise
        case Binary(op) if op in ("+", "-") or op in COMPARISONS:
            return expr.left, expr.right
        case Unary("-"):
            return (expr.operand,)
        case Call() if FUNCTIONS[expr.function].unit == "keeps":
            return expr.args
    return ()


def constant_power(exponent: Expr) -> Fraction | None:
    value = constant_value(exponent)
    return None if value is None else Fraction(value).limit_denominator(10**6)


def _number(expr: Expr, units: Mapping[str, Unit]) -> Unit:
    unit = unit_of(expr, units)
    if unit is VERDICT:
        raise Mismatch("a yes or no stands where a number belongs", [(expr, unit)])
    return unit


def _common(message: str, parts: Sequence[tuple[Expr, Unit]]) -> Unit:
    first, *others = [part for part in parts if part[1] is not _ZERO] or parts
    for other in others:
        if other[1].dimension != first[1].dimension:
            raise Mismatch(message, [first, other], first[1] / other[1])
    return first[1]


def _pure(message: str, expr: Expr, unit: Unit) -> Unit:
    if unit.dimension:
        raise Mismatch(message, [(expr, unit)], unit)
    return PURE


def _power(expr: Binary, units: Mapping[str, Unit]) -> Unit:
    _pure("an exponent must be a pure number", expr.right, _number(expr.right, units))
    base, power = _number(expr.left, units), constant_power(expr.right)
    if power is None or not base.dimension:
        return _pure("only a pure number can have a variable exponent", expr.left, base)
    return base**power


def fitting_units(
    fault: Mismatch, left: Expr | None, right: Expr, units: Mapping[str, Unit]
) -> list[tuple[str, Unit]]:
    """Each variable whose unit alone could fix the fault, with that unit; the likeliest first."""
    gap = PURE
    for base, exponent in fault.gap.dimension.items():
        gap *= named(_BASES[base]) ** exponent
    fixes = []
    used = {name: units[name] for name in (names(left, right) if left else names(right))}
    for name in names(*(expr for expr, _ in fault.parts))[:20]:
        for change in (fault.gap, gap):
            for power in (1, -1):
                try:
                    unit = units[name] * change ** Fraction(power)
                    trial = used | {name: unit}
                    check_dimensions(left, right, trial)
                except Error:
                    continue
                fixes.append((name, unit))
    target = getattr(left, "name", "")

    def rank(fix: tuple[str, Unit]) -> tuple[bool, bool, int]:
        """A variable with a unit before a pure number, an input before the result, simple first."""
        name, unit = fix
        return not units[name].powers, name == target, len(unit.powers)

    best: dict[str, Unit] = {}
    for name, unit in sorted(fixes, key=rank):
        best.setdefault(name, unit)
    return list(best.items())
