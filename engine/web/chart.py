"""The results that are amounts in one unit, as bars on one scale."""

from dataclasses import dataclass

from ..model.display import is_folded
from ..quantities.units import Unit
from ..solver import Traced
from .calculation import PageRun
from .results import member

_MOST_BARS = 12


@dataclass(frozen=True)
class Chart:
    unit: Unit
    #: Each value with its label, and its length in per cent of the longest.
    bars: list[tuple[Traced, str, float]]
    left_out: int


def charts(run: PageRun) -> list[Chart]:
    """Results can overlap, as a total and its parts do, so no chart claims shares of a whole."""
    declared = run.solver.model.variables
    alike: dict[tuple[Unit, str | None], list[Traced]] = {}
    for value in filter(None, map(run.traced.get, dict.fromkeys(run.flat.outputs))):
        unit = value.variable.unit
        if _is_amount(unit) and value.value >= 0 and not is_folded(value.variable):
            alike.setdefault((unit, declared[value.variable.parts.declared].per), []).append(value)
    found: dict[Unit, Chart] = {}
    for (unit, _), values in alike.items():
        shown = values[:_MOST_BARS]
        longest = max(value.value for value in shown) or 1
        bars = [
            (v, member(run, v.name) or v.variable.about or v.name, v.value / longest * 100)
            for v in shown
        ]
        found.setdefault(unit, Chart(unit, bars, len(values) - len(shown)))
    return [chart for chart in found.values() if len(chart.bars) > 1]


def _is_amount(unit: Unit) -> bool:
    """A mass, or a mass in a time. Concentrations follow each other, and are no shares."""
    dimension = dict(unit.dimension)
    return dimension.pop("[mass]", 0) == 1 and dimension.keys() <= {"[time]"}
