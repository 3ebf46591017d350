"""A plan: the steps of a run in order, which depend only on what was given and not on its size."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ...errors import InputError, did_you_mean
from ...expression.tree import names
from ...model.collector import collector_paused
from ...model.evidence import Erratum
from ...model.formulas import Check
from ...model.inputs import Inputs, canonical_name
from ...model.printed_forms import printed_form_fault
from ...model.scenario import Model
from ..missing import Missing, MissingError
from ..steps import Step, upstream
from .layout import Layout
from .resolve import Resolver


@dataclass(frozen=True)
class Request:
    """All that a plan depends on, and so the key that it is cached under."""

    #: Each name given, with its choice if it is one.
    given: tuple[tuple[str, str], ...]
    want: tuple[str, ...] = ()
    counts: tuple[tuple[str, int], ...] = ()
    sides: tuple[tuple[str, int], ...] = ()
    #: After solving backwards: the value that was found, and the result that it was found from.
    solved: tuple[str, ...] = ()
    #: Look-ups that these inputs found empty, by variable and table, with the reason.
    gaps: tuple[tuple[tuple[str, str], str], ...] = ()

    @classmethod
    def of(cls, inputs: Inputs, want: tuple[str, ...]) -> "Request":
        given = tuple((n, v if isinstance(v, str) else "") for n, v in inputs.values.items())
        solved = (inputs.solved.unknown, inputs.solved.target) if inputs.solved else ()
        return cls(given, want, tuple(inputs.counts.items()), tuple(inputs.sides.items()), solved)


@dataclass(frozen=True, eq=False)
class Plan:
    """What planning hands on to be lowered. `Graph` describes the fields that it takes over."""

    model: Model
    request: Request
    steps: Mapping[str, Step]
    want: tuple[str, ...]
    outputs: tuple[str, ...]
    missing: Mapping[str, Missing]
    deciding_outputs: tuple[str, ...]
    checks: tuple[Check, ...]
    errata: Mapping[Erratum, tuple[Step, ...]]
    unused: tuple[str, ...]
    warnings: tuple[str, ...]


@collector_paused()
def make_plan(model: Model, request: Request) -> Plan:
    given = dict(request.given)
    model, want = _laid_out(model, request)
    _require_variables(model, [*given, *want])
    declared = (*model.outputs, *model.optional_outputs)
    asked = (*declared, *want, *request.solved)
    resolver = Resolver(model, given, (*asked, *_tested(model.checks)), dict(request.gaps))
    found = {name: resolver.resolve(name) for name in asked}
    checks = tuple(check for check in model.checks if _can_be_made(resolver, check))
    errata = [erratum for erratum in model.errata if resolver.applies(erratum.when)]
    for name in given:
        resolver.resolve(name)

    resolved = resolver.steps
    shown = (*request.solved[:1], *(want or declared), *request.solved[1:])
    outputs = tuple(name for name in dict.fromkeys(shown) if name in resolved)
    deciding = [n for n in declared if n in resolved and resolved[n].variable.kind == "number"]
    steps = _needed(resolved, [*outputs, *_tested(checks), *given], deciding)
    for unknown in request.solved[:1]:
        steps[unknown] = replace(steps[unknown], origin="computed")
    behind = upstream(steps, outputs)
    relevant = [step for name, step in steps.items() if name in behind]
    touched = {erratum: own for erratum in errata if (own := _touched(erratum, relevant))}
    unused = _unused(model, resolved, given, [name for name in found if name in resolved], checks)
    return Plan(
        model=model,
        request=request,
        steps=steps,
        want=want,
        outputs=outputs,
        missing={n: why for n in want or model.outputs if isinstance(why := found[n], Missing)},
        deciding_outputs=tuple(name for name in deciding if name in steps),
        checks=checks,
        errata=touched,
        unused=unused,
        warnings=tuple(dict.fromkeys(_warnings(model, relevant, touched, unused))),
    )


def _laid_out(model: Model, request: Request) -> tuple[Model, tuple[str, ...]]:
    """The model with its lists flat, and the flat names that are wanted."""
    want = tuple(canonical_name(model, name) for name in request.want)
    if not any(variable.kind == "list" for variable in model.variables.values()):
        return model, want
    layout = Layout(model, dict(request.counts))
    groupings = {
        v.per for v in model.variables.values() if v.per and model.variables[v.per].choices
    }
    if groupings:  # Groups follow from choices, which may follow from tables: so lay out twice.
        keys = [name for name in layout.flat_names(*sorted(groupings)) if name not in groupings]
        layout = Layout(model, layout.counts, _chosen(layout.flat(), dict(request.given), keys))
    return layout.flat(), layout.flat_names(*want)


def _chosen(model: Model, given: Mapping[str, str], keys: Sequence[str]) -> dict[str, str]:
    resolver = Resolver(model, given, keys)
    chosen = {}
    for name in keys:
        found = resolver.resolve(name)
        if isinstance(found, Missing):
            raise MissingError(f"{name} is missing: {found.describe(model)}.", {name: found})
        chosen[name] = found.choice
    return chosen


def _require_variables(model: Model, named: Iterable[str]) -> None:
    for name in named:
        if name not in model.variables:
            hint = did_you_mean(name, model.variables)
            raise InputError(f"These inputs have no {name}. {hint}".strip(), name)


def _tested(checks: Iterable[Check]) -> list[str]:
    return [name for check in checks for name in (*check.when, *names(check.test))]


def _can_be_made(resolver: Resolver, check: Check) -> bool:
    values = (resolver.resolve(name) for name in names(check.test))
    return resolver.applies(check.when) and all(isinstance(value, Step) for value in values)


def _needed(
    steps: Mapping[str, Step], wanted: Sequence[str], deciding: Sequence[str]
) -> dict[str, Step]:
    """The worst case is the same whatever is wanted, so a table brings in all that decides it."""
    needed = upstream(steps, wanted)
    if any(steps[name].selection for name in needed):
        needed |= upstream(steps, deciding)
    return {name: step for name, step in steps.items() if name in needed}


def _unused(
    model: Model,
    steps: Mapping[str, Step],
    given: Iterable[str],
    results: Sequence[str],
    checks: Sequence[Check],
) -> tuple[str, ...]:
    """A check counts as a use only for an input that could never enter a result."""
    used = upstream(steps, results)
    if checks:
        possible = model.leading_to(*model.outputs, *model.optional_outputs)
        used |= upstream(steps, _tested(checks)) - possible
    return tuple(name for name in given if name not in used)


def _touched(erratum: Erratum, steps: Iterable[Step]) -> tuple[Step, ...]:
    about = erratum.slips | erratum.methods
    return tuple(step for step in steps if about & step.subjects) if about else ()


def _warnings(
    model: Model,
    steps: Iterable[Step],
    errata: Mapping[Erratum, tuple[Step, ...]],
    unused: Iterable[str],
) -> Iterator[str]:
    for erratum, touched in errata.items():
        if any(erratum.methods & step.subjects for step in touched):
            yield erratum.warning
    for step in steps:
        formula = step.formula
        bare = formula and not formula.unit_true and not formula.empirical
        if formula and bare and printed_form_fault(model, formula.form):
            yield (
                f"{step.name} runs as printed, but its units and constants do not fit each other. "
                "esdkit audit says how."
            )
    for name in unused:
        yield f"{name} was given, but no result uses it."
