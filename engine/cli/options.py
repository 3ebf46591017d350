"""The options and arguments that several commands share."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from ..model.input_files import read_input_file
from ..model.inputs import assignments
from ..model.scenario import Model
from ..registry.library import Library


def _library(ctx: click.Context, _: click.Parameter, folders: tuple[str, ...]) -> Library:
    return Library((*ctx.find_root().params.get("pack", ()), *folders))


library_option = click.option(
    "--pack", "library", multiple=True, metavar="DIR", callback=_library,
    help="Add a folder of scenarios.",
)  # fmt: skip
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
values_argument = click.argument("values", nargs=-1, metavar="[NAME=VALUE]...")
inputs_option = click.option(
    "--inputs", "inputs_file", type=click.Path(path_type=Path), metavar="FILE",
    help="Read inputs from YAML or JSON; NAME=VALUE overrides them.",
)  # fmt: skip
want_option = click.option(
    "--want", multiple=True, metavar="NAME", help="Calculate this variable in place of the outputs."
)
solve_for_option = click.option(
    "--solve-for", metavar="NAME", help="Find this input from a result that is given as NAME=VALUE."
)
all_option = click.option(
    "--all", "unfold", is_flag=True, help="Also show a large model's constants and inner steps."
)
as_printed_option = click.option(
    "--as-printed", is_flag=True, help="Run the document's known slips, not their corrections."
)


def gather_inputs(model: Model, values: Sequence[str], inputs_file: Path | None) -> dict[str, Any]:
    """The inputs from a file and from the command line, which overrides the file."""
    typed = assignments(values)
    return typed if inputs_file is None else read_input_file(model, inputs_file, typed)
