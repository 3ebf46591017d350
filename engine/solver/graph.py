"""The graph of a run: all that is calculated, in order, for one set of given names and choices.

Single runs, arrays, the workbook, solving backwards, the audit, the trace and the digest all read
it. It holds no rule for them to apply: look-ups, worst cases and checks are nodes or lists of them.
"""

from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from ..expression.tree import Binary, Expr, names, walk
from ..model.evidence import Erratum, Meaning
from ..model.formulas import Check
from ..model.instances import Preset
from ..model.messages import Parts, written
from ..model.scenario import Model
from ..model.tables import Table
from .doubts import Doubt, doubts_warning
from .missing import Missing
from .nodes import Calculation, Node
from .steps import Circle, Selection, Step, upstream

#: The most cases that are tried together, for a worst case or for the two ends of a result.
MAX_CASES = 4096


@dataclass(frozen=True)
class TableUse:
    """The nodes by which a variable comes from a table, if its cell is not known beforehand."""

    selection: Selection
    #: The node that gives the position of the entry in the look-up, or -1 if none applies.
    entry: str
    #: The decisions behind it: for each choice that was left out, for the row and for the end.
    choices: tuple[str, ...] = ()
    row: str = ""
    end: str = ""
    #: If the table interpolates, `entry` is for the point below, and this for the point above.
    next_entry: str = ""

    @property
    def entries(self) -> tuple[str, ...]:
        """The node for each entry that the value is from."""
        return tuple(filter(None, (self.entry, self.next_entry)))

    @property
    def table(self) -> Table:
        return self.selection.lookup.table

    @property
    def decisions(self) -> tuple[str, ...]:
        return tuple(filter(None, (*self.choices, self.row, self.end)))


@dataclass(frozen=True)
class Criterion:
    """A value by which two cases are compared."""

    name: str
    #: 1 if the higher value is the worse one, -1 if the lower.
    sign: int = 1
    #: If not, it is a table's own value, which only breaks a tie.
    is_output: bool = False


@dataclass(frozen=True)
class Search:
    """Decisions that bear on the same results, and so are settled together.

    Of all their cases the worst is taken: the first criterion that differs decides, and with none
    the earlier case stays. A criterion that has no value counts as least if a table has no data
    for it, or if the case takes an option other than 0 at an end ("up to 20" starts at 0, which
    is no case to calculate). Otherwise it counts as most, so that the fault comes to light.
    """

    decisions: tuple[str, ...]
    criteria: tuple[Criterion, ...]


@dataclass(frozen=True)
class Condition:
    """Something to test after a run. If it does not hold, the run warns or fails."""

    #: With none it never holds, and neither does one that cannot be calculated.
    test: Expr | None
    #: Those of its message. What they quote is arithmetic on bare numbers, as the test is.
    parts: Parts
    check: Check | None = None
    erratum: Erratum | None = None
    #: What is uncertain, if that is what it warns of. A run gives all of these in one warning.
    doubts: tuple[Doubt, ...] = ()

    @property
    def message(self) -> str:
        """With each quote as it is written."""
        return written(self.parts)

    @cached_property
    def fails(self) -> bool:
        return bool(self.check and self.check.fails)

    @property
    def inputs(self) -> tuple[str, ...]:
        return names(self.test) if self.test else ()


def doubting(doubts: Iterable[Doubt], unless: Expr | None = None) -> Condition:
    """The condition that warns of these doubts."""
    found = tuple(doubts)
    return Condition(unless, (doubts_warning(found),), doubts=found)


@dataclass(frozen=True, eq=False)
class Graph:
    #: With its lists laid out flat.
    model: Model
    #: By name, each after those that it needs.
    nodes: Mapping[str, Node]
    searches: tuple[Search, ...]
    #: For each variable that keeps its range, the decisions to try it over.
    ranges: Mapping[str, tuple[str, ...]]
    conditions: tuple[Condition, ...]
    #: Where each variable comes from, in the order of calculation.
    steps: Mapping[str, Step]
    table_uses: Mapping[str, TableUse]
    #: The given values that come from the scenario's file, and are constants here.
    presets: Mapping[str, Preset]
    #: The names that were asked for in place of the scenario's outputs.
    want: tuple[str, ...]
    #: Whether an input was found by solving backwards, and so is a result.
    is_solved: bool
    outputs: tuple[str, ...]
    missing: Mapping[str, Missing]
    #: Each erratum that touches the run, with the steps that it does so through.
    errata: Mapping[Erratum, tuple[Step, ...]]
    #: The given values that no result uses.
    unused: tuple[str, ...]
    #: Those that hold whatever the values are.
    warnings: tuple[str, ...]
    #: Look-ups that these values found empty, so that the run was planned without them.
    gaps: tuple[tuple[str, str], ...]
    #: What was planned away: variables that these values left undefined or out of bounds, and
    #: uses of an assessment that they stopped.
    lost: tuple[str, ...]

    @cached_property
    def slots(self) -> dict[str, int]:
        """Where each node's value stands among those of a run."""
        return {name: slot for slot, name in enumerate(self.nodes)}

    @cached_property
    def formulas(self) -> dict[str, Expr]:
        """The arithmetic of each calculated variable, and of the nodes that solve circles."""
        return {n: node.expr for n, node in self.nodes.items() if isinstance(node, Calculation)}

    @cached_property
    def search_of(self) -> dict[str, Search]:
        """The search that settles each decision."""
        return {decision: search for search in self.searches for decision in search.decisions}

    @cached_property
    def circles(self) -> tuple[Circle, ...]:
        return tuple(dict.fromkeys(step.circle for step in self.steps.values() if step.circle))

    @cached_property
    def comparisons(self) -> tuple[Binary, ...]:
        """Each <, <=, > and >= in the variables' formulas and in the checks."""
        formulas = (expr for name, expr in self.formulas.items() if name in self.steps)
        tests = (each.test for each in self.conditions if each.check and each.test)
        nodes = (node for expr in (*formulas, *tests) for node in walk(expr))
        return tuple(n for n in nodes if isinstance(n, Binary) and n.op in ("<", "<=", ">", ">="))

    def upstream(self, *wanted: str) -> set[str]:
        """These variables and all that they depend on."""
        return upstream(self.steps, wanted)

    def errata_of(self, variables: Container[str]) -> dict[Erratum, Meaning]:
        """The errata about the steps of these variables, each with what it means for them."""
        found = {}
        for erratum, steps in self.errata.items():
            if subjects := {s for step in steps if step.name in variables for s in step.subjects}:
                found[erratum] = erratum.meaning(subjects, self.model.printed)
        return found

    def formulas_of(self, variables: Container[str]) -> dict[str, Expr]:
        """The arithmetic of these variables, and of the nodes that solve their circles."""
        circles = (each for each in self.circles if next(iter(each.formulas)) in variables)
        solving = {node.name for circle in circles for node in circle.elimination.helpers}
        return {n: expr for n, expr in self.formulas.items() if n in variables or n in solving}

    def downstream(self, *sources: str) -> set[str]:
        """These variables and all that depends on them."""
        found = set(sources)
        for name, step in self.steps.items() if sources else ():
            if not found.isdisjoint(step.inputs):
                found.add(name)
        return found

    def decisions_behind(self, name: str) -> tuple[str, ...]:
        order = {each: position for position, each in enumerate(self.table_uses)}
        return decisions_behind(self.steps, self.table_uses, order, name)


def decisions_behind(
    steps: Mapping[str, Step], uses: Mapping[str, TableUse], order: Mapping[str, int], name: str
) -> tuple[str, ...]:
    """All that is left open on the way to a variable, in the order of calculation."""
    behind = sorted(filter(uses.__contains__, upstream(steps, [name])), key=order.__getitem__)
    found = (decision for variable in behind for decision in uses[variable].decisions)
    return tuple(dict.fromkeys(found))
