"""The one reader of what a text says about a column's unit and scale.

The text may be a header, a cell in a row or column of units, or a title. Whatever in it looks like
a unit, a factor or a logarithm ends up either as the column's unit or as a reason not to read the
column. Nothing of that kind is passed over.
"""

import re
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from ..errors import Error, quoted
from ..files.text import plain
from ..model.variables import Variable
from ..quantities.bases import split_basis
from ..quantities.conversion import Conversion, Inconvertible, check_basis
from ..quantities.units import PURE, SITE, Unit, read_unit
from .logarithms import foreign_logarithm, without_logarithms
from .meanings import HeaderMeaning, fitting, take_phrases
from .unit_phrases import unit_phrases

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
#: Without it, kg/site-day and kg/site/day are kg/day.
_PER_SITE = re.compile(rf"(?<=/)sites?-(?=[a-z])|/sites?(?!-){_END}", re.I)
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
_FILLER_WORDS = frozenset({"in", "as", "of", "the", "value", "values"})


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
    meaning = HeaderMeaning(
        is_named=rest != text, logarithm=foreign_logarithm(text, rest, variable)
    )
    if variable and variable.kind != "number":
        return HeaderMeaning(is_named=meaning.is_named, words=_words(rest))
    rest, other_basis = _take_basis(rest, variable)
    rest, units = _take_plain_units(rest, variable)
    rest = _without_conditions(rest, variable)
    doubt = other_basis or _stated_factor(rest) or _lost_sign(text, rest, variable)
    rest = _FACTOR.sub(" ; ", rest)
    meaning, rest = take_phrases(replace(meaning, doubt=doubt), rest, units, variable)
    brackets = [match[1] or match[2] or "" for match in _BRACKET.finditer(rest)]
    return replace(
        meaning,
        doubt=meaning.doubt or _left_over(rest, meaning.unit, variable),
        words=_words(rest),
        remark=brackets[-1].strip() if brackets and _words(brackets[-1]) else "",
    )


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


def _take_basis(text: str, variable: Variable | None) -> tuple[str, str]:
    """The text without its wet or dry weight, and why that is not the variable's."""
    rest, basis = split_basis(text)
    if variable is None:  # In "dry weight (kg)" the words name a quantity.
        return (rest if basis and _is_unit(text) else text), ""
    if not variable.unit.basis:
        return text, ""
    try:
        check_basis(basis, variable.unit)
    except Inconvertible as error:
        return rest, error.summary
    return rest, ""


def _is_unit(text: str) -> bool:
    with suppress(Error):
        return bool(read_unit(text.strip("[]")).powers)
    return False


def _take_plain_units(text: str, variable: Variable | None) -> tuple[str, list[Unit]]:
    """Takes out the brackets that hold a fitting unit as it would be typed, or say "none"."""
    units: list[Unit] = []

    def take(bracket: re.Match[str]) -> str:
        with suppress(Error):
            written = bracket[1] or bracket[2] or ""
            unit = read_unit(written)
            # "(site)" and "(per site)" say whose figures they are, and not that they are fractions.
            is_site = not unit.powers and SITE.search(written)
            if (convert := fitting(unit, variable)) and not (is_site and convert.factor != 1):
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
    text = _OTHER_FIGURES.sub(" ; ", without_logarithms(text))
    return _BASIS.sub("", _PER_SITE.sub("", text))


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


def _left_over(text: str, unit: Unit | None, variable: Variable | None) -> str:
    """A doubt about what remains once the units are gone."""
    if figure := _ROUND_FIGURE.search(text):
        return _factor_doubt(figure[0].rstrip("§ _."))
    is_share = unit and unit.powers and not (unit.dimension or unit.is_by_volume)
    if is_share and (basis := _BY_VOLUME.search(text)):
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
