"""Reads the `tables` section."""

import math
import re
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import Any

from ..files.nodes import Items, Keys, Text, each
from ..model.tables import Band, Cell, Column, Key, Lookup, Match, Row, Table, Total, lookups
from ..model.values import ends, read_value
from ..model.variables import Variable
from ..quantities.digits import Digits
from ..quantities.display import with_unit
from ..quantities.typed import LOWER_LIMITS, UPPER_LIMITS, read_typed
from ..quantities.units import Unit
from .context import Context, at, fail, unit_at
from .points import check_point, check_repeats, interpolated_key

MAX_COLUMNS = 100

_NO_DATA = ("no data", "-", "")
_BAND = 'Write a band like < 1, 1-100 or "> 1, <= 100".'
_NEEDS_UNIT = "Write its unit in the cell, or give the column one: {variable: ..., unit: ...}."


def read_table(context: Context, node: Keys) -> list[Lookup]:
    if len(node.each("keys")) + len(node.each("gives")) > MAX_COLUMNS:
        message = f"this table has more than the limit of {MAX_COLUMNS} columns"
        raise fail(node, message, "Split it into several.")
    keys = context.all(lambda name: context.variable(name, "choice", "number"), node.each("keys"))
    units = context.units(node)
    _check_keys(node)
    case = _case(context, node)
    columns = context.all(lambda column: _column(context, column, case), node.each("gives"))
    if not columns or not node["rows"]:
        raise fail(node, "this table is empty", "It needs gives: and rows:.")
    targets = [context.variables[column.variable] for column in columns]
    along = interpolated_key(node, keys, targets) if "interpolate" in node else None
    _check_columns(context, node, keys, columns)

    doubt = node.text("uncertain")
    readers: list[Callable[[Any], Key | Cell]] = [
        *(partial(_key, context, key, unit=units.get(key.name)) for key in keys),
        *(partial(_cell, context.variables[c.variable], unit=c.unit, doubt=doubt) for c in columns),
    ]

    def read_row(row: Items) -> Row:
        if len(row) != len(readers):
            advice = "Write no data for a blank cell."
            if len(row) > len(readers):
                advice = "Write decimals with a point, and quote a cell that holds a comma."
            raise fail(row, f"this row needs {len(readers)} cells, and has {len(row)}", advice)
        cells: list[Any] = context.all(lambda i: readers[i](row[i]), range(len(row)))
        found = Row(tuple(cells[: len(keys)]), tuple(cells[len(keys) :]), row.place)
        if along is not None:
            check_point(row, found, along)
        return found

    table = Table(
        id=node.text("id", node.text("ref", columns[0].variable)),
        owner=context.document.id,
        ref=context.ref(node) or node.text("title") or f"the table at {node.place}",
        title=node.text("title"),
        about=node.text("about"),
        place=node.place,
        keys=tuple(key.name for key in keys),
        units=units,
        columns=tuple(columns),
        rows=tuple(context.all(read_row, node["rows"])),
        totals=tuple(context.all(lambda t: _total(context, t, keys, columns), node.each("totals"))),
        along=along,
    )
    optional = (context.variable(name, "choice").name for name in node.each("optional_keys"))
    found = lookups(table, frozenset(optional))
    if along is not None:
        check_repeats(node, found)
    return found


def _check_columns(
    context: Context, node: Keys, keys: list[Variable], columns: list[Column]
) -> None:
    for column, source in zip(columns, node.each("gives"), strict=True):
        target = context.variables[column.variable]
        if target.kind == "choice" and any(key.kind == "number" for key in keys):
            raise fail(source, "a table with bands cannot give a choice", "Give numbers from it.")
        if any(key is target for key in keys):
            raise fail(source, f"{target.name} is a key of this table", "Give another variable.")
        if twice := [key.name for key in keys if key.name in column.case]:
            raise fail(source, f"{twice[0]} is both a key and under for:", "Keep one.")
        context.check_scope(source, target.per, [*(key.name for key in keys), *column.case])


def _check_keys(node: Keys) -> None:
    keys = node.each("keys")
    for number, key in enumerate(keys):
        if key in keys[:number]:
            raise fail(key, f"{key} is a key twice", "Keep one.")
    for name in node.get("units", ()):
        if name not in keys:
            advice = f"For a value column, write {{variable: {name}, unit: ...}} under gives:."
            raise fail(name, f"units: is for the keys, and {name} is not one", advice)


def _case(context: Context, node: Keys) -> dict[str, Match]:
    return {
        name: Match(" or ".join(sorted(choices)), choices)
        for name, choices in context.when(node, "for").items()
    }


def _column(context: Context, node: Text | Keys, case: dict[str, Match]) -> Column:
    details = node if isinstance(node, Keys) else Keys(variable=node)
    return Column(
        context.variable(details["variable"], "number", "choice", "verdict").name,
        unit_at(details["unit"]) if "unit" in details else None,
        case | _case(context, details),
        context.expression(details["follows"]) if "follows" in details else None,
    )


def _key(context: Context, variable: Variable, node: Any, unit: Unit | None) -> Key:
    if isinstance(node, Keys) or not node:
        raise fail(node, f"this is no key cell for {variable.name}", "Write any to match all.")
    if node == "any":
        return None
    text = " or ".join(each(node))
    if variable.kind == "choice":
        return Match(text, context.choices(variable, node))
    bands = tuple(_band(variable, part, unit) for part in each(node) if part != "unknown")
    words = " or ".join(_with_unit(part, unit or variable.unit) for part in each(node))
    return Match(text, frozenset(), bands, "unknown" in each(node), f"{variable.name} {words}")


def _with_unit(band: str, unit: Unit) -> str:
    is_bare = not re.search(r"[^\d\s<>=≤≥.,+\-–eE]", band)
    return with_unit(band, unit) if is_bare else band


def _band(variable: Variable, text: Text, unit: Unit | None) -> Band:
    band = Band()
    with at(text, _BAND):
        parts = [read_typed(part) for part in re.split(r",\s*(?=[<>≤≥])", text)]
    unit = parts[-1].unit or parts[0].unit or unit  # As in "> 1, <= 100 kPa".
    for typed in parts:
        with at(text, _BAND):
            low, high = ends(variable, typed, unit)
        if typed.asides or (typed.is_range and typed.high_qualifier):
            raise fail(text, "this is not a band", _BAND)
        if not typed.qualifier:
            band = Band(low, high, True, True)
        elif typed.qualifier in LOWER_LIMITS and not typed.is_range and band.low == -math.inf:
            band = replace(band, low=low, has_low=typed.qualifier == ">=")
        elif typed.qualifier in UPPER_LIMITS and not typed.is_range and band.high == math.inf:
            band = replace(band, high=high, has_high=typed.qualifier != "<")
        else:
            raise fail(text, "this is not a band", _BAND)
    if band.low > band.high:
        raise fail(text, "this band runs backwards", "Write its lower end first.")
    return band


def _cell(variable: Variable, node: Any, unit: Unit | None, doubt: str) -> Cell:
    """`doubt` is the reason why the whole table is uncertain, if it is."""
    if isinstance(node, Items):
        raise fail(node, "a value cell holds one value or range", "Write a range as 1-5.")
    details = node if isinstance(node, Keys) else Keys(value=node)
    text = details["value"]
    cell = Cell(str(text), note=details.text("note"), uncertain=details.text("uncertain", doubt))
    if text.lower() in _NO_DATA:
        return cell
    with at(text):
        if variable.kind != "number":
            value = read_value(variable, str(text)).value
            return replace(cell, low=value, high=value)
        typed = read_typed(str(text))
        if typed.high_qualifier in LOWER_LIMITS:
            raise fail(text, "this cell has no upper end", "Give the figure to use, with a note.")
        if typed.qualifier in UPPER_LIMITS and not typed.is_range:
            typed = replace(typed, low=Digits(Fraction(0)), is_range=True)
        low, high = sorted(ends(variable, typed, unit))
    if typed.qualifier in UPPER_LIMITS:
        low = min(high, max(low, variable.bounds[0]))
    if breach := variable.breach(low) or variable.breach(high):
        raise fail(text, f"{variable.name} cannot be {text}: {breach}", _NEEDS_UNIT)
    shown = cell.text if typed.unit or typed.is_ratio or not unit else f"{text} {unit}".strip()
    return replace(cell, text=shown, low=low, high=high, typed=typed)


def _total(context: Context, node: Keys, keys: list[Variable], columns: list[Column]) -> Total:
    if ("across" in node) == ("down" in node):
        raise fail(node, "a total has either across or down", "Give it one of the two.")
    with at(node["total"]):
        typed = read_typed(node.text("total"))
    for name in (*node.each("across"), *node.each("down")):
        column = next((column for column in columns if column.variable == name), None)
        if column is None:
            raise fail(name, f"{name} is not a column of this table", "Name one under gives:.")
        with at(node["total"]):
            ends(context.variable(name, "number"), typed, column.unit)
    rows = frozenset(map(str, node.each("rows")))
    if rows and keys and keys[0].kind == "choice":
        rows = context.choices(keys[0], node["rows"])
    across = tuple(map(str, node.each("across")))
    return Total(node.text("total"), typed, across, node.text("down"), rows, node.flag("rounded"))
