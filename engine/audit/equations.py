"""Audits each formula: its dimensions, its constants and its printed forms."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ..errors import Mistake, listing
from ..expression.parse import NAME
from ..expression.text import as_text
from ..model.consistency import (
    check_conversion,
    check_fault,
    form_fault,
    mislabelled,
    unitless_share_fault,
)
from ..model.formulas import Check, Form, Formula
from ..model.printed_forms import printed_form_fault
from ..model.scenario import Model
from ..quantities.display import in_full
from ..quantities.repeats import repeated_conversions, unitless_shares
from ..quantities.units import PURE
from .constants import explain_constants
from .equivalence import Comparison, compare, literals
from .findings import Checked, Finding, FindingKind, Log
from .trials import case_text

_OUTCOMES = {
    "equal": "proved equal to the equation",
    "rounded": "equal to the equation at the digits of its constants",
    "factor": "off by a factor",
    "differs": "refuted",
    "undecided": "undecided: no counter-example, and no proof within the time limit",
}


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
                _against_equation(model, formula, form, log)
            else:
                _against_units(model, formula, form, log)
    for check in model.checks:
        if check.owner == model.id:
            log.findings += _check_findings(model, check)


def audited_forms(formula: Formula) -> tuple[Form, ...]:
    """The form that runs, and those that the document prints."""
    return tuple(dict.fromkeys((formula.forms[0], *formula.published)))


def describe(form: Form) -> str:
    """A form on one line, with its printed units."""
    units = [
        f"{name} in {unit}" if unit.powers else f"{name} with no unit"
        for name, unit in (form.units or {}).items()
    ]
    return " ".join(form.equation.text.split()) + (f", with {listing(units)}" if units else "")


def counter_example(model: Model, target: str, comparison: Comparison, other: str) -> str:
    claimed, right = (model.variables[target].show(value) for value in comparison.values)
    case = case_text(model.variables, comparison.case) or "the defaults"
    return f"With {case} it gives {claimed}, and {other} {right}."


def assumptions(model: Model, comparison: Comparison) -> list[str]:
    sides = comparison.sides
    lines = [f"with {describe(formula.form)}" for formula in sides.formulas]
    if sides.defaults:
        lines.append(f"with the defaults {case_text(model.variables, sides.defaults)}")
    return lines


def form_finding(
    model: Model, formula: Formula, form: Form, kind: FindingKind, message: str, **more: Any
) -> Finding:
    is_printed = form.units is not None and formula.unit_true
    return Finding(
        kind,
        formula.id,
        model.id,
        form.ref,
        form.place,
        message,
        printed=describe(form),
        follows=describe(formula.forms[0]) if is_printed else "",
        formula=formula,
        form=form,
        runs=form is formula.form,
        **more,
    )


def sentence(fault: Mistake) -> str:
    """A mistake as running text, with its underlined parts quoted."""
    parts = [f"{fault.excerpt[m.start : m.end]} [{m.label}]" for m in fault.marks if m.label]
    where = f": {listing(parts, 'against')}" if parts else ""
    message = fault.message
    if message.split()[0] not in re.findall(NAME, fault.excerpt):  # A name keeps its case.
        message = message[0].upper() + message[1:]
    return f"{message}{where}. {fault.advice}".strip()


def _dimension_finding(model: Model, formula: Formula, form: Form, fault: Mistake) -> Finding:
    return form_finding(model, formula, form, "dimension", sentence(fault), fault=fault)


def _equation_findings(model: Model, formula: Formula) -> Iterator[Finding]:
    form = formula.forms[0]
    if fault := form_fault(model, form):
        yield _dimension_finding(model, formula, form, fault)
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


def _against_units(model: Model, formula: Formula, form: Form, log: Log) -> None:
    """A printed form with no equation to compare it with is checked against its units."""
    fault = mislabelled(model, form) or (
        None if formula.empirical else printed_form_fault(model, form)
    )
    outcome = "empirical, so its constants are not checked" if formula.empirical else "consistent"
    if isinstance(fault, Mistake):
        outcome = "inconsistent in dimension"
        log.findings.append(_dimension_finding(model, formula, form, fault))
    elif fault:
        outcome = _OUTCOMES["factor"]
        message = (
            f"The constants of {as_text(fault.part)} are not the conversion that its units need: "
            f"it lacks a factor of {in_full(1 / fault.factor)}."
        )
        log.findings.append(
            form_finding(model, formula, form, "scale", message, factor=fault.factor)
        )
    lines = [describe(form)]
    if outcome == "consistent":
        lines += explain_constants(model, formula.target, form, None)
    log.checked.append(Checked("printed form", model.id, formula.id, outcome, tuple(lines)))


def _compare_forms(model: Model, formula: Formula, form: Form) -> Comparison:
    claimed, right = (
        each.settled(formula.target, model.units) for each in (form, formula.forms[0])
    )
    return compare(model, formula.target, claimed, right, may_round=True)


def _against_equation(model: Model, formula: Formula, form: Form, log: Log) -> None:
    label = mislabelled(model, form)
    fault = form_fault(model, form) or label
    comparison = _compare_forms(model, formula, form)
    lines = [describe(form)]
    # Constants that stand for defaults, or for the 273 of a temperature, carry units of their own.
    if comparison.verdict == "factor":
        excused = bool(comparison.sides.defaults)
    else:
        excused = comparison.verdict in ("equal", "rounded") and bool(literals(form.equation.right))
    inconsistent = fault if label or not excused else None
    if inconsistent:
        log.findings.append(_dimension_finding(model, formula, form, inconsistent))
        outcome = "inconsistent in dimension"
    else:
        outcome = _OUTCOMES[comparison.verdict]
        lines += assumptions(model, comparison)
        if comparison.verdict in ("equal", "rounded"):
            lines += explain_constants(model, formula.target, form, comparison.sides)
        elif comparison.verdict == "factor":
            log.findings.append(_scale_finding(model, formula, form, comparison.factor))
        elif comparison.verdict == "differs":
            log.findings.append(_difference_finding(model, formula, form, comparison))
    undecided = outcome if not inconsistent and comparison.verdict == "undecided" else ""
    log.checked.append(
        Checked("printed form", model.id, formula.id, outcome, tuple(lines), undecided)
    )


def _scale_finding(model: Model, formula: Formula, form: Form, factor: float) -> Finding:
    units = {name: model.units[name] for name in (formula.target, *form.inputs)}
    units |= form.units or {}
    unit = units[formula.target]
    message = (
        f"In its printed units the printed form gives {in_full(factor)} times the "
        f"right {formula.target}" + (f" in {unit}." if unit.powers else ".")
    )
    finding = form_finding(model, formula, form, "scale", message, factor=factor)
    shown = {name: unit for name, unit in units.items() if unit.powers}
    finding = replace(finding, printed=describe(replace(form, units=shown)))
    if form.equation.right == formula.forms[0].equation.right:
        return replace(finding, follows=f"{finding.follows}, converting the units")
    return finding


def _difference_finding(
    model: Model, formula: Formula, form: Form, comparison: Comparison
) -> Finding:
    example = counter_example(model, formula.target, comparison, "the equation")
    message = (
        f"The printed form of {formula.target} differs from the equation by more than a factor."
    )
    finding = form_finding(model, formula, form, "derivation", f"{message} {example}")
    if circle := _circle(model, formula, form):
        finding = replace(finding, notes=(f"As printed it makes a cycle: {' -> '.join(circle)}.",))
    return finding


def _circle(model: Model, formula: Formula, form: Form) -> list[str]:
    """The way back to the formula's own variable from a name that only the printed form has."""
    paths = {n: [formula.target, n] for n in form.inputs if n not in formula.forms[0].inputs}
    pending = list(paths)
    for name in pending:
        for below in (n for rule in model.rules.get(name, ()) for n in rule.inputs):
            if below not in paths:
                paths[below] = [*paths[name], below]
                pending.append(below)
    return paths.get(formula.target, [])
