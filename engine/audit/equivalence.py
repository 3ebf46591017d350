"""Decides whether two expressions are one formula: numbers find the answer, and sympy proves it.

One side may spell out an intermediate that the other names, or have defaults folded into its
constants. So a name that only one side has is replaced by its formula or its default.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import chain, islice
from typing import Any, Literal

import sympy

from ..expression.symbolic import as_sympy
from ..expression.timeout import OutOfTime, time_limit
from ..expression.tree import (
    Expr,
    Number,
    map_children,
    names,
    substitute,
    walk,
)
from ..model.formulas import Formula
from ..model.scenario import Model
from ..quantities.constants import MOST_ROUNDING
from .balances import solved_balance
from .evaluator import Sides, TrialEvaluator
from .realistic import realistic_cases
from .rounding import NEGLIGIBLE, change_needed, is_rounded
from .shares import for_two_items
from .trials import agree

SECONDS = 3.0
OUT_OF_TIME = "the time limit ran out"

_MOST_SUBSTITUTIONS = 100
_MOST_NODES = 600
_CLEARLY_APART = 0.01


@dataclass(frozen=True)
class Comparison:
    #: `rounded` is equal at the digits of the claimed side's constants, and `close` is off by a
    #: negligible share. With `undefined`, the claimed side never has a value where the other has.
    verdict: Literal["equal", "rounded", "close", "factor", "differs", "undefined", "undecided"]
    sides: Sides
    factor: float = 1.0
    #: Where they differ: the inputs, and the claimed and the right value.
    case: Mapping[str, float] = field(default_factory=dict)
    values: tuple[float, float] = (0.0, 0.0)
    #: Why it is undecided.
    reason: str = ""
    #: Whether a balance had to be solved for the sides to agree.
    is_solved: bool = False

    @property
    def holds(self) -> bool:
        return self.verdict in ("equal", "rounded", "close")

    @property
    def fails(self) -> bool:
        return self.verdict in ("factor", "differs", "undefined")


_BEST_FIRST = ("equal", "rounded", "close", "factor", "differs", "undefined", "undecided")


def compare(model: Model, target: str, claimed: Expr, right: Expr, may_round: bool) -> Comparison:
    """With `may_round`, a constant that stands for defaults or an odd unit counts at its digits.

    A balance and its solution are one formula too.
    """
    as_written = _compare(model, target, claimed, right, may_round)
    if as_written.holds:
        return as_written
    solved = [solved_balance(model, target, side) for side in (claimed, right)]
    if any(solved):
        as_solved = _compare(model, target, solved[0] or claimed, solved[1] or right, may_round)
        if as_solved.holds:
            return replace(as_solved, is_solved=True)
    return _with_realistic_case(model, as_written) if as_written.fails else as_written


def _compare(model: Model, target: str, claimed: Expr, right: Expr, may_round: bool) -> Comparison:
    found = []
    start = Sides(claimed, right)
    try:
        with time_limit(SECONDS):
            for sides in chain(
                islice(_substitutions(model, start, {target}, keep=False), _MOST_SUBSTITUTIONS),
                islice(_substitutions(model, start, {target}, keep=True), _MOST_SUBSTITUTIONS),
            ):
                found.append(compare_at_trials(model, sides, may_round))
                if found[-1].verdict in ("equal", "rounded"):
                    break
            best = min(found, key=lambda comparison: _BEST_FIRST.index(comparison.verdict))
            if best.verdict == "equal" and (apart := _apart_for_two(model, target, best.sides)):
                return apart
            if best.verdict == "equal" and not _proved(model, best.sides):
                return replace(best, verdict="undecided", reason="no counter-example, and no proof")
            return best
    except OutOfTime:
        return Comparison("undecided", start, reason=OUT_OF_TIME)


def _with_realistic_case(model: Model, comparison: Comparison) -> Comparison:
    """Trial points settle the verdict, but overstate or understate what is at stake."""
    evaluator = TrialEvaluator(model, comparison.sides)
    for case in realistic_cases(model, evaluator.free):
        if comparison.verdict == "undefined":
            if not evaluator.at(case) and (right := evaluator.right_at(case)) is not None:
                return replace(comparison, case=case, values=(math.nan, right))
        elif (pair := evaluator.at(case)) and all(pair):
            least = 1e-9 if comparison.verdict == "factor" else _CLEARLY_APART
            if not math.isclose(*pair, rel_tol=least):
                return replace(comparison, case=case, values=pair)
    return comparison


def _apart_for_two(model: Model, target: str, sides: Sides) -> Comparison | None:
    """Where sides that agree for a list of one item differ for a list of two."""
    if target not in model.variables:
        return None
    both = for_two_items(model, target, (sides.claimed, sides.right), sides.defaults)
    if not both:
        return None
    found = compare_at_trials(model, replace(sides, claimed=both[0], right=both[1]), False)
    return found if found.verdict in ("factor", "differs") else None


def symbols_of(model: Model) -> Any:
    """Makes each name's symbol, with the sign that its bounds allow."""

    def symbol(name: str) -> Any:
        variable = model.variables[name]
        if variable.kind == "verdict":
            return sympy.Symbol(name)
        return sympy.Symbol(name, positive=variable.bounds[0] >= 0 or None, real=True)

    return symbol


def _substitutions(model: Model, sides: Sides, settled: set[str], keep: bool) -> Iterator[Sides]:
    """Every way to replace the names that only one side has. With `keep`, some may stay."""
    claimed, right = names(sides.claimed), names(sides.right)
    one_sided = [
        n for n in (*right, *claimed) if (n in claimed) != (n in right) and n not in settled
    ]
    if not one_sided or len(settled) > 40:
        yield sides
        return
    name, settled = one_sided[0], settled | {one_sided[0]}
    variable = model.variables[name]
    options = []
    if variable.default and variable.kind == "number" and not _has_counterpart(model, sides, name):
        defaults = {**sides.defaults, name: float(variable.default.value)}
        options.append(replace(sides, defaults=defaults))
    gone = {formula.target for formula in sides.formulas} | (settled - {*claimed, *right})
    for rule in model.rules.get(name, ()):
        if isinstance(rule, Formula) and gone.isdisjoint(rule.form.inputs):
            body = _body(model, rule)
            both = substitute(sides.claimed, body), substitute(sides.right, body)
            if sum(1 for side in both for _ in walk(side)) < _MOST_NODES:
                options.append(Sides(*both, sides.defaults, (*sides.formulas, rule)))
    if keep or not options:
        options.append(sides)
    for option in options:
        yield from _substitutions(model, option, settled, keep)


def _has_counterpart(model: Model, sides: Sides, name: str) -> bool:
    """Whether the other side has another variable for this one, with the same default."""
    variable, claimed = model.variables[name], names(sides.claimed)
    return any(
        (other in claimed) != (name in claimed)
        and model.variables[other].unit == variable.unit
        and variable.default is not None
        and value == variable.default.value
        for other, value in sides.defaults.items()
    )


def _without_texts(expr: Expr) -> Expr:
    """Another formula's constants are exact, and not the claimed side's to round."""
    return Number(expr.value) if isinstance(expr, Number) else map_children(expr, _without_texts)


def spelt_out_like(model: Model, sides: Sides, claimed: Expr) -> Sides:
    """The sides with another claimed one, in which the same formulas are spelled out."""
    for formula in sides.formulas:
        claimed = substitute(claimed, _body(model, formula))
    return replace(sides, claimed=claimed)


def _body(model: Model, formula: Formula) -> dict[str, Expr]:
    return {formula.target: _without_texts(formula.form.settled(formula.target, model.units))}


def compare_at_trials(model: Model, sides: Sides, may_round: bool) -> Comparison:
    evaluator = TrialEvaluator(model, sides)
    pairs = [(case, pair) for case in evaluator.cases if (pair := evaluator.at(case))]
    if not pairs:
        return _without_values(evaluator, sides)
    apart = [(case, pair) for case, pair in pairs if not agree(*pair)]
    if not apart:
        return Comparison("equal", sides)
    case, (claimed, right) = next((found for found in apart if all(found[1])), apart[0])
    factor = claimed / right if right else 0.0
    found = Comparison("differs", sides, 1.0, case, (claimed, right))
    if factor and math.isfinite(factor) and all(agree(a, factor * b) for _, (a, b) in pairs):
        found = replace(found, verdict="factor", factor=float(f"{factor:.10g}"))
    if not may_round or abs(found.factor - 1) > MOST_ROUNDING:
        return found
    if is_rounded(evaluator, sides):
        return Comparison("rounded", sides)
    is_near = all(abs(a - b) < NEGLIGIBLE * abs(b) for _, (a, b) in apart)
    # A wrong term may be small at every trial point, so the constants must be near as well.
    if is_near and (found.verdict == "factor" or (change_needed(evaluator) or 1) < NEGLIGIBLE):
        farthest = max((a / b for _, (a, b) in apart), key=lambda each: abs(each - 1))
        return replace(found, verdict="close", factor=farthest)
    return found


def _without_values(evaluator: TrialEvaluator, sides: Sides) -> Comparison:
    for case in evaluator.tried:
        if (right := evaluator.right_at(case)) is not None:
            return Comparison("undefined", sides, 1.0, case, (math.nan, right))
    return Comparison("undecided", sides, reason="no trial point gives both sides a value")


def _proved(model: Model, sides: Sides) -> bool:
    exact: dict[str, Expr] = {n: Number(Fraction(f"{v:.15g}")) for n, v in sides.defaults.items()}
    both = [substitute(side, exact) for side in (sides.claimed, sides.right)]
    if both[0] == both[1]:
        return True
    try:
        claimed, right = (as_sympy(side, symbols_of(model)) for side in both)
        if claimed == right:
            return True
        gap = claimed - right
        return bool(sympy.cancel(sympy.together(gap)) == 0 or sympy.simplify(gap) == 0)
    except Exception:  # sympy has no one exception for "cannot".
        return False
