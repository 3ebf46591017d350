"""A whole batch: from a table on disk to the same table with results, and a report."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain
from pathlib import Path
from typing import TypeVar

from ..errors import Error, listing, quoted
from ..files.output import replacing
from ..model.inputs import Inputs, read_inputs
from ..model.scenario import Model
from ..solver import Graph, Solver, require_results
from .assessments import file_warnings, highest_first, under_columns, without_distributions
from .columns import map_columns
from .feeds import ColumnMapping, stand_ins
from .header_text import tidied
from .marks import IN_DOUBT, decimal_mark
from .names import HeaderNames
from .options import BatchOptions
from .outputs import outputs_of, within_reach
from .read import open_table
from .record import BatchCall, record_of
from .report import BatchReport
from .rows import Task
from .stream import NotForEveryRow, finished_chunks
from .table import Chunk, InputTable, Recognise, TableError, first_filled
from .write import FinishedChunk, OutputLayout, writer_for

_USUAL_OPTIONS = BatchOptions()
_Taken = TypeVar("_Taken")


@dataclass(frozen=True)
class Job:
    """A batch that is ready to run, once."""

    task: Task
    source: InputTable
    #: The source's, of which the first has been read already.
    chunks: Iterator[Chunk]
    #: With no row counted yet.
    report: BatchReport

    @property
    def headers(self) -> list[str]:
        """Those of the output."""
        own = [header.text for header in self.source.headers]
        return [*own, *(output.header for output in self.task.outputs), "warning", "error"]

    def run(
        self,
        take: Callable[[Iterator[FinishedChunk], BatchReport], _Taken],
        progress: Callable[[float], None] = lambda share: None,
    ) -> tuple[_Taken, BatchReport]:
        """`take` gets the finished chunks, and a report that is whole once it has had them all."""
        # Which warnings hold for every row is only known at the end. The first chunk nearly always
        # tells; if a later one proves it wrong, the job starts again with fewer.
        chunks = self.chunks
        unshared: set[str] = set()
        while True:
            report = replace(self.report, warnings=list(self.report.warnings), errors={})
            finished = finished_chunks(self.task, chunks, report, unshared, progress)
            try:
                return take(finished, report), report
            except NotForEveryRow as found:
                unshared.update(found.args)
                chunks = self.source.chunks()


def run_batch(
    model: Model,
    table: Path,
    output: Path,
    values: Mapping[str, object] | None = None,
    options: BatchOptions = _USUAL_OPTIONS,
    *,
    call: BatchCall | None = None,
    progress: Callable[[float], None] = lambda share: None,
    preview: Callable[[Sequence[str], FinishedChunk], None] = lambda headers, first: None,
) -> BatchReport:
    """Runs each row of `table` and writes `output`, whose suffix picks the format.

    `values` hold for every row, and `call` is for the output's record. A bad row is counted in the
    report; anything that stops the whole job raises, and leaves `output` as it was.
    """
    writer = writer_for(output)
    if output.exists() and table.exists() and output.samefile(table):
        raise Error(f"{output} is the table itself. Write the results to another file.")
    values, call = values or {}, call or BatchCall(model.id, str(table), str(output))
    open_source = partial(open_table, table, options=options)
    job = prepare(Solver(model), table, open_source, values, options)

    def write(chunks: Iterator[FinishedChunk], report: BatchReport) -> None:
        record = partial(record_of, model, values, options, call, report)
        first = next(chunks)
        preview(job.headers, first)
        with replacing(output) as scratch:
            writer(scratch, _layout(job), chain([first], chunks), record)

    return job.run(write, progress)[1]


def prepare(
    solver: Solver,
    called: str | Path,
    open_source: Callable[[Recognise], InputTable],
    values: Mapping[str, object],
    options: BatchOptions,
) -> Job:
    """Opens the table, and settles from its header and first rows all that holds for every row.

    `called` is the table's name in messages.
    """
    model, fixed = solver.model, read_inputs(solver.model, values)
    fixed.require_single_values("Make it a column of the table.")
    if model.presets.distributions:
        solver = Solver(without_distributions(model))
    graph = solver.graph(fixed, tuple(options.want))
    names = HeaderNames(graph.model, options, fixed.items)
    source = open_source(names.recognise)
    chunks = source.chunks()
    first = first_filled(called, source, chunks)

    earlier = _earlier_results(graph, source)
    mapping = map_columns(names, source, first.cells, options, fixed.values, earlier)
    notes = [*source.notes, *mapping.notes]
    if earlier - {feed.position for feed in mapping.feeds}:
        notes.append("The table holds the results of an earlier run, which were left alone.")
    help_ = _help(graph.model, mapping, notes, options)
    if not mapping.feeds:
        raise TableError(called, "\n".join([f"no header names a variable of {model.id}.", *help_]))
    _check_feeds(model, mapping, fixed, options)
    columns = [feed.variable.name for feed in mapping.feeds]
    if model.assessment:
        solver = Solver(under_columns(model, columns))
        graph = solver.graph(fixed, tuple(options.want))
        mapping.warnings += file_warnings(model, columns, fixed.values)
    results = _result_names(solver, graph, fixed, mapping, help_)

    if repeated := [name for name in results if name in fixed.values or name in columns]:
        notes.append(f"Among the results, given and not calculated: {listing(repeated)}.")

    mark = options.decimal or source.decimal_mark
    if mark is None:
        numbers = [feed.position for feed in mapping.feeds if feed.variable.kind == "number"]
        mark = decimal_mark(first.cells, numbers, source.separator)
    if mark == ",":
        notes.append("The decimal mark is a comma, so 1.234 is read as 1234.")
    task = Task(solver, fixed, options, mapping.feeds, outputs_of(graph.model, results), mark)
    report = BatchReport(mapping.feeds, mapping.left_alone, notes, results, mapping.warnings)
    return Job(task, source, chain([first], chunks), report)


def _layout(job: Job) -> OutputLayout:
    source, mark = job.source, job.task.decimal_mark
    return OutputLayout(
        job.headers,
        source.separator,
        "," if mark == "," or (mark == IN_DOUBT and source.separator == ";") else ".",
        source.byte_order_mark,
    )


def _declared(graph: Graph) -> tuple[str, ...]:
    if graph.want:
        return (*graph.outputs, *graph.missing)
    return graph.model.all_outputs


def _earlier_results(graph: Graph, source: InputTable) -> set[int]:
    """Fed back in, old results would be taken as given and hide every change to the inputs."""
    headers = [header.text for header in source.headers]
    if not {"warning", "error"} <= set(headers):
        return set()
    names = {*_declared(graph), *graph.model.all_outputs}
    ours = {output.header for output in outputs_of(graph.model, names)}
    return {position for position, header in enumerate(headers) if header in ours}


def _help(
    model: Model, mapping: ColumnMapping, notes: Sequence[str], options: BatchOptions
) -> list[str]:
    """What to add to the error if the columns are not enough for any result."""
    lines = []
    if left := listing(map(quoted, map(tidied, mapping.left_alone)), most=12):
        lines.append(f"Left alone: {left}. Map a column {options.to_map_a_column()}.")
    if any(variable.kind == "list" for variable in model.variables.values()):
        lines.append(options.to_give_lists())
    return [*lines, *mapping.warnings, *notes]


def _check_feeds(
    model: Model, mapping: ColumnMapping, fixed: Inputs, options: BatchOptions
) -> None:
    for feed in mapping.feeds:
        name = feed.variable.name
        if name in model.variables and (per := model.variables[name].per):
            cause = f"The column {quoted(feed.header)} cannot give {name}, which is per {per}."
            raise Error(f"{cause} {options.to_give_lists()}")
        if name in fixed.values:
            raise Error(
                f"{name} is given both as a value and by the column {quoted(feed.header)}. Drop "
                f"the value, or {options.to_leave_alone(name)}"
            )


def _result_names(
    solver: Solver, graph: Graph, fixed: Inputs, mapping: ColumnMapping, help_: Sequence[str]
) -> list[str]:
    """The outputs that get a column. Fails if no row could yield any."""
    model, want = graph.model, graph.want
    sample = stand_ins(mapping.feeds)
    reach = within_reach(model, [*fixed.values, *sample])
    names = list(dict.fromkeys(_declared(graph)))
    if model.assessment and not want:
        names = highest_first(model.assessment, names)
    if not (reach.issuperset(names) if want else reach.intersection(names)):
        sampled = replace(fixed, values=fixed.values | sample)
        try:
            require_results(solver.graph(sampled, want), items=fixed.items)
        except Error as error:
            raise Error("\n".join([str(error), *help_])) from None
    return [name for name in names if want or name in reach or name in model.outputs]
