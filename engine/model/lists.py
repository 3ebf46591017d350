"""Scopes: the lists and groups that a variable has one value for each member of."""

from collections.abc import Collection, Iterator, Mapping

from ..expression.tree import Call, Expr, Name, children
from .variables import Variable


def scopes(variables: Mapping[str, Variable], per: str | None) -> list[str]:
    """The scope, then the lists around it. A group has none around it."""
    chain: list[str] = []
    while per and per not in chain:
        chain.append(per)
        per = variables[per].per if variables[per].kind == "list" else None
    return chain


def innermost(
    variables: Mapping[str, Variable], used: Collection[str], inside: Collection[str] = ()
) -> str | None:
    """The deepest scope of these variables that is not already being calculated in."""
    outside = [
        per
        for name in used
        if (per := variables[name].per) and per not in inside and name not in inside
    ]

    def depth(scope: str) -> tuple[bool, int]:
        return variables[scope].kind == "list", len(scopes(variables, scope))

    return max(outside, key=depth, default=None)


def summed_over(
    variables: Mapping[str, Variable], term: Expr, inside: Collection[str]
) -> tuple[str | None, list[str]]:
    """The scope that a sum adds over, and those of `inside` that it stays within.

    A term that has one value where it stands, as in `n / sum(n)`, is added over its own scope. That
    sum stays within the lists around this scope, and within any other group.
    """
    used = list(names_outside_sums(term))
    if scope := innermost(variables, used, inside):
        return scope, list(inside)
    scope = innermost(variables, used)
    around = scopes(variables, scope)
    kept = (each for each in inside if each in around or variables[each].kind == "choice")
    return scope, [each for each in kept if each != scope]


def names_outside_sums(expr: Expr) -> Iterator[str]:
    if isinstance(expr, Name):
        yield expr.name
    elif not (isinstance(expr, Call) and expr.function == "sum"):
        for child in children(expr):
            yield from names_outside_sums(child)
