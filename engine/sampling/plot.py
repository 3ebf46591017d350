"""Draws one output's distribution beside its ranked drivers."""

from dataclasses import replace
from pathlib import Path
from typing import Any

import matplotlib
import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import PercentFormatter

from ..errors import Error, listing
from ..files.output import replacing
from .spread import Sample, Spread, per_cent

_SUFFIXES = (".png", ".svg", ".pdf")
_MOST_DRIVERS = 12
_LARGEST = 1e150
_DARK, _LIGHT, _ALERT = "#1f5f8b", "#a9c9de", "#b3261e"
_STYLE: Any = {
    "text.parse_math": False,  # A $ in a title is text.
    "svg.fonttype": "none",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.titlelocation": "left",
    "axes.titlesize": "medium",
    "legend.frameon": False,
}


def check_suffix(path: Path) -> None:
    if path.suffix.lower() not in _SUFFIXES:
        raise Error(f"{path}: the name of a plot must end in {listing(_SUFFIXES, 'or')}.")


def write_plot(result: Sample, path: Path) -> None:
    spread = _as_shown(result, _plotted_output(result))
    if np.abs(spread.values).max() > _LARGEST:
        raise Error(f"{spread.variable.name} goes beyond {_LARGEST:g}, which is too large to plot.")
    model = result.study.central.graph.model
    with matplotlib.rc_context(_STYLE), replacing(path) as scratch:
        figure = Figure(figsize=(11, 4.6), layout="constrained")
        left, right = figure.subplots(1, 2, width_ratios=(3, 2))
        figure.suptitle(f"{model.id}: {model.title}", x=0.01, ha="left", weight="bold")
        if spread.variable.kind == "verdict":
            _verdict(left, spread)
        else:
            _histogram(left, spread)
        left.set_title(f"{len(spread.values)} draws, seed {result.seed}")
        left.set_ylabel("Share of the draws")
        left.yaxis.set_major_formatter(PercentFormatter(1, symbol=" %"))
        _drivers(right, spread)
        figure.savefig(scratch, dpi=150)


def _plotted_output(result: Sample) -> Spread:
    """The first output that varies; a risk ratio before any other, unless some were asked for."""

    def rank(spread: Spread) -> tuple[bool, bool]:
        return not spread.drivers, not result.study.want and spread.variable.limit is None

    return min(result.spreads.values(), key=rank)


def _as_shown(result: Sample, spread: Spread) -> Spread:
    variable = replace(spread.variable, name=result.shown(spread.variable.name))
    drivers = tuple(replace(driver, name=result.shown(driver.name)) for driver in spread.drivers)
    return replace(spread, variable=variable, drivers=drivers)


def _histogram(axes: Any, spread: Spread) -> None:
    variable, marks = spread.variable, spread.percentiles
    low, high = np.percentile(spread.values, (0.1, 99.9))
    if high - low <= 1e-9 * abs(high):
        low, high = low - (abs(low) / 2 or 1), high + (abs(high) / 2 or 1)
    logarithmic = low > 0 and high > 100 * low
    edges = np.geomspace(low, high, 52) if logarithmic else np.linspace(low, high, 52)
    shares = np.histogram(spread.values, edges)[0] / len(spread.values)
    axes.stairs(shares, edges, fill=True, color=_LIGHT)
    if logarithmic:
        axes.set_xscale("log")
        axes.xaxis.set_major_formatter("{x:g}")
        axes.tick_params(axis="x", which="minor", labelbottom=False)
    for percentile, name, style in ((5, "P5", ":"), (50, "median", "-"), (95, "P95", "--")):
        label = f"{name}: {variable.show(marks[percentile])}"
        axes.axvline(marks[percentile], ymax=0.88, color=_DARK, linestyle=style, label=label)
    if variable.limit is not None:
        label = f"above {variable.show(variable.limit)}: {per_cent(spread.chance or 0)}"
        # A limit far from the draws would squeeze them into a line.
        near = low <= variable.limit <= high
        axes.axvline(variable.limit if near else np.nan, ymax=0.88, color=_ALERT, label=label)
    axes.set_ylim(0, 1.3 * shares.max())
    axes.set_xlabel(variable.name + (f" [{variable.unit}]" if str(variable.unit) else ""))
    axes.legend(loc="upper center", ncols=4, fontsize="small", columnspacing=1)


def _verdict(axes: Any, spread: Spread) -> None:
    shares = [spread.mean, 1 - spread.mean]
    axes.bar_label(axes.bar(["yes", "no"], shares, color=_LIGHT), list(map(per_cent, shares)))
    axes.set_xlabel(spread.variable.name)


def _drivers(axes: Any, spread: Spread) -> None:
    drivers = spread.drivers[:_MOST_DRIVERS]
    if not drivers:
        axes.set_title(f"No input drives {spread.variable.name}")
        axes.set_axis_off()
        return
    names, totals = [d.name for d in drivers], [d.total for d in drivers]
    bars = axes.barh(names, totals, color=_LIGHT, label="with the other inputs")
    axes.barh(names, [d.first_order for d in drivers], color=_DARK, label="alone")
    axes.bar_label(bars, [f"{100 * total:.0f} %" for total in totals], padding=3)
    axes.set(xlim=(0, 1.15), ylim=(max(len(names), 4) + 0.2, -0.6), xticks=np.linspace(0, 1, 5))
    axes.xaxis.set_major_formatter(PercentFormatter(1, symbol=" %"))
    axes.set_title(f"What drives {spread.variable.name}")
    axes.set_xlabel("Share of the variance (Sobol' indices)")
    axes.legend(loc="lower right", reverse=True, fontsize="small")
