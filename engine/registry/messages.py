"""Reads the quotes in a check's message or an erratum's warning."""

import re
from collections.abc import Container

from ..errors import Error
from ..expression.parse import parse_expression
from ..expression.tree import Call, Name, names, walk
from ..model.messages import Parts, Quote
from ..quantities.dimensions import check_sides
from ..quantities.units import PURE
from .context import Context

_RESULT = "the quote"


def read_message(context: Context, text: str, scopes: Container[str] = ()) -> Parts:
    """`scopes` are the lists whose values it may quote. Braces around anything else are text."""
    parts: list[str | Quote] = []
    for position, piece in enumerate(re.split(r"\{([^{}]*)\}", text)):
        is_braced = position % 2 == 1
        parts.append((_quote(context, piece, scopes) or f"{{{piece}}}") if is_braced else piece)
    return tuple(part for part in parts if part)


def _quote(context: Context, text: str, scopes: Container[str]) -> Quote | None:
    try:
        expr = parse_expression(text, context.declared)
        variables = [context.variables[name] for name in names(expr)]
        if not isinstance(expr, Name):
            units = {variable.name: variable.unit for variable in variables}
            check_sides(Name(_RESULT), expr, units | {_RESULT: PURE})
    except (Error, KeyError):
        return None
    kinds = ("number", "choice", "verdict") if isinstance(expr, Name) else ("number",)
    fits = all(v.kind in kinds and (not v.per or v.per in scopes) for v in variables)
    has_sum = any(isinstance(node, Call) and node.function == "sum" for node in walk(expr))
    return Quote(text.strip(), expr) if variables and fits and not has_sum else None
