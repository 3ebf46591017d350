"""A check of a printed form that has no equation beside it, against its own units."""

from dataclasses import replace

from ..errors import Mistake
from ..expression.parse import ExpressionError
from ..expression.tree import names
from ..quantities.constants import WrongFactor, wrong_factor
from ..quantities.temperatures import check_scales, with_scale_shifts_named
from .consistency import form_fault
from .formulas import Form
from .scenario import Model


def printed_form_fault(model: Model, form: Form) -> Mistake | WrongFactor | None:
    """A clash of dimensions, else a constant that is not the conversion which the units need."""
    left, right = form.equation.left, form.equation.right
    units = {name: (form.units or {}).get(name, model.units[name]) for name in names(left, right)}
    right = with_scale_shifts_named(right, units)
    form = replace(form, equation=replace(form.equation, right=right), units=units)
    if fault := form_fault(model, form):
        return fault
    try:
        check_scales(left, right, units)
    except ExpressionError as error:
        return error.mistake(form.place, form.equation.text)
    return wrong_factor(right, units, units[names(left)[0]])
