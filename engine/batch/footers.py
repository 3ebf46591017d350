"""Notices the rows at a table's foot that are no substance: totals, and notes on units."""

import re
from collections.abc import Iterator, Sequence

import polars as pl

from ..errors import quoted
from .feeds import Feed
from .hints import title_warnings
from .table import is_figure

_LAST_ROWS = 50
_TOTAL = re.compile(
    r"\W*((grand|sub|overall)\W?)?(totals?|totaal|totale|sum|summe|gesamt(summe)?|mean|average"
    r"|median|mittelwert)\W*(\(.*\)|(of )?all\b.*)?",
    re.IGNORECASE,
)


def totals(cells: pl.DataFrame) -> Iterator[tuple[int, str]]:
    """The position of each such row near the end of a chunk, with its warning."""
    for position, row in _last_rows(cells):
        label = next((cell for cell in row if isinstance(cell, str) and cell.strip()), "")
        if len(label) < 60 and _TOTAL.fullmatch(label):
            warning = f"This row is headed {quoted(label.strip())}, and was run like any other."
            yield position, f"{warning} If it sums up the others, leave it out."


def footnote_warnings(cells: pl.DataFrame, feeds: Sequence[Feed]) -> list[str]:
    """A row that holds one text and nothing else is a note, and may name a unit as a title does."""
    notes = []
    for _, row in _last_rows(cells):
        filled = [cell for cell in row if cell is not None]
        is_one_text = len(filled) == 1 < len(row) and isinstance(filled[0], str)
        if is_one_text and " " in str(filled[0]) and not is_figure(str(filled[0]).lstrip("123*) ")):
            notes.append(str(filled[0]))
    return title_warnings(notes, feeds)


def _last_rows(cells: pl.DataFrame) -> Iterator[tuple[int, tuple[object, ...]]]:
    return enumerate(cells.tail(_LAST_ROWS).iter_rows(), max(0, cells.height - _LAST_ROWS))
