"""Formulas that say the same thing twice, as those between a number and its logarithm do."""

from collections.abc import Sequence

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
