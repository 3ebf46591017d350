"""Expected values are worked out by hand, beside each case."""

import json
import math
import pickle
import re
import subprocess
import sys
from contextlib import suppress
from itertools import pairwise

import numpy as np
import pytest

import esdkit
from esdkit.inverse import algebra
from esdkit.model.flattening import canonical_name, flatten

EMULSION = {"Kow": 200, "R_conc_water": "1:20", "PNEC_water": "0.01 mg/L"}
# 0.01 mg/L in the river, diluted 10 times from 2000 m3/d, is a release of 0.2 kg/d. That takes
# 0.2 * (200 / 20 + 1) / 200 = 0.011 kg/m3 in the concentrate, on 1000 kg/m3 of fluid.
SAFE_CONTENT = 0.011 / 1000.011

BANDED = """
    variables:
      Q: {unit: kg/d, min: 0}
      F: {min: 0, max: 1}
      E: {unit: kg/d}
    tables:
      - ref: Table 1
        keys: [Q]
        gives: [F]
        rows: [%s]
    formulas: [{equation: E = Q * F}]
    outputs: [E]
"""
RISING = '["< 10", 0.1], [">= 10", 0.5]'
FALLING = '["< 10", 0.5], [">= 10", 0.1]'


def words(inputs):
    return [f"{name}={value}" for name, value in inputs.items()]


@pytest.fixture
def solve(scenario):
    """Solves y = expression for x."""

    def solve(expression, y, bounds="", more=""):
        loaded = scenario(
            f"variables: {{x: {{{bounds}}}, y: {{}}}}\n"
            f"formulas: [{{equation: 'y = {expression}'}}]\noutputs: [y]\n{more}"
        )
        return loaded.run({"y": y}, solve_for="x")

    return solve


@pytest.fixture(scope="module")
def emulsion():
    return esdkit.load("pt13.emulsifiable")


def test_the_highest_content_on_the_command_line(cli):
    line = ("run", "pt13.emulsifiable", *words(EMULSION), "RCR_water=1", "--solve-for", "F_conc")
    found = json.loads(cli(*line, "--json").stdout)
    assert found["outputs"][:2] == ["F_conc", "E_water"]
    assert found["values"]["F_conc"] == {
        "value": pytest.approx(SAFE_CONTENT, rel=1e-14),
        "unit": "",
        "origin": "computed",
        "source": "solved from RCR_water = 1 in closed form",
    }
    assert found["values"]["RCR_water"]["origin"] == "computed"
    assert found["values"]["RCR_water"]["value"] == pytest.approx(1, rel=1e-14)
    assert not any("no result uses" in warning for warning in found["warnings"])
    shown = cli(*line, "--explain").stdout
    assert "F_conc = 1.09999e-5   [computed: solved from RCR_water = 1 in closed form]" in shown


def test_the_removal_that_meets_a_limit_given_in_another_unit(emulsion):
    # 1.1 kg/m3 gives 1.1 * 200 / 11 = 20 kg/d, or 10 mg/L in the effluent.
    inputs = EMULSION | {"C_proc": 1.1, "PEC_effluent": "1 ug/L"}
    assert emulsion.run(inputs, solve_for="F_elim").value("F_elim") == 0.9999


def test_a_removal_next_to_one(emulsion):
    inputs = EMULSION | {"C_proc": 1.1, "E_water": 2e-8}
    assert emulsion.run(inputs, solve_for="F_elim").value("F_elim") == 0.999999999


def test_a_logarithm_behind_a_circle_of_formulas(emulsion):
    inputs = {"R_conc_water": 0.05, "C_proc": 1.1, "E_water": 20}
    result = emulsion.run(inputs, solve_for="log_Kow")
    assert result.value("log_Kow") == pytest.approx(math.log10(200), rel=1e-12)


def test_a_result_pickles_and_gives_other_variables(emulsion):
    solved = emulsion.run(EMULSION | {"RCR_water": 1}, want="E_water", solve_for="F_conc")
    for result in (solved, pickle.loads(pickle.dumps(solved))):
        assert result.outputs == ["F_conc", "E_water", "RCR_water"]
        assert result["E_water"].to("g/d").magnitude == pytest.approx(200)
        assert result.value("log_Kow") == pytest.approx(math.log10(200))
        assert result.to_json()["values"]["F_conc"]["origin"] == "computed"


def test_solving_leaves_forward_runs_alone(emulsion):
    emulsion.run(EMULSION | {"RCR_water": 1}, solve_for="F_conc")
    result = emulsion.run(EMULSION | {"F_conc": 0.01})
    assert result.to_json()["values"]["F_conc"]["origin"] == "given"


def test_arrays_broadcast(emulsion):
    inputs = EMULSION | {"Kow": np.array([20, 200]), "E_water": np.array([[1.0], [2.0]])}
    result = emulsion.run(inputs, solve_for="C_proc")
    np.testing.assert_allclose(result.value("C_proc"), [[0.01, 0.055], [0.02, 0.11]])
    np.testing.assert_allclose(result.value("E_water"), [[1, 1], [2, 2]])


@pytest.mark.parametrize(("bad", "message"), [(30, "No value of F_elim"), (-1, "at least 0")])
def test_an_element_of_an_array_is_named(emulsion, bad, message):
    inputs = EMULSION | {"C_proc": 1.1, "E_water": np.array([10, bad])}
    with pytest.raises(esdkit.Error, match=f"At index 1: .*{message}"):
        emulsion.run(inputs, solve_for="F_elim")


def test_a_field_of_a_list_in_an_input_file(cli, write):
    path = write("""
        scenario: demo.x
        title: Demo
        variables:
          items: {list: true}
          Q: {per: items, unit: kg, min: 0}
          F: {per: items, min: 0, max: 1}
          total: {unit: kg}
        formulas: [{equation: total = sum(Q * F)}]
        outputs: [total]
    """)
    inputs = write("items: [{Q: 10, F: 0.5}, {Q: 20, F: 0.1}]\ntotal: 13", "in.yaml")
    found = json.loads(cli("run", path, "--inputs", inputs, "--solve-for", "F[2]", "--json").stdout)
    assert found["values"]["F[2]"]["value"] == 0.4
    assert found["warnings"] == ["F[2] is solved for, so the value given for it was set aside."]


def test_as_printed_solves_the_printed_form():
    scaling = esdkit.load("sperc.scaling")
    inputs = {"RE_offsite": 0.5, "RE_total": 0.3}
    # Printed, Eq. 9 comes to RE_onsite * (1 - RE_offsite).
    assert scaling.run(inputs, solve_for="RE_onsite", as_printed=True).value("RE_onsite") == 0.6
    with pytest.raises(esdkit.Error, match="stays above that, and comes nearest at 0.5"):
        scaling.run(inputs, solve_for="RE_onsite")


def test_a_value_given_on_the_way_is_not_the_result():
    inputs = {"sperc": "4.3a.v2", "T_emission": 200, "F_air": 0.5, "E_air": 10}
    result = esdkit.load("sperc.release").run(inputs, solve_for="Q_annual")
    assert result.value("Q_annual") == 10 / 0.5 * 200


def test_an_intermediate_result_needs_only_its_own_inputs(emulsion):
    result = emulsion.run({"C_proc": 250}, solve_for="F_conc")
    assert (result.outputs, result.value("F_conc")) == (["F_conc", "C_proc"], 0.2)
    assert "Kow" in result.missing["E_water"]


@pytest.mark.parametrize(
    ("extra", "unknown", "message"),
    [
        ("", "F_conc", "give the result that it should lead to as well: a value for E_water"),
        ("F_conc=0.1", "RCR_water", "use --want RCR_water"),
        ("RCR_water=1", "F_con", "Did you mean F_conc?"),
        ("RCR_water=1", "process", "process is a choice"),
        ("RCR_water=1", "F_elim", "RCR_water cannot be calculated"),
        ("RCR_water=-1", "F_conc", "at least 0"),
        ("RCR_water=1 E_water=2", "F_conc", "does not depend on F_conc. Leave out E_water."),
        ("RCR_water=1 C_used=2", "F_conc", "RCR_water does not depend on F_conc"),
        ("RCR_water=1 C_proc=1e-3", "F_elim", "nearest at 0.0909 with F_elim = 0."),
        ("RCR_water=0 C_proc=1", "DILUTION", "tends to 0 as DILUTION grows"),
        ("RCR_water=1 C_background=0.02", "F_conc", "stays above that, and comes nearest at 2 "),
        ("RCR_water=1 F_elim=1", "F_conc", "RCR_water is 0 throughout"),
    ],
)
def test_what_cannot_be_solved_is_said(cli, extra, unknown, message):
    done = cli("run", "pt13.emulsifiable", *words(EMULSION), *extra.split(), "--solve-for", unknown)
    assert (done.exit_code, done.stdout) == (2, "")
    assert message in done.stderr


def test_two_results_are_one_too_many():
    inputs = {"sperc": "4.3a.v2", "E_air": 1, "E_waste": 1}
    with pytest.raises(esdkit.Error, match="E_air and E_waste all follow from Q_daily"):
        esdkit.load("sperc.release").run(inputs, solve_for="Q_daily")


CASES = [
    ("3 * x + 1", -5, "", -2),
    ("x * 1e-40", 1, "", 1e40),
    ("x * 1e40", 1, "", 1e-40),
    ("x^2", 2, "min: 0", math.sqrt(2)),
    ("x^2 - 2", 0, "max: 0", -math.sqrt(2)),
    ("(x - 3.3)^2 + 1", 1, "", 3.3),
    ("x^2 + 1", 1, "", 0),
    ("1 - (1 - x)", 0, "min: 0, max: 1", 0),
    ("0.1 * 3 * (1 - x)", 0.1 * 3, "min: 0, max: 1", 0),
    ("x / (1 + x)", 0.5, "min: 0, max: 1", 1),
    ("1 / (x - 1)", 4, "", 1.25),
    ("exp(-0.3 * x)", 0.5, "", math.log(2) / 0.3),
    ("10^(0.81 * log10(x) + 0.1)", 10**1.72, "", 100),
    ("x^0.81", 5, "", 5 ** (1 / 0.81)),
    ("sqrt(x - 1000.5)", 0.5, "", 1000.75),
    ("ln(x)", 0, "", 1),
    ("min(2 * x, x + 5)", 20, "", 15),
    ("min(2 * x, x + 5)", 10, "", 5),
    ("max(x - 3, 0)", 1, "", 4),
    ("abs(x - 7)", 0, "", 7),
    ("x if x > 2 else -1", 2.5, "", 2.5),
    ("0 if x == 7.3 else x - 7.3", 0, "", 7.3),
    ("0 if x + 3000 == 3000 else x", 0, "min: 0", 0),
    ("0 if x + 9000 == 9000.01 else x - 0.01", 0, "", 0.01),
    ("x + exp(x) + ln(x)", 2 + math.exp(2) + math.log(2), "", 2),
    ("x^5 + x", 34, "", 2),
]


@pytest.mark.parametrize(("expression", "y", "bounds", "x"), CASES)
def test_one_root(solve, expression, y, bounds, x):
    assert solve(expression, y, bounds).value("x") == pytest.approx(x, rel=1e-12, abs=0)


@pytest.mark.parametrize(("expression", "y", "bounds", "x"), CASES)
def test_the_root_finder_needs_no_algebra(solve, monkeypatch, expression, y, bounds, x):
    monkeypatch.setattr(algebra, "_roots", lambda *_: [])
    result = solve(expression, y, bounds)
    assert result.value("x") == pytest.approx(x, rel=1e-7, abs=0)
    assert result.to_json()["values"]["x"]["source"].endswith("by bisection")


@pytest.mark.parametrize(
    ("expression", "y", "method"),
    [("exp(x)", 2, "in closed form"), ("x + exp(x) + ln(x)", 5, "by bisection")],
)
def test_the_method_is_reported(solve, monkeypatch, expression, y, method):
    monkeypatch.setattr(algebra, "SECONDS", 60)
    assert solve(expression, y).to_json()["values"]["x"]["source"].endswith(method)


@pytest.mark.parametrize(
    ("expression", "y", "bounds", "message"),
    [
        ("x^2", 4, "", "Several values of x give y = 4: -2 and 2."),
        ("(x - 100) * (x - 100.01)", 0, "", ": 100 and 100.01."),
        ("x * exp(-x)", 0.3678, "", ": 0.979361 and 1.02093."),
        ("abs(x - 7)", 1, "", ": 6 and 8."),
        ("max(x - 3, 0)", 0, "min: 0", ": any value from 0 up to 3."),
        ("0 if max(x, 3) == 3 else x", 0, "min: 0", ": any value from 0 up to 3."),
        ("1 + x - x", 1, "min: 0", ": any value from 0 up to "),
        ("exp(-150 * x)", 0, "min: 0, max: 100", " up to 100."),
        ("x", 4, "above: 5", "No value of x above 5 gives"),
        ("min(x, 3)", 3, "", ": any value from 3 up."),
        ("x^2", -1, "", "No value of x gives y = -1. y stays above that"),
        ("x / (1 + x)", 1, "min: 0", "y stays below that, and tends to 1 as x grows"),
        ("1 + x", 1, "above: 0", "No value of x above 0 gives y = 1"),
        ("exp(-x)", 0, "min: 0", "tends to 0 as x grows"),
        ("1 / (x - 1.234)", 0, "min: 0, max: 5", "No value of x from 0 up to 5 gives y = 0."),
        ("x if x < 2 else x + 1", 2.5, "", "At x = 2, y jumps from 2 to 3."),
        ("x if x < 2 else x + 1", 2, "", "At x = 2, y jumps from 2 to 3."),
        ("sqrt(-1 - x^2)", 1, "", "as with every value tried: y cannot be calculated"),
    ],
)
def test_none_or_several(solve, expression, y, bounds, message):
    with pytest.raises(esdkit.Error) as caught:
        solve(expression, y, bounds)
    assert message in str(caught.value)


CHECK = "checks: [{require: x > 5 and x < 5.01, otherwise: fail, message: Out of range.}]"


def test_an_answer_that_a_check_forbids_is_named(solve):
    with pytest.raises(esdkit.Error, match="It would take x = 3, but: Out of range."):
        solve("2 * x", 6, more=CHECK)


def test_a_check_picks_one_of_two_roots(solve):
    assert solve("x^2", 5.005**2, more=CHECK).value("x") == pytest.approx(5.005)


def test_the_bounds_of_a_calculated_value_leave_a_narrow_way(scenario):
    loaded = scenario("""
        variables: {x: {}, m: {min: 70.1, max: 70.2}, y: {}}
        formulas: [{equation: m = x * 3}, {equation: y = m * 2}]
        outputs: [y]
    """)
    assert loaded.run({"y": 140.3}, solve_for="x").value("x") == pytest.approx(140.3 / 6)
    with pytest.raises(esdkit.Error, match="x = 23.4. Beyond it: m comes out as"):
        loaded.run({"y": 150}, solve_for="x")


@pytest.mark.parametrize(
    ("rows", "release", "amount"),
    [
        (RISING, 0.5, 5),
        (RISING, 5, 10),
        (RISING, 50, 100),
        ('["< 10", 0.1], ["> 10", 0.2-0.4]', 8, 20),
        ('["< 10", 0.1], ["> 10", 0.5]', 5, 10),
        ('["1001-1002", 0.5]', 500.75, 1001.5),
    ],
)
def test_bands(scenario, rows, release, amount):
    result = scenario(BANDED % rows).run({"E": release}, solve_for="Q")
    assert (result.value("Q"), result.warnings) == (amount, [])


@pytest.mark.parametrize(
    ("rows", "release", "message"),
    [
        (RISING, 3, "At Q = 10 kg/d, E jumps from 1 kg/d to 5 kg/d."),
        (RISING, 1, "No value of Q from 0 kg/d up gives E = 1 kg/d. At Q = 10 kg/d"),
        (FALLING, 3, "Several values of Q give E = 3 kg/d: 6 kg/d and 30 kg/d."),
        ('["< 10", 0.1], ["> 20", 0.1]', 1.5, "Between Q = 10 kg/d and 20 kg/d, where it has no"),
    ],
)
def test_bands_that_leave_none_or_several(scenario, rows, release, message):
    with pytest.raises(esdkit.Error) as caught:
        scenario(BANDED % rows).run({"E": release}, solve_for="Q")
    assert message in str(caught.value)


def test_a_lower_band_that_exceeds_the_result_is_warned_of(scenario):
    rows = '["< 10", 0.01], ["10-12", 1], ["> 12", 0.1]'
    result = scenario(BANDED % rows).run({"E": 5}, solve_for="Q")
    assert result.value("Q") == 50
    assert "At Q = 10 kg/d, E jumps from 0.1 kg/d to 10 kg/d." in result.warnings[0]


def test_a_key_that_only_picks_a_band_gives_the_band(scenario):
    with pytest.raises(esdkit.Error, match="F = 0.1: any value from 0 kg/d up to 10 kg/d"):
        scenario(BANDED % RISING).run({"F": 0.1}, solve_for="Q")


def test_a_verdict_that_turns_across_a_gap_between_bands_says_so(scenario):
    text = (BANDED % '["0-10", 0.1], [">= 20", 0.5]').replace(
        "E: {unit: kg/d}", "E: {verdict: true}"
    )
    result = scenario(text.replace("Q * F", "F < 0.3")).run({"E": True}, solve_for="Q")
    assert result.value("Q") == 10
    assert result.warnings == ["Between Q = 10 kg/d and 20 kg/d, E has no value."]


def test_a_verdict_gives_the_last_value_at_which_it_holds():
    # The SpERC lets 50 t/d * 0.1 into 2000 m3/d, so the site may let 2.5 t/d into its 1000 m3/d.
    site = {"sperc": "4.3a.v2", "RE_total_sperc": 0.9, "RE_offsite": 0.5, "CAP_stp": 1000}
    scaling = esdkit.load("sperc.scaling")
    result = scaling.run(site | {"RE_onsite": 0.9, "holds_stp": "yes"}, solve_for="Q_daily")
    assert (result.value("Q_daily"), result.value("holds_stp")) == (50_000, True)
    assert result.to_json()["values"]["Q_daily"]["source"].endswith("above which it is no")
    with pytest.raises(esdkit.Error, match="holds_stp is yes throughout"):
        scaling.run(site | {"Q_daily": 1, "holds_stp": False}, solve_for="RE_onsite")


@pytest.mark.parametrize(
    "step", ["{0} * {0} + {0}", "{0} * 3 * {0}", "sqrt({0} + 1) + ln({0} + 1)", "{0}^99.5 + {0}"]
)
def test_algebra_that_would_never_end_gives_way(scenario, monkeypatch, step):
    monkeypatch.setattr(algebra, "SECONDS", 0.3)
    names = [f"v{i}" for i in range(25)]
    steps = (f"{{equation: '{b} = {step.format(a)}'}}" for a, b in pairwise(names))
    loaded = scenario(
        f"variables: {{y: {{}}, {', '.join(f'{name}: {{min: 0}}' for name in names)}}}\n"
        f"formulas: [{', '.join(steps)}, {{equation: y = v0 + v24 / 1000}}]\noutputs: [y]"
    )
    goal = loaded.run({"v0": 0.01}).value("y")
    assert loaded.run({"y": goal}, solve_for="v0").value("v0") == pytest.approx(0.01)


def test_it_needs_no_extra():
    code = (
        "import sys; sys.modules['scipy'] = None; import esdkit;"
        "result = esdkit.load('common.water').run({'C_influent': 2}, solve_for='E_water');"
        "print(result.value('E_water'))"
    )
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert float(done.stdout) == 4


def test_every_shipped_scenario_finds_its_way_back(shipped):
    model, loaded = shipped.model, esdkit.Scenario(shipped.model)
    given = {
        canonical_name(model, name): value for name, value, _ in flatten(model, shipped.inputs)
    }
    forward = loaded.run(given)
    values = forward.to_json()["values"]
    numbers = {n: v["value"] for n, v in values.items() if type(v["value"]) is float and v["value"]}
    results = [n for n in forward.outputs if n in numbers and values[n]["origin"] == "computed"]

    def moved_by(name):
        with suppress(esdkit.Error):
            moved = loaded.run(given | {name: numbers[name] * 0.999})
            return [n for n in results if not math.isclose(moved.value(n), numbers[n])]
        return []

    unknown, target = next(
        (name, result)
        for name in numbers
        if values[name]["origin"] != "computed"
        for result in moved_by(name)
    )
    try:
        solved = loaded.run(given | {target: numbers[target]}, solve_for=unknown)
    except esdkit.Error as error:  # Bands can give the same result twice.
        assert re.match(rf"Several .*\b{numbers[unknown]:g}\b", str(error))
    else:
        assert solved.value(unknown) == pytest.approx(numbers[unknown], rel=1e-9)


def test_the_stand_in_for_the_unknown_draws_no_warning():
    inputs = {"R_conc_water": "1:20", "Kow": 100, "E_water": 1}
    result = esdkit.load("pt13.emulsifiable").run(inputs, solve_for="F_used")
    assert result.value("F_used") == pytest.approx(6 / 200 / 1000)
    assert result.warnings == []
