"""Finds the header among a table's top rows, and joins its rows into one header for each column.

One row names the columns. Rows above and below it may hold units, groups or descriptions.
"""

import re
from collections import Counter
from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from ..errors import listing
from ..model.variables import Variable
from .header_text import is_surely_a_unit, names_unit_or_factor, read_header
from .table import ColumnHeader, Recognise, is_blank, is_figure, mostly_figures

_TextRows: TypeAlias = Sequence[Sequence[str]]

_MOST_ROWS_BELOW = 6
_UNITS_LABEL = re.compile(r"\W*(units?|einheit(en)?|unités?|eenheid)\W*", re.IGNORECASE)
#: These begin like a figure and may be a unit, such as `1/d`, `10^-3 Pa` and `1000 t`.
_SCALED_UNIT = re.compile(r"\W*(1\s*/\s*[^\W\d]|10\s*[\^⁻¹²³⁴-⁹]|1(,?0)+\s*[^\W\d]|1[eE].*\s\w)")
_AMOUNT = re.compile(r"(?<![\w^/-])\d[\d.,]*\s*(%|pp[mb]|[^\W\d]+/)")
_PLAIN_NUMBER = re.compile(r"\s*[-+]?[\d.,]+([eE][-+]?\d+)?\s*")


class MergedCells(NamedTuple):
    """The rows and columns that one cell covers, counted from 0."""

    rows: range
    columns: range


@dataclass(frozen=True)
class HeaderRows:
    headers: list[ColumnHeader]
    #: The number of rows down to the last one of the header.
    depth: int
    #: How many cells name a variable, and how many are filled.
    score: tuple[int, int]
    notes: tuple[str, ...] = ()
    #: The cells above the header that are not part of it.
    titles: tuple[str, ...] = ()


def find_header(
    rows: _TextRows, recognise: Recognise, merged: Sequence[MergedCells] = ()
) -> HeaderRows:
    at, score = names_row(rows, recognise)
    if not rows:
        return HeaderRows([], 1, score)
    width = max([len(rows[at]), *(span.columns.stop for span in merged if at in span.rows)])
    grid = [[*row[:width], *[""] * (width - len(row))] for row in rows]
    below = _rows_below(grid, at, recognise, merged)
    others = [*(number for number in range(at) if _is_part_above(grid, number, at)), *below]
    depth = max([at, *below]) + 1
    spread = _spread(grid, [span for span in merged if span.rows.start < depth])
    of_units = {number for number in others if _is_row_of_units(grid[number], number > at)}

    repeats = Counter(spread[at])
    headers, used = [], set()
    for position, name in enumerate(grid[at]):
        parts = {number: spread[number][position] for number in others}
        if not name.strip() and any(parts[number].strip() for number in below):
            name = _shared_name(spread[at][position], [r[position] for r in grid[depth:]], parts)
        variable, is_shared = recognise(name), repeats[spread[at][position]] > 1
        # Where a row is one of units, an unknown word in it is an unknown unit.
        units = of_units if variable and variable.kind == "number" else set()
        kept = _parts_that_count(name, parts, at, variable, is_shared, units)
        headers.append(_joined(name, kept, units))
        # In CSV a group's heading stands over its first column alone, and may hold for the next.
        used |= {
            (n, cell) for n, cell in kept.items() if n > at or not _may_span(spread[n], position)
        }

    left_out = ((n, cell) for n in range(depth) if n != at for cell in rows[n] if cell.strip())
    titles = {cell: n for n, cell in left_out if (n, cell) not in used and not is_blank(cell)}
    joined = sorted({*below, *(number for number, _ in used)})
    notes = _notes(at, joined, has_title=any(number < at for number in titles.values()))
    return HeaderRows(headers, depth, score, notes, tuple(titles))


def joined_levels(levels: Sequence[str]) -> ColumnHeader:
    """A data frame's label of several levels: a name, then perhaps a unit or further words."""
    name, *others = levels or [""]
    parts = {n: cell for n, cell in enumerate(others) if not is_blank(_unbracketed(cell))}
    return _joined(name, parts, ())


def names_row(rows: _TextRows, recognise: Recognise) -> tuple[int, tuple[int, int]]:
    """The row that names the most variables, with its score."""
    best, at, widest = (0, 0), 0, 0
    for number, row in enumerate(rows):
        filled = [cell for cell in row if cell.strip()]
        known = [position for position, cell in enumerate(row) if recognise(cell)]
        # Below a row that is just as wide, one name with no figures under it is no header: it is
        # data, as in a sheet that explains the columns of another.
        if (len(known), len(filled)) > best and (
            len(filled) > widest or len(known) > 1 or (known and _figures(rows[number:], known[0]))
        ):
            best, at = (len(known), len(filled)), number
        widest = max(widest, len(filled))
    return at, best


def _figures(rows: _TextRows, position: int) -> bool:
    return any(is_figure(row[position]) for row in rows if len(row) > position)


def _notes(at: int, joined: Sequence[int], has_title: bool) -> tuple[str, ...]:
    notes = []
    if has_title:
        notes.append(f"The header is row {at + 1}; what stands above it was left out.")
    if joined:
        numbers = listing(str(number + 1) for number in sorted([at, *joined]))
        notes.append(f"Rows {numbers} were read as one header.")
    return tuple(notes)


def _is_part_above(grid: _TextRows, number: int, at: int) -> bool:
    """Whether a row speaks of the columns that its cells stand over, unlike a title."""
    filled = [position for position, cell in enumerate(grid[number]) if cell.strip()]
    cells = [grid[number][position] for position in filled]
    if not filled or cells[0].startswith("#") or any(map(_PLAIN_NUMBER.fullmatch, cells)):
        return False
    if any(map(is_surely_a_unit, cells)):
        return True
    first = next((position for position, cell in enumerate(grid[at]) if cell.strip()), 0)
    is_close = all(any(cell.strip() for cell in row[first + 1 :]) for row in grid[number:at])
    return is_close and at - number <= 2 and filled[-1] > first


def _may_span(row: Sequence[str], position: int) -> bool:
    is_last = position + 1 == len(row)
    return not (is_last or row[position + 1].strip() or _is_only_unit(row[position]))


def _is_row_of_units(row: Sequence[str], is_below: bool) -> bool:
    is_labelled = bool(_UNITS_LABEL.fullmatch(row[0]))
    return is_labelled or (is_below and any(map(is_surely_a_unit, row)))


def _rows_below(
    grid: _TextRows, at: int, recognise: Recognise, merged: Sequence[MergedCells]
) -> range:
    """The header goes on down to its last row of units, if that comes before any figure."""
    last, variables = at, [recognise(cell) for cell in grid[at]]
    numbers = {p: v for p, v in enumerate(variables) if v and v.kind == "number"}
    for number in range(at + 1, min(at + 1 + _MOST_ROWS_BELOW, len(grid))):
        row, later = grid[number], grid[number + 1 : number + 1 + _MOST_ROWS_BELOW]
        figures = [
            p for p in numbers if is_figure(row[p]) and not _is_condition(row[p], numbers[p])
        ]
        if figures and not _are_scaled_units(row, figures, later):
            break
        is_wordy = not any(map(_PLAIN_NUMBER.fullmatch, row))
        is_merged = any(at in span.rows and number in span.rows for span in merged)
        unnamed = (p for p, name in enumerate(grid[at]) if not name.strip())
        has_name = any(recognise(row[p]) and _figures(later, p) for p in unnamed)
        if (
            figures
            or _holds_units(row, variables, later, is_wordy)
            or (is_wordy and (is_merged or has_name))
        ):
            last = number
    return range(at + 1, last + 1)


def _is_condition(cell: str, variable: Variable | None) -> bool:
    """Such as `25 °C` under a vapour pressure."""
    if "°" not in cell:
        return False
    meaning = read_header(cell, variable)
    return meaning.is_silent and not meaning.words


def _are_scaled_units(row: Sequence[str], figures: Sequence[int], later: _TextRows) -> bool:
    """`1000 t/y` is a unit and no value if the row has other units, or lacks its label."""
    if not all(_SCALED_UNIT.match(row[p]) or row[p].strip() == "1" for p in figures):
        return False
    if any(_heads_figures(cell, later, position) for position, cell in enumerate(row)):
        return True
    if any(row[position].strip() == "1" for position in figures):
        return False
    is_bracketed = any(row[position].strip()[0] in "([×" for position in figures)
    return _lacks_label(row, later) or is_bracketed or bool(_UNITS_LABEL.fullmatch(row[0]))


def _lacks_label(row: Sequence[str], later: _TextRows) -> bool:
    return not row[0].strip() and bool(later) and all(each[0].strip() for each in later)


def _holds_units(
    row: Sequence[str], variables: Sequence[Variable | None], later: _TextRows, is_wordy: bool
) -> bool:
    if is_wordy and _UNITS_LABEL.fullmatch(row[0]):
        return True
    if _lacks_label(row, later) and {_unbracketed(cell) for cell in row} == {"", "-"}:
        return True
    for position, (cell, variable) in enumerate(zip(row, variables, strict=True)):
        if is_blank(cell) or cell.lstrip()[0] in "<>≤≥=#":
            continue
        if variable and variable.kind == "number":
            if _states_unit(cell, variable, is_wordy, has_label=bool(row[0].strip() and position)):
                return True
        elif is_wordy and not variable and _heads_figures(cell, later, position):
            return True
    return False


def _states_unit(cell: str, variable: Variable, is_wordy: bool, has_label: bool) -> bool:
    """A substance's own cell may hold a flag such as `N`, or "no effect at 100 mg/L"."""
    meaning = read_header(cell, variable)
    if meaning.words:
        return is_wordy and not meaning.is_silent and not _AMOUNT.search(cell)
    if meaning.misfit and has_label:
        return is_surely_a_unit(cell) or cell != _unbracketed(cell)
    return not meaning.is_silent


def _heads_figures(cell: str, later: _TextRows, position: int) -> bool:
    """Whether it is a unit with figures under it, and so not one of a column of units."""
    return not is_figure(cell) and is_surely_a_unit(cell) and _figures(later, position)


def _is_only_unit(cell: str) -> bool:
    meaning = read_header(cell)
    return not meaning.is_silent and not meaning.words


def _spread(grid: _TextRows, merged: Sequence[MergedCells]) -> list[list[str]]:
    """The cells, with a merged one repeated over each of its columns."""
    spread = [list(row) for row in grid]
    for span in merged:
        row = spread[span.rows.start]
        for position in range(span.columns.start + 1, min(span.columns.stop, len(row))):
            row[position] = row[span.columns.start]
    return spread


def _shared_name(name: str, cells: Sequence[str], parts: dict[int, str]) -> str:
    """A merged name holds for each column of figures under it, and not for their units or notes."""
    if not name or mostly_figures([cell for cell in cells if not is_blank(cell)]):
        return name
    return f"{name} {parts.pop(max(parts))}".strip()


def _parts_that_count(
    name: str,
    parts: dict[int, str],
    at: int,
    variable: Variable | None,
    is_shared: bool,
    units: Container[int],
) -> dict[int, str]:
    """Of a column's cells in other rows: those that state its unit, or are needed to name it."""
    if not parts:
        return {}
    lacks_name = not name.strip() or (variable is None and is_surely_a_unit(name))

    def counts(cell: str, is_below: bool) -> bool:
        meaning = read_header(cell, variable)
        if lacks_name or (is_below and (is_shared or not meaning.is_silent)):
            return True
        # Above the names stand groups, such as "Yield per day", and letters that number columns.
        return meaning.unit is not None or is_surely_a_unit(cell) or _names_scale(cell, variable)

    filled = {n: cell for n, cell in parts.items() if not is_blank(_unbracketed(cell))}
    return {
        number: cell
        for number, cell in filled.items()
        if number in units or counts(cell, number > at)
    }


def _names_scale(cell: str, variable: Variable | None) -> bool:
    """Over a pure number, a unit in a group's heading is that of the other columns."""
    meaning = read_header(cell, variable)
    has_unit = variable is None or bool(variable.unit.powers)
    return bool(meaning.logarithm) or (has_unit and names_unit_or_factor(cell))


def _joined(name: str, parts: Mapping[int, str], of_units: Container[int]) -> ColumnHeader:
    units, words = [], []
    for number, part in parts.items():
        bare = _unbracketed(part)
        if number not in of_units and not _is_only_unit(bare):
            words.append(part.strip())
        elif not name.endswith((f"[{bare}]", f"({bare})")):
            units.append(f"[{bare}]")
    if words and (not name.strip() or is_surely_a_unit(name)):  # The name is in another row.
        own_unit = [f"[{_unbracketed(name)}]"] if name.strip() else []
        name, words, units = words[0], words[1:], [*own_unit, *units]
        return ColumnHeader.of(" ".join([name, *words, *units]))
    return ColumnHeader(" ".join([name, *words, *units]), name)


def _unbracketed(cell: str) -> str:
    text = cell.strip()
    return text[1:-1] if text[:1] + text[-1:] in ("[]", "()") else text
