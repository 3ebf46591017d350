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
    """Bad usage, input or scenario file. `str()` gives the message; code reads the parts.

    `what` is wrong, `where` is the item or row that it concerns, `advice` says how to fix it,
    and `variable` is the flat name that it belongs to. Only `what` is always there.
    """

    def __init__(
        self, what: str = "", *, where: str = "", advice: str = "", variable: str = ""
    ) -> None:
        super().__init__(what)
        self.what = what
        self.where = where
        #: A clause ("write 1e-4") or a sentence ("Did you mean Kow?").
        self.advice = advice
        self.variable = variable

    def __str__(self) -> str:
        text = f"{self.where}: {self.what}" if self.where else str(self.what)
        if not self.advice:
            return text
        return text + ("; " if self.advice[0].islower() else ". ") + self.advice


class InputError(Error):
    """An input that cannot be used."""

    def __init__(self, what: str, variable: str = "", *, where: str = "", advice: str = "") -> None:
        super().__init__(what, where=where, advice=advice, variable=variable)

    @property
    def name(self) -> str:
        """`variable`, as users' programs and the JSON routes call it."""
        return self.variable


class RefusedValue(InputError):
    """A value that a variable cannot take. `reason` is the error that reading the value raised."""

    def __init__(self, what: str, variable: str = "", reason: Error | None = None) -> None:
        super().__init__(what, variable, advice=reason.advice if reason else "")
        self.reason = reason

    def __str__(self) -> str:
        return with_full_stop(super().__str__())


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
    advice: str = ""

    def __str__(self) -> str:
        lines = [f"{self.place}: {self.message}", *underline(self.excerpt, self.marks), self.advice]
        return "\n".join(_cut(line, _LINE_WIDTH) for line in lines if line)


class FileError(Error):
    """All the mistakes that one pass over a file found."""

    def __init__(self, *mistakes: Mistake) -> None:
        super().__init__()
        self.mistakes = sorted(dict.fromkeys(mistakes), key=lambda m: (m.place.path, m.place.line))
        if self.mistakes:
            first = self.mistakes[0]
            self.what, self.where, self.advice = first.message, str(first.place), first.advice
        self.args = mistakes  # An exception is unpickled from these.

    def __str__(self) -> str:
        paragraphs = [str(mistake) for mistake in self.mistakes[:MAX_MISTAKES]]
        if len(self.mistakes) > MAX_MISTAKES:
            paragraphs.append("There are more mistakes; fix these first.")
        return "\n\n".join(paragraphs)


def with_full_stop(text: str) -> str:
    return text if text.endswith((".", "?")) else f"{text}."


def one_line(error: Exception) -> str:
    """Its message, to go within a sentence."""
    return " ".join(str(error).split())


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
    if len(ordered) > _MOST_COMPARED:
        first = max(0, bisect(ordered, word) - _MOST_COMPARED // 2)
        ordered = ordered[first : first + _MOST_COMPARED]
    near = get_close_matches(word, ordered, n=1, cutoff=0.6)
    return by_case[near[0]] if near else ""


def did_you_mean(word: str, known: Iterable[str]) -> str:
    near = nearest(word, known)
    return f"Did you mean {near}?" if near else ""


def listing(words: Iterable[str], last: str = "and", most: int = 30) -> str:
    """`a, b and c`, cut short after `most` words."""
    return "".join(listing_pieces(words, last, most))


def listing_pieces(words: Iterable[str], last: str, most: int) -> list[str]:
    """The words of a listing, with what stands between them."""
    items = list(words)
    if len(items) > most:
        items = [*items[:most], f"{len(items) - most} more"]
    pieces = [piece for item in items for piece in (", ", item)][1:]
    if len(items) > 1:
        pieces[-2] = f" {last} "
    return pieces


def counted(count: int, noun: str) -> str:
    """`1 use`, `2 uses` or `2 properties`."""
    plural = re.sub(r"(?<=[^aeiou])y$", "ie", noun) + "s"
    return f"{count:,} {noun if count == 1 else plural}"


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
            "esdkit[all]",
            advice=f'In a clone, install it with: pip install ".[{name}]"',
        ) from None
