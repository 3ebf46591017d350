"""The model of one use: its scenario, with the local model where the plain river was.

The scenario's releases are exactly those that it gives alone. So where the local model would give
a value to something that they rest on, it gets a variable of its own, which starts from the
scenario's.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from fractions import Fraction
from functools import cached_property

from ..expression.tree import Binary, Name, Number
from .assessment import LocalModel
from .clashes import clashes, lookalikes
from .formulas import Check, Formula, copy_of
from .messages import Quote
from .renaming import renamed
from .scenario import Model, Rule
from .variables import Default, Variable


@dataclass(frozen=True)
class Joined:
    """The model of a use, before its names take the use's as a prefix. See `Use` for the fields."""

    model: Model
    releases: tuple[str, ...]
    ratios: tuple[str, ...] = ()
    highest: str = ""
    notes: tuple[str, ...] = ()
    #: The variables whose formulas and tables the local model has brought.
    added: frozenset[str] = frozenset()
    #: For a variable of the local model that a scenario's has pushed aside: its name there.
    former_names: Mapping[str, str] = field(default_factory=dict)


class _Merge(Enum):
    """What becomes of a variable of the local model, if the scenario has its name too."""

    LOCAL = auto()  # One variable, as the local model defines it.
    SCENARIO = auto()  # One variable, as the scenario defines it.
    COPY = auto()  # Two, and the local model's is the scenario's wherever that has a value.
    APART = auto()  # Two, which have nothing to do with each other.


def without_local_model(scenario: Model) -> Joined:
    return Joined(scenario, scenario.all_outputs)


def is_followed(scenario: Model, local: LocalModel) -> bool:
    is_released = any(name in scenario.all_outputs for name in local.releases)
    return is_released or any(scenario.rules.get(name) for name in local.follows)


def with_local_model(scenario: Model, model: Model, local: LocalModel) -> Joined:
    """`model` is the local model's scenario."""
    pair = _Pair(scenario, model, local)
    model, zeros = pair.with_releases()
    merges = {name: pair.merge_of(name) for name in model.variables if name in scenario.names}
    two = (name for name, how in merges.items() if how in (_Merge.COPY, _Merge.APART))
    new_names = {name: pair.free_name(name) for name in two}
    model = renamed(model, new_names)

    variables, rules = dict(scenario.variables), dict(scenario.rules)
    added = set()
    for name in pair.model.variables:
        here, how = new_names.get(name, name), merges.get(name)
        variable, own = _without_aliases(model.variables[here], scenario), model.rules.get(here, ())
        if how is _Merge.SCENARIO:
            if first := pair.from_given_release(name):
                rules[name] = (*first, *rules[name])
            variables[name] = _as_one(_shown_as(variables[name], variable), variable)
            continue
        if how is _Merge.COPY:
            own = (copy_of(name, variable, model.id, f"The {name} of {scenario.id}"), *own)
        variables[here] = _as_one(variable, variables[name]) if how is _Merge.LOCAL else variable
        rules[here] = own
        if how is not _Merge.LOCAL or pair.local_adds_to(name):
            added.add(here)

    outputs = tuple(dict.fromkeys((*scenario.outputs, *model.outputs)))
    optional = dict.fromkeys((*scenario.optional_outputs, *model.optional_outputs))
    checks = [check for check in model.checks if check.owner not in pair.common_files]
    errata = [erratum for erratum in model.errata if erratum.owner not in pair.common_files]
    joined = [name for name, how in merges.items() if how is not _Merge.APART]
    whole = replace(
        scenario,
        variables=variables,
        rules=rules,
        outputs=outputs,
        optional_outputs=tuple(name for name in optional if name not in outputs),
        checks=(*scenario.checks, *checks, *_left_out(scenario, local)),
        errata=(*scenario.errata, *errata),
        packs_used=(*scenario.packs_used, model.pack, *model.packs_used),
        warnings=(*scenario.warnings, *clashes(scenario, pair.model, local, joined)),
    )
    results = model.all_outputs
    releases = (new_names.get(name, name) for name in local.releases)
    others = (name for name in scenario.all_outputs if name not in results)
    return Joined(
        model=whole,
        releases=tuple(dict.fromkeys((*releases, *others))),
        ratios=tuple(name for name in results if variables[name].compares),
        highest=new_names.get(local.highest, local.highest),
        notes=(*zeros, *_notes(scenario, local)),
        added=frozenset(added),
        former_names={new_names[n]: n for n, how in merges.items() if how is _Merge.APART},
    )


@dataclass(frozen=True)
class _Pair:
    """A scenario and the local model's scenario, before they are joined."""

    scenario: Model
    model: Model
    local: LocalModel

    @cached_property
    def common_files(self) -> set[str]:
        """The ids of the files that both take in. A user's file may have a shipped one's id."""
        ours, theirs = (
            {(each.id, each.pack), *zip(each.uses, each.packs_used, strict=False)}
            for each in (self.scenario, self.model)
        )
        return {name for name, _ in ours & theirs}

    def with_releases(self) -> tuple[Model, list[str]]:
        """The local model with its releases from the scenario, and a note on each that is 0."""
        variables, rules = dict(self.model.variables), dict(self.model.rules)
        notes = []
        for name in self.local.releases:
            rules[name], default = self._following(name), None
            is_there = self._has_release(name) or lookalikes(self.scenario, variables[name])
            if not rules[name] and not is_there:
                notes.append(f"{self.scenario.id} gives no {name}, so it is taken as 0 by default.")
                default = Default(0.0, f"{self.scenario.id} gives none", self.model.id)
            variables[name] = replace(variables[name], default=default)
        return replace(self.model, variables=variables, rules=rules), notes

    def _following(self, release: str) -> tuple[Rule, ...]:
        follows = self.local.follows.items()
        return tuple(f for n, f in follows if f.target == release and self.scenario.rules.get(n))

    def from_given_release(self, name: str) -> list[Rule]:
        """Where the release follows from this variable, a release that is given leads to it."""
        release = self.local.follows.get(name)
        if release is None:
            return []
        formulas = (rule for rule in self.model.rules[name] if isinstance(rule, Formula))
        return [replace(formula, if_given=release.target) for formula in formulas]

    def _has_release(self, name: str) -> bool:
        """Not if it only came in, bare, with the file that the local model replaces."""
        own = self.scenario.variables.get(name)
        if own is None:
            return False
        is_defined = bool(self.scenario.rules.get(name) or own.default)
        return is_defined or own.place != self.model.variables[name].place

    def merge_of(self, name: str) -> _Merge:
        own, theirs = self.scenario.names[name], self.model.variables[name]
        is_joined = name in self.local.joins or theirs.of_substance or own.place == theirs.place
        if own.name != name or not is_joined or not own.is_like(theirs):
            return _Merge.APART
        if own.choices.keys() != theirs.choices.keys():
            return _Merge.APART
        if own.unit != theirs.unit:
            return _Merge.COPY
        if name in self.local.releases:
            return _Merge.SCENARIO if self._has_release(name) else _Merge.LOCAL
        if not self._scenario_adds_to(name) and name not in self._behind_releases:
            return _Merge.LOCAL
        return _Merge.COPY if self.local_adds_to(name) and not own.default else _Merge.SCENARIO

    def local_adds_to(self, name: str) -> bool:
        """Whether the local model has a rule or a default for it that the scenario has not."""
        return not self.common_files.issuperset(_owners(self.model, name))

    def _scenario_adds_to(self, name: str) -> bool:
        """Whether the scenario has a rule or a default for it that the local model has not."""
        return not self.common_files.issuperset(_owners(self.scenario, name))

    @cached_property
    def _behind_releases(self) -> set[str]:
        """All that the scenario's results rest on, but for results that lie beyond the sewer."""
        scenario, local = self.scenario, self.local
        starts = (*local.releases, *local.follows)
        beyond = local.replaces.difference(starts)
        own = (n for n in scenario.all_outputs if beyond.isdisjoint(scenario.leading_to(n)))
        return scenario.leading_to(*local.releases, *own)

    def free_name(self, name: str) -> str:
        while name in self.scenario.names or name in self.model.names:
            name += "_local"
        return name


def _owners(model: Model, name: str) -> list[str]:
    default = model.variables[name].default
    return [each.owner for each in (*model.rules.get(name, ()), default) if each]


def _without_aliases(variable: Variable, scenario: Model) -> Variable:
    """A name that the scenario has means the scenario's variable."""
    free = {name: unit for name, unit in variable.aliases.items() if name not in scenario.names}
    return variable if free == variable.aliases else replace(variable, aliases=free)


def _as_one(variable: Variable, other: Variable) -> Variable:
    return replace(variable.within_bounds_of(other), aliases={**other.aliases, **variable.aliases})


def _shown_as(variable: Variable, local: Variable) -> Variable:
    return replace(
        variable,
        group=local.group or variable.group,
        compares=local.compares,
        limit=local.limit if local.compares else variable.limit,
    )


def _left_out(scenario: Model, local: LocalModel) -> Iterator[Check]:
    """A warning for each release that the ratios leave out, unless it is 0."""
    for name, what in local.leaves_out.items():
        variable = scenario.variables.get(name)
        if variable and variable.kind == "number" and not variable.per:
            test = Binary("<=", Name(name), Number(Fraction(0), "0"))
            parts = (f"The risk ratios leave out {what} of ", Quote(name, Name(name)), ".")
            yield Check(test, f"{name} <= 0", parts, False, "", variable.place, local.scenario)


def _notes(scenario: Model, local: LocalModel) -> list[str]:
    known = {scenario.id, *scenario.uses, *scenario.variables}
    return [note for subject, note in local.notes.items() if subject in known]
