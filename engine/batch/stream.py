"""Takes a table's chunks through the calculation, one after another, and keeps count."""

from collections.abc import Callable, Collection, Iterator
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from ..model.display import above_limit
from .footers import footnote_warnings, totals
from .report import BatchReport
from .rows import Task, run_chunk
from .table import Chunk
from .write import FinishedChunk

_ERRORS_KEPT = 5


class NotForEveryRow(Exception):
    """A warning that was left out of the rows so far does not hold for a later one."""


def finished_chunks(
    task: Task,
    chunks: Iterator[Chunk],
    report: BatchReport,
    unshared: Collection[str],
    progress: Callable[[float], None],
) -> Iterator[FinishedChunk]:
    """Each chunk with its results. `unshared` warnings are known not to hold for every row."""
    shared: list[str] | None = None
    for chunk in _read_ahead(chunks):
        kept = chunk.kept_rows
        cells = chunk.cells if len(kept) == chunk.cells.height else chunk.cells[kept]
        faults = {int(np.searchsorted(kept, row)): why for row, why in chunk.faults.items()}
        results = run_chunk(task, cells, faults)
        for row, warning in totals(cells):
            results.warnings.add(warning, np.array([row]))
        failed = results.errors.mask()
        complete = ~failed
        if highest := task.highest:
            ratios = results.values[highest]
            complete &= ~np.isnan(ratios)
            report.above_limit += int(np.count_nonzero(above_limit(highest.variable, ratios)))
            report.incomplete += int(np.count_nonzero(~failed & ~complete))
        if complete.any() and not task.options.every_warning:
            shared = _still_shared(shared, results.warnings.shared_by(complete), unshared)
        warnings = results.warnings.column(~failed, without=shared or ())
        errors = results.errors.column(failed)

        report.warnings += footnote_warnings(cells, task.feeds)
        report.rows += cells.height
        report.failed += errors.count()
        report.warned += warnings.count()
        for row in np.flatnonzero(failed)[: _ERRORS_KEPT - len(report.errors)].tolist():
            report.errors[chunk.first_row + int(kept[row])] = errors[row]

        added = enumerate([*results.columns(), warnings, errors], cells.width)
        originals = [chunk.originals[row] for row in kept] if chunk.originals else ()
        cells = cells.hstack([column.alias(str(i)) for i, column in added])
        yield FinishedChunk(cells, originals, results.plain)
        progress(chunk.progress)
    report.warnings += shared or []


def _still_shared(
    so_far: list[str] | None, in_chunk: list[str], unshared: Collection[str]
) -> list[str]:
    if so_far is None:
        return [message for message in in_chunk if message not in unshared]
    if broken := set(so_far).difference(in_chunk):
        raise NotForEveryRow(*broken)
    return so_far


def _read_ahead(chunks: Iterator[Chunk]) -> Iterator[Chunk]:
    """Reads the next chunk while this one is calculated."""
    with ThreadPoolExecutor(1) as reader:
        reading = reader.submit(next, chunks, None)
        while (chunk := reading.result()) is not None:
            reading = reader.submit(next, chunks, None)
            yield chunk
