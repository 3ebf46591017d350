"""What the audit works from, and the errata that acknowledge what it finds."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from ..errors import Place
from ..expression.tree import Equation, Expr, names
from ..quantities.typed import Typed
from .formulas import Form, Formula, When
from .variables import Variable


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
    value: Typed | bool | str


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
    id: str
    about: str
    ref: str
    holds: Expr | None
    #: Else `result` moves in `direction` (1 or -1) as `driver` rises.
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
    title: str
    about: str
    findings: tuple[str, ...]
    slips: frozenset[Subject]
    methods: frozenset[Subject]
    when: When
    warning: str
    extraction: bool
    owner: str
    place: Place
