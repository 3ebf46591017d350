"""Text that is not YAML: says why in plain words, and patches it so that reading can go on."""

import re
from itertools import takewhile

import yaml

from ..errors import Mistake
from .nodes import Source

#: Stands in a patched line for the value that could not be read. No file may hold it.
UNREAD = "\ue000"
BACKSLASH = "a \\ stands in double quotes", "Use 'single quotes' around this text."

_QUOTE_INSIDE = "Close it, and put quotes around text that holds [ ] { } or a colon."
_OUT_OF_LINE = "this line does not fit the ones above", "Check its indent and its quotes."
# Each clue is a phrase of libyaml's complaint, of PyYAML's, or of both.
_COMPLAINTS = {
    "expected ',' or '}'": ("this { is not closed", _QUOTE_INSIDE),
    "expected ',' or ']'": ("this [ is not closed", _QUOTE_INSIDE),
    "escape": BACKSLASH,
    "quoted scalar": ("this quote is not closed", "Close it."),
    "mapping values": (
        "this colon is out of place",
        "Put quotes around text that holds a colon, or check the indent of this line and the last.",
    ),
    "expected ':'": ("a colon is missing", "Write key: value, with a space after the colon."),
    "nesting depth": ("this is nested deeper than the limit", "Check its brackets."),
    "sequence entries are not allowed": ("a dash stands for a value", 'Put it in quotes: "-".'),
}
_RESERVED = ("cannot start any token", "block scalar", "an alias", "an anchor", "a tag")
_ENTRY = re.compile(r"((?: *- )* *)([\w.-]+: +)?")


def explain(error: yaml.MarkedYAMLError, source: Source) -> Mistake:
    """The parser's complaint in plain words. Its errors have no codes, only their text."""
    complaint = f"{error.context} {error.problem}"
    wording = next((words for clue, words in _COMPLAINTS.items() if clue in complaint), None)
    reserved = not wording and any(clue in complaint for clue in _RESERVED)
    mark = (error.context_mark if wording or reserved else None) or error.problem_mark
    line, column = (min(mark.line + 1, len(source.lines)), mark.column) if mark else (1, 0)
    if reserved:
        sign = source.lines[line - 1][column : column + 1]
        wording = f"text cannot start with {sign}", "Put it in quotes."
    return source.mistake(line, column, column + 1, *(wording or _OUT_OF_LINE))


def without_value(lines: list[str], mistake: Mistake) -> list[str] | None:
    """The lines with UNREAD for the mistaken value, if it is that of a key or a list entry."""
    index = mistake.place.line - 1
    entry = _ENTRY.match(lines[index])
    assert entry
    if not (entry[2] or "-" in entry[1]) or mistake.marks[0].start < entry.end():
        return None
    level = len(entry[1]) if entry[2] else entry[1].rindex("-")
    inside = list(takewhile(lambda line: not line[: level + 1].strip(), lines[index + 1 :]))
    rest = lines[index + 1 + len(inside) :]
    return [*lines[:index], entry[0] + UNREAD, *[""] * len(inside), *rest]


def tabs(source: Source) -> list[Mistake]:
    """The first few lines that a tab indents."""
    found = [
        (number, tab.end())
        for number, line in enumerate(source.lines, 1)
        if (tab := re.match(r"[ -]*\t", line)) and line.strip()
    ]
    advice = "Use spaces."
    if len(found) > 3:
        found, advice = found[:1], f"Use spaces, on all {len(found)} such lines."
    return [
        source.mistake(number, end - 1, end, "a tab indents this line", advice)
        for number, end in found
    ]


def without_tabs(lines: list[str]) -> list[str]:
    """The lines with tabs expanded, so that the first such line aligns with the one above."""

    def indent(line: str) -> str:
        return line[: len(line) - len(line.lstrip(" \t-"))]

    filled = [line for line in lines if line.strip() and not line.lstrip().startswith("#")]
    first = next((i for i, line in enumerate(filled) if "\t" in indent(line)), 0)
    above = filled[first - 1].rstrip() if first else ""
    wanted = len(indent(above))
    if above.endswith(":"):
        wanted += 2
    own = indent(filled[first]) if filled else ""
    width = min((2, 4, 8, 3), key=lambda width: abs(len(own.expandtabs(width)) - wanted))
    return [indent(line).expandtabs(width) + line[len(indent(line)) :] for line in lines]
