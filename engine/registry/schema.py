"""Validates a file against the JSON Schema, and puts the complaints in a chemist's words."""

import json
from collections.abc import Iterator
from copy import copy
from functools import cache
from itertools import islice
from pathlib import Path
from typing import Any

from ..errors import MAX_MISTAKES, FileError, Mistake, listing, nearest, quoted
from ..files.nodes import Items, Keys, Text, Unread

SCHEMA_PATH = Path(__file__).with_name("scenario.schema.json")

_TYPES: dict[type, str] = {Text: "string", Items: "array", Keys: "object"}
_SHAPES = {"string": "a value", "array": "a list", "object": "keys with values"}
#: Words that people reach for, and that look nothing like the key that they mean.
_MEANT = {
    "description": "about", "comment": "about", "note": "about", "value": "default",
    "formula": "equation", "equations": "formulas", "reference": "ref", "results": "outputs",
    "parameters": "variables", "inputs": "variables", "options": "choices", "id": "scenario",
}  # fmt: skip


def validate(root: Any, mistakes: list[Mistake], definition: str = "") -> dict[str, Any]:
    """Adds what is wrong to `mistakes`, and leaves a file whose other mistakes can be looked for.

    A misspelt key is read as the one that was meant, and what cannot be read is taken out.
    Returns what was taken out of each section.
    """
    schema = _schema()["$defs"][definition] if definition else _schema()
    if fits(root, schema):
        return {}
    errors = _errors(root, schema)
    while unknown := [error for error in errors if error.validator == "additionalProperties"]:
        for error in unknown:
            mistakes += _fix_misspelt_keys(error.instance, list(error.schema["properties"]))
        if len(mistakes) > MAX_MISTAKES:
            raise FileError(*mistakes)
        errors = _errors(root, schema)
    mistakes += (mistake for error in errors for mistake in _explain(error))
    if len(errors) > MAX_MISTAKES or not isinstance(root, Keys):
        raise FileError(*mistakes)
    return _remove(root, {tuple(error.absolute_path)[:2] for error in errors} - {()})


def fits(node: Any, schema: dict[str, Any]) -> bool:
    """Whether jsonschema would find nothing. A sound file is spared its import and its time."""
    if "$ref" in schema:
        return fits(node, _schema()["$defs"][schema["$ref"].rpartition("/")[2]])
    if "type" in schema and _TYPES.get(type(node), "?") not in schema["type"]:
        return False
    if "if" in schema and not fits(node, schema["if"]) and not fits(node, schema["else"]):
        return False
    if "enum" in schema:
        return node in schema["enum"]
    if isinstance(node, Items):
        return all(fits(item, schema.get("items", {})) for item in node)
    if isinstance(node, Keys):
        known, other = schema.get("properties", {}), schema.get("additionalProperties", {})
        return all(key in node for key in schema.get("required", ())) and all(
            (rule := known.get(key, other)) is not False and fits(value, rule)
            for key, value in node.items()
        )
    return True


@cache
def _schema() -> dict[str, Any]:
    schema: dict[str, Any] = json.loads(SCHEMA_PATH.read_text("utf-8"))
    return schema


def _errors(root: Any, schema: dict[str, Any]) -> list[Any]:
    from jsonschema import Draft202012Validator

    return list(islice(Draft202012Validator(schema).iter_errors(root), MAX_MISTAKES + 1))


def _fix_misspelt_keys(node: Keys, known: list[str]) -> Iterator[Mistake]:
    for key in [key for key in node if key not in known][: MAX_MISTAKES + 1]:
        value = node.pop(key)
        meant = _MEANT[key] if _MEANT.get(key) in known else nearest(key, known)
        if meant and meant not in node:
            node[key.renamed(meant)] = value
            yield key.mistake(f"{key} is not a key here", f"Did you mean {meant}?")
        else:
            advice = f"The keys here are {listing(known)}. Is the indent right?"
            yield key.mistake(f"{key} is not a key here", advice)


def _remove(root: Keys, paths: set[tuple[Any, ...]]) -> dict[str, Any]:
    removed: dict[str, Any] = {path[0]: root.pop(path[0]) for path in paths if len(path) == 1}
    for section, entry in sorted((p for p in paths if p[0] not in removed), reverse=True):
        # Through an alias, two sections may be one node.
        root[section] = copy(root[section])
        removed.setdefault(section, {})[str(entry)] = root[section].pop(entry)
    return removed


def _explain(error: Any) -> Iterator[Mistake]:
    node, path = error.instance, list(error.absolute_path)
    what = next((key for key in reversed(path) if isinstance(key, str)), "the file")
    if path and isinstance(path[-1], int):
        what = f"this entry of {what}"
    if isinstance(node, Unread):
        return
    if error.validator == "required":
        for key in error.validator_value:
            if key not in node:
                yield node.mistake(f"{what} lacks the key {key}", f"Add {key}: to it.")
    elif error.validator == "enum":
        allowed = [value for value in error.validator_value if isinstance(value, str)]
        yield node.mistake(f"{what} cannot be {_shown(node)}", f"Write {listing(allowed, 'or')}.")
    else:
        wanted = [kind for kind in _SHAPES if kind in error.validator_value]
        message = f"{what} must be {listing(map(_SHAPES.__getitem__, wanted), 'or')}"
        is_variable = path[-2:-1] == ["variables"]
        advice = (
            f"Write {what}: {{unit: ..., default: ...}}." if is_variable else _shape_advice(error)
        )
        yield node.mistake(f"{message}, not {_shown(node)}", advice)


def _shown(node: object) -> str:
    if isinstance(node, Text):
        return quoted(node) if node else "empty"
    return "a list" if isinstance(node, Items) else _SHAPES["object"]


def _shape_advice(error: Any) -> str:
    if "string" in error.validator_value:
        return "Put quotes around text that holds a colon, or starts with [ or {."
    if "array" in error.validator_value:
        return 'Start each entry on a line of its own with "- ", or write [a, b].'
    first = next(iter(error.schema.get("properties", ["name"])))
    return f"Start each of its lines with a key, as in {first}: ..."
