"""The calculated cells of a workbook: each one's formula, and what it holds in a given case."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import TypeAlias

import numpy as np

from ...expression.arrays import evaluate_rows
from ...expression.tree import Call, Expr, Name, names
from ...model.names import ItemNames
from ...solver import Fault, Trial
from .pages import BookCell, Content, Worksheet
from .syntax import CellNames, formula

#: For a value that the choices do not lead to. No formula that applies then uses it.
NO_VALUE = "no value"
CANNOT = "cannot calculate"
#: A lost value is one of the spreadsheet's errors, so that it takes its dependants with it.
NO_DATA, UNDEFINED = "#N/A", "#NUM!"

_LONGEST_INLINE_SUM = 8

#: Gives what a cell holds in a trial of the run's own graph.
Cached: TypeAlias = Callable[[Trial], Content]


@dataclass(frozen=True)
class Working:
    label: str
    formula: str
    cached: Cached
    about: str = ""


@dataclass
class Workings:
    #: For labels and messages. The cells' own names keep the positions.
    items: ItemNames
    names: CellNames = field(default_factory=CellNames)
    #: By defined name. That of the terms of a sum stands for several cells.
    cells: dict[str, Sequence[Working]] = field(default_factory=dict)
    #: What each yellow cell holds, though the run's own graph may do without it.
    inputs: dict[str, Content] = field(default_factory=dict)
    _sums: dict[Call, str] = field(default_factory=dict)

    def add(self, label: str, text: str, cached: Cached, about: str = "", name: str = "") -> str:
        """Returns the cell's name."""
        name = name or self.names.fresh(label)
        self.cells[name] = [Working(label, text, cached, about)]
        return name

    def formula(self, expr: Expr, label: str) -> str:
        """A long sum goes over a range, which has a cell for each term."""

        def refer(part: Name | Call) -> str:
            if isinstance(part, Name):
                return self.names(part.name)
            if part.function != "sum" or len(part.args) <= _LONGEST_INLINE_SUM:
                return ""
            if part not in self._sums:
                self._sums[part] = self._terms(part.args, label)
            return f"SUM({self._sums[part]})"

        return formula(expr, refer)

    def total(self, nodes: Iterable[str], label: str) -> str:
        """A formula that is an error just if one of these values is lost."""
        terms = tuple(map(Name, dict.fromkeys(nodes)))
        return self.formula(Call("sum", terms), f"{label} inputs") if terms else "0"

    def _terms(self, terms: Sequence[Expr], label: str) -> str:
        name = self.names.fresh(f"{label} terms")
        self.cells[name] = [
            Working(f"{label} term {n}", self.formula(term, label), partial(self._value, term))
            for n, term in enumerate(terms, 1)
        ]
        return name

    def _value(self, term: Expr, trial: Trial) -> Content:
        if isinstance(term, Name) and term.name in self.inputs:
            return self.inputs[term.name]
        return evaluated(term, trial)

    def cell(self, name: str, trial: Trial) -> BookCell:
        """For a sheet that lays the cell out itself."""
        (working,) = self.cells.pop(name)
        return BookCell(working.cached(trial), working.formula, name)

    def write_rest(self, sheet: Worksheet, trial: Trial) -> None:
        """Lays out the cells that no other sheet has taken."""
        if self.cells:
            sheet.heading(sheet.title, "Name", "Value", "Meaning")
        for name, cells in self.cells.items():
            first = len(sheet.rows)
            for each in cells:
                sheet.add(each.label, BookCell(each.cached(trial), each.formula), each.about)
            sheet.ranges[name] = sheet.below(first, 1)


def always(value: Content) -> Cached:
    return lambda trial: value


def value_of(node: str, trial: Trial) -> Content:
    if node not in trial.graph.nodes:
        return NO_VALUE
    value: Content = error_in([node], trial) or trial[node]
    return value


def error_in(nodes: Iterable[str], trial: Trial) -> str:
    """The error of the first of these that is lost, if one is."""
    for node in nodes:
        if fault := trial.fault(node):
            return NO_DATA if fault == Fault.NO_DATA else UNDEFINED
    return ""


def evaluated(expr: Expr, trial: Trial) -> Content:
    if isinstance(expr, Name):
        return value_of(expr.name, trial)
    used = names(expr)
    if not all(name in trial.graph.nodes for name in used):
        return "#VALUE!"
    if error := error_in(used, trial):
        return error
    value, is_undefined = evaluate_rows(expr, trial.__getitem__)
    plain: Content = np.asarray(value).item()
    return UNDEFINED if is_undefined else plain
