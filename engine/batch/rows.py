"""Runs the rows of a chunk: those that share a plan together, as arrays."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray

from ..errors import Error
from ..model.inputs import Inputs
from ..model.names import ItemNames
from ..solver import Graph, Rows, Solver, report
from .cells import CellReader, ColumnValues
from .feeds import Feed
from .options import BatchOptions
from .outputs import Output
from .remarks import Remarks, groups
from .table import Positions


@dataclass(frozen=True)
class Task:
    """What is the same for every row."""

    solver: Solver
    fixed: Inputs
    options: BatchOptions
    feeds: Sequence[Feed]
    outputs: Sequence[Output]
    decimal_mark: str

    @property
    def highest(self) -> Output | None:
        """The column with an assessment's highest risk ratio."""
        assessment = self.solver.model.assessment
        name = assessment.highest if assessment else ""
        return next((output for output in self.outputs if output.variable.name == name), None)


@dataclass(frozen=True)
class ChunkResults:
    #: For each output an array, with NaN or None where a row lacks it.
    values: dict[Output, NDArray[Any]]
    warnings: Remarks
    errors: Remarks
    #: The positions of the table's columns that proved to hold plain numbers only.
    plain: list[int]

    def columns(self) -> list[pl.Series]:
        return [
            pl.Series(values, nan_to_null=True)
            if output.variable.kind == "number"
            else pl.Series(values.tolist(), dtype=pl.String)
            for output, values in self.values.items()
        ]


def run_chunk(task: Task, cells: pl.DataFrame, faults: Mapping[int, str]) -> ChunkResults:
    size = cells.height
    values = {
        output: np.full(size, np.nan if output.variable.kind == "number" else None)
        for output in task.outputs
    }
    results = ChunkResults(values, Remarks(size), Remarks(size), [])
    for row, fault in faults.items():
        results.errors.add(fault, np.array([row]))
    reader = CellReader(
        task.solver.model, task.options, task.decimal_mark, results.warnings, results.errors
    )
    columns = [reader.read(feed, cells) for feed in task.feeds]
    results.plain.extend(f.position for f, c in zip(task.feeds, columns, strict=True) if c.plain)
    for rows in _alike(columns, np.flatnonzero(~results.errors.mask())):
        try:
            _run_group(task, columns, rows, results)
        except Error as error:
            results.errors.add(str(error), rows)
    return results


def _alike(columns: Sequence[ColumnValues], rows: Positions) -> Iterator[Positions]:
    """The rows that have the same cells filled, with the same choices and qualifiers."""
    codes = {str(i): column.codes[rows] for i, column in enumerate(columns) if column.codes.any()}
    if codes:
        yield from (rows[among] for _, among in groups(pl.DataFrame(codes)))
    elif len(rows):
        yield rows


def _run_group(
    task: Task, columns: Sequence[ColumnValues], rows: Positions, results: ChunkResults
) -> None:
    # A slice saves a copy of each column in the usual case, where all rows are alike.
    at = slice(rows[0], rows[-1] + 1) if rows[-1] - rows[0] + 1 == len(rows) else rows
    inputs, numbers = _group_inputs(task.fixed, columns, int(rows[0]))
    arrays = {column.name: column.numbers[at] for column in numbers}
    found = task.solver.run_rows(inputs, arrays, tuple(task.options.want), size=len(rows))
    _store_values(found, rows, at, results)

    for row, error in found.errors.items():
        results.errors.add(str(error), rows[row : row + 1])
    for message in inputs.warnings:
        results.warnings.add(message, rows)
    for message, mask in found.warnings.items():
        results.warnings.add(message, rows[mask])
    usual = np.delete(rows, [row for some in found.replanned.values() for row in some])
    others = {graph: rows[some] for graph, some in found.replanned.items()}
    for graph, some in ({found.graph: usual} | others).items():
        for message in _plan_warnings(graph, inputs.items):
            results.warnings.add(message, some)


def _group_inputs(
    fixed: Inputs, columns: Sequence[ColumnValues], row: int
) -> tuple[Inputs, list[ColumnValues]]:
    """What the rows that are like this one share, and the columns that give them numbers."""
    inputs = replace(fixed, values={**fixed.values}, sides={**fixed.sides})
    numbers = []
    for column in columns:
        kind = list(column.kinds)[column.codes[row]]
        if kind.value is not None:
            inputs.values[column.name] = kind.value
        elif kind.given:
            numbers.append(column)
        if kind.side:
            inputs.sides[column.name] = kind.side
    return inputs, numbers


def _store_values(
    found: Rows, rows: Positions, at: slice | Positions, results: ChunkResults
) -> None:
    for output, values in results.values.items():
        name = output.variable.name
        if name not in found.outputs:
            continue
        value = found.outputs[name]
        if output.end is not None and name in found.ranges:
            end = found.ranges[name][output.end]
            value = np.where(np.isnan(end), value, end)
        values[at] = np.where(value, "yes", "no") if output.variable.kind == "verdict" else value
        if output.variable.kind != "number":
            lost = [row for row, missing in found.missing.items() if name in missing]
            values[rows[[*found.errors, *lost]]] = None


def _plan_warnings(graph: Graph, items: ItemNames) -> list[str]:
    lacking = [
        f"{names} cannot be calculated: {'; '.join(why)}."
        for names, why in report(graph.model, graph.missing, items)
    ]
    return [*map(items.worded, graph.warnings), *lacking]
