"""How far each input moves a scenario's main result, so that the form can put the strongest first.

It is measured once, on the document's examples. The fields then stay in place as the user types.
"""

import math
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import Any

from ..errors import Error
from ..model.inputs import Inputs, read_inputs
from ..model.scenario import Model
from ..model.variables import Variable
from ..solver import Outcome, Solver

#: The influence of an input that the result is in proportion to.
PROPORTIONAL = 4

_MOST_EXAMPLES = 3
_MOST_CHOICES = 5


@lru_cache(maxsize=256)
def influences(model: Model) -> dict[str, float]:
    """For each input, the factor between the highest and lowest result as it alone changes.

    A number is halved and doubled, and a pick-list goes through its choices.
    """
    solver = Solver(model)
    found: dict[str, float] = {}
    for example in [each.inputs for each in model.examples[:_MOST_EXAMPLES]] or [{}]:
        with suppress(Error):
            for name, factor in _factors(solver, read_inputs(model, example)):
                found[name] = max(round(factor, 1), found.get(name, 1))
    return found


def _factors(solver: Solver, inputs: Inputs) -> Iterator[tuple[str, float]]:
    outcome = solver.attempt(inputs)
    result = _main_result(outcome)
    if result is None:
        return
    for name in outcome.graph.upstream(result):
        step = outcome.graph.steps[name]
        if step.variable.kind == "number" and not step.formula:
            others = _nearby(step.variable, outcome[name])
            trials = (outcome.trial.changed({name: value}) for value in others)
            figures = [outcome[result], *(trial.figure(result) for trial in trials)]
            yield step.variable.parts.declared, _factor(figures)
    inputs = _with_fewest_numbers(solver, inputs, result)
    behind = outcome.graph.model.leading_to(result)
    for name, variable in solver.model.variables.items():
        if variable.choices and not variable.per and name in behind:
            choices = list(variable.choices)
            some = choices[:: math.ceil(len(choices) / _MOST_CHOICES)]
            cases = (inputs.values | {name: choice} for choice in some)
            yield name, _factor(_figure(solver, inputs, case, result) for case in cases)


def _main_result(outcome: Outcome) -> str | None:
    """The concentration that a risk ratio is taken of, or else the first output."""
    variables = outcome.graph.model.variables
    compared = (v.compares[0] for v in variables.values() if v.compares)
    names = (name for name in (*compared, *outcome.graph.outputs) if name in outcome)
    return next((name for name in names if variables[name].kind == "number"), None)


def _nearby(variable: Variable, value: float) -> list[float]:
    """A fraction that is 0 is tried at a half."""
    low, high = variable.usual_bounds
    tried = [value / 2, value * 2] if value or variable.maximum != 1 else [0.5]
    return [min(max(each, low), high) for each in tried]


def _with_fewest_numbers(solver: Solver, inputs: Inputs, result: str) -> Inputs:
    """An example often states a figure that a pick-list would give, and so hides its effect."""
    for name in [name for name, value in inputs.values.items() if isinstance(value, float)]:
        rest = {other: value for other, value in inputs.values.items() if other != name}
        if not math.isnan(_figure(solver, inputs, rest, result)):
            inputs = replace(inputs, values=rest)
    return inputs


def _figure(solver: Solver, inputs: Inputs, values: Mapping[str, Any], result: str) -> float:
    with suppress(Error):
        outcome = solver.attempt(replace(inputs, values=dict(values)), (result,))
        if result in outcome:
            return float(outcome[result])
    return math.nan


def _factor(figures: Iterable[float]) -> float:
    positive = [figure for figure in figures if figure > 0]
    return max(positive) / min(positive) if positive else 1
