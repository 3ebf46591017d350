"""How inputs flow to outputs: boxes in columns, each to the right of all that it comes from."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from statistics import fmean
from typing import TypeAlias

from ..model.names import declared_name
from ..solver.trace import Traced
from .calculation import Calculation

WIDTH, HEIGHT = 156, 40
_GAP, _SPACE, _LANE = 44, 10, 2
_MOST_BOXES = 150

#: A variable in a column. Beyond its own column it is a lane, which keeps its line off the boxes.
_Spot: TypeAlias = tuple[str, int]


@dataclass(frozen=True)
class Box:
    name: str
    #: Several if it is per item of a list.
    values: list[Traced]
    is_output: bool
    x: float
    y: float


@dataclass(frozen=True)
class Diagram:
    boxes: list[Box]
    #: As SVG paths.
    lines: list[str]
    width: float
    height: float


def diagram(run: Calculation) -> Diagram | None:
    if run.outcome is None:
        return None
    plan = run.outcome.plan
    behind = plan.upstream(*plan.outputs)
    values: dict[str, list[Traced]] = {}
    for name, value in run.traced.items():
        if name in behind:
            values.setdefault(value.variable.parts.declared, []).append(value)
    if not 0 < len(values) <= _MOST_BOXES:
        return None
    sources = {
        name: list(dict.fromkeys(declared_name(n) for value in own for n in value.inputs))
        for name, own in values.items()
    }
    column = _columns(sources)
    links = list(
        dict.fromkeys(
            link
            for name, used in sources.items()
            for source in used
            for link in pairwise(
                [*((source, c) for c in range(column[source], column[name])), (name, column[name])]
            )
            if column[source] < column[name]
        )
    )
    middle = _heights(column, links)
    outputs = {declared_name(name) for name in plan.outputs}
    boxes = [
        Box(name, values[name], name in outputs, _left(c), middle[name, c] - HEIGHT / 2)
        for name, c in column.items()
    ]
    lines = [_line(*link, middle, is_lane=column[link[1][0]] != link[1][1]) for link in links]
    return Diagram(
        boxes, lines, _left(max(column.values())) + WIDTH, max(middle.values()) + HEIGHT / 2
    )


def _columns(sources: Mapping[str, list[str]]) -> dict[str, int]:
    """As early as possible; then whatever is used moves up to its first use."""
    column: dict[str, int] = {}
    for name, used in sources.items():
        column[name] = max((column.get(source, 0) + 1 for source in used), default=0)
    for name in reversed(column):
        uses = (column[user] - 1 for user, used in sources.items() if name in used)
        column[name] = max(column[name], min(uses, default=0))
    return column


def _heights(column: Mapping[str, int], links: list[tuple[_Spot, _Spot]]) -> dict[_Spot, float]:
    """The middle of each spot. Sweeps to and fro draw each towards its neighbours."""
    before: dict[_Spot, list[_Spot]] = {}
    after: dict[_Spot, list[_Spot]] = {}
    for start, end in links:
        after.setdefault(start, []).append(end)
        before.setdefault(end, []).append(start)
    middle = dict.fromkeys([*column.items(), *before], 0.0)
    stacks = [[spot for spot in middle if spot[1] == c] for c in range(max(column.values()) + 1)]
    size = {s: (HEIGHT if column[s[0]] == s[1] else _LANE) + _SPACE for s in middle}
    tallest = max(sum(size[spot] for spot in stack) for stack in stacks)
    for near, order in [(after, stacks[::-1]), (before, stacks)] * 2 + [(after, stacks[::-1])]:
        for stack in order:
            wish = {s: fmean(middle[other] for other in near.get(s, [s])) for s in stack}
            stack.sort(key=wish.__getitem__)
            height = sum(size[spot] for spot in stack)
            top = min(max(fmean(wish.values()) - height / 2, 0), tallest - height) if stack else 0
            for spot in stack:
                middle[spot] = top + (size[spot] - _SPACE) / 2
                top += size[spot]
    return middle


def _left(column: int) -> float:
    return column * (WIDTH + _GAP)


def _line(start: _Spot, end: _Spot, middle: Mapping[_Spot, float], is_lane: bool) -> str:
    x, y, to = _left(start[1]) + WIDTH, round(middle[start]), round(middle[end])
    bend = x + _GAP / 2
    return f"M{x} {y}C{bend} {y} {bend} {to} {x + _GAP} {to}" + f"h{WIDTH}" * is_lane
