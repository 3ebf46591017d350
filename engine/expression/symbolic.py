"""Hands a tree to sympy, node by node and never as text, and reads its results back."""

import operator
from collections.abc import Callable
from fractions import Fraction
from functools import partial, reduce

import sympy

from .functions import FUNCTIONS
from .tree import Binary, Call, Expr, If, Name, Number, Unary

_OPERATORS: dict[str, Callable[[sympy.Basic, sympy.Basic], sympy.Basic]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv,
    "<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge, "==": sympy.Eq, "!=": sympy.Ne,
    "and": sympy.And, "or": sympy.Or,
}  # fmt: skip
_MOST_BITS = 2000


class _Inexpressible(Exception):
    """sympy gave something that no equation can say."""


def as_sympy(expr: Expr, symbol: Callable[[str], sympy.Basic] = sympy.Symbol) -> sympy.Basic:
    """`symbol` gives what stands for each name."""

    def convert(node: Expr) -> sympy.Basic:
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
            case Call():
                return FUNCTIONS[node.function].sympy.write(sympy, *map(convert, node.args))
            case If():
                branch = convert(node.then), convert(node.test)
                return sympy.Piecewise(branch, (convert(node.otherwise), True))

    return convert(expr)


def as_tree(expr: sympy.Basic) -> Expr | None:
    """A sympy result as a tree, if an equation can express it."""
    try:
        return _tree(expr)
    except _Inexpressible:
        return None


def _tree(expr: sympy.Basic) -> Expr:
    """Written as a person would: `1 - F` for sympy's `-(F - 1)`, and one fraction line."""
    if expr.is_Symbol:
        return Name(expr.name)
    if expr.is_Add:
        return _terms(expr)
    if expr.is_Mul or expr.is_Rational or expr.is_Float or (expr.is_Pow and expr.exp.is_negative):
        return _fraction(expr)
    for name, function in FUNCTIONS.items():
        if (args := function.sympy.read(expr)) is not None:
            return Call(name, tuple(map(_tree, args)))
    if expr.is_Pow:
        return Binary("^", _tree(expr.base), _tree(expr.exp))
    raise _Inexpressible


def _terms(expr: sympy.Add) -> Expr:
    """A sum, with what is added before what is taken away."""
    first, *others = sorted(expr.as_ordered_terms(), key=lambda t: t.could_extract_minus_sign())
    tree = _tree(first)
    for term in others:
        if term.could_extract_minus_sign():
            tree = Binary("-", tree, _tree(-term))
        else:
            tree = Binary("+", tree, _tree(term))
    return tree


def _fraction(expr: sympy.Expr) -> Expr:
    """A product, as its factors above one line and its divisors below."""
    coefficient, rest = expr.as_coeff_Mul()
    number = Fraction(str(coefficient))
    above: list[Expr] = []
    below: list[Expr] = []
    for factor in rest.as_ordered_factors() if rest != 1 else ():
        base, power = factor.as_base_exp()
        if base.is_Add and power.is_integer and base.as_coeff_Add()[0] < 0:
            base, number = -base, number * (-1) ** int(power % 2)
        if power.is_negative:
            below.append(_tree(base**-power))
        else:
            above.append(_tree(base**power))
    if abs(number) != 1 or not above:
        above.insert(0, Number(abs(number)))
    tree = reduce(partial(Binary, "*"), above)
    if below:
        tree = Binary("/", tree, reduce(partial(Binary, "*"), below))
    return Unary("-", tree) if number < 0 else tree


def _power(base: sympy.Expr, exponent: sympy.Expr) -> sympy.Expr:
    # sympy would work out (2*x)**(10**9) to the last digit, and nothing can interrupt that.
    if exponent.is_Rational:
        bits = max((max(abs(n.p), n.q).bit_length() for n in base.atoms(sympy.Rational)), default=1)
        if bits * max(abs(exponent.p), exponent.q) > _MOST_BITS:
            return base.evalf(30) ** sympy.Float(exponent, 30)
    return base**exponent
