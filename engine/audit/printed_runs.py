"""What an example gives when a formula is taken in its printed form.

A printed form passes if it equals its equation at the defaults. It may still lack a term that
vanishes there, and that shows only in an example which gives the term another value.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from ..errors import listing
from ..expression.numeric import evaluate
from ..model.formulas import Form, Formula
from ..model.names import declared_name
from ..solver import Outcome
from .constants import defaults_in_constants
from .equivalence import Comparison
from .printed_forms import compare_forms
from .trials import agree, case_text


@dataclass(frozen=True, eq=False)
class PrintedRun:
    """One printed form that gives its variable another value than its equation does."""

    outcome: Outcome
    formula: Formula
    form: Form
    pins: Mapping[str, float]

    @property
    def title(self) -> str:
        return f"the printed form of {self.form.ref or declared_name(self.formula.target)}"

    @cached_property
    def changed_defaults(self) -> dict[str, float]:
        """The example's values for the defaults that the form rests on, where they differ.

        There are none if the form is wrong anyway, which is a finding of its own.
        """
        outcome, model = self.outcome, self.outcome.graph.model
        behind = outcome.graph.upstream(self.formula.target)
        defaults = {n: d.value for n in behind if (d := model.variables[n].default)}
        if all(outcome[name] == value for name, value in defaults.items()):
            return {}
        taken = self._comparison.sides.defaults if self._comparison.holds else {}
        return {n: outcome[n] for n, x in taken.items() if n in outcome and outcome[n] != x}

    @cached_property
    def left_out(self) -> list[str]:
        """Those of them that no constant of the form stands for."""
        model, sides = self.outcome.graph.model, self._comparison.sides
        folded = {name for each in defaults_in_constants(model, sides).values() for name in each}
        is_neutral = {name for name, value in sides.defaults.items() if value in (0, 1)}
        return [n for n in self.changed_defaults if n not in folded or n in is_neutral]

    @property
    def explanation(self) -> str:
        variables, defaults = self.outcome.graph.model.variables, self._comparison.sides.defaults
        names = self.left_out or list(self.changed_defaults)
        given = case_text(variables, {name: self.changed_defaults[name] for name in names})
        if self.left_out:
            return f"it leaves out {listing(names)}, though the example has {given}"
        taken = case_text(variables, {name: defaults[name] for name in names})
        return f"its constants hold only for {taken}, and the example has {given}"

    @cached_property
    def _comparison(self) -> Comparison:
        return compare_forms(self.outcome.graph.model, self.formula, self.form)


def printed_runs(outcome: Outcome) -> Iterator[PrintedRun]:
    units = outcome.graph.model.units
    for name, step in outcome.graph.steps.items():
        formula = step.formula
        if not formula or formula.form is not formula.unit_true or step.variable.kind != "number":
            continue
        for form in formula.published:
            if not all(each in outcome for each in (name, *form.inputs)):
                continue
            try:
                value = evaluate(form.settled(name, units), {n: outcome[n] for n in form.inputs})
            except (ArithmeticError, ValueError):
                continue
            if not agree(value, outcome[name]):
                yield PrintedRun(outcome, formula, form, {name: float(value)})
