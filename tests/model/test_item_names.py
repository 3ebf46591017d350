"""An item's name stands for its position where it is typed, and is what people are shown."""

import json

import openpyxl
import pytest
import yaml

import esdkit
from esdkit.model.inputs import read_inputs
from esdkit.registry.library import Library
from esdkit.solver import Solver

MIXTURE = """
scenario: demo.mixture
title: A mixture
variables:
  components: {list: true}
  m: {per: components, unit: kg, min: 0, aliases: [mass]}
  M: {per: components, unit: kg/mol}
  spare: {per: components}
  n: {per: components, unit: mol}
  x: {per: components}
  P: {per: components, unit: kPa}
  p: {per: components, unit: kPa}
formulas:
  - equation: n = m / M
  - equation: x = n / sum(n)
  - equation: p = x * P
checks:
  - {require: x < 0.7, message: It is nearly pure.}
outputs: [x, p]
examples:
  - ref: Example 1
    inputs:
      components: [{name: benzene, m: 6, M: 2}, {name: toluene, m: 4, M: 4}]
    printed: {"x[toluene]": 0.25}
"""
NESTED = """
variables:
  tanks: {list: true}
  layers: {list: true, per: tanks}
  h: {per: layers, unit: m}
  doubled: {per: layers, unit: m}
formulas:
  - equation: doubled = 2 * h
outputs: [doubled]
"""


def components(first="benzene", second="toluene"):
    """3 mol and 1 mol."""
    return {"components": [{"name": first, "m": 6, "M": 2}, {"name": second, "m": 4, "M": 4}]}


@pytest.fixture
def path(write):
    return write(MIXTURE)


@pytest.fixture
def inputs_file(write):
    return write(yaml.safe_dump(components()), "inputs.yaml")


def test_python_takes_a_name_and_keeps_positions_as_keys(path):
    mixture = esdkit.load(path)
    result = mixture.run(components() | {"P[toluene]": 8})
    assert (result.value("x[benzene]"), result["p[toluene]"].magnitude) == (0.75, 2)
    assert result.range("n[benzene]") == (3, 3)
    assert "x[toluene]" in result
    assert "x[xylene]" not in result
    assert result.outputs == ["x[1]", "x[2]", "p[2]"]
    assert result.missing == {"p[1]": "give P[benzene]"}
    assert mixture.run(components(), want="n[toluene]").outputs == ["n[2]"]
    assert mixture.run(components() | {"P": {"benzene": 4}}).value("p[1]") == 3


def test_solving_by_names(path):
    given = components() | {"x[benzene]": 0.5}
    result = esdkit.load(path).run(given, solve_for="mass[toluene]")
    assert result.value("m[2]") == pytest.approx(12)
    assert "x[benzene] = 0.5" in result.to_json()["values"]["m[2]"]["source"]


def test_the_command_line_overrides_a_file_by_name(cli, path, inputs_file):
    words = "run", path, "--inputs", inputs_file, "mass[toluene]=12", "--want", "x[toluene]"
    assert json.loads(cli(*words, "--json").stdout)["values"]["x[2]"]["value"] == 0.5


def test_the_terminal_shows_no_position(cli, path, inputs_file):
    text = cli("run", path, "--inputs", inputs_file, "spare[2]=1", "--explain").stdout
    assert "x[benzene] = n[benzene] / sum(n[benzene], n[toluene])" in text
    assert "give P[benzene]" in text
    assert "components[benzene]: It is nearly pure." in text
    assert "spare[toluene] was given" in text
    assert "[1]" not in text
    assert "[2]" not in text


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["M[toluene]=0"], "n[toluene] = m[toluene] / M[toluene]"),
        (["m[toluene]=-1"], "m[toluene]: m cannot be"),
        (["--want", "p[benzene]"], "p[benzene] cannot be calculated"),
        (["m[Toluene]=1"], 'no item "Toluene". There are m[benzene] and m[toluene].'),
        (["m[toluene]=1", "m[2]=1"], "m[2] is given twice"),
        (["components[2]=benzene", "P[benzene]=1"], "Write P[1] or P[2]."),
    ],
)
def test_errors(cli, path, inputs_file, words, message):
    assert message in cli("run", path, "--inputs", inputs_file, *words).stderr


def test_a_number_is_always_a_position(path):
    result = esdkit.load(path).run(components("2", "1"))
    assert result.value("x[1]") == 0.75
    assert result.missing["p[1]"] == "give P[1]"
    for name in ("0", "007", "1.5"):
        with pytest.raises(esdkit.Error):
            esdkit.load(path).run(components(name)).value(f"x[{name}]")


@pytest.mark.parametrize("name", ["benzo[a]pyrene", "No. 2 oil", "71-43-2", "a].[b", "{}", "é"])
def test_odd_names_select_their_own_item(path, name):
    result = esdkit.load(path).run(components("other", name))
    assert result.value(f"x[{name}]") == 0.25
    assert result.missing["p[2]"] == f"give P[{name}]"


def test_items_within_items(scenario):
    tanks = [
        {"name": "A", "layers": [{"name": "oil", "h": 1}, {"name": "B.oil", "h": 2}]},
        {"name": "A.B", "layers": [{"name": "oil", "h": 3}, {"name": "sludge", "h": 4}]},
        {"name": "C"},
    ]
    result = scenario(NESTED).run({"tanks": tanks, "layers[C]": [{"name": "wax", "h": 5}]})
    spellings = ["A.oil", "A.2", "2.oil", "A.B.2", "sludge", "C.wax"]
    assert [result.value(f"h[{index}]") for index in spellings] == [1, 2, 3, 4, 4, 5]
    for index in ("oil", "A.B.oil"):
        with pytest.raises(esdkit.Error, match="fits several items"):
            result.value(f"h[{index}]")
    assert "doubled[A.oil] = 2.0 meter, doubled[A.2] = 4.0 meter, doubled[A.B.1]" in repr(result)


def test_renaming_an_item_needs_no_new_graph(path):
    solver = Solver(Library().load(path))
    first, second = (
        solver.evaluate(read_inputs(solver.model, components(name))) for name in ("a", "b")
    )
    assert first.graph is second.graph
    assert [run.missing["p[1]"] for run in (first, second)] == ["give P[a]", "give P[b]"]


def test_an_example_names_its_figures(cli, path):
    assert "1 agree" in cli("audit", path).stdout


@pytest.mark.parametrize(
    ("header", "words"),
    [("P[toluene]", []), ("P[toluene] [kPa]", []), ("vp", ["--column", "P[toluene]=vp"])],
)
def test_a_column_by_name(cli, path, inputs_file, write, tmp_path, header, words):
    table, out = write(f"{header}\n8\n", "in.csv"), tmp_path / "out.csv"
    cli("batch", path, table, "--inputs", inputs_file, "-o", out, *words)
    row = dict(zip(*(line.split(",") for line in out.read_text().splitlines()), strict=False))
    assert float(row["p[2] [kPa]"]) == 2


def test_a_column_that_fits_two_items_is_refused(cli, path, inputs_file, write, tmp_path):
    table = write("P[benzene] [kPa],P[2]\n8,1\n", "in.csv")
    words = "components[2]=benzene", "--inputs", inputs_file, "-o", tmp_path / "out.csv"
    assert "could be P[1] or P[2]" in cli("batch", path, table, *words).stderr


def test_a_sample_by_name(cli, path, inputs_file):
    text = cli("sample", path, "--inputs", inputs_file, "P[toluene]=uniform(4, 12)").stdout
    assert "P[toluene] 100 %" in text
    assert "[2]" not in text


def test_a_name_stays_text_in_every_sheet(cli, path, write, tmp_path):
    name = r'=1+1 <b> \input{x} 50% $a_b$ "&#'
    inputs = write(yaml.safe_dump(components(name)), "odd.yaml")
    for suffix in ("html", "pdf", "xlsx"):
        done = cli("sheet", path, "--inputs", inputs, "-o", tmp_path / f"sheet.{suffix}")
        assert done.exit_code == 0, done.stderr
    html = (tmp_path / "sheet.html").read_text("utf-8")
    assert "<b>" not in html
    assert "[toluene]" in html
    book = openpyxl.load_workbook(tmp_path / "sheet.xlsx")
    labels = {row[0] for sheet in ("Results", "Calculation") for row in book[sheet].values}
    assert {f"x[{name}]", "m[toluene]", "n[toluene]"} <= labels
    assert "x_1" in book.defined_names


def test_an_item_is_not_renamed_by_its_name(path):
    with pytest.raises(esdkit.Error, match=r"components\[2\] is given two names"):
        esdkit.load(path).run(components() | {"components[toluene]": "xylene"})


def test_the_items_that_a_file_gives_an_instance_have_their_names(path, write):
    use = {"scenario": "demo.mixture", "as": "tank", "inputs": components()}
    site = {"scenario": "demo.site", "title": "A site", "uses": [use], "outputs": ["tank.p"]}
    site = esdkit.load(write(yaml.safe_dump(site), "site.yaml"), packs=[path.parent])
    result = site.run({"tank.P[toluene]": 8})
    assert result.value("tank.p[toluene]") == 2
    assert result.missing == {"tank.p[1]": "give tank.P[benzene]"}
    with pytest.raises(esdkit.Error, match='no item "toluene"'):
        site.run({"tank": components("a", "b"), "tank.P[toluene]": 8})
    with pytest.raises(esdkit.Error, match='no item "toluene"'):
        site.run({"tank.components": [{"m": 1, "M": 1}], "tank.P[toluene]": 8})
