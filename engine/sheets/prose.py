"""A pack's prose, which is typed as plain text, with its units and names typeset.

What an assessor writes, such as a title or a source, never passes through here.
"""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace

from .document import Block, Bullets, Code, Grid, Heading, Line, Paragraph, Span

_POWER = re.compile(r"(?<=[A-Za-z)])\^(-?[0-9])(?![0-9A-Za-z]|\.[0-9])")
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_SIGNS = {" * ": " · ", ">=": "≥", "<=": "≤", "degC": "°C", "degF": "°F", "ug/": "µg/"}
_SIGN = re.compile(r" \* |>=|<=|\bdeg[CF]\b|\bug/")
#: A name with no underscore may be an ordinary word.
_NAME = re.compile(r"(?<![\w.-])((?:[A-Za-z]\w*\.)*[A-Za-z][A-Za-z0-9]*_\w+)")
_NO_NAMES: Mapping[str, Span] = {}


def with_powers(text: str) -> str:
    """`kg/m³` for `kg/m^3`, and likewise other signs that a keyboard lacks."""
    text = _POWER.sub(lambda match: match[1].translate(_RAISED), text)
    return _SIGN.sub(lambda match: _SIGNS[match[0]], text)


def prose(text: str, names: Mapping[str, Span] = _NO_NAMES) -> Line:
    """Each name is shown as it is in `names`. One that is not there is shown as code."""
    pieces = _NAME.split(with_powers(text))
    return [names.get(each, Code(each)) if i % 2 else each for i, each in enumerate(pieces) if each]


def typeset(blocks: Iterable[Block], names: Mapping[str, Span]) -> list[Block]:
    """Blocks in which all text is a pack's."""

    def line(spans: Line) -> Line:
        return [new for s in spans for new in (prose(s, names) if isinstance(s, str) else [s])]

    def block(old: Block) -> Block:
        match old:
            case Heading():
                return replace(old, text=with_powers(old.text))
            case Paragraph():
                return replace(old, line=line(old.line))
            case Bullets():
                return Bullets([line(each) for each in old.lines])
            case Grid():
                return replace(old, rows=[[line(cell) for cell in row] for row in old.rows])
        return old

    return [block(each) for each in blocks]
