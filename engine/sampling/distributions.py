"""Reads a distribution as it is typed, and keeps it within its variable's bounds."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol, TypeAlias, cast

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import stats

from ..errors import Error, RefusedValue, did_you_mean, listing, quoted
from ..files.text import plain
from ..model.values import conversion_for
from ..model.variables import Variable
from ..quantities.conversion import Conversion
from ..quantities.digits import Digits, to_float
from ..quantities.display import in_full, with_unit
from ..quantities.typed import Typed, read_typed
from ..quantities.units import Unit, read_unit

_CALL = re.compile(r"([a-z][a-z _-]*?)\s*\(((?:[^()]|\([^()]*\))*)\)(.*)", re.I | re.S)
_PER_CENT = read_unit("%")

Floats: TypeAlias = NDArray[np.float64]


class Law(Protocol):
    """A frozen distribution of scipy's."""

    def cdf(self, values: ArrayLike, /) -> Floats: ...
    def ppf(self, quantiles: ArrayLike, /) -> Floats: ...


@dataclass(frozen=True)
class Distribution:
    variable: Variable
    #: With its parameters named, and in the declared unit.
    text: str
    law: Law
    warnings: tuple[str, ...] = ()

    @property
    def cut_off(self) -> float:
        """The share that lies outside the bounds."""
        first, last = self._kept()
        return 1 - (last - first)

    def at(self, quantiles: Floats | float) -> Floats:
        """Truncated, not clipped: nothing piles up on a bound."""
        first, last = self._kept()
        with np.errstate(over="ignore"):
            return np.clip(self.law.ppf(first + quantiles * (last - first)), *self.variable.bounds)

    def _kept(self) -> tuple[float, float]:
        with np.errstate(over="ignore"):
            first, last = self.law.cdf(self.variable.bounds)
        return float(first), float(last)


def _uniform(low: float, high: float) -> Law:
    _require(low < high, "low must be below high")
    _require(math.isfinite(high - low), "it is too wide to calculate with")
    return cast(Law, stats.uniform(low, high - low))


def _loguniform(low: float, high: float) -> Law:
    _require(0 < low < high, "low must be above 0 and below high")
    return cast(Law, stats.loguniform(low, high))


def _triangular(low: float, mode: float, high: float) -> Law:
    _require(low <= mode <= high and low < high, "the order is low, mode, high")
    _require(math.isfinite(high - low), "it is too wide to calculate with")
    return cast(Law, stats.triang((mode - low) / (high - low), low, high - low))


def _normal(mean: float, sd: float) -> Law:
    _require(sd > 0, "sd must be above 0")
    return cast(Law, stats.norm(mean, sd))


def _lognormal(median: float, gsd: float) -> Law:
    _require(
        median > 0 and gsd > 1,
        "it takes the median, above 0, and the geometric standard deviation, above 1; "
        "from the mu and sigma of the logarithm, these are exp(mu) and exp(sigma)",
    )
    return cast(Law, stats.lognorm(math.log(gsd), scale=median))


_FAMILIES: dict[str, tuple[Callable[..., Law], tuple[str, ...]]] = {
    "uniform": (_uniform, ("low", "high")),
    "loguniform": (_loguniform, ("low", "high")),
    "triangular": (_triangular, ("low", "mode", "high")),
    "normal": (_normal, ("mean", "sd")),
    "lognormal": (_lognormal, ("median", "gsd")),
}
SPELLINGS = listing((f"{n}({', '.join(roles)})" for n, (_, roles) in _FAMILIES.items()), "or")


def read_distribution(variable: Variable, text: str, alias: str = "") -> Distribution:
    try:
        return _read(variable, plain(text).strip(), alias)
    except Error as error:
        message = f"{alias or variable.name} cannot be {quoted(text)}: {error.what}"
        raise RefusedValue(message, variable.name, error) from error


def _read(variable: Variable, text: str, alias: str) -> Distribution:
    call = _CALL.fullmatch(text)
    if not call:
        raise Error("a bracket is not closed; inside { } in a file, put the value in quotes")
    family = re.sub(r"[ _-]", "", call[1].lower())
    if family not in _FAMILIES:
        raise Error(f"the distributions are {SPELLINGS}. {did_you_mean(family, _FAMILIES)}".strip())
    build, roles = _FAMILIES[family]
    words = _split(call[2])
    _require(
        len(words) == len(roles),
        f"write it as {family}({', '.join(roles)}), with ; between numbers that hold a comma",
    )
    figures = {role: _figure(word) for role, word in zip(roles, words, strict=True)}
    gsd = figures.pop("gsd", None)
    _require(gsd is None or gsd.unit is None, "gsd is a factor, and takes no unit")
    if "sd" in figures:
        figures["sd"] = _absolute_sd(figures["mean"], figures["sd"])
    conversions = _conversions(variable, figures, call[3].strip(), alias)
    numbers = {
        role: _parameter(variable, family, role, figure, convert)
        for (role, figure), convert in zip(figures.items(), conversions, strict=True)
    }
    shown = [f"{role} {with_unit(in_full(x), variable.unit)}" for role, x in numbers.items()]
    if gsd:
        numbers["gsd"] = to_float(gsd.low.value)
        shown.append(f"gsd {in_full(numbers['gsd'])}")
    warnings = tuple(f"{variable.name}: {c.warning}." for c in conversions if c.warning)
    found = Distribution(variable, f"{family}: {', '.join(shown)}", build(**numbers), warnings)
    _require(found.cut_off < 0.9, "nearly all of it lies outside the variable's bounds")
    return found


def _absolute_sd(mean: Typed, sd: Typed) -> Typed:
    """Beside a mean in a unit such as mg/L, an sd in per cent is a share of the mean."""
    if sd.unit != _PER_CENT or mean.unit is None or mean.unit == _PER_CENT:
        return sd
    _require(
        mean.unit.with_volume_apart().dimension and not mean.unit.offset,
        f"beside a mean in {mean.unit}, an sd in % has two meanings; give it in {mean.unit}",
    )
    size = Digits(abs(mean.low.value) * sd.low.value / 100)
    return Typed(size, size, mean.unit)


def _parameter(
    variable: Variable, family: str, role: str, figure: Typed, convert: Conversion
) -> float:
    """One of a distribution's numbers, in the declared unit."""
    if convert.shift and family.startswith("log"):
        raise Error(f"its logarithm depends on the scale, so give it in {variable.unit}")
    if role == "sd":  # A difference, to which the offset of a temperature scale does not apply.
        return Conversion(convert.factor).exact(figure.low.value)
    number = convert.exact(figure.low.value)
    if (role, number) != ("low", variable.above):
        _within_bounds(variable, number)
    return number


def _split(arguments: str) -> list[str]:
    """At the clearest separator that occurs, so that a comma may also be a decimal mark."""
    return re.split(next((s for s in (";", r",\s") if re.search(s, arguments)), ","), arguments)


def _figure(word: str) -> Typed:
    try:
        typed = read_typed(word)
    except Error as error:
        raise Error(f"in {quoted(word.strip())}, {error}") from None
    if typed.is_range or typed.qualifier or typed.asides:
        raise Error(f"{quoted(word.strip())} is no one figure")
    return typed


def _conversions(
    variable: Variable, figures: dict[str, Typed], after: str, alias: str
) -> list[Conversion]:
    units = [Unit() if figure.is_ratio else figure.unit for figure in figures.values()]
    is_ratio = any(figure.is_ratio for figure in figures.values())
    if after:
        _require(all(unit is None for unit in units), "give the unit once, after the bracket")
        units = [read_unit(after.strip("[]"))] * len(units)
    _require(
        is_ratio or len({unit is None for unit in units}) == 1,
        "only some of its numbers have a unit; put the unit after the bracket",
    )
    _require(
        _PER_CENT not in units or not any(unit and unit.dimension for unit in units),
        "the % could be a share of the other number; give all of them in one unit",
    )
    return [conversion_for(variable, unit, alias) for unit in units]


def _within_bounds(variable: Variable, value: float) -> None:
    """A stated figure out of bounds is more likely a slip of unit than a wish to truncate."""
    if breach := variable.breach(value):
        per_cent = not variable.unit.powers and variable.maximum == 1 and 1 < value <= 100
        hint = ". If you mean per cent, put % after the bracket" if per_cent else ""
        raise Error(f"it reaches {variable.show(value, exact=True)}, but {breach}{hint}")


def _require(holds: object, otherwise: str) -> None:
    if not holds:
        raise Error(otherwise)
