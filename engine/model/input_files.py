"""Reads a file of inputs, in YAML or JSON."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..errors import FileError
from ..files.nodes import Keys
from ..files.strict_yaml import read_yaml
from .flattening import canonical_name, flatten, item_names
from .scenario import Model


def read_input_file(model: Model, path: Path, typed: Mapping[str, Any]) -> dict[str, Any]:
    """The file's single values, with those that were `typed` in place of its own."""
    root = read_yaml(path)
    if not isinstance(root, Keys):
        raise FileError(root.mistake("an input file holds lines of NAME: VALUE"))
    if "assessment" in root and "assessment" not in model.names:
        advice = "Name it in place of the scenario, without --inputs."
        raise FileError(root.key("assessment").mistake("this is an assessment", advice))
    return single_values(model, root, typed)


def single_values(
    model: Model, node: Mapping[str, Any], typed: Mapping[str, Any] | None = None
) -> dict[Any, Any]:
    """Each key still knows its line."""
    entries, typed = flatten(model, node), typed or {}
    items = item_names(model, {name: value for name, value, _ in entries} | {**typed})

    def flat(name: str) -> str:
        return canonical_name(model, items.by_position_if_sure(name))

    overridden = set(map(flat, typed))
    kept: dict[str, Any] = {}
    for name, value, key in entries:
        if flat(name) not in overridden and value != "null":
            if name in kept:
                raise FileError(key.mistake(f"{name} is given twice", "Keep one."))
            kept[key.renamed(name)] = value
    return kept | {**typed}
