"""Takes an expression apart into a multiple of each unknown, and the rest."""

from collections.abc import Callable, Container, Sequence
from fractions import Fraction
from typing import TypeAlias

from .tree import Binary, Call, Expr, If, Name, Number, Unary, walk

#: The factor of each unknown, and under `REST` the part that has none. What is absent is 0.
Terms: TypeAlias = dict[str, Expr]

REST = ""
ZERO, ONE = Number(Fraction(0)), Number(Fraction(1))


class _NotLinear(Exception):
    """An unknown stands in a divisor, a power, a function or a test, or is times another."""


def linear_terms(expr: Expr, unknowns: Container[str]) -> Terms | None:
    """None if the expression is not linear in the unknowns."""
    try:
        return _terms(expr, unknowns)
    except _NotLinear:
        return None


def total(parts: Sequence[Expr]) -> Expr:
    if len(parts) > 2:
        return Call("sum", tuple(parts))
    if len(parts) == 2:
        return Binary("+", *parts)
    return parts[0] if parts else ZERO


def times(left: Expr, right: Expr) -> Expr:
    if left == ONE:
        return right
    return left if right == ONE else Binary("*", left, right)


def _terms(expr: Expr, unknowns: Container[str]) -> Terms:  # noqa: C901
    def is_known(part: Expr) -> bool:
        return not any(isinstance(node, Name) and node.name in unknowns for node in walk(part))

    def each(part: Expr, change: Callable[[Expr], Expr]) -> Terms:
        return {name: change(factor) for name, factor in _terms(part, unknowns).items()}

    if isinstance(expr, Binary) and expr.op in ("+", "-"):
        right = expr.right if expr.op == "+" else Unary("-", expr.right)
        return _added([_terms(expr.left, unknowns), _terms(right, unknowns)])
    if is_known(expr):
        return {} if expr == ZERO else {REST: expr}
    match expr:
        case Name(name):
            return {name: ONE}
        case Unary("-", operand):
            return each(operand, lambda factor: Unary("-", factor))
        case Call("sum", args):
            return _added([_terms(arg, unknowns) for arg in args])
        case Binary("*", known, other) if is_known(known):
            return each(other, lambda factor: times(known, factor))
        case Binary("*", other, known) if is_known(known):
            return each(other, lambda factor: times(factor, known))
        case Binary("/", other, known) if is_known(known):
            return each(other, lambda factor: Binary("/", factor, known))
        case If(test) if is_known(test):
            then, otherwise = _terms(expr.then, unknowns), _terms(expr.otherwise, unknowns)
            return {
                n: If(test, then.get(n, ZERO), otherwise.get(n, ZERO)) for n in then | otherwise
            }
    raise _NotLinear


def _added(parts: Sequence[Terms]) -> Terms:
    found: dict[str, list[Expr]] = {}
    for terms in parts:
        for name, factor in terms.items():
            found.setdefault(name, []).append(factor)
    return {name: total(factors) for name, factors in found.items()}
