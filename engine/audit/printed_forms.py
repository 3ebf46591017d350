"""Audits a printed form against its equation or, if it has none, against its own units."""

from dataclasses import replace

from ..errors import Mistake, listing
from ..expression.text import as_text
from ..model.consistency import form_fault, mislabelled
from ..model.formulas import Form, Formula
from ..model.printed_forms import printed_form_fault
from ..model.scenario import Model
from ..quantities.constants import WrongFactor
from ..quantities.display import in_full
from .constants import explain_constants
from .equivalence import Comparison, compare
from .evaluator import Sides, TrialEvaluator, literals
from .findings import AuditNote, Checked, Finding, FindingKind, Log, size_in_words
from .realistic import realistic_cases
from .repairs import Repair, find_repair
from .rounding import NEGLIGIBLE, is_power_of_ten
from .trials import case_text
from .wording import assumptions, counter_example, describe, dimension_finding, form_finding

_OUTCOMES = {
    "equal": "proved equal to the equation",
    "rounded": "equal to the equation at the digits of its constants",
    "close": "off by a negligible share",
    "factor": "off by a factor",
    "differs": "refuted",
    "undefined": "never has a value",
    "undecided": "undecided",
}
_INCONSISTENT = "inconsistent in dimension"


def against_units(model: Model, formula: Formula, form: Form, log: Log) -> None:
    fault = mislabelled(model, form) or (
        None if formula.empirical else printed_form_fault(model, form)
    )
    outcome = "empirical, so its constants are not checked" if formula.empirical else "consistent"
    lines, reason = [describe(form)], ""
    if isinstance(fault, Mistake):
        outcome = _INCONSISTENT
        log.findings.append(dimension_finding(model, formula, form, fault))
    elif fault and abs(fault.factor - 1) < NEGLIGIBLE:
        outcome = _OUTCOMES["close"]
        _note_rounding(model, formula, form, fault.factor, log)
    elif fault:
        outcome = _OUTCOMES["factor"]
        log.findings.append(_conversion_finding(model, formula, form, fault))
    elif not _ever_has_a_value(model, formula, form):
        outcome, reason = "undecided", "it has no value at any trial point"
    elif not formula.empirical:
        lines += explain_constants(model, formula.target, form, None)
    log.checked.append(Checked("printed form", model.id, formula.id, outcome, tuple(lines), reason))


def _ever_has_a_value(model: Model, formula: Formula, form: Form) -> bool:
    right = form.settled(formula.target, model.units)
    evaluator = TrialEvaluator(model, Sides(right, right))
    return bool(evaluator.cases) or any(map(evaluator.at, realistic_cases(model, evaluator.free)))


def _conversion_finding(model: Model, formula: Formula, form: Form, fault: WrongFactor) -> Finding:
    part, lacking = as_text(fault.part), in_full(1 / fault.factor)
    odd = [text for text, value in literals(fault.part).items() if not is_power_of_ten(value)]
    if not odd:
        message = (
            f"The constants of {part} are not the conversion that its units need: "
            f"it lacks a factor of {lacking}."
        )
        return form_finding(model, formula, form, "scale", message, factor=fault.factor)
    message = (
        f"What does {listing(odd, 'or')} stand for in {part}? If it has a unit, as an emission "
        "factor has, make it a variable with that unit and a default, or explain it under "
        "empirical:. If it has none, the units are not converted rightly, and the result is "
        f"{size_in_words(fault.factor)}."
    )
    finding = form_finding(model, formula, form, "scale", message, factor=fault.factor)
    return replace(finding, is_question=True)


def _note_rounding(model: Model, formula: Formula, form: Form, factor: float, log: Log) -> None:
    message = (
        f"The constants of the printed form of {formula.target} are rounded, "
        f"which makes it up to {size_in_words(factor)}."
    )
    log.notes.append(AuditNote(model.id, form.ref, message))
    log.retire(model.id, formula.id, "dimension", "scale", "derivation")


def compare_forms(model: Model, formula: Formula, form: Form) -> Comparison:
    claimed, right = (
        each.settled(formula.target, model.units) for each in (form, formula.forms[0])
    )
    return compare(model, formula.target, claimed, right, may_round=True)


def against_equation(model: Model, formula: Formula, form: Form, log: Log) -> None:
    comparison = compare_forms(model, formula, form)
    clash = form_fault(model, form)
    fault = mislabelled(model, form)
    repair = None
    if comparison.fails and not fault:  # Under a unit that cannot be right, values mean nothing.
        repair = find_repair(model, formula.target, form, comparison)
    if fault or not _constants_have_units(formula, form, comparison, repair):
        fault = clash or fault
    lines = [describe(form)]
    finding: Finding | None
    if fault:
        finding = _dimension_finding(model, formula, form, fault, comparison)
    else:
        lines += assumptions(model, comparison)
        finding = _value_finding(model, formula, form, comparison)
    if finding:
        notes = (*finding.notes, repair.note) if repair else finding.notes
        former_kind: FindingKind | None = "dimension" if clash else None
        log.findings.append(replace(finding, notes=notes, former_kind=former_kind))
    elif comparison.verdict == "close":
        _note_rounding(model, formula, form, comparison.factor, log)
    elif comparison.holds:
        lines += explain_constants(model, formula.target, form, comparison.sides)
    if comparison.is_solved or formula.empirical:
        log.retire(model.id, formula.id, "dimension", "derivation")
    outcome = _INCONSISTENT if fault else _OUTCOMES[comparison.verdict]
    reason = "" if fault else comparison.reason
    log.checked.append(Checked("printed form", model.id, formula.id, outcome, tuple(lines), reason))


def _constants_have_units(
    formula: Formula, form: Form, comparison: Comparison, repair: Repair | None
) -> bool:
    """Constants that stand for defaults, or for the 273 of a temperature, carry units."""
    has_constants = bool(literals(form.equation.right))
    if formula.empirical or (repair and repair.is_numeric and has_constants):
        return True
    if comparison.verdict == "factor":
        return bool(comparison.sides.defaults)
    return comparison.holds and has_constants


def _dimension_finding(
    model: Model, formula: Formula, form: Form, fault: Mistake, comparison: Comparison
) -> Finding:
    """Where defaults are hidden in the form, no other unit for one variable is the answer."""
    defaults = comparison.sides.defaults
    hidden = {name: value for name, value in defaults.items() if model.units[name].dimension}
    if hidden and not mislabelled(model, form):
        taken = case_text(model.variables, hidden)
        if comparison.holds:
            fault = replace(fault, advice=f"It leaves out {taken}, which the equation has.")
        elif comparison.fails and literals(form.equation.right):
            example = counter_example(model, formula.target, comparison, "the equation")
            fault = replace(fault, advice=f"Nor do its constants stand for {taken}. {example}")
    return dimension_finding(model, formula, form, fault)


def _value_finding(
    model: Model, formula: Formula, form: Form, comparison: Comparison
) -> Finding | None:
    if comparison.verdict == "factor":
        return _scale_finding(model, formula, form, comparison.factor)
    if not comparison.fails:
        return None
    how = "differs from the equation by more than a factor"
    if comparison.verdict == "undefined":
        how = "has no value for any inputs that were tried"
    example = counter_example(model, formula.target, comparison, "the equation")
    message = f"The printed form of {formula.target} {how}. {example}"
    finding = form_finding(model, formula, form, "derivation", message)
    if circle := _circle(model, formula, form):
        finding = replace(finding, notes=(f"As printed it makes a cycle: {' -> '.join(circle)}.",))
    return finding


def _scale_finding(model: Model, formula: Formula, form: Form, factor: float) -> Finding:
    units = {name: model.units[name] for name in (formula.target, *form.inputs)}
    units |= form.units or {}
    unit = units[formula.target]
    gives = f"gives {in_full(factor)} times the right {formula.target}"
    gives += f" in {unit}" if unit.powers else ""
    message = f"In its printed units the printed form {gives}."
    finding = form_finding(model, formula, form, "scale", message, factor=factor)
    shown = {name: unit for name, unit in units.items() if unit.powers}
    finding = replace(finding, printed=describe(replace(form, units=shown)))
    if form.equation.right != formula.forms[0].equation.right:
        return finding
    message = f"It holds between quantities. On bare numbers in its printed units it {gives}."
    return replace(finding, message=message, follows="the same, with the units converted")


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
