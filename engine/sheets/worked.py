"""A worked calculation: the results, what they rest on, and every step between."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..files.shell import command_line
from ..model.flattening import canonical_name, flatten
from ..model.names import declared_name
from ..model.scenario import Model
from ..registry.documents import is_shipped
from ..solver import Graph, Outcome, Traced, digest, report, trace
from ..version import __version__
from . import phrases
from .document import (
    Block,
    Bullets,
    Code,
    DisplayedEquation,
    Line,
    Paragraph,
    Sheet,
    Strong,
    grid,
    joined,
    section,
    sentences,
)
from .equations import WIDE, worked_step
from .phrases import Symbols
from .symbols import symbols_for

#: By flat name: the name and the value as the user gave them.
AsTyped = Mapping[str, tuple[str, str]]

_ORIGINS = ("given", "table", "default")


def worked(model: Model, raw: Mapping[str, Any], outcome: Outcome, room: float = WIDE) -> Sheet:
    graph, typed = outcome.graph, as_typed(model, raw)
    record = [Paragraph([provenance(graph)], leads=True), Paragraph([Code(command(graph, typed))])]
    blocks = [
        *phrases.citation(model),
        *calculation(outcome, typed, item_names(model, typed), room),
        *phrases.instances(model, with_inputs=False),
        *section("Reproducing this result", record),
    ]
    return Sheet(model.title, subtitle(model), blocks, room)


def calculation(
    outcome: Outcome, typed: AsTyped, items: Mapping[str, str], room: float
) -> list[Block]:
    graph = outcome.graph
    behind = graph.upstream(*graph.outputs)
    traced = {name: value for name, value in trace(outcome).items() if name in behind}
    symbols = symbols_for({name: value.variable for name, value in traced.items()}, outcome.items)
    return [
        *section("Results", _results(outcome, traced, symbols)),
        *section("Inputs", [*_inputs(traced, symbols, typed), *_items(items)]),
        *section("Calculation", list(_steps(outcome, traced, symbols, room))),
        *warnings(outcome),
    ]


def warnings(outcome: Outcome) -> list[Block]:
    lines: list[Line] = [[warning] for warning in outcome.warnings]
    return section("Warnings", [Bullets(lines)] if lines else [])


def subtitle(model: Model) -> str:
    return f"Worked calculation, {model.id}" + (", as printed" if model.printed else "")


def as_typed(model: Model, raw: Mapping[str, Any]) -> AsTyped:
    return {
        canonical_name(model, name): (name, str(value)) for name, value, _ in flatten(model, raw)
    }


def command(graph: Graph, typed: AsTyped) -> str:
    words = [f"{name}={value}" for name, value in typed.values()]
    words += [word for name in graph.want for word in ("--want", name)]
    if graph.model.printed:
        words.append("--as-printed")
    # A user's scenario is known by its id only with --pack, and its folder is nobody's business.
    file = Path(graph.model.place.path)
    target = graph.model.id if is_shipped(file) else file.name
    return command_line(["esdkit", "run", target, *words])


def provenance(graph: Graph) -> str:
    return (
        f"Calculated by esdkit {__version__}. "
        f"Digest of the formulas, tables and defaults used: {digest(graph)}."
    )


def origin(value: Traced, typed: AsTyped) -> str:
    """Given, default or which table row."""
    is_typed = value.name in typed and not value.is_solved
    if value.origin == "given" and (is_typed or not value.source):
        text = typed.get(value.name, ("", value.figure))[1]
        given = "given" if text in (value.figure, value.text) else f"given as {text}"
        return f"{given}, source: {value.source}" if value.source else given
    where = phrases.source(value)
    return f"default, {where}" if value.origin == "default" else where


def _row(value: Traced, symbols: Symbols) -> list[str | Line]:
    variable = value.variable
    return [
        phrases.label(variable, symbols, value.label),
        phrases.meaning(variable, variable.about),
        phrases.figure(variable, value.figure),
        phrases.unit_of(variable),
    ]


def _result_row(value: Traced, symbols: Symbols) -> list[str | Line]:
    if value.is_given:
        about = f"{value.variable.about} (given, not calculated)".strip()
        value = replace(value, variable=replace(value.variable, about=about))
    return _row(value, symbols)


def _results(outcome: Outcome, traced: Mapping[str, Traced], symbols: Symbols) -> list[Block]:
    graph = outcome.graph
    rows = [_result_row(traced[name], symbols) for name in graph.outputs]
    blocks = grid(["Symbol", "Meaning", "Result", "Unit"], rows)
    if count := len(outcome.warnings):
        which = "a warning" if count == 1 else f"{count} warnings"
        blocks.append(Paragraph([Strong(f"This result carries {which}"), ", given at the end."]))
    for names, why in report(graph.model, graph.missing, outcome.items):
        blocks.append(Paragraph([f"Not calculated: {names}; {'; '.join(why)}."]))
    return blocks


def _inputs(traced: Mapping[str, Traced], symbols: Symbols, typed: AsTyped) -> list[Block]:
    rows = [
        [*_row(value, symbols), origin(value, typed)]
        for kind in _ORIGINS
        for value in traced.values()
        if value.origin == kind
    ]
    return grid(["Symbol", "Meaning", "Value", "Unit", "Origin"], rows)


def item_names(model: Model, typed: AsTyped) -> dict[str, str]:
    return {
        name: text
        for name, (_, text) in typed.items()
        if text and model.variables[declared_name(name)].kind == "list"
    }


def _items(names: Mapping[str, str]) -> list[Block]:
    items: list[Line] = [[Code(name), f": {text}"] for name, text in names.items()]
    return [Paragraph(["Items of lists: ", *joined(items, "; "), "."])] if items else []


def _steps(
    outcome: Outcome, traced: Mapping[str, Traced], symbols: Symbols, room: float
) -> Iterator[Block]:
    graph = outcome.graph
    computed = [(value, value.formula) for value in traced.values() if value.formula]
    for number, (value, formula) in enumerate(computed, 1):
        where = phrases.source(value)
        span = f"Over the ranges in the tables: {value.text}" if value.range else ""
        text = sentences(
            (value.variable.about or value.label) + (f" ({where})" if where else ""),
            phrases.cases(formula.when, graph.model.variables, outcome.items),
            formula.about,
            span,
        )
        units = phrases.bare_numbers(formula.form, graph.model.variables, symbols)
        yield Paragraph(joined([[text], units], " "), leads=True)
        yield DisplayedEquation(worked_step(value.name, traced, symbols, room), str(number))
