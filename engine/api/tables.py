"""A batch from Python, where what the command prints beside its output becomes warnings."""

import json
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..errors import extra
from ..solver import Solver
from .arguments import as_written

if TYPE_CHECKING:
    from ..batch.record import BatchCall
    from ..batch.report import BatchReport


class TableWarning(UserWarning):
    """Something about a whole table: how it was read, or a warning that holds for every row."""


def on_frame(solver: Solver, frame: Any, given: Mapping[str, Any], **settings: Any) -> Any:
    with extra("batch"):
        from ..batch.frames import run_frame
        from ..batch.options import BatchOptions

    results, report = run_frame(solver, frame, given, BatchOptions(**settings, in_python=True))
    _warn(report)
    return results


def on_file(
    solver: Solver, call: "BatchCall", given: Mapping[str, Any], **settings: Any
) -> dict[str, Any]:
    with extra("batch"):
        from ..batch.job import run_batch
        from ..batch.options import BatchOptions
        from ..batch.record import record_of

    model, values = solver.model, as_written(given)
    options = BatchOptions(**settings, in_python=True)
    report = run_batch(model, Path(call.table), Path(call.output), values, options, call=call)
    _warn(report)
    return dict(json.loads(record_of(model, values, options, call, report).to_json()))


def _warn(report: "BatchReport") -> None:
    for message in (*report.notes, *report.warnings):
        warnings.warn(message, TableWarning, stacklevel=4)  # At the line of the user's call.
