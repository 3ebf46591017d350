"""A plan: the steps of a run in order, which depend only on what was given and not on its size."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from ....errors import InputError, did_you_mean
from ....expression.tree import names
from ....model.collector import collector_paused
from ....model.evidence import Erratum, Subject
from ....model.formulas import Check
from ....model.inputs import Inputs, canonical_name
from ....model.names import declared_name
from ....model.printed_forms import printed_form_fault
from ....model.scenario import Model, subject_of
from .begun import reachable
from .lacks import Lack, MissingError
from .layout import Layout
from .resolve import Resolver, Step


@dataclass(frozen=True)
class Request:
    """All that a plan depends on, and so the key that it is cached under."""

    #: Each name given, with its choice if it is one.
    given: tuple[tuple[str, str], ...]
    want: tuple[str, ...] = ()
    counts: tuple[tuple[str, int], ...] = ()
    sides: tuple[tuple[str, int], ...] = ()
    #: Look-ups that these inputs found empty, by variable and table, with the reason.
    blocked: tuple[tuple[tuple[str, str], str], ...] = ()

    @classmethod
    def of(cls, inputs: Inputs, want: tuple[str, ...]) -> "Request":
        given = tuple((n, v if isinstance(v, str) else "") for n, v in inputs.values.items())
        return cls(given, want, tuple(inputs.counts.items()), tuple(inputs.sides.items()))


@dataclass(frozen=True, eq=False)
class Plan:
    #: With its lists laid out flat.
    model: Model
    request: Request
    steps: Mapping[str, Step]
    outputs: tuple[str, ...]
    missing: Mapping[str, Lack]
    #: The results that say which end of a range is the worst case, in order of rank.
    judges: tuple[str, ...]
    checks: tuple[Check, ...]
    #: Each erratum that touches the run, with the steps that it does so through.
    errata: Mapping[Erratum, tuple[Step, ...]]
    unused: tuple[str, ...]
    warnings: tuple[str, ...]

    def upstream(self, *wanted: str) -> set[str]:
        """These variables and all that they depend on."""
        return _closure(self.steps, wanted)


@collector_paused()
def make_plan(model: Model, request: Request) -> Plan:
    given = dict(request.given)
    want = tuple(canonical_name(model, name) for name in request.want)
    model, want = _flat(model, request, want)
    for name in (*given, *want):
        if name not in model.variables:
            hint = did_you_mean(name, model.variables)
            raise InputError(f"These inputs have no {name}. {hint}".strip(), name)
    declared = (*model.outputs, *model.optional_outputs)
    checked = [name for check in model.checks for name in (*check.when, *names(check.test))]
    resolver = Resolver(model, given, (*declared, *want, *checked), dict(request.blocked))
    outcomes = {name: resolver.resolve(name) for name in (*declared, *want)}
    checks = tuple(
        check
        for check in model.checks
        if resolver.applies(check.when)
        and all(isinstance(resolver.resolve(name), Step) for name in names(check.test))
    )
    cautions = [erratum for erratum in model.errata if resolver.applies(erratum.when)]
    steps = resolver.steps
    outputs = tuple(name for name in dict.fromkeys(want or declared) if name in steps)
    judges = tuple(n for n in declared if n in steps and steps[n].variable.kind == "number")
    checked = [name for check in checks for name in (*check.when, *names(check.test))]
    behind = _closure(steps, outputs)
    needed = behind | _closure(steps, checked)
    if any(steps[name].selection for name in needed):
        needed |= _closure(steps, judges)
    for name in given:
        resolver.resolve(name)
    unused = _unused(model, steps, given, [name for name in outcomes if name in steps], checked)
    ordered = {name: step for name, step in steps.items() if name in needed or name in given}
    relevant = [step for name, step in ordered.items() if name in behind]
    errata = {e: touched for e in cautions if (touched := _touched(e, relevant))}
    required = want or model.outputs
    return Plan(
        model=model,
        request=request,
        steps=ordered,
        outputs=outputs,
        missing={n: lack for n in required if isinstance(lack := outcomes[n], Lack)},
        judges=tuple(name for name in judges if name in ordered),
        checks=checks,
        errata=errata,
        unused=unused,
        warnings=tuple(dict.fromkeys(_warnings(model, relevant, errata, unused))),
    )


def subjects(step: Step) -> set[Subject]:
    name = declared_name(step.name)
    found = {Subject("variable", "", name)}
    if step.rule:
        found.add(subject_of(step.rule))
    elif step.origin == "default" and step.variable.default:
        found.add(Subject("default", step.variable.default.owner, name))
    return found


def _flat(model: Model, request: Request, want: tuple[str, ...]) -> tuple[Model, tuple[str, ...]]:
    """Groups follow from choices, which may follow from tables: so lists are laid out twice."""
    if not any(variable.kind == "list" for variable in model.variables.values()):
        return model, want
    layout = Layout(model, dict(request.counts))
    groupings = {
        v.per for v in model.variables.values() if v.per and model.variables[v.per].choices
    }
    if groupings:
        flat = layout.flat()
        keys = [name for name in layout.instances(*sorted(groupings)) if name not in groupings]
        resolver = Resolver(flat, dict(request.given), keys)
        chosen = {}
        for name in keys:
            outcome = resolver.resolve(name)
            if isinstance(outcome, Lack):
                raise MissingError(f"{name} is missing: {outcome.describe(flat)}.", {name: outcome})
            chosen[name] = outcome.choice
        layout = Layout(model, layout.counts, chosen)
    return layout.flat(), layout.instances(*want)


def _closure(steps: Mapping[str, Step], wanted: Iterable[str]) -> set[str]:
    found = set(wanted)
    pending = list(found)
    while pending:
        new = [name for name in steps[pending.pop()].inputs if name not in found]
        found.update(new)
        pending += new
    return found


def _unused(
    model: Model,
    steps: Mapping[str, Step],
    given: Iterable[str],
    results: list[str],
    checked: list[str],
) -> tuple[str, ...]:
    """A check counts as a use only for an input that could never enter a result."""
    used = _closure(steps, results)
    if checked:
        outputs = (*model.outputs, *model.optional_outputs)
        used |= _closure(steps, checked) - reachable(model, outputs)
    return tuple(name for name in given if name not in used)


def _touched(erratum: Erratum, steps: Iterable[Step]) -> tuple[Step, ...]:
    about = erratum.slips | erratum.methods
    return tuple(step for step in steps if about & subjects(step)) if about else ()


def _warnings(
    model: Model,
    steps: Iterable[Step],
    errata: Mapping[Erratum, tuple[Step, ...]],
    unused: Iterable[str],
) -> Iterable[str]:
    for erratum, touched in errata.items():
        if any(erratum.methods & subjects(step) for step in touched):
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
