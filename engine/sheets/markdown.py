"""A sheet as Markdown with `$` math and pipe tables."""

import re
from collections.abc import Sequence

from .document import (
    Block,
    Bullets,
    Code,
    Contents,
    DisplayedEquation,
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


def as_markdown(sheet: Sheet) -> str:
    parts = [f"# {_text(sheet.title)}", _line([sheet.subtitle])]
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
            return _table([[_line(line) for line in row] for row in (block.header, *block.rows)])
        case DisplayedEquation():
            tag = rf" \tag{{{block.number}}}" if block.number else ""
            return f"$$\n{latex(block.display)}{tag}\n$$"
        case SideBySide():
            return _table(list(zip(_side(block.left), _side(block.right), strict=True)))
        case Contents():
            links = (f"{n}. [{_text(t)}](#file-{n})" for n, t in enumerate(sheet.chapters, 1))
            return "## Contents\n\n" + "\n".join(links)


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
        case Strong():
            return f"**{_text(span.text)}**"
    return f"${latex(span).strip()}$"


def _text(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", re.sub(r"\s+", " ", text))
