"""Trial values for variables: seeded, within their bounds, and round enough to check by hand."""

import math
import random
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from ..errors import listing
from ..model.names import declared_name
from ..model.scenario import Model
from ..model.variables import Variable

_SHARES = (0.5, 0.2, 0.9, 0.1, 0.8, 0.25, 0.05, 0.6, 0.75, 0.4)
_SIZES = (2.0, 10.0, 5.0, 100.0, 20.0, 3.0, 50.0, 200.0, 4.0, 1000.0)
_ROUND_TRIALS = 8


def trial_value(variable: Variable, trial: int, span: tuple[float, float] | None = None) -> float:
    """The early trials are round numbers; the later ones range over many orders of magnitude."""
    return _trial_value(variable.name, trial, *(span or variable.bounds))


@lru_cache(maxsize=50_000)
def _trial_value(name: str, trial: int, low: float, high: float) -> float:
    generator = random.Random(f"{name} {trial}")
    is_round = trial < _ROUND_TRIALS
    if high - low < 1e300:
        share = (
            generator.choice(_SHARES)
            if is_round
            else generator.random() ** generator.choice((1, 1, 6))
        )
        value = low + share * (high - low)
    else:
        size = generator.choice(_SIZES) if is_round else 10 ** generator.uniform(-3, 2 + trial % 5)
        value = high - size if high < 1e300 else max(low, 0) + size
    return min(max(float(f"{value:.{2 if is_round else 4}g}"), low), high)


def agree(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=1e-9)


def case_text(variables: Mapping[str, Variable], values: Mapping[str, float | str]) -> str:
    shown = {n: variables[declared_name(n)].show(x, exact=True) for n, x in values.items()}
    return listing(f"{name} = {text}" for name, text in shown.items())


def single_item(model: Model, extra: Sequence[Variable] = ()) -> Model:
    """The model as if each list had one item, so that a sum is just its term."""
    variables = {
        variable.name: replace(variable, per=None) if variable.per else variable
        for variable in (*model.variables.values(), *extra)
        if variable.kind != "list"
    }
    return replace(model, variables=variables)


def without_bounds(model: Model) -> Model:
    variables = {
        name: replace(variable, minimum=None, above=None, maximum=None)
        for name, variable in model.variables.items()
    }
    return replace(model, variables=variables)
