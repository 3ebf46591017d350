"""Choices and tables, as a reference sheet shows them."""

from collections.abc import Iterator

from ..model.scenario import Model
from ..model.tables import Column, Table
from ..model.variables import Variable
from ..quantities.units import Unit
from . import phrases
from .document import Block, Code, Heading, Line, Paragraph, grid, joined, sentences
from .phrases import Symbols
from .symbols import unit_text

#: A wider table is shown in pieces, each with the keys.
_MOST_COLUMNS = 5
_INTERPOLATED = "Values between two rows are interpolated linearly. Beyond the rows there are none"


def choice_blocks(variable: Variable) -> Iterator[Block]:
    members: dict[str | None, list[str]] = {}
    for choice in variable.choices.values():
        members.setdefault(choice.parent, []).append(choice.name)
    # A member with nothing of its own to say is named in its class's row alone.
    rows = [
        [c.name, "; ".join(members.get(c.name, ())), c.about]
        for c in variable.choices.values()
        if not c.parent or c.name in members or c.about
    ]
    yield Heading(3, f"Choices: {variable.about or variable.name}")
    yield from grid([[Code(variable.name)], "Members", "Note"], rows)


def table_about(table: Table) -> str:
    return table.about if table.along is None else sentences(table.about, _INTERPOLATED)


def table_blocks(table: Table, model: Model, symbols: Symbols) -> Iterator[Block]:
    def header(name: str, unit: Unit | None) -> Line:
        variable = model.variables[name]
        shown = unit_text(unit or variable.unit)
        if variable.kind != "number" and variable.about:
            return [variable.about]
        return [*phrases.label(variable, symbols), f" ({shown})" if shown else ""]

    def case(column: Column, of_table: bool) -> str:
        texts = (key.text for n, key in column.case.items() if (n in shared) == of_table)
        return ", ".join(texts)

    def cell(row: int, column: int) -> Line:
        found = table.rows[row].cells[column]
        note = sentences(found.note, phrases.in_doubt(found.uncertain))
        return [found.text + (f" [{notes.setdefault(note, len(notes) + 1)}]" if note else "")]

    first = table.columns[0]
    shared = {
        n for n, key in first.case.items() if all(c.case.get(n) == key for c in table.columns)
    }
    notes: dict[str, int] = {}
    yield Heading(3, ": ".join(filter(None, (table.ref, table.title))))
    if about := sentences(f"For {case(first, True)}" if shared else "", table_about(table)):
        yield Paragraph([about], leads=True)
    step = max(_MOST_COLUMNS - len(table.keys), 2)
    for start in range(0, len(table.columns), step):
        columns = list(enumerate(table.columns))[start : start + step]
        heads = [header(name, table.units.get(name)) for name in table.keys] + [
            joined([header(c.variable, c.unit), [case(c, False)]], ", ") for _, c in columns
        ]
        rows: list[list[str | Line]] = [
            [*(key.text if key else "any" for key in row.keys), *(cell(r, c) for c, _ in columns)]
            for r, row in enumerate(table.rows)
        ]
        yield from grid(heads, rows)
    yield from (Paragraph([f"[{number}] {note}"]) for note, number in notes.items())
