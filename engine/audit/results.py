"""The report of an audit, and its JSON."""

from collections import Counter
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any

from ..errors import counted, listing
from ..model.evidence import Erratum
from ..model.formulas import Formula
from ..model.scenario import Model
from .entries import AuditEntry
from .findings import AuditNote, Checked, Finding, RecomputedFigure


@dataclass(frozen=True)
class AuditReport:
    models: tuple[Model, ...]
    #: The gravest first.
    entries: tuple[AuditEntry, ...]
    figures: tuple[RecomputedFigure, ...]
    checked: tuple[Checked, ...]
    notes: tuple[AuditNote, ...]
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
                if finding.scenario == erratum.owner and finding.is_named_by(erratum)
                if finding.erratum in (erratum, None)
            )
        )

    @cached_property
    def by_id(self) -> dict[str, Model]:
        return {model.id: model for model in self.models}

    @property
    def undecided(self) -> list[Checked]:
        return [checked for checked in self.checked if checked.undecided]

    @property
    def checked_in_words(self) -> str:
        counts = Counter(checked.what for checked in self.checked)
        return listing(counted(count, what) for what, count in counts.items()) or "nothing"

    @property
    def figures_in_words(self) -> str:
        verdicts = Counter(figure.verdict for figure in self.figures)
        return (
            f"{counted(len(self.figures), 'printed figure')}: {verdicts['agrees']} agree, "
            f"{verdicts['rounding']} by rounding on the way, {verdicts['disagrees']} disagree"
        )

    def to_json(self) -> dict[str, Any]:
        return {
            "findings": [_finding_json(e, f) for e in self.entries for f in e.findings],
            "errata": [_erratum_json(e, e.erratum) for e in self.entries if e.erratum],
            "notes": [asdict(note) for note in self.notes],
            "undecided": [
                {"scenario": c.scenario, "what": c.what, "id": c.name, "reason": c.undecided}
                for c in self.undecided
            ],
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
            "failed_effects": [
                {"scenario": erratum.owner, "title": erratum.title, "reason": why}
                for erratum, why in self.unmeasured
            ],
            "without_example": [{"scenario": f.owner, "id": f.id} for f in self.without_example],
        }


def _finding_json(entry: AuditEntry, finding: Finding) -> dict[str, Any]:
    erratum = entry.erratum
    return {
        "kind": finding.kind,
        "scenario": finding.scenario,
        "ref": finding.ref,
        "message": " ".join((finding.message, *finding.notes)),
        "acknowledged": erratum is not None,
        "key": finding.key,
        "pin": finding.pin,
        "printed": finding.printed,
        "follows": finding.follows,
        "erratum": erratum and _erratum_in_brief(entry, erratum),
    } | ({} if finding.factor is None else {"factor": finding.factor})


def _erratum_in_brief(entry: AuditEntry, erratum: Erratum) -> dict[str, Any]:
    return {"title": erratum.title, "about": erratum.about, "class": str(entry.category)}


def _erratum_json(entry: AuditEntry, erratum: Erratum) -> dict[str, Any]:
    effect = entry.effect
    return _erratum_in_brief(entry, erratum) | {
        "scenario": erratum.owner,
        "ref": entry.refs,
        "findings": list(dict.fromkeys(finding.key for finding in entry.findings)),
        "corrected": bool(erratum.slips),
        "extraction": erratum.extraction,
        "effect": effect
        and {
            "about": effect.case.about,
            "scenario": effect.case.scenario,
            "inputs": effect.case.inputs,
            "result": effect.case.result,
            "printed": effect.printed,
            "right": effect.right,
            "unit": str(effect.variable.unit),
            "factor": effect.factor,
            "unsafe": effect.is_unsafe,
        },
    }
