"""Runs a program on single values."""

from collections.abc import Sequence
from typing import Any

from ...model.inputs import Inputs
from ...model.names import ItemNames
from ..graph import Condition
from ..outcome import Outcome
from .failures import RunError, failed_check, first_faults, gap_reason, value_error
from .program import Program
from .trial import Fault, Trial, calculate
from .worst_case import ONE_AT_A_TIME, Ends, ranges, worst_case


class Gap(Exception):
    """A look-up found nothing for these values. The run is planned again without it."""

    def __init__(self, variable: str, table: str, reason: str) -> None:
        super().__init__()
        self.look_up, self.reason = (variable, table), reason


class Lost(Exception):
    """Some values cannot be calculated. The run can be planned again without their dependants."""

    def __init__(self, errors: dict[str, RunError]) -> None:
        super().__init__()
        self.errors = errors


def run_single(program: Program, values: list[Any], inputs: Inputs) -> Outcome:
    """`values` is the program's template with the given values in place."""
    faults = calculate(program, program.instructions, values, {})
    unmet: tuple[Condition, ...] = ()
    found: dict[str, Ends] = {}
    if faults or program.graph.table_uses:
        trial, is_certain = worst_case(Trial(program, values, faults))
        if trial.faults:
            raise _fault(trial, inputs.items)
        found, broken = ranges(trial)
        if broken:
            raise _lost(
                trial, {name: _range_error(case, name, inputs.items) for name, case in broken}
            )
        values = trial.values
        unmet = () if is_certain else (ONE_AT_A_TIME,)
    for condition, holds in program.tests:
        if not holds(values):
            if condition.fails and (
                error := failed_check(Trial(program, values, {}), inputs.items)
            ):
                raise error
            unmet += (condition,)
    return Outcome(program, values, inputs, unmet, found)


def _fault(trial: Trial, items: ItemNames) -> Gap | Lost | RunError:
    names = first_faults(trial)
    if trial.fault(names[0]) == Fault.NO_DATA:
        table = trial.graph.table_uses[names[0]].selection.lookup.id
        return Gap(names[0], table, gap_reason(trial, names[0]))
    own = [name for name in names if trial.fault(name) != Fault.NO_DATA]
    return failed_check(trial, items) or _lost(
        trial, {name: value_error(trial, name, items) for name in own}
    )


def _lost(trial: Trial, errors: dict[str, RunError]) -> Lost | RunError:
    """A run cannot do without a value that a check which may stop it needs."""
    tested = _tested(trial.graph.conditions)
    needed = trial.graph.upstream(*tested)
    return next((error for name, error in errors.items() if name in needed), None) or Lost(errors)


def _tested(conditions: Sequence[Condition]) -> list[str]:
    return [name for condition in conditions if condition.fails for name in condition.inputs]


def _range_error(case: Trial, name: str, items: ItemNames) -> RunError:
    behind = case.graph.upstream(name)
    causes = (each for each in first_faults(case) if case.fault(each) != Fault.NO_DATA)
    return value_error(case, next(each for each in causes if each in behind), items)
