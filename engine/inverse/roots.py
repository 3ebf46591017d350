"""Finds every value of the unknown that gives the goal."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import groupby, pairwise

from ..expression.numeric import NOISE, close
from ..expression.tree import Binary, children, walk
from .algebra import closed_forms, value_in
from .curve import Curve, Point, is_open_end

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


def find_roots(
    curve: Curve, pieces: Sequence[list[Point]], goal: float, algebra: bool
) -> list[Root]:
    flat = [piece for piece in pieces if _is_flat(piece)]
    roots = [Root(piece[0].x, piece[-1].x) for piece in flat if close(goal, piece[0].y)]
    sloping = [piece for piece in pieces if not _is_flat(piece)]
    runs = [outcome for piece in sloping if (outcome := piece[len(piece) // 2].outcome)]
    exact = closed_forms(runs, curve.unknown, curve.target, goal) if algebra else [[] for _ in runs]
    for piece, xs in zip(sloping, exact, strict=True):
        inside = [x for x in xs if piece[0].x <= x <= piece[-1].x or _on_end(x, piece)]
        known = [x for x in inside if _gives(curve, x, goal)]
        roots += [Root(x, x, CLOSED_FORM) for x in known]
        roots += _bracketed(curve, piece, goal, known)
    return _merged(curve, roots, goal)


def with_turns(curve: Curve, piece: list[Point]) -> list[Point]:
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


def tidy(x: float) -> float:
    """An end of a piece, without the noise that bands and comparisons allow for."""
    return float(f"{x:.10g}")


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


def _is_flat(piece: Sequence[Point]) -> bool:
    return all(close(piece[0].y, point.y) for point in piece)


def _on_end(x: float, piece: Sequence[Point]) -> bool:
    return any(math.isclose(x, end.x) for end in (piece[0], piece[-1]))


def _bracketed(curve: Curve, piece: list[Point], goal: float, known: list[float]) -> Iterator[Root]:
    """Where the piece crosses or touches the goal, but for the roots that are known."""

    def side(point: Point) -> int:
        return 0 if close(goal, point.y) else 1 if point.y > goal else -1

    def miss(point: Point) -> tuple[float, float]:
        return math.inf if point.y is None else abs(point.y - goal), abs(point.x)

    for left, right in pairwise(point for point in piece if side(point)):
        if side(left) != side(right) and not any(left.x <= x <= right.x for x in known):
            ends = curve.narrow(left, right, lambda p: p.y is not None and p.y > goal)
            if _gives(curve, x := min(ends, key=miss).x, goal):  # It may be a pole.
                yield Root(x, x)
    for off, group in groupby(piece, side):
        points = list(group)
        if off or is_open_end(points[0].x) or is_open_end(points[-1].x):
            continue
        level = [point.x for point in points if point.y == goal]
        if level and not math.isclose(level[0], level[-1], rel_tol=0.01, abs_tol=0.001):
            yield Root(level[0], level[-1])  # Too wide for rounding around a single root.
        on_ends = [tidy(p.x) for p in points if p is piece[0] or p is piece[-1]]
        xs = on_ends or [min(points, key=miss).x]
        yield from (Root(x, x) for x in xs if _gives(curve, x, goal))


def _misses_by(curve: Curve, x: float, goal: float) -> float:
    low, high = curve.variable(curve.unknown).bounds
    y = curve.at(x).y if low <= x <= high else None
    return math.inf if y is None else abs(y - goal)


def _gives(curve: Curve, x: float, goal: float) -> bool:
    """The check by running forwards. A goal of 0 takes its scale from the results nearby."""
    scale = abs(goal) or max(abs(curve.at(x * step).y or 0) for step in (0.999, 1.001))
    return _misses_by(curve, x, goal) <= TOLERANCE * scale


def _merged(curve: Curve, roots: list[Root], goal: float) -> list[Root]:
    """Roots that only rounding tells apart are one, and the shortest figure stands for them."""

    def alike(a: float, b: float) -> bool:
        met_between = _misses_by(curve, (a + b) / 2, goal) <= NOISE * abs(goal)
        return met_between or math.isclose(a, b, rel_tol=_SAME)

    groups: list[list[Root]] = []
    for root in sorted(roots, key=lambda root: root.low):
        reach = max(other.high for other in groups[-1]) if groups else None
        if reach is not None and (root.low <= reach or alike(reach, root.low)):
            groups[-1].append(root)
        else:
            groups.append([root])
    return [_one(curve, group, goal) for group in groups]


def _one(curve: Curve, group: list[Root], goal: float) -> Root:
    low, high = group[0].low, max(root.high for root in group)
    stretches = [root for root in group if not math.isclose(root.low, root.high, rel_tol=_SAME)]
    if not all(_is_noise(curve, root) for root in stretches):
        return Root(low, high)
    middles = [(root.low + root.high) / 2 for root in group]
    xs = [float(f"{x:.{digits}g}") for x in middles for digits in range(7, 18)]
    misses = {x: _misses_by(curve, x, goal) for x in xs + [0.0] * (low <= 0 <= high)}
    least = min(misses.values()) + 4 * math.ulp(goal)
    x = min((x for x in misses if misses[x] <= least), key=lambda x: len(repr(x))) + 0.0
    return Root(x, x, CLOSED_FORM if any(r.method == CLOSED_FORM for r in group) else BISECTION)


def _is_noise(curve: Curve, stretch: Root) -> bool:
    """Whether it is only the leeway that `==` gives: its sides part by just that much along it."""
    first, last = curve.run(stretch.low), curve.run(stretch.high)
    for node in (node for expr in first.program.settled.values() for node in walk(expr)):
        if isinstance(node, Binary) and node.op in ("==", "!=") and first.plan is last.plan:
            with suppress(ArithmeticError, ValueError):
                sides = [value_in(run, side) for run in (first, last) for side in children(node)]
                if NOISE / 4 < (max(sides) - min(sides)) / abs(sides[0]) < NOISE * 4:
                    return True
    return False
