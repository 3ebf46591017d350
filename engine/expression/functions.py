"""The functions that an equation may call."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Function:
    scalar: Callable[..., float]
    numpy: str
    sympy: str
    #: What it does to a unit: needs a pure number, keeps the unit, or takes its root.
    unit: Literal["pure", "keeps", "root"]
    many: bool = False


FUNCTIONS = {
    "min": Function(min, "minimum", "Min", "keeps", many=True),
    "max": Function(max, "maximum", "Max", "keeps", many=True),
    "abs": Function(abs, "abs", "Abs", "keeps"),
    "sqrt": Function(math.sqrt, "sqrt", "sqrt", "root"),
    "exp": Function(math.exp, "exp", "exp", "pure"),
    "ln": Function(math.log, "log", "log", "pure"),
    "log10": Function(math.log10, "log10", "log10", "pure"),
    # Written with one argument; once a list is laid out it has one for each item.
    "sum": Function(lambda *terms: sum(terms), "add", "Add", "keeps"),
}
