"""Scenario and input files give the same result however an editor saved them."""

import codecs
import json

import pytest

SCENARIO = """\
scenario: demo.rinse
title: "Rinsing, at 20 °C"
variables:
  C: {unit: µg/L, about: 'Content, in the bath'}
  V: {unit: m³/d, default: 2 000}
  shift: {default: -0.5}
  E: {unit: g/d}
formulas:
  - equation: E = C * V * (1 - shift)
outputs: [E]
"""
INPUTS = {
    "in.yaml": 'C: "4 000 µg/L"\nshift: -0.25\n',
    "in.json": '{\n  "C": "4 000 µg/L",\n  "shift": -0.25\n}\n',
}


def curly(text, pair='"', marks="“”"):
    parts = text.split(pair)
    return parts[0] + "".join(marks[i % 2] + part for i, part in enumerate(parts[1:]))


WAYS = {
    "plain": str.encode,
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 big-endian": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16 unmarked": lambda text: text.encode("utf-16-le"),
    "utf-32": lambda text: text.encode("utf-32"),
    "windows-1252": lambda text: text.encode("cp1252"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "no last newline": lambda text: text.rstrip().encode(),
    "non-breaking spaces": lambda text: text.replace(" ", "\u00a0").encode(),
    "zero-width spaces": lambda text: text.replace(": ", ":\u200b ").encode(),
    "minus signs": lambda text: text.replace("-", "−").encode(),
    "curly quotes": lambda text: curly(curly(text), "'", "‘’").encode(),
    "german quotes": lambda text: curly(text, marks="„“").encode(),
    "word processor": lambda text: curly(text).replace("-", "–").encode("cp1252"),
    "document marks": lambda text: f"---\n{text}---\n".encode(),
}


@pytest.mark.parametrize("save", WAYS.values(), ids=WAYS)
@pytest.mark.parametrize("name", INPUTS)
def test_the_result_is_the_same(cli, tmp_path, save, name):
    (tmp_path / "rinse.yaml").write_bytes(save(SCENARIO))
    (tmp_path / name).write_bytes(save(INPUTS[name]))
    result = cli("run", "demo.rinse", "--pack", tmp_path, "--inputs", tmp_path / name, "--json")
    assert result.stderr == ""
    assert json.loads(result.stdout)["values"]["E"]["value"] == pytest.approx(4 * 2000 * 1.25)
    assert "Rinsing, at 20 °C" in cli("show", tmp_path / "rinse.yaml").stdout


@pytest.fixture
def run(cli, write):
    return lambda text, *words: cli(
        "run", write(SCENARIO), "--inputs", write(text, "in.json"), "--json", *words
    )


@pytest.mark.parametrize(
    "text",
    [
        '{"C":4e3}',
        '{\n\t"C":\t4000.0,\n\t"shift": null\n}',
        '\t{"C": "4 mg\\/L",}',
        '{"C": "4000 \\u00b5g/L"}',
        "# From the laboratory\nC: 4,0 mg/L  # in March\n",
    ],
)
def test_inputs_as_programs_and_people_write_them(run, text):
    assert json.loads(run(text).stdout)["values"]["E"]["value"] == pytest.approx(4 * 2000 * 1.5)


def test_the_command_line_overrides_the_file(run):
    values = json.loads(run('{"C": 1, "shift": 0}', "C=3000").stdout)["values"]
    assert values["E"]["value"] == pytest.approx(3 * 2000)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"C": 1,\n "C": 2}', "in.json:2: C is given twice, on lines 1 and 2"),
        ("{C: 0,5}", 'in.json:1: a comma cut the text short before "5"'),
        ("C: 1\nshfit: 2", "in.json:2: demo.rinse has no variable shfit. Did you mean shift?"),
        ("shift: 1\nC: 5 kg", 'in.json:2: C cannot be "5 kg"'),
        ('{"C": NaN}', 'in.json:1: C cannot be "NaN"'),
        ('{"C": [1, 2]}', "in.json:1: C cannot be"),
        ("[1, 2]", "in.json:1: an input file holds lines of NAME: VALUE"),
        ("C=5", "in.json:1: an input file holds lines of NAME: VALUE"),
        ('{"C": 1', "in.json:1: this { is not closed"),
        ("", "in.json:1: the file is empty"),
    ],
)
def test_a_bad_input_file_is_refused_with_its_line(run, text, message):
    result = run(text)
    assert result.exit_code == 2
    assert message in result.stderr


@pytest.mark.parametrize(
    ("name", "message"),
    [("gone.yaml", "cannot be read"), (".", "cannot be read"), ("book.xlsx", "not a text file")],
)
def test_a_file_that_cannot_be_read_is_named(cli, tmp_path, name, message):
    (tmp_path / "book.xlsx").write_bytes(b"PK\x03\x04\x81\x8d\xff")
    result = cli("run", "common.water", "--inputs", tmp_path / name)
    assert result.exit_code == 2
    assert result.stderr.startswith(f"{tmp_path / name}: ")
    assert message in result.stderr
