""" "What would make this 1?": the inputs to choose from, and the answer for one of them."""

from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Context

from ..errors import Error, quoted
from ..model.display import is_above_limit, is_folded
from ..model.inputs import read_inputs
from ..model.variables import Variable
from ..quantities.display import in_full, with_unit
from ..solver import Traced
from .calculation import PageRun

_DIGITS = 4


@dataclass(frozen=True)
class Solution:
    unknown: Traced
    #: The answer and the present value, as they would be typed.
    text: str
    present: str
    warnings: list[str]


def unknowns(run: PageRun, target: str) -> list[Traced]:
    """The numbers that a result rests on: the user's own first, and the substance's last."""
    if run.outcome is None or target not in run.traced:
        return []
    behind = run.outcome.graph.upstream(target) - {target}

    def is_input(value: Traced) -> bool:
        variable = value.variable
        can_be_set = not value.formula or ("S" in variable.status and not variable.of_substance)
        is_hidden = value.link or is_folded(variable, value.is_given)
        return variable.kind == "number" and can_be_set and not is_hidden

    found = (value for name, value in run.traced.items() if name in behind and is_input(value))
    return sorted(
        found, key=lambda v: (v.variable.of_substance, not v.is_given, "S" not in v.variable.status)
    )


def solution(run: PageRun, target: str, unknown: str) -> Solution:
    from ..inverse.solve import solve  # It loads sympy.

    if unknown not in (value.name for value in unknowns(run, target)):
        raise Error(f"{quoted(target)} does not rest on an input {quoted(unknown)}.")
    ratio, variable = run.traced[target].variable, run.traced[unknown].variable
    if ratio.limit is None:
        raise Error(f"{target} has no limit to bring it to.")
    others = {name: value for name, value in run.given.items() if name != unknown}
    solved = solve(run.solver, others | {target: ratio.limit}, unknown)
    exact = solved.values[unknown]

    def is_safe(figure: float) -> bool:
        try:
            inputs = read_inputs(run.solver.model, others | {unknown: figure})
            return not is_above_limit(ratio, run.solver.evaluate(inputs, (target,))[target])
        except Error:
            return False

    figure = next(filter(is_safe, _roundings(exact)), None)
    text = repr(exact) if figure is None else _typed(variable, figure)
    warnings = [each for each in solved.warnings if each not in run.inputs.warnings]
    now = run.traced[unknown]
    return Solution(now, text, _typed(variable, now.value), warnings)


def _roundings(value: float) -> list[float]:
    """To the nearest first. The user takes the figure over, so it must be on the safe side."""
    directed = (Context(_DIGITS, way).create_decimal(value) for way in (ROUND_FLOOR, ROUND_CEILING))
    return sorted(map(float, directed), key=lambda figure: abs(figure - value))


def _typed(variable: Variable, figure: float) -> str:
    if variable.is_fraction:
        return f"{in_full(figure * 100)} %"
    return with_unit(in_full(figure), variable.unit)
