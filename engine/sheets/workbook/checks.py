"""A graph's conditions and warnings: a cell each, which holds its message if it applies."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from ...expression.tree import Expr, Name, names
from ...model.messages import Parts, Quote
from ...model.names import use_of
from ...solver import Condition, Graph, Trial, worded
from .choices import PickLists
from .pages import BookCell, Worksheet
from .syntax import first_text, literal
from .workings import Workings, error_in, evaluated

_NEEDS_LOST = "A check needs a value that is lost."
_QUOTED_DIGITS = 4


class _Remark(NamedTuple):
    """What makes the conditions of two graphs the same one."""

    message: str
    fails: bool
    occurrence: int


class CheckCells:
    def __init__(self, workings: Workings, picks: PickLists, ready: str, trial: Trial) -> None:
        """`ready` is the name of the cell that is true if the inputs can be calculated with."""
        self._workings, self._picks, self._ready, self._trial = workings, picks, ready, trial
        self._conditions: dict[_Remark, dict[Graph, Condition]] = {}
        for graph in picks.graphs:
            for remark, condition in _remarks(graph):
                self._conditions.setdefault(remark, {})[graph] = condition

    def write_failures(self, sheet: Worksheet) -> dict[str, BookCell]:
        """Gives a cell with the first message of the checks that stop a run, under "".

        In an assessment, a check stops its own use alone, and each such use has a cell too.
        """
        first = sheet.heading("Checks that stop the calculation", "Check", "", "Message")
        by_use: dict[str, list[_Remark]] = {}
        for remark, conditions in self._conditions.items():
            if remark.fails:
                tested = next(iter(conditions.values())).inputs
                use = use_of(tested[0]) if tested and self._picks.base.model.assessment else ""
                by_use.setdefault(use, []).append(remark)
        found: dict[str, BookCell] = {}
        raised: list[str] = []
        for use, remarks in by_use.items():
            start, texts = len(sheet.rows), [self._add(sheet, remark) for remark in remarks]
            found[use] = BookCell(next(filter(None, texts), ""), first_text(sheet.below(start, 2)))
            raised += filter(None, texts)
        if len(sheet.rows) == first:
            sheet.add("None")
        return found | {"": BookCell(next(iter(raised), ""), first_text(sheet.below(first, 2)))}

    def write_warnings(self, sheet: Worksheet) -> tuple[BookCell, list[BookCell]]:
        """Gives a cell with their number, and cells that list them without gaps."""
        first = sheet.heading("Checks that warn", "Check", "Warnings so far", "Message")
        raised: list[str] = []
        so_far, warnings = "0", [remark for remark in self._conditions if not remark.fails]
        for remark in warnings:
            if text := self._add(sheet, remark):
                raised.append(text)
            row = len(sheet.rows) - 1
            count = f'{so_far}+IF({sheet.at(row, 2)}="",0,1)'
            sheet.rows[row][1], so_far = BookCell(len(raised), count), sheet.at(row, 1)
        counts, messages = sheet.below(first, 1), sheet.below(first, 2)
        possible = Counter(graph for remark in warnings for graph in self._conditions[remark])
        listed = [
            BookCell(
                raised[n] if n < len(raised) else "",
                f'IFERROR(INDEX({messages},MATCH({n + 1},{counts},0)),"")',
                style="paragraph",
            )
            for n in range(max(possible.values(), default=0))
        ]
        return BookCell(len(raised), so_far), listed

    def _add(self, sheet: Worksheet, remark: _Remark) -> str:
        """Gives the message as written, if there is one."""
        conditions = self._conditions[remark]
        ways = {graph: (each.test, _parts_in(graph, each)) for graph, each in conditions.items()}
        if_lost = _NEEDS_LOST if remark.fails else ""
        switch = self._picks.switch("check", ways)
        text = switch.choose(lambda way: self._formula(*way, if_lost), '""')
        now = ""
        if own := conditions.get(self._picks.base):
            now = if_lost if error_in(own.inputs, self._trial) else self._cached(own)
        check = next(iter(conditions.values())).check
        cell = BookCell(now, f'IF({self._ready},{text},"")', style="alarm")
        sheet.add(check.text if check else "A remark on what is used", None, cell)
        return now

    def _cached(self, condition: Condition) -> str:
        holds = condition.test is not None and evaluated(condition.test, self._trial) is True
        return "" if holds else worded(condition, self._trial, self._workings.items)

    def _formula(self, test: Expr | None, parts: Parts, if_lost: str) -> str:
        named = self._workings.items.worded
        message = "&".join(
            literal(named(p)) if isinstance(p, str) else self._quoted(p) for p in parts
        )
        if test is None:
            return message
        total = self._workings.total(names(test), "check")
        holds = f"IFERROR({self._workings.formula(test, 'check')},FALSE)"
        return f'IF(ISERROR({total}),{literal(if_lost)},IF({holds},"",{message}))'

    def _quoted(self, quote: Quote) -> str:
        x = self._workings.formula(quote.expr, "quote")
        name = quote.like or (quote.expr.name if isinstance(quote.expr, Name) else "")
        variable = self._picks.base.model.variables.get(name)
        text = f"IF({x}=0,0,ROUND({x},{_QUOTED_DIGITS - 1}-INT(LOG10(ABS({x})))))"
        if variable and variable.kind != "number":
            text = f'IF({x},"yes","no")' if variable.kind == "verdict" else x
        elif variable and variable.unit.powers:
            text += "&" + literal(f" {variable.unit}")
        return f"IFERROR({text},{literal(quote.text)})"


def _remarks(graph: Graph) -> Iterator[tuple[_Remark, Condition]]:
    seen: Counter[str] = Counter()
    for each in (*graph.conditions, *(Condition(None, (text,)) for text in graph.warnings)):
        message = each.message
        seen[message] += 1
        yield _Remark(message, each.fails, seen[message]), each


def _parts_in(graph: Graph, condition: Condition) -> Parts:
    """A quote of a value that the graph lacks stays as it is written."""
    return tuple(
        part if isinstance(part, str) or graph.steps.keys() >= set(names(part.expr)) else part.text
        for part in condition.parts
    )
