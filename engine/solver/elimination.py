"""Writes Gaussian elimination out as nodes, so that a circle runs as any other arithmetic does.

The order of the pivots is fixed before a value is known. A mass balance is safe in any order, and
another circle may not be, so the last nodes put the result back into the formulas.
"""

import sys
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from ..expression.arrays import Floats, evaluate_rows
from ..expression.linear import ONE, REST, ZERO, Terms, times, total
from ..expression.noise import NOISE
from ..expression.tree import Binary, Call, Expr, If, Name, Number, Unary, substitute
from .nodes import Calculation

MAX_UNKNOWNS = 200
MAX_PRODUCTS = 50_000

#: By how much a result may miss its formula, as a share of the formula's terms.
_TOLERANCE = 1e-9
#: And as a share of all results together, since what is left of a true 0 is noise of the others.
_NOISE_OF_ALL = 1e-14


class Singular(Exception):
    """The formulas have no single solution, whatever the values."""


class TooLarge(Exception):
    """The elimination is past one of its limits."""


class Balance(NamedTuple):
    """One formula of a circle."""

    #: Its variable's node as it would be outside a circle.
    node: Calculation
    terms: Terms


@dataclass(frozen=True)
class Elimination:
    #: The nodes on the way, and after them those of the variables.
    helpers: tuple[Calculation, ...] = ()
    results: tuple[Calculation, ...] = ()
    #: The helper that is 1 if the formulas are satisfied, and otherwise 0.
    holds: str = ""
    #: The helpers that hold the results until that is known, each with its variable.
    stand_ins: Mapping[str, str] = field(default_factory=dict)

    @property
    def nodes(self) -> tuple[Calculation, ...]:
        return self.helpers + self.results


class _Addend(NamedTuple):
    expr: Expr
    #: Its value in each trial, which tells a pivot that is always 0.
    trials: Floats


class _Pivot(NamedTuple):
    """One step: the formula of `row` gives `unknown`, which is then put into the other formulas."""

    row: str
    unknown: str
    divisor: Expr
    #: The factors of the unknowns that are left in this row.
    factors: Mapping[str, Expr]
    #: The multiple of each earlier row that was added to it.
    shares: Mapping[str, Expr]


def eliminate(
    balances: Mapping[str, Balance], trial_values: Callable[[str], Floats]
) -> Elimination:
    """The unknowns are taken by name and not as they come, so the digits are always the same."""
    if len(balances) > MAX_UNKNOWNS:
        raise TooLarge
    nodes = _Nodes()
    terms = {
        name: {
            other: nodes.add(f"{name} per {other}" if other else f"{name} from outside", factor)
            for other, factor in sorted(balances[name].terms.items())
        }
        for name in sorted(balances)
    }
    with np.errstate(all="ignore"):
        pivots = _Matrix.of(nodes, terms, balances, trial_values).pivots()
    rest = {name: own[REST] for name, own in terms.items() if REST in own}
    found = _substitute_back(nodes, pivots, rest, "solved", balances)
    size = nodes.add(f"{min(found)} size of circle", _size(found.values()))
    misses = [
        nodes.add(f"{name} misses", _misses(nodes, balances[name].node, own, found, size))
        for name, own in terms.items()
    ]
    if sum(pivot.divisor != ONE for pivot in pivots) > 1:
        # A small pivot can raise the noise in a later one until that no longer looks like 0.
        # Solving once more, from the result, shows how much the whole circle magnifies.
        again = _size(_substitute_back(nodes, pivots, found, "solved twice", {}).values())
        is_regular = Binary("<=", _share(NOISE, again), size)
        misses.append(nodes.add(f"{min(found)} is singular", If(is_regular, ZERO, ONE)))
    holds = f"{min(found)} circle holds"
    nodes.add(holds, If(Binary("<", total(misses), ONE), ONE, ZERO))
    # Dividing by 0 leaves every variable without a value, in each reader of the graph.
    results = (
        replace(node, expr=Binary("/", found[name], Name(holds)))
        for name, (node, _) in balances.items()
    )
    stand_ins = {f"{name} solved": name for name in balances}
    return Elimination(tuple(nodes.found), tuple(results), holds, stand_ins)


@dataclass
class _Nodes:
    found: list[Calculation] = field(default_factory=list)

    def add(self, name: str, expr: Expr, like: Calculation | None = None) -> Expr:
        """What stands for the expression from here on. With `like`, it has that node's bounds."""
        if like:
            self.found.append(replace(like, name=name, expr=expr))
        elif isinstance(expr, Name | Number):
            return expr
        else:
            self.found.append(Calculation(name, expr, -sys.float_info.max, sys.float_info.max))
        return Name(name)


@dataclass
class _Matrix:
    """The formulas that are left, each as 0 = its right side - its variable."""

    nodes: _Nodes
    #: For each formula and unknown, the terms that add up to the factor.
    rows: dict[str, dict[str, list[_Addend]]]
    shares: dict[str, dict[str, Expr]]
    products: int = 0

    @classmethod
    def of(
        cls,
        nodes: _Nodes,
        terms: Mapping[str, Terms],
        balances: Mapping[str, Balance],
        trial_values: Callable[[str], Floats],
    ) -> "_Matrix":
        rows = {name: {name: [_Addend(_MINUS_ONE, np.array(-1.0))]} for name in terms}
        for name, own in terms.items():
            for other in filter(None, own):
                trials = np.asarray(evaluate_rows(balances[name].terms[other], trial_values)[0])
                rows[name].setdefault(other, []).append(_Addend(own[other], trials))
        return cls(nodes, rows, {name: {} for name in rows})

    def pivots(self) -> list[_Pivot]:
        return [self._take(*self._next()) for _ in range(len(self.rows))]

    def _next(self) -> tuple[str, str]:
        """A formula for its own variable if there is one, and the one that adds fewest terms."""
        rows = self.rows
        uses = Counter(unknown for row in rows.values() for unknown in row)
        own = [name for name in rows if name in rows[name]]
        for name in sorted(own, key=lambda name: (len(rows[name]) - 1) * (uses[name] - 1)):
            if not _is_always_zero(rows[name][name]):
                return name, name
        for name, row in rows.items():
            for unknown in row:
                if not _is_always_zero(row[unknown]):
                    return name, unknown
        raise Singular

    def _take(self, name: str, unknown: str) -> _Pivot:
        row = self.rows.pop(name)
        divisor = self._divisor(unknown, row.pop(unknown))
        factors = {other: self._factor(name, other, parts) for other, parts in row.items()}
        for later, target in self.rows.items():
            if unknown not in target:
                continue
            factor = _added(target.pop(unknown))
            expr = self.nodes.add(f"{later} through {name}", _over(factor.expr, divisor.expr))
            self.shares[later][name], trials = expr, factor.trials / divisor.trials
            for other, each in factors.items():
                product = _Addend(times(expr, each.expr), trials * each.trials)
                target.setdefault(other, []).append(product)
            self.products += len(factors)
        if self.products > MAX_PRODUCTS:
            raise TooLarge
        left = {other: each.expr for other, each in factors.items()}
        return _Pivot(name, unknown, divisor.expr, left, self.shares[name])

    def _factor(self, name: str, other: str, parts: Sequence[_Addend]) -> _Addend:
        expr, trials = _added(parts)
        return _Addend(self.nodes.add(f"{name} per {other} in all", expr), trials)

    def _divisor(self, unknown: str, parts: Sequence[_Addend]) -> _Addend:
        """What is left of a pivot that cancels, as in 1 - (0.7 + 0.3), is 0."""
        expr, trials = _added(parts)
        if expr == _MINUS_ONE:
            return _Addend(ONE, -trials)
        pivot = self.nodes.add(f"{unknown} pivot", Unary("-", expr))
        is_clear = Binary(">", _size([pivot]), _share(NOISE, _size(part.expr for part in parts)))
        return _Addend(self.nodes.add(f"{unknown} divisor", If(is_clear, pivot, ZERO)), -trials)


_MINUS_ONE = Number(Fraction(-1))


def _added(parts: Sequence[_Addend]) -> _Addend:
    return _Addend(total([part.expr for part in parts]), np.asarray(sum(p.trials for p in parts)))


def _is_always_zero(parts: Sequence[_Addend]) -> bool:
    """Trials in which it has no value say nothing."""
    value, size = _added(parts).trials, sum(abs(part.trials) for part in parts)
    has_value = np.isfinite(value)
    return bool(has_value.any() and not (has_value & (abs(value) > _TOLERANCE * size)).any())


def _substitute_back(
    nodes: _Nodes,
    pivots: Sequence[_Pivot],
    rest: Mapping[str, Expr],
    label: str,
    bounded: Mapping[str, Balance],
) -> dict[str, Expr]:
    """The unknowns, if `rest` is the part of each formula that has none of them."""
    gathered: dict[str, Expr] = {}
    for pivot in pivots:
        parts = [rest[pivot.row]] if pivot.row in rest else []
        parts += [times(x, gathered[row]) for row, x in pivot.shares.items() if row in gathered]
        if parts:
            gathered[pivot.row] = nodes.add(f"{pivot.row} to be {label}", total(parts))
    found: dict[str, Expr] = {}
    for row, unknown, divisor, factors, _ in reversed(pivots):
        parts = [gathered[row]] if row in gathered else []
        parts += [times(factor, found[other]) for other, factor in factors.items()]
        like = bounded[unknown].node if bounded else None
        found[unknown] = nodes.add(f"{unknown} {label}", _over(total(parts), divisor), like)
    return found


def _misses(
    nodes: _Nodes, node: Calculation, terms: Terms, found: Mapping[str, Expr], size: Expr
) -> Expr:
    """1 if a result does not satisfy its formula as that is written, and otherwise 0."""
    own = _size(times(factor, found.get(other, ONE)) for other, factor in terms.items())
    allowed = Binary("+", _share(_TOLERANCE, own), _share(_NOISE_OF_ALL, size))
    leeway = nodes.add(f"{node.name} leeway", allowed)
    difference = Binary("-", substitute(node.expr, found), found[node.name])
    miss = nodes.add(f"{node.name} residual", difference)
    # Not abs(miss): its sign is noise, and solving backwards follows each change of sign.
    is_near = Binary("and", Binary("<=", miss, leeway), Binary("<=", Unary("-", miss), leeway))
    return If(is_near, ZERO, ONE)


def _size(parts: Iterable[Expr]) -> Expr:
    sizes = (Number(abs(x.value)) if isinstance(x, Number) else Call("abs", (x,)) for x in parts)
    return total(list(sizes))


def _share(share: float, expr: Expr) -> Expr:
    return times(Number(Fraction(repr(share))), expr)


def _over(expr: Expr, divisor: Expr) -> Expr:
    return expr if divisor == ONE else Binary("/", expr, divisor)
