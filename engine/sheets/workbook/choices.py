"""From the drop-downs to what applies for them.

A workbook cannot plan. It holds the graphs for all choices in the same cells, and where they
differ, a table on the sheet Lookups says which one applies.
"""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter
from typing import Generic, TypeVar

from ...model.variables import Variable
from ...solver import Graph, Variants
from .lines import Answer, KeyColumn, LineSheet
from .pages import Worksheet
from .syntax import literal
from .workings import NO_VALUE, Working, Workings, always

T = TypeVar("T", bound=Hashable)


@dataclass(frozen=True)
class Switch(Generic[T]):
    """Selects one of several ways to a value."""

    ways: Sequence[T]
    #: The cell with the number of the way, or 0 for none. Empty if the one way always applies.
    cell: str

    def choose(self, write: Callable[[T], str], absent: str = literal(NO_VALUE)) -> str:
        texts = list(map(write, self.ways))
        if not self.cell:
            return texts[0]
        if len(set(texts)) == 1:
            return f"IF({self.cell}=0,{absent},{texts[0]})"
        return f"CHOOSE({self.cell}+1,{absent},{','.join(texts)})"


class PickLists:
    def __init__(self, variants: Variants, workings: Workings) -> None:
        self.variants, self._workings = variants, workings
        self.sheet = Worksheet("Choices", [44, 10])
        self.lines = LineSheet()
        self.graphs = _in_same_cells(list(dict.fromkeys(filter(None, variants.graphs.values()))))
        #: The graph of the inputs as they are written.
        self.base = self.graphs[0]
        self._variables = [self.base.model.variables[name] for name in variants.pick_lists]
        self._lists: dict[tuple[str, ...], str] = {}
        self._switches: dict[Hashable, str] = {}

        numbers = [{c: n for n, c in enumerate(v.choices, 1)} for v in self._variables]
        #: The graph for each combination, with the choices by their numbers.
        self._graph_of = {
            tuple(map(dict.__getitem__, numbers, picks)): graph
            for picks, graph in variants.graphs.items()
        }
        self._own = next(iter(self._graph_of))
        self._combinations: dict[Graph | None, list[tuple[int, ...]]] = {}
        for picks, graph in self._graph_of.items():
            self._combinations.setdefault(graph, []).append(picks)
        self._neighbours = self._find_neighbours()
        #: For each pick-list, the cell with the number of its choice.
        self.numbers = {
            variable.name: self._add_number(variable, own)
            for variable, own in zip(self._variables, self._own, strict=True)
        }

    def list_of(self, variable: Variable) -> str:
        """The name of the range with its choices."""
        choices = tuple(variable.choices)
        if choices not in self._lists:
            declared = variable.parts.declared
            name = self._lists[choices] = self._workings.names.fresh(f"{declared} choices")
            first = self.sheet.heading(declared, "Choice", "Number")
            for number, choice in enumerate(choices, 1):
                self.sheet.add(choice, number)
            self.sheet.ranges[name] = self.sheet.below(first, 0)
        return self._lists[choices]

    def changes(self) -> str:
        """Adds a range that has a 1 for each pick-list that is changed, and gives its name."""
        name = self._workings.names.fresh("pick-lists changed")
        self._workings.cells[name] = [
            Working(f"{variable} is changed", f"IF({cell}={own},0,1)", always(0))
            for (variable, cell), own in zip(self.numbers.items(), self._own, strict=True)
        ]
        return name

    def switch(self, label: str, ways: Mapping[Graph, T]) -> Switch[T]:
        """`ways` has the way of each graph that has one. They are numbered in its order."""
        numbers: dict[T, int] = {}
        answers = {g: (numbers.setdefault(way, len(numbers) + 1),) for g, way in ways.items()}
        if len(numbers) == 1 and len(ways) == len(self.graphs):
            return Switch(list(numbers), "")
        key = tuple(answers.items())
        if key not in self._switches:
            line, (found,), _ = self.look_up(f"{label}: which way applies", ["Way"], answers)
            self._switches[key] = self._workings.add(
                f"{label} way",
                f"IFERROR(INDEX({found},{line}),0)",
                always(answers.get(self.base, (0,))[0]),
                "Which of its formulas or tables applies for the choices; 0 if none does",
            )
        return Switch(list(numbers), self._switches[key])

    def look_up(
        self, title: str, header: Sequence[str], answers: Mapping[Graph, Answer]
    ) -> tuple[str, Sequence[str], int]:
        """Lists the answers by the pick-lists that they depend on.

        Gives the formula of the line that applies, the range of each column of answers, and the
        line that applies as written, or 0.
        """
        kept = [i for i in range(len(self._own)) if self._matters(i, answers)] or [0]
        found = {
            tuple([picks[i] for i in kept]): answer
            for graph, answer in answers.items()
            for picks in self._combinations[graph]
        }
        variables = [self._variables[i] for i in kept]
        keys = [KeyColumn(variable.name, ("", *variable.choices)) for variable in variables]
        table = self.lines.table(title, keys, header, found)
        line = table.match([self.numbers[variable.name] for variable in variables])
        return line, table.columns, table.lines.get(tuple(self._own[i] for i in kept), 0)

    def _add_number(self, variable: Variable, own: int) -> str:
        # MATCH alone would ignore case, take * and ? for wildcards, and fail on a long choice.
        same = f"EXACT({self.list_of(variable)},{self._workings.names(variable.name)})"
        about = "Where the choice stands in its list, on the sheet Choices"
        text = f"{{MATCH(TRUE,{same},0)}}" if len(variable.choices) > 1 else f"IF({same},1,NA())"
        return self._workings.add(f"{variable.name} number", text, always(own), about)

    def _find_neighbours(self) -> list[dict[Graph | None, set[Graph | None]]]:
        """For each pick-list, the graphs that a change in it alone leads between."""
        found: list[dict[Graph | None, set[Graph | None]]] = [{} for _ in self._own]
        for picks, graph in self._graph_of.items():
            for i, own in enumerate(self._own):
                if picks[i] != own:
                    other = self._graph_of[(*picks[:i], own, *picks[i + 1 :])]
                    found[i].setdefault(graph, set()).add(other)
                    found[i].setdefault(other, set()).add(graph)
        return found

    def _matters(self, i: int, answers: Mapping[Graph, Hashable]) -> bool:
        return any(
            other is None or answers.get(other) != answer
            for graph, answer in answers.items()
            for other in self._neighbours[i].get(graph, ())
        )


def _in_same_cells(graphs: Sequence[Graph]) -> list[Graph]:
    """Those that have the first one's variables, and close no circle with the ones before."""
    kept: list[Graph] = []
    needs: dict[str, set[str]] = {}
    for graph in graphs:
        if graph.model.variables.keys() != graphs[0].model.variables.keys():
            continue
        more = {
            name: needs.get(name, set()).union(step.inputs)
            for name, step in graph.steps.items()
            if not needs.get(name, set()).issuperset(step.inputs)
        }
        try:
            if more:
                TopologicalSorter(needs | more).prepare()
        except CycleError:
            continue
        needs |= more
        kept.append(graph)
    return kept
