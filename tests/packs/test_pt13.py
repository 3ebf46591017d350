"""The PT 13 pack, against the report's figures and arithmetic done apart from it."""

import pytest
from pytest import approx

import esdkit

DUMMY = {"C_proc": "2.5 kg/m3", "R_conc_water": "1:20"}
EMULSIONS = ["emulsifiable", "uba_emulsifiable"]


def run(name, inputs, **options):
    return esdkit.load(f"pt13.{name}").run(inputs, **options)


def warned(result, words):
    return any(words in warning for warning in result.warnings)


@pytest.mark.parametrize("name", EMULSIONS)
def test_appendix_2_emulsion(name):
    result = run(name, DUMMY | {"Kow": 200, "F_stp_water": 0.988})
    assert result.value("E_water") == approx(500 / 11)
    assert result.value("C_influent") == approx(22.7, abs=0.05)
    assert result.value("C_effluent") == approx(22.5, abs=0.05)
    assert result.value("C_surface_water") == approx(2.25, abs=0.005)


def test_every_term_of_table_a_counts():
    inputs = {"C_proc": 3, "R_conc_water": 0.1, "log_Kow": 1, "V_fluid": 50}
    result = run("emulsifiable", inputs | {"F_form": 0.5, "F_elim": 0.2, "F_degr": 0.3})
    assert result.value("E_water") == approx(150 * 0.5 / 2 * 0.8 * 0.7)


def test_every_term_of_table_b_counts():
    inputs = {"C_proc": 3, "R_conc_water": 0.1, "V_fluid": 50}
    result = run("soluble", inputs | {"F_form": 0.5, "F_elim": 0.2, "F_degr": 0.3})
    assert result.value("E_water") == approx(15 * 0.5 * 0.8 * 0.7)


@pytest.mark.parametrize("name", EMULSIONS)
@pytest.mark.parametrize(
    ("content", "kg_per_m3"),
    [
        ({"C_proc": 2.5}, 2.5),
        ({"F_conc": "4 %"}, 40 / 0.96),
        ({"additive_type": "biocide"}, 50 / 0.95),
    ],
)
def test_a_content_of_the_concentrate_runs_as_published_and_warns(name, content, kg_per_m3):
    result = run(name, content | {"R_conc_water": "1:20", "Kow": 200})
    assert result.value("E_water") == approx(kg_per_m3 * 200 / 11)
    assert warned(result, "as used")


@pytest.mark.parametrize("name", EMULSIONS)
@pytest.mark.parametrize("content", [{"C_used": "500 mg/L"}, {"F_used": "0.05 %"}])
def test_a_content_as_used_draws_no_warning(name, content):
    result = run(name, content | {"R_conc_water": "1:20", "Kow": 200})
    assert result.value("E_water") == approx(100 / 11)
    assert not result.warnings


@pytest.mark.parametrize("name", ["soluble", "uba_soluble"])
@pytest.mark.parametrize("inputs", [DUMMY, {"C_used": 0.125}, {"F_used": "0.0125 %"}])
def test_appendix_2_solution(name, inputs):
    result = run(name, inputs)
    assert result.value("E_water") == approx(1)
    assert result.value("C_influent") == approx(0.5)
    assert not result.warnings


@pytest.mark.parametrize(
    ("picked", "top"),
    [
        ({"lubricant": "conventional", "additive": "bactericide"}, 0.04),
        ({"lubricant": "semi-synthetic", "additive": "bactericide"}, 0.05),
        ({"lubricant": "SES", "additive": "biocide"}, 0.04),
        ({"lubricant": "aqueous", "additive": "fungicide"}, 0.01),
        ({"lubricant": "SES", "additive": "neutralization agent (soaping)"}, 0.25),
        ({"lubricant": "semi synthetic", "additive": "boric acid (biocide/emulsifier)"}, 0.03),
        (
            {
                "lubricant": "aqueous cooling lubricant (mineral oil free) (SES)",
                "additive": "water",
            },
            0.3,
        ),
        ({"additive_type": "fungicides"}, 0.005),
        ({"additive_type": "foam inhibitor"}, 0.003),
        ({"additive_type": "emulsifier"}, 0.2),
    ],
)
def test_a_picked_content_counts_at_its_top(picked, top):
    assert run("soluble", picked | {"R_conc_water": 0.05}).value("F_conc") == approx(top)


@pytest.mark.parametrize(
    ("process", "weakest", "strongest"),
    [
        ("broaching", 10, 5),
        ("thread cutting", 20, 10),
        ("deep hole drilling", 10, 5),
        ("parting off", 20, 10),
        ("cylindrical milling", 20, 10),
        ("drilling", 33, 10),
        ("sawing", 20, 5),
        ("tool grinding", 33, 17),
        ("cylindrical grinding", 50, 20),
        ("centreless grinding", 33, 17),
        ("surface grinding", 50, 20),
    ],
)
def test_the_worst_dilution_is_weak_for_emulsions_and_strong_for_solutions(
    process, weakest, strongest
):
    inputs = {"C_proc": 2.5, "process": process}
    assert run("emulsifiable", inputs | {"Kow": 200}).value("R_conc_water") == approx(1 / weakest)
    assert run("soluble", inputs).value("R_conc_water") == approx(1 / strongest)


def test_a_process_beats_the_ubas_default_dilution():
    assert run("uba_soluble", {"C_proc": 2.5}).value("E_water") == approx(1)
    assert run("uba_soluble", {"C_proc": 2.5, "process": "sawing"}).value("E_water") == approx(4)


def test_the_recommended_scenario_has_no_default_dilution():
    with pytest.raises(esdkit.Error, match="R_conc_water"):
        run("emulsifiable", {"C_proc": 2.5, "Kow": 200})


def test_an_ingredient_that_the_concentrate_lacks_gives_no_number():
    with pytest.raises(esdkit.Error, match=r"F_conc.*base oil"):
        run("soluble", {"lubricant": "aqueous", "additive": "base oil", "R_conc_water": 0.05})


@pytest.mark.parametrize("method", ["", "uba_"])
@pytest.mark.parametrize(
    ("lubricant", "suits"),
    [("traditional", "emulsifiable"), ("semi synthetic", "emulsifiable"), ("aqueous", "soluble")],
)
def test_a_lubricant_of_the_other_kind_points_to_its_own_scenario(method, lubricant, suits):
    picked = {"lubricant": lubricant, "additive": "fungicide", "R_conc_water": 0.05}
    for name, extra in [("emulsifiable", {"Kow": 200}), ("soluble", {})]:
        result = run(method + name, picked | extra)
        assert warned(result, f"Use pt13.{method}{suits}") == (name != suits)


@pytest.mark.parametrize(
    ("picked", "warns"),
    [
        ({"lubricant": "neat oil", "additive": "antioxidant"}, True),
        ({"additive_type": "tackifier"}, True),
        ({"additive_type": "biocides"}, False),
    ],
)
def test_a_content_from_a_neat_oil_warns(picked, warns):
    assert warned(run("soluble", picked | {"R_conc_water": 0.05}), "neat oil") == warns


def test_the_doubtful_solubilizer_range_warns():
    result = run("soluble", {"additive_type": "solubiliser", "R_conc_water": 0.05})
    assert result.value("F_conc") == approx(0.1)
    assert warned(result, "up to 50")


@pytest.mark.parametrize(("ratio", "warns"), [(1, False), (1.01, True), (20, True)])
def test_a_dilution_typed_upside_down_warns(ratio, warns):
    assert warned(run("soluble", {"C_proc": 2.5, "R_conc_water": ratio}), "1:20") == warns


@pytest.mark.parametrize(("content", "warns"), [(0.5, False), (0.51, True)])
def test_a_content_beyond_the_conversions_reach_warns(content, warns):
    assert warned(run("soluble", {"F_conc": content, "R_conc_water": 0.05}), "density") == warns


def test_a_content_of_100_per_cent_gives_no_number():
    with pytest.raises(esdkit.Error, match="C_proc"):
        run("soluble", {"additive_type": "friction modifiers", "R_conc_water": 0.05})


@pytest.mark.parametrize(
    ("fluid", "grams_a_day"),
    [
        ("emulsions", 1.75),
        ("dispersion", 0.875),
        ("synthetics", 0.7),
        ("semi synthetic", 1.225),
        ("unknown", 1.75),
    ],
)
def test_industrial_use_by_fluid(fluid, grams_a_day):
    assert run("industrial_use", {"fluid_type": fluid}).value("E_water") == approx(
        grams_a_day / 1000
    )


def test_the_top_up_slip_switches_and_warns():
    corrected = run("industrial_use", {"F_proc": 0.0005})
    printed = run("industrial_use", {"F_proc": 0.0005}, as_printed=True)
    assert corrected.value("E_water") == approx(0.00175)
    assert printed.value("E_water") == approx(0.000175)
    assert warned(corrected, "0.0035")
    assert warned(printed, "0.0035")


@pytest.mark.parametrize("as_printed", [False, True])
def test_a_concentration_is_never_taken_for_a_fraction(as_printed):
    result = run("industrial_use", DUMMY | {"F_suppl": 0.0035}, as_printed=as_printed)
    assert result.value("C_influent") == approx(2.1875e-5)
    assert not result.warnings


def test_industrial_use_over_a_year():
    result = run("industrial_use", {"fluid_type": "emulsions"}, want=["Q_water"])
    assert result.value("Q_water") == approx(0.525)


@pytest.mark.parametrize("as_printed", [False, True])
def test_the_water_phase_keeps_its_true_unit(as_printed):
    result = run("uba_emulsifiable", DUMMY | {"Kow": 200}, as_printed=as_printed)
    assert result.value("C_water") == approx(2.625 / 11)
    assert result.value("V_water") == approx(200 / 1.05)


@pytest.mark.parametrize(("content", "warns"), [("C_proc", True), ("C_used", False)])
def test_the_tgd_takes_appendix_2s_concentration_undiluted(content, warns):
    result = run("tgd_emulsifiable", {content: 2.5, "Kow": 200})
    assert result.value("C_influent") == approx(2500 * 1.05 / 11 / 10)
    assert warned(result, "as used") == warns


def test_the_tgds_two_dilutions_are_apart():
    inputs = {"C_used": 2.5, "Kow": 200}
    assert run("tgd_emulsifiable", inputs).value("C_influent") == approx(23.9, abs=0.05)
    result = run("tgd_emulsifiable", inputs | {"DILUTION_internal": 5, "DILUTION": 100})
    assert result.value("C_influent") == approx(525 / 11)
    assert result.value("C_surface_water") == approx(5.25 / 11)


@pytest.mark.parametrize(
    ("inputs", "influent"),
    [
        ({"C_proc": 2.5}, 12.5),
        ({"C_used": "125 mg/L"}, 12.5),
        ({"C_water": "125 mg/L"}, 12.5),
        ({"C_proc": 2.5, "V_fluid": 40}, 2.5),
    ],
)
def test_tgd_solution(inputs, influent):
    assert run("tgd_soluble", inputs).value("C_influent") == approx(influent)


def test_the_original_tgd_method():
    inputs = {"C_emul": "500 mg/L", "f_r": "20 %", "P": "80 %"}
    emulsion = run("tgd_original", inputs | {"fluid_type": "emulsion", "log_Kow": 2.3})
    assert emulsion.value("C_water") == approx(0.0478, abs=5e-5)
    assert emulsion.value("C_surface_water") == approx(0.019, abs=5e-4)
    solution = run("tgd_original", inputs | {"fluid_type": "solution"})
    assert solution.value("C_surface_water") == approx(0.2)


def test_a_bare_number_under_a_symbol_printed_in_per_cent_is_refused():
    with pytest.raises(esdkit.Error, match="Q_sub"):
        run("soluble", {"Q_sub": 0.5, "R_conc_water": 0.05})
