"""Writes a condition's message, with the values that it quotes."""

import math
from collections.abc import Container
from typing import Any

import numpy as np

from ..expression.numeric import evaluate
from ..expression.tree import Name, names
from ..model.messages import Quote, written
from ..model.names import ItemNames
from ..quantities.display import rounded
from .graph import Condition
from .running.trial import Fault, Trial, anywhere


def worded(
    condition: Condition, trial: Trial, items: ItemNames, varying: Container[str] = ()
) -> str:
    """A quote stays as it is written if it has no value, or needs one of those `varying`."""

    def figure(quote: Quote) -> str:
        values = {n: None if n in varying else _one_value(trial, n) for n in names(quote.expr)}
        known = {name: value for name, value in values.items() if value is not None}
        if len(known) < len(values):
            return quote.text
        if isinstance(quote.expr, Name) and not quote.like:
            step = trial.graph.steps[quote.expr.name]
            return step.variable.show(known[step.name], exact=not step.is_calculated)
        try:
            value = evaluate(quote.expr, known)
        except (ArithmeticError, ValueError):
            return quote.text
        if not math.isfinite(value):
            return quote.text
        return trial.graph.model.variables[quote.like].show(value) if quote.like else rounded(value)

    parts = (items.worded(part) if isinstance(part, str) else part for part in condition.parts)
    return written(tuple(parts), figure)


def _one_value(trial: Trial, name: str) -> Any:
    """The value that a variable has in every row, or None."""
    if name not in trial.graph.steps:
        return None
    fault, value = trial.fault(name), trial[name]
    if anywhere((fault != Fault.NONE) & (fault != Fault.OUT_OF_BOUNDS)):
        return None
    if not isinstance(value, np.ndarray):
        return value
    return value.item(0) if value.size and (value == value.item(0)).all() else None
