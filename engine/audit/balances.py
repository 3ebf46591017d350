"""Solves a balance for its own variable, so that it can be compared with a closed form."""

from ..expression.linear import ONE, REST, linear_terms
from ..expression.tree import Binary, Call, Expr, names, substitute, walk
from ..model.formulas import Formula
from ..model.scenario import Model

_MOST_UNKNOWNS, _MOST_NODES = 8, 2000


def solved_balance(model: Model, target: str, right: Expr) -> Expr | None:
    """`target = right` without the variables that lead back to `target`, on bare numbers.

    Each of those is taken from its first formula. None if there are none, or if the circle is not
    linear, has nothing flowing in or is too large.
    """
    sides = _circle(model, target, right)
    # Here a sum has one term for all its items, so a circle over a list would be solved wrongly.
    if sides is None or any(map(_has_sum, sides.values())):
        return None
    while sides:
        name, side = sides.popitem()
        terms = linear_terms(side, {name})
        if terms is None or REST not in terms or sum(1 for _ in walk(side)) > _MOST_NODES:
            return None
        value = Binary("/", terms[REST], Binary("-", ONE, terms[name])) if name in terms else side
        sides = {other: substitute(each, {name: value}) for other, each in sides.items()}
    return value if target in names(side) else None


def _has_sum(expr: Expr) -> bool:
    return any(isinstance(node, Call) and node.function == "sum" for node in walk(expr))


def _circle(model: Model, target: str, right: Expr) -> dict[str, Expr] | None:
    """The right side for each variable of the circle, with the target's first."""
    sides = {target: right}
    pending = list(names(right))
    while pending:
        name = pending.pop()
        if name in sides or target not in model.leading_to(name):
            continue
        formula = next((rule for rule in model.rules[name] if isinstance(rule, Formula)), None)
        if formula is None or len(sides) == _MOST_UNKNOWNS:
            return None
        sides[name] = formula.form.settled(name, model.units)
        pending += formula.form.inputs
    return sides
