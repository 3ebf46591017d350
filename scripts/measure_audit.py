"""Says for each shipped erratum how much an author must enter before the audit finds it.

The packs are audited three times: stripped to what the documents print, then with the labels, and
then whole. An erratum counts for the first audit that makes one of its findings, or a note
at its place.
"""

from dataclasses import replace

from esdkit.audit.entries import AuditEntry
from esdkit.audit.equivalence import Comparison
from esdkit.audit.findings import Finding
from esdkit.audit.printed_forms import compare_forms
from esdkit.audit.report import audit, models_to_audit
from esdkit.audit.results import AuditReport
from esdkit.model.formulas import Formula
from esdkit.model.scenario import Model, Rule
from esdkit.registry.library import Library

UNAIDED = "Only what the document prints"
LABELS = "Labels"
DERIVATION = "A derivation, a property or the right equation"
READING = "No finding: it rests on reading"
STAGES = (UNAIDED, LABELS, DERIVATION, READING)

#: Examples whose inputs an author rearranged, knowing of the error.
REARRANGED = {"Section 5.3, each weight with its own substance"}


def is_wrong(comparison: Comparison) -> bool:
    return comparison.fails or comparison.verdict == "close"


def with_labels(model: Model) -> Model:
    """Without what only an author who knew of an error would have written."""

    def uncorrected(rule: Rule) -> Rule:
        if not isinstance(rule, Formula) or not rule.unit_true:
            return rule
        wrong = [form for form in rule.published if is_wrong(compare_forms(model, rule, form))]
        return replace(rule, forms=tuple(wrong)) if wrong else rule

    rules = {name: tuple(map(uncorrected, rules)) for name, rules in model.rules.items()}
    examples = tuple(example for example in model.examples if example.ref not in REARRANGED)
    return replace(model, rules=rules, examples=examples, derivations=(), properties=(), errata=())


def identity(finding: Finding) -> tuple[str, ...]:
    """Not its pin, which changes once the right equation is gone."""
    what = finding.form.equation.text if finding.form else finding.printed or finding.pin
    return finding.scenario, finding.key, what


def needs(report: AuditReport) -> dict[AuditEntry, str]:
    labelled = list(map(with_labels, report.models))
    stages = {
        UNAIDED: audit([replace(model, labels_given=frozenset()) for model in labelled]),
        LABELS: audit(labelled),
        DERIVATION: report,
    }
    found: dict[AuditEntry, str] = {}
    for stage, bare in stages.items():
        made, noted = set(map(identity, bare.findings)), {(n.scenario, n.ref) for n in bare.notes}
        for entry in report.entries:
            if made & set(map(identity, entry.findings)) or (entry.scenario, entry.refs) in noted:
                found.setdefault(entry, stage)
    return {entry: found.get(entry, READING) for entry in report.entries}


if __name__ == "__main__":
    library = Library()
    for entry, stage in needs(audit(models_to_audit(library, ()), library)).items():
        print(f"{entry.category} | {stage} | {entry.scenario}: {entry.title}")
