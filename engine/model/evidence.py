"""What the audit works from, and the errata that acknowledge what it finds."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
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
    #: Whether its inputs are themselves rounded figures.
    rounded: bool = False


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


class Category(StrEnum):
    """The classes of erratum, the gravest first."""

    CHANGES_RESULTS = "changes results"
    CHANGES_NO_RESULT = "changes no result"
    CAUTION = "caution"

    @property
    def heading(self) -> str:
        return {
            Category.CHANGES_RESULTS: "Errors that change results",
            Category.CHANGES_NO_RESULT: "Errors that change no result",
            Category.CAUTION: "Cautions: right as printed, but easy to misread",
        }[self]


class Meaning(StrEnum):
    """What an erratum means for a value of a run."""

    PRINTED = "printed form runs"
    CORRECTED = "corrected here"
    CAUTION = "caution"


@dataclass(frozen=True, eq=False)
class Variation:
    """How one of an effect's two runs differs from its case."""

    inputs: Mapping[str, Any] = field(default_factory=dict)
    #: Each takes the place of its variable's formulas and tables.
    equations: tuple[Form, ...] = ()

    @property
    def is_empty(self) -> bool:
        return not self.inputs and not self.equations


@dataclass(frozen=True, eq=False)
class Effect:
    """A case in which the audit is to calculate how far an error moves a result."""

    about: str
    scenario: str
    inputs: Mapping[str, Any]
    result: str
    printed: Variation
    right: Variation
    #: Which way the result must be wrong to be unsafe: -1 too low, 1 too high, 0 neither.
    unsafe: int


EXTRACTION_REMARK = "Extracting the text from its PDF could have caused this."


@dataclass(frozen=True, eq=False)
class Erratum:
    """A known error in a document, or a caution. It acknowledges the findings that it names."""

    title: str
    about: str
    ref: str
    #: None if its file does not say.
    stated_category: Category | None
    findings: tuple[str, ...]
    #: If there are any, it acknowledges only the findings that have these pins.
    pins: frozenset[str]
    effect: Effect | None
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

    @property
    def category(self) -> Category:
        if self.stated_category:
            return self.stated_category
        touches_results = self.slips or self.methods or self.effect
        return Category.CHANGES_RESULTS if touches_results else Category.CHANGES_NO_RESULT

    def meaning(self, subjects: Collection[Subject], as_printed: bool) -> Meaning:
        """What it means for a value that rests on these formulas, tables and variables."""
        if self.category is Category.CAUTION:
            return Meaning.CAUTION
        if as_printed or self.slips.isdisjoint(subjects) or not self.methods.isdisjoint(subjects):
            return Meaning.PRINTED
        return Meaning.CORRECTED
