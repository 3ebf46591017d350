import json
import pickle
from pathlib import Path

import numpy as np
import pytest

import esdkit

EXAMPLE = Path(__file__).parents[2] / "examples" / "assessment.yaml"
PNEC = {"PNEC_water": "uniform(2, 8) ug/L"}


@pytest.fixture(scope="module")
def assessment():
    return esdkit.load(EXAMPLE)


def test_a_run_and_the_description_are_the_commands(assessment, cli):
    assert assessment.run().to_json() == json.loads(cli("run", EXAMPLE, "--json").stdout)
    assert assessment.describe() == json.loads(cli("show", EXAMPLE, "--json").stdout)


def test_an_assessment_and_its_result_pickle(assessment):
    result = pickle.loads(pickle.dumps(assessment)).run({"Kow": 100})
    assert pickle.loads(pickle.dumps(result)).to_json() == assessment.run({"Kow": 100}).to_json()


def test_arrays_give_what_single_runs_give(assessment):
    values = [-1.0, 2.0, 4.6, 6.0]
    singly = [assessment.run({"log_Kow": x}).value("RCR_max") for x in values]
    assert assessment.run({"log_Kow": np.array(values)}).value("RCR_max") == pytest.approx(singly)


def test_the_report_is_the_commands(assessment, cli, tmp_path):
    paths = [tmp_path / f"{name}.md" for name in ("command", "own", "changed", "own changed")]
    cli("sheet", EXAMPLE, "-o", paths[0])
    assessment.write_sheet(paths[1])
    cli("sheet", EXAMPLE, "Kow=100", "-o", paths[2])
    assessment.run({"Kow": 100}).write_sheet(paths[3])
    texts = [path.read_text("utf-8") for path in paths]
    assert texts[0] == texts[1] != texts[2] == texts[3]


def test_the_audit_is_that_of_the_uses_documents(assessment):
    audited = {finding["scenario"] for finding in assessment.audit().findings}
    assert "pt13.emulsifiable" in audited
    assert not any(name.startswith("rubber") for name in audited)


def test_each_shows_itself_in_a_notebook(assessment):
    assert "Treating spent emulsions" in assessment._repr_html_()
    assert "<math" not in assessment._repr_html_()
    assert "1.85" in assessment.run()._repr_html_()
    for inputs, want in ({}, None), ({}, "RCR_max"), ({"Kow": np.ones(2)}, "RCR_max"):
        result = assessment.run(inputs, want)
        assert ">Warnings<" in result._repr_html_()
        assert result._repr_latex_().startswith("$$")
    shown = assessment.sample(PNEC, 64)._repr_html_()
    assert "The chance that RCR_max exceeds 1" in shown
    assert "<svg" in shown


def test_the_chance_of_a_ratio_above_1(assessment):
    """Every ratio that matters here is inverse to the PNEC, which the file gives as 4 µg/L."""
    safe_from = 4 * assessment.run().value("RCR_max")
    outputs = assessment.sample(PNEC, 1024).to_json()["outputs"]
    assert outputs["RCR_max"]["chance_above_limit"] == pytest.approx((safe_from - 2) / 6, abs=0.002)


def test_a_distribution_replaces_the_files_restatement(assessment):
    draws = assessment.sample({"Kow": "uniform(10, 1000)"}, 16).draws
    for Kow, highest in zip(draws["Kow"][:3], draws["RCR_max"], strict=False):
        assert highest == pytest.approx(assessment.run({"log_Kow": np.log10(Kow)}).value("RCR_max"))


def test_the_files_own_distributions_are_drawn_unless_they_are_replaced(write):
    text = EXAMPLE.read_text("utf-8").replace("value: 1.3,", 'value: "uniform(1, 2)",')
    uncertain = esdkit.load(write(text))
    assert list(uncertain.sample(n=16).to_json()["inputs"]) == ["log_Kow"]
    assert list(uncertain.sample(PNEC | {"Kow": 20}, 16).to_json()["inputs"]) == ["PNEC_water"]


def test_a_use_that_fails_leaves_the_others_and_no_highest_ratio(with_washing):
    result = esdkit.load(with_washing).sample(PNEC | {"washing.Q_lost": 0.9}, 32)
    assert {"RCR_max", "washing.RCR_max"} <= result.missing.keys()
    assert not np.isnan(result.draws["blending.RCR_max"]).any()
    assert any("More is lost than is used" in warning for warning in result.warnings)


def test_a_use_that_fails_in_some_draws_leaves_the_others_whole(with_washing):
    result = esdkit.load(with_washing).sample({"washing.Q_lost": "uniform(0, 0.55)"}, 64)
    draws = result.draws
    assert np.array_equal(np.isnan(draws["RCR_max"]), draws["washing.Q_lost"] > 0.5)
    assert not np.isnan(draws["blending.RCR_max"]).any()
    left_out, first = (warning for warning in result.warnings if "of 64 draws" in warning)
    assert left_out.startswith("RCR_max, washing.")
    assert "More is lost than is used" in first


def test_an_array_says_once_why_a_use_fails(with_washing):
    with pytest.raises(esdkit.Error, match="At index 1: RCR_max, washing.* are missing") as raised:
        esdkit.load(with_washing).run({"washing.Q_lost": np.array([0.1, 0.9])})
    assert str(raised.value).count("missing") == 1


def test_the_terminal_shows_the_highest_ratios_unless_all_are_asked_for(cli):
    words = ("sample", EXAMPLE, "PNEC_water=uniform(2, 8) ug/L", "--n", 16)
    brief, whole = (cli(*words, *more).stdout.split("Warnings")[0] for more in ((), ["--all"]))
    assert "emulsion.RCR_max" in brief
    assert "emulsion.RCR_soil" not in brief
    assert "emulsion.RCR_soil" in whole
