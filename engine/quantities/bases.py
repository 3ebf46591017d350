"""Wet and dry weight: the basis that a content in soil, sediment, sludge or tissue is stated on."""

import re

_WEIGHT = r"(?:weight|wt\.?|mass|matter|substance|solids)"
_MEDIUM = r"(?:soil|sediment|sed\.?|sludge|tissue|food|feed|diet)"
_DRY = rf"d\.?w(?:t\.?|\.)?|d\.m\.|(?-i:DM|(?<=g )dm)(?!\^|-?[23³])|dry(?:[ _.-]?{_WEIGHT})?"
_WET = rf"[wf]\.?w(?:t\.?|\.)?|(?:wet|fresh)(?:[ _.-]?{_WEIGHT})?"
_START, _END = r"(?<![^\W_])", r"(?![^\W\d_])"
_WORDS = (
    rf"(?:{_START}(?:of )?{_MEDIUM}[ _,-]*)?(?:{_START}on (?:an? )?)?"
    rf"(?:{_START}|(?<=kg)|(?<=/g))(?:(?P<dry>{_DRY})|{_WET}){_END}"
    rf"(?:[ _](?:basis|(?:of )?{_MEDIUM}){_END})?"
)
_BASIS = re.compile(
    rf"(?:[ _]?{_START}{_MEDIUM} ?(?=\())?[ _,-]{{0,2}}(?P<bracket>\()?{_WORDS}(?(bracket)\))",
    re.IGNORECASE,
)
_IN_WORDS = {"dw": "dry weight", "ww": "wet weight"}


def split_basis(text: str) -> tuple[str, str]:
    """The text without its basis, and that: `dw`, `ww`, `ww/dw` for a ratio of them, or nothing."""
    found = ["dw" if match["dry"] else "ww" for match in _BASIS.finditer(text)]
    return _BASIS.sub("", text), "/".join(dict.fromkeys(found))


def in_words(basis: str) -> str:
    return " per ".join(_IN_WORDS[each] for each in basis.split("/"))
