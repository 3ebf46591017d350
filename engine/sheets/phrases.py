"""The pieces of text that reference sheets and worked sheets have in common."""

import re
from collections.abc import Callable, Mapping, Sequence

from ..errors import listing
from ..expression.tree import names
from ..model.description import instances_in_words
from ..model.evidence import Erratum, Meaning
from ..model.formulas import Form, When
from ..model.scenario import Model
from ..model.variables import Variable
from ..solver import Traced
from .document import (
    Block,
    Code,
    Line,
    Paragraph,
    Strong,
    bullets,
    joined,
    section,
    sentences,
)
from .notation import Math
from .prose import with_powers
from .symbols import number, unit_text

Symbols = Mapping[str, Math]

_MARKS = {Meaning.CORRECTED: "Corrected:", Meaning.PRINTED: "As printed, with a known error:"}


def citation(model: Model) -> list[Block]:
    """Where a scenario is from, and how far it can be trusted."""
    text = sentences(model.pack.citation, model.source)
    blocks: list[Block] = [Paragraph([f"Source: {text}"])] if text else []
    return blocks + other_sources([model]) + caveat(model.caveat)


def other_sources(models: Sequence[Model]) -> list[Block]:
    """The documents of the other packs that these files take something from."""
    citations = dict.fromkeys(pack.citation for model in models for pack in model.packs_used)
    own = models[0].pack.citation
    others = [text for text in citations if text and not (own and text.startswith(own))]
    return [Paragraph([f"It also draws on: {sentences(*others)}"])] if others else []


def instances(model: Model, with_inputs: bool) -> list[Block]:
    described = instances_in_words(model, with_inputs)
    lines: list[Line] = [[Code(name), f": {text}"] for name, text in described.items()]
    return section("Instances", bullets(lines))


def caveat(text: str) -> list[Block]:
    return [Paragraph([Strong("Caveat:"), f" {text}"])] if text else []


def erratum_marks(errata: Mapping[Erratum, Meaning]) -> list[tuple[str, str]]:
    """For each erratum that a step must be marked with: the mark, and its title."""
    return [
        (_MARKS[meaning], erratum.title)
        for erratum, meaning in errata.items()
        if meaning is Meaning.CORRECTED or (erratum.warning and meaning in _MARKS)
    ]


def in_doubt(why: str) -> str:
    return f"In doubt: {why}" if why else ""


def source(value: Traced) -> str:
    """The place in the document that a value comes from, with the remarks on it."""
    return "; ".join(filter(None, (value.source, *value.notes)))


def figure(variable: Variable, text: str) -> Line:
    return typeset_figure(text) if variable.kind == "number" else [text]


def typeset_figure(text: str) -> Line:
    """A number or a range for a table, with its powers of ten typeset."""
    ends: list[Line] = [
        [number(end)] if re.search("^-|e", end) else [end] for end in text.split(" to ")
    ]
    return joined(ends, " to ")


def unit_of(variable: Variable) -> str:
    return unit_text(variable.unit) or ("–" if variable.kind == "number" else "")


def label(variable: Variable, symbols: Symbols, shown: str = "") -> Line:
    """A number goes by its symbol, and anything else by its name."""
    return [symbols[variable.name] if variable.kind == "number" else Code(shown or variable.name)]


def meaning(variable: Variable, about: str, shown: str = "") -> Line:
    """What it is, with the name to type if the label does not show that."""
    name: Line = [Code(shown or variable.parts.declared)] if variable.kind == "number" else []
    return joined([[with_powers(about)], name], ": ")


def cases(when: When, variables: Mapping[str, Variable], shown: Callable[[str], str] = str) -> str:
    parts = [
        f"{shown(name)} is " + listing((c for c in variables[name].choices if c in chosen), "or")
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
