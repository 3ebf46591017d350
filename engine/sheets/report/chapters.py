"""Puts a report together, with its chapters on the substance, the departures and the sources."""

from collections.abc import Iterable, Iterator
from datetime import date

from ...errors import counted, listing
from ...model.scenario import Pack
from ...solver import Traced
from .. import phrases
from ..departures import Departures
from ..document import (
    Block,
    Code,
    Contents,
    Heading,
    Line,
    Paragraph,
    Sheet,
    Strong,
    bullets,
    grid,
    paragraphs,
    section,
    sentences,
)
from ..options import SheetOptions
from ..prose import prose
from ..runs import WrittenRun
from ..values import COLUMNS, given_as
from ..worked import record
from .annex import annex
from .contents import ReportContents, report_contents
from .overview import overview
from .uses import use_chapter

_NOT_STATED = "not stated"
_DERIVED = "These are estimates or defaults. What is given to one use can change them for that use."
_UNUSED = "no result uses it"


def report(run: WrittenRun, options: SheetOptions) -> Sheet:
    contents = report_contents(run, options)
    departures = Departures(contents.values)
    chapters: dict[str, Iterable[Block]] = {
        "Summary": [*overview(contents), _pointers(contents, departures)],
        "The substance": _substance(contents),
        "The uses": use_chapter(contents),
        "Departures": _departures(contents, departures),
        "Annex: the worked steps": annex(contents),
        "Sources": sources(contents),
    }
    blocks = [*_head(contents), Contents()]
    for title, own in chapters.items():
        blocks += [Heading(1, title, new_page=title.startswith("Annex")), *own]
    subtitle = "Assessment of environmental exposure and risk"
    subtitle += ", with known errors as printed" if run.model.printed else ""
    author = contents.assessment.author or _NOT_STATED
    return Sheet(run.model.title, subtitle, blocks, options.room, author)


def _head(contents: ReportContents) -> Iterator[Block]:
    assessment = contents.assessment
    yield Paragraph([f"Date: {assessment.date or date.today().isoformat()}"])
    cas = f" (CAS {assessment.cas})" if assessment.cas else ""
    yield Paragraph(["Substance: ", Strong(assessment.substance or _NOT_STATED), cas])
    yield from paragraphs(contents.run.model.about)


def _pointers(contents: ReportContents, departures: Departures) -> Block:
    counts, warnings = departures.counts, len(contents.run.warnings)
    where = "sections 3 and 4" if contents.warnings else "section 3"
    return Paragraph(
        [
            sentences(
                f"The results rest on {listing(counts)} (section 4)" if counts else "",
                f"They carry {counted(warnings, 'warning')} ({where})" if warnings else "",
                "Section 6 says how far each source can be trusted",
            )
        ]
    )


def _substance(contents: ReportContents) -> Iterator[Block]:
    run, values = contents.run, contents.substance
    behind = run.outcome.graph.upstream(*run.outcome.graph.outputs)
    given: list[list[str | Line]] = []
    for name, value in values.traced.items():
        if value.is_given and name in contents.assessment.properties:
            notes = filter(None, (given_as(run, value), "" if name in behind else _UNUSED))
            source = (run.own_source(name) or "none given") + "".join(f" ({n})" for n in notes)
            given.append([*values.row(value), source])
    yield from grid([*COLUMNS, "Source"], given) or [Paragraph(["No property was given."])]
    derived = _derived_properties(contents)
    shown = contents.bare_values(derived)
    rows: list[list[str | Line]] = [[*shown.row(value), shown.origin(value)] for value in derived]
    if rows:
        yield Paragraph([_DERIVED], leads=True)
        yield from grid([*COLUMNS, "Origin"], rows)


def _derived_properties(contents: ReportContents) -> list[Traced]:
    """Once each. One that differs between the uses is among the steps of each."""
    alike: dict[str, list[Traced]] = {}
    for each in contents.uses:
        for name, value in each.values.traced.items():
            is_derived = not (value.is_given or value.link) and name in contents.sharing.general
            if is_derived and value.variable.of_substance and not each.values.is_folded(value):
                alike.setdefault(each.values.name(name), []).append(value)
    return [own[0] for own in alike.values() if len({value.figure for value in own}) == 1]


def _departures(contents: ReportContents, departures: Departures) -> Iterator[Block]:
    yield from departures.blocks(level=2)
    warnings = bullets([prose(text) for text in contents.warnings])
    yield from section("Further warnings", warnings)


def sources(contents: ReportContents) -> Iterator[Block]:
    for pack in dict.fromkeys(contents.run.model.packs_used):
        yield from _document(contents, pack)
    cited: dict[str, list[str]] = {}
    for name, value in {**contents.substance.traced, **contents.values.traced}.items():
        is_own = value.is_given and not (value.link or value.is_solved)
        if is_own and (source := contents.run.own_source(name)):
            cited.setdefault(source, []).append(value.label)
    lines: list[Line] = [
        [source, " (for ", Code(listing(names, most=6)), ")"] for source, names in cited.items()
    ]
    yield from section("The assessor's sources", bullets(lines))
    yield from section("Reproducing this report", record(contents.run))


def _document(contents: ReportContents, pack: Pack) -> list[Block]:
    uses = [each.use.name for each in contents.uses if each.use.pack == pack]
    text = sentences(pack.citation, f"It gives the releases of: {listing(uses)}" if uses else "")
    blocks = [*([Paragraph([text])] if text else []), *phrases.caveat(pack.caveat)]
    return section(pack.short_heading, blocks)
