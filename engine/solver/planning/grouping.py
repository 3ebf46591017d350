"""Lays a model out for one request, once the choices that group its items are known."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...model.flattening import canonical_name
from ...model.messages import mention, phrase
from ...model.names import use_of
from ...model.scenario import Model
from ..missing import Missing, MissingError
from ..steps import Step
from .circles import resolver_with_circles
from .given import Given
from .layout import Layout
from .request import Request


@dataclass(frozen=True)
class LaidOut:
    #: With its lists flat.
    model: Model
    #: The flat names that are wanted, and those that make groups.
    want: tuple[str, ...]
    grouped_by: Sequence[str]
    #: The uses of an assessment in which an item has no group, and why.
    stopped: Mapping[str, Missing]


def laid_out(model: Model, request: Request, given: Given) -> LaidOut:
    want = tuple(canonical_name(model, name) for name in request.want)
    stopped: dict[str, Missing] = {}
    if not any(variable.kind == "list" for variable in model.variables.values()):
        return LaidOut(model, want, [], stopped)
    layout = Layout(model, dict(request.counts))
    groupings = {
        v.per for v in model.variables.values() if v.per and model.variables[v.per].choices
    }
    keys = [name for name in layout.flat_names(*sorted(groupings)) if name not in groupings]
    if groupings:  # Groups follow from choices, which may follow from tables: so lay out twice.
        chosen, stopped = _chosen(layout.flat(), given, keys)
        layout = Layout(model, layout.counts, chosen)
    return LaidOut(layout.flat(), layout.flat_names(*want), keys, stopped)


def _chosen(
    model: Model, given: Given, keys: Sequence[str]
) -> tuple[dict[str, str], dict[str, Missing]]:
    resolver = resolver_with_circles(model, given, tuple(keys), {})
    chosen: dict[str, str] = {}
    stopped: dict[str, Missing] = {}
    for name in keys:
        found = resolver.resolve(name)
        if isinstance(found, Step):
            chosen[name] = found.choice
        elif model.assessment:
            chosen[name] = "?"
            stopped.setdefault(use_of(name), found)
        else:
            what = phrase("{} is missing: {}.", mention(name), found.describe(model))
            raise MissingError(what, {name: found})
    return chosen, stopped
