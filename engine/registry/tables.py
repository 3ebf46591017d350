"""Reads the `tables` section."""

import math
import re
from dataclasses import replace
from fractions import Fraction
from typing import Any

from ..files.nodes import Items, Keys, Text, each
from ..model.tables import Band, Cell, Column, Key, Lookup, Match, Row, Table, Total, lookups
from ..model.values import ends, read_value
from ..model.variables import Variable
from ..quantities.typed import Figure, read_typed
from ..quantities.units import Unit
from .context import Context, at, fail, unit_at

_NO_DATA = ("no data", "-", "")
_FROM_ZERO = ("up to", "<", "<=")


def read_table(context: Context, node: Keys) -> list[Lookup]:
    keys = context.all(lambda name: context.variable(name, "choice", "number"), node.each("keys"))
    units = {context.variable(n).name: unit_at(unit) for n, unit in node.get("units", {}).items()}
    case = _case(context, node)
    columns = context.all(lambda column: _column(context, column, case), node.each("gives"))
    if not columns or not node["rows"]:
        raise fail(node, "this table is empty", "It needs gives: and rows:.")
    for column, source in zip(columns, node.each("gives"), strict=True):
        target = context.variables[column.variable]
        if target.kind == "choice" and any(key.kind == "number" for key in keys):
            raise fail(source, "a table with bands cannot give a choice")
        if twice := [key.name for key in keys if key.name in column.case]:
            raise fail(source, f"{twice[0]} is both a key and under for:")
        context.check_scope(source, target.per, [*(key.name for key in keys), *column.case])

    def read_row(row: Items) -> Row:
        if len(row) != len(keys) + len(columns):
            message = f"this row has {len(row)} cells, for {len(keys) + len(columns)} columns"
            raise fail(row, message, "Quote a cell that holds a comma; write no data for a blank.")
        return Row(
            tuple(
                _key(context, k, cell, units.get(k.name))
                for k, cell in zip(keys, row, strict=False)
            ),
            tuple(
                _cell(context.variables[column.variable], cell, column.unit)
                for column, cell in zip(columns, row[len(keys) :], strict=True)
            ),
            row.place,
        )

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
    )
    optional = (context.variable(name, "choice").name for name in node.each("optional_keys"))
    return lookups(table, frozenset(optional))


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
    return Match(text, bands=bands, unknown="unknown" in each(node))


def _band(variable: Variable, text: Text, unit: Unit | None) -> Band:
    band = Band()
    for part in re.split(r",\s*(?=[<>≤≥])", text):
        with at(text):
            typed = read_typed(part)
            low, high = ends(variable, typed, unit)
        if not typed.qualifier:
            band = Band(low, high, True, True)
        elif typed.qualifier in (">", ">=") and not typed.is_range and band.low == -math.inf:
            band = replace(band, low=low, has_low=typed.qualifier == ">=")
        elif typed.qualifier in _FROM_ZERO and not typed.is_range and band.high == math.inf:
            band = replace(band, high=high, has_high=typed.qualifier != "<")
        else:
            raise fail(text, "this is not a band", 'Write it like < 1, 1-100 or "> 1, <= 100".')
    return band


def _cell(variable: Variable, node: Any, unit: Unit | None) -> Cell:
    if isinstance(node, Items):
        raise fail(node, "a value cell holds one value or range")
    details = node if isinstance(node, Keys) else Keys(value=node)
    text = details["value"]
    cell = Cell(str(text), note=details.text("note"), uncertain=details.text("uncertain"))
    if text.lower() in _NO_DATA:
        return cell
    with at(text):
        if variable.kind != "number":
            value = read_value(variable, str(text)).value
            return replace(cell, low=value, high=value)
        typed = read_typed(str(text))
        if typed.qualifier in (">", ">="):
            raise fail(text, "this cell has no upper end", "Give the figure to use, with a note.")
        if typed.qualifier in _FROM_ZERO and not typed.is_range:
            typed = replace(typed, low=Figure(Fraction(0)), is_range=True)
        low, high = sorted(ends(variable, typed, unit))
    if typed.qualifier in _FROM_ZERO:
        low = min(high, max(low, variable.bounds[0]))
    if breach := variable.breach(low) or variable.breach(high):
        raise fail(
            text, f"{variable.name} cannot be {text}: {breach}", "Does the column need a unit?"
        )
    shown = cell.text if typed.unit or typed.is_ratio or not unit else f"{text} {unit}".strip()
    return replace(cell, text=shown, low=low, high=high, typed=typed)


def _total(context: Context, node: Keys, keys: list[Variable], columns: list[Column]) -> Total:
    if ("across" in node) == ("down" in node):
        raise fail(node, "a total has either across or down")
    with at(node["total"]):
        typed = read_typed(node.text("total"))
    for name in (*node.each("across"), *node.each("down")):
        column = next((column for column in columns if column.variable == name), None)
        if column is None:
            raise fail(name, f"{name} is not a column of this table")
        with at(node["total"]):
            ends(context.variable(name, "number"), typed, column.unit)
    rows = frozenset(map(str, node.each("rows")))
    if rows and keys and keys[0].kind == "choice":
        rows = context.choices(keys[0], node["rows"])
    across = tuple(map(str, node.each("across")))
    return Total(node.text("total"), typed, across, node.text("down"), rows, node.flag("rounded"))
