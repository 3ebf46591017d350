"""The run that a sheet is written from, and what it takes to repeat it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from ..files.shell import command_line
from ..model.evidence import Erratum, Meaning
from ..model.flattening import canonical_name, flatten
from ..model.inputs import Inputs, read_inputs
from ..model.scenario import Model
from ..registry.documents import is_shipped
from ..solver import Outcome, Solver, Traced, digest, trace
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

    @property
    def is_report(self) -> bool:
        """One value that is wanted from an assessment gets a worked sheet, as from a scenario."""
        return bool(self.model.assessment) and not self.outcome.graph.want

    @cached_property
    def typed(self) -> AsTyped:
        entries = flatten(self.model, self.raw)
        return {canonical_name(self.model, name): (name, str(value)) for name, value, _ in entries}

    @cached_property
    def traced(self) -> dict[str, Traced]:
        """A value that was solved for stands among the given ones."""
        traced = trace(self.outcome)
        if solved := self.inputs.solved:
            traced[solved.unknown] = replace(traced[solved.unknown], origin="given")
        return traced

    @property
    def warnings(self) -> list[str]:
        """Without the one that names what is uncertain, which a sheet has a table for."""
        doubts = {text for condition, text in self.outcome.notices if condition.doubts}
        return [text for text in self.outcome.warnings if text not in doubts]

    @cached_property
    def errata(self) -> dict[str, dict[Erratum, Meaning]]:
        """For each step, the errata about it and what they mean for it."""
        found: dict[str, dict[Erratum, Meaning]] = {}
        for erratum, steps in self.outcome.graph.errata.items():
            for step in steps:
                meaning = erratum.meaning(step.subjects, self.model.printed)
                found.setdefault(step.name, {})[erratum] = meaning
        return found

    def as_given(self, name: str) -> str:
        """A given value as it was typed, or as the file has it."""
        preset = self.outcome.graph.presets.get(name)
        return preset.text if preset else self.typed.get(name, ("", ""))[1]

    def own_source(self, name: str) -> str:
        """Where the user says that a given value comes from."""
        name, solved = self.traced[name].link or name, self.inputs.solved
        if solved and solved.unknown == name:
            return solved.source
        preset = self.outcome.graph.presets.get(name)
        return preset.source if preset else self.inputs.sources.get(name, "")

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
    inputs.require_single_values("A sheet shows one run; use batch for a table.")
    if solve_for is not None:
        from ..inverse.solve import solve  # It loads sympy.

        inputs = solve(solver, raw, solve_for)
    # A report says which uses cannot be calculated, even if that is all of them.
    run = solver.attempt if solver.model.assessment and not want else solver.evaluate
    return WrittenRun(solver, raw, inputs, run(inputs, want))
