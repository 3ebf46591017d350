"""Reads YAML (and so JSON) without guessing types, and within limits."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from ..errors import FileError, Mistake
from .nodes import Items, Keys, Node, Source, Text
from .text import plain, read_text

MAX_DEPTH = 40
MAX_ALIASED_VALUES = 100_000

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]")
# Straight-quoted text is matched first, so that curly quotes inside it are left alone.
_CURLY = re.compile(
    r"""(^|[:,\[{-])([ ]*)(?:"[^"\n]*"|'[^'\n]*'|[“„]([^“”"\n]*)[”“]|‘([^‘’\n]*)’)"""
    r"""(?=[ ]*(?:[,:\]}#]|$))""",
    re.MULTILINE,
)
_COMPLAINTS = (
    (
        "expected ',' or '}'",
        "a { is not closed",
        "Close it, and quote text that holds [ ] { } or :.",
    ),
    (
        "expected ',' or ']'",
        "a [ is not closed",
        "Close it, and quote text that holds [ ] { } or :.",
    ),
    (
        "quoted scalar",
        "a quote is not closed, or holds a \\",
        "Close it; put a \\ in 'single quotes'.",
    ),
    (
        "mapping values",
        "a colon is out of place",
        "Quote text that holds ': ', and check the indent.",
    ),
    ("expected ':'", "a key lacks its colon", "Write it as key: value."),
    ("cannot start any token", "text starts with a sign that YAML reserves", "Put it in quotes."),
    ("block scalar", "text starts with > or |", "Put it in quotes."),
    ("alias", "text starts with *", "Put it in quotes."),
    ("anchor", "text starts with &", "Put it in quotes."),
)


def read_yaml(path: Path, mistakes: list[Mistake] | None = None) -> Any:
    return parse_yaml(read_text(path), str(path), mistakes)


def parse_yaml(text: str, path: str, mistakes: list[Mistake] | None = None) -> Any:
    """The document as nodes. Mistakes that it can read past go to `mistakes`, if that is given."""
    text = plain(text)
    if not text.isascii():
        text = _CURLY.sub(_straighten, text)
    source = Source(path, text.split("\n"))
    if odd := _UNPRINTABLE.search(text):
        line = text.count("\n", 0, odd.start()) + 1
        source.lines[line - 1] = _UNPRINTABLE.sub("?", source.lines[line - 1])
        column = odd.start() - text.rfind("\n", 0, odd.start()) - 1
        message = f"the invisible character U+{ord(odd[0]):04X} is not allowed"
        raise FileError(source.mistake(line, column, column + 1, message, "Delete it."))
    found = [] if mistakes is None else mistakes
    try:
        root = _compose(yaml.parse(text, _LOADER), source, found)
    except yaml.MarkedYAMLError as error:
        raise FileError(*found, *(_tabs(source) or [_explain(error, source)])) from None
    except (yaml.YAMLError, UnicodeError):
        raise FileError(source.mistake(1, 0, 1, "this is not YAML text")) from None
    if mistakes is None and found:
        raise FileError(*found)
    return root


def _straighten(match: re.Match[str]) -> str:
    if match[3] is not None:
        return f'{match[1]}{match[2]}"{match[3]}"'
    if match[4] is not None and "'" not in match[4]:
        return f"{match[1]}{match[2]}'{match[4]}'"
    return match[0]


@dataclass
class _Open:
    """A list or mapping that is still being read."""

    node: Items | Keys
    anchor: str | None
    first: int
    key: Any = None

    def add(self, child: Node, mistakes: list[Mistake]) -> None:
        if isinstance(self.node, Items):
            self.node.append(child)
        elif self.key is None:
            if not isinstance(child, Text):
                raise FileError(child.mistake("a key must be a word", "Put text in quotes."))
            self.key = child
        else:
            if self.key in self.node:
                lines = f"lines {self.node.key(self.key).line} and {self.key.line}"
                message = f"{self.key} is given twice, on {lines}"
                mistakes.append(self.key.mistake(message, "Keep one of the two."))
            self.node.setdefault(self.key, child)
            self.key = None


def _compose(events: Iterable[Any], source: Source, mistakes: list[Mistake]) -> Any:
    top = Items()
    stack = [_Open(top, None, 0)]
    anchors: dict[str | None, tuple[Node, int]] = {}
    count = aliased = 0
    for event in events:
        if isinstance(event, yaml.CollectionEndEvent):
            done = stack.pop()
            anchors[done.anchor] = done.node, count - done.first
            stack[-1].add(done.node, mistakes)
        elif isinstance(event, yaml.AliasEvent):
            here = _located(Text(f"*{event.anchor}"), event, source)
            if event.anchor not in anchors:
                raise FileError(here.mistake(f"{here} refers to no &anchor", "Put text in quotes."))
            target, size = anchors[event.anchor]
            count, aliased = count + size, aliased + size
            if aliased > MAX_ALIASED_VALUES:
                message = f"aliases repeat more than the limit of {MAX_ALIASED_VALUES} values"
                raise FileError(here.mistake(message, "Share content through `uses` instead."))
            if len(stack) + _depth(target) > MAX_DEPTH:
                raise FileError(_too_deep(here))
            stack[-1].add(target, mistakes)
        elif isinstance(event, yaml.NodeEvent):
            node = _located(_new_node(event), event, source)
            if getattr(event, "tag", None):
                mistakes.append(node.mistake("a ! tag is not allowed", "Delete or quote it."))
            if isinstance(node, Items | Keys):
                stack.append(_Open(node, event.anchor, count))
                if len(stack) > MAX_DEPTH:
                    raise FileError(_too_deep(node))
            else:
                # Long text weighs more, or a few aliases of it would be a bomb too.
                anchors[event.anchor] = node, 1 + len(event.value) // 20  # type: ignore[attr-defined]
                stack[-1].add(node, mistakes)
            count += 1
    if not top:
        raise FileError(source.mistake(1, 0, 1, "the file is empty"))
    if len(top) > 1:
        mistakes.append(top[1].mistake("a second document starts here", "Keep one in each file."))
    return top[0]


def _new_node(event: Any) -> Node:
    if isinstance(event, yaml.ScalarEvent):
        return Text(event.value)
    if isinstance(event, yaml.SequenceStartEvent):
        return Items()
    keys = Keys()
    keys.flow = event.flow_style
    return keys


def _located(node: Node, event: Any, source: Source) -> Node:
    node.source, node.line, node.column = source, event.start_mark.line + 1, event.start_mark.column
    return node


def _depth(node: Node) -> int:
    children = node.values() if isinstance(node, Keys) else node if isinstance(node, Items) else ()
    return 1 + max(map(_depth, children), default=0)


def _too_deep(node: Node) -> Mistake:
    return node.mistake(f"this is nested deeper than the limit of {MAX_DEPTH} levels")


def _tabs(source: Source) -> list[Mistake]:
    return [
        source.mistake(number, tab.end() - 1, tab.end(), "a tab indents this line", "Use spaces.")
        for number, line in enumerate(source.lines, 1)
        if (tab := re.match(r"[ -]*\t", line)) and line.strip()
    ]


def _explain(error: yaml.MarkedYAMLError, source: Source) -> Mistake:
    complaint = f"{error.context} {error.problem}"
    mark = error.problem_mark
    message, mend = "this line does not fit the ones above", "Check its indent and its quotes."
    for clue, *wording in _COMPLAINTS:
        if clue in complaint:
            message, mend = wording
            mark = error.context_mark or mark
            break
    line, column = (mark.line + 1, mark.column) if mark else (1, 0)
    return source.mistake(line, column, column + 1, message, mend)
