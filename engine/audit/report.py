"""Audits files, and matches the findings with their errata."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any

from ..errors import Error, Place, one_line
from ..model.consistency import inconsistencies
from ..model.evidence import Erratum
from ..model.formulas import Formula
from ..model.names import declared_name
from ..model.scenario import Model, Pack, subject_of
from ..registry.documents import is_shipped
from ..registry.library import Library
from .derivations import audit_derivations
from .directions import audit_directions
from .effects import MeasuredEffect, measure
from .entries import AuditEntry, acknowledged
from .equations import audit_equations
from .examples import audit_examples
from .findings import Checked, Finding, Log, RecomputedFigure
from .materials import audit_materials
from .properties import audit_properties
from .statements import audit_statements
from .tables import audit_tables


@dataclass(frozen=True)
class AuditReport:
    models: tuple[Model, ...]
    #: The gravest first.
    entries: tuple[AuditEntry, ...]
    figures: tuple[RecomputedFigure, ...]
    checked: tuple[Checked, ...]
    #: Errata that name a finding which the audit did not reach, with its key.
    stale: tuple[tuple[Erratum, str], ...]
    #: Errata whose effect cannot be calculated, with the reason.
    unmeasured: tuple[tuple[Erratum, str], ...]
    #: Formulas that no printed figure was recomputed through.
    without_example: tuple[Formula, ...]

    @property
    def findings(self) -> tuple[Finding, ...]:
        return tuple(finding for entry in self.entries for finding in entry.findings)

    @property
    def passed(self) -> bool:
        return not self.faults and all(entry.erratum for entry in self.entries)

    @property
    def faults(self) -> list[tuple[Erratum, str]]:
        """What is wrong with the errata themselves, each in a sentence."""
        found = [
            (
                erratum,
                f"names {key}, which the audit does not find." if key else "names no finding.",
            )
            for erratum, key in self.stale
        ]
        found += [(each, f"has an effect that fails: {why}") for each, why in self.unmeasured]
        return [(erratum, f'The erratum "{erratum.title}" {what}') for erratum, what in found]

    def pins_for(self, erratum: Erratum) -> list[str]:
        """Those of its findings, and of the findings with its keys that no erratum has."""
        return list(
            dict.fromkeys(
                finding.pin
                for finding in self.findings
                if finding.scenario == erratum.owner and finding.key in erratum.findings
                if finding.erratum in (erratum, None)
            )
        )

    def by_pack(self) -> dict[Pack, list[Finding]]:
        packs = {model.id: model.pack for model in self.models}
        found: dict[Pack, list[Finding]] = {pack: [] for pack in packs.values()}
        for finding in self.findings:
            found[packs[finding.scenario]].append(finding)
        return found

    def to_json(self) -> dict[str, Any]:
        return {
            "findings": [_finding_json(finding) for finding in self.findings],
            "figures": [asdict(figure) for figure in self.figures],
            "derivations": [
                {"scenario": c.scenario, "id": c.name, "outcome": c.outcome, "steps": list(c.lines)}
                for c in self.checked
                if c.what == "derivation"
            ],
            "unmatched_errata": [
                {"scenario": erratum.owner, "title": erratum.title, "finding": key}
                for erratum, key in self.stale
            ],
            "without_example": [{"scenario": f.owner, "id": f.id} for f in self.without_example],
        }


def models_to_audit(library: Library, targets: Sequence[str]) -> list[Model]:
    """The targets (by default everything) and what they take in, short of someone else's packs."""
    paths: Iterable[Path] = [path for target in targets for path in library.files(target)]
    found: dict[Path, None] = {}
    for path in paths if targets else library.paths.values():
        used = [other for other in library.taken_in(path) if is_shipped(other) == is_shipped(path)]
        found |= dict.fromkeys([path, *used])
    return [library.model(path, runnable=False) for path in found]


def audit(models: Sequence[Model], library: Library | None = None) -> AuditReport:
    """`library` has the scenarios that the errata's effects name, if they are not among these."""
    log = Log()
    entries: list[AuditEntry] = []
    stale: list[tuple[Erratum, str]] = []
    unmeasured = []
    known = {model.id: model for model in models}
    for model in models:
        start = len(log.findings)
        _examine(model, log)
        errata = [erratum for erratum in model.errata if erratum.owner == model.id]
        distinct = {(f.key, f.ref, f.message): f for f in log.findings[start:]}
        findings = [acknowledged(finding, errata) for finding in distinct.values()]
        entries += [AuditEntry(None, (finding,)) for finding in findings if not finding.erratum]
        reached = {finding.key for finding in findings}
        for erratum in errata:
            named = erratum.findings or (() if erratum.stated_category else ("",))
            stale += [(erratum, key) for key in named if key not in reached]
            effect = None
            try:
                effect = _measured(erratum, known, library or Library())
            except Error as error:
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
        stale=tuple(stale),
        unmeasured=tuple(unmeasured),
        without_example=tuple(f for f in formulas if subject_of(f) not in log.exercised),
    )


def _measured(
    erratum: Erratum, known: Mapping[str, Model], library: Library
) -> MeasuredEffect | None:
    case = erratum.effect
    if not case:
        return None
    model = known.get(case.scenario)
    if not model:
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
    unavailable = _with_dependents(model, {n for n in rules if len(rules[n]) < len(model.rules[n])})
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


def _with_dependents(model: Model, names: set[str]) -> set[str]:
    """These variables, and all that may be calculated from them."""
    users: dict[str, set[str]] = {}
    for name, rules in model.rules.items():
        for rule in rules:
            for used in rule.inputs:
                users.setdefault(used, set()).add(name)
    found, pending = set(names), list(names)
    while pending:
        new = users.get(pending.pop(), set()) - found
        found |= new
        pending += new
    return found


def _finding_json(finding: Finding) -> dict[str, Any]:
    erratum = finding.erratum
    return {
        "kind": finding.kind,
        "scenario": finding.scenario,
        "ref": finding.ref,
        "message": " ".join((finding.message, *finding.notes)),
        "acknowledged": erratum is not None,
        "key": finding.key,
        "printed": finding.printed,
        "follows": finding.follows,
        "erratum": erratum and {"title": erratum.title, "about": erratum.about},
    } | ({} if finding.factor is None else {"factor": finding.factor})
