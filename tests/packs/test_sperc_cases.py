"""The SpERCs with inputs as people give them: worked cases, a mass balance and the safe amount."""

import random
from functools import cache

import numpy
import pytest
from pytest import approx
from random_cases import random_cases, random_value

import esdkit
from esdkit.registry.library import Library

load = cache(esdkit.load)
ROUTES = ["E_air", "E_water", "E_soil", "E_waste"]
COATINGS = {"sperc": "4.3a", "solubility": 500, "Q_daily": 5000, "PNEC": 1}

# A site with the coatings SpERC's days, removal, plant and river.
SITE = {
    "sperc": "4.3a",
    "T_emission": 300,
    "CAP_stp": 2000,
    "DILUTION": 10,
    "RE_total": 0.9,
    "RE_total_sperc": 0.9,
}


def release(inputs):
    return load("sperc.release").run(inputs)


def scaling(inputs, **options):
    return load("sperc.scaling").run(inputs, **options)


def warned(result, words):
    return any(words in warning for warning in result.warnings)


def test_a_rolling_mill_by_its_tonnage():
    # Section 5.2 gives 1,200 t/y 100 days, so 12,000 kg/d: 5 % to air, 0.03 % to water and 10 % to
    # waste. 3.6 kg/d is 0.18 mg/L in the river, twice the PNEC.
    site = {"sperc": "Rolling Oils", "plant_capacity": "1200 tonnes/year"}
    result = release(site | {"water_solubility": "0.25 g/l", "PNEC": "90 µg/L"})
    assert [result.value(route) for route in ROUTES] == approx([600, 3.6, 0, 1200])
    assert result.value("M_safe") == approx(6000)
    assert len(result.warnings) == 1  # of Table 7's bands


def test_an_own_factor_to_air_with_an_abatement():
    # 60 % of 8,000 kg/d is 4,800. Eq. 3 leaves 5 % of that, 240.
    site = {"sperc": "coatings", "use_rate": "8 t/d", "abatement": "Thermal oxidiser"}
    after = release(site | {"F_air": "60%"})
    assert after.value("E_air") == approx(4800)
    assert warned(after, "give F_air_unabated")
    before = release(site | {"F_air_unabated": "60%"})
    assert before.value("E_air") == approx(240)
    assert not before.warnings


def test_tankers_by_the_week_and_an_own_efficiency():
    # Eq. 1: 3 tankers of 20 t in 6 days are 10,000 kg/d. Eq. 3: 98 % of that, less 90 %, is 980.
    # Above 1,000 mg/L, 0.01 % goes to water.
    tankers = {"N_tankers_weekly": 3, "T_week": 6, "tanker_payload": "20000 kg"}
    air = {"abatement": "activated carbon", "abatement_efficiency": "90 %"}
    result = release({"sperc": "cleaners", "solubility": "> 1 g/L"} | tankers | air)
    assert [result.value(route) for route in ROUTES] == approx([980, 1, 0, 400])
    assert not warned(result, "abatement")


def test_too_much_is_released_even_without_a_solubility():
    # 98 % and 10 % of 25,000 kg/d.
    result = release({"sperc": "ESVOC SPERC 4.10a.v3"})
    assert result.value("E_air") + result.value("E_waste") == approx(27000)
    assert warned(result, "alone are 27000 kg/d")


def test_a_tonnage_without_its_unit_beside_a_use_rate():
    # 500 is read as kg/y, and 5 % of 25,000 kg/d is more than that in one day.
    result = release({"sperc": "4.7a", "Q_annual": 500, "M_site": "25 t/d"})
    assert result.value("E_air") == approx(1250)
    assert warned(result, "more than the whole annual amount, 500 kg/y")


def test_scaling_with_a_flow_in_litres_a_second():
    # Eq. 9: 1 - 0.3 * 0.15 = 0.955. The site passes 30,000 * 0.045 = 1,350 kg/d into 4,320 m^3/d,
    # and the SpERC 25,000 * 0.04 = 1,000 into 2,000: 0.3125 against 0.5, or 0.625 times. Half the
    # dilution makes that 1.25, and half the days 0.625 again.
    site = {"M_site": "30 t/day", "G_effluent_site": "50 L/s", "q_site": 5, "T_emission_site": 50}
    removal = {"RE_onsite_site": "70%", "RE_offsite_site": "85 %", "RE_total_sperc": "96%"}
    result = scaling({"sperc": "binders", "PEC_water_SPERC": "40 ug/L"} | site | removal)
    verdicts = [result.value(f"holds_{name}") for name in ("stp", "water", "food_chain")]
    assert verdicts == [True, False, True]
    assert result.value("C_surface_water") == approx(0.05)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"M_site": "40 t/d"}, ["both above the safe one, 5000 kg/d"]),
        ({"M_site": 4000}, []),
        ({"M_site": 4000, "CAP_stp": 1000, "DILUTION": 20}, ["treatment plant, the answer is yes"]),
        ({"M_site": 4000, "DILUTION": 5, "T_emission": 100}, ["sediment, the answer is yes"]),
        ({"M_site": 5000, "T_emission": 360}, ["food chain, the answer is yes"]),
        ({"M_site": "40 t/d", "Q_daily_sperc": 5000}, []),
        ({"M_site": "70 t/d", "M_safe": "60 t/d"}, []),
    ],
)
def test_a_yes_against_a_sperc_that_is_itself_unsafe_warns(change, words):
    result = scaling(SITE | {"M_safe": 5000} | change)
    assert len(result.warnings) == len(words)
    assert all(warned(result, each) for each in words)


@pytest.mark.parametrize(
    ("given", "ratio"),
    [
        # 100 m^3/d at 500 mg/L carry 50 kg/d, whatever is used: 2.5 mg/L in the river.
        ({"water_factor": "exact", "FLOW_wastewater": 100}, 2.5),
        ({"E_water": 50}, 2.5),
        ({"C_influent": 25}, 2.5),
        ({"C_effluent": 25}, 2.5),
        ({"C_surface_water": 2.5}, 2.5),
    ],
)
def test_no_safe_amount_is_given_for_a_ratio_that_the_amount_does_not_change(given, ratio):
    result = release(COATINGS | given)
    assert result.value("RCR_water") == approx(ratio)
    assert "using less would not change" in result.missing["M_safe"]
    assert warned(result, "M_safe is withheld")


def test_an_array_keeps_its_ratios_where_the_safe_amount_is_withheld():
    flows = {"water_factor": "exact", "FLOW_wastewater": numpy.array([100, 20])}
    result = release(COATINGS | flows)
    assert result.value("RCR_water") == approx([2.5, 0.5])
    assert warned(result, "M_safe is withheld")


def test_a_volume_for_each_tonne_gives_a_safe_amount():
    # 20 m^3/t at 500 mg/L take 1 %, and the river bears 20 kg/d.
    result = release(COATINGS | {"water_factor": "exact", "V_wastewater": 20})
    assert result.value("M_safe") == approx(2000)
    assert not warned(result, "M_safe")


def test_a_release_of_nothing_loses_the_safe_amount_alone():
    result = release({"sperc": "4.3a", "F_water": 0, "PNEC": 1})
    assert result.value("E_air") == approx(49000)
    assert result.value("RCR_water") == 0
    assert "M_safe" in result.missing


def test_a_miscible_solvent_loses_the_exact_release_to_water_alone():
    # 20 m^3/t at 290 g/L would hold 5.8 times what is used.
    result = release({"sperc": "4.3a", "solubility": "290 g/L", "water_factor": "exact"})
    assert result.value("E_air") == approx(49000)
    assert "F_water" in result.missing["E_water"]
    assert warned(result, "5.8")
    assert warned(result, "more than 100 %")


def random_releases(count, extras, always=()):
    """The runs that succeed, with their inputs, to which any of `extras` may have been added."""
    model, chance = Library().load("sperc.release"), random.Random(0)
    for inputs in random_cases(model, count):
        for name in (*always, *chance.sample(extras, chance.randint(0, 3))):
            inputs[name] = random_value(model, model.variables[name], chance)
        if chance.random() < 0.15:
            inputs.pop(chance.choice(["sperc", "solubility"]), None)
        try:
            yield inputs, release(inputs)
        except esdkit.Error:
            continue


def test_the_releases_exceed_the_amount_used_if_and_only_if_the_run_warns():
    extras = [*ROUTES, "F_air", "F_water", "F_soil", "F_waste", "Q_daily", "Q_annual", "abatement"]
    excesses = []
    for inputs, result in random_releases(200, extras):
        if "Q_daily" not in result.outputs:
            continue
        total = sum(result.value(route) for route in ROUTES if route in result.outputs)
        used = result.value("Q_daily")
        excesses.append(total > used * (1 + 1e-12))
        assert warned(result, "more than 100 %") == excesses[-1], inputs
        if "Q_annual" in inputs and total > result.value("Q_annual") and not excesses[-1]:
            assert warned(result, "whole annual amount"), inputs
    assert min(excesses.count(True), excesses.count(False)) > 30


def test_a_safe_amount_gives_a_ratio_of_1_or_is_withheld_with_the_reason():
    river = ["C_background", "F_stp_water", "DILUTION", "CAP_stp", "FACTOR"]
    fixed = ["E_water", "C_influent", "C_effluent", "C_surface_water", "RCR_water"]
    site = ["FLOW_wastewater", "V_wastewater", "F_water", "Q_annual", "N_tankers", "abatement"]
    extras, always = [*river, *fixed, *site, "FLOW_wastewater"], ["PNEC_water", "water_factor"]
    given = withheld = 0
    for inputs, result in random_releases(200, extras, always):
        if "RCR_water" not in result.outputs:
            continue
        if "M_safe" not in result.outputs:
            withheld += 1
            assert "M_safe" in result.missing or warned(result, "M_safe is withheld"), inputs
        elif result.value("M_safe") == 0:
            assert warned(result, "no use rate is safe"), inputs
        else:
            given += 1
            again = release(inputs | {"Q_daily": result.value("M_safe")})
            assert again.value("RCR_water") == approx(1), inputs
    assert min(given, withheld) > 30


def test_a_site_that_passes_unwarned_stays_within_the_safe_amounts_concentration():
    model, chance = Library().load("sperc.scaling"), random.Random(0)
    passed = 0
    for inputs in random_cases(model, 200):
        inputs |= {"M_safe": 10 ** chance.uniform(1, 5), "C_surface_water_sperc": 1}
        try:
            result = scaling(inputs, want=["holds_water", "C_surface_water"])
        except esdkit.Error:
            continue
        if result.value("holds_water") and not warned(result, "the safe one"):
            passed += 1
            # The SpERC gives 1 mg/L at its own rate, so this at the safe one.
            PNEC = inputs["M_safe"] / result.value("Q_daily_sperc")
            assert result.value("C_surface_water") <= PNEC * (1 + 1e-9), inputs
    assert passed > 20
