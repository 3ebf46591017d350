"""Given values that the other inputs may contradict."""

from collections.abc import Collection, Iterator

from ...model.formulas import Formula
from ...model.restating import restates
from ...model.scenario import Model
from ..steps import upstream
from .resolve import Resolver


def contested(model: Model, resolver: Resolver, given: Collection[str]) -> Iterator[Formula]:
    """The formulas to compare given values with.

    A risk ratio or a verdict is a conclusion, and a logarithm only restates its number. Any other
    given value may be a measurement, which is meant to differ from the estimate.
    """
    for name in given:
        variable = model.variables[name]
        formulas = [rule for rule in model.rules.get(name, ()) if isinstance(rule, Formula)]
        if variable.limit is None and variable.kind != "verdict":
            formulas = [each for each in formulas if _is_restatement(model, each, given)]
        for formula in filter(None, map(resolver.calculable, formulas)):
            if name not in upstream(resolver.steps, formula.inputs):
                yield formula
                break


def _is_restatement(model: Model, formula: Formula, given: Collection[str]) -> bool:
    others = (name for name in formula.form.inputs if name in given)
    back = (rule for name in others for rule in model.rules.get(name, ()))
    return any(formula.target in rule.inputs and restates((formula, rule), model) for rule in back)
