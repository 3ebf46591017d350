"""The uncertain defaults, formulas and cells that a run uses, which share one warning."""

from collections.abc import Iterable
from dataclasses import dataclass

from ..model.messages import join, mentions, phrase


@dataclass(frozen=True)
class Doubt:
    #: The variable that rests on it.
    name: str
    #: `default`, `formula`, or which cell.
    what: str
    why: str


def doubts_warning(doubts: Iterable[Doubt]) -> str:
    """Names every variable, and gives each reason once."""
    groups: dict[tuple[str, str], dict[str, None]] = {}
    for doubt in doubts:
        groups.setdefault((doubt.what, doubt.why.strip().removesuffix(".")), {})[doubt.name] = None
    sentences = []
    for (what, why), names in groups.items():
        rests = "rests" if len(names) == 1 else "each rest"
        every = mentions(names, most=len(names))
        sentences.append(phrase("{} {} on a doubtful {}: {}.", every, rests, what, why))
    return join(" ", sentences)
