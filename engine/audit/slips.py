"""Searches the usual slips for those that reproduce a figure which does not follow."""

import math
from collections.abc import Callable, Iterator
from itertools import combinations

from ..quantities.display import rounded
from .probes import agree
from .replay import Replay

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
    steps, right = replay.program.plan.steps, replay[replay.name]
    behind = replay.upstream[:_MOST_VARIABLES]
    stated = [name for name in behind if steps[name].origin != "computed"]

    def entered(name: str, value: float, why: str) -> tuple[str, float]:
        shown = steps[name].variable.show(value)
        return f"if {name} is {shown}, {why}", replay.pinned({name: value})

    for name in behind:
        variable, value = steps[name].variable, replay[name]
        if not variable.unit.powers and value > 10:
            yield entered(name, math.log10(value), "its logarithm")
        if steps[name].origin == "given" and variable.default:
            yield entered(name, float(variable.default.value), "its default, not the stated value")
        if variable.other_default and steps[name].origin != "computed":
            yield entered(name, float(variable.other_default.value), "as printed elsewhere")
    if printed * right > 0 and (power := round(math.log10(printed / right))):
        yield f"from a slip by a factor of {rounded(10.0**power)}", right * 10.0**power
    for name in behind:
        variable, value = steps[name].variable, replay[name]
        if not variable.unit.powers and variable.maximum == 1:
            yield entered(name, 1 - value, f"that is 1 - {name}")
        elif not variable.unit.powers and value:
            yield entered(name, 1 / value, "its inverse")
    for a, b in combinations(stated, 2):
        if steps[a].variable.unit == steps[b].variable.unit:
            yield f"if {b} and {a} are swapped", replay.pinned({a: replay[b], b: replay[a]})
    if right:
        yield "if the ratio is upside down", 1 / right
