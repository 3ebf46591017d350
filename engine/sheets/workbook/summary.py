"""The sheet Summary of an assessment: the ratios by use and compartment, which follow a change."""

from collections.abc import Mapping
from datetime import date

from ...assessment.summary import Ratio, Summary, UseSummary, Verdict, summarise
from ..charts import Bar, RatioChart
from ..document import sentences
from ..native_chart import COLUMNS
from ..runs import WrittenRun
from .pages import BookCell, Worksheet, beyond_noise
from .syntax import literal
from .texts import write_paragraph
from .workings import CANNOT

_HOW = "The yellow cells are on the sheet Results. The ratios here follow a change in them."
_INCOMPLETE = "not calculated in full"
_MISSING = "not calculated"
_GAPS = (_MISSING, CANNOT)
_ABOVE = beyond_noise(1)
#: The lowest ratio that the chart shows. Its scale has no place for 0.
_LEAST = 1e-6


def summary_sheet(
    run: WrittenRun, title: str, author: str, status: BookCell, results: Mapping[str, BookCell]
) -> Worksheet:
    """`status` and `results` are cells that repeat those of the sheet Results."""
    assessment, summary = run.model.assessment, summarise(run.outcome)
    assert assessment
    sheet = Worksheet("Summary", [30, 22, 13])
    sheet.add(title, style="title")
    cas = f" (CAS {assessment.cas})" if assessment.cas else ""
    facts = (
        f"Substance: {assessment.substance or 'not stated'}{cas}",
        f"Author: {author or 'not stated'}",
        f"Date: {assessment.date or date.today().isoformat()}",
    )
    sheet.add(sentences(*facts), style="line")
    sheet.add(_HOW, style="line")
    sheet.add(status)
    first = sheet.heading(
        "Risk ratios (PEC/PNEC)", "Use", "Finding", "Highest", *summary.compartments
    )
    for row in summary.rows:
        _add_use(sheet, summary, row, results)
    _add_chart(sheet, summary, first)
    sheet.heading("The uses, as written")
    for row in summary.rows:
        use, gap = row.use, row.why and f"What is missing: {row.why}"
        text = sentences(f"{use.name}: {use.title} ({use.scenario})", use.about, *use.notes, gap)
        write_paragraph(sheet, text)
    sheet.heading("Not assessed")
    for text in assessment.not_assessed:
        write_paragraph(sheet, text)
    return sheet


def _add_use(
    sheet: Worksheet, summary: Summary, row: UseSummary, results: Mapping[str, BookCell]
) -> None:
    def cell(ratio: Ratio) -> BookCell:
        absent = _MISSING if ratio.is_missing else ratio.why
        return results.get(ratio.name, BookCell(absent))._replace(limit=1, style="ratio")

    if row.highest is None:
        sheet.add(row.use.name, str(Verdict.NO_RATIO))
        return
    ratios = [row.ratios.get(name) for name in summary.compartments]
    cells = [cell(each) if each else BookCell() for each in (row.highest, *ratios)]
    at = len(sheet.rows)
    span = sheet.span(at, at, 2, len(cells))
    is_above = f"MAX({span})>{literal(_ABOVE)}"
    # A highest ratio that was given has a value even if others are lost.
    gaps = "+".join(f"COUNTIF({span},{literal(text)})" for text in _GAPS)
    is_whole = f"AND(ISNUMBER({sheet.at(at, 2)}),{gaps}=0)"
    otherwise = f"IF({is_whole},{literal(Verdict.WITHIN)},{literal(_INCOMPLETE)})"
    has_gap = not isinstance(cells[0].value, float) or any(each.value in _GAPS for each in cells)
    now = _INCOMPLETE if has_gap else Verdict.WITHIN
    if any(isinstance(each.value, float) and each.value > _ABOVE for each in cells):
        now = Verdict.ABOVE
    finding = BookCell(str(now), f"IF({is_above},{literal(Verdict.ABOVE)},{otherwise})")
    sheet.add(row.use.name, finding._replace(style="result"), *cells)


def _add_chart(sheet: Worksheet, summary: Summary, first: int) -> None:
    """With the cells that it is drawn from, which are folded away."""
    assessed = [at for at, row in enumerate(summary.rows, first) if row.highest]
    if not assessed:
        return
    sheet.heading("The highest ratio of each use")
    start = sheet.add(*COLUMNS, style="header") + 1
    bars = []
    for at in assessed:
        name, finding, highest = (cell.value for cell in sheet.rows[at][:3])
        value = highest if isinstance(highest, float) else None
        bars.append(Bar(f"{name}: {finding}", value))
        x, now = sheet.at(at, 2), max(1.0 if value is None else value, _LEAST)
        shown = f"IF(ISNUMBER({x}),MAX({x},{literal(_LEAST)}),1)"
        sheet.add(
            BookCell(bars[-1].label, f'{sheet.at(at, 0)}&": "&{sheet.at(at, 1)}'),
            BookCell(min(now, 1), f"MIN({shown},1)"),
            BookCell(max(now, 1), f"MAX({shown},1)"),
        )
    sheet.folded.update(range(start - 1, len(sheet.rows)))
    sheet.add_chart(RatioChart(bars), start)
