"""Decides whether two expressions are one formula: numbers find the answer, and sympy proves it.

One side may spell out an intermediate that the other names, or have defaults folded into its
constants. So a name that only one side has is replaced by its formula or its default.
"""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import chain, islice, product
from typing import Any, Literal

import sympy

from ..expression.functions import FUNCTIONS
from ..expression.numeric import compile_all
from ..expression.symbolic import as_sympy
from ..expression.timeout import OutOfTime, time_limit
from ..expression.tree import (
    COMPARISONS,
    Binary,
    Call,
    Expr,
    Name,
    Number,
    map_children,
    names,
    substitute,
    walk,
)
from ..model.formulas import Formula
from ..model.names import declared_name
from ..model.scenario import Model
from ..quantities.typed import read_typed
from .balances import solved_balance
from .shares import for_two_items
from .trials import agree, trial_value

SECONDS = 3.0

_TRIALS = 20
_MOST_SUBSTITUTIONS = 100
_MOST_NODES = 600
_MOST_ROUNDED_CONSTANTS = 6
_CANCELLED = 1e-5


@dataclass(frozen=True)
class Sides:
    """Both sides as bare numbers in declared units, after some names have been replaced."""

    claimed: Expr
    right: Expr
    #: The variables whose defaults are put in, and the formulas that were spelled out.
    defaults: Mapping[str, float] = field(default_factory=dict)
    formulas: tuple[Formula, ...] = ()


@dataclass(frozen=True)
class Comparison:
    #: `rounded` is equal at the digits of the claimed side's constants.
    verdict: Literal["equal", "rounded", "factor", "differs", "undecided"]
    sides: Sides
    factor: float = 1.0
    #: Where they differ: the inputs, and the claimed and the right value.
    case: Mapping[str, float] = field(default_factory=dict)
    values: tuple[float, float] = (0.0, 0.0)


def compare(model: Model, target: str, claimed: Expr, right: Expr, may_round: bool) -> Comparison:
    """With `may_round`, a constant that stands for defaults or an odd unit counts at its digits.

    A balance and its solution are one formula too.
    """
    as_written = _compare(model, target, claimed, right, may_round)
    if as_written.verdict in ("equal", "rounded"):
        return as_written
    solved = [solved_balance(model, target, side) for side in (claimed, right)]
    if not any(solved):
        return as_written
    as_solved = _compare(model, target, solved[0] or claimed, solved[1] or right, may_round)
    return as_solved if as_solved.verdict in ("equal", "rounded") else as_written


def _compare(model: Model, target: str, claimed: Expr, right: Expr, may_round: bool) -> Comparison:
    found = []
    try:
        with time_limit(SECONDS):
            start = Sides(claimed, right)
            for sides in chain(
                islice(_substitutions(model, start, {target}, keep=False), _MOST_SUBSTITUTIONS),
                islice(_substitutions(model, start, {target}, keep=True), _MOST_SUBSTITUTIONS),
            ):
                found.append(_compare_at_trials(model, sides, may_round))
                if found[-1].verdict in ("equal", "rounded"):
                    break
            order = ("equal", "rounded", "factor", "differs", "undecided")
            best = min(found, key=lambda comparison: order.index(comparison.verdict))
            if best.verdict == "equal" and (apart := _apart_for_two(model, target, best.sides)):
                return apart
            if best.verdict == "equal" and not _proved(model, best.sides):
                return replace(best, verdict="undecided")
            return best
    except OutOfTime:
        return Comparison("undecided", Sides(claimed, right))


def _apart_for_two(model: Model, target: str, sides: Sides) -> Comparison | None:
    """Where sides that agree for a list of one item differ for a list of two."""
    if target not in model.variables:
        return None
    both = for_two_items(model, target, (sides.claimed, sides.right), sides.defaults)
    if not both:
        return None
    found = _compare_at_trials(model, replace(sides, claimed=both[0], right=both[1]), False)
    return found if found.verdict in ("factor", "differs") else None


def symbols_of(model: Model) -> Any:
    """Makes each name's symbol, with the sign that its bounds allow."""

    def symbol(name: str) -> Any:
        variable = model.variables[name]
        if variable.kind == "verdict":
            return sympy.Symbol(name)
        return sympy.Symbol(name, positive=variable.bounds[0] >= 0 or None, real=True)

    return symbol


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
        cases = [case for case in _cases(model, free, both) if self.at(case)]
        self.cases = self._well_conditioned(cases, both, slots) or cases

    def at(self, case: Mapping[str, float], **changed: float) -> tuple[float, float] | None:
        """The claimed and the right value, if both have one."""
        values = [*case.values(), *(self._fixed | changed).values()]
        try:
            claimed, right = (float(side(values)) for side in self._sides)
        except (ArithmeticError, ValueError, TypeError):
            return None
        return (claimed, right) if math.isfinite(claimed + right) else None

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
            body = {name: _without_texts(rule.form.settled(name, model.units))}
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


def _compare_at_trials(model: Model, sides: Sides, may_round: bool) -> Comparison:
    evaluator = TrialEvaluator(model, sides)
    pairs = [(case, pair) for case in evaluator.cases if (pair := evaluator.at(case))]
    if not pairs:
        return Comparison("undecided", sides)
    apart = [(case, pair) for case, pair in pairs if not agree(*pair)]
    if not apart:
        return Comparison("equal", sides)
    if may_round and (sides.defaults or _needs_rounding(sides)) and _within_digits(evaluator):
        return Comparison("rounded", sides)
    case, (claimed, right) = next((found for found in apart if all(found[1])), apart[0])
    factor = claimed / right if right else 0.0
    if factor and math.isfinite(factor) and all(agree(a, factor * b) for _, (a, b) in pairs):
        return Comparison("factor", sides, float(f"{factor:.10g}"), case, (claimed, right))
    return Comparison("differs", sides, 1.0, case, (claimed, right))


def is_power_of_ten(value: float | Fraction) -> bool:
    return value > 0 and agree(float(value), 10.0 ** round(math.log10(value)))


def _needs_rounding(sides: Sides) -> bool:
    """Whether a document would have to round: 3.785 for a unit, 0.693 for ln(2), 2.303 for ln."""
    both = sides.claimed, sides.right
    numbers = [n for side in both for n in walk(side) if isinstance(n, Number) and not n.text]
    claimed, right = map(_irrational_calls, both)
    return claimed != right or any(not is_power_of_ten(number.value) for number in numbers)


def _irrational_calls(expr: Expr) -> Counter[str]:
    called = (node.function for node in walk(expr) if isinstance(node, Call))
    return Counter(name for name in called if FUNCTIONS[name].irrational)


def _within_digits(evaluator: TrialEvaluator) -> bool:
    """Whether the right value lies between those that the constants give, rounded either way."""
    slack = {
        text: float(read_typed(text).low.slack)
        for text, value in evaluator.constants.items()
        if not is_power_of_ten(value)
    }
    if not slack or len(slack) > _MOST_ROUNDED_CONSTANTS:
        return False
    corners = [
        {
            text: evaluator.constants[text] + sign * slack[text]
            for text, sign in zip(slack, signs, strict=True)
        }
        for signs in product((-1, 1), repeat=len(slack))
    ]
    for case in evaluator.cases:
        found = [pair for corner in corners if (pair := evaluator.at(case, **corner))]
        if found and not any(agree(*pair) for pair in found):
            claimed = [pair[0] for pair in found]
            if not min(claimed) <= found[0][1] <= max(claimed):
                return False
    return True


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
