"""Recomputes every printed figure, and compares it at its printed digits."""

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
from ..model.values import conversion_for, unit_typed
from ..model.variables import Variable
from ..quantities.conversion import Conversion, Inconvertible
from ..quantities.digits import Digits
from ..quantities.display import in_full, with_unit
from ..quantities.typed import Typed, read_typed
from ..quantities.units import Unit
from ..solver import Outcome, Solver
from .findings import Finding, Log, RecomputedFigure, Verdict, ratio
from .replay import Replay, ends_of
from .slips import possible_causes

_MOST_EARLIER = 8
#: How far a figure may be off that the document calls approximate.
_ABOUT = 0.05


@dataclass(frozen=True)
class PrintedNumber:
    """One printed number: a figure, or one end of a range."""

    digits: Digits
    qualifier: str
    unit: Unit
    to_declared: Conversion

    @classmethod
    def ends(
        cls, variable: Variable, typed: Typed, unit: Unit | None = None
    ) -> list["PrintedNumber"]:
        unit = unit_typed(variable, typed) or unit or variable.unit
        convert = conversion_for(variable, unit)
        ends = sorted({typed.low, typed.high}, key=lambda digits: digits.value)
        return [cls(digits, typed.qualifier, unit, convert) for digits in ends]

    @property
    def number(self) -> float:
        return float(self.digits.value)

    @property
    def declared(self) -> float:
        return self.to_declared.exact(self.digits.value)

    def in_unit(self, value: float) -> float:
        """A value in the declared unit, as a number in the printed one."""
        return (value - float(self.to_declared.shift)) / float(self.to_declared.factor)

    def fits(self, value: float, leeway: float = 1.0) -> bool:
        """Whether the value would be printed so. `leeway` widens what rounding allows."""
        over = self.in_unit(value) - self.number
        slack = float(self.digits.slack) * leeway + 1e-12 * abs(self.number)
        if self.qualifier == "about":
            slack = max(slack, _ABOUT * abs(self.number))
        if self.qualifier in ("<", "<=", "up to"):
            return over <= slack
        return over >= -slack if self.qualifier in (">", ">=") else abs(over) <= slack

    def show(self, value: float) -> str:
        """With two digits more than were printed."""
        printed = len(str(int(abs(self.digits.value) / (2 * self.digits.slack or 1))))
        return with_unit(in_full(float(f"{self.in_unit(value):.{printed + 2}g}")), self.unit)


@dataclass
class _EarlierFigures:
    """The figures of an example so far, in declared units, by whether they were right."""

    sound: dict[str, list[float]] = field(default_factory=dict)
    wrong: dict[str, list[float]] = field(default_factory=dict)
    #: For the inputs that are rounded figures: the lowest and highest that they stand for.
    inputs: dict[str, tuple[float, float]] = field(default_factory=dict)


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
    earlier = _EarlierFigures(
        inputs=_rounded_inputs(outcome, model, example) if example.rounded else {}
    )
    for figure in sorted(example.figures, key=lambda figure: order.get(figure.name, -1)):
        finding = replace(base, subject=f"{example.ref}: {figure.name}", printed=figure.text)
        if figure.name not in outcome:
            why = outcome.missing.get(figure.name, "it has one value for each item")
            log.findings.append(
                replace(finding, message=f"{figure.name} cannot be calculated: {why}.")
            )
            continue
        steps = (outcome.graph.steps[name] for name in outcome.graph.upstream(figure.name))
        log.exercised.update(subject_of(step.rule) for step in steps if step.rule)
        if isinstance(figure.value, Typed):
            _number(outcome, figure, figure.value, earlier, finding, log)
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
    earlier: _EarlierFigures,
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
    wrong = []
    for printed, replay in zip(ends, replays, strict=True):
        verdict: Verdict = "agrees"
        if not printed.fits(replay[name]):
            is_rounding = _within_inputs(printed, replay, earlier.inputs) or _earlier_sources(
                printed, replay, earlier.sound
            )
            verdict = "rounding" if is_rounding else "disagrees"
        if verdict == "disagrees":
            wrong.append((printed, replay))
        side = earlier.wrong if verdict == "disagrees" else earlier.sound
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
                notes=tuple(_causes(printed, replay, earlier)),
            )
        )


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


def _causes(printed: PrintedNumber, replay: Replay, earlier: _EarlierFigures) -> Iterator[str]:
    if earlier.wrong and (
        sources := _earlier_sources(printed, replay, earlier.sound | earlier.wrong)
    ):
        yield f"Possible cause: it follows from the printed {listing(sources)}."
    # Whoever slipped also rounded on the way, which a figure with many digits shows.
    many_digits = abs(printed.digits.value) >= 200 * printed.digits.slack
    leeway = 2.0 if many_digits and not printed.fits(replay[replay.name], 4.0) else 1.0
    yield from possible_causes(replay, printed.declared, lambda value: printed.fits(value, leeway))
