"""A sample of the page's inputs, with one result's histogram laid out for drawing."""

import math
from dataclasses import dataclass, replace

import numpy as np

from ..model.display import grouped, is_folded
from ..model.names import use_of
from ..quantities.display import in_full
from ..sampling.spread import Sample, Spread, sample
from ..sampling.study import prepare
from ..sampling.summary import Histogram, histogram
from .calculation import PageRun

#: As `esdkit sample` has them, so that both give the same figures.
DRAWS, SEED = 10_000, 0

_MOST_TICKS = 7


@dataclass(frozen=True)
class Plot:
    """All places and sizes are in per cent of the plot."""

    #: The left edge, width and height of each bar, and whether it lies above the limit.
    bars: list[tuple[float, float, float, bool]]
    ticks: list[tuple[float, str]]
    #: The place of the limit, if it lies among the draws.
    limit: float | None
    logarithmic: bool


def draws_from_ranges(run: PageRun) -> bool:
    return run.address.text("sample", "ranges") == "yes"


def has_ranges(run: PageRun) -> bool:
    """Whether a table gives a range for something that a result rests on."""
    if run.outcome is None:
        return False
    uses = (use for use in run.outcome.graph.table_uses.values() if use.end)
    entries = (use.selection.lookup.entries[run.outcome[use.entry]] for use in uses)
    return any(entry.cell.is_range for entry in entries)


def covering(run: PageRun, name: str) -> str:
    """For a ratio, the highest of it and others: in some draws another one may exceed it."""
    assert run.outcome
    graph = run.outcome.graph
    after = graph.downstream(name) if run.traced[name].variable.limit is not None else set()
    ratios = (run.traced[each] for each in graph.outputs if each in after and each != name)
    found = [r.name for r in ratios if r.variable.limit is not None and len(r.inputs) > 1]
    return max(found, key=lambda each: len(graph.upstream(each)), default=name)


def sampled(run: PageRun) -> Sample:
    study = prepare(run.solver, run.address.given, ranges=draws_from_ranges(run))
    return sample(replace(study, undrawn=()), DRAWS, SEED)  # The page has a box for those.


def in_sight(result: Sample, main: Spread) -> list[Spread]:
    """Ratios first, and without inner steps. Of an assessment's other uses, only the highest."""
    variables = [each.variable for each in result.spreads.values() if not is_folded(each.variable)]
    if assessment := result.study.solver.model.assessment:
        highest = {assessment.highest, *(use.highest for use in assessment.uses)}
        own = use_of(main.variable.name)
        variables = [v for v in variables if v.name in highest or use_of(v.name) == own]
    return [result.spreads[v.name] for group in grouped(variables).values() for v in group]


def plot(spread: Spread) -> Plot | None:
    if spread.variable.kind != "number" or not spread.drivers:
        return None
    bars, limit = histogram(spread), spread.variable.limit
    scale = np.log if bars.logarithmic else np.asarray
    low, high = bars.edges[0], bars.edges[-1]

    def place(value: float) -> float:
        return float(100 * (scale(value) - scale(low)) / (scale(high) - scale(low)))

    width = 100 / len(bars.shares)
    middles = (bars.edges[:-1] + bars.edges[1:]) / 2
    heights = 100 * bars.shares / bars.shares.max()
    return Plot(
        [
            (at * width, width, float(height), limit is not None and bool(middle > limit))
            for at, (middle, height) in enumerate(zip(middles, heights, strict=True))
        ],
        [(place(tick), in_full(tick)) for tick in _ticks(bars) if low <= tick <= high],
        place(limit) if limit is not None and low <= limit <= high else None,
        bars.logarithmic,
    )


def _ticks(bars: Histogram) -> list[float]:
    """Round figures, of which some may lie beyond the bars."""
    low, high = bars.edges[0], bars.edges[-1]
    if bars.logarithmic:
        first, last = math.floor(math.log10(low)), math.ceil(math.log10(high))
        powers = range(first, last + 1, math.ceil((last - first) / _MOST_TICKS))
        multiples = (1, 3) if 2 * (last - first) <= _MOST_TICKS else (1,)
        return [multiple * 10.0**power for power in powers for multiple in multiples]
    least = (high - low) / (_MOST_TICKS - 1)
    steps = (multiple * 10.0 ** math.floor(math.log10(least)) for multiple in (1, 2, 5, 10))
    step = next(step for step in steps if step >= least)
    return [step * count for count in range(math.floor(low / step), math.ceil(high / step) + 1)]
