"""The ESVOC SpERCs, against the background document's tables and independent sums."""

import pytest
from pytest import approx

import esdkit

CODES = ["4.10a.v3", "4.3a.v2", "4.4a.v3", "4.7a.v3"]

# Table 7 in per cent, from the least soluble band to the most.
TABLE_7 = {
    "4.10a.v3": [0.005, 0.017, 0.17, 1.67, 5],
    "4.3a.v2": [0.002, 0.007, 0.07, 0.7, 2.0],
    "4.4a.v3": [0.00001, 0.00003, 0.0003, 0.003, 0.01],
    "4.7a.v3": [0.0001, 0.0003, 0.003, 0.03, 0.1],
}

# A site that is the coatings SpERC in every respect.
SITE = {
    "sperc": "4.3a.v2",
    "Q_daily": 50000,
    "T_emission": 300,
    "CAP_stp": 2000,
    "DILUTION": 10,
    "RE_total": 0.9,
    "RE_total_sperc": 0.9,
}
PECS = {"C_effluent_sperc": 10, "C_surface_water_sperc": 1, "C_food_chain_sperc": 0.5}


def release(**inputs):
    return esdkit.load("sperc.release").run({"sperc": "4.3a.v2", "solubility": 50, **inputs})


def scaling(inputs, **options):
    return esdkit.load("sperc.scaling").run(inputs, **options)


def warns(result, words):
    return any(words in warning for warning in result.warnings)


@pytest.mark.parametrize(
    ("code", "air", "water", "waste", "days"),
    [
        ("4.10a.v3", 24500, 42.5, 2500, 100),
        ("4.3a.v2", 49000, 35, 2500, 300),
        ("4.4a.v3", 4900, 0.015, 200, 20),
        ("4.7a.v3", 1250, 0.75, 2500, 20),
    ],
)
def test_each_sperc_with_its_defaults(code, air, water, waste, days):
    result = release(sperc=code, solubility="50 mg/L")
    assert result.value("E_air") == approx(air)
    assert result.value("E_water") == approx(water)
    assert result.value("E_soil") == 0
    assert result.value("E_waste") == approx(waste)
    assert result.value("T_emission") == days


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("solubility", "band"),
    [
        *[(0, 0), (0.99, 0), ("<1 mg/L", 0)],
        *[(1, 1), (9.99, 1)],
        *[(10, 2), (99.9, 2)],
        *[(100, 3), (1000, 3)],
        *[(1000.1, 4), (">1000 mg/L", 4)],
    ],
)
def test_solubility_bands_with_shared_edges_going_to_the_higher_release(code, solubility, band):
    result = release(sperc=code, solubility=solubility)
    assert result.value("F_water") == approx(TABLE_7[code][band] / 100)


@pytest.mark.parametrize(
    ("tonnes", "days"),
    [(999, 20), (1000, 20), (1001, 100), (4999, 100), (5000, 100), (5001, 300)],
)
def test_tonnage_sets_the_days_with_open_edges_going_to_the_higher_release(tonnes, days):
    result = release(Q_annual=f"{tonnes} t/y")
    assert result.value("T_emission") == days
    assert result.value("Q_daily") == approx(tonnes * 1000 / days)


@pytest.mark.parametrize(
    ("inputs", "Q_daily"),
    [
        ({"Q_annual": "500 t/y", "T_emission": 250}, 2000),
        ({"Q_annual": "500 t/y", "N_tankers": 3}, 25000),
        ({"N_tankers": 3}, 75000),
        ({"N_tankers_weekly": 2}, 10000),
        ({"T_emission": 250}, 50000),
    ],
)
def test_use_rate_prefers_tonnage_to_tankers_to_table_3(inputs, Q_daily):
    assert release(**inputs).value("Q_daily") == approx(Q_daily)


@pytest.mark.parametrize(
    ("abatement", "removed"),
    [
        ("none", 0),
        ("wet scrubbers", 0.70),
        ("thermal oxidation", 0.95),
        ("solid adsorbent", 0.80),
        ("membrane separation", 0.80),
        ("biofiltration", 0.75),
        ("cold oxidation", 0.80),
        ("air filtration", 0.70),
    ],
)
def test_abatement_lowers_the_release_to_air_alone(abatement, removed):
    result = release(abatement=abatement)
    assert result.value("E_air") == approx(49000 * (1 - removed))
    assert result.value("E_water") == approx(35)


@pytest.mark.parametrize(("code", "m3_per_tonne"), list(zip(CODES, [50, 20, 0.1, 1], strict=True)))
def test_factor_from_the_exact_solubility(code, m3_per_tonne):
    grams_per_tonne = m3_per_tonne * 50
    result = release(sperc=code, water_factor="exact")
    assert result.value("F_water") == approx(grams_per_tonne / 1e6)


def test_exact_factor_cannot_release_more_than_was_used():
    assert "F_water" in release(water_factor="exact", solubility="100 g/L").missing["E_water"]


def test_without_solubility_only_water_is_missing():
    result = esdkit.load("sperc.release").run({"sperc": "coatings"})
    assert result.value("E_air") == approx(49000)
    assert "solubility" in result.missing["E_water"]


def test_factors_above_the_whole_are_warned_of():
    assert warns(release(), "more than 100 %")
    assert not warns(release(abatement="thermal oxidation"), "more than 100 %")
    assert not warns(release(sperc="4.7a.v3"), "more than 100 %")


@pytest.mark.parametrize("water_factor", ["published", "exact"])
def test_inverted_waste_water_is_warned_of_for_cleaning_agents_alone(water_factor):
    assert warns(release(sperc="4.4a.v3", water_factor=water_factor), "54.5")
    assert not warns(release(water_factor=water_factor), "54.5")


def test_published_factors_point_to_the_exact_ones():
    assert warns(release(), "water_factor=exact")
    assert not warns(release(water_factor="exact"), "water_factor=exact")


@pytest.mark.parametrize("own", [{"V_wastewater": 10}, {"FLOW_wastewater": 500}])
def test_a_sites_own_waste_water_needs_the_exact_factor(own):
    assert warns(release(**own), "SpERC's own volume")
    assert not warns(release(), "SpERC's own volume")
    assert release(**own, water_factor="exact").value("E_water") == approx(25)


@pytest.mark.parametrize(("Q_daily", "too_low"), [(24000, True), (25000, False), (30000, False)])
def test_a_use_rate_must_account_for_the_tonnage(Q_daily, too_low):
    assert warns(release(Q_annual="500 t/y", Q_daily=Q_daily), "does not use up") == too_low


def test_safe_use_rate():
    # 35 kg/d in 2,000 m^3/d, diluted tenfold, is 1.75 mg/L.
    assert release(PNEC_water=0.175).value("M_safe") == approx(5000)


def test_safe_use_rate_leaves_room_for_the_background():
    river = {"PNEC_water": 0.2, "C_background": 0.025}
    assert release(**river).value("M_safe") == approx(5000)
    assert release(**river, Q_daily=5000).value("RCR_water") == approx(1)


def test_no_use_is_safe_above_the_background():
    result = release(PNEC_water=0.1, C_background=0.2)
    assert result.value("M_safe") == 0
    assert warns(result, "no use rate is safe")


@pytest.mark.parametrize(("as_printed", "total"), [(False, 0.98), (True, 0.18)])
def test_total_removal_needs_nothing_else(as_printed, total):
    result = scaling({"RE_onsite": 0.9, "RE_offsite": 0.8}, as_printed=as_printed)
    assert result.value("RE_total") == approx(total)
    assert warns(result, "Eq. 9")


@pytest.mark.parametrize(
    ("change", "stp", "water", "food_chain"),
    [
        ({}, True, True, True),
        ({"Q_daily": 50001}, False, False, False),
        ({"RE_total": 0.89}, False, False, False),
        ({"CAP_stp": 1999}, False, False, False),
        ({"DILUTION": 9}, True, False, False),
        ({"T_emission": 301}, True, True, False),
        ({"Q_daily": 100000, "RE_total": 0.95}, True, True, True),
        ({"Q_daily": 100000, "DILUTION": 20}, False, True, True),
        ({"Q_daily": 100000, "T_emission": 150}, False, False, True),
    ],
)
def test_each_verdict_depends_on_its_own_terms(change, stp, water, food_chain):
    result = scaling(SITE | change)
    verdicts = [result.value(f"holds_{name}") for name in ("stp", "water", "food_chain")]
    assert verdicts == [stp, water, food_chain]


@pytest.mark.parametrize(
    ("change", "holds"),
    [
        ({}, True),
        ({"M_safe": 49999}, False),
        ({"T_emission": 301}, False),
        ({"RE_total": 0.89}, False),
        ({"CAP_stp": 1999}, False),
        ({"DILUTION": 9}, False),
    ],
)
def test_item_by_item(change, holds):
    assert scaling(SITE | {"M_safe": 50000} | change).value("holds_each_item") == holds


@pytest.mark.parametrize(
    ("as_printed", "effluent", "dilution"),
    [(False, 10 * 0.5 * (0.02 / 0.1) / 2, 1 / 4), (True, 10 * 0.5 * (0.98 / 0.9) * 2, 4)],
)
def test_scaled_concentrations(as_printed, effluent, dilution):
    site = {"Q_daily": 25000, "RE_total": 0.98, "CAP_stp": 4000, "DILUTION": 40, "T_emission": 100}
    result = scaling(SITE | PECS | site, as_printed=as_printed)
    assert result.value("C_effluent") == approx(effluent)
    assert result.value("C_surface_water") == approx(effluent / 10 * dilution)
    assert result.value("C_food_chain") == approx(effluent / 20 * dilution / 3)
    assert warns(result, "Eq. 5")
