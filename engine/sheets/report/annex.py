"""The worked steps of a report, with what the uses share given once."""

from collections.abc import Iterator

from ...solver import Traced
from ..document import Block, Heading, Paragraph
from ..steps import StepWriter, folded_blocks, steps_by_heading
from .contents import ReportContents, ShownUse

_HOW = (
    "Each step is given in symbols, then with its numbers, then as its result. An equation that "
    "comes again has only its numbers, and says where it stands in symbols: (as 12)."
)
_SHARED = (
    "These steps follow from the substance and from defaults alone, and several uses have them. "
    "Where a use has a step of its own for the same quantity, that one holds for it."
)


def annex(contents: ReportContents) -> Iterator[Block]:
    writer = StepWriter()
    yield Paragraph([_HOW])
    if shared := list(_shared_steps(contents, writer)):
        yield from (Heading(2, "Steps that the uses share"), Paragraph([_SHARED]), *shared)
    for each in contents.uses:
        yield Heading(2, f"5.{each.number} {each.title}")
        blocks = [*writer.blocks(each.values, _own_steps(contents, each))]
        own = [v for name, v in each.values.traced.items() if name not in contents.sharing.shared]
        yield from blocks or [Paragraph(["It has no calculated step of its own."])]
        yield from folded_blocks(each.values, own, [each.values])


def _shared_steps(contents: ReportContents, writer: StepWriter) -> Iterator[Block]:
    substance, first = contents.substance, contents.sharing.first
    restated = (v for v in substance.traced.values() if v.formula)
    yield from writer.blocks(
        substance, [v for v in restated if v.name != contents.assessment.highest]
    )
    shared: list[Traced] = []
    for each in contents.uses:
        own = [value for name, value in each.values.traced.items() if name in first]
        yield from writer.blocks(each.values, [value for value in own if value.formula])
        shared += own
    views = [each.values for each in contents.uses]
    yield from folded_blocks(contents.bare_values(shared), shared, views)


def _own_steps(contents: ReportContents, each: ShownUse) -> list[Traced]:
    """The releases first."""
    steps = [step for own in steps_by_heading(each.values, each.results).values() for step in own]
    steps.sort(key=lambda step: step.name not in each.behind_releases)
    return [step for step in steps if step.name not in contents.sharing.shared]
