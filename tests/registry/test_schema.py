import json
import re
from pathlib import Path

from jsonschema import Draft202012Validator

from esdkit.registry.schema import SCHEMA_PATH

SCHEMA = json.loads(SCHEMA_PATH.read_text("utf-8"))
REFERENCE = (Path(__file__).parents[2] / "docs" / "format.md").read_text("utf-8")


def parts(schema):
    """The schema and every one within it."""
    yield schema
    inner = [schema.get(word) for word in ("items", "additionalProperties", "if", "else")]
    for other in (
        *inner,
        *schema.get("properties", {}).values(),
        *schema.get("$defs", {}).values(),
    ):
        if isinstance(other, dict):
            yield from parts(other)


KEYS = [pair for part in parts(SCHEMA) for pair in part.get("properties", {}).items()]


def test_is_a_schema_with_hover_help_for_every_key():
    Draft202012Validator.check_schema(SCHEMA)
    assert [key for key, rule in KEYS if not rule.get("description")] == []


def test_uses_only_the_words_that_the_quick_validation_knows():
    assert {word for part in parts(SCHEMA) for word in part} == {
        *("$schema", "$defs", "title", "description"),
        *("$ref", "type", "enum", "items", "properties", "additionalProperties", "required"),
        *("if", "else"),
    }


def test_the_reference_explains_every_key():
    prose = re.sub(r"```.*?```", "", REFERENCE, flags=re.DOTALL)
    explained = set(re.findall(r"`\{?(\w+)[`:]", prose))
    assert {key for key, _ in KEYS} - explained == set()


def test_the_reference_lists_no_key_that_the_format_lacks():
    tables = re.findall(r"^\| key \| \|\n\|---\|---\|\n((?:\|.*\n)+)", REFERENCE, re.MULTILINE)
    cells = [row.split("|")[1] for table in tables for row in table.splitlines()]
    listed = {key for cell in cells for key in re.findall(r"`(\w+)`", cell)}
    assert len(listed) > 40
    assert listed - {key for key, _ in KEYS} == set()
