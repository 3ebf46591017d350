"""A scenario's own warnings, which may quote the values of a run."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TypeAlias

from ..expression.tree import Expr


@dataclass(frozen=True)
class Quote:
    """A variable, or an expression that is a pure number, written between braces."""

    #: As it is written. It stands in where the quote has no one value.
    text: str
    expr: Expr
    #: For an expression that is no pure number: the variable whose unit it has.
    like: str = ""


#: A message in order: plain text, and quotes.
Parts: TypeAlias = tuple[str | Quote, ...]


def written(parts: Parts, figure: Callable[[Quote], str] = lambda quote: quote.text) -> str:
    return "".join(part if isinstance(part, str) else figure(part) for part in parts)


def map_quotes(parts: Parts, change: Callable[[Expr], Expr]) -> Parts:
    return tuple(p if isinstance(p, str) else replace(p, expr=change(p.expr)) for p in parts)
