"""Given values that a variable's bounds allow, and that no real substance or site has."""

import re

import numpy as np
from numpy.typing import NDArray

from ..errors import Error
from ..quantities.conversion import Conversion
from ..quantities.display import in_full
from .variables import Variable

#: What databases write where they have no value: -999, 9999, -99.99 and their like.
_FILLER = re.compile(r"-?99+(\.9+)?")


def check_usual(
    variable: Variable, figures: float | NDArray[np.float64], convert: Conversion
) -> str:
    """Refuses a filler, and gives a warning for any other figure outside the usual range."""
    if variable.usual_minimum is None and variable.usual_maximum is None:
        return ""
    low, high = variable.usual_bounds
    warning = ""
    for figure in _ends(variable, figures):
        value = convert(figure)
        if low <= value <= high or variable.breach(value):
            continue
        if _FILLER.fullmatch(in_full(figure)):
            raise Error(
                f"{in_full(figure)} cannot be real, and is a usual filler for a missing value",
                advice="leave the value out",
            )
        side, end = ("below", low) if value < low else ("above", high)
        warning = (
            f"{variable.show(value, exact=True)} is {side} {variable.show(end, exact=True)}, and "
            "so far outside what is usual. Check the figure and its unit"
        )
    return warning


def _ends(variable: Variable, figures: float | NDArray[np.float64]) -> list[float]:
    """Of an array, only the ends that have a usual limit are looked for."""
    if isinstance(figures, float):
        return [figures]
    ends = []
    if figures.size and variable.usual_minimum is not None:
        ends.append(float(figures.min()))
    if figures.size and variable.usual_maximum is not None:
        ends.append(float(figures.max()))
    return ends
