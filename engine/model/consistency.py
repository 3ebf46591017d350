"""Checks the dimensions of a model's equations, and words what is wrong with them."""

from collections import ChainMap
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace

from ..errors import Error, Mark, Mistake, Place, listing
from ..expression.parse import ExpressionError
from ..expression.tree import Expr, names
from ..quantities.dimensions import VERDICT, Mismatch, check_dimensions, fitting_units
from ..quantities.display import in_full, with_unit
from ..quantities.repeats import UnitlessShare, repeated_conversions, unitless_shares
from ..quantities.temperatures import check_absolute
from ..quantities.units import PURE, Unit
from .formulas import Check, Form, Formula
from .scenario import Model

_DAYS_AND_YEARS = "Days meet weeks and years only through a variable, such as emission days in d/y."
_FIT = "If its constants carry units, as in a fit, say so under empirical:."
_HIDDEN_UNIT = (
    "A constant that has a unit is a variable with a default. For a fit to bare numbers, "
    "write printed: and empirical: in place of equation:."
)


def inconsistencies(model: Model) -> Iterator[Mistake]:
    """What keeps a model from running. A document's own printed forms never do."""
    files = {model.id, *model.uses}  # An instance's scenario has been checked by itself.
    for formula in (each for each in model.formulas if each.owner in files):
        form = formula.forms[0]
        equation = form.equation
        if formula.unit_true:
            fault = form_fault(model, form) or _converts_twice(
                model, equation.right, model.units[formula.target], equation.text, form.place
            )
        else:
            fault = mislabelled(model, form)
        if fault:
            yield _with_heading(formula, fault)
    for check in (each for each in model.checks if each.owner in files):
        if fault := check_fault(model, check) or check_conversion(model, check):
            yield _with_heading(check, fault)


def form_fault(model: Model, form: Form) -> Mistake | None:
    """Where an equation's dimensions disagree, in its printed units if it has any."""
    equation = form.equation
    return _fault(model, form.units, equation.left, equation.right, equation.text, form.place)


def check_fault(model: Model, check: Check) -> Mistake | None:
    return _fault(model, None, None, check.test, check.text, check.place)


def check_conversion(model: Model, check: Check) -> Mistake | None:
    return _converts_twice(model, check.test, PURE, check.text, check.place)


def mislabelled(model: Model, form: Form) -> Mistake | None:
    """A printed unit that does not convert to the declared one."""
    for name in names(form.equation.left, form.equation.right):
        printed, declared = (form.units or {}).get(name), model.units[name]
        if printed is None:
            continue
        if printed.dimension != declared.dimension:
            advice = "The two differ in dimension, so neither converts to the other."
        elif printed.basis != declared.basis:
            advice = "Wet and dry weight are two variables, with a formula between them."
        else:
            continue
        message = f"{name} is printed as {printed.label} and declared as {declared.label}"
        return Mistake(form.place, message, form.equation.text, (), advice)
    return None


def unitless_share_fault(number: UnitlessShare, text: str, place: Place) -> Mistake:
    meant = with_unit(in_full(number.value), number.unit)
    read = with_unit(in_full(number.value / number.unit.factor), number.unit)
    message = f"the bare number {in_full(number.value)} means {read} here"
    advice = (
        f"For {meant}, write {in_full(number.value * number.unit.factor)}, "
        "or make it a variable with a default."
    )
    return Mistake(place, message, text, (Mark(*number.part.span),), advice)


def _converts_twice(model: Model, expr: Expr, target: Unit, text: str, at: Place) -> Mistake | None:
    """A constant, in an expression of sound dimensions, that does what its units do already."""
    for repeat in repeated_conversions(expr, model.units, target):
        factor = in_full(repeat.factor)
        message = f"the factor {factor} repeats a conversion that the units make already"
        advice = (
            "Take it out of equation:, and keep the document's form under printed:. "
            "If it is a quantity, make it a variable with a default."
        )
        return Mistake(at, message, text, (Mark(*repeat.part.span),), advice)
    return next(
        (unitless_share_fault(s, text, at) for s in unitless_shares(expr, model.units, target)),
        None,
    )


def _with_heading(rule: Formula | Check, fault: Mistake) -> Mistake:
    heading = ", ".join(filter(None, (rule.owner, rule.ref)))
    return replace(fault, message=f"{heading}: {fault.message}")


def _fault(
    model: Model,
    printed: Mapping[str, Unit] | None,
    left: Expr | None,
    right: Expr,
    text: str,
    place: Place,
) -> Mistake | None:
    units = ChainMap(dict(printed), model.units) if printed else model.units
    try:
        check_dimensions(left, right, units)
        if printed is None:
            check_absolute(left, right, units)
    except Mismatch as fault:
        fixes = []
        with suppress(Error):  # The unit that would fix it may itself be past the limits.
            fixes = fitting_units(fault, left, right, units)[:3]
        advice = _advice(model, printed, place, fault, fixes)
        periods = {"[year]", "[month]", "[week]"} & set(fault.gap.dimension)
        if periods and "[time]" in fault.gap.dimension:
            advice += f" {_DAYS_AND_YEARS}"
        return Mistake(place, fault.what, text, fault.marks, advice)
    except ExpressionError as error:
        return error.mistake(place, text)
    except Error as error:
        return Mistake(place, str(error), text, (), "Check its powers.")
    return None


def _advice(
    model: Model,
    printed: Mapping[str, Unit] | None,
    place: Place,
    fault: Mismatch,
    fixes: list[tuple[str, Unit]],
) -> str:
    """The most specific advice that fits."""
    if any(unit is VERDICT for _, unit in fault.parts):
        return "A comparison is a yes or no, which belongs in a variable with verdict: true."
    if not printed and _has_hidden_unit(fault):
        return _HIDDEN_UNIT if printed is None else _FIT
    if fixes:
        return _suggest(model, printed, place, fixes)
    if _has_hidden_unit(fault):
        return _FIT
    if fault.gap.dimension:
        return "Is a factor missing, or one too many?"
    return "Compare it with something, as in x > 0."


def _has_hidden_unit(fault: Mismatch) -> bool:
    """Whether a constant seems to have a unit, as in `T - 20`, `ln(P)` or `0.3 * v^0.78`."""
    fractional = any(power.denominator > 1 for _, power in fault.gap.powers)
    has_constant = len(fault.parts) == 2 and any(not names(part) for part, _ in fault.parts)
    return fractional or has_constant or (len(fault.parts) == 1 and bool(fault.gap.dimension))


def _suggest(
    model: Model, printed: Mapping[str, Unit] | None, here: Place, fixes: list[tuple[str, Unit]]
) -> str:
    (name, unit), *others = fixes
    variable = model.variables[name]
    where = f"line {variable.place.line}" if variable.place.path == here.path else variable.place
    stated = f"declared as {variable.unit.label} ({where})"
    if printed is not None:  # The document is at fault, and its reader has no use for a line.
        stated = (
            f"printed as {printed[name].label}" if name in printed else f"in {variable.unit.label}"
        )
    rest = listing((f"{other} were {needed.label}" for other, needed in others), "or")
    return f"{name} is {stated}. It would hold if {name} were {unit.label}" + (
        f", or if {rest}." if rest else "."
    )
