"""Searches the usual slips for those that reproduce a figure which does not follow."""

import math
from collections.abc import Callable, Iterator
from itertools import combinations

from ..model.variables import Variable
from ..quantities.display import rounded
from .replay import Replay
from .trials import agree

_MOST_CAUSES = 3
_MOST_VARIABLES = 40


def possible_causes(replay: Replay, printed: float, fits: Callable[[float], bool]) -> list[str]:
    """`printed` is in the declared unit, and `fits` says whether a value would be printed so."""
    found: dict[str, str] = {}  # Slips that give the same number are one slip in other words.
    for cause, value in _candidates(replay, printed):
        if fits(value) and not agree(value, replay[replay.name]):
            found.setdefault(f"{value:.9g}", f"Possible cause: it follows {cause}.")
    return list(found.values())[:_MOST_CAUSES]


def _candidates(replay: Replay, printed: float) -> Iterator[tuple[str, float]]:
    """Each slip with the result that it gives, the likeliest first."""
    steps, right = replay.steps, replay[replay.name]
    behind = replay.upstream[:_MOST_VARIABLES]
    variables = {name: steps[name].variable for name in behind}

    def entered(name: str, value: float, why: str) -> tuple[str, float]:
        return f"if {name} is {variables[name].show(value)}, {why}", replay.pinned({name: value})

    for name, variable in variables.items():
        for value, why in _mistaken_values(variable, replay[name], steps[name].origin):
            yield entered(name, value, why)
    if printed * right > 0 and (power := round(math.log10(printed / right))):
        yield f"from a slip by a factor of {rounded(10.0**power)}", right * 10.0**power
    for name, variable in variables.items():
        for value, why in _reversed_values(variable, replay[name]):
            yield entered(name, value, why)
    stated = [name for name in behind if steps[name].origin != "computed"]
    for a, b in combinations(stated, 2):
        if variables[a].unit == variables[b].unit:
            yield f"if {b} and {a} are swapped", replay.pinned({a: replay[b], b: replay[a]})
    if right:
        yield "if the ratio is upside down", 1 / right


def _mistaken_values(variable: Variable, value: float, origin: str) -> Iterator[tuple[float, str]]:
    """What may have been entered in place of the value, each with what it is."""
    if not variable.unit.powers and value > 10:
        yield math.log10(value), "its logarithm"
    if origin == "given" and variable.default:
        yield float(variable.default.value), "its default, not the stated value"
    if origin != "computed" and variable.other_default:
        yield float(variable.other_default.value), "as printed elsewhere"


def _reversed_values(variable: Variable, value: float) -> Iterator[tuple[float, str]]:
    """A fraction or a ratio that was taken the wrong way round."""
    if not variable.unit.powers and variable.maximum == 1:
        yield 1 - value, f"that is 1 - {variable.name}"
    elif not variable.unit.powers and value:
        yield 1 / value, "its inverse"
