"""esdkit sheet"""

from pathlib import Path

import click

from ..errors import Error
from ..files.output import write_file
from ..registry.library import Library
from ..sheets.formats import check_format, reference_sheet, worked_sheet
from ..sheets.options import SheetOptions
from ..solver import Solver
from . import options
from .terminal import say


@click.command("sheet")
@click.argument("target", metavar="(PACK | SCENARIO | ASSESSMENT)")
@options.values_argument
@click.option(
    "-o", "--output", required=True, type=click.Path(path_type=Path), metavar="FILE",
    help="The file to write: .docx, .pdf, .tex, .html, .md or .xlsx.",
)  # fmt: skip
@options.inputs_option
@options.want_option
@options.solve_for_option
@options.as_printed_option
@click.option("--title", default="", help="The title, such as the substance and its use.")
@click.option("--author", default="", help="Who made the calculation.")
@options.all_option
@click.option("--fragment", is_flag=True, help="Write the body of a .tex alone, for \\input.")
@options.library_option
def command(
    target: str,
    values: tuple[str, ...],
    output: Path,
    inputs_file: Path | None,
    want: tuple[str, ...],
    solve_for: str | None,
    as_printed: bool,
    title: str,
    author: str,
    unfold: bool,
    fragment: bool,
    library: Library,
) -> None:
    """Write a report or a sheet. With inputs, a scenario's sheet is a worked calculation."""
    suffix = output.suffix.lower()
    check_format(suffix, fragment)
    models = [library.model(path).with_slips(as_printed) for path in library.files(target)]
    how = SheetOptions(title, author, unfold, fragment)
    if not (values or inputs_file or want or solve_for):
        content = reference_sheet(models, suffix, how)
    elif len(models) > 1:
        raise Error(f"{target} is a pack. Inputs go with one scenario; esdkit list shows them.")
    else:
        raw = options.gather_inputs(models[0], values, inputs_file)
        content = worked_sheet(Solver(models[0]), raw, suffix, want, solve_for, how)
    write_file(output, content)
    say(f"Wrote {output}.")
