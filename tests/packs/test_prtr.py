"""Expected values are from the PRTR manual, or worked out from its equations."""

import re
from functools import cache
from pathlib import Path

import pytest
import yaml
from pytest import approx

import esdkit
from esdkit.registry.library import Library

EXAMPLES = Path(__file__).parents[2] / "examples"
SOLVENT = {"Q_product": "3 t/y", "F_content": "100 %", "Q_waste": "1.7 t/y"}
VERDICTS = ("must_report_specific", "must_report", "must_report_initial")
load = cache(esdkit.load)


def run(scenario, **inputs):
    return load(f"prtr.{scenario}").run(inputs)


def run_example(scenario, without=(), **changes):
    inputs = yaml.safe_load((EXAMPLES / f"prtr_{scenario}.yaml").read_text())
    kept = {name: value for name, value in inputs.items() if name not in without}
    return run(scenario, **kept | changes)


def assert_values(result, expected):
    assert {name: result.value(name) for name in expected} == approx(expected)


def assert_closes(result, group=""):
    assert result.value(f"Q_balance{group}") == 0
    assert result.value(f"balance_closes{group}")
    assert not result.warnings
    assert not result.missing


@pytest.mark.parametrize(("recovery", "transfer"), [("no", 1275), ("yes", 680)])
def test_degreasing(recovery, transfer):
    result = run("degreasing", **SOLVENT, solvent_recovery=recovery)
    assert_values(result, {"Q_handled": 3000, "Q_transfer": transfer, "Q_air": 3000 - transfer})
    assert_closes(result)


def test_degreasing_from_stocks_with_every_other_route():
    result = run(
        "degreasing",
        Q_purchased=5000,
        Q_stock_start="1 t",
        Q_stock_end="3 t",
        F_content="80-90 %",
        Q_waste=1000,
        F_waste=0.5,
        Q_recycled=200,
        F_recycled=0.9,
        Q_water=5,
        Q_removed=300,
        Q_other=15,
    )
    assert_values(result, {"Q_handled": 2700, "Q_transfer": 680, "Q_air": 1700})
    assert result.value("balance_closes")


def test_air_is_missing_and_not_zero_when_the_wastes_content_is_unknown():
    assert "solvent_recovery" in run("degreasing", **SOLVENT).missing["Q_air"]


def test_recycled_material_needs_its_content():
    result = run("degreasing", **SOLVENT, F_waste=0.5, Q_recycled=100)
    assert "F_recycled" in result.missing["Q_air"]


def test_all_solvent_may_leave_in_waste():
    # In floating point, 3 * 0.1 is a little more than 0.3.
    result = run("degreasing", Q_product=0.3, F_content=1, Q_waste=3, F_waste=0.1)
    assert result.value("Q_air") == 0
    assert_closes(result)


def test_more_solvent_in_waste_than_was_handled_is_refused():
    with pytest.raises(esdkit.Error, match="than was handled"):
        run("degreasing", Q_product=1000, F_content=1, Q_waste=1700, F_waste=0.75)


def test_impossible_stocks_are_refused():
    with pytest.raises(esdkit.Error, match="closing stock"):
        run("degreasing", Q_purchased=1, Q_stock_start=1, Q_stock_end=3, F_content=1)


def test_a_measured_release_shows_the_gap_in_the_balance():
    result = run("degreasing", **SOLVENT, F_waste=0.75, Q_air=1500)
    assert result.value("Q_balance") == approx(225)
    assert not result.value("balance_closes")
    assert any("does not close" in text for text in result.warnings)


CYANIDE = {
    "Q_handled": 17682,
    "Q_transfer": 900,
    "Q_water": 0.1,
    "Q_removed": 9999.9,
    "Q_converted": 6782,
}


def test_cyanide():
    result = run_example("cyanide")
    assert_values(result, CYANIDE)
    assert_closes(result)


@pytest.mark.parametrize("method", ["II", "III"])
def test_methods_that_discharge(method):
    assert_values(run_example("cyanide", treatment_method=method), CYANIDE)


def test_method_one_discharges_and_removes_nothing():
    water = ["V_outflow", "T_emission", "C_wastewater", "C_discharge"]
    result = run_example("cyanide", without=water, treatment_method="I")
    assert_values(result, {"Q_water": 0, "Q_removed": 0, "Q_converted": 16782})
    assert_closes(result)


@pytest.mark.parametrize(("without", "released"), [([], 0.1), (["C_discharge"], 0)])
def test_method_one_warns_of_a_discharge_and_counts_a_measured_one(without, released):
    result = run_example("cyanide", without, treatment_method="I")
    assert result.value("Q_water") == approx(released)
    assert any("yet a discharge of 5 m^3/d" in text for text in result.warnings)


def test_decomposition_must_fit_in_the_amount_converted():
    assert not run_example("cyanide", F_decomposed=0.38).warnings
    result = run_example("cyanide", F_decomposed=0.39)
    assert any("More decomposes" in text for text in result.warnings)


def test_only_the_named_treatment_implies_a_concentration():
    named = "alkali chlorine + Prussian blue"
    assert_values(run_example("cyanide", ["C_discharge"], treatment_method=named), CYANIDE)
    other = run_example("cyanide", ["C_discharge"], treatment_method="II")
    assert "C_discharge" in other.missing["Q_water"]


def test_more_water_may_enter_treatment_than_leaves_it():
    assert run_example("cyanide", V_treated=6).value("Q_removed") == approx(11999.9)


def test_itemised_conversion_tests_the_balance():
    result = run_example("cyanide", F_decomposed="25 %", Q_hydrolysed=2000, Q_complexed=300)
    assert_values(result, {"Q_decomposed": 4420.5, "Q_converted": 6720.5, "Q_balance": 61.5})
    assert any("does not close" in text for text in result.warnings)


def test_a_negative_conversion_is_refused():
    with pytest.raises(esdkit.Error, match="exceed the amount handled"):
        run_example("cyanide", C_wastewater="2 %")


def test_a_negative_removal_is_refused():
    with pytest.raises(esdkit.Error, match="leaves the treatment"):
        run_example("barium", C_wastewater="2 mg/L")


def test_a_barium_compound_is_not_a_cyanide():
    with pytest.raises(esdkit.Error, match="BaCl2"):
        run_example("cyanide", compounds=[{"compound": "BaCl2", "F_content": 0.5}])


def test_barium():
    result = run_example("barium")
    assert_values(
        result,
        {
            "Q_handled": 1647.5,
            "Q_transfer": 190,
            "Q_water": 40,
            "Q_removed": 760,
            "Q_converted": 657.5,
        },
    )
    assert_closes(result)


def test_no_solid_waste():
    assert run_example("barium", wastes="none").value("Q_transfer") == approx(100)


def test_transferred_water_needs_its_concentration():
    assert "C_wastewater" in run_example("barium", ["C_wastewater"]).missing["Q_transfer"]


def test_a_compound_that_the_manual_lacks():
    dihydrate = {"MW": 244.3, "MW_listed": 137.3, "F_content": 0.5}
    result = run_example("barium", compounds=[dihydrate])
    assert result.value("Q_handled") == approx(2500 * 137.3 / 244.3)


def test_the_manuals_facility():
    result = run_example("facility")
    assert_values(result, {"Q_product[1]": 3000, "Q_product[2]": 100_000, "Q_product[3]": 5000})
    assert_values(result, {"Q_listed[2.1]": 11682, "Q_listed[2.2]": 6000})
    for substance, handled, verdicts in [
        ("trichloroethylene", 3000, [True, True, False]),
        ("cyanide", 17682, [True, True, True]),
        ("barium", 1647.5, [True, True, False]),
    ]:
        assert result.value(f"Q_handled[{substance}]") == approx(handled)
        assert [result.value(f"{name}[{substance}]") for name in VERDICTS] == verdicts
        assert_closes(result, f"[{substance}]")


def product(amount, **compound):
    return {"Q_product": amount, "compounds": [{"F_content": 1, **compound}]}


@pytest.mark.parametrize(
    ("amount", "passed"), [(499.9, 0), (500, 1), (999.9, 1), (1000, 2), (4999.9, 2), (5000, 3)]
)
def test_a_threshold_counts_once_it_is_reached(amount, passed):
    result = run("facility", products=[product(amount, compound="dichloromethane")])
    verdicts = [result.value(f"{name}[dichloromethane]") for name in VERDICTS]
    assert verdicts == [True] * passed + [False] * (3 - passed)


def test_an_amount_just_under_a_threshold_is_not_shown_as_the_threshold(cli):
    words = ["Q_product[1]=1883.23", "compound[1.1]=NaCN", "F_content[1.1]=1"]
    shown = cli("run", "prtr.facility", *words).stdout
    # 1,883.23 * 0.531 = 999.99513
    assert re.search(r"Q_handled\[cyanide\] +999\.99\d* kg/y", shown)
    assert re.search(r"must_report\[cyanide\] +no ", shown)


@pytest.mark.parametrize(
    ("compound", "substance", "handled"),
    [
        ({"compound": "sodium cyanide"}, "cyanide", 531),
        ({"compound": "KCN"}, "cyanide", 400),
        ({"compound": "127-18-4"}, "tetrachloroethylene", 1000),
        ({"compound": "barium chloride"}, "barium", 659),
        ({"compound": "boric oxide"}, "boron", 311),
        ({"compound": "boric acid"}, "boron", 175),
        ({"compound": "boric acid", "F_content": "10-20 %"}, "boron", 35),
        ({"substance": "trichloroethylene"}, "trichloroethylene", 1000),
        ({"substance": "boron", "F_conversion": 0.215}, "boron", 215),
        ({"substance": "boron", "MW": 200, "MW_listed": 43.2}, "boron", 216),
    ],
)
def test_conversion_to_the_listed_substance(compound, substance, handled):
    result = run("facility", products=[product(1000, **compound)])
    assert result.value(f"Q_handled[{substance}]") == approx(handled)


def test_a_substance_adds_up_over_products():
    products = [product(2000, compound="boric oxide"), product(3000, compound="boric acid")]
    result = run("facility", products=products)
    assert result.value("Q_handled[boron]") == approx(622 + 525)
    assert result.value("must_report[boron]")
    assert not result.warnings
    assert "Q_balance[boron]" not in result.outputs


def test_the_balance_asks_for_the_transfers_that_it_lacks():
    products = [product(3000, compound="trichloroethylene")]
    result = run("facility", products=products, Q_air={"trichloroethylene": 1725})
    assert list(result.missing) == ["balance_closes[trichloroethylene]"]
    assert "Q_transfer" in result.missing["balance_closes[trichloroethylene]"]


def test_contents_over_the_whole_warn():
    salts = [{"compound": name, "F_content": "40-60 %"} for name in ("NaCN", "KCN")]
    result = run("facility", products=[{"Q_product": 1000, "compounds": salts}])
    assert any("more than 100 %" in text for text in result.warnings)


def test_a_gap_shows_for_its_own_substance_only():
    result = run_example("facility", Q_air={"trichloroethylene": 1700})
    assert result.value("Q_balance[trichloroethylene]") == approx(25)
    assert not result.value("balance_closes[trichloroethylene]")
    assert result.value("balance_closes[cyanide]")
    assert any("does not close" in text for text in result.warnings)


def test_a_stock_under_the_work_sheets_label_is_told_what_to_type():
    with pytest.raises(esdkit.Error, match=r"not per year, write it in kg\."):
        run("degreasing", Q_purchased=5000, Q_stock_start="1000 kg/y", Q_stock_end="3000 kg/y")


@pytest.mark.parametrize(
    "richer",
    [
        {"Q_waste": 1000, "solvent_recovery": "no"},
        {"Q_waste": 1000, "F_waste": 0.6},
        {"Q_waste": 0, "F_waste": 0.6, "Q_recycled": 100, "F_recycled": 0.6},
    ],
)
def test_waste_richer_than_the_agent_warns(richer):
    (warning,) = run("degreasing", Q_product=3000, F_content="50 %", **richer).warnings
    assert "share of the fresh agent" in warning
    assert not run("degreasing", Q_product=3000, F_content="75 %", **richer).warnings


def test_waste_richer_than_the_salt_warns():
    # The salt holds 50 % * 0.659 = 33 % of Ba.
    (warning,) = run_example("barium", wastes=[{"Q_waste": 300, "F_waste": "45 %"}]).warnings
    assert "fresh salt" in warning


def test_inputs_that_wait_for_another_are_not_called_unused():
    result = run("degreasing", Q_purchased=5000, F_content=1, Q_waste=1700, solvent_recovery="yes")
    assert result.value("Q_transfer") == approx(680)
    assert "Q_stock_start" in result.missing["Q_air"]
    assert not result.warnings


def test_a_substance_that_only_names_its_group_is_not_called_unused():
    result = run("facility", products=[product(1000, substance="boron", F_conversion=0.2)])
    assert not result.warnings


@pytest.mark.parametrize(
    ("own", "warns"),
    [({"MW": 65.1}, True), ({"F_conversion": 0.4}, True), ({"MW": 49.01}, False)],
)
def test_a_figure_from_the_other_cyanides_row_warns(own, warns):
    # Reference 1 prints 65.1 and 0.400 beside the name of sodium cyanide.
    salt = {"compound": "sodium cyanide", "F_content": 0.9, **own}
    results = [
        run_example("cyanide", compounds=[salt]),
        run("facility", products=[product(1000, **salt)]),
    ]
    for result in results:
        assert any("not the manual's" in text for text in result.warnings) == warns


@pytest.mark.parametrize("scenario", ["cyanide", "barium", "facility"])
def test_no_listed_compound_is_at_odds_with_its_own_factor(scenario):
    for name in Library().load(f"prtr.{scenario}").variables["compound"].choices:
        fields = product(1000, compound=name)
        inputs = {"products": [fields]} if scenario == "facility" else fields
        result = run(scenario, **inputs)
        index = "[1.1]" if scenario == "facility" else "[1]"
        assert result.value(f"F_conversion{index}") == result.value(f"F_conversion_listed{index}")
        assert not result.warnings


@pytest.mark.parametrize(
    ("compound", "substance"),
    [
        ("NaCN", "cyanide"),
        ("KCN", "cyanide"),
        ("CH2Cl2", "dichloromethane"),
        ("C2Cl4", "tetrachloroethylene"),
        ("C2HCl3", "trichloroethylene"),
        ("BaCl2", "barium"),
        ("B2O3", "boron"),
        ("H3BO3", "boron"),
    ],
)
def test_a_compound_under_another_substance_is_refused(compound, substance):
    result = run("facility", products=[product(1000, compound=compound, substance=substance)])
    assert f"Q_handled[{substance}]" in result.outputs
    other = "boron" if substance == "barium" else "barium"
    with pytest.raises(esdkit.Error, match="does not count towards"):
        run("facility", products=[product(1000, compound=compound, substance=other)])


# Cases that the manual does not print, worked from its equations and typed as people type.


def test_a_measured_content_of_waste_beats_the_coefficient():
    result = run(
        "degreasing",
        Q_purchased="8 tons/year",
        Q_stock_start="0,6 t",
        Q_stock_end="1 100",
        F_content="90-95%",
        Q_waste="2.4 t/a",
        solvent_recovery="with recovery",
        F_waste="55 wt-%",
    )
    # (8,000 + 600 - 1,100) * 0.95 = 7,125 handled, and 2,400 * 0.55 = 1,320 in waste.
    assert_values(result, {"Q_handled": 7125, "Q_transfer": 1320, "Q_air": 5805})
    assert any("solvent_recovery" in text for text in result.warnings)


def test_cyanide_with_the_manuals_concentration_in_the_discharge():
    result = run(
        "cyanide",
        Q_product="40 t/a",
        compounds=[{"compound": "143-33-9", "F_content": "25-30 %"}],
        wastes=[{"Q_waste": "2.5 t/y", "F_waste": "<8 %"}],
        treatment_method="Alkali chlorine + Prussian blue",
        V_outflow="3000 L/d",
        operation_days="240 d",
        C_wastewater="4 g/L",
        V_transfer="12000 L/y",
    )
    # Handled 40,000 * 0.30 * 0.531. Transferred 2,500 * 0.08 + 12 * 4. 720 m^3/y at 4 kg/m^3 enter
    # treatment, and leave it at 0.1 g/m^3.
    amounts = {"Q_handled": 6372, "Q_transfer": 248, "Q_water": 0.072, "Q_removed": 2879.928}
    assert_values(result, amounts | {"Q_converted": 3244})


def test_a_partial_run_still_warns_of_more_discharged_than_handled():
    result = run(
        "cyanide",
        Q_product="2 t/y",
        compounds=[{"compound": "KCN", "F_content": "30%"}],
        V_outflow=5,
        T_emission=200,
        C_discharge="0.1 %",
    )
    # Meant was 0.1 ppm. 1,000 m^3/y at 1 kg/m^3, against 2,000 * 0.30 * 0.400.
    assert_values(result, {"Q_handled": 240, "Q_water": 1000})
    assert "Q_transfer" in result.missing
    (warning,) = result.warnings
    assert "exceed the amount handled" in warning


def test_a_hydrates_own_weight_beats_the_listed_compounds_factor():
    dihydrate = {"compound": "BaCl2", "MW": "244.3 g/mol", "F_content": "80 %"}
    result = run(
        "barium",
        Q_product="3 t/y",
        compounds=[dihydrate],
        wastes=[{"Q_waste": "0.5 t/y", "F_waste": "20%"}],
        V_outflow="500 l/day",
        T_emission=220,
        C_wastewater="5000 ppm",
        C_discharge="20 mg/l",
    )
    # Handled 2,400 * 137.3 / 244.3. 110 m^3/y enter treatment at 5 kg/m^3 and leave at 0.02.
    amounts = {"Q_handled": 1348.833, "Q_transfer": 100, "Q_water": 2.2, "Q_removed": 547.8}
    assert_values(result, amounts | {"Q_converted": 698.8334})
    (warning,) = result.warnings
    assert "right for a hydrate" in warning


def test_a_facility_whose_products_reach_a_threshold_only_together():
    paste = [
        {"compound": "H3BO3", "F_content": "20-30 %"},
        {"compound": "Boric Oxide", "F_content": "≤ 10 %"},
    ]
    products = [
        {"Q_purchased": "9 t/y", "Q_stock_start": "1.5 t", "Q_stock_end": 500, "compounds": paste},
        product("2 t/a", substance="B", MW=381.4, MW_listed=43.2, F_content="75%"),
        product("0.9 t/y", compound="methylene dichloride"),
    ]
    result = run(
        "facility",
        products=products,
        Q_air={"methylene chloride": "0.6 t/y"},
        Q_transfer={"dichloromethane": 300},
    )
    # Paste: 10,000 * (0.30 * 0.175 + 0.10 * 0.311) = 836. Borax: 1,500 * 43.2 / 381.4 = 169.9.
    assert result.value("Q_handled[boron]") == approx(1005.9, abs=0.01)
    assert [result.value(f"{name}[boron]") for name in VERDICTS] == [True, True, False]
    assert not result.value("must_report[dichloromethane]")
    assert result.value("balance_closes[dichloromethane]")
