"""Writes a tree back as plain text, in the author's order."""

from collections.abc import Callable

from .tree import COMPARISONS, Binary, Call, Expr, If, Name, Number, Unary, precedence

#: The precedence of a value with a minus before it.
_NEGATIVE = 7


def as_text(expr: Expr, name: Callable[[str], str] = str) -> str:
    """`name` can put a value in each name's place; it brackets that value itself."""

    def inside(child: Expr, least: int) -> str:
        text = as_text(child, name)
        return text if precedence(child) >= least else f"({text})"

    level = precedence(expr)
    match expr:
        case Number():
            return expr.text or f"{float(expr.value):.12g}"
        case Name():
            return name(expr.name)
        case Unary():
            return ("not " if expr.op == "not" else "-") + inside(expr.operand, level + 1)
        case Binary("^"):
            return f"{inside(expr.left, level + 1)}^{inside(expr.right, level + 1)}"
        case Binary():
            left = inside(expr.left, level + 1 if expr.op in COMPARISONS else level)
            signed = precedence(expr.right) == _NEGATIVE and expr.op in "+-*/"  # As in a - (-b).
            right = inside(expr.right, _NEGATIVE + 1 if signed else level + 1)
            return f"{left} {expr.op} {right}"
        case Call(constant, ()):
            return constant
        case Call():
            return f"{expr.function}({', '.join(inside(arg, 0) for arg in expr.args)})"
        case If():
            then, test = inside(expr.then, 1), inside(expr.test, 1)
            return f"{then} if {test} else {inside(expr.otherwise, 0)}"
