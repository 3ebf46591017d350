"""Inputs as people give them: mixed with pick-lists, in other units, partial or contradictory.

Each expected figure is worked from OECD ESD No. 10 in the test, and none is a printed example.
"""

import pytest
from pytest import approx

import esdkit

NEAT = "neat oil without swarf processing"
LARGE_NEAT = "neat oil with swarf processing"


def run(name, **inputs):
    return esdkit.load(f"lubricants.{name}").run(inputs)


def warns(result, *words):
    return any(all(each in warning for each in words) for warning in result.warnings)


@pytest.mark.parametrize("content", [{"Fadd": "1,2 wt-%"}, {"Q_lubricant": "3 kt/a"}])
@pytest.mark.parametrize("pick", [{}, {"lubricant": "HDDO", "additive": "ZDDP"}])
def test_blending_an_engine_oil_with_the_blenders_own_content(content, pick):
    result = run("blending_water", Q_annual="36 t/a", log_Kow="log Kow = 2", **content, **pick)
    # 36 t at 1.2 %, and not Table 4.1's 1.75 %, make 3,000 t of oil: 100 days of 30 t.
    # Of each tonne 2.5 kg reach the drains, with 0.03 kg of additive, as 2.778 L in 100 L of water.
    # Dissolved: 0.03 / (0.02778 * 100 + 1) = 0.007941 kg. In the oil that escapes: 2e-4 of the
    # rest, or 4.4e-6 kg.
    assert result.value("T_emission") == 100
    assert result.value("E_water") == approx(30 * 0.0079456, rel=1e-4)
    assert result.value("Q_water") == approx(3000 * 0.0079456, rel=1e-4)


def test_an_ester_plant_that_knows_its_ventilation_and_works_two_shifts():
    plant = {"FLOW_air": "18000 m3/h", "CAPACITY_site": 50000, "Temission_blend": "16 h"}
    additive = {"VP_add": "2e-5 hPa", "MOLW_add": 350, "Fadd": "2%"}
    result = run("blending_air", base_oil="Ester", **plant, **additive)
    # 18,000 m3/h for 16 h at 1 mg/m3 carry 0.288 kg of oil. The mole fraction in the oil is
    # (20 / 350) / (20 / 350 + 980 / 400) = 0.02279, so the pressures are 4.558e-5 and 5.863e-3 Pa.
    # Moles in air go as the pressures: 0.007775 of the oil's, which by mass is 0.006803.
    assert result.value("E_air_base") == approx(0.288)
    assert result.value("E_air") == approx(0.288 * 0.006803, rel=1e-4)


def test_a_shop_that_knows_its_concentrate_and_its_strength():
    own = {"F_in_concentrate": "8%", "R_conc_water": "4 %", "V_tank": "25 m3", "T_week": "6 d"}
    picks = {"fluid_type": "Emulsion", "additive": "biocides", "process": "milling"}
    result = run("metalworking_use", **own, **picks)
    # 8 % at a strength of 4 % is 0.32 %, so the tank holds 80 kg. A tenth of it at half strength
    # is 4 kg a week, or 0.667 kg a day, of which Table 8.5 sends 6 % to water and 5 % to air.
    assert result.value("M_dump") == approx(80)
    assert result.value("E_water") == approx(0.04)
    assert result.value("E_air") == approx(0.03333, rel=1e-3)


def test_treating_a_drilling_emulsion_from_pick_lists_and_a_plants_own_figures():
    picks = {"lubricant": "traditional emulsifiable cooling lubricants", "additive": "Fungicides"}
    plant = {"V_lubricant": "50000 l/day", "Fadd_elim": "30%"}
    result = run("emulsion_treatment", process="drilling", log_Kow="2,8", **picks, **plant)
    # Table 4.9 has up to 1 %: 10.10 kg/m3 by Eq. 8.2. Of Table 4.10's 1:33 to 1:10 the second is
    # worse, with 1.010 kg/m3 as used. Eq. 8.1: 1.010 * 50 / (63.10 + 1) * 0.7 = 0.5516 kg/d.
    assert result.value("E_water") == approx(0.5516, rel=1e-4)
    assert not result.warnings


def test_a_count_of_trucks_on_a_wet_motorway():
    road = {"road": "motorway", "N_vehicle_type_road_type": 9000, "DEPTH_rain": "0.9 m/a"}
    fleet = {"vehicle": "trucks", "additive": "ZDDP", "DIST_oil_change": "45 000 km"}
    # 1 % of 30 L at 0.9 kg/L in 45,000 km is 6 mg/km, so 9,000 trucks leak 54 g on a kilometre.
    # Its 20,000 m2 get 49,315 L of rain a day: 1.095 mg/L of oil, which holds 1.75 % of ZDDP.
    right = run("roadside", F_vehicle_type="100 %", **road, **fleet)
    assert right.value("C_runoff") == approx(1.095 * 0.0175)
    assert not any("F_vehicle=1" in warning for warning in right.warnings)
    as_all_traffic = run("roadside", **road, **fleet)
    assert as_all_traffic.value("C_runoff") == approx(0.11 * 1.095 * 0.0175)
    assert warns(as_all_traffic, "11 %", "F_vehicle=1")


@pytest.mark.parametrize(
    ("traffic", "is_warned_of"),
    [
        ({"road": "minor"}, False),
        ({"road": "minor", "AREA_road": 5000}, False),
        ({"road": "minor", "N_vehicles": 800, "F_vehicle": "20 %"}, False),
        ({"road": "minor", "N_vehicles": 2000}, True),
        ({"AREA_road": 5000, "N_vehicles": 800}, True),
    ],
)
def test_an_own_count_is_warned_of_when_it_meets_the_documents_share(traffic, is_warned_of):
    result = run("roadside", vehicle="trucks", F_additive="1 %", **traffic)
    assert warns(result, "F_vehicle=1") == is_warned_of


def test_the_documents_unit_of_rainfall_is_answered_with_what_to_type():
    with pytest.raises(esdkit.Error, match="write it in mm/y"):
        run("roadside", vehicle="trucks", road="minor", DEPTH_rain="900 mm")


def test_an_own_concentrate_beats_a_table():
    result = run("metalworking_use", F_in_concentrate="80%", additive="biocide")
    assert result.value("E_water") == approx(100 * 0.8 / 20 * 0.06)


@pytest.mark.parametrize("ratio", [{}, {"R_conc_water": "1:20"}, {"R_conc_water": "1:10"}])
def test_a_mixing_ratio_does_not_dilute_a_table_of_the_fluid_as_used(ratio):
    picks = {"lubricant": "synthetic cutting fluid", "additive": "benzotriazole"}
    assert run("solution_treatment", **picks, **ratio).value("E_water") == approx(30 / 0.97 * 8)


@pytest.mark.parametrize("pick", [{}, {"lubricant": "soluble oil", "additive": "biocide"}])
@pytest.mark.parametrize(("content", "dilution"), [("F_in_fluid", 1), ("F_in_concentrate", 20)])
def test_treatment_takes_a_content_under_the_tables_names_too(pick, content, dilution):
    result = run("solution_treatment", **{content: "4 %"}, **pick)
    assert result.value("E_water") == approx(40 / 0.96 / dilution * 8)


def test_a_content_that_no_release_depends_on_is_taken_at_its_upper_end():
    result = run("hydraulic", fluid_type="HM", Q_annual="500 t/y", additive="corrosion inhibitor")
    assert result.value("Q_lubricant") == approx(500 / 0.002)


def test_less_than_a_day_of_blending_leaves_the_annual_release():
    inputs = {"F_additive": 0.1, "partitioning": "all to water", "days_method": "capacity"}
    result = run("blending_water", Q_lubricant="5 t/y", **inputs)
    assert result.value("Q_water") == approx(5 * 0.25)
    assert "T_emission" in result.missing["E_water"]


def test_eq_8_2_is_warned_of_where_it_releases_more_than_the_fluid_holds():
    picks = {"lubricant": "semi-synthetic cutting oil", "additive": "emulsifier"}
    result = run("emulsion_treatment", log_Kow=1, **picks)
    # 200 t at 50 % hold 100 t. Eq. 8.2 makes that 200 t, and the oil keeps a third.
    assert result.value("E_water") == approx(200000 / 1.5)
    assert warns(result, "Eq. 8.2", "1.33 times", "500 kg/m")


@pytest.mark.parametrize(("removed", "exceeds"), [(0, True), (0.2, True), (0.25, False)])
def test_so_it_is_for_a_concentrate(removed, exceeds):
    # 20 % in one part of 21 is 9.52 kg/m3, for which Eq. 8.2 and 8.3 give 12.5.
    result = run("solution_treatment", F_additive="20 %", F_elim=removed)
    assert warns(result, "what the treated fluid holds") == exceeds


@pytest.mark.parametrize("own", [{"C_used": 30}, {"C_proc": 300}, {"C_used": 30, "C_proc": 300}])
def test_a_given_concentration_is_not_held_against_a_tables_content(own):
    picks = {"lubricant": "soluble oil", "additive": "biocide", "R_conc_water": "1:10"}
    assert not warns(run("emulsion_treatment", Kow=10, **picks, **own), "fluid holds")


@pytest.mark.parametrize("name", ["metalworking_use", "emulsion_treatment", "solution_treatment"])
@pytest.mark.parametrize(
    ("lubricant", "table"),
    [("semi-synthetic cutting oil", "Table 4.11"), ("synthetic cutting fluid", "Table 4.13")],
)
def test_the_basis_of_two_tables_is_warned_of_when_they_are_used(name, lubricant, table):
    inputs = {"lubricant": lubricant, "additive": "biocide"}
    if name == "emulsion_treatment":
        inputs["Kow"] = 100
    assert warns(run(name, **inputs), table, "20 times")
    assert not warns(run(name, F_additive="1 %", **inputs), "20 times")


@pytest.mark.parametrize("fluid_type", [NEAT, LARGE_NEAT])
@pytest.mark.parametrize("ratio", [{}, {"R_conc_water": "1:10"}, {"process": "sawing"}])
def test_a_neat_oil_is_not_diluted(fluid_type, ratio):
    result = run("metalworking_use", fluid_type=fluid_type, F_in_concentrate="10%", **ratio)
    assert result.value("F_additive") == approx(0.1)


COOLANT = {"F_additive": "3 %"}
BLEND = {"F_additive": "3 %", "MW": 300, "VP": 1e-4}
ROAD = {"F_additive": "1 %", "road": "minor"}


@pytest.mark.parametrize(
    ("name", "inputs", "lubricant"),
    [
        ("metalworking_use", {"additive": "antioxidant"}, "engine oil"),
        ("metalworking_use", {**COOLANT, "fluid_type": "synthetic"}, "PCMO"),
        ("metalworking_use", {**COOLANT, "fluid_type": NEAT}, "HM"),
        ("metalworking_use", {**COOLANT, "fluid_type": NEAT}, "soluble oil"),
        ("metalworking_use", {**COOLANT, "fluid_type": NEAT}, "water-miscible metalworking fluid"),
        ("metalworking_use", {**COOLANT, "fluid_type": "soluble oil"}, "chlorinated neat oil"),
        ("metalworking_use", {**COOLANT, "fluid_type": "synthetic"}, "soluble oil"),
        ("metalworking_use", {**COOLANT, "fluid_type": "soluble oil"}, "micro-emulsion"),
        ("metalworking_use", {**COOLANT, "fluid_type": "soluble oil"}, "synthetic (cutting)"),
        ("emulsion_treatment", {**COOLANT, "Kow": 10}, "neat oil"),
        ("solution_treatment", COOLANT, "HFD"),
        ("hydraulic", {"Q_annual": 1, "fluid_type": "HM"}, "HFC"),
        ("hydraulic", {"Q_annual": 1, "fluid_type": "HFA"}, "mineral oil hydraulic fluid"),
        ("hydraulic", {"Q_annual": 1, "fluid_type": "HV"}, "engine oil"),
        ("automotive", {"Q_annual": 1}, "HM"),
        ("automotive", {"Q_annual": 1, "vehicle": "trucks"}, "PCMO"),
        ("roadside", {**ROAD, "vehicle": "petrol cars"}, "HDDO"),
        ("roadside", {**ROAD, "vehicle": "petrol cars"}, "passenger car diesel oil"),
        ("roadside", {**ROAD, "vehicle": "trucks"}, "straight mineral oil"),
        ("blending_air", {**BLEND, "base_oil": "esters"}, "straight mineral oil"),
        ("blending_air", {**BLEND, "base_oil": "paraffinic"}, "HFD"),
    ],
)
def test_choices_that_contradict_each_other_are_refused(name, inputs, lubricant):
    assert run(name, **inputs).outputs
    with pytest.raises(esdkit.Error, match=r"^(The )?lubricant"):
        run(name, lubricant=lubricant, **inputs)


@pytest.mark.parametrize(
    ("name", "inputs", "lubricant"),
    [
        ("metalworking_use", {**COOLANT, "fluid_type": NEAT}, "neat oil"),
        ("metalworking_use", {**COOLANT, "fluid_type": "synthetic"}, "aqueous cooling lubricant"),
        ("hydraulic", {"Q_annual": 1, "fluid_type": "HM"}, "hydraulic fluid"),
        ("roadside", {**ROAD, "vehicle": "diesel cars"}, "PCMO"),
        ("roadside", {**ROAD, "vehicle": "trucks"}, "engine oil"),
        ("blending_air", {**BLEND, "base_oil": "polyolefin"}, "PCMO"),
    ],
)
def test_choices_that_agree_change_nothing(name, inputs, lubricant):
    without = run(name, **inputs)
    first = without.outputs[0]
    assert run(name, lubricant=lubricant, **inputs).value(first) == without.value(first)


def test_a_fluid_or_additive_that_suits_another_scenario_is_warned_of():
    solution = run("emulsion_treatment", lubricant="aqueous cooling lubricant", Kow=100, **COOLANT)
    assert warns(solution, "lubricants.solution_treatment")
    emulsion = run("solution_treatment", lubricant="soluble oil", **COOLANT)
    assert warns(emulsion, "lubricants.emulsion_treatment")
    assert warns(run("coupling_agent", Q_annual=1, additive="dye"), "lubricants.blending_air")


def test_a_risk_ratio_says_that_it_leaves_out_the_dump():
    result = run("metalworking_use", PNEC_water=0.1, **COOLANT)
    assert result.value("RCR_water") == approx(0.18 / 2 / 10 / 0.1)
    assert warns(result, "leaves out", "300 kg")
    assert not run("metalworking_use", **COOLANT).warnings
    # Spent neat oil goes to a waste oil carrier.
    assert not warns(run("metalworking_use", PNEC_water=0.1, fluid_type=NEAT, **COOLANT), "dump")


def test_a_neat_oil_says_which_figures_are_a_water_mix_fluids():
    small = run("metalworking_use", fluid_type=NEAT, **COOLANT)
    assert warns(small, "water-mix", "RHO_fluid")
    assert warns(small, "water-mix", "V_tank")
    large = run("metalworking_use", fluid_type=LARGE_NEAT, **COOLANT)
    assert warns(large, "water-mix", "RHO_fluid")
    assert not warns(large, "V_tank")
    own = run("metalworking_use", fluid_type=NEAT, RHO_fluid=880, V_tank=2000, **COOLANT)
    assert not own.warnings


def test_amounts_that_cannot_all_be_right_are_warned_of():
    blend = {"F_additive": "2 %", "Q_lubricant": 1000, "Kow": 100}
    assert warns(run("blending_water", Q_annual=20, **blend), "does not hold", "20 kg/y")
    assert not warns(run("blending_water", Q_annual="20.4 t/y", **blend), "does not hold")
    # The default shop loses 15 kg a week.
    assert warns(run("metalworking_use", Q_annual=100, **COOLANT), "whole use")
    assert warns(run("automotive", Q_annual=100, F_burned="30 %"), "more than all")
    assert not run("automotive", Q_annual=100, F_burned="30 %", F_unaccounted="25 %").warnings


def test_warnings_quote_the_runs_own_figures():
    # With a Kow of 20, Eq. 8.1 divides by 21 at a ratio of 1, and by 2 at 1:20.
    assert warns(run("emulsion_treatment", R_conc_water=1, Kow=20, **COOLANT), "10.5 times")
    assert warns(run("solution_treatment", R_conc_water=30, **COOLANT), "write 1:30")
    assert warns(run("solution_treatment", F_additive="80 %"), "5 times too high")
    # With the leaks collected, 3 of Table 8.3's 50 points go to water.
    collected = run("metalworking_use", fluid_type=LARGE_NEAT, F_leaks_collected=1, **COOLANT)
    assert warns(collected, "to water is 0.06")
