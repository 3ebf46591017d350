"""Reads the `variables` section."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace

from ..errors import did_you_mean
from ..expression.numeric import close
from ..expression.parse import KEYWORDS, NAME
from ..files.nodes import Keys, Text, each
from ..model.values import ends, read_value
from ..model.variables import Choice, Default, Kind, Statement, Variable, choice_key
from ..quantities.conversion import between
from ..quantities.typed import read_typed
from ..quantities.units import Unit
from .context import Context, at, fail, unit_at

_TEXTS = {"about": "about", "symbol": "symbol", "class": "status", "worst": "worst", "per": "per"}
_FLAGS = {"in_water": "in_water", "range": "keeps_range"}
_BOUNDS = {"min": "minimum", "above": "above", "max": "maximum"}


def read_variable(context: Context, name: Text, node: Keys) -> Variable:
    """A variable that was taken in already changes only in the keys that are given."""
    if not re.fullmatch(NAME, name) or name in KEYWORDS:
        raise fail(name, f"{name} cannot be a name", "Use plain letters, digits and _.")
    earlier = context.variables.get(name)
    variable = earlier or Variable(str(name), name.place, _kind(node))
    unit = unit_at(node["unit"]) if "unit" in node else variable.unit
    if earlier and unit != earlier.unit:
        message = f"{name} is taken in as {earlier.unit.label}, and keeps that unit"
        raise fail(node["unit"], message, "Write the unit beside the default instead.")
    changes = {field: node.text(key) for key, field in _TEXTS.items() if key in node}
    flags = {field: node.flag(key) for key, field in _FLAGS.items() if key in node}
    variable = replace(variable, unit=unit, **changes, **flags)  # type: ignore[arg-type]
    if "aliases" in node:
        variable = replace(variable, aliases={**variable.aliases, **_aliases(node)})
    if "choices" in node:
        if variable.kind != "choice":
            raise fail(node.key("choices"), f"{name} is taken in as a {variable.kind}")
        variable = replace(variable, choices=_choices(node["choices"], dict(variable.choices)))
    if bounds := {f: _bound(variable, node[key]) for key, f in _BOUNDS.items() if key in node}:
        variable = replace(variable, **bounds)  # type: ignore[arg-type]
        if variable.bounds[0] > variable.bounds[1]:
            raise fail(name, f"the bounds of {name} leave no value", "Check min and max.")
    if "limit" in node:
        variable = replace(variable, limit=_bound(variable, node["limit"]))
    if "default" in node:
        default = _default(context, variable, node)
        variable = replace(variable, default=default, other_default=None)
    elif bounds and variable.default and (breach := variable.breach(float(variable.default.value))):
        raise fail(name, f"the default that {name} takes in is out of bounds: {breach}")
    if "printed" in node:
        stated = [_statement(context, statement) for statement in node["printed"]]
        variable = replace(variable, statements=(*variable.statements, *stated))
        with at(name):
            variable = replace(variable, other_default=_printed_default(variable, stated))
    return variable


def check_variable(context: Context, name: Text, node: Keys) -> None:
    """What can be checked only when all the variables are known."""
    if "per" in node:
        scope = context.variable(node["per"], "list", "choice")
        around = context.variables.get(scope.per or "")
        if scope.kind == "choice" and (around is None or around.kind != "list"):
            raise fail(node["per"], f"{scope.name} is not per a list, so it makes no groups")
        seen = {str(name)}
        while scope.name not in seen and scope.per and scope.per in context.variables:
            seen.add(scope.name)
            scope = context.variables[scope.per]
        if scope.name in seen or (node.flag("list") and context.variables[node["per"]].choices):
            raise fail(node["per"], f"{name} cannot be per {node['per']}")
    for statement in node.get("printed", ()):
        for key, value in statement.get("for", {}).items():
            with at(value):
                read_value(context.variable(key), str(value))


def alias_clashes(context: Context, variables: Iterable[Variable], nodes: Keys) -> None:
    owners = {name: name for name in context.variables}
    for variable in variables:
        for alias in variable.aliases:
            other = owners.setdefault(alias, variable.name)
            blamed = next((name for name in (variable.name, other) if name in nodes), None)
            if other != variable.name and blamed and alias not in context.variables:
                message = f"{alias} is an alias of both {other} and {variable.name}"
                context.mistakes.append(nodes.key(blamed).mistake(message, "Keep one."))


def _kind(node: Keys) -> Kind:
    claims: dict[Kind, bool] = {
        "choice": "choices" in node,
        "list": node.flag("list"),
        "verdict": node.flag("verdict"),
        "number": any(key in node for key in ("unit", "limit", *_BOUNDS)),
    }
    kinds = [kind for kind, claimed in claims.items() if claimed]
    if len(kinds) > 1:
        raise fail(node, f"a variable cannot be both a {kinds[0]} and a {kinds[1]}")
    return kinds[0] if kinds else "number"


def _aliases(node: Keys) -> Mapping[str, Unit | None]:
    found: dict[str, Unit | None] = {}
    for alias in each(node["aliases"]):
        if isinstance(alias, Keys):
            found[alias.text("name")] = unit_at(alias["unit"]) if "unit" in alias else None
        else:
            found[str(alias)] = None
    return found


def _choices(
    nodes: Iterable[Text | Keys], found: dict[str, Choice], parent: str | None = None
) -> dict[str, Choice]:
    for node in nodes:
        details = node if isinstance(node, Keys) else Keys(name=node)
        name = details.text("name")
        twin = next((c for c in found.values() if choice_key(name) in c.keys), None)
        if twin and twin.parent != parent:
            name = f"{parent or 'other'}/{name}"
        elif twin:
            name = twin.name
        if not name or name == "any":
            raise fail(node, f"a choice cannot be called {name or 'nothing'}")
        aliases = tuple(map(str, details.each("aliases")))
        found.setdefault(name, Choice(name, details.text("about"), parent, aliases))
        _choices(details.get("members", ()), found, name)
    return found


def _bound(variable: Variable, text: Text) -> float:
    with at(text):
        typed = read_typed(str(text))
        if typed.is_range or typed.qualifier:
            raise fail(text, "a bound is one figure")
        return ends(variable, typed)[0]


def _default(context: Context, variable: Variable, node: Keys) -> Default:
    text = node["default"]
    if variable.kind == "list" and text != "none":
        raise fail(text, "the only default of a list is none", did_you_mean(text, ["none"]))
    with at(text):
        value = "none" if variable.kind == "list" else read_value(variable, str(text)).value
    ref = "; ".join(filter(None, (context.ref(node), node.text("source"))))
    old = variable.default
    replaces = f"{variable.show(old.value, exact=True)} of {old.owner}" if old else ""
    return Default(value, ref, context.document.id, replaces)


def _statement(context: Context, node: Keys) -> Statement:
    if "value" not in node and "unit" not in node:
        raise fail(node, "a statement needs a value or a unit")
    typed, unit = None, unit_at(node["unit"]) if "unit" in node else None
    if "value" in node:
        with at(node["value"]):
            typed = read_typed(node.text("value"))
        unit = unit or typed.unit
    case = {str(name): str(value) for name, value in node.get("for", {}).items()}
    return Statement(context.ref(node), node.text("value"), typed, unit, case, context.document.id)


def _printed_default(variable: Variable, statements: list[Statement]) -> Default | None:
    for statement in statements:
        if (
            variable.default
            and variable.kind == "number"
            and statement.typed
            and not statement.case
        ):
            fits = statement.unit and statement.unit.dimension == variable.unit.dimension
            unit = statement.unit if statement.unit and fits else variable.unit
            value = between(unit, variable.unit).exact(statement.typed.high.value)
            if not close(value, variable.default.value):
                return Default(value, statement.ref, variable.default.owner)
    return None
