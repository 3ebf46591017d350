"""Checks the dimensions of a model's equations, and words what is wrong with them."""

from collections import ChainMap
from collections.abc import Iterator, Mapping
from contextlib import suppress

from ..errors import Error, Mark, Mistake, Place, listing
from ..expression.parse import ExpressionError
from ..expression.tree import Expr, names
from ..quantities.dimensions import VERDICT, Mismatch, check_sides, check_test, fitting_units
from ..quantities.display import in_full, with_unit
from ..quantities.repeats import Stray, repeated_conversions, stray_numbers
from ..quantities.temperatures import check_absolute
from ..quantities.units import PURE, Unit
from .formulas import Check, Form
from .scenario import Model

_COMPARE = "Compare it with something, as in x > 0."
_HIDDEN_UNIT = (
    "A constant that has a unit is a variable with a default. For a fit to bare numbers, "
    "write printed: and empirical: in place of equation:."
)


def inconsistencies(model: Model) -> Iterator[Mistake]:
    """What keeps a model from running. A document's own printed forms never do."""
    for formula in model.formulas:
        form = formula.forms[0]
        equation = form.equation
        heading = ", ".join(filter(None, (formula.owner, formula.ref)))
        if formula.unit_true:
            fault = form_fault(model, form) or _converts_twice(
                model, equation.right, model.units[formula.target], equation.text, form.place
            )
        else:
            fault = mislabelled(model, form)
        if fault:
            yield _under(heading, fault)
    for check in model.checks:
        if fault := check_fault(model, check) or check_conversion(model, check):
            yield _under(", ".join(filter(None, (check.owner, check.ref))), fault)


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
        if printed is not None and printed.dimension != declared.dimension:
            message = f"{name} is printed as {printed.label} and declared as {declared.label}"
            advice = "The two differ in dimension, so one of them is wrong."
            return Mistake(form.place, message, form.equation.text, (), advice)
    return None


def stray_fault(stray: Stray, text: str, place: Place) -> Mistake:
    meant = with_unit(in_full(stray.value), stray.unit)
    read = with_unit(in_full(stray.value / stray.unit.factor), stray.unit)
    message = f"the bare number {in_full(stray.value)} means {read} here"
    advice = (
        f"For {meant}, write {in_full(stray.value * stray.unit.factor)}, "
        "or make it a variable with a default."
    )
    return Mistake(place, message, text, (Mark(*stray.part.span),), advice)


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
    return next((stray_fault(s, text, at) for s in stray_numbers(expr, model.units, target)), None)


def _under(heading: str, fault: Mistake) -> Mistake:
    return Mistake(
        fault.place, f"{heading}: {fault.message}", fault.excerpt, fault.marks, fault.advice
    )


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
        check_sides(left, right, units) if left else check_test(right, units)
        if printed is None:
            check_absolute(left, right, units)
    except Mismatch as fault:
        advice = "Is a factor missing, or one too many?" if fault.gap.dimension else _COMPARE
        if printed and _has_hidden_unit(fault):
            advice = "If its constants carry units, as in a fit, say so under empirical:."
        with suppress(Error):  # The unit that would fix it may itself be past the limits.
            if fixes := fitting_units(fault, left, right, units)[:3]:
                advice = _suggest(model, printed or {}, place, fixes)
        if any(unit is VERDICT for _, unit in fault.parts):
            advice = "A comparison is a yes or no, which belongs in a variable with verdict: true."
        elif not printed and _has_hidden_unit(fault):
            advice = _HIDDEN_UNIT
        periods = {"[year]", "[month]", "[week]"} & set(fault.gap.dimension)
        if periods and "[time]" in fault.gap.dimension:
            advice += (
                " Days meet weeks and years only through a variable, such as emission days in d/y."
            )
        return Mistake(place, fault.what, text, fault.marks, advice.strip())
    except ExpressionError as error:
        return error.mistake(place, text)
    except Error as error:
        return Mistake(place, str(error), text, (), "Check its powers.")
    return None


def _has_hidden_unit(fault: Mismatch) -> bool:
    """As in `T - 20`, `ln(P)` or `0.3 * v^0.78`."""
    fractional = any(power.denominator > 1 for _, power in fault.gap.powers)
    bare = len(fault.parts) == 2 and any(not names(part) for part, _ in fault.parts)
    return fractional or bare or (len(fault.parts) == 1 and bool(fault.gap.dimension))


def _suggest(
    model: Model, printed: Mapping[str, Unit], here: Place, fixes: list[tuple[str, Unit]]
) -> str:
    (name, unit), *others = fixes
    variable = model.variables[name]
    where = f"line {variable.place.line}" if variable.place.path == here.path else variable.place
    stated = f"declared as {variable.unit.label} ({where})"
    if name in printed:
        stated = f"printed as {printed[name].label}"
    rest = listing((f"{other} were {needed.label}" for other, needed in others), "or")
    return f"{name} is {stated}. It would hold if {name} were {unit.label}" + (
        f", or if {rest}." if rest else "."
    )
