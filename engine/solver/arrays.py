"""Runs a program on numpy arrays, a cache-sized block at a time.

The fast pass only notices that something is wrong. Rows that break a bound or a check are then
run alone, and a block in which numpy raises is halved until its rows can be. So each row gets
the error, or the other plan, that a single run gives.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np

from ..errors import Error, InputError
from ..model.inputs import Inputs
from .kernel import Suspect, compile_kernel
from .outcome import Outcome
from .plan import Plan
from .program import Program

BLOCK = 131_072
_ROW_BY_ROW = 8
_TYPES = {"number": float, "verdict": bool, "choice": object}

#: Runs one row, given its values by name.
RunRow = Callable[[dict[str, Any]], Outcome]


@dataclass
class Rows:
    """The results of many rows. An output that a row lacks is NaN there, or false."""

    outputs: dict[str, Any]
    ranges: dict[str, tuple[Any, Any]]
    #: Each warning that depends on the values, with a mask of the rows that it is for.
    warnings: dict[str, Any] = field(default_factory=dict)
    errors: dict[int, Error] = field(default_factory=dict)
    #: Rows whose bands left some outputs missing, with the reason for each output.
    missing: dict[int, dict[str, str]] = field(default_factory=dict)
    #: Rows that did not run by the common plan, under their own; failed ones are not among them.
    replanned: dict[Plan, list[int]] = field(default_factory=dict)


def broadcast(inputs: Inputs) -> tuple[tuple[int, ...], dict[str, Any]]:
    """The common shape of the arrays among the inputs, and each of them as one column."""
    arrays = {name: value for name, value in inputs.values.items() if isinstance(value, np.ndarray)}
    try:
        shape = np.broadcast_shapes(*(array.shape for array in arrays.values()))
    except ValueError:
        shapes = ", ".join(f"{name} {array.shape}" for name, array in arrays.items())
        raise InputError(f"The shapes of these arrays do not broadcast: {shapes}.") from None
    return shape, {name: np.broadcast_to(a, shape).reshape(-1) for name, a in arrays.items()}


def run_rows(
    program: Program,
    fixed: Mapping[str, Any],
    columns: Mapping[str, Any],
    size: int,
    run_row: RunRow,
    stop_at_error: bool = False,
) -> Rows:
    """`columns` are float arrays of length `size`, in declared units; they override `fixed`."""
    kinds = {name: program.plan.steps[name].variable.kind for name in program.plan.outputs}
    rows = Rows({name: np.empty(size, _TYPES[kind]) for name, kind in kinds.items()}, {})
    sink = _Sink(program, rows, size)
    if not columns:
        sink.run_alone(list(range(size)), partial(run_row, {}))
        return rows
    template = program.template.copy()
    for name, value in fixed.items():
        template[program.slots[name]] = value
    plain = {name: template[slot] for name, slot in program.slots.items() if name not in columns}
    neutral = {n: value for n, value in plain.items() if type(value) is float and value in (0, 1)}
    kernel = compile_kernel(program, frozenset(columns), frozenset(neutral.items()))
    # A Python float would overflow to infinity without a word.
    template = [np.float64(value) if type(value) is float else value for value in template]

    calculated = [name for name in kinds if name in program.settled]

    def run_block(at: Any) -> None:
        values = template.copy()
        for name, column in columns.items():
            values[program.slots[name]] = column[at]
        if isinstance(at, slice):  # numpy skips the copy of a result that is already in place.
            for name in calculated:
                values[program.slots[name]] = rows.outputs[name][at]
        with np.errstate(all="raise", under="ignore"):
            spans, warnings = kernel.run(values)
        sink.store(at, {name: values[program.slots[name]] for name in kinds}, spans, warnings)

    for start in range(0, size, BLOCK):
        for row in sorted(_sift(run_block, slice(start, min(start + BLOCK, size)))):
            values = {name: float(column[row]) for name, column in columns.items()}
            sink.run_alone([row], partial(run_row, values))
            if stop_at_error and (rows.errors or rows.missing):
                return rows
    return rows


def _sift(run_block: Callable[[Any], None], block: slice) -> Iterator[int]:
    """Runs as many of the block's rows as can run together, and yields the others."""
    pending: list[Any] = [block]
    while pending:
        at = pending.pop()
        try:
            run_block(at)
        except (Suspect, ArithmeticError) as fault:
            at = np.r_[at]
            if len(at) <= _ROW_BY_ROW:
                yield from at.tolist()
            elif isinstance(fault, Suspect):
                mask = np.broadcast_to(fault.mask, at.shape)
                yield from at[mask].tolist()
                pending += [] if mask.all() else [at[~mask]]
            else:
                pending += np.array_split(at, 2)


@dataclass(frozen=True)
class _Sink:
    """Puts results in their rows."""

    program: Program
    rows: Rows
    size: int

    def store(
        self,
        at: Any,
        values: Mapping[str, Any],
        spans: Mapping[str, Any],
        warnings: Iterable[tuple[str, Any]],
    ) -> None:
        rows = self.rows
        for name, column in rows.outputs.items():
            column[at] = values.get(name, np.nan if column.dtype == float else False)
        for name, span in spans.items():
            if name not in rows.ranges:
                rows.ranges[name] = np.full(self.size, np.nan), np.full(self.size, np.nan)
            rows.ranges[name][0][at], rows.ranges[name][1][at] = span
        for message, mask in warnings:
            if message not in rows.warnings:
                rows.warnings[message] = np.zeros(self.size, bool)
            rows.warnings[message][at] |= mask

    def run_alone(self, at: list[int], run: Callable[[], Outcome]) -> None:
        rows, plan = self.rows, self.program.plan
        try:
            outcome = run()
        except Error as error:
            # Its traceback would keep every frame of the run alive.
            rows.errors.update(dict.fromkeys(at, error.with_traceback(None)))
            self.store(at, {}, {}, ())
            return
        values = {name: outcome[name] for name in outcome.plan.outputs}
        self.store(at, values, outcome.ranges, [(message, True) for message in outcome.raised])
        if outcome.plan is not plan:
            rows.replanned.setdefault(outcome.plan, []).extend(at)
            lost = [name for name in plan.outputs if name not in values]
            if reasons := {name: why for name, why in outcome.missing.items() if name in lost}:
                rows.missing.update(dict.fromkeys(at, reasons))
