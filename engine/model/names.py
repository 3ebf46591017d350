"""Names such as `E_water`, `Q[1.2]` and `emulsion.Q[nickel]`: their parts, and their text."""

import re
from dataclasses import dataclass
from typing import TypeAlias

#: Where an item stands in each list around it, outermost first and counted from 1.
Positions: TypeAlias = tuple[int, ...]
#: An item's positions, or a group's choice. A single value has no positions.
Index: TypeAlias = Positions | str

_INDEXED = re.compile(r"([^\[\]]+)\[(.+)\]")
_POSITIONS = re.compile(r"[1-9][0-9]{0,5}(\.[1-9][0-9]{0,5})*")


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
        return self.at((*self.positions, position))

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


def _index_text(index: Index) -> str:
    return index if isinstance(index, str) else ".".join(map(str, index))
