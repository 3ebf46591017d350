"""Finds the rows of a table that apply: by choices when planning, by bands when running."""

import sys
from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby, product

from ....errors import listing
from ....model.tables import Entry, Key, Lookup, Match
from ....model.variables import Variable
from .lacks import Lack

_ANY = sys.maxsize


@dataclass(frozen=True, eq=False)
class Selection:
    """The entries that the choices leave. Bands, and then the worst case, narrow them to one."""

    lookup: Lookup
    entries: tuple[Entry, ...]
    #: The keys that it depends on, and among them the position of each banded one.
    inputs: tuple[str, ...]
    banded: tuple[int, ...]
    #: Optional keys that were not given.
    left_out: tuple[str, ...]
    inherited: bool

    def at(self, values: Sequence[float], sides: Mapping[str, int]) -> list[Entry]:
        """The entries for these values of the banded keys: several on a doubtful edge."""
        entries = list(self.entries)
        for position, value in zip(self.banded, values, strict=True):
            side = sides.get(self.lookup.inputs[position], 0)
            keys = [(entry, entry.keys[position]) for entry in entries]
            entries = [
                e
                for e, key in keys
                if not key
                or any(b.holds(value + side * 1e-10 * (abs(value) or 1e-200)) for b in key.bands)
            ] or [
                e
                for e, key in keys
                if key and not side and any(b.touches(value) for b in key.bands)
            ]
        return entries

    @property
    def banded_names(self) -> list[str]:
        return [self.lookup.inputs[position] for position in self.banded]


@dataclass(frozen=True)
class Needs:
    keys: tuple[str, ...]


def select(
    lookup: Lookup,
    variables: Mapping[str, Variable],
    chosen: Mapping[str, str],
    known: Container[str],
) -> Selection | Needs | Lack:
    """`chosen` has the choices among the `known` keys. An empty-handed table gives a Lack."""
    left_out = {
        name: sorted({choice for key in _keys(lookup.entries, i) for choice in key.choices})
        for i, name in enumerate(lookup.inputs)
        if name in lookup.optional and name not in known and _keys(lookup.entries, i)
    }
    cases = [
        _select(lookup, variables, {**chosen, **dict(zip(left_out, case, strict=True))}, known)
        for case in product(*left_out.values())
    ]
    if needs := next((case for case in cases if isinstance(case, Needs)), None):
        return needs
    found = [case for case in cases if isinstance(case, tuple)]
    if not found:
        blanks = [entry for case in cases if isinstance(case, list) for entry in case]
        open_keys = [n for n in lookup.inputs if variables[n].choices and n not in known]
        return _empty_handed(lookup, chosen, not set(lookup.optional).issuperset(open_keys), blanks)
    entries = tuple(dict.fromkeys(entry for case, _ in found for entry in case))
    if variables[lookup.target].kind != "number" and len({e.cell.low for e in entries}) > 1:
        if left_out:
            return Needs(tuple(left_out))
        if not any(name in known and name not in chosen for name in lookup.inputs):
            return Lack(reasons=(f"{lookup.ref} has rows that disagree on {lookup.target}",))
    banded = tuple(
        i
        for i, name in enumerate(lookup.inputs)
        if name in known and name not in chosen and _keys(entries, i)
    )
    inputs = tuple(n for i, n in enumerate(lookup.inputs) if n in chosen or i in banded)
    mattered = tuple(n for i, n in enumerate(lookup.inputs) if n in left_out and _keys(entries, i))
    return Selection(lookup, entries, inputs, banded, mattered, all(up for _, up in found))


def _keys(entries: Sequence[Entry], position: int) -> list[Match]:
    return [key for entry in entries if (key := entry.keys[position])]


def _select(
    lookup: Lookup,
    variables: Mapping[str, Variable],
    chosen: Mapping[str, str],
    known: Container[str],
) -> tuple[list[Entry], bool] | Needs | list[Entry]:
    """The most specific entries with data, and whether the first key's class supplied them.

    With none, the blank entries for these choices.
    """
    lineages = {
        i: variables[name].lineage(chosen[name])
        for i, name in enumerate(lookup.inputs)
        if name in chosen
    }
    ranked = [
        (rank, entry)
        for entry in lookup.entries
        if -1 not in (rank := [_distance(entry.keys[i], line) for i, line in lineages.items()])
    ]
    ranked.sort(key=lambda pair: pair[0])
    for rank, group in groupby(ranked, key=lambda pair: pair[0]):
        if rank[:1] == [_ANY] and ranked[0][0][0] != _ANY:
            break  # A row that says "no data" defers to its class, but not to a catch-all row.
        entries = [entry for _, entry in group]
        needed = []
        for i, name in enumerate(lookup.inputs):
            if name in known or name in chosen:
                continue
            if any(key.unknown for key in _keys(entries, i)):
                entries = [e for e in entries if not (key := e.keys[i]) or key.unknown]
            elif _keys(entries, i):
                needed.append(name)
        if open_choices := [name for name in needed if variables[name].kind == "choice"]:
            return Needs(tuple(open_choices))
        if any(entry.cell.low is not None for entry in entries):
            return Needs(tuple(needed)) if needed else (entries, bool(rank) and 0 < rank[0] < _ANY)
    return [entry for _, entry in ranked]


def _distance(key: Key, lineage: list[str]) -> int:
    """How many classes up the key cell matches: 0 for the choice itself, -1 for not at all."""
    if key is None:
        return _ANY
    return next((up for up, choice in enumerate(lineage) if choice in key.choices), -1)


def _empty_handed(
    lookup: Lookup, chosen: Mapping[str, str], open_keys: bool, blanks: list[Entry]
) -> Lack:
    case = listing(f"{name} = {chosen[name]}" for name in sorted(chosen))
    if not blanks:
        # Until every choice is made, another table may yet be the one that is meant.
        reasons = () if open_keys else (f"no table gives {lookup.target} for {case}",)
        return Lack(reasons=reasons, ruled_out=True)
    note = f" ({blanks[0].cell.note.removesuffix('.')})" if blanks[0].cell.note else ""
    reason = f"{lookup.ref} has no data on {lookup.target}{f' for {case}' if case else ''}{note}"
    return Lack(reasons=(reason,), no_data=True)
