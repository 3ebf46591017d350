"""What one run gives."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ..errors import Error
from ..files.output import write_file
from ..model.flattening import canonical_name
from ..model.inputs import Inputs
from ..quantities.sizes import registry
from ..solver import Outcome, Solver, as_json
from .arguments import FilePath, suffix_of


class Result:
    """The values of one run. Any variable can be asked for, by its name or an alias."""

    __slots__ = ("_given", "_outcome", "_solver")

    def __init__(self, solver: Solver, outcome: Outcome, given: Mapping[str, Any]) -> None:
        """`given` are the inputs as the user wrote them, which a sheet repeats."""
        self._solver, self._outcome, self._given = solver, outcome, given

    @property
    def outputs(self) -> list[str]:
        """The outputs that have a value."""
        return list(self._outcome.graph.outputs)

    @property
    def missing(self) -> dict[str, str]:
        """The other outputs, each with what it lacks."""
        return self._outcome.missing

    @property
    def warnings(self) -> list[str]:
        return self._outcome.warnings

    def value(self, name: str) -> Any:
        """A float or an array in the declared unit; for a choice its text, for a verdict a bool."""
        outcome = self._outcome
        slot = outcome.program.slots.get(name)
        if slot is not None and type(value := outcome.values[slot]) is float:
            return value
        outcome, name = self._find(name)
        return _own(outcome[name])

    def range(self, name: str) -> tuple[Any, Any]:
        """The lowest and highest value; they differ only for a result that is a range."""
        outcome, name = self._find(name)
        low, high = outcome.ranges.get(name, (outcome[name], outcome[name]))
        return _own(low), _own(high)

    def to_json(self) -> dict[str, Any]:
        """What `esdkit run --json` prints."""
        return as_json(self._outcome)

    def write_sheet(
        self,
        path: FilePath,
        *,
        title: str = "",
        author: str = "",
        unfold: bool = False,
        fragment: bool = False,
    ) -> None:
        """Writes the worked calculation, or an assessment's report. The suffix picks the format."""
        from ..sheets.formats import sheet_file

        inputs = self._outcome.like
        inputs.require_single_values("A sheet shows one run; use batch for a table.")
        content = sheet_file(
            self._solver,
            suffix_of(path),
            self._given,
            want=self._outcome.graph.want,
            solve_for=inputs.solved.unknown if inputs.solved else None,
            title=title,
            author=author,
            unfold=unfold,
            fragment=fragment,
        )
        write_file(path, content)

    def __getitem__(self, name: str) -> Any:
        """A pint Quantity."""
        outcome, name = self._find(name)
        variable = outcome.graph.model.variables[name]
        if variable.kind != "number":
            return _own(outcome[name])
        return registry().Quantity(_own(outcome[name]), variable.unit.to_pint())

    def __contains__(self, name: str) -> bool:
        return self._outcome.items.by_position_if_sure(name) in self._outcome

    def __iter__(self) -> Iterator[str]:
        """The names that are `in` it: those of every value that the run resolved."""
        return (name for name in self._outcome.graph.steps if name in self._outcome)

    def __reduce__(self) -> tuple[Any, ...]:
        outcome = self._outcome
        return _run_again, (self._solver, outcome.inputs, outcome.graph.want, self._given)

    def __repr__(self) -> str:
        shown = self._outcome.items.shown
        values = ", ".join(f"{shown(name)} = {self[name]}" for name in self.outputs)
        return f"<Result of {self._solver.model.id}: {values}>"

    def _repr_html_(self) -> str:
        from ..sheets import notebook

        return notebook.outcome_html(self._solver, self._outcome)

    def _repr_latex_(self) -> str:
        from ..sheets import notebook

        return notebook.outcome_latex(self._solver, self._outcome)

    def _find(self, typed: str) -> tuple[Outcome, str]:
        """A variable that the run did not need is calculated now."""
        name = canonical_name(self._solver.model, self._outcome.items.by_position(typed))
        outcome = self._outcome
        if name not in outcome:
            outcome = self._solver.evaluate(outcome.inputs, (name,))
        if name not in outcome:
            raise Error(f"{name} has several values; ask for one of {list(outcome.graph.outputs)}.")
        return outcome, name


def _own(value: Any) -> Any:
    """A copy of an array, so that the result stays as it is whatever is done with that."""
    return value.copy() if isinstance(value, np.ndarray) else value


def _run_again(
    solver: Solver, inputs: Inputs, want: tuple[str, ...], given: Mapping[str, Any] | None = None
) -> Result:
    """Compiled code does not pickle, and a run is cheap and always gives the same."""
    return Result(solver, solver.evaluate(inputs, want), given or {})
