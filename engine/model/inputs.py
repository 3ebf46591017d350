"""Reads a whole set of inputs, nested as in a file or flat as on the command line."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..errors import Error, InputError, RefusedValue, listing, quoted
from ..files.nodes import Text, YamlNode
from ..quantities.conversion import Inconvertible, PeriodError
from ..quantities.units import read_unit
from .lists import scopes
from .names import NO_NAMES, FlatName, Index, ItemNames, declared_name, flat_name, in_instance
from .presets import remaining
from .scenario import Model
from .sources import split_source, with_source
from .tables import Lookup
from .values import read_value
from .variables import Value, Variable

MAX_ITEMS = 2000


class InputInFile(InputError):
    """An error about an input, with the key of the file that has it."""

    def __init__(self, error: InputError, key: YamlNode) -> None:
        super().__init__(str(key.mistake(str(error))), error.variable)
        self.error, self.key = error, key

    def __reduce__(self) -> tuple[object, ...]:
        return InputError, (self.what, self.variable)


@dataclass(frozen=True)
class Solved:
    """A value among the inputs that was found by solving backwards from a result."""

    unknown: str
    target: str
    #: From what it was found, and how.
    source: str


@dataclass
class Inputs:
    """Inputs once read, under their flat names."""

    values: dict[str, Any] = field(default_factory=dict)
    #: For a value typed with < or >: -1 or 1, as it lies just below or above its figure.
    sides: dict[str, int] = field(default_factory=dict)
    #: The length of each list, and the names of its items.
    counts: dict[str, int] = field(default_factory=dict)
    labels: dict[str, str] = field(default_factory=dict)
    items: ItemNames = NO_NAMES
    warnings: list[str] = field(default_factory=list)
    #: Where the user says that a value comes from.
    sources: dict[str, str] = field(default_factory=dict)
    solved: Solved | None = None
    #: The names whose value only stands in for many others, as a distribution's median does.
    varied: frozenset[str] = frozenset()

    def default_of(self, model: Model, name: str) -> Value | None:
        """The value at which a given name counts as its default."""
        variable = model.variables.get(name) or model.variables[declared_name(name)]
        return variable.default.value if variable.default and name not in self.varied else None

    @property
    def arrays(self) -> dict[str, NDArray[np.float64]]:
        return {name: x for name, x in self.values.items() if isinstance(x, np.ndarray)}


def read_inputs(model: Model, raw: Mapping[str, Any], decimal_mark: str = "") -> Inputs:
    if not isinstance(raw, Mapping):
        raise Error("Inputs must be a mapping of names to values.")
    entries = list(_entries(model, raw))
    inputs = Inputs(items=item_names(model, {name: value for name, value, _ in entries}))
    for name, value, origin in entries:
        try:
            _add(inputs, model, inputs.items.by_position(name), value, decimal_mark)
        except InputError as error:
            raise _located(error, origin) from None
    for item, label in inputs.items.labels.items():
        if inputs.labels.get(item, label) != label:
            raise InputError(f"{item} is given two names", item, advice="Keep one.")
    if sum(inputs.counts.values()) > MAX_ITEMS:
        raise Error(f"The lists hold more than the limit of {MAX_ITEMS} items.")
    return inputs


def flatten(model: Model, raw: Mapping[str, Any]) -> list[tuple[str, Any, Any]]:
    """Each single value under its flat name, with the key that it was given under.

    A value that has a source comes as `Sourced`.
    """
    entries = list(_entries(model, raw))
    items = item_names(model, {name: value for name, value, _ in entries})
    return [(items.by_position_if_sure(name), value, key) for name, value, key in entries]


def item_names(model: Model, flat: Mapping[str, object]) -> ItemNames:
    """The names of the items among single values, and of those that the scenario itself gives.

    An inner item may be given by an outer one's name, so the outer lists are read first.
    """
    lists = model.item_lists
    if not lists:
        return NO_NAMES
    of_lists: dict[int, list[str]] = {}
    for typed in flat:
        if (name := declared_name(typed)) in lists and model.names[name].kind == "list":
            of_lists.setdefault(len(lists[name]), []).append(typed)
    given_anew = {lists[declared_name(typed)][0] for typed in of_lists.get(1, ())}
    labels = dict(remaining(model, (), given_anew).labels)
    for depth in sorted(of_lists):
        outer = ItemNames(lists, dict(labels))
        for typed in of_lists[depth]:
            item = FlatName.parse(outer.by_position_if_sure(typed))
            if len(item.positions) == depth and flat[typed] is not None:
                labels[flat_name(lists[item.declared][-1], item.index)] = str(flat[typed])
    return ItemNames(lists, labels)


def _entries(
    model: Model, raw: Mapping[str, Any], within: str = "", index: Index = ()
) -> Iterator[tuple[str, Any, Any]]:
    """If `raw` is an item of a list, `within` is that list and `index` the item's."""
    for key, value in raw.items():
        typed = FlatName.parse(str(key).strip())
        name, at = typed.declared, typed.index or index
        if within and name == "name":
            yield flat_name(within, index), value, key
            continue
        if isinstance(value, Mapping) and name not in model.names and _is_instance(model, name):
            yield from _entries(model, {_in_instance(name, own): x for own, x in value.items()})
            continue
        if within and not typed.instance:  # An item's fields are in its list's instance.
            typed = replace(typed, instance=model.variables[within].parts.instance)
            name = typed.declared
        try:
            variable = _field(model, name, within)
        except InputError as error:
            raise _located(error, key) from None
        if variable.kind == "list" and isinstance(value, list | tuple):
            yield from _flatten_items(model, typed.at(at), value, key)
        elif isinstance(value, Mapping) and variable.per and not at:
            for group, each in value.items():
                flat = flat_name(name, str(group))
                yield flat, _single(flat, each, group), group
        elif (single := _single(flat_name(name, at), value, key)) is not None:
            yield flat_name(name, at), single, key


def _single(name: str, value: object, key: object) -> object:
    try:
        return with_source(name, value) if isinstance(value, Mapping) else value
    except InputError as error:
        raise _located(error, key) from None


def _is_instance(model: Model, name: str) -> bool:
    return bool(name) and name in model.outputs_by_instance


def _in_instance(instance: str, key: object) -> str:
    """A key from a file keeps its line."""
    name = in_instance(instance, str(key))
    return key.renamed(name) if isinstance(key, Text) else name


def whole_lists(inputs: Inputs) -> frozenset[str]:
    """The lists that are given with their items, and not only by a value of one of those."""
    empty = (name for name, count in inputs.counts.items() if not count)
    items = (FlatName.parse(name).parent for name in inputs.labels)
    named = (*items, *map(FlatName.parse, empty))
    return frozenset(name.declared for name in named if not name.index)


def _field(model: Model, name: str, within: str) -> Variable:
    variable = model.variable(name)
    if within and variable.per != within:
        raise InputError(f"{name} is not a field of {within}", name, advice=_fields(model, within))
    return variable


def _flatten_items(
    model: Model, name: FlatName, items: Sequence[object], key: object
) -> Iterator[tuple[str, Any, Any]]:
    if not items:
        yield str(name), "none", key
    scope = name.declared
    for position, fields in enumerate(items, 1):
        if not isinstance(fields, Mapping):
            what = f"Item {position} of {scope} needs fields"
            raise _located(InputError(what, scope, advice=_fields(model, scope)), key)
        item = name.item(position)
        if "name" not in fields:
            yield str(item), "", key
        yield from _entries(model, fields, model.variable(scope).name, item.index)


def canonical_name(model: Model, typed: str) -> str:
    """The flat name behind an alias, or behind any spelling of a group."""
    name = FlatName.parse(typed)
    variable, index = model.variable(name.declared), name.index
    if index and variable.per and model.variables[variable.per].kind == "choice":
        index = str(read_value(model.variables[variable.per], name.index_text).value)
    return flat_name(variable.name, index)


def _add(inputs: Inputs, model: Model, typed: str, value: object, decimal_mark: str) -> None:
    alias = declared_name(typed)
    flat = canonical_name(model, typed)
    value = _note_source(inputs, flat, value)
    parts = FlatName.parse(flat)
    name, index = parts.declared, parts.index
    variable = model.variables[name]
    lists = [s for s in scopes(model.variables, variable.per) if model.variables[s].kind == "list"]
    if variable.kind == "list":
        if isinstance(index, tuple) and len(index) == len(lists):
            if str(value).strip().lower() != "none":
                raise InputError(f"{name} is a list", flat, advice=_fields(model, name))
            inputs.counts.setdefault(flat, 0)
        else:
            lists.insert(0, name)
            inputs.labels[flat] = str(value)
    _count_items(inputs, variable, lists[::-1], parts)
    if variable.kind == "list" or _is_unknown(model, variable, value):
        return
    if flat in inputs.values:
        how = "by its item's name or an alias" if parts.positions else "under an alias"
        raise InputError(f"{flat} is given twice, once {how}", flat, advice="Keep one.")
    try:
        reading = read_value(variable, value, alias, decimal_mark)
    except RefusedValue as error:
        error.variable = flat
        error.where = inputs.items.shown(flat) if index else ""
        if isinstance(error.reason, PeriodError):
            error.advice += _emission_days(model)
        elif isinstance(error.reason, Inconvertible) and not error.advice:
            error.advice = _in_its_place(model, variable, value)
        raise
    inputs.values[flat] = reading.value
    inputs.warnings += reading.warnings
    if reading.side:
        inputs.sides[flat] = reading.side


def _note_source(inputs: Inputs, name: str, given: object) -> object:
    """Gives the value alone."""
    value, source = split_source(given)
    if source:
        inputs.sources[name] = source
    return value


def _count_items(inputs: Inputs, variable: Variable, lists: list[str], given: FlatName) -> None:
    """Makes room in each of `lists`, outermost first, for the item that is named."""
    name, index = variable.name, given.index_text
    if not lists:
        if index and not variable.per:
            raise InputError(f"{name} is a single value, and takes no [{index}].", name)
        if variable.per and not index:
            raise InputError(f"{name} is per {variable.per}: write {name}[{variable.per}].", name)
        return
    if len(given.positions) != len(lists):
        example = flat_name(name, (1,) * len(lists))
        raise InputError(
            f"{name} belongs to an item of {lists[-1]}",
            name,
            advice=f"Give it under {lists[-1]} in an input file, or as {example}.",
        )
    for depth, scope in enumerate(lists):
        flat = flat_name(scope, given.positions[:depth])
        inputs.counts[flat] = max(inputs.counts.get(flat, 0), given.positions[depth])


def _is_unknown(model: Model, variable: Variable, value: object) -> bool:
    """`unknown` may be typed for a number that a table has an unknown case for."""
    if variable.kind != "number" or not isinstance(value, str) or value.lower() != "unknown":
        return False
    return any(
        key and key.unknown and name == variable.name
        for rules in model.rules.values()
        for rule in rules
        if isinstance(rule, Lookup)
        for entry in rule.entries
        for name, key in zip(rule.inputs, entry.keys, strict=True)
    )


def _fields(model: Model, scope: str) -> str:
    fields = [v.name for v in model.variables.values() if v.per == scope and v.status != "O"]
    return f"In an input file, each of its items may have: {listing(['name', *fields])}."


def _emission_days(model: Model) -> str:
    """A sentence to add to advice, which names the variable that holds them."""
    days = read_unit("d/y").dimension
    found = [v.name for v in model.variables.values() if v.unit.dimension == days]
    return f". Here they are {found[0]}." if found else ""


def _in_its_place(model: Model, variable: Variable, value: object) -> str:
    """Advice that names an input which states the same in another way, and takes this value."""
    for formula in model.formulas:
        names = {formula.target, *formula.inputs}
        without_default = {name for name in names if not model.variables[name].default}
        if variable.name not in without_default or len(without_default) != 2:
            continue
        (name,) = without_default - {variable.name}
        if model.variables[name].status != "O":
            with suppress(RefusedValue):
                read_value(model.variables[name], value)
                return f"Give it as {name}."
    return ""


def _located(error: InputError, origin: object) -> InputError:
    if not isinstance(origin, YamlNode):
        return error
    return InputInFile(error, origin)


def assignments(words: Iterable[str]) -> dict[str, str]:
    """`NAME=VALUE` words as a mapping."""
    found: dict[str, str] = {}
    for word in words:
        name, equals, value = word.partition("=")
        if not equals or not name.strip():
            raise Error(
                f"{quoted(word)} is not NAME=VALUE",
                advice='Put quotes around a value with a space in it, as in name="2.5 kg/m3".',
            )
        if name.strip() in found:
            raise InputError(f"{name.strip()} is given twice", name, advice="Keep one.")
        found[name.strip()] = value
    return found
