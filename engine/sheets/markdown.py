"""A sheet as Markdown with `$` math and pipe tables."""

import re
from collections.abc import Sequence

from .charts import RatioChart
from .columns import in_bold
from .document import (
    Block,
    Bullets,
    Code,
    Contents,
    DisplayedEquation,
    Flag,
    Grid,
    Heading,
    Line,
    Paragraph,
    Sheet,
    Side,
    SideBySide,
    Span,
    Strong,
)
from .latex_math import latex

_MARKUP = re.compile(r"[\\`*\[\]<>|$#~&]|(?<![^\W_])_|_(?![^\W_])")
_STARTS_A_BLOCK = re.compile(r"^(\d*)([-+=]|(?<=\d)[.)](?= |$))")
_CHART_COLUMNS = 48


def as_markdown(sheet: Sheet) -> str:
    parts = [f"# {_text(sheet.title)}", _line([sheet.subtitle])]
    if sheet.byline:
        parts.append(_line([sheet.byline]))
    chapter = 0
    for block in sheet.blocks:
        if isinstance(block, Heading) and block.level == 1:
            chapter += 1
        parts.append(_block(block, sheet, chapter))
    return "\n\n".join(parts) + "\n"


def _block(block: Block, sheet: Sheet, chapter: int) -> str:
    match block:
        case Heading(1):
            return f'<a id="file-{chapter}"></a>\n\n## {chapter}. {_text(block.text)}'
        case Heading():
            return f"#{'#' * sheet.depth(block)} {_text(block.text)}"
        case Paragraph():
            return _line(block.line)
        case Bullets():
            return "\n".join(f"- {_line(line)}" for line in block.lines)
        case Grid():
            return _table([_row(block, row) for row in (block.header, *block.rows)])
        case DisplayedEquation():
            tag = rf" \tag{{{block.number}}}" if block.number else ""
            return f"$$\n{latex(block.display)}{tag}\n$$"
        case SideBySide():
            return _table(list(zip(_side(block.left), _side(block.right), strict=True)))
        case Contents():
            links = (f"{n}. [{_text(t)}](#file-{n})" for n, t in enumerate(sheet.chapters, 1))
            return "## Contents\n\n" + "\n".join(links)
        case RatioChart():
            return _chart(block)


def _row(grid: Grid, row: Sequence[Line]) -> list[str]:
    if grid.is_heading(row):
        return [_line(in_bold(row[0])), *[""] * (len(grid.header) - 1)]
    return [_line(line) for line in row]


def _chart(chart: RatioChart) -> str:
    """In characters, since many viewers show no picture that lies within the file."""

    def column(share: float) -> int:
        return round(share * _CHART_COLUMNS)

    scale = ""
    for value, text in chart.ticks:
        scale = scale.ljust(column(chart.position(value)) - len(text) // 2) + f"{text} "
    lines = [scale.rstrip()]
    for bar in chart.bars:
        start, end = map(column, chart.ends(bar))
        drawn = [" "] * start + ["█"] * (end - start + 1) + [" "] * (_CHART_COLUMNS - end)
        drawn[column(chart.position(1))] = "│"
        lines.append(f"{''.join(drawn)}  {' '.join(bar.label.split())}")
    fence = "`" * max(3, *(len(run) + 1 for line in lines for run in re.findall("`*", line)))
    return "\n".join([f"{fence}text", *lines, fence])


def _side(side: Side) -> tuple[str, str, str]:
    first, *others = side.display.lines
    lines = (side.display.left + first, *others)
    math = "<br>".join(rf"$\displaystyle {latex(line).strip()}$" for line in lines)
    return _text(side.title), math, _line(side.note)


def _table(rows: Sequence[Sequence[str]]) -> str:
    lines = [rows[0], ["---"] * len(rows[0]), *rows[1:]]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)


def _line(line: Line) -> str:
    text = "".join(map(_span, line)).strip()
    return _STARTS_A_BLOCK.sub(r"\1\\\2", text) if re.match(r"[-+=]|\d+[.)]", text) else text


def _span(span: Span) -> str:
    match span:
        case str():
            return _text(span)
        case Code():
            text = " ".join(span.text.split())
            ticks = max(re.findall("`+", text), key=len, default="") + "`"
            return f"{ticks} {text} {ticks}" if "`" in text else f"`{text}`"
        case Strong() | Flag():
            return f"**{_text(span.text)}**"
    return f"${latex(span).strip()}$"


def _text(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", re.sub(r"\s+", " ", text))
