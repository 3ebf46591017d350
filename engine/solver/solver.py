"""Runs a model, keeping a graph and its program for each set of supplied names and choices."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..expression.arrays import Floats
from ..model.inputs import Inputs, read_inputs
from ..model.scenario import Model
from ..model.values import read_value
from .graph import Graph
from .lowering import lower
from .missing import MissingError, report
from .outcome import Outcome
from .planning.plan import Request, make_plan
from .running.program import Program, compile_for_floats
from .running.rows import Rows, broadcast, run_rows
from .running.single import Gap, run_single

_MOST_GRAPHS = 512


class _Shortcut(NamedTuple):
    """How to run names that were last given as plain numbers, without reading them as inputs."""

    program: Program
    inputs: Inputs
    #: The slot of each, and the range in which it needs no remark.
    places: list[tuple[int, float, float]]


class Solver:
    def __init__(self, model: Model) -> None:
        self.model = model
        self._graphs: dict[Request, Graph] = {}
        self._programs: dict[Graph, Program] = {}
        self._shortcuts: dict[object, _Shortcut] = {}

    def __reduce__(self) -> tuple[type["Solver"], tuple[Model]]:
        return Solver, (self.model,)

    def graph(self, inputs: Inputs, want: tuple[str, ...] = ()) -> Graph:
        """The graph for the names and choices of these inputs. Their numbers do not matter."""
        return self._graph(Request.of(inputs, want))

    def run(self, raw: Mapping[str, object], want: tuple[str, ...] = ()) -> Outcome:
        """Reads the inputs, and evaluates them."""
        key = (want, *raw)
        if shortcut := self._shortcuts.get(key):
            program, inputs, places = shortcut
            values = program.template.copy()
            for (slot, low, high), value in zip(places, raw.values()):  # noqa: B905 (for speed)
                if (
                    type(value) is not float and type(value) is not int
                ) or not low <= value <= high:
                    break
                values[slot] = value + 0.0
            else:
                try:
                    return run_single(program, values, inputs)
                except Gap:
                    pass
        outcome = self.evaluate(read_inputs(self.model, raw), want)
        self._remember(key, raw, outcome)
        return outcome

    def evaluate(self, inputs: Inputs, want: tuple[str, ...] = ()) -> Outcome:
        """Runs on single values or arrays. Fails with no output, or without one that is wanted."""
        if inputs.has_arrays:
            return self._run_arrays(inputs, want)
        outcome = self.attempt(inputs, want)
        require_results(outcome.graph)
        return outcome

    def attempt(self, inputs: Inputs, want: tuple[str, ...] = ()) -> Outcome:
        """Runs on single values, even if that yields nothing."""
        request = Request.of(inputs, want)
        while True:
            program = self._program(self._graph(request))
            try:
                return run_single(program, _with_values(program, inputs.values), inputs)
            except Gap as gap:
                request = replace(request, gaps=(*request.gaps, (gap.look_up, gap.reason)))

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
        graph = self.graph(replace(inputs, values=inputs.values | dict(columns)), want)
        require_results(graph)

        def run_row(row: dict[str, float]) -> Outcome:
            for name, value in row.items():
                read_value(graph.model.variables[name], value)
            return self.evaluate(replace(inputs, values=inputs.values | row), want)

        size = next(map(len, columns.values()), size)
        return run_rows(self._program(graph), inputs.values, columns, size, run_row, stop_at_error)

    def _graph(self, request: Request) -> Graph:
        graph = self._graphs.get(request)
        if graph is None:
            if len(self._graphs) >= _MOST_GRAPHS:
                self._graphs, self._programs, self._shortcuts = {}, {}, {}
            graph = self._graphs[request] = lower(make_plan(self.model, request))
        return graph

    def _program(self, graph: Graph) -> Program:
        program = self._programs.get(graph)
        if program is None:
            program = self._programs[graph] = compile_for_floats(graph)
        return program

    def _remember(self, key: object, raw: Mapping[str, object], outcome: Outcome) -> None:
        inputs, graph, program = outcome.like, outcome.graph, outcome.program
        if list(raw) != list(inputs.values) or inputs.warnings or graph.gaps:
            return
        variables = [graph.model.variables[name] for name in raw]
        is_plain = all(type(value) in (float, int) for value in raw.values())
        if is_plain and all(variable.kind == "number" for variable in variables):
            places = [(program.slots[each.name], *each.usual_bounds) for each in variables]
            self._shortcuts[key] = _Shortcut(program, inputs, places)

    def _run_arrays(self, inputs: Inputs, want: tuple[str, ...]) -> Outcome:
        # The outcome keeps its inputs, and the caller may go on to change the arrays.
        own = {name: x.copy() for name, x in inputs.values.items() if isinstance(x, np.ndarray)}
        inputs = replace(inputs, values=inputs.values | own)
        shape, columns = broadcast(inputs)
        rows = self.run_rows(inputs, columns, want, stop_at_error=True)
        _require_every_row(rows, shape)
        program = self._program(rows.graph)
        outputs = {name: column.reshape(shape) for name, column in rows.outputs.items()}
        values = _with_values(program, inputs.values | outputs)
        ranges = {n: (a.reshape(shape), b.reshape(shape)) for n, (a, b) in rows.ranges.items()}
        return Outcome(program, values, inputs, tuple(rows.warnings), ranges)


def require_results(graph: Graph) -> None:
    has_none = graph.missing.keys() >= set(graph.model.outputs) and not graph.is_solved
    if graph.missing and (graph.want or has_none):
        lines = [
            f"{names} cannot be calculated:\n    " + "\n    ".join(why)
            for names, why in report(graph.model, graph.missing)
        ]
        raise MissingError(f"{graph.model.id}: " + "\n".join(lines), graph.missing)


def _require_every_row(rows: Rows, shape: tuple[int, ...]) -> None:
    faults = {row: str(error) for row, error in rows.errors.items()} | {
        row: "; ".join(f"{name} is missing: {why}" for name, why in lost.items()) + "."
        for row, lost in rows.missing.items()
    }
    if faults:
        index = ", ".join(map(str, np.unravel_index(min(faults), shape)))
        raise InputError(faults[min(faults)], where=f"At index {index}")


def _with_values(program: Program, given: Mapping[str, object]) -> list[object]:
    values = program.template.copy()
    for name, value in given.items():
        values[program.slots[name]] = value
    return values
