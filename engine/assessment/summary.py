"""The table of uses against compartments, for the terminal, the report and the page."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from ..expression.numeric import close
from ..model.assessment import Use
from ..model.display import is_above_limit
from ..model.evidence import Meaning
from ..model.names import FlatName
from ..model.variables import Variable
from ..solver import Outcome, doubts_warning, for_all_uses
from .gaps import why_incomplete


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
    #: The names of the numbers that make it differ from the one over the other.
    factors: tuple[str, ...] = ()


@dataclass(frozen=True)
class UseSummary:
    use: Use
    #: By compartment. A use that the local model does not follow has none.
    ratios: Mapping[str, Ratio]
    highest: Ratio | None
    #: What keeps it from being calculated in full.
    why: str

    @property
    def is_incomplete(self) -> bool:
        """It may be so under any verdict but `WITHIN`."""
        if self.highest is None:
            return bool(self.why)
        return any(ratio.is_missing for ratio in (self.highest, *self.ratios.values()))

    @property
    def verdict(self) -> Verdict:
        if self.highest is None:
            return Verdict.NO_RATIO
        if any(ratio.is_above for ratio in (self.highest, *self.ratios.values())):
            return Verdict.ABOVE
        return Verdict.INCOMPLETE if self.is_incomplete else Verdict.WITHIN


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
    whys = why_incomplete(outcome)
    rows = tuple(_row(outcome, use, whys.get(use.name, "")) for use in assessment.uses)
    verdicts = {row.verdict for row in rows if row.highest}
    return Summary(
        compartments=tuple(dict.fromkeys(name for row in rows for name in row.ratios)),
        rows=rows,
        highest=_ratio(outcome, assessment.highest, assessment.highest)
        if assessment.highest
        else None,
        verdict=next((each for each in Verdict if each in verdicts), Verdict.NO_RATIO),
    )


class TopRatio(NamedTuple):
    use: Use
    #: Empty for a highest ratio that was given, and is that of no compartment.
    compartment: str
    ratio: Ratio


def top_ratio(rows: Iterable[UseSummary]) -> TopRatio | None:
    """The highest that has a value. Of ratios that differ only by noise, the first is taken."""
    found = [
        (ratio.value, TopRatio(row.use, compartment, ratio))
        for row in rows
        for compartment, ratio in (*row.ratios.items(), ("", row.highest))
        if ratio and ratio.value is not None
    ]
    most = max((value for value, _ in found), default=0.0)
    return next((top for value, top in found if close(value, most)), None)


def no_finding_for(uses: str) -> str:
    return f"There is no risk ratio, and so no finding on safety, for {uses}."


def _row(outcome: Outcome, use: Use, why: str) -> UseSummary:
    variables = outcome.graph.model.variables
    ratios = {
        _compartment(variables[name]): _ratio(outcome, name, use.highest) for name in use.ratios
    }
    highest = _ratio(outcome, use.highest, use.highest) if use.highest else None
    return UseSummary(use, ratios, highest, why)


def has_doubtful_method(outcome: Outcome, name: str) -> bool:
    """Whether a value follows a method of its document that an erratum finds fault with."""
    errata = outcome.graph.errata_of(outcome.graph.upstream(name))
    return any(each.methods and meaning is Meaning.PRINTED for each, meaning in errata.items())


def is_doubtful(outcome: Outcome, use: Use) -> bool:
    """Whether a use's highest ratio does so, or else the first that it has."""
    name = next((name for name in (use.highest, *use.ratios) if name in outcome), "")
    return bool(name) and has_doubtful_method(outcome, name)


def _compartment(ratio: Variable) -> str:
    return ratio.group or ratio.parts.variable


def _ratio(outcome: Outcome, name: str, highest: str) -> Ratio:
    variable = outcome.graph.model.variables[name]
    if name in outcome:
        value = float(outcome[name])
        limits = [variable.limit] if variable.limit is not None else []
        is_above, figure = is_above_limit(variable, value), variable.figure(value, limits=limits)
        if outcome.graph.steps[name].origin == "given":
            figure += " (given)"
        compares, factors = variable.compares, _factors(outcome, variable)
        return Ratio(name, value, is_above, figure=figure, compares=compares, factors=factors)
    if why := _why_left_out(outcome, variable, highest):
        return Ratio(name, None, why=why, compares=variable.compares)
    missing = outcome.graph.missing.get(name)
    why = (
        outcome.items.worded(missing.describe(outcome.graph.model)) if missing else "not calculated"
    )
    return Ratio(name, None, why=why, is_missing=True, compares=variable.compares)


def _factors(outcome: Outcome, ratio: Variable) -> tuple[str, ...]:
    formula = outcome.graph.steps[ratio.name].formula
    if formula is None or not ratio.compares:
        return ()
    others = (name for name in formula.form.inputs if name not in ratio.compares)
    variables = outcome.graph.model.variables
    return tuple(name for name in others if variables[name].kind == "number" and outcome[name] != 1)


def _why_left_out(outcome: Outcome, ratio: Variable, highest: str) -> str:
    """Empty unless it is an optional ratio that the highest does without."""
    graph = outcome.graph
    if ratio.name in graph.missing or not ratio.compares:
        return ""
    formula = graph.steps[highest].formula if highest in graph.steps else None
    if formula and formula.left_out.get(ratio.name) == ():
        return "it does not apply"
    no_effect = ratio.compares[-1]
    if no_effect in graph.steps or graph.model.asked_as(no_effect) in graph.steps or graph.want:
        return ""
    return f"no {FlatName.parse(no_effect).variable} was given"


def shared_warnings(outcome: Outcome) -> list[str]:
    """The run's warnings. In an assessment, a doubt is named once and not again for each use."""
    if not outcome.graph.model.assessment:
        return outcome.warnings
    notices = {text: each.doubts for each, text in outcome.notices if each.doubts}
    once = {text: doubts_warning(for_all_uses(doubts)) for text, doubts in notices.items()}
    return [once.get(text, text) for text in outcome.warnings]
