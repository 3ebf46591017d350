"""Finds the entries of a table that the choices leave: the most specific ones that have data."""

import sys
from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby, product

from ...model.messages import listed, mention, phrase
from ...model.tables import Entry, Key, Lookup, Match
from ...model.variables import Variable
from ..missing import Missing
from ..steps import Candidates, Selection

_ANY = sys.maxsize


@dataclass(frozen=True)
class MissingKeys:
    """The keys without which a table cannot answer."""

    names: tuple[str, ...]


@dataclass(frozen=True)
class KnownKeys:
    """What is known of a look-up's keys."""

    lookup: Lookup
    variables: Mapping[str, Variable]
    #: The keys that have a value, and the choices among them.
    known: Container[str]
    chosen: Mapping[str, str]

    def cells(self, name: str, positions: Sequence[int]) -> list[Match]:
        """The cells of these entries under one key, but for those that say `any`."""
        column = self.lookup.inputs.index(name)
        return [key for at in positions if (key := self.lookup.entries[at].keys[column])]


def select(keys: KnownKeys) -> Selection | MissingKeys | Missing:
    """What the table can give. If it has nothing for these choices, the reason."""
    lookup = keys.lookup
    everything = range(len(lookup.entries))
    left_out = [
        name
        for name in lookup.inputs
        if name in lookup.optional and name not in keys.known and keys.cells(name, everything)
    ]
    candidates: dict[tuple[str, ...], Candidates] = {}
    matching: list[int] = []
    for case in product(*(lookup.optional[name] for name in left_out)):
        chosen = {**keys.chosen, **dict(zip(left_out, case, strict=True))}
        ranks = specificity(lookup, keys.variables, chosen)
        found = _most_specific(keys, chosen, ranks)
        if isinstance(found, MissingKeys):
            return found
        candidates[case] = found
        matching += ranks
    if not any(each.positions for each in candidates.values()):
        return _nothing(keys, [lookup.entries[position] for position in matching])
    return _unambiguous(keys, _selection(keys, left_out, candidates), left_out)


def specificity(
    lookup: Lookup, variables: Mapping[str, Variable], chosen: Mapping[str, str]
) -> dict[int, tuple[int, ...]]:
    """The entries that match these choices, the most specific first.

    Each has, for each choice, how many classes up it matches: 0 for the choice itself.
    """
    columns = [
        _distances(lookup, column, tuple(variables[name].lineage(chosen[name])))
        for column, name in enumerate(lookup.inputs)
        if name in chosen
    ]
    ranks = {
        position: tuple([column.get(position, -1) for column in columns])
        for position in min(columns, key=len, default=range(len(lookup.entries)))
    }
    matching = ((position, rank) for position, rank in ranks.items() if -1 not in rank)
    return dict(sorted(matching, key=lambda pair: pair[1]))


@lru_cache(maxsize=4096)
def _distances(lookup: Lookup, column: int, lineage: tuple[str, ...]) -> dict[int, int]:
    """For the entries that match under one key. Each choice is met in many combinations."""
    found = (_distance(entry.keys[column], lineage) for entry in lookup.entries)
    return {position: distance for position, distance in enumerate(found) if distance != -1}


def _distance(key: Key, lineage: Sequence[str]) -> int:
    if key is None:
        return _ANY
    return next((up for up, choice in enumerate(lineage) if choice in key.choices), -1)


def _most_specific(
    keys: KnownKeys, chosen: Mapping[str, str], ranks: Mapping[int, tuple[int, ...]]
) -> Candidates | MissingKeys:
    is_named = any(rank[:1] != (_ANY,) for rank in ranks.values())
    for rank, group in groupby(ranks, key=ranks.__getitem__):
        if is_named and rank[:1] == (_ANY,):
            break  # A row that says "no data" defers to its class, but not to a catch-all row.
        positions, needed = _without_absent_keys(keys, chosen, list(group))
        if choices := tuple(name for name in needed if keys.variables[name].kind == "choice"):
            return MissingKeys(choices)
        if not any(keys.lookup.entries[position].cell.has_data for position in positions):
            continue
        if needed:
            return MissingKeys(tuple(needed))
        return Candidates(tuple(positions), inherited=bool(rank) and 0 < rank[0] < _ANY)
    return Candidates()


def _without_absent_keys(
    keys: KnownKeys, chosen: Mapping[str, str], positions: list[int]
) -> tuple[list[int], list[str]]:
    """A key with no value takes the entries for `unknown`. If there are none, it is needed."""
    needed = []
    for column, name in enumerate(keys.lookup.inputs):
        if name in keys.known or name in chosen:
            continue
        cells = keys.cells(name, positions)
        if any(cell.unknown for cell in cells):
            own = {position: keys.lookup.entries[position].keys[column] for position in positions}
            positions = [position for position, cell in own.items() if not cell or cell.unknown]
        elif cells:
            needed.append(name)
    return positions, needed


def _selection(
    keys: KnownKeys, left_out: Sequence[str], candidates: Mapping[tuple[str, ...], Candidates]
) -> Selection:
    """Keeps only the keys that these entries depend on."""
    lookup = keys.lookup
    positions = [position for each in candidates.values() for position in each.positions]
    used = [name for name in lookup.inputs if keys.cells(name, positions)]
    banded = tuple(name for name in used if name in keys.known and name not in keys.chosen)
    inputs = tuple(name for name in lookup.inputs if name in keys.chosen or name in banded)
    kept: dict[tuple[str, ...], Candidates] = {}
    for case, each in candidates.items():
        short = tuple(choice for name, choice in zip(left_out, case, strict=True) if name in used)
        if short not in kept or each.positions:
            kept[short] = each
    return Selection(lookup, inputs, banded, tuple(n for n in left_out if n in used), kept)


def _unambiguous(
    keys: KnownKeys, selection: Selection, left_out: Sequence[str]
) -> Selection | MissingKeys | Missing:
    """Only a number has a worst case. For a choice or a verdict, the entries must agree."""
    lookup = keys.lookup
    values = {entry.cell.low for entry in selection.entries}
    if keys.variables[lookup.target].kind == "number" or len(values) == 1:
        return selection
    if left_out:
        return MissingKeys(tuple(left_out))
    if any(name in keys.known and name not in keys.chosen for name in lookup.inputs):
        return selection
    reason = phrase("{} has rows that disagree on {}", lookup.ref, mention(lookup.target))
    return Missing(reasons=(reason,))


def _nothing(keys: KnownKeys, blanks: Sequence[Entry]) -> Missing:
    """`blanks` are the entries that match the choices, none of which has data."""
    lookup = keys.lookup
    case = listed(
        phrase("{} = {}", mention(name), keys.chosen[name]) for name in sorted(keys.chosen)
    )
    if blanks:
        reason = phrase("{} has no data on {}", lookup.ref, mention(lookup.target))
        if case:
            reason = phrase("{} for {}", reason, case)
        if note := blanks[0].cell.note.removesuffix("."):
            reason = phrase("{} ({})", reason, note)
        return Missing(reasons=(reason,), no_data=True)
    choices = (name for name in lookup.inputs if keys.variables[name].choices)
    if any(name not in keys.known and name not in lookup.optional for name in choices):
        # Until every choice is made, another table may yet be the one that is meant.
        return Missing(ruled_out=True)
    reason = phrase("no table gives {} for {}", mention(lookup.target), case)
    return Missing(reasons=(reason,), ruled_out=True, rows=_other_rows(keys))


def _other_rows(keys: KnownKeys) -> tuple[tuple[str, str], ...]:
    """The choices that have data if one key is changed, and the others stay."""
    found = []
    for name in keys.chosen:
        others = {key: choice for key, choice in keys.chosen.items() if key != name}
        matching = sorted(specificity(keys.lookup, keys.variables, others))
        with_data = [at for at in matching if keys.lookup.entries[at].cell.has_data]
        found += [
            (name, each) for cell in keys.cells(name, with_data) for each in sorted(cell.choices)
        ]
    return tuple(dict.fromkeys(found))
