"""Work that is the same for every plan of a model is done once."""

from collections.abc import Callable, Hashable
from functools import wraps
from typing import Concatenate, ParamSpec, TypeVar
from weakref import WeakKeyDictionary

from ..expression.tree import Expr
from ..model.formulas import Formula
from ..model.scenario import Model

P = ParamSpec("P")
T = TypeVar("T")


def per_model(function: Callable[Concatenate[Model, P], T]) -> Callable[Concatenate[Model, P], T]:
    """A cache that lasts as long as the model does. The results must not refer to the model."""
    caches: WeakKeyDictionary[Model, dict[Hashable, T]] = WeakKeyDictionary()

    @wraps(function)
    def cached(model: Model, /, *args: P.args, **named: P.kwargs) -> T:
        cache, key = caches.setdefault(model, {}), (args, *named.items())
        if key not in cache:
            cache[key] = function(model, *args, **named)
        return cache[key]

    return cached


@per_model
def settled(model: Model, formula: Formula) -> Expr:
    """The formula's right side, as arithmetic on bare numbers in the declared units."""
    return formula.form.settled(formula.target, model.units)
