"""The page's whole state is its address: the typed text, under flat names.

Other text that the user enters has a kind before its name, as in `source:Kow`. Buttons start with
`do:`, and what only concerns the display with `view:`. No variable has a colon in that place.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from urllib.parse import urlencode

from ..errors import Error, InputError, quoted
from ..files.strict_yaml import UNPRINTABLE
from ..model.flattening import canonical_name, flatten, item_names
from ..model.inputs import read_inputs
from ..model.lists import scopes
from ..model.names import FlatName, declared_name
from ..model.scenario import Model
from ..model.sources import Sourced, split_source

Pairs = Sequence[tuple[str, str]]

_KIND = re.compile(r"([a-z]+):(.*)", re.DOTALL)
#: As the first release spelt them.
_FIRST_SPELLINGS = ("do.add", "do.remove", "do.as-printed", "view.open", "view.room")


@dataclass(frozen=True)
class Address:
    typed: Mapping[str, str] = field(default_factory=dict)
    as_printed: bool = False
    #: All other text, by its kind and then its name.
    texts: Mapping[str, Mapping[str, str]] = field(default_factory=dict)

    @property
    def query(self) -> str:
        pairs = [
            (f"{kind}:{name}", text)
            for kind, named in self.texts.items()
            for name, text in named.items()
        ]
        pairs += self.typed.items()
        if self.as_printed:
            pairs.append(("as-printed", "yes"))
        return "?" + urlencode(pairs, safe="[]:/,") if pairs else ""

    @property
    def sources(self) -> Mapping[str, str]:
        return self.of_kind("source")

    @property
    def given(self) -> dict[str, object]:
        """The inputs, with their sources."""
        return {
            name: Sourced(text, self.sources[name]) if name in self.sources else text
            for name, text in self.typed.items()
        }

    def of_kind(self, kind: str) -> Mapping[str, str]:
        return self.texts.get(kind, {})

    def text(self, kind: str, name: str) -> str:
        return self.of_kind(kind).get(name, "")

    def with_texts(self, kind: str, named: Mapping[str, str]) -> "Address":
        return replace(self, texts={**self.texts, kind: named})

    def renamed(self, names: Mapping[str, str]) -> "Address":
        """With these fields under other names, or gone if that name is empty. Sources follow."""

        def moved(texts: Mapping[str, str]) -> dict[str, str]:
            return {new: text for name, text in texts.items() if (new := names.get(name, name))}

        return replace(self, typed=moved(self.typed)).with_texts("source", moved(self.sources))


def by_kind(pairs: Pairs) -> dict[str, list[tuple[str, str]]]:
    """The parameters of a request. Those of inputs have no kind."""
    found: dict[str, list[tuple[str, str]]] = {}
    for name, text in pairs:
        match = _KIND.fullmatch(name.replace(".", ":") if name in _FIRST_SPELLINGS else name)
        kind, own = match.groups() if match else ("", name)
        # Text pasted from Word or a PDF may hold characters with which no saved file would open.
        printable = UNPRINTABLE.sub(" ", text.replace("\r\n", "\n"))
        found.setdefault(kind, []).append((own, printable.strip()))
    return found


def read_texts(pairs: Pairs) -> dict[str, dict[str, str]]:
    return {
        kind: {name: text for name, text in named if text}
        for kind, named in by_kind(pairs).items()
        if kind not in ("", "do", "view")
    }


def read_address(model: Model, pairs: Pairs) -> Address:
    """The fields that are filled in, after the button that was pressed has done its work."""
    kinds = by_kind(pairs)
    typed: dict[str, str] = {}
    for name, text in kinds.get("", ()):
        if text or _is_list(model, name):
            if name in typed:
                raise InputError(f"The address gives {quoted(name)} twice. Keep one.", name)
            typed[name] = text
    pressed = dict(kinds.get("do", ()))
    as_printed = pressed.get("as-printed", typed.pop("as-printed", "")) == "yes"
    address = Address(typed, as_printed, read_texts(pairs))
    address = address.renamed(_real_names(model, typed))
    if item := _item(model, pressed.get("add", "")):
        address = address.renamed({str(item.parent): ""})
        address = replace(address, typed={**address.typed, str(item): ""})
    if item := _item(model, pressed.get("remove", "")):
        address = _without_item(model, address, item)
    name, _, text = pressed.get("set", "").rpartition("=")
    if name:  # The old value's source is not that of the new one.
        address = address.renamed({name: ""})
        address = replace(address, typed={**address.typed, name: text})
    return address


def address_of(given: Iterable[tuple[str, object]]) -> Address:
    """The address for single values, each of which may have a source."""
    split = {name: split_source(value) for name, value in given}
    sources = {name: source for name, (_, source) in split.items() if source}
    typed = {name: str(value) for name, (value, _) in split.items()}
    return Address(typed, texts={"source": sources})


def example_address(model: Model, inputs: Mapping[str, object]) -> Address:
    return address_of((name, value) for name, value, _ in flatten(model, inputs))


def is_item(model: Model, flat: str) -> bool:
    return _item(model, flat) is not None


def _is_list(model: Model, flat: str) -> bool:
    variable = model.variables.get(declared_name(flat))
    return variable is not None and variable.kind == "list"


def _item(model: Model, flat: str) -> FlatName | None:
    """The item of a list that the text names, if it names one."""
    name = FlatName.parse(flat)
    return name if name.positions and _is_list(model, flat) else None


def _real_names(model: Model, typed: dict[str, str]) -> dict[str, str]:
    """A value that is refused under its alias stays there: it could pass under the real name."""
    found: dict[str, str] = {}
    items = item_names(model, typed)
    for name, text in typed.items():
        try:
            placed = items.by_position(name)
            real = canonical_name(model, placed)
            if real != placed:
                read_inputs(model, {placed: text})
        except Error:
            continue
        if real not in typed and real not in found.values():
            found[name] = real
    return found


def _without_item(model: Model, address: Address, item: FlatName) -> Address:
    """The item goes with all that it holds, and those after it move up."""
    scope, around, removed = item.declared, item.parent.positions, item.positions[-1]
    inside = {v.name for v in model.variables.values() if scope in scopes(model.variables, v.per)}
    inside.add(scope)
    depth = len(around)
    names = {}
    for flat in (*address.typed, *address.sources):
        name = FlatName.parse(flat)
        outer, own = name.positions[:depth], name.positions[depth:]
        if name.declared in inside and outer == around and own and own[0] >= removed:
            names[flat] = str(name.at((*outer, own[0] - 1, *own[1:]))) if own[0] > removed else ""
    address = address.renamed(names)
    if str(item.parent.item(1)) in address.typed:
        return address
    return replace(address, typed={**address.typed, str(item.parent): "none"})
