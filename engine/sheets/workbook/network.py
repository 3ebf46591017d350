"""The calculated cells of a workbook: how each is written, and what it holds for now."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache, partial
from typing import Any, NamedTuple

from ...expression.numeric import evaluate, without_minus
from ...expression.text import as_text
from ...expression.tree import names
from ...model.formulas import Formula
from ...model.variables import Variable
from .cases import Cases
from .look_ups import (
    ANY,
    NO_VALUE,
    OR,
    Answer,
    Bands,
    Calculated,
    Fixed,
    LookUp,
    Selected,
    Way,
    bands_of,
    look_up,
)
from .pages import Page
from .previous.plan import Plan
from .previous.program import Monitor, monitors_of
from .previous.resolve import Step
from .syntax import TOLERANCE, Refer, conversions, formula, literal

#: The values of a run by their keys: a variable's name, or one of those below.
State = Mapping[str, Any]

READY = "ready to calculate"
CANNOT = "cannot calculate"


def end_key(name: str) -> str:
    """Of the cell that is true if the upper end of a range is taken."""
    return f"{name} upper end"


@dataclass(frozen=True)
class Node:
    needs: tuple[str, ...]
    write: Callable[[Refer], str]
    value: Callable[[State], Any]
    about: str = ""
    variable: Variable | None = None
    monitor: Monitor | None = None
    #: The formula and value of the cell that says where the value comes from.
    source: Callable[[Refer, State], tuple[str, str]] = lambda refer, state: ("", "")
    #: The formula with each difference as a sum, if it has a difference.
    gross: Callable[[Refer], str] | None = None

    def guarded(self, refer: Refer) -> str:
        return f"IF({refer(READY)},{self.write(refer)},{literal(CANNOT)})"


class _Picker(NamedTuple):
    """How a cell comes by one of its formulas or table cells."""

    needs: tuple[str, ...]
    #: The cell's formula, from the text of each formula that it may take.
    write: Callable[[Refer, list[str]], str]
    source: Callable[[Refer, State], tuple[str, str]]


@dataclass
class Network:
    cases: Cases
    base: Plan
    tables: Page
    inputs: dict[str, Step] = field(default_factory=dict)
    nodes: dict[str, Node] = field(default_factory=dict)
    #: The variables whose look-up has a range in some row.
    ranged: list[str] = field(default_factory=list)
    bands: Mapping[str, Bands] = field(default_factory=dict)
    _rows: dict[LookUp, tuple[str, int]] = field(default_factory=dict)

    @property
    def plans(self) -> list[Plan]:
        return list(dict.fromkeys(filter(None, self.cases.plans.values())))

    def build(self, given: State) -> "Network":
        plans = self.plans
        self.bands = bands_of(plans)
        calculated = cache(self._calculated)
        for name in dict.fromkeys(name for plan in plans for name in plan.steps):
            steps = {plan: plan.steps[name] for plan in plans if name in plan.steps}
            first = next(iter(steps.values()))
            is_stated = not first.choice and not any(step.rule for step in steps.values())
            if is_stated or name in self.cases.pick_lists:
                self.inputs[name] = first
            else:
                ways = {plan: _way(step, calculated) for plan, step in steps.items()}
                self._add(name, ways, first.variable)
        for name, bands in self.bands.items():
            self._add_band(name, bands, given.get(name))
        self._add_monitors(plans)
        return self

    def in_order(self) -> list[str]:
        """Each cell after those that it needs."""
        done: dict[str, None] = {}
        stack = list(reversed(self.nodes))
        while stack:
            waiting = [n for n in self.nodes[stack[-1]].needs if n in self.nodes and n not in done]
            stack += reversed(waiting)
            if not waiting:
                done[stack.pop()] = None
        return list(done)

    def values(self, run: State, keys: Iterable[str]) -> dict[str, Any]:
        """The values of a run, with those of the cells that only a workbook has."""
        state = dict(run)
        for key in keys:
            state[key] = self.nodes[key].value(state)
        return state

    def row_of(self, table: LookUp, title: str) -> tuple[str, int]:
        """Writes a look-up out. Gives the key of its matching row's number, and its first row."""
        if table not in self._rows:
            keys = (*table.choices, *(f"{name} band" for name in table.banded))
            page = self.tables
            first = page.heading(title, "Formula", "Low", "High", "Source", *keys)
            for cells, (way, low, high, source) in table.rows:
                page.add(way or None, low, high, source, *cells)
            last = len(page.rows) - 1

            def write(refer: Refer) -> str:
                spans = [page.span(first, last, 4 + i) for i in range(len(keys))]
                tests = [_lists(span, refer(key)) for key, span in zip(keys, spans, strict=True)]
                rows = f"(ROW({page.span(first, last, 0)})-ROW({page.at(first - 1, 0)}))"
                return f"SUMPRODUCT({'*'.join([*tests, rows])})"

            self.nodes[f"{title} row"] = Node(
                keys,
                write,
                lambda state: table.find([state[key] for key in keys]),
                f"The row that applies on the sheet {page.title}, or 0",
            )
            self._rows[table] = f"{title} row", first
        return self._rows[table]

    def _calculated(self, rule: Formula) -> Calculated:
        form = rule.form
        settled = form.settled(rule.target, self.base.model.units)
        source = as_text(form.equation.right) + (f"   [{form.ref}]" if form.ref else "")
        if changes := conversions(settled):
            source += f"; units converted by {', '.join(changes)}"
        return Calculated(settled, source)

    def _add(
        self,
        key: str,
        ways: Mapping[Plan, Way],
        variable: Variable | None = None,
        monitor: Monitor | None = None,
    ) -> None:
        distinct = list(dict.fromkeys(ways.values()))
        formulas = [way for way in distinct if isinstance(way, Calculated)]
        needs = names(*(way.expr for way in formulas if way.expr))
        subtracts = any(way.expr and without_minus(way.expr) != way.expr for way in formulas)

        def written(way: Calculated, refer: Refer, gross: bool) -> str:
            if way.expr is None:
                return "FALSE"
            text = formula(without_minus(way.expr) if gross else way.expr, refer)
            return f"IFERROR({text},FALSE)" if monitor else text

        def value(state: State) -> Any:
            way = ways.get(self.base)
            if monitor and isinstance(way, Calculated):
                return _holds(way, state)
            return state.get(key, NO_VALUE)

        if formulas == distinct and len(distinct) == 1 and len(ways) == len(self.plans):
            picker = _Picker((), lambda _, texts: texts[0], lambda *_: ("", formulas[0].source))
        else:
            picker = self._picker(key, ways, formulas, has_cells=formulas != distinct)

        def write(refer: Refer, gross: bool = False) -> str:
            return picker.write(refer, [written(way, refer, gross) for way in formulas])

        self.nodes[key] = Node(
            (*picker.needs, *needs),
            write,
            value,
            variable.about if variable else "",
            variable,
            monitor,
            picker.source,
            partial(write, gross=True) if subtracts else None,
        )

    def _picker(
        self, key: str, ways: Mapping[Plan, Way], formulas: list[Calculated], has_cells: bool
    ) -> _Picker:
        """Writes out the look-up that says which of its formulas or table cells gives a value."""
        way_in: dict[Plan | None, Way | None] = {plan: ways.get(plan) for plan in self.plans}
        table = look_up(self.cases, way_in, formulas, self.bands)
        row, first = self.row_of(table, key)
        answers = [answer for _, answer in table.rows]
        is_ranged = any(answer.low != answer.high for answer in answers)
        if is_ranged:
            self.ranged.append(key)

        def column(index: int, refer: Refer) -> str:
            return f"INDEX({self.tables.span(first, first + len(answers) - 1, index)},{refer(row)})"

        def either(refer: Refer, cell: str, options: list[str], otherwise: str) -> str:
            options = [cell] * has_cells + options
            way = column(0, refer) + "+1" * has_cells
            chosen = options[0] if len(options) == 1 else f"CHOOSE({way},{','.join(options)})"
            return f"IF({refer(row)}=0,{literal(otherwise)},{chosen})"

        def write(refer: Refer, texts: list[str]) -> str:
            cell = column(2, refer)
            if is_ranged:
                cell = f"IF({refer(end_key(key))},{cell},{column(1, refer)})"
            if any(not answer.way and answer.low is None for answer in answers):
                cell = f"IF(ISBLANK({column(1, refer)}),NA(),{cell})"
            return either(refer, cell, texts, NO_VALUE)

        def source(refer: Refer, state: State) -> tuple[str, str]:
            none = "Not needed, or no data, for these choices"
            text = either(refer, column(3, refer), [literal(w.source) for w in formulas], none)
            found = answers[state[row] - 1] if state[row] else Answer(0, source=none)
            now = formulas[found.way - 1].source if found.way else found.source
            return f'IFERROR({text},"")', now

        return _Picker((row, *[end_key(key)] * is_ranged), write, source)

    def _add_band(self, name: str, bands: Bands, given: Any) -> None:
        page, labels = self.tables, list(bands.zones)
        first = page.heading(f"Bands of {name}", "Edge", "", "", "Band")
        for i, label in enumerate(labels):
            page.add(bands.edges[i] if i < len(bands.edges) else None, None, None, label)
        edges = page.span(first, first + len(bands.edges) - 1, 0)
        zones = page.span(first, first + len(labels) - 1, 3)
        # "< 1" was typed: the figure 1 counts as just below the edge for as long as it stands.
        side = dict(self.base.request.sides).get(name, 0)
        side *= bool(side) and bands.zone(given, 0) != bands.zone(given, side)

        def write(refer: Refer) -> str:
            x = refer(name)
            gap, noise = f"{x}-{edges}", f"{TOLERANCE}*ABS({x})"
            shift = f"{side:+}*({x}={literal(given)})" if side else ""
            number = f"1+SUMPRODUCT(({gap}>{noise})+({gap}>=-{noise})){shift}"
            return f"IF(ISTEXT({x}),{x},INDEX({zones},{number}))"

        def value(state: State) -> str:
            return bands.zone(state[name], side) if isinstance(state[name], float) else NO_VALUE

        self.nodes[f"{name} band"] = Node((name,), write, value, f"The band that {name} is in")

    def _add_monitors(self, plans: Iterable[Plan]) -> None:
        found: dict[tuple[str, int], tuple[Monitor, dict[Plan, Way]]] = {}
        for plan in plans:
            seen: dict[str, int] = {}
            for monitor in (*monitors_of(plan), *(Monitor(None, text) for text in plan.warnings)):
                seen[monitor.message] = count = seen.get(monitor.message, 0) + 1
                _, ways = found.setdefault((monitor.message, count), (monitor, {}))
                ways[plan] = Calculated(monitor.test, monitor.check.text if monitor.check else "")
        for number, (monitor, ways) in enumerate(found.values(), 1):
            self._add(f"check {number}", ways, monitor=monitor)


def _lists(cells: str, x: str) -> str:
    """Whether each key cell lists the value. MATCH would take * and ? in it for wildcards."""
    gap = literal(OR)
    listed = f"{gap}&{cells}&{gap}"
    return f'((SUBSTITUTE({listed},{gap}&{x}&{gap},"")<>{listed})+({cells}={literal(ANY)}))'


def _way(step: Step, calculated: Callable[[Formula], Calculated]) -> Way:
    if step.formula:
        return calculated(step.formula)
    if step.selection:
        return Selected(step.selection)
    assert step.variable.default
    return Fixed(step.variable.default.value, f"default, {step.variable.default.ref}".rstrip(", "))


def _holds(way: Calculated, state: State) -> bool:
    try:
        return bool(way.expr and evaluate(way.expr, {n: state[n] for n in names(way.expr)}))
    except (ArithmeticError, ValueError):
        return False
