"""Finds scenarios by the words of a search, the best match first."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ..model.scenario import Model

_TITLE, _DOCUMENT, _ABOUT, _CHOICE, _VARIABLE = 6, 5, 3, 2, 1
_SHORTEST_STEM = 4


@dataclass(frozen=True)
class Hit:
    model: Model
    score: float
    #: The entries of its pick-lists that it was found by, where no heading has the word.
    choices: list[str]


def search(models: Iterable[Model], text: str) -> list[Hit]:
    """Those in which each word of the text, or a word for the same thing, starts a word."""
    words = text.casefold().split()
    hits = (_hit(model, words) for model in models)
    return sorted(filter(None, hits), key=lambda hit: -hit.score)


def _hit(model: Model, words: list[str]) -> Hit | None:
    places = list(_places(model))
    score, choices = 0.0, []
    for word in words:
        exact, pattern = _starting([word]), _starting(_meanings(word))
        found = [(weight, text) for weight, text in places if pattern.search(text)]
        if not found:
            return None
        weight, text = max(found, key=lambda place: (place[0], bool(exact.search(place[1]))))
        score += weight + (0.5 if exact.search(text) else 0)
        if weight == _CHOICE:
            choices.append(text)
    return Hit(model, score, list(dict.fromkeys(choices)))


def _places(model: Model) -> Iterator[tuple[int, str]]:
    """Each text that is searched, with what a match in it counts for."""
    yield _TITLE, f"{model.title} {model.id}"
    yield _DOCUMENT, f"{model.pack.title} {model.pack.short}"
    yield _ABOUT, model.about
    for variable in model.variables.values():
        yield _VARIABLE, " ".join((variable.name, *variable.aliases))
        for choice in variable.choices.values():
            yield from ((_CHOICE, text) for text in (choice.name, *choice.aliases))


def _starting(words: Iterable[str]) -> re.Pattern[str]:
    return re.compile(rf"(?<![^\W_])({'|'.join(map(re.escape, words))})", re.IGNORECASE)


def _meanings(word: str) -> list[str]:
    stem = word.removesuffix("s") if len(word) > _SHORTEST_STEM else word
    return [stem, *(other for group in _synonyms() if stem in group for other in group)]


@cache
def _synonyms() -> list[list[str]]:
    lines = Path(__file__).with_name("synonyms.txt").read_text("utf-8").splitlines()
    return [line.split(", ") for line in lines if line and not line.startswith("#")]
