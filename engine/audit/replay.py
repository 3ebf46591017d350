"""Repeats a run with some values pinned, as an author did who carried on from a printed figure."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..solver import Outcome, Step, Trial


@dataclass(frozen=True)
class Replay:
    """One variable of a run, at one end of each range."""

    trial: Trial
    name: str

    def __getitem__(self, name: str) -> float:
        return self.trial.figure(name)

    @property
    def steps(self) -> Mapping[str, Step]:
        return self.trial.graph.steps

    @property
    def upstream(self) -> list[str]:
        """The numbers that go into it, the nearest first."""
        behind = self.trial.graph.upstream(self.name) - {self.name}
        numbers = (name for name, step in self.steps.items() if step.variable.kind == "number")
        return [name for name in numbers if name in behind][::-1]

    def pinned(self, pins: Mapping[str, float]) -> float:
        """Its value with these pinned, bounds or no bounds; NaN if there is none."""
        return self.trial.changed(pins).figure(self.name)


def ends_of(outcome: Outcome, name: str) -> tuple[Replay, Replay]:
    """The runs that give the variable's lowest and highest value over the tables' ranges."""
    low, high = outcome.extremes(name)
    return Replay(low, name), Replay(high, name)
