"""An audit's report as a sheet."""

from collections.abc import Iterator, Sequence

from ..audit.entries import AuditEntry, by_heading
from ..audit.findings import Finding
from ..audit.results import AuditReport
from ..errors import Error
from ..model.formulas import Form
from ..model.scenario import Model, Pack
from ..version import __version__
from . import phrases
from .document import (
    Block,
    Bullets,
    Code,
    DisplayedEquation,
    Heading,
    Line,
    Paragraph,
    Sheet,
    Side,
    SideBySide,
    Strong,
    bullets,
    grid,
    section,
    sentences,
)
from .equations import WIDE, equation
from .formats import check_format, written
from .options import room_for
from .symbols import symbols_for


def audit_file(report: AuditReport, suffix: str) -> bytes:
    if suffix == ".xlsx":
        raise Error("An audit has nothing to calculate in a workbook. Write .pdf, .html or .md.")
    check_format(suffix, fragment=False)
    return written(audit_sheet(report, room_for(suffix)), suffix)


def audit_sheet(report: AuditReport, room: float = WIDE) -> Sheet:
    """The audit of one document opens with its source, and that of several ends with them."""
    main, *others = _packs(report)
    subtitle = f"Findings and errata, esdkit {__version__}"
    blocks = list(_report_blocks(report, room))
    taken_in = {pack for model in report.models if model.pack == main for pack in model.packs_used}
    if taken_in.issuperset(others):
        blocks = [*_sources([main]), *blocks, *section("Other sources", list(_sources(others)))]
        return Sheet(f"Audit: {main.heading}", subtitle, blocks, room)
    blocks += section("Sources", list(_sources([main, *others])))
    return Sheet("Audit", subtitle, blocks, room)


def _report_blocks(report: AuditReport, room: float) -> Iterator[Block]:
    """An overview, each class of entry under its heading, and what was checked."""
    groups = by_heading(report.entries)
    counts: list[Line] = [[f"{heading} ({len(entries)})"] for heading, entries in groups.items()]
    yield Bullets(counts) if counts else Paragraph(["The audit finds nothing wrong."])
    for _, fault in report.faults:
        yield Paragraph([Strong(fault)])
    numbers = {entry: number for number, entry in enumerate(report.entries, 1)}
    for heading, entries in groups.items():
        yield Heading(2, heading)
        yield from _overview(report, entries, numbers)
        for entry in entries:
            yield Heading(3, f"{numbers[entry]}. {entry.title}")
            yield from _entry(report.by_id[entry.scenario], entry, room)
    notes: list[Line] = [
        [Code(note.scenario), f", {note.ref}: " if note.ref else ": ", note.message]
        for note in report.notes
    ]
    yield from section("Notes", bullets(notes))
    checked: list[Line] = [[sentences(report.checked_in_words)], [f"{report.figures_in_words}."]]
    checked += [
        ["Undecided: ", Code(each.scenario), f", {each.what} {each.name} ({each.undecided})."]
        for each in report.undecided
    ]
    yield from section("What was checked", [Bullets(checked)])


def compared_forms(model: Model, entry: AuditEntry, room: float) -> list[list[Side]]:
    """Each equation that the entry finds fault with, beside the right one if that is known."""
    own = {name: v for derivation in model.derivations for name, v in derivation.variables.items()}
    variables = {**own, **model.variables}
    symbols = symbols_for(variables)

    def side(title: str, form: Form) -> Side:
        note = phrases.bare_numbers(form, variables, symbols)
        return Side(title, equation(form.equation, symbols, room), note)

    found: dict[Form, list[Side]] = {}
    for finding in entry.findings:
        if finding.form and len(found.get(finding.form, ())) < 2:
            forms = [(finding.form_title, finding.form), *_right_form(entry, finding)]
            found[finding.form] = [side(title, form) for title, form in forms]
    return list(found.values())


def _right_form(entry: AuditEntry, finding: Finding) -> list[tuple[str, Form]]:
    right = finding.formula.unit_true if finding.formula and finding.follows else None
    if right and finding.form and right is not finding.form:
        if right.equation.right == finding.form.equation.right:
            return []  # Only its units are at fault.
        return [("As esdkit runs it" if entry.is_caution else "Corrected", right)]
    return [("What follows", finding.derived)] if finding.derived else []


def _overview(
    report: AuditReport, entries: Sequence[AuditEntry], numbers: dict[AuditEntry, int]
) -> list[Block]:
    """A table of the measured effects, where there are several to compare."""
    has_several_packs = len({report.by_id[entry.scenario].pack for entry in entries}) > 1
    rows: list[list[str | Line]] = [
        [
            str(numbers[entry]),
            report.by_id[entry.scenario].pack.short_heading if has_several_packs else "",
            entry.title,
            [Code(entry.effect.case.result), f" {entry.effect.size}"],
            entry.effect.side,
        ]
        for entry in entries
        if entry.effect and not entry.is_caution
    ]
    return grid(["No.", "Document", "Error", "In its case", "Side"], rows) if len(rows) > 1 else []


def _entry(model: Model, entry: AuditEntry, room: float) -> Iterator[Block]:
    place = ", ".join(filter(None, (model.pack.short_heading, entry.refs)))
    yield Paragraph([f"{place} (", Code(model.id), ")."], leads=True)
    if about := sentences(entry.erratum.about if entry.erratum else "", *entry.remarks):
        yield Paragraph([about])
    if entry.effect:
        yield Paragraph([Strong(f"{entry.effect_title}."), f" {entry.effect.sentence}"])
    if entry.in_a_run:
        yield Paragraph([Strong("In esdkit."), f" {entry.in_a_run}"])
    for first, *others in compared_forms(model, entry, room / 2):
        if others:
            yield SideBySide(first, others[0])
        else:
            yield Paragraph([f"{first.title}. ", *first.note], leads=True)
            yield DisplayedEquation(first.display)
    if entry.findings:
        yield Bullets([_finding(entry, finding) for finding in entry.findings])


def _finding(entry: AuditEntry, finding: Finding) -> Line:
    size = entry.size_of(finding)
    text = sentences(finding.message, f"That is {size}" if size else "", *finding.notes)
    return [Strong(finding.kind.capitalize()), f", {finding.ref}: " if finding.ref else ": ", text]


def _packs(report: AuditReport) -> list[Pack]:
    return list(dict.fromkeys(model.pack for model in report.models))


def _sources(packs: Sequence[Pack]) -> Iterator[Block]:
    for pack in packs:
        if pack.citation:
            yield Paragraph([Strong(f"{pack.short_heading}:"), f" {sentences(pack.citation)}"])
        yield from phrases.caveat(pack.caveat)
