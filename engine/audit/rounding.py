"""Decides whether a printed form differs from the right one only by rounding its constants."""

import math
from collections import Counter
from fractions import Fraction
from itertools import product

import numpy as np

from ..expression.arrays import Floats
from ..expression.functions import FUNCTIONS
from ..expression.tree import Call, Expr, Number, walk
from ..quantities.constants import MOST_ROUNDING
from ..quantities.typed import read_typed
from .evaluator import Sides, TrialEvaluator
from .trials import agree

#: A printed constant that moves the result by less than this draws a note, and no finding.
NEGLIGIBLE = 0.002

_MOST_ROUNDED_CONSTANTS = 6
_STEP = 1e-4
_ROUNDS = 8


def is_rounded(evaluator: TrialEvaluator, sides: Sides) -> bool:
    """Whether the constants had to be rounded, and are right at their printed digits."""
    if not (sides.defaults or _needs_rounding(sides)) or not _within_digits(evaluator):
        return False
    # The slack of a large term can hide a small term that is many times off.
    return (change_needed(evaluator) or 0) < 1.01 * MOST_ROUNDING


def change_needed(evaluator: TrialEvaluator) -> float | None:
    """The largest share by which a constant must change for the sides to agree, if they can.

    It is found by Gauss-Newton steps. Constants that only multiply each other share the change.
    """
    printed = {t: x for t, x in evaluator.constants.items() if not is_power_of_ten(x)}
    shares = np.zeros(len(printed))

    def errors(shares: Floats) -> Floats:
        changed = {t: x * (1 + float(s)) for (t, x), s in zip(printed.items(), shares, strict=True)}
        pairs = (evaluator.at(case, **changed) or (math.nan, 1) for case in evaluator.cases)
        return np.array([(claimed - right) / (abs(right) or 1) for claimed, right in pairs])

    for _ in range(_ROUNDS if printed else 0):
        left = errors(shares)
        if np.all(abs(left) < 1e-11):
            return float(max(abs(shares)))
        steps = np.eye(len(printed)) * _STEP
        slopes = np.array([errors(shares + h) - errors(shares - h) for h in steps]) / (2 * _STEP)
        if not np.isfinite(slopes).all() or not np.isfinite(left).all():
            break
        shares = shares - np.linalg.lstsq(slopes.T, left, rcond=1e-7)[0]
    return None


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
        text: min(float(read_typed(text).low.slack), MOST_ROUNDING * abs(value))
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
    for case in (*evaluator.cases, *evaluator.far_cases):
        found = [pair for corner in corners if (pair := evaluator.at(case, **corner))]
        if found and not any(agree(*pair) for pair in found):
            claimed = [pair[0] for pair in found]
            if not min(claimed) <= found[0][1] <= max(claimed):
                return False
    return True
