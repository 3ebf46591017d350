"""Settles on the one answer, or says why there is none."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from ..errors import InputError, listing
from ..expression.numeric import close
from ..model.variables import Variable
from ..solver import Solver, require_results
from .curve import HUGE, TINY, Curve, Point, is_open_end, span, tidy
from .pieces import NEAR, Piece, Scan, scan
from .roots import Root, find_roots, with_turns

_MOST_JUMPS = 4
_MOST_VALUES = 8


@dataclass(frozen=True)
class Answer:
    value: float
    method: str
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Question:
    """Which value of the unknown gives the goal?"""

    #: On a model whose checks only warn, so that an answer which a check forbids can be named.
    curve: Curve
    #: The real one.
    solver: Solver
    goal: float | bool

    @cached_property
    def unknown(self) -> Variable:
        return self.curve.variable(self.curve.unknown)

    @cached_property
    def target(self) -> Variable:
        return self.curve.variable(self.curve.target)

    @property
    def _unknown_name(self) -> str:
        return self.curve.inputs.items.shown(self.unknown.name)

    @property
    def _target_name(self) -> str:
        return self.curve.inputs.items.shown(self.target.name)

    @property
    def requirement(self) -> str:
        """The target and its goal, as in `RCR_water = 1`."""
        return f"{self._target_name} = {self.target.show(self.goal, exact=True)}"

    @cached_property
    def _scan(self) -> Scan:
        return scan(self.curve, self.goal)

    def answer(self, algebra: bool = True) -> Answer:
        """Without `algebra`, sympy is not asked."""
        allowed: list[Piece] = []
        forbidden: list[Piece] = []
        for piece in self._scan.pieces:
            if self._refusal(piece[len(piece) // 2].x):
                forbidden.append(piece)
            else:
                allowed.append(piece)
        if not allowed:
            x = self.curve.inputs.values[self.unknown.name]
            raise self._none(f"With {self._at(x)}, as with every value tried: {self._refusal(x)}")
        if self.target.kind == "verdict":
            return self._turning_point(allowed)
        return self._root([with_turns(self.curve, piece) for piece in allowed], forbidden, algebra)

    def _root(self, allowed: list[Piece], forbidden: list[Piece], algebra: bool) -> Answer:
        """For a number: the one value that gives it."""
        found = find_roots(self.curve, allowed, self.goal, algebra and not self._scan.is_cut_short)
        roots = [root for root in found if root.is_stretch or not self._refusal(root.low)]
        if self._scan.is_cut_short:
            raise self._too_many_steps(roots)
        jumps = self._jumps(allowed, roots)
        if not roots:
            for root in found or find_roots(self.curve, forbidden, self.goal, algebra=False):
                if why := self._refusal(root.low):
                    raise self._none(f"It would take {self._at(root.low)}, but: {why}")
            if jumps:
                raise self._none(f"{' '.join(jumps)} So it jumps over that figure.")
            raise self._none(self._nearest(allowed))
        if len(roots) > 1 or roots[0].is_stretch:
            raise self._several(roots, jumps)
        warnings = tuple(f"{self.requirement} is passed elsewhere too. {jump}" for jump in jumps)
        return Answer(roots[0].low, roots[0].method, warnings)

    def _turning_point(self, pieces: Sequence[Piece]) -> Answer:
        """For a verdict: the last value that still gives it."""
        turns = [  # Each with the nearest value that gives the other verdict.
            (before[-1].x, after[0].x) if before[-1].y == self.goal else (after[0].x, before[-1].x)
            for before, after in pairwise(pieces)
            if before[-1].y != after[0].y
        ]
        name, other = self._target_name, self.target.show(not self.goal)
        if len(turns) > 1:
            where = listing((self._figure(self.curve.edge(x)) for x, _ in turns), most=_MOST_VALUES)
            raise self._error(f"{name} changes at several values of {self._unknown_name}: {where}.")
        if self._scan.is_cut_short:
            raise self._too_many_steps([])
        if not turns and pieces[0][0].y != self.goal:
            raise self._none(f"{name} is {other} throughout.")
        if not turns:
            raise self._several([Root(pieces[0][0].x, pieces[-1][-1].x)], [])
        ((last, beyond),) = turns
        x = next(x for x in (self.curve.edge(last), last) if self.curve.at(x).y == self.goal)
        side = "above" if beyond > last else "below"
        if math.isclose(last, beyond, abs_tol=2 * TINY):
            return Answer(x, f"as the value {side} which it is {other}")
        gap = f"Between {self._at(x)} and {self._figure(tidy(beyond))}, {name} has no value."
        return Answer(x, f"as the value {side} which it has no value, and then is {other}", (gap,))

    def _refusal(self, x: float) -> str:
        """Why a real run with this value fails, if it does."""
        real = replace(self.curve, solver=self.solver)
        try:
            require_results(real.run(x).graph, items=real.inputs.items)
        except InputError as error:
            return str(error)
        return ""

    def _jumps(self, pieces: Sequence[Piece], roots: Sequence[Root]) -> list[str]:
        """Where the result jumps over the goal, from one band, formula or step to the next."""
        met = {self.curve.edge(x) for root in roots for x in (root.low, root.high)}
        found = []
        for before, after in pairwise(pieces):
            if self._passes(before[-1].y, after[0].y):
                edges = {self.curve.edge(point.x) for point in (before[-1], after[0])}
                if met.isdisjoint(edges) and not any(map(is_open_end, edges)):
                    found.append(self._jump(before[-1], after[0]))
        return list(dict.fromkeys(found))[:_MOST_JUMPS]

    def _passes(self, before: float, after: float) -> bool:
        low, high = sorted((before, after))
        noise = NEAR * max(abs(low), abs(high))
        return high - low > noise and low - noise <= self.goal <= high + noise

    def _jump(self, before: Point, after: Point) -> str:
        start, end = self.curve.edge(before.x), self.curve.edge(after.x)
        noise = NEAR * abs(after.y - before.y)
        figures = (self.target.show(tidy(p.y) if abs(p.y) > noise else 0) for p in (before, after))
        jump = f"{self._target_name} jumps from {' to '.join(figures)}"
        if start == end:
            return f"At {self._at(start)}, {jump}."
        return f"Between {self._at(start)} and {self._figure(end)}, where it has no value, {jump}."

    def _nearest(self, pieces: Sequence[Piece]) -> str:
        """How near the result comes to a goal that it never meets."""
        name = self._target_name
        points = [point for piece in pieces for point in piece]
        lowest, highest = min(points, key=lambda p: p.y), max(points, key=lambda p: p.y)
        stays_below = highest.y < self.goal or close(self.goal, highest.y)
        stays_above = lowest.y > self.goal or close(self.goal, lowest.y)
        if not (stays_below or stays_above):
            return f"{name} lies on both sides of that figure, but never on it."
        if close(lowest.y, highest.y):
            return f"{name} is {self.target.show(lowest.y)} throughout."
        side, best = ("below", highest) if stays_below else ("above", lowest)
        # Rounding levels a curve off before its end, which says more than a point on that level.
        end = next((end for end in (points[0], points[-1]) if close(best.y, end.y)), None)
        if end is None and self._scan.skips_steps:
            return f"{name} stays {side} that."  # It may come nearer on a step that was skipped.
        return f"{name} stays {side} that, and {self._approach(end or best, points)}"

    def _approach(self, best: Point, points: Sequence[Point]) -> str:
        vanishes = abs(best.y) < TINY**0.5
        levels_off = vanishes or sum(close(best.y, point.y) for point in points) > 1
        if is_open_end(best.x) and levels_off:
            limit = self.target.show(0.0 if vanishes else best.y)
            return f"tends to {limit} as {self._unknown_name} {_way_to(best.x)}."
        nearest = f"comes nearest at {self.target.show(best.y)} with {self._at(best.x)}."
        low, high = span(self.unknown)
        for x in (best.x * 0.99, best.x * 1.01):
            if low <= x <= high and (why := self._refusal(x)):
                return f"{nearest} Beyond it: {why}"
        return nearest

    def _error(self, message: str) -> InputError:
        return InputError(message, self.unknown.name)

    def _none(self, why: str) -> InputError:
        bounds = self._stretch(*span(self.unknown))
        return self._error(
            f"No value of {self._unknown_name}{bounds} gives {self.requirement}. {why}"
        )

    def _several(self, roots: Sequence[Root], remarks: Sequence[str]) -> InputError:
        values = listing(map(self._values, roots), most=_MOST_VALUES)
        message = f"Several values of {self._unknown_name} give {self.requirement}: {values}."
        return self._error(" ".join([message, "Choose one, and run forwards with it.", *remarks]))

    def _too_many_steps(self, roots: Sequence[Root]) -> InputError:
        name = self._unknown_name
        why = f"{self._target_name} has too many steps to search them all."
        if len(roots) > 1:
            return self._several(roots, [f"There may be others: {why}"])
        return self._error(
            f"Cannot tell which values of {name} give {self.requirement}: {why} "
            f"Give {name} a min and a max that are closer together."
        )

    def _values(self, root: Root) -> str:
        """A root in words, saying whether the ends of a stretch belong to it."""
        if not root.is_stretch:
            return self._figure(root.low)
        low, high = self.curve.edge(root.low), self.curve.edge(root.high)
        text = f"any value{self._stretch(low, high, self._is_left_out(low))}"
        return f"{text} (not included)" if self._is_left_out(high) else text

    def _is_left_out(self, end: float) -> bool:
        """Whether the figure that is shown for the end of a stretch fails to give the goal."""
        if is_open_end(end):
            return False
        shown = float(self.unknown.figure(end, exact=True))
        return not close(self.goal, self.curve.at(shown).y)

    def _stretch(self, low: float, high: float, without_low: bool = False) -> str:
        """Such as " from 1 up to 2", with its leading space; nothing if it has no ends."""
        end = f" up to {self._figure(high)}" if high < HUGE else ""
        if low <= -HUGE:
            return end
        at_open_bound = self.unknown.above is not None and math.isclose(low, self.unknown.bounds[0])
        if without_low or at_open_bound or low == TINY:
            return f" above {self._figure(low)}{end}"
        return f" from {self._figure(low)}{end or ' up'}"

    def _at(self, x: float) -> str:
        return f"{self._unknown_name} = {self._figure(x)}"

    def _figure(self, x: float) -> str:
        return self.unknown.show(0.0 if abs(x) <= TINY else x, exact=True)


def _way_to(end: float) -> str:
    if abs(end) < 1:
        return "nears 0"
    return "grows" if end > 0 else "falls"
