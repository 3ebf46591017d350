"""Runs a model, keeping a graph and its program for each set of supplied names and choices."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..errors import Error, InputError, listing
from ..expression.arrays import Floats, Mask
from ..model.inputs import Inputs, read_inputs
from ..model.names import NO_NAMES, ItemNames
from ..model.scenario import Model, subject_of
from ..model.values import read_value
from ..model.variables import Variable
from .graph import Condition, Graph
from .lowering import lower
from .missing import MissingError, report
from .outcome import Outcome
from .planning.plan import make_plan
from .planning.request import Request
from .running.copies import own_copies
from .running.failures import RunError
from .running.program import Program, compile_for_floats
from .running.rows import Rows, broadcast, run_rows
from .running.single import Gap, Lost, run_single
from .running.trial import Trial, calculate

_MOST_GRAPHS = 512


class _Shortcut(NamedTuple):
    """How to run names that were last given as plain numbers, without reading them as inputs."""

    program: Program
    inputs: Inputs
    #: For each: its slot, the range that needs no remark, and a value that needs another graph.
    places: list[tuple[int, float, float, object]]


class Solver:
    def __init__(
        self, model: Model, whole: bool = False, without: Mapping[str, RunError] | None = None
    ) -> None:
        """With `whole`, a value that cannot be calculated fails the whole run of a scenario.

        In an assessment, whatever goes wrong in one use leaves the others standing. `without`
        has the losses of an earlier run, if every run is to leave those values and uses out.
        """
        self.model, self._whole, self._without = model, whole, without or {}
        self._graphs: dict[Request, Graph] = {}
        self._programs: dict[Graph, Program] = {}
        self._shortcuts: dict[object, _Shortcut] = {}

    def __reduce__(self) -> tuple[object, ...]:
        return Solver, (self.model, self._whole, self._without)

    def graph(self, inputs: Inputs, want: tuple[str, ...] = ()) -> Graph:
        """The graph for the names and choices of these inputs, before any value is calculated."""
        return self._graph(self._request(inputs, want), inputs.items)

    def run(self, raw: Mapping[str, object], want: tuple[str, ...] = ()) -> Outcome:
        """Reads the inputs, and evaluates them."""
        key = (want, *raw)
        if shortcut := self._shortcuts.get(key):
            program, inputs, places = shortcut
            values = program.template.copy()
            for (slot, low, high, other), x in zip(places, raw.values()):  # noqa: B905 (for speed)
                if (type(x) is not float and type(x) is not int) or not low <= x <= high:
                    break
                if x == other:
                    break
                values[slot] = x + 0.0
            else:
                try:
                    return run_single(program, values, inputs)
                except (Gap, Lost, RunError):
                    pass
        outcome = self.evaluate(read_inputs(self.model, raw), want)
        self._remember(key, raw, outcome)
        return outcome

    def evaluate(self, inputs: Inputs, want: tuple[str, ...] = ()) -> Outcome:
        """Runs on single values or arrays. Fails with no output, or without one that is wanted."""
        if inputs.arrays:
            return self._run_arrays(inputs, want)
        outcome = self.attempt(inputs, want)
        require_results(outcome.graph, outcome.losses, inputs.items)
        return outcome

    def attempt(self, inputs: Inputs, want: tuple[str, ...] = ()) -> Outcome:
        """Runs on single values, even if that yields nothing."""
        request = self._request(inputs, want)
        losses: dict[str, RunError] = {}
        while True:
            program = self._program(self._graph(request, inputs.items))
            try:
                outcome = run_single(program, _with_values(program, inputs.values), inputs)
            except Gap as gap:
                request = replace(request, gaps=(*request.gaps, (gap.look_up, gap.reason)))
            except Lost as lost:
                if self._whole and not self.model.assessment:
                    raise next(iter(lost.errors.values())) from None
                losses |= lost.errors
                request = _without_losses(request, lost.errors)
            except RunError as error:
                if not (self.model.assessment and error.use):
                    raise
                losses[error.use] = error
                request = _without_losses(request, {error.use: error})
            else:
                told = (Condition(None, (error.on_one_line,)) for error in losses.values())
                return replace(outcome, unmet=(*told, *outcome.unmet), losses=losses)

    def trial(self, graph: Graph, inputs: Inputs) -> Trial:
        """The graph on single values, at option 0 of each decision. A lost value is a fault."""
        program = self._program(graph)
        values = _with_values(program, inputs.values)
        return Trial(program, values, calculate(program, program.instructions, values, {}))

    def run_rows(
        self,
        inputs: Inputs,
        columns: Mapping[str, Floats],
        want: tuple[str, ...] = (),
        stop_at_error: bool = False,
        size: int = 1,
    ) -> Rows:
        """Runs once for each row of `columns`, which are in declared units, by flat name.

        With no columns there are `size` rows, all alike.
        """
        graph, alone = self._common_graph(inputs, columns, want)
        require_results(graph, items=inputs.items)

        def run_row(row: dict[str, float]) -> Outcome:
            for name, value in row.items():
                read_value(graph.model.variables[name], value)
            return self.evaluate(replace(inputs, values=inputs.values | row), want)

        size = next(map(len, columns.values()), size)
        program = self._program(graph)
        return run_rows(program, inputs, columns, size, run_row, stop_at_error, alone)

    def _common_graph(
        self, inputs: Inputs, columns: Mapping[str, Floats], want: tuple[str, ...]
    ) -> tuple[Graph, Mask]:
        """The graph for the rows, and the rows that it is not for: a default may take another."""
        request = self._request(replace(inputs, values=inputs.values | dict(columns)), want)
        usual = self._graph(request, inputs.items)
        defaults = {n: x for n in columns if (x := inputs.default_of(self.model, n)) is not None}
        other = self._graph(
            replace(request, at_default=request.at_default.union(defaults)), inputs.items
        )
        if _route(other) == _route(usual):
            return usual, False
        at_default = [columns[name] == default for name, default in defaults.items()]
        some: Mask = np.any(at_default, axis=0)
        if len(other.outputs) > len(usual.outputs) and np.any(some):
            return other, ~np.all(at_default, axis=0)
        return usual, some

    def _request(self, inputs: Inputs, want: tuple[str, ...]) -> Request:
        request = Request.of(self.model, inputs, want)
        return _without_losses(request, self._without) if self._without else request

    def _graph(self, request: Request, items: ItemNames) -> Graph:
        """`items` only word an error. A graph is the same whatever they are called."""
        graph = self._graphs.get(request)
        if graph is None:
            if len(self._graphs) >= _MOST_GRAPHS:
                self._graphs, self._programs, self._shortcuts = {}, {}, {}
            try:
                graph = self._graphs[request] = lower(make_plan(self.model, request))
            except Error as error:
                error.what = items.worded(error.what)
                raise
        return graph

    def _program(self, graph: Graph) -> Program:
        program = self._programs.get(graph)
        if program is None:
            program = self._programs[graph] = compile_for_floats(graph)
        return program

    def _remember(self, key: object, raw: Mapping[str, object], outcome: Outcome) -> None:
        inputs, graph = outcome.like, outcome.graph
        if list(raw) != list(inputs.values) or inputs.warnings or graph.gaps or graph.lost:
            return
        variables = [graph.model.variables[name] for name in raw]
        is_plain = all(type(value) in (float, int) for value in raw.values())
        if is_plain and all(variable.kind == "number" for variable in variables):
            places = [_place(graph, variable, inputs) for variable in variables]
            self._shortcuts[key] = _Shortcut(outcome.program, inputs, places)

    def _run_arrays(self, inputs: Inputs, want: tuple[str, ...]) -> Outcome:
        # The outcome keeps its inputs, and the caller may go on to change the arrays.
        inputs = replace(inputs, values=inputs.values | own_copies(inputs.arrays))
        shape, columns = broadcast(inputs)
        rows = self.run_rows(inputs, columns, want, stop_at_error=True)
        _require_every_row(rows, shape)
        program = self._program(rows.graph)
        outputs = {name: column.reshape(shape) for name, column in rows.outputs.items()}
        values = _with_values(program, inputs.values | outputs)
        ranges = {n: (a.reshape(shape), b.reshape(shape)) for n, (a, b) in rows.ranges.items()}
        return Outcome(program, values, inputs, (*rows.unmet, *_blanks(rows)), ranges)


def require_results(
    graph: Graph, losses: Mapping[str, RunError] | None = None, items: ItemNames = NO_NAMES
) -> None:
    has_none = graph.missing.keys() >= set(graph.model.outputs) and not graph.is_solved
    if not graph.missing or not (graph.want or has_none):
        return
    for why in graph.missing.values():
        if losses and why.lost in losses:
            raise losses[why.lost]
    lines = [
        f"{names} cannot be calculated:\n    " + "\n    ".join(why)
        for names, why in report(graph.model, graph.missing, items)
    ]
    for name, source in graph.model.links.items():
        if source in graph.missing and graph.model.own_rules(name):
            lines.append(f"An estimate is each use's own: ask for {name}.")
            break
    raise MissingError(f"{graph.model.id}: " + "\n".join(lines), graph.missing)


def _without_losses(request: Request, losses: Mapping[str, RunError]) -> Request:
    """The request without what was lost. A loss is under the name of a value, or of a whole use."""
    lost = [(name, error.cause) for name, error in losses.items() if name != error.use]
    stopped = [(name, error.cause) for name, error in losses.items() if name == error.use]
    return replace(request, lost=(*request.lost, *lost), stopped=(*request.stopped, *stopped))


def _route(graph: Graph) -> object:
    """All in which two graphs for the same names can differ."""
    rules = {name: step.rule and subject_of(step.rule) for name, step in graph.steps.items()}
    return rules, graph.outputs, graph.warnings


def _place(graph: Graph, variable: Variable, inputs: Inputs) -> tuple[int, float, float, object]:
    slot, value = graph.slots[variable.name], inputs.values[variable.name]
    default = variable.default.value if variable.default else None
    if value == default:
        return slot, value, value, None
    return slot, *variable.usual_bounds, default


def _require_every_row(rows: Rows, shape: tuple[int, ...]) -> None:
    faults = {row: str(error) for row, error in rows.errors.items()}
    faults |= {row: _what_is_missing(rows.missing[row], rows.items) for row in rows.incomplete}
    if faults:
        index = ", ".join(map(str, np.unravel_index(min(faults), shape)))
        raise InputError(faults[min(faults)], where=f"At index {index}")


def _what_is_missing(reasons: Mapping[str, str], items: ItemNames) -> str:
    alike: dict[str, list[str]] = {}
    for name, why in reasons.items():
        alike.setdefault(why, []).append(items.shown(name))
    clauses = (
        f"{listing(names, most=4)} {'are' if names[1:] else 'is'} missing: {why}"
        for why, names in alike.items()
    )
    return "; ".join(clauses) + "."


def _blanks(rows: Rows) -> Iterator[Condition]:
    """A warning for each optional output that a table has no value for in some rows."""
    for name in rows.outputs:
        lacking = [len(own) for graph, own in rows.replanned.items() if name not in graph.outputs]
        if lacking:
            blank = "NaN" if rows.outputs[name].dtype == float else "false"
            where = f"{sum(lacking)} of {rows.size} rows"
            yield Condition(None, (f"{name} has no value in {where}, and is {blank} there.",))


def _with_values(program: Program, given: Mapping[str, object]) -> list[object]:
    values = program.template.copy()
    for name, value in given.items():
        values[program.slots[name]] = value
    return values
