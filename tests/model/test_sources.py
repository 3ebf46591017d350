import json
import shlex

import openpyxl
import pytest

import esdkit

SCENARIO = """
    scenario: demo.x
    title: Demo
    variables:
      F: {}
      items: {list: true}
      kind: {per: items, choices: [value, source]}
      Q: {per: items, unit: kg}
      loss: {per: kind, unit: kg}
      y: {unit: kg}
    formulas: [{equation: y = F * sum(Q) - sum(loss)}]
    outputs: [y]
"""
INPUTS = """
    F: {value: 70 %, source: "=OECD 117, <b>study</b> 12"}
    items:
      - {kind: {value: value, source: Label}, Q: {value: 2 t, source: Invoice}}
      - {kind: source, Q: {value: 1000}}
    loss: {value: {value: 60, source: Stack test}, source: 40}
"""
SOURCES = {
    "F": "=OECD 117, <b>study</b> 12",
    "Q[1]": "Invoice",
    "Q[2]": "",
    "loss[value]": "Stack test",
    "loss[source]": "",
}


@pytest.fixture
def words(write):
    return [write(SCENARIO), "--inputs", write(INPUTS, "inputs.yaml")]


def values(result):
    return json.loads(result.stdout)["values"]


def test_a_run_gives_each_source(cli, words):
    found = values(cli("run", *words, "--json"))
    assert found["y"]["value"] == pytest.approx(0.7 * 3000 - 100)
    assert {name: found[name]["source"] for name in SOURCES} == SOURCES
    assert found["F"]["origin"] == "given"
    assert "Stack test" in cli("run", *words).stdout


def test_a_value_that_replaces_the_files_has_no_source(cli, words):
    assert values(cli("run", *words, "F=0.5", "--json"))["F"]["source"] == ""
    solved = values(cli("run", *words, "y=1400", "--solve-for", "F", "--json"))
    assert solved["F"]["value"] == pytest.approx(0.5)
    assert solved["F"]["source"].startswith("solved from y")
    assert solved["Q[1]"]["source"] == "Invoice"


def test_a_source_does_not_outlive_its_run(scenario):
    double = scenario("variables: {x: {}, y: {}}\nformulas: [{equation: y = 2 * x}]\noutputs: y")
    for x, source in [(1, ""), ({"value": 1, "source": "A"}, "A"), (1, ""), (1, "")]:
        assert double.run({"x": x}).to_json()["values"]["x"]["source"] == source


def test_a_sheet_gives_the_source_and_a_command_that_repeats_the_run(cli, words, monkeypatch):
    monkeypatch.chdir(words[0].parent)
    cli("sheet", *words, "-o", "sheet.html")
    assert "source: =OECD 117, &lt;b&gt;study" in words[0].with_name("sheet.html").read_text()
    cli("sheet", *words, "-o", "sheet.md")
    text = words[0].with_name("sheet.md").read_text()
    assert "given as 2 t, source: Invoice" in text
    command = shlex.split(text[text.index("esdkit run") :].partition("`")[0])
    assert values(cli(*command[1:], "--json"))["y"]["value"] == pytest.approx(2000)


def test_the_workbook_gives_the_source_and_the_caveat(cli, words, write):
    book = write("pack: demo\ncaveat: Unchecked.", "pack.yaml").with_name("book.xlsx")
    cli("sheet", *words, "-o", book)
    rows = {row[0]: row for row in openpyxl.load_workbook(book, data_only=True)["Results"].values}
    assert rows["F"][4] == f"given as 70 %, source: {SOURCES['F']}"
    assert "Caveat: Unchecked." in rows


def test_a_batchs_record_gives_the_source(cli, words, write):
    table = write("F\n0.5\n", "in.csv")
    write(INPUTS.replace("F: {", "# F: {").replace("Invoice", "=Invoice"), "inputs.yaml")
    cli("batch", words[0], table, *words[1:], "-o", table.with_name("out.xlsx"))
    record = openpyxl.load_workbook(table.with_name("out.xlsx"))["Record"]
    (cell,) = (cell for row in record for cell in row if cell.value == "=Invoice")
    assert cell.data_type == "s"


def test_a_distribution_has_a_source(cli, words, write):
    write(INPUTS.replace("70 %", '"uniform(0.6, 0.8)"'), "inputs.yaml")
    found = json.loads(cli("sample", *words, "--n", 256, "--json").stdout)
    assert found["outputs"]["y"]["mean"] == pytest.approx(2000, rel=0.01)
    assert (found["sources"]["F"], found["sources"]["Q[1]"]) == (SOURCES["F"], "Invoice")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("{value: 1, sorce: A}", "Did you mean source?"),
        ("{value: 1, unit: t}", 'takes value and source, and not "unit"'),
        ("{source: A}", "F has no value"),
        ("{value: 1, source: [A, B]}", "The source of F must be text"),
        ("{value: much, source: A}", 'F cannot be "much"'),
    ],
)
def test_a_mistake_has_its_line(cli, words, write, text, message):
    write(f"# Inputs\nF: {text}\n", "inputs.yaml")
    error = cli("run", *words).stderr
    assert "inputs.yaml:2" in error
    assert message in error


def test_an_empty_value_is_not_given(write):
    with pytest.raises(esdkit.Error, match="F"):
        esdkit.load(write(SCENARIO)).run({"F": {"value": None, "source": "A"}, "items": []})


def test_an_instances_input_has_a_source(write):
    body = "variables: {x: {}, y: {}}\nformulas: [{equation: y = 2 * x}]\noutputs: y"
    write(f"scenario: demo.x\ntitle: Demo\n{body}")
    uses = "uses: [{scenario: demo.x, as: a, inputs: {x: {value: 3, source: Meter}}}]"
    site = esdkit.load(write(f"scenario: demo.site\ntitle: Site\n{uses}\noutputs: a.y", "s.yaml"))
    assert site.run().value("a.y") == 6
    assert site.run().to_json()["values"]["a.x"]["source"] == "Meter; in demo.site"
    assert site.run({"a.x": 4}).to_json()["values"]["a.x"]["source"] == ""
