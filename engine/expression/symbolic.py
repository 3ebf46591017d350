"""Hands a tree to sympy, node by node and never as text."""

import operator
import re
from collections.abc import Callable
from typing import Any

import sympy

from ..errors import Error
from .functions import FUNCTIONS
from .parse import parse_expression
from .tree import Binary, Call, Expr, If, Name, Number, Unary, names

_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv,
    "<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge, "==": sympy.Eq, "!=": sympy.Ne,
    "and": sympy.And, "or": sympy.Or,
}  # fmt: skip
_NAMES = {"log": "ln", "Abs": "abs", "Min": "min", "Max": "max"}
_MOST_BITS = 2000


def as_sympy(expr: Expr, symbol: Callable[[str], Any] = sympy.Symbol) -> Any:
    def convert(node: Expr) -> Any:
        match node:
            case Number():
                return sympy.Rational(node.value.numerator, node.value.denominator)
            case Name():
                return symbol(node.name)
            case Unary("not"):
                return sympy.Not(convert(node.operand))
            case Unary():
                return -convert(node.operand)
            case Binary("^"):
                return _power(convert(node.left), convert(node.right))
            case Binary():
                return _OPERATORS[node.op](convert(node.left), convert(node.right))
            case Call("log10"):
                return sympy.log(convert(node.args[0]), 10)
            case Call():
                return getattr(sympy, FUNCTIONS[node.function].sympy)(*map(convert, node.args))
            case If():
                branch = convert(node.then), convert(node.test)
                return sympy.Piecewise(branch, (convert(node.otherwise), True))

    return convert(expr)


def as_tree(expr: Any) -> Expr | None:
    """A sympy result as a tree, if an equation can express it."""
    text = re.sub(r"\b(log|Abs|Min|Max)\(", lambda m: _NAMES[m[1]] + "(", sympy.sstr(expr))
    try:
        tree = parse_expression(text)
    except Error:
        return None
    return tree if set(names(tree)) == {symbol.name for symbol in expr.free_symbols} else None


def _power(base: Any, exponent: Any) -> Any:
    # sympy would work out (2*x)**(10**9) to the last digit, and nothing can interrupt that.
    if exponent.is_Rational:
        bits = max((max(abs(n.p), n.q).bit_length() for n in base.atoms(sympy.Rational)), default=1)
        if bits * max(abs(exponent.p), exponent.q) > _MOST_BITS:
            return base.evalf(30) ** sympy.Float(exponent, 30)
    return base**exponent
