"""Expressions and names as a spreadsheet spells them."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from ...expression.functions import FUNCTIONS
from ...expression.numeric import NOISE, constant_value
from ...expression.tree import (
    COMPARISONS,
    Binary,
    Call,
    Expr,
    If,
    Name,
    Number,
    Unary,
    precedence,
    walk,
)
from ...quantities.display import in_full

#: Gives the name or address of the cell that holds a value.
Refer = Callable[[str], str]

TOLERANCE = f"{NOISE:.0E}"
_READS_AS_ADDRESS = re.compile(r"(?i)[a-z]{1,3}\d+$|[rc]\d|r?c?$|true$|false$")


@dataclass
class Names:
    """Defined names, which ignore case, hold no brackets and must not look like a cell."""

    _names: dict[str, str] = field(default_factory=dict)
    _taken: set[str] = field(default_factory=set)

    def __call__(self, key: str) -> str:
        if key not in self._names:
            self._names[key] = self.fresh(key)
        return self._names[key]

    def fresh(self, text: str) -> str:
        """A name that no other cell has, even if a variable goes by this text."""
        name = re.sub(r"[^A-Za-z0-9_]+", "_", text.removesuffix("]"))[:200]
        name = "_" + name if _READS_AS_ADDRESS.match(name) else name
        while name.casefold() in self._taken:
            name += "_"
        self._taken.add(name.casefold())
        return name


def literal(value: float | str) -> str:
    if isinstance(value, str):
        return '"' + value[:250].replace('"', '""') + '"'
    return repr(float(value)).removesuffix(".0").upper()


def formula(expr: Expr, refer: Refer) -> str:
    def inside(child: Expr, least: int) -> str:
        # A spreadsheet takes -x^2 for (-x)^2, and a^b^c for (a^b)^c.
        text, level = formula(child, refer), precedence(child)
        return f"({text})" if 4 < level < least or level == 7 or text[0] == "-" else text

    def called(function: str, *args: Expr) -> str:
        return f"{function.upper()}({','.join(formula(arg, refer) for arg in args)})"

    match expr:
        case Name():
            return refer(expr.name)
        case Number():
            return literal(float(expr.value))
        case Unary("not"):
            return called("not", expr.operand)
        case Unary():
            return "-" + inside(expr.operand, 9)
        case Binary("and"):  # AND and OR would calculate a side that the other one rules out.
            return f"IF({formula(expr.left, refer)},{formula(expr.right, refer)},FALSE)"
        case Binary("or"):
            return f"IF({formula(expr.left, refer)},TRUE,{formula(expr.right, refer)})"
        case Binary(op) if op in COMPARISONS:
            return _comparison(op, inside(expr.left, 6), inside(expr.right, 6))
        case Binary(op):
            level = precedence(expr)
            a, b = inside(expr.left, level + (op == "^")), inside(expr.right, level + 1)
            if op == "^" and _may_be_odd_root(expr):  # LibreOffice has (-8)^(1/3) = -2.
                return f"IF(AND({a}<0,{b}<>INT({b})),SQRT({a}),{a}^{b})"
            return a + op + b
        case Call():
            args = (formula(arg, refer) for arg in expr.args)
            return FUNCTIONS[expr.function].spreadsheet(*args)
        case If():
            return called("if", expr.test, expr.then, expr.otherwise)


def _may_be_odd_root(power: Binary) -> bool:
    if isinstance(power.left, Number) and power.left.value >= 0:
        return False
    exponent = constant_value(power.right)
    return exponent is None or (0 < abs(exponent) < 1 and round(1 / exponent, 9) % 2 == 1)


def _comparison(op: str, a: str, b: str) -> str:
    """As the engine compares: to twelve significant figures."""
    same = f"ABS({a}-{b})<={TOLERANCE}*ABS({a})"
    if op in ("==", "!="):
        return f"({same})" if op == "==" else f"NOT({same})"
    return f"OR({a}{op}{b},{same})" if "=" in op else f"AND({a}{op}{b},NOT({same}))"


def conversions(settled: Expr) -> list[str]:
    """The factors and shifts that units put into a formula: numbers with no text of their own."""
    return [
        {"*": "×", "/": "÷"}.get(node.op, node.op) + f" {in_full(float(node.right.value))}"
        for node in walk(settled)
        if isinstance(node, Binary) and isinstance(node.right, Number) and not node.right.text
    ]
