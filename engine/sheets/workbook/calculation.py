"""The sheet Calculation: a row for each value that is not an input."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

from ...expression.text import as_text
from ...expression.tree import CONNECTIVES, Binary, Expr, If, Name, names, substitute, walk
from ...model.formulas import Form
from ...model.variables import Variable
from ...solver import Calculation, Circle, Fault, Graph, Trial
from ..phrases import erratum_marks, unit_of
from .choices import Switch
from .inputs import bounds, breach
from .look_ups import LookUps
from .pages import BookCell, Content, Worksheet
from .syntax import conversions, literal
from .workings import CANNOT, UNDEFINED, Workings, error_in, evaluated, value_of

_HEADER = ("Name", "Value", "Unit", "Meaning", "Formula or source", "Before its bounds", "Problem")
_NOT_NEEDED = "Not needed, or no data, for these choices"
_UNDEFINED = "it divides by zero, overflows, or takes a root or logarithm that does not exist"
_UNSOLVED = "its circle of formulas is singular or has no solution within its bounds"
_LONGEST_EQUATION, _MOST_CONVERSIONS = 240, 20


@dataclass(frozen=True)
class Computed:
    node: Calculation
    ref: str
    #: None for a node that helps to solve a circle.
    form: Form | None = field(compare=False)
    is_in_circle: bool = False


class Stated(NamedTuple):
    """A table's cell, or a default."""

    formula: str
    #: Empty for a table, whose look-up says which cell it took.
    source: str = ""


class _StepRow(NamedTuple):
    variable: Variable
    switch: Switch[Computed | Stated]
    #: The way that applies as written.
    own: Computed | Stated | None
    #: The name of the cell with its arithmetic, if it has bounds to be held against.
    unchecked: str
    #: All that any graph calculates it from.
    inputs: tuple[str, ...]


@dataclass
class StepSheet:
    workings: Workings
    look_ups: LookUps
    #: The name of the cell that is true if the inputs can be calculated with.
    ready: str
    _rows: dict[str, _StepRow] = field(default_factory=dict)
    #: For each circle, what the nodes that solve it are called here.
    _helpers: dict[Circle, dict[str, Name]] = field(default_factory=dict)

    def add(self, name: str, graphs: Sequence[Graph]) -> None:
        """The cells for a variable, which these graphs have."""
        if tabled := [graph for graph in graphs if name in graph.table_uses]:
            self.look_ups.add(name, tabled)
        variable, picks = graphs[0].model.variables[name], self.look_ups.picks
        ways = {graph: self._way(graph, name) for graph in graphs}
        switch = picks.switch(name, ways)
        unchecked = self._add_cells(name, variable, switch)
        inputs = tuple(dict.fromkeys(used for g in graphs for used in g.steps[name].inputs))
        self._rows[name] = _StepRow(variable, switch, ways.get(picks.base), unchecked, inputs)

    def add_circles(self) -> None:
        """The cells that solve circles. They have no rows here, and so go to the workings.

        Other choices may solve a circle in another order, so that has cells of its own: shared
        ones would refer to each other.
        """
        picks = self.look_ups.picks
        alike: dict[tuple[Calculation, ...], dict[Graph, Circle]] = {}
        for graph in picks.graphs:
            for circle in graph.circles:
                alike.setdefault(circle.elimination.nodes, {})[graph] = circle
        for number, circles in enumerate(alike.values(), 1):
            graph, circle = next(iter(circles.items()))
            elimination, mark = circle.elimination, "" if picks.base in circles else f" ({number})"
            own = {node.name: Name(node.name + mark) for node in elimination.helpers}
            self._helpers |= dict.fromkeys(circles.values(), own)
            for node in elimination.helpers:
                name = node.name + mark
                way = Computed(replace(node, name=name, expr=substitute(node.expr, own)), "", None)
                ways: dict[Graph, Computed | Stated] = dict.fromkeys(circles, way)
                variable = graph.model.variables.get(elimination.stand_ins.get(node.name, ""))
                self._add_cells(name, variable, picks.switch(name, ways))

    def _add_cells(
        self, name: str, variable: Variable | None, switch: Switch[Computed | Stated]
    ) -> str:
        """Gives the name of the cell with its arithmetic, if the variable has bounds."""
        workings = self.workings
        text, unchecked = switch.choose(self._arithmetic), ""
        if variable and bounds(variable) and any(isinstance(way, Computed) for way in switch.ways):
            label = f"{name} unchecked"
            unchecked = workings.names(label)
            workings.add(label, text, partial(_unchecked, name), name=unchecked)
            inside = ",".join(bound.test(unchecked) for bound in bounds(variable))
            outside = switch.choose(partial(self._within_noise, variable, label))
            text = f"IF(AND({inside}),{unchecked},{outside})"
        text = f"IF({self.ready},{text},{literal(CANNOT)})"
        workings.add(name, text, partial(value_of, name), name=workings.names(name))
        return unchecked

    def write(self, sheet: Worksheet, trial: Trial) -> tuple[str, str]:
        """Gives the range of the column of problems, and the first of them as written."""
        first, problems = sheet.heading(sheet.title, *_HEADER), []
        for name, row in self._rows.items():
            problem = self._problem(row, trial)
            problems.append(str(problem.value))
            sheet.add(
                self.workings.items.shown(name),
                self.workings.cell(self.workings.names(name), trial),
                unit_of(row.variable),
                row.variable.about,
                self._source(row, trial),
                self.workings.cell(row.unchecked, trial) if row.unchecked else None,
                problem,
            )
        return sheet.below(first, len(_HEADER) - 1), next(filter(None, problems), "")

    def _way(self, graph: Graph, name: str) -> Computed | Stated:
        node, step = graph.nodes[name], graph.steps[name]
        if isinstance(node, Calculation) and step.formula:
            if step.circle:
                node = replace(node, expr=substitute(node.expr, self._helpers[step.circle]))
            remarks = [step.formula.form.ref, step.formula.assumption, *_marks(graph, name)]
            ref = "; ".join(text.removesuffix(".") for text in remarks if text)
            return Computed(node, ref, step.formula.form, bool(step.circle))
        if name in graph.table_uses:
            return Stated(self.look_ups.value(name, graph))
        default = step.variable.default
        assert default
        return Stated(literal(default.value), f"default, {default.ref or default.owner}")

    def _arithmetic(self, way: Computed | Stated) -> str:
        if isinstance(way, Stated):
            return way.formula
        name, expr = way.node.name, way.node.expr
        text = self.workings.formula(expr, name)
        if not _may_pass_over_an_input(expr):
            return text
        total = self.workings.total(names(expr), name)
        return f"IF(ISERROR({total}),{total},{text})"

    def _within_noise(self, variable: Variable, unchecked: str, way: Computed | Stated) -> str:
        """For a value out of bounds: the bound if only rounding broke it, or else an error."""
        value = self.workings.names(unchecked)
        if isinstance(way, Stated):
            return value
        rule = way.node.within_noise
        assert isinstance(rule.test, Binary)
        own: Mapping[str, Expr] = {way.node.name: Name(unchecked)}
        distance, noise, nearest = (
            self.workings.formula(substitute(part, own), f"{variable.name} noise")
            for part in (rule.test.left, rule.test.right, rule.then)
        )
        is_near = f"{distance}<={noise}"
        if way.node.low_is_open:
            is_near = f"AND({bounds(variable)[0].test(value)},{is_near})"
        return f"IF({is_near},{nearest},{UNDEFINED})"

    def _source(self, row: _StepRow, trial: Trial) -> BookCell:
        found = self.look_ups.sources.get(row.variable.name)
        shown = self.workings.items.shown

        def written(way: Computed | Stated) -> str:
            text = _in_words(way, shown)
            return f'IFERROR({found.formula},"")' if found and not text else literal(text)

        text = _in_words(row.own, shown) if row.own else _NOT_NEEDED
        if found and not text and not trial.fault(row.variable.name):
            text = str(found.cached(trial))
        if not (found or row.switch.cell):
            return BookCell(text)
        return BookCell(text, row.switch.choose(written, literal(_NOT_NEEDED)))

    def _problem(self, row: _StepRow, trial: Trial) -> BookCell:
        """Only the value that is lost first has one, and not those that follow from it."""
        name, variable = row.variable.name, row.variable
        x, label = self.workings.names(name), self.workings.items.shown(name)
        undefined = f"{label} cannot be calculated: {_UNDEFINED}."
        if any(map(_is_in_circle, row.switch.ways)):
            undefined = f"{label} cannot be calculated: {_UNSOLVED}, or {_UNDEFINED}."
        no_data = f"{label} cannot be calculated: its table has no band, or no data, for this case."
        cause = literal(undefined)
        if row.unchecked:
            cause = (
                f"IF(ISNUMBER({row.unchecked}),{breach(variable, row.unchecked, label)},{cause})"
            )
        if name in self.look_ups.sources:
            cause = f"IF(ISNA({x}),{literal(no_data)},{cause})"
        if row.inputs:
            cause = f'IF(ISERROR({self.workings.total(row.inputs, name)}),"",{cause})'
        text = ""
        if (fault := trial.fault(name)) and not error_in(row.inputs, trial):
            text = no_data if fault == Fault.NO_DATA else undefined
            if fault == Fault.OUT_OF_BOUNDS and not _is_in_circle(row.own):
                text = next(b.message for b in bounds(variable, label) if not b.holds(trial[name]))
        return BookCell(text, f'IF(ISERROR({x}),{cause},"")', style="alarm")


def _marks(graph: Graph, name: str) -> list[str]:
    return [" ".join(mark) for mark in erratum_marks(graph.errata_of({name}))]


def _is_in_circle(way: Computed | Stated | None) -> bool:
    return isinstance(way, Computed) and way.is_in_circle


def _may_pass_over_an_input(expr: Expr) -> bool:
    """A lost value takes its dependants with it, even from a branch that is not taken."""
    return any(
        isinstance(part, If) or (isinstance(part, Binary) and part.op in CONNECTIVES)
        for part in walk(expr)
    )


def _unchecked(name: str, trial: Trial) -> Content:
    node = trial.graph.nodes.get(name)
    if isinstance(node, Calculation) and (
        trial.fault(name) or trial[name] in (node.low, node.high)
    ):
        return evaluated(node.expr, trial)
    return value_of(name, trial)


def _in_words(way: Computed | Stated, shown: Callable[[str], str]) -> str:
    if isinstance(way, Stated):
        return way.source
    assert way.form
    text = as_text(way.form.equation.right, shown)
    if len(text) > _LONGEST_EQUATION:
        text = text[:_LONGEST_EQUATION] + " …"
    if way.ref:
        text += f"   [{way.ref}]"
    if way.is_in_circle:
        text += "; solved together with the rest of its circle, on the sheet Workings"
    if changes := conversions(way.node.expr)[:_MOST_CONVERSIONS]:
        text += f"; units converted by {', '.join(changes)}"
    return text
