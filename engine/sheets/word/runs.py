"""A line of a sheet as the runs of a paragraph."""

from collections.abc import Iterator
from typing import Any

from ..document import Code, Flag, Line, Strong
from ..notation import Math, Scripted, Token
from .elements import element, text_element
from .omml import inline

_STYLES = {Code: "Code", Strong: "Strong", Flag: "Flag"}


def runs(line: Line) -> Iterator[Any]:
    for span in line:
        if isinstance(span, str):
            yield _run(span)
        elif not isinstance(span, tuple):
            yield _run(span.text, element("w:rStyle", val=_STYLES[type(span)]))
        elif _is_plain(span):
            yield from _as_text(span)
        else:
            yield inline(span)


def _run(text: str, *properties: Any) -> Any:
    chosen = [each for each in properties if each is not None]
    return element("w:r", element("w:rPr", *chosen) if chosen else None, text_element("w:t", text))


def _is_plain(math: Math) -> bool:
    """Whether text can show it, as it can most symbols. Text wraps, and a search finds it."""
    return all(
        isinstance(atom, Token)
        or (
            isinstance(atom, Scripted)
            and not (atom.below and atom.above)
            and all(isinstance(each, Token) for each in (*atom.base, *atom.below, *atom.above))
        )
        for atom in math
    )


def _as_text(math: Math, position: str = "") -> Iterator[Any]:
    for atom in math:
        if isinstance(atom, Scripted):
            yield from _as_text(atom.base)
            yield from _as_text(atom.below, "subscript")
            yield from _as_text(atom.above, "superscript")
        elif isinstance(atom, Token):
            yield _run(
                f" {atom.text} " if atom.kind == "operator" else atom.text,
                element("w:i") if atom.kind == "letter" else None,
                element("w:vertAlign", val=position) if position else None,
            )
