"""A Python object as the text that a user would type for it."""

from typing import Any

from .units import from_pint


def is_quantity(value: object) -> bool:
    """Whether it is a pint Quantity, of any registry."""
    return hasattr(value, "unit_items") and hasattr(type(value), "magnitude")


def as_text(value: Any) -> str:
    if not is_quantity(value):
        return str(value)
    magnitude, unit = from_pint(value)
    # With no unit after it, a number would be read in the variable's.
    return f"{magnitude} {unit}" if unit.powers else f"{magnitude} kg/kg"
