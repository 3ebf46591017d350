"""Reads numbers as people type them, keeping the digits that were written."""

import math
import re
from dataclasses import dataclass
from fractions import Fraction

from ..errors import Error, quoted
from ..files.text import plain
from .units import Unit, read_unit

_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_DIGITS = r"(?:\d+(?:[.,]\d+|[ '’]\d{3}(?!\d))*\.?|[.,]\d+)"
_TEN_TO = r"10\s*(?:(?:\^|\*\*)\s*(?:[({][-+]?\d+[)}]|[-+]?\d+)|[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)(?![.,]?\d)"
_EXPONENT = rf"[eE][-+]?\d+|\s*[xX×*·]\s*(?:{_TEN_TO}|10-\d+)"
_NUMBER = re.compile(rf"([-+]?)(?:({_TEN_TO})|({_DIGITS})({_EXPONENT})?)", re.ASCII)
_QUALIFIER = re.compile(r"(<=|>=|[<>≤≥~≈]|ca\.?|approx\.?|about|circa|up to)\s*", re.IGNORECASE)
_RATIO = re.compile(r"\s*:\s*")
_RANGE = re.compile(r"\s*(%?)\s*(?:-|to|\.\.)\s*(?=[-+.,]?\d)")
_SHARED_POWER = re.compile(r"[1-9][\d.,]*\s*(?:-|to)\s*[\d.,]+\s*[xX×*·]\s*10")
_SIDES = {"<": -1, ">": 1}


@dataclass(frozen=True)
class Figure:
    value: Fraction
    #: Half a unit of the last digit: how far rounding may have moved it.
    slack: Fraction = Fraction(0)


@dataclass(frozen=True)
class Typed:
    """A figure or a range of two, with what stood before and after it."""

    low: Figure
    high: Figure
    unit: Unit | None = None
    qualifier: str = ""
    is_range: bool = False
    is_ratio: bool = False

    @property
    def side(self) -> int:
        """-1 for just below the figure, 1 for just above."""
        return _SIDES.get(self.qualifier, 0)


def read_typed(text: str, decimal_mark: str = "") -> Typed:
    """`decimal_mark` is that of the table which the text comes from; it settles `2,345`."""
    rest = plain(text).replace("–", "-").strip()
    if len(rest) > 200:
        raise Error("this is too long for a value")
    qualifier = ""
    if match := _QUALIFIER.match(rest):
        qualifier, rest = (
            match[1].lower().replace("≤", "<=").replace("≥", ">="),
            rest[match.end() :],
        )
    if _SHARED_POWER.match(rest):
        raise Error("the power of ten could be for one end or both", advice="write it at each end")
    low, is_ratio, rest = _figure_or_ratio(rest, decimal_mark)
    high, span = low, _RANGE.match(rest)
    if span:
        high, _, rest = _figure_or_ratio(rest[span.end() :], decimal_mark)
        if span[1] and rest.strip() != "%":
            raise Error("the two ends of this range have different units")
    rest = rest.strip()
    if rest.startswith("[") and rest.endswith("]"):
        rest = rest[1:-1]
    elif rest == "-" or (re.match(r"[\d.,:]", rest) and not re.match(r"1\s*/", rest)):
        raise Error("this cannot be read as one number")
    if is_ratio and rest:
        raise Error("a ratio takes no unit")
    return Typed(low, high, read_unit(rest) if rest else None, qualifier, bool(span), is_ratio)


def _figure_or_ratio(text: str, decimal_mark: str) -> tuple[Figure, bool, str]:
    figure, rest = _figure(text, decimal_mark)
    colon = _RATIO.match(rest)
    if not colon:
        return figure, False, rest
    under, rest = _figure(rest[colon.end() :], decimal_mark)
    if under.value <= 0:
        raise Error("the second number of a ratio must be above 0")
    ratio = figure.value / under.value
    return _finite(Figure(ratio, abs(ratio) * under.slack / under.value)), True, rest


def _figure(text: str, decimal_mark: str) -> tuple[Figure, str]:
    match = _NUMBER.match(text)
    if not match:
        raise Error("this is not a number")
    sign, bare_power, digits, exponent = match.groups()
    whole, decimals = _split(digits or "1", decimal_mark)
    tail = re.sub(r"^[\sxX×*·]*10|^[eE]", "", bare_power or exponent or "0").translate(_RAISED)
    power = int(re.sub(r"[^-+\d]", "", tail)) - len(decimals)
    if abs(power) > 400:
        raise Error("this number is too large or too small to calculate with")
    step = Fraction(10) ** power
    return _finite(Figure(int(sign + whole + decimals) * step, step / 2)), text[match.end() :]


def _finite(figure: Figure) -> Figure:
    to_float(figure.value)
    return figure


def to_float(value: Fraction) -> float:
    try:
        number = float(value)
    except OverflowError:
        number = math.inf
    if math.isinf(number) or (value and not number):
        raise Error("this number is too large or too small to calculate with")
    return number


def _split(digits: str, decimal_mark: str) -> tuple[str, str]:
    """The digits before and after the decimal mark, without the marks between thousands."""
    marks = re.findall(r"\D", digits)
    if not marks:
        return digits, ""
    last = marks[-1]
    if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", digits):
        if last == "," and not decimal_mark:
            either = f"{digits.replace(',', '')} or {digits.replace(',', '.')}"
            raise Error(f"{digits} is ambiguous", advice=f"write {either}")
        is_decimal = last == (decimal_mark or ".")
    else:
        is_decimal = last in ".," and marks.count(last) == 1
    whole, _, decimals = digits.rpartition(last) if is_decimal else (digits, "", "")
    grouped = re.fullmatch(r"\d*|[1-9]\d{0,2}(\D)\d{3}(?:\1\d{3})*", whole)
    if not grouped or not re.fullmatch(r"\d*", decimals):
        raise Error(f"the marks in {quoted(digits)} are neither a decimal mark nor thousands")
    return re.sub(r"\D", "", whole), decimals
