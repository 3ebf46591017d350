"""Prints a run: its results, what they rest on, and on request how they were derived."""

from collections.abc import Iterable, Mapping, Sequence

from ..assessment.summary import shared_warnings
from ..expression.text import as_text
from ..model.display import grouped, is_above_limit, is_folded
from ..quantities.display import with_unit
from ..solver import Outcome, Traced, report, trace
from .terminal import heading, paragraph, print_warnings, say, table

_DEEPEST_INDENT = 20


def print_results(outcome: Outcome, unfold: bool = False) -> None:
    graph, traced = outcome.graph, trace(outcome)
    say(f"{graph.model.id}: {graph.model.title}", bold=True)
    results = [traced[name] for name in graph.outputs]
    shown = results if unfold or graph.want else in_sight(results)
    groups = grouped(each.variable for each in shown)
    if not any(each.variable.group for each in shown if each.variable.limit is None):
        groups = {"": [variable for group in groups.values() for variable in group]}
    for title, variables in groups.items():
        heading(title or "Results")
        results_table(traced[variable.name] for variable in variables)
    _print_missing(outcome)
    inputs = inputs_behind(outcome, traced)
    shown_inputs = inputs if unfold else in_sight(inputs)
    if shown_inputs:
        heading("Inputs")
        inputs_table(shown_inputs)
    print_folded(len(results) + len(inputs) - len(shown) - len(shown_inputs))
    print_warnings(shared_warnings(outcome))


def in_sight(values: Iterable[Traced]) -> list[Traced]:
    return [
        each for each in values if not is_folded(each.variable, each.is_given or each.is_solved)
    ]


def inputs_behind(outcome: Outcome, traced: Mapping[str, Traced]) -> list[Traced]:
    """What the results rest on and no formula gives, with the user's own first."""
    behind = outcome.graph.upstream(*outcome.graph.outputs)
    inputs = [t for t in traced.values() if not (t.formula or t.link) and t.name in behind]
    return sorted(inputs, key=lambda t: ("computed", "given", "table", "default").index(t.origin))


def results_table(results: Iterable[Traced]) -> None:
    table((each.label, _result(each), _mark(each), each.variable.about) for each in results)


def inputs_table(inputs: Sequence[Traced]) -> None:
    table((each.label, each.text, each.origin, _source(each)) for each in inputs)


def _print_missing(outcome: Outcome) -> None:
    graph = outcome.graph
    if graph.missing:
        heading("Not calculated")
        for names, why in report(graph.model, graph.missing, outcome.items):
            paragraph(f"{names}: {'; '.join(why)}", "    ", "  ")


def print_folded(count: int) -> None:
    if count:
        say()
        say(f"Not shown: {count} of the model's constants and inner steps. --all shows them.")


def _mark(result: Traced) -> str:
    variable = result.variable
    if variable.limit is None or not is_above_limit(variable, result.value):
        return ""
    return f"above {variable.show(variable.limit, exact=True)}"


def print_derivation(outcome: Outcome) -> None:
    """A tree from each output down to its inputs. What has been shown is not opened again."""
    heading("Derivation")
    traced = trace(outcome)
    shown: set[str] = set()
    pending = [(name, 1) for name in reversed(outcome.graph.outputs)]
    while pending:
        name, depth = pending.pop()
        value, indent = traced[name], "  " * min(depth, _DEEPEST_INDENT)
        if name in shown and value.inputs:
            if depth > 1:
                say(f"{indent}{value.label} = {value.text}   [see above]")
            continue
        shown.add(name)
        note = _source(value)
        if not value.formula:
            note = f"{value.origin}: {note}" if note else value.origin
        first, *others = _steps(value, traced)
        say(f"{indent}{value.label} = {first}" + (f"   [{note}]" if note else ""))
        for line in others:
            say(f"{indent}{' ' * len(value.label)} = {line}")
        pending += [(child, depth + 1) for child in reversed(value.inputs)]


def _result(traced: Traced) -> str:
    return f"{traced.text} (given)" if traced.is_given else traced.text


def _source(traced: Traced) -> str:
    return "; ".join(filter(None, (traced.source, *traced.notes)))


def _steps(value: Traced, traced: Mapping[str, Traced]) -> list[str]:
    """Symbols, then numbers, then the result."""
    if value.formula is None:
        return [value.text]
    form = value.formula.form

    def number(name: str) -> str:
        text = with_unit(*traced[name].put_into(form))
        return f"({text})" if " " in text or text.startswith("-") else text

    right = form.equation.right
    return list(
        dict.fromkeys(
            [as_text(right, lambda name: traced[name].label), as_text(right, number), value.text]
        )
    )
