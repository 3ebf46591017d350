"""Validates a file against the JSON Schema, and puts the complaints in a chemist's words."""

import json
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

from ..errors import FileError, Mistake, did_you_mean, listing, quoted
from ..files.nodes import Items, Keys, Text

SCHEMA_PATH = Path(__file__).with_name("scenario.schema.json")

_SHAPES = {"string": "a value", "array": "a list", "object": "a mapping of keys to values"}


@cache
def _validator(definition: str) -> Any:
    from jsonschema import Draft202012Validator

    schema = json.loads(SCHEMA_PATH.read_text("utf-8"))
    # A reference is resolved anew at each use, and a file may have thousands of variables.
    schema["properties"]["variables"]["additionalProperties"] = schema["$defs"]["variable"]
    return Draft202012Validator(schema["$defs"][definition] if definition else schema)


def validate(root: Any, mistakes: list[Mistake], definition: str = "") -> set[str]:
    """Adds what is wrong to `mistakes`, and takes out the entries that cannot be read further.

    Returns the names of the variables that were taken out.
    """
    broken: dict[tuple[Any, ...], None] = {}
    for error in _validator(definition).iter_errors(root):
        mistakes.extend(_explain(error))
        if error.validator != "additionalProperties":
            broken[tuple(error.absolute_path)[:2]] = None
    if any(len(path) < 2 for path in broken):
        raise FileError(*mistakes)
    for section, entry in sorted(broken, reverse=True):
        del root[section][entry]
    return {entry for section, entry in broken if section == "variables"}


def _explain(error: Any) -> Iterator[Mistake]:
    node = error.instance
    keys = [key for key in error.absolute_path if isinstance(key, str)]
    what = keys[-1] if keys else "the file"
    if error.absolute_path and isinstance(error.absolute_path[-1], int):
        what = f"an entry of {what}"
    if error.validator == "additionalProperties":
        known = error.schema["properties"]
        yield from (_unknown_key(node, key, list(known)) for key in node if key not in known)
    elif error.validator == "required":
        for key in error.validator_value:
            if key not in node and not did_you_mean(key, node.keys() - _known(error)):
                yield node.mistake(f"{what} lacks the key {key}", f"Add {key}: to it.")
    elif error.validator == "enum":
        allowed = [value for value in error.validator_value if isinstance(value, str)]
        shown = quoted(node) if isinstance(node, Text) else _shape_of(node)
        yield node.mistake(f"{what} cannot be {shown}", f"Write {listing(allowed, 'or')}.")
    else:
        wanted = [_SHAPES[kind] for kind in _SHAPES if kind in error.validator_value]
        message = f"{what} must be {listing(wanted, 'or')}, not {_shape_of(node)}"
        yield node.mistake(message, _mend(node, error.validator_value))


def _known(error: Any) -> set[str]:
    return set(error.schema.get("properties") or _validator("").schema["properties"])


def _unknown_key(node: Keys, key: Text, known: list[str]) -> Mistake:
    if node.flow and node[key] == "" and key not in known:
        message = f"a comma cut the text short before {quoted(key)}"
        return key.mistake(message, "Inside { }, put quotes around text that holds a comma.")
    mend = did_you_mean(key, known) or f"The keys here are {listing(known)}."
    return key.mistake(f"{key} is not a key here", mend)


def _shape_of(node: object) -> str:
    if node == "":
        return "empty"
    return (
        "a list" if isinstance(node, Items) else "a mapping" if isinstance(node, Keys) else "text"
    )


def _mend(node: object, wanted: Any) -> str:
    if "string" in wanted:
        return "Put quotes around text that holds ': ' or starts with [ or {."
    if "array" in wanted:
        return "Start each entry on a line of its own with '- ', or write [a, b]."
    return "Write its keys below it, indented, or as {key: value}."
