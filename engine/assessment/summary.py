"""The table of uses against compartments, for the terminal, the report and the page."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum

from ..model.assessment import Use
from ..model.display import is_above_limit
from ..model.names import FlatName, use_of
from ..model.variables import Variable
from ..solver import Outcome, report


class Verdict(StrEnum):
    """The gravest comes first. Only the last says that a use is safe."""

    ABOVE = "above 1"
    INCOMPLETE = "incomplete"
    NO_RATIO = "no risk ratio"
    WITHIN = "not above 1"


@dataclass(frozen=True)
class Ratio:
    name: str
    #: None if it was not calculated; `why` then says why.
    value: float | None
    is_above: bool = False
    why: str = ""
    #: Rounded, but never onto or across its limit. Empty if there is no value.
    figure: str = ""
    #: Whether it has no value though the highest ratio needs one. An optional ratio is not.
    is_missing: bool = False
    #: The names of its concentration and its no-effect concentration.
    compares: tuple[str, ...] = ()


@dataclass(frozen=True)
class UseSummary:
    use: Use
    #: By compartment. A use that the local model does not follow has none.
    ratios: Mapping[str, Ratio]
    highest: Ratio | None
    verdict: Verdict
    #: What keeps it from being calculated in full.
    why: str


@dataclass(frozen=True)
class Summary:
    compartments: tuple[str, ...]
    rows: tuple[UseSummary, ...]
    highest: Ratio | None
    verdict: Verdict


def summarise(outcome: Outcome) -> Summary:
    """For a single run of an assessment."""
    assessment = outcome.graph.model.assessment
    assert assessment
    rows = tuple(_row(outcome, use) for use in assessment.uses)
    verdicts = {row.verdict for row in rows if row.highest}
    return Summary(
        compartments=tuple(dict.fromkeys(name for row in rows for name in row.ratios)),
        rows=rows,
        highest=_ratio(outcome, assessment.highest) if assessment.highest else None,
        verdict=next((each for each in Verdict if each in verdicts), Verdict.NO_RATIO),
    )


def _row(outcome: Outcome, use: Use) -> UseSummary:
    variables = outcome.graph.model.variables
    ratios = {_compartment(variables[name]): _ratio(outcome, name) for name in use.ratios}
    highest = _ratio(outcome, use.highest) if use.highest else None
    if highest is None:
        verdict = Verdict.NO_RATIO
    elif any(ratio.is_above for ratio in (*ratios.values(), highest)):
        verdict = Verdict.ABOVE
    else:
        verdict = Verdict.INCOMPLETE if highest.value is None else Verdict.WITHIN
    return UseSummary(use, ratios, highest, verdict, _why_incomplete(outcome, use))


def _compartment(ratio: Variable) -> str:
    return ratio.group or ratio.parts.variable


def _ratio(outcome: Outcome, name: str) -> Ratio:
    variable = outcome.graph.model.variables[name]
    if name not in outcome:
        is_missing = name in outcome.graph.missing
        why = outcome.missing[name] if is_missing else _why_left_out(outcome, variable)
        return Ratio(name, None, why=why, is_missing=is_missing, compares=variable.compares)
    value = float(outcome[name])
    is_above = is_above_limit(variable, value)
    limits = [variable.limit] if variable.limit is not None else []
    figure = variable.figure(value, limits=limits)
    return Ratio(name, value, is_above, figure=figure, compares=variable.compares)


def _why_left_out(outcome: Outcome, ratio: Variable) -> str:
    if outcome.graph.want:
        return "it was not asked for"
    no_effect = ratio.compares[-1] if ratio.compares else ratio.name
    source = outcome.graph.model.links.get(no_effect, no_effect)
    if no_effect in outcome or source in outcome:
        return "it does not apply, or its concentration is missing"
    return f"no {FlatName.parse(no_effect).variable} was given"


def _why_incomplete(outcome: Outcome, use: Use) -> str:
    if error := (outcome.losses or {}).get(use.name):
        return error.on_one_line.removeprefix(f"{use.name}: ")
    graph = outcome.graph
    own = {n: why for n, why in graph.missing.items() if use_of(n) == use.name}
    lines = (line for _, lines in report(graph.model, own, outcome.items) for line in lines)
    return "; ".join(dict.fromkeys(lines))
