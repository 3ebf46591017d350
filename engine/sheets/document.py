"""The one description of a sheet, which each format has a writer for."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

from .charts import RatioChart
from .notation import Display, Math

_LONGEST_HEAD = 80


@dataclass(frozen=True)
class Code:
    """What a user types."""

    text: str


@dataclass(frozen=True)
class Strong:
    text: str


@dataclass(frozen=True)
class Flag:
    """What a reader must not miss. It is bold and red, and its words must say it without either."""

    text: str


Span: TypeAlias = str | Code | Strong | Flag | Math
Line: TypeAlias = list[Span]


@dataclass(frozen=True)
class Heading:
    #: 1 for a chapter, which is numbered; 2 for a section; 3 for an item in it.
    level: int
    text: str
    #: For a chapter: whether it starts a page.
    new_page: bool = True


@dataclass(frozen=True)
class Paragraph:
    line: Line
    #: Whether it introduces the next block, and so stays on its page.
    leads: bool = False


@dataclass(frozen=True)
class Bullets:
    lines: Sequence[Line]


@dataclass(frozen=True)
class Grid:
    """A table. A row with fewer cells than the header has one, and heads the rows below it."""

    header: Sequence[Line]
    rows: Sequence[Sequence[Line]]

    def is_heading(self, row: Sequence[Line]) -> bool:
        return len(row) < len(self.header)


@dataclass(frozen=True)
class DisplayedEquation:
    display: Display
    number: str = ""


@dataclass(frozen=True)
class Side:
    """One of two forms that are compared, such as the printed one."""

    title: str
    display: Display
    note: Line


@dataclass(frozen=True)
class SideBySide:
    left: Side
    right: Side


@dataclass(frozen=True)
class Contents:
    """Lists the headings of level 1."""


Block: TypeAlias = (
    Heading | Paragraph | Bullets | Grid | DisplayedEquation | SideBySide | Contents | RatioChart
)


@dataclass(frozen=True)
class Sheet:
    title: str
    subtitle: str
    blocks: Sequence[Block]
    #: The width in ems that its equations were broken for.
    room: float
    author: str = ""

    @cached_property
    def chapters(self) -> list[str]:
        return [b.text for b in self.blocks if isinstance(b, Heading) and b.level == 1]

    @property
    def running_head(self) -> str:
        title = " ".join(self.title.split())
        return title if len(title) <= _LONGEST_HEAD else f"{title[: _LONGEST_HEAD - 1]}…"

    @property
    def byline(self) -> str:
        return f"Author: {self.author}" if self.author else ""

    def depth(self, heading: Heading) -> int:
        """1 for the highest level of heading in use."""
        return heading.level if self.chapters else heading.level - 1


def section(title: str, blocks: Sequence[Block]) -> list[Block]:
    """Nothing, if there is nothing to head."""
    return [Heading(2, title), *blocks] if blocks else []


def paragraphs(text: str) -> list[Block]:
    """A user's own text, with a paragraph for each of its lines."""
    return [Paragraph([line.strip()]) for line in text.splitlines() if line.strip()]


def bullets(lines: Sequence[Line]) -> list[Block]:
    return [Bullets(lines)] if lines else []


def grid(header: Sequence[str | Line], rows: Sequence[Sequence[str | Line]]) -> list[Block]:
    """A table without its empty columns; nothing if it has no rows."""

    def cells(row: Sequence[str | Line]) -> list[Line]:
        lines: list[Line] = [[cell] if isinstance(cell, str) else cell for cell in row]
        return lines if len(row) < len(header) else [lines[i] for i in used]

    full = [row for row in rows if len(row) == len(header)]
    used = [i for i in range(len(header)) if any(any(row[i]) for row in full)]
    return [Grid(cells(header), [cells(row) for row in rows])] if used else []


def joined(lines: Sequence[Line], between: str) -> Line:
    """The lines that are not empty, as one."""
    return [span for line in lines if any(line) for span in (between, *line)][1:]


def sentences(*texts: str) -> str:
    """The texts that are not empty, each closed with a full stop if it needs one."""
    stripped = filter(None, (text.strip() for text in texts))
    return " ".join(text if text[-1] in ".?!:" else f"{text}." for text in stripped)
