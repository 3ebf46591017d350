"""Reads the `errata` section."""

from typing import Any

from ..expression.parse import parse_equation
from ..files.nodes import Keys, Text
from ..model.evidence import Category, Effect, Erratum, Subject, Variation
from ..model.formulas import Form
from ..model.scenario import subject_of
from .context import Context, at, fail
from .evidence import Ids, unknown_name
from .messages import read_message

_UNSAFE = {"too low": -1, "too high": 1, "neither": 0}
#: The keys that say how results are touched, under the classes that cannot have them.
_CONTRADICTING = {
    Category.CHANGES_NO_RESULT: ("slip", "method", "effect"),
    Category.CAUTION: ("slip",),
}


def read_erratum(context: Context, ids: Ids, node: Keys) -> Erratum:
    def method(name: Text) -> Subject:
        if name in ids.all:
            return subject_of(ids.all[name])
        if name not in context.variables:
            known = [*ids.all, *context.variables]
            raise unknown_name(context, name, "a formula, table or variable", known)
        return Subject("variable", "", str(name))

    warning = node.text("warning", node.text("title").removesuffix(".") + ".")
    return Erratum(
        title=node.text("title"),
        about=node.text("about"),
        ref=context.ref(node),
        stated_category=_category(node),
        findings=tuple(" ".join(key.split()) for key in node.each("findings")),
        pins=frozenset(map(str, node.each("pins"))),
        effect=_effect(context, node) if "effect" in node else None,
        slips=ids.as_printed(node.each("slip")),
        methods=frozenset(context.all(method, node.each("method"))),
        when=context.when(node),
        parts=read_message(context, warning),
        extraction=node.flag("extraction"),
        owner=context.document.id,
        place=node.place,
    )


def _category(node: Keys) -> Category | None:
    if "class" not in node:
        if "findings" not in node:
            advice = "List its findings. If it was found by reading, give it a class."
            raise fail(node, "this erratum has neither findings nor a class", advice)
        return None
    category = Category(node.text("class"))
    for key in _CONTRADICTING.get(category, ()):
        if key in node:
            advice = f"Write class: {Category.CHANGES_RESULTS}, or delete {key}."
            raise fail(node.key(key), f"{key} does not go with class: {category}", advice)
    return category


def _effect(context: Context, erratum: Keys) -> Effect:
    """Its names may be another scenario's, so the audit checks them when it runs the case."""
    node = erratum["effect"]
    if "slip" not in erratum and not node.keys() & {"printed", "right"}:
        advice = "Say what differs under printed: or right:, as inputs or as an equation."
        raise fail(node, "this effect compares two runs that are the same", advice)
    return Effect(
        about=node.text("about"),
        scenario=node.text("scenario", context.document.id),
        inputs=_plain(node.get("inputs", {})),
        result=node.text("result"),
        printed=_variation(context, node.each("printed")),
        right=_variation(context, node.each("right")),
        unsafe=_UNSAFE[node.text("unsafe", "too low")],
    )


def _variation(context: Context, changes: list[Text | Keys]) -> Variation:
    inputs: dict[str, Any] = {}
    equations = []
    for change in changes:
        if isinstance(change, Keys):
            inputs |= _plain(change)
            continue
        with at(change):
            equations.append(Form(parse_equation(str(change), context.declared), change.place))
    return Variation(inputs, tuple(equations))


def _plain(node: Any) -> Any:
    """Without the positions in the file."""
    if isinstance(node, dict):
        return {str(key): _plain(value) for key, value in node.items()}
    return list(map(_plain, node)) if isinstance(node, list) else str(node)
