"""Where each value of a run came from, for every reader that explains one."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..expression.numeric import evaluate
from ..expression.tree import Name, names
from ..model.description import describe_assessment
from ..model.formulas import Form, Formula
from ..model.messages import mention, mentions, phrase
from ..model.tables import Cell
from ..model.variables import Variable
from ..quantities.conversion import between
from ..quantities.display import in_full, with_unit
from ..quantities.units import PURE, Unit, read_unit
from .graph import TableUse
from .interpolation import between_rows
from .look_ups import left_out_choices, takes_upper_end
from .outcome import Outcome
from .running.trial import Trial
from .running.worst_case import deciding_criterion
from .steps import Origin, Step


@dataclass(frozen=True)
class Traced:
    variable: Variable
    value: Any
    origin: Origin
    #: The place in the document, with the row if it is a table; or the user's own source.
    source: str
    notes: tuple[str, ...]
    inputs: tuple[str, ...]
    formula: Formula | None
    range: tuple[Any, Any] | None
    #: Figures that the scenario compares it with, which rounding must not carry it across.
    limits: tuple[float, ...] = ()
    is_calculated: bool = False
    #: Whether it was found by solving backwards, and so only counts as given.
    is_solved: bool = False
    #: Its name as people see it, with the name of its item.
    label: str = ""
    #: In a use of an assessment, the property of the substance whose value it takes.
    link: str = ""

    @property
    def name(self) -> str:
        return self.variable.name

    @property
    def figure(self) -> str:
        """The value without its unit: rounded if it was calculated, and both ends of a range."""
        exact = not self.is_calculated
        ends = self.range or [self.value]
        figures = (self.variable.figure(end, exact, self.limits) for end in ends)
        return " to ".join(dict.fromkeys(figures))

    @property
    def is_given(self) -> bool:
        return self.origin == "given"

    @property
    def text(self) -> str:
        return with_unit(self.figure, self.variable.unit)

    def put_into(self, form: Form) -> tuple[str, Unit]:
        """The figure and unit that stand for it in an equation.

        A printed form takes bare numbers in its own units, and a unit-true one temperatures and
        their differences in kelvins.
        """
        variable = self.variable
        if variable.kind != "number":
            return variable.figure(self.value), PURE
        unit = read_unit("K") if variable.unit.offset or variable.is_difference else variable.unit
        if form.units is not None:
            unit = form.units.get(self.name, variable.unit)
        fits = unit.dimension == variable.unit.dimension
        value = between(variable.unit, unit)(self.value) if fits else self.value
        return in_full(value), unit if form.units is None else PURE


def trace(outcome: Outcome) -> dict[str, Traced]:
    """Every value, in the order of calculation."""
    steps = outcome.graph.steps
    limits = {} if outcome.like.arrays else _limits(outcome)
    return {
        name: _traced(outcome, step, limits.get(name, ()))
        for name, step in steps.items()
        if name in outcome
    }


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
        "scenario": outcome.graph.model.id,
        "outputs": list(outcome.graph.outputs),
        "missing": outcome.missing,
        "warnings": outcome.warnings,
        "values": values,
    } | describe_assessment(outcome.graph.model)


def _plain(value: Any) -> Any:
    return value.tolist() if isinstance(value, np.ndarray | np.generic) else value


def _limits(outcome: Outcome) -> dict[str, list[float]]:
    """For each variable: its own limit, and the other side of each comparison that it is in."""
    graph = outcome.graph
    variables = (step.variable for step in graph.steps.values())
    found = {v.name: [v.limit] for v in variables if v.limit is not None}
    for node in graph.comparisons:
        for side, other in ((node.left, node.right), (node.right, node.left)):
            if isinstance(side, Name):
                with suppress(ArithmeticError, ValueError):
                    limit = evaluate(other, {name: outcome[name] for name in names(other)})
                    found.setdefault(side.name, []).append(limit)
    return found


def _traced(outcome: Outcome, step: Step, limits: Sequence[float]) -> Traced:
    if step.link and outcome.graph.steps[step.link].origin == "given":
        return _from_substance(outcome, step, limits)
    source, notes = _source(outcome, step)
    if step.circle:
        others = [name for name in step.circle.formulas if name != step.name]
        together = phrase("solved together with {}", mentions(others, most=8))
        notes.append(together if others else phrase("solved for {}", mention(step.name)))
    if step.rule and step.rule.replaces:
        notes.append(f"replaces {step.rule.replaces}")
    value, span = outcome[step.name], outcome.ranges.get(step.name)
    return Traced(
        step.variable,
        value,
        step.origin,
        source,
        tuple(map(outcome.items.worded, notes)),
        step.formula.inputs if step.formula else step.inputs,
        step.formula,
        span,
        tuple(limits),
        is_calculated=step.is_calculated,
        is_solved=bool(outcome.like.solved and outcome.like.solved.unknown == step.name),
        label=outcome.items.shown(step.name),
        link=step.link,
    )


def _from_substance(outcome: Outcome, step: Step, limits: Sequence[float]) -> Traced:
    """What was given for the substance counts as given to each use."""
    given = _traced(outcome, outcome.graph.steps[step.link], limits)
    return replace(
        given,
        variable=step.variable,
        value=outcome[step.name],
        is_calculated=step.variable.unit != given.variable.unit,
        label=step.name,
        link=step.link,
    )


def _source(outcome: Outcome, step: Step) -> tuple[str, list[str]]:
    """The place that a value is from, and notes on it."""
    default, solved = step.variable.default, outcome.like.solved
    if step.selection:
        return _row(outcome, step, outcome.graph.table_uses[step.name])
    if step.formula:
        return step.formula.form.ref, ["as printed"] if step.formula.as_printed else []
    if step.origin == "default" and default:
        notes = [f"replaces {default.replaces}"] if default.replaces else []
        return default.ref or default.owner, notes
    if preset := outcome.graph.presets.get(step.name):
        return "; ".join(filter(None, (preset.source, preset.owner and f"in {preset.owner}"))), []
    if solved and solved.unknown == step.name:
        return solved.source, []
    return outcome.like.sources.get(step.name, ""), []


def _row(outcome: Outcome, step: Step, use: TableUse) -> tuple[str, list[str]]:
    selection, trial = use.selection, outcome.trial
    if outcome.like.arrays and (use.decisions or selection.banded):
        return selection.lookup.ref, []
    notes = ["from its class"] if _is_inherited(trial, use) else []
    positions = [trial[entry] for entry in use.entries]
    if positions[0] != positions[-1]:
        cells = (selection.lookup.entries[position].cell for position in positions)
        notes += [*_open_rows(trial, step.name, use), *(cell.note for cell in cells if cell.note)]
        return between_rows(selection.lookup, *positions), notes
    entry = selection.lookup.entries[positions[0]]
    cell = entry.cell
    if cell.is_range and not step.variable.keeps_range:
        notes.append(_end(trial, step.variable, cell, use))
    if not cell.is_range and cell.typed and cell.typed.qualifier:
        notes.append(f"printed as {cell.text}")
    notes += _open_rows(trial, step.name, use)
    if cell.note:
        notes.append(cell.note)
    return ": ".join(filter(None, (selection.lookup.ref, entry.label))), notes


def _is_inherited(trial: Trial, use: TableUse) -> bool:
    candidates = use.selection.candidates
    if not use.choices:
        return all(each.inherited for each in candidates.values() if each.positions)
    options = [trial[decision] for decision in use.choices]
    return candidates[left_out_choices(use.selection, options)].inherited


def _end(trial: Trial, variable: Variable, cell: Cell, use: TableUse) -> str:
    side = "upper" if takes_upper_end(variable, trial[use.end]) else "lower"
    return phrase("the {} end of {}, {}", side, cell.text, _why(trial, use.end))


def _open_rows(trial: Trial, name: str, use: TableUse) -> Iterator[str]:
    """Notes on the decisions about the row, where another option has another cell."""

    def matters(decision: str) -> bool:
        entries = use.selection.lookup.entries
        others = (trial.changed({decision: option}) for option in range(trial.options(decision)))
        sound = [other for other in others if not other.fault(name)]
        if use.next_entry:
            return len({other[name] for other in sound}) > 1
        cells = (entries[other[use.entry]].cell for other in sound)
        return len({(cell.low, cell.high) for cell in cells}) > 1

    for key, decision in zip(use.selection.left_out, use.choices, strict=False):
        if matters(decision):
            why = _why(trial, decision)
            yield phrase("no {} was given, so this one is taken, {}", mention(key), why)
    if use.row and matters(use.row):
        banded = mentions(use.selection.banded, "or")
        open_ = phrase("{} fits more than one band", banded) if banded else "several rows apply"
        yield phrase("{}, so this one is taken, {}", open_, _why(trial, use.row))


def _why(trial: Trial, decision: str) -> str:
    criterion, has_value = deciding_criterion(trial, decision)
    if criterion and not has_value:
        return phrase("since {} cannot be calculated otherwise", mention(criterion.name))
    if criterion and criterion.is_output:
        return phrase("for the higher {}", mention(criterion.name))
    return "as no output depends on which"
