"""An audit's entries as the page shows them."""

from dataclasses import dataclass

from ..audit.entries import AuditEntry, by_heading
from ..audit.results import AuditReport
from ..model.scenario import Model
from ..sheets.document import Side
from ..sheets.findings import compared_forms

_ROOM = 33.0


@dataclass(frozen=True)
class AuditCard:
    number: int
    entry: AuditEntry
    model: Model
    forms: list[list[Side]]


def audit_cards(report: AuditReport) -> dict[str, list[AuditCard]]:
    """Under the heading of each class, the gravest first."""

    def card(entry: AuditEntry) -> AuditCard:
        model = report.by_id[entry.scenario]
        number = report.entries.index(entry) + 1
        return AuditCard(number, entry, model, compared_forms(model, entry, _ROOM))

    groups = by_heading(report.entries)
    return {heading: list(map(card, entries)) for heading, entries in groups.items()}
