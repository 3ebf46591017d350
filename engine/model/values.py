"""The one reader of a value, for the command line, files, table cells, the page and Python."""

import numbers
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import numpy as np

from ..errors import Error, RefusedValue, quoted
from ..quantities.conversion import Conversion, conversion
from ..quantities.display import in_full
from ..quantities.typed import Figure, Typed, read_typed
from ..quantities.units import PURE, Unit, from_pint
from .variables import Variable

_VERDICTS = {"yes": True, "true": True, "no": False, "false": False}


@dataclass(frozen=True)
class Reading:
    #: A float in the declared unit, an array of them, a choice or a verdict.
    value: Any
    #: -1 or 1 if a band look-up takes it as just below or above the figure.
    side: int = 0
    warnings: tuple[str, ...] = ()


def read_value(variable: Variable, raw: object, alias: str = "", decimal_mark: str = "") -> Reading:
    """Reads and checks a value. An array's bounds are left to be checked as it is calculated."""
    try:
        reading = _read(variable, raw, alias, decimal_mark)
        if isinstance(reading.value, float) and (breach := variable.breach(reading.value)):
            raise Error(breach, advice=_per_cent_hint(variable, raw, reading.value))
    except Error as error:
        shown = "this array" if isinstance(raw, np.ndarray) else quoted(_as_text(raw))
        message = f"{alias or variable.name} cannot be {shown}: {error.what}"
        if variable.kind == "choice" and isinstance(raw, str):
            message = error.what
        raise RefusedValue(message, variable.name, error) from error
    return reading


def conversion_for(variable: Variable, unit: Unit | None, alias: str = "") -> Conversion:
    """From a typed unit to the declared one. With no unit, a number is in the declared one."""
    if unit is not None:
        return conversion(unit, variable.unit, variable.in_water)
    printed = variable.aliases.get(alias)
    if printed is not None and printed != variable.unit:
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


def _read(variable: Variable, raw: object, alias: str, decimal_mark: str) -> Reading:
    if isinstance(raw, bool | np.bool_):
        raw = "yes" if raw else "no"
    if variable.kind == "choice":
        if not isinstance(raw, str | int | float):
            raise Error("a choice is one name for the whole run")
        return Reading(variable.choose(str(raw).strip()))
    if variable.kind == "verdict":
        if str(raw).strip().lower() not in _VERDICTS:
            raise Error("it is yes or no")
        return Reading(_VERDICTS[str(raw).strip().lower()])
    if isinstance(raw, str):
        return _read_text(variable, raw, alias, decimal_mark)
    unit = None
    if hasattr(raw, "unit_items"):
        raw, unit = from_pint(raw)
    convert = conversion_for(variable, unit, alias)
    return Reading(convert(_number_or_array(raw)), 0, _named(variable, convert.warning))


def _number_or_array(raw: object) -> Any:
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


def _read_text(variable: Variable, text: str, alias: str, decimal_mark: str) -> Reading:
    if not text.strip():
        raise Error("the value is empty")
    typed = read_typed(text, decimal_mark)
    convert = conversion_for(variable, unit_typed(variable, typed), alias)
    value = convert.exact(_worst_end(variable, typed).value)
    notes = [convert.warning]
    if typed.is_range or typed.qualifier:
        notes.append(f"{quoted(text.strip())} was taken as {variable.show(value, exact=True)}")
    return Reading(value, typed.side, _named(variable, *notes))


def _worst_end(variable: Variable, typed: Typed) -> Figure:
    if typed.low.value > typed.high.value:
        raise Error(
            "this reads as a range that runs backwards", advice="write a power of ten as 1e-4"
        )
    if typed.is_range and not variable.worst:
        raise Error("this is a range", advice="give the one figure to calculate with")
    return typed.low if variable.worst == "low" else typed.high


def _named(variable: Variable, *notes: str) -> tuple[str, ...]:
    return tuple(f"{variable.name}: {note}." for note in notes if note)


def _as_text(raw: object) -> str:
    return "a huge number" if isinstance(raw, int) and raw.bit_length() > 1024 else str(raw)


def _per_cent_hint(variable: Variable, raw: object, value: float) -> str:
    if variable.unit.powers or variable.maximum != 1 or not 1 < value <= 100 or "%" in str(raw):
        return ""
    return f'If you mean per cent, write "{in_full(value)} %" or {in_full(value / 100)}'
