"""Named instances: a scenario used within another, as often as is needed."""

import json
import re

import numpy as np
import pytest
from fastapi.testclient import TestClient
from random_cases import random_cases

import esdkit
from esdkit.registry.library import Library
from esdkit.web.app import create_app

TWO_LINES = """
uses:
  - scenario: pt13.emulsifiable
    as: emulsion
    title: Spent emulsions
    share: [Kow, log_Kow]
    inputs: {V_fluid: 35, C_used: 1, R_conc_water: "1:20"}
  - {scenario: pt13.soluble, as: solution, inputs: {C_used: 2}}
variables:
  E_water: {unit: kg/d}
formulas:
  - equation: solution.F_elim = emulsion.F_elim
  - equation: E_water = emulsion.E_water + solution.E_water
outputs: [E_water, emulsion.C_effluent]
"""
#: By Tables A and B, with Kow 100 and nothing eliminated.
EMULSION, SOLUTION = 1 * 35 * 1.05 / (0.05 * 100 + 1) / 1.05, 2 * 40


def attempt(scenario, inputs, **options):
    try:
        return scenario.run(inputs, **options)
    except esdkit.Error:
        return None


@pytest.mark.parametrize("name", [document.id for document in Library().scenarios()])
def test_an_instance_equals_its_scenario_alone(scenario, name):
    alone, model = esdkit.load(name), Library().load(name)
    site = scenario(f"""
        uses: [{{scenario: {name}, as: a}}, {{scenario: {name}, as: b}}]
        outputs: {[f"b.{output}" for output in model.outputs]}
        optional_outputs: {[f"b.{output}" for output in model.optional_outputs]}
    """)
    for number, case in enumerate(random_cases(model, 12)):
        printed = number % 3 == 0
        expected = attempt(alone, case, as_printed=printed)
        found = attempt(site, {f"b.{n}": x for n, x in case.items()}, as_printed=printed)
        assert (found is None) == (expected is None), case
        if found is None:
            continue
        assert found.outputs == [f"b.{output}" for output in expected.outputs], case
        for output in expected.outputs:
            assert found.range(f"b.{output}") == expected.range(output), case
            assert found.value(f"b.{output}") == expected.value(output), case
        own = [text for text in found.warnings if not text.startswith("a: ")]
        if not any(re.search(r"\ba\.", text) for text in own):  # One warning has both's doubts.
            assert unnamed(own, model) == unnamed(expected.warnings, model), case


def unnamed(warnings, model):
    """Without the instance's name, and the name of the document that its references gain."""
    return {re.sub(rf"\bb: |b\.|{re.escape(model.pack.short)}, ", "", text) for text in warnings}


def test_two_lines_add_up_and_a_formula_replaces_the_instances_default(scenario):
    site = scenario(TWO_LINES)
    assert site.run({"Kow": 100}).value("E_water") == pytest.approx(EMULSION + SOLUTION)
    halved = site.run({"log_Kow": 2, "emulsion.F_elim": 0.5})
    assert halved.value("E_water") == pytest.approx((EMULSION + SOLUTION) / 2)
    assert halved.outputs == ["E_water", "emulsion.C_effluent"]


@pytest.mark.parametrize("inputs", [{"emulsion.V_fluid": 70}, {"emulsion": {"V_fluid": "70 m3/d"}}])
def test_a_run_replaces_an_input_of_the_file(scenario, inputs):
    result = scenario(TWO_LINES).run({"emulsion.Kow": 100} | inputs)
    assert result.value("emulsion.E_water") == pytest.approx(2 * EMULSION)
    values = result.to_json()["values"]
    assert (values["emulsion.C_used"]["origin"], values["Kow"]["value"]) == ("given", 100)
    assert values["emulsion.C_used"]["source"] == "in demo.x"


def test_a_value_replaces_the_files_restatement_of_it(scenario):
    site = scenario(TWO_LINES.replace("V_fluid: 35", "V_fluid: 35, log_Kow: 5"))
    result = site.run({"Kow": 100})
    assert (result.value("log_Kow"), result.warnings) == (2, [])


def test_arrays_solving_and_tables_take_dotted_names(scenario, write, cli, tmp_path):
    site = scenario(TWO_LINES)
    many = site.run({"Kow": 100, "solution.V_fluid": np.array([40, 80])})
    assert many.value("E_water") == pytest.approx([EMULSION + SOLUTION, EMULSION + 2 * SOLUTION])
    goal = {"Kow": 100, "E_water": EMULSION + 20}
    assert site.run(goal, solve_for="solution.C_used").value("solution.C_used") == pytest.approx(
        0.5
    )
    table = write("Substance,Kow,solution.C_used [mg/L]\nA,100,500\n", "in.csv")
    assert cli("batch", tmp_path / "demo.yaml", table, "-o", tmp_path / "out.csv").exit_code == 0
    header, row = (line.split(",") for line in (tmp_path / "out.csv").read_text().splitlines())
    assert float(row[header.index("E_water [kg/d]")]) == pytest.approx(EMULSION + 20)


@pytest.mark.parametrize("suffix", ["pdf", "html", "md", "xlsx"])
def test_the_sheets_take_instances(scenario, cli, tmp_path, suffix):
    scenario(TWO_LINES.replace("V_fluid: 35", "V_fluid: 35, Kow: 10"))
    for inputs in ([], ["Kow=100"]):
        done = cli("sheet", tmp_path / "demo.yaml", *inputs, "-o", tmp_path / f"x.{suffix}")
        assert done.exit_code == 0, done.output


def test_the_other_commands_take_instances(scenario, cli, tmp_path):
    scenario(TWO_LINES)
    path = tmp_path / "demo.yaml"
    shown = json.loads(cli("show", path, "--json").stdout)
    assert shown["instances"]["emulsion"]["title"] == "Spent emulsions"
    assert "The file gives emulsion.V_fluid = 35 m^3/d" in " ".join(
        cli("show", path).stdout.split()
    )
    assert "emulsion.E_water + solution.E_water" in cli("run", path, "Kow=1", "--explain").stdout
    assert cli("audit", path).exit_code == 0
    drawn = ["Kow=100", "solution.C_used=uniform(1, 3)", "--n", 1024, "--json"]
    mean = json.loads(cli("sample", path, *drawn).stdout)["outputs"]["E_water"]["mean"]
    assert mean == pytest.approx(EMULSION + SOLUTION, rel=1e-3)


def test_the_page_takes_instances_and_shows_the_files_inputs(scenario, tmp_path):
    scenario(TWO_LINES)
    client = TestClient(create_app(Library([tmp_path])), base_url="http://localhost")
    unfinished = client.get("/scenarios/demo.x?Kow=x").text
    assert re.search(r'<input[^>]*name="emulsion.V_fluid"[^>]*placeholder="35"', unfinished)
    assert "Spent emulsions" in unfinished
    page = client.get("/scenarios/demo.x?Kow=100&solution.V_fluid=100").text
    assert f"{EMULSION + 2 * 100:.1f}" in page


STAGE = """
scenario: demo.stage
title: A stage
variables:
  kind: {choices: [oil, wax], default: oil}
  Q: {min: 0, max: 100, default: 10}
  F: {}
  lost: {}
  kept: {}
formulas: [{equation: lost = Q * F}, {equation: kept = Q - lost}]
tables: [{ref: Table 1, keys: [kind], gives: [F], rows: [[oil, 0.1-0.2], [wax, 0.5]]}]
outputs: [lost, kept]
"""


def test_an_instances_worst_case_is_its_own(scenario, write):
    write(STAGE, "stage.yaml")
    result = scenario("""
        uses: [{scenario: demo.stage, as: first}, {scenario: demo.stage, as: second}]
        formulas: [{equation: second.Q = first.kept}]
        outputs: [second.kept]
    """).run()
    assert result.value("second.kept") == pytest.approx(10 * 0.8 * 0.8)
    assert "for the higher first.lost" in result.to_json()["values"]["first.F"]["source"]


def test_a_balance_may_run_through_instances(scenario, write):
    """With x entering the first stage, 0.8 * 0.5 x returns, and x = 60 + 0.4 x."""
    write(STAGE.replace("max: 100, default: 10", "default: 10"), "stage.yaml")
    result = scenario("""
        uses:
          - {scenario: demo.stage, as: first}
          - {scenario: demo.stage, as: second, inputs: {kind: wax}}
        variables: {fresh: {default: 60}}
        formulas: [{equation: first.Q = fresh + second.kept}, {equation: second.Q = first.kept}]
        outputs: [first.Q, second.lost]
    """).run()
    assert [result.value(name) for name in result.outputs] == pytest.approx([100, 40])


def test_instances_nest(scenario, write):
    write(STAGE, "stage.yaml")
    write(
        """
        scenario: demo.line
        title: A line
        uses:
          - {scenario: demo.stage, as: one, share: [kind], inputs: {Q: 20}}
          - {scenario: demo.stage, as: two, share: [kind]}
        variables: {lost: {}}
        formulas: [{equation: two.Q = one.kept}, {equation: lost = one.lost + two.lost}]
        outputs: [lost]
        """,
        "line.yaml",
    )
    site = scenario("""
        uses:
          - {scenario: demo.line, as: a}
          - {scenario: demo.line, as: b, inputs: {kind: wax, one.Q: 40}}
        outputs: [a.lost, b.lost]
    """)
    result = site.run({"a.two.F": 0.25})
    assert [result.value(name) for name in result.outputs] == pytest.approx([4 + 4, 20 + 10])


def test_a_shared_variable_meets_every_instances_bounds_and_choices(scenario, write):
    write(STAGE, "stage.yaml")
    narrow = STAGE.replace("demo.stage", "demo.narrow").replace("max: 100, default: 10", "max: 50")
    write(narrow.replace("wax", "tar"), "narrow.yaml")
    site = scenario("""
        uses:
          - {scenario: demo.stage, as: a, share: [Q, kind]}
          - {scenario: demo.narrow, as: b, share: [Q, kind]}
        outputs: [a.lost, b.lost]
    """)
    assert site.run().value("b.lost") == pytest.approx(2)
    with pytest.raises(esdkit.Error, match="at most 50"):
        site.run({"Q": 60})
    with pytest.raises(esdkit.Error, match="b does not have this choice of kind"):
        site.run({"kind": "wax"})


def test_the_files_own_default_and_formula_win_for_a_shared_variable(scenario, write):
    write(STAGE, "stage.yaml")
    result = scenario("""
        uses: [{scenario: demo.stage, as: a, share: [Q, F]}]
        variables: {Q: {default: 30}}
        formulas: [{equation: F = 0.01 * Q}]
        outputs: [a.lost]
    """).run()
    assert result.value("a.lost") == pytest.approx(9)


LISTED = """
scenario: demo.store
title: A store
variables: {drums: {list: true}, Q: {per: drums}, total: {}}
formulas: [{equation: total = sum(Q)}]
outputs: [total]
"""


@pytest.mark.parametrize(
    ("inputs", "total"), [({}, 3), ({"a.Q[2]": 5}, 6), ({"a.drums": [{"Q": 7}]}, 7)]
)
def test_an_instances_list_is_given_as_in_an_input_file(scenario, write, inputs, total):
    write(LISTED, "store.yaml")
    result = scenario("""
        uses: [{scenario: demo.store, as: a, inputs: {drums: [{name: red, Q: 1}, {Q: 2}]}}]
        outputs: [a.total]
    """).run(inputs)
    assert result.value("a.total") == total
    assert bool(result.warnings) == ("a.drums" in inputs)


def test_instances_that_double_at_each_level_are_refused(write):
    write(STAGE.replace("demo.stage", "demo.level0"), "level0.yaml")
    for level in range(1, 15):
        uses = [{"scenario": f"demo.level{level - 1}", "as": name} for name in "ab"]
        text = f"part: demo.level{level}\ntitle: Level\nuses: {json.dumps(uses)}"
        path = write(text, f"level{level}.yaml")
    with pytest.raises(esdkit.Error, match="limit of 1000 instances"):
        esdkit.load(path)


@pytest.mark.parametrize(
    ("uses", "inputs", "at_stake"),
    [
        ("pt13.emulsifiable, pt13.soluble", {"C_proc": 2.5, "R_conc_water": 0.05}, "V_fluid"),
        (
            "lubricants.blending_water, lubricants.metalworking_use",
            {"F_additive": 0.02, "Q_annual": 10000},
            "Q_daily",
        ),
    ],
)
def test_two_scenarios_taken_in_side_by_side_run_with_a_warning(scenario, uses, inputs, at_stake):
    warnings = scenario(f"uses: [{uses}]").run(inputs | {"Kow": 100}).warnings
    assert any(at_stake in text and "instance" in text for text in warnings)


def test_a_scenario_that_only_feeds_another_draws_no_warning(scenario, write):
    text = "scenario: demo.source\ntitle: S\nvariables: {E_water: {unit: kg/d, default: 2}}\n"
    write(text + "formulas: []\noutputs: [E_water]", "source.yaml")
    assert scenario("uses: [demo.source, common.water]").run().warnings == []
