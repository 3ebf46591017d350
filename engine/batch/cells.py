"""Reads a column's cells as values.

Plain numbers in their usual range are converted all at once. Every other cell goes, once for each
different text, to the reader that `run` uses, so it has the same meaning, warnings and errors.
"""

import math
import re
from contextlib import suppress
from dataclasses import dataclass, field, replace
from fractions import Fraction

import numpy as np
import polars as pl
from numpy.typing import NDArray

from ..errors import Error, quoted
from ..model.inputs import Inputs, read_inputs
from ..model.scenario import Model
from ..model.values import TextUnderUnit, conversion_for
from ..quantities.conversion import Conversion
from .feeds import Feed
from .header_text import read_header
from .marks import EITHER_WAY, IN_DOUBT
from .meanings import are_at_odds, fitting
from .options import BatchOptions
from .remarks import Remarks, groups
from .table import Positions, as_text, is_blank, is_figure

#: Below this a float loses digits, and `1e-400` would pass for 0.
_TINY = 1e-290
#: What a spreadsheet makes of 1:20, and of 1-5 or 1.5.
_TIME = re.compile(r"(\d{1,4}):([0-5]\d):([0-5]\d)(?: AM)?")
_MONTH = "(?:jan|feb|m[aä]?r|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*"
_DATE = re.compile(
    r"\d{4}-\d\d-\d\d(?:[ T][\d:.]+)?|\d\d?([./-])\d\d?\1(?:\d\d|(?:19|20)\d\d)"
    rf"|\d\d?[-. ]+{_MONTH}(?:[-. ]+\d+)?|{_MONTH}[-. ]+\d+",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class CellKind:
    """What a plan needs to know of a cell."""

    given: bool = True
    side: int = 0
    #: A choice or a verdict; a number is in the column's array.
    value: str | bool | None = None


@dataclass
class ColumnValues:
    name: str
    numbers: NDArray[np.float64]
    #: For each row, the position of its kind.
    codes: NDArray[np.int32]
    #: Whether every cell is a plain number.
    plain: bool = True
    kinds: dict[CellKind, int] = field(default_factory=lambda: {CellKind(): 0})


@dataclass(frozen=True)
class CellReader:
    """Reads the columns of one chunk, and notes each row's warnings and errors."""

    model: Model
    options: BatchOptions
    decimal_mark: str
    warnings: Remarks
    errors: Remarks

    def read(self, feed: Feed, table: pl.DataFrame) -> ColumnValues:
        cells = table.to_series(feed.position)
        mark = "." if cells.dtype.is_numeric() else self.decimal_mark
        if cells.dtype != pl.Float64:
            cells = as_text(cells)
        size = len(cells)
        column = ColumnValues(feed.variable.name, np.zeros(size), np.zeros(size, np.int32))
        if feed.unit_column is None:
            self._read_rows(feed, cells, np.arange(size), mark, column)
            return column
        units = as_text(table.to_series(feed.unit_column.position))
        for (text,), rows in groups(units.to_frame()):
            part = cells.gather(rows)
            with_unit = self._with_unit(feed, str(text or ""), part, rows)
            self._read_rows(with_unit, part, rows, mark, column)
        return column

    def _with_unit(self, feed: Feed, text: str, cells: pl.Series, rows: Positions) -> Feed:
        """The feed as it is for rows that have this text in its column of units."""
        variable = feed.variable
        meaning = read_header("" if is_blank(text) or text.strip() == "1" else text, variable)
        fault = meaning.doubt or meaning.misfit
        if meaning.logarithm or (meaning.unit is None and meaning.words):
            fault = fault or "this is not a known unit"
        if feed.unit is not None and are_at_odds(meaning.unit, feed.unit, variable):
            fault = fault or f"its header says {feed.unit.label}"
        with_figure = rows[as_text(cells).str.contains(r"\d").fill_null(False).to_numpy()]
        if fault:
            self.errors.add(f"{feed.name} cannot be in {quoted(text)}: {fault}.", with_figure)
        elif meaning.unit is None and feed.unit is None and variable.unit.powers:
            warning = f"{variable.name}: this row states no unit, so {variable.unit} was assumed."
            bare = as_text(cells).str.contains(r"\d\s*$").fill_null(False).to_numpy()
            self.warnings.add(warning, rows[bare])
        return feed if meaning.unit is None else replace(feed, unit=meaning.unit)

    def _read_rows(
        self, feed: Feed, cells: pl.Series, rows: Positions, mark: str, column: ColumnValues
    ) -> None:
        """Fills these `rows` of the column from their `cells`."""
        others = np.arange(len(cells))
        if convert := _conversion(feed):
            numbers, plain = _plain_numbers(feed, cells, mark, convert)
            if len(rows) == len(column.numbers):
                column.numbers = numbers
            else:
                column.numbers[rows] = numbers
            if convert.warning:
                self.warnings.add(f"{column.name}: {convert.warning}.", rows[plain])
            others = np.flatnonzero(~plain)
        if not len(others):
            return
        column.plain = False
        for (text,), among in groups(as_text(cells.gather(others)).to_frame()):
            self._read_alike(feed, str(text or "").strip(), rows[others[among]], mark, column)

    def _read_alike(
        self, feed: Feed, text: str, rows: Positions, mark: str, column: ColumnValues
    ) -> None:
        try:
            inputs = self._read_cell(feed, text, mark)
        except Error as error:
            _refuse_stray_unit(feed, text)
            named = feed.header.startswith(feed.name)
            self.errors.add(str(error) if named else f"Column {quoted(feed.header)}: {error}", rows)
            return
        value = inputs.values.get(column.name)
        if isinstance(value, float):
            column.numbers[rows], kind = value, CellKind(side=inputs.sides.get(column.name, 0))
        else:
            kind = CellKind(given=value is not None, value=value)
        column.codes[rows] = column.kinds.setdefault(kind, len(column.kinds))
        for warning in inputs.warnings:
            self.warnings.add(warning, rows)

    def _read_cell(self, feed: Feed, text: str, mark: str) -> Inputs:
        if is_blank(text):
            # "Unknown" or "not specified" may be a choice.
            with suppress(Error):
                if feed.variable.choices and (len(text) > 4 or text in feed.variable.choices):
                    return read_inputs(self.model, {feed.name: text})
            return Inputs()
        if feed.variable.kind != "number":
            return read_inputs(self.model, {feed.name: text})
        if time := _TIME.fullmatch(text):
            return self._read_ratio(feed, time)
        if fault := self._fault(text, mark):
            raise Error(f"{feed.name} cannot be {quoted(text)}: {fault}")
        value = text if feed.unit is None else TextUnderUnit(text, feed.unit)
        return read_inputs(self.model, {feed.name: value}, mark.strip(IN_DOUBT))

    def _fault(self, text: str, mark: str) -> str:
        """What is wrong with a figure that only a table can hold."""
        if text.startswith("=") and not text.startswith(("=<", "=>")):
            return (
                "no result was saved with this formula. "
                "Open the table in a spreadsheet program and save it."
            )
        if _DATE.fullmatch(text):
            return (
                "this is a date. A spreadsheet may have made it from a figure such as 1.5 or 1-5; "
                "type the figure again."
            )
        figure = re.search(EITHER_WAY, text)
        if figure and (mark == IN_DOUBT or (not mark and "," in figure[1])):
            return (
                f"{figure[1]} is ambiguous, since the table shows no one decimal mark. "
                f"Name it, a comma or a point, with {self.options.called('decimal')}"
            )
        return ""

    def _read_ratio(self, feed: Feed, time: re.Match[str]) -> Inputs:
        """A spreadsheet stores 1:20 as twenty past one."""
        hours, minutes, seconds = map(int, time.groups())
        if seconds or not (hours and minutes) or feed.variable.unit.dimension:
            raise Error(f"{feed.name} cannot be {quoted(time[0])}: this is a time. Type a figure.")
        ratio = f"{hours}:{minutes}"
        inputs = read_inputs(self.model, {feed.name: ratio})
        warning = f"{feed.variable.name}: the time {time[0]} was taken as the ratio {ratio}."
        if hours > 1:
            warning += f" A spreadsheet makes the same time of 1:{60 * (hours - 1) + minutes}."
        inputs.warnings.append(warning)
        return inputs


def _conversion(feed: Feed) -> Conversion | None:
    """That of the column's bare numbers, if they can be read at all."""
    with suppress(Error):
        if feed.variable.kind == "number":
            return conversion_for(feed.variable, feed.unit, feed.name)
    return None


def _plain_numbers(
    feed: Feed, cells: pl.Series, mark: str, convert: Conversion
) -> tuple[NDArray[np.float64], NDArray[np.bool_]]:
    """The numbers in the declared unit, and which of them need no closer look."""
    if mark == IN_DOUBT:
        cells = cells.set(cells.str.contains(EITHER_WAY), None)
    elif mark == ",":
        cells = cells.str.replace(".", "?", literal=True).str.replace(",", ".", literal=True)
    figures = cells.cast(pl.Float64, strict=False)
    if figures.null_count() > cells.null_count():
        figures = cells.str.strip_chars(" ").cast(pl.Float64, strict=False)
    typed = figures.to_numpy(writable=True)
    low, high = feed.variable.usual_bounds
    with np.errstate(all="ignore"):
        numbers = convert(typed)
        if (power := _power_of_ten(convert)) and cells.dtype == pl.String:
            # Moving the decimal point, as `run` does, spares 0.35 % from being 0.0034999...
            moved = (cells + f"e{power}").cast(pl.Float64, strict=False).to_numpy()
            numbers = np.where(np.isnan(moved), numbers, moved)
        return numbers, (numbers >= low) & (numbers <= high) & (np.abs(typed) > _TINY)


def _power_of_ten(convert: Conversion) -> int:
    """The power of ten that is the whole of this conversion, or else 0."""
    power = round(math.log10(convert.factor))
    return power if convert.factor == Fraction(10) ** power and not convert.shift else 0


def _refuse_stray_unit(feed: Feed, text: str) -> None:
    """A unit among the figures, as under a second header, may hold for the rows around it."""
    if feed.variable.kind != "number" or is_figure(text) or not 1 < len(text) < 80:
        return
    meaning = read_header(text, feed.variable)
    if meaning.unit is None or meaning.words or text[0] in "<>≤≥":
        return
    if fitting(meaning.unit, feed.variable) != _conversion(feed) and not feed.unit_is_chosen:
        raise Error(
            f"The column {quoted(feed.header)} has {quoted(text)} among its figures, and its "
            "header lacks that unit. Put the unit in the header, or in each cell."
        ) from None
