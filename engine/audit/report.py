"""Audits files, and matches the findings with their errata."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from ..errors import Error, Place, one_line
from ..model.consistency import inconsistencies
from ..model.evidence import Erratum
from ..model.formulas import Formula
from ..model.names import declared_name
from ..model.reaching import reachable
from ..model.scenario import Model, subject_of
from ..registry.documents import is_shipped
from ..registry.library import Library
from .derivations import audit_derivations
from .directions import audit_directions
from .effects import MeasuredEffect, measure
from .entries import AuditEntry, acknowledged
from .equations import audit_equations
from .examples import audit_examples
from .findings import AuditNote, Finding, Log
from .materials import audit_materials
from .properties import audit_properties
from .results import AuditReport
from .statements import audit_statements
from .tables import audit_tables


def models_to_audit(library: Library, targets: Sequence[str]) -> list[Model]:
    """The targets (by default everything) and what they take in, short of someone else's packs."""
    paths: Iterable[Path] = [path for target in targets for path in library.files_to_audit(target)]
    found: dict[Path, None] = {}
    for path in paths if targets else library.paths.values():
        used = [other for other in library.taken_in(path) if is_shipped(other) == is_shipped(path)]
        found |= dict.fromkeys([path, *used])
    return [library.model(path, runnable=False) for path in found]


def audit(models: Sequence[Model], library: Library | None = None) -> AuditReport:
    """`library` has the scenarios that the errata's effects name, if they are not among these."""
    log = Log()
    for model in models:
        _examine(model, log)
    known = {model.id: model for model in models}
    errata = {m.id: [erratum for erratum in m.errata if erratum.owner == m.id] for m in models}
    distinct = {(f.scenario, f.key, f.ref, f.message): f for f in log.findings}.values()
    findings = [
        acknowledged(finding, errata[finding.scenario])
        for finding in _without_faulty_corrections(distinct)
    ]
    entries = [AuditEntry(None, (finding,)) for finding in findings if not finding.erratum]
    stale, unmeasured = [], []
    for erratum in (erratum for own in errata.values() for erratum in own):
        for key in _not_reached(erratum, findings):
            if (erratum.owner, key) in log.retired:
                message = f'The erratum "{erratum.title}" names {key}, which is now no finding.'
                log.notes.append(AuditNote(erratum.owner, erratum.ref, message))
            else:
                stale.append((erratum, key))
        try:
            effect = _measured(erratum, known, library)
        except Error as error:
            effect = None
            unmeasured.append((erratum, one_line(error)))
        own = tuple(finding for finding in findings if finding.erratum is erratum)
        if own or (erratum.stated_category and not erratum.findings):
            entries.append(AuditEntry(erratum, own, effect))
    formulas = (f for model in models for f in model.formulas if f.owner == model.id)
    return AuditReport(
        models=tuple(models),
        entries=tuple(sorted(entries, key=lambda entry: entry.rank)),
        figures=tuple(log.figures),
        checked=tuple(log.checked),
        notes=tuple(dict.fromkeys(log.notes)),
        stale=tuple(stale),
        unmeasured=tuple(unmeasured),
        without_example=tuple(f for f in formulas if subject_of(f) not in log.exercised),
    )


def _without_faulty_corrections(findings: Collection[Finding]) -> Iterator[Finding]:
    """An equation is no correction of its printed form if it has the same kind of fault itself."""
    faulty = {(finding.form, finding.kind) for finding in findings}
    for finding in findings:
        equation = finding.formula.unit_true if finding.formula else None
        shares_fault = (
            equation and equation is not finding.form and (equation, finding.kind) in faulty
        )
        yield replace(finding, follows="") if shares_fault else finding


def _not_reached(erratum: Erratum, findings: Iterable[Finding]) -> list[str]:
    """The keys that it names in vain; an empty one if it should name some, and does not."""
    if not erratum.findings and not erratum.stated_category:
        return [""]
    reached = {key for f in findings if f.scenario == erratum.owner for key in f.keys}
    return [key for key in erratum.findings if key not in reached]


def _measured(
    erratum: Erratum, known: Mapping[str, Model], library: Library | None
) -> MeasuredEffect | None:
    case = erratum.effect
    if not case:
        return None
    model = known.get(case.scenario)
    if not model:
        library = library or Library()
        model = library.model(library.beside(Path(erratum.place.path), case.scenario))
    if any(inconsistencies(model)):
        raise Error(f"{model.id} does not run until its equations are consistent.")
    return measure(model, erratum, case)


def _examine(model: Model, log: Log) -> None:
    audit_equations(model, log)
    audit_materials(model, log)
    audit_directions(model, log)
    audit_derivations(model, log)
    if faulty := {mistake.place for mistake in inconsistencies(model)}:
        model = _consistent_part(model, faulty)
    for check in (audit_tables, audit_statements, audit_examples, audit_properties):
        check(model, log)


def _consistent_part(model: Model, faulty: set[Place]) -> Model:
    """Without the equations that cannot run, so that the others still meet their examples."""
    rules = {
        name: tuple(r for r in rules if not isinstance(r, Formula) or r.form.place not in faulty)
        for name, rules in model.rules.items()
    }
    reduced = (name for name in rules if len(rules[name]) < len(model.rules[name]))
    unavailable = reachable(reduced, lambda name: model.users.get(name, ()))
    return replace(
        model,
        rules=rules,
        checks=tuple(check for check in model.checks if check.place not in faulty),
        examples=tuple(
            replace(
                e, figures=tuple(f for f in e.figures if declared_name(f.name) not in unavailable)
            )
            for e in model.examples
        ),
        properties=tuple(p for p in model.properties if unavailable.isdisjoint(p.tested)),
    )
