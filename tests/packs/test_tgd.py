"""The tgd pack, against published figures and against the same model in plain numpy."""

import runpy
from functools import cache, partial
from pathlib import Path

import numpy as np
import pytest

import esdkit

ROOT = Path(__file__).parents[2]
NUMPY = runpy.run_path(str(ROOT / "benchmarks/contestants/local_in_numpy.py"))
FRACTIONS = ["F_stp_water", "F_stp_sludge", "F_stp_air", "F_stp_degraded"]
SUBSTANCE = {"MW": 200, "VP": 1, "solubility": 50, "log_Kow": 4, "biodegradability": "inherent"}
CASE = SUBSTANCE | {"E_water": 1, "PNEC_water": 0.01}


@cache
def load(name):
    return esdkit.load(f"tgd.{name}")


def local(without=(), **inputs):
    return load("local").run({n: x for n, x in (CASE | inputs).items() if n not in without})


def warns(result, *words):
    return any(all(word in warning for word in words) for warning in result.warnings)


def substances(count=2000):
    """From salts to gases and from log Kow -3 to 12. Every other log Kow is on a half."""
    draw = partial(np.random.default_rng(1).uniform, size=count)
    log_Kow = draw(-3, 12)
    log_Kow[::2] = np.round(log_Kow[::2] * 2) / 2
    return {
        "MW": draw(16, 1500),
        "VP": np.where(draw(0, 1) < 0.1, 0, 10 ** draw(-12, 6)),
        "solubility": 10 ** draw(-6, 6),
        "log_Kow": log_Kow,
        "PNEC_water": 10 ** draw(-6, 1),
    }


def per_cent(**inputs):
    result = load("stp").run(inputs)
    return [100 * result.value(name) for name in FRACTIONS]


# Published figures. Those that agree to their digits are the pack's examples, which the audit runs.

#: Koc, HENRY and the class; and the per cent to water, to sludge, to air and degraded.
DOSSIERS = {
    25647: ((760, 0.061, "ready"), [11.9, 6.5, 0.024, 81.5]),
    10497: ((437, 13.1, "none"), [77.3, 4.9, 17.7, 0]),
    14293: ((620, 10.6, "ready"), [11.1, 5.4, 3.1, 80.4]),
}


def gaps(number, **changes):
    inputs, printed = DOSSIERS[number]
    given = dict(zip(("Koc", "HENRY", "biodegradability"), inputs, strict=True))
    return np.subtract(per_cent(**given, **changes), printed)


@pytest.mark.parametrize(
    ("number", "reported"),
    [(25647, [0, 0, 0, 0]), (10497, [0.07, 0.06, 0, 0]), (14293, [0, 0, 0.16, -0.11])],
)
def test_the_gaps_to_the_dossiers_are_those_that_the_docs_report(number, reported):
    beyond_rounding = np.where(abs(gaps(number)) > 0.05, gaps(number), 0)
    assert beyond_rounding == pytest.approx(reported, abs=0.005)


@pytest.mark.parametrize("change", [{"BOD_person": 60}, {"SLR": 0.1}, {"SS_effluent": 7.5}])
def test_with_any_one_value_of_version_4_the_dossiers_are_missed_by_more(change):
    assert max(abs(gaps(number, **change)).max() for number in DOSSIERS) > 0.2


def test_the_sediment_pnec_of_dossier_15974_is_missed_by_a_third_of_a_per_cent():
    result = load("local").run({"PNEC_water": 0.155, "Koc": 7.8}, want=["PNEC_sediment"])
    assert result.value("PNEC_sediment") == pytest.approx(0.679, abs=5e-4)  # Printed: 0.681.


def test_version_4_gives_the_removal_of_ibuprofen_in_the_readme_of_epie():
    water, *_ = per_cent(
        stp_model="SimpleTreat 4", Koc=106.72, HENRY=0.0017125, k_stp="1.97158e-4 1/s", CAP_stp=200
    )
    assert 100 - water == pytest.approx(89.19, abs=0.005)


@pytest.mark.parametrize(("version", "left"), [("SimpleTreat 3", 12.7), ("SimpleTreat 4", 8.0)])
def test_the_version_matters_and_is_named(version, left):
    inputs = {"stp_model": version, "Koc": 1, "HENRY": 0, "biodegradability": "ready"}
    result = load("stp").run(inputs)
    assert 100 * result.value("F_stp_water") == pytest.approx(left, abs=0.05)
    assert "stp_model" in result.outputs


def test_the_densities_and_the_sludge_are_the_standard_ones():
    result = local()
    names = ["RHO_susp", "CONV_susp", "RHO_soil", "CONV_soil"]
    assert list(map(result.value, names)) == pytest.approx([1150, 4.6, 1700.26, 1.1335], rel=1e-5)
    assert result.value("SLUDGE_total") == pytest.approx(790, abs=0.5)


# The independent implementation, and what must hold for any substance.

SITES = [
    {"E_water": 1},
    {"E_air": 3, "T_emission": 20, "MP": 150},
    {"E_water": 2, "E_air": 0.1, "stp_model": "SimpleTreat 4", "CAP_stp": 15_000, "DILUTION": 40},
    {"E_water": 2, "E_air": 0.1, "sewage_plant": "no", "DILUTION_sea": 500, "MP": -20},
    {"E_water": 2, "sludge_on_land": "no", "T_VP": 20, "T_solubility": 37},
    {
        "E_water": 0.01,
        "T_emission": 100,
        "C_background": 1e-4,
        "C_background_sea": 2e-5,
        "C_background_air": 1e-7,
        "C_background_soil": 3e-3,
    },
]


@pytest.mark.parametrize("site", SITES, ids=lambda site: list(site)[-1])
@pytest.mark.parametrize("biodegradability", NUMPY["CLASSES"])
def test_it_agrees_with_numpy_over_a_wide_range(site, biodegradability):
    inputs = substances() | site | {"biodegradability": biodegradability}
    result = load("local").run(inputs)
    assert not result.missing
    for name, expected in NUMPY["local"](**inputs).items():
        np.testing.assert_allclose(result.value(name), expected, rtol=1e-7, err_msg=name)


@pytest.mark.parametrize("version", NUMPY["VERSIONS"])
@pytest.mark.parametrize("biodegradability", ["ready", "none"])
def test_the_four_fractions_add_up_to_1(version, biodegradability):
    inputs = substances() | {"stp_model": version, "biodegradability": biodegradability}
    del inputs["PNEC_water"]
    result = load("stp").run(inputs)
    np.testing.assert_allclose(sum(map(result.value, FRACTIONS)), 1, rtol=1e-12)


@pytest.mark.parametrize("factor", [0, 1e-9, 37])
def test_every_concentration_is_proportional_to_the_release(factor):
    once = local(**substances(), E_water=2, E_air=0.3)
    scaled = local(**substances(), E_water=2 * factor, E_air=0.3 * factor)
    names = [name for name in once.outputs if name.startswith(("C_", "RCR_"))]
    assert len(names) == 18
    for name in names:
        np.testing.assert_allclose(scaled.value(name), factor * once.value(name), rtol=1e-12)


# What is ordinary.


def test_a_salt_sends_exactly_nothing_to_air():
    result = local(VP=0)
    assert [result.value(name) for name in ("F_stp_air", "k_volat", "C_air")] == [0, 0, 0]
    assert not result.missing


@pytest.mark.parametrize("half_life", [1e12, 1e30])
def test_a_substance_that_never_degrades_keeps_its_digits(half_life):
    persistent = {"MW": 300, "VP": 0, "solubility": 1, "log_Kow": 12, "k_stp": 0}
    result = local(["biodegradability"], **persistent, DT50_soil=half_life, E_air=1)
    assert result.value("C_soil") == pytest.approx(19.5321, abs=5e-5)


def test_a_metal_runs_on_measured_values_alone():
    sorption = {"Kp_susp": 1e4, "Kp_soil": 200, "Kp_sewage": 1e4, "Kp_activated": 1e4}
    uptake = {"BCF_fish": 100, "BMF": 1, "BCF_worm": 5}
    effects = {"PNEC_sediment": 80, "PNEC_sea_sediment": 600, "PNEC_soil": 60}
    result = local(["log_Kow"], VP=0, biodegradability="none", **sorption, **uptake, **effects)
    assert not result.missing
    assert not warns(result, "neutral organic")
    river = 0.5 * result.value("F_stp_water") / 10 / (1 + 1e4 * 15e-6)
    assert result.value("C_fish") == pytest.approx(100 * river / 2)


@pytest.mark.parametrize("name", ["HENRY", "Koc", "k_stp", "DT50_soil", "BCF_fish", "BMF"])
def test_a_measured_value_takes_the_place_of_its_estimate(name):
    estimated = local()
    same, other = (local(**{name: factor * estimated.value(name)}) for factor in (1, 2))
    results = ["C_soil", "C_fish"]
    assert list(map(same.value, results)) == list(map(estimated.value, results))
    assert list(map(other.value, results)) != list(map(estimated.value, results))


def test_a_given_half_life_is_not_lengthened_by_sorption():
    assert local(log_Kow=8).value("DT50_soil") == 300 * 1000
    assert local(log_Kow=8, DT50_soil=40).value("DT50_soil") == 40


@pytest.mark.parametrize(
    ("koc_class", "a", "b"),
    [("esters", 11.22, 0.49), ("phenylureas", 11.22, 0.49), ("benzonitriles", 12.02, 0.57)],
)
def test_classes_that_share_a_row(koc_class, a, b):
    assert local(koc_class=koc_class).value("Koc") == pytest.approx(a * 10 ** (4 * b))


@pytest.mark.parametrize(
    ("test_data", "factor"),
    [("three acute", 1000), ("one chronic", 100), ("two chronic", 50), ("three chronic", 10)],
)
def test_the_pnec_follows_from_the_tests_unless_it_is_given(test_data, factor):
    tests = {"C_effect": 2, "test_data": test_data}
    assert local(["PNEC_water"], **tests).value("PNEC_water") == 2 / factor
    assert local(**tests).value("PNEC_water") == 0.01


@pytest.mark.parametrize("place", ["sediment", "sea_sediment", "soil"])
@pytest.mark.parametrize(("log_Kow", "factor"), [(5, 1), (5.01, 10)])
def test_only_a_pnec_from_partitioning_makes_the_ratio_ten_times_higher(place, log_Kow, factor):
    estimated = local(log_Kow=log_Kow)
    PEC, PNEC = estimated.value(f"C_{place}"), estimated.value(f"PNEC_{place}")
    assert estimated.value(f"RCR_{place}") == pytest.approx(factor * PEC / PNEC)
    given = local(log_Kow=log_Kow, **{f"PNEC_{place}": PNEC})
    assert given.value(f"RCR_{place}") == pytest.approx(PEC / PNEC)


def test_the_highest_ratio_names_those_that_it_leaves_out():
    assert warns(local(), "RCR_max leaves out", "RCR_stp", "RCR_fish", "RCR_worm")
    result = local(PNEC_stp=1, PNEC_oral=0.001)
    assert result.value("RCR_max") == result.value("C_fish") / 0.001
    assert not warns(result, "leaves out")


def test_with_no_plant_nothing_is_removed_and_the_plant_has_no_ratio():
    result = local(sewage_plant="no", PNEC_stp=1e-9)
    assert list(map(result.value, [*FRACTIONS, "C_sludge", "C_effluent"])) == [1, 0, 0, 0, 0, 0.5]
    assert "RCR_stp" not in result.outputs
    assert warns(result, "RCR_stp, which does not apply")


@pytest.mark.parametrize("name", [name for name in CASE if name != "E_water"])
def test_an_incomplete_case_has_no_highest_ratio_and_says_what_it_needs(name):
    result = local([name])
    assert "RCR_max" not in result.outputs
    assert name in result.missing["RCR_max"]
    assert "PNEC_oral" not in result.missing["RCR_max"]


def test_without_kow_it_gives_the_river_but_no_ratio_from_partitioning():
    result = local(["log_Kow"], Koc=760)
    assert {"RCR_water", "C_sediment", "C_soil"} <= set(result.outputs)
    assert {"RCR_sediment", "RCR_soil", "C_fish", "RCR_max"} <= set(result.missing)


def test_removal_is_never_passed_over_for_want_of_a_property(cli):
    printed = " ".join(cli("run", "tgd.local", "E_water=1").stdout.split())
    assert "C_effluent" in load("local").run({"E_water": 1}).missing
    assert printed.count("log_Kow") == 1
    assert "Kow, or log_Kow;" in printed or "log_Kow, or Kow;" in printed


def test_it_needs_one_of_the_two_releases():
    assert "give E_water, or E_air" in local(["E_water"]).missing["C_effluent"]
    assert local(["E_water"], E_air=1).value("C_surface_water") == 0


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"F_stp_water": 0.1}, "four fractions add up to"),
        (
            {"solubility": 0.001, "VP": 0},
            "river's concentration is above the substance's solubility",
        ),
        ({"RCR_max": 0.5}, "RCR_max was given, but the other inputs give 2.35"),
        ({"log_Kow": 8.5}, "BCF_worm holds for a log Kow of 1 to 8"),
        ({"F_soil_water": 0.4}, "soil add up to 1.2"),
    ],
)
def test_warnings(inputs, words):
    assert warns(local(**inputs), words)
    assert not warns(local(), words)


def test_a_run_names_all_that_is_unverified_or_estimated():
    unverified = ["C_sea", "PNEC_sea", "DEP_aerosol", "APPL_sludge", "N_doses", "RCR_stp"]
    estimated = ["Koc", "BCF_fish", "BCF_worm", "PNEC_sediment", "PNEC_soil", "neutral organic"]
    assert warns(local(PNEC_stp=1), *unverified, *estimated)


def test_a_value_on_the_other_basis_is_refused():
    with pytest.raises(esdkit.Error, match="wet"):
        local(PNEC_sediment="1 mg/kg ww")


def test_a_release_from_the_users_own_factors():
    inputs = {"Q_annual": "20 t/y", "T_emission": 100, "F_water": "0.1 %", "F_air": "2 %"}
    result = load("release").run(inputs)
    assert [result.value("E_water"), result.value("E_air")] == pytest.approx([0.2, 4])
    assert warns(load("release").run(inputs | {"F_air": 1}), "more is released than is used")
