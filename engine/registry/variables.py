"""Reads the `variables` section."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from ..errors import quoted
from ..expression.numeric import close
from ..expression.parse import DOTTED_NAME, KEYWORDS, NAME
from ..files.nodes import Keys, Text
from ..files.syntax import BACKSLASH
from ..model.values import ScenarioText, ends, read_value
from ..model.variables import Choice, Default, Kind, Statement, Variable, choice_key
from ..quantities.conversion import between
from ..quantities.typed import read_typed
from ..quantities.units import PURE, Unit, named
from .context import Context, at, doubt_in, fail, unit_at
from .labels import LABEL_KEYS, with_labels

MAX_LIST_DEPTH = 6
MAX_CHOICE_ALIASES = 20

_TEXTS = {
    "about": "about",
    "symbol": "symbol",
    "class": "status",
    "worst": "worst",
    "per": "per",
    "group": "group",
}
_FLAGS = {
    "in_water": "in_water",
    "range": "keeps_range",
    "detail": "is_detail",
    "substance": "of_substance",
}
_BOUNDS = {
    "min": "minimum",
    "above": "above",
    "max": "maximum",
    "usual_min": "usual_minimum",
    "usual_max": "usual_maximum",
}


def read_variable(context: Context, name: Text, node: Keys) -> Variable:
    """A variable that was taken in already changes only in the keys that are given."""
    if name not in context.variables and (not re.fullmatch(NAME, name) or name in KEYWORDS):
        advice = "Use plain letters, digits and _; the document's own spelling goes under symbol:."
        if re.fullmatch(DOTTED_NAME, name):
            advice = context.suggest(name, context.variables) or advice
        raise fail(name, f"{name or 'nothing'} cannot be a name", advice)
    kind, earlier = _kind(node), context.variables.get(name)
    variable = earlier or Variable(str(name), name.place, kind or "number")
    if kind and kind != variable.kind:
        message = f"{name} is taken in as a {variable.kind}, and cannot become a {kind}"
        raise fail(name, message, "Give this variable another name.")
    unit = unit_at(node["unit"]) if "unit" in node else variable.unit
    is_difference = _is_difference(node, unit, earlier)
    unit = unit.as_difference() if is_difference else unit
    if earlier and unit != earlier.unit:
        message = f"{name} is taken in as {earlier.unit.label}, and keeps that unit"
        raise fail(node["unit"], message, "Delete unit:. A default may have any unit beside it.")
    if earlier and node.get("per", earlier.per) != earlier.per and earlier.per:
        raise fail(node["per"], f"{name} is taken in per {earlier.per}", "Delete per:.")
    if re.search(r"[\t\n].", node.get("symbol", "")):  # As from "\tau" or "\nu".
        context.mistakes.append(node["symbol"].mistake(*BACKSLASH))
    changes: dict[str, Any] = {
        field: node.text(key) for key, field in _TEXTS.items() if key in node
    }
    changes |= {field: node.flag(key) for key, field in _FLAGS.items() if key in node}
    variable = replace(variable, unit=unit, is_difference=is_difference, **changes)
    if "choices" in node:
        variable = replace(variable, choices=_choices(node, variable.choices))
    # With its unit known, its formulas can be checked whatever is wrong in the rest.
    for keys, read in (
        (["aliases"], _with_aliases),
        (LABEL_KEYS, with_labels),
        (_BOUNDS, _with_bounds),
        (["limit"], _with_limit),
        (["compares"], _with_compared),
        (["default"], _with_default),
        (["uncertain"], _with_doubt),
        (["printed"], _with_statements),
    ):
        if not node.keys().isdisjoint(keys):
            variable = context.attempt(partial(read, context, variable, node), variable)
    return variable


def check_variable(context: Context, name: Text, node: Keys) -> None:
    """What can be checked only when all the variables are known."""
    if "per" in node:
        scope = context.variable(node["per"], "list", "choice")
        around = context.variables.get(scope.per or "")
        if scope.kind == "choice" and (around is None or around.kind != "list"):
            message = f"{scope.name} is not per a list, so it makes no groups"
            raise fail(node["per"], message, "To give a value for each choice, use a table.")
        if scope.kind == "choice" and context.variables[name].kind == "list":
            raise fail(node["per"], "a list cannot be per a choice", "Make it per a list.")
        for _ in range(MAX_LIST_DEPTH):
            if scope.per not in context.variables:
                break
            scope = context.variables[scope.per or ""]
        else:
            message = f"lists lie within themselves, or deeper than the limit of {MAX_LIST_DEPTH}"
            raise fail(node["per"], message, "Follow each per: to the outermost list.")
    for compared in node.get("compares", ()):
        context.variable(compared, "number")
    for statement in node.get("printed", ()):
        for key, value in statement.get("for", {}).items():
            with at(value):
                read_value(context.variable(key), str(value))


def check_aliases(context: Context, variables: Iterable[Variable], nodes: Keys) -> None:
    owners = {name: name for name in context.variables}
    for variable in variables:
        for alias in variable.aliases:
            other = owners.setdefault(alias, variable.name)
            own = next((name for name in (variable.name, other) if name in nodes), None)
            if other != variable.name and own and alias not in context.variables:
                message = f"{alias} is an alias of both {other} and {variable.name}"
                context.mistakes.append(nodes.key(own).mistake(message, "Keep one."))


def _kind(node: Keys) -> Kind | None:
    claims: dict[Kind, bool] = {
        "choice": "choices" in node,
        "list": node.flag("list"),
        "verdict": node.flag("verdict"),
        "number": any(key in node for key in ("unit", "limit", *_BOUNDS)),
    }
    kinds = [kind for kind, claimed in claims.items() if claimed]
    if len(kinds) > 1:
        advice = "Only a number has a unit or bounds." if "number" in kinds else "Keep one."
        raise fail(node, f"a variable cannot be both a {kinds[0]} and a {kinds[1]}", advice)
    return kinds[0] if kinds else None


def _is_difference(node: Keys, unit: Unit, earlier: Variable | None) -> bool:
    if "difference" not in node:
        return earlier.is_difference if earlier else unit.is_difference
    key, is_difference = node.key("difference"), node.flag("difference")
    if is_difference and unit.dimension != named("kelvin").dimension:
        message = f"difference is for a temperature, and this is {unit.label}"
        raise fail(key, message, "Delete it. In a unit such as J/(kg*degC), a degree is a step.")
    if earlier and is_difference != earlier.is_difference:
        what = "a difference" if earlier.is_difference else "a temperature"
        raise fail(key, f"{earlier.name} is taken in as {what}", "Give this variable another name.")
    return is_difference


def _choices(node: Keys, earlier: Mapping[str, Choice]) -> dict[str, Choice]:
    found = dict(earlier)
    by_key = {key: choice for choice in reversed(found.values()) for key in choice.keys}

    def add(source: Text | Keys, parent: str | None) -> None:
        details = source if isinstance(source, Keys) else Keys(name=source)
        name = details.text("name")
        if same_key := by_key.get(choice_key(name)):
            if (
                same_key.parent == parent
                and same_key.name not in earlier
                and not _is_called(same_key, name)
            ):
                message = f"{name} cannot be told from {same_key.name} when it is typed"
                raise fail(source, message, "Case and punctuation do not count; rename one.")
            name = same_key.name if same_key.parent == parent else f"{parent or 'other'}/{name}"
        if not choice_key(name) or name == "any":
            raise fail(source, f"a choice cannot be called {quoted(name)}", "Name it otherwise.")
        aliases = tuple(map(str, details.each("aliases")))
        if len(aliases) > MAX_CHOICE_ALIASES:
            message = f"this choice has more than the limit of {MAX_CHOICE_ALIASES} aliases"
            raise fail(source, message, "Make some of them its members.")
        choice = found.setdefault(name, Choice(name, details.text("about"), parent, aliases))
        for key in choice.keys:
            by_key.setdefault(key, choice)
        for member in details.get("members", ()):
            add(member, name)

    for source in node["choices"]:
        add(source, None)
    if not found:
        raise fail(node["choices"], "there is nothing to choose from", "List the choices.")
    return found


def _is_called(choice: Choice, name: str) -> bool:
    return name in (choice.name, *choice.aliases)


def _with_aliases(_: Context, variable: Variable, node: Keys) -> Variable:
    found = dict(variable.aliases)
    for alias in node.each("aliases"):
        if isinstance(alias, Keys):
            found[alias.text("name")] = unit_at(alias["unit"]) if "unit" in alias else None
        else:
            found[str(alias)] = None
    return replace(variable, aliases=found)


def _with_bounds(_: Context, variable: Variable, node: Keys) -> Variable:
    bounds: dict[str, Any] = {
        field: _bound(variable, node[key]) for key, field in _BOUNDS.items() if key in node
    }
    variable = replace(variable, **bounds)
    if variable.bounds[0] > variable.bounds[1]:
        raise fail(node, f"the bounds of {variable.name} leave no value", "Check min and max.")
    if variable.usual_bounds[0] > variable.usual_bounds[1]:
        message = f"the usual range of {variable.name} holds no value"
        raise fail(node, message, "Check usual_min and usual_max.")
    kept = None if "default" in node else variable.default
    if kept and (breach := variable.breach(float(kept.value))):
        message = f"the default that {variable.name} takes in is out of bounds: {breach}"
        raise fail(node, message, "Give it a default of its own.")
    return variable


def _with_limit(_: Context, variable: Variable, node: Keys) -> Variable:
    return replace(variable, limit=_bound(variable, node["limit"]))


def _with_compared(_: Context, variable: Variable, node: Keys) -> Variable:
    if len(node["compares"]) != 2:
        advice = "Write [concentration, no-effect concentration]."
        raise fail(node["compares"], "a ratio compares two variables", advice)
    if variable.limit is None:
        raise fail(node.key("compares"), f"{variable.name} has no limit", "Add limit: 1.")
    return replace(variable, compares=tuple(map(str, node["compares"])))


def _bound(variable: Variable, text: Text) -> float:
    with at(text):
        typed = read_typed(str(text))
        if typed.is_range or typed.qualifier:
            raise fail(text, "a bound is one figure", "Write each end under min: or max:.")
        return ends(variable, typed)[0]


def _with_default(context: Context, variable: Variable, node: Keys) -> Variable:
    text = node["default"]
    if variable.kind == "number" and variable.default and text == "none":
        return replace(variable, default=None, other_default=None)
    if variable.kind == "list" and text != "none":
        raise fail(text, "the only default of a list is none", "Give its items in an input file.")
    with at(text, "Change the default, or the unit or bounds that it breaks."):
        called, stated = f"the default of {variable.name}", ScenarioText(text)
        value = "none" if variable.kind == "list" else read_value(variable, stated, called).value
    ref = "; ".join(filter(None, (context.ref(node), node.text("source"))))
    old = variable.default
    replaces = f"{variable.show(old.value, exact=True)} of {old.owner}" if old else ""
    default = Default(value, ref, context.document.id, replaces)
    return replace(variable, default=default, other_default=None)


def _with_doubt(_: Context, variable: Variable, node: Keys) -> Variable:
    if variable.default and variable.kind != "list":
        return replace(variable, default=replace(variable.default, uncertain=doubt_in(node)))
    if "default" in node and variable.kind != "list":
        return variable  # The default has a mistake of its own.
    message = f"{variable.name} has no default value that could be uncertain"
    raise fail(node.key("uncertain"), message, "Put it beside a default, or on a formula or cell.")


def _with_statements(context: Context, variable: Variable, node: Keys) -> Variable:
    stated = context.all(partial(_statement, context, variable), node["printed"])
    with at(node["printed"]):
        other = _printed_default(variable, stated)
    return replace(variable, statements=(*variable.statements, *stated), other_default=other)


def _statement(context: Context, variable: Variable, node: Keys) -> Statement:
    if "value" not in node and "unit" not in node:
        raise fail(node, "a statement needs a value or a unit", "Add the one that is printed.")
    typed, unit = None, unit_at(node["unit"]) if "unit" in node else None
    if "value" in node:
        with at(node["value"]):
            typed = read_typed(node.text("value"))
        if unit and typed.unit and unit != typed.unit:
            raise fail(node["unit"], "the value has another unit already", "Keep one.")
        unit = PURE if typed.is_ratio else unit or typed.unit
    unit = variable.meant_by(unit) if unit else None
    case = {str(name): str(value) for name, value in node.get("for", {}).items()}
    return Statement(context.ref(node), node.text("value"), typed, unit, case, context.document.id)


def _printed_default(variable: Variable, statements: list[Statement]) -> Default | None:
    if not variable.default or variable.kind != "number":
        return None
    for statement in statements:
        if statement.typed and not statement.case:
            fits = statement.unit and statement.unit.dimension == variable.unit.dimension
            unit = statement.unit if statement.unit and fits else variable.unit
            value = between(unit, variable.unit).exact(statement.typed.high.value)
            if not close(value, variable.default.value):
                return replace(variable.default, value=value, ref=statement.ref, replaces="")
    return None
