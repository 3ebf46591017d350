"""Draws one output's distribution beside its ranked drivers."""

import io
from pathlib import Path
from typing import Any

import matplotlib
import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import PercentFormatter

from ..errors import Error, listing
from ..files.output import replacing
from .spread import Sample, Spread, per_cent
from .summary import histogram, main_output

_SUFFIXES = (".png", ".svg", ".pdf")
_MOST_DRIVERS = 12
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
    check_suffix(path)
    with matplotlib.rc_context(_STYLE), replacing(path) as scratch:
        _figure(result).savefig(scratch, dpi=150)


def as_svg(result: Sample) -> str:
    """An `svg` element, in which users' text is escaped."""
    file = io.StringIO()
    with matplotlib.rc_context(_STYLE):
        _figure(result).savefig(file, format="svg", metadata={"Date": None})
    text = file.getvalue()
    return text[text.index("<svg") :]


def _figure(result: Sample) -> Figure:
    spread = main_output(result)
    model = result.study.central.graph.model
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
    return figure


def _histogram(axes: Any, spread: Spread) -> None:
    variable, marks = spread.variable, spread.percentiles
    bars = histogram(spread)
    axes.stairs(bars.shares, bars.edges, fill=True, color=_LIGHT)
    if bars.logarithmic:
        axes.set_xscale("log")
        axes.xaxis.set_major_formatter("{x:g}")
        axes.tick_params(axis="x", which="minor", labelbottom=False)
    for percentile, name, style in ((5, "P5", ":"), (50, "median", "-"), (95, "P95", "--")):
        label = f"{name}: {variable.show(marks[percentile])}"
        axes.axvline(marks[percentile], ymax=0.88, color=_DARK, linestyle=style, label=label)
    if variable.limit is not None:
        label = f"above {variable.show(variable.limit)}: {per_cent(spread.chance or 0)}"
        # A limit far from the draws would squeeze them into a line.
        near = bars.edges[0] <= variable.limit <= bars.edges[-1]
        axes.axvline(variable.limit if near else np.nan, ymax=0.88, color=_ALERT, label=label)
    axes.set_ylim(0, 1.3 * bars.shares.max())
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
