"""Reads a whole set of inputs, nested as in a file or flat as on the command line."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..errors import Error, InputError, RefusedValue, quoted
from ..quantities.conversion import Inconvertible, PeriodError
from ..quantities.units import read_unit
from .flattening import canonical_name, fields_advice, given_entries, item_names, located
from .lists import scopes
from .names import NO_NAMES, FlatName, ItemNames, declared_name, flat_name
from .scenario import Model
from .sources import split_source
from .tables import Lookup
from .values import read_value
from .variables import Value, Variable

MAX_ITEMS = 2000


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

    def require_single_values(self, advice: str) -> None:
        for name in self.arrays:
            raise InputError(f"{name} must be one value here, not an array", name, advice=advice)


def read_inputs(model: Model, raw: Mapping[str, Any], decimal_mark: str = "") -> Inputs:
    if not isinstance(raw, Mapping):
        raise Error("Inputs must be a mapping of names to values.")
    entries = list(given_entries(model, raw))
    inputs = Inputs(items=item_names(model, {name: value for name, value, _ in entries}))
    for name, value, origin in entries:
        try:
            _add(inputs, model, inputs.items.by_position(name), value, decimal_mark)
        except InputError as error:
            raise located(error, origin) from None
    for item, label in inputs.items.labels.items():
        if inputs.labels.get(item, label) != label:
            raise InputError(f"{item} is given two names", item, advice="Keep one.")
    if sum(inputs.counts.values()) > MAX_ITEMS:
        raise Error(f"The lists hold more than the limit of {MAX_ITEMS} items.")
    return inputs


def whole_lists(inputs: Inputs) -> frozenset[str]:
    """The lists that are given with their items, and not only by a value of one of those."""
    empty = (name for name, count in inputs.counts.items() if not count)
    items = (FlatName.parse(name).parent for name in inputs.labels)
    named = (*items, *map(FlatName.parse, empty))
    return frozenset(name.declared for name in named if not name.index)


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
                raise InputError(f"{name} is a list", flat, advice=fields_advice(model, name))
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
