"""Writes a condition's message, with the values that it quotes."""

import math
from collections.abc import Container

from ..expression.numeric import evaluate
from ..expression.tree import Name, names
from ..model.messages import Quote, written
from ..quantities.display import rounded
from .graph import Condition
from .running.trial import Fault, Trial, anywhere


def worded(condition: Condition, trial: Trial, varying: Container[str] = ()) -> str:
    """A quote stays as it is written if it has no value, or needs one of those `varying`."""

    def figure(quote: Quote) -> str:
        used = names(quote.expr)
        if any(name in varying or not _has_value(trial, name) for name in used):
            return quote.text
        if isinstance(quote.expr, Name) and not quote.like:
            step = trial.graph.steps[quote.expr.name]
            return step.variable.show(trial[step.name], exact=not step.is_calculated)
        try:
            value = evaluate(quote.expr, {name: trial[name] for name in used})
        except (ArithmeticError, ValueError):
            return quote.text
        if not math.isfinite(value):
            return quote.text
        return trial.graph.model.variables[quote.like].show(value) if quote.like else rounded(value)

    return written(condition.parts, figure)


def _has_value(trial: Trial, name: str) -> bool:
    if name not in trial.graph.steps or trial[name] is None:
        return False
    return not anywhere(
        (trial.fault(name) != Fault.NONE) & (trial.fault(name) != Fault.OUT_OF_BOUNDS)
    )
