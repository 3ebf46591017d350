"""esdkit sample"""

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ..errors import extra, listing
from ..registry.library import Library
from ..solver import Solver
from . import options
from .terminal import heading, paragraph, print_json, print_warnings, say, table

if TYPE_CHECKING:
    from ..sampling.spread import Sample


@click.command("sample")
@click.argument("scenario")
@options.values_argument
@options.inputs_option
@click.option("--ranges", is_flag=True, help="Also draw from the ranges that the tables give.")
@click.option(
    "--n", type=click.IntRange(min=1), default=10_000, metavar="N", help="Draws; 10000 by default."
)
@click.option(
    "--seed", type=click.IntRange(min=0), default=0, metavar="S", help="The seed; 0 by default."
)
@click.option(
    "--plot", type=click.Path(path_type=Path), metavar="FILE",
    help="Draw the distribution and its drivers, as .png, .svg or .pdf.",
)  # fmt: skip
@options.want_option
@options.as_printed_option
@options.json_option
@options.library_option
def command(
    scenario: str,
    values: tuple[str, ...],
    inputs_file: Path | None,
    ranges: bool,
    n: int,
    seed: int,
    plot: Path | None,
    want: tuple[str, ...],
    as_printed: bool,
    as_json: bool,
    library: Library,
) -> None:
    """Propagate uncertain inputs through a scenario.

    A value may be one of these, in quotes, with a unit after it if need be:

    \b
      uniform(low, high)           normal(mean, sd)
      loguniform(low, high)        lognormal(median, gsd)
      triangular(low, mode, high)
    """
    with extra("sample"):
        from ..sampling import spread, study

        if plot:
            from ..sampling.plot import check_suffix, write_plot

            check_suffix(plot)
    model = library.load(scenario)
    solver = Solver(model.as_printed(model.slips) if as_printed else model)
    given = options.gather_inputs(model, values, inputs_file)
    result = spread.sample(study.prepare(solver, given, want, ranges), n, seed)
    if plot:
        write_plot(result, plot)
    if as_json:
        print_json(spread.as_json(result))
    else:
        _print(result)


def _print(result: "Sample") -> None:
    model = result.study.central.graph.model
    say(f"{model.id}: {model.title}", bold=True)
    heading(f"Results of {result.n} draws, with seed {result.seed}")
    _print_percentiles(result)
    _print_chances(result)
    if result.missing:
        heading("Not calculated")
        for why, names in _alike(result, result.missing).items():
            paragraph(f"{names}: {why}", "    ", "  ")
    heading("Uncertain inputs")
    table((result.shown(name), text) for name, text in result.study.varied.items())
    _print_drivers(result)
    print_warnings(result.warnings)


def _print_percentiles(result: "Sample") -> None:
    rows = []
    for name, spread in result.spreads.items():
        variable = spread.variable
        if variable.kind == "number":
            figures = (spread.mean, *(spread.percentiles[p] for p in (5, 50, 95)))
            given = " (given)" if name in result.study.inputs.values else ""
            rows.append(
                (result.shown(name) + given, *map(variable.figure, figures), str(variable.unit))
            )
    if rows:
        table([("", "mean", "P5", "median", "P95", ""), *rows], right=range(1, 5), header=True)


def _print_chances(result: "Sample") -> None:
    from ..sampling.spread import per_cent

    for name, spread in result.spreads.items():
        if spread.chance is not None:
            variable, limit = spread.variable, spread.variable.limit
            event = "is yes" if limit is None else f"exceeds {variable.show(limit, exact=True)}"
            say(f"  The chance that {result.shown(name)} {event} is {per_cent(spread.chance)}.")


def _print_drivers(result: "Sample") -> None:
    shares = {
        name: ", ".join(
            f"{result.shown(d.name)} {100 * d.total:.0f} %"
            for d in s.drivers[:6]
            if d.total > 0.005
        )
        for name, s in result.spreads.items()
        if s.drivers
    }
    if shares:
        heading("Drivers (share of the variance, with interactions)")
        for drivers, names in _alike(result, shares).items():
            paragraph(f"{names}:", "  ")
            say(f"    {drivers}")


def _alike(result: "Sample", texts: Mapping[str, str]) -> dict[str, str]:
    """Each text, with the outputs that share it."""
    return {
        text: listing(result.shown(n) for n in texts if texts[n] == text) for text in texts.values()
    }
