"""esdkit audit"""

from itertools import groupby
from pathlib import Path

import click

from ..audit.entries import AuditEntry, by_heading
from ..audit.findings import Finding
from ..audit.report import audit, models_to_audit
from ..audit.results import AuditReport
from ..errors import Error, counted, underline
from ..files.output import write_file
from ..registry.library import Library
from .options import json_option, library_option
from .terminal import heading, paragraph, print_json, say, table

_INDENT = " " * 15


@click.command("audit")
@click.argument("targets", nargs=-1, metavar="[PACK | SCENARIO]...")
@click.option("--explain", is_flag=True, help="Show the derivations, and what constants stand for.")
@click.option("--pins", is_flag=True, help="Print the pins: line for each erratum, and no report.")
@click.option(
    "-o", "--output", type=click.Path(path_type=Path), metavar="FILE",
    help="Write the report as a sheet: .pdf, .docx, .html, .md or .tex.",
)  # fmt: skip
@json_option
@library_option
def command(
    targets: tuple[str, ...],
    explain: bool,
    pins: bool,
    output: Path | None,
    as_json: bool,
    library: Library,
) -> None:
    """Find the errors in what the documents print. With no target, in all of them."""
    if pins + as_json + bool(output) > 1:
        raise Error("Give one of --pins, --json and --output.")
    report = audit(models_to_audit(library, targets), library)
    if pins:
        _print_pins(report)
    elif output:
        _write_sheet(report, output)
    elif as_json:
        print_json(report.to_json())
    else:
        _print_entries(report)
        if explain:
            _print_reasoning(report)
        _print_summary(report)
    if not report.passed:
        raise click.exceptions.Exit(1)


def _write_sheet(report: AuditReport, output: Path) -> None:
    from ..sheets.findings import audit_file

    write_file(output, audit_file(report, output.suffix.lower()))
    say(f"Wrote {output}.")
    _print_verdict(report)


def _print_pins(report: AuditReport) -> None:
    for model in report.models:
        for erratum in (each for each in model.errata if each.owner == model.id):
            if pins := report.pins_for(erratum):
                say(f"{erratum.place}: {erratum.title}")
                say(f"    pins: [{', '.join(pins)}]")


def _print_entries(report: AuditReport) -> None:
    packs = dict.fromkeys(model.pack for model in report.models)
    paragraph(f"Audit of {'; '.join(pack.heading for pack in packs)}")
    for title, entries in by_heading(report.entries).items():
        heading(f"{title} ({len(entries)})")
        for entry in entries:
            _print_entry(entry)
    if report.notes:
        heading("Notes")
    for note in report.notes:
        paragraph(f"{_where(note.scenario, note.ref)}: {note.message}", "    ", "  ")
    for erratum, fault in report.faults:
        say()
        paragraph(f"{erratum.place}: {fault}", colour="red")


def _print_entry(entry: AuditEntry) -> None:
    say()
    if entry.erratum:
        paragraph(f"{entry.title}   [{_where(entry.scenario, entry.erratum.ref)}]", "  ")
        if about := " ".join([entry.erratum.about, *entry.remarks]).strip():
            paragraph(about, "    ")
    else:
        say(f"  Not acknowledged: {entry.title}   [{entry.findings[0].place}]", colour="red")
    if entry.effect:
        paragraph(entry.effect.sentence, _INDENT, f"    {entry.effect_title.lower():<11}")
    if entry.in_a_run:
        paragraph(entry.in_a_run, _INDENT, f"    {'in a run':<11}")
    for finding in entry.findings:
        _print_finding(entry, finding)


def _print_finding(entry: AuditEntry, finding: Finding) -> None:
    where = _where("" if entry.erratum else finding.scenario, finding.ref)
    paragraph(f"{where}: {finding.message}".lstrip(": "), _INDENT, f"    {finding.kind:<11}")
    fault = finding.fault
    for line in underline(fault.excerpt, fault.marks) if fault and fault.marks else ():
        say(" " * 11 + line)
    if finding.form and not (fault and fault.marks):
        _field(finding.form_title.lower(), finding.printed)
        _field("follows", finding.follows)
    _field("size", entry.size_of(finding))
    for note in finding.notes:
        _field("", note)


def _where(scenario: str, ref: str) -> str:
    return ", ".join(filter(None, (scenario, ref)))


def _field(label: str, text: str) -> None:
    if text:
        paragraph(text, _INDENT, f"      {label:<9}")


def _print_reasoning(report: AuditReport) -> None:
    for checked in report.checked:
        if checked.lines:
            heading(f"{checked.scenario}, {checked.what} {checked.name}: {checked.outcome}")
            for line in checked.lines:
                say(f"  {line}")


def _print_summary(report: AuditReport) -> None:
    heading("Checked")
    paragraph(report.checked_in_words, "  ")
    paragraph(report.figures_in_words, "  ")
    for each in report.undecided:
        paragraph(f"undecided: {each.scenario}, {each.what} {each.name} ({each.undecided})", "  ")
    if report.without_example:
        heading("Formulas with no example to check them")
        for owner, formulas in groupby(report.without_example, key=lambda formula: formula.owner):
            paragraph(f"{owner}: {', '.join(formula.id for formula in formulas)}", "    ", "  ")
    if any(e.erratum and e.findings and not e.erratum.pins for e in report.entries):
        say()
        paragraph("An erratum with no pins would cover a later error too. --pins prints them.")
    _print_overview(report)
    _print_verdict(report)


def _print_overview(report: AuditReport) -> None:
    """The end of a long report is what stays on the screen."""
    if not any(entry.erratum for entry in report.entries):
        return
    heading("In short")
    for title, entries in by_heading(report.entries).items():
        say(f"  {title} ({len(entries)})")
        table(
            (f"  {entry.effect.size}", entry.effect.side, f"{entry.title}   [{entry.scenario}]")
            for entry in entries
            if entry.effect and not entry.is_caution
        )


def _print_verdict(report: AuditReport) -> None:
    open_findings = sum(not finding.erratum for finding in report.findings)
    parts = [f"{counted(len(report.findings), 'finding')}, {open_findings} not acknowledged"]
    if report.stale:
        parts.append(f"{len(report.stale)} named in errata but not found")
    if report.unmeasured:
        parts.append(f"{counted(len(report.unmeasured), 'effect')} cannot be calculated")
    heading("; ".join(parts) + ".")
