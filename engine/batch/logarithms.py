"""Tells whether a header names a logarithm, and whether its variable is that logarithm."""

import re

from ..model.variables import Variable

_START, _END, _GAP = r"(?<![^\W_])", r"(?![^\W_])", r"[\s_.]*"

#: The first kind that matches is the one named.
_LOGARITHMS = {
    "negative": re.compile(
        rf"(?:^|[\s(\[])-\s?(?i:log|lg)|{_START}(?:(?i:neg(?:ative)?{_GAP}log)"
        rf"|p(?:K[A-Za-z]*|[EIL][CD]\d+|[A-Z]{{4}}){_END})"
    ),
    "natural": re.compile(
        rf"{_START}(?:(?i:ln|log_?e|natural{_GAP}log\w*){_END}|ln(?=[A-Z])|LN(?=K))"
    ),
    "binary": re.compile(r"(?i)log_?2(?!\d)"),
    "decimal": re.compile(
        r"(?i)(?<!ata|ana|dia|hom)(?<!o)(?<!ki)log(?!y|ical|ist|in\b|ue|ged)(?:arithm[a-z]*)?"
        rf"(?:[\s_.(]?10(?!\d))?|{_START}lg(?:10)?(?:{_END}|(?=[KP]))|{_START}logged"
    ),
}


def is_logarithm(variable: Variable) -> bool:
    return bool(_own_logarithms(variable))


def without_logarithms(text: str) -> str:
    """So that the base in `log10` does not pass for a factor."""
    return _LOGARITHMS["binary"].sub(" ; ", _LOGARITHMS["decimal"].sub(" ; ", text))


def _logarithm_in(text: str) -> str:
    return next((kind for kind, pattern in _LOGARITHMS.items() if pattern.search(text)), "")


def _own_logarithms(variable: Variable) -> set[str]:
    kinds = {_logarithm_in(name) for name in (variable.name, *variable.aliases)} - {""}
    if not kinds and re.match(r"(\w+ )?log", variable.about, re.I):
        return {_logarithm_in(variable.about)} - {""}
    return kinds


def foreign_logarithm(text: str, after_name: str, variable: Variable | None) -> str:
    """The kind of logarithm that the text names, unless the variable is of that kind."""
    if variable is None:
        return _logarithm_in(text)
    names = {name.replace("_", "").casefold() for name in (variable.name, *variable.aliases)}
    words = re.findall(r"[^\W_]+", after_name.casefold())
    is_p_value = any(word[0] == "p" and word[1:] in names and len(word) > 3 for word in words)
    kind = "negative" if is_p_value else _logarithm_in(text)
    return "" if kind in _own_logarithms(variable) else kind
