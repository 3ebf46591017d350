"""Reads a column's cells as values.

Plain numbers within their bounds are converted all at once. Every other cell goes, once for each
different text, to the reader that `run` uses, so it has the same meaning, warnings and errors.
"""

import math
import re
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

import numpy as np
import polars as pl

from ..errors import Error, quoted
from ..model.inputs import Inputs, read_inputs
from ..model.scenario import Model
from ..model.values import conversion_for
from ..quantities.conversion import Conversion
from ..quantities.typed import read_typed
from .headers import Feed
from .marks import EITHER_WAY, IN_DOUBT
from .remarks import Remarks, groups
from .table import is_blank

#: Below this a float loses digits, and `1e-400` would pass for 0.
_TINY = 1e-290


@dataclass(frozen=True)
class Case:
    """What a plan needs to know of a cell."""

    given: bool = True
    side: int = 0
    #: A choice or a verdict; a number is in the column's array.
    value: str | bool | None = None


@dataclass
class Column:
    name: str
    numbers: Any
    #: For each row, the position of its case.
    codes: Any
    #: Whether every cell is a plain number.
    plain: bool
    cases: dict[Case, int] = field(default_factory=lambda: {Case(): 0})


def read_column(
    model: Model, feed: Feed, cells: pl.Series, mark: str, warnings: Remarks, errors: Remarks
) -> Column:
    name = feed.variable.name
    if cells.dtype.is_numeric():
        mark = "."
    if cells.dtype != pl.Float64:
        cells = as_text(cells)
    numbers, others = _plain_numbers(feed, cells, mark, warnings)
    column = Column(name, numbers, np.zeros(len(cells), np.int32), plain=not len(others))
    if column.plain:
        return column
    for (text,), among in groups(as_text(cells.gather(others)).to_frame()):
        rows = others[among]
        try:
            inputs = _read_cell(model, feed, text or "", mark)
        except Error as error:
            named = feed.header.startswith(feed.name)
            errors.add(str(error) if named else f"Column {quoted(feed.header)}: {error}", rows)
            continue
        value = inputs.values.get(name)
        if isinstance(value, float):
            numbers[rows], case = value, Case(side=inputs.sides.get(name, 0))
        else:
            case = Case(given=value is not None, value=value)
        column.codes[rows] = column.cases.setdefault(case, len(column.cases))
        for warning in inputs.warnings:
            warnings.add(warning, rows)
    return column


def as_text(cells: pl.Series) -> pl.Series:
    if cells.dtype.is_nested() or cells.dtype in (pl.Binary, pl.Duration):
        texts = [None if value is None else str(value) for value in cells.to_list()]
        return pl.Series(cells.name, texts, pl.String)
    return cells.cast(pl.String)


def _plain_numbers(feed: Feed, cells: pl.Series, mark: str, warnings: Remarks) -> tuple[Any, Any]:
    """The numbers in the declared unit, and the rows that are not plain numbers."""
    convert = None
    if feed.variable.kind == "number":
        with suppress(Error):
            convert = conversion_for(feed.variable, feed.unit, feed.name)
    if convert is None:
        return np.zeros(len(cells)), np.arange(len(cells))
    if mark == IN_DOUBT:
        cells = cells.set(cells.str.contains(EITHER_WAY), None)
    elif mark == ",":
        cells = cells.str.replace(".", "?", literal=True).str.replace(",", ".", literal=True)
    figures = cells.cast(pl.Float64, strict=False)
    if figures.null_count() > cells.null_count():
        figures = cells.str.strip_chars(" ").cast(pl.Float64, strict=False)
    typed = figures.to_numpy(writable=True)
    low, high = feed.variable.bounds
    with np.errstate(all="ignore"):
        numbers = convert(typed)
        if (power := _power_of_ten(convert)) and cells.dtype == pl.String:
            # Moving the decimal point, as `run` does, spares 0.35 % from being 0.0034999...
            moved = (cells + f"e{power}").cast(pl.Float64, strict=False).to_numpy()
            numbers = np.where(np.isnan(moved), numbers, moved)
        plain = (numbers >= low) & (numbers <= high) & (np.abs(typed) > _TINY)
    if convert.warning:
        warnings.add(f"{feed.variable.name}: {convert.warning}.", np.flatnonzero(plain))
    return numbers, np.flatnonzero(~plain)


def _power_of_ten(convert: Conversion) -> int:
    """The power of ten that is the whole of this conversion, or else 0."""
    power = round(math.log10(convert.factor))
    return power if convert.factor == Fraction(10) ** power and not convert.shift else 0


def _read_cell(model: Model, feed: Feed, text: str, mark: str) -> Inputs:
    text = text.strip()
    if is_blank(text) and text not in feed.variable.choices:
        return Inputs()
    if feed.variable.kind == "number":
        if text.startswith("="):
            raise Error(
                f"{feed.name} cannot be {quoted(text)}: no result was saved with this formula. "
                "Open the table in a spreadsheet program and save it."
            )
        figure = re.search(EITHER_WAY, text)
        if figure and (mark == IN_DOUBT or (not mark and "," in figure[1])):
            raise Error(
                f"{feed.name} cannot be {quoted(text)}: {figure[1]} is ambiguous, since the table "
                'shows no one decimal mark. Name it with --decimal "," or --decimal "."'
            )
        mark = mark.strip(IN_DOUBT)
        if feed.unit is not None and _is_bare(text, mark):
            text += f" {feed.unit}" if feed.unit.powers else " [-]"
    return read_inputs(model, {feed.name: text}, mark)


def _is_bare(text: str, mark: str) -> bool:
    try:
        typed = read_typed(text, mark)
    except Error:
        return False
    return typed.unit is None and not typed.is_ratio
