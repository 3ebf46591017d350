"""The uncertain defaults, formulas and cells that a run uses, which share one warning."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from ..model.messages import join, mentions, phrase
from ..model.names import within_use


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


def for_all_uses(doubts: Iterable[Doubt]) -> list[Doubt]:
    """Without the names of their uses, so that an assessment's warning names each once."""
    return [replace(doubt, name=within_use(doubt.name)) for doubt in doubts]
