"""The expression tree."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import TypeAlias

COMPARISONS = frozenset({"<", "<=", ">", ">=", "==", "!="})
CONNECTIVES = frozenset({"and", "or"})
_PRECEDENCE = {"or": 1, "and": 2, "+": 5, "-": 5, "*": 6, "/": 6, "^": 8}
_PRECEDENCE |= dict.fromkeys(COMPARISONS, 4)


@dataclass(frozen=True)
class _Spanned:
    #: Where the node stands in its equation's text.
    span: tuple[int, int] = field(default=(0, 0), compare=False, kw_only=True, repr=False)


@dataclass(frozen=True)
class Number(_Spanned):
    value: Fraction
    #: As its author wrote it. A number that the engine put in, to convert a unit, has none.
    text: str = field(default="", compare=False)


@dataclass(frozen=True)
class Name(_Spanned):
    name: str


@dataclass(frozen=True)
class Unary(_Spanned):
    op: str  # - not
    operand: "Expr"


@dataclass(frozen=True)
class Binary(_Spanned):
    op: str  # + - * / ^, a comparison or a connective
    left: "Expr"
    right: "Expr"


@dataclass(frozen=True)
class Call(_Spanned):
    """An entry of the table of functions. A constant, such as pi, has no arguments."""

    function: str
    args: tuple["Expr", ...]


@dataclass(frozen=True)
class If(_Spanned):
    test: "Expr"
    then: "Expr"
    otherwise: "Expr"


Expr: TypeAlias = Number | Name | Unary | Binary | Call | If


@dataclass(frozen=True)
class Equation:
    text: str
    left: Expr
    right: Expr


def children(expr: Expr) -> tuple[Expr, ...]:
    """In the order of the text."""
    match expr:
        case Binary():
            return expr.left, expr.right
        case Unary():
            return (expr.operand,)
        case Call():
            return expr.args
        case If():
            return expr.then, expr.test, expr.otherwise
    return ()


def map_children(expr: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """The same node, with each child changed."""
    match expr:
        case Binary():
            return Binary(expr.op, change(expr.left), change(expr.right), span=expr.span)
        case Unary():
            return replace(expr, operand=change(expr.operand))
        case Call():
            return replace(expr, args=tuple(map(change, expr.args)))
        case If():
            return If(change(expr.test), change(expr.then), change(expr.otherwise), span=expr.span)
    return expr


def walk(expr: Expr) -> Iterator[Expr]:
    """Every node, in the order of the text."""
    stack = [expr]
    while stack:
        node = stack.pop()
        yield node
        stack.extend(reversed(children(node)))


def names(*exprs: Expr) -> tuple[str, ...]:
    """The variables that they use, each once, in the order of the text."""
    found: dict[str, None] = {}
    stack = list(reversed(exprs))  # Without `walk`, since every model asks this of every formula.
    while stack:
        node = stack.pop()
        if isinstance(node, Name):
            found[node.name] = None
        else:
            stack += children(node)[::-1]
    return tuple(found)


def substitute(expr: Expr, by_name: Mapping[str, Expr]) -> Expr:
    if isinstance(expr, Name):
        return by_name.get(expr.name, expr)
    return map_children(expr, lambda child: substitute(child, by_name))


def factors(expr: Expr, power: int = 1) -> list[tuple[Expr, int]]:
    """A product's factors, each with 1 if it multiplies and -1 if it divides."""
    if isinstance(expr, Binary) and expr.op in ("*", "/"):
        return factors(expr.left, power) + factors(expr.right, power if expr.op == "*" else -power)
    return [(expr, power)]


def precedence(expr: Expr) -> int:
    """How tightly the node binds; a child that binds more loosely needs brackets."""
    match expr:
        case If():
            return 0
        case Unary():
            return 3 if expr.op == "not" else 7
        case Binary():
            return _PRECEDENCE[expr.op]
        case Number() if expr.value < 0:
            return 7
    return 9
