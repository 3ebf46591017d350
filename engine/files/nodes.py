"""What strict YAML is read into: text, lists and mappings that know where they stand.

They are subclasses of the built-in types, so a JSON Schema validates them as they are.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ..errors import Mark, Mistake, Place


@dataclass(frozen=True)
class Source:
    """A file's path and its lines, for excerpts."""

    path: str
    lines: list[str]

    def mistake(self, line: int, start: int, end: int, message: str, advice: str = "") -> Mistake:
        excerpt = self.lines[line - 1] if line <= len(self.lines) else ""
        return Mistake(Place(self.path, line), message, excerpt, (Mark(start, end),), advice)


class YamlNode:
    """Anything that was read from a file, with the place where it starts."""

    source: Source
    line: int
    column: int

    @property
    def place(self) -> Place:
        return Place(self.source.path, self.line)

    def mistake(self, message: str, advice: str = "") -> Mistake:
        """A mistake that underlines this node."""
        start, width = self.column, 1
        if isinstance(self, str) and self.line <= len(self.source.lines):
            if self.source.lines[self.line - 1].startswith(("'", '"'), start):
                start += 1
            width = len(self)
        return self.source.mistake(self.line, start, start + width, message, advice)


class Text(YamlNode, str):
    """A key or a single value. Numbers, too, are kept as they were written."""

    def renamed(self, text: str) -> "Text":
        """Other text that stands in the same place."""
        other = Text(text)
        other.__dict__.update(self.__dict__)
        return other


class Unread(YamlNode):
    """A value that is not YAML. Its mistake has been reported."""


class Items(YamlNode, list[Any]):
    """A list."""


class Keys(YamlNode, dict[Any, Any]):
    """A mapping."""

    #: Whether it is written between { and }.
    flow = False

    def key(self, name: str) -> Text:
        """The key itself, with its position."""
        found: Text = next(key for key in self if key == name)
        return found

    def text(self, name: str, default: str = "") -> str:
        return str(self.get(name, default)).strip()

    def flag(self, name: str) -> bool:
        return bool(self.get(name) == "true")

    def each(self, name: str) -> list[Any]:
        """The items under a key that takes a list, or one item alone."""
        return each(self.get(name, []))


def each(node: Any) -> list[Any]:
    """A list's items; anything else counts as a list of one."""
    return node if isinstance(node, list) else [node]


def texts(node: Any) -> Iterator[str]:
    """Every key and value under a node."""
    if isinstance(node, Unread):
        yield from node.source.lines[node.line - 1][node.column :].split()
    elif isinstance(node, str):
        yield node
    else:
        for child in (*node, *node.values()) if isinstance(node, dict) else node:
            yield from texts(child)
