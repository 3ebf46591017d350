"""Runs a program on many rows, a cache-sized block at a time.

A block only notices in which rows something is wrong. Those are then run alone, so that each gets
the error, or the other graph, that a single run gives.
"""

from collections.abc import Callable, Container, Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache, partial
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ...errors import Error, InputError
from ...expression.arrays import Floats, Mask
from ...expression.tree import Binary, Name, Number
from ...model.inputs import Inputs
from ...model.names import ItemNames
from ..doubts import Doubt, for_all_uses
from ..graph import Condition, Graph, doubting
from ..look_ups import NO_ENTRY
from ..nodes import Calculation
from ..outcome import Outcome
from ..wording import worded
from .failures import RunError
from .kernel import compile_for_arrays
from .program import Program
from .trial import Fault, Trial, anywhere, calculate
from .worst_case import ONE_AT_A_TIME, Ends, ranges, worst_case

#: Rows in a block. A large model has more arrays at a time, and they must fit the cache too.
BLOCK = 131_072
_SMALL_BLOCK, _LARGE_MODEL = 8192, 100
_TYPES = {"number": float, "verdict": bool, "choice": object}
#: Every block has much the same doubts, and their warning is slow to word.
_doubting = lru_cache(maxsize=64)(doubting)

#: Runs one row, given its values by name.
RunRow: TypeAlias = Callable[[dict[str, float]], Outcome]


@dataclass
class Rows:
    """The results of many rows. An output that a row lacks is NaN there, or false."""

    graph: Graph
    size: int
    #: The variables that differ from row to row. A warning does not quote their values.
    varying: Container[str]
    outputs: dict[str, NDArray[Any]]
    items: ItemNames
    ranges: dict[str, tuple[Floats, Floats]] = field(default_factory=dict)
    #: For each wanted variable that is from a table, the position of each row's entry, or -1.
    entries: dict[str, NDArray[np.intp]] = field(default_factory=dict)
    #: Each warning that depends on the values, with a mask of the rows that it is for.
    warnings: dict[str, NDArray[np.bool_]] = field(default_factory=dict)
    #: The conditions behind them.
    unmet: dict[Condition, None] = field(default_factory=dict)
    errors: dict[int, Error] = field(default_factory=dict)
    #: Rows whose values left some outputs missing, with the reason for each output.
    missing: dict[int, dict[str, str]] = field(default_factory=dict)
    #: Those of them that lack more than an optional output which a table has no value for.
    incomplete: set[int] = field(default_factory=set)
    #: For each value or use that some rows lost, its error in each of those.
    losses: dict[str, dict[int, RunError]] = field(default_factory=dict)
    #: Rows that did not run by the common graph, under their own; failed ones are not among them.
    replanned: dict[Graph, list[int]] = field(default_factory=dict)


def broadcast(inputs: Inputs) -> tuple[tuple[int, ...], dict[str, Floats]]:
    """The common shape of the arrays among the inputs, and each of them as one column."""
    arrays = inputs.arrays
    try:
        shape = np.broadcast_shapes(*(array.shape for array in arrays.values()))
    except ValueError:
        shapes = ", ".join(f"{name} {array.shape}" for name, array in arrays.items())
        raise InputError(f"The shapes of these arrays do not broadcast: {shapes}.") from None
    return shape, {name: np.broadcast_to(a, shape).reshape(-1) for name, a in arrays.items()}


def run_rows(
    program: Program,
    inputs: Inputs,
    columns: Mapping[str, Floats],
    size: int,
    run_row: RunRow,
    stop_at_error: bool = False,
    alone: Mask = False,
) -> Rows:
    """`columns` have `size` rows each, in declared units; they override `inputs`.

    `alone` marks the rows that the program is not for.
    """
    graph = program.graph
    types = {name: _TYPES[graph.steps[name].variable.kind] for name in graph.outputs}
    outputs = {name: np.empty(size, kind) for name, kind in types.items()}
    rows = Rows(graph, size, graph.downstream(*columns), outputs, inputs.items)
    rows.entries = {
        name: np.empty(size, np.intp) for name in graph.want if name in graph.table_uses
    }
    if not columns:
        _run_alone(rows, list(range(size)), partial(run_row, {}))
        return rows
    kernel, template = _kernel(program, inputs.values, columns)
    block = BLOCK if len(kernel.instructions) < _LARGE_MODEL else min(BLOCK, _SMALL_BLOCK)
    for start in range(0, size, block):
        at = slice(start, min(start + block, size))
        with np.errstate(all="raise", under="ignore"):
            known = alone[at] if isinstance(alone, np.ndarray) else alone
            suspect = _run_block(kernel, template.copy(), columns, rows, at, known)
        if not anywhere(suspect):
            continue
        for row in np.r_[at][np.broadcast_to(suspect, at.stop - start)].tolist():
            values = {name: float(column[row]) for name, column in columns.items()}
            _run_alone(rows, [row], partial(run_row, values))
            if stop_at_error and (rows.errors or rows.incomplete):
                return rows
    return rows


def _kernel(
    program: Program, fixed: Mapping[str, object], columns: Mapping[str, Floats]
) -> tuple[Program, list[Any]]:
    """The program for arrays, and its values before a run."""
    template = program.template.copy()
    for name, value in fixed.items():
        template[program.slots[name]] = value
    plain = {name: template[slot] for name, slot in program.slots.items() if name not in columns}
    neutral = ((n, value) for n, value in plain.items() if type(value) is float and value in (0, 1))
    return compile_for_arrays(program, frozenset(neutral)), template


def _run_block(
    kernel: Program,
    values: list[Any],
    columns: Mapping[str, Floats],
    rows: Rows,
    at: slice,
    suspect: Mask,
) -> Mask:
    """Stores the block's results. Returns the rows, `suspect` among them, that need more care."""
    graph = kernel.graph
    highest = {}
    for name, column in columns.items():
        block = values[kernel.slots[name]] = column[at]
        highest[name], outside = _check_column(block, *graph.steps[name].variable.bounds)
        suspect = suspect | outside
    for name, column in rows.outputs.items():
        if isinstance(graph.nodes[name], Calculation):  # It is calculated straight into its place.
            values[kernel.slots[name]] = column[at]
    start = Trial(kernel, values, calculate(kernel, kernel.instructions, values, {}))
    trial, is_certain = worst_case(start)
    found, broken = ranges(trial)
    for fault in trial.faults.values():
        suspect = suspect | (fault != Fault.NONE)
    for name, case in broken:
        suspect = suspect | (case.fault(name) > Fault.NO_DATA)
    warnings: list[tuple[Condition, Mask]] = [(ONE_AT_A_TIME, not is_certain)]
    for condition, holds in kernel.tests:
        unmet = (
            False if _is_below_ceiling(condition, highest) else np.logical_not(holds(trial.values))
        )
        if condition.fails:
            suspect = suspect | unmet
        else:
            warnings.append((condition, unmet))
    if anywhere(suspect):
        warnings = [(each, mask & np.logical_not(suspect)) for each, mask in warnings]
    _store(rows, at, trial, found)
    _warn(rows, at, trial, warnings)
    return suspect


def _check_column(column: Floats, low: float, high: float) -> tuple[float, Mask]:
    """The highest value of a column, and the rows that are out of bounds."""
    if low == 0:
        # As unsigned integers, floats keep their order, with negative ones and NaN above the
        # rest. So one pass checks both ends.
        top: float = np.maximum.reduce(column.view(np.uint64)).view(float)
        if 0 < top <= high:
            return top, False
    top = float(column.max())
    if column.min() >= low and top <= high:  # A NaN makes both comparisons false.
        return top, False
    return top, ~((column >= low) & (column <= high))


def _is_below_ceiling(condition: Condition, highest: Mapping[str, float]) -> bool:
    """Whether the condition only sets a ceiling on a column, and no row reaches that."""
    match condition.test:
        case Binary("<=", Name(name), Number(ceiling)) if name in highest:
            return highest[name] <= float(ceiling)
    return False


def _store(
    rows: Rows,
    at: slice | list[int],
    trial: Trial | None,
    found: Mapping[str, Ends],
) -> None:
    """With no trial, the rows have no values."""
    for name, column in rows.outputs.items():  # numpy skips the copy of what is in place already.
        blank = np.nan if column.dtype == float else False
        column[at] = trial[name] if trial and name in trial.graph.outputs else blank
    for name, positions in rows.entries.items():
        use = trial.graph.table_uses.get(name) if trial else None
        is_usual = use and use.table is rows.graph.table_uses[name].table
        positions[at] = trial[use.entry] if trial and use and is_usual else NO_ENTRY
    for name in rows.graph.ranges:
        if name not in rows.ranges:
            rows.ranges[name] = np.full(rows.size, np.nan), np.full(rows.size, np.nan)
        rows.ranges[name][0][at], rows.ranges[name][1][at] = found.get(name, (np.nan, np.nan))


def _warn(
    rows: Rows, at: slice | list[int], trial: Trial, unmet: Iterable[tuple[Condition, Mask]]
) -> None:
    found = [(condition, mask) for condition, mask in unmet if anywhere(mask)]
    rows.unmet.update((condition, None) for condition, _ in found)
    for condition, mask in _with_doubts_joined(found):
        is_repeated = condition.doubts and rows.graph.model.assessment
        told = _doubting(tuple(for_all_uses(condition.doubts))) if is_repeated else condition
        message = worded(told, trial, rows.items, rows.varying)
        if message not in rows.warnings:
            rows.warnings[message] = np.zeros(rows.size, bool)
        if isinstance(mask, np.ndarray):
            rows.warnings[message][at] |= mask
        else:  # Far quicker than with `|=`.
            rows.warnings[message][at] = True


def _with_doubts_joined(unmet: list[tuple[Condition, Mask]]) -> list[tuple[Condition, Mask]]:
    """Splits the rows by the doubts that they have, so that each row gets one warning of them."""
    groups: dict[tuple[Doubt, ...], Mask] = {(): True}
    for condition, mask in unmet:
        if not condition.doubts:
            continue
        split = {doubts + condition.doubts: rows & mask for doubts, rows in groups.items()}
        split |= {doubts: rows & np.logical_not(mask) for doubts, rows in groups.items()}
        groups = {doubts: rows for doubts, rows in split.items() if anywhere(rows)}
    others = [(condition, mask) for condition, mask in unmet if not condition.doubts]
    return others + [(_doubting(doubts), rows) for doubts, rows in groups.items() if doubts]


def _run_alone(rows: Rows, at: list[int], run: Callable[[], Outcome]) -> None:
    try:
        outcome = run()
    except Error as error:
        # Its traceback would keep every frame of the run alive.
        rows.errors.update(dict.fromkeys(at, error.with_traceback(None)))
        _store(rows, at, None, {})
        return
    _store(rows, at, outcome.trial, outcome.ranges)
    _warn(rows, at, outcome.trial, [(condition, True) for condition in outcome.unmet])
    for name, loss in (outcome.losses or {}).items():
        rows.losses.setdefault(name, {}).update(dict.fromkeys(at, loss.with_traceback(None)))
    if outcome.graph is not rows.graph:
        rows.replanned.setdefault(outcome.graph, []).extend(at)
        lost = [name for name in rows.outputs if name not in outcome.graph.outputs]
        if reasons := {name: why for name, why in outcome.missing.items() if name in lost}:
            rows.missing.update(dict.fromkeys(at, reasons))
            graph = outcome.graph
            if any(graph.missing[name].lost or name in graph.model.outputs for name in reasons):
                rows.incomplete.update(at)
