"""What a run yields."""

from dataclasses import dataclass
from typing import Any

from .plan import Plan
from .program import Program


@dataclass(slots=True)
class Outcome:
    program: Program
    #: By slot. A run on arrays keeps only its inputs and outputs, and has None for the rest.
    values: list[Any]
    #: The warnings that depend on the values.
    raised: tuple[str, ...]
    ranges: dict[str, tuple[Any, Any]]

    @property
    def plan(self) -> Plan:
        return self.program.plan

    @property
    def warnings(self) -> list[str]:
        return list(dict.fromkeys((*self.raised, *self.plan.warnings)))

    @property
    def missing(self) -> dict[str, str]:
        return {name: lack.describe(self.plan.model) for name, lack in self.plan.missing.items()}

    def __contains__(self, name: str) -> bool:
        return name in self.program.slots and self[name] is not None

    def __getitem__(self, name: str) -> Any:
        return self.values[self.program.slots[name]]
