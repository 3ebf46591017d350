"""Evaluates the two sides of a comparison at trial points."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace

from ..expression.functions import FUNCTIONS
from ..expression.numeric import compile_all
from ..expression.tree import (
    COMPARISONS,
    Binary,
    Call,
    Expr,
    Name,
    Number,
    map_children,
    names,
    walk,
)
from ..model.formulas import Formula
from ..model.names import declared_name
from ..model.scenario import Model
from ..model.variables import Variable
from .trials import agree, trial_value

_TRIALS = 20
_CANCELLED = 1e-5
_LARGE = 1e8


@dataclass(frozen=True)
class Sides:
    """Both sides as bare numbers in declared units, after some names have been replaced."""

    claimed: Expr
    right: Expr
    #: The variables whose defaults are put in, and the formulas that were spelled out.
    defaults: Mapping[str, float] = field(default_factory=dict)
    formulas: tuple[Formula, ...] = ()


def literals(expr: Expr) -> dict[str, float]:
    """The constants that the author wrote, but for exponents, 0 and 1."""
    powers = {id(node.right) for node in walk(expr) if isinstance(node, Binary) and node.op == "^"}
    return {
        node.text: float(node.value)
        for node in walk(expr)
        if isinstance(node, Number) and node.text and node.value not in (0, 1)
        if id(node) not in powers
    }


class TrialEvaluator:
    """Evaluates both sides at trial points, with constants or defaults changed."""

    def __init__(self, model: Model, sides: Sides) -> None:
        self.constants = literals(sides.claimed)

        def constants_as_names(node: Expr) -> Expr:
            if isinstance(node, Binary) and node.op == "^":
                return replace(node, left=constants_as_names(node.left))
            if isinstance(node, Number) and node.text in self.constants:
                return Name(node.text)
            return map_children(node, constants_as_names)

        both = sides.claimed, sides.right
        free = [name for name in names(*both) if name not in sides.defaults]
        self._fixed = {**sides.defaults, **self.constants}
        slots = {name: slot for slot, name in enumerate([*free, *self._fixed])}
        self._sides = compile_all([constants_as_names(sides.claimed), sides.right], slots)
        self.free = free
        self.tried = list(_cases(model, free, both))
        cases = [case for case in self.tried if self.at(case)]
        self.cases = self._well_conditioned(cases, both, slots) or cases
        # A term that is small at every trial point may take over as a divisor grows.
        unbounded = [n for n in free if _has_no_upper_bound(model.variables[declared_name(n)])]
        self.far_cases = [case | {name: _LARGE} for case in self.cases[:1] for name in unbounded]

    def at(self, case: Mapping[str, float], **changed: float) -> tuple[float, float] | None:
        """The claimed and the right value, if both have one."""
        values = [*case.values(), *(self._fixed | changed).values()]
        try:
            claimed, right = (float(side(values)) for side in self._sides)
        except (ArithmeticError, ValueError, TypeError):
            return None
        return (claimed, right) if math.isfinite(claimed + right) else None

    def right_at(self, case: Mapping[str, float]) -> float | None:
        try:
            right = float(self._sides[1]([*case.values(), *self._fixed.values()]))
        except (ArithmeticError, ValueError, TypeError):
            return None
        return right if math.isfinite(right) else None

    def _well_conditioned(
        self, cases: list[dict[str, float]], sides: tuple[Expr, Expr], slots: Mapping[str, int]
    ) -> list[dict[str, float]]:
        """Where a sum all but cancels, as in 1 - 0.9 - 0.1, two true forms differ by noise."""
        sums = [n for s in sides for n in walk(s) if isinstance(n, Binary) and n.op in ("+", "-")]
        wholes = compile_all(sums, slots)
        firsts = compile_all([node.left for node in sums], slots)

        def cancels(values: list[float]) -> bool:
            for whole, first in zip(wholes, firsts, strict=True):
                with suppress(ArithmeticError, ValueError, TypeError):  # In a case not taken.
                    if abs(whole(values)) < _CANCELLED * abs(first(values)):
                        return True
            return False

        return [
            case
            for case in cases
            if agree(*self.at(case) or (0, 0))
            or not cancels([*case.values(), *self._fixed.values()])
        ]


def _has_no_upper_bound(variable: Variable) -> bool:
    return variable.kind == "number" and variable.maximum is None


def _has_branches(node: Expr) -> bool:
    if isinstance(node, Call):
        return not FUNCTIONS[node.function].is_smooth
    return isinstance(node, Binary) and node.op in COMPARISONS


def _cases(model: Model, free: list[str], sides: tuple[Expr, Expr]) -> Iterator[dict[str, float]]:
    nodes = [node for side in sides for node in walk(side)]
    branches = any(map(_has_branches, nodes))
    # Where there are branches, the thresholds and the values beside them need a visit too.
    edges = [float(n.value) * k for n in nodes if isinstance(n, Number) for k in (0.999, 1, 1.001)]
    variables = [replace(model.variables[declared_name(name)], name=name) for name in free]
    for trial in range(_TRIALS * (15 if branches else 1)):
        case = {}
        for position, (name, variable) in enumerate(zip(free, variables, strict=True)):
            case[name] = trial_value(variable, trial)
            if variable.kind == "verdict":  # The bits of `trial` give each mix of yes and no.
                case[name] = bool(trial >> position % 8 & 1)
            elif trial >= _TRIALS and edges and (trial + position) % 3:
                edge = edges[hash((trial, position)) % len(edges)]
                case[name] = case[name] if variable.breach(edge) else edge
        yield case
