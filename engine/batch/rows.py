"""Runs the rows of a chunk: those that share a plan together, as arrays."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import polars as pl

from ..errors import Error
from ..model.inputs import Inputs
from ..solver import Graph, Solver, report
from .cells import Column, read_column
from .headers import Feed
from .outputs import Output
from .remarks import Remarks, groups


@dataclass(frozen=True)
class Task:
    """What is the same for every row."""

    solver: Solver
    fixed: Inputs
    want: tuple[str, ...]
    feeds: Sequence[Feed]
    outputs: Sequence[Output]
    decimal_mark: str


@dataclass(frozen=True)
class Results:
    #: For each output an array, with NaN or None where a row lacks it.
    values: dict[Output, Any]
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


def run_chunk(task: Task, cells: pl.DataFrame, faults: Mapping[int, str]) -> Results:
    size = cells.height
    values = {
        output: np.full(size, np.nan if output.variable.kind == "number" else None)
        for output in task.outputs
    }
    results = Results(values, Remarks(size), Remarks(size), [])
    for row, fault in faults.items():
        results.errors.add(fault, [row])
    model, mark = task.solver.model, task.decimal_mark
    columns = [
        read_column(model, f, cells.to_series(f.position), mark, results.warnings, results.errors)
        for f in task.feeds
    ]
    results.plain.extend(f.position for f, c in zip(task.feeds, columns, strict=True) if c.plain)
    for rows in _alike(columns, np.flatnonzero(~results.errors.mask())):
        try:
            _run_group(task, columns, rows, results)
        except Error as error:
            results.errors.add(str(error), rows)
    return results


def _alike(columns: Sequence[Column], rows: Any) -> Iterator[Any]:
    """The rows that have the same cells filled, with the same choices and qualifiers."""
    codes = {str(i): column.codes[rows] for i, column in enumerate(columns) if column.codes.any()}
    if codes:
        yield from (rows[among] for _, among in groups(pl.DataFrame(codes)))
    elif len(rows):
        yield rows


def _run_group(task: Task, columns: Sequence[Column], rows: Any, results: Results) -> None:
    # A slice saves a copy of each column in the usual case, where all rows are alike.
    at = slice(rows[0], rows[-1] + 1) if rows[-1] - rows[0] + 1 == len(rows) else rows
    inputs = replace(task.fixed, values={**task.fixed.values}, sides={**task.fixed.sides})
    arrays = {}
    for column in columns:
        case = list(column.cases)[column.codes[rows[0]]]
        if case.value is not None:
            inputs.values[column.name] = case.value
        elif case.given:
            arrays[column.name] = column.numbers[at]
        if case.side:
            inputs.sides[column.name] = case.side
    found = task.solver.run_rows(inputs, arrays, task.want, size=len(rows))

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

    for row, error in found.errors.items():
        results.errors.add(str(error), rows[row : row + 1])
    for message in inputs.warnings:
        results.warnings.add(message, rows)
    for message, mask in found.warnings.items():
        results.warnings.add(message, rows[mask])
    usual = np.delete(rows, [row for some in found.replanned.values() for row in some])
    others = {graph: rows[some] for graph, some in found.replanned.items()}
    for graph, some in ({found.graph: usual} | others).items():
        for message in _plan_warnings(graph):
            results.warnings.add(message, some)


def _plan_warnings(graph: Graph) -> list[str]:
    lacking = [
        f"{names} cannot be calculated: {'; '.join(why)}."
        for names, why in report(graph.model, graph.missing)
    ]
    return [*graph.warnings, *lacking]
