"""Compares what a document states about one quantity in different places."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import combinations

from ..errors import Error, listing
from ..model.inputs import read_inputs
from ..model.scenario import Model
from ..model.values import conversion_for
from ..model.variables import Statement, Variable
from ..quantities.conversion import Inconvertible
from ..quantities.display import in_full, with_unit
from ..solver import Solver, trace
from .findings import Checked, Finding, Log, ratio
from .printed_numbers import PrintedNumber
from .replay import ends_of
from .trials import single_item


@dataclass(frozen=True)
class _StatedValue:
    """A value in the declared unit, as one place has it."""

    ref: str
    text: str
    ends: tuple[float, float]
    printed: list[PrintedNumber]

    def admits(self, other: "_StatedValue") -> bool:
        """Whether the other value could be printed so. A single figure may lie within a range."""
        if len(self.printed) == 1:
            return any(map(self.printed[0].fits, other.ends))
        pairs = zip(self.printed, other.ends, strict=False)
        within = other.ends[0] == other.ends[1] and self.ends[0] <= other.ends[0] <= self.ends[1]
        return bool(self.printed) and (within or all(end.fits(value) for end, value in pairs))


def audit_statements(model: Model, log: Log) -> None:
    model = replace(single_item(model), checks=(), outputs=(), optional_outputs=())
    solver = Solver(model, whole=True)
    for variable in model.variables.values():
        cases: dict[frozenset[tuple[str, str]], list[Statement]] = {}
        for statement in variable.statements:
            if statement.owner == model.id:
                log.checked.append(Checked("statement", model.id, variable.name))
                cases.setdefault(frozenset(statement.case.items()), []).append(statement)
        base = Finding("conflict", variable.name, model.id, "", variable.place, "")
        if any(each.typed and each.typed.qualifier == "about" for each in variable.statements):
            log.retire(model.id, variable.name, "conflict")
        for statements in cases.values():
            log.findings += _units(variable, statements, base)
            log.findings += _values(solver, variable, statements, base)


def _unit_fault(variable: Variable, statement: Statement) -> str:
    try:
        conversion_for(variable, statement.unit)
    except Inconvertible as error:
        return error.summary
    except Error as error:
        return error.what
    return ""


def _units(variable: Variable, statements: list[Statement], base: Finding) -> Iterator[Finding]:
    labels = []
    for statement in statements:
        if statement.unit and (fault := _unit_fault(variable, statement)):
            printed = f"in {statement.unit}" if statement.unit.powers else "with no unit"
            yield replace(
                base,
                kind="dimension",
                ref=statement.ref,
                message=f"{variable.name} is printed {printed}, and {fault}.",
                printed=statement.unit.label,
                follows=variable.unit.label,
            )
        elif statement.unit and not statement.typed:
            labels.append((statement.ref, statement.unit))
    for (ref, unit), (other_ref, other) in combinations(labels, 2):
        if unit.factor != other.factor:
            message = (
                f"{variable.name} is in {unit.label} in {ref}, and in {other.label} in {other_ref}."
            )
            wrong, right = (other, unit) if unit.factor == variable.unit.factor else (unit, other)
            yield replace(
                base,
                ref=ref if wrong is unit else other_ref,
                message=message,
                printed=wrong.label,
                follows=right.label,
                factor=float(wrong.factor / right.factor),
            )


def _values(
    solver: Solver, variable: Variable, statements: list[Statement], base: Finding
) -> Iterator[Finding]:
    stated = []
    for statement in statements:
        if statement.typed:
            # Under a unit that cannot be right, the bare number still counts.
            unit = None if _unit_fault(variable, statement) else statement.unit
            printed = PrintedNumber.ends(
                variable, replace(statement.typed, unit=unit, is_ratio=False)
            )
            text = (
                statement.text
                if statement.typed.unit
                else f"{statement.text} {statement.unit or ''}"
            )
            ends = printed[0].declared, printed[-1].declared
            stated.append(_StatedValue(statement.ref, text.strip(), ends, printed))
    used = _in_use(solver, variable, statements[0], stated[0].printed[0]) if stated else None
    case = listing(f"{name} = {value}" for name, value in statements[0].case.items())
    what = f"{variable.name} for {case}" if case else variable.name
    for position, one in enumerate(stated):
        others = [used] if used else stated[:position]
        other = next((o for o in others if not (one.admits(o) or o.admits(one))), None)
        if other:
            yield replace(
                base,
                ref=one.ref,
                message=f"{what} is {one.text} in {one.ref}, and {other.text} in {other.ref}.",
                printed=one.text,
                follows=other.text,
                factor=ratio(one.ends[1], other.ends[1]) if one.ends[1] != other.ends[1] else None,
            )


def _in_use(
    solver: Solver, variable: Variable, statement: Statement, like: PrintedNumber
) -> _StatedValue | None:
    """What the scenario takes for the variable in the statement's case, in the unit of `like`."""
    name = variable.name
    try:
        outcome = solver.attempt(read_inputs(solver.model, statement.case), (name,))
    except Error:
        return None
    if name not in outcome or variable.kind != "number":
        return None
    low, high = (replay[name] for replay in ends_of(outcome, name))
    text = with_unit(
        " to ".join(dict.fromkeys(in_full(like.in_unit(end)) for end in (low, high))), like.unit
    )
    return _StatedValue(trace(outcome)[name].source or "the scenario", text, (low, high), [])
