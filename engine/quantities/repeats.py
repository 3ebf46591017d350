"""Finds the constants of a unit-true expression that do what its units do already."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

from ..errors import Error
from ..expression.numeric import constant_value
from ..expression.tree import Expr, Name, children, factors, names
from .constants import conversions, same
from .dimensions import Mismatch, peers, unit_of
from .units import PURE, Unit

#: A smaller number beside a per cent may well be meant as a fraction, as in `1 - P`.
_LEAST_SUSPECT = 2


@dataclass(frozen=True)
class Repeat:
    """A product whose constants hold `factor`, which converts `what`."""

    part: Expr
    factor: float
    what: str


@dataclass(frozen=True)
class UnitlessShare:
    """A number that was meant in `unit` and has none, as the 50 of `P > 50` with P in per cent."""

    part: Expr
    value: float
    unit: Unit


def repeated_conversions(expr: Expr, units: Mapping[str, Unit], target: Unit) -> list[Repeat]:
    try:
        return list(_repeats(expr, *_as_strict_as_fits(expr, units, target), ()))
    except (ArithmeticError, Error):  # Units too far apart for any constant to convert.
        return []


def unitless_shares(expr: Expr, units: Mapping[str, Unit], target: Unit) -> Iterator[UnitlessShare]:
    """Only a share can hide one: beside a unit with a dimension, a plain number is a mismatch."""
    return _unitless(expr, *_as_strict_as_fits(expr, units, target))


def _as_strict_as_fits(
    expr: Expr, units: Mapping[str, Unit], target: Unit
) -> tuple[Mapping[str, Unit], Unit]:
    """Shares by volume that meet only each other never become fractions, so none is converted."""
    used = names(expr)
    if not any(units[name].is_by_volume for name in used):
        return units, target
    apart = {name: units[name].with_volume_apart() for name in used}
    with suppress(Mismatch):
        if unit_of(expr, apart).dimension == target.with_volume_apart().dimension:
            return apart, target.with_volume_apart()
    return units, target


def _unitless(expr: Expr, units: Mapping[str, Unit], target: Unit) -> Iterator[UnitlessShare]:
    if (value := constant_value(expr)) is not None:
        if _is_share(target) and abs(value) >= _LEAST_SUSPECT:
            yield UnitlessShare(expr, value, target)
        return
    alike = peers(expr)
    share = target if _is_share(target) else _declared_share(expr, units)
    for child in children(expr):
        yield from _unitless(child, units, share if child in alike else PURE)


def _is_share(unit: Unit) -> bool:
    """Whether it is per cent, mg/kg or the like."""
    return not unit.dimension and unit.factor < 1


def _declared_share(expr: Expr, units: Mapping[str, Unit]) -> Unit:
    """The unit of the first term that is a variable in per cent, mg/kg or the like."""
    if isinstance(expr, Name):
        return units[expr.name]
    return next(filter(_is_share, (_declared_share(part, units) for part in peers(expr))), PURE)


def _repeats(
    expr: Expr, units: Mapping[str, Unit], target: Unit, beside: Sequence[Unit]
) -> Iterator[Repeat]:
    """`beside` has the units of the terms that the expression is added to or compared with."""
    parts = [part for part, _ in factors(expr)]
    is_product = len(parts) > 1
    if is_product and (repeat := _in_product(expr, units, target, beside)):
        yield repeat
    own = {part: unit_of(part, units) for part in (parts if is_product else children(expr))}
    alike = [part for part in peers(expr) if names(part)]
    for part, unit in own.items():
        goal = unit if unit.dimension else PURE
        if part in alike:
            goal = target if unit.dimension == target.dimension else goal
            yield from _repeats(part, units, goal, [own[other] for other in alike])
        elif names(part):
            yield from _repeats(part, units, goal, ())


def _in_product(
    expr: Expr, units: Mapping[str, Unit], target: Unit, beside: Sequence[Unit]
) -> Repeat | None:
    parts = factors(expr)
    constants = [value**power for part, power in parts if (value := constant_value(part))]
    if not constants:
        return None
    unit = unit_of(expr, units)
    known: dict[float, str] = {}
    for other in beside:
        known |= islice(conversions(unit, other).items(), 1)
    for part, _ in parts:
        # In (100 - P) / 100, the sum hides the per cent.
        unitless = [number.unit for number in _unitless(part, units, PURE)]
        for share in filter(_is_share, (unit_of(part, units), *unitless)):
            known |= conversions(share, PURE)
    known |= conversions(unit, target)
    for value in (math.prod(constants), *constants):
        for factor, what in known.items():
            if same(factor, value) and not same(value, 1):
                return Repeat(expr, value, what)
    return None
