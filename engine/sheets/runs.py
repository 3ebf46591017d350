"""The run that a sheet is written from, and what it takes to repeat it."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..files.shell import command_line
from ..model.flattening import canonical_name, flatten
from ..model.inputs import Inputs, read_inputs
from ..model.scenario import Model
from ..registry.documents import is_shipped
from ..solver import Outcome, Solver, digest
from ..version import __version__

#: By flat name: the name and the value as the user gave them.
AsTyped = Mapping[str, tuple[str, str]]


@dataclass(frozen=True)
class WrittenRun:
    solver: Solver
    raw: Mapping[str, Any]
    inputs: Inputs
    outcome: Outcome
    #: The place in the document that the inputs are from, if they are.
    example: str = ""

    @property
    def model(self) -> Model:
        return self.solver.model

    @cached_property
    def typed(self) -> AsTyped:
        entries = flatten(self.model, self.raw)
        return {canonical_name(self.model, name): (name, str(value)) for name, value, _ in entries}

    @property
    def command(self) -> str:
        words = [f"{name}={value}" for name, value in self.typed.values()]
        words += [word for name in self.outcome.graph.want for word in ("--want", name)]
        if self.inputs.solved:
            words += ["--solve-for", self.inputs.solved.unknown]
        if self.model.printed:
            words.append("--as-printed")
        # A user's scenario is known by its id only with --pack, and its folder is private.
        file = Path(self.model.place.path)
        target = self.model.id if is_shipped(file) else file.name
        return command_line(["esdkit", "run", target, *words])

    @property
    def provenance(self) -> str:
        return (
            f"Calculated by esdkit {__version__}. "
            f"Digest of the formulas, tables and defaults used: {digest(self.outcome.graph)}."
        )


def run_for_sheet(
    solver: Solver, raw: Mapping[str, Any], want: tuple[str, ...] = (), solve_for: str | None = None
) -> WrittenRun:
    inputs = read_inputs(solver.model, raw)
    for name in inputs.arrays:
        what = f"A sheet shows one calculation, and {name} has several values"
        raise InputError(what, name, advice="Give one value.")
    if solve_for is not None:
        from ..inverse.solve import solve  # It loads sympy.

        inputs = solve(solver, raw, solve_for)
    return WrittenRun(solver, raw, inputs, solver.evaluate(inputs, want))
