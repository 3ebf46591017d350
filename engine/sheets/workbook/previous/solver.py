"""Runs a model, keeping a compiled plan for each set of supplied names and choices."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ....model.inputs import Inputs, read_inputs
from ....model.scenario import Model
from .lacks import MissingError, report
from .outcome import Outcome
from .plan import Plan, Request, make_plan
from .program import Gap, Program, compile_plan
from .scalars import execute

_MOST_PLANS = 512


class Solver:
    def __init__(self, model: Model) -> None:
        self.model = model
        self._programs: dict[Request, Program] = {}
        #: For names that were last given as plain numbers: the slot and bounds of each.
        self._shortcuts: dict[object, tuple[Program, list[tuple[int, float, float]]]] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return Solver, (self.model,)

    def run(self, raw: Mapping[str, Any], want: tuple[str, ...] = ()) -> Outcome:
        """Reads the inputs and runs. Fails if that yields no output, or not one that is wanted."""
        key = (want, *raw)
        if shortcut := self._shortcuts.get(key):
            program, places = shortcut
            values = program.template.copy()
            for (slot, low, high), value in zip(places, raw.values()):  # noqa: B905 (for speed)
                if type(value) not in (float, int) or not low <= value <= high:
                    break
                values[slot] = value + 0.0
            else:
                try:
                    return execute(program, values)
                except Gap:
                    pass
        inputs = read_inputs(self.model, raw)
        outcome = self.attempt(inputs, want)
        require_results(outcome.plan)
        plain = all(type(value) in (float, int) for value in raw.values())
        if plain and list(raw) == list(inputs.values) and not outcome.plan.request.blocked:
            self._remember(key, outcome.program, list(raw))
        return outcome

    def attempt(self, inputs: Inputs, want: tuple[str, ...] = ()) -> Outcome:
        """Runs on single values that have been read, even if that yields nothing."""
        request = Request.of(inputs, want)
        while True:
            program = self.program(request)
            values = program.template.copy()
            for name, value in inputs.values.items():
                values[program.slots[name]] = value
            try:
                return execute(program, values, tuple(inputs.warnings))
            except Gap as gap:
                request = replace(request, blocked=(*request.blocked, gap.blocked))

    def program(self, request: Request) -> Program:
        program = self._programs.get(request)
        if program is None:
            if len(self._programs) >= _MOST_PLANS:
                self._programs.clear()
                self._shortcuts.clear()
            program = self._programs[request] = compile_plan(make_plan(self.model, request))
        return program

    def _remember(self, key: object, program: Program, given: list[str]) -> None:
        variables = [program.plan.model.variables[name] for name in given]
        if all(variable.kind == "number" for variable in variables):
            self._shortcuts[key] = program, [(program.slots[v.name], *v.bounds) for v in variables]


def require_results(plan: Plan) -> None:
    if plan.missing and (plan.request.want or plan.missing.keys() >= set(plan.model.outputs)):
        lines = [
            f"{names} cannot be calculated:\n    " + "\n    ".join(why)
            for names, why in report(plan.model, plan.missing)
        ]
        raise MissingError(f"{plan.model.id}: " + "\n".join(lines), plan.missing)
