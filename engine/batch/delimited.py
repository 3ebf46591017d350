"""Reads CSV and TSV in chunks, with every cell as text.

polars reads each chunk that keeps to the rules. Python's csv module takes the others: those with
a stray quote, a row that is too long or a line break in a cell at the very end.
"""

import codecs
import csv
import io
import os
import re
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from dataclasses import replace
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import Any

import polars as pl

from ..errors import Error
from ..files.text import encoding_of
from .header_rows import HeaderRows, find_header, names_row
from .options import BatchOptions
from .table import (
    TOP_ROWS,
    Chunk,
    ColumnHeader,
    InputTable,
    Recognise,
    TableError,
    is_blank,
    is_figure,
    mostly_figures,
    text_schema,
)

CHUNK_CHARACTERS = 4_000_000

_TOP_CHARACTERS = 200_000
_SEPARATORS = ",;\t|"
_LABEL = re.compile(
    r"(?i)na[am]+e?|subst|stof|chemi|compound|product|sample|site|\b(id|cas|no|nr)\b"
)


def open_delimited(path: Path, recognise: Recognise, options: BatchOptions) -> InputTable:
    detected = "" if options.encoding else _encoding(path)
    encoding = options.encoding or detected
    notes = []
    if detected == "cp1252":
        option = options.called("encoding")
        notes.append(f"The table is not UTF-8, and was read as Windows-1252 (see {option}).")
    open_text = partial(_text, path, encoding, options)
    with open_text() as file:
        top = file.read(_TOP_CHARACTERS)
    if "\0" in top:
        raise TableError(path, "this is not a table. Save it as CSV, TSV, xlsx or Parquet.")
    separator = _separator(top, path, recognise)
    rows = _top_rows(top, separator)
    header = find_header(rows, recognise)
    if _has_row_names(top, rows, header, separator):
        header = replace(header, headers=[ColumnHeader.of(""), *header.headers])
        notes.append("The header is one cell short, so the first column was read as row names.")
    return InputTable(
        header.headers,
        partial(_chunks, path, open_text, separator, header),
        (*notes, *header.notes),
        header.titles,
        separator=separator,
        byte_order_mark=encoding == "utf-8-sig" or _is_in_code_page(path, encoding),
    )


def _is_in_code_page(path: Path, encoding: str) -> bool:
    """Whether it holds more than ASCII, in an encoding that is not Unicode's."""
    if codecs.lookup(encoding).name.startswith("utf"):
        return False
    with path.open("rb") as file:
        return not all(block.isascii() for block in iter(partial(file.read, 1 << 20), b""))


def _encoding(path: Path) -> str:
    """The first byte that is not ASCII may be far down."""
    with path.open("rb") as file:
        while block := file.read(1 << 20) + file.readline(1 << 20):
            if not block.isascii() or b"\0" in block[:2]:
                return encoding_of(block)
    return "utf-8"


@contextmanager
def _text(path: Path, encoding: str, options: BatchOptions) -> Iterator[io.TextIOWrapper]:
    try:
        codec = "utf-8-sig" if codecs.lookup(encoding).name == "utf-8" else encoding
        file = path.open(encoding=codec, newline="")
    except LookupError:
        raise Error(f"{encoding} is not a known encoding. Name one such as cp1250.") from None
    with file:
        try:
            yield file
        except UnicodeError:
            raise TableError(
                path,
                f"some of this is not {encoding} text. Save it as UTF-8, or name its "
                f"encoding with {options.called('encoding')}.",
            ) from None


def _separator(top: str, path: Path, recognise: Recognise) -> str:
    """The one under which a row names the most variables, and which the rows below it fit."""

    def merit(separator: str) -> tuple[tuple[int, int], bool]:
        rows = _top_rows(top, separator)
        at, score = names_row(rows, recognise)
        return score, all(len(row) <= len(rows[at]) for row in rows[at + 1 :])

    order = f"\t{_SEPARATORS}" if path.suffix.lower() == ".tsv" else _SEPARATORS
    # A table of one column has none, and takes a comma, or a semicolon if that fits better.
    return max((each for each in order if each in top or each in ",;"), key=merit)


def _top_rows(top: str, separator: str) -> list[list[str]]:
    rows: list[list[str]] = []
    with suppress(csv.Error):
        rows.extend(islice(csv.reader(io.StringIO(top, newline=""), delimiter=separator), TOP_ROWS))
    return rows


def _has_row_names(top: str, rows: list[list[str]], header: HeaderRows, separator: str) -> bool:
    """R writes a name in front of each row, and no header for it.

    A separator at the end of each row, or a stray one in each, looks much the same.
    """
    body = [row for row in rows[header.depth :] if row]
    if len(body) > 1 and len(top) == _TOP_CHARACTERS:
        body.pop()  # It may be cut short.
    names = {row[0] for row in body}
    if (
        not body
        or len(names) < len(body)
        or {len(row) for row in body} != {len(header.headers) + 1}
    ):
        return False
    is_quoted = all(line.startswith('"') for line in top.splitlines()[:2])
    is_full = any(row[-1].strip() for row in body)
    if is_quoted and is_full:
        return True
    # Otherwise the first header must be one that names could not stand under.
    is_misplaced = not _LABEL.search(header.headers[0].text) and not any(map(is_figure, names))
    holds_figures = mostly_figures([row[1] for row in body if not is_blank(row[1])])
    are_numbered = [row[0] for row in body] == [str(n + 1) for n in range(len(body))]
    if are_numbered and is_full and separator != ",":
        return not holds_figures and bool(_LABEL.search(header.headers[0].text))
    return is_misplaced and holds_figures and (is_quoted or (is_full and separator != ","))


def _chunks(
    path: Path,
    open_text: Callable[[], AbstractContextManager[io.TextIOWrapper]],
    separator: str,
    header: HeaderRows,
) -> Iterator[Chunk]:
    size, width, row = path.stat().st_size, len(header.headers), header.depth + 1
    # Where a space follows each separator, as in `a, "b, c"`, a quote after it opens a cell.
    spaced = width > 1 and all(each.name.startswith(" ") for each in header.headers[1:])
    reader = partial(csv.reader, delimiter=separator, skipinitialspace=spaced)
    with open_text() as file:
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
                raise TableError(
                    path,
                    f"row {row} opens a quote that is not closed at the end of a cell. "
                    'Close it, and write a quote inside a quoted cell as "".',
                ) from None
            yield _loosely(read([lines[done]]), path, row)
        done, row = reader.line_num, row + 1


def _loosely(reader: Iterator[list[str]], path: Path, row: int) -> list[str]:
    try:
        return next(reader)
    except csv.Error:
        limit = csv.field_size_limit()
        raise TableError(path, f"row {row} has a cell of more than {limit:,} characters.") from None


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
