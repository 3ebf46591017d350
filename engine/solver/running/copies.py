"""Keeps a run's arrays safe from what their owner does with them afterwards."""

from collections.abc import Mapping

import numpy as np

from ...expression.arrays import Floats


def own_copies(arrays: Mapping[str, Floats]) -> dict[str, Floats]:
    """Copies only the arrays that can change, since a copy takes half as long as a short run."""
    arrays = {name: array for name, array in arrays.items() if not _is_frozen(array)}
    if not arrays:
        return {}
    # In one allocation, which the C library keeps for the next run and need not map again.
    whole = np.concatenate([array.reshape(-1) for array in arrays.values()])
    parts = np.split(whole, np.cumsum([array.size for array in arrays.values()])[:-1])
    return {n: part.reshape(x.shape) for (n, x), part in zip(arrays.items(), parts, strict=True)}


def _is_frozen(array: object) -> bool:
    """A read-only view, such as pandas gives, still changes with the array that it is a view of."""
    if not isinstance(array, np.ndarray) or array.flags.writeable:
        return False
    return array.base is None or _is_frozen(array.base)
