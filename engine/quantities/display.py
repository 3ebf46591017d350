"""Numbers as a reader wants to see them."""

from collections.abc import Sequence
from itertools import chain

from ..expression.numeric import close
from .units import Unit


def rounded(value: float) -> str:
    """Three significant figures, four from 100 up, and one more if that makes it exact."""
    large = 1000 <= abs(value) < 1e7
    if float(f"{value:.{5 if large else 4}g}") == float(f"{value:.12g}"):
        return in_full(value)
    if large:
        return f"{value:.0f}"
    mantissa, _, exponent = f"{value:#.{4 if abs(value) >= 100 else 3}g}".partition("e")
    return mantissa.rstrip(".") + (f"e{int(exponent)}" if exponent else "")


def in_full(value: float) -> str:
    """All the digits of a value that someone stated, without floating-point noise."""
    digits = 12 if float(f"{value:.12g}") == float(f"{value:.9g}") else 6
    text = f"{value + 0.0:.{digits}g}" if abs(value) < 1e7 else f"{value:.{digits - 1}e}"
    mantissa, _, exponent = text.partition("e")
    return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}" if exponent else mantissa


def beside(figure: str, value: float, limits: Sequence[float]) -> str:
    """The value's figure, with more digits if rounding has put it on or across a limit."""

    def side(number: float, limit: float) -> int:
        return 0 if close(limit, number) else 1 if number > limit else -1

    if not close(float(in_full(value)), value):
        # No short figure lies on a calculated limit that the value equals.
        limits = [limit for limit in limits if not close(limit, value)]
    longer = (repr(float(f"{value:.{digits}g}")).removesuffix(".0") for digits in range(4, 16))
    for text in chain([figure], longer):
        if all(side(float(text), limit) == side(value, limit) for limit in limits):
            return text
    return figure


def with_unit(number: str, unit: Unit) -> str:
    return f"{number} {unit}".strip()
