"""Compositions, blending and waste treatment, against OECD ESD No. 10 and arithmetic done here."""

import pytest
from pytest import approx

import esdkit

CHLORINATED_OIL = {"F_additive": "10 %", "log_Kow": 6.5, "Q_lubricant": 7000}
CRANKCASE_ADDITIVE = {"F_additive": "1.5 %", "MW": 500, "VP": 3e-4, "base_oil": "paraffinic"}


def run(name, inputs, **options):
    return esdkit.load(f"lubricants.{name}").run(inputs, **options)


def warned(result, words):
    return any(words in warning for warning in result.warnings)


def blended_content(lubricant, additive):
    return run("blending_water", {"lubricant": lubricant, "additive": additive, "Kow": 100})


@pytest.mark.parametrize(
    ("lubricant", "additive", "percent"),
    [
        ("PCMO", "antioxidant", 1),
        ("HDDO", "anti-oxidants", 2.25),
        ("PCMO", "magnesium detergent", 1.2),
        ("HDDO", "detergents", 3),
        ("HDDO", "corrosion inhibitor", 3),
        ("HDDO", "ZDDP", 1.75),
        ("HDDO", "benzotriazole", 3),
        ("PCMO", "extreme pressure additive", 1.5),
        ("passenger car diesel oil", "dispersant", 5),
        ("crankcase oil", "dispersant", 5.5),
        ("crankcase oil", "antioxidant", 2.25),
        ("HH", "antiwear", 0),
        ("HL", "pour-point depressant", 0.4),
        ("HM", "corrosion inhibitor", 0.2),
        ("HM", "ZDDP", 1),
        ("HM", "Extreme pressure (EP) additive", 1),
        ("HM", "sulphur/phosphorus additive", 1),
        ("HL", "anti-rust", 0.2),
        ("HV", "polymethacrylate", 20),
        ("PCMO", "calcium sulphonate", 2),
        ("emulsifiable cutting oils", "Calcium sulphonate", 8),
        ("Mineral oil and fatty oils", "Lard/rapeseed oil", 8),
        ("traditional emulsifiable cooling lubricants", "Emulsifier (anionic)", 20),
        ("aqueous cooling lubricants", "Neutralization agent (soaping)", 25),
        ("HV", "antifoam", 0.0005),
        ("HV", "VI improver", 20),
        ("HFC", "anti-foaming agent", 0.05),
        ("HFC", "benzotriazole", 0.5),
        ("chlorinated neat oil", "chlorinated paraffin", 10),
        ("mineral oil and sulphurised fat", "chlorinated paraffin", 5),
        ("non-water miscible cooling lubricant", "sulphurised olefin", 6),
        ("emulsifiable cutting oil", "nonyl phenol ethoxylate", 20),
        ("traditional emulsifiable cooling lubricant", "bactericide", 4),
        ("semi-synthetic emulsifiable cooling lubricant", "bacteriostatic agent", 25),
        ("aqueous cooling lubricant", "bactericide", 4),
        ("aqueous cooling lubricant", "fungicide", 1),
    ],
)
def test_blending_takes_the_content_as_formulated(lubricant, additive, percent):
    assert blended_content(lubricant, additive).value("F_additive") == approx(percent / 100)


@pytest.mark.parametrize(
    ("lubricant", "additive"),
    [
        ("semi-synthetic cutting oil", "corrosion inhibitor"),
        ("synthetic cutting fluid", "biocide"),
        ("synthetic grinding fluid", "corrosion inhibitor"),
        ("HFA", "base oil"),
    ],
)
def test_a_content_as_diluted_never_feeds_blending(lubricant, additive):
    inputs = {"lubricant": lubricant, "additive": additive, "Kow": 100}
    with pytest.raises(esdkit.Error, match="blending handles the concentrate"):
        run("blending_water", inputs, want=["EF_water"])


@pytest.mark.parametrize(
    ("lubricant", "additive"), [("HL", "antiwear"), ("HM", "VI improver"), ("HFD", "antioxidant")]
)
def test_a_content_that_the_tables_lack_is_asked_for(lubricant, additive):
    inputs = {"lubricant": lubricant, "additive": additive, "Kow": 100}
    with pytest.raises(esdkit.Error, match="F_additive"):
        run("blending_water", inputs, want=["EF_water"])


def test_what_extraction_lost_from_table_4_1_is_warned_of_only_where_it_matters():
    assert warned(blended_content("PCMO", "metal deactivator"), "single 1.5 %")
    assert warned(blended_content("crankcase oil", "antioxidant"), "bold")
    assert not blended_content("crankcase oil", "dye").warnings
    assert not blended_content("PCMO", "antioxidant").warnings
    assert not blended_content("HDDO", "metal deactivator").warnings


@pytest.mark.parametrize(
    ("inputs", "volume"),
    [
        ({}, 2400),
        ({"CAP_site": 100000}, 5750),
        ({"CAP_site": 30000}, 2250),
        ({"FLOW_air": 3}, 3600),
    ],
)
def test_base_oil_to_air(inputs, volume):
    result = run("blending_air", inputs)
    assert result.value("E_air_base") == approx(volume * 3 * 8 * 1e-6)
    assert result.value("Q_air_base") == approx(volume * 3 * 8 * 1e-6 * 300)
    assert "E_air" in result.missing


@pytest.mark.parametrize("as_printed", [False, True])
@pytest.mark.parametrize(
    ("base_oil", "pressure"),
    [("paraffinic", 0.004), ("organic esters", 0.006), ("synthetic hydrocarbons", 0.003)],
)
def test_additive_to_air(base_oil, pressure, as_printed):
    result = run(
        "blending_air", {**CRANKCASE_ADDITIVE, "base_oil": base_oil}, as_printed=as_printed
    )
    assert result.value("E_air") == approx(0.0576 * 1.5 / 98.5 * 3e-4 / pressure)
    assert not result.warnings


def test_annual_release_to_air_counts_the_days_of_blending():
    result = run("blending_air", {**CRANKCASE_ADDITIVE, "Q_annual": "30 t/y"})
    assert result.value("Q_air") == approx(0.0576 * 1.5 / 98.5 * 0.075 * 100)


def test_a_volatile_additive_is_outside_the_air_method():
    assert warned(run("blending_air", {**CRANKCASE_ADDITIVE, "VP": 7}), "more additive than oil")


def test_the_documents_per_cent_symbol_needs_its_unit():
    with pytest.raises(esdkit.Error, match="Fadd"):
        run("blending_water", {"Fadd": 0.5, "Kow": 100})


def test_the_documents_density_symbol_needs_its_unit():
    with pytest.raises(esdkit.Error, match="add the unit"):
        run("solution_treatment", {"F_additive": 0.2, "RHO_lubricant": 1})


def test_chlorinated_paraffin_to_water():
    result = run("blending_water", CHLORINATED_OIL)
    assert result.value("EF_water") == approx(53e-6, abs=0.5e-6)
    assert result.value("E_water") == approx(1.2e-3, abs=0.05e-3)
    assert result.value("Q_water") == approx(0.371, rel=0.005)
    assert result.value("E_water_base") == approx(5e-4 * 7000 / 300)
    assert result.value("C_influent") == approx(result.value("E_water") / 2)
    assert not result.warnings


@pytest.mark.parametrize("kow", [0, 1, 36, 1e4])
def test_full_equations_close_the_balance_over_the_drains(kow):
    dissolved = 0.25 * 100 / (100 + kow * 2.5 / 0.9)
    result = run("blending_water", {"F_additive": 0.1, "Kow": kow})
    assert result.value("EF_water") == approx(dissolved + (0.25 - dissolved) * 0.5 / 2500)


@pytest.mark.parametrize(("log_kow", "outside"), [(0, True), (3, True), (3.01, False)])
def test_simplified_equations_and_their_range(log_kow, outside):
    result = run(
        "blending_water", {"F_additive": 0.1, "log_Kow": log_kow, "partitioning": "simplified"}
    )
    assert result.value("EF_water") == approx(10 * (5e-6 + 0.9 / 10**log_kow))
    assert warned(result, "above 3") == outside


def test_the_worst_case_needs_no_kow():
    result = run("blending_water", {"F_additive": 0.1, "partitioning": "all to water"})
    assert result.value("EF_water") == approx(0.25)


@pytest.mark.parametrize(("tonnes", "days"), [(999, 50), (1000, 100), (5000, 100), (5001, 300)])
def test_days_by_tonnage_band(tonnes, days):
    assert (
        run("blending_water", {**CHLORINATED_OIL, "Q_lubricant": tonnes}).value("T_emission")
        == days
    )


@pytest.mark.parametrize(
    ("tonnes", "content", "lubricant", "days"),
    [(200, 0.02, 10000, 300), (350, 0.07, 5000, 100), (70, 0.07, 1000, 100)],
)
def test_the_additives_tonnage_gives_the_lubricants(tonnes, content, lubricant, days):
    result = run("blending_water", {"Q_annual": f"{tonnes} t/y", "F_additive": content, "Kow": 10})
    assert result.value("Q_lubricant") == approx(lubricant)
    assert result.value("T_emission") == days


@pytest.mark.parametrize(("plant", "days"), [({}, 70), ({"CAP_site": 10000}, 210)])
def test_days_by_share_of_capacity(plant, days):
    result = run("blending_water", {**CHLORINATED_OIL, "days_method": "share of capacity", **plant})
    assert result.value("T_emission") == approx(days)
    assert result.value("Q_daily") == approx(7e6 / days)


def test_more_than_the_plants_capacity_is_warned_of():
    inputs = {**CHLORINATED_OIL, "Q_lubricant": 33000, "days_method": "share of capacity"}
    assert warned(run("blending_water", inputs), "capacity")


def test_a_days_release_never_exceeds_the_years():
    inputs = {**CHLORINATED_OIL, "Q_lubricant": 10, "days_method": "share of capacity"}
    assert "T_emission" in run("blending_water", inputs).missing["E_water"]


def test_coupling_agent_in_a_soluble_oil():
    result = run("coupling_agent", {"lubricant": "soluble oil", "Q_lubricant": 7700})
    assert result.value("Q_air") == approx(23100)
    assert result.value("E_air") == approx(77)


@pytest.mark.parametrize(
    ("plant", "waste"), [({}, 20), ({"CAP_site": 24999}, 20), ({"CAP_site": 25000}, 10)]
)
def test_waste_product_by_size_of_plant(plant, waste):
    assert run("blending_waste", {"Q_annual": 1000, **plant}).value("Q_waste") == approx(waste)


@pytest.mark.parametrize(("practice", "waste"), [({}, 0.1), ({"rinsed": "no"}, 10)])
def test_drum_residue(practice, waste):
    assert run("drum_residue", {"Q_annual": 1000, **practice}).value("Q_waste") == approx(waste)


def test_scrap_grease():
    result = run("grease_waste", {"Q_lubricant": 30000, "F_additive": "2 %"})
    assert result.value("Q_scrap") == approx(450)
    assert result.value("Q_waste") == approx(9000)


@pytest.mark.parametrize(
    ("inputs", "weight"),
    [({"MW_acid": 146, "MW_alcohol": 102}, 314), ({"N_carbon": 20}, 282), ({"MW_base": 625}, 625)],
)
def test_base_oil_is_an_ideal_gas(inputs, weight):
    result = run("base_oil", inputs)
    assert result.value("MW_base") == approx(weight)
    assert result.value("VP_base") == approx(1e-3 / weight * 8.314 * 285, rel=1e-3)


@pytest.mark.parametrize("as_printed", [False, True])
def test_emulsion_treatment(as_printed):
    result = run("emulsion_treatment", {"F_additive": "10 %", "Kow": 199}, as_printed=as_printed)
    assert result.value("E_water") == approx(1000 / 9 / 20 * 200 / 10.95)
    assert round(result.value("E_water")) == 101
    assert not result.warnings


def test_a_content_as_used_is_not_diluted_but_still_splits_at_the_true_ratio():
    result = run("emulsion_treatment", {"F_additive_used": "0.5 %", "Kow": 199})
    assert result.value("E_water") == approx(5 / 0.995 * 200 / 10.95)
    assert not result.warnings


def test_a_dilution_of_one_is_warned_of():
    result = run("emulsion_treatment", {"F_additive": "0.5 %", "R_conc_water": 1, "Kow": 199})
    assert result.value("E_water") == approx(5 / 0.995)
    assert warned(result, "F_additive_used")


@pytest.mark.parametrize(
    ("lubricant", "concentration"),
    [
        ("emulsifiable cutting oil", 80 / 0.92 / 20),
        ("traditional emulsifiable cooling lubricant", 50 / 0.95 / 20),
        ("semi-synthetic cutting oil", 30 / 0.97),
        ("semi-synthetic emulsifiable cooling lubricant", 100 / 0.9 / 20),
        ("synthetic cutting fluid", 30 / 0.97),
        ("aqueous cooling lubricant", 400 / 0.6 / 20),
    ],
)
def test_each_table_is_diluted_exactly_as_its_basis_needs(lubricant, concentration):
    pick = {"lubricant": lubricant, "additive": "corrosion inhibitor"}
    assert run("solution_treatment", pick).value("E_water") == approx(concentration * 40 * 0.2)
    emulsion = run("emulsion_treatment", {**pick, "Kow": 20})
    assert emulsion.value("E_water") == approx(concentration * 200 / 2)


@pytest.mark.parametrize("lubricant", ["emulsifiable cutting oil", "synthetic cutting fluid"])
@pytest.mark.parametrize(("content", "dilution"), [("F_additive", 20), ("F_additive_used", 1)])
def test_a_given_content_beats_a_table_on_either_basis(lubricant, content, dilution):
    inputs = {"lubricant": lubricant, "additive": "biocide", content: "4 %"}
    assert run("solution_treatment", inputs).value("C_used") == approx(40 / 0.96 / dilution)


def test_an_oil_that_is_not_mixed_with_water_gives_no_content_for_treatment():
    with pytest.raises(esdkit.Error, match="F_additive"):
        run("emulsion_treatment", {"lubricant": "PCMO", "additive": "antioxidant", "Kow": 10})


@pytest.mark.parametrize(("content", "ratio"), [("F_additive", 1 / 5), ("F_additive_used", 1 / 20)])
def test_the_worst_end_of_a_mixing_ratio_depends_on_the_basis(content, ratio):
    result = run("emulsion_treatment", {content: "1 %", "process": "sawing", "Kow": 199})
    assert result.value("R_conc_water") == approx(ratio)


@pytest.mark.parametrize(("volume", "release"), [({}, 100), ({"V_fluid": 200}, 500)])
def test_solution_treatment(volume, release):
    result = run("solution_treatment", {"F_additive": "20 %", **volume})
    assert result.value("E_water") == approx(release)


@pytest.mark.parametrize(("content", "beyond"), [(0.5, False), (0.51, True)])
def test_eq_8_2_is_warned_of_where_it_exceeds_the_density(content, beyond):
    assert (
        warned(run("solution_treatment", {"F_additive": content}), "exceeds the density") == beyond
    )
