"""Runs again with one thing changed, to find what a given value or a correction has replaced."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace

from ..errors import Error, one_line
from ..expression.numeric import close
from ..model.evidence import Erratum
from ..model.inputs import Inputs
from ..model.scenario import Model
from ..model.variables import Value
from ..solver import Solver, Step, Traced, trace
from .runs import WrittenRun


@dataclass(frozen=True)
class Replacement:
    given: Traced
    #: What the run would have taken in its place.
    other: Traced


@dataclass(frozen=True)
class Correction:
    erratum: Erratum
    steps: tuple[Step, ...]
    #: The values of the run with the form that did not run. Why there are none, if it fails.
    other: Mapping[str, Traced]
    failure: str


def replacements(run: WrittenRun, shown: Collection[str]) -> list[Replacement]:
    """Each of these values that was given, and has taken the place of a different one."""
    found = []
    for batch in _batches(run, shown):
        other = _plain_defaults(run, batch)
        if len(other) < len(batch):
            other, _ = _run_again(*_without(run, batch.keys()), tuple(batch.values()))
        for name in batch.values():
            if name in other and differ(run.traced[name].value, other[name].value):
                found.append(Replacement(run.traced[name], other[name]))
    order = {name: position for position, name in enumerate(run.traced)}
    return sorted(found, key=lambda each: order[each.given.name])


def corrections(run: WrittenRun) -> Iterator[Correction]:
    """Each slip that the run meets, once for all the instances that have it."""
    alike: dict[tuple[str, str], dict[Erratum, list[Step]]] = {}
    for erratum, steps in run.outcome.graph.errata.items():
        if slipped := [step for step in steps if erratum.slips & step.subjects]:
            alike.setdefault((erratum.owner, erratum.title), {})[erratum] = slipped
    for errata in alike.values():
        model = run.model.switched({slip for erratum in errata for slip in erratum.slips})
        other, failure = _run_again(model, run.inputs, run.outcome.graph.want)
        every = tuple(step for own in errata.values() for step in own)
        yield Correction(next(iter(errata)), every, other, failure)


def differ(one: Value, other: Value) -> bool:
    if isinstance(one, str) or isinstance(other, str):
        return one != other
    return not close(one, other)


def _batches(run: WrittenRun, shown: Collection[str]) -> list[dict[str, str]]:
    """The given values that have a default or a rule, each with the variable that has it.

    That is itself, or for a property of the substance a use's variable. Values that cannot bear on
    each other share a batch: those of one variable in all items, and in all uses of an assessment.
    """
    model, batches = run.model, dict[object, dict[str, str]]()
    for name, value in run.traced.items():
        parts = value.variable.parts
        has_other = value.variable.default or model.own_rules(parts.declared)
        is_linked = parts.declared in model.links and not value.link
        is_property = model.assessment and not parts.instance
        if name in shown and value.is_given and (has_other or is_linked) and not is_property:
            given = value.link or name
            key = (parts.bare.declared, given == name) if model.assessment else parts.declared
            batches.setdefault(key, {}).setdefault(given, name)
    return list(batches.values())


def _plain_defaults(run: WrittenRun, batch: Mapping[str, str]) -> dict[str, Traced]:
    """Those that can only fall back on their default, which takes no run to find."""
    found = {}
    for value in (run.traced[name] for name in batch.values()):
        default = value.variable.default
        if default and not run.model.rules.get(value.variable.parts.declared):
            source = default.ref or default.owner
            found[value.name] = replace(value, value=default.value, origin="default", source=source)
    return found


def _without(run: WrittenRun, names: Collection[str]) -> tuple[Model, Inputs]:
    model, inputs = run.model, run.inputs
    presets = {n: each for n, each in model.presets.values.items() if n not in names}
    return replace(model, presets=replace(model.presets, values=presets)), replace(
        inputs,
        values={name: value for name, value in inputs.values.items() if name not in names},
        sides={name: side for name, side in inputs.sides.items() if name not in names},
        solved=None,
    )


def _run_again(
    model: Model, inputs: Inputs, want: tuple[str, ...]
) -> tuple[dict[str, Traced], str]:
    """Without the checks, which would stop it short of the figure that is to be shown."""
    try:
        return trace(Solver(replace(model, checks=())).attempt(inputs, want)), ""
    except Error as error:
        return {}, one_line(error)
