"""Runs an erratum's case as printed and as is right, to see how far a result moves."""

import math
from dataclasses import dataclass, replace

from ..errors import Error, FileError
from ..expression.tree import Name, names
from ..model.consistency import form_fault
from ..model.evidence import Effect, Erratum, Variation
from ..model.flattening import canonical_name
from ..model.formulas import Formula
from ..model.inputs import read_inputs
from ..model.names import declared_name
from ..model.scenario import Model
from ..model.variables import Variable
from ..solver import Solver
from .findings import ratio, size_in_words
from .trials import agree, without_bounds


@dataclass(frozen=True)
class MeasuredEffect:
    """One result, in its declared unit, as the document has it and as is right."""

    case: Effect
    variable: Variable
    printed: float
    right: float

    @property
    def factor(self) -> float | None:
        return ratio(self.printed, self.right)

    @property
    def orders(self) -> float:
        """How far it is off, in orders of magnitude."""
        return abs(math.log10(self.factor)) if self.factor and self.factor > 0 else math.inf

    @property
    def is_unsafe(self) -> bool:
        return (self.printed - self.right) * self.case.unsafe > 0

    @property
    def size(self) -> str:
        way = "too high" if self.printed > self.right else "too low"
        return size_in_words(self.factor) or way

    @property
    def side(self) -> str:
        if not self.case.unsafe:
            return ""
        return "unsafe side" if self.is_unsafe else "safe side"

    @property
    def sentence(self) -> str:
        printed, right = map(self.variable.show, (self.printed, self.right))
        case = self.case.about.removesuffix(".")
        start = f"{case[0].upper()}{case[1:]}: " if case else ""
        side = f", on the {self.side}" if self.side else ""
        return f"{start}{self.case.result} is {printed} in place of {right}, {self.size}{side}."


def measure(model: Model, erratum: Erratum, case: Effect) -> MeasuredEffect:
    """`model` is the scenario that the case names."""
    # A wrong figure may well leave its bounds or fail a check.
    model = replace(without_bounds(model), checks=())
    variable = model.variable(declared_name(case.result))
    if variable.kind != "number":
        raise Error(f"{case.result} is a {variable.kind}, and a number belongs here.")
    printed = _result(model.as_printed(erratum.slips), case, case.printed)
    right = _result(model, case, case.right)
    if agree(printed, right):
        raise Error(f"{case.result} is {variable.show(right)} in both runs.")
    return MeasuredEffect(case, variable, printed, right)


def _result(model: Model, case: Effect, variation: Variation) -> float:
    formulas = _formulas(model, variation)
    given = {name: x for name, x in case.inputs.items() if name not in formulas}
    given |= variation.inputs
    model = replace(model, rules={**model.rules, **{n: (f,) for n, f in formulas.items()}})
    inputs = read_inputs(model, given)
    name = canonical_name(model, inputs.items.by_position(case.result))
    outcome = Solver(model, whole=True).attempt(inputs, (name,))
    if name not in outcome:
        why = outcome.missing.get(name, "it has one value for each item")
        raise Error(f"{case.result} cannot be calculated: {why}.")
    return float(outcome[name])


def _formulas(model: Model, variation: Variation) -> dict[str, Formula]:
    found = {}
    for form in variation.equations:
        left, right = form.equation.left, form.equation.right
        if not isinstance(left, Name):
            raise Error(f"The left side of {form.equation.text} must be one variable.")
        for name in names(left, right):
            variable = model.variable(name)
            if variable.name != name or variable.kind not in ("number", "verdict"):
                raise Error(f"{name} is not the name of a number, so it cannot enter an equation.")
        if fault := form_fault(model, form):
            raise FileError(fault)
        found[left.name] = Formula(left.name, "", left.name, (form,))
    return found
