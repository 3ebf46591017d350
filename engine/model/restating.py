"""Formulas that say the same thing twice, as those between a number and its logarithm do."""

from collections.abc import Container, Sequence

from ..expression.numeric import evaluate
from .formulas import Formula
from .scenario import Model, Rule


def restates(circle: Sequence[Rule], model: Model, within: float = 1e-6) -> bool:
    """Whether going round gives back what went in, as from a number to its logarithm and back."""
    formulas = [rule for rule in circle if isinstance(rule, Formula)]
    if len(formulas) < len(circle):
        return False
    used = dict.fromkeys(name for formula in formulas for name in formula.form.inputs)
    for scale in (1.0, 0.1):
        values = {name: scale * (1.37 + 1 / (i + 2)) for i, name in enumerate(used)}
        start = values.get(circle[0].target, 0.0)
        try:
            for formula in reversed(formulas):
                expr = formula.form.settled(formula.target, model.units)
                values[formula.target] = evaluate(expr, {n: values[n] for n in formula.form.inputs})
        except (ArithmeticError, ValueError):
            continue
        return abs(values[circle[0].target] - start) < within * start
    return False


def restatements(model: Model, name: str, among: Container[str] | None = None) -> list[str]:
    """The variables that say the same as this one in other terms, as its logarithm does.

    Each is the only one of its formula that is `among` those named; or else its only input.
    """
    found = []
    for rule in model.own_rules(name):
        others = [other for other in rule.inputs if among is None or other in among]
        if len(others) == 1:
            back = (each for each in model.own_rules(others[0]) if name in each.inputs)
            if any(restates((rule, each), model) for each in back):
                found += others
    return found


def direction(restatement: Formula, model: Model) -> int:
    """1 if it rises with its only input, -1 if it falls, and 0 if that cannot be told."""
    expr = restatement.form.settled(restatement.target, model.units)
    try:
        low, high = (evaluate(expr, dict.fromkeys(restatement.form.inputs, x)) for x in (0.2, 0.3))
    except (ArithmeticError, ValueError):
        return 0
    return 1 if high > low else -1
