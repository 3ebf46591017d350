"""Checks that each formula pushes its result the way that the roles of its variables demand."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import TypeAlias

from ..errors import Error, listing
from ..expression.numeric import compile_all
from ..expression.tree import Binary, Expr, names, walk
from ..model.formulas import Form, Formula
from ..model.labels import ROLES
from ..model.scenario import Model
from ..model.variables import Variable
from .findings import Checked, Log
from .realistic import realistic_cases
from .trials import case_text, trial_value
from .wording import audited_forms, form_finding

POINTS = 60

#: A smaller change, relative to the result, may be the noise of a difference.
_LEAST_CHANGE = 1e-6
_MORE = {
    "source": "a larger amount or content",
    "release": "a higher release or concentration",
    "reduction": "more removal or dilution",
}

#: Gives the result for these values, or None where the formula has no physical meaning.
_Calculate: TypeAlias = Callable[[Mapping[str, float]], float | None]


@dataclass(frozen=True)
class _WrongWay:
    """A case in which one variable is changed, and the result moves the wrong way."""

    point: Mapping[str, float]
    result: float
    variable: Variable
    new_value: float
    new_result: float


def audit_directions(model: Model, log: Log) -> None:
    if "role" not in model.labels_given:
        return
    for formula in model.formulas:
        role = model.variables[formula.target].role
        if formula.owner == model.id and role in ("release", "reduction"):
            _audit_formula(model, formula, log)


def _audit_formula(model: Model, formula: Formula, log: Log) -> None:
    target = model.variables[formula.target]
    tested, said = False, set()
    for form in audited_forms(formula):
        inputs = (model.variables[name] for name in form.inputs)
        with_roles = [each for each in inputs if each.role and each is not target]
        if not with_roles or _is_remainder(model, target, form):
            continue
        try:
            calculate = _calculator(model, target, form)
        except (Error, ArithmeticError, ValueError):  # Its units are at fault, which is a finding.
            continue
        tested = True
        points = _points(model, form)
        wrong = [w for v in with_roles if (w := _wrong_way(points, calculate, target, v))]
        message = " ".join(_what_is_wrong(target, [each.variable for each in wrong]))
        if wrong and (form.ref, message) not in said:
            said.add((form.ref, message))
            notes = tuple(_counter_examples(model, target, wrong))
            finding = form_finding(model, formula, form, "direction", message, notes=notes)
            log.findings.append(finding)
    if tested:
        log.checked.append(Checked("direction", model.id, formula.id))


def _differences(expr: Expr) -> list[Binary]:
    return [node for node in walk(expr) if isinstance(node, Binary) and node.op == "-"]


def _is_remainder(model: Model, target: Variable, form: Form) -> bool:
    """What is left of an amount rightly falls as the other routes take more of it."""
    return bool(target.unit.powers) and any(
        names(node.left) and any(model.units[name].dimension for name in names(node))
        for node in _differences(form.equation.right)
    )


def _calculator(model: Model, target: Variable, form: Form) -> _Calculate:
    """A fraction that lacks its bounds may exceed 1 here, so `1 - F` must not be negative."""
    right = form.settled(target.name, model.units)
    rests = [node for node in _differences(right) if not names(node.left)]
    compiled = compile_all([right, *rests], {name: i for i, name in enumerate(form.inputs)})

    def calculate(values: Mapping[str, float]) -> float | None:
        slots = [values[name] for name in form.inputs]
        try:
            results = [float(function(slots)) for function in compiled]
        except (ArithmeticError, ValueError):
            return None
        return results[0] if all(0 <= result < math.inf for result in results) else None

    return calculate


def _points(model: Model, form: Form) -> list[dict[str, float]]:
    """The document's own values come first, since they make the best counter-example."""

    def value(variable: Variable, trial: int) -> float:
        if variable.kind == "verdict":
            return trial_value(variable, trial, (0, 1)) > 0.5
        return trial_value(variable, trial)

    variables = [model.variables[name] for name in form.inputs]
    trials = ({v.name: value(v, trial) for v in variables} for trial in range(POINTS + 1))
    return [*realistic_cases(model, form.inputs), *trials]


def _wrong_way(
    points: list[dict[str, float]], calculate: _Calculate, target: Variable, variable: Variable
) -> _WrongWay | None:
    sign = ROLES[target.role] * ROLES[variable.role]
    for position, point in enumerate(points[:-1]):
        old_value, new_value = point[variable.name], points[position + 1][variable.name]
        if position < len(points) - POINTS - 1:  # A realistic case stays near its values.
            new_value = old_value / 2 if variable.breach(old_value * 2) else old_value * 2
        if variable.breach(new_value):
            continue
        result, new_result = calculate(point), calculate(point | {variable.name: new_value})
        if result is None or new_result is None:
            continue
        way = sign if new_value > old_value else -sign
        if (new_result - result) * way < -_LEAST_CHANGE * max(result, new_result):
            return _WrongWay(point, result, variable, new_value, new_result)
    return None


def _what_is_wrong(target: Variable, variables: list[Variable]) -> Iterator[str]:
    for role in dict.fromkeys(variable.role for variable in variables):
        is_along = ROLES[role] == ROLES[target.role]
        does, should = ("falls", "raise") if is_along else ("rises", "lower")
        either = listing((variable.name for variable in variables if variable.role == role), "or")
        yield f"{target.name} {does} when {either} rises, though {_MORE[role]} should {should} it."


def _counter_examples(model: Model, target: Variable, wrong: list[_WrongWay]) -> Iterator[str]:
    cases = {case_text(model.variables, each.point): each for each in wrong}
    for case, first in cases.items():
        changes = listing(
            f"{target.show(each.new_result)} with {each.variable.name} = "
            f"{each.variable.show(each.new_value, exact=True)}"
            for each in wrong
            if each.point == first.point
        )
        result = target.show(first.result)
        yield f"With {case} it gives {result}. All else equal, it gives {changes}."
