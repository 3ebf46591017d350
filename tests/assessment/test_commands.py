import json
from pathlib import Path

import pytest
import yaml

from esdkit.registry.library import Library

EXAMPLE = Path(__file__).parents[2] / "examples" / "assessment.yaml"
SCENARIOS = [document.id for document in Library().scenarios()]


def test_run_prints_uses_against_compartments_first_and_marks_those_above_1(cli):
    lines = cli("run", EXAMPLE).stdout.splitlines()
    assert lines[3].split()[:3] == ["use", "River", "Sediment"]
    assert [line.split()[0] for line in lines[4:7]] == ["blending", "machining", "emulsion"]
    assert ["*" in line for line in lines[4:7]] == [False, False, True]


def test_the_example_has_uses_from_three_documents_and_a_ratio_that_can_be_checked(cli):
    found = json.loads(cli("run", EXAMPLE, "--json").stdout)
    uses = found["assessment"]["uses"].values()
    assert {use["scenario"].partition(".")[0] for use in uses} == {"lubricants", "sperc", "pt13"}
    values = {name: each["value"] for name, each in found["values"].items()}
    # 2 t over a small site's 20 days, at the 0.1 % of Table 7, into 2,000 m3 diluted ten times.
    river = 2000 / 20 * 0.001 / 2000 * 1000 / 10 * values["machining.F_stp_water"]
    assert values["machining.RCR_water"] == pytest.approx(river / 0.004, rel=1e-3)


def test_a_ratio_that_is_not_just_pec_over_pnec_says_so(cli):
    printed = cli("run", EXAMPLE, "log_Kow=6").stdout
    assert "with FACTOR_ingestion = 10" in printed
    assert "FACTOR_ingestion" not in cli("run", EXAMPLE).stdout


@pytest.mark.parametrize("command", ["run", "show"])
@pytest.mark.parametrize("target", [EXAMPLE, "tgd.local"], ids=["assessment", "scenario"])
def test_a_models_constants_are_folded_until_they_are_asked_for(cli, substance, command, target):
    words = [f"{name}={x}" for name, x in substance.items()] + ["E_water=1"]
    words = words if (command, target) == ("run", "tgd.local") else []
    assert "R_gas" not in cli(command, target, *words).stdout
    assert "R_gas" in cli(command, target, *words, "--all").stdout
    assert "R_gas" in cli(command, target, *words, "--json").stdout


def test_results_are_grouped_with_the_ratios_first(cli, substance):
    words = [f"{name}={x}" for name, x in substance.items()]
    printed = cli("run", "tgd.local", "E_water=1", "R_gas=8.3", *words).stdout
    headings = [line for line in printed.splitlines()[1:] if line[:1].isalpha()]
    assert headings[0] == "Risk ratios" and {"River", "Air"} <= set(headings)
    (river,) = (line for line in printed.splitlines() if line.startswith("  RCR_water"))
    assert "above 1" in river
    assert "R_gas" in printed  # What was given is never folded.


def test_show_says_what_the_file_holds(cli):
    printed = cli("show", EXAMPLE).stdout
    assert "OECD 117, study 12" in printed and "emulsion.F_elim" in printed


def test_audit_takes_the_scenarios_of_the_uses(cli, assessment_file):
    path = assessment_file(site=("pt13.soluble", {}))
    findings = json.loads(cli("audit", path, "--json").stdout)["findings"]
    assert "pt13.soluble" in {finding["scenario"] for finding in findings}


def test_an_assessment_beside_scenarios_is_not_taken_for_one(cli, own, write):
    path = own("\n        variables: {x: {default: 1}}\n        formulas: []\n        outputs: x")
    write(EXAMPLE.read_text("utf-8"), "demo/assessment.yaml")
    assert cli("audit", path.parent).exit_code == 0


def test_a_starter_of_every_scenario_opens(cli, tmp_path):
    path = tmp_path / "all.yaml"
    assert cli("new", "--assessment", path, *SCENARIOS, SCENARIOS[0]).exit_code == 0
    uses = Library().load(path).assessment.uses
    assert [use.scenario for use in uses] == [*SCENARIOS, SCENARIOS[0]]


def test_a_starter_lists_all_that_its_uses_need(cli, tmp_path, substance):
    path = tmp_path / "new.yaml"
    cli("new", "--assessment", path, "tgd.release", "pt13.soluble")
    # Soil needs the vapour pressure even if Henry's law constant is given.
    assert "In place of MW and solubility: HENRY." in path.read_text("utf-8")
    assert "    give biodegradability" in cli("run", path).stderr.splitlines()
    file = yaml.safe_load(path.read_text("utf-8"))
    assert file["substance"].keys() == {"name", "cas", *substance}
    file["substance"] = substance
    for use in file["uses"]:
        use["inputs"] = dict.fromkeys(use["inputs"], 0.1)
    path.write_text(yaml.safe_dump(file))
    assert json.loads(cli("run", path, "--json").stdout)["missing"] == {}


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["--assessment", "a.yaml", "pt13.solubel"], "Did you mean pt13.soluble?"),
        (["--assessment", "pt13.soluble", "tgd.release"], "must end in .yaml"),
        (["--assessment", "kept.yaml", "tgd.release"], "exists already"),
        (["--assessment", "a.yaml", "kept.yaml"], "by its id"),
        (["demo.a", "demo.b"], "add --assessment"),
    ],
)
def test_new_refuses_and_loses_nothing(cli, tmp_path, monkeypatch, words, message):
    monkeypatch.chdir(tmp_path)
    Path("kept.yaml").write_text("mine")
    result = cli("new", *words)
    assert result.exit_code == 2 and message in result.stderr
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("kept.yaml", "mine")]


def test_a_name_without_its_use_gets_each_use_that_has_it(cli):
    message = cli("run", EXAMPLE, "DILUTION=40").stderr
    assert "blending.DILUTION, machining.DILUTION or emulsion.DILUTION?" in message


def test_an_assessment_is_no_input_file(cli):
    assert "this is an assessment" in cli("run", "pt13.soluble", "--inputs", EXAMPLE).stderr


def test_a_wanted_result_lists_each_property_and_each_doubt_once(cli):
    printed = cli("run", EXAMPLE, "--want", "RCR_max").stdout
    assert printed.count("OECD 104, study 7") == 1
    assert "emulsion.Koc" not in printed.partition("Warnings")[2]


def test_a_wanted_estimate_is_pointed_to_its_use(cli):
    assert "ask for blending.Koc" in cli("run", EXAMPLE, "--want", "Koc").output
