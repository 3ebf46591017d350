"""The yellow cells: what each holds, where that comes from, and what is wrong with it."""

import operator
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ...model.display import is_folded
from ...model.names import use_of
from ...model.variables import Value, Variable
from ...solver import Graph, Step
from ..phrases import unit_of
from .choices import PickLists
from .pages import BookCell, Worksheet
from .syntax import LARGEST, first_text, literal, unless
from .workings import Workings, always

_HEADER = ("Name", "Value", "Unit", "Meaning", "Origin", "Problem")
_FOLDED = "The model's constants are folded away. Open them with the + in the margin below."
_AGAIN = "Run esdkit again with these inputs."
_RETYPE = "Undo that, and type a plain number."
_OPERATORS = {">": operator.gt, ">=": operator.ge, "<=": operator.le}


class CellBound(NamedTuple):
    op: str
    figure: float
    message: str

    def test(self, x: str) -> str:
        return f"{x}{self.op}{literal(self.figure)}"

    def holds(self, value: float) -> bool:
        return bool(_OPERATORS[self.op](value, self.figure))


def bounds(variable: Variable, label: str = "") -> list[CellBound]:
    """The lower one first. Their messages call the variable by `label`."""
    low, high = variable.bounds
    ends = [(">=", low, "at least"), ("<=", high, "at most")]
    if variable.above is not None and low != variable.minimum:
        ends[0] = ">", variable.above, "above"
    return [
        CellBound(op, end, f"{label} must be {words} {variable.show(end, exact=True)}.")
        for op, end, words in ends
        if abs(end) < LARGEST
    ]


def breach(variable: Variable, x: str, label: str) -> str:
    """A formula for the bound that a number breaks, in words."""
    text = '""'
    for bound in bounds(variable, label):
        text = unless(bound.test(x), bound.message, text)
    return text


class InputRow(NamedTuple):
    step: Step
    value: Value
    #: Where the value is from, for as long as it stands.
    origin: str


def inputs_of_all(picks: PickLists, graphs_with: Mapping[str, list[Graph]]) -> dict[str, Step]:
    """The pick-lists, and each number or verdict that no graph has a formula or a table for."""
    found = {}
    for name, graphs in graphs_with.items():
        step = graphs[0].steps[name]
        is_stated = not step.choice and not any(graph.steps[name].rule for graph in graphs)
        if is_stated or name in picks.numbers:
            found[name] = step
    return found


@dataclass
class InputCells:
    workings: Workings
    picks: PickLists
    rows: Mapping[str, InputRow]

    def __post_init__(self) -> None:
        self._yellow = {name: self.workings.names(name) for name in self.rows}
        for name, row in self.rows.items():
            self.workings.inputs[name] = row.value
            if _may_be_ratio(row.step.variable):
                self._add_reading(name, row.value)

    def write(self, sheet: Worksheet, unfold: bool) -> str:
        """Gives the range of the column of problems."""

        def rank(name: str) -> tuple[bool, bool, int]:
            step = self.rows[name].step
            is_default = step.origin == "default"
            is_last = is_folded(step.variable, not is_default)
            return is_last, is_default, instances.index(use_of(name))

        first = sheet.heading("Inputs", *_HEADER)
        instances = list(dict.fromkeys(["", *map(use_of, self.rows)]))
        for name in sorted(self.rows, key=rank):
            row = self.rows[name]
            variable = row.step.variable
            if rank(name)[0] and not unfold:
                if not sheet.folded:
                    sheet.add(_FOLDED, style="line")
                sheet.folded.add(len(sheet.rows))
            style = "text input" if variable.choices or _may_be_ratio(variable) else "input"
            choices = self.picks.list_of(variable) if variable.choices else ""
            drop_down = ("TRUE", "FALSE") if variable.kind == "verdict" else choices
            sheet.add(
                self.workings.items.shown(name),
                BookCell(row.value, "", self._yellow[name], style, drop_down),
                unit_of(variable),
                variable.about,
                self._origin(row),
                BookCell("", self._problem(variable, row.value), style="alarm"),
            )
        return sheet.below(first, len(_HEADER) - 1)

    def write_limits(self, sheet: Worksheet, problems: str) -> str:
        """Gives a formula for the first reason why the inputs cannot be calculated with."""
        first = sheet.heading("What the inputs must meet")
        for about, text in (("Each must be valid.", first_text(problems)), *self._limits()):
            sheet.add(None, BookCell("", text, style="alarm"), about)
        return first_text(sheet.below(first, 1))

    def _limits(self) -> Iterator[tuple[str, str]]:
        picks, variants = self.picks, self.picks.variants
        if variants.reach < len(variants.pick_lists):
            limit = f"This workbook follows a change in at most {variants.reach} of its pick-lists"
            limit += " at once."
            if not variants.reach:
                limit = "This workbook cannot follow a change in its pick-lists."
            changed = f"IFERROR(SUM({picks.changes()}),0)"
            yield limit, unless(f"{changed}<={variants.reach}", f"{limit} {_AGAIN}")
        if len(picks.graphs) < len(set(variants.graphs.values())):
            answers = dict.fromkeys(picks.graphs, ())
            line, _, _ = picks.look_up("The choices that this workbook follows", (), answers)
            message = f"This workbook cannot follow these choices. {_AGAIN}"
            limit = "Some choices change what there is to calculate."
            yield limit, unless(f"ISNUMBER({line})", message)

    def _add_reading(self, name: str, value: Value) -> None:
        """Typed into an ordinary cell, 1:20 would become a time, and 1:100 a bare 0.111."""
        x = self._yellow[name]
        # With E0 after it, text is read as a plain number or not at all, and never as a date.
        colon = f'FIND(":",{x})'
        ratio = f'VALUE(TRIM(LEFT({x},{colon}-1))&"E0")/VALUE(TRIM(MID({x},{colon}+1,99))&"E0")'
        digits = f'TRIM(LEFT({x},SEARCH("e",SUBSTITUTE({x},"%","e")&"e")-1))'
        number = f'VALUE({x})+0*VALUE({digits}&"E0")'
        text = f"IF(ISNUMBER({x}),{x},IFERROR({ratio},{number}))"
        about = "The number in its yellow cell, which also takes a ratio such as 1:20"
        self.workings.names.redirect(
            name, self.workings.add(f"{name} as read", text, always(value), about)
        )

    def _origin(self, row: InputRow) -> BookCell:
        variable, x = row.step.variable, self.workings.names(row.step.name)
        was = variable.show(row.value, exact=True)
        changed = f"Changed; {was} was given"
        if row.step.origin == "default" and variable.default:
            where = variable.default.ref or variable.default.owner
            changed = f"Changed; the default is {was} ({where})"
        same = f"{x}={literal(row.value)}"
        if variable.choices:
            same = f"EXACT({x},{literal(row.value)})"
        is_same = f"IFERROR(AND({same},NOT(ISBLANK({self._yellow[variable.name]}))),FALSE)"
        return BookCell(row.origin, f"IF({is_same},{literal(row.origin)},{literal(changed)})")

    def _problem(self, variable: Variable, written: Value) -> str:
        name = self.workings.items.shown(variable.name)
        typed, x = self._yellow[variable.name], self.workings.names(variable.name)
        if variable.choices:
            return unless(
                f"ISNUMBER({self.picks.numbers[variable.name]})", f"Pick {name} from its list."
            )
        if variable.kind == "verdict":
            return unless(f"ISLOGICAL({x})", f"{name} must be TRUE or FALSE.")
        # A time, a date or a per cent is stored as a number, and gives the cell its format.
        kind = f'IFERROR(LEFT(CELL("format",{typed})),"")'
        text = breach(variable, x, name)
        if variable.unit.powers:
            message = f"{name} was read as a per cent, but its cell is in {variable.unit}."
            text = unless(f'{kind}<>"P"', f"{message} {_RETYPE}", text)
        is_time = f'OR({kind}="D",{_looks_like_time(typed, written)})'
        text = unless(f"NOT({is_time})", f"{name} was read as a time or a date. {_RETYPE}", text)
        # To LibreOffice, TRUE is a number.
        is_number = f"AND(ISNUMBER({x}),NOT(ISLOGICAL({typed})))"
        return unless(is_number, f"{name} needs a plain number, without a unit.", text)


def _looks_like_time(x: str, written: Value) -> str:
    """Not every time has a format that CELL knows. Most give themselves away by their value.

    That is a number of minutes which, in days, no one could type: its decimals never end. Whole
    hours are spared, since a third or a sixth may well be meant.
    """
    minutes = f"ROUND({x}*1440,0)"
    is_whole = f"{minutes}>60,{x}<100,ABS({x}*1440-{minutes})<1E-9"
    is_odd = f"MOD({minutes},9)>0,MOD({minutes},60)>0,{x}<>{literal(written)}"
    return f"IF(ISNUMBER({x}),IFERROR(AND({is_whole},{is_odd}),FALSE),FALSE)"


def _may_be_ratio(variable: Variable) -> bool:
    """A pure number that is no fraction."""
    return variable.kind == "number" and not variable.unit.powers and variable.bounds[1] > 1
