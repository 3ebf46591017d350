"""Audits each formula and check: its dimensions and its constants."""

from collections.abc import Iterator
from dataclasses import replace

from ..expression.text import as_text
from ..model.consistency import (
    check_conversion,
    check_fault,
    form_fault,
    unitless_share_fault,
)
from ..model.formulas import Check, Formula
from ..model.scenario import Model
from ..quantities.display import in_full
from ..quantities.repeats import repeated_conversions, unitless_shares
from ..quantities.units import PURE
from .findings import Checked, Finding, Log
from .printed_forms import against_equation, against_units
from .wording import dimension_finding, form_finding, sentence


def audit_equations(model: Model, log: Log) -> None:
    for formula in model.formulas:
        if formula.owner != model.id:
            continue
        faults = list(_equation_findings(model, formula)) if formula.unit_true else []
        log.checked.append(Checked("equation", model.id, formula.id))
        log.findings += faults
        comparable = formula.unit_true and all(fault.kind != "dimension" for fault in faults)
        for form in formula.published:
            if comparable:
                against_equation(model, formula, form, log)
            else:
                against_units(model, formula, form, log)
    for check in model.checks:
        if check.owner == model.id:
            log.findings += _check_findings(model, check)


def _equation_findings(model: Model, formula: Formula) -> Iterator[Finding]:
    form = formula.forms[0]
    if fault := form_fault(model, form):
        yield dimension_finding(model, formula, form, fault)
        return
    target = model.units[formula.target]
    right = form.equation.right
    repeats = repeated_conversions(right, model.units, target)
    for repeat in repeats:
        message = (
            f"A double conversion: the factor {in_full(repeat.factor)} in {as_text(repeat.part)} "
            f"repeats what the units do already ({repeat.what}). Keep it in the printed form only."
        )
        factor = float(f"{repeat.factor:.10g}")
        yield form_finding(model, formula, form, "scale", message, factor=factor)
    for number in () if repeats else unitless_shares(right, model.units, target):
        message = sentence(unitless_share_fault(number, form.equation.text, form.place))
        yield form_finding(
            model, formula, form, "scale", message, factor=float(1 / number.unit.factor)
        )


def _check_findings(model: Model, check: Check) -> Iterator[Finding]:
    base = Finding("dimension", check.text, model.id, check.ref, check.place, "", runs=True)
    if fault := check_fault(model, check):
        yield replace(base, message=sentence(fault), fault=fault)
    elif fault := check_conversion(model, check):
        repeats = repeated_conversions(check.test, model.units, PURE)
        unitless = unitless_shares(check.test, model.units, PURE)
        factor = repeats[0].factor if repeats else float(1 / next(unitless).unit.factor)
        yield replace(base, kind="scale", message=sentence(fault), fault=fault, factor=factor)
