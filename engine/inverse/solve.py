"""Turns a run with an unknown and a given result into an ordinary run."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ..errors import InputError
from ..model.flattening import canonical_name, flatten
from ..model.inputs import Inputs, Solved, read_inputs
from ..model.names import declared_name
from ..model.scenario import Model
from ..model.values import read_value
from ..solver import Solver, broadcast
from .answer import Answer, Question
from .curve import Curve, span
from .roots import CLOSED_FORM
from .target import find_target, without


def solve(solver: Solver, raw: Mapping[str, Any], typed: str) -> Inputs:
    """The inputs for the forward run: the unknown's value in place of the result's."""
    model = solver.model
    if not isinstance(typed, str):
        raise InputError("solve_for takes the name of one variable.")
    given = read_inputs(model, raw)
    unknown, shown = (
        canonical_name(model, given.items.by_position(typed.strip())),
        given.items.shown,
    )
    variable = model.variables[declared_name(unknown)]
    if variable.kind != "number":
        message = f"{shown(unknown)} is a {variable.kind}, and only a number can be solved for."
        raise InputError(message, unknown)
    was_given = unknown in given.values
    # The stand-in is a usual value, or reading it would warn of a figure that nobody gave.
    (low, high), (usual_low, usual_high) = span(variable), variable.usual_bounds
    low, high = max(low, usual_low), min(high, usual_high)
    inputs = read_inputs(
        model, _leaving_out(model, raw, unknown) | {unknown: min(max(1.0, low), high)}
    )
    inputs.varied = frozenset({unknown})
    target = find_target(solver, inputs, unknown)
    checks = tuple(replace(check, fails=False) for check in model.checks)
    real, lenient = (Solver(each, whole=True) for each in (model, replace(model, checks=checks)))

    def ask(case: Inputs) -> Question:
        curve = Curve(lenient, without(case, target), unknown, target)
        return Question(curve, real, case.values[target])

    shape, columns = broadcast(inputs)
    if columns:
        answers = _for_each(ask, inputs, shape, columns)
        value: Any = np.array([answer.value for answer in answers]).reshape(shape)
        source = f"solved from {shown(target)}"
    else:
        answers = [ask(inputs).answer()]
        value, source = (
            answers[0].value,
            f"solved from {ask(inputs).requirement} {answers[0].method}",
        )
    warnings = [*inputs.warnings, *(warning for answer in answers for warning in answer.warnings)]
    if was_given:
        warnings.insert(
            0, f"{shown(unknown)} is solved for, so the value given for it was set aside."
        )
    forward = without(inputs, target)
    solved = Solved(unknown, target, source)
    return replace(
        forward, values=forward.values | {unknown: value}, warnings=warnings, solved=solved
    )


def _leaving_out(model: Model, raw: Mapping[str, Any], unknown: str) -> dict[str, Any]:
    flat = flatten(model, raw)
    return {name: value for name, value, _ in flat if canonical_name(model, name) != unknown}


def _for_each(
    ask: Callable[[Inputs], Question],
    inputs: Inputs,
    shape: tuple[int, ...],
    columns: Mapping[str, Any],
) -> list[Answer]:
    answers: list[Answer] = []
    for row, index in enumerate(np.ndindex(shape)):
        values = {name: float(column[row]) for name, column in columns.items()}
        question = ask(replace(inputs, values=inputs.values | values))
        try:
            for name, value in values.items():
                read_value(question.curve.variable(name), value)
            # If algebra failed once, it may use up its time limit on every element.
            answers.append(question.answer(not answers or answers[0].method == CLOSED_FORM))
        except InputError as error:
            where = f"At index {', '.join(map(str, index))}"
            raise InputError(str(error), error.variable, where=where) from None
    return answers
