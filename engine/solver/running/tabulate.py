"""A tabulated node for many rows: it is asked once for each combination of keys that occurs."""

import math
from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ...expression.arrays import Mask
from ..nodes import Tabulated

Wholes: TypeAlias = NDArray[np.intp]

_MOST_CODES = 1 << 18


def tabulate(node: Tabulated, keys: Sequence[int | Wholes]) -> tuple[Any, Mask]:
    """The values, and the rows that have none. Those hold NaN or false."""
    blank = math.nan if node.type is float else False
    arrays = [key for key in keys if isinstance(key, np.ndarray)]
    if not arrays:
        value = node.at(tuple(map(int, keys)))
        return blank if value is None else value, value is None
    codes, size = _codes(arrays)
    example = np.full(size, -1)
    example[codes] = np.arange(len(codes))
    table, lacking = np.zeros(size, node.type), np.zeros(size, bool)
    for code in np.flatnonzero(example >= 0):
        row = example[code]
        value = node.at(tuple(int(k[row] if isinstance(k, np.ndarray) else k) for k in keys))
        table[code], lacking[code] = blank if value is None else value, value is None
    return table[codes], lacking[codes] if lacking.any() else False


def _codes(keys: Sequence[Wholes]) -> tuple[Wholes, int]:
    """One small number for each row's keys, and a number that is above them all."""
    codes, size = np.zeros(len(keys[0]), np.intp), 1
    for key in keys:
        lowest = int(key.min())
        width = int(key.max()) - lowest + 1
        codes, size = codes * width + (key - lowest), size * width
        if size > _MOST_CODES:
            distinct, codes = np.unique(codes, return_inverse=True)
            size = len(distinct)
    return codes, size
