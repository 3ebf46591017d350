"""Reads YAML (and so JSON) without guessing types, and within limits."""

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from ..errors import MAX_MISTAKES, FileError, Mistake, quoted
from .nodes import Items, Keys, Source, Text, Unread, YamlNode
from .syntax import BACKSLASH, UNREAD, explain, tabs, without_tabs, without_value
from .text import plain, read_text

MAX_DEPTH = 40
MAX_VALUES = 500_000
MAX_ALIASED_VALUES = 100_000

#: How many characters may be read again in search of further mistakes.
_REREAD = 300_000
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
UNPRINTABLE = re.compile(
    r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ue000\ufffe\uffff]"
)
# Straight-quoted text is matched first, so that curly quotes inside it are left alone.
_CURLY = re.compile(
    r"""(^|[:,\[{-])([ ]*)(?:"[^"\n]*"|'[^'\n]*'|[“„]([^“”„"\n]*)[”“]|‘([^‘’\n]*)’)"""
    r"""(?=[ ]*(?:[,:\]}#]|$))""",
    re.MULTILINE,
)
# A word processor turns the hyphen that starts a list entry into a dash.
_DASH = re.compile(r"^( *)[–—] ", re.MULTILINE)
_LIMIT = re.compile(r">[+-]?\d")
# JSON writes a character beyond U+FFFF as two escapes, and YAML as one.
_PAIR = re.compile(r"(?<!\\)\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}", re.IGNORECASE)


def read_yaml(path: Path, mistakes: list[Mistake] | None = None) -> Any:
    return parse_yaml(read_text(path), str(path), mistakes)


def parse_yaml(text: str, path: str, mistakes: list[Mistake] | None = None) -> Any:
    """The document as nodes. Mistakes that it can read past go to `mistakes`, if that is given."""
    text = _tidied(text)
    source = Source(path, text.split("\n"))
    if odd := UNPRINTABLE.search(text):
        line = text.count("\n", 0, odd.start()) + 1
        source.lines[line - 1] = UNPRINTABLE.sub("?", source.lines[line - 1])
        column = odd.start() - text.rfind("\n", 0, odd.start()) - 1
        message = f"the invisible character U+{ord(odd[0]):04X} is not allowed"
        raise FileError(source.mistake(line, column, column + 1, message, "Delete it."))
    root, found = _read_past_mistakes(source)
    if mistakes is not None:
        mistakes += found
    elif found:
        raise FileError(*found)
    return root


def _tidied(text: str) -> str:
    text = plain(text)
    if not text.isascii():
        text = _CURLY.sub(_straighten, _DASH.sub(r"\1- ", text))
    if text.lstrip().startswith("{"):
        text = _PAIR.sub(lambda pair: json.loads(f'"{pair[0]}"'), text.replace("\t", " "))
    return text


def _read_past_mistakes(source: Source) -> tuple[Any, list[Mistake]]:
    """YAML stops at its first complaint, so the line is patched and the whole is read again."""
    lines: list[str] | None = source.lines
    syntax: list[Mistake] = []
    last_line = 0
    while lines:
        found: list[Mistake] = []
        text = "\n".join(lines)
        try:
            return _Composer(source, found).compose(yaml.parse(text, _LOADER)), syntax + found
        except FileError as error:
            raise FileError(*syntax, *found, *error.mistakes) from None
        except yaml.MarkedYAMLError as error:
            mistake = explain(error, source)
        except (yaml.YAMLError, ValueError, OverflowError):
            raise FileError(source.mistake(1, 0, 1, "this is not YAML text")) from None
        if not syntax and (syntax := tabs(source)):
            lines = without_tabs(lines)
        elif mistake.place.line > last_line:
            syntax.append(mistake)
            last_line = mistake.place.line
            lines = without_value(lines, mistake) if len(syntax) * len(text) < _REREAD else None
        else:
            lines = None
    raise FileError(*syntax, *(mistake for mistake in found if mistake.place.line < last_line))


def _straighten(match: re.Match[str]) -> str:
    if match[3] is not None:
        return f'{match[1]}{match[2]}"{match[3]}"'
    if match[4] is not None and "'" not in match[4]:
        return f"{match[1]}{match[2]}'{match[4]}'"
    return match[0]


@dataclass
class _OpenCollection:
    """A list or mapping that is still being read."""

    node: Items | Keys
    anchor: str | None
    #: How many values came before it.
    first: int
    #: The key whose value comes next.
    key: Any = None

    def add(self, child: YamlNode, mistakes: list[Mistake]) -> None:
        if isinstance(self.node, Items):
            self.node.append(child)
        elif self.key is None:
            if not isinstance(child, Text):
                raise FileError(child.mistake("a key must be a word", "Put this in quotes."))
            self.key = child
        else:
            if self.node.flow and _has_no_colon(self.key, child):
                mistakes.append(_missing_colon(self.key))
                self.key = None
                return
            if self.key in self.node:
                lines = f"lines {self.node.key(self.key).line} and {self.key.line}"
                message = f"{self.key} is given twice, on {lines}"
                mistakes.append(self.key.mistake(message, "Keep one of the two."))
            self.node.setdefault(self.key, child)
            self.key = None


def _has_no_colon(key: Text, value: YamlNode) -> bool:
    if not isinstance(value, Text) or value or key.line != value.line:
        return False
    return ":" not in key.source.lines[key.line - 1][key.column + len(key) : value.column + 1]


def _missing_colon(key: Text) -> Mistake:
    if re.match(r"\w+:\S", key):
        return key.mistake("a space is missing after the colon", "Write key: value.")
    before = key.source.lines[key.line - 1][: key.column]
    if not before.rstrip().endswith(","):
        return key.mistake("a colon is missing", "Write key: value.")
    message = f"a comma cut the text short before {quoted(key)}"
    if key[:1].isdigit() and before.endswith(","):
        return key.mistake(message, "Inside { }, write the number with a point, or in quotes.")
    return key.mistake(message, "Inside { }, put quotes around text that holds a comma.")


class _Composer:
    """Builds nodes from the parser's events, and holds the file to the limits."""

    def __init__(self, source: Source, mistakes: list[Mistake]) -> None:
        self._source = source
        self._mistakes = mistakes
        self._documents = Items()
        self._stack = [_OpenCollection(self._documents, None, 0)]
        #: Each anchor's node, and how many values an alias of it counts for.
        self._anchors: dict[str | None, tuple[YamlNode, int]] = {}
        self._values = 0
        self._aliased_values = 0

    def compose(self, events: Iterable[Any]) -> Any:
        for event in events:
            if isinstance(event, yaml.CollectionEndEvent):
                self._close_collection()
            elif isinstance(event, yaml.AliasEvent):
                self._add_alias(event)
            elif isinstance(event, yaml.NodeEvent):
                self._add_node(event)
        if not self._documents:
            empty = self._source.mistake(1, 0, 1, "the file is empty", "Has it been saved?")
            raise FileError(empty)
        first, *others = self._documents
        if second := next((node for node in others if node != ""), None):
            mistake = second.mistake("a second document starts here", "Keep one in each file.")
            self._mistakes.append(mistake)
        return first

    def _close_collection(self) -> None:
        closed = self._stack.pop()
        self._anchors[closed.anchor] = closed.node, self._values - closed.first
        self._stack[-1].add(closed.node, self._mistakes)

    def _add_alias(self, event: Any) -> None:
        here = _located(Text(f"*{event.anchor}"), event, self._source)
        if event.anchor not in self._anchors:
            raise FileError(here.mistake("text cannot start with *", "Put it in quotes."))
        target, size = self._anchors[event.anchor]
        self._values += size
        self._aliased_values += size
        if self._aliased_values > MAX_ALIASED_VALUES:
            message = f"aliases repeat more than the limit of {MAX_ALIASED_VALUES} values"
            raise FileError(here.mistake(message, "Share content through `uses` instead."))
        if len(self._stack) + _depth(target) > MAX_DEPTH:
            raise FileError(_too_deep(here))
        self._stack[-1].add(target, self._mistakes)

    def _add_node(self, event: Any) -> None:
        node = _located(_new_node(event), event, self._source)
        if getattr(event, "tag", None):
            self._mistakes.append(node.mistake("a ! tag is not allowed", "Delete or quote it."))
        if isinstance(node, Text) and not node.isprintable() and UNPRINTABLE.search(node):
            self._mistakes.append(node.mistake(*BACKSLASH))  # As from "\rho", a return and "ho".
        if _is_limit_without_quotes(node):
            self._mistakes.append(node.mistake("text cannot start with >", "Put it in quotes."))
        if isinstance(node, Items | Keys):
            self._stack.append(_OpenCollection(node, event.anchor, self._values))
            if len(self._stack) > MAX_DEPTH:
                raise FileError(_too_deep(node))
        else:
            # Long text counts for more, or a few aliases of it would fill the memory too.
            length = len(node) if isinstance(node, Text) else 0
            self._anchors[event.anchor] = node, 1 + length // 20
            self._stack[-1].add(node, self._mistakes)
        self._values += 1
        if self._values > MAX_VALUES:
            message = f"the file holds more than the limit of {MAX_VALUES} values"
            raise FileError(node.mistake(message, "Split it into parts."))
        if len(self._mistakes) > MAX_MISTAKES:
            raise FileError


def _is_limit_without_quotes(node: YamlNode) -> bool:
    """To YAML, `>5` opens a block of text that is indented by 5, so the value would be empty."""
    if not isinstance(node, Text) or node.strip() or node.line > len(node.source.lines):
        return False
    return bool(_LIMIT.match(node.source.lines[node.line - 1], node.column))


def _new_node(event: Any) -> YamlNode:
    if isinstance(event, yaml.ScalarEvent):
        return Unread() if UNREAD in event.value and not event.style else Text(event.value)
    if isinstance(event, yaml.SequenceStartEvent):
        return Items()
    keys = Keys()
    keys.flow = event.flow_style
    return keys


def _located(node: YamlNode, event: Any, source: Source) -> YamlNode:
    node.source, node.line, node.column = source, event.start_mark.line + 1, event.start_mark.column
    return node


def _depth(node: YamlNode) -> int:
    if not isinstance(node, Keys | Items):
        return 1
    children = node.values() if isinstance(node, Keys) else node
    return 1 + max(map(_depth, children), default=0)


def _too_deep(node: YamlNode) -> Mistake:
    message = f"this is nested deeper than the limit of {MAX_DEPTH} levels"
    return node.mistake(message, "Check its brackets and its indent.")
