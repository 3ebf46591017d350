"""A worked calculation: the results, what they rest on, and every step between."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from ..model.names import declared_name
from ..model.scenario import Model
from ..solver import Outcome, Traced, report, trace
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
from .equations import worked_step
from .options import SheetOptions
from .phrases import Symbols
from .runs import AsTyped, WrittenRun
from .symbols import symbols_for

_ORIGINS = ("given", "table", "default")


def worked(run: WrittenRun, options: SheetOptions) -> Sheet:
    model, outcome, typed, room = run.model, run.outcome, run.typed, options.room
    record = [Paragraph([run.provenance], leads=True), Paragraph([Code(run.command)])]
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
