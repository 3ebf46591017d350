"""A worked calculation: the results, what they rest on, and every step between."""

from collections.abc import Iterator

from ..errors import listing
from ..model.scenario import Model
from ..solver import report
from . import phrases
from .departures import Departures
from .document import (
    Block,
    Code,
    Flag,
    Heading,
    Paragraph,
    Sheet,
    bullets,
    section,
)
from .options import SheetOptions
from .prose import prose
from .runs import WrittenRun
from .steps import StepWriter, folded_blocks, steps_by_heading
from .value_tables import input_tables, inputs_in_sight, result_tables
from .values import ShownValues, values_behind


def worked(run: WrittenRun, options: SheetOptions) -> Sheet:
    model = run.model
    blocks = [
        *phrases.citation(model),
        *calculation(run, options),
        *phrases.instances(model, with_inputs=False),
        *section("Reproducing this result", record(run)),
    ]
    return Sheet(model.title, subtitle(model), blocks, options.room)


def calculation(run: WrittenRun, options: SheetOptions) -> list[Block]:
    outputs = run.outcome.graph.outputs
    values = values_behind(run, options)
    departures = Departures(values)
    return [
        *section("Results", [*result_tables(values, outputs), *_remarks(run, departures)]),
        *section("Warnings", warning_blocks(run)),
        *section("Inputs", input_tables(values, inputs_in_sight(values))),
        *section("Departures", departures.blocks(level=3)),
        *section("Calculation", list(_steps(values))),
    ]


def subtitle(model: Model) -> str:
    return f"Worked calculation, {model.id}" + (", as printed" if model.printed else "")


def record(run: WrittenRun) -> list[Block]:
    return [Paragraph([run.provenance], leads=True), Paragraph([Code(run.command)])]


def warning_blocks(run: WrittenRun) -> list[Block]:
    return bullets([prose(text) for text in run.warnings])


def _remarks(run: WrittenRun, departures: Departures) -> Iterator[Block]:
    graph = run.outcome.graph
    for names, why in report(graph.model, graph.missing, run.outcome.items):
        yield Paragraph([Flag("Not calculated:"), *prose(f" {names}; {'; '.join(why)}.")])
    if departures.counts:
        yield Paragraph([f"These results rest on {listing(departures.counts)}: see Departures."])


def _steps(values: ShownValues) -> Iterator[Block]:
    writer = StepWriter()
    groups = steps_by_heading(values, values.run.outcome.graph.outputs)
    has_headings = len(groups) > 2
    for heading, steps in groups.items():
        blocks = list(writer.blocks(values, steps))
        if blocks and has_headings:
            yield Heading(3, heading or "Other results")
        yield from blocks
    if folded := folded_blocks(values, list(values.traced.values()), [values]):
        yield from (Heading(3, "Constants and inner steps"), *folded)
