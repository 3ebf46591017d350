"""Solves one smooth piece in closed form, if sympy can."""

from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction

import sympy

from ..expression.functions import FUNCTIONS, Branch
from ..expression.numeric import evaluate
from ..expression.symbolic import as_sympy
from ..expression.timeout import OutOfTime, time_limit
from ..expression.tree import Call, Expr, If, Number, Unary, map_children, names
from ..solver import Outcome

SECONDS = 4.0
#: Beyond this whole number, a rounding's steps are too fine to matter, and it counts as smooth.
FINEST_STEP = 1e9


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


def value_in(outcome: Outcome, expr: Expr) -> float:
    return float(evaluate(expr, {name: outcome[name] for name in names(expr)}))


def _smooth(node: Expr, outcome: Outcome) -> Expr:
    """As it is near this run: each kink as the branch taken, and each rounding as its value."""
    for test, branch in branches(node):
        if value_in(outcome, test):
            return _smooth(branch, outcome)
    if isinstance(node, Call) and FUNCTIONS[node.function].rounds_by:
        level = value_in(outcome, node)
        if abs(level) < FINEST_STEP:
            return Number(Fraction(level))
        return _smooth(node.args[0], outcome)
    return map_children(node, lambda child: _smooth(child, outcome))


def _result(outcome: Outcome, unknown: str, target: str, x: sympy.Symbol) -> sympy.Expr:
    """The target as a function of `x`, which stands for the unknown."""

    def term(name: str) -> sympy.Expr:
        return moving[name] if name in moving else _exact(outcome[name])

    moving = {unknown: x}
    graph = outcome.graph
    for name, expr in graph.formulas_of(graph.upstream(target)).items():
        step = graph.steps.get(name)
        if (step and step.variable.kind != "number") or moving.keys().isdisjoint(names(expr)):
            continue
        value = as_sympy(_smooth(expr, outcome), term)
        # A circle's nodes each use several before them, so uncancelled they double at each step.
        moving[name] = value if step else sympy.cancel(value)
    return term(target)


def _exact(value: float) -> sympy.Rational:
    """The decimal that was meant: 0.1, not the float nearest to it."""
    return sympy.Rational(*Fraction(repr(float(value))).as_integer_ratio())


def _roots(miss: sympy.Expr, x: sympy.Symbol) -> list[float]:
    if miss.is_rational_function(x) and not miss.has(sympy.Float):
        polynomial = sympy.Poly(miss.as_numer_denom()[0], x)
        if polynomial.domain.is_ZZ or polynomial.domain.is_QQ:
            return [float(root.evalf(20)) for root in polynomial.real_roots(radicals=False)]
    # Floats, or a root of a fraction sets sympy factoring its integers.
    found = sympy.solveset(sympy.nfloat(miss, 20), x, sympy.Reals)
    return [float(root) for root in found] if isinstance(found, sympy.FiniteSet) else []
