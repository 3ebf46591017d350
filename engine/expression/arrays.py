"""Calculates a tree on numpy arrays. The written order is kept, and with it a run's digits."""

import operator
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, TypeAlias, TypeGuard

import numpy as np
from numpy.typing import NDArray

from .functions import FUNCTIONS
from .numeric import NOISE, Compiled, Slots, compare
from .tree import COMPARISONS, Binary, Call, Expr, If, Name, Number, Unary, children

Floats: TypeAlias = NDArray[np.float64]
#: One value for each row, or one for all of them.
Numbers: TypeAlias = float | Floats
Mask: TypeAlias = bool | NDArray[np.bool_]

_ARITHMETIC = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "^": np.power}
_CONNECTIVES = {"and": np.logical_and, "or": np.logical_or}


def compile_array(expr: Expr, slots: Mapping[str, int], target: int | None = None) -> Compiled:
    """The quick way, for when numpy is set to raise. It may calculate both sides of an `if`.

    Arithmetic writes over its own intermediate arrays, or into one that is in the slot `target`.
    """
    if isinstance(expr, Name):
        return operator.itemgetter(slots[expr.name])
    operation = _operation(expr)
    parts = [compile_array(child, slots) for child in children(expr)]
    if isinstance(expr, Number):
        number = operation()
        return lambda _: number
    if isinstance(expr, If):
        then, test, otherwise = parts
        return partial(_either, then, test, otherwise)
    if not _is_arithmetic(expr):
        return lambda values: operation(*[part(values) for part in parts])
    left, right = parts
    is_left_spare, is_right_spare = map(_is_arithmetic, children(expr))

    def in_place(values: Slots) -> object:
        a, b = left(values), right(values)
        if target is not None and type(out := values[target]) is np.ndarray:
            return operation(a, b, out)
        if is_left_spare and type(a) is np.ndarray:
            return operation(a, b, a)
        if is_right_spare and type(b) is np.ndarray:
            return operation(a, b, b)
        return operation(a, b)

    return in_place


def _either(then: Compiled, test: Compiled, otherwise: Compiled, values: Slots) -> object:
    """Where all rows take one side, the other is not calculated."""
    holds = test(values)
    count = np.count_nonzero(holds)
    if count == np.size(holds):
        return then(values)
    return _choose(then(values), holds, otherwise(values)) if count else otherwise(values)


def evaluate_rows(expr: Expr, value_of: Callable[[str], object]) -> tuple[Numbers, Mask]:
    """The careful way: the value, and the rows in which it is undefined.

    A side that an `if`, `and` or `or` passes over does not count.
    """
    with np.errstate(all="ignore"):
        return _evaluate(expr, value_of)


def _evaluate(expr: Expr, value_of: Callable[[str], object]) -> tuple[Any, Any]:
    if isinstance(expr, Name):
        return value_of(expr.name), np.False_
    parts = [_evaluate(child, value_of) for child in children(expr)]
    operands, undefined = [value for value, _ in parts], [rows for _, rows in parts]
    value = _operation(expr)(*operands)
    match expr:
        case If():
            then, test, otherwise = undefined
            return value, test | np.where(operands[1], then, otherwise)
        case Binary("and" | "or" as op):
            goes_on = np.equal(operands[0], op == "and")
            return value, undefined[0] | (goes_on & undefined[1])
    found = ~np.isfinite(value)
    for rows in undefined:
        found = found | rows
    return value, found


def _is_arithmetic(expr: Expr) -> TypeGuard[Binary]:
    return isinstance(expr, Binary) and expr.op in _ARITHMETIC


def _operation(expr: Number | Unary | Binary | Call | If) -> Callable[..., Any]:
    """What makes a node's value from those of its children."""
    match expr:
        case Number():
            return partial(np.float64, float(expr.value))
        case Unary():
            return np.logical_not if expr.op == "not" else np.negative
        case Binary(op) if op in COMPARISONS:
            return partial(_compare, op)
        case Binary(op):
            return _ARITHMETIC.get(op) or _CONNECTIVES[op]
        case Call():
            return FUNCTIONS[expr.function].array
        case If():
            return _choose


def _choose(then: Numbers, test: Mask, otherwise: Numbers) -> Numbers:
    chosen: Floats = np.where(test, then, otherwise)
    return chosen[()]  # A lone value comes back as a number.


def _compare(op: str, a: Numbers, b: Numbers) -> Mask:
    """As `compare`, in fewer passes."""
    if op in ("<", ">"):
        clearly: Mask = (b - a if op == "<" else a - b) > NOISE * np.abs(a)
        return clearly
    if op in ("<=", ">="):  # A check nearly always holds outright, and one pass shows that.
        outright: NDArray[np.bool_] = np.less_equal(a, b) if op == "<=" else np.less_equal(b, a)
        if outright.all():
            return outright
    holds: Mask = compare(op, a, b)
    return holds
