"""Parses an equation without ever evaluating it.

The text is cut into tokens first, and `ast` sees only operators and placeholders. So `lambda`
is an ordinary name, `^` is a power, and nothing outside the whitelist reaches Python's parser.
"""

import ast
import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from itertools import pairwise

from ..errors import Error, Mark, did_you_mean, listing
from .functions import FUNCTIONS
from .numeric import constant_value
from .tree import Binary, Call, Equation, Expr, If, Name, Number, Unary

MAX_LENGTH = 4000
MAX_DEPTH = 150
KEYWORDS = frozenset({"and", "or", "not", "if", "else"})
NAME = r"[A-Za-z_][A-Za-z0-9_]*"

_TOKEN = re.compile(
    rf"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+–]?[0-9]+)?)|(?P<name>{NAME})"
    r"|(?P<sign>\*\*|[<>=!]=|[-–+*/^(),<>=])|(?P<odd>\S)"
)
_OPERATORS: dict[type, str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
    ast.And: "and", ast.Or: "or",
}  # fmt: skip
_PASTED = {
    **dict.fromkeys("×·⋅∙∗•", "Write * to multiply."),
    **dict.fromkeys("[]{}", "Use round brackets."),
    **dict.fromkeys("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "Write a power as x^2."),
    "÷": "Write / to divide.",
    "≤": "Write <=.",
    "≥": "Write >=.",
    "√": "Write sqrt(x).",
    "%": "Write 5 % as 0.05.",
}


class ExpressionError(Error):
    """A fault at marked stretches of an expression's text."""

    def __init__(self, message: str, marks: tuple[Mark, ...] = (), mend: str = "") -> None:
        super().__init__(message)
        self.marks, self.mend = marks, mend


@dataclass(frozen=True, slots=True)
class _Token:
    kind: str
    text: str
    start: int
    end: int

    def error(self, message: str, mend: str = "") -> ExpressionError:
        return ExpressionError(message, (Mark(self.start, self.end),), mend)


def parse_expression(text: str) -> Expr:
    return _parse(_tokens(text))


def parse_equation(text: str) -> Equation:
    tokens = _tokens(text)
    split = next((i for i, token in enumerate(tokens) if token.text == "="), None)
    if split is None or split in (0, len(tokens) - 1):
        raise ExpressionError("an equation needs two sides", (), "Write it as name = expression.")
    return Equation(text, _parse(tokens[:split]), _parse(tokens[split + 1 :]))


def _tokens(text: str) -> list[_Token]:
    if len(text) > MAX_LENGTH:
        message = f"this is longer than the limit of {MAX_LENGTH} characters"
        raise ExpressionError(message, (), "Split it with an intermediate variable.")
    tokens = []
    for match in _TOKEN.finditer(text):
        kind = "sign" if match[0] in KEYWORDS else match.lastgroup or ""
        token = _Token(kind, match[0].replace("–", "-"), *match.span())
        if kind == "odd":
            mend = "Spell names with plain letters, digits and _." if match[0].isalpha() else ""
            raise token.error(f"{match[0]} has no meaning here", _PASTED.get(match[0], mend))
        tokens.append(token)
    return tokens


def _check_grammar(tokens: list[_Token]) -> None:
    """Names the usual slips better than Python's parser would."""
    opened: list[tuple[_Token, bool]] = []
    for before, token in pairwise([_Token("sign", "(", 0, 0), *tokens]):
        ends_value = before.kind != "sign" or before.text == ")"
        calls = token.text == "(" and before.kind == "name"
        if ends_value and not calls and (token.kind != "sign" or token.text == "("):
            marks = (Mark(before.start, token.end),)
            raise ExpressionError("an operator is missing", marks, "Write * to multiply.")
        if token.text == "(":
            opened.append((token, calls))
            if len(opened) > MAX_DEPTH:
                raise _too_deep()
        elif token.text == ")":
            if not opened:
                raise token.error("this bracket closes nothing", "Delete it, or add its (.")
            opened.pop()
        elif token.text == "=":
            raise token.error("this = is one too many", "Write == to compare.")
        elif token.text == "," and not (opened and opened[-1][1]):
            raise token.error("a comma is out of place", "Write decimals with a point.")
    if opened:
        raise opened[-1][0].error("this bracket is not closed", "Add its ).")


def _parse(tokens: list[_Token]) -> Expr:
    if not tokens:
        raise ExpressionError("the expression is empty")
    _check_grammar(tokens)
    source = ""
    at: dict[int, _Token] = {}
    for token in tokens:
        word = "x" if token.kind != "sign" else "**" if token.text == "^" else token.text
        at[len(source)] = at[len(source) + len(word)] = token
        source += word + " "
    try:
        return _convert(ast.parse(source, mode="eval").body, at, 0)
    except SyntaxError as error:
        token = at.get((error.offset or 0) - 1, tokens[-1])
        raise token.error("a value or an operator is missing near here") from None
    except (RecursionError, MemoryError):
        raise _too_deep() from None


def _too_deep() -> ExpressionError:
    message = f"this is nested deeper than the limit of {MAX_DEPTH} operations"
    return ExpressionError(message, (), "Split it with an intermediate variable.")


def _convert(node: ast.expr, at: dict[int, _Token], depth: int) -> Expr:
    if depth > MAX_DEPTH:
        raise _too_deep()
    first = at[node.col_offset]
    span = first.start, at[node.end_col_offset or 0].end

    def inner(child: ast.expr, siblings: int = 1) -> Expr:
        return _convert(child, at, depth + siblings)

    match node:
        case ast.Name() if first.kind == "name":
            return Name(first.text, span=span)
        case ast.Name():
            return _number(first)
        case ast.UnaryOp(op=ast.UAdd()):
            return inner(node.operand)
        case ast.UnaryOp():
            return Unary(first.text, inner(node.operand), span=span)
        case ast.BinOp():
            op = _OPERATORS[type(node.op)]
            return _finite(Binary(op, inner(node.left), inner(node.right), span=span))
        case ast.BoolOp():
            parts = [inner(value, len(node.values)) for value in node.values]
            return reduce(lambda a, b: Binary(_OPERATORS[type(node.op)], a, b, span=span), parts)
        case ast.Compare():
            sides = [inner(side, len(node.ops)) for side in (node.left, *node.comparators)]
            if len(sides) > 3:
                raise first.error("this compares more than three values", "Join them with and.")
            tests: list[Expr] = [
                Binary(_OPERATORS[type(op)], a, b, span=(a.span[0], b.span[1]))
                for op, (a, b) in zip(node.ops, pairwise(sides), strict=True)
            ]
            return reduce(lambda a, b: Binary("and", a, b, span=span), tests)
        case ast.IfExp():
            return If(inner(node.test), inner(node.body), inner(node.orelse), span=span)
        case ast.Call(func=ast.Name(), keywords=[]):
            function = at[node.func.col_offset]
            _check_call(function, len(node.args))
            return _finite(Call(function.text, tuple(map(inner, node.args)), span=span))
    raise ExpressionError("this is not arithmetic", (Mark(*span),))


def _number(token: _Token) -> Number:
    exponent = token.text.lower().partition("e")[2]
    if len(token.text) > 50 or abs(int(exponent or 0)) > 300 or math.isinf(float(token.text)):
        raise token.error("this number is too large, too small or too long to calculate with")
    return Number(Fraction(token.text), token.text, span=(token.start, token.end))


def _finite(expr: Expr) -> Expr:
    """Refuses `9**9**9` and `1/0` here, before exact arithmetic could choke on them."""
    try:
        constant_value(expr)
    except (ArithmeticError, ValueError):
        raise ExpressionError("this has no finite value", (Mark(*expr.span),)) from None
    return expr


def _check_call(token: _Token, count: int) -> None:
    name = token.text
    if name == "log":
        raise token.error("log is ambiguous", "Write ln for base e, or log10 for base 10.")
    if name not in FUNCTIONS:
        known = f"The functions are {listing(FUNCTIONS)}. To multiply, write {name} * (...)."
        raise token.error(f"{name} is not a function", did_you_mean(name, FUNCTIONS) or known)
    if FUNCTIONS[name].many and count < 2:
        raise token.error(f"{name} takes two values or more")
    if not FUNCTIONS[name].many and count != 1:
        raise token.error(f"{name} takes one value", "Write decimals with a point.")
