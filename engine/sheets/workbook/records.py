"""What a workbook says of the run that it was written from. None of it follows a change."""

from collections.abc import Iterator

from ...solver import report
from .. import phrases
from ..departures import Departures
from ..options import SheetOptions
from ..report.chapters import sources
from ..report.contents import report_contents
from ..runs import WrittenRun
from ..values import values_behind
from .pages import Worksheet
from .texts import write_blocks, write_paragraph

_AS_WRITTEN = "These are the departures as the workbook was written. They do not follow a change."


def record_sheets(run: WrittenRun, options: SheetOptions) -> list[Worksheet]:
    departures, cited = (
        Worksheet("Departures", [44, 30, 20, 44, 16, 44]),
        Worksheet("Sources", [28]),
    )
    departures.heading(departures.title, about=_AS_WRITTEN)
    if run.is_report:
        contents = report_contents(run, options)
        values = contents.values
        write_blocks(cited, sources(contents))
    else:
        values = values_behind(run, options)
    write_blocks(departures, Departures(values).blocks(level=2))
    return [departures, cited]


def write_source(sheet: Worksheet, run: WrittenRun) -> None:
    sheet.heading("Source")
    if run.is_report:
        write_paragraph(sheet, "The sheet Sources cites each document, with its caveat.")
    else:
        write_blocks(sheet, phrases.citation(run.model))
    for note in _notes(run):
        write_paragraph(sheet, note)


def _notes(run: WrittenRun) -> Iterator[str]:
    graph = run.outcome.graph
    if run.example:
        yield f"The inputs start as those of the document's example: {run.example}."
    yield from (f"{name}: {text}" for name, text in run.inputs.labels.items() if text)
    for names, why in report(graph.model, graph.missing, run.inputs.items):
        yield f"Not calculated as written: {names}; {'; '.join(why)}."
    yield from (f"Warning, as written: {warning}" for warning in run.inputs.warnings)
    yield run.provenance
    yield f"As written: {run.command}"
