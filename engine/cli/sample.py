"""esdkit sample"""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from ..errors import extra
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
@options.all_option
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
    unfold: bool,
    as_json: bool,
    library: Library,
) -> None:
    """Propagate uncertain inputs through a scenario or an assessment.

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
    solver = Solver(model.with_slips(as_printed))
    given = options.gather_inputs(model, values, inputs_file)
    result = spread.sample(study.prepare(solver, given, want, ranges), n, seed)
    if plot:
        write_plot(result, plot)
    if as_json:
        print_json(spread.as_json(result))
    else:
        _print(result, unfold)


def _print(result: "Sample", unfold: bool) -> None:
    from ..sampling import summary

    model = result.study.central.graph.model
    say(f"{model.id}: {model.title}", bold=True)
    heading(summary.title(result))
    if rows := summary.percentile_rows(result, unfold):
        table([summary.PERCENTILE_HEADER, *rows], right=range(1, 5), header=True)
    for sentence in summary.chances(result, unfold):
        say(f"  {sentence}")
    if missing := summary.not_calculated(result):
        heading("Not calculated")
        for names, why in missing:
            paragraph(f"{names}: {why}", "    ", "  ")
    heading("Uncertain inputs")
    table(summary.uncertain_inputs(result))
    if drivers := summary.drivers(result, unfold):
        heading(summary.DRIVERS_TITLE)
        for names, shares in drivers:
            paragraph(f"{names}:", "  ")
            say(f"    {shares}")
    print_warnings(result.warnings)
