"""Runs a program on single values."""

from typing import Any

from ...model.inputs import Inputs
from ..outcome import Outcome
from .failures import failed_check, first_faults, gap_reason, value_error
from .program import Program
from .trial import Fault, Trial, calculate
from .worst_case import ONE_AT_A_TIME, Ends, ranges, worst_case


class Gap(Exception):
    """A look-up found nothing for these values. The run is planned again without it."""

    def __init__(self, variable: str, table: str, reason: str) -> None:
        super().__init__()
        self.look_up, self.reason = (variable, table), reason


def run_single(program: Program, values: list[Any], inputs: Inputs) -> Outcome:
    """`values` is the program's template with the given values in place."""
    faults = calculate(program, program.instructions, values, {})
    warnings: tuple[str, ...] = ()
    found: dict[str, Ends] = {}
    if faults or program.graph.table_uses:
        trial, is_certain = worst_case(Trial(program, values, faults))
        _require_values(trial)
        found, broken = ranges(trial)
        for name, case in broken:
            behind = program.graph.upstream(name)
            raise value_error(case, next(n for n in first_faults(case) if n in behind))
        values = trial.values
        warnings = () if is_certain else (ONE_AT_A_TIME,)
    for condition, holds in program.tests:
        if not holds(values):
            if condition.fails and (error := failed_check(Trial(program, values, {}))):
                raise error
            warnings += (condition.message,)
    return Outcome(program, values, inputs, warnings, found)


def _require_values(trial: Trial) -> None:
    for name in first_faults(trial) if trial.faults else ():
        if trial.fault(name) != Fault.NO_DATA:
            raise failed_check(trial) or value_error(trial, name)
        table = trial.graph.table_uses[name].selection.lookup.id
        raise Gap(name, table, gap_reason(trial, name))
