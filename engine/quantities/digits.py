"""Reads one number as it is written, keeping the precision that its digits show."""

import math
import re
from dataclasses import dataclass
from fractions import Fraction

from ..errors import Error, quoted

_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_MANTISSA = r"(?:\d+(?:[.,]\d+|[ '’]\d{3}(?!\d))*\.?|[.,]\d+)"
_TEN_TO = r"10\s*(?:(?:\^|\*\*)\s*(?:[({][-+]?\d+[)}]|[-+]?\d+)|[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)(?![.,]?\d)"
_EXPONENT = rf"[eE][-+]?\d+|\s*[xX×*·]\s*(?:{_TEN_TO}|10[-+]\d+)"
_NUMBER = re.compile(rf"([-+]?)(?:({_TEN_TO})|({_MANTISSA})({_EXPONENT})?)", re.ASCII)


@dataclass(frozen=True)
class Digits:
    """A number as someone wrote it."""

    value: Fraction
    #: Half a unit of the last digit: how far rounding may have moved it.
    slack: Fraction = Fraction(0)
    has_power_of_ten: bool = False


def starts_with_number(text: str) -> bool:
    return bool(_NUMBER.match(text))


def take_digits(text: str, decimal_mark: str) -> tuple[Digits, str]:
    """The number that the text starts with, and the rest of the text."""
    match = _NUMBER.match(text)
    if not match:
        raise Error("this is not a number")
    sign, bare_power, mantissa, exponent = match.groups()
    whole, decimals = _split(mantissa or "1", decimal_mark)
    tail = re.sub(r"^[\sxX×*·]*10|^[eE]", "", bare_power or exponent or "0").translate(_RAISED)
    power = int(re.sub(r"[^-+\d]", "", tail)) - len(decimals)
    if abs(power) > 400:
        raise Error("this number is too large or too small to calculate with")
    step = Fraction(10) ** power
    value = int(sign + whole + decimals) * step
    to_float(value)
    return Digits(value, step / 2, bool(bare_power or exponent)), text[match.end() :]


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
