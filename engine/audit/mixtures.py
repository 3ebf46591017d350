"""What a sum is of: its terms are alike, or they are a whole and its parts."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

from ..model.labels import Label, Mixture

#: A term's label, with 1 if it is added and -1 if it is subtracted.
Term: TypeAlias = tuple[Label, int]

_MOST_REGROUPINGS = 256


class TooManyReadings(Exception):
    """An expression can be read in too many ways to try them all."""


@dataclass(frozen=True)
class Materials:
    """A model's materials as one formula sees them."""

    mixtures: Sequence[Mixture]
    same: Sequence[Sequence[str]] = ()

    @cached_property
    def _first_names(self) -> dict[str, str]:
        found: dict[str, str] = {}
        synonyms = [(*each.parts, each.whole) for each in self.mixtures if len(each.parts) == 1]
        for group in (*synonyms, *self.same):
            first, *others = (found.setdefault(name, name) for name in group)
            found = {name: first if now in others else now for name, now in found.items()}
        return found

    def plain(self, label: Label) -> Label:
        """With one name for each material."""
        return Label.product((self._first_names.get(n, n), power) for n, power in label.powers)

    @cached_property
    def _balances(self) -> list[tuple[frozenset[Term], Label]]:
        """Each set of terms that makes one material, with that material."""
        found = []
        for mixture in self.mixtures:
            whole = self.plain(Label.of(mixture.whole))
            parts = [self.plain(Label.of(part)) for part in mixture.parts]
            found.append((frozenset((part, 1) for part in parts), whole))
            for rest in parts:
                taken = {(part, -1) for part in parts if part != rest}
                found.append((frozenset({(whole, 1), *taken}), rest))
        return [(terms, result) for terms, result in found if len(terms) > 1]

    def of_sum(self, terms: Iterable[Term]) -> set[Label]:
        """All that the sum can be of. Nothing, if its terms do not belong together."""
        pending = [frozenset(terms)]
        seen, found = set(pending), set()
        for current in pending:  # The list grows on the way.
            labels = {label for label, _ in current}
            if len(labels) == 1:
                found |= labels
            new = set(self._regrouped(current)) - seen
            seen |= new
            pending += new
            if len(seen) > _MOST_REGROUPINGS:
                raise TooManyReadings
        return found

    def _regrouped(self, terms: frozenset[Term]) -> Iterator[frozenset[Term]]:
        """The terms, with some of them taken together as the material that they make."""
        for balance, result in self._balances:
            anchor, anchor_sign = next(iter(balance))
            for label, sign in terms:
                factor, way = label / anchor, sign * anchor_sign
                taken = {(each * factor, each_sign * way) for each, each_sign in balance}
                if taken <= terms:
                    # In a1 - a2 + b, both a1 and a2 are of the part a.
                    labels = {each for each, _ in taken}
                    kept = (term for term in terms if term[0] not in labels)
                    yield frozenset({*kept, (result * factor, way)})
