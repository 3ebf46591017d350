"""How inputs flow to outputs: boxes in columns, each to the right of all that it comes from."""

from collections.abc import Container, Mapping
from dataclasses import dataclass
from itertools import pairwise
from statistics import fmean
from typing import TypeAlias

from ..model.display import is_folded
from ..model.loops import in_groups
from ..model.names import declared_name
from ..solver import Traced
from .calculation import PageRun

WIDTH, HEIGHT = 156, 40
_GAP, _SPACE, _LANE = 44, 10, 2
_MOST_BOXES = 150

#: A variable in a column. Beyond its own column it is a lane, which keeps its line off the boxes.
_Slot: TypeAlias = tuple[str, int]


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


def diagram(run: PageRun) -> Diagram | None:
    if run.outcome is None:
        return None
    graph = run.outcome.graph
    behind = graph.upstream(*graph.outputs)
    values: dict[str, list[Traced]] = {}
    for name, value in run.traced.items():
        if name in behind and not is_folded(value.variable, value.is_given):
            values.setdefault(value.variable.parts.declared, []).append(value)
    if not 0 < len(values) <= _MOST_BOXES:
        return None
    sources = {
        name: list(dict.fromkeys(map(declared_name, _drawn_inputs(run, own, values))))
        for name, own in values.items()
    }
    column = _columns(sources)
    links = _links(sources, column)
    middle = _heights(column, links)
    outputs = {declared_name(name) for name in graph.outputs}
    boxes = [
        Box(name, values[name], name in outputs, _left(c), middle[name, c] - HEIGHT / 2)
        for name, c in column.items()
    ]
    lines = [_line(*link, middle, is_lane=column[link[1][0]] != link[1][1]) for link in links]
    loops = [
        _loop(column[name], middle[name, column[name]], middle[source, column[source]])
        for name, used in sources.items()
        for source in used
        if source != name and column[source] == column[name]
    ]
    width = _left(max(column.values())) + WIDTH + (_GAP / 2 if loops else 0)
    return Diagram(boxes, [*lines, *dict.fromkeys(loops)], width, max(middle.values()) + HEIGHT / 2)


def _drawn_inputs(run: PageRun, own: list[Traced], drawn: Container[str]) -> list[str]:
    """What these values come from, looking through the inner steps that have no box."""
    names = list(dict.fromkeys(name for value in own for name in value.inputs))
    for name in names:  # The list grows on the way.
        if declared_name(name) not in drawn:
            names += [other for other in run.traced[name].inputs if other not in names]
    return [name for name in names if declared_name(name) in drawn]


def _columns(sources: Mapping[str, list[str]]) -> dict[str, int]:
    """Each variable's column: right of its sources, and then just left of its first use.

    The variables of a circle share one.
    """
    column = dict.fromkeys(sources, 0)
    groups = [set(group) for group in in_groups(sources)]
    for group in groups:
        before = (column[s] + 1 for name in group for s in sources[name] if s not in group)
        column |= dict.fromkeys(group, max(before, default=0))
    for group in reversed(groups):
        users = (user for user, used in sources.items() if not group.isdisjoint(used))
        first = min((column[user] - 1 for user in users if user not in group), default=0)
        column |= {name: max(column[name], first) for name in group}
    return column


def _links(
    sources: Mapping[str, list[str]], column: Mapping[str, int]
) -> list[tuple[_Slot, _Slot]]:
    """The lines, cut into pieces that each join two neighbouring columns."""
    links: list[tuple[_Slot, _Slot]] = []
    for name, used in sources.items():
        for source in used:
            on_the_way = [(source, c) for c in range(column[source], column[name])]
            links += pairwise([*on_the_way, (name, column[name])])
    return list(dict.fromkeys(links))


def _heights(column: Mapping[str, int], links: list[tuple[_Slot, _Slot]]) -> dict[_Slot, float]:
    """The height of each slot's middle. Sweeps left and right pull each towards its neighbours."""
    before: dict[_Slot, list[_Slot]] = {}
    after: dict[_Slot, list[_Slot]] = {}
    for start, end in links:
        after.setdefault(start, []).append(end)
        before.setdefault(end, []).append(start)
    middle = dict.fromkeys([*column.items(), *before], 0.0)
    stacks = [[slot for slot in middle if slot[1] == c] for c in range(max(column.values()) + 1)]
    size = {s: (HEIGHT if column[s[0]] == s[1] else _LANE) + _SPACE for s in middle}
    tallest = max(sum(size[slot] for slot in stack) for stack in stacks)
    leftwards, rightwards = (after, stacks[::-1]), (before, stacks)
    for near, order in (leftwards, rightwards, leftwards, rightwards, leftwards):
        for stack in order:
            preferred = {s: fmean(middle[other] for other in near.get(s, [s])) for s in stack}
            stack.sort(key=preferred.__getitem__)
            height = sum(size[slot] for slot in stack)
            top = (
                min(max(fmean(preferred.values()) - height / 2, 0), tallest - height)
                if stack
                else 0
            )
            for slot in stack:
                middle[slot] = top + (size[slot] - _SPACE) / 2
                top += size[slot]
    return middle


def _loop(column: int, one: float, other: float) -> str:
    """Joins two boxes of a circle, on their right."""
    x, (top, bottom) = _left(column) + WIDTH, sorted((round(one), round(other)))
    return f"M{x} {top}C{x + _GAP / 2} {top} {x + _GAP / 2} {bottom} {x} {bottom}"


def _left(column: int) -> float:
    return column * (WIDTH + _GAP)


def _line(start: _Slot, end: _Slot, middle: Mapping[_Slot, float], is_lane: bool) -> str:
    x, y, to = _left(start[1]) + WIDTH, round(middle[start]), round(middle[end])
    bend = x + _GAP / 2
    curve = f"M{x} {y}C{bend} {y} {bend} {to} {x + _GAP} {to}"
    return f"{curve}h{WIDTH}" if is_lane else curve
