"""The one reader of a value, for the command line, files, table cells, the page and Python."""

import numbers
import re
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import TYPE_CHECKING, Any, Generic, TypeAlias, TypeVar, cast, overload

import numpy as np
from numpy.typing import NDArray

from ..errors import Error, RefusedValue, listing, quoted
from ..quantities.conversion import Conversion, conversion
from ..quantities.objects import is_quantity
from ..quantities.typed import Typed, read_typed
from ..quantities.units import PURE, Unit, UnknownUnit, from_pint
from .figures import check_asides, check_bounds, take_figure
from .usual import check_usual
from .variables import Value, Variable, choice_key

if TYPE_CHECKING:
    from pint.facets.plain import PlainQuantity

ValueOrArray: TypeAlias = Value | NDArray[np.float64]
_V = TypeVar("_V", bound=ValueOrArray, covariant=True)

_VERDICTS = {"yes": True, "true": True, "no": False, "false": False}
_SIDE_WORDS = {-1: "just below ", 0: "", 1: "just above "}
#: PubChem names a logarithm before its value: log Kow = 2.13
_LOGARITHM_LABEL = re.compile(r"\s*(log[\w ]{1,20})[=:]", re.IGNORECASE)


@dataclass(frozen=True)
class GivenValue(Generic[_V]):
    """A value once it has been read."""

    #: A float in the declared unit, an array of them, a choice or a verdict.
    value: _V
    #: -1 or 1 if a band look-up takes it as just below or above the figure.
    side: int = 0
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class TextUnderUnit:
    """A value whose unit, if it has none of its own, is stated elsewhere: in a table's header."""

    text: str
    unit: Unit

    def __str__(self) -> str:
        return self.text


class ScenarioText(str):
    """A value in a scenario file. There 2/3 is a fraction, and never a date or a pair of values."""


@overload
def read_value(
    variable: Variable, raw: str, alias: str = "", decimal_mark: str = ""
) -> GivenValue[Value]: ...
@overload
def read_value(
    variable: Variable, raw: object, alias: str = "", decimal_mark: str = ""
) -> GivenValue[ValueOrArray]: ...
def read_value(
    variable: Variable, raw: object, alias: str = "", decimal_mark: str = ""
) -> GivenValue[ValueOrArray]:
    """Reads and checks a value. An array's bounds are left to be checked as it is calculated."""
    try:
        return _read(variable, raw, alias, decimal_mark)
    except Error as error:
        reason = _with_fitting_advice(variable, error) if isinstance(error, UnknownUnit) else error
        message = f"{alias or variable.name} cannot be {_as_shown(raw)}: {reason.what}"
        if variable.kind == "choice" and isinstance(raw, str):
            message = reason.what
        raise RefusedValue(message, variable.name, reason) from error


def conversion_for(variable: Variable, unit: Unit | None, alias: str = "") -> Conversion:
    """From a typed unit to the declared one. With no unit, a number is in the declared one."""
    if unit is not None:
        return conversion(variable.meant_by(unit), variable.unit, variable.in_water)
    printed = variable.aliases.get(alias)
    if printed is not None and variable.meant_by(printed) != variable.unit:
        raise Error(
            f"the document gives {alias} as {printed.label} and {variable.name} is "
            f"{variable.unit.label}, so a bare number is ambiguous",
            advice="add the unit",
        )
    return Conversion()


def unit_typed(variable: Variable, typed: Typed) -> Unit | None:
    """The unit that a value comes with. A ratio is a pure number, whatever the variable is in."""
    if typed.is_ratio and variable.unit.dimension:
        raise Error(f"a ratio is a pure number, and this is in {variable.unit}")
    return PURE if typed.is_ratio else typed.unit


def ends(variable: Variable, typed: Typed, unit: Unit | None = None) -> tuple[float, float]:
    """Both ends of a typed value in the declared unit. `unit` is that of bare numbers."""
    convert = conversion_for(variable, unit_typed(variable, typed) or unit)
    return convert.exact(typed.low.value), convert.exact(typed.high.value)


def _read(
    variable: Variable, raw: object, alias: str, decimal_mark: str
) -> GivenValue[ValueOrArray]:
    if isinstance(raw, bool | np.bool_):
        raw = "yes" if raw else "no"
    if variable.kind == "choice":
        if not isinstance(raw, str | int | float):
            raise Error("a choice is one name for the whole run")
        return _read_choice(variable, str(raw).strip())
    if variable.kind == "verdict":
        if str(raw).strip().lower() not in _VERDICTS:
            raise Error("it is yes or no")
        return GivenValue(_VERDICTS[str(raw).strip().lower()])
    if isinstance(raw, str):
        return _read_text(variable, raw, alias, decimal_mark)
    if isinstance(raw, TextUnderUnit):
        return _read_text(variable, raw.text, alias, decimal_mark, raw.unit)
    return _read_object(variable, raw, alias)


def _read_choice(variable: Variable, text: str) -> GivenValue[str]:
    choice = variable.choose(text)
    others = [quoted(variable.sure_name(c) or c) for c in variable.fitting(text) if c != choice]
    if not others:
        return GivenValue(choice)
    note = (
        f"{quoted(text)} was taken as {quoted(variable.sure_name(choice) or choice)}, but also "
        f"fits {listing(others)}. Type the one that you mean as it is spelt here"
    )
    return GivenValue(choice, 0, _warnings(variable, note))


def _read_object(variable: Variable, raw: object, alias: str) -> GivenValue[ValueOrArray]:
    unit = None
    if is_quantity(raw):
        raw, unit = from_pint(cast("PlainQuantity[Any]", raw))
    if _has_foreign_unit(raw):
        raise Error(
            "it carries a unit that esdkit cannot read",
            advice="Give a pint Quantity (of a pint-pandas column, column.pint.quantity), or "
            f"convert it to {variable.unit.label} and give the plain numbers",
        )
    convert = conversion_for(variable, unit, alias)
    magnitude = _number_or_array(raw)
    warnings = _warnings(variable, convert.warning, check_usual(variable, magnitude, convert))
    if not isinstance(magnitude, float):
        return GivenValue(convert(magnitude), 0, warnings)
    value = convert(magnitude)
    check_bounds(variable, value, unit)
    return GivenValue(value, 0, warnings)


def _has_foreign_unit(raw: object) -> bool:
    """unyt and astropy keep a unit on the array, pint-pandas on its dtype, xarray on its data."""
    if type(raw) in (float, int):
        return False
    holders = [raw, getattr(raw, "dtype", None)]
    if not isinstance(raw, np.ndarray):
        holders.append(getattr(raw, "data", None))
    units = (getattr(holder, name, None) for holder in holders for name in ("unit", "units"))
    return any(unit is not None for unit in units) or isinstance(raw, np.timedelta64)


def _number_or_array(raw: object) -> float | NDArray[np.float64]:
    if isinstance(raw, numbers.Real | Decimal):
        try:
            return float(raw)
        except (OverflowError, ValueError):
            raise Error("it is not a finite number") from None
    if not hasattr(raw, "__array__"):
        hint = "several values go in a numpy array" if isinstance(raw, list | tuple) else ""
        raise Error("it takes one number", advice=hint)
    if isinstance(raw, np.ma.MaskedArray) and raw.mask.any():
        raise Error("it has masked values")
    array = np.asarray(raw)
    if array.dtype.kind not in "fiu":
        raise Error("it must hold numbers only")
    return array.astype(float, copy=False) if array.ndim else float(array)


def _read_text(
    variable: Variable, text: str, alias: str, decimal_mark: str, bare_unit: Unit | None = None
) -> GivenValue[float]:
    if not text.strip():
        raise Error("the value is empty")
    typed = read_typed(_without_own_name(variable, text), decimal_mark)
    if typed.has_fraction and not isinstance(text, ScenarioText):
        raise Error(
            "this cannot be read as one number: it may be a fraction, a date or two values",
            advice="write a fraction as a decimal number",
        )
    if bare_unit is not None and typed.unit is None and not typed.is_ratio:
        typed = replace(typed, unit=bare_unit)
        if bare_unit.powers and not typed.asides:
            text = f"{text.strip()} {bare_unit}"
    convert = conversion_for(variable, unit_typed(variable, typed), alias)
    check_asides(variable, typed)
    taken = take_figure(variable, typed, convert)
    unusual = check_usual(variable, float(typed.high.value), convert)
    note = ""
    if typed.is_range or typed.qualifier or typed.asides:
        figure = _SIDE_WORDS[taken.side] + variable.show(taken.value, exact=True)
        note = f"{quoted(text.strip())} was taken as {figure}{taken.reason}"
    if typed.asides:
        note += ". Set aside: " + "; ".join(aside.text for aside in typed.asides).rstrip(".")
    return GivenValue(taken.value, taken.side, _warnings(variable, convert.warning, note, unusual))


def _without_own_name(variable: Variable, text: str) -> str:
    label = _LOGARITHM_LABEL.match(text)
    if label and choice_key(label[1]) in map(choice_key, (variable.name, *variable.aliases)):
        return text[label.end() :]
    return text


def _with_fitting_advice(variable: Variable, error: UnknownUnit) -> Error:
    """Suggests only a unit that the variable can take."""

    def fits(unit: Unit) -> bool:
        try:
            conversion_for(variable, unit)
        except Error:
            return False
        return True

    if correction := error.correction(fits):
        return Error(error.what, advice=f"Did you mean {correction}?")
    wanted = f"in {variable.unit} or a like unit" if variable.unit.powers else "as a pure number"
    return Error(
        f"{error.what} or test condition, and may change the meaning",
        advice=f"Give the figure alone, {wanted}",
    )


def _warnings(variable: Variable, *notes: str) -> tuple[str, ...]:
    return tuple(f"{variable.name}: {note}." for note in notes if note)


def _as_shown(raw: object) -> str:
    if getattr(raw, "ndim", 0):
        return "this array"
    return quoted("a huge number" if isinstance(raw, int) and raw.bit_length() > 1024 else raw)
