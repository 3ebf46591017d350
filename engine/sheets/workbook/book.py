"""Lays the workbook out: results and inputs in front, then the calculation and its look-ups."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, cast

from ...model.inputs import read_inputs
from ...model.scenario import Model
from ...solver import Graph
from .. import worked
from ..document import sentences
from ..phrases import unit_of
from . import guards
from .cases import explore
from .network import CANNOT, READY, Network, State, end_key
from .pages import Cell, Page, as_bytes
from .previous.outcome import Outcome
from .previous.solver import Solver
from .previous.trace import trace
from .syntax import Names, literal
from .trials import Trials, run_state

_VALUE, _PROBLEM = 1, 5
_LONGEST_TEXT = 32_767
_OBSTACLE, _FAULT, _COUNT = "problem with inputs", "problem with results", "warnings in all"
_UNSOUND = "None of these values is a result. "
_BAD_END = "An end of a range cannot be calculated, or breaks a bound; see the sheet Ranges."
_HOW = "Change a yellow cell, in the unit beside it, and the results follow."


def workbook(model: Model, raw: Mapping[str, Any], graph: Graph, example: str = "") -> bytes:
    """`example` is the place in the document that the inputs are from, if they are."""
    outcome = Solver(model).run(raw, graph.want)
    plan, typed, named = outcome.plan, worked.as_typed(model, raw), Names()
    # A narrow column for values also hides the noise in a float's last digits.
    front = Page("Results", [26, 15, 11, 54, 44, 30])
    steps = Page("Calculation", [30, 15, 11, 54, 60, 30])
    workings = Page("Workings", steps.widths)
    choices = Page("Choices", [44])
    tables = Page("Tables", [10, 14, 14, 50, 55])
    given = {name: outcome[name] for name in plan.steps}
    network = Network(explore(model, plan), plan, tables).build(given)
    for name in plan.model.variables:  # Variables have the first claim on a name.
        named(name)
    trials = Trials(network, outcome, named)
    state = network.values(run_state(outcome, network), network.in_order())

    front.add(model.title, style="title")
    front.add(sentences(worked.subtitle(model), _HOW), style="line")
    front.add()
    _results(front, trials, state)
    inputs = _inputs(front, choices, network, outcome, typed, state, named)
    _calculation(steps, workings, trials, state)
    fault = _fault(steps, workings, trials)
    warnings = _warnings(workings, network, state, named)
    _problems(workings, network, outcome, guards.first_of(front, inputs, _PROBLEM), fault, named)
    front.rows[2] = [_banner(sum(bool(cell.value) for cell in warnings), named)]
    # The steps stay on show, since they explain a fault, but must not pass for results.
    unsound = f'IF({named(_FAULT)}="","",{literal(_UNSOUND)}&{named(_FAULT)})'
    steps.rows[0].append(Cell("", unsound, style="banner"))

    _source(front, model, raw, outcome, graph, example)
    if warnings:
        front.heading("Warnings")
        front.rows += [[cell] for cell in warnings]
    return as_bytes([front, steps, tables, trials.page, choices, workings], model.title)


def _source(
    page: Page, model: Model, raw: Mapping[str, Any], outcome: Outcome, graph: Graph, example: str
) -> None:
    typed = worked.as_typed(model, raw)
    page.heading("Source")
    notes = [
        sentences(model.pack.citation, model.source),
        f"The inputs start as those of the document's example: {example}." if example else "",
        *(f"{name}: {text}" for name, text in worked.item_names(model, typed).items()),
        *(f"Not calculated as written: {name}; {why}." for name, why in outcome.missing.items()),
        *(f"Warning, as written: {warning}" for warning in read_inputs(model, raw).warnings),
        worked.provenance(graph),
        f"As written: {worked.command(graph, typed)}",
    ]
    for note in notes:
        for start in range(0, len(note), _LONGEST_TEXT):
            page.add(note[start : start + _LONGEST_TEXT], style="paragraph")


def _results(page: Page, trials: Trials, state: State) -> None:
    network, outcome, named = trials.network, trials.outcome, trials.named
    page.heading("Results", "Name", "Result", "Unit", "Meaning")
    is_sound = f'{named(_OBSTACLE)}&{named(_FAULT)}=""'

    def result(value: Any, text: str) -> Cell:
        guarded = f"IF({is_sound},IFERROR({text},{literal(CANNOT)}),{literal(CANNOT)})"
        return Cell(value, guarded, style="result")

    for name in dict.fromkeys(name for plan in network.plans for name in plan.outputs):
        variable, x = network.base.model.variables[name], named(name)
        page.add(name, result(state[name], x), unit_of(variable), variable.about)
        if not (variable.keeps_range and name in trials.behind):
            continue
        span = trials.span(name)
        ends = outcome.ranges.get(name, (state[name],) * 2)
        for word, function, end in zip(("lowest", "highest"), ("MIN", "MAX"), ends, strict=True):
            cell = Cell("too many ranges for a workbook")
            if span:
                cell = result(end, f"IF(ISTEXT({x}),{x},{function}({span}))")
            about = f"The {word} over the ranges in the tables"
            page.add(None, replace(cell, name=named(f"{name} {word}")), unit_of(variable), about)


def _inputs(
    page: Page,
    choices: Page,
    network: Network,
    outcome: Outcome,
    typed: worked.AsTyped,
    state: State,
    named: Names,
) -> list[int]:
    page.heading("Inputs", "Name", "Value", "Unit", "Meaning", "Origin, as written", "Problem")
    traced, sides = trace(outcome), dict(outcome.plan.request.sides)
    lists: dict[tuple[str, ...], str] = {}
    rows = []
    for name, step in sorted(network.inputs.items(), key=lambda pair: pair[1].origin != "given"):
        variable, options = step.variable, tuple(step.variable.choices)
        if options and options not in lists:
            first = choices.heading(name)
            lists[options] = choices.span(first, [choices.add(c) for c in options][-1], 0)
        span = lists.get(options, "")
        drop_down = ["TRUE", "FALSE"] if variable.kind == "verdict" else span and f"={span}"
        origin = worked.origin(cast(Any, traced[name]), typed) if name in traced else "default"
        if name in sides:
            origin += "; for a band, this figure counts as given"
        cell = Cell(state[name], name=named(name), style="input", choices=drop_down)
        problem = Cell("", guards.valid_input(variable, named(name), span), style="alarm")
        rows.append(page.add(name, cell, unit_of(variable), variable.about, origin, problem))
    return rows


def _calculation(steps: Page, workings: Page, trials: Trials, state: State) -> None:
    network, named = trials.network, trials.named
    for page in (steps, workings):
        page.heading(page.title, "Name", "Value", "Unit", "Meaning", "Formula or source", "Problem")
    ends = trials.ends()
    for key in network.in_order():
        node, x = network.nodes[key], named(key)
        page = steps if node.variable else workings
        if key in ends:
            cell = replace(ends[key], name=named(end_key(key)))
            workings.add(end_key(key), cell, None, "Whether the range's upper end is taken")
        unit, about, problem = "", node.about, ""
        if node.variable:
            unit = unit_of(node.variable)
            problem = guards.valid_result(node.variable, x, node.gross(named) if node.gross else x)
        elif node.monitor:
            about = node.monitor.message
            if node.monitor.check and node.monitor.check.fails:
                problem = f'IF({guards.is_false(x)},{page.at(len(page.rows), 3)},"")'
        source, now = node.source(named, state)
        value = Cell(state[key], node.guarded(named), x)
        page.add(key, value, unit, about, Cell(now, source), Cell("", problem, style="alarm"))


def _fault(steps: Page, workings: Page, trials: Trials) -> str:
    """What makes the solver refuse inputs that are each valid. A check explains it best."""
    checks = range(2, len(workings.rows))
    for test in trials.sound():
        problem = Cell("", guards.unless(test, _BAD_END), style="alarm")
        workings.add("ends of ranges", None, None, "They must be calculable too.", None, problem)
    failed = guards.first_of(workings, checks, _PROBLEM)
    breach = guards.first_of(steps, range(2, len(steps.rows)), _PROBLEM)
    ends = guards.first_of(workings, range(checks.stop, len(workings.rows)), _PROBLEM)
    return f'IF({failed}<>"",{failed},IF({breach}<>"",{breach},{ends}))'


def _problems(
    page: Page, network: Network, outcome: Outcome, invalid: str, fault: str, named: Names
) -> None:
    first = page.heading("Limits")
    limits = [("Each input must be valid.", invalid), *guards.limits(network, outcome, named)]
    for limit, guard in limits:
        page.add(None, Cell("", guard, style="alarm"), None, limit)
    obstacle = guards.first_of(page, range(first, len(page.rows)), _VALUE)
    page.add(_OBSTACLE, Cell("", obstacle, named(_OBSTACLE), "alarm"))
    page.add(READY, Cell(True, f'{named(_OBSTACLE)}=""', named(READY)))
    page.add(_FAULT, Cell("", fault, named(_FAULT), "alarm"))


def _warnings(page: Page, network: Network, state: State, named: Names) -> list[Cell]:
    """Numbers the checks that do not hold. Gives cells that list their messages without gaps."""
    first = len(page.rows)
    checks = {key: node.monitor.message for key, node in network.nodes.items() if node.monitor}
    raised = [message for key, message in checks.items() if state[key] is False]
    so_far, count = "0", 0
    for key, message in checks.items():
        count += state[key] is False
        cell = Cell(count, f"{so_far}+IF({guards.is_false(named(key))},1,0)")
        so_far = page.at(page.add(f"warnings up to {key}", cell, None, message), _VALUE)
    last = page.add(_COUNT, Cell(count, so_far, named(_COUNT)))
    counts, messages = page.span(first, last, _VALUE), page.span(first, last, 3)
    return [
        Cell(
            raised[i] if i < count else "",
            f'IFERROR(INDEX({messages},MATCH({i + 1},{counts},0)),"")',
            style="paragraph",
        )
        for i in range(len(checks))
    ]


def _banner(warnings: int, named: Names) -> Cell:
    obstacle, fault, count = named(_OBSTACLE), named(_FAULT), named(_COUNT)
    words = "Warnings at the foot of this sheet: "
    caution = f'IF({count}>0,{literal(words)}&{count},"")'
    text = f'IF({obstacle}<>"",{obstacle},IF({fault}<>"",{fault},{caution}))'
    return Cell(f"{words}{warnings}" if warnings else "", text, named.fresh("status"), "banner")
