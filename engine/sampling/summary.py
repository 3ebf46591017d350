"""A sample as text and bars that are ready to show, in a terminal, a notebook or the page."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..errors import Error, listing
from ..model.display import grouped, is_folded
from ..model.names import use_of
from ..model.variables import Variable
from .distributions import Floats
from .spread import Sample, Spread, per_cent
from .study import Study

PERCENTILE_HEADER = ("", "mean", "P5", "median", "P95", "")
DRIVERS_TITLE = "Drivers (share of the variance, with interactions)"

_MOST_DRIVERS = 6
_LARGEST = 1e150


@dataclass(frozen=True)
class Histogram:
    edges: Floats
    #: The share of the draws between each edge and the next.
    shares: Floats
    #: Whether the edges are evenly spaced on a logarithmic scale.
    logarithmic: bool


def title(result: Sample) -> str:
    return f"Results of {result.n} draws, with seed {result.seed}"


def percentile_rows(result: Sample, unfold: bool = False) -> list[tuple[str, ...]]:
    """For each output that is a number, the cells under `PERCENTILE_HEADER`."""
    rows = []
    for name, spread in _in_sight(result, unfold).items():
        variable = spread.variable
        if variable.kind == "number":
            figures = (spread.mean, *(spread.percentiles[p] for p in (5, 50, 95)))
            given = " (given)" if name in result.study.inputs.values else ""
            label = result.shown(name) + given
            rows.append((label, *map(variable.figure, figures), str(variable.unit)))
    return rows


def chances(result: Sample, unfold: bool = False) -> list[str]:
    """A sentence for each verdict, and for each number that has a limit."""
    sentences = []
    for name, spread in _in_sight(result, unfold).items():
        if spread.chance is not None:
            variable, limit = spread.variable, spread.variable.limit
            event = "is yes" if limit is None else f"exceeds {variable.show(limit, exact=True)}"
            chance = per_cent(spread.chance)
            sentences.append(f"The chance that {result.shown(name)} {event} is {chance}.")
    return sentences


def uncertain_inputs(result: Sample) -> list[tuple[str, str]]:
    """Each with what it is drawn from."""
    return [(result.shown(name), text) for name, text in result.study.varied.items()]


def not_calculated(result: Sample) -> list[tuple[str, str]]:
    """The outputs that are missing for one reason, with that reason."""
    return _alike(result, result.missing)


def drivers(result: Sample, unfold: bool = False) -> list[tuple[str, str]]:
    """The outputs that have the same drivers, with the strongest of those."""
    shares = {
        name: ", ".join(
            f"{result.shown(driver.name)} {100 * driver.total:.0f} %"
            for driver in spread.drivers[:_MOST_DRIVERS]
            if driver.total > 0.005
        )
        for name, spread in _in_sight(result, unfold).items()
        if spread.drivers
    }
    return _alike(result, shares)


def main_output(result: Sample) -> Spread:
    """The first output that varies; a risk ratio before any other, unless some were asked for.

    It and its drivers have the names that the user sees.
    """

    def rank(spread: Spread) -> tuple[bool, bool]:
        return not spread.drivers, not result.study.want and spread.variable.limit is None

    spread = min(result.spreads.values(), key=rank)
    variable = replace(spread.variable, name=result.shown(spread.variable.name))
    shown = tuple(replace(driver, name=result.shown(driver.name)) for driver in spread.drivers)
    return replace(spread, variable=variable, drivers=shown)


def histogram(spread: Spread) -> Histogram:
    """It leaves off the outer 0.1 % of the draws on each side."""
    if np.abs(spread.values).max() > _LARGEST:
        raise Error(f"{spread.variable.name} goes beyond {_LARGEST:g}, which is too large to plot.")
    low, high = np.percentile(spread.values, (0.1, 99.9))
    if high - low <= 1e-9 * abs(high):
        low, high = low - (abs(low) / 2 or 1), high + (abs(high) / 2 or 1)
    logarithmic = bool(low > 0 and high > 100 * low)
    edges = np.geomspace(low, high, 52) if logarithmic else np.linspace(low, high, 52)
    return Histogram(edges, np.histogram(spread.values, edges)[0] / len(spread.values), logarithmic)


def _in_sight(result: Sample, unfold: bool) -> dict[str, Spread]:
    """The outputs to show, with the risk ratios first."""
    variables = [spread.variable for spread in result.spreads.values()]
    if not (unfold or result.study.want):
        variables = _without_details(result.study, variables)
    groups = grouped(variables).values()
    return {variable.name: result.spreads[variable.name] for group in groups for variable in group}


def _without_details(study: Study, variables: list[Variable]) -> list[Variable]:
    """Of an assessment, the highest ratios stand for all other results of their uses."""
    kept = [each for each in variables if not is_folded(each, each.name in study.inputs.values)]
    if assessment := study.solver.model.assessment:
        found = {variable.name for variable in variables}
        highest = {use.name: use.highest for use in assessment.uses if use.highest in found}
        return [each for each in kept if highest.get(use_of(each.name), each.name) == each.name]
    return kept


def _alike(result: Sample, texts: Mapping[str, str]) -> list[tuple[str, str]]:
    names: dict[str, list[str]] = {}
    for name, text in texts.items():
        names.setdefault(text, []).append(result.shown(name))
    return [(listing(some), text) for text, some in names.items()]
