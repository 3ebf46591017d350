"""What a number format adds to the meaning of a figure: a scale, a unit or a qualifier."""

import operator
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache

from ...errors import Error
from ...quantities.units import read_unit

_PIECE = re.compile(r'"[^"]*"|\[[^]]*]|[\\_*].|(?i:General)|[eE][-+]|.', re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*([-+]?\d*\.?\d+(?:[eE][-+]?\d+)?)]")
_QUALIFIER = re.compile("[<>]=?|[≤≥~≈]")
_MEANINGFUL = re.compile(r"[^\W_]|[%‰]")
_COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}


@dataclass(frozen=True)
class _FormatSection:
    """The part of a format that holds for some of the numbers."""

    condition: tuple[str, float] | None = None
    #: Words beside the figure are kept: those that are no unit must be refused, not overlooked.
    before: str = ""
    after: str = ""
    #: The figure shown is the stored one times ten to this power.
    power: int = 0
    #: The format `000` shows 7 as 007.
    digits: int = 0
    #: Words that are shown in place of the figure.
    instead: str = ""
    #: Some laboratories store "below 5" as -5, and have the format show it as <5.
    drops_sign: bool = False


@lru_cache(maxsize=1024)
def shows_the_figure_alone(number_format: str) -> bool:
    sections = _sections(number_format)
    return all(replace(each, condition=None) == _FormatSection() for each in sections)


def number_as_shown(value: float, number_format: str, mark: str) -> str:
    """All the stored digits, with the scale, unit and qualifier that the format shows."""
    section = _section_for(value, _sections(number_format))
    figure = repr(abs(value) if section.drops_sign else value)
    if section.power:
        figure = f"{Decimal(figure).scaleb(section.power).normalize():f}"
    figure = figure.zfill(section.digits).replace(".", mark)
    if section.instead:  # Neither is surely what was meant, and no value reads like this.
        return f"shown as {section.instead} but stored as {figure}"
    return f"{section.before}{figure} {section.after}".strip()


def _section_for(value: float, sections: Sequence[_FormatSection]) -> _FormatSection:
    for section in sections:
        if not section.condition or _COMPARISONS[section.condition[0]](value, section.condition[1]):
            return section
    return _FormatSection()


@lru_cache(maxsize=1024)
def _sections(number_format: str) -> tuple[_FormatSection, ...]:
    """In the order in which they are tried. A fourth section is for text."""
    if re.fullmatch("00+", number_format):
        return (_FormatSection(digits=len(number_format)),)
    parts: list[list[str]] = [[]]
    for piece in _PIECE.findall(number_format):
        if piece == ";":
            parts.append([])
        else:
            parts[-1].append(piece)
    sections = [_section(part) for part in parts[:3] if "@" not in part]
    if len(sections) > 1 and not sections[0].condition:
        sections[0] = replace(sections[0], condition=(">" if len(sections) > 2 else ">=", 0))
    if len(sections) > 2 and not sections[1].condition:
        sections[1] = replace(sections[1], condition=("<", 0))
    if len(sections) > 1 and sections[0].condition in ((">", 0), (">=", 0)):
        has_minus = any("-" in _literal(piece) for piece in parts[1])
        sections[1] = replace(sections[1], drops_sign=bool(sections[1].before) and not has_minus)
    return tuple(sections)


def _section(pieces: Sequence[str]) -> _FormatSection:
    found = next(filter(None, map(_CONDITION.fullmatch, pieces)), None)
    condition = (found[1], float(found[2])) if found else None
    digits = [i for i, piece in enumerate(pieces) if piece.lower() in ("0", "#", "?", "general")]
    if not digits:
        return _FormatSection(condition, instead=_words(pieces))
    before, among, after = pieces[: digits[0]], pieces[digits[0] : digits[-1]], pieces[digits[-1] :]
    words_among = [piece for piece in among if piece[0] in '"\\']
    if re.search(r"[^\W\d_]", _words(words_among)):
        return _FormatSection(condition, instead=_words(pieces))
    # Each comma that follows the whole part or the decimals divides by a thousand.
    shape = "".join(piece for piece in pieces if piece[0] not in '"\\[_*')
    commas = "".join(re.findall(r"(?<=[0#?]),+(?![0#?,])", shape))
    power = 2 * pieces.count("%") - 3 * len(commas)
    prefix, unit = _prefix(before), _words([piece for piece in after[1:] if piece not in ",."])
    if not unit and _is_unit(prefix):
        prefix, unit = "", prefix.strip()
    if "%" in pieces and "%" not in unit:
        unit = f"% {unit}".strip()
    return _FormatSection(condition, prefix, unit, power)


def _literal(piece: str) -> str:
    """The text that a piece shows. Colours, conditions and padding show none."""
    if piece.startswith("[$"):
        return piece[2:-1].partition("-")[0]
    return "" if piece[0] in "[_*" else piece.removeprefix("\\").strip('"')


def _words(pieces: Sequence[str]) -> str:
    text = "".join(map(_literal, pieces)).strip()
    return text if _MEANINGFUL.search(text) else ""


def _prefix(pieces: Sequence[str]) -> str:
    text = "".join(_literal(piece) for piece in pieces if piece not in "%.")
    if _QUALIFIER.fullmatch(text.strip()):
        return text.strip()
    return text.lstrip() if _MEANINGFUL.search(text) else ""


def _is_unit(text: str) -> bool:
    try:
        return len(text.strip()) > 1 and bool(read_unit(text).powers)
    except Error:
        return False
