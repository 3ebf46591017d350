"""Notation as Office Math (OMML), which Word's equation editor opens."""

from collections.abc import Iterator
from typing import Any

from ..notation import Atom, Fenced, Math, Piecewise, Quotient, Radical, Scripted, Token
from .elements import element, text_element

#: LibreOffice shows an error for an operator that has nothing before it.
_NOTHING = Token("word", "\u200b")
_WIDE_SPACE = Token("word", "\u2003")
_OPERATORS = frozenset("+−=<>≤≥≠·×/")
#: In LibreOffice, a quotation mark would end the text, and what follows would be commands.
_LOOK_ALIKES = str.maketrans('·"\\', "⋅″∖")


def inline(math: Math) -> Any:
    return element("m:oMath", *_row(math))


def displayed(math: Math) -> Any:
    """An equation that has a paragraph to itself, and starts at the left."""
    return element(
        "m:oMathPara", element("m:oMathParaPr", element("m:jc", val="left")), inline(math)
    )


def _row(math: Math) -> Iterator[Any]:
    if math and isinstance(math[0], Token) and math[0].kind == "operator":
        yield _token(_NOTHING)
    yield from map(_atom, math)


def _part(tag: str, math: Math) -> Any:
    return element(tag, *_row(math))


def _atom(atom: Atom) -> Any:
    match atom:
        case Token():
            return _token(atom)
        case Scripted():
            tag = "m:s" + ("Sub" if atom.below else "") + ("Sup" if atom.above else "")
            parts = {"m:e": atom.base, "m:sub": atom.below, "m:sup": atom.above}
            filled = [_part(name, math) for name, math in parts.items() if math]
            return element(tag if len(filled) > 1 else "m:box", *filled)
        case Quotient():
            return element("m:f", _part("m:num", atom.above), _part("m:den", atom.below))
        case Radical():
            square = element("m:radPr", element("m:degHide", val=1))
            return element("m:rad", square, element("m:deg"), _part("m:e", atom.body))
        case Fenced():
            return _fenced(atom.fences[0], atom.fences[1], _part("m:e", atom.body))
        case Piecewise():
            rows = (_part("m:e", (*value, _WIDE_SPACE, *test)) for value, test in atom.rows)
            return _fenced("{", "", element("m:e", element("m:eqArr", *rows)))


def _fenced(opening: str, closing: str, body: Any) -> Any:
    fences = element("m:begChr", val=opening), element("m:endChr", val=closing)
    return element("m:d", element("m:dPr", *fences), body)


def _token(token: Token) -> Any:
    """Words are marked as normal text, so that no program reads them as commands."""
    text = token.text
    if token.kind == "letter" or (token.kind in ("operator", "sign") and text in _OPERATORS):
        style = None
    elif token.kind == "number":
        style = element("m:rPr", element("m:sty", val="p"))
    else:
        style = element("m:rPr", element("m:nor"))
        if token.kind == "operator":
            text = ", " if text == "," else f" {text} "
    font = element("w:rPr", element("w:rFonts", ascii="Cambria Math", hAnsi="Cambria Math"))
    return element("m:r", style, font, text_element("m:t", text.translate(_LOOK_ALIKES)))
