"""Turns a run with an unknown and a given result into an ordinary run."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ..errors import InputError
from ..model.inputs import Inputs, canonical_name, flatten, read_inputs
from ..model.names import declared_name
from ..model.scenario import Model
from ..model.values import read_value
from ..solver.arrays import broadcast
from ..solver.lacks import Lack, MissingError
from ..solver.outcome import Outcome
from ..solver.solver import Solver
from .answer import Answer, Question
from .curve import Curve, span
from .roots import CLOSED_FORM
from .target import find_target, without


class Solved(Solver):
    """Runs forwards like any solver, and reports one of its inputs as a result."""

    def __init__(
        self, model: Model, unknown: str, target: str, source: str, warnings: tuple[str, ...]
    ) -> None:
        super().__init__(model)
        self.unknown, self.target, self.source, self.warnings = unknown, target, source, warnings

    def __reduce__(self) -> tuple[Any, ...]:
        return Solved, (self.model, self.unknown, self.target, self.source, self.warnings)

    def run(self, raw: Mapping[str, Any], want: tuple[str, ...] = ()) -> Outcome:
        missing: Mapping[str, Lack] = {}
        if not want:
            try:
                usual = super().run(raw).plan
                want, missing = usual.outputs, usual.missing
            except MissingError as error:  # The unknown is a result, even if it is the only one.
                missing = error.lacks
        outcome = super().run(raw, (self.unknown, *want, self.target))
        plan = outcome.plan
        step = replace(plan.steps[self.unknown], origin="computed", source=self.source)
        plan = replace(plan, steps={**plan.steps, self.unknown: step}, missing=missing)
        raised = (*self.warnings, *outcome.raised)
        return replace(outcome, program=replace(outcome.program, plan=plan), raised=raised)


def solve(solver: Solver, raw: Mapping[str, Any], typed: str) -> tuple[Solver, dict[str, Any]]:
    """A solver and inputs for the forward run: the unknown's value in place of the result's."""
    model = solver.model
    if not isinstance(typed, str):
        raise InputError("solve_for takes the name of one variable.")
    unknown = canonical_name(model, typed.strip())
    variable = model.variables[declared_name(unknown)]
    if variable.kind != "number":
        message = f"{unknown} is a {variable.kind}, and only a number can be solved for."
        raise InputError(message, unknown)
    was_given = unknown in read_inputs(model, raw).values
    low, high = span(variable)
    inputs = read_inputs(
        model, _leaving_out(model, raw, unknown) | {unknown: min(max(1.0, low), high)}
    )
    target = find_target(solver, inputs, unknown)
    lenient = Solver(replace(model, checks=tuple(replace(c, fails=False) for c in model.checks)))

    def ask(case: Inputs) -> Question:
        curve = Curve(lenient, without(case, target), unknown, target)
        return Question(curve, solver, case.values[target])

    shape, columns = broadcast(inputs)
    if columns:
        answers = _for_each(ask, inputs, shape, columns)
        value: Any = np.array([answer.value for answer in answers]).reshape(shape)
        source = f"solved from {target}"
    else:
        answers = [ask(inputs).answer()]
        value, source = answers[0].value, f"solved from {ask(inputs).wish} {answers[0].method}"
    warnings = (
        *[f"{unknown} is solved for, so the value given for it was set aside."] * was_given,
        *inputs.warnings,
        *(warning for answer in answers for warning in answer.warnings),
    )
    given = _leaving_out(model, raw, unknown, target) | {unknown: value}
    return Solved(model, unknown, target, source, warnings), given


def _leaving_out(model: Model, raw: Mapping[str, Any], *names: str) -> dict[str, Any]:
    flat = flatten(model, raw)
    return {name: value for name, value, _ in flat if canonical_name(model, name) not in names}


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
            where = ", ".join(map(str, index))
            raise InputError(f"At index {where}: {error}", error.name) from None
    return answers
