"""Prints the run of an assessment: the table of uses against compartments, then each use."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from ..assessment.gaps import gaps
from ..assessment.summary import (
    Ratio,
    Summary,
    UseSummary,
    Verdict,
    no_finding_for,
    shared_warnings,
    summarise,
)
from ..errors import listing
from ..model.assessment import Assessment
from ..model.names import use_of, within_use
from ..solver import Outcome, Traced, trace
from .results import (
    in_sight,
    inputs_behind,
    inputs_table,
    print_folded,
    results_table,
)
from .terminal import heading, paragraph, print_warnings, say, table


def print_assessment(outcome: Outcome, assessment: Assessment, unfold: bool) -> None:
    graph, traced, summary = outcome.graph, trace(outcome), summarise(outcome)
    say(f"{graph.model.id}: {graph.model.title}", bold=True)
    _print_summary(summary)
    if solved := [each for each in traced.values() if each.is_solved]:
        heading("Solved")
        inputs_table(solved)
    if lines := list(gaps(outcome)):
        heading("Not calculated")
        for line in lines:
            paragraph(line, "    ", "  ")
    heading(substance_heading(assessment))
    inputs_table([t for t in traced.values() if t.is_given and t.name in assessment.properties])
    inputs = _by_use(inputs_behind(outcome, traced))
    outputs = _by_use(traced[name] for name in graph.outputs)
    folded = 0
    for row in summary.rows:
        results, own = outputs.get(row.use.name, []), inputs.get(row.use.name, [])
        if unfold:
            _print_use(row, results, own, traced)
        else:
            releases = in_sight(traced[n] for n in row.use.releases if n in traced)
            shown = in_sight(own)
            _print_use(row, releases if row.highest else in_sight(results), shown, traced)
            folded += len(own) - len(shown)
    print_folded(folded)
    print_warnings(shared_warnings(outcome))
    heading("Not assessed")
    for text in assessment.not_assessed:
        paragraph(text, "    ", "  - ")


def substance_heading(assessment: Assessment) -> str:
    words = ", ".join(
        filter(None, (assessment.substance, assessment.cas and f"CAS {assessment.cas}"))
    )
    return f"Substance: {words}" if words else "Substance"


def _by_use(values: Iterable[Traced]) -> dict[str, list[Traced]]:
    found: dict[str, list[Traced]] = {}
    for value in values:
        found.setdefault(use_of(value.name), []).append(value)
    return found


def _print_summary(summary: Summary) -> None:
    heading("Risk ratios (PEC/PNEC)")
    header = ("use", *summary.compartments, "Highest", "")
    table([header, *(_cells(row, summary.compartments) for row in summary.rows)], header=True)
    for line in _legend(summary):
        paragraph(line, "    ", "  ")
    if highest := summary.highest:
        figure = "cannot be calculated" if highest.value is None else f"is {highest.figure}"
        ending = {
            Verdict.ABOVE: "A ratio is above 1.",
            Verdict.INCOMPLETE: "The assessment is incomplete, and does not show safe use.",
            Verdict.WITHIN: "No ratio is above 1.",
        }
        say()
        say(f"  {highest.name}, the highest of all uses, {figure}. {ending[summary.verdict]}")
    if others := [row.use.name for row in summary.rows if not row.highest]:
        paragraph(no_finding_for(listing(others)), "  ")


def _cells(row: UseSummary, compartments: Sequence[str]) -> tuple[str, ...]:
    ratios = (*map(row.ratios.get, compartments), row.highest)
    is_both = row.is_incomplete and row.verdict is not Verdict.INCOMPLETE
    verdict = f"{row.verdict}, and {Verdict.INCOMPLETE}" if is_both else row.verdict
    return (row.use.name, *map(_cell, ratios), verdict)


def _cell(ratio: Ratio | None) -> str:
    if ratio is None:
        return ""
    if ratio.value is None:
        return "?" if ratio.is_missing else "-"
    return f"{ratio.figure} *" if ratio.is_above else ratio.figure


def _legend(summary: Summary) -> Iterator[str]:
    ratios = [ratio for row in summary.rows for ratio in row.ratios.values()]
    if any(ratio.is_above for ratio in ratios):
        yield "* above 1"
    if any(ratio.is_missing for ratio in ratios):
        yield "? not calculated"
    if reasons := dict.fromkeys(r.why for r in ratios if r.value is None and not r.is_missing):
        yield f"- left out: {'; '.join(reasons)}"


def _print_use(
    row: UseSummary,
    results: Sequence[Traced],
    inputs: Sequence[Traced],
    traced: Mapping[str, Traced],
) -> None:
    use = row.use
    heading(f"{use.name}: {use.title} ({use.scenario})")
    for text in filter(None, (use.about, *use.notes)):
        paragraph(text, "  ")
    results_table(results)
    compared = list(_compared(row, traced))
    if compared:
        say()
        table([("", "PEC", "PNEC", "ratio", ""), *compared], header=True)
    if inputs:
        say()
        inputs_table(inputs)


def _compared(row: UseSummary, traced: Mapping[str, Traced]) -> Iterator[tuple[str, ...]]:
    """Each concentration that there is, even if it has no ratio."""
    for compartment, ratio in row.ratios.items():
        figures = [traced[name].text if name in traced else "" for name in ratio.compares]
        if any(figures) or ratio.value is not None:
            factors = listing(f"{within_use(name)} = {traced[name].text}" for name in ratio.factors)
            yield compartment, *figures, _cell(ratio), f"with {factors}" if factors else ""
