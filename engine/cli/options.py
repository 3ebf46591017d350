"""The options and arguments that several commands share."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from ..errors import FileError
from ..files.nodes import Keys
from ..files.strict_yaml import read_yaml
from ..model.flattening import canonical_name, flatten, item_names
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
as_printed_option = click.option(
    "--as-printed", is_flag=True, help="Run the document's known slips, not their corrections."
)


def gather_inputs(model: Model, values: Sequence[str], inputs_file: Path | None) -> dict[str, Any]:
    """The inputs from a file and from the command line, which overrides the file."""
    typed = assignments(values)
    if inputs_file is None:
        return typed
    root = read_yaml(inputs_file)
    if not isinstance(root, Keys):
        raise FileError(root.mistake("an input file holds lines of NAME: VALUE"))
    entries = flatten(model, root)
    items = item_names(model, {name: value for name, value, _ in entries} | typed)

    def flat(name: str) -> str:
        return canonical_name(model, items.by_position_if_sure(name))

    overridden = set(map(flat, typed))
    kept: dict[str, Any] = {}
    for name, value, key in entries:
        if flat(name) not in overridden and value != "null":
            if name in kept:
                raise FileError(key.mistake(f"{name} is given twice", "Keep one."))
            kept[key.renamed(name)] = value
    return kept | typed
