"""Turns inputs that are nested as in a file into single values, each under its flat name."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ..errors import InputError, listing
from ..files.nodes import Text, YamlNode
from .names import NO_NAMES, FlatName, Index, ItemNames, declared_name, flat_name, in_instance
from .presets import remaining
from .scenario import Model
from .sources import with_source
from .values import read_value
from .variables import Variable


class InputInFile(InputError):
    """An error about an input, with the key of the file that has it."""

    def __init__(self, error: InputError, key: YamlNode) -> None:
        super().__init__(str(key.mistake(str(error))), error.variable)
        self.error, self.key = error, key

    def __reduce__(self) -> tuple[object, ...]:
        return InputError, (self.what, self.variable)


def flatten(model: Model, raw: Mapping[str, Any]) -> list[tuple[str, Any, Any]]:
    """Each single value under its flat name, with the key that it was given under.

    A value that has a source comes as `Sourced`.
    """
    entries = list(given_entries(model, raw))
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


def given_entries(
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
            yield from given_entries(
                model, {_in_instance(name, own): x for own, x in value.items()}
            )
            continue
        if within and not typed.instance:  # An item's fields are in its list's instance.
            typed = replace(typed, instance=model.variables[within].parts.instance)
            name = typed.declared
        try:
            variable = _field(model, name, within)
        except InputError as error:
            raise located(error, key) from None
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
        raise located(error, key) from None


def _is_instance(model: Model, name: str) -> bool:
    return bool(name) and name in model.outputs_by_instance


def _in_instance(instance: str, key: object) -> str:
    """A key from a file keeps its line."""
    name = in_instance(instance, str(key))
    return key.renamed(name) if isinstance(key, Text) else name


def _field(model: Model, name: str, within: str) -> Variable:
    variable = model.variable(name)
    if within and variable.per != within:
        raise InputError(
            f"{name} is not a field of {within}", name, advice=fields_advice(model, within)
        )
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
            raise located(InputError(what, scope, advice=fields_advice(model, scope)), key)
        item = name.item(position)
        if "name" not in fields:
            yield str(item), "", key
        yield from given_entries(model, fields, model.variable(scope).name, item.index)


def canonical_name(model: Model, typed: str) -> str:
    """The flat name behind an alias, or behind any spelling of a group."""
    name = FlatName.parse(typed)
    variable, index = model.variable(name.declared), name.index
    if index and variable.per and model.variables[variable.per].kind == "choice":
        index = str(read_value(model.variables[variable.per], name.index_text).value)
    return flat_name(variable.name, index)


def fields_of(model: Model, scope: str) -> list[Variable]:
    """What a user may give for each item of a list."""
    return [v for v in model.variables.values() if v.per == scope and v.status != "O"]


def fields_advice(model: Model, scope: str) -> str:
    fields = [variable.name for variable in fields_of(model, scope)]
    return f"In an input file, each of its items may have: {listing(['name', *fields])}."


def located(error: InputError, origin: object) -> InputError:
    if not isinstance(origin, YamlNode):
        return error
    return InputInFile(error, origin)
