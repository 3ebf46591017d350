"""Degrees Celsius and Fahrenheit have a zero of their own, which dimensions do not show."""

from collections.abc import Mapping

from ..errors import Mark
from ..expression.numeric import constant_value
from ..expression.parse import ExpressionError
from ..expression.tree import Binary, Expr, Name, Number, factors, map_children, walk
from .dimensions import peers
from .units import PURE, Unit, named

_ABSOLUTE = "A temperature enters equation: as an absolute one."
_DIFFERENCE = "Declare a rise or a difference with difference: true."


def check_absolute(left: Expr | None, right: Expr, units: Mapping[str, Unit]) -> None:
    """In a unit-true expression: refuses what was written with the scale's own zero in mind."""
    if left:
        _check_result(left, right, units)
    for node in walk(right):
        parts = peers(node)
        if any(_net_temperatures(part, units) == 1 for part in parts) and any(
            constant_value(part) == 0 for part in parts
        ):
            advice = f"{_ABSOLUTE} Make the freezing point a variable, with default: 0 degC."
            raise _fault(node, "this 0 is absolute zero", advice)


def check_scales(left: Expr, right: Expr, units: Mapping[str, Unit]) -> None:
    """Between bare numbers: refuses degrees Celsius that are taken for kelvins, and the reverse."""
    _check_result(left, right, units)
    groups = [[left, right]]
    if not _net_temperatures(left, units):  # A weighted mean of temperatures is right on any scale.
        groups += [[part for part, _ in factors(node)] for node in walk(right)]
    for group in groups:
        used = [units[part.name] for part in group if isinstance(part, Name)]
        if any(unit.offset for unit in used) and any(_is_absolute(unit) for unit in used):
            name = next(p for p in group if isinstance(p, Name) and units[p.name].offset)
            message = f"{name.name} is in {units[name.name]}, and is taken for an absolute scale"
            raise _fault(name, message, f"Is a 273.15 missing? {_DIFFERENCE}")


def with_scale_shifts_named(expr: Expr, units: dict[str, Unit]) -> Expr:
    """Rewrites `T + 273` and `T - 273` as names of their own, whose units are added to `units`."""
    match expr:
        case Binary("+", Name(name), Number(shift)) | Binary("+", Number(shift), Name(name)):
            scale = units[name]
            shifted = named("kelvin") if scale.factor == 1 else named("degree_Rankine")
        case Binary("-", Name(name), Number(shift)) if units[name] == named("kelvin"):
            scale = shifted = named("degree_Celsius")
        case _:
            scale = PURE
    if scale.offset and abs(shift - scale.offset / scale.factor) < 0.5:
        units[f"{name} in {shifted}"] = shifted
        return Name(f"{name} in {shifted}", span=expr.span)
    return map_children(expr, lambda child: with_scale_shifts_named(child, units))


def _check_result(left: Expr, right: Expr, units: Mapping[str, Unit]) -> None:
    if _net_temperatures(left, units) == 1:
        count = _net_temperatures(right, units)
        if count == 0:
            raise _fault(left, "a difference of temperatures is not a temperature", _DIFFERENCE)
        if count == 2 and isinstance(right, Binary) and right.op == "+":
            raise _fault(right, "this adds two temperatures", f"{_ABSOLUTE} {_DIFFERENCE}")


def _is_absolute(unit: Unit) -> bool:
    return any(name in ("kelvin", "degree_Rankine") for name, _ in unit.powers)


def _net_temperatures(expr: Expr, units: Mapping[str, Unit]) -> int | None:
    """The temperatures in °C or °F that are added, less those subtracted. None if unclear."""
    match expr:
        case Name():
            return 1 if units[expr.name].offset else None
        case Binary("+" | "-" as op):
            left, right = _net_temperatures(expr.left, units), _net_temperatures(expr.right, units)
            if left is None or right is None:
                return None
            return left + right if op == "+" else left - right
        case Binary("*" | "/"):
            return (
                0 if any(_net_temperatures(part, units) == 0 for part, _ in factors(expr)) else None
            )
    counts = {
        _net_temperatures(part, units) for part in peers(expr) if constant_value(part) is None
    }
    return counts.pop() if len(counts) == 1 else None


def _fault(part: Expr, message: str, advice: str) -> ExpressionError:
    return ExpressionError(message, (Mark(*part.span),), advice)
