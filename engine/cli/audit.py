"""esdkit audit"""

from collections import Counter
from itertools import groupby

import click

from ..audit.entries import AuditEntry, by_heading
from ..audit.findings import Finding
from ..audit.report import AuditReport, audit, models_to_audit
from ..errors import listing, underline
from ..registry.library import Library
from .options import json_option, library_option
from .terminal import heading, paragraph, print_json, say

_PLURALS = {"property": "properties"}


@click.command("audit")
@click.argument("targets", nargs=-1, metavar="[PACK | SCENARIO]...")
@click.option("--explain", is_flag=True, help="Show the derivations, and what constants stand for.")
@click.option("--pins", is_flag=True, help="Print the pins: line for each erratum, and no report.")
@json_option
@library_option
def command(
    targets: tuple[str, ...], explain: bool, pins: bool, as_json: bool, library: Library
) -> None:
    """Find the errors in what the documents print. With no target, in all of them."""
    report = audit(models_to_audit(library, targets), library)
    if pins:
        _print_pins(report)
    elif as_json:
        print_json(report.to_json())
    else:
        _print_findings(report)
        if explain:
            _print_reasoning(report)
        _print_summary(report)
    if not report.passed:
        raise click.exceptions.Exit(1)


def _print_pins(report: AuditReport) -> None:
    for model in report.models:
        for erratum in (each for each in model.errata if each.owner == model.id):
            if pins := report.pins_for(erratum):
                say(f"{erratum.place}: {erratum.title}")
                say(f"    pins: [{', '.join(pins)}]")


def _print_findings(report: AuditReport) -> None:
    for title, entries in by_heading(report.entries).items():
        heading(f"{title} ({len(entries)})")
        for entry in entries:
            _print_entry(entry)
    for erratum, fault in report.faults:
        say()
        paragraph(f"{erratum.place}: {fault}", colour="red")


def _print_entry(entry: AuditEntry) -> None:
    say()
    erratum = entry.erratum
    if erratum:
        paragraph(erratum.title, "  ")
    else:
        say(f"  Not acknowledged: {entry.title}   [{entry.findings[0].place}]", colour="red")
    _field("effect", entry.effect.sentence if entry.effect else "")
    _field("in a run", entry.in_a_run)
    _field("erratum", erratum.about if erratum else "")
    for finding in entry.findings:
        _print_finding(finding)


def _print_finding(finding: Finding) -> None:
    where = ", ".join(filter(None, (finding.scenario, finding.ref)))
    paragraph(f"{where}: {finding.message}", " " * 15, f"    {finding.kind:<11}")
    fault = finding.fault
    for line in underline(fault.excerpt, fault.marks) if fault and fault.marks else ():
        say(" " * 11 + line)
    if finding.form and not (fault and fault.marks):
        _field("printed", finding.printed)
        _field("follows", finding.follows)
    _field("size", finding.size)
    for note in finding.notes:
        _field("", note)


def _field(label: str, text: str) -> None:
    if text:
        paragraph(text, " " * 15, f"      {label:<9}")


def _print_reasoning(report: AuditReport) -> None:
    for checked in report.checked:
        if checked.lines:
            heading(f"{checked.scenario}, {checked.what} {checked.name}: {checked.outcome}")
            for line in checked.lines:
                say(f"  {line}")


def _print_summary(report: AuditReport) -> None:
    heading("Checked")
    counts = Counter(checked.what for checked in report.checked)
    paragraph(listing(_count(count, what) for what, count in counts.items()) or "nothing", "  ")
    verdicts = Counter(figure.verdict for figure in report.figures)
    paragraph(
        f"{_count(len(report.figures), 'printed figure')}: {verdicts['agrees']} agree, "
        f"{verdicts['rounding']} by rounding on the way, {verdicts['disagrees']} disagree",
        "  ",
    )
    for checked in report.checked:
        if why := checked.undecided:
            paragraph(f"undecided: {checked.scenario}, {checked.what} {checked.name} ({why})", "  ")
    if report.without_example:
        heading("Formulas with no example to check them")
        for owner, formulas in groupby(report.without_example, key=lambda formula: formula.owner):
            paragraph(f"{owner}: {', '.join(formula.id for formula in formulas)}", "    ", "  ")
    open_findings = sum(not finding.erratum for finding in report.findings)
    unmatched = f"; {len(report.stale)} named in errata but not found" if report.stale else ""
    heading(
        f"{_count(len(report.findings), 'finding')}, {open_findings} not acknowledged{unmatched}."
    )


def _count(count: int, what: str) -> str:
    return f"{count} {what if count == 1 else _PLURALS.get(what, what + 's')}"
