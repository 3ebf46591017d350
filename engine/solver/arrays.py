"""Runs a program on numpy arrays, a cache-sized block at a time.

The fast pass only notices that something is wrong. Rows that break a bound or a check are then
run alone, and a block in which numpy raises is halved until its rows can be. So each row gets
the error, or the other plan, that a single run gives.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache, partial
from typing import Any

import numpy as np

from ..errors import Error, InputError
from ..expression.numeric import NOISE, Compiled, compile_all
from ..model.inputs import Inputs
from ..model.tables import Entry
from .outcome import Outcome
from .plan import Plan
from .program import Fork, Gap, Instruction, Program, Span, extremes
from .worst_case import ranges, take_worst_case

BLOCK = 32_768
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


class _Suspect(Exception):
    """Some rows of a block must be run alone. `mask` says which, or is true for all."""

    def __init__(self, mask: Any) -> None:
        self.mask = mask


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
    kernel = _kernel(program, frozenset(columns))
    template = program.template.copy()
    for name, value in fixed.items():
        template[program.slots[name]] = value
    # A Python float would overflow to infinity without a word.
    template = [np.float64(value) if type(value) is float else value for value in template]

    def run_block(at: Any) -> None:
        values = template.copy()
        for name, column in columns.items():
            values[program.slots[name]] = column[at]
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
        except (_Suspect, ArithmeticError) as fault:
            at = np.r_[at]
            if len(at) <= _ROW_BY_ROW:
                yield from at.tolist()
            elif isinstance(fault, _Suspect):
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


@dataclass(frozen=True)
class _Kernel:
    """A program compiled for arrays in certain slots."""

    program: Program
    given: tuple[tuple[int, float, float], ...]
    instructions: tuple[Instruction, ...]
    tests: tuple[Compiled | None, ...]

    def run(self, values: list[Any]) -> tuple[dict[str, Any], list[tuple[str, Any]]]:
        for slot, low, high in self.given:
            # A NaN makes both comparisons false.
            if not (values[slot].min() >= low and values[slot].max() <= high):
                raise _outside(values[slot], low, high)
        self.evaluate(values)
        spans = {}
        if self.program.forks:
            take_worst_case(self.program, values, self.evaluate)
            spans = ranges(self.program, values, self.evaluate)
        return spans, list(self._warnings(values))

    def evaluate(self, values: list[Any]) -> None:
        for slot, compute, low, high in self.instructions:
            value = values[slot] = compute(values)
            if not isinstance(value, np.ndarray):
                if not low <= value <= high:
                    raise _Suspect(True)
            # numpy has raised on anything that is not finite, so only stated bounds need a pass.
            elif (low > -1e308 and value.min() < low) or (high < 1e308 and value.max() > high):
                raise _outside(value, low, high)

    def _warnings(self, values: list[Any]) -> Iterator[tuple[str, Any]]:
        for test, (_, monitor) in zip(self.tests, self.program.monitors, strict=True):
            broken = np.logical_not(test(values)) if test else np.True_
            if broken.any():
                if monitor.check and monitor.check.fails:
                    raise _Suspect(broken)
                yield monitor.message, broken


def _outside(values: Any, low: float, high: float) -> _Suspect:
    return _Suspect(~((values >= low) & (values <= high)))


@lru_cache(maxsize=256)
def _kernel(program: Program, given: frozenset[str]) -> _Kernel:
    plan, slots = program.plan, program.slots
    forks = [replace(fork, span=_span(program, fork)) for fork in program.forks]
    # The order of operations stays as written, so that each row has the digits of a single run.
    exprs = list(program.settled.values())
    computes = dict(
        zip(map(slots.get, program.settled), compile_all(exprs, slots, True), strict=True)
    )
    for fork in forks:
        computes[slots[fork.step.name]] = partial(_pick, fork)
    return _Kernel(
        replace(program, forks=tuple(forks)),
        tuple((slots[name], *plan.steps[name].variable.bounds) for name in given),
        tuple(step._replace(compute=computes[step.slot]) for step in program.instructions),
        tuple(
            compile_all([monitor.test], slots, True)[0] if monitor.test else None
            for _, monitor in program.monitors
        ),
    )


def _pick(fork: Fork, values: Sequence[Any]) -> Any:
    low, high = fork.span(values)
    picked: Any = np.where(values[fork.end], high, low)
    return picked[()]  # A lone value comes back as a number.


def _span(program: Program, fork: Fork) -> Span:
    """Rows between the same edges share a band, so the scalar look-up runs once for each kind."""
    selection = fork.step.selection
    if selection is None or not selection.banded:
        return fork.span
    slots = [program.slots[name] for name in selection.banded_names]
    sides = dict(program.plan.request.sides)
    fences = []
    for position in selection.banded:
        keys = [key for entry in selection.entries if (key := entry.keys[position])]
        edges = np.array([edge for key in keys for b in key.bands for edge in (b.low, b.high)])
        edges = edges[np.isfinite(edges)]
        margin = np.abs(edges) * NOISE
        fences.append(np.unique([edges - margin, np.nextafter(edges + margin, np.inf)]))

    def span(values: Sequence[Any]) -> tuple[Any, Any]:
        keys = np.broadcast_arrays(*(np.atleast_1d(values[slot]) for slot in slots))
        kind = np.zeros(len(keys[0]), np.int64)
        for key, fence in zip(keys, fences, strict=True):
            kind = kind * (len(fence) + 1) + np.searchsorted(fence, key, side="right")
        _, firsts, which = np.unique(kind, return_index=True, return_inverse=True)
        found = [selection.at([float(key[row]) for key in keys], sides) for row in firsts]
        low, high = np.array([ends(entries) for entries in found]).T[:, which]
        if np.isnan(low).any():
            raise _Suspect(np.isnan(low))
        return low, high

    def ends(entries: Sequence[Entry]) -> tuple[Any, Any]:
        # A Gap must not get out: the search for the worst case would apply it to the whole block.
        try:
            return extremes(selection, entries)
        except Gap:
            return np.nan, np.nan

    return span
