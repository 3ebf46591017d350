"""Turns trees into Python functions of a list of floats, or of numpy arrays.

The source is put together from slot numbers, floats and fixed operators. No text from a file
enters it.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any, TypeAlias

from .functions import FUNCTIONS
from .noise import NOISE as NOISE
from .tree import COMPARISONS, Binary, Call, Expr, If, Name, Number, Unary, map_children, walk

Compiled: TypeAlias = Callable[[Sequence[Any]], Any]


def close(a: Any, b: Any) -> Any:
    """Whether two floats or arrays are equal but for noise."""
    return abs(a - b) <= NOISE * abs(a)


def without_minus(expr: Expr) -> Expr:
    """With each difference as a sum, whose size says how much noise the difference may hold."""
    if isinstance(expr, Binary) and expr.op == "-":
        expr = Binary("+", expr.left, expr.right)
    return map_children(expr, without_minus)


def _compare(a: Any, b: Any, less: bool, equal: bool, more: bool) -> Any:
    same = close(a, b)
    return (same & equal) | ((same ^ True) & (((a < b) & less) | ((a > b) & more)))


def _scope(arrays: bool) -> dict[str, object]:
    """All that compiled code can call."""
    if arrays:
        return {name: f.array for name, f in FUNCTIONS.items()} | _array_operators()
    functions: dict[str, object] = {name: f.scalar for name, f in FUNCTIONS.items()}
    return functions | {"power": math.pow, "compare": _compare}


@cache
def _array_operators() -> dict[str, Any]:
    import numpy as np

    def compare(a: Any, b: Any, less: bool, equal: bool, more: bool) -> Any:
        # A check nearly always holds outright, and one pass shows that.
        if equal and less != more and (holds := np.less_equal(*(a, b) if less else (b, a))).all():
            return holds
        return _compare(a, b, less, equal, more)

    return {"power": np.power, "where": np.where, "compare": compare, "number": np.float64}


def compile_all(
    exprs: Sequence[Expr], slots: Mapping[str, int], arrays: bool = False
) -> list[Compiled]:
    """One function for each tree, which reads each name from its slot of a list."""
    source = ",\n".join(f"lambda v: {_source(expr, slots, arrays)}" for expr in exprs)
    compiled: list[Compiled] = eval(f"[{source}]", {"__builtins__": {}, **_scope(arrays)})
    return compiled


def evaluate(expr: Expr, values: Mapping[str, float]) -> Any:
    slots = {name: slot for slot, name in enumerate(values)}
    return compile_all([expr], slots)[0](list(values.values()))


def constant_value(expr: Expr) -> float | None:
    """The value of a tree that has no names."""
    if isinstance(expr, Number):
        return float(expr.value)
    if any(isinstance(node, Name) for node in walk(expr)):
        return None
    value = float(evaluate(expr, {}))
    if not math.isfinite(value):
        raise OverflowError
    return value


def _source(expr: Expr, slots: Mapping[str, int], arrays: bool) -> str:
    def code(node: Expr) -> str:
        match node:
            case Name():
                return f"v[{slots[node.name]}]"
            case Number() if arrays:  # numpy raises on overflow, where a Python float does not.
                return f"number({float(node.value)!r})"
            case Number():
                return repr(float(node.value))
            case Unary("not"):
                return f"({code(node.operand)} ^ True)"
            case Unary():
                return f"(-{code(node.operand)})"
            case Binary("^"):
                return f"power({code(node.left)}, {code(node.right)})"
            case Binary(op) if op in COMPARISONS:
                signs = "<>" if op == "!=" else op
                wanted = ", ".join(str(sign in signs) for sign in "<=>")
                return f"compare({code(node.left)}, {code(node.right)}, {wanted})"
            case Binary(op):
                op = {"and": "&", "or": "|"}.get(op, op) if arrays else op
                return f"({code(node.left)} {op} {code(node.right)})"
            case Call():
                return f"{node.function}({', '.join(map(code, node.args))})"
            case If() if arrays:
                return f"where({code(node.test)}, {code(node.then)}, {code(node.otherwise)})"
            case If():
                return f"({code(node.then)} if {code(node.test)} else {code(node.otherwise)})"

    return code(expr)
