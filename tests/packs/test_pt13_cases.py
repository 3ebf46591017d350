"""PT 13 with inputs as people give them: cases worked apart from esdkit, and a mass balance."""

import random
from functools import cache

import numpy
import pytest
from pytest import approx
from random_cases import random_cases

import esdkit
from esdkit.registry.library import Library

load = cache(esdkit.load)


def run(name, inputs, **options):
    return load(f"pt13.{name}").run(inputs, **options)


def warned(result, words):
    return any(words in warning for warning in result.warnings)


def test_an_own_dilution_beats_the_process():
    # Table A: 0.15 % is 1.5 kg/m^3, and 1.5 * 50 / (10 / 25 + 1) * 0.7 = 37.5 kg/d.
    # That is 18.75 mg/L in 2,000 m^3/d, 2.25 after the plant and 0.225 in the river.
    fluid = {"F_used": "0.15 wt%", "logP": "1", "process": "Milling", "F_conc_water": "1:25"}
    site = {"V_proc_emul": "50000 L/d", "F_elim": "30%", "F_STP_water": "12%", "PNEC": "20 µg/l"}
    result = run("emulsifiable", fluid | site)
    assert result.value("E_water") == approx(37.5)
    assert result.value("RCR_water") == approx(11.25)
    assert len(result.warnings) == 1
    assert warned(result, "process")


def test_an_own_content_beats_the_pick_list():
    # Table B: 0.02 * 1050 / 0.98 = 21.43 kg/m^3. Grinding is at most 1:20, so
    # 21.43 * 40 / 20 * 0.2 * 0.75 = 6.429 kg/d.
    picked = {"lubricant": "SES", "additive": "Biocides", "process": "surface-grinding"}
    own = {"Q_sub": "2 %", "RHO_form": "1.05 kg/l", "F_degr": "25%"}
    result = run("soluble", picked | own)
    assert result.value("E_water") == approx(6.429, abs=5e-4)
    assert warned(result, "additive")


def test_a_solution_is_no_emulsion_when_its_content_is_the_users_own():
    # Table A: 30 * 200 / (0.05 * 20 + 1) = 3,000 kg/d.
    inputs = {"lubricant": "water-soluble", "C_proc": "30 g/l", "Pow": 20, "R_conc_water": "5%"}
    result = run("emulsifiable", inputs)
    assert result.value("E_water") == approx(3000)
    assert warned(result, "Use pt13.soluble")


def test_a_neat_oil_is_no_solution_when_its_content_is_the_users_own():
    # Table B: 0.5 * 40 * 0.2 = 4 kg/d.
    result = run("soluble", {"lubricant": "neat oil", "C_used": "500 mg/l"})
    assert result.value("E_water") == approx(4)
    assert warned(result, "is a neat oil")


def test_a_workshop_in_tonnes_and_parts_per_million():
    # Table 5: 2,500 kg * 0.02 a day * 0.0003 = 0.015 kg/d, and 3.3 kg in 220 days.
    workshop = {"Q_sys": "2.5 t", "F_suppl": "2 %/d", "T_emission": "220 days/year"}
    inputs = workshop | {"fluid_type": "synthetic", "F_proc": "300 ppm"}
    result = run("industrial_use", inputs, want=["E_water", "Q_water"])
    assert result.value("E_water") == approx(0.015)
    assert result.value("Q_water") == approx(3.3)
    assert warned(result, "fluid_type")


def test_the_ubas_own_symbols():
    # UBA Section 4.2.2.2: 1,000 L/h is 24 m^3/d, and 20 * 24 / 40 * 0.2 * 0.5 = 1.2 kg/d.
    inputs = {"Cchem_aq": "20 g/L", "m": "1 : 40", "V_water": "1000 L/h", "f": "50 %"}
    result = run("uba_soluble", inputs)
    assert result.value("E_water") == approx(1.2)
    assert not result.warnings


def test_table_9_typed_symbol_by_symbol():
    # 800 * 1.05 / (100 * 0.05 + 1) = 140 mg/L. Half of it, diluted tenfold, is 7 mg/L.
    inputs = {"C_proc_emul": "800 mg/L", "logKow": 2, "F_form": "50%", "DILUTION": 20}
    result = run("tgd_emulsifiable", inputs)
    assert result.value("C_influent") == approx(7)
    assert result.value("C_surface_water") == approx(0.35)
    assert warned(result, "give DILUTION_internal")


@pytest.mark.parametrize(
    ("name", "slip", "rest"),
    [
        ("soluble", {"C_used": 500}, {}),
        ("soluble", {"F_used": 0.5}, {}),
        ("soluble", {"C_proc": 2500}, {"R_conc_water": "1:20"}),
        ("tgd_soluble", {"C_used": 500}, {}),
        ("tgd_original", {"C_used": 500}, {"fluid_type": "solution", "P": "80 %"}),
        ("industrial_use", {"F_proc": 0.5}, {}),
    ],
)
def test_a_content_in_milligrams_or_per_cent_without_its_unit_warns(name, slip, rest):
    assert warned(run(name, slip | rest), "Check the figure and its unit")


@pytest.mark.parametrize("name", ["tgd_emulsifiable", "tgd_soluble"])
@pytest.mark.parametrize(
    ("dilutions", "warnings"),
    [
        ({}, 0),
        ({"DILUTION": 10}, 0),
        ({"DILUTION": 20}, 1),
        ({"DILUTION": 20, "V_fluid": 40}, 1),
        ({"DILUTION": 20, "V_fluid": 200}, 1),
        ({"DILUTION": 20, "ID": 5}, 0),
        ({"ID": 20}, 0),
    ],
)
def test_the_tgds_symbol_for_the_dilution_in_the_plant_warns(name, dilutions, warnings):
    substance = {"C_used": 1, "Kow": 100} if name == "tgd_emulsifiable" else {"C_used": 1}
    result = run(name, substance | dilutions)
    assert sum("give DILUTION_internal" in each for each in result.warnings) == warnings


@pytest.mark.parametrize("name", ["emulsifiable", "uba_emulsifiable", "tgd_emulsifiable"])
@pytest.mark.parametrize(("ratio", "times"), [("1:20", 21), ("1:5", 6), ("1:50", 51)])
def test_the_undiluted_concentrate_is_warned_of_at_the_runs_own_dilution(name, ratio, times):
    result = run(name, {"C_proc": 2.5, "Kow": 200, "R_conc_water": ratio})
    assert warned(result, f"is {times} times what the fluid holds")


@pytest.mark.parametrize("name", ["soluble", "uba_soluble"])
@pytest.mark.parametrize(
    ("inputs", "release", "words"),
    [
        # 40 m^3 at 1:4 are 8 m^3 of concentrate, with 80 kg. Table B gives 10 * 40 / 4.
        ({"C_proc": 10, "F_elim": 0}, 100, "counts 1.25 times"),
        # The 8 m^3 hold 4,000 kg. Table B gives 1000 * 40 / 4 * 0.5.
        ({"F_conc": 0.5, "F_elim": 0.5}, 5000, "counts 2 times"),
    ],
)
def test_a_solution_that_releases_more_than_it_holds_warns_once(name, inputs, release, words):
    result = run(name, inputs | {"R_conc_water": "1:4"})
    assert result.value("E_water") == approx(release)
    assert len(result.warnings) == 1
    assert warned(result, words)


def test_an_array_with_a_dilution_from_a_table_is_warned_too():
    inputs = {"C_proc": 2.5, "process": "milling", "Kow": numpy.array([10, 200])}
    assert warned(run("emulsifiable", inputs), "times what the fluid holds")


def test_a_content_that_is_set_aside_enters_no_balance():
    inputs = {"C_proc": 50, "additive_type": "foam inhibitors", "R_conc_water": "1:20"}
    assert not warned(run("soluble", inputs), "fluid holds")


def test_typing_the_default_flow_changes_nothing():
    # Table 9: 1,000 mg/L * 1.05 / 6 / 10.
    result = run("tgd_emulsifiable", {"C_used": 1, "Kow": 100, "CAP_stp": 2000})
    assert result.value("C_influent") == approx(17.5)


def test_a_typed_ratio_is_compared_with_the_true_one():
    # Table A: 2.506 * 200 / (19.95 / 20 + 1) = 250.9 kg/d, so 1.506 mg/L in the river.
    fluid = {"F_conc": "0.25%", "process": "milling", "log_Kow": 1.3}
    river = {"F_stp_water": 0.12, "PNEC_water": 0.004}
    assert run("emulsifiable", fluid | river).value("RCR_water") == approx(376.4, abs=0.05)
    assert warned(run("emulsifiable", fluid | river | {"RCR_water": 1}), "376")


def test_a_kow_that_contradicts_its_logarithm_warns():
    inputs = {"C_used": 1, "R_conc_water": 0.05, "Kow": 2.3, "log_Kow": 3}
    assert warned(run("emulsifiable", inputs), "1000")


def test_a_failed_look_up_names_the_tables_own_word():
    inputs = {"process": "turning", "log_Kow": 0.7, "lubricant": "traditional"}
    with pytest.raises(esdkit.Error, match="bactericide"):
        run("emulsifiable", inputs | {"additive": "biocide"})


def random_runs(name, count):
    """The runs that succeed, with their inputs. Many have little removal, the hard case."""
    model, chance = Library().load(name), random.Random(name)
    for inputs in random_cases(model, count):
        if "F_elim" in model.variables and chance.random() < 0.5:
            inputs["F_elim"] = chance.choice([0, 0.02, 0.1])
        try:
            yield inputs, load(name).run(inputs)
        except esdkit.Error:
            continue


def content(result):
    """Kilograms in a cubic metre of fluid: as used, or else from its share of concentrate."""
    known = {name: each["value"] for name, each in result.to_json()["values"].items()}
    if "C_used" in known:
        return known["C_used"]
    share = known["R_conc_water"] / (1 + known["R_conc_water"])
    if "F_conc" in known and result.to_json()["values"]["C_proc"]["origin"] == "computed":
        return known["F_conc"] * known["RHO_fluid"] * share
    return known["C_proc"] * share


@pytest.mark.parametrize("name", ["emulsifiable", "soluble", "uba_emulsifiable", "uba_soluble"])
def test_no_release_exceeds_what_the_treated_fluid_holds_unless_the_run_warns(name):
    within = beyond = 0
    for inputs, result in random_runs(f"pt13.{name}", 150):
        held = content(result) * result.value("V_fluid") * result.value("F_form")
        if result.value("E_water") <= held * (1 + 1e-9):
            within += 1
        else:
            beyond += 1
            assert warned(result, "fluid holds"), inputs
    assert within > 20
    assert beyond > 5


def test_no_days_loss_exceeds_what_the_system_holds_unless_the_run_warns():
    runs = list(random_runs("pt13.industrial_use", 150))
    for inputs, result in runs:
        fraction = result.value("F_proc")
        if result.to_json()["values"]["F_proc"]["origin"] == "computed":
            fraction = content(result) / result.value("RHO_fluid")
        if result.value("E_water") > fraction * result.value("Q_system") * (1 + 1e-9):
            assert warned(result, "F_suppl") or warned(result, "more concentrate"), inputs
    assert len(runs) > 50


@pytest.mark.parametrize("name", ["tgd_emulsifiable", "tgd_soluble", "tgd_original"])
def test_the_water_phase_holds_no_more_than_the_fluid_brought_unless_the_run_warns(name):
    runs = [each for each in random_runs(f"pt13.{name}", 120) if "C_water" not in each[0]]
    for inputs, result in runs:
        # A cubic metre of water comes from 1 + R_conc_water of fluid.
        brought = content(result) * (1 + result.value("R_conc_water"))
        if result.value("C_water") > brought * (1 + 1e-9):
            assert warned(result, "fluid holds"), inputs
    assert len(runs) > 20


def test_the_river_gets_no_more_than_the_sewer():
    runs = [each for each in random_runs("common.water", 100) if not each[1].missing]
    for inputs, result in runs:
        flow = result.value("CAP_stp") * result.value("DILUTION")
        added = result.value("C_surface_water") - result.value("C_background")
        assert added * flow / 1000 <= result.value("E_water") * (1 + 1e-6), inputs
    assert len(runs) > 50


@pytest.mark.parametrize(
    ("name", "amount"),
    [
        ("common.water", "E_water"),
        ("pt13.emulsifiable", "V_fluid"),
        ("pt13.soluble", "V_fluid"),
        ("pt13.uba_emulsifiable", "V_fluid"),
        ("pt13.uba_soluble", "V_fluid"),
        ("pt13.industrial_use", "Q_system"),
        ("pt13.tgd_emulsifiable", "C_used"),
        ("pt13.tgd_soluble", "C_used"),
    ],
)
def test_an_amount_solved_from_a_ratio_of_1_gives_that_ratio(name, amount):
    solved = 0
    for inputs, _ in random_runs(name, 5):
        rest = {key: value for key, value in inputs.items() if key != amount}
        rest |= {"PNEC_water": 0.05, "C_background": 0.01}
        try:
            safe = load(name).run(rest | {"RCR_water": 1}, solve_for=amount).value(amount)
        except esdkit.Error:
            continue
        solved += 1
        assert load(name).run(rest | {amount: safe}).value("RCR_water") == approx(1), inputs
    assert solved
