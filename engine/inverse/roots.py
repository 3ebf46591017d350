"""Finds every value of the unknown that gives the goal."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import groupby, pairwise

from ..expression.numeric import NOISE, close
from ..expression.tree import Binary, children, walk
from .algebra import closed_forms, value_in
from .curve import TINY, Curve, Point, is_open_end
from .pieces import Piece

#: How near a forward run must come, relative to the goal. Rounding alone costs 1e-7 when a
#: removal of 0.999999999 is taken from 1.
TOLERANCE = 1e-6
#: A double root is known to half the digits of a float.
_SAME = 1e-7

CLOSED_FORM, BISECTION = "in closed form", "by bisection"


@dataclass(frozen=True)
class Root:
    """One value, or a stretch of them on which the result stays the same."""

    low: float
    high: float
    method: str = BISECTION

    @property
    def is_stretch(self) -> bool:
        return self.low != self.high


def find_roots(curve: Curve, pieces: Sequence[Piece], goal: float, algebra: bool) -> list[Root]:
    """In order. Without `algebra`, sympy is not asked."""
    roots = [
        Root(piece[0].x, piece[-1].x)
        for piece in pieces
        if _is_flat(piece) and close(goal, piece[0].y) and not _is_only_approached(curve, piece)
    ]
    sloping = [piece for piece in pieces if not _is_flat(piece)]
    runs = [outcome for piece in sloping if (outcome := piece[len(piece) // 2].outcome)]
    exact = closed_forms(runs, curve.unknown, curve.target, goal) if algebra else [[] for _ in runs]
    for piece, xs in zip(sloping, exact, strict=True):
        known = [x for x in xs if _holds(piece, x) and _gives(curve, x, goal)]
        roots += [Root(x, x, CLOSED_FORM) for x in known]
        roots += _crossings(curve, piece, goal, known)
        roots += _touches(curve, piece, goal)
    return [_as_one(curve, group, goal) for group in _grouped(curve, roots, goal)]


def with_turns(curve: Curve, piece: Piece) -> Piece:
    """The piece with its peaks and troughs, which may hide two roots between two points."""
    distinct = piece[:1]
    for point in piece:
        if abs(point.y - distinct[-1].y) > 1e-9 * abs(point.y):
            distinct.append(point)
    turns = [
        _turn(curve, before, point, after)
        for before, point, after in zip(distinct, distinct[1:], distinct[2:], strict=False)
        if (point.y > before.y) == (point.y > after.y)
    ]
    return sorted({point.x: point for point in piece + turns}.values(), key=lambda p: p.x)


def _turn(curve: Curve, left: Point, best: Point, right: Point) -> Point:
    """A golden-section search."""
    sign = 1 if best.y > left.y else -1
    for _ in range(60):
        far = right if right.x - best.x > best.x - left.x else left
        trial = curve.at(best.x + 0.382 * (far.x - best.x))
        if trial.regime == best.regime and sign * trial.y > sign * best.y:
            best, trial = trial, best
        left, right = (trial, right) if trial.x < best.x else (left, trial)
    return best


def _is_flat(piece: Piece) -> bool:
    return all(close(piece[0].y, point.y) for point in piece)


def _is_only_approached(curve: Curve, piece: Piece) -> bool:
    """Whether it is just a rounding's leeway for noise, beside a limit that is no value."""
    start, end = piece[0].x, piece[-1].x
    if is_open_end(start) == is_open_end(end) or start <= 0 <= end:
        return False
    limit, inner = (start, end) if is_open_end(start) else (end, start)
    return math.isclose(curve.edge(inner), limit, abs_tol=TINY)


def _holds(piece: Piece, x: float) -> bool:
    start, end = piece[0].x, piece[-1].x
    return start <= x <= end or math.isclose(x, start) or math.isclose(x, end)


def _nearest(points: Sequence[Point], goal: float) -> Point:
    """The point whose result is nearest the goal, and of several the one nearest 0."""
    with_result = [point for point in points if point.outcome]
    return min(with_result, key=lambda point: (abs(point.y - goal), abs(point.x)))


def _crossings(curve: Curve, piece: Piece, goal: float, known: list[float]) -> Iterator[Root]:
    """Where the piece goes from one side of the goal to the other, but for the known roots."""
    for left, right in pairwise(point for point in piece if not close(goal, point.y)):
        if (left.y > goal) == (right.y > goal) or any(left.x <= x <= right.x for x in known):
            continue
        x = _nearest(curve.narrow(left, right, lambda point: point.y > goal), goal).x
        if _gives(curve, x, goal):  # It may be a pole.
            yield Root(x, x)


def _touches(curve: Curve, piece: Piece, goal: float) -> Iterator[Root]:
    """Where points of the piece are on the goal already."""
    for on_goal, group in groupby(piece, lambda point: close(goal, point.y)):
        points = list(group)
        if not on_goal or is_open_end(points[0].x) or is_open_end(points[-1].x):
            continue
        level = [point.x for point in points if point.y == goal]
        if level and not math.isclose(level[0], level[-1], rel_tol=0.01, abs_tol=0.001):
            yield Root(level[0], level[-1])  # Too wide for rounding around a single root.
        ends = [curve.edge(p.x) for p in points if p is piece[0] or p is piece[-1]]
        for x in ends or [_nearest(points, goal).x]:
            if _gives(curve, x, goal):
                yield Root(x, x)


def _misses_by(curve: Curve, x: float, goal: float) -> float:
    low, high = curve.variable(curve.unknown).bounds
    if low <= x <= high and (point := curve.at(x)).outcome:
        return abs(point.y - goal)
    return math.inf


def _gives(curve: Curve, x: float, goal: float) -> bool:
    """The check by running forwards. A goal of 0 takes its scale from the results nearby."""
    scale = abs(goal)
    if not scale:
        nearby = (curve.at(x * 0.999), curve.at(x * 1.001))
        scale = max((abs(point.y) for point in nearby if point.outcome), default=0.0)
    return _misses_by(curve, x, goal) <= TOLERANCE * scale


def _grouped(curve: Curve, roots: list[Root], goal: float) -> list[list[Root]]:
    """In order, with those together that overlap, or that only noise tells apart."""

    def belongs(root: Root, group: list[Root]) -> bool:
        reach = max(other.high for other in group)
        if root.low <= reach or math.isclose(reach, root.low, rel_tol=_SAME):
            return True
        return _misses_by(curve, (reach + root.low) / 2, goal) <= NOISE * abs(goal)

    groups: list[list[Root]] = []
    for root in sorted(roots, key=lambda root: root.low):
        if groups and belongs(root, groups[-1]):
            groups[-1].append(root)
        else:
            groups.append([root])
    return groups


def _as_one(curve: Curve, group: list[Root], goal: float) -> Root:
    """The whole stretch if there is one, or else the shortest figure that comes nearest."""
    low, high = group[0].low, max(root.high for root in group)
    if any(_is_wide(curve, root) for root in group):
        return Root(low, high)
    middles = [(root.low + root.high) / 2 for root in group]
    figures = [float(f"{x:.{digits}g}") for x in middles for digits in range(7, 18)]
    if low <= 0 <= high:
        figures.append(0.0)
    misses = {x: _misses_by(curve, x, goal) for x in figures}
    least = min(misses.values()) + 4 * math.ulp(goal)
    x = min((x for x in misses if misses[x] <= least), key=lambda x: len(repr(x)))
    x += 0.0  # Never -0.
    return Root(x, x, CLOSED_FORM if any(r.method == CLOSED_FORM for r in group) else BISECTION)


def _is_wide(curve: Curve, root: Root) -> bool:
    """Whether it is a stretch of values, and not one value with the leeway for noise around it."""
    if math.isclose(root.low, root.high, rel_tol=_SAME):
        return False
    return curve.edge(root.low) != curve.edge(root.high) and not _is_noise(curve, root)


def _is_noise(curve: Curve, stretch: Root) -> bool:
    """Whether it is only the leeway that `==` gives: its sides part by just that much along it."""
    first, last = curve.run(stretch.low), curve.run(stretch.high)
    for node in (node for expr in first.graph.formulas.values() for node in walk(expr)):
        if isinstance(node, Binary) and node.op in ("==", "!=") and first.graph is last.graph:
            with suppress(ArithmeticError, ValueError):
                sides = [value_in(run, side) for run in (first, last) for side in children(node)]
                if NOISE / 4 < (max(sides) - min(sides)) / abs(sides[0]) < NOISE * 4:
                    return True
    return False
