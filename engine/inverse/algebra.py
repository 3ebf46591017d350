"""Solves one smooth piece in closed form, if sympy can."""

from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction
from typing import Any

import sympy

from ..expression.functions import FUNCTIONS, Branch
from ..expression.numeric import evaluate
from ..expression.symbolic import as_sympy
from ..expression.timeout import OutOfTime, time_limit
from ..expression.tree import Call, Expr, If, Unary, map_children, names
from ..solver.outcome import Outcome

SECONDS = 4.0


def closed_forms(
    runs: Sequence[Outcome], unknown: str, target: str, goal: float
) -> list[list[float]]:
    """For each run, the real roots of the formulas and table values that it used.

    A list may lack some, or all: the root finder has the last word.
    """
    roots: list[list[float]] = [[] for _ in runs]
    with suppress(OutOfTime), time_limit(SECONDS):
        for found, outcome in zip(roots, runs, strict=True):
            with suppress(Exception):  # sympy gives up in many ways.
                x = sympy.Symbol("x", real=True)
                found += _roots(_result(outcome, unknown, target, x) - _exact(goal), x)
    return roots


def branches(node: Expr) -> list[Branch]:
    """What a node with a kink can stand for, each with the test for it."""
    if isinstance(node, If):
        return [Branch(node.test, node.then), Branch(Unary("not", node.test), node.otherwise)]
    if isinstance(node, Call) and (of_call := FUNCTIONS[node.function].branches):
        return of_call(node)
    return []


def value_in(outcome: Outcome, expr: Expr) -> Any:
    return evaluate(expr, {name: outcome[name] for name in names(expr)})


def _result(outcome: Outcome, unknown: str, target: str, x: Any) -> Any:
    def smooth(node: Expr) -> Expr:
        for test, branch in branches(node):
            if value_in(outcome, test):
                return smooth(branch)
        return map_children(node, smooth)

    def term(name: str) -> Any:
        return moving[name] if name in moving else _exact(outcome[name])

    moving = {unknown: x}
    behind, steps = outcome.plan.upstream(target), outcome.plan.steps
    for name, expr in outcome.program.settled.items():
        is_number = steps[name].variable.kind == "number"
        if name in behind and is_number and not moving.keys().isdisjoint(names(expr)):
            moving[name] = as_sympy(smooth(expr), term)
    return term(target)


def _exact(value: float) -> Any:
    """The decimal that was meant: 0.1, not the float nearest to it."""
    return sympy.Rational(*Fraction(repr(float(value))).as_integer_ratio())


def _roots(miss: Any, x: Any) -> list[float]:
    if miss.is_rational_function(x) and not miss.has(sympy.Float):
        polynomial = sympy.Poly(miss.as_numer_denom()[0], x)
        if polynomial.domain.is_ZZ or polynomial.domain.is_QQ:
            return [float(root.evalf(20)) for root in polynomial.real_roots(radicals=False)]
    # Floats, or a root of a fraction sets sympy factoring its integers.
    found = sympy.solveset(sympy.nfloat(miss, 20), x, sympy.Reals)
    return [float(root) for root in found] if isinstance(found, sympy.FiniteSet) else []
