"""A sheet as HTML with MathML, which needs no script, font or network."""

from collections.abc import Sequence
from html import escape
from pathlib import Path

from .charts import RatioChart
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
from .mathml import MATH_CSS, mathml

_PAGE_CSS = """\
body { max-width: 50em; margin: 2em auto; padding: 0 1em; color: #1a1a1a; background: #fff;
  font: 16px/1.45 "Latin Modern Roman", Cambria, Georgia, serif; }
@page { size: A4; margin: 20mm; @bottom-center { content: counter(page); font-size: 9pt; } }
@media print { body { max-width: none; margin: 0; padding: 0; font-size: 9.5pt; } }
"""


def as_html(sheet: Sheet) -> str:
    head = "".join(c if c.isalnum() else f"\\{ord(c):06x}" for c in sheet.running_head)
    css = f'{_PAGE_CSS}@page {{ @top-left {{ content: "{head}"; font-size: 9pt; }} }}\n'
    return (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(sheet.title)}</title>\n<style>\n{css}</style>\n{_style()}</head>\n"
        f"<body>\n{_article(sheet)}</body>\n</html>\n"
    )


def embedded(sheet: Sheet) -> str:
    """For a notebook's cell: styles that leave the page around it alone."""
    return _style() + _article(sheet)


def _style() -> str:
    math = "".join(f".esdkit {rule}\n" for rule in MATH_CSS.splitlines())
    css = Path(__file__).with_name("sheet.css").read_text(encoding="utf-8")
    return f"<style>\n{css}{math}</style>\n"


def _article(sheet: Sheet) -> str:
    parts = [f"<h1>{escape(sheet.title)}</h1>", f'<p class="subtitle">{escape(sheet.subtitle)}</p>']
    if sheet.byline:
        parts.append(f"<p>{escape(sheet.byline)}</p>")
    chapter = 0
    for block in sheet.blocks:
        if isinstance(block, Heading) and block.level == 1:
            chapter += 1
        parts.append(_block(block, sheet, chapter))
    # The last two classes keep a notebook's MathJax from reading dollar signs in the text.
    classes = "esdkit tex2jax_ignore mathjax_ignore"
    return f'<article class="{classes}">\n' + "\n".join(parts) + "\n</article>\n"


def _block(block: Block, sheet: Sheet, chapter: int) -> str:
    match block:
        case Heading(1):
            kind = ' class="chapter"' if block.new_page else ""
            return f'<h2{kind} id="file-{chapter}">{chapter}. {escape(block.text)}</h2>'
        case Heading():
            tag = f"h{sheet.depth(block) + 1}"
            return f"<{tag}>{escape(block.text)}</{tag}>"
        case Paragraph():
            opening = '<p class="leads">' if block.leads else "<p>"
            return f"{opening}{_line(block.line)}</p>"
        case Bullets():
            return f"<ul>{_each('li', block.lines)}</ul>"
        case Grid():
            rows = "\n".join(_row(block, row) for row in block.rows)
            head = f"<thead><tr>{_each('th', block.header)}</tr></thead>"
            return f'<div class="wide"><table>{head}<tbody>\n{rows}\n</tbody></table></div>'
        case DisplayedEquation():
            number = f"<span>({block.number})</span>" if block.number else ""
            return f'<div class="equation wide">{mathml(block.display)}{number}</div>'
        case SideBySide():
            return f'<div class="sides">{_side(block.left)}{_side(block.right)}</div>'
        case Contents():
            links = "".join(
                f'<li><a href="#file-{number}">{escape(title)}</a></li>'
                for number, title in enumerate(sheet.chapters, 1)
            )
            return f"<nav><h2>Contents</h2><ol>{links}</ol></nav>"
        case RatioChart():
            return _chart(block)


def _row(grid: Grid, row: Sequence[Line]) -> str:
    if grid.is_heading(row):
        return f'<tr class="group"><th colspan="{len(grid.header)}">{_line(row[0])}</th></tr>'
    return f"<tr>{_each('td', row)}</tr>"


def _chart(chart: RatioChart) -> str:
    """The labels are text beside the drawing, so they wrap and can be read aloud."""
    ticks = "".join(
        f'<text x="{chart.position(value):.2%}" y="75%">{text}</text>'
        for value, text in chart.ticks
    )
    rows = [f"<span></span><svg>{ticks}</svg>"]
    lines = "".join(
        f'<rect class="{"limit" if value == 1 else "tick"}" x="{chart.position(value):.2%}" '
        'width="1" height="100%"/>'
        for value, _ in chart.ticks
    )
    for bar in chart.bars:
        start, end = chart.ends(bar)
        kind = "above" if bar.is_above else "within"
        box = (
            f'<rect class="{kind}" x="{start:.2%}" y="20%" width="{end - start:.2%}" height="60%"/>'
        )
        label = _span(Flag(bar.label) if bar.is_flagged else bar.label)
        rows.append(f'<span>{label}</span><svg aria-hidden="true">{lines}{box}</svg>')
    return '<figure class="chart">' + "\n".join(rows) + "</figure>"


def _side(side: Side) -> str:
    title, note = f"<p><i>{escape(side.title)}</i></p>", f"<p><small>{_line(side.note)}</small></p>"
    return f'<div class="wide">{title}{mathml(side.display)}{note}</div>'


def _each(tag: str, lines: Sequence[Line]) -> str:
    return "".join(f"<{tag}>{_line(line)}</{tag}>" for line in lines)


def _line(line: Line) -> str:
    return "".join(map(_span, line))


def _span(span: Span) -> str:
    match span:
        case str():
            return escape(span)
        case Code():
            return f"<code>{escape(span.text)}</code>"
        case Strong():
            return f"<strong>{escape(span.text)}</strong>"
        case Flag():
            return f'<strong class="flag">{escape(span.text)}</strong>'
    return mathml(span)
