"""What the audit works from, and the errata that acknowledge what it finds."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from ..errors import Place
from ..expression.tree import Equation, Expr, names
from ..quantities.typed import Typed
from .formulas import Form, Formula, When
from .messages import Parts, written
from .variables import Value, Variable


class Subject(NamedTuple):
    """Something that an erratum can be about."""

    kind: Literal["rule", "default", "variable"]
    owner: str
    id: str


@dataclass(frozen=True)
class PrintedFigure:
    name: str
    text: str
    #: The number or range, else the verdict or choice.
    value: Typed | Value


@dataclass(frozen=True, eq=False)
class Example:
    ref: str
    about: str
    inputs: Mapping[str, Any]
    figures: tuple[PrintedFigure, ...]
    as_printed: frozenset[Subject]
    place: Place


@dataclass(frozen=True, eq=False)
class Premise:
    form: Form
    about: str


@dataclass(frozen=True, eq=False)
class Derivation:
    """A claim, with the premises that the audit is to prove it from."""

    id: str
    title: str
    about: str
    ref: str
    variables: Mapping[str, Variable]
    premises: tuple[Premise, ...]
    proves: Formula | Equation
    #: The variable that goes to a limit, with `infinity` or `0`.
    limit: Mapping[str, str]
    place: Place


@dataclass(frozen=True, eq=False)
class Property:
    """Something that should hold for any inputs, which the audit tries to refute."""

    id: str
    about: str
    ref: str
    holds: Expr | None
    #: With no `holds`, `result` moves in `direction` (1 or -1) as `driver` rises.
    result: str
    direction: int
    driver: str
    vary: Mapping[str, tuple[float, float] | None]
    inputs: Mapping[str, Any]
    as_printed: frozenset[Subject]
    place: Place

    @property
    def tested(self) -> tuple[str, ...]:
        return names(self.holds) if self.holds else (self.result,)


@dataclass(frozen=True, eq=False)
class Erratum:
    """A known error in a document, which acknowledges the findings that it names."""

    title: str
    about: str
    findings: tuple[str, ...]
    #: What runs corrected, unless the printed form is asked for.
    slips: frozenset[Subject]
    #: What runs as published, with a warning.
    methods: frozenset[Subject]
    when: When
    #: Those of its warning.
    parts: Parts
    #: Whether extracting the text from its PDF could have caused it.
    extraction: bool
    owner: str
    place: Place

    @property
    def warning(self) -> str:
        return written(self.parts)
