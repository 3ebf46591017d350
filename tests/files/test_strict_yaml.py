import json

import pytest

from esdkit.errors import FileError
from esdkit.files.strict_yaml import parse_yaml


@pytest.mark.parametrize("text", ["1:20", "NO", "4.10", "1e-3", "010", "~", "2024-01-01", "0x1F"])
def test_a_value_stays_the_text_that_was_written(text):
    assert parse_yaml(f"a: {text}", "f") == {"a": text}


@pytest.mark.parametrize("limit", [">5", ">-2", ">1  # measured", ">50", ">5 mg/L", ">=5"])
@pytest.mark.parametrize("rest", ["", "\n", "\nb: 1"])
def test_a_lower_limit_without_quotes_is_never_read_as_empty(limit, rest):
    with pytest.raises(FileError, match="text cannot start with >"):
        parse_yaml(f"a: {limit}{rest}", "f")


def test_values_know_their_place():
    value = parse_yaml("# Note\na:\n  - [x, yz]\n", "f.yaml")["a"][0][1]
    assert (str(value.place), value.column) == ("f.yaml:3", 8)


def test_an_alias_repeats_its_anchor():
    assert parse_yaml("a: &b {min: 0}\nc: *b", "f") == {"a": {"min": "0"}, "c": {"min": "0"}}


def test_a_key_with_a_colon_and_no_value_is_not_taken_for_a_comma():
    assert parse_yaml('{a: , "b": "", c: }', "f") == {"a": "", "b": "", "c": ""}


@pytest.mark.parametrize("text", ["the “as used” fluid", '"say: “a”, then"', "Young’s modulus"])
def test_curly_quotes_within_text_are_kept(text):
    assert parse_yaml(f"a: {text}", "f")["a"] == text.strip('"')


def test_json_may_escape_any_character():
    data = {"name": "µ \U0001d70c \\ud835\\udf0c", "items": [{"a": "b"}]}
    assert parse_yaml(json.dumps(data, indent="\t"), "f") == data


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("a: {x: 1\nb: %\nc: d: e\nf: 1\nf: 2", [1, 2, 3, 5]),
        ("a:\n  - [1,\n     2\n  - '3\nb: 4", [2, 4]),
        ("a:\n  b: 1\n\tc: {d\ne: !x 1", [3, 3, 4]),
        ("a: 1\n---\nb: 2", [3]),
        ("a: 1\nb: \x07", [2]),
        ('a: "\\ue000"', [1]),
        ("? [a]\n: 1", [1]),
    ],
)
def test_reading_goes_on_past_a_mistake(text, lines):
    with pytest.raises(FileError) as caught:
        parse_yaml(text, "f")
    assert [mistake.place.line for mistake in caught.value.mistakes] == lines
