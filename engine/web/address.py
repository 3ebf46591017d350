"""The page's whole state is its address: the typed text, under flat names.

The page's own parameters have a `.` or a `-` in their names, to keep them apart from variables.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from urllib.parse import urlencode

import yaml

from ..errors import Error, InputError, quoted
from ..model.flattening import canonical_name, flatten, item_names
from ..model.inputs import read_inputs
from ..model.lists import scopes
from ..model.names import FlatName, declared_name
from ..model.scenario import Model

_PAGE_PARAMETERS = ("as-printed", "do.add", "do.remove", "do.as-printed", "view.open", "view.room")


@dataclass(frozen=True)
class Address:
    typed: Mapping[str, str]
    as_printed: bool = False

    @property
    def query(self) -> str:
        pairs = list(self.typed.items())
        if self.as_printed:
            pairs.append(("as-printed", "yes"))
        return "?" + urlencode(pairs, safe="[]:/,") if pairs else ""


def read_address(model: Model, pairs: Iterable[tuple[str, str]]) -> Address:
    """The fields that are filled in, after the button that was pressed has done its work."""
    typed: dict[str, str] = {}
    own: dict[str, str] = {}
    for name, text in pairs:
        if name in _PAGE_PARAMETERS:
            own[name] = text
        elif text.strip() or _is_list(model, name):
            if name in typed:
                raise InputError(f"The address gives {quoted(name)} twice. Keep one.", name)
            typed[name] = text.strip()
    typed = _without_aliases(model, typed)
    if item := _item(model, own.get("do.add", "")):
        typed.pop(str(item.parent), None)
        typed[str(item)] = ""
    if item := _item(model, own.get("do.remove", "")):
        typed = _without_item(model, typed, item)
    return Address(typed, own.get("do.as-printed", own.get("as-printed")) == "yes")


def example_address(model: Model, inputs: Mapping[str, object]) -> Address:
    return Address({name: str(value) for name, value, _ in flatten(model, inputs)})


def input_file(model: Model, address: Address) -> bytes:
    """What `esdkit run --inputs` reads."""
    command = f"esdkit run {model.id} --inputs FILE"
    if address.as_printed:
        command += " --as-printed"
    body = yaml.safe_dump(dict(address.typed), allow_unicode=True, sort_keys=False, width=10_000)
    return f"# {command}\n{body}".encode()


def _is_list(model: Model, flat: str) -> bool:
    variable = model.variables.get(declared_name(flat))
    return variable is not None and variable.kind == "list"


def _item(model: Model, flat: str) -> FlatName | None:
    """The item of a list that the text names, if it names one."""
    name = FlatName.parse(flat)
    return name if name.positions and _is_list(model, flat) else None


def _without_aliases(model: Model, typed: dict[str, str]) -> dict[str, str]:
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
            real = name
        found[name if real in typed or real in found else real] = text
    return found


def _without_item(model: Model, typed: Mapping[str, str], item: FlatName) -> dict[str, str]:
    """The item goes with all that it holds, and those after it move up."""
    scope, around, removed = item.declared, item.parent.positions, item.positions[-1]
    inside = {v.name for v in model.variables.values() if scope in scopes(model.variables, v.per)}
    inside.add(scope)
    depth = len(around)
    kept = {}
    for flat, text in typed.items():
        name = FlatName.parse(flat)
        outer, own = name.positions[:depth], name.positions[depth:]
        if name.declared not in inside or outer != around or not own or own[0] < removed:
            kept[flat] = text
        elif own[0] > removed:
            kept[str(name.at((*outer, own[0] - 1, *own[1:])))] = text
    if str(item.parent.item(1)) not in kept:
        kept[str(item.parent)] = "none"
    return kept
