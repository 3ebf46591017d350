"""The sheet on which the ends of ranges are tried, as the solver tries them.

Each column calculates again all that depends on a range. A pair of columns settles which end of
one range gives the higher release, and a block of them finds a result's lowest and highest value.
"""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import product
from typing import Any

from ...errors import InputError
from ...expression.numeric import NOISE, close
from ...model.variables import Variable
from .network import Network, State, end_key
from .pages import Cell, Page
from .previous.outcome import Outcome
from .previous.program import Gap
from .previous.scalars import evaluate
from .syntax import TOLERANCE, Refer

_MOST_RANGES = 9
_FIRST_ROW = 3
_NO_BOUND = 1e300
_ABOUT = "Each column calculates again, with other ends of the ranges in the tables."


def run_state(outcome: Outcome, network: Network, ends: Mapping[str, bool] | None = None) -> State:
    """The values of the run, or of a run with other ends of its ranges."""
    program, values = outcome.program, outcome.values.copy()
    slots = {fork.step.name: fork.end for fork in program.forks}
    if ends is not None:
        for name in slots.keys() & ends.keys():
            values[slots[name]] = ends[name]
        with suppress(InputError, Gap):
            evaluate(program, values)
    state: dict[str, Any] = {
        name: step.variable.default.value
        for name, step in network.inputs.items()
        if step.variable.default
    }
    for name in network.ranged:
        is_upper = network.base.model.variables[name].worst != "low"
        state[end_key(name)] = bool(values[slots[name]]) if name in slots else is_upper
    return state | {name: values[slot] for name, slot in program.slots.items()}


def _bounds(variable: Variable | None) -> tuple[float, float]:
    """With room for rounding, and within what a spreadsheet can hold."""
    low, high = variable.bounds if variable else (-_NO_BOUND, _NO_BOUND)
    if variable and variable.above is not None:
        low = variable.above + max(NOISE * abs(variable.above), 1 / _NO_BOUND)
    else:
        low -= NOISE
    return max(low, -_NO_BOUND), min(high + NOISE, _NO_BOUND)


@dataclass
class Trials:
    network: Network
    outcome: Outcome
    named: Refer
    page: Page = field(default_factory=lambda: Page("Ranges", [34, 12, 12, 16]))
    #: For each cell, the ranges that it depends on.
    behind: dict[str, frozenset[str]] = field(default_factory=dict)
    _rows: dict[str, int] = field(default_factory=dict)
    _blocks: dict[frozenset[str], tuple[int, int]] = field(default_factory=dict)
    _uppers: list[int] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.behind = {end_key(name): frozenset({name}) for name in self.network.ranged}
        for key in self.network.in_order():
            node = self.network.nodes[key]
            found = frozenset().union(*(self.behind.get(need, ()) for need in node.needs))
            if found and not node.monitor:
                self.behind[key] = found

    def ends(self) -> dict[str, Cell]:
        """For each range, the cell that says whether its upper end is taken."""
        network, variables = self.network, self.network.base.model.variables
        taken = run_state(self.outcome, network)
        order = [n for n in network.cases.forks if n in network.ranged and not variables[n].worst]
        cells = {name: Cell(taken[end_key(name)]) for name in network.ranged}
        for i, name in enumerate(order):
            later = dict.fromkeys(order[i + 1 :], True)
            upper = self._column(f"{name}, upper end", {name: True, **later})
            lower = self._column(f"{name}, lower end", {name: False, **later})
            self._uppers.append(upper)
            cells[name] = Cell(taken[end_key(name)], f"NOT({self._is_worse(name, lower, upper)})")
        return cells

    def span(self, name: str) -> str | None:
        """The cells with a result at each corner of the ranges behind it, unless too many."""
        behind = self.behind[name]
        if len(behind) > _MOST_RANGES:
            return None
        block = next((block for block in self._blocks if behind <= block), behind)
        if block not in self._blocks:
            columns = [
                self._column("a corner", dict(zip(sorted(block), corner, strict=True)))
                for corner in product((False, True), repeat=len(block))
            ]
            self._blocks[block] = columns[0], columns[-1]
        return self.page.span(self._rows[name], self._rows[name], *self._blocks[block])

    def sound(self) -> list[str]:
        """Tests of the columns that the solver cannot do without: all but the lower ends."""
        blocks = [*((column, column) for column in self._uppers), *self._blocks.values()]
        return [
            f"SUMPRODUCT(--ISERR({self._cells(*block)}))+IFERROR({self._breaches(*block)},0)=0"
            for block in blocks
        ]

    def _cells(self, first: int, last: int) -> str:
        return self.page.span(_FIRST_ROW, max(self._rows.values()), first, last)

    def _breaches(self, first: int, last: int) -> str:
        values, least, most = self._cells(first, last), self._cells(1, 1), self._cells(2, 2)
        return f"SUMPRODUCT(ISNUMBER({values})*(({values}<{least})+({values}>{most})))"

    def _start(self) -> None:
        self.page.add("The ends of ranges", style="title")
        self.page.add(_ABOUT, style="line")
        self.page.add("Name", "At least", "At most", style="header")
        for key in self.behind:
            variable = self.network.base.model.variables.get(key)
            self._rows[key] = self.page.add(key, *_bounds(variable))

    def _column(self, title: str, ends: Mapping[str, bool]) -> int:
        """The ranges that are not in `ends` keep the end that was settled for them."""
        if not self.page.rows:
            self._start()
        rows, nodes = self.page.rows, self.network.nodes
        column = len(rows[_FIRST_ROW - 1])
        rows[_FIRST_ROW - 1].append(Cell(title, style="header"))
        run = run_state(self.outcome, self.network, ends)
        state = self.network.values(
            run, (k for k in self.network.in_order() if not nodes[k].monitor)
        )
        flags = {end_key(name): is_upper for name, is_upper in ends.items()}

        def refer(key: str) -> str:
            return self._at(self._rows[key], column) if key in self._rows else self.named(key)

        for key, row in self._rows.items():
            if key in flags:
                rows[row].append(Cell(flags[key]))
            else:
                text = nodes[key].guarded(refer) if key in nodes else self.named(key)
                rows[row].append(Cell(state[key], text))
        return column

    def _at(self, row: int, column: int) -> str:
        return self.page.at(row, column).partition("!")[2]

    def _is_worse(self, name: str, lower: int, upper: int) -> str:
        """The first result that differs decides. An end that breaks a bound is no case."""
        page, model = self.page, self.network.base.model
        judges: Sequence[str] = [
            judge
            for judge in dict.fromkeys((*model.outputs, *model.optional_outputs))
            if name in self.behind.get(judge, ()) and model.variables[judge].kind == "number"
        ]
        worse, is_worse = "FALSE", False
        for judge in reversed(judges):
            row = self._rows[judge]
            a, b = page.rows[row][upper].value, page.rows[row][lower].value
            if isinstance(a, float) and isinstance(b, float) and not close(a, b):
                is_worse = b > a
            high, low = self._at(row, upper), self._at(row, lower)
            differs = f"IFERROR(ABS({high}-{low})>{TOLERANCE}*ABS({high}),FALSE)"
            cell = Cell(is_worse, f"IF({differs},{low}>{high},{worse})")
            worse = page.at(page.add(f"Lower {name} is worse, from {judge} on", cell), 1)
        return f"IFERROR(AND({self._breaches(lower, lower)}=0,{worse}),FALSE)"
