"""Repeats a run with some values pinned, as an author did who carried on from a printed figure."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import product
from typing import Any

from ..solver.outcome import Outcome
from ..solver.program import Gap, Program


@dataclass(frozen=True)
class Replay:
    """One variable of a run, at one end of each range."""

    program: Program
    values: list[Any]
    name: str

    def __getitem__(self, name: str) -> Any:
        return self.values[self.program.slots[name]]

    @property
    def upstream(self) -> list[str]:
        """The numbers that go into it, the nearest first."""
        plan = self.program.plan
        behind = plan.upstream(self.name) - {self.name}
        return [
            n
            for n in reversed(list(plan.steps))
            if n in behind and plan.steps[n].variable.kind == "number"
        ]

    def pinned(self, pins: Mapping[str, float]) -> float:
        """Its value with these pinned, bounds or no bounds; NaN if there is none."""
        values = _evaluate(self.program, self.values, pins, self.program.slots[self.name])
        return float(values[self.program.slots[self.name]]) if values else math.nan


def ends_of(outcome: Outcome, name: str) -> tuple[Replay, Replay]:
    """The runs that give the variable's lowest and highest value over the tables' ranges."""
    program, behind = outcome.program, outcome.plan.upstream(name)
    forks = [fork.end for fork in program.forks if fork.step.name in behind][:10]
    replays = []
    for corner in product((False, True), repeat=len(forks)):
        start = outcome.values.copy()
        for end, higher in zip(forks, corner, strict=True):
            start[end] = higher
        if values := _evaluate(program, start, {}, program.slots[name]):
            replays.append(Replay(program, values, name))
    replays = replays or [Replay(program, outcome.values, name)]
    return min(replays, key=lambda r: r[name]), max(replays, key=lambda r: r[name])


def _evaluate(
    program: Program, start: list[Any], pins: Mapping[str, float], last: int
) -> list[Any] | None:
    values = start.copy()
    pinned = {program.slots[name]: value for name, value in pins.items()}
    for slot, value in pinned.items():
        values[slot] = value
    try:
        for slot, compute, _, _ in program.instructions:
            if slot <= last and slot not in pinned:
                values[slot] = compute(values)
    except (ArithmeticError, ValueError, Gap):
        return None
    return values
