"""The pieces of text that reference sheets and worked sheets have in common."""

import re
from collections.abc import Mapping

from ..errors import listing
from ..expression.tree import names
from ..model.description import instances_in_words
from ..model.formulas import Form, When
from ..model.names import NO_NAMES, ItemNames
from ..model.scenario import Model
from ..model.variables import Variable
from ..solver import Traced
from .document import Block, Bullets, Code, Line, Paragraph, Strong, joined, section, sentences
from .notation import Math
from .symbols import number, unit_text

Symbols = Mapping[str, Math]


def citation(model: Model) -> list[Block]:
    """Where a scenario is from, and how far it can be trusted."""
    text = sentences(model.pack.citation, model.source)
    blocks: list[Block] = [Paragraph([f"Source: {text}"])] if text else []
    return blocks + caveat(model.caveat)


def instances(model: Model, with_inputs: bool) -> list[Block]:
    described = instances_in_words(model, with_inputs)
    lines: list[Line] = [[Code(name), f": {text}"] for name, text in described.items()]
    return section("Instances", [Bullets(lines)] if lines else [])


def caveat(text: str) -> list[Block]:
    return [Paragraph([Strong("Caveat:"), f" {text}"])] if text else []


def in_doubt(why: str) -> str:
    return f"In doubt: {why}" if why else ""


def source(value: Traced) -> str:
    """The place in the document that a value comes from, with the remarks on it."""
    return "; ".join(filter(None, (value.source, *value.notes)))


def figure(variable: Variable, text: str) -> Line:
    """A value for a table, with its powers of ten typeset."""
    if variable.kind != "number":
        return [text]
    ends: list[Line] = [
        [number(end)] if re.search("^-|e", end) else [end] for end in text.split(" to ")
    ]
    return joined(ends, " to ")


def unit_of(variable: Variable) -> str:
    return unit_text(variable.unit) or ("–" if variable.kind == "number" else "")


def label(variable: Variable, symbols: Symbols, shown: str = "") -> Line:
    """A number goes by its symbol, and anything else by its name."""
    return [symbols[variable.name] if variable.kind == "number" else Code(shown or variable.name)]


def meaning(variable: Variable, about: str) -> Line:
    """What it is, with the name to type if the label does not show that."""
    name: Line = [Code(variable.parts.declared)] if variable.kind == "number" else []
    return joined([[about], name], ": ")


def cases(when: When, variables: Mapping[str, Variable], items: ItemNames = NO_NAMES) -> str:
    parts = [
        f"{items.shown(name)} is "
        + listing((c for c in variables[name].choices if c in chosen), "or")
        for name, chosen in when.items()
    ]
    return f"When {', and '.join(parts)}" if parts else ""


def bare_numbers(form: Form, variables: Mapping[str, Variable], symbols: Symbols) -> Line:
    """The units that a printed form takes its numbers in."""
    if form.units is None:
        return []
    units: list[Line] = [
        [symbols[name], f" in {unit_text(unit)}" if unit.powers else " as a pure number"]
        for name in dict.fromkeys((*names(form.equation.left), *form.inputs))
        if (unit := form.units.get(name, variables[name].unit)).powers or name in form.units
    ]
    return ["Bare numbers, with ", *joined(units, ", "), "."] if units else []
