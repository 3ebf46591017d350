"""Turns trees into Python functions of a list of floats.

The source is put together from slot numbers, floats and fixed operators. No text from a file
enters it.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NoReturn, TypeAlias

from .functions import FUNCTIONS
from .noise import NOISE as NOISE
from .tree import (
    COMPARISONS,
    Binary,
    Call,
    Expr,
    If,
    Name,
    Number,
    Unary,
    children,
    map_children,
    walk,
)

#: The values that compiled code reads. What kind each is, only the tree knows.
Slots: TypeAlias = Sequence[Any]
Compiled: TypeAlias = Callable[[Slots], Any]

_MOST_COMPILED = 20_000
#: By source.
_compiled: dict[str, Compiled] = {}


def close(a: Any, b: Any) -> Any:
    """Whether two floats or arrays are equal but for noise."""
    return abs(a - b) <= NOISE * abs(a)


def without_minus(expr: Expr) -> Expr:
    """With each difference as a sum, whose size says how much noise the difference may hold."""
    if isinstance(expr, Binary) and expr.op == "-":
        expr = Binary("+", expr.left, expr.right)
    return map_children(expr, without_minus)


def compare(op: str, a: Any, b: Any) -> Any:
    """A comparison of floats or arrays that noise does not tip."""
    same = close(a, b)
    if op in ("==", "!="):
        return same if op == "==" else same ^ True
    holds = a < b if op in ("<", "<=") else a > b
    return holds | same if op in ("<=", ">=") else holds & (same ^ True)


def compile_all(
    exprs: Sequence[Expr], slots: Mapping[str, int], bounds: Sequence[tuple[float, float]] = ()
) -> list[Compiled]:
    """One function for each tree, which reads each name from its slot of a list.

    With `bounds`, one pair for each tree, a result outside them raises ValueError.
    """
    sources = [_source(expr, slots) for expr in exprs]
    for position, (low, high) in enumerate(bounds):
        sources[position] = f"x if {low!r} <= (x := {sources[position]}) <= {high!r} else outside()"
    # The plans of one model differ in few places, so most of their code has been compiled before.
    known: dict[str, Any] = {source: _compiled.get(source) for source in sources}
    if new := [source for source, function in known.items() if function is None]:
        scope: dict[str, object] = {name: each.scalar for name, each in FUNCTIONS.items()}
        scope |= {"__builtins__": {}, "power": math.pow, "compare": compare, "outside": _outside}
        functions = ",\n".join(f"lambda v: {source}" for source in new)
        known.update(zip(new, eval(f"[{functions}]", scope), strict=True))
        if len(_compiled) > _MOST_COMPILED:
            _compiled.clear()
        _compiled.update(known)
    return [known[source] for source in sources]


def _outside() -> NoReturn:
    raise ValueError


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


def _comparison(node: Binary, left: str, right: str) -> str:
    careful = f"compare({node.op!r}, {left}, {right})"
    # A check nearly always holds outright, and for a name or a number that costs no call.
    if node.op in ("<=", ">=") and not children(node.left) and not children(node.right):
        return f"({left} {node.op} {right} or {careful})"
    return careful


def _source(expr: Expr, slots: Mapping[str, int]) -> str:  # noqa: C901 (one case for each node)
    def code(node: Expr) -> str:
        match node:
            case Name():
                return f"v[{slots[node.name]}]"
            case Number():
                return repr(float(node.value))
            case Unary("not"):
                return f"({code(node.operand)} ^ True)"
            case Unary():
                return f"(-{code(node.operand)})"
            case Binary("^"):
                return f"power({code(node.left)}, {code(node.right)})"
            case Binary(op) if op in COMPARISONS:
                return _comparison(node, code(node.left), code(node.right))
            case Binary(op):
                return f"({code(node.left)} {op} {code(node.right)})"
            case Call():
                return f"{node.function}({', '.join(map(code, node.args))})"
            case If():
                return f"({code(node.then)} if {code(node.test)} else {code(node.otherwise)})"

    return code(expr)
