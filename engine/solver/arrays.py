"""Runs a program on numpy arrays, a cache-sized block at a time.

The fast pass only notices that something is wrong in a block. The block is then halved until
its rows can be run one by one, so that each row gets exactly what a single run gives.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache, partial
from typing import Any

import numpy as np

from ..errors import Error, InputError
from ..expression.numeric import NOISE, Compiled, compile_all, scalars_first
from ..model.inputs import Inputs
from .outcome import Outcome
from .program import Fork, Gap, Instruction, Program, extremes
from .worst_case import ranges, take_worst_case

BLOCK = 16_384
_ROW_BY_ROW = 8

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


class _Suspect(ArithmeticError):
    """Some row of the block is out of bounds or fails a check."""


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
    run_row: RunRow,
    stop_at_error: bool = False,
) -> Rows:
    """`columns` are float arrays of one length, in declared units; they override `fixed`."""
    plan, slots = program.plan, program.slots
    size = len(next(iter(columns.values())))
    kernel = _kernel(program, frozenset(columns))
    template = program.template.copy()
    for name, value in fixed.items():
        template[slots[name]] = value
    kinds = {name: plan.steps[name].variable.kind for name in plan.outputs}
    types = {"number": float, "verdict": bool, "choice": object}
    rows = Rows({name: np.empty(size, types[kind]) for name, kind in kinds.items()}, {})

    def store(at: slice | int, values: Callable[[str], Any], spans: Mapping[str, Any]) -> None:
        for name, column in rows.outputs.items():
            column[at] = values(name)
        for name, span in spans.items():
            if name not in rows.ranges:
                rows.ranges[name] = np.full(size, np.nan), np.full(size, np.nan)
            rows.ranges[name][0][at], rows.ranges[name][1][at] = span

    def warn(message: str, at: slice | int, mask: Any) -> None:
        if message not in rows.warnings:
            rows.warnings[message] = np.zeros(size, bool)
        rows.warnings[message][at] |= mask

    def run_one(row: int) -> None:
        blank = {name: np.nan if kind == "number" else False for name, kind in kinds.items()}
        try:
            outcome = run_row({name: float(column[row]) for name, column in columns.items()})
        except Error as error:
            rows.errors[row] = error
            return store(row, blank.__getitem__, {})
        store(row, lambda name: outcome[name] if name in outcome else blank[name], outcome.ranges)
        for message in outcome.raised:
            warn(message, row, True)
        if lost := {n: why for n, why in outcome.missing.items() if n not in plan.missing}:
            rows.missing[row] = lost
        return None

    pending = [slice(start, min(start + BLOCK, size)) for start in range(0, size, BLOCK)][::-1]
    with np.errstate(all="raise", under="ignore"):
        while pending and not (stop_at_error and (rows.errors or rows.missing)):
            block = pending.pop()
            values = template.copy()
            for name, column in columns.items():
                values[slots[name]] = column[block]
            try:
                spans, warnings = kernel.run(values)
            except (ArithmeticError, Gap):
                if block.stop - block.start <= _ROW_BY_ROW:
                    for row in range(block.start, block.stop):
                        run_one(row)
                else:
                    middle = (block.start + block.stop) // 2
                    pending += [slice(middle, block.stop), slice(block.start, middle)]
                continue
            store(block, lambda name, values=values: values[slots[name]], spans)  # type: ignore[misc]
            for message, mask in warnings:
                warn(message, block, mask)
    return rows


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
                raise _Suspect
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
                    raise _Suspect
            # numpy has raised on anything that is not finite, so only stated bounds need a pass.
            elif (low > -1e308 and value.min() < low) or (high < 1e308 and value.max() > high):
                raise _Suspect

    def _warnings(self, values: list[Any]) -> Iterator[tuple[str, Any]]:
        for test, (_, monitor) in zip(self.tests, self.program.monitors, strict=True):
            broken = np.logical_not(test(values)) if test else np.True_
            if broken.any():
                if monitor.check and monitor.check.fails:
                    raise _Suspect
                yield monitor.message, broken


@lru_cache(maxsize=256)
def _kernel(program: Program, given: frozenset[str]) -> _Kernel:
    plan, slots = program.plan, program.slots
    forks = [replace(fork, span=_span(program, fork)) for fork in program.forks]
    arrays = set(given) | {fork.step.name for fork in forks}
    for name, step in plan.steps.items():
        if arrays.intersection(step.inputs):
            arrays.add(name)
    exprs = [scalars_first(expr, arrays) for expr in program.settled.values()]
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


def _span(program: Program, fork: Fork) -> Callable[[Sequence[Any]], tuple[Any, Any]]:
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
        low, high = np.array([extremes(selection, entries) for entries in found]).T
        return low[which], high[which]

    return span
