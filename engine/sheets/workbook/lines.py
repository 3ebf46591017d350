"""The sheet Lookups: tables that lead from a few whole numbers to an answer.

A line is found by a plain MATCH on its code, which holds numbers only. A choice's own name could
be too long for MATCH, differ from another only in case, or be taken for a pattern.
"""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple, TypeAlias

from .pages import Content, Worksheet
from .syntax import PastLimit

Answer: TypeAlias = tuple[Content, ...]
#: For each key, all the numbers that one line is for.
_Code: TypeAlias = tuple[tuple[int, ...], ...]

_LONGEST_CODE = 255
#: With more keys than this, a line is for one number of each: a longer pattern can be very slow.
_MOST_MERGED_KEYS = 5
_ABOUT = (
    "Which formula, or which row and column of a table, applies. A line's code has the numbers of "
    "its choices, bands and options, with a slash between one key and the next."
)


class KeyColumn(NamedTuple):
    title: str
    #: What each number stands for, if it does not speak for itself.
    labels: tuple[str, ...] = ()


@dataclass(frozen=True)
class LineTable:
    codes: str
    #: The range of each column of answers.
    columns: Sequence[str]
    #: The line for each combination of numbers that has one, counted from 1.
    lines: Mapping[tuple[int, ...], int]

    def match(self, cells: Sequence[str]) -> str:
        """A formula for the line of the numbers in these cells."""
        edge = "*" if len(cells) <= _MOST_MERGED_KEYS else ""
        between = f'&" {edge}/{edge} "&'
        return f'MATCH("{edge} "&{between.join(cells)}&" {edge}",{self.codes},0)'


@dataclass
class LineSheet:
    sheet: Worksheet = field(default_factory=lambda: Worksheet("Lookups", [6, 24, 36]))
    _written: dict[Hashable, LineTable] = field(default_factory=dict)

    def table(
        self,
        title: str,
        keys: Sequence[KeyColumn],
        header: Sequence[str],
        answers: Mapping[tuple[int, ...], Answer],
    ) -> LineTable:
        """One that is on the sheet already is not written again."""
        content = (*keys, *header, *answers.items())
        if content not in self._written:
            self._written[content] = self._write(title, keys, header, answers)
        return self._written[content]

    def _write(
        self,
        title: str,
        keys: Sequence[KeyColumn],
        header: Sequence[str],
        answers: Mapping[tuple[int, ...], Answer],
    ) -> LineTable:
        sheet = self.sheet
        lines: dict[tuple[int, ...], int] = {}
        if not sheet.rows:
            sheet.add(_ABOUT, style="line")
        first = sheet.heading(title, "Line", "Code", *(key.title for key in keys), *header)
        for line, (code, answer) in enumerate(_merged(answers, len(keys)), 1):
            text = "/".join(f" {' '.join(map(str, numbers))} " for numbers in code)
            if len(text) > _LONGEST_CODE:
                raise PastLimit(f"{title} depends on more keys than a spreadsheet can look up.")
            sheet.add(line, text, *map(_in_words, keys, code), *answer)
            lines |= dict.fromkeys(product(*code), line)
        columns = [sheet.below(first, 2 + len(keys) + n) for n in range(len(header))]
        return LineTable(sheet.below(first, 1), columns, lines)


def _merged(answers: Mapping[tuple[int, ...], Answer], keys: int) -> list[tuple[_Code, Answer]]:
    """Lines that differ in one key alone become one, as far as a code has room."""
    lines: list[tuple[_Code, Answer]]
    lines = [(tuple((n,) for n in numbers), answer) for numbers, answer in answers.items()]
    if keys <= _MOST_MERGED_KEYS:
        sizes = [len({numbers[key] for numbers in answers}) for key in range(keys)]
        room = _LONGEST_CODE // keys - 2
        for key in sorted(range(keys), key=sizes.__getitem__):
            alike: dict[tuple[_Code, _Code, Answer], list[int]] = {}
            for code, answer in lines:
                alike.setdefault((code[:key], code[key + 1 :], answer), []).extend(code[key])
            lines = [
                ((*before, piece, *after), answer)
                for (before, after, answer), numbers in alike.items()
                for piece in _pieces(sorted(numbers), room)
            ]
    return sorted(lines, key=lambda line: line[0])


def _pieces(numbers: Sequence[int], room: int) -> list[tuple[int, ...]]:
    most = room // len(f" {numbers[-1]}")
    return [tuple(numbers[start : start + most]) for start in range(0, len(numbers), most)]


def _in_words(key: KeyColumn, numbers: Sequence[int]) -> str:
    if not key.labels:
        return ", ".join(map(str, numbers))
    if len(numbers) == sum(map(bool, key.labels)) > 1:
        return "(any)"
    return "; ".join(key.labels[number] for number in numbers)
