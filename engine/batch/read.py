"""Opens a table by what the file holds, whatever it is called."""

import re
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import polars as pl

from ..errors import extra
from .delimited import open_delimited
from .options import BatchOptions
from .table import CHUNK_CELLS, Chunk, ColumnHeader, InputTable, Recognise, TableError, text_schema
from .workbooks.sheets import SheetReader, open_workbook

_OTHER_FORMATS = {
    rb"\x1f\x8b": "a compressed file. Unpack it first",
    rb"%PDF": "a PDF. Save its table as CSV or xlsx",
    rb"(?i)(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)": (
        "a web page or XML, whatever it is called. Open it in a spreadsheet program, and save it "
        "as xlsx"
    ),
}


def open_table(path: Path, recognise: Recognise, options: BatchOptions) -> InputTable:
    start = _first_bytes(path)
    for signature, what in _OTHER_FORMATS.items():
        if re.match(signature, start):
            raise TableError(path, f"this is {what}.")
    with extra("batch"):
        if workbook := _workbook_reader(path, start):
            return open_workbook(path, *workbook, recognise, options)
    if options.sheet:
        what = f"this is not a workbook, and has no sheets. Leave out {options.called('sheet')}."
        raise TableError(path, what)
    if start.startswith(b"PAR1"):
        return _open_parquet(path)
    return open_delimited(path, recognise, options)


def _first_bytes(path: Path) -> bytes:
    try:
        if path.exists() and not path.is_file():
            raise TableError(
                path, "this is not a file. A table is read more than once, so save it."
            )
        with path.open("rb") as file:
            return file.read(200)
    except OSError as error:
        raise TableError(path, f"cannot be read: {error.strerror}.") from None


def _workbook_reader(path: Path, start: bytes) -> tuple[str, SheetReader] | None:
    """The kind of workbook and its reader. Each library is slow to import, so only one is."""
    if start.startswith(b"\xd0\xcf\x11\xe0"):
        from .workbooks.xls import xls_sheets

        return "xls", xls_sheets
    if not start.startswith(b"PK\3\4"):
        return None
    if _is_open_document(path):
        from .workbooks.ods import ods_sheets

        return "ods", ods_sheets
    from .workbooks.xlsx import xlsx_sheets

    return "xlsx", xlsx_sheets


def _is_open_document(path: Path) -> bool:
    with suppress(zipfile.BadZipFile), zipfile.ZipFile(path) as archive:
        return "META-INF/manifest.xml" in archive.namelist()
    return False


def _open_parquet(path: Path) -> InputTable:
    scan = pl.scan_parquet(path.absolute(), glob=False)

    def collect(query: pl.LazyFrame) -> pl.DataFrame:
        try:
            return query.collect()
        except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError):
            raise TableError(path, "this Parquet file is damaged or cut short.") from None

    headers = collect(scan.head(0)).columns

    def chunks() -> Iterator[Chunk]:
        size, step = collect(scan.select(pl.len())).item(), CHUNK_CELLS // len(headers) + 1
        for start in range(0, size, step):
            cells = collect(scan.slice(start, step))
            cells.columns = list(text_schema(len(headers)))
            yield Chunk(cells, start + 1, min(1, (start + step) / size))

    return InputTable([ColumnHeader.of(header) for header in headers], chunks)
