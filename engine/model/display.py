"""What comes first and what is folded when a model is shown, in a terminal, a sheet or a page."""

from collections.abc import Iterable

from ..expression.arrays import Mask, Numbers
from ..expression.numeric import compare
from .variables import Value, Variable

RATIOS = "Risk ratios"


def grouped(results: Iterable[Variable]) -> dict[str, list[Variable]]:
    """By heading: those with a limit first, then the rest by group. Some may have no heading."""
    results = list(results)
    ratios = [each for each in results if each.limit is not None]
    groups: dict[str, list[Variable]] = {}
    if ratios:
        groups[RATIOS if all(each.limit == 1 for each in ratios) else "With a limit"] = ratios
    for variable in results:
        if variable.limit is None:
            groups.setdefault(variable.group, []).append(variable)
    return groups


def is_above_limit(variable: Variable, value: Value) -> bool:
    return not isinstance(value, str) and bool(above_limit(variable, value))


def above_limit(variable: Variable, values: Numbers) -> Mask:
    """Noise does not count, so that a ratio which was solved to be 1 is not above 1."""
    above: Mask = variable.limit is not None and compare(">", values, variable.limit)
    return above


def is_folded(variable: Variable, is_given: bool = False) -> bool:
    """What a user gave is always in sight."""
    return variable.is_detail and not is_given
