"""Reads CSV and TSV in chunks, with every cell as text.

polars reads each chunk that keeps to the rules. Python's csv module takes the others: those with
a stray quote, a row that is too long or a line break in a cell at the very end.
"""

import codecs
import csv
import io
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import Any

import polars as pl

from ..errors import Error
from ..files.text import encoding_of
from .table import TOP_ROWS, Chunk, Header, Recognise, Table, find_header, text_schema

CHUNK_CHARACTERS = 4_000_000

_SEPARATORS = ",;\t|"


def open_delimited(path: Path, recognise: Recognise, encoding: str = "") -> Table:
    notes = []
    if not encoding and (encoding := _encoding(path)) == "cp1252":
        notes.append("The table is not UTF-8, and was read as Windows-1252 (see --encoding).")
    with _text(path, encoding) as file:
        top = file.read(200_000)
    if "\0" in top:
        raise Error(f"{path}: this is not a table. Save it as CSV, TSV, xlsx or Parquet.")
    tabs_first = "\t" * (path.suffix.lower() == ".tsv")
    # A table of one column has none, and takes a comma, or a semicolon if that fits better.
    candidates = [each for each in tabs_first + _SEPARATORS if each in top or each in ",;"]
    trials = {each: _try(top, each, recognise) for each in candidates}
    separator = max(trials, key=lambda each: (trials[each][0].score, trials[each][1]))
    header = trials[separator][0]
    return Table(
        header.cells,
        partial(_chunks, path, encoding, separator, header),
        (*notes, *header.notes),
        separator,
        byte_order_mark=encoding == "utf-8-sig",
    )


def _encoding(path: Path) -> str:
    """The first byte that is not ASCII may be far down."""
    with path.open("rb") as file:
        while block := file.read(1 << 20) + file.readline(1 << 20):
            if not block.isascii() or b"\0" in block[:2]:
                return encoding_of(block)
    return "utf-8"


@contextmanager
def _text(path: Path, encoding: str) -> Iterator[io.TextIOWrapper]:
    try:
        codec = "utf-8-sig" if codecs.lookup(encoding).name == "utf-8" else encoding
        file = path.open(encoding=codec, newline="")
    except LookupError:
        raise Error(f"{encoding} is not a known encoding. Name one such as cp1250.") from None
    with file:
        try:
            yield file
        except UnicodeError:
            raise Error(
                f"{path}: some of this is not {encoding} text. Save it as UTF-8, or name its "
                "encoding with --encoding."
            ) from None


def _try(top: str, separator: str, recognise: Recognise) -> tuple[Header, bool]:
    """The header under this separator, and whether the rows fit it."""
    rows: list[list[str]] = []
    with suppress(csv.Error):
        rows.extend(islice(csv.reader(io.StringIO(top, newline=""), delimiter=separator), TOP_ROWS))
    header = find_header(rows, recognise)
    return header, all(len(row) <= len(header.cells) for row in rows[header.depth :])


def _chunks(path: Path, encoding: str, separator: str, header: Header) -> Iterator[Chunk]:
    size, width, row = path.stat().st_size, len(header.cells), header.depth + 1
    # Where a space follows each separator, as in `a, "b, c"`, a quote after it opens a cell.
    spaced = width > 1 and all(cell.startswith(" ") for cell in header.cells[1:])
    reader = partial(csv.reader, delimiter=separator, skipinitialspace=spaced)
    with _text(path, encoding) as file:
        rest = iter(file.readline, "")
        for _ in islice(reader(rest), header.depth):
            pass
        while text := file.read(CHUNK_CHARACTERS) + file.readline():
            faults: dict[int, str] = {}
            cells = _regular(text, separator, width)
            if cells is None:
                rows = _irregular(text, rest, reader, path, row)
                cells, faults = _fitted(list(rows), separator, width)
            yield Chunk(cells, row, os.lseek(file.fileno(), 0, os.SEEK_CUR) / size, faults)
            row += cells.height


def _regular(text: str, separator: str, width: int) -> pl.DataFrame | None:
    if '"' in text or "\r" in text:
        cell = rf'(?:"(?:[^"]|"")*"|[^"\r\n{separator}]*)'
        if not pl.Series([text]).str.contains(rf"\A{cell}(?:(?:[{separator}\n]|\r\n){cell})*\z")[0]:
            return None
    schema = text_schema(width)
    data = f"{separator.join(schema)}\n{text}".encode()
    try:
        return pl.read_csv(data, separator=separator, schema=schema)
    except pl.exceptions.PolarsError:
        return None


def _irregular(
    text: str, rest: Iterator[str], read: Callable[..., Any], path: Path, row: int
) -> Iterator[list[str]]:
    """Reads on into the `rest` of the file if the text ends inside a quoted cell."""
    lines = io.StringIO(text, newline="").readlines()
    reader = read(chain(lines, rest), strict=True)
    done = 0
    while done < len(lines):
        try:
            yield next(reader)
        except csv.Error:
            # Within one line, as in `"Red" dye`, quotes cannot swallow the rows below.
            if reader.line_num > done + 1 or lines[done].count('"') % 2:
                raise Error(
                    f"{path}: row {row} opens a quote that is not closed at the end of a cell. "
                    'Close it, and write a quote inside a quoted cell as "".'
                ) from None
            yield _loosely(read([lines[done]]), path, row)
        done, row = reader.line_num, row + 1


def _loosely(reader: Iterator[list[str]], path: Path, row: int) -> list[str]:
    try:
        return next(reader)
    except csv.Error:
        limit = csv.field_size_limit()
        raise Error(f"{path}: row {row} has a cell of more than {limit:,} characters.") from None


def _fitted(
    rows: list[list[str]], separator: str, width: int
) -> tuple[pl.DataFrame, dict[int, str]]:
    """Cells beyond the header stay in the last column, and their row is not run."""
    faults = {}
    for position, row in enumerate(rows):
        if any(cell.strip() for cell in row[width:]):
            faults[position] = (
                f"This row has {len(row)} cells and the header has {width}. "
                f"Put quotes around a cell that holds {separator!r}."
            )
            row[width - 1] = separator.join(row[width - 1 :])
    padded = [[cell or None for cell in row[:width]] + [None] * (width - len(row)) for row in rows]
    return pl.DataFrame(padded, text_schema(width), orient="row"), faults
