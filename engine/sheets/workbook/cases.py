"""The sheet Cases, on which all that the tables leave open is tried.

Decisions that meet in some value have a block together. Each of its columns takes one option of
each, and calculates again all that depends on them. The worst column settles the decisions.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from xlsxwriter.utility import xl_col_to_name

from ...expression.numeric import close
from ...solver import MAX_CASES, Criterion, Decision, Graph, Trial
from .decision_groups import DecisionGroup
from .look_ups import LookUps
from .pages import BookCell, Content, Worksheet
from .syntax import LARGEST, TOLERANCE, PastLimit, first_text, literal, renamed, unless
from .workings import NO_DATA, UNDEFINED, Workings, value_of

#: A block has room for as many cases as other inputs could need, until it has this many cells.
_SPARE_CELLS = 10_000
_MOST_CELLS = 500_000
#: Stands for a case's own column in a formula. No text in one has this character.
_COLUMN = "\0"
_ABOUT = (
    "Each column is one case: it takes an option for each thing that the tables leave open, and "
    "calculates again. For a range, option 0 is the upper end, or the lower if that is the worse. "
    "The case with the highest first criterion is the worst, and the next criterion breaks a tie."
)
_AGAIN = "Run esdkit with these inputs."
_TOO_MANY = f"The tables leave more cases open than the sheet Cases has columns for. {_AGAIN}"
_LOST = f"A value cannot be calculated in the worst case; see the sheet Cases. {_AGAIN}"


class _Case(NamedTuple):
    trial: Trial
    options: Mapping[str, int]
    #: After each decision, how many combinations there are so far.
    combinations: Sequence[int]


@dataclass
class CaseBlock:
    workings: Workings
    look_ups: LookUps
    sheet: Worksheet
    group: DecisionGroup
    #: The cells with the lowest and the highest value of each variable that keeps its range.
    ends: dict[str, tuple[BookCell, BookCell]] = field(default_factory=dict)
    #: The option of each decision in the worst case, as written.
    taken: dict[str, int] = field(default_factory=dict)
    #: Why the values that depend on these decisions are no results, if they are not.
    problem: BookCell = field(default_factory=BookCell)
    _cases: list[_Case] = field(default_factory=list)
    #: For each defined name that the block has a row for: its address in a case's own column.
    _own: dict[str, str] = field(default_factory=dict)
    _problems: list[tuple[str, str, bool]] = field(default_factory=list)

    def write(self) -> None:
        self._cases = self._enumerated()
        self.sheet.heading("Cases", about="" if self.sheet.rows else _ABOUT)
        numbers = range(1, len(self._cases) + 1)
        header = self.sheet.add("Case", "Over all cases", *numbers, style="header")
        rows = self._lay_out(header)
        self._write_options(header, rows)
        self._write_members()
        self._write_ends()
        self._settle(rows, self._write_ranking(rows))
        self._write_problems()

    def _enumerated(self) -> list[_Case]:
        """Counts through the options like the digits of a number. A spare case repeats another."""
        decisions, look_ups = self.group.decisions, self.look_ups
        height = sum(len(self.workings.cells[name]) for name in self.group.members)
        possible = max(
            math.prod(look_ups.listings.most_options(graph, decision) for decision in decisions)
            for graph in look_ups.picks.graphs
        )
        limit = min(MAX_CASES, _MOST_CELLS // height)
        size = min(possible, limit, max(1, _SPARE_CELLS // height))
        cases: list[_Case] = []
        while len(cases) < size:
            cases.append(self._case(len(cases)))
            size = max(size, cases[-1].combinations[-1])
            if size > limit:
                raise PastLimit(
                    f"The tables leave more cases open than this workbook's limit of {limit:,}",
                    advice="Give some values that come from ranges, or write another format.",
                )
        return cases

    def _case(self, number: int) -> _Case:
        trial, options, combinations = self.look_ups.start, {}, [1]
        for decision, cell in self.group.decisions.items():
            count = int(self.workings.cells[cell][0].cached(trial))
            options[decision] = number // combinations[-1] % count
            combinations.append(combinations[-1] * count)
            if options[decision]:
                trial = trial.changed({decision: options[decision]})
        return _Case(trial, options, combinations[1:])

    def _lay_out(self, header: int) -> dict[str, int]:
        """Gives the row of each decision. The ends stand together, so that a range covers them."""
        decisions = sorted(self.group.decisions, key=self._is_end)
        rows = {decision: header + n for n, decision in enumerate(decisions, 1)}
        self._own = {self.workings.names(decision): _own(row) for decision, row in rows.items()}
        row = header + 1 + 2 * len(rows)
        for name in self.group.members:
            height = len(self.workings.cells[name])
            self._own[name] = _own(row) + (f":{_own(row + height - 1)}" if height > 1 else "")
            row += height
        return rows

    def _is_end(self, decision: str) -> bool:
        graphs = self.look_ups.picks.graphs
        node = next(graph.nodes[decision] for graph in graphs if decision in graph.nodes)
        return isinstance(node, Decision) and node.kind == "end"

    def _write_options(self, header: int, rows: Mapping[str, int]) -> None:
        first = header + 1 + len(rows)
        before = ["1", *(_own(first + n) for n in range(len(rows) - 1))]
        so_far = dict(zip(self.group.decisions, before, strict=True))
        for decision in rows:
            count = self.group.decisions[decision]
            text = f"MOD(INT(({_own(header)}-1)/{so_far[decision]}),{count})"
            self._add(f"Option for: {decision}", text, [c.options[decision] for c in self._cases])
        for n, (decision, count) in enumerate(self.group.decisions.items()):
            values = [case.combinations[n] for case in self._cases]
            last = self._add(f"Cases up to: {decision}", f"{so_far[decision]}*{count}", values)
        self._problems.append((f"MAX({self._across(last)})<={len(self._cases)}", _TOO_MANY, True))

    def _write_members(self) -> None:
        for name in self.group.members:
            for cell in self.workings.cells[name]:
                self._add(cell.label, cell.formula, [cell.cached(c.trial) for c in self._cases])

    def _write_ends(self) -> None:
        """A case for which a table has no data is passed over."""
        kept = dict.fromkeys(name for graph in self.look_ups.picks.graphs for name in graph.ranges)
        for name in (name for name in kept if self.workings.names(name) in self._own):
            values = [value_of(name, case.trial) for case in self._cases]
            figures = _numbers(values)
            span = self._across(int(self._own[self.workings.names(name)].lstrip(_COLUMN)) - 1)
            lowest, highest = (
                BookCell(pick(figures, default=0), f"{{{word}(IF(ISNUMBER({span}),{span}))}}")
                for word, pick in (("MIN", min), ("MAX", max))
            )
            self.ends[name] = (
                BookCell(lowest.value, self.sheet.at(self.sheet.add(f"Lowest {name}", lowest), 1)),
                BookCell(
                    highest.value, self.sheet.at(self.sheet.add(f"Highest {name}", highest), 1)
                ),
            )
            is_sound = f"OR(COUNT({span})=0,SUMPRODUCT(--ISERR({span}))=0)"
            message = f"An end of a range leaves {name} without a value; see the sheet Cases."
            self._problems.append((is_sound, message, not figures or UNDEFINED not in values))

    def _write_ranking(self, rows: Mapping[str, int]) -> tuple[int, list[Content]]:
        """Gives the row that has a 1 for each worst case, and what it holds."""
        picks = self.look_ups.picks
        other_end = self._takes_other_end(rows)
        left: list[Content] = [1 for _ in self._cases]
        row = self._add("Still the worst", "1", left)
        criteria = {graph: self._criteria(graph) for graph in picks.graphs}
        switch, own = picks.switch("worst case", criteria), criteria[picks.base]
        first = row
        for n in range(max(map(len, switch.ways))):
            values = [_signed(own[n], case.trial) if n < len(own) else 0 for case in self._cases]
            label = f"Criterion {n + 1}" + (f": {own[n].name}" if len(switch.ways) == 1 else "")
            found = self._add(label, switch.choose(partial(self._criterion, n), "0"), values)
            row, left = self._write_round(found, values, (row, left), other_end)
        best = [cells[1].value for cells in self.sheet.rows[first:]]
        span = self.sheet.below(first, 1)
        is_sound = f"MAX(MAX({span}),-MIN({span}))<{literal(LARGEST)}"
        self._problems.append((is_sound, _LOST, LARGEST not in best and -LARGEST not in best))
        return row, left

    def _write_round(
        self,
        row: int,
        values: Sequence[Content],
        before: tuple[int, Sequence[Content]],
        other_end: tuple[str, Sequence[bool]],
    ) -> tuple[int, list[Content]]:
        """Keeps the cases with the highest criterion, counting a lost one as `Search` says.

        One that is lost in every case does not decide, since the run goes on without it.
        """
        x, count = _own(row), len(_numbers(values))
        self.sheet.rows[row][1] = BookCell(count, f"COUNT({self._across(row)})")
        instead = f"IF(OR(ISNA({x}),{other_end[0]}),-1,1)*{literal(LARGEST)}"
        standing = f"IF($B${row + 1}=0,0,IF(ISNUMBER({x}),{x},{instead}))"
        ranks = [
            "" if not is_left else _standing(value, is_other) if count else 0
            for value, is_left, is_other in zip(values, before[1], other_end[1], strict=True)
        ]
        ranked = self._add("It counts as", f'IF({_own(before[0])}=1,{standing},"")', ranks)
        best, rank, most = max(_numbers(ranks)), _own(ranked), f"$B${ranked + 1}"
        self.sheet.rows[ranked][1] = BookCell(best, f"MAX({self._across(ranked)})")
        left: list[Content] = [1 if each != "" and close(best, each) else 0 for each in ranks]
        is_best = f"IF(ABS({most}-{rank})<={TOLERANCE}*ABS({most}),1,0)"
        return self._add("Still the worst", f"IF(ISNUMBER({rank}),{is_best},0)", left), left

    def _takes_other_end(self, rows: Mapping[str, int]) -> tuple[str, list[bool]]:
        """Whether a case takes an option other than 0 at the end of some range."""
        own = list(filter(self._is_end, rows))
        text = f"SUM({_own(rows[own[0]])}:{_own(rows[own[-1]])})>0" if own else "FALSE"
        return text, [any(case.options[decision] for decision in own) for case in self._cases]

    def _criteria(self, graph: Graph) -> tuple[Criterion, ...]:
        found = (criterion for search in graph.searches for criterion in search.criteria)
        return tuple(each for each in found if self.workings.names(each.name) in self._own)

    def _criterion(self, n: int, criteria: Sequence[Criterion]) -> str:
        if n >= len(criteria):
            return "0"
        return ("-" if criteria[n].sign < 0 else "") + self.workings.names(criteria[n].name)

    def _settle(self, rows: Mapping[str, int], ranking: tuple[int, list[Content]]) -> None:
        number = ranking[1].index(1)
        cell = BookCell(number + 1, f"MATCH(1,{self._across(ranking[0])},0)", style="result")
        worst = self.sheet.at(self.sheet.add("The worst case", cell, style="result"), 1)
        self.taken = dict(self._cases[number].options)
        for decision, row in rows.items():
            self.workings.add(
                decision,
                f"INDEX({self._across(row)},{worst})",
                partial(_option, decision),
                "The option of the worst case, on the sheet Cases",
                self.workings.names(decision),
            )

    def _write_problems(self) -> None:
        first = len(self.sheet.rows)
        for test, message, holds in self._problems:
            cell = BookCell("" if holds else message, unless(test, message), style="banner")
            self.sheet.add("Problem, if any", cell)
        text = next((message for _, message, holds in self._problems if not holds), "")
        cell = BookCell(text, first_text(self.sheet.below(first, 1)), style="banner")
        self.problem = BookCell(text, self.sheet.at(self.sheet.add("The first problem", cell), 1))

    def _add(self, label: str, text: str, values: Sequence[Content]) -> int:
        text = renamed(text, self._own)
        cells = (
            BookCell(value, text.replace(_COLUMN, xl_col_to_name(column)))
            for column, value in enumerate(values, 2)
        )
        return self.sheet.add(label, None, *cells)

    def _across(self, row: int) -> str:
        return self.sheet.span(row, row, 2, len(self._cases))


def _own(row: int) -> str:
    return f"{_COLUMN}{row + 1}"


def _numbers(values: Sequence[Content]) -> list[float]:
    return [value for value in values if not isinstance(value, str)]


def _signed(criterion: Criterion, trial: Trial) -> Content:
    value = value_of(criterion.name, trial)
    return value if isinstance(value, str) else criterion.sign * value


def _standing(value: Content, is_other_end: bool) -> float:
    if not isinstance(value, str):
        return value
    return -LARGEST if value == NO_DATA or is_other_end else LARGEST


def _option(decision: str, trial: Trial) -> Content:
    return value_of(decision, trial) if decision in trial.graph.nodes else 0
