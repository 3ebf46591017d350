"""Opens a table by what the file holds, whatever it is called."""

from collections.abc import Iterator
from pathlib import Path

import polars as pl

from ..errors import Error, extra
from .delimited import open_delimited
from .table import Chunk, Recognise, Table, text_schema

_PARQUET_CELLS = 2_000_000
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Excel workbook. Save it as plain xlsx",
    b"\x1f\x8b": "a compressed file. Unpack it first",
    b"%PDF": "a PDF. Save its table as CSV or xlsx",
}


def open_table(path: Path, recognise: Recognise, sheet: str, encoding: str, mark: str) -> Table:
    try:
        if path.exists() and not path.is_file():
            raise Error(f"{path}: this is not a file. A table is read more than once, so save it.")
        with path.open("rb") as file:
            start = file.read(5)
    except OSError as error:
        raise Error(f"{path}: cannot be read: {error.strerror}.") from None
    for signature, what in _OTHER_FORMATS.items():
        if start.startswith(signature):
            raise Error(f"{path}: this is {what}.")
    if start.startswith(b"PK\3\4"):
        with extra("batch"):
            from .workbook import open_workbook
        return open_workbook(path, recognise, sheet, mark)
    if sheet:
        raise Error(f"{path} is not a workbook, and has no sheets. Leave out --sheet.")
    if start.startswith(b"PAR1"):
        return _open_parquet(path)
    return open_delimited(path, recognise, encoding)


def _open_parquet(path: Path) -> Table:
    scan = pl.scan_parquet(path.absolute(), glob=False)

    def collect(query: pl.LazyFrame) -> pl.DataFrame:
        try:
            return query.collect()
        except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError):
            raise Error(f"{path}: this Parquet file is damaged or cut short.") from None

    headers = collect(scan.head(0)).columns

    def chunks() -> Iterator[Chunk]:
        size, step = collect(scan.select(pl.len())).item(), _PARQUET_CELLS // len(headers) + 1
        for start in range(0, size, step):
            cells = collect(scan.slice(start, step))
            cells.columns = list(text_schema(len(headers)))
            yield Chunk(cells, start + 1, min(1, (start + step) / size))

    return Table(headers, chunks)
