"""Prints a run: its results, what they rest on, and on request how they were derived."""

from collections.abc import Mapping

from ..expression.text import as_text
from ..quantities.display import with_unit
from ..solver import Outcome, Traced, report, trace
from .terminal import heading, paragraph, print_warnings, say, table

_DEEPEST_INDENT = 20


def print_results(outcome: Outcome) -> None:
    graph, traced = outcome.graph, trace(outcome)
    say(f"{graph.model.id}: {graph.model.title}", bold=True)
    heading("Results")
    table(
        (traced[name].label, _result(traced[name]), traced[name].variable.about)
        for name in graph.outputs
    )
    if graph.missing:
        heading("Not calculated")
        for names, why in report(graph.model, graph.missing, outcome.items):
            paragraph(f"{names}: {'; '.join(why)}", "    ", "  ")
    behind = graph.upstream(*graph.outputs)
    inputs = [t for t in traced.values() if not t.formula and t.name in behind]
    if inputs:
        heading("Inputs")
        inputs.sort(key=lambda t: ("computed", "given", "table", "default").index(t.origin))
        table((t.label, t.text, t.origin, _source(t)) for t in inputs)
    print_warnings(outcome.warnings)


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
