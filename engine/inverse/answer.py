"""Settles on the one answer, or says why there is none."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from ..errors import InputError, listing
from ..expression.numeric import close
from ..model.variables import Variable
from ..solver.solver import Solver, require_results
from .curve import HUGE, TINY, Curve, Point, is_open_end, span
from .roots import Root, find_roots, tidy, with_turns


@dataclass(frozen=True)
class Answer:
    value: float
    method: str
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Question:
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
    def wish(self) -> str:
        return f"{self.target.name} = {self.target.show(self.goal, exact=True)}"

    def answer(self, algebra: bool = True) -> Answer:
        allowed: list[list[Point]] = []
        forbidden: list[list[Point]] = []
        for piece in self.curve.pieces():
            (forbidden if self._refusal(piece[len(piece) // 2].x) else allowed).append(piece)
        if not allowed:
            x = self.curve.inputs.values[self.unknown.name]
            raise self._none(f"With {self._at(x)}, as with every value tried: {self._refusal(x)}")
        if self.target.kind == "verdict":
            return self._turning_point(allowed)
        allowed = [with_turns(self.curve, piece) for piece in allowed]
        found = find_roots(self.curve, allowed, self.goal, algebra)
        roots = [root for root in found if root.low != root.high or not self._refusal(root.low)]
        jumps = self._jumps(allowed, roots)
        if not roots:
            for root in found or find_roots(self.curve, forbidden, self.goal, algebra=False):
                if why := self._refusal(root.low):
                    raise self._none(f"It would take {self._at(root.low)}, but: {why}")
            raise self._none(" ".join(jumps) or self._nearest(allowed))
        if len(roots) > 1 or roots[0].low != roots[0].high:
            raise self._several(roots, jumps)
        warnings = tuple(f"{self.wish} is passed elsewhere too. {jump}" for jump in jumps)
        return Answer(roots[0].low, roots[0].method, warnings)

    def _turning_point(self, pieces: Sequence[list[Point]]) -> Answer:
        """For a verdict: the last value that still gives it."""
        edges = [  # Each with the nearest value that gives the other verdict.
            (before[-1].x, after[0].x) if before[-1].y == self.goal else (after[0].x, before[-1].x)
            for before, after in pairwise(pieces)
            if before[-1].y != after[0].y
        ]
        name = self.target.name
        if not edges and pieces[0][0].y != self.goal:
            raise self._none(f"{name} is {self.target.show(not self.goal)} throughout.")
        if not edges:
            raise self._several([Root(pieces[0][0].x, pieces[-1][-1].x)], [])
        if len(edges) > 1:
            where = listing((self._figure(x) for x, _ in edges), most=8)
            message = f"{name} changes at several values of {self.unknown.name}: {where}."
            raise InputError(message, self.unknown.name)
        ((edge, beyond),) = edges
        x = tidy(edge) if self.curve.at(tidy(edge)).y == self.goal else edge
        side, other = "above" if beyond > edge else "below", self.target.show(not self.goal)
        if math.isclose(edge, beyond, abs_tol=2 * TINY):
            return Answer(x, f"as the value {side} which it is {other}")
        gap = f"Between {self._at(x)} and {self._figure(tidy(beyond))}, {name} has no value."
        return Answer(x, f"as the value {side} which it has no value, and then is {other}", (gap,))

    def _refusal(self, x: float) -> str:
        """Why a real run with this value fails, if it does."""
        real = replace(self.curve, solver=self.solver)
        try:
            require_results(real.run(x).plan)
        except InputError as error:
            return str(error)
        return ""

    def _jumps(self, pieces: Sequence[list[Point]], roots: Sequence[Root]) -> list[str]:
        """Where the result steps over the goal, from one band or formula to the next."""
        found = []
        for before, after in pairwise(pieces):
            a, b = before[-1], after[0]
            low, high = sorted((a.y, b.y))
            noise = 1e-9 * max(abs(low), abs(high))
            passed = high - low > noise and low - noise <= self.goal <= high + noise
            met = any(tidy(x) in (tidy(a.x), tidy(b.x)) for r in roots for x in (r.low, r.high))
            if passed and not met and not is_open_end(a.x) and not is_open_end(b.x):
                step = "jumps from " + " to ".join(self.target.show(tidy(p.y)) for p in (a, b))
                if tidy(a.x) == tidy(b.x):
                    found.append(f"At {self._at(a.x)}, {self.target.name} {step}.")
                else:
                    gap = f"Between {self._at(a.x)} and {self._figure(b.x)}"
                    found.append(f"{gap}, where it has no value, {self.target.name} {step}.")
        return list(dict.fromkeys(found))[:4]

    def _nearest(self, pieces: Sequence[list[Point]]) -> str:
        points = [point for piece in pieces for point in piece]
        lowest, highest = min(points, key=lambda p: p.y), max(points, key=lambda p: p.y)
        below = highest.y < self.goal or close(self.goal, highest.y)
        if not (below or lowest.y > self.goal or close(self.goal, lowest.y)):
            return f"{self.target.name} lies on both sides of that figure, but never on it."
        if close(lowest.y, highest.y):
            return f"{self.target.name} is {self.target.show(lowest.y)} throughout."
        best = highest if below else lowest
        # Rounding levels a curve off before its end, which says more than a point on that level.
        best = next((end for end in (points[0], points[-1]) if close(best.y, end.y)), best)
        name, side = self.target.name, "below" if below else "above"
        vanishes = abs(best.y) < TINY**0.5
        levels_off = vanishes or sum(close(best.y, point.y) for point in points) > 1
        if not (is_open_end(best.x) and levels_off):
            there = f"{self.target.show(best.y)} with {self._at(best.x)}"
            low, high = span(self.unknown)
            beside = (x for x in (best.x * 0.99, best.x * 1.01) if low <= x <= high)
            stop = next((f" Beyond it: {why}" for x in beside if (why := self._refusal(x))), "")
            return f"{name} stays {side} that, and comes nearest at {there}.{stop}"
        limit = self.target.show(0.0 if vanishes else best.y)
        way = "nears 0" if abs(best.x) < 1 else "grows" if best.x > 0 else "falls"
        return f"{name} stays {side} that, and tends to {limit} as {self.unknown.name} {way}."

    def _none(self, why: str) -> InputError:
        bounds = self._stretch(*span(self.unknown))
        message = f"No value of {self.unknown.name}{bounds} gives {self.wish}. {why}"
        return InputError(message, self.unknown.name)

    def _several(self, roots: Sequence[Root], jumps: Sequence[str]) -> InputError:
        values = (
            self._figure(r.low) if r.low == r.high else f"any value{self._stretch(r.low, r.high)}"
            for r in roots
        )
        message = (
            f"Several values of {self.unknown.name} give {self.wish}: {listing(values, most=8)}. "
            "Choose one, and run forwards with it."
        )
        return InputError(" ".join([message, *jumps]), self.unknown.name)

    def _stretch(self, low: float, high: float) -> str:
        excluded = low == TINY or (self.unknown.above is not None and low == self.unknown.bounds[0])
        start = f" {'above' if excluded else 'from'} {self._figure(low)}"
        if high >= HUGE:
            return "" if low <= -HUGE else start + " up" * (not excluded)
        return f"{start * (low > -HUGE)} up to {self._figure(high)}"

    def _at(self, x: float) -> str:
        return f"{self.unknown.name} = {self._figure(x)}"

    def _figure(self, x: float) -> str:
        return self.unknown.show(0.0 if abs(x) <= TINY else x, exact=True)
