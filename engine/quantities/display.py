"""Numbers as a reader wants to see them."""

from .units import Unit


def rounded(value: float) -> str:
    """Three significant figures; four from 100 up, or when four are exact. Whole digits stay."""
    exact = float(f"{value:.4g}") == float(f"{value:.12g}")
    if 1000 <= abs(value) < 1e7:
        return f"{value:.0f}"
    if exact:
        return in_full(value)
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
