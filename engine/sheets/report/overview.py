"""The first chapter of a report: the conclusion, the ratios by use and compartment, and a chart."""

from collections.abc import Iterator, Sequence

from ...assessment.summary import (
    Ratio,
    TopRatio,
    UseSummary,
    Verdict,
    is_doubtful,
    no_finding_for,
    top_ratio,
)
from ...errors import counted, listing
from ..charts import Bar, RatioChart
from ..document import Block, Code, Flag, Line, Paragraph, Strong, bullets, grid, joined
from ..phrases import typeset_figure
from ..prose import prose
from ..values import quantity_of
from .contents import ReportContents, ShownUse

_ABOUT_RATIOS = (
    "Each is a predicted concentration (PEC) over the predicted no-effect concentration (PNEC)."
)
_ABOUT_CHART = (
    "The highest ratio of each use, on a logarithmic scale. A bar to the right is above 1."
)
_NOT_CALCULATED = "not calculated"


def overview(contents: ReportContents) -> Iterator[Block]:
    yield Paragraph(conclusion(contents.summary.rows))
    if solved := contents.run.inputs.solved:
        value = contents.run.traced[solved.unknown]
        found: Line = [Code(value.label), " is ", *quantity_of(value)]
        yield Paragraph([Strong("Solved for: "), *found, *prose(f", {solved.source}.")])
    rows: list[list[str | Line]] = [
        [
            f"3.{each.number}",
            each.title,
            each.use.pack.short or each.use.scenario,
            finding(each),
        ]
        for each in contents.uses
    ]
    yield from grid(["Section", "Use", "Document", "Finding"], rows)
    assessed = [each for each in contents.uses if each.summary.ratios]
    if assessed:
        yield from _ratios(contents.summary.compartments, assessed)
        yield Paragraph([_ABOUT_CHART], leads=True)
        yield chart([each.summary for each in assessed])
    if lines := [prose(text) for text in contents.assessment.not_assessed]:
        yield Paragraph([Strong("Not assessed:")], leads=True)
        yield from bullets(lines)


def conclusion(rows: Sequence[UseSummary]) -> Line:
    def names(chosen: Sequence[UseSummary]) -> str:
        return listing((row.use.name for row in chosen), most=10)

    assessed = [row for row in rows if row.highest]
    above = [row for row in assessed if row.verdict is Verdict.ABOVE]
    incomplete = [row for row in rows if row.is_incomplete]
    unassessed = [row for row in rows if not row.highest]
    lines: list[Line] = []
    if above:
        share = f"{len(above)} of {counted(len(rows), 'use')}"
        lines.append([Flag(f"A risk ratio is above 1 for {share}: {names(above)}.")])
    if incomplete:
        lines.append(
            [Flag(f"Not calculated in full, and so not shown to be safe: {names(incomplete)}.")]
        )
    if within := [row for row in assessed if row.verdict is Verdict.WITHIN]:
        which = "any use" if len(within) == len(rows) else names(within)
        lines.append([Strong(f"No risk ratio is above 1 for {which}.")])
    if unassessed:
        lines.append([no_finding_for(names(unassessed))])
    return joined(lines, " ")


def finding(each: ShownUse) -> Line:
    in_doubt = is_doubtful(each.values.run.outcome, each.use)
    doubt: Line = [Flag("Doubtful method (section 4)")] if in_doubt else []
    return joined([_verdict(each.summary), doubt], ". ")


def _verdict(row: UseSummary) -> Line:
    gap: Line = [Flag("Not calculated in full")] if row.is_incomplete else []
    if row.verdict is Verdict.ABOVE:
        return joined([[Flag(f"Above 1: {_highest(row)}")], gap], ". ")
    if row.verdict is Verdict.WITHIN:
        return [f"Not above 1: {_highest(row)}"]
    return joined([[] if row.highest else ["No risk ratio"], gap], ". ")


def chart(rows: Sequence[UseSummary]) -> RatioChart:
    """A use that is incomplete has a bar only if that is above 1, since more could be missing."""
    bars = []
    for row in rows:
        has_bar = row.verdict is not Verdict.INCOMPLETE
        label = f"{row.use.name}: {_highest(row) if has_bar else _NOT_CALCULATED}"
        value = _top(row).ratio.value if has_bar else None
        bars.append(
            Bar(label, value, row.verdict is Verdict.ABOVE, row.verdict is not Verdict.WITHIN)
        )
    return RatioChart(bars)


def ratio_cell(ratio: Ratio | None, mark: str) -> Line:
    """`mark` follows a ratio that is above 1."""
    if ratio is None or ratio.value is None:
        return [Flag(_NOT_CALCULATED)] if ratio and ratio.is_missing else ["–"]
    return [Flag(ratio.figure + mark)] if ratio.is_above else typeset_figure(ratio.figure)


def _top(row: UseSummary) -> TopRatio:
    top = top_ratio([row])
    assert top
    return top


def _highest(row: UseSummary) -> str:
    _, compartment, ratio = _top(row)
    least = "at least " if row.is_incomplete else ""
    return f"{least}{ratio.figure}" + (f" ({compartment.lower()})" if compartment else "")


def _ratios(compartments: Sequence[str], uses: Sequence[ShownUse]) -> Iterator[Block]:
    every = [(name, ratio) for each in uses for name, ratio in each.summary.ratios.items()]
    shown = {name for name, ratio in every if ratio.value is not None or ratio.is_missing}
    columns = [name for name in compartments if name in shown]
    rows: list[list[str | Line]] = [
        [each.use.name, *(ratio_cell(each.summary.ratios.get(name), "*") for name in columns)]
        for each in uses
    ]
    yield Paragraph([Strong("Risk ratios."), f" {_ABOUT_RATIOS}"], leads=True)
    yield from grid(["Use", *columns], rows)
    notes = ["* Above 1."] if any(ratio.is_above for _, ratio in every) else []
    notes += _left_out(uses)
    if notes:
        yield Paragraph(prose(" ".join(notes)))


def _left_out(uses: Sequence[ShownUse]) -> Iterator[str]:
    """A sentence for each reason why an optional ratio has no value."""
    whose: dict[tuple[str, str], list[str]] = {}
    for each in uses:
        for name, ratio in each.summary.ratios.items():
            if ratio.value is None and not ratio.is_missing:
                whose.setdefault((ratio.why, name.lower()), []).append(each.use.name)
    compartments: dict[tuple[str, str], list[str]] = {}
    for (why, name), own in whose.items():
        some = f" ({listing(own, most=6)})" if len(own) < len(uses) else ""
        compartments.setdefault((why, some), []).append(name)
    for (why, some), names in compartments.items():
        yield f"No ratio for {listing(names)}{some}: {why}."
