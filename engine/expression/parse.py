"""Parses an equation without ever evaluating it.

The text is cut into tokens first, and `ast` sees only operators and placeholders. So `lambda`
is an ordinary name, `^` is a power, and nothing outside the whitelist reaches Python's parser.
"""

import ast
import math
import re
from collections.abc import Container
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from itertools import pairwise

from ..errors import Error, Mark, Mistake, Place, did_you_mean, listing
from .functions import FUNCTIONS, is_constant
from .numeric import constant_value
from .tree import COMPARISONS, Binary, Call, Equation, Expr, If, Name, Number, Unary, children, walk

MAX_LENGTH = 4000
#: Converting units can double the depth, and Python compiles no more than 200 levels.
MAX_DEPTH = 80
MAX_POWER = 1000
KEYWORDS = frozenset({"and", "or", "not", "if", "else"})
NAME = r"[A-Za-z_][A-Za-z0-9_]*"
#: With the instances that it lies in.
DOTTED_NAME = rf"{NAME}(?:\.{NAME})*"

_TOKEN = re.compile(
    rf"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+–]?[0-9]+)?)|(?P<name>{DOTTED_NAME})"
    r"|(?P<sign>\*\*|[<>=!]=|[-–+*/^(),<>=])|(?P<unknown>\S)"
)
# What is left of a raised exponent when it is copied from a PDF.
_LOST_POWER = re.compile(r"(?<![\w.])10[-–]([0-9]{1,2})(?![\w.]|\s*[*/^])")
_OPERATORS: dict[type, str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
    ast.And: "and", ast.Or: "or",
}  # fmt: skip
_SPLIT = "Split it with an intermediate variable."
_SHAPE = "An operator stands between two values, and a case reads: a if test else b."
_UNIT_ADVICE = "A constant that has a unit is a variable with a default."
_PASTED = {
    **dict.fromkeys("×·⋅∙∗•", "Write * to multiply."),
    **dict.fromkeys("[]{}", "Use round brackets."),
    **dict.fromkeys("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "Write a power as x^2."),
    "÷": "Write / to divide.",
    "≤": "Write <=.",
    "≥": "Write >=.",
    "√": "Write sqrt(x).",
    "%": "Write 5 % as 0.05.",
    "—": "Write - to subtract.",
    "≠": "Write !=.",
    "°": _UNIT_ADVICE,
    **dict.fromkeys("∑Σ", "Write sum(x)."),
}


class ExpressionError(Error):
    """A fault at marked stretches of an expression's text."""

    def __init__(self, message: str, marks: tuple[Mark, ...] = (), advice: str = "") -> None:
        super().__init__(message, advice=advice)
        self.marks = marks

    def mistake(self, place: Place, text: str) -> Mistake:
        """The same fault, for the expression `text` at its place in a file."""
        return Mistake(place, self.what, text, self.marks, self.advice)


@dataclass(frozen=True, slots=True)
class _Lexeme:
    """A number, name or sign, with its stretch of the text."""

    kind: str
    text: str
    start: int
    end: int
    declared: bool = False

    def error(self, message: str, advice: str = "") -> ExpressionError:
        return ExpressionError(message, (Mark(self.start, self.end),), advice)


def parse_expression(text: str, declared: Container[str] = ()) -> Expr:
    """A name that is `declared` is a variable, even if a constant or a function has it too."""
    return _parse(_tokens(text, declared))


def parse_equation(text: str, declared: Container[str] = ()) -> Equation:
    tokens = _tokens(text, declared)
    split = next((i for i, token in enumerate(tokens) if token.text == "="), None)
    if split is None or split in (0, len(tokens) - 1):
        raise ExpressionError("an equation needs two sides", (), "Write it as name = expression.")
    return Equation(text, _parse(tokens[:split]), _parse(tokens[split + 1 :]))


def names_in(text: str, declared: Container[str] = ()) -> list[Name]:
    """Where each variable first stands, whether or not the text parses."""
    found: dict[str, Name] = {}
    for match in _TOKEN.finditer(text):
        name = match["name"]
        if is_constant(name) and name not in declared:
            continue
        if name and name not in KEYWORDS and not text[match.end() :].lstrip().startswith("("):
            found.setdefault(name, Name(name, span=match.span()))
    return list(found.values())


def _tokens(text: str, declared: Container[str]) -> list[_Lexeme]:
    if len(text) > MAX_LENGTH:
        message = f"this is longer than the limit of {MAX_LENGTH} characters"
        raise ExpressionError(message, (), _SPLIT)
    if lost := _LOST_POWER.search(text):
        advice = f"Write 1e-{lost[1]} for the power, or put spaces around the minus."
        raise ExpressionError("this looks like a power of ten", (Mark(*lost.span()),), advice)
    tokens = []
    for match in _TOKEN.finditer(text):
        kind = "sign" if match[0] in KEYWORDS else match.lastgroup or ""
        tokens.append(
            _Lexeme(kind, match[0].replace("–", "-"), *match.span(), match[0] in declared)
        )
    if unknown := [token for token in tokens if token.kind == "unknown"]:
        signs = list(dict.fromkeys(token.text for token in unknown))
        advice = " ".join(dict.fromkeys(map(_sign_advice, signs[:5])))
        verb = "have" if len(signs) > 1 else "has"
        message = f"{listing(signs, most=5)} {verb} no meaning here"
        raise ExpressionError(message, tuple(Mark(t.start, t.end) for t in unknown), advice)
    return tokens


def _sign_advice(sign: str) -> str:
    if sign.isalnum() and sign not in _PASTED:
        return "Spell names with plain letters, digits and _."
    return _PASTED.get(sign, "The operators are + - * / ^ and the comparisons.")


def _check_grammar(tokens: list[_Lexeme]) -> None:
    """Names the usual slips better than Python's parser would."""
    opened: list[tuple[_Lexeme, bool]] = []  # Each open bracket, and whether it is a call's.
    for before, token in pairwise([_Lexeme("sign", "(", 0, 0), *tokens]):
        ends_value = before.kind != "sign" or before.text == ")"
        calls = token.text == "(" and before.kind == "name"
        if ends_value and not calls and (token.kind != "sign" or token.text == "("):
            raise _missing_operator(before, token)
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


def _missing_operator(before: _Lexeme, after: _Lexeme) -> ExpressionError:
    advice = "Write * to multiply."
    if (before.kind, after.kind) == ("number", "name") and before.end < after.start:
        advice += f" {_UNIT_ADVICE}"
    elif before.kind == after.kind == "number":
        advice += " Write a number without spaces, and with one point."
    return ExpressionError("an operator is missing", (Mark(before.start, after.end),), advice)


def _parse(tokens: list[_Lexeme]) -> Expr:
    if not tokens:
        raise ExpressionError("the expression is empty", (), "Write it, or delete its key.")
    if len(tokens) == 1 and tokens[0].kind == "name":
        return _named(tokens[0])
    _check_grammar(tokens)
    source = ""
    at: dict[int, _Lexeme] = {}  # The token that starts or ends at each offset of the source.
    for token in tokens:
        word = token.text.replace("^", "**") if token.kind == "sign" else "x"
        at[len(source)] = at[len(source) + len(word)] = token
        source += word + " "
    try:
        return _convert(ast.parse(source, mode="eval").body, at, 0)
    except SyntaxError as error:
        token = at.get((error.offset or 0) - 1, tokens[-1])
        raise token.error(f"something is missing next to {token.text}", _SHAPE) from None
    except (RecursionError, MemoryError):
        raise _too_deep() from None


def _marked(expr: Expr, message: str, advice: str) -> ExpressionError:
    return ExpressionError(message, (Mark(*expr.span),), advice)


def _too_deep() -> ExpressionError:
    message = f"this is nested deeper than the limit of {MAX_DEPTH} operations"
    return ExpressionError(message, (), _SPLIT)


def _convert(node: ast.expr, at: dict[int, _Lexeme], depth: int) -> Expr:  # noqa: C901
    """Python's tree as ours."""
    if depth > MAX_DEPTH:
        raise _too_deep()
    first = at[node.col_offset]
    span = first.start, at[node.end_col_offset or 0].end

    def inner(child: ast.expr, siblings: int = 1) -> Expr:
        return _convert(child, at, depth + siblings)

    match node:
        case ast.Name() if first.kind == "name":
            return _named(first)
        case ast.Name():
            return _number(first)
        case ast.UnaryOp(op=ast.UAdd()):
            return inner(node.operand)
        case ast.UnaryOp():
            return Unary(first.text, inner(node.operand), span=span)
        case ast.BinOp():
            op = _OPERATORS[type(node.op)]
            return _with_limited_powers(
                _checked_finite(Binary(op, inner(node.left), inner(node.right), span=span))
            )
        case ast.BoolOp():
            parts = [inner(value, len(node.values)) for value in node.values]
            return reduce(lambda a, b: Binary(_OPERATORS[type(node.op)], a, b, span=span), parts)
        case ast.Compare():
            sides = [inner(side, len(node.ops)) for side in (node.left, *node.comparators)]
            return _comparison(node, sides, first, span)
        case ast.IfExp():
            return If(inner(node.test), inner(node.body), inner(node.orelse), span=span)
        case ast.Call(func=ast.Name(), keywords=[]):
            function = at[node.func.col_offset]
            _check_call(function, len(node.args))
            _check_commas(node.args, at)
            return _checked_finite(Call(function.text, tuple(map(inner, node.args)), span=span))
    raise ExpressionError("this is not arithmetic", (Mark(*span),), _SHAPE)


def _comparison(
    node: ast.Compare, sides: list[Expr], first: _Lexeme, span: tuple[int, int]
) -> Expr:
    """`a < x < b` becomes `a < x and x < b`."""
    if len(sides) > 3:
        raise first.error("this compares more than three values", "Join them with and.")
    # The middle is used twice, so nesting there would double the tree at each level.
    if len(sides) == 3 and any(getattr(n, "op", "") in COMPARISONS for n in walk(sides[1])):
        raise _marked(sides[1], "a comparison stands between two others", _SPLIT)
    tests: list[Expr] = [
        Binary(_OPERATORS[type(op)], a, b, span=(a.span[0], b.span[1]))
        for op, (a, b) in zip(node.ops, pairwise(sides), strict=True)
    ]
    return reduce(lambda a, b: Binary("and", a, b, span=span), tests)


def _named(token: _Lexeme) -> Expr:
    span = token.start, token.end
    if is_constant(token.text) and not token.declared:
        return Call(token.text, (), span=span)
    return Name(token.text, span=span)


def _number(token: _Lexeme) -> Number:
    exponent = token.text.lower().partition("e")[2]
    if len(token.text) > 50 or abs(int(exponent or 0)) > 300 or math.isinf(float(token.text)):
        message = "this number is too large, too small or too long to calculate with"
        raise token.error(message, "Check its digits and its exponent.")
    return Number(Fraction(token.text), token.text, span=(token.start, token.end))


def _checked_finite(expr: Expr) -> Expr:
    """Refuses `9**9**9` and `1/0` here, before exact arithmetic could choke on them."""
    try:
        constant_value(expr)
    except (ArithmeticError, ValueError, TypeError):  # The last for `2 * (not 3)`.
        raise _marked(expr, "this has no finite value", "Check its numbers and brackets.") from None
    return expr


def _with_limited_powers(expr: Expr) -> Expr:
    """Exact arithmetic would choke on powers of powers too, even where floats do not."""
    is_power = isinstance(expr, Binary) and expr.op == "^"
    if is_power and _total_power(children(expr)[0]) > 1 and _total_power(expr) > MAX_POWER:
        message = f"these powers multiply to more than the limit of {MAX_POWER}"
        raise _marked(expr, message, "Write them as one power.")
    return expr


def _total_power(expr: Expr) -> float:
    if isinstance(expr, Binary) and expr.op == "^":
        return _total_power(expr.left) * max(1, abs(constant_value(expr.right) or 1))
    return max(map(_total_power, children(expr)), default=1)


def _check_commas(args: list[ast.expr], at: dict[int, _Lexeme]) -> None:
    """In `min(x, 0,5)`, the second comma may be a decimal mark."""
    if len(args) < 3:
        return
    for left, right in pairwise(args):
        before, after = at[left.end_col_offset or 0], at[right.col_offset]
        if before.kind == after.kind == "number" and before.end + 1 == after.start:
            advice = "Write decimals with a point, and put a space after a comma between values."
            marks = (Mark(before.start, after.end),)
            raise ExpressionError("this could be one number or two", marks, advice)


def _check_call(token: _Lexeme, count: int) -> None:
    name = token.text
    if name.lower() in ("log", "lg"):
        raise token.error(f"{name} is ambiguous", "Write ln for base e, or log10 for base 10.")
    multiply = f"To multiply, write {name} * (...)."
    functions = [known for known in FUNCTIONS if not is_constant(known)]
    if name not in functions:
        known = f"The functions are {listing(functions)}. {multiply}"
        raise token.error(f"{name} is not a function", did_you_mean(name, functions) or known)
    function = FUNCTIONS[name]
    if token.declared and not function.shares_name:
        rename = "To call the function, give the variable another name."
        raise token.error(f"{name} is a variable here, not a function", f"{multiply} {rename}")
    if function.takes == "two values or more" and count < 2:
        raise token.error(f"{name} takes {function.takes}", f"Write {name}(a, b).")
    if function.takes == "one value" and count != 1:
        raise token.error(f"{name} takes {function.takes}", "Write decimals with a point.")
