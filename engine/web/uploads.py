"""A batch run on an uploaded table, in a scratch folder that is gone before the answer is sent."""

import math
import shutil
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Literal, TypeAlias

from fastapi import UploadFile

from ..batch.columns import map_columns
from ..batch.feeds import Feed, stand_ins
from ..batch.job import run_batch
from ..batch.names import HeaderNames
from ..batch.options import BatchOptions
from ..batch.read import open_table
from ..batch.record import BatchCall, BatchRecord, record_of
from ..batch.report import BatchReport
from ..batch.table import Chunk, InputTable, TableError, first_filled
from ..batch.write import FinishedChunk
from ..errors import Error
from ..model.inputs import read_inputs
from ..model.names import ItemNames
from ..model.scenario import Model
from ..quantities.display import beside, rounded
from ..sheets.formats import MEDIA_TYPES
from ..solver import Solver

TableFormat: TypeAlias = Literal["csv", "tsv", "xlsx", "parquet"]
DecimalMark: TypeAlias = Literal["", ".", ","]

_PREVIEW_ROWS = 10

TABLE_TYPES = {
    "xlsx": MEDIA_TYPES[".xlsx"],
    "csv": "text/csv",
    "tsv": "text/tab-separated-values",
    "parquet": "application/vnd.apache.parquet",
}


@dataclass(frozen=True)
class SavedTable:
    path: Path
    #: The name that the user knows it by.
    name: str


@contextmanager
def saved(upload: UploadFile) -> Iterator[SavedTable]:
    """The table under a name of our own. Messages call it by the user's."""
    # Windows cannot delete a file that is still open, and that must not hide the answer.
    with TemporaryDirectory(prefix="esdkit-", ignore_cleanup_errors=True) as folder:
        table = SavedTable(Path(folder, "table"), upload.filename or "The table")
        with table.path.open("wb") as file:
            shutil.copyfileobj(upload.file, file)
        try:
            yield table
        except TableError as error:
            raise TableError(table.name, error.what) from None


@dataclass(frozen=True)
class TablePreview:
    """A table's headers and first rows, from which the page shows its columns."""

    names: HeaderNames
    source: InputTable
    first: Chunk

    @classmethod
    def of(
        cls, model: Model, table: SavedTable, options: BatchOptions, items: ItemNames
    ) -> "TablePreview":
        names = HeaderNames(model, options, items)
        source = open_table(table.path, names.recognise, options)
        return cls(names, source, first_filled(table.path, source, source.chunks()))

    @property
    def headers(self) -> list[str]:
        return [header.text for header in self.source.headers]

    def feeds(self, options: BatchOptions) -> list[Feed]:
        return map_columns(self.names, self.source, self.first.cells, options).feeds


def not_in_table(
    solver: Solver, typed: Mapping[str, object], feeds: Sequence[Feed]
) -> dict[str, object]:
    """The form's values, but for those that a column gives, itself or by way of a formula.

    A given value beats its formula, so one in the form would silence a column of its logarithm.
    """
    fed = stand_ins(feeds)
    kept = {name: text for name, text in typed.items() if name not in fed}
    inputs = read_inputs(solver.model, kept)

    def idle_columns(*without: str) -> set[str]:
        values = {n: x for n, x in inputs.values.items() if n in kept and n not in without}
        try:
            graph = solver.graph(replace(inputs, values=values | fed))
        except Error:  # The batch itself says what is wrong.
            return set(fed)
        return fed.keys() & graph.unused

    idle = idle_columns()
    for name in inputs.values:
        if idle and (fewer := idle_columns(name)) < idle:
            idle = fewer
            del kept[name]
    return kept


@dataclass(frozen=True)
class FinishedTable:
    report: BatchReport
    content: bytes
    record: BatchRecord
    #: The headers of the results, and the first rows as text.
    headers: Sequence[str]
    rows: list[list[str]]


def run_table(
    model: Model,
    table: SavedTable,
    values: Mapping[str, object],
    to: TableFormat,
    options: BatchOptions,
) -> FinishedTable:
    output = table.path.with_name(f"results.{to}")
    call = BatchCall(model.id, table.name, output.name)
    headers: list[str] = []
    rows: list[list[str]] = []

    def keep(names: Sequence[str], first: FinishedChunk) -> None:
        headers[:] = names
        rows[:] = [list(map(_as_shown, row)) for row in first.cells.head(_PREVIEW_ROWS).rows()]

    report = run_batch(model, table.path, output, values, options, call=call, preview=keep)
    record = record_of(model, values, options, call, report)
    # The first column names the row. Others that were left alone would push the results from view.
    kept = [at for at, header in enumerate(headers) if not at or header not in report.left_alone]
    shown = [[row[at] for at in kept] for row in (headers, *rows)]
    return FinishedTable(report, output.read_bytes(), record, shown[0], shown[1:])


def _as_shown(cell: object) -> str:
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    if isinstance(cell, float):
        return beside(rounded(cell), cell, [1]) if math.isfinite(cell) else ""
    return "" if cell is None else str(cell)
