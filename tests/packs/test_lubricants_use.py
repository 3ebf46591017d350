"""Lubricants in use, against the document's Sections 6 to 8 and Appendix D."""

import json

import pytest
from pytest import approx

import esdkit


def run(name, **inputs):
    return esdkit.load(f"lubricants.{name}").run(inputs)


def warns(result, words):
    return any(words in warning for warning in result.warnings)


def test_crankcase_antioxidant_by_stage():
    result = run("automotive", Q_annual="2000 t/y", additive="antioxidant")
    tonnes = {
        "Q_filling_drain": 2.5,
        "Q_filling_landfill": 20,
        "Q_filling_reused": 7.5,
        "Q_burned": 480,
        "Q_leaked": 20,
        "Q_fuel_in_house": 275,
        "Q_filling_drain_regional": 0.25,
        "Q_leaked_soil_regional": 1,
        "Q_water_regional": 1,
        "Q_burned_regional": 48,
    }
    assert {name: result.value(name) / 1000 for name in tonnes} == approx(tonnes)


def test_drained_oil_keeps_its_ranges_and_reports_the_worse_end():
    result = run("automotive", Q_annual="2000 t/y", additive="antioxidant")
    assert result.range("Q_fuel_treated") == approx((151250, 291500))
    assert result.range("Q_unaccounted") == approx((236500, 376750))
    assert result.range("Q_disposal_soil_regional") == approx((236500 / 30, 376750 / 30))
    assert result.value("Q_drain") == approx(2500 + 376750 / 3)
    assert result.value("Q_soil") == approx(10000 + 376750 / 3)


@pytest.mark.parametrize(
    ("additive", "changed"),
    [
        ("detergent", 0.46),
        ("calcium detergent", 0.46),
        ("calcium sulphonate", 0.46),
        ("Ashless dispersant", 0.16),
        ("ZDDP", 0.45),
        ("extreme pressure additive/zinc dithiophosphate", 0.45),
        ("viscosity modifier", 0.09),
    ],
)
def test_degradation_lowers_the_drained_oil_alone(additive, changed):
    result = run("automotive", Q_annual=1000, additive=additive)
    assert result.value("Q_fuel_in_house") == approx(250 * (1 - changed))
    assert result.value("Q_leaked") == approx(10)


def test_additive_of_no_stated_type_does_not_degrade():
    assert run("automotive", Q_annual=1000).value("Q_fuel_in_house") == approx(250)


def test_additive_outside_table_6_2_does_not_degrade_and_says_so():
    result = run("automotive", Q_annual=1000, additive="dye")
    assert result.value("Q_fuel_in_house") == approx(250)
    assert warns(result, "Table 6.2")


def test_exhaust_by_vehicle():
    assert run("automotive", Q_annual=1000, vehicle="trucks").value("Q_particulates") == approx(48)
    assert run("automotive", Q_annual=1000, vehicle="petrol").value("Q_hydrocarbons") == approx(12)


def test_unaccounted_oil_cannot_go_two_ways():
    with pytest.raises(esdkit.Error, match="more than 1"):
        run("automotive", Q_annual=1000, F_unaccounted_to_drain=0.9)


@pytest.mark.parametrize(
    ("fluid_type", "per_tonne"),
    [
        ("HH", [160, 40, 500, 0, 300, 0]),
        ("HL", [120, 30, 820, 0, 30, 0]),
        ("HM", [80, 20, 890, 0, 10, 0]),
        ("HV", [40, 10, 950, 0, 0, 0]),
        ("HFA", [50, 450, 0, 0, 270, 230]),
        ("HFB", [27, 3, 600, 0, 0, 370]),
        ("HFC", [15, 135, 0, 500, 0, 350]),
        ("HFD", [14, 6, 0, 980, 0, 0]),
    ],
)
def test_hydraulic_routes(fluid_type, per_tonne):
    result = run("hydraulic", Q_annual="1 t/y", fluid_type=fluid_type)
    routes = ["soil", "water", "recovered", "treated", "landfill", "drain"]
    assert [result.value(f"Q_{route}") for route in routes] == approx(per_tonne)
    assert result.value("Q_water_regional") == approx(per_tonne[1] / 10)
    assert not result.warnings


def test_hydraulic_content_comes_from_table_4_3():
    result = run("hydraulic", Q_annual="1 t/y", fluid_type="HFC", additive="anti-foaming agent")
    assert result.value("Q_lubricant") == approx(2000)


def test_hh_fluid_holds_no_additive():
    result = run("hydraulic", Q_annual=100, fluid_type="HH", additive="dye")
    assert warns(result, "hold no additive")
    assert result.value("Q_water") == approx(4)


@pytest.mark.parametrize(("fluid_type", "months"), [("HM", 12), ("HV", 6), ("HFC", 3), ("HFD", 12)])
def test_reconditioning_of_hydraulic_fluids(fluid_type, months):
    hydraulic = esdkit.load("lubricants.hydraulic")
    result = hydraulic.run({"fluid_type": fluid_type}, want=["T_reconditioning"])
    assert result.value("T_reconditioning") == months


def test_hydraulic_shares_that_miss_the_whole_are_warned_of():
    assert warns(run("hydraulic", Q_annual=1, fluid_type="HM", F_water=0.1), "100 %")


@pytest.mark.parametrize("content", [{"F_additive": "3 %"}, {"additive": "corrosion inhibitor"}])
def test_metalworking_default_is_section_8_7_1(content):
    result = run("metalworking_use", Q_annual="100 t/y", **content)
    printed = {
        "E_water": 0.18,
        "E_air": 0.15,
        "E_waste": 2.61 + 0.06,
        "M_dump": 300,
        "Q_water": 6000,
        "Q_air": 5000,
        "Q_water_regional": 600,
        "Q_air_regional": 500,
        "C_influent": 0.09,
    }
    assert {name: result.value(name) for name in printed} == approx(printed)
    assert result.range("T_replacement") == approx((12, 24))


def test_neat_oil_is_topped_up_at_full_strength():
    result = run(
        "metalworking_use", fluid_type="neat oil without swarf processing", F_additive="10 %"
    )
    # 1,000 L a week hold 100 kg, which is 20 kg on a working day.
    assert result.value("E_water") == approx(20 * 0.06)
    assert result.value("E_air") == approx(20 * 0.02)


def test_table_8_3_is_in_shares_of_the_charge():
    result = run("metalworking_use", fluid_type="neat oil with swarf processing", F_additive="10 %")
    # 2,000 L a month hold 200 kg. Of the table's 50 points, 5 go to water and 2 to air.
    daily = 200 * 12 / (365 / 7 * 5)
    assert result.value("E_water") == approx(daily * 5 / 50, rel=1e-3)
    assert result.value("E_air") == approx(daily * 2 / 50, rel=1e-3)
    assert result.value("E_waste") == approx(daily * 43 / 50, rel=1e-3)
    assert result.value("M_dump") == approx(5000)
    assert warns(result, "scaled to 100 %")


@pytest.mark.parametrize(
    "fluid_type",
    ["neat oils without swarf processing", "soluble oils", "semi-synthetic", "synthetic"],
)
def test_the_tank_is_a_plain_default(cli, fluid_type):
    inputs = ["F_additive=3%", f"fluid_type={fluid_type}"]
    answer = json.loads(cli("run", "lubricants.metalworking_use", *inputs, "--json").stdout)
    tank = answer["values"]["V_tank"]
    assert (tank["value"], tank["unit"], tank["origin"]) == (10000, "L", "default")
    assert bool(answer["warnings"]) == fluid_type.startswith("neat")


def test_a_given_tank_beats_the_large_shops():
    neat = {"fluid_type": "neat oil with swarf processing", "F_additive": "10 %"}
    assert run("metalworking_use", V_tank=20000, **neat).value("M_dump") == approx(2000)


def test_swarf_is_remelted_or_landfilled():
    wanted = ["E_swarf_remelted", "E_swarf_landfill"]
    result = esdkit.load("lubricants.metalworking_use").run({"F_additive": "3 %"}, want=wanted)
    assert [result.value(name) for name in wanted] == approx([2.349, 0.261])


@pytest.mark.parametrize(
    "name", ["metalworking_use", "roadside", "blending_water", "solution_treatment"]
)
def test_a_bare_density_in_kg_per_litre_is_refused(name):
    with pytest.raises(esdkit.Error, match="at least 500"):
        run(name, F_additive="3 %", RHO_fluid=0.9)


@pytest.mark.parametrize(
    ("choice", "as_used"),
    [
        ({"fluid_type": "soluble oil"}, 0.08 / 20),
        ({"fluid_type": "soluble oil", "R_conc_water": "1:10"}, 0.08 / 10),
        ({"fluid_type": "soluble oil", "process": "broaching"}, 0.08 / 5),
        ({"fluid_type": "soluble oil", "process": "tool grinding"}, 0.08 / 17),
        ({"fluid_type": "synthetic"}, 0.03),
        ({"lubricant": "semi-synthetic cutting oil"}, 0.03),
        ({"lubricant": "semi-synthetic emulsifiable cooling lubricant"}, 0.10 / 20),
        ({"lubricant": "aqueous cooling lubricant"}, 0.40 / 20),
    ],
)
def test_only_a_concentrate_is_diluted(choice, as_used):
    result = run("metalworking_use", additive="corrosion inhibitor", **choice)
    assert result.value("F_additive") == approx(as_used)
    assert result.value("E_water") == approx(100 * as_used * 0.06)


def test_a_given_concentrate_is_diluted_for_its_process():
    result = run("metalworking_use", F_in_concentrate="10 %", process="sawing")
    assert result.value("E_water") == approx(100 * 0.02 * 0.06)


def test_a_process_does_not_dilute_a_content_as_used():
    result = run("metalworking_use", F_additive="3 %", process="sawing")
    assert result.value("E_water") == approx(0.18)
    assert warns(result, "process")


def test_neat_formulation_never_runs_as_the_default_fluid():
    oil = {"lubricant": "chlorinated neat oil", "additive": "chlorinated paraffins"}
    with pytest.raises(esdkit.Error, match="fluid_type"):
        run("metalworking_use", **oil)
    result = run("metalworking_use", fluid_type="neat oil without swarf processing", **oil)
    assert result.value("E_water") == approx(1.2)


def test_collected_leaks_move_from_water_to_waste():
    result = run("metalworking_use", F_additive="3 %", F_leaks_collected=1)
    assert result.value("E_water") == approx(0.09)
    assert result.value("E_waste") == approx(2.76)


def test_metalworking_routes_that_miss_the_whole_are_warned_of():
    assert warns(run("metalworking_use", F_additive="3 %", F_mist=0.1), "do not add up")
    assert not run("metalworking_use", F_additive="3 %", F_mist=0.1, F_swarf=0.82).warnings


@pytest.mark.parametrize(
    ("vehicle", "kg_per_km", "share", "antioxidant"),
    [
        ("petrol cars", 2.4e-6, 0.79, 0.01),
        ("diesel cars", 3.6e-6, 0.10, 0.01625),
        ("heavy duty diesels", 18e-6, 0.11, 0.0225),
    ],
)
@pytest.mark.parametrize(
    ("road", "fewest", "most"),
    [
        ("minor roads", 500 / 6000, 2000 / 4000),
        ("major roads", 10000 / 8000, 30000 / 6000),
        ("motorways", 30000 / 20000, 80000 / 20000),
    ],
)
def test_roadside(vehicle, kg_per_km, share, antioxidant, road, fewest, most):
    result = run("roadside", vehicle=vehicle, road=road, additive="antioxidant")
    low, high = (kg_per_km * share * traffic for traffic in (fewest, most))  # kg/(m^2*d)
    litres = 700 / 365  # of rain on a square metre in a day
    assert result.value("EF_road") == approx(kg_per_km)
    assert result.range("C_runoff_oil") == approx((low * 1e6 / litres, high * 1e6 / litres))
    assert result.value("C_runoff") == approx(high * 1e6 / litres * antioxidant)
    assert result.value("FLUX_soil") == approx(high * 10 * antioxidant)


def test_roadside_gives_the_whole_oil_without_a_content():
    result = run("roadside", vehicle="petrol cars", road="motorways")
    assert result.value("FLUX_soil_oil") == approx(2.4e-6 * 80000 * 0.79 / 2000)
    assert "F_additive" in result.missing["C_runoff"]
