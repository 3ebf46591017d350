"""Reads the entries of `uses` that make a named instance of a scenario."""

import re
from collections.abc import Callable, Container, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial

from ..errors import FileError, did_you_mean, listing
from ..expression.parse import KEYWORDS, NAME
from ..files.nodes import Keys, Text
from ..model.formulas import Check
from ..model.instances import Preset, Presets
from ..model.renaming import as_instance
from ..model.scenario import Model
from ..model.variables import Variable
from .context import Context, fail
from .draft import Draft
from .formulas import NEVER
from .presets import read_presets

#: With those within them.
MAX_INSTANCES = 1000

#: Gives the model of the scenario that an entry names.
Load = Callable[[Text], Model]


@dataclass(frozen=True)
class Share:
    """A variable as one instance has it, which the shared variable must suit."""

    entry: Text
    instance: str
    variable: Variable


def add_instances(context: Context, draft: Draft, load: Load) -> list[Share]:
    """Adds the file's instances to the draft. What they share is settled by `meet_shares`."""
    nodes = context.document.instances
    try:
        return [share for node in nodes for share in _add_instance(context, draft, load, node)]
    except FileError as error:  # Without the instance, every use of it would seem a mistake.
        raise FileError(*context.mistakes, *error.mistakes) from None


def _add_instance(context: Context, draft: Draft, load: Load, node: Keys) -> list[Share]:
    name, alone = instance_name(draft.instances, node["as"]), load(node["scenario"])
    if len(draft.instances) + len(alone.instances) >= MAX_INSTANCES:
        message = f"this makes more than the limit of {MAX_INSTANCES} instances"
        raise fail(node["as"], message, "Use a list, or run a table of cases with esdkit batch.")
    shares = context.all(partial(_share, alone, name), node.each("share"))
    shared = [share.variable.name for share in shares]
    presets = read_presets(alone, node.get("inputs", Keys()), context.document.id)
    alone = replace(alone, presets=presets)
    model = as_instance(alone, name, node.text("title", alone.title), shared)
    for share in shares:
        _join(draft, share, model.variables[share.variable.name])
    for target, rules in model.rules.items():
        # The first instance to share a variable has brought its formulas and tables.
        if target not in draft.shared and target not in draft.rules:
            draft.rules[target] = rules
    draft.shared.update(shared)
    draft.variables |= {n: v for n, v in model.variables.items() if n not in draft.variables}
    draft.checks += model.checks
    draft.errata += model.errata
    draft.materials += model.materials
    draft.instances |= {instance.name: instance for instance in model.instances}
    draft.warnings += model.warnings
    draft.packs |= dict.fromkeys((model.pack, *model.packs_used))
    _add_presets(draft, model.presets, node)
    return shares


def instance_name(taken: Container[str], name: Text, what: str = "an instance") -> str:
    if not re.fullmatch(NAME, name) or name in KEYWORDS:
        message = f"{name or 'nothing'} cannot be the name of {what}"
        raise fail(
            name, message, "Use plain letters, digits and _, and put any words under title:."
        )
    if name in taken:
        raise fail(name, f"there is {what} called {name} already", "Give each its own name.")
    return str(name)


def _share(alone: Model, instance: str, entry: Text) -> Share:
    if entry not in alone.names:
        advice = did_you_mean(entry, alone.variables) or f"esdkit show {alone.id} lists them."
        raise fail(entry, f"{alone.id} has no variable {entry}", advice)
    variable = alone.names[entry]
    if variable.name != entry:
        raise fail(entry, f"{entry} is an alias", f"Write {variable.name}.")
    if variable.kind not in ("number", "choice") or variable.per or variable.parts.instance:
        what = f"is per {variable.per}" if variable.per else f"is a {variable.kind}"
        if variable.parts.instance:
            what = "belongs to an instance within it"
        advice = "Only its own single numbers and choices can be shared. Link others by a formula."
        raise fail(entry, f"{entry} {what}", advice)
    return Share(entry, instance, variable)


def _add_presets(draft: Draft, presets: Presets, node: Keys) -> None:
    for name, preset in presets.values.items():
        if draft.presets.setdefault(name, preset).value != preset.value:
            message = f"{name} is shared, and another instance gives it another value"
            raise fail(node.get("inputs", node), message, "Give it once, or do not share it.")
    draft.counts |= presets.counts
    draft.labels |= presets.labels


def _join(draft: Draft, share: Share, variable: Variable) -> None:
    """Makes an instance's variable one with that of the same name, if there is one yet."""
    known = draft.variables.get(variable.name)
    if known is None:
        return
    is_alike = (known.kind, known.unit, known.per) == (variable.kind, variable.unit, None)
    if not is_alike or known.is_difference != variable.is_difference:
        message = f"{known.name} is {_kind(variable)} in {share.instance}, and {_kind(known)} here"
        raise fail(share.entry, message, "Do not share it. A formula can link two numbers.")
    if variable.name not in draft.shared and not known.default:
        known = replace(known, default=variable.default, other_default=variable.other_default)
    aliases, choices = {**variable.aliases, **known.aliases}, {**variable.choices, **known.choices}
    draft.variables[known.name] = replace(known, aliases=aliases, choices=choices)


def _kind(variable: Variable) -> str:
    if variable.per:
        return f"per {variable.per}"
    if variable.is_difference:
        return f"a difference in {variable.unit}"
    return f"in {variable.unit}" if variable.unit.powers else f"a {variable.kind}"


def meet_shares(context: Context, draft: Draft, shares: list[Share]) -> None:
    """Once the file has had its say: a shared variable must suit every instance."""

    def meet(share: Share) -> None:
        variable = draft.variables[share.variable.name].within_bounds_of(share.variable)
        draft.variables[variable.name] = variable
        _check_classes(variable, share)
        _check_values(variable, draft.presets, share)
        draft.checks += _foreign_choices(context, variable, share)

    context.each(meet, shares)


def _check_classes(variable: Variable, share: Share) -> None:
    """A table finds a choice by its class, so one choice cannot be in two."""
    for name, choice in share.variable.choices.items():
        if variable.choices[name].parent != choice.parent:
            message = f"the choice {name} is in another class in {share.instance}"
            raise fail(share.entry, message, "Do not share it, and give it to each instance.")


def _check_values(variable: Variable, presets: Mapping[str, Preset], share: Share) -> None:
    stated = {"default": variable.default, "input": presets.get(variable.name)}
    for what, each in stated.items():
        if each and isinstance(each.value, float) and (breach := variable.breach(each.value)):
            message = f"the {what} of {variable.name} does not suit {share.instance}: {breach}"
            raise fail(share.entry, message, f"Give {variable.name} another {what} in this file.")


def _foreign_choices(context: Context, variable: Variable, share: Share) -> Iterator[Check]:
    """A check that stops a run with a choice that only other instances have."""
    if foreign := frozenset(variable.choices.keys() - share.variable.choices.keys()):
        own = listing(share.variable.choices, "or", most=12)
        message = f"{share.instance} does not have this choice of {variable.name}."
        text, when = f"{variable.name} is {own}", {variable.name: foreign}
        place, owner = share.entry.place, context.document.id
        yield Check(NEVER, text, (message,), True, "", place, owner, when, variable.name)
