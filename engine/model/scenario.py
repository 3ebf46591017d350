"""A whole scenario, with everything that it takes in."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, TypeAlias

from ..errors import InputError, Place, did_you_mean, listing, with_full_stop
from ..quantities.dimensions import VERDICT
from ..quantities.units import Unit
from .evidence import Derivation, Erratum, Example, Property, Subject
from .formulas import Check, Formula
from .instances import Instance, Presets
from .labels import Mixture
from .lists import scopes
from .loops import loops
from .names import in_instance
from .reaching import reachable
from .tables import Lookup, Table
from .variables import Variable

if TYPE_CHECKING:
    from .assessment import Assessment

Rule: TypeAlias = Formula | Lookup


@dataclass(frozen=True)
class Pack:
    name: str
    title: str = ""
    citation: str = ""
    short: str = ""
    about: str = ""
    #: How far it can be trusted.
    caveat: str = ""

    @property
    def heading(self) -> str:
        return self.title or self.name

    @property
    def short_heading(self) -> str:
        return self.short or self.heading


@dataclass(frozen=True, eq=False)
class Model:
    id: str
    title: str
    about: str
    source: str
    pack: Pack
    place: Place
    #: False for a part.
    listed: bool
    #: Every file taken in, directly or not.
    uses: tuple[str, ...]
    variables: Mapping[str, Variable]
    #: The alternatives for each variable, in order of preference.
    rules: Mapping[str, tuple[Rule, ...]]
    outputs: tuple[str, ...]
    optional_outputs: tuple[str, ...]
    checks: tuple[Check, ...]
    errata: tuple[Erratum, ...]
    # Evidence is that of this file alone.
    examples: tuple[Example, ...] = ()
    derivations: tuple[Derivation, ...] = ()
    properties: tuple[Property, ...] = ()
    #: At every depth, each after those within it.
    instances: tuple[Instance, ...] = ()
    presets: Presets = field(default_factory=Presets)
    assessment: "Assessment | None" = None
    #: For a use's variable, the substance's property that it takes. Its first rule is that link.
    links: Mapping[str, str] = field(default_factory=dict)
    #: What every run says of the way in which its files are put together.
    warnings: tuple[str, ...] = ()
    #: Whether slips run as the document prints them.
    printed: bool = False
    #: The pack of each file that is taken in.
    packs_used: tuple[Pack, ...] = ()
    materials: tuple[Mixture, ...] = ()
    #: Which of the keys `of` and `role` it has from files of its own pack.
    labels_given: frozenset[str] = frozenset()

    @property
    def caveat(self) -> str:
        return caveat_of([self])

    @property
    def all_outputs(self) -> tuple[str, ...]:
        """The required ones, then the optional ones."""
        return (*self.outputs, *self.optional_outputs)

    @cached_property
    def units(self) -> dict[str, Unit]:
        return {
            name: VERDICT if variable.kind == "verdict" else variable.unit
            for name, variable in self.variables.items()
        }

    @cached_property
    def formulas(self) -> tuple[Formula, ...]:
        return tuple(r for rules in self.rules.values() for r in rules if isinstance(r, Formula))

    @cached_property
    def tables(self) -> tuple[Table, ...]:
        found = (r.table for rules in self.rules.values() for r in rules if isinstance(r, Lookup))
        return tuple(dict.fromkeys(found))

    @cached_property
    def names(self) -> dict[str, Variable]:
        """The variable behind each name and alias."""
        aliases = {alias: v for v in self.variables.values() for alias in v.aliases}
        return aliases | dict(self.variables)

    def variable(self, name: str) -> Variable:
        if name not in self.names:
            within = (in_instance(instance.name, name) for instance in self.instances)
            meant = listing((each for each in within if each in self.names), "or", most=6)
            hint = f"Did you mean {meant}?" if meant else did_you_mean(name, self.names)
            hint = hint or f"esdkit show {self.id} lists them."
            raise InputError(f"{self.id} has no variable {name[:80]}", name, advice=hint)
        return self.names[name]

    @cached_property
    def outputs_by_instance(self) -> dict[str, tuple[str, ...]]:
        """The required outputs of each instance, and under "" those of the whole."""
        return {"": self.outputs} | {each.name: each.outputs for each in self.instances}

    @cached_property
    def item_lists(self) -> dict[str, tuple[str, ...]]:
        """For each name and alias that has items, the lists that its index runs through."""
        found = {}
        for name, variable in self.names.items():
            innermost = variable.name if variable.kind == "list" else variable.per
            around = scopes(self.variables, innermost)
            if around and self.variables[around[0]].kind == "list":
                found[name] = tuple(reversed(around))
        return found

    @cached_property
    def users(self) -> dict[str, list[str]]:
        """For each variable, those that have a formula or table which uses it."""
        found: dict[str, list[str]] = {}
        for target, rules in self.rules.items():
            for name in dict.fromkeys(name for rule in rules for name in rule.inputs):
                found.setdefault(name, []).append(target)
        return found

    @cached_property
    def positions(self) -> dict[str, int]:
        """Where each variable stands among those declared."""
        return {name: position for position, name in enumerate(self.variables)}

    @cached_property
    def added(self) -> frozenset[str]:
        """The variables of all uses whose rules are the local model's."""
        return frozenset(name for instance in self.instances for name in instance.added)

    def asked_as(self, name: str) -> str:
        """The name to give a value under: a use's property of the substance has its bare one."""
        return self.links.get(name, name)

    def own_rules(self, name: str) -> tuple[Rule, ...]:
        """Those that a variable has in its scenario alone, without a link to the substance."""
        rules = self.rules.get(name, ())
        return rules[1:] if name in self.links else rules

    def needs(self, names: Iterable[str]) -> dict[str, list[str]]:
        """For each of these variables, those that any of its formulas and tables uses."""
        return {name: [n for rule in self.rules[name] for n in rule.inputs] for name in names}

    @cached_property
    def loops(self) -> list[list[str]]:
        """The sets of variables whose rules lead to each other, each after those that it needs."""
        return loops(self.needs(name for name, rules in self.rules.items() if rules))

    def leading_to(self, *wanted: str) -> set[str]:
        """These variables, and every one that some formula or table behind them uses."""

        def used_by(target: str) -> Iterable[str]:
            return (name for rule in self.rules.get(target, ()) for name in rule.inputs)

        return reachable(wanted, used_by)

    @property
    def slips(self) -> frozenset[Subject]:
        return frozenset(slip for erratum in self.errata for slip in erratum.slips)

    def with_slips(self, as_printed: bool) -> "Model":
        """The model that a run takes: with all its slips as printed, or else as it is."""
        return self.as_printed(self.slips) if as_printed else self

    def as_printed(self, subjects: Collection[Subject]) -> "Model":
        """The model with these formulas and defaults as the document prints them."""
        return replace(self.switched(subjects), printed=True) if subjects else self

    def switched(self, subjects: Collection[Subject]) -> "Model":
        """With these formulas and defaults printed if they are corrected, and the reverse."""

        def switch(rule: Rule) -> Rule:
            if isinstance(rule, Formula) and subject_of(rule) in subjects:
                return replace(rule, as_printed=not rule.as_printed)
            return rule

        swapped = {
            name: replace(v, default=v.other_default, other_default=v.default)
            for name, v in self.variables.items()
            if v.default and Subject("default", v.default.owner, name) in subjects
        }
        rules = {name: tuple(map(switch, rules)) for name, rules in self.rules.items()}
        return replace(self, variables={**self.variables, **swapped}, rules=rules)


def caveat_of(models: Sequence[Model]) -> str:
    """The caveat of the first model's pack, then those of the other packs that they rest on."""
    own = models[0].pack
    others = dict.fromkeys(pack for model in models for pack in (model.pack, *model.packs_used))
    texts = [own.caveat] + [
        f"{pack.heading}: {pack.caveat}" for pack in others if pack.caveat and pack != own
    ]
    return " ".join(with_full_stop(text.strip()) for text in texts if text.strip())


def subject_of(rule: Rule) -> Subject:
    return Subject("rule", rule.owner, rule.id)
