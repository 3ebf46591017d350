"""Hands a tree to sympy, node by node and never as text."""

import operator
from collections.abc import Callable
from typing import Any

import sympy

from .functions import FUNCTIONS
from .tree import Binary, Call, Expr, If, Name, Number, Unary

_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv,
    "<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge, "==": sympy.Eq, "!=": sympy.Ne,
    "and": sympy.And, "or": sympy.Or,
}  # fmt: skip
_LARGEST_EXACT_POWER = 400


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


def _power(base: Any, exponent: Any) -> Any:
    # sympy would work out (2*x)**(10**9) to the last digit.
    if exponent.is_Rational and max(abs(exponent.p), exponent.q) > _LARGEST_EXACT_POWER:
        exponent = sympy.Float(exponent, 30)
    return base**exponent
