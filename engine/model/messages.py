"""Messages that a run completes: with the values that they quote, and its items' names."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from itertools import chain
from typing import TypeAlias

from ..errors import listing_pieces
from ..expression.tree import Expr
from .names import FlatName, Message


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


def mention(name: str) -> Message:
    """A flat name within a message."""
    return Message.of(FlatName.parse(name))


def phrase(template: str, *parts: str) -> Message:
    """The template with a part at each `{}`. An f-string would lose what the parts mention."""
    first, *rest = template.split("{}")
    return Message.of(first, *chain.from_iterable(zip(parts, rest, strict=True)))


def join(separator: str, parts: Iterable[str]) -> Message:
    """As `str.join`, but it keeps what the parts mention, and leaves out empty ones."""
    pieces = [piece for part in parts if part for piece in (separator, part)]
    return Message.of(*pieces[1:])


def listed(parts: Iterable[str], last: str = "and", most: int = 30) -> Message:
    """As `listing`, but it keeps what the parts mention."""
    return Message.of(*listing_pieces(parts, last, most))


def mentions(names: Iterable[str], last: str = "and", most: int = 30) -> Message:
    return listed(map(mention, names), last, most)
