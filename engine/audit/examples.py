"""Recomputes every printed figure, and compares it at its printed digits."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import combinations, islice, product
from typing import Any

from ..errors import Error, RefusedValue, listing, one_line
from ..model.evidence import Example, PrintedFigure
from ..model.flattening import canonical_name, flatten
from ..model.inputs import read_inputs
from ..model.names import declared_name
from ..model.scenario import Model, subject_of
from ..quantities.conversion import Inconvertible
from ..quantities.typed import Typed, read_typed
from ..solver import Outcome, Solver
from .findings import AuditNote, Finding, Log, RecomputedFigure, Verdict, ratio
from .printed_numbers import PrintedNumber
from .printed_runs import PrintedRun, printed_runs
from .replay import Replay, ends_of
from .slips import possible_causes
from .trials import agree

_MOST_EARLIER = 8


@dataclass
class _ExampleSoFar:
    """What is known of an example while its figures are checked, in the order of calculation."""

    #: The figures so far, in declared units, by whether they were right.
    sound: dict[str, list[float]] = field(default_factory=dict)
    wrong: dict[str, list[float]] = field(default_factory=dict)
    #: For the inputs that are rounded figures: the lowest and highest that they stand for.
    inputs: dict[str, tuple[float, float]] = field(default_factory=dict)
    #: The runs through a printed form that has not yet been found to spoil a figure.
    runs: list[PrintedRun] = field(default_factory=list)


def audit_examples(model: Model, log: Log) -> None:
    solver = Solver(model, whole=True)
    for example in model.examples:
        own = (
            Solver(model.as_printed(example.as_printed), whole=True)
            if example.as_printed
            else solver
        )
        _example(own, example, log)


def _example(solver: Solver, example: Example, log: Log) -> None:
    model = solver.model
    base = Finding("example", example.ref, model.id, example.ref, example.place, "")
    wanted = tuple(dict.fromkeys(figure.name for figure in example.figures))
    try:
        outcome = solver.attempt(read_inputs(model, example.inputs), wanted)
    except Error as error:
        is_unit = isinstance(error, RefusedValue) and isinstance(error.reason, Inconvertible)
        message = f"The example cannot be calculated. {one_line(error)}"
        log.findings.append(
            replace(base, kind="dimension" if is_unit else "example", message=message)
        )
        return
    order = {name: position for position, name in enumerate(outcome.graph.steps)}
    so_far = _ExampleSoFar(
        inputs=_rounded_inputs(outcome, model, example) if example.rounded else {}
    )
    so_far.runs = list(printed_runs(outcome))
    for figure in sorted(example.figures, key=lambda figure: order.get(figure.name, -1)):
        finding = replace(base, subject=f"{example.ref}: {figure.name}", printed=figure.text)
        if figure.name not in outcome:
            why = outcome.missing.get(figure.name, "it has one value for each item")
            log.findings.append(
                replace(finding, message=f"{figure.name} cannot be calculated: {why}.")
            )
            continue
        steps = [outcome.graph.steps[name] for name in outcome.graph.upstream(figure.name)]
        log.exercised.update(subject_of(step.rule) for step in steps if step.rule)
        if any(step.circle for step in steps):
            log.retire(model.id, finding.subject, "example")
        if isinstance(figure.value, Typed):
            _number(outcome, figure, figure.value, so_far, finding, log)
        else:
            _choice_or_verdict(outcome, figure, finding, log)


def _choice_or_verdict(outcome: Outcome, figure: PrintedFigure, finding: Finding, log: Log) -> None:
    printed: Any = figure.value
    value = outcome[figure.name]
    verdict: Verdict = "agrees" if value == printed else "disagrees"
    log.figures.append(
        RecomputedFigure(finding.scenario, finding.ref, figure.name, printed, value, "", verdict)
    )
    if verdict == "disagrees":
        follows = outcome.graph.model.variables[figure.name].show(value)
        message = f"{figure.name} is printed as {figure.text}, and its inputs give {follows}."
        log.findings.append(replace(finding, message=message, follows=follows))


def _number(
    outcome: Outcome,
    figure: PrintedFigure,
    typed: Typed,
    so_far: _ExampleSoFar,
    finding: Finding,
    log: Log,
) -> None:
    name = figure.name
    try:
        ends = PrintedNumber.ends(outcome.graph.model.variables[name], typed)
    except Error as error:
        message = f"{name} is printed as {figure.text}, and {error}."
        log.findings.append(replace(finding, kind="dimension", message=message))
        return
    replays = ends_of(outcome, name) if len(ends) > 1 else [Replay(outcome.trial, name)]
    if typed.qualifier == "about":
        log.retire(finding.scenario, finding.subject, "example")
    wrong = []
    for printed, replay in zip(ends, replays, strict=True):
        verdict: Verdict = "agrees"
        if not printed.fits(replay[name]):
            is_rounding = _within_inputs(printed, replay, so_far.inputs) or _earlier_sources(
                printed, replay, so_far.sound
            )
            verdict = "rounding" if is_rounding else "disagrees"
        if verdict == "disagrees":
            wrong.append((printed, replay))
        elif verdict == "agrees" and len(ends) == 1:
            _through_printed_forms(printed, replay, so_far.runs, finding, log)
        side = so_far.wrong if verdict == "disagrees" else so_far.sound
        side.setdefault(name, []).append(printed.declared)
        computed = printed.in_unit(replay[name])
        log.figures.append(
            RecomputedFigure(
                finding.scenario,
                finding.ref,
                name,
                printed.number,
                computed,
                str(printed.unit),
                verdict,
            )
        )
    if wrong:
        printed, replay = wrong[0]
        follows = " to ".join(end.show(each[name]) for end, each in zip(ends, replays, strict=True))
        log.findings.append(
            replace(
                finding,
                message=f"{name} is printed as {figure.text}, and its inputs give {follows}.",
                follows=follows,
                factor=ratio(printed.number, printed.in_unit(replay[name])),
                notes=tuple(_causes(printed, replay, so_far)),
            )
        )


def _through_printed_forms(
    printed: PrintedNumber, replay: Replay, runs: list[PrintedRun], finding: Finding, log: Log
) -> None:
    """A figure that follows from the equations must follow from what the document prints too."""
    name = replay.name
    for run in [run for run in runs if run.changed_defaults]:
        value = replay.pinned(run.pins)
        if math.isnan(value) or printed.fits(value) or agree(value, replay[name]):
            continue
        runs.remove(run)
        message = (
            f"{name} is printed as {finding.printed}, and {run.title} gives {printed.show(value)}: "
            f"{run.explanation}."
        )
        if run.left_out:
            factor = ratio(value, replay[name])
            found = replace(finding, message=message, follows=printed.show(value), factor=factor)
            log.findings.append(found)
        else:
            log.notes.append(AuditNote(finding.scenario, finding.ref, message))


def _rounded_inputs(
    outcome: Outcome, model: Model, example: Example
) -> dict[str, tuple[float, float]]:
    found = {}
    for typed, text, _ in flatten(model, example.inputs):
        name = canonical_name(model, typed)
        variable = model.variables[declared_name(name)]
        if variable.kind == "number" and name in outcome and text != "unknown":
            figure = PrintedNumber.ends(variable, read_typed(str(text)))[0]
            slack = float(figure.digits.slack * figure.to_declared.factor)
            found[name] = outcome[name] - slack, outcome[name] + slack
    return found


def _within_inputs(
    printed: PrintedNumber, replay: Replay, inputs: dict[str, tuple[float, float]]
) -> bool:
    """Whether the figure follows from some values that would be printed as its inputs are."""
    lowering, raising = {}, {}
    for name, ends in inputs.items():
        lowering[name], raising[name] = sorted(ends, key=lambda end: replay.pinned({name: end}))
    low, high = replay.pinned(lowering), replay.pinned(raising)
    return low < high and printed.fits(min(max(printed.declared, low), high))


def _earlier_sources(
    printed: PrintedNumber, replay: Replay, earlier: dict[str, list[float]]
) -> list[str]:
    """The fewest earlier figures from whose printed digits this one follows."""
    behind = [name for name in replay.upstream if name in earlier][:_MOST_EARLIER]
    near = {name: _same_end(earlier[name], replay[name]) for name in behind}
    for size in range(1, len(behind) + 1):
        for chosen in combinations(behind, size):
            for figures in islice(product(*(near[name] for name in chosen)), 16):
                if printed.fits(replay.pinned(dict(zip(chosen, figures, strict=True)))):
                    return list(chosen)
    return []


def _same_end(figures: list[float], value: float) -> list[float]:
    """An earlier figure may be printed twice, or as a range whose far end is not meant."""
    nearest = min(figures, key=lambda figure: abs(figure - value))
    return [figure for figure in figures if abs(figure - nearest) <= 0.1 * abs(nearest)]


def _causes(printed: PrintedNumber, replay: Replay, so_far: _ExampleSoFar) -> Iterator[str]:
    if so_far.wrong and (sources := _earlier_sources(printed, replay, so_far.sound | so_far.wrong)):
        yield f"Possible cause: it follows from the printed {listing(sources)}."
    for run in so_far.runs:
        if printed.fits(replay.pinned(run.pins)):
            yield f"Possible cause: it follows from {run.title}."
    # Whoever slipped also rounded on the way, which a figure with many digits shows.
    many_digits = abs(printed.digits.value) >= 200 * printed.digits.slack
    leeway = 2.0 if many_digits and not printed.fits(replay[replay.name], 4.0) else 1.0
    yield from possible_causes(replay, printed.declared, lambda value: printed.fits(value, leeway))
