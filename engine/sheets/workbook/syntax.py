"""Expressions and names as a spreadsheet spells them, and the limits of its formulas."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from ...errors import Error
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

TOLERANCE = f"{NOISE:.0E}"
#: About the largest and the smallest number that a spreadsheet holds.
LARGEST, _SMALLEST = 1e307, 1e-307

# Excel's limits.
_MOST_CHARACTERS, _MOST_LEVELS, _MOST_ARGUMENTS, _LONGEST_LITERAL = 8192, 64, 255, 250

_READS_AS_ADDRESS = re.compile(r"(?i)[a-z]{1,3}\d+$|[rc]\d|r?c?$|true$|false$")
_TEXT_OR_NAME = re.compile(r'"[^"]*"|(?<![\w$#])([A-Za-z_]\w*)(?![\w(!$])')
_TEXT_OR_PUNCTUATION = re.compile(r'"[^"]*"|(\w?\(|[),])')
_NOT_FOR_XML = re.compile("[\\x00-\\x08\\x0b-\\x1f\\ud800-\\udfff\\ufffe\\uffff]")


class PastLimit(Error):
    """The workbook would need more than a spreadsheet can hold."""


@dataclass
class CellNames:
    """Defined names, which ignore case, hold no brackets and must not look like a cell."""

    _names: dict[str, str] = field(default_factory=dict)
    _taken: set[str] = field(default_factory=set)

    def __call__(self, node: str) -> str:
        """The name of the cell for a node of the graph."""
        if node not in self._names:
            self._names[node] = self.fresh(node)
        return self._names[node]

    def redirect(self, node: str, name: str) -> None:
        """From here on, formulas take the node's value from the cell of this name."""
        self._names[node] = name

    def fresh(self, text: str) -> str:
        """A name that no other cell has, even if a variable goes by this text."""
        name = re.sub(r"[^A-Za-z0-9_]+", "_", text.removesuffix("]"))[:200]
        name = "_" + name if _READS_AS_ADDRESS.match(name) else name
        while name.casefold() in self._taken:
            name += "_"
        self._taken.add(name.casefold())
        return name


def names_in(text: str) -> set[str]:
    """The defined names that a formula uses."""
    return set(_TEXT_OR_NAME.findall(text)) - {""}


def renamed(text: str, addresses: Mapping[str, str]) -> str:
    return _TEXT_OR_NAME.sub(lambda match: addresses.get(match[1], match[0]), text)


def legible(text: str) -> str:
    """A command line in another encoding leaves half surrogate pairs, which no file can hold."""
    return _NOT_FOR_XML.sub("?", text)


def held(value: float) -> float:
    """The nearest number that a spreadsheet holds, and that is 0 only if this one is."""
    return math.copysign(min(max(abs(value), _SMALLEST), LARGEST), value) if value else 0.0


def literal(value: float | str) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, str):
        text = legible(value)
        pieces = [text[i : i + _LONGEST_LITERAL] for i in range(0, len(text), _LONGEST_LITERAL)]
        return "&".join('"' + piece.replace('"', '""') + '"' for piece in pieces or [""])
    return repr(held(value)).removesuffix(".0").upper()


def unless(test: str, message: str, otherwise: str = '""') -> str:
    """A formula that gives the message if the test does not hold."""
    return f"IF({test},{otherwise},{literal(message)})"


def first_text(span: str) -> str:
    """An array formula for the first cell of a range that is not empty."""
    if ":" not in span:  # MATCH finds nothing in what is calculated from a single cell.
        return f'{span}&""'
    return f'{{IFERROR(INDEX({span},MATCH(TRUE,{span}<>"",0)),"")}}'


def require_within_limits(text: str, label: object) -> None:
    if cause := _limit_passed(text):
        raise PastLimit(
            f"A workbook cannot hold the formula of {label}: it has {cause}",
            advice="Split the equation into steps, or write the sheet in another format.",
        )


def _limit_passed(text: str) -> str:
    if len(text) >= _MOST_CHARACTERS:
        return f"more than Excel's {_MOST_CHARACTERS:,} characters"
    if text.count("(") <= _MOST_LEVELS and text.count(",") < _MOST_ARGUMENTS:
        return ""
    arguments: list[int] = []  # For each open bracket; 0 if it is not that of a function.
    for mark in _TEXT_OR_PUNCTUATION.findall(text):
        if mark == ")":
            arguments.pop()
        elif mark == ",":
            arguments[-1] += 1
            if arguments[-1] > _MOST_ARGUMENTS:
                return f"more than Excel's {_MOST_ARGUMENTS} arguments in one function"
        elif mark:
            arguments.append(0 if mark == "(" else 1)
            if len(arguments) - arguments.count(0) > _MOST_LEVELS:
                return f"more than Excel's {_MOST_LEVELS} levels of nested functions"
    return ""


def formula(expr: Expr, refer: Callable[[Name | Call], str]) -> str:
    """`refer` gives the cell for each name, and may give a formula of its own for a call."""
    match expr:
        case Number():
            return literal(float(expr.value))
        case Name():
            return refer(expr)
        case Call():
            args = (formula(arg, refer) for arg in expr.args)
            return refer(expr) or FUNCTIONS[expr.function].spreadsheet(*args)
        case Unary("not"):
            return f"NOT({formula(expr.operand, refer)})"
        case Unary():
            return "-" + _bracketed(expr.operand, formula(expr.operand, refer), 9)
        case Binary():
            return _binary(expr, formula(expr.left, refer), formula(expr.right, refer))
        case If():
            parts = (formula(part, refer) for part in (expr.test, expr.then, expr.otherwise))
            return f"IF({','.join(parts)})"


def _binary(expr: Binary, left: str, right: str) -> str:
    op, level = expr.op, precedence(expr)
    if op == "and":  # AND and OR would calculate a side that the other one rules out.
        return f"IF({left},{right},FALSE)"
    if op == "or":
        return f"IF({left},TRUE,{right})"
    if op in COMPARISONS:
        return _comparison(op, _bracketed(expr.left, left, 6), _bracketed(expr.right, right, 6))
    a = _bracketed(expr.left, left, level + 1 if op == "^" else level)
    b = _bracketed(expr.right, right, level + 1)
    if op == "^" and _may_be_odd_root(expr):  # LibreOffice has (-8)^(1/3) = -2.
        return f"IF(AND({a}<0,{b}<>INT({b})),SQRT({a}),{a}^{b})"
    return a + op + b


def _bracketed(child: Expr, text: str, least: int) -> str:
    """A spreadsheet takes -x^2 for (-x)^2, and a^b^c for (a^b)^c."""
    level = precedence(child)
    return f"({text})" if 4 < level < least or level == 7 or text[0] == "-" else text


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
