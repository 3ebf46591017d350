"""An audit's findings, gathered under their errata, with both forms typeset."""

from collections.abc import Iterator
from dataclasses import dataclass

from ..audit.findings import Finding, by_erratum
from ..audit.report import AuditReport
from ..model.evidence import Erratum
from ..model.formulas import Form
from ..model.scenario import Model
from ..sheets.document import Side
from ..sheets.equations import equation
from ..sheets.phrases import bare_numbers
from ..sheets.symbols import symbols_for

_ROOM = 33.0


@dataclass(frozen=True)
class FindingGroup:
    """One erratum, or one finding that has none."""

    erratum: Erratum | None
    findings: list[Finding]
    #: The printed form and, if there is one, the corrected form, under the finding that has them.
    forms: dict[Finding, list[Side]]
    #: The scenario to try it in, unless it is in a part.
    scenario: Model | None


def cases(report: AuditReport) -> Iterator[FindingGroup]:
    """The gravest first."""
    models = {model.id: model for model in report.models}
    for findings in by_erratum(report.findings):
        model = models[findings[0].scenario]
        first = {finding.form: finding for finding in reversed(findings)}
        forms = {finding: _sides(model, finding, form) for form, finding in first.items() if form}
        yield FindingGroup(findings[0].erratum, findings, forms, model if model.listed else None)


def _sides(model: Model, finding: Finding, printed: Form) -> list[Side]:
    own = {name: v for derivation in model.derivations for name, v in derivation.variables.items()}
    variables = {**own, **model.variables}
    symbols = symbols_for(variables)

    def side(title: str, form: Form) -> Side:
        return Side(
            title, equation(form.equation, symbols, _ROOM), bare_numbers(form, variables, symbols)
        )

    corrected = finding.formula.unit_true if finding.formula else None
    if corrected and corrected is not printed:
        return [side("Printed", printed), side("Corrected", corrected)]
    if finding.derived:
        return [side("Printed", printed), side("What follows", finding.derived)]
    return [side("Printed", printed)]
