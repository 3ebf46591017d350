"""The functions and constants that an equation may use, each with all that its readers need.

To add one, add its entry to `FUNCTIONS`. A constant is a function that takes no values. numpy and
sympy are slow to import, so an entry reaches them only when it is called.
"""

import math
import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from typing import Any, Literal, NamedTuple

from . import noise
from .tree import Binary, Call, Expr, Number, Unary

_MOST_SPREADSHEET_ARGUMENTS = 250


@dataclass(frozen=True)
class InSympy:
    """A function in sympy's terms, there and back."""

    #: Takes the sympy module, and then the arguments.
    write: Callable[..., Any]
    #: The arguments, if a sympy expression is a call of this function. A function that sympy
    #: spells with others needs none, and comes back as those.
    read: Callable[[Any], Sequence[Any] | None] = lambda expr: None


@dataclass(frozen=True)
class Notation:
    """How a function is typeset. With nothing set, it is its name and then brackets."""

    #: In place of the name.
    symbol: str = ""
    subscript: str = ""
    #: In place of both name and brackets: two characters around the values, or a root sign.
    fences: str = ""
    radical: bool = False


class Branch(NamedTuple):
    """What an expression with a kink stands for, wherever `test` holds."""

    test: Expr
    value: Expr


@dataclass(frozen=True)
class Function:
    #: On floats. Where it has no value it raises ArithmeticError or ValueError.
    scalar: Callable[..., float]
    #: On numpy's arrays and scalars, which it leaves as they are.
    array: Callable[..., Any]
    sympy: InSympy
    #: From the arguments' formulas to the call's, with no function newer than Excel 2007.
    spreadsheet: Callable[..., str]
    #: What it does to a unit: needs a pure number, keeps the unit, or takes its root.
    unit: Literal["pure", "keeps", "root"]
    takes: Literal["no value", "one value", "two values or more"] = "one value"
    notation: Notation = Notation()
    #: If it has kinks: the smooth branches of a call.
    branches: Callable[[Call], list[Branch]] | None = None
    #: If it rounds to whole numbers, and so has steps: the least and the most that it adds.
    rounds_by: tuple[float, float] | None = None
    #: Whether a document may print its value rounded, as 0.693 for ln(2).
    irrational: bool = False
    #: Whether it can be called in a file that has a variable of its name. Never for a new entry:
    #: a file that is older than the entry means its variable.
    shares_name: bool = False

    @property
    def is_smooth(self) -> bool:
        return self.branches is None and self.rounds_by is None


def _numpy(name: str) -> Callable[..., Any]:
    """numpy's function of this name. One of two values is applied from left to right."""

    def call(*args: Any) -> Any:
        import numpy as np

        function = getattr(np, name)
        return function(*args) if function.nin == 1 else reduce(function, args)

    return call


def _array_of(value: float) -> Any:
    import numpy as np

    return np.float64(value)


def _sympy(name: str) -> InSympy:
    """sympy's class of this name."""
    return InSympy(
        write=lambda sympy, *args: getattr(sympy, name)(*args),
        read=lambda expr: expr.args if type(expr).__name__ == name else None,
    )


def _spreadsheet(name: str) -> Callable[..., str]:
    """The spreadsheet's function of this name, nested if it has too many arguments for one call."""

    def call(*args: str) -> str:
        most = _MOST_SPREADSHEET_ARGUMENTS
        if len(args) > most:
            return call(call(*args[:most]), call(*args[most:]))
        return f"{name}({','.join(args)})"

    return call


def _add_in_order(*terms: float) -> float:
    """As arrays are added. From Python 3.12 on, `sum` compensates and gives other last digits."""
    return reduce(operator.add, terms)


def _each_argument(call: Call) -> list[Branch]:
    return [Branch(Binary("==", arg, call), arg) for arg in call.args]


def _either_sign(call: Call) -> list[Branch]:
    (arg,), zero = call.args, Number(Fraction(0))
    return [Branch(Binary(">=", arg, zero), arg), Branch(Binary("<", arg, zero), Unary("-", arg))]


def _read_root(expr: Any) -> Sequence[Any] | None:
    return [expr.base] if expr.is_Pow and 2 * expr.exp == 1 else None


def _read_exponential(expr: Any) -> Sequence[Any] | None:
    """sympy has exp(1) as a constant of its own."""
    return [expr.as_base_exp()[1]] if type(expr).__name__ in ("exp", "Exp1") else None


def _write_rounded(sympy: Any, x: Any) -> Any:
    """sympy has no such function. With `sign`, it could not be read back as an equation."""
    half = sympy.S.Half
    return sympy.floor(sympy.Max(x, 0) + half) - sympy.floor(sympy.Max(-x, 0) + half)


FUNCTIONS = {
    "min": Function(
        scalar=min,
        array=_numpy("minimum"),
        sympy=_sympy("Min"),
        spreadsheet=_spreadsheet("MIN"),
        unit="keeps",
        takes="two values or more",
        branches=_each_argument,
        shares_name=True,
    ),
    "max": Function(
        scalar=max,
        array=_numpy("maximum"),
        sympy=_sympy("Max"),
        spreadsheet=_spreadsheet("MAX"),
        unit="keeps",
        takes="two values or more",
        branches=_each_argument,
        shares_name=True,
    ),
    "abs": Function(
        scalar=abs,
        array=_numpy("abs"),
        sympy=_sympy("Abs"),
        spreadsheet=_spreadsheet("ABS"),
        unit="keeps",
        notation=Notation(fences="||"),
        branches=_either_sign,
        shares_name=True,
    ),
    "sqrt": Function(
        scalar=math.sqrt,
        array=_numpy("sqrt"),
        sympy=InSympy(lambda sympy, x: sympy.sqrt(x), _read_root),
        spreadsheet=_spreadsheet("SQRT"),
        unit="root",
        notation=Notation(radical=True),
        irrational=True,
        shares_name=True,
    ),
    "exp": Function(
        scalar=math.exp,
        array=_numpy("exp"),
        sympy=InSympy(lambda sympy, x: sympy.exp(x), _read_exponential),
        spreadsheet=_spreadsheet("EXP"),
        unit="pure",
        irrational=True,
        shares_name=True,
    ),
    "ln": Function(
        scalar=math.log,
        array=_numpy("log"),
        sympy=_sympy("log"),
        spreadsheet=_spreadsheet("LN"),
        unit="pure",
        irrational=True,
        shares_name=True,
    ),
    "log10": Function(
        scalar=math.log10,
        array=_numpy("log10"),
        sympy=InSympy(lambda sympy, x: sympy.log(x, 10)),
        spreadsheet=_spreadsheet("LOG10"),
        unit="pure",
        notation=Notation(symbol="log", subscript="10"),
        irrational=True,
        shares_name=True,
    ),
    # Written with one value; once a list is laid out it has one for each item.
    "sum": Function(
        scalar=_add_in_order,
        array=_numpy("add"),
        sympy=_sympy("Add"),
        spreadsheet=_spreadsheet("SUM"),
        unit="keeps",
        shares_name=True,
    ),
    "ceil": Function(
        scalar=noise.round_up,
        array=noise.round_array_up,
        sympy=_sympy("ceiling"),
        spreadsheet=noise.round_cell_up,
        unit="pure",
        notation=Notation(fences="⌈⌉"),
        rounds_by=(0, 1),
    ),
    "floor": Function(
        scalar=noise.round_down,
        array=noise.round_array_down,
        sympy=_sympy("floor"),
        spreadsheet=noise.round_cell_down,
        unit="pure",
        notation=Notation(fences="⌊⌋"),
        rounds_by=(-1, 0),
    ),
    "round": Function(
        scalar=noise.round_to_nearest,
        array=noise.round_array_to_nearest,
        sympy=InSympy(_write_rounded),
        spreadsheet=noise.round_cell_to_nearest,
        unit="pure",
        rounds_by=(-0.5, 0.5),
    ),
    "pi": Function(
        scalar=lambda: math.pi,
        array=lambda: _array_of(math.pi),
        sympy=InSympy(lambda sympy: sympy.pi, _sympy("Pi").read),
        spreadsheet=_spreadsheet("PI"),
        unit="pure",
        takes="no value",
        notation=Notation(symbol="π"),
        irrational=True,
    ),
}


def is_constant(name: str) -> bool:
    return name in FUNCTIONS and FUNCTIONS[name].takes == "no value"
