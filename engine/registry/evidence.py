"""Reads the `examples`, `derivations` and `properties` sections."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from ..errors import FileError, InputError, did_you_mean, listing
from ..files.nodes import Keys, Text, each
from ..model.evidence import Derivation, Example, Premise, PrintedFigure, Property, Subject
from ..model.flattening import canonical_name, flatten, item_names
from ..model.formulas import Form, Formula
from ..model.names import NO_NAMES, ItemNames, declared_name, in_instance
from ..model.scenario import Model, Rule, subject_of
from ..model.values import ends, read_value
from ..quantities.typed import read_typed
from .context import Context, at, fail
from .variables import read_variable


@dataclass
class Ids:
    """What a file's evidence can name. Its own ids come last, and so win over those taken in."""

    context: Context
    rules: Mapping[str, tuple[Rule, ...]]

    @cached_property
    def all(self) -> dict[str, Rule]:
        return {rule.id: rule for rule in self._ordered}

    @cached_property
    def formulas(self) -> dict[str, Formula]:
        return {rule.id: rule for rule in self._ordered if isinstance(rule, Formula)}

    def as_printed(self, names: list[Text]) -> frozenset[Subject]:
        for name in names:
            if name not in self._two_forms:
                what = "a formula or default with a printed form"
                raise unknown_name(self.context, name, what, self._two_forms)
        return frozenset(self._two_forms[name] for name in names)

    @cached_property
    def _ordered(self) -> list[Rule]:
        rules = (rule for found in self.rules.values() for rule in found)
        return sorted(rules, key=lambda rule: rule.owner == self.context.document.id)

    @cached_property
    def _two_forms(self) -> dict[str, Subject]:
        formulas = (rule for rule in self._ordered if isinstance(rule, Formula))
        return {
            name: Subject("default", variable.other_default.owner, name)
            for name, variable in self.context.variables.items()
            if variable.other_default
        } | {f.id: subject_of(f) for f in formulas if f.unit_true and f.printed}


def read_example(context: Context, ids: Ids, model: Model, node: Keys) -> Example:
    def read_figure(pair: tuple[Text, Text]) -> PrintedFigure:
        key, text = pair
        _check_name(context, model, key)
        with at(key):
            name = canonical_name(model, items.by_position_if_sure(key))
        variable = model.variables[declared_name(name)]
        with at(text):
            is_number = variable.kind == "number"
            value = read_typed(str(text)) if is_number else read_value(variable, str(text)).value
        return PrintedFigure(name, str(text), value)

    inputs = _inputs(context, model, node.get("inputs", {}))
    items = _items_of(model, inputs)
    pairs = [(key, text) for key, texts in node["printed"].items() for text in each(texts)]
    return Example(
        ref=node.text("ref", f"line {node.line}"),
        about=node.text("about"),
        inputs=inputs,
        figures=tuple(context.each(read_figure, pairs)),
        as_printed=ids.as_printed(node.each("as_printed")),
        place=node.place,
        rounded=node.flag("rounded"),
    )


def _items_of(model: Model, inputs: Mapping[str, Any]) -> ItemNames:
    try:
        return item_names(model, {name: value for name, value, _ in flatten(model, inputs)})
    except InputError:  # The audit reports it.
        return NO_NAMES


def read_derivation(context: Context, ids: Ids, node: Keys) -> Derivation:
    declared = context.all(
        lambda pair: read_variable(context, *pair), node.get("variables", {}).items()
    )
    own = {variable.name: variable for variable in declared}
    variables = {**context.variables, **own}
    inner = replace(context, variables=variables, declared=context.declared.union(own))

    def read_premise(source: Text | Keys) -> Premise:
        details = source if isinstance(source, Keys) else Keys(equation=source)
        text = details["equation"]
        form = Form(inner.equation(text), text.place, context.ref(details))
        return Premise(form, details.text("about"))

    claim = node["proves"]
    formulas = ids.formulas
    if "=" not in claim and claim not in formulas:
        raise unknown_name(context, claim, "a formula's id", formulas)
    limit = {inner.variable(n, "number").name: str(to) for n, to in node.get("limit", {}).items()}
    return Derivation(
        id=node.text("id"),
        title=node.text("title", node.text("id")),
        about=node.text("about"),
        ref=node.text("ref"),
        variables=own,
        premises=tuple(context.all(read_premise, node["premises"])),
        proves=inner.equation(claim) if "=" in claim else formulas[claim],
        limit=limit,
        place=node.place,
    )


def read_property(context: Context, ids: Ids, model: Model, node: Keys) -> Property:
    claims = [key for key in ("holds", "rises", "falls") if key in node]
    if len(claims) != 1 or ("with" in node) == ("holds" in node):
        advice = "Give it holds:, or else rises: or falls: beside with:."
        raise fail(node, "this property does not make one claim", advice)
    ranges = (
        node["vary"] if isinstance(node.get("vary"), Keys) else dict.fromkeys(node.each("vary"))
    )
    vary: dict[str, tuple[float, float] | None] = {}
    for name, text in ranges.items():
        variable = context.variable(name, "number", "choice")
        if text and variable.kind == "choice":
            raise fail(text, "a choice has no range", "Fix it under inputs:, or name it alone.")
        with at(text or name):
            vary[variable.name] = ends(variable, read_typed(str(text))) if text else None
    trend = "holds" not in node
    return Property(
        id=node.text("id"),
        about=node.text("about"),
        ref=node.text("ref"),
        holds=None if trend else context.expression(node["holds"]),
        result=context.variable(node[claims[0]], "number").name if trend else "",
        direction=-1 if "falls" in node else 1,
        driver=context.variable(node["with"], "number").name if trend else "",
        vary=vary,
        inputs=_inputs(context, model, node.get("inputs", {})),
        as_printed=ids.as_printed(node.each("as_printed")),
        place=node.place,
    )


def unknown_name(context: Context, name: Text, what: str, known: Collection[str]) -> FileError:
    if context.mistakes:  # It may be the very formula that could not be read.
        return FileError()
    hint = did_you_mean(name, known) or (
        f"Name {listing(known, 'or', most=12)}." if known else "There is none here; add it first."
    )
    return fail(name, f"{name} is not {what}", hint)


def _check_name(context: Context, model: Model, key: Text) -> None:
    name = declared_name(key)
    if name not in model.names:
        if name in context.broken:
            raise FileError
        hint = did_you_mean(name, model.names) or "Add it under variables."
        raise fail(key, f"{name} is not declared", hint)


def _inputs(
    context: Context, model: Model, node: Mapping[Text, Any], instance: str = ""
) -> dict[str, Any]:
    """Names, choices and spellings are checked here. Whether a value fits is for the audit."""

    def read(key: Text) -> tuple[str, Any]:
        value = node[key]
        if key == "name" and "name" not in model.names:
            return "name", str(value)
        full = key.renamed(in_instance(instance, key))
        if (
            isinstance(value, Keys)
            and full not in model.names
            and full in model.outputs_by_instance
        ):
            return str(key), _inputs(context, model, value, full)
        _check_name(context, model, full)
        variable = model.names[declared_name(full)]
        if isinstance(value, list) and all(isinstance(item, Keys) for item in value):
            return str(key), [
                _inputs(context, model, item, variable.parts.own_instance) for item in value
            ]
        if isinstance(value, Keys) and all(isinstance(item, Text) for item in value.values()):
            return str(key), {str(group): str(item) for group, item in value.items()}
        if not isinstance(value, Text):
            raise fail(value, f"{key} takes one value", "Write another example for another value.")
        with at(value):
            if variable.kind == "choice":
                variable.choose(value)
            elif variable.kind == "number" and value != "unknown":
                read_typed(str(value))
        return str(key), str(value)

    return dict(context.all(read, node))
