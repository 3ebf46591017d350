"""What an audit yields: findings, recomputed figures, and a record of what was checked."""

import hashlib
import math
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from ..errors import Mistake, Place
from ..model.evidence import Erratum, Subject
from ..model.formulas import Form, Formula
from ..quantities.display import rounded

FindingKind: TypeAlias = Literal[
    "dimension",
    "scale",
    "material",
    "direction",
    "derivation",
    "property",
    "conflict",
    "example",
    "table",
]
Examined: TypeAlias = Literal[
    "equation",
    "printed form",
    "material balance",
    "direction",
    "derivation",
    "property",
    "table",
    "statement",
]
Verdict: TypeAlias = Literal["agrees", "rounding", "disagrees"]


@dataclass(frozen=True)
class Finding:
    """One error in what a document prints."""

    kind: FindingKind
    #: What it is about, within its file. With the kind, this is the key that errata name.
    subject: str
    scenario: str
    ref: str
    place: Place
    message: str
    printed: str = ""
    follows: str = ""
    #: Printed over right.
    factor: float | None = None
    #: Possible causes, and counter-examples.
    notes: tuple[str, ...] = ()
    #: The underlined equation of a dimension finding.
    fault: Mistake | None = None
    #: For a finding about an equation, so that both forms can be typeset.
    formula: Formula | None = None
    form: Form | None = None
    #: What the premises of a derivation give.
    derived: Form | None = None
    #: Whether the fault is in something that runs as it stands.
    runs: bool = False
    #: What else it rests on, as the file has it, where that is in neither `printed` nor `form`.
    facts: tuple[str, ...] = ()
    #: Whether its factor holds only if a constant has no unit, which only its author knows.
    is_question: bool = False
    #: Its kind in the first release, under which users' errata may name it.
    former_kind: FindingKind | None = None
    erratum: Erratum | None = None

    @property
    def key(self) -> str:
        return key_of(self.kind, self.subject)

    def is_named_by(self, erratum: Erratum) -> bool:
        return not self.keys.isdisjoint(erratum.findings)

    @property
    def keys(self) -> set[str]:
        return {self.key, key_of(self.former_kind or self.kind, self.subject)}

    @property
    def pin(self) -> str:
        """A code for what was found, which stays the same whatever the wording of the message."""
        parts = [self.kind, *self.facts, f"{self.factor:.3g}" if self.factor else ""]
        if self.form:
            forms = [self.form, *(self.formula.forms[:1] if self.formula else ())]
            parts += [form.equation.text for form in forms]
            units = sorted((self.form.units or {}).items())
            parts += [f"{name} {float(unit.factor):.6g}" for name, unit in units]
        else:
            parts += [self.subject, self.printed, "" if self.factor else self.follows]
        text = "".join("|".join(parts).split())
        return hashlib.sha256(text.encode()).hexdigest()[:6]

    @property
    def size(self) -> str:
        return "" if self.is_question else size_in_words(self.factor)

    @property
    def form_title(self) -> str:
        """Only a form that stands so in the document is called printed."""
        if self.form and self.form.is_printed:
            return "Printed"
        return "Equation" if self.formula else "Claim"

    @property
    def in_a_run(self) -> str:
        """What it means for a run while it has no erratum, if anything."""
        in_printed_form = self.form is not None and self.form.is_printed
        if self.runs and self.kind == "dimension" and not in_printed_form:
            return "The scenario does not run until this is fixed."
        return "This runs as it stands, so results may be wrong." if self.runs else ""


@dataclass(frozen=True)
class AuditNote:
    """Something worth knowing that is too small to be a finding."""

    scenario: str
    ref: str
    message: str


@dataclass(frozen=True)
class RecomputedFigure:
    """A printed number and its recomputation, both in the printed unit."""

    scenario: str
    ref: str
    name: str
    printed: float | bool | str
    computed: float | bool | str | None
    unit: str
    verdict: Verdict


@dataclass(frozen=True)
class Checked:
    """Something that was examined, with the outcome and the reasoning for `--explain`."""

    what: Examined
    scenario: str
    name: str
    outcome: str = ""
    lines: tuple[str, ...] = ()
    #: Why no verdict was reached, if none was.
    undecided: str = ""


@dataclass
class Log:
    """Where the checks write."""

    findings: list[Finding] = field(default_factory=list)
    figures: list[RecomputedFigure] = field(default_factory=list)
    checked: list[Checked] = field(default_factory=list)
    notes: list[AuditNote] = field(default_factory=list)
    #: The scenario and key of findings that the first release made, and that are no longer made.
    retired: set[tuple[str, str]] = field(default_factory=set)
    #: The rules that some printed figure was recomputed through.
    exercised: set[Subject] = field(default_factory=set)

    def retire(self, scenario: str, subject: str, *kinds: FindingKind) -> None:
        self.retired.update((scenario, key_of(kind, subject)) for kind in kinds)


def key_of(kind: FindingKind, subject: str) -> str:
    return " ".join(f"{kind} {subject}".split())


def size_in_words(factor: float | None) -> str:
    """How far a figure is off that is `factor` times the right one."""
    if not factor or factor < 0:
        return ""
    times = max(factor, 1 / factor)
    way = "high" if factor > 1 else "low"
    if times < 1.995:
        return f"{abs(factor - 1) * 100:.2g} % too {way}"
    return f"{rounded(float(f'{times:.3g}'))} times too {way}"


def ratio(printed: float, right: float) -> float | None:
    """A finding's factor, unless it is 0 or has no finite value."""
    quotient = printed / right if right else math.inf
    return float(f"{quotient:.12g}") if quotient and math.isfinite(quotient) else None
