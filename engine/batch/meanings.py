"""What the phrases in a header that look like units mean for one variable."""

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction

from ..errors import Error, quoted
from ..model.values import conversion_for
from ..model.variables import Variable
from ..quantities.conversion import Conversion
from ..quantities.units import PURE, Unit, named, read_unit
from .unit_phrases import UnitPhrase, unit_phrases

_PERIODS = {"[time]", "[week]", "[month]", "[year]"}


@dataclass(frozen=True)
class HeaderMeaning:
    """What a text says about the figures of one variable."""

    #: The unit that it states, if the variable can take it.
    unit: Unit | None = None
    #: Why a unit that it states is one of another quantity.
    misfit: str = ""
    #: Why the unit or the scale that it states cannot be told.
    doubt: str = ""
    #: The kind of logarithm that it names, unless the variable is such a logarithm.
    logarithm: str = ""
    #: Whether it begins with the variable's name or an alias.
    is_named: bool = False
    #: What remains without that name, units and the conditions of a test.
    words: tuple[str, ...] = ()
    #: What its last brackets hold, if that is among the `words`. It may be an unknown unit.
    remark: str = ""

    @property
    def is_silent(self) -> bool:
        """Whether the text says nothing of a unit or a scale."""
        return self.unit is None and not (self.misfit or self.doubt or self.logarithm)


def fitting(unit: Unit, variable: Variable | None) -> Conversion | None:
    """The conversion to the variable's unit, if there is one."""
    with suppress(Error):
        return conversion_for(variable, unit) if variable else None
    return None


def are_at_odds(one: Unit | None, other: Unit, variable: Variable | None) -> bool:
    """Whether two units would make different values of one figure. ppm and mg/L may not."""
    return one is not None and fitting(one, variable) != fitting(other, variable)


def take_phrases(
    meaning: HeaderMeaning, text: str, units: list[Unit], variable: Variable | None
) -> tuple[HeaderMeaning, str]:
    """Weighs each phrase that looks like a unit, and leaves a § in place of those that are one."""
    found = [HeaderMeaning(unit) for unit in units]
    # What is certainly a unit comes first: beside it, `(a)` is a footnote.
    for phrase in sorted(unit_phrases(text), key=lambda phrase: not phrase.certain):
        if not phrase.certain and any(each.unit and each.unit.powers for each in found):
            break
        if (weighed := _weigh(phrase, text, variable)) is not None:
            found.append(weighed)
            text = text[: phrase.start] + "§" * (phrase.end - phrase.start) + text[phrase.end :]
    units = [each.unit for each in found if each.unit is not None]
    doubts = (meaning.doubt, *(each.doubt for each in found), _conflict(units, variable))
    misfit = _first(each.misfit for each in found)
    return replace(meaning, unit=next(iter(units), None), misfit=misfit, doubt=_first(doubts)), text


def _first(texts: Iterable[str]) -> str:
    return next(filter(None, texts), "")


def _conflict(units: list[Unit], variable: Variable | None) -> str:
    for other in units[1:]:
        if are_at_odds(other, units[0], variable):
            return f"it states two units, {units[0].label} and {other.label}"
    return ""


def _weigh(phrase: UnitPhrase, text: str, variable: Variable | None) -> HeaderMeaning | None:
    """What one phrase says, or None if it is no unit here."""
    written, before = text[phrase.start : phrase.end], text[: phrase.start]
    if phrase.opening:
        return _weigh_divisor(phrase, written, before, variable)
    stands_alone = bool(re.search(r"(^|[(\[])\s*$", before)) and bool(
        re.match(r"\s*($|[)\]])", text[phrase.end :])
    )
    unit = next((unit for unit in phrase.units if fitting(unit, variable)), None)
    if unit is not None and variable:
        # A small (f) or (k) is as likely a footnote.
        if phrase.certain or (stands_alone and written not in ("f", "k")):
            return HeaderMeaning(unit)
        if stands_alone:
            return _maybe_unit(written)
        return _weigh_letters(unit, written, variable)
    if not (phrase.certain or stands_alone or _is_part_of_unit(phrase, written, variable)):
        return None
    if not phrase.units:
        return _unreadable(written)
    return HeaderMeaning(misfit=_misfit(phrase.units, written, variable))


def _weigh_letters(unit: Unit, written: str, variable: Variable) -> HeaderMeaning | None:
    """Letters that spell a fitting unit, and may be a word or a symbol."""
    if not variable.unit.dimension:  # Such as s_d: any two units of a kind make a pure number.
        return None
    is_temperature = unit.dimension == named("kelvin").dimension
    is_word = written.casefold() in ("in", "min") or (len(written) == 1 and not is_temperature)
    if is_word and fitting(unit, variable) != Conversion():
        return _maybe_unit(written)
    return HeaderMeaning(unit)


def _weigh_divisor(
    phrase: UnitPhrase, written: str, before: str, variable: Variable | None
) -> HeaderMeaning | None:
    """`VP/Pa` is in Pa and `amount per day` may be in kg/d, but `fg/L` is not in litres."""
    follows_name = re.search(r"(^|¤|[A-Za-z]{4}|\b[pT])[\s_)]*$", before)
    for unit in phrase.units if follows_name and variable else ():
        inverse = unit ** -Fraction(1)
        is_period = set(unit.dimension) <= _PERIODS
        if fitting(unit, variable) and phrase.opening == "/" and not is_period:
            return HeaderMeaning(unit)
        if is_period and variable and inverse.dimension == variable.unit.dimension:
            return HeaderMeaning(inverse)
        if is_period and variable and set(inverse.powers) <= set(variable.unit.powers):
            return HeaderMeaning()
    is_denominator = re.search(r"(?i)(l|d|y|a|h|day|week|month|year|yr|annum)$", written)
    if phrase.certain or is_denominator or fitting((*phrase.units, PURE)[0], variable):
        return _unreadable(re.split(r"[(\[;¤]", before)[-1].lstrip(" _")[-20:] + written)
    return None


def _maybe_unit(written: str) -> HeaderMeaning:
    return HeaderMeaning(doubt=f"{quoted(written)} may or may not be its unit")


def _unreadable(written: str) -> HeaderMeaning:
    return HeaderMeaning(doubt=f"{quoted(written)} cannot be read as a unit")


def _is_part_of_unit(phrase: UnitPhrase, written: str, variable: Variable | None) -> bool:
    """`Q_t` and `Q_year` contradict kg/d, though neither is a whole unit. `S_M` may be molar."""
    if variable is None or not variable.unit.dimension or not phrase.units:
        return False
    if written == "M":
        return variable.unit.dimension == read_unit("g/L").dimension
    if (len(written) == 1 and written not in "tgyL") or written.casefold() in ("in", "min"):
        return False
    unit, own = phrase.units[0], [named(name) for name, _ in variable.unit.powers]
    is_same_kind = any(
        unit.dimension == part.dimension or {*unit.dimension, *part.dimension} <= _PERIODS
        for part in own
    )
    return is_same_kind and unit not in own


def _misfit(units: tuple[Unit, ...], written: str, variable: Variable | None) -> str:
    try:
        if variable:
            conversion_for(variable, units[min(1, len(units) - 1)])
    except Error as error:
        return str(error).removesuffix(".")
    return f"{quoted(written)} is a unit"
