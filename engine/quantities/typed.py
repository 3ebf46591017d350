"""Reads a value as it is typed or printed: a figure, ratio or range, with its unit."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from ..errors import Error, quoted
from ..files.text import plain
from .asides import Aside, split_asides
from .digits import Digits, starts_with_number, take_digits, to_float
from .units import Unit, read_unit

UPPER_LIMITS = ("<", "<=", "up to")
LOWER_LIMITS = (">", ">=")

_SPELLINGS = {
    "<": ("<", "less than", "below"),
    "<=": ("<=", "< =", "=<", "at most", "max", "max.", "maximum"),
    "up to": ("up to",),
    ">": (">", "greater than", "more than", "above"),
    ">=": (">=", "> =", "=>", "at least", "min", "min.", "minimum"),
    "about": ("about", "~", "≈", "ca", "ca.", "circa", "approx", "approx.", "approximately"),
}
_QUALIFIERS = {text: meaning for meaning, texts in _SPELLINGS.items() for text in texts}
_ANY_QUALIFIER = "|".join(map(re.escape, sorted(_QUALIFIERS, key=len, reverse=True)))
_QUALIFIER = re.compile(rf"({_ANY_QUALIFIER})\s*", re.IGNORECASE | re.ASCII)

_SIGNS = str.maketrans(
    dict.fromkeys("–—－", "-")
    | dict.fromkeys("≤≦⩽", "<=")
    | dict.fromkeys("≥≧⩾", ">=")
    | dict.fromkeys("～〜", "~")
    | {"＜": "<", "＞": ">", "％": "%", "…": ".."}
)
#: Other ways to write a limit, a tolerance or a condition, and the plain way.
_REWRITES = (
    (re.compile(r"\+ ?/ ?-|\+-"), "±"),
    (re.compile(r"\((±[^()]*)\)"), r"\1"),  # 2.5 (± 0.3) mg/L
    (re.compile(r"^\(([^()]*±[^()]*)\)"), r"\1"),  # (2.5 ± 0.3) mg/L
    (re.compile(r"^([\d.,]+ ?%?) ?<(=?) ?(?:[xXcC]|[cC]onc\.?) ?(?=<)"), r">\2\1 - "),  # 1 < C < 3
    (re.compile(r"^([\d.,]+) ?(?:\+ ?%|% ?\+|% min\.?|% or more)$"), r">=\1 %"),  # 99+ %
    (re.compile(r"^([\d.,]+) ?% (?:max\.?|or less)$"), r"<=\1 %"),
    (re.compile(r"(?<=m[lL] )(?:of )?(?:water|H2O)\b"), "in water"),  # g/100 mL water
)
_RATIO = re.compile(r"\s*:\s*")
_FRACTION = re.compile(r"\s*/\s*(?=\d)")
#: From the end of a range's first figure to the start of its second.
_RANGE = re.compile(
    r"\s*(?P<unit>.*?)\s*(?:(?:-|to|\.\.\.?|~)\s*|(?:,|and)?\s*(?=<))"
    rf"(?=(?:(?i:{_ANY_QUALIFIER})\s*)?[-+.,]?\d)"
)
_SHARED_POWER = re.compile(r"[1-9][\d.,]*\s*(?:-|to|~|<)[\s<=]*[\d.,]+\s*[xX×*·]\s*10")
_OTHER_BASIS = re.compile(
    r"\b(?:as [\w-]+|lipid\b|(?i:o\.?c\b\.?)$)"
    r"|(?<=g )(?:[A-Z][a-z]?\d?)+(?= ?/)"
)
_SECOND_VALUE = re.compile(r"(?:[(\[;=]|, | (?:or|and|to|-) )\s*[-<>=~]*\s*\d")


@dataclass(frozen=True)
class Typed:
    """A figure or a range of two, with what stood before and after it."""

    low: Digits
    high: Digits
    unit: Unit | None = None
    #: Before the first figure: one of the limits, "about" or nothing.
    qualifier: str = ""
    #: Before the last figure, which is the same one unless this is a range.
    high_qualifier: str = ""
    is_range: bool = False
    is_ratio: bool = False
    #: A figure is written like 2/3. Unlike a ratio, that is a number like any other, in any unit.
    has_fraction: bool = False
    asides: tuple[Aside, ...] = ()
    #: The unit stood after a tolerance, as in `2.5 ± 0.3 %`.
    unit_follows_tolerance: bool = False


@lru_cache(maxsize=4096)  # Scenario files repeat a few figures, such as 0 and 1, very often.
def read_typed(text: str, decimal_mark: str = "") -> Typed:
    """`decimal_mark` is that of the table which the text comes from; it settles `2,345`."""
    if len(text.strip()) > 200:
        raise Error("this is too long for a value")
    text = " ".join(plain(text).translate(_SIGNS).split())
    for pattern, plain_form in _REWRITES:
        text = pattern.sub(plain_form, text)
    text, asides = split_asides(text)
    value, sign, tolerance = text.partition("±")
    typed = replace(_figure_or_range(value.strip(), decimal_mark), asides=asides)
    return _with_tolerance(typed, tolerance.strip(), decimal_mark) if sign else typed


def _figure_or_range(text: str, decimal_mark: str) -> Typed:
    qualifier, rest = _take_qualifier(text)
    if _SHARED_POWER.match(rest):
        raise Error("the power of ten could be for one end or both", advice="write it at each end")
    low, sign, rest = _take_figure(rest, decimal_mark)
    typed = Typed(
        low, low, None, qualifier, qualifier, is_ratio=sign == ":", has_fraction=sign == "/"
    )
    if second_end := _second_end(rest):
        high_qualifier, rest = _take_qualifier(second_end)
        high, sign, rest = _take_figure(rest, decimal_mark)
        typed = replace(typed, high=high, high_qualifier=high_qualifier, is_range=True)
        typed = replace(typed, has_fraction=typed.has_fraction or sign == "/")
    if typed.is_ratio and rest.strip():
        raise Error("a ratio takes no unit")
    return replace(typed, unit=_unit(rest))


def _second_end(rest: str) -> str:
    """Of what follows a figure, the part from a range's second figure on, if it is a range."""
    for span in _RANGE.finditer(rest):
        second_end, first_unit = rest[span.end() :], rest[: span.end("unit")].strip()
        unit_is_repeated = rf"[-+\d.,<>=eE\s]+{re.escape(first_unit)}"
        if not first_unit or re.fullmatch(unit_is_repeated, _take_qualifier(second_end)[1]):
            return second_end
        if first_unit == "%":
            if "%" in second_end:  # As in 1 % - 5 % w/w
                return second_end
            raise Error("the two ends of this range have different units")
    return ""  # The hyphen of kg d-1 starts a power.


def _take_qualifier(text: str) -> tuple[str, str]:
    match = _QUALIFIER.match(text)
    return (_QUALIFIERS[match[1].lower()], text[match.end() :]) if match else ("", text)


def _take_figure(text: str, decimal_mark: str) -> tuple[Digits, str, str]:
    """The figure, its sign if it is a ratio (:) or a fraction (/), and the rest of the text."""
    figure, rest = take_digits(text, decimal_mark)
    divider = _RATIO.match(rest) or _FRACTION.match(rest)
    if not divider:
        return figure, "", rest
    sign = divider[0].strip()
    under, rest = take_digits(rest[divider.end() :], decimal_mark)
    if under.value <= 0:
        kind = "ratio" if sign == ":" else "fraction"
        raise Error(f"the second number of a {kind} must be above 0")
    quotient = figure.value / under.value
    to_float(quotient)
    if sign == "/":
        return Digits(quotient), sign, rest
    return Digits(quotient, abs(quotient) * under.slack / under.value), sign, rest


def _with_tolerance(typed: Typed, text: str, decimal_mark: str) -> Typed:
    if not starts_with_number(text) or typed.is_ratio:
        raise Error("± must stand between a figure and its tolerance")
    tolerance, rest = take_digits(text, decimal_mark)
    if tolerance.has_power_of_ten and not typed.high.has_power_of_ten:
        raise Error(
            "the power of ten could be for the tolerance or for both", advice="write it at each"
        )
    unit = _unit(rest)
    typed = replace(typed, asides=(Aside(f"± {' '.join(text.split())}"), *typed.asides))
    if typed.unit is None:
        if unit == read_unit("%") and tolerance.value >= typed.high.value:
            raise Error(
                "the % could be for the tolerance or for both", advice="leave the tolerance out"
            )
        return replace(typed, unit=unit, unit_follows_tolerance=unit is not None)
    if unit is not None and unit != read_unit("%") and unit.dimension != typed.unit.dimension:
        raise Error("the figure and its tolerance have different units")
    return typed


def _unit(text: str) -> Unit | None:
    """The unit in what follows the last figure."""
    text = text.strip()
    if text.startswith("[") and text.endswith("]"):
        return read_unit(text[1:-1]) if text[1:-1] else None
    if text == "-" or (re.match(r"[\d.,:]", text) and not re.match(r"1\s*/", text)):
        raise Error("this cannot be read as one number")
    try:
        return read_unit(text) if text else None
    except Error:
        _refuse_other_meanings(text)
        raise


def _refuse_other_meanings(text: str) -> None:
    """Names the cause, where a unit cannot be read since more than a unit stands there."""
    if basis := _OTHER_BASIS.search(text):
        raise Error(
            f"{quoted(basis[0])} states what the figure is counted as or per, and may change its "
            "meaning",
            advice="If that is the basis of this input, leave it out; if not, convert the figure",
        )
    if _SECOND_VALUE.search(text):
        raise Error("this holds a second value", advice="give the one figure to calculate with")


def is_distribution(value: object) -> bool:
    """Whether it is meant as one: no number starts with a word and a bracket."""
    return isinstance(value, str) and bool(re.match(r"\s*[a-z][a-z _-]*\(", plain(value), re.I))
