"""Compiles a plan into plain arithmetic on a list of values, one slot for each variable."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple

from ....errors import listing
from ....expression.numeric import Compiled, compile_all
from ....expression.tree import Binary, Expr, Name, Number
from ....model.collector import collector_paused
from ....model.formulas import Check
from ....model.tables import Entry
from ....quantities.settle import settle
from .plan import Plan, subjects
from .resolve import Step
from .selection import Selection

Span = Callable[[Sequence[Any]], tuple[Any, Any]]


class Gap(Exception):
    """A band look-up found nothing for these values. The run is planned again without it."""

    def __init__(self, selection: Selection, reason: str) -> None:
        super().__init__()
        self.blocked = (selection.lookup.target, selection.lookup.id), reason


class Instruction(NamedTuple):
    slot: int
    compute: Compiled
    low: float
    high: float


@dataclass(frozen=True)
class Fork:
    """A look-up that may leave a range. The slot `end` is true if it takes the higher value."""

    step: Step
    span: Span
    end: int


@dataclass(frozen=True)
class Monitor:
    """A condition that is tested after a run. With no test, it never holds."""

    test: Expr | None
    message: str
    check: Check | None = None


@dataclass(frozen=True, eq=False)
class Program:
    plan: Plan
    slots: Mapping[str, int]
    #: The values before a run: defaults and single table cells are in place.
    template: list[Any]
    #: Each formula as arithmetic on bare numbers in declared units.
    settled: Mapping[str, Expr]
    instructions: tuple[Instruction, ...]
    forks: tuple[Fork, ...]
    monitors: tuple[tuple[Compiled | None, Monitor], ...]


@collector_paused()
def compile_plan(plan: Plan) -> Program:
    slots = {name: slot for slot, name in enumerate(plan.steps)}
    template: list[Any] = [_constant(step) for step in plan.steps.values()]
    settled = {
        name: step.formula.form.settled(name, plan.model.units)
        for name, step in plan.steps.items()
        if step.formula
    }
    computes = dict(zip(settled, compile_all(list(settled.values()), slots), strict=True))
    forks = []
    for name, step in plan.steps.items():
        if step.selection and template[slots[name]] is None:
            fork = Fork(step, _span(step.selection, plan, slots), len(template))
            template.append(step.variable.worst != "low")
            computes[name] = _pick(fork)
            forks.append(fork)
    instructions = tuple(
        Instruction(slots[name], computes[name], *step.variable.bounds)
        for name, step in plan.steps.items()
        if name in computes
    )
    monitors = tuple(
        (compile_all([monitor.test], slots)[0] if monitor.test else None, monitor)
        for monitor in monitors_of(plan)
    )
    return Program(plan, slots, template, settled, instructions, tuple(forks), monitors)


def extremes(selection: Selection, entries: Sequence[Entry]) -> tuple[Any, Any]:
    """The lowest and highest value of the entries that a look-up found."""
    cells: list[Any] = [entry.cell for entry in entries if entry.cell.low is not None]
    if not cells:
        what = f"no data on {selection.lookup.target}" if entries else "no band"
        keys = listing(selection.banded_names)
        raise Gap(selection, f"{selection.lookup.ref} has {what} for this {keys}")
    return min(cell.low for cell in cells), max(cell.high for cell in cells)


def _constant(step: Step) -> Any:
    if step.choice:
        return step.choice
    if step.origin == "default" and step.variable.default:
        return step.variable.default.value
    if step.selection and not step.selection.banded:
        low, high = extremes(step.selection, step.selection.entries)
        return low if low == high else None
    return None


def _span(selection: Selection, plan: Plan, slots: Mapping[str, int]) -> Span:
    keys = [slots[name] for name in selection.banded_names]
    sides = dict(plan.request.sides)
    return lambda values: extremes(selection, selection.at([values[key] for key in keys], sides))


def _pick(fork: Fork) -> Compiled:
    return lambda values: fork.span(values)[values[fork.end]]


def monitors_of(plan: Plan) -> Iterator[Monitor]:
    units = plan.model.units
    for check in plan.checks:
        yield Monitor(settle(check.test, units), check.message, check)
    for erratum, steps in plan.errata.items():
        for step in steps:
            if erratum.slips & subjects(step):
                ran = "The printed form" if plan.model.printed else "The corrected form"
                yield Monitor(_agrees_with_twin(plan, step), f"{erratum.warning} {ran} was used.")
    for name, step in plan.steps.items():
        if not step.selection:
            continue
        for entry in step.selection.entries:
            if entry.cell.uncertain and entry.cell.low is not None:
                where = f"{step.selection.lookup.ref} ({entry.label})"
                message = f"{name} rests on a doubtful cell of {where}: {entry.cell.uncertain}"
                yield Monitor(_is_not(step, entry), message.removesuffix(".") + ".")


def _agrees_with_twin(plan: Plan, step: Step) -> Expr | None:
    """That a slip makes no difference here, if the other form can be calculated too."""
    if step.formula is None or not set(step.formula.other_form.inputs) <= plan.steps.keys():
        return None
    return Binary(
        "==", Name(step.name), step.formula.other_form.settled(step.name, plan.model.units)
    )


def _is_not(step: Step, entry: Entry) -> Expr | None:
    if isinstance(entry.cell.low, str) or isinstance(entry.cell.high, str):
        return None
    low, high = (Number(Fraction(end or 0)) for end in (entry.cell.low, entry.cell.high))
    name = Name(step.name)
    return Binary("and", Binary("!=", name, low), Binary("!=", name, high))
