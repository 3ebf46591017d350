"""Names such as `E_water`, `Q[1.2]` and `emulsion.Q[nickel]`: their parts, and their text."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice, product
from typing import TypeAlias

from ..errors import InputError, listing, quoted

#: Where an item stands in each list around it, outermost first and counted from 1.
Positions: TypeAlias = tuple[int, ...]
#: An item's positions, or a group's choice. A single value has no positions.
Index: TypeAlias = Positions | str

_INDEXED = re.compile(r"([^\[\]]+)\[(.+)\]")
_POSITION = re.compile(r"[1-9][0-9]{0,5}")
_POSITIONS = re.compile(rf"{_POSITION.pattern}(\.{_POSITION.pattern})*")
_NUMBER = re.compile(r"[-+]?[\d. ]*")
_MOST_SPELLINGS = 16
#: A longer name would leave no room for the equation around it.
_LONGEST_SHOWN = 80


@dataclass(frozen=True, slots=True)
class FlatName:
    """The name of one value. `str()` gives its text, by which mappings are keyed."""

    variable: str
    index: Index = ()
    #: The instances that it lies in, outermost first.
    instance: tuple[str, ...] = ()

    @classmethod
    def parse(cls, text: str) -> "FlatName":
        """Any text is taken: whether it names something is for the model to say.

        A choice that is spelt like positions is read as positions, so take a group's choice
        from `index_text`.
        """
        index: Index = ()
        if match := _INDEXED.fullmatch(text):
            text, inside = match[1].strip(), match[2].strip()
            is_item = _POSITIONS.fullmatch(inside)
            index = tuple(map(int, inside.split("."))) if is_item else inside or ()
        *instance, variable = text.split(".")
        return cls(variable, index, tuple(instance))

    def __str__(self) -> str:
        return flat_name(self.declared, self.index)

    @property
    def declared(self) -> str:
        """The text without the index, under which a model holds the variable."""
        return ".".join((*self.instance, self.variable))

    @property
    def own_instance(self) -> str:
        """The full name of the innermost instance that it lies in, or nothing."""
        return ".".join(self.instance)

    @property
    def bare(self) -> "FlatName":
        """Without its outermost instance: `Q[1]` for `line.Q[1]`."""
        return FlatName(self.variable, self.index, self.instance[1:])

    @property
    def enclosing(self) -> list[str]:
        """The full names of all that it lies in, from the whole scenario, which has none."""
        return [".".join(self.instance[:depth]) for depth in range(len(self.instance) + 1)]

    @property
    def index_text(self) -> str:
        return _index_text(self.index)

    @property
    def positions(self) -> Positions:
        """Empty for a single value and for a group."""
        return () if isinstance(self.index, str) else self.index

    @property
    def parent(self) -> "FlatName":
        """The list that this item is in: `Q[1]` for `Q[1.2]`, and `Q` for `Q[1]`."""
        return self.at(self.positions[:-1])

    def item(self, position: int) -> "FlatName":
        """An item of this list: `Q[1.2]` is item 2 of `Q[1]`."""
        if isinstance(self.index, str):
            return self.at(f"{self.index}.{position}")
        return self.at((*self.index, position))

    def at(self, index: Index) -> "FlatName":
        """The same variable in another item or group."""
        return FlatName(self.variable, index, self.instance)


def flat_name(declared: str, index: Index) -> str:
    """The text that names a declared variable in one item or group."""
    return f"{declared}[{_index_text(index)}]" if index else declared


def in_instance(instance: str, name: str) -> str:
    """`line.Q[1]` for `Q[1]` in the instance `line`."""
    return f"{instance}.{name}" if instance else name


def declared_name(text: str) -> str:
    """`Q` for `Q[1.2]`."""
    return FlatName.parse(text).declared


def use_of(text: str) -> str:
    """The outermost instance that a name lies in, which in an assessment is its use; or nothing."""
    use, dot, _ = text.partition("[")[0].partition(".")
    return use if dot else ""


def within_use(text: str) -> str:
    """The name without its outermost instance."""
    return str(FlatName.parse(text).bare)


def _index_text(index: Index) -> str:
    return index if isinstance(index, str) else ".".join(map(str, index))


class Message(str):
    """Text that knows which names it mentions, so that a run can show its items by their names.

    As a string it has their positions. A graph's messages thus serve for items of any name.
    """

    parts: tuple[str | FlatName, ...]

    @classmethod
    def of(cls, *pieces: str | FlatName) -> "Message":
        parts = tuple(
            part
            for piece in pieces
            for part in (piece.parts if isinstance(piece, Message) else (piece,))
        )
        message = cls("".join(map(str, parts)))
        message.parts = parts
        return message


@dataclass(frozen=True)
class ItemNames:
    """The names that a run gives its items, which stand for their positions: `Q[tank A.2]`."""

    #: For each variable and alias, the lists that its index runs through, outermost first. Those
    #: of a list end with itself.
    lists: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    #: Each item's name, under its flat name.
    labels: Mapping[str, str] = field(default_factory=dict)

    def fitting(self, typed: str) -> list[str]:
        """The flat name of each item that the text can mean. One with no item's name is itself."""
        name = FlatName.parse(typed)
        lists = self.lists.get(name.declared)
        if not lists or not isinstance(name.index, str):
            return [typed]
        text = _tidied(name.index)
        if lists[-1] == name.declared:  # A list within an item, or one of its own items.
            found = [*self._paths(lists[:-1], text, ())] if len(lists) > 1 else []
            found += self._paths(lists, text, ())
        else:
            alone = self._anywhere.get((lists[-1], text), ())
            found = [*self._paths(lists, text, ()), *alone]
        return [str(name.at(index)) for index in dict.fromkeys(found)]

    def by_position(self, typed: str) -> str:
        """`Q[1]` for `Q[benzene]`. It is an error unless just one item fits."""
        found = self.fitting(typed)
        if len(found) == 1:
            return found[0]
        name = FlatName.parse(typed)
        lists = self.lists[name.declared]
        if found:
            what = f"{quoted(name.index_text)} fits several items of {lists[-1]}"
            raise InputError(what, typed, advice=f"Write {listing(found, 'or', most=6)}.")
        what = f"{lists[-1]} has no item {quoted(name.index_text)}"
        raise InputError(what, typed, advice=self._advice(name, lists))

    def by_position_if_sure(self, typed: str) -> str:
        """Otherwise the text stays, for whatever reads its value to refuse."""
        found = self.fitting(typed)
        return found[0] if len(found) == 1 else typed

    def spellings(self, flat: str) -> list[str]:
        """The ways to type this with items' names that fit no other item, the fullest first."""
        name = FlatName.parse(flat)
        lists = self.lists.get(name.declared, ()) if self.labels else ()
        levels = [
            [*self._usable(scope, name.positions[:depth]), str(position)]
            for depth, (scope, position) in enumerate(zip(lists, name.positions, strict=False), 1)
        ]
        texts = [".".join(words) for words in islice(product(*levels), _MOST_SPELLINGS)]
        texts += levels[-1][:-1] if len(levels) > 1 else ()
        spelt = (flat_name(name.declared, text) for text in texts if not _NUMBER.fullmatch(text))
        return [text for text in spelt if levels and self.fitting(text) == [flat]]

    def shown(self, flat: str) -> str:
        """What people see. It can be typed back, so items that share a name keep their numbers."""
        if self.labels and flat not in self._shown:
            self._shown[flat] = self._first_spelling(FlatName.parse(flat))
        return self._shown.get(flat, flat)

    def worded(self, text: str) -> str:
        """A message with each name as it is shown."""
        if not isinstance(text, Message):
            return text
        return "".join(p if isinstance(p, str) else self.shown(str(p)) for p in text.parts)

    def _first_spelling(self, name: FlatName) -> str:
        lists = self.lists.get(name.declared, ())
        if not (lists and name.positions):
            return str(name)
        short = (text for text in self.spellings(str(name)) if len(text) <= _LONGEST_SHOWN)
        return next(short, str(name))

    def _usable(self, scope: str, index: Positions) -> list[str]:
        label = _tidied(self.labels.get(flat_name(scope, index), ""))
        return [label] if index in self._anywhere.get((scope, label), ()) else []

    def _paths(self, lists: Sequence[str], text: str, outer: Positions) -> Iterator[Positions]:
        """Every reading of the text as a name or a position in each list. A name may hold dots."""
        scope, *inner = lists
        dots = [at for at, sign in enumerate(text) if sign == "."] if inner else [len(text)]
        for end in dots:
            word = text[:end].strip()
            named = (at for at in self._anywhere.get((scope, word), ()) if at[:-1] == outer)
            for index in [(*outer, int(word))] if _POSITION.fullmatch(word) else named:
                yield from self._paths(inner, text[end + 1 :], index) if inner else [index]

    def _advice(self, name: FlatName, lists: Sequence[str]) -> str:
        first = (1,) * len(lists)
        items = (FlatName.parse(item) for item in self.labels)
        flats = [str(name.at(item.index)) for item in items if item.declared == lists[-1]]
        known = [self.shown(flat) for flat in flats]
        if known == flats:
            item = flat_name(lists[-1], first)
            return f"Write its position, as in {name.at(first)}, or name it: {item}=NAME."
        return f"There are {listing(known, most=8)}."

    @cached_property
    def _anywhere(self) -> dict[tuple[str, str], list[Positions]]:
        """The items of each list and name. A name that is a number would pass for a position."""
        found: dict[tuple[str, str], list[Positions]] = {}
        for flat, label in self.labels.items():
            item, name = FlatName.parse(flat), _tidied(label)
            if name and name.isprintable() and not _NUMBER.fullmatch(name):
                found.setdefault((item.declared, name), []).append(item.positions)
        return found

    @cached_property
    def _shown(self) -> dict[str, str]:
        return {}


NO_NAMES = ItemNames()


def _tidied(name: str) -> str:
    return " ".join(name.split())
