"""Finds the result to work back from, among the values that were given."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from ..errors import InputError, listing
from ..model.inputs import Inputs
from ..model.scenario import Model
from ..solver import Graph, Solver, require_results


def find_target(solver: Solver, inputs: Inputs, unknown: str) -> str:
    """`inputs` holds a stand-in for the unknown.

    A value that is given on the way from the unknown to the result is an input like any other.
    """

    def graph_for(name: str) -> Graph:
        return solver.graph(without(inputs, name), (name,))

    def follows(name: str) -> bool:
        graph = graph_for(name)
        return name in graph.steps and unknown in graph.upstream(name)

    model, shown = solver.graph(inputs).model, inputs.items.shown
    given = [n for n in inputs.values if n != unknown and model.variables[n].kind != "choice"]
    after = [name for name in given if unknown in model.leading_to(name)]
    if not after:
        raise _no_result(model, unknown, shown)
    results = _last(model, (n for n in after if model.variables[n].status in ("O", "")))
    targets = _last(model, filter(follows, results or after))
    if len(targets) > 1:
        raise InputError(
            f"{listing(map(shown, targets))} all follow from {shown(unknown)}, and one unknown can "
            "meet only one result. Give just one of them.",
            unknown,
        )
    if targets:
        return targets[0]
    result = (results or after)[-1]
    graph = graph_for(result)
    require_results(graph, items=inputs.items)
    between = [shown(name) for name in after if name != result and name in model.leading_to(result)]
    why = f"Leave out {listing(between)}." if between else "--explain shows what it rests on."
    what = f"With these inputs, {shown(result)} does not depend on {shown(unknown)}. {why}"
    raise InputError(what, unknown)


def without(inputs: Inputs, name: str) -> Inputs:
    return replace(
        inputs,
        values={other: value for other, value in inputs.values.items() if other != name},
        sides={other: side for other, side in inputs.sides.items() if other != name},
    )


def _last(model: Model, names: Iterable[str]) -> list[str]:
    """Those that lead to none of the others, unless in a circle."""
    behind = {name: model.leading_to(name) for name in names}
    return [
        name
        for name in behind
        if not any(name in behind[other] and other not in behind[name] for other in behind)
    ]


def _no_result(model: Model, unknown: str, shown: Callable[[str], str]) -> InputError:
    outputs = model.all_outputs
    results = [name for name in outputs if name != unknown and unknown in model.leading_to(name)]
    own = shown(unknown)
    if not results:
        message = f"No output follows from {own}. To calculate it, use --want {own}."
    else:
        message = (
            f"To solve for {own}, give the result that it should lead to as well: "
            f"a value for {listing(map(shown, results), 'or', most=8)}."
        )
    return InputError(message, unknown)
