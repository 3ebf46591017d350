"""A whole batch: from a table on disk to the same table with results, and a report."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl

from ..errors import Error, listing, quoted
from ..files.output import replacing
from ..model.inputs import Inputs, read_inputs
from ..model.scenario import Model
from ..solver import Graph, Solver, require_results
from .headers import Feed, Matcher, stand_ins
from .marks import IN_DOUBT, decimal_mark
from .outputs import outputs_of, within_reach
from .read import open_table
from .rows import Task, run_chunk
from .table import Chunk
from .write import Form, Piece, writer_for

_ERRORS_KEPT = 5
_NO_LISTS = "A row is one run, not an item of a list. Give lists with --inputs FILE."


@dataclass
class Report:
    feeds: Sequence[Feed]
    #: The headers of the columns that feed nothing.
    left_alone: Sequence[str]
    #: How the table was read, and hints on columns that may have been meant to feed.
    notes: Sequence[str]
    #: Those that hold for every row with results, and so are not in the `warning` column.
    warnings: list[str] = field(default_factory=list)
    rows: int = 0
    failed: int = 0
    #: How many rows have something in the `warning` column.
    warned: int = 0
    #: The first few, by the number of their row in the table.
    errors: dict[int, str] = field(default_factory=dict)


class _NotForEveryRow(Exception):
    """A warning that was left out of the rows so far does not hold for a later one."""


def run_batch(
    model: Model,
    table: Path,
    output: Path,
    values: Mapping[str, Any] | None = None,
    *,
    columns: Mapping[str, str] | None = None,
    want: Sequence[str] = (),
    sheet: str = "",
    encoding: str = "",
    decimal: str = "",
    progress: Callable[[float], None] = lambda share: None,
) -> Report:
    """Runs each row of `table` and writes `output`, whose suffix picks the format.

    `values` hold for every row, and `columns` maps variables to headers. A bad row is counted in
    the report; anything that stops the whole job raises, and leaves `output` as it was.
    """
    write = writer_for(output)
    if output.exists() and table.exists() and output.samefile(table):
        raise Error(f"{output} is the table itself. Write the results to another file.")
    solver, fixed = Solver(model), read_inputs(model, values or {})
    graph = solver.graph(fixed, tuple(want))
    matcher = Matcher(graph.model, columns or {})
    source = open_table(table, matcher.recognise, sheet, encoding, decimal)
    headers = source.headers
    if not any(header.strip() for header in headers):
        raise Error(f"{table}: the table is empty.")

    stale = _earlier_results(graph, headers)
    feeds = matcher.feeds(headers, stale)
    fed = {feed.position for feed in feeds}
    left_alone = [header for i, header in enumerate(headers) if i not in fed and header.strip()]
    given = [*fixed.values, *(feed.variable.name for feed in feeds)]
    notes = [*source.notes, *matcher.near_misses(left_alone, given)]
    if stale - fed:
        notes.append("The table holds the results of an earlier run, which were left alone.")
    report = Report(feeds, left_alone, notes)
    names = _result_names(solver, graph, fixed, report, table)

    chunks = source.chunks()
    first = next((chunk for chunk in chunks if len(_filled_rows(chunk.cells))), None)
    if first is None:
        raise Error(f"{table}: the table has a header and no rows.")
    mark = decimal or source.decimal_mark
    if mark is None:
        numbers = [feed.position for feed in feeds if feed.variable.kind == "number"]
        mark = decimal_mark(first.cells, numbers, source.separator)
    if mark == ",":
        report.notes = [*notes, "The decimal mark is a comma, so 1.234 is read as 1234."]
    task = Task(solver, fixed, tuple(want), feeds, outputs_of(graph.model, names), mark)
    form = Form(
        [*headers, *(each.header for each in task.outputs), "warning", "error"],
        source.separator,
        "," if mark == "," or (mark == IN_DOUBT and source.separator == ";") else ".",
        source.byte_order_mark,
    )

    # Which warnings hold for every row is only known at the end. The first chunk nearly always
    # tells; if a later one proves it wrong, the job starts again with fewer.
    chunks = chain([first], chunks)
    unshared: set[str] = set()
    while True:
        attempt = replace(report, warnings=[], errors={})
        try:
            with replacing(output) as scratch:
                write(scratch, form, _pieces(task, chunks, attempt, unshared, progress))
            return attempt
        except _NotForEveryRow as found:
            unshared.update(found.args)
            chunks = source.chunks()


def _declared(graph: Graph) -> tuple[str, ...]:
    if graph.want:
        return (*graph.outputs, *graph.missing)
    return (*graph.model.outputs, *graph.model.optional_outputs)


def _earlier_results(graph: Graph, headers: Sequence[str]) -> set[int]:
    """Fed back in, old results would be taken as given and hide every change to the inputs."""
    if not {"warning", "error"} <= set(headers):
        return set()
    names = {*_declared(graph), *graph.model.outputs, *graph.model.optional_outputs}
    ours = {output.header for output in outputs_of(graph.model, names)}
    return {position for position, header in enumerate(headers) if header in ours}


def _result_names(
    solver: Solver, graph: Graph, fixed: Inputs, report: Report, table: Path
) -> list[str]:
    """The outputs that get a column. Fails if no row could yield any."""
    model, want = graph.model, graph.want
    left = listing(map(quoted, report.left_alone), most=12)
    help_ = [f"Left alone: {left}. Map a column with --column NAME=HEADER."] * bool(left)
    if any(variable.kind == "list" for variable in model.variables.values()):
        help_.append(_NO_LISTS)
    if not report.feeds:
        cause = f"{table}: no header names a variable of {model.id}."
        raise Error("\n".join([cause, *help_, *report.notes]))
    for feed in report.feeds:
        name = feed.variable.name
        if name in solver.model.variables and (per := solver.model.variables[name].per):
            cause = f"The column {quoted(feed.header)} cannot give {name}, which is per {per}."
            raise Error(f"{cause} {_NO_LISTS}")
        if name in fixed.values:
            raise Error(
                f"{name} is given both as a value and by the column {quoted(feed.header)}. Drop "
                f"the value, or leave the column alone with --column {name}="
            )
    sample = stand_ins(report.feeds)
    reach = within_reach(model, [*fixed.values, *sample])
    names = list(dict.fromkeys(_declared(graph)))
    if not (reach.issuperset(names) if want else reach.intersection(names)):
        sampled = replace(fixed, values=fixed.values | sample)
        try:
            require_results(solver.graph(sampled, want))
        except Error as error:
            raise Error("\n".join([str(error), *help_, *report.notes])) from None
    return [name for name in names if want or name in reach or name in model.outputs]


def _pieces(
    task: Task,
    chunks: Iterator[Chunk],
    report: Report,
    unshared: set[str],
    progress: Callable[[float], None],
) -> Iterator[Piece]:
    """Runs each chunk, and keeps count in the report."""
    for chunk in _read_ahead(chunks):
        kept = _filled_rows(chunk.cells)
        cells = chunk.cells if len(kept) == chunk.cells.height else chunk.cells[kept]
        faults = {int(np.searchsorted(kept, row)): why for row, why in chunk.faults.items()}
        results = run_chunk(task, cells, faults)
        failed = results.errors.mask()
        if not failed.all():
            shared = results.warnings.shared_by(~failed)
            if report.rows == report.failed:
                report.warnings = [message for message in shared if message not in unshared]
            elif broken := set(report.warnings).difference(shared):
                raise _NotForEveryRow(*broken)
        warnings = results.warnings.column(~failed, without=report.warnings)
        errors = results.errors.column(failed)
        report.rows += cells.height
        report.failed += errors.count()
        report.warned += warnings.count()
        for row in np.flatnonzero(failed)[: _ERRORS_KEPT - len(report.errors)].tolist():
            report.errors[chunk.first_row + int(kept[row])] = errors[row]
        added = enumerate([*results.columns(), warnings, errors], cells.width)
        originals = [chunk.originals[row] for row in kept] if chunk.originals else ()
        cells = cells.hstack([column.alias(str(i)) for i, column in added])
        yield Piece(cells, originals, results.plain)
        progress(chunk.progress)


def _read_ahead(chunks: Iterator[Chunk]) -> Iterator[Chunk]:
    """Reads the next chunk while this one is calculated."""
    with ThreadPoolExecutor(1) as reader:
        reading = reader.submit(next, chunks, None)
        while (chunk := reading.result()) is not None:
            reading = reader.submit(next, chunks, None)
            yield chunk


def _filled_rows(cells: pl.DataFrame) -> Any:
    """The positions of the rows that are not wholly empty."""
    for column in cells:  # One column that is always filled settles it cheaply.
        if not column.null_count() and (column.dtype != pl.String or (column > "!").all()):
            return np.arange(cells.height)
    stripped = cells.with_columns(pl.col(pl.String).str.strip_chars().replace("", None))
    return np.flatnonzero(stripped.select(pl.any_horizontal(pl.all().is_not_null())).to_series())
