"""A plan: the steps of a run in order, which depend only on what was given and not on its size."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import chain

from ...errors import InputError, did_you_mean
from ...expression.tree import names
from ...model.collector import collector_paused
from ...model.evidence import Erratum, Subject
from ...model.formulas import Check, Formula
from ...model.instances import Preset, Presets
from ...model.messages import mention, phrase
from ...model.presets import remaining
from ...model.printed_forms import printed_form_fault
from ...model.scenario import Model
from ..missing import Missing
from ..steps import Step, upstream
from .circles import broken_by_defaults, resolver_with_circles
from .given import Given
from .grouping import laid_out
from .left_out import left_out_warnings
from .losses import loss, lost_values
from .request import Request, with_presets
from .resolve import Resolver
from .restated import contested
from .unused import Usage


@dataclass(frozen=True, eq=False)
class Plan:
    """What planning hands on to be lowered. `Graph` describes the fields that it takes over."""

    model: Model
    request: Request
    steps: Mapping[str, Step]
    presets: Mapping[str, Preset]
    want: tuple[str, ...]
    outputs: tuple[str, ...]
    missing: Mapping[str, Missing]
    #: For each instance with a table, and under "" for the whole: what says which case is worst.
    deciding_outputs: Mapping[str, Sequence[str]]
    checks: tuple[Check, ...]
    #: The formulas that given values are compared with, and defaults that break a circle.
    contested: tuple[Formula, ...]
    errata: Mapping[Erratum, tuple[Step, ...]]
    unused: tuple[str, ...]
    warnings: tuple[str, ...]


@collector_paused()
def make_plan(model: Model, request: Request) -> Plan:
    presets = remaining(model, dict(request.given), request.lists)
    _refuse_distributions(presets)
    request = with_presets(model, request, presets)
    given = Given(dict(request.given), request.at_default, request.at_default)
    flat = laid_out(model, request, given)
    _require_variables(flat.model, [*given.choices, *flat.want])
    stopped = {**flat.stopped, **{use: loss(use, reason) for use, reason in request.stopped}}
    planner = _Planner(flat.model, request, presets.values, flat.want, flat.grouped_by, stopped)
    resolver = planner.resolver(given)
    # A typed default changes nothing where the run takes that default anyway. Elsewhere it is data.
    if given.at_default and (idle := given.at_default - planner.reported(resolver)):
        given = replace(given, as_default=given.at_default - idle)
        resolver = planner.resolver(given)
    return planner.plan(resolver, given)


@dataclass(frozen=True)
class _Planner:
    #: With its lists laid out flat.
    model: Model
    request: Request
    presets: Mapping[str, Preset]
    want: tuple[str, ...]
    grouped_by: Sequence[str]
    #: The uses of an assessment that cannot be calculated, and why.
    stopped: Mapping[str, Missing]

    @property
    def asked(self) -> tuple[str, ...]:
        declared = self.model.all_outputs
        return (*declared, *self.want, *self.request.solved)

    def resolver(self, given: Given) -> Resolver:
        """One that has resolved every output, and whatever else is asked for."""
        roots = (*self.asked, *_tested(self.model.checks))
        resolver = resolver_with_circles(self.model, given, roots, dict(self.request.gaps))
        for name in self.asked:
            resolver.resolve(name)
        return resolver

    def reported(self, resolver: Resolver) -> set[str]:
        """All that the results and the checks rest on."""
        roots = [*self.asked, *_tested(self._checks(resolver))]
        return upstream(resolver.steps, (name for name in roots if name in resolver.steps))

    def plan(self, resolver: Resolver, given: Given) -> Plan:
        model, request = self.model, self.request
        results = {name: resolver.resolve(name) for name in self.asked}
        checks = self._checks(resolver)
        errata = [erratum for erratum in model.errata if resolver.applies(erratum.when)]
        compared = list(contested(model, resolver, given.choices))
        compared += broken_by_defaults(model, resolver, self.reported(resolver))
        for name in chain(given.choices, *model.outputs_by_instance.values()):
            resolver.resolve(name)
        usage = Usage(
            model=model,
            resolver=resolver,
            given=given.choices,
            results=results,
            required=(*model.outputs, *self.want),
            tested=_tested(checks),
            grouped_by=self.grouped_by,
            without=lambda names: self.resolver(given.without(names)),
        )

        lost = lost_values(resolver.steps, dict(request.lost), self.stopped)
        kept = {name: step for name, step in resolver.steps.items() if name not in lost}
        checks = [check for check in checks if lost.keys().isdisjoint(_tested([check]))]
        compared = [formula for formula in compared if lost.keys().isdisjoint(formula.inputs)]
        outputs = tuple(name for name in self._shown if name in kept)
        tested = [*_tested(checks), *(name for formula in compared for name in formula.inputs)]
        steps, deciding = _needed(model, kept, [*outputs, *tested, *given.choices])
        for unknown in request.solved[:1]:
            steps[unknown] = replace(steps[unknown], origin="computed")
        behind = upstream(steps, outputs)
        relevant = [step for name, step in steps.items() if name in behind]
        return Plan(
            model=model,
            request=request,
            steps=steps,
            presets=self.presets,
            want=self.want,
            outputs=outputs,
            missing=self._missing(results, lost),
            deciding_outputs=deciding,
            checks=tuple(checks),
            contested=tuple(compared),
            errata=_touched(errata, relevant),
            unused=tuple(usage.unused),
            warnings=(
                *self._file_warnings(),
                *_misfits(model, relevant),
                *left_out_warnings(relevant),
                *usage.warnings(),
            ),
        )

    @property
    def _shown(self) -> list[str]:
        usual = self.want or self.model.all_outputs
        solved = self.request.solved
        return list(dict.fromkeys((*solved[:1], *usual, *solved[1:])))

    def _file_warnings(self) -> Iterator[str]:
        yield from self.model.warnings
        for name, preset in self.presets.items():
            instance = self.model.variables[name].parts.own_instance
            yield from (f"{instance}: {text}" if instance else text for text in preset.warnings)
        for name in sorted(self.request.lists & self.model.presets.counts.keys()):
            yield f"{name} was given, so none of the items that the scenario gives it is used."

    def _checks(self, resolver: Resolver) -> list[Check]:
        checks = (check for check in self.model.checks if check.use not in self.stopped)
        return [check for check in checks if _can_be_made(resolver, check)]

    def _missing(
        self, results: Mapping[str, Step | Missing], lost: Mapping[str, Missing]
    ) -> dict[str, Missing]:
        """An optional output is missing only if these numbers leave it without a value."""
        required = set(self.want or self.model.outputs)
        found = ((name, lost.get(name, results[name])) for name in self._shown)
        absent = {name: why for name, why in found if isinstance(why, Missing)}
        # After a gap that a required output meets, the optional ones may lack inputs as well.
        has_own_gap = not any(why.is_gap for name, why in absent.items() if name in required)
        return {
            name: why
            for name, why in absent.items()
            if name in required or why.lost or (why.is_gap and has_own_gap)
        }


def _refuse_distributions(presets: Presets) -> None:
    for name in presets.distributions:
        advice = f"esdkit sample draws from it. For anything else, give one value: {name}=..."
        raise InputError(f"The file gives {name} as a distribution", name, advice=advice)


def _require_variables(model: Model, named: Iterable[str]) -> None:
    for name in named:
        if name not in model.variables:
            hint = did_you_mean(name, model.variables)
            raise InputError(f"These inputs have no {name}. {hint}".strip(), name)


def _tested(checks: Iterable[Check]) -> list[str]:
    return [name for check in checks for name in check.inputs]


def _can_be_made(resolver: Resolver, check: Check) -> bool:
    if resolver.is_given(check.unless_given):
        return False
    values = (resolver.resolve(name) for name in names(check.test))
    return resolver.applies(check.when) and all(isinstance(value, Step) for value in values)


def _needed(
    model: Model, steps: Mapping[str, Step], wanted: Sequence[str]
) -> tuple[dict[str, Step], dict[str, list[str]]]:
    """The steps to take, and the outputs that decide the worst case for each instance's tables.

    The worst case is the same whatever is wanted, so a table brings in all that decides it.
    """
    deciding: dict[str, list[str]] = {}
    while True:
        needed = upstream(steps, chain(wanted, *deciding.values()))
        tables = (selection.lookup.table for name in needed if (selection := steps[name].selection))
        new = {table.instance for table in tables} - deciding.keys()
        if not new:
            return {name: step for name, step in steps.items() if name in needed}, deciding
        for instance in sorted(new):
            outputs = (name for name in model.outputs_by_instance[instance] if name in steps)
            deciding[instance] = [name for name in outputs if steps[name].variable.kind == "number"]


def _touched(errata: Iterable[Erratum], steps: Sequence[Step]) -> dict[Erratum, tuple[Step, ...]]:
    """The errata that are about some of these steps, each with those."""
    positions: dict[Subject, list[int]] = {}
    for position, step in enumerate(steps):
        for subject in step.subjects:
            positions.setdefault(subject, []).append(position)
    found = {}
    for erratum in errata:
        own = {at for each in erratum.slips | erratum.methods for at in positions.get(each, ())}
        if own:
            found[erratum] = tuple(steps[position] for position in sorted(own))
    return found


def _misfits(model: Model, steps: Iterable[Step]) -> Iterator[str]:
    for step in steps:
        formula = step.formula
        is_printed = formula and not formula.unit_true and not formula.empirical
        if formula and is_printed and printed_form_fault(model, formula.form):
            yield phrase(
                "{} runs as printed, but its units and constants do not fit each other. "
                "esdkit audit says how.",
                mention(step.name),
            )
