"""Everything that esdkit raises on purpose, and how a mistake in a file is shown."""

import re
from bisect import bisect
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches

#: Reading stops after so many: suggesting a name costs a pass over all names.
MAX_MISTAKES = 50

_EXCERPT_WIDTH = 160
_LINE_WIDTH = 1000
_MOST_COMPARED = 600
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


class Error(Exception):
    """Bad usage, input or scenario file. The message says what, where and how to mend it."""


class InputError(Error):
    """A value that cannot be used. `name` is the input or variable that it belongs to."""

    def __init__(self, message: str, name: str = "") -> None:
        super().__init__(message)
        self.name = name


@dataclass(frozen=True, slots=True)
class Place:
    path: str
    line: int

    def __str__(self) -> str:
        return f"{self.path}:{self.line}"


@dataclass(frozen=True, slots=True)
class Mark:
    """An underlined stretch of an excerpt, with a label beneath it."""

    start: int
    end: int
    label: str = ""


@dataclass(frozen=True)
class Mistake:
    """One thing that is wrong in a file."""

    place: Place
    message: str
    excerpt: str = ""
    marks: tuple[Mark, ...] = ()
    mend: str = ""

    def __str__(self) -> str:
        lines = [f"{self.place}: {self.message}", *underline(self.excerpt, self.marks), self.mend]
        return "\n".join(_cut(line, _LINE_WIDTH) for line in lines if line)


class FileError(Error):
    """All the mistakes that one pass over a file found."""

    def __init__(self, *mistakes: Mistake) -> None:
        super().__init__(*mistakes)
        self.mistakes = sorted(dict.fromkeys(mistakes), key=lambda m: (m.place.path, m.place.line))

    def __str__(self) -> str:
        more = ["There are more mistakes; mend these first."] * (len(self.mistakes) > MAX_MISTAKES)
        return "\n\n".join([*map(str, self.mistakes[:MAX_MISTAKES]), *more])


def underline(excerpt: str, marks: Sequence[Mark]) -> list[str]:
    """The excerpt, indented, above its carets and their labels."""
    if not excerpt.strip():
        return []
    skip = len(excerpt) - len(excerpt.lstrip(" "))
    if marks and len(excerpt) > _EXCERPT_WIDTH:
        skip = max(skip, marks[0].start - _EXCERPT_WIDTH // 2)
    shown = excerpt[skip : skip + _EXCERPT_WIDTH].replace("\t", " ").replace("\n", " ")
    carets = labels = ""
    for mark in sorted(marks, key=lambda mark: mark.start):
        start = min(max(mark.start - skip, 0), len(shown))
        carets = carets.ljust(start) + "^" * max(1, min(mark.end - skip, len(shown)) - start)
        labels = labels.ljust(start) + mark.label + " "
    return ["    " + line.rstrip() for line in (shown, carets, labels) if line.strip()]


def nearest(word: str, known: Iterable[str]) -> str:
    """The known word that is most like this one, or nothing if none is near."""
    by_case = {name.casefold()[:80]: name for name in reversed(list(known))}
    word = word.casefold()[:80]
    # Comparing is slow, so of many words only those next to it in the alphabet are tried.
    ordered = sorted(by_case)
    first = max(0, bisect(ordered, word) - _MOST_COMPARED // 2) * (len(ordered) > _MOST_COMPARED)
    near = get_close_matches(word, ordered[first : first + _MOST_COMPARED], n=1, cutoff=0.6)
    return by_case[near[0]] if near else ""


def did_you_mean(word: str, known: Iterable[str]) -> str:
    near = nearest(word, known)
    return near and f"Did you mean {near}?"


def listing(words: Iterable[str], last: str = "and", most: int = 30) -> str:
    """`a, b and c`, cut short after `most` words."""
    items = list(words)
    if len(items) > most:
        items = [*items[:most], f"{len(items) - most} more"]
    return f" {last} ".join(filter(None, (", ".join(items[:-1]), *items[-1:])))


def quoted(text: object) -> str:
    """A user's text as a message shows it."""
    return f'"{_cut(str(text), 60)}"'


def _cut(text: str, width: int) -> str:
    """Short enough to read, and without the characters that steer a terminal."""
    shown = text if len(text) <= width else text[: width - 3] + "..."
    return _CONTROL.sub("?", shown)


@contextmanager
def extra(name: str) -> Iterator[None]:
    """Around the imports of an optional part: names the extra that brings it."""
    try:
        yield
    except ModuleNotFoundError as error:
        raise Error(
            f"This needs {error.name}, which comes with the extra esdkit[{name}] and with "
            f'esdkit[all]. In a clone, install it with: pip install ".[{name}]"'
        ) from None
