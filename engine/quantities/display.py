"""Numbers as a reader wants to see them."""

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


def with_unit(number: str, unit: Unit) -> str:
    return f"{number} {unit}".strip()
