"""Matches findings with their errata, and puts both in the order in which they are reported."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from ..model.evidence import EXTRACTION_REMARK, Category, Erratum
from .effects import MeasuredEffect
from .findings import Finding
from .rounding import NEGLIGIBLE

NOT_ACKNOWLEDGED = "Not acknowledged"


@dataclass(frozen=True, eq=False)
class AuditEntry:
    """An erratum with its findings, or one finding that has no erratum."""

    erratum: Erratum | None
    #: There are none for an erratum that was found by reading.
    findings: tuple[Finding, ...]
    effect: MeasuredEffect | None = None

    @property
    def scenario(self) -> str:
        return self.erratum.owner if self.erratum else self.findings[0].scenario

    @property
    def title(self) -> str:
        return self.erratum.title if self.erratum else self.findings[0].key

    @property
    def category(self) -> Category | None:
        if not self.erratum:
            return None
        if not self.erratum.stated_category and any(finding.runs for finding in self.findings):
            return Category.CHANGES_RESULTS
        return self.erratum.category

    @property
    def heading(self) -> str:
        return self.category.heading if self.category else NOT_ACKNOWLEDGED

    @property
    def is_caution(self) -> bool:
        return self.category is Category.CAUTION

    @property
    def effect_title(self) -> str:
        return "If misread" if self.is_caution else "Effect"

    @property
    def remarks(self) -> list[str]:
        """Sentences on how far the erratum can be relied on."""
        found = []
        if self.erratum and not self.findings and not self.erratum.slips:
            found.append("It rests on reading, and on no finding of the audit.")
        if self.erratum and self.erratum.extraction:
            found.append(EXTRACTION_REMARK)
        return found

    @property
    def refs(self) -> str:
        """Its places in the document."""
        if self.erratum and self.erratum.ref:
            return self.erratum.ref
        return "; ".join(dict.fromkeys(finding.ref for finding in self.findings if finding.ref))

    def size_of(self, finding: Finding) -> str:
        """Empty for a caution, which is right as printed, and so neither too high nor too low."""
        return "" if self.is_caution else finding.size

    @property
    def in_a_run(self) -> str:
        """What a run does about it, in a sentence, unless its heading says so already."""
        erratum = self.erratum
        if not erratum:
            return self.findings[0].in_a_run
        if erratum.slips:
            return "The corrected form runs, and --as-printed runs the document's."
        if erratum.methods:
            return "It runs as printed, with a warning."
        if self.category is not Category.CHANGES_RESULTS:
            return ""
        case = erratum.effect
        if case and case.right.is_empty:
            return "A run gives the right figure."
        is_as_printed = (case and case.printed.is_empty) or any(f.runs for f in self.findings)
        return "It runs as printed." if is_as_printed else ""

    @property
    def rank(self) -> tuple[int, int, str, float]:
        """By class. Errors that change results go by their effect, and the rest by document."""
        position = list(Category).index(self.category) if self.category else -1
        if self.effect and not self.is_caution:
            is_urgent = self.effect.is_unsafe and self.effect.orders > math.log10(1 + NEGLIGIBLE)
            return position, 0 if is_urgent else 1, "", -self.effect.orders
        runs = self.erratum is None and self.findings[0].runs
        largest = max(map(_orders, self.findings), default=0.0)
        return position, 2 if runs else 3, self.scenario.partition(".")[0], -largest


def _orders(finding: Finding) -> float:
    """How many orders of magnitude it is off. With no factor, a faulty equation counts as one."""
    if finding.factor:
        return abs(math.log10(abs(finding.factor)))
    return 1.0 if finding.form else 0.0


def acknowledged(finding: Finding, errata: Iterable[Erratum]) -> Finding:
    """The finding with the first erratum that names it, unless that is pinned to another."""
    naming = [erratum for erratum in errata if finding.is_named_by(erratum)]
    for erratum in sorted(naming, key=lambda erratum: not erratum.pins):
        if not erratum.pins or finding.pin in erratum.pins:
            return replace(finding, erratum=erratum)
    if not naming:
        return finding
    note = (
        f'The erratum "{naming[0].title}" names this key, but is pinned to something else. '
        f"If it still explains what is found now, add {finding.pin} to its pins."
    )
    return replace(finding, notes=(*finding.notes, note))


def by_heading(entries: Sequence[AuditEntry]) -> dict[str, list[AuditEntry]]:
    found: dict[str, list[AuditEntry]] = {}
    for entry in entries:
        found.setdefault(entry.heading, []).append(entry)
    return found
