"""Which one figure a typed range, limit or measurement comes to for a variable."""

from dataclasses import dataclass

from ..errors import Error
from ..quantities.conversion import Conversion
from ..quantities.display import in_full
from ..quantities.typed import LOWER_LIMITS, UPPER_LIMITS, Typed
from ..quantities.units import PURE, Unit, named
from .variables import Variable

_SIDES = {"<": -1, ">": 1}


@dataclass(frozen=True)
class TakenFigure:
    """The one figure that a text comes to, in the declared unit."""

    value: float
    side: int = 0
    #: Why this one, to follow the figure in a warning.
    reason: str = ""


def check_asides(variable: Variable, typed: Typed) -> None:
    """Refuses what looks like an aside, and for this variable is part of the value."""
    if not typed.asides:
        return
    conditions = {kind for aside in typed.asides for kind in aside.conditions}
    is_temperature = variable.unit.dimension == named("kelvin").dimension
    is_pressure = variable.unit.dimension == named("pascal").dimension
    if (is_temperature and "temperature" in conditions) or (
        is_pressure and conditions & {"ambient pressure", "other pressure"}
    ):
        raise Error("this holds a second value", advice="give the one figure to calculate with")
    if is_temperature and "other pressure" in conditions:
        raise Error(
            "a temperature measured at another pressure than the atmosphere's may be far from the "
            "normal one",
            advice="Convert it, or leave the pressure out if it is the one meant",
        )
    per_cent = named("percent")
    is_share = variable.unit == per_cent or (variable.unit == PURE and variable.maximum == 1)
    if typed.unit_follows_tolerance and typed.unit == per_cent and not is_share:
        raise Error(
            "the % could be for the tolerance or for both", advice="leave the tolerance out"
        )


def take_figure(variable: Variable, typed: Typed, convert: Conversion) -> TakenFigure:
    """The end that is the variable's worst case. Where that end is open, it is the bound."""
    if typed.low.value > typed.high.value:
        raise Error(
            "this reads as a range that runs backwards", advice="write a power of ten as 1e-4"
        )
    if typed.is_range and not variable.worst:
        raise Error("this is a range", advice="give the one figure to calculate with")
    if variable.worst == "low":
        digits, qualifier = typed.low, typed.qualifier
        is_open, bound, bound_name = qualifier in UPPER_LIMITS, variable.minimum, "lowest"
    else:
        digits, qualifier = typed.high, typed.high_qualifier
        is_open, bound, bound_name = qualifier in LOWER_LIMITS, variable.maximum, "highest"
    value, side = convert.exact(digits.value), _SIDES.get(qualifier, 0)
    check_bounds(variable, value, typed.unit)
    if not (variable.worst and is_open):
        return TakenFigure(value, side)
    if bound is None or variable.breach(bound):
        return TakenFigure(value, side, ", its favourable end: the true value may be worse")
    return TakenFigure(bound, 0, f", the {bound_name} that it can be")


def check_bounds(variable: Variable, value: float, unit: Unit | None) -> None:
    breach = variable.breach(value)
    if not breach:
        return
    is_bare = unit is None and not variable.unit.powers
    if is_bare and variable.maximum == 1 and 1 < value <= 100:
        advice = f'If you mean per cent, write "{in_full(value)} %" or {in_full(value / 100)}'
        raise Error(breach, advice=advice)
    raise Error(breach)
