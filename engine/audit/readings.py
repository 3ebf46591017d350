"""Works out what an expression is of, from the labels of its variables."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import product
from typing import TypeAlias

from ..expression.functions import FUNCTIONS
from ..expression.tree import (
    COMPARISONS,
    Binary,
    Call,
    Equation,
    Expr,
    If,
    Name,
    Number,
    Unary,
    children,
    names,
)
from ..model.labels import Label
from ..model.variables import Variable
from ..quantities.dimensions import constant_power
from .mixtures import Materials, TooManyReadings
from .rounding import is_power_of_ten

#: All that an expression can be of: nearly always one label. None means that it fits any.
Readings: TypeAlias = frozenset[Label] | None

_NO_MATERIAL = frozenset({Label()})
_MOST_READINGS = 256


@dataclass
class Clash(Exception):
    """Parts of an equation that are not of one material, though they must be."""

    #: The node that joins them; None for the two sides of the equation.
    within: Expr | None
    parts: Sequence[tuple[Expr, Label]]


@dataclass(frozen=True)
class LabelReader:
    variables: Mapping[str, Variable]
    materials: Materials
    #: A constant of a printed form may hold a default, and with it a material.
    is_printed: bool

    def clash_in(self, equation: Equation) -> Clash | None:
        try:
            self._alike(None, [equation.left, equation.right])
        except Clash as clash:
            return clash
        return None

    def read(self, expr: Expr) -> Readings:  # noqa: C901 (one case for each node)
        match expr:
            case Name():
                return frozenset({self.materials.plain(self.variables[expr.name].of)})
            case Number(value):
                is_open = self.is_printed and not is_power_of_ten(value)
                return None if is_open or not value else _NO_MATERIAL
            case Unary("-"):
                return self.read(expr.operand)
            case Binary("+" | "-"):
                return self._sum(expr)
            case Binary("*" | "/" as op):
                left, right = self.read(expr.left), self.read(expr.right)
                if left is None or right is None:
                    return None
                return frozenset(a * b if op == "*" else a / b for a, b in _choices([left, right]))
            case Binary("^"):
                self.read(expr.right)
                return _raised(self.read(expr.left), constant_power(expr.right))
            case Binary(op) if op in COMPARISONS:
                self._alike(expr, children(expr))
            case Call():
                return self._call(expr)
            case If():
                self.read(expr.test)
                return self._alike(expr, [expr.then, expr.otherwise])
            case _:
                for child in children(expr):
                    self.read(child)
        return _NO_MATERIAL

    def _call(self, call: Call) -> Readings:
        if not call.args:
            return _NO_MATERIAL
        function = FUNCTIONS[call.function]
        found = self._alike(call, call.args)
        if function.unit == "keeps" or function.rounds_by:
            return found
        return _raised(found, Fraction(1, 2) if function.unit == "root" else None)

    def _alike(self, within: Expr | None, parts: Sequence[Expr]) -> Readings:
        """What they have in common. Within a node a bare number fits, as a threshold does."""
        read = [(part, self.read(part)) for part in parts if within is None or names(part)]
        known = [(part, found) for part, found in read if found is not None]
        if not known:
            return None
        if common := frozenset.intersection(*(found for _, found in known)):
            return common
        raise Clash(within, [(part, min(found, key=str)) for part, found in known])

    def _sum(self, expr: Expr) -> Readings:
        terms = signed_terms(expr)
        read = [self.read(term) for term, _ in terms]
        known = [found for found in read if found is not None]
        if len(known) < len(read):
            return None
        signs = [sign for _, sign in terms]
        found = frozenset(
            label
            for labels in _choices(known)
            for label in self.materials.of_sum(zip(labels, signs, strict=True))
        )
        if not found:
            parts = zip(terms, known, strict=True)
            raise Clash(expr, [(term, min(labels, key=str)) for (term, _), labels in parts])
        return found


def signed_terms(expr: Expr, sign: int = 1) -> list[tuple[Expr, int]]:
    """A sum's terms, each with 1 if it is added and -1 if it is subtracted."""
    match expr:
        case Binary("+" | "-" as op, left, right):
            return signed_terms(left, sign) + signed_terms(right, sign if op == "+" else -sign)
        case Unary("-", operand):
            return signed_terms(operand, -sign)
    return [(expr, sign)]


def _choices(readings: Sequence[frozenset[Label]]) -> list[tuple[Label, ...]]:
    if math.prod(map(len, readings)) > _MOST_READINGS:
        raise TooManyReadings
    return list(product(*readings))


def _raised(base: Readings, power: Fraction | None) -> Readings:
    return None if base is None or power is None else frozenset(label**power for label in base)
