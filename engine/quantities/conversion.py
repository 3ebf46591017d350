"""Converts a typed unit to a declared one, or says why that would be a guess."""

from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from ..errors import Error
from .bases import in_words
from .digits import to_float
from .units import BY_VOLUME, Unit, named, read_unit

_Numbers = TypeVar("_Numbers", float, NDArray[np.float64])

_DAYS_IN = {"[week]": Fraction(7), "[month]": Fraction(365, 12), "[year]": Fraction(365)}
_PARTS_OF_A_DAY = {"second", "minute", "hour"}


class Inconvertible(Error):
    """A unit does not convert to the declared one. `summary` says so, without the reason."""

    def __init__(self, summary: str, reason: str = "", advice: str = "") -> None:
        super().__init__(f"{summary}: {reason}" if reason else summary, advice=advice)
        self.summary = summary


class PeriodError(Inconvertible):
    """A rate per week, month or year was given for one per day, or the reverse."""


@dataclass(frozen=True)
class Conversion:
    factor: Fraction = Fraction(1)
    shift: Fraction = Fraction(0)
    warning: str = ""

    def exact(self, value: Fraction) -> float:
        return to_float(value * self.factor + self.shift)

    def __call__(self, value: _Numbers) -> _Numbers:
        if self.factor != 1:
            inverse = self.factor.numerator == 1  # 7 / 100 is nearer to 0.07 than 7 * 0.01 is
            value = value / float(1 / self.factor) if inverse else value * float(self.factor)
        return value + float(self.shift) if self.shift else value


def between(source: Unit, target: Unit) -> Conversion:
    """The conversion by size alone, whatever the dimensions."""
    shift = (source.offset - target.offset) / target.factor
    return Conversion(source.factor / target.factor, shift)


@lru_cache(maxsize=4096)
def conversion(typed: Unit, declared: Unit, in_water: bool = False) -> Conversion:
    check_basis(typed.basis, declared)
    if typed.is_difference and declared.offset:
        raise Inconvertible(f"{typed} is a difference, and this is a temperature in {declared}")
    return _conversion(typed.with_volume_apart(), declared.with_volume_apart(), in_water)


def check_basis(stated: str, declared: Unit) -> None:
    """A figure that states no basis is taken to be on the declared one."""
    if not stated or stated == declared.basis:
        return
    if not declared.basis:
        raise Inconvertible(
            f"it is stated by {in_words(stated)}, and this input declares no basis",
            advice="If that is the basis of this input, leave it out; if not, convert the figure",
        )
    raise Inconvertible(
        f"it is stated by {in_words(stated)}, and this input is by {in_words(declared.basis)}",
        advice=f"Convert it to {declared} with the water content of the sample",
    )


def _conversion(typed: Unit, declared: Unit, in_water: bool) -> Conversion:
    if typed.dimension == declared.dimension:
        ratio, declared_ratio = _ratio_of(typed), _ratio_of(declared)
        if ratio != declared_ratio and "[length]" in ratio:
            raise Inconvertible(
                f"{typed} is a ratio of volumes or lengths", advice="give the plain number"
            )
        if ratio and declared_ratio and ratio.isdisjoint(declared_ratio):
            raise Inconvertible(f"{typed} and {declared} are ratios of different things")
        plain = between(typed, declared)
        return Conversion(plain.factor, plain.shift, _whole_day_warning(typed, declared))
    if (seconds := _seconds(typed)) and (declared_seconds := _seconds(declared)):
        return Conversion(seconds / declared_seconds)
    if len(declared.powers) == 2 and _seconds(typed):
        # 300 d for a variable in d/y, 8 h for one in h/d
        (above, up), (below, down) = declared.powers
        if up == 1 and down == -1 and _seconds(named(below)):
            counted = named(above)
            if counted.dimension == typed.dimension:
                return between(typed, counted)
    density = read_unit("kg/L")
    if not typed.dimension and typed.powers and declared.dimension == density.dimension:
        if in_water and _ratio_of(typed) <= {"[mass]"}:
            return between(typed * density, declared)
        raise Inconvertible(
            f"{typed} is a fraction, which needs a density to be a mass per volume",
            advice=f"write it in {declared} (in water, 1 ppm is 1 mg/L and 1 % is 10 kg/m3)",
        )
    raise _refusal(typed, declared)


def _seconds(unit: Unit) -> Fraction | None:
    """The length of a plain duration."""
    if len(unit.dimension) != 1:
        return None
    ((name, power),) = unit.dimension.items()
    if power != 1 or (name != "[time]" and name not in _DAYS_IN):
        return None
    return unit.factor * (1 if name == "[time]" else _DAYS_IN[name] * 86400)


def _ratio_of(unit: Unit) -> set[str]:
    """For a unit such as mg/kg or mL/L: the dimensions that cancel."""
    if unit.dimension:
        return set()
    return {dimension for name, _ in unit.powers for dimension in named(name).dimension}


def _whole_day_warning(typed: Unit, declared: Unit) -> str:
    per = {name for name, power in typed.powers if power < 0} & _PARTS_OF_A_DAY
    is_mass_rate = typed.dimension == read_unit("kg/d").dimension
    if per and is_mass_rate and dict(declared.powers).get("day") == -1:
        return f"{typed} was converted to {declared}, which assumes 24 hours of emission a day"
    return ""


def _refusal(typed: Unit, declared: Unit) -> Error:
    gap = dict(typed.dimension / declared.dimension)
    periods = gap.keys() & _DAYS_IN
    if periods and gap.keys() <= {"[time]", *_DAYS_IN} and not sum(gap.values()):
        return PeriodError(
            f"{typed} does not convert to {declared}",
            "a site emits on some days only (20 to 300 a year, 5 a week)",
            advice="Convert it yourself with the site's emission days",
        )
    if "[parts_per_hundred_rubber]" in gap:
        reason = "phr counts parts per hundred parts of rubber, not of the whole mixture"
    elif BY_VOLUME in gap:
        reason = "a share by volume is not a share by mass"
    else:
        reason = "they differ in dimension"
    summary = f"{typed.label} does not convert to {declared.label}"
    return Inconvertible(summary, reason, _period_advice(typed, declared))


def _period_advice(typed: Unit, declared: Unit) -> str:
    """Documents label a stock as a rate, and a yearly rainfall as a depth. People copy them."""
    if not typed.dimension:
        return ""
    for name in ("year", "day"):
        period, per = named(name), (name, Fraction(-1))
        if per in declared.powers and (typed / period).dimension == declared.dimension:
            return f"If the figure is for one {name}, write it in {typed / period}"
        if per in typed.powers and (typed * period).dimension == declared.dimension:
            return f"If the figure is not per {name}, write it in {(typed * period).label}"
    return ""
