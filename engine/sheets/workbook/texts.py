"""Blocks of a sheet as rows of text, for what a workbook says and does not calculate."""

from collections.abc import Iterable

from ..document import Block, Bullets, Grid, Heading, Line, Paragraph, SideBySide
from ..notation import Atom, Fenced, Math, Piecewise, Quotient, Radical, Scripted, Token
from .pages import LONGEST_TEXT, Worksheet


def write_blocks(sheet: Worksheet, blocks: Iterable[Block]) -> None:
    for block in blocks:
        match block:
            case Heading():
                sheet.heading(block.text)
            case Paragraph():
                write_paragraph(sheet, plain(block.line))
            case Bullets():
                for line in block.lines:
                    write_paragraph(sheet, f"• {plain(line)}")
            case Grid():
                sheet.add(*map(plain, block.header), style="header")
                for row in block.rows:
                    sheet.add(*map(plain, row))
            case SideBySide():
                for side in (block.left, block.right):
                    equation = plain([side.display.left, *side.display.lines])
                    write_paragraph(sheet, f"{side.title}: {equation}. {plain(side.note)}")


def write_paragraph(sheet: Worksheet, text: str) -> None:
    for start in range(0, len(text), LONGEST_TEXT):
        sheet.add(text[start : start + LONGEST_TEXT], style="paragraph")


def plain(line: Line) -> str:
    texts = (
        s if isinstance(s, str) else _math(s) if isinstance(s, tuple) else s.text for s in line
    )
    return " ".join("".join(texts).split())


def _math(math: Math) -> str:
    return "".join(map(_atom, math))


def _atom(atom: Atom) -> str:
    match atom:
        case Token():
            return f" {atom.text} " if atom.kind == "operator" else atom.text
        case Scripted():
            below = f"_{_math(atom.below).replace(',', '_')}" if atom.below else ""
            return _math(atom.base) + below + (f"^{_grouped(atom.above)}" if atom.above else "")
        case Quotient():
            return f"({_grouped(atom.above)} / {_grouped(atom.below)})"
        case Radical():
            return f"√({_math(atom.body)})"
        case Fenced():
            return atom.fences[0] + _math(atom.body) + atom.fences[1]
        case Piecewise():
            return f"({'; '.join(f'{_math(value)} {_math(test)}' for value, test in atom.rows)})"


def _grouped(math: Math) -> str:
    has_operator = any(isinstance(atom, Token) and atom.kind == "operator" for atom in math)
    return f"({_math(math)})" if has_operator else _math(math)
