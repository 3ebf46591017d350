"""A batch run on an uploaded table, in a scratch folder that is gone before the answer is sent."""

import re
import shutil
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Literal, TypeAlias

from fastapi import UploadFile

from ..batch.headers import Feed, Matcher, stand_ins
from ..batch.job import Report, run_batch
from ..batch.read import open_table
from ..errors import Error
from ..model.inputs import read_inputs
from ..model.scenario import Model
from ..sheets.formats import MEDIA_TYPES
from ..solver import Solver

TableFormat: TypeAlias = Literal["csv", "tsv", "xlsx", "parquet"]
DecimalMark: TypeAlias = Literal["", ".", ","]

TABLE_TYPES = {
    "xlsx": MEDIA_TYPES[".xlsx"],
    "csv": "text/csv",
    "tsv": "text/tab-separated-values",
    "parquet": "application/vnd.apache.parquet",
}


@dataclass(frozen=True)
class Options:
    """Those of `esdkit batch`."""

    columns: Mapping[str, str] = field(default_factory=dict)
    sheet: str = ""
    encoding: str = ""
    decimal: DecimalMark = ""


@contextmanager
def saved(upload: UploadFile) -> Iterator[Path]:
    """The table under a name of our own. Messages call it by the user's."""
    # Windows cannot delete a file that is still open, and that must not hide the answer.
    with TemporaryDirectory(prefix="esdkit-", ignore_cleanup_errors=True) as folder:
        path = Path(folder, "table")
        with path.open("wb") as file:
            shutil.copyfileobj(upload.file, file)
        try:
            yield path
        except Error as error:
            message = str(error).replace(str(path), upload.filename or "The table")
            raise Error(message.replace(folder, "")) from None


def headers_of(model: Model, table: Path, options: Options) -> list[str]:
    recognise = Matcher(model, options.columns).recognise
    found = open_table(table, recognise, options.sheet, options.encoding, options.decimal)
    return list(found.headers)


def not_in_table(solver: Solver, typed: Mapping[str, str], feeds: Sequence[Feed]) -> dict[str, str]:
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


def run_table(
    model: Model, table: Path, values: Mapping[str, Any], to: TableFormat, options: Options
) -> tuple[Report, bytes]:
    output = table.with_name(f"results.{to}")
    report = run_batch(model, table, output, values, **vars(options))
    return report, output.read_bytes()


def for_the_page(message: str) -> str:
    """The page has fields in place of the command's options, and a drop-down for each column."""
    message = re.sub("--(sheet|encoding|decimal)", r"the \1 field", message)
    lines = (re.split(r"(?<=[.?]) (?=[A-Z])", line) for line in message.splitlines())
    kept = (" ".join(s for s in line if "--column" not in s) for line in lines)
    return "\n".join(filter(None, kept))
