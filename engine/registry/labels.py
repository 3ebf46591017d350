"""Reads the keys `of`, `role`, `materials` and `same`."""

import re
from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction

from ..errors import quoted
from ..expression.parse import KEYWORDS, NAME, ExpressionError, parse_expression
from ..expression.tree import Binary, Expr, Name, Number
from ..files.nodes import Keys, Text, YamlNode, each
from ..model.labels import Label, Mixture
from ..model.variables import Variable
from .context import Context, fail
from .documents import Document

LABEL_KEYS = ("of", "role")

_NOTHING = ("none", "nothing")
_RESERVED = frozenset({*KEYWORDS, *_NOTHING, "any"})


def with_labels(_: Context, variable: Variable, node: Keys) -> Variable:
    for key in LABEL_KEYS:
        if key in node and variable.kind != "number":
            message = f"{variable.name} is a {variable.kind}, and only a number has {key}:"
            raise fail(node.key(key), message, "Delete it.")
    role = node.text("role", variable.role)
    label = _label(node["of"]) if "of" in node else variable.of
    return replace(variable, of=label, role="" if role == "none" else role)


def labels_given(documents: Iterable[Document], pack: str) -> frozenset[str]:
    """Which of the keys `of` and `role` this pack's own files use."""
    own = (document.root for document in documents if document.pack.name == pack)
    nodes = [node for root in own for node in root.get("variables", {}).values()]
    return frozenset(key for key in LABEL_KEYS if any(key in node for node in nodes))


def read_mixtures(whole: Text, node: YamlNode) -> list[Mixture]:
    mixtures = []
    for parts in _groups(node):
        if not parts:
            advice = "List them, as in fluid: [concentrate, water]."
            raise fail(whole, f"{whole} has no parts", advice)
        if whole in parts:
            message = f"{whole} cannot be a part of itself"
            raise fail(parts[parts.index(whole)], message, "Give the part a name of its own.")
        mixtures.append(Mixture(_material(whole), _materials(parts)))
    return mixtures


def read_same(node: Keys) -> tuple[tuple[str, ...], ...]:
    groups = _groups(node["same"]) if "same" in node else []
    if any(len(group) < 2 for group in groups):
        message = "same takes two materials, which this formula treats as one"
        raise fail(node.key("same"), message, "Write it like same: [water, fluid].")
    return tuple(map(_materials, groups))


def _groups(node: YamlNode) -> list[list[Text]]:
    """One list of names, or several."""
    entries = each(node)
    lists = [entry for entry in entries if isinstance(entry, list)]
    if lists and len(lists) < len(entries):
        advice = "Write [a, b] or [[a, b], [c, d]]. A part that has parts gets an entry of its own."
        raise fail(node, "this list holds both names and lists", advice)
    return lists or [entries]


def _materials(names: list[Text]) -> tuple[str, ...]:
    for position, name in enumerate(names):
        if name in names[:position]:
            raise fail(name, f"{name} is listed twice", "Keep one.")
    return tuple(map(_material, names))


def _material(name: Text) -> str:
    if not re.fullmatch(NAME, name) or name in _RESERVED:
        advice = "Use one word of plain letters, digits and _, such as waste_water."
        raise fail(name, f"{quoted(name)} cannot be the name of a material", advice)
    return str(name)


def _label(text: Text) -> Label:
    advice = (
        "Name a material or a ratio of materials, each in one word: "
        "of: fluid, or of: substance/waste_water."
    )
    error = fail(text, f"{quoted(text)} does not say what a quantity is of", advice)

    def read(expr: Expr) -> Label:
        match expr:
            case Name(name) if name not in _RESERVED and re.fullmatch(NAME, name):
                return Label.of(name)
            case Number(value) if value == 1:
                return Label()
            case Binary("*", left, right):
                return read(left) * read(right)
            case Binary("/", left, right):
                return read(left) / read(right)
            case Binary("^", left, Number(power)):
                return read(left) ** Fraction(power)
        raise error

    if text in _NOTHING:
        return Label()
    try:
        return read(parse_expression(str(text), frozenset(re.findall(NAME, text))))
    except ExpressionError:
        raise error from None
