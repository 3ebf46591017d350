"""Cuts the curve into pieces on which it is smooth.

A piece ends wherever a table gives another value, a comparison turns, a rounding steps, or the
run starts to fail. Steps are found only where they can matter: near the goal, or near a turn.
"""

from dataclasses import dataclass, field
from enum import Enum, auto
from itertools import pairwise

from ..errors import Error
from ..expression.numeric import close
from .curve import Curve, Point, are_neighbours

MAX_PIECES = 1000
#: How often a stretch of steps is divided. It takes about two divisions to find a step.
MAX_DIVISIONS = 400
#: A jump passes the goal if it comes as near as this, relative to the results.
NEAR = 1e-9

#: In order: its two ends, and the points that were tried between them.
Piece = list[Point]


@dataclass(frozen=True)
class Scan:
    #: In order, and only those that have a result.
    pieces: list[Piece]
    #: Whether there are steps between the pieces that were passed over.
    skips_steps: bool
    #: Whether some of those may hold the goal, because the divisions ran out.
    is_cut_short: bool


class _Between(Enum):
    """What lies between two points."""

    SMOOTH = auto()
    BREAK = auto()
    UNKNOWN = auto()


def scan(curve: Curve, goal: float) -> Scan:
    grid = [curve.at(x) for x in curve.grid()]
    scanner = _Scanner(curve, goal, {point.x: point for point in grid})
    # The smallest values come first, so that they are the ones found if the divisions run out.
    for left, right in sorted(pairwise(grid), key=lambda pair: abs(pair[0].x)):
        scanner.fill(left, right)
    pieces: list[Piece] = []
    for x in sorted(scanner.points):
        if not pieces or x in scanner.starts:
            pieces.append([])
        pieces[-1].append(scanner.points[x])
    with_result = [piece for piece in pieces if piece[0].outcome]
    return Scan(with_result, scanner.skips_steps, scanner.is_cut_short)


@dataclass
class _Scanner:
    curve: Curve
    goal: float
    points: dict[float, Point]
    #: Where each piece but the first starts.
    starts: set[float] = field(default_factory=set)
    turns: int = 0
    divisions: int = 0
    skips_steps: bool = False
    is_cut_short: bool = False

    def fill(self, left: Point, right: Point) -> None:
        """Adds points between these two, until it is known what lies between each and the next."""
        ahead = [right]
        while ahead:
            between = self._between(left, ahead[-1])
            if between is _Between.UNKNOWN:
                ahead += reversed(self._divide(left, ahead[-1]))
                continue
            left = ahead.pop()
            self.points[left.x] = left
            if between is _Between.BREAK:
                self.starts.add(left.x)

    def _between(self, left: Point, right: Point) -> _Between:
        if left.regime == right.regime and left.levels == right.levels:
            return _Between.SMOOTH
        if are_neighbours(left, right):
            return _Between.BREAK
        if left.regime != right.regime:
            return _Between.UNKNOWN
        return self._across_steps(left, right)

    def _across_steps(self, left: Point, right: Point) -> _Between:
        outlook = self.curve.outlook(left, right)
        results = (*outlook.result, left.y, right.y)
        is_verdict = isinstance(self.goal, bool)
        if not outlook.may_turn and (is_verdict or all(close(left.y, y) for y in results)):
            return _Between.SMOOTH  # The steps do not reach the result.
        margin = NEAR * max(abs(left.y), abs(right.y))
        if outlook.may_turn or min(results) - margin <= self.goal <= max(results) + margin:
            if self.divisions < MAX_DIVISIONS:
                return _Between.UNKNOWN
            self.is_cut_short = True
        self.skips_steps = True
        return _Between.BREAK

    def _divide(self, left: Point, right: Point) -> tuple[Point, ...]:
        """The two sides of a turn or of a lone step; among several steps, the middle."""
        if left.regime != right.regime:
            self._count_turn()
            return self.curve.narrow(left, right, lambda point: point.regime)
        self.divisions += 1
        if all(map(_at_most_one_apart, left.levels, right.levels)):
            return self.curve.narrow(left, right, lambda point: (point.regime, point.levels))
        return (self.curve.at((left.x + right.x) / 2),)

    def _count_turn(self) -> None:
        self.turns += 1
        if self.turns >= MAX_PIECES:
            raise Error(
                f"{self.curve.target} changes its band or formula more than the limit of "
                f"{MAX_PIECES} times as {self.curve.unknown} rises."
            )


def _at_most_one_apart(first: float | None, last: float | None) -> bool:
    return first is None or last is None or abs(first - last) <= 1
