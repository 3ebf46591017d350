"""Searches the variables' bounds for a case in which a stated property fails."""

import random
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ..errors import Error, one_line
from ..expression.numeric import compile_all
from ..expression.text import as_text
from ..model.evidence import Property
from ..model.inputs import Inputs, read_inputs
from ..model.scenario import Model
from ..model.variables import Variable
from ..quantities.dimensions import Mismatch, check_test
from ..quantities.settle import settle
from ..solver import Solver
from .findings import Checked, Finding, FindingKind, Log
from .realistic import realistic_cases
from .trials import agree, case_text, single_item, trial_value, without_bounds

TRIALS = 200


def audit_properties(model: Model, log: Log) -> None:
    for stated in model.properties:
        base = Finding("property", stated.id, model.id, stated.ref, stated.place, "")
        claim = _claim(stated)
        try:
            count, failure = _search(model, stated)
        except Error as error:
            kind: FindingKind = "dimension" if isinstance(error, Mismatch) else "property"
            count, failure = 0, f"It cannot be tested: {one_line(error)}"
            base = replace(base, kind=kind)
        if failure:
            form = " as printed" if stated.as_printed else ""
            message = f"It does not hold{form} that {claim}. {failure}"
            notes = (stated.about,) if stated.about else ()
            finding = replace(base, message=message, notes=notes, runs=not stated.as_printed)
            log.findings.append(replace(finding, facts=(claim, *_tested_equations(model, stated))))
        outcome = "refuted" if failure else f"no counter-example in {count} cases"
        log.checked.append(Checked("property", model.id, stated.id, outcome, (claim,)))


def _claim(stated: Property) -> str:
    if stated.holds:
        return as_text(stated.holds)
    never = "falls" if stated.direction > 0 else "rises"
    return f"{stated.result} never {never} as {stated.driver} rises"


def _tested_equations(model: Model, stated: Property) -> list[str]:
    """Those of the property's own file that lead to what it tests."""
    behind = model.leading_to(*stated.tested)
    formulas = model.as_printed(stated.as_printed).formulas
    return sorted(
        f.form.equation.text for f in formulas if f.owner == model.id and f.target in behind
    )


def _varied_value(variable: Variable, trial: int, span: tuple[float, float] | None) -> Any:
    generator = random.Random(f"{variable.name} edge {trial}")
    if variable.choices:
        return generator.choice(list(variable.choices))
    edges = [edge for edge in span or (variable.minimum, variable.maximum) if edge is not None]
    if edges and trial > TRIALS // 2 and generator.random() < 0.4:
        return generator.choice(edges)
    return trial_value(variable, trial, span)


def _search(model: Model, stated: Property) -> tuple[int, str]:
    """How many cases could be calculated, and the first in which the property fails."""
    test = _PropertyTest(model, stated)
    count, refusal = 0, Error()
    for trial, case in test.cases():
        try:
            if failure := test.failure(trial, case):
                return count, failure
            count += 1
        except Error as error:
            refusal = error
        except (ArithmeticError, ValueError):
            refusal = Error("its condition has no value.")
    if not count:
        raise refusal
    return count, ""


class _PropertyTest:
    """Tries one property on the values of a trial."""

    def __init__(self, model: Model, stated: Property) -> None:
        if not any(isinstance(value, list) for value in stated.inputs.values()):
            model = single_item(model)
        model = model.as_printed(stated.as_printed)
        self._model, self._stated = model, stated
        self._variables = model.variables
        self._fixed = read_inputs(model, stated.inputs)
        # A result that leaves its bounds is what a property may be looking for.
        self._solver = Solver(without_bounds(model), whole=True)
        if stated.holds:
            check_test(stated.holds, model.units)
            slots = {name: slot for slot, name in enumerate(stated.tested)}
            self._holds = compile_all([settle(stated.holds, model.units)], slots)[0]
        self.varied = {stated.driver: None, **stated.vary} if stated.driver else stated.vary

    def cases(self) -> Iterator[tuple[int, dict[str, Any]]]:
        """The document's own values first, where they lie in the ranges, each with its trial."""
        numbers = [name for name in self.varied if not self._variables[name].choices]
        for turn, realistic in enumerate(realistic_cases(self._model, numbers) if numbers else ()):
            fitting = {n: x for n, x in realistic.items() if _within(x, self.varied[n])}
            yield turn % 8, self._trial(turn % 8) | fitting
        for trial in range(TRIALS if self.varied else 1):
            yield trial, self._trial(trial)

    def _trial(self, trial: int) -> dict[str, Any]:
        return {name: self._value(name, trial) for name in self.varied}

    def failure(self, trial: int, case: dict[str, Any]) -> str:
        """The counter-example in words, or nothing if the property holds in this case."""
        if self._stated.holds:
            return self._condition_failure(case)
        # The early trials are round numbers, and so is the next one that each is paired with.
        other_trial = trial + 1 if trial <= 8 else trial + TRIALS + 1
        driver = self._stated.driver
        low, high = sorted((case.pop(driver), self._value(driver, other_trial)))
        return self._trend_failure(case, low, high)

    def _condition_failure(self, case: dict[str, Any]) -> str:
        found = self._run(case)
        if self._holds(list(found.values())):
            return ""
        results = {name: value for name, value in found.items() if name not in case}
        return f"With {self._text(case) or 'its inputs'}: {self._text(results)}."

    def _trend_failure(self, case: dict[str, Any], low: float, high: float) -> str:
        driver, result = self._stated.driver, self._stated.result
        before, after = (self._run(case | {driver: x})[result] for x in (low, high))
        is_wrong_way = (after - before) * self._stated.direction < 0
        if not is_wrong_way or agree(before, after):
            return ""
        first = f"{self._text({driver: low})} gives {self._text({result: before})}"
        second = f"{self._text({driver: high})} gives {self._text({result: after})}"
        others = f"With {self._text(case)}: " if case else ""
        return f"{others}{first}, and {second}."

    def _value(self, name: str, trial: int) -> Any:
        return _varied_value(self._variables[name], trial, self.varied[name])

    def _run(self, case: dict[str, Any]) -> dict[str, Any]:
        fixed, wanted = self._fixed, self._stated.tested
        inputs = Inputs(fixed.values | case, fixed.sides, fixed.counts)
        outcome = self._solver.attempt(inputs, wanted)
        if missing := [name for name in wanted if name not in outcome]:
            why = outcome.missing.get(missing[0], "it is per item")
            raise Error(f"{missing[0]} is missing: {why}.")
        return {name: outcome[name] for name in wanted}

    def _text(self, values: dict[str, Any]) -> str:
        return case_text(self._variables, {n: _short(value) for n, value in values.items()})


def _within(value: float, span: tuple[float, float] | None) -> bool:
    return span is None or span[0] <= value <= span[1]


def _short(value: Any) -> Any:
    return float(f"{value:.4g}") if isinstance(value, float) else value
