"""The one reader of what a text says about a column's unit and scale.

The text may be a header, a cell in a row or column of units, or a title. Whatever in it looks like
a unit, a factor or a logarithm ends up either as the column's unit or as a reason not to read the
column. Nothing of that kind is passed over.
"""

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache

from ..errors import Error, quoted
from ..files.text import plain
from ..model.values import conversion_for
from ..model.variables import Variable
from ..quantities.conversion import Conversion
from ..quantities.units import PURE, Unit, named, read_unit
from .unit_phrases import UnitPhrase, unit_phrases

_LONGEST = 400
_LOOK_ALIKES = str.maketrans("（）［］％μº˚–∕⁄₀₁₂", "()[]%µ°°-//012")
_START, _END, _GAP = r"(?<![^\W_])", r"(?![^\W_])", r"[\s_.]*"

_BRACKET = re.compile(r"\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)")
_NO_UNIT = re.compile(
    rf"{_START}(?:unit-?less|dimension-?less|no{_GAP}units?|fraction|log{_GAP}units?){_END}", re.I
)
#: Says what is weighed or counted, and not in which unit.
_BASIS = re.compile(
    rf"{_GAP}{_START}(?:a\.?[is]\.?|n/a|(?:per|/){_GAP}site|w/w(?!\s*%)|m/m){_END}", re.I
)
_FIGURE = r"\d+(?:[.,]\d+)?"
_TEMPERATURE = rf"(?:(?:°|(?i:deg(?:rees?)?)|o){_GAP})?(?:[CF]|c|K|(?i:celsius))|℃|°"
_PRESSURE = rf"(?i:[hk]?Pa|atm|m?bar|torr|mm{_GAP}Hg)"
_DURATION = r"(?i:h|hrs?|hours?|d|days?|weeks?)"
_AT = rf"(?P<at>(?:{_START}(?i:at|bei)|@){_GAP})?"
#: The conditions of a test, each with a unit of its kind.
_CONDITIONS = {
    re.compile(rf"{_AT}(?<!\d){_FIGURE}(?:-\d+)?{_GAP}(?:{_TEMPERATURE}){_END}"): "K",
    re.compile(rf"{_AT}(?<![^\W_]){_FIGURE}{_GAP}{_PRESSURE}{_END}"): "Pa",
    re.compile(rf"{_AT}(?<![^\W_])(?<![-^/]){_FIGURE}[\s_-]?{_DURATION}{_END}(?![/-]\w)"): "d",
}
_OTHER_FIGURES = re.compile(
    rf"{_START}(?:(?:at{_GAP})?pH|AF|OECD|TG){_GAP}=?{_GAP}{_FIGURE}|\(0\s*-\s*1\)", re.I
)
_PERCENTILE = re.compile(rf"{_START}[1-9]\d?(?:\.\d+)?\s?%(?:-?ile)?")
_LOGARITHMS = {
    "negative": re.compile(
        rf"(?:^|[\s(\[])-\s?(?i:log|lg)|{_START}(?:(?i:neg(?:ative)?{_GAP}log)"
        rf"|p(?:K[A-Za-z]*|[EIL][CD]\d+|[A-Z]{{4}}){_END})"
    ),
    "natural": re.compile(
        rf"{_START}(?:(?i:ln|log_?e|natural{_GAP}log\w*){_END}|ln(?=[A-Z])|LN(?=K))"
    ),
    "binary": re.compile(r"(?i)log_?2(?!\d)"),
    "decimal": re.compile(
        r"(?i)(?<!ata|ana|dia|hom)(?<!o)(?<!ki)log(?!y|ical|ist|in\b|ue|ged)(?:arithm[a-z]*)?"
        rf"(?:[\s_.(]?10(?!\d))?|{_START}lg(?:10)?(?:{_END}|(?=[KP]))|{_START}logged"
    ),
}
_FACTOR = re.compile(
    rf"(?:{_START}x|[×*]){_GAP}\d[\d.,^-]*|(?<![^\W_x])10\s*(?:\^|\*\*|[⁻⁺⁰¹²³⁴-⁹]|-\d)\S*"
    rf"|(?<=[a-z])x10\S*|(?<![^\W\d_])e[-+]\d+|{_START}1(?:\.0+)?e\d+|\d\s*[x×]{_END}"
    rf"|{_START}(?:thousand|million|billion|hundred|tausend|mio|mrd|tsd|sqrt)(?:th|en)?s?{_END}"
    rf"|{_START}1\s*:\s*[xn]{_END}",
    re.I,
)
#: A power of ten on its own. It is looked for once the units are gone, as `g/100 mL` has one.
_ROUND_FIGURE = re.compile(
    rf"{_START}(?:1(?:[,. ']?0){{2,}}|0[.,]0*1|000s?){_END}|{_START}10{_GAP}(?:\d{_GAP})?§"
)
#: R writes a dot for each sign that it cannot keep, such as % or µ.
_LOST_PER_CENT = re.compile(r"\.{4}$|^X\.\.")
_LOST_PREFIX = re.compile(r"\.{3}(?:g|l|L|mol|m|Pa)\b|\.\.(?:g|mol)\.[lL]$")
_BY_VOLUME = re.compile(rf"{_START}(?:v/v|w/v|m/v|vol|volume){_END}", re.I)
_PERIODS = {"[time]", "[week]", "[month]", "[year]"}
_FILLER_WORDS = frozenset({"in", "as", "of", "the", "value", "values"})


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


def name_key(text: str) -> str:
    """A name, whatever its case, spaces and underscores."""
    return re.sub(r"[\s_()]+", "", plain(text[:_LONGEST])).casefold()


def tidied(text: str) -> str:
    """On one line, with one spelling for each sign."""
    text = plain(text).replace("Âµ", "µ").replace("Î¼", "µ").replace("Â°", "°")
    return " ".join(text.translate(_LOOK_ALIKES).split()).strip('"')


@lru_cache(maxsize=4096)
def read_header(text: str, variable: Variable | None = None) -> HeaderMeaning:
    """With no variable, every unit is a misfit."""
    text = tidied(text)
    if len(text) > _LONGEST:
        return HeaderMeaning(doubt="it is too long to be read", words=(text,))
    rest = _without_name(text, variable)
    meaning = HeaderMeaning(is_named=rest != text, logarithm=_logarithm(text, rest, variable))
    if variable and variable.kind != "number":
        return HeaderMeaning(is_named=meaning.is_named, words=_words(rest))
    rest, units = _take_plain_units(rest, variable)
    rest = _without_conditions(rest, variable)
    doubt = _stated_factor(rest) or _lost_sign(text, rest, variable)
    rest = _FACTOR.sub(" ; ", rest)
    meaning, rest = _take_phrases(replace(meaning, doubt=doubt), rest, units, variable)
    brackets = [match[1] or match[2] or "" for match in _BRACKET.finditer(rest)]
    return replace(
        meaning,
        doubt=meaning.doubt or _left_over(rest, meaning.unit, variable),
        words=_words(rest),
        remark=brackets[-1].strip() if brackets and _words(brackets[-1]) else "",
    )


def fitting(unit: Unit, variable: Variable | None) -> Conversion | None:
    """The conversion to the variable's unit, if there is one."""
    with suppress(Error):
        return conversion_for(variable, unit) if variable else None
    return None


def are_at_odds(one: Unit | None, other: Unit, variable: Variable | None) -> bool:
    """Whether two units would make different values of one figure. ppm and mg/L may not."""
    return one is not None and fitting(one, variable) != fitting(other, variable)


def is_surely_a_unit(text: str) -> bool:
    """Whether it is a unit or a scale and nothing else, and no symbol such as `MW` or `K`."""
    meaning = read_header(text)
    if meaning.words or meaning.is_silent:
        return False
    return bool(meaning.logarithm) or names_unit_or_factor(text)


def names_unit_or_factor(text: str) -> bool:
    """Whether running text surely does, where a figure or a letter may be anything."""
    text = _without_conditions(tidied(text), None)
    return bool(_FACTOR.search(text)) or any(phrase.certain for phrase in unit_phrases(text))


def is_logarithm(variable: Variable) -> bool:
    return bool(_own_logarithms(variable))


def _words(text: str) -> tuple[str, ...]:
    """A raised letter or figure is a footnote's mark."""
    found = re.findall(r"[^\W_]+", re.sub(r"\^\w+|[¹²³⁰⁴-⁹]", "", text).casefold())
    return tuple(word for word in found if word not in _FILLER_WORDS)


def _without_name(text: str, variable: Variable | None) -> str:
    """With a ¤ in place of the name, since one such as `C_bath` or `m` would pass for a unit."""
    names = (variable.name, *variable.aliases) if variable else ()
    for key in sorted(map(name_key, names), key=len, reverse=True):
        match = re.match(r"[\s_().-]*".join(map(re.escape, key)), text, re.I)
        if not match:
            continue
        rest = text[match.end() :]
        # As in VPmmHg. A single letter may be the start of anything.
        starts_unit = len(key) > 1 and any(p.certain and not p.start for p in unit_phrases(rest))
        if starts_unit or not re.match(r"[^\W_¹²³]", rest):
            return "¤" + (rest.removeprefix(")") if "(" in match[0] else rest)
    return text


def _logarithm_in(text: str) -> str:
    return next((kind for kind, pattern in _LOGARITHMS.items() if pattern.search(text)), "")


def _own_logarithms(variable: Variable) -> set[str]:
    kinds = {_logarithm_in(name) for name in (variable.name, *variable.aliases)} - {""}
    if not kinds and re.match(r"(\w+ )?log", variable.about, re.I):
        return {_logarithm_in(variable.about)} - {""}
    return kinds


def _logarithm(text: str, after_name: str, variable: Variable | None) -> str:
    if variable is None:
        return _logarithm_in(text)
    names = {name_key(name) for name in (variable.name, *variable.aliases)}
    words = re.findall(r"[^\W_]+", after_name.casefold())
    is_p_value = any(word[0] == "p" and word[1:] in names and len(word) > 3 for word in words)
    kind = "negative" if is_p_value else _logarithm_in(text)
    return "" if kind in _own_logarithms(variable) else kind


def _take_plain_units(text: str, variable: Variable | None) -> tuple[str, list[Unit]]:
    """Takes out the brackets that hold a fitting unit as it would be typed, or say "none"."""
    units: list[Unit] = []

    def take(bracket: re.Match[str]) -> str:
        with suppress(Error):
            unit = read_unit(bracket[1] or bracket[2] or "")
            if fitting(unit, variable):
                units.append(unit)
                return " "
        return bracket[0]

    text = _BRACKET.sub(take, text)
    text, count = _NO_UNIT.subn(" ", text)
    # In "mass fraction (%)" the word names the quantity.
    if count and fitting(PURE, variable) and not units and not unit_phrases(text):
        units.append(PURE)
    return text, units


def _without_conditions(text: str, variable: Variable | None) -> str:
    for pattern, unit in _CONDITIONS.items():
        # In `VP 25 Pa`, unlike `VP at 25 °C`, the unit is the column's own.
        is_own = fitting(read_unit(unit), variable) and not (unit == "d" and "per" in text)
        for match in reversed(list(pattern.finditer(text))):
            if (match["at"] or not is_own) and not text[: match.start()].endswith("per "):
                text = f"{text[: match.start()]} ; {text[match.end() :]}"
    if variable is None or variable.unit.dimension:
        text = _PERCENTILE.sub(" ; ", text)
    for pattern in _LOGARITHMS["decimal"], _LOGARITHMS["binary"], _OTHER_FIGURES:
        text = pattern.sub(" ; ", text)
    return _BASIS.sub("", text)


def _stated_factor(text: str) -> str:
    factor = _FACTOR.search(text)
    return _factor_doubt(factor[0].strip("()[]")) if factor else ""


def _factor_doubt(factor: str) -> str:
    return f"{quoted(factor)} is a factor, by which the figures may be multiplied or divided"


def _lost_sign(text: str, rest: str, variable: Variable | None) -> str:
    if variable is None:
        return ""
    if _LOST_PREFIX.search(rest) or (_LOST_PER_CENT.search(text) and not variable.unit.dimension):
        return "its dots stand for a sign that was lost, perhaps µ or %"
    return ""


def _take_phrases(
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


def _left_over(text: str, unit: Unit | None, variable: Variable | None) -> str:
    """A doubt about what remains once the units are gone."""
    if figure := _ROUND_FIGURE.search(text):
        return _factor_doubt(figure[0].rstrip("§ _."))
    if unit and unit.powers and not unit.dimension and (basis := _BY_VOLUME.search(text)):
        return f"{quoted(basis[0])} makes it a share by volume"
    if unit and dict(unit.powers).keys() == {"percent"} and re.search(r"(?i)§[\s_.]*of\b", text):
        return "it is a per cent of something that may not be the whole"
    return _glued_unit(text, variable) if unit is None else ""


def _glued_unit(text: str, variable: Variable | None) -> str:
    for word in re.findall(r"[^\W_]+", text):
        for size in range(len(word) - 1, 2, -1):  # As in VAPOURPRESSUREMMHG.
            phrase = next(iter(unit_phrases(word[-size:])), None)
            if phrase and phrase.certain and phrase.end - phrase.start == size:
                conversions = (fitting(unit, variable) for unit in phrase.units)
                if any(each not in (None, Conversion()) for each in conversions):
                    return f"{quoted(word)} may end in a unit"
    return ""
