"""Words for forms and counter-examples, and the findings that are about a form."""

import math
import re
from typing import Any

from ..errors import Mistake, listing
from ..expression.parse import NAME
from ..model.formulas import Form, Formula
from ..model.scenario import Model
from .equivalence import Comparison
from .findings import Finding, FindingKind
from .trials import case_text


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
    claimed, right = (
        "no value" if math.isnan(value) else model.variables[target].show(value)
        for value in comparison.values
    )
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
    has_equation = form.is_printed and formula.unit_true
    return Finding(
        kind,
        formula.id,
        model.id,
        form.ref,
        form.place,
        message,
        printed=describe(form),
        follows=describe(formula.forms[0]) if has_equation else "",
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


def dimension_finding(model: Model, formula: Formula, form: Form, fault: Mistake) -> Finding:
    return form_finding(model, formula, form, "dimension", sentence(fault), fault=fault)
