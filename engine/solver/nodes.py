"""The nodes of a graph. Each gives one value, from those of the nodes that it names.

A node is named after its variable. The others, which help a look-up or solve a circle, have a space
in their names.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import pairwise
from typing import Literal, TypeAlias

from ..expression.numeric import NOISE, without_minus
from ..expression.tree import Binary, Call, Expr, If, Name, Number, names
from ..model.variables import Value, Variable


@dataclass(frozen=True)
class Input:
    """A value that comes with each run."""

    name: str


@dataclass(frozen=True)
class Constant:
    """A default, a choice, or the one cell of a table that can apply."""

    name: str
    value: Value


@dataclass(frozen=True)
class Calculation:
    """Arithmetic on bare numbers in the declared units. Outside its bounds it has no value."""

    name: str
    expr: Expr
    #: The lowest and the highest float that it may be.
    low: float
    high: float
    #: Whether it must be above some figure, so that `low` is the float next to that.
    low_is_open: bool = False

    @cached_property
    def within_noise(self) -> If:
        """For a value out of bounds: the bound if only rounding broke it, or else the value.

        So 1 - 0.9 - 0.1 is 0. The noise is in proportion to all that went into the value.
        """
        value = Name(self.name)
        nearest = Call("min", (value, Number(Fraction(self.high))))
        if not self.low_is_open:
            nearest = Call("max", (nearest, Number(Fraction(self.low))))
        noise = Binary("*", Number(Fraction(NOISE)), Call("abs", (without_minus(self.expr),)))
        distance = Call("abs", (Binary("-", value, nearest),))
        return If(Binary("<=", distance, noise), nearest, value)


def calculation(variable: Variable, expr: Expr) -> Calculation:
    """The node for a variable, within its bounds."""
    low, high = variable.bounds
    is_open = variable.above is not None and low != variable.minimum
    return Calculation(variable.name, expr, low, high, is_open)


@dataclass(frozen=True)
class Zone:
    """Where a number lies among the edges of a table's bands.

    Zone 0 is below the first edge, 1 is on it, 2 is between it and the next, and so on.
    """

    name: str
    key: str
    edges: tuple[float, ...]
    #: -1 or 1 if a number on an edge counts as just below or just above it, as `< 1` does.
    side: int = 0

    @cached_property
    def starts(self) -> tuple[float, ...]:
        """The lowest number in each zone after the first. Noise does not take one off an edge."""
        found: list[float] = []
        for edge in self.edges:
            on = edge - NOISE * abs(edge)
            above = math.nextafter(edge + NOISE * abs(edge), math.inf)
            found += {-1: (above, above), 0: (on, above), 1: (on, on)}[self.side]
        return tuple(found)

    @cached_property
    def samples(self) -> tuple[float, ...]:
        """A number in each zone."""
        first, last = self.edges[0], self.edges[-1]
        found = [first - abs(first) - 1]
        for low, high in pairwise(self.edges):
            found += [low, low / 2 + high / 2]
        return (*found, last, last + abs(last) + 1)


@dataclass(frozen=True)
class Decision:
    """What the document leaves open: the number of the option that is taken, counted from 0.

    It is 0 until a search for the worst case sets it.
    """

    name: str
    #: An optional choice that was left out; one of several rows that apply; an end of a range.
    kind: Literal["choice", "row", "end"]
    #: Nodes whose highest value is the number of options. One beyond them repeats the last.
    counts: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Tabulated:
    """A function of a few whole numbers: zones, decisions, or other tabulated values."""

    name: str
    keys: tuple[str, ...]
    #: None where a table has no value.
    at: Callable[[tuple[int, ...]], float | None]
    type: type[float] | type[int] | type[bool]


Node: TypeAlias = Input | Constant | Calculation | Zone | Decision | Tabulated


def inputs_of(node: Node) -> tuple[str, ...]:
    """The nodes that this one is calculated from."""
    match node:
        case Calculation():
            return names(node.expr)
        case Zone():
            return (node.key,)
        case Tabulated():
            return node.keys
    return ()
