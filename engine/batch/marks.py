"""Tells a table's decimal mark, which settles whether `2,345` is about two or two thousand."""

from collections.abc import Sequence

import polars as pl

#: The table does not settle it, so that `2.345` is in doubt too.
IN_DOUBT = "?"
#: A figure that reads as well with either mark.
EITHER_WAY = r"(?:^|[^\d.,])([1-9]\d{0,2}[.,]\d{3})(?:$|[^\d.,eE])"

_SAMPLE_ROWS = 10_000


def marks_shown(cells: pl.DataFrame, loosely: bool = False) -> set[str]:
    """The marks that some cell can only have as its decimal mark.

    `loosely` is for columns that are known to hold numbers, with perhaps a unit or a qualifier.
    """
    columns = [column for column in cells.head(_SAMPLE_ROWS) if column.dtype == pl.String]
    texts = pl.concat([pl.Series([], dtype=pl.String), *(column.alias("") for column in columns)])
    before, after = (r"(?:^|[^\d.,])", r"(?:$|[^\d.,])") if loosely else (r"^\s*-?", r"\s*$")
    found = set()
    for mark, other in (".,", ",."):
        decimals = rf"(?:0?|\d{{4,}})[{mark}]\d+|\d+[{mark}](?:\d{{1,2}}|\d{{4,}}|\d+[eE][-+]?\d+)"
        thousands = rf"[1-9]\d{{0,2}}[{other}]\d{{3}}(?:[{other}]\d{{3}})"
        grouped = rf"{thousands}+|{thousands}*[{mark}]\d+"
        if texts.str.contains(rf"{before}(?:{decimals}|{grouped}){after}").any():
            found.add(mark)
    return found


def decimal_mark(cells: pl.DataFrame, numbers: Sequence[int], separator: str) -> str:
    """The columns of `numbers` have the say, and the others only if those are silent."""
    marks = marks_shown(cells.select(pl.nth(numbers)), loosely=True)
    if not marks:
        # Unless semicolons make room for decimal commas, `1,2` there is more likely a list.
        marks = marks_shown(cells) - ({","} if separator != ";" else set())
    if len(marks) == 1:
        return marks.pop()
    return IN_DOUBT if separator == ";" or (marks and separator != ",") else ""
