"""The Python interface."""

import os
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np

from .errors import Error
from .model.flattening import canonical_name
from .model.inputs import Inputs
from .model.scenario import Model
from .quantities.units import registry
from .registry.library import Library
from .solver import Outcome, Solver, as_json


def load(
    scenario: str | os.PathLike[str], *, packs: Iterable[str | os.PathLike[str]] = ()
) -> "Scenario":
    """The scenario with this id or path. `packs` adds folders, as `ESDKIT_PATH` does."""
    return Scenario(Library(packs).load(scenario))


class Scenario:
    """A scenario that is ready to run. Keep it for many runs: it keeps their compiled plans."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self._solvers = Solver(model), Solver(model.as_printed(model.slips))

    @property
    def id(self) -> str:
        return self._model.id

    @property
    def title(self) -> str:
        return self._model.title

    @property
    def outputs(self) -> list[str]:
        return list(self._model.outputs)

    def run(
        self,
        inputs: Mapping[str, Any] | None = None,
        want: str | Iterable[str] | None = None,
        solve_for: str | None = None,
        as_printed: bool = False,
    ) -> "Result":
        """Calculates every output that the inputs allow, or just those in `want`.

        Values are text, numbers in the declared unit, pint Quantities or numpy arrays.
        `solve_for` names an input to find from a result that is given among the inputs.
        `as_printed` runs the document's known slips in place of their corrections.
        """
        try:
            given = {**inputs} if inputs is not None else {}
        except TypeError:
            raise Error("Inputs must be a mapping of names to values.") from None
        solver = self._solvers[1 if as_printed else 0]
        wanted = () if not want else (want,) if isinstance(want, str) else tuple(want)
        if solve_for is None:
            return Result(solver, solver.run(given, wanted))
        from .inverse.solve import solve

        return Result(solver, solver.evaluate(solve(solver, given, solve_for), wanted))

    def equations(self) -> list[Any]:
        """Each formula as it runs, as a `sympy.Eq` between symbols named after the variables."""
        import sympy

        from .expression.symbolic import as_sympy

        equations = (formula.form.equation for formula in self._model.formulas)
        return [sympy.Eq(as_sympy(e.left), as_sympy(e.right), evaluate=False) for e in equations]

    def __repr__(self) -> str:
        return f"<Scenario {self.id}: {self.title}>"

    def _repr_html_(self) -> str:
        from .sheets import notebook

        return notebook.model_html(self._model)

    def _repr_latex_(self) -> str:
        from .sheets import notebook

        return notebook.model_latex(self._model)


class Result:
    """The values of one run. Any variable can be asked for, by its name or an alias."""

    __slots__ = ("_outcome", "_solver")

    def __init__(self, solver: Solver, outcome: Outcome) -> None:
        self._solver, self._outcome = solver, outcome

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
        return _run_again, (self._solver, self._outcome.inputs, self._outcome.graph.want)

    def __repr__(self) -> str:
        shown = self._outcome.items.shown
        values = ", ".join(f"{shown(name)} = {self[name]}" for name in self.outputs)
        return f"<Result of {self._solver.model.id}: {values}>"

    def _repr_html_(self) -> str:
        from .sheets import notebook

        return notebook.outcome_html(self._outcome)

    def _repr_latex_(self) -> str:
        from .sheets import notebook

        return notebook.outcome_latex(self._outcome)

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


def _run_again(solver: Solver, inputs: Inputs, want: tuple[str, ...]) -> Result:
    """Compiled code does not pickle, and a run is cheap and always gives the same."""
    return Result(solver, solver.evaluate(inputs, want))
