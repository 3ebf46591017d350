"""Two items for a formula such as `x = n / sum(n)`. With one item, every share is 1."""

from collections.abc import Container

from ..expression.tree import Binary, Call, Expr, Name, map_children, names, walk
from ..model.formulas import Formula
from ..model.lists import names_outside_sums
from ..model.names import flat_name
from ..model.scenario import Model

_MOST_SPELT_OUT = 40


def for_two_items(
    model: Model, target: str, sides: tuple[Expr, Expr], fixed: Container[str]
) -> list[Expr]:
    """Both sides for the first of two items, with their formulas spelt out but for `fixed` names.

    There are none unless the target's own list is summed over, and no other list takes part.
    """
    scope = model.variables[target].per
    if not scope or not any(_is_sum(node) for side in sides for node in walk(side)):
        return []
    spelt = _spelt_out(model, target, sides, fixed)
    calls = (node for side in spelt for node in walk(side) if isinstance(node, Call))
    terms = (call.args[0] for call in calls if _is_sum(call))
    summed = {model.variables[name].per for term in terms for name in names_outside_sums(term)}
    if scope not in summed or {model.variables[name].per for name in names(*spelt)} - {scope, None}:
        return []

    def in_item(expr: Expr, position: int) -> Expr:
        if isinstance(expr, Name) and model.variables[expr.name].per and expr.name not in fixed:
            return Name(flat_name(expr.name, (position,)))
        if isinstance(expr, Call) and _is_sum(expr):
            return Binary("+", in_item(expr.args[0], 1), in_item(expr.args[0], 2))
        return map_children(expr, lambda child: in_item(child, position))

    return [in_item(side, 1) for side in spelt]


def _is_sum(expr: Expr) -> bool:
    return isinstance(expr, Call) and expr.function == "sum"


def _spelt_out(
    model: Model, target: str, sides: tuple[Expr, Expr], fixed: Container[str]
) -> list[Expr]:
    """With the first formula of each variable in its place, unless that leads round in a circle."""
    count = 0

    def spell(expr: Expr, around: frozenset[str]) -> Expr:
        nonlocal count
        if not isinstance(expr, Name):
            return map_children(expr, lambda child: spell(child, around))
        rule = next(iter(model.rules.get(expr.name, ())), None)
        if expr.name in fixed or not isinstance(rule, Formula):
            return expr
        if count > _MOST_SPELT_OUT or not around.isdisjoint(rule.form.inputs):
            return expr
        count += 1
        return spell(rule.form.settled(expr.name, model.units), around | {expr.name})

    spelt = [spell(side, frozenset({target})) for side in sides]
    return [] if count > _MOST_SPELT_OUT else spelt
