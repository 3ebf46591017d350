"""Finds what looks like a unit in a text, however a table spells it.

A typed unit must be spelt exactly. A header has been through other programs, which put it in
capitals or turn its signs into dots and underscores: `UG/L`, `ug_per_L`, `..ug.L.`, `ugL`.
"""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from itertools import groupby
from typing import Literal

from ..errors import Error
from ..quantities.units import Unit, accepted_spellings, read_unit, refused_spellings, symbol_of

#: Spellings that only tables have, in lower case.
_SYNONYMS = (
    dict.fromkeys(("pct", "perc", "percentage", "prozent", "procent", "pourcent"), "%")
    | dict.fromkeys(("centigrade", "oc", "c", "celcius"), "degC")
    | dict.fromkeys(("tonnage", "tonnen"), "t")
    | dict.fromkeys(("da", "dalton", "daltons"), "(g/mol)")
    | {"f": "degF", "kda": "(kg/mol)"}
)
#: Units that are also words or abbreviations. Every single letter is one too.
_ALSO_WORDS = re.compile(
    r"in|min|sec|cal|cum|mw|ha|mi|te|cc|pg|pa|oc|da|mn|nm|dl|kl|ft|bar|tonnage|annum|foot|feet"
    r"|(second|minute|hour|hr|day|week|month|year|yr|grain|atmosphere|newton|yard|dalton)s?",
    re.IGNORECASE,
)
_UNREADABLE = re.compile(
    r"[pnuµm]M|.*[µ°\ufffd].*|\?(?i:g|l|mol|m|pa)"
    r"|(?i:pp[a-z]{1,2}|\w*molar|[a-z]{1,2}(pa|hg|mol|bar|torr)|dynes?|psig|(in|[cm]m)(h|ws|aq)|degs?|degrees?|grad"
    r"|(milli|mi[ck]ro|nano|pico|kilo|mega)(g|gram\w*|lit\w*|mol\w*|pascals?|ton\w*))"
)
#: Two units whose slash was lost, as in `mgL` and `m3d`.
_GLUED = re.compile(
    r"([pnumk]g|[num]?mol|g(?=l|per|cm|mol|kg)|m3|t(?=per))(?:per)?"
    r"(m?l|k?g|c?m3|mol|d|day|h|y|yr|year)(?:-?1)?(?![a-z0-9])",
    re.IGNORECASE,
)
_POWER = r"(?:\^\(?-?\d\)?|-?\d(?!\d)|⁻?[¹²³])"
_SEPARATORS = r"[\s_.]*"
#: What may stand between the words of one unit.
_JOINTS = re.compile(r"[\s_]*|[-.]|\s*\(\s*")

_Kind = Literal["unit", "letters", "unreadable", "sign", "word"]


@dataclass(frozen=True)
class _Term:
    #: `letters` is a unit that may as well be a word or an abbreviation.
    kind: _Kind
    #: As `read_unit` knows it.
    spelling: str
    start: int
    end: int


@dataclass(frozen=True)
class UnitPhrase:
    """A stretch of text that consists of units and the signs between them."""

    start: int
    end: int
    #: What it may mean, the likeliest first. There is none if it cannot be read.
    units: tuple[Unit, ...]
    #: Whether it can be nothing but a unit, unlike `K` or `min`.
    certain: bool
    #: `/` or `per`, if it opens with one. That is not part of its `units`.
    opening: str = ""


def unit_phrases(text: str) -> list[UnitPhrase]:
    if not re.search(r"[^\W\d_]|[%‰℃℉°]", text):
        return []  # Most headers leave nothing, and the pattern is slow to compile.
    found = (_phrase(_trimmed(run)) for run in _runs(text))
    return [phrase for phrase in found if phrase]


def _runs(text: str) -> Iterator[list[_Term]]:
    run: list[_Term] = []
    for term in _terms(text):
        gap = text[run[-1].end : term.start] if run else ""
        joined = _JOINTS.fullmatch(gap) and ("(" not in gap or run[-1].kind == "sign")
        if term.kind == "word" or not joined:
            yield run
            run = []
        if term.kind != "word":
            run.append(term)
    yield run


def _trimmed(run: list[_Term]) -> list[_Term]:
    """Without the `in` of `in mg/L in water`, or a symbol in front, as in `S_mg_L`."""
    if len(run) > 1 and run[-1].spelling == "in" and run[-2].kind != "sign":
        run = run[:-1]
    while len(run) > 1 and run[0].kind == "letters" and run[1].kind != "sign":
        if run[0].spelling != "in" and (run[1].kind == "letters" or run[0].spelling in "tgL"):
            break
        run = run[1:]
    return run


def _phrase(run: list[_Term]) -> UnitPhrase | None:
    if all(term.kind == "sign" for term in run):
        return None
    start, end = run[0].start, run[-1].end
    opening = run.pop(0).spelling if run[0].spelling in ("/", "per") else ""
    certain = any(term.kind in ("unit", "unreadable") for term in run)
    words = [term.spelling for term in run]
    if len(words) > 1 and words[0] in ("g", "t", "L", "m"):
        certain |= words[1] in ("/", "per") or "-" in words[1]
    readable = all(term.kind != "unreadable" for term in run)
    return UnitPhrase(start, end, _readings(words) if readable else (), certain, opening)


def _readings(words: Sequence[str]) -> tuple[Unit, ...]:
    texts = [" ".join(words).replace(" / ", "/").replace(" per ", "/")]
    if len(words) > 1 and not re.search(r"[/*]|-\d", texts[0]):
        # The slash may have become a dot or an underscore, or the unit be said twice.
        texts += ["/".join(words), " ".join(word for word, _ in groupby(words))]
    units = []
    for text in texts:
        with suppress(Error):
            units.append(read_unit(text))
    return tuple(units)


def _terms(text: str) -> Iterator[_Term]:
    in_capitals = not re.search("[a-z]", text)
    for match in _term_pattern().finditer(text):
        if match["sign"]:
            sign = match["sign"].lower()
            yield _Term("sign", sign if sign in ("/", "per") else "*", *match.span())
        elif match["word"] or match["several"]:
            kind, spelling = _spelt(match["word"] or match["several"], in_capitals)
            power = (match["power"] or "").replace("⁻", "-")
            if spelling == "m" and power in ("2", "3", "²", "³", "^2", "^3"):
                kind = "unit"
            yield _Term(kind, spelling + power, *match.span())
        else:
            yield _Term("word", match[0], *match.span())


def _spelt(word: str, in_capitals: bool) -> tuple[_Kind, str]:
    """What kind of term a word is, and how `read_unit` spells it."""
    typed = word.replace("µ", "u")
    is_letters = (len(word) == 1 and word.isalpha()) or _ALSO_WORDS.fullmatch(word)
    kind: _Kind = "letters" if is_letters else "unit"
    if typed in accepted_spellings():
        return kind, typed
    if word.lower() == "of":  # Only oF is a degree.
        return "word", word
    if word.lower() in _SYNONYMS:
        return kind, _SYNONYMS[word.lower()]
    # In a text that is all capitals, MG is no megagram. M and T are still in doubt.
    is_refused = word in refused_spellings() and not (in_capitals and word in ("MG", "ML"))
    if (is_refused and len(word) > 1) or re.fullmatch("[pnuµm]M", word):
        return "unreadable", word
    if spelling := _by_folded_spelling().get(_folded(typed)):
        return kind, spelling
    if glued := _GLUED.fullmatch(typed):
        above, below = (part.lower() for part in glued.groups())
        return "unit", f"{above}/{below}"
    return ("unreadable" if _UNREADABLE.fullmatch(word) else "word"), word


def _folded(spelling: str) -> str:
    return re.sub(r"[\s_.]", "", spelling).casefold()


@cache
def _by_folded_spelling() -> dict[str, str]:
    """The units that can be told whatever their case, which mPa and MPa cannot."""
    found: dict[str, set[str]] = {}
    for spelling, name in accepted_spellings().items():
        found.setdefault(_folded(spelling), set()).add(name)
        if re.fullmatch("[a-z]{4,}", spelling):
            found.setdefault(f"{spelling}s", set()).add(name)
    return {text: symbol_of(*names) for text, names in found.items() if len(names) == 1}


@cache
def _term_pattern() -> re.Pattern[str]:
    of_several_words = (text for text in accepted_spellings() if not text.isalpha())
    several = "|".join(
        _SEPARATORS.join(map(re.escape, re.split(r"[\s_.]+", text.rstrip("."))))
        for text in sorted(of_several_words, key=len, reverse=True)
    )
    letter = r"[^\W\d_µ¹²³⁰⁴-⁹]"
    word = rf"{_GLUED.pattern}|(?:[µ°\ufffd]|(?<!\w)\?)?{letter}+|[µ°]"
    return re.compile(
        rf"(?P<sign>[/*·⋅]|per(?!{letter}|{_SEPARATORS}cent))"
        rf"|(?:(?P<several>{several})(?!{letter})|(?P<word>{word}))(?P<power>{_POWER})?|\d+",
        re.IGNORECASE,
    )
