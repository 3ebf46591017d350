"""A batch on a pandas or polars DataFrame in memory, which gives one of the same kind.

pandas is only used once a caller has imported it, and its columns go by way of numpy, not pyarrow.
"""

import sys
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import Any, TypeAlias

import numpy as np
import polars as pl

from ..errors import Error
from ..quantities.objects import as_text
from ..solver import Solver
from .header_rows import joined_levels
from .job import prepare
from .marks import IN_DOUBT, decimal_mark
from .options import BatchOptions
from .report import BatchReport
from .table import CHUNK_CELLS, Chunk, ColumnHeader, InputTable, Recognise, SheetCell
from .workbooks.shown import column_as_shown
from .write import distinct

#: A column of one type, or the values of one that mixes numbers and text.
_FrameColumn: TypeAlias = pl.Series | list[object]


def run_frame(
    solver: Solver, frame: Any, values: Mapping[str, object], options: BatchOptions
) -> tuple[Any, BatchReport]:
    """The frame's rows and columns as they are, followed by the results, warnings and errors."""
    is_polars = isinstance(frame, pl.DataFrame)
    if is_polars:
        headers, columns = list(map(ColumnHeader.of, frame.columns)), list(map(_from_polars, frame))
    else:
        _require_pandas(frame)
        headers = list(map(_header, frame.columns))
        columns = [_from_pandas(column) for _, column in frame.items()]
    open_source = partial(_as_table, headers, columns, options)
    job = prepare(solver, "The DataFrame", open_source, values, options)
    added, report = job.run(
        lambda chunks, _: pl.concat(chunk.cells[:, len(headers) :] for chunk in chunks)
    )
    join = _joined_in_polars if is_polars else _joined_in_pandas
    return join(frame, added, distinct(job.headers)), report


def _require_pandas(frame: object) -> None:
    pandas = sys.modules.get("pandas")
    if pandas and isinstance(frame, pandas.DataFrame):
        return
    kind = type(frame)
    advice = "For a file, use batch_file."
    if isinstance(frame, pl.LazyFrame):
        advice = "Call its collect() first."
    elif hasattr(frame, "map_partitions"):
        advice = "Give batch to its map_partitions."
    raise Error(
        "The table must be a pandas or polars DataFrame, and not a "
        f"{kind.__module__.partition('.')[0]}.{kind.__name__}".replace("builtins.", ""),
        advice=advice,
    )


def _header(label: object) -> ColumnHeader:
    """A label of several levels is read as a header of several rows is."""
    if isinstance(label, tuple):
        # pandas fills an empty cell of a header with "Unnamed: 3_level_1".
        return joined_levels([str(each) for each in label if not str(each).startswith("Unnamed: ")])
    return ColumnHeader.of(str(label))


def _from_polars(column: pl.Series) -> _FrameColumn:
    if column.dtype == pl.Object:
        return _from_objects(column.to_list())
    return column.cast(pl.String) if column.dtype in (pl.Categorical, pl.Enum) else column


def _from_pandas(column: Any) -> _FrameColumn:
    stored = getattr(column.dtype, "numpy_dtype", column.dtype)  # A nullable type wraps numpy's.
    is_number = isinstance(stored, np.dtype) and stored.kind in "fiu" and stored.itemsize > 2
    if is_number and not hasattr(column.dtype, "units"):
        floats = column.to_numpy(np.float32 if stored == np.float32 else float, na_value=np.nan)
        return pl.Series(floats, nan_to_null=True)
    gaps = column.isna().tolist()
    return _from_objects([None if gap else x for x, gap in zip(column.tolist(), gaps, strict=True)])


def _from_objects(values: list[object]) -> _FrameColumn:
    if set(map(type, values)) <= {str, type(None)}:
        return pl.Series(values, dtype=pl.String, strict=False)
    return [value.item() if isinstance(value, np.generic) else value for value in values]


def _as_table(
    headers: Sequence[ColumnHeader],
    columns: Sequence[_FrameColumn],
    options: BatchOptions,
    recognise: Recognise,
) -> InputTable:
    variables = [recognise(header.name) for header in headers]
    kinds = [variable.kind if variable else "" for variable in variables]
    numbers = [position for position, kind in enumerate(kinds) if kind == "number"]
    mark = options.decimal or decimal_mark(_by_position(list(map(_texts, columns))), numbers, "")
    cells = _by_position(
        [_cells(column, kind, mark) for column, kind in zip(columns, kinds, strict=True)]
    )

    def chunks() -> Iterator[Chunk]:
        step = CHUNK_CELLS // max(cells.width, 1) + 1
        for start in range(0, max(cells.height, 1), step):
            yield Chunk(cells.slice(start, step), start + 1, 0, keeps_empty_rows=True)

    return InputTable(headers, chunks, decimal_mark=mark)


def _by_position(columns: Sequence[pl.Series]) -> pl.DataFrame:
    return pl.DataFrame({str(position): column for position, column in enumerate(columns)})


def _texts(column: _FrameColumn) -> pl.Series:
    """Only text can show the table's decimal mark."""
    if isinstance(column, pl.Series):
        return column
    return pl.Series([x if isinstance(x, str) else None for x in column], dtype=pl.String)


def _cells(column: _FrameColumn, kind: str, mark: str) -> pl.Series:
    if not isinstance(column, pl.Series):
        mark = mark.strip(IN_DOUBT) or "."
        column = column_as_shown([_as_cell(value, mark) for value in column], mark)
    if kind == "choice" and column.dtype.is_float():  # One gap makes floats of whole numbers.
        return column.cast(pl.String).str.strip_suffix(".0")
    return column


def _as_cell(value: Any, mark: str) -> SheetCell:
    """What is neither a number nor text, such as a pint Quantity, is read as it prints."""
    if value is None or isinstance(value, str | int | float):
        return SheetCell(value)
    return SheetCell(as_text(value).replace(".", mark))


def _joined_in_polars(frame: pl.DataFrame, added: pl.DataFrame, names: list[str]) -> pl.DataFrame:
    return pl.DataFrame(dict(zip(names, [*frame, *added], strict=True)))


def _joined_in_pandas(frame: Any, added: pl.DataFrame, names: list[str]) -> Any:
    own, new = names[: frame.shape[1]], names[frame.shape[1] :]
    labels = zip(frame.columns, own, strict=True)
    joined = frame.set_axis([old if str(old) == name else name for old, name in labels], axis=1)
    series = partial(sys.modules["pandas"].Series, index=frame.index)
    columns = (
        series(column.to_numpy(writable=True), dtype="str" if column.dtype == pl.String else float)
        for column in added
    )
    return joined.assign(**dict(zip(new, columns, strict=True)))
