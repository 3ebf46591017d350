"""What a run yields."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from ..model.inputs import Inputs
from ..model.names import ItemNames
from .graph import Condition, Graph, doubting
from .running.failures import RunError
from .running.program import Program
from .running.trial import Trial
from .running.worst_case import Ends, extremes
from .wording import worded


@dataclass(slots=True)
class Outcome:
    """The values of a run by name: each a number, an array, a choice or a verdict."""

    program: Program
    #: By slot. A run on arrays keeps only its inputs and outputs, and has None for the rest.
    values: list[Any]
    #: Inputs with the names of this run's. Runs on plain numbers share theirs, for speed.
    like: Inputs
    #: The conditions that do not hold.
    unmet: tuple[Condition, ...]
    ranges: Mapping[str, Ends]
    #: Why some values could not be calculated, so that the graph is without them.
    losses: Mapping[str, RunError] | None = None

    @property
    def graph(self) -> Graph:
        return self.program.graph

    @property
    def items(self) -> ItemNames:
        return self.like.items

    @property
    def inputs(self) -> Inputs:
        """What it takes to repeat the run."""
        return replace(self.like, values={name: self[name] for name in self.like.values})

    @property
    def notices(self) -> list[tuple[Condition, str]]:
        """Each condition that does not hold, with its message. The doubts count as one."""
        varying = self.graph.downstream(*self.like.arrays)
        unmet = [each for each in self.unmet if not each.doubts]
        if doubts := [doubt for each in self.unmet for doubt in each.doubts]:
            unmet.append(doubting(doubts))
        return [(each, worded(each, self.trial, self.items, varying)) for each in unmet]

    @property
    def warnings(self) -> list[str]:
        notices = (text for _, text in self.notices)
        planned = map(self.items.worded, self.graph.warnings)
        return list(dict.fromkeys((*self.like.warnings, *notices, *planned)))

    @property
    def missing(self) -> dict[str, str]:
        model, missing = self.graph.model, self.graph.missing
        return {name: self.items.worded(why.describe(model)) for name, why in missing.items()}

    @property
    def trial(self) -> Trial:
        """A single run as a case in which values can be changed, to see what follows."""
        return Trial(self.program, self.values, {})

    def extremes(self, name: str) -> tuple[Trial, Trial]:
        """The cases in which a variable is lowest and highest, over what the tables leave open."""
        return extremes(self.trial, name)

    def __contains__(self, name: str) -> bool:
        return name in self.graph.steps and self[name] is not None

    def __getitem__(self, name: str) -> Any:
        return self.values[self.program.slots[name]]
