"""The noise of floating point, and rounding to whole numbers that it does not tip.

Each way of rounding is written three times over: for a float, an array and a spreadsheet.
"""

import math
from typing import Any

#: Differences smaller than this, relative to the values, are the noise of floating point.
NOISE = 1e-12
#: Rounding takes the noise of a number as if its size were between these two. What is left of
#: 0.1 + 0.2 - 0.3 is noise though it is all there is, and a large whole number must stay as it is.
_SMALLEST, _LARGEST = 1.0, 1e9


def _leeway(x: float) -> float:
    return NOISE * min(max(abs(x), _SMALLEST), _LARGEST)


def round_down(x: float) -> float:
    return float(math.floor(x + _leeway(x)))


def round_up(x: float) -> float:
    return float(math.ceil(x - _leeway(x)))


def round_to_nearest(x: float) -> float:
    """Halves go away from zero."""
    # Adding 0.5 first would change an odd number too large for a float to hold its half.
    part, whole = math.modf(x)
    if abs(part) + _leeway(x) >= 0.5:
        whole += math.copysign(1, x)
    return whole + 0.0  # Adding 0 turns -0 into 0.


def _array_leeway(x: Any) -> Any:
    import numpy as np

    return NOISE * np.clip(np.abs(x), _SMALLEST, _LARGEST)


def round_array_down(x: Any) -> Any:
    import numpy as np

    return np.floor(x + _array_leeway(x))


def round_array_up(x: Any) -> Any:
    import numpy as np

    return np.ceil(x - _array_leeway(x)) + 0.0


def round_array_to_nearest(x: Any) -> Any:
    import numpy as np

    part, whole = np.modf(x)
    return whole + np.where(np.abs(part) + _array_leeway(x) >= 0.5, np.sign(x), 0.0)


def _cell_leeway(x: str) -> str:
    return f"{NOISE:.0E}*MEDIAN({_SMALLEST:.0f},ABS({x}),{_LARGEST:.0E})"


# Spreadsheet programs disagree about CEILING and FLOOR of a negative number, and agree about INT.
def round_cell_down(x: str) -> str:
    return f"INT({x}+{_cell_leeway(x)})"


def round_cell_up(x: str) -> str:
    return f"-INT({_cell_leeway(x)}-({x}))"


def round_cell_to_nearest(x: str) -> str:
    return f"ROUND({x}+SIGN({x})*{_cell_leeway(x)},0)"
