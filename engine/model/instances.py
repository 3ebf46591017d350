"""Scenarios that another one uses under names of their own, and the inputs that it gives them."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from .variables import Value


@dataclass(frozen=True)
class Instance:
    #: With those of the instances around it, as in `site.line`.
    name: str
    scenario: str
    title: str
    #: Its scenario's outputs under their names here. They settle its worst case.
    outputs: tuple[str, ...]
    optional_outputs: tuple[str, ...]
    #: Its variables that go by another's name.
    shared: tuple[str, ...]
    #: In a use of an assessment, the variables whose rules are the local model's.
    added: frozenset[str] = frozenset()

    @property
    def all_outputs(self) -> tuple[str, ...]:
        return (*self.outputs, *self.optional_outputs)


@dataclass(frozen=True)
class Preset:
    """A value that a file gives an instance. It counts as the user's, until a run replaces it."""

    value: Value
    #: The id of that file. It has none if it is an assessment, and so the user's own.
    owner: str
    #: As in `Inputs`.
    side: int = 0
    warnings: tuple[str, ...] = ()
    source: str = ""
    #: As the file has it.
    text: str = ""


@dataclass(frozen=True)
class Presets:
    """By flat name, as in `Inputs`."""

    values: Mapping[str, Preset] = field(default_factory=dict)
    counts: Mapping[str, int] = field(default_factory=dict)
    labels: Mapping[str, str] = field(default_factory=dict)
    #: As they are written, with their sources. Only a sample can draw from them.
    distributions: Mapping[str, object] = field(default_factory=dict)

    def __or__(self, other: "Presets") -> "Presets":
        return Presets(
            {**self.values, **other.values},
            {**self.counts, **other.counts},
            {**self.labels, **other.labels},
            {**self.distributions, **other.distributions},
        )
