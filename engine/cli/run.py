"""esdkit run"""

from pathlib import Path

import click

from ..registry.library import Library
from ..solver import Solver
from ..solver import as_json as to_json
from . import options
from .assessment import print_assessment
from .results import print_derivation, print_results
from .terminal import print_json


@click.command("run")
@click.argument("scenario")
@options.values_argument
@options.inputs_option
@options.want_option
@options.solve_for_option
@options.as_printed_option
@click.option("--explain", is_flag=True, help="Show each step with the numbers put in.")
@options.all_option
@options.json_option
@options.library_option
def command(
    scenario: str,
    values: tuple[str, ...],
    inputs_file: Path | None,
    want: tuple[str, ...],
    solve_for: str | None,
    as_printed: bool,
    explain: bool,
    unfold: bool,
    as_json: bool,
    library: Library,
) -> None:
    """Calculate a scenario or an assessment. Give its id, or the path of its file."""
    model = library.load(scenario)
    solver = Solver(model.with_slips(as_printed))
    given = options.gather_inputs(model, values, inputs_file)
    if solve_for is None:
        outcome = solver.run(given, want)
    else:
        from ..inverse.solve import solve  # It loads sympy.

        outcome = solver.evaluate(solve(solver, given, solve_for), want)
    if as_json:
        print_json(to_json(outcome))
        return
    if model.assessment and not want:
        print_assessment(outcome, model.assessment, unfold)
    else:
        print_results(outcome, unfold)
    if explain:
        print_derivation(outcome)
