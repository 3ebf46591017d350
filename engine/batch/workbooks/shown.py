"""The one reader of a workbook's cells: each becomes what it shows, with all its digits."""

import datetime
import re
from collections.abc import Iterable, Sequence

import polars as pl

from ..table import SheetCell
from .number_formats import number_as_shown, shows_the_figure_alone

_RAISED = str.maketrans("0123456789-−–+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻⁺")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def joined_runs(runs: Iterable[tuple[str, int]]) -> str:
    """Text from runs that are raised (1), lowered (-1) or neither, so that 10⁴ is never 104."""
    filled = [(run, height) for run, height in runs if run]
    if len({height for run, height in filled if run.strip()}) == 1:
        return "".join(run for run, _ in filled)
    text = ""
    for run, height in filled:
        if height > 0 and run.strip():
            text += _raised(run)
        elif height < 0 and re.search(r"\d\s*$", text):
            text += run.translate(_LOWERED) if run.strip().isdigit() else f"_{run}"
        else:
            text += run
    # A raised letter o or zero often stands in for the degree sign.
    return re.sub(r"(?:\^[oO]|(?<!10)⁰)(?= ?[CF]\b)", "°", text)


def _raised(run: str) -> str:
    if re.fullmatch(r"[-−–+\d\s]+", run):
        return run.translate(_RAISED)
    return f"^{run}" if re.search(r"[^\W_]", run) else run


def column_as_shown(cells: Sequence[SheetCell], mark: str) -> pl.Series:
    """Numbers if every cell shows just a number, and else text."""
    values = [cell.value for cell in cells]
    kinds = {type(value) for value in values if value is not None}
    formats = {cell.format for cell in cells if cell.value is not None}
    if kinds and kinds <= {int, float} and all(map(shows_the_figure_alone, formats)):
        whole = kinds == {int} and all(abs(n) < 2**63 for n in values if isinstance(n, int))
        return pl.Series(values, dtype=pl.Int64 if whole else pl.Float64, strict=False)
    return pl.Series([cell_as_shown(cell, mark) or None for cell in cells], dtype=pl.String)


def cell_as_shown(cell: SheetCell, mark: str = "") -> str:
    value = cell.value
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        return number_as_shown(value, cell.format, mark or ".")
    if isinstance(value, datetime.datetime):
        return str(value).removesuffix(" 00:00:00")
    if isinstance(value, datetime.timedelta) and value.days >= 0:
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    return "" if value is None else str(value)
