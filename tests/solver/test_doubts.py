import csv

import numpy as np
import pytest

import esdkit

TEXT = """
    scenario: demo.x
    title: Demo
    variables:
      x: {}
      a: {default: 2, uncertain: A guess.}
      b: {default: 3, uncertain: A guess}
      c: {}
      spare: {default: 1, uncertain: Never used}
      y: {}
    formulas:
      - {equation: y = a * b * c, uncertain: A sign is smudged}
    tables:
      - {ref: T1, keys: x, gives: c, rows: [[< 1, 5], [">= 1", {value: 7, uncertain: A blot}]]}
    outputs: [y]
"""
ALWAYS = (
    "a and b each rest on a doubtful default: A guess. "
    "y rests on a doubtful formula: A sign is smudged."
)


@pytest.fixture
def path(write):
    return write(TEXT)


def test_one_warning_names_all_that_is_in_doubt(path):
    demo = esdkit.load(path)
    assert demo.run({"x": 0}).warnings == [ALWAYS]
    for x in (2, np.array([0.0, 2.0])):
        (warning,) = demo.run({"x": x}).warnings
        assert warning.startswith(f"{ALWAYS} c rests on a doubtful cell of T1")
        assert warning.endswith("A blot.")


def test_a_given_value_is_not_in_doubt(path):
    (warning,) = esdkit.load(path).run({"x": 0, "a": 2, "b": 4}).warnings
    assert warning == "y rests on a doubtful formula: A sign is smudged."


def test_each_row_of_a_batch_has_its_own_doubts(cli, path, write):
    table = write("x\n0\n2\n", "in.csv")
    cli("batch", path, table, "-o", table.with_name("out.csv"))
    with table.with_name("out.csv").open(encoding="utf-8-sig") as file:
        low, high = (row["warning"] for row in csv.DictReader(file))
    assert low == ALWAYS
    assert high.startswith(f"{ALWAYS} c rests on a doubtful cell")


def test_a_sample_gives_each_doubt_once(cli, path):
    shown = cli("sample", path, "x=uniform(2, 3)", "--n", 64, "--json").stdout
    assert (shown.count("A guess"), shown.count("A blot")) == (1, 1)


def test_a_new_default_drops_the_doubt_about_the_old_one(path, write):
    site = "scenario: demo.site\ntitle: Site\nuses: demo.x\nvariables: {a: {default: 4}}"
    (warning,) = esdkit.load(write(site, "site.yaml")).run({"x": 0}).warnings
    assert warning.startswith("b rests on a doubtful default")


def test_show_and_the_reference_sheet_give_the_reasons(cli, path):
    sheet = path.with_name("sheet.md")
    cli("sheet", path, "-o", sheet)
    for text in (cli("show", path).stdout, cli("show", path, "--json").stdout, sheet.read_text()):
        for why in ("A guess", "Never used", "A sign is smudged"):
            assert why in " ".join(text.split())
