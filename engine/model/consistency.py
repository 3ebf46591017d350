"""Checks the dimensions of a model's equations, and words what is wrong with them."""

from collections import ChainMap
from collections.abc import Iterator, Mapping

from ..errors import Error, Mistake, Place, listing
from ..expression.tree import Expr, names
from ..quantities.dimensions import Mismatch, check_sides, check_test, mending_units
from ..quantities.units import Unit
from .formulas import Check, Form
from .scenario import Model


def inconsistencies(model: Model) -> Iterator[Mistake]:
    """What keeps a model from running. A document's own printed forms never do."""
    for formula in model.formulas:
        form = formula.forms[0]
        heading = ", ".join(filter(None, (formula.owner, formula.ref)))
        fault = form_fault(model, form) if formula.unit_true else mislabelled(model, form)
        if fault:
            yield _under(heading, fault)
    for check in model.checks:
        if fault := check_fault(model, check):
            yield _under(", ".join(filter(None, (check.owner, check.ref))), fault)


def form_fault(model: Model, form: Form) -> Mistake | None:
    """Where an equation's dimensions disagree, in its printed units if it has any."""
    equation = form.equation
    return _fault(model, form.units or {}, equation.left, equation.right, equation.text, form.place)


def check_fault(model: Model, check: Check) -> Mistake | None:
    return _fault(model, {}, None, check.test, check.text, check.place)


def mislabelled(model: Model, form: Form) -> Mistake | None:
    """A printed unit that does not convert to the declared one."""
    for name in names(form.equation.left, form.equation.right):
        printed, declared = (form.units or {}).get(name), model.units[name]
        if printed is not None and printed.dimension != declared.dimension:
            message = f"{name} is printed as {printed.label} and declared as {declared.label}"
            mend = "The two differ in dimension, so one of them is wrong."
            return Mistake(form.place, message, form.equation.text, (), mend)
    return None


def _under(heading: str, fault: Mistake) -> Mistake:
    return Mistake(
        fault.place, f"{heading}: {fault.message}", fault.excerpt, fault.marks, fault.mend
    )


def _fault(
    model: Model,
    printed: Mapping[str, Unit],
    left: Expr | None,
    right: Expr,
    text: str,
    place: Place,
) -> Mistake | None:
    units = ChainMap(dict(printed), model.units) if printed else model.units
    try:
        check_sides(left, right, units) if left else check_test(right, units)
    except Mismatch as fault:
        mends = [
            f"{name} were {unit.label} (it is "
            + (f"printed as {units[name].label})" if name in printed else _declared(model, name))
            for name, unit in mending_units(fault, left, right, units)[:3]
        ]
        mend = f"It would hold if {listing(mends, 'or if')}." if mends else ""
        periods = {"[year]", "[month]", "[week]"} & set(fault.gap.dimension)
        if periods and "[time]" in fault.gap.dimension:
            mend += (
                " Days meet weeks and years only through a variable, such as emission days in d/y."
            )
        return Mistake(place, str(fault), text, fault.marks, mend.strip())
    except Error as error:
        return Mistake(place, str(error), text)
    return None


def _declared(model: Model, name: str) -> str:
    variable = model.variables[name]
    return f"declared as {variable.unit.label}, line {variable.place.line})"
