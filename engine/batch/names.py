"""Tells which variable a header names."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from ..errors import Error
from ..model.names import NO_NAMES, FlatName, ItemNames
from ..model.scenario import Model
from ..model.variables import Variable
from .header_text import name_key, read_header, tidied
from .options import BatchOptions

#: Where a value comes from. These say nothing of what it is.
PROVENANCE = frozenset(
    {"measured", "meas", "experimental", "exp", "expt", "observed", "obs", "reported", "literature"}
    | {"predicted", "pred", "estimated", "est", "calculated", "calc", "modelled", "qsar"}
)
#: These number a table's rows far more often than they mean a document's symbol.
ROW_LABELS = frozenset({"id", "no", "nr", "row", "index"})

_WITH_UNIT = (
    re.compile(r"(.*\S)\s*\[([^\[\]]*)\]"),
    re.compile(r"(.*?\S)\s*\(((?:[^()]|\([^()]*\))*)\)"),
    re.compile(r"(.*?[^\s,])[\s,]+(?:in\s+)?(\S*[/%]\S*)"),  # Content, mg/L
)
_LONGEST = 200


@dataclass(frozen=True)
class ChosenColumn:
    """A column that the user named for a variable."""

    #: The name or alias that was typed.
    name: str
    #: What followed it in brackets: a unit, or the header of a column of units.
    unit: str | None
    #: Empty if no column is to give the variable.
    header: str


class HeaderNames:
    """The names that a header may have: a scenario's own, and those of the chosen columns."""

    def __init__(self, model: Model, options: BatchOptions, items: ItemNames = NO_NAMES) -> None:
        """`model` has its lists laid out flat."""
        model = _with_item_aliases(model, items)
        self.model, self.items = model, items
        self.chosen: dict[str, ChosenColumn] = {}
        for typed, header in options.columns.items():
            name, unit = (typed, None) if typed in model.names else split_unit(typed)
            target = model.variable(name if name in model.names else items.by_position(name)).name
            if target in self.chosen:
                raise Error(f"A column is chosen for {target} twice. Keep one.")
            self.chosen[target] = ChosenColumn(name, unit, header)
        self._chosen_keys = {
            name_key(column.header): model.variables[target]
            for target, column in self.chosen.items()
            if column.header
        }
        self._names: dict[str, list[str]] = {}
        for name, variable in model.names.items():
            if variable.kind != "list":
                self._names.setdefault(name_key(name), []).append(name)
        self.recognise = lru_cache(maxsize=4096)(self._recognise)

    def _recognise(self, header: str) -> Variable | None:
        if header.replace(".", "").isdigit():  # Most cells are, and no name is.
            return self._chosen_keys.get(header)
        for key in name_key(header), name_key(split_unit(header)[0]):
            if key in self._chosen_keys:
                return self._chosen_keys[key]
        if names := self.in_front(header) or self.with_loose_unit(header):
            return self.model.names[names[0]]
        # A chosen header may be the joined text of several rows, of which this is the first.
        key = name_key(header)
        starts = (v for k, v in self._chosen_keys.items() if key and k.startswith(f"{key}["))
        return next(starts, None)

    def in_front(self, header: str) -> list[str]:
        """The names that the header is, or is apart from a unit or a bracket or two at its end."""
        for _ in range(3):
            bare = split_unit(header)[0]
            if names := self._names.get(name_key(header)):
                return [header] if header in names else names
            header = bare
        return []

    def within_instances(self, header: str) -> list[Variable]:
        """The variables that it would name, if it had their instance's name in front."""
        keys = name_key(header), name_key(split_unit(header)[0])
        return next((self._inner_names[key] for key in keys if key in self._inner_names), [])

    @cached_property
    def _inner_names(self) -> dict[str, list[Variable]]:
        found: dict[str, list[Variable]] = {}
        for name, variable in self.model.names.items():
            parts = FlatName.parse(name)
            if parts.instance and variable.kind != "list" and variable.name not in self.model.links:
                found.setdefault(name_key(parts.variable), []).append(variable)
        return {key: list(dict.fromkeys(each)) for key, each in found.items()}

    def with_loose_unit(self, header: str) -> list[str]:
        """The names that it is apart from a unit in any other place, or a test's conditions."""
        found = []
        for name in self.beginning(header):
            variable = self.model.names[name]
            meaning = read_header(header, variable)
            is_clear = not (meaning.words or meaning.misfit or meaning.doubt or meaning.logarithm)
            has_unit = meaning.unit is not None or not variable.unit.powers
            if variable.kind == "number" and meaning.is_named and is_clear and has_unit:
                found.append(name)
        return found[:1]

    def beginning(self, header: str) -> list[str]:
        """The names whose letters the header begins with, the longest first."""
        key = name_key(header).replace(".", "")
        starts = (key[:size] for size in range(min(len(key), 60), 0, -1))
        return [name for start in starts for name in self._names.get(start, ())]


def _with_item_aliases(model: Model, items: ItemNames) -> Model:
    """`Q[benzene]` becomes an alias of `Q[1]`, unless a header's loose match makes it a number."""
    variables = dict(model.variables)
    for name, variable in model.variables.items() if items.labels else ():
        own = (
            each for each in items.spellings(name) if not FlatName.parse(name_key(each)).positions
        )
        variables[name] = replace(variable, aliases={**variable.aliases, **dict.fromkeys(own)})
    return replace(model, variables=variables) if items.labels else model


def split_unit(header: str) -> tuple[str, str | None]:
    """The name, and what follows it in the usual place of a unit."""
    text = tidied(header)
    for pattern in _WITH_UNIT if len(text) <= _LONGEST else ():
        if match := pattern.fullmatch(text):
            return match[1], match[2]
    return text, None


def with_restatements(model: Model, names: Iterable[str]) -> set[str]:
    """These names, and those that say the same in another form, as a logarithm does."""
    links = {(f.target, *f.form.inputs) for f in model.formulas if len(f.form.inputs) == 1}
    given = set(names)
    return given | {one for one, other in links if other in given and (other, one) in links}


def logarithm_of(model: Model, variable: Variable) -> Variable | None:
    """The variable that is this one's decimal logarithm, by its name."""
    keys = {f"log{name_key(name)}" for name in (variable.name, *variable.aliases)}
    return next((v for name, v in model.names.items() if name_key(name) in keys), None)
