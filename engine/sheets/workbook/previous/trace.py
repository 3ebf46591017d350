"""Where each value of a run came from, for every reader that explains one."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ....errors import listing
from ....model.formulas import Form, Formula
from ....model.tables import Entry
from ....model.variables import Variable
from ....quantities.conversion import between
from ....quantities.display import in_full, with_unit
from ....quantities.units import PURE, Unit, read_unit
from .outcome import Outcome
from .resolve import Origin, Step
from .selection import Selection


@dataclass(frozen=True)
class Traced:
    variable: Variable
    value: Any
    origin: Origin
    #: The place in the document, with the row if it is a table.
    source: str
    notes: tuple[str, ...]
    inputs: tuple[str, ...]
    formula: Formula | None
    range: tuple[Any, Any] | None

    @property
    def name(self) -> str:
        return self.variable.name

    @property
    def figure(self) -> str:
        """The value without its unit: rounded if it was calculated, and both ends of a range."""
        exact = self.formula is None
        ends = self.range or [self.value]
        return " to ".join(dict.fromkeys(self.variable.figure(end, exact) for end in ends))

    @property
    def text(self) -> str:
        return with_unit(self.figure, self.variable.unit)

    def put_into(self, form: Form) -> tuple[str, Unit]:
        """The figure and unit that stand for it in an equation.

        A printed form takes bare numbers in its own units, and a unit-true one absolute
        temperatures.
        """
        variable = self.variable
        if variable.kind != "number":
            return variable.figure(self.value), PURE
        unit = read_unit("K") if variable.unit.offset else variable.unit
        if form.units is not None:
            unit = form.units.get(self.name, variable.unit)
        fits = unit.dimension == variable.unit.dimension
        value = between(variable.unit, unit)(self.value) if fits else self.value
        return in_full(value), unit if form.units is None else PURE


def trace(outcome: Outcome) -> dict[str, Traced]:
    """Every value, in the order of calculation."""
    steps = outcome.plan.steps
    return {name: _traced(outcome, step) for name, step in steps.items() if name in outcome}


def as_json(outcome: Outcome) -> dict[str, Any]:
    values = {}
    for name, traced in trace(outcome).items():
        values[name] = {
            "value": _plain(traced.value),
            "unit": str(traced.variable.unit),
            "origin": traced.origin,
            "source": "; ".join(filter(None, (traced.source, *traced.notes))),
        } | ({"range": [_plain(end) for end in traced.range]} if traced.range else {})
    return {
        "scenario": outcome.plan.model.id,
        "outputs": list(outcome.plan.outputs),
        "missing": outcome.missing,
        "warnings": outcome.warnings,
        "values": values,
    }


def _plain(value: Any) -> Any:
    return value.tolist() if isinstance(value, np.ndarray | np.generic) else value


def _traced(outcome: Outcome, step: Step) -> Traced:
    source = step.source
    notes: list[str] = []
    default = step.variable.default
    if step.selection:
        source, notes = _row(outcome, step, step.selection)
    elif step.formula:
        source = step.formula.form.ref
        notes = ["as printed"] * step.formula.as_printed
    elif step.origin == "default" and default:
        source = default.ref or default.owner
        notes = [f"replaces {default.replaces}"] if default.replaces else []
    if step.rule and step.rule.replaces:
        notes.append(f"replaces {step.rule.replaces}")
    value, span = outcome[step.name], outcome.ranges.get(step.name)
    return Traced(
        step.variable, value, step.origin, source, tuple(notes), step.inputs, step.formula, span
    )


def _row(outcome: Outcome, step: Step, selection: Selection) -> tuple[str, list[str]]:
    value = outcome[step.name]
    keys = [outcome[name] for name in selection.banded_names]
    if any(key is None or isinstance(key, np.ndarray) for key in (value, *keys)):
        return selection.lookup.ref, []
    found = selection.at(keys, dict(outcome.plan.request.sides))
    entry: Entry = next(entry for entry in found if value in (entry.cell.high, entry.cell.low))
    cell, notes = entry.cell, []
    if selection.inherited:
        notes.append("from its class")
    if cell.low != cell.high and not step.variable.keeps_range:
        end = "upper" if value == cell.high else "lower"
        notes.append(f"the {end} end of {cell.text}, for the higher release")
    if cell.low == cell.high and cell.typed and cell.typed.qualifier:
        notes.append(f"printed as {cell.text}")
    if len({(other.cell.low, other.cell.high) for other in found}) > 1:
        if selection.left_out:
            notes.append(
                f"no {listing(selection.left_out)} was given, so the higher release applies"
            )
        else:
            notes.append("on the edge of two bands, so the higher release applies")
    notes += filter(None, [cell.note])
    return ": ".join(filter(None, (selection.lookup.ref, entry.label))), notes
