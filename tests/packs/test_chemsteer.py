"""The chemsteer pack, against ChemSTEER 3.2's stored results and its equations in plain Python."""

import math
import random
from functools import cache

import pytest

import esdkit
from esdkit.audit.report import audit, models_to_audit
from esdkit.registry.library import Library

GALLON = 3.785411784  # litres: 231 cubic inches
SUBSTANCE = {"MW": 200, "VP": "0.1 torr"}
#: Gallons, containers an hour, and the typical and the worst fraction left.
CONTAINERS = {
    "bottles": (1, 60, 0.003, 0.006),
    "small containers": (5, 60, 0.003, 0.006),
    "drums": (55, 20, 0.025, 0.03),
    "totes": (550, 20, 0.0007, 0.002),
    "tank trucks": (5000, 2, 0.0007, 0.002),
    "rail cars": (20000, 1, 0.0007, 0.002),
}
ESTIMATES = ["typical", "worst case"]


@cache
def load(name):
    return esdkit.load(f"chemsteer.{name}")


def run(name, **inputs):
    return load(name).run(inputs)


def values(result, *names):
    return pytest.approx([result.value(name) for name in names], rel=1e-9)


def warns(result, words):
    return any(words in warning for warning in result.warnings)


def drums(Q_annual, N_sites, F_content):
    return {
        "container": "drums",
        "Q_annual": Q_annual,
        "N_sites": N_sites,
        "T_operation": 250,
        "F_content": F_content,
    }


STORED = [
    (
        "loading",
        SUBSTANCE | {"container": "drums", "estimate": "typical", "T_activity": 0.12477015},
        {"G_vapour": 6.22434e-4, "E_air": 2.79580e-4},
    ),
    (
        "loading",
        SUBSTANCE | {"container": "drums", "T_activity": 3.83371973},
        {"G_vapour": 1.24487e-3, "E_air": 1.71809e-2},
    ),
    (
        "penetration",
        SUBSTANCE | {"activity": "cleaning drums", "T_activity": 0.12477015},
        {"G_vapour": 2.07283e-5, "E_air": 9.31058e-6},
    ),
    (
        "penetration",
        SUBSTANCE | {"activity": "cleaning equipment", "vessels": "several"},
        {"G_vapour": 1.59753e-3, "E_air": 2.30045e-2},
    ),
    (
        "penetration",
        SUBSTANCE | {"activity": "sampling", "estimate": "typical"},
        {"G_vapour": 7.15613e-6, "E_air": 2.57621e-5},
    ),
    ("mass_transfer", SUBSTANCE | {"D_opening": 92, "T_activity": 24}, {"E_air": 0.337386}),
    ("residue", drums(1e6, 11, 0.7), {"E_residue": 10.9091, "E_water": 10.9091, "T_emission": 250}),
    ("residue", drums(1e4, 3, 0.2), {"E_residue": 1.24905, "T_emission": 80.06}),
    ("overspray", {"Q_daily": 0.395, "estimate": "typical"}, {"E_overspray": 0.13825}),
    ("overspray", {"Q_daily": 0.395}, {"E_overspray": 0.316}),
    (
        "metalworking",
        {"Q_annual": 987, "N_sites": 1},
        {"E_residue": 2.18584, "E_dragout": 0.42648, "E_filters": 1.39575, "E_spent": 2.05486},
    ),
]


@pytest.mark.parametrize(("name", "inputs", "stored"), STORED)
def test_a_stored_result_is_reproduced(name, inputs, stored):
    result = run(name, **inputs)
    assert {each: result.value(each) for each in stored} == pytest.approx(stored, rel=2e-4)


def test_the_only_erratum_is_the_shortened_gallon():
    report = audit(models_to_audit(Library(), ["chemsteer"]))
    entries = [entry for entry in report.entries if entry.scenario.startswith("chemsteer.")]
    own = {entry.scenario: entry.effect.factor for entry in entries}
    assert not any(entry.findings for entry in entries)
    assert report.passed
    assert own == pytest.approx(
        {"chemsteer.spent_bath": 3.78 / GALLON, "chemsteer.rinse_water": 3.78 / GALLON}, rel=1e-5
    )


@pytest.mark.parametrize("estimate", ESTIMATES)
@pytest.mark.parametrize("container", CONTAINERS)
def test_loading_of_each_container(container, estimate):
    gallons, rate, _, _ = CONTAINERS[container]
    saturation = 0.5 if estimate == "typical" else 1
    moles = saturation * gallons * GALLON * 1000 * rate * 0.4 * (12 / 760) / (310 * 82.05)
    inputs = {"MW": 92, "VP": "12 torr", "X": 0.4, "T": 310, "T_activity": 2}
    result = run("loading", container=container, estimate=estimate, **inputs)
    assert values(result, "G_vapour", "E_air") == [92 * moles / 3600, 92 * moles * 2 / 1000]
    assert warns(result, "second hand") == (container != "drums")


@pytest.mark.parametrize("inputs", [{"Vc": 55, "r": 20}, {"container": "totes", "Vc": 55}])
def test_loading_of_a_container_of_ones_own(inputs):
    result = run("loading", **SUBSTANCE, **inputs)
    assert result.value("G_vapour") == pytest.approx(1.24487e-3, rel=1e-5)
    assert warns(result, "second hand")


@pytest.mark.parametrize("seed", range(10))
def test_open_surfaces_in_other_conditions_and_units(seed):
    chance = random.Random(seed)
    ranges = [(30, 500), (0.001, 30), (0.1, 1), (275, 350), (0.7, 1.2), (20, 900), (1, 300)]
    mw, torr, x, kelvin, atm, speed, cm = (chance.uniform(*ends) for ends in ranges)
    inputs = {
        "MW": mw,
        "VP": torr * 101325 / 760,
        "F_vapour": x,
        "TEMP_air": f"{kelvin - 273.15} degC",
        "SPEED_air": f"{speed * 0.3048 / 60} m/s",
        "D_opening": f"{cm / 100} m",
        "T_activity": 3,
    }
    common, pair = x * torr * math.pi * cm**2 / 4, 1 / 29 + 1 / mw
    indoors = 8.24e-8 * mw**0.835 * common * pair**0.25 * speed**0.5
    indoors /= kelvin**0.05 * cm**0.5 * atm**0.5
    windy = 1.93e-7 * mw**0.78 * common * pair**0.33 * speed**0.78
    windy /= kelvin**0.4 * cm**0.11 * (kelvin**0.5 - 5.87) ** (2 / 3)
    assert values(run("penetration", P_air=atm, **inputs), "E_air") == [indoors * 3.6 * 3]
    assert values(run("mass_transfer", **inputs), "E_air") == [windy * 3.6 * 3]


def test_sampling_takes_the_wide_opening_by_default():
    result = run("penetration", activity="sampling", **SUBSTANCE)
    assert values(result, "D_opening", "T_activity") == [10, 1]


@pytest.mark.parametrize("inputs", [{"activity": "cleaning drums"}, {"D_opening": 92}])
def test_a_duration_that_is_not_stated_is_asked_for(inputs):
    assert "T_activity" in run("penetration", **SUBSTANCE, **inputs).missing["E_air"]


@pytest.mark.parametrize("Q_annual", [50, 1e4, 1e6, 1e8])
@pytest.mark.parametrize("estimate", ESTIMATES)
@pytest.mark.parametrize("container", CONTAINERS)
def test_residue_of_each_container(container, estimate, Q_annual):
    gallons, _, typical, worst = CONTAINERS[container]
    left = typical if estimate == "typical" else worst
    held = gallons * GALLON * 0.3
    count = Q_annual / (4 * held)
    release, days = (left * Q_annual / (4 * 250), 250) if count >= 250 else (left * held, count)
    inputs = drums(Q_annual, 4, 0.3) | {"container": container, "estimate": estimate}
    result = run("residue", **inputs)
    assert values(result, "E_residue", "E_water", "T_emission") == [release, release, days]
    assert warns(result, "less than one container") == (count < 1)
    assert warns(result, "F_residue rests on") == (left == 0.0007)


def test_the_emission_days_are_printed_to_few_digits(cli):
    words = [f"{name}={value}" for name, value in drums(1e4, 3, 0.2).items()]
    assert " 80.1 d/y" in cli("run", "chemsteer.residue", *words).stdout


@pytest.mark.parametrize("name", drums(1, 1, 1))
def test_a_residue_has_no_default_for_its_site(name):
    inputs = {other: value for other, value in drums(1e4, 3, 0.2).items() if other != name}
    with pytest.raises(esdkit.Error, match=name):
        run("residue", **inputs)


@pytest.mark.parametrize(
    ("name", "inputs", "fraction"),
    [
        ("solids_residue", {}, 0.01),
        ("vessel_cleaning", {"vessels": "several"}, 0.02),
        ("vessel_cleaning", {"vessels": "several", "estimate": "typical"}, 0.02),
        ("vessel_cleaning", {"vessels": "one"}, 0.01),
        ("vessel_cleaning", {"vessels": "one", "estimate": "typical"}, 0.002),
        ("dust", {"medium": "water"}, 0.005),
        ("dust", {"medium": "water", "dust_control": "cyclone"}, 0.005 * 0.2),
        ("dust", {"medium": "water", "dust_control": "fabric filter"}, 0.005 * 0.01),
    ],
)
def test_a_fraction_of_the_days_use(name, inputs, fraction):
    result = run(name, Q_annual="60 t/y", N_sites=3, T_operation=200, **inputs)
    assert values(result, "E_water", "E_waste", "T_emission") == [100 * fraction, 0, 200]
    assert warns(result, "second hand") == (name == "dust" or fraction == 0.002)


@pytest.mark.parametrize(
    ("inputs", "water", "waste"),
    [
        ({"medium": "landfill"}, 0, 1),
        ({"F_water": 0.3}, 0.3, 0.7),
        ({"medium": "each medium"}, 1, 1),
    ],
)
def test_a_residue_may_go_elsewhere(inputs, water, waste):
    result = run("solids_residue", Q_daily=100, **inputs)
    assert values(result, "E_water", "E_waste") == [water, waste]
    assert warns(result, "Never add") == (water + waste > 1)


def test_dust_counts_in_full_for_each_medium_unless_one_is_chosen():
    anywhere, to_air = run("dust", Q_daily=100), run("dust", Q_daily=100, medium="air")
    assert values(anywhere, "E_air", "E_water", "E_waste") == [0.5, 0.5, 0.5]
    assert values(to_air, "E_air", "E_water", "E_waste") == [0.5, 0, 0]
    assert (warns(anywhere, "Never add"), warns(to_air, "Never add")) == (True, False)


@pytest.mark.parametrize(
    ("inputs", "releases"),
    [
        ({"paint_shop": "refinishing"}, [3.2, 0, 76.8]),
        ({"paint_shop": "car plant"}, [3.2, 7.68, 69.12]),
        ({"paint_shop": "refinishing", "spray_gun": "HVLP"}, [1.4, 0, 33.6]),
    ],
)
def test_the_split_of_overspray(inputs, releases):
    result = run("overspray", Q_daily=100, **inputs)
    assert values(result, "E_air", "E_water", "E_waste") == releases


RESIDUE, DRAGOUT, FILTERS, SPENT = 2.18584, 0.42648, 1.39575, 2.05486


@pytest.mark.parametrize(
    ("inputs", "water", "waste"),
    [
        ({}, RESIDUE + DRAGOUT + FILTERS + SPENT, RESIDUE + FILTERS),
        ({"fluid": "straight oil"}, RESIDUE + DRAGOUT, RESIDUE + FILTERS + SPENT),
        ({"medium": "water"}, RESIDUE + DRAGOUT + FILTERS + SPENT, 0),
        ({"medium": "landfill"}, DRAGOUT + SPENT, RESIDUE + FILTERS),
        ({"medium": "landfill", "fluid": "straight oil"}, DRAGOUT, RESIDUE + FILTERS + SPENT),
    ],
)
def test_the_worst_day_of_the_metalworking_site(inputs, water, waste):
    result = run("metalworking", **inputs)
    found = [result.value(name) for name in ("E_water", "E_waste", "T_emission")]
    assert found == pytest.approx([water, waste, 247], rel=2e-4)
    assert warns(result, "annual means")
    assert warns(result, "2.9 times too low")
    assert warns(result, "Never add") == ("medium" not in inputs)
    assert not warns(result, "Q_annual is not")


def test_another_metalworking_site():
    inputs = {"Q_annual": 1e4, "N_sites": 2, "T_operation": 200, "F_content": 0.1}
    result = run("metalworking", Q_fluid=250, container="bottles", estimate="typical", **inputs)
    poured = 25 * (1 - 0.003)
    names = "E_residue", "E_dragout", "E_filters", "E_spent", "E_water"
    assert values(result, *names) == [0.075, 0.11 * poured, 0.36 * poured, 0.53 * poured, 25]
    assert not any(warns(result, words) for words in ("annual means", "2.9 times", "Q_annual is"))


@pytest.mark.parametrize("inputs", [{"Q_annual": 5000}, {"Q_fluid": 50}, {"F_content": 0.1}])
def test_an_annual_amount_at_odds_with_the_daily_one_draws_a_warning(inputs):
    assert warns(run("metalworking", **inputs), "Q_annual is not what the sites use")


def test_no_spent_fluid_is_left_where_all_is_lost_before():
    assert run("metalworking", **{"dragout.F_residue": 0.64}).value("E_spent") == pytest.approx(0)
    assert "E_water" in run("metalworking", **{"dragout.F_residue": 0.7}).missing


def test_the_metalworking_site_releases_no_more_in_a_year_than_it_uses_unless_the_run_warns():
    chance = random.Random(28)
    for _ in range(150):
        daily = 10 ** chance.uniform(-1, 3)
        annual = daily * 247 * chance.choice([1, 1, 0.5, 2])
        inputs = {"Q_fluid": daily / 0.35, "Q_annual": annual} | some(
            chance,
            container=chance.choice(list(CONTAINERS)),
            fluid="straight oil",
            F_residue=chance.random(),
        )
        result = run("metalworking", medium=chance.choice(["water", "landfill"]), **inputs)
        released = (result.value("E_water") + result.value("E_waste")) * result.value("T_emission")
        warned = warns(result, "overstates the annual") or warns(result, "Q_annual is not")
        assert released <= annual * (1 + 1e-9) or warned, inputs


def test_water_saturation():
    result = run("water_saturation", solubility="2.5 g/L", CF=0.4, Q_wastewater=8000)
    assert values(result, "E_water") == [2.5 * 0.4 * 8000 / 1000]


def test_the_cooling_tower():
    passing = 2000 * 60 * 24 * GALLON * 0.001
    result = run("cooling_tower")
    assert values(result, "E_water", "E_air", "T_emission") == [
        0.006 * passing,
        0.001 * passing,
        360,
    ]
    assert warns(result, "hrs/site-day")


@pytest.mark.parametrize(("as_printed", "gallon"), [(False, GALLON), (True, 3.78)])
@pytest.mark.parametrize(
    ("name", "gallons", "days"),
    [("spent_bath", 7500 * 0.0434, 2), ("rinse_water", 4932 * 0.0235 * 0.1, 250)],
)
def test_a_bath_and_its_rinse_water(name, gallons, days, as_printed, gallon):
    result = load(name).run(as_printed=as_printed)
    half = gallons * gallon / 2
    assert values(result, "E_water", "E_waste", "T_emission") == [half, half, days]


@pytest.mark.parametrize(
    ("name", "inputs", "output", "expected"),
    [
        ("residue", drums(1e6, 10, 1) | {"F_residue": 0.1}, "E_residue", 40),
        ("residue", drums(1e3, 1, 1) | {"V_container": "100 L"}, "E_residue", 3),
        ("residue", drums(1e3, 1, "10-50 %") | {"RHO_fluid": 800}, "E_residue", 0.66 * GALLON),
        ("vessel_cleaning", {"Q_daily": 100, "vessels": "one", "F_residue": 0.05}, "E_water", 5),
        ("dust", {"Q_daily": 100, "dust_control": "cyclone", "F_captured": 0.9}, "E_dust", 0.05),
        ("overspray", {"Q_daily": 100, "spray_gun": "HVLP", "TE": "40-50 %"}, "E_overspray", 60),
        ("penetration", SUBSTANCE | {"activity": "sampling", "d": 2}, "AREA_opening", math.pi),
    ],
)
def test_a_given_number_beats_a_pick_list(name, inputs, output, expected):
    assert values(run(name, **inputs), output) == [expected]


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("penetration", {"TEMP_air": 25}),
        ("spent_bath", {"RHO_fluid": 1.2}),
        ("dust", {"F_dust": 5}),
    ],
)
def test_a_figure_in_the_wrong_unit_is_refused(name, inputs):
    with pytest.raises(esdkit.Error, match=f"{next(iter(inputs))}.*must be"):
        run(name, **inputs)


def test_a_boiling_liquid_draws_a_warning():
    assert warns(run("penetration", MW=58, VP="2 bar", activity="sampling"), "boils")


def some(chance, **inputs):
    return {name: value for name, value in inputs.items() if chance.random() < 0.4}


def random_case(name, chance):
    """Careless inputs, and the kilograms that there are to release on a day."""
    fraction, daily = chance.random, 10 ** chance.uniform(-3, 4)
    shares = some(chance, F_water=fraction(), F_waste=fraction())
    use = {"Q_annual": daily * 2 * 200, "N_sites": 2, "T_operation": 200}
    vapour = {"MW": 100, "VP": 10 ** chance.uniform(0, 4), "T_activity": 8, "Q_daily": daily}
    container = {"container": chance.choice(list(CONTAINERS))}
    medium = some(chance, medium=chance.choice(["water", "landfill", "each medium"]))
    residue = use | shares | medium | some(chance, F_residue=fraction())
    split = use | shares | some(chance, F_air=fraction())
    liquid = {"F_content": 0.5} | shares
    inputs = {
        "loading": vapour | container,
        "penetration": vapour | {"D_opening": 92},
        "mass_transfer": vapour | {"D_opening": 92},
        "residue": residue | container | liquid | some(chance, T_emission=chance.uniform(1, 365)),
        "solids_residue": residue,
        "vessel_cleaning": residue | {"vessels": "one"},
        "dust": split | medium | {"F_dust": fraction()},
        "overspray": split | {"paint_shop": "car plant"} | some(chance, F_transfer=fraction()),
        "water_saturation": {"solubility": 1000, "Q_wastewater": 1e4, "Q_daily": daily},
        "cooling_tower": {
            "FLOW_recirculation": f"{daily * 2} L/d",
            "F_content": 0.5,
            **some(chance, F_blowdown=fraction(), F_windage=fraction(), F_evaporation=fraction()),
        },
        "spent_bath": liquid | {"V_bath": f"{daily * 2} L"},
        "rinse_water": liquid | {"V_rinse": f"{daily * 2} L/d", "F_recovered": fraction() ** 4},
    }
    return inputs[name], daily


@pytest.mark.parametrize(
    "name",
    [
        *("loading", "penetration", "mass_transfer", "residue", "solids_residue", "dust"),
        *("vessel_cleaning", "overspray", "water_saturation", "cooling_tower"),
        *("spent_bath", "rinse_water"),
    ],
)
def test_no_release_exceeds_what_was_there_unless_the_run_warns(name):
    chance = random.Random(name)
    for _ in range(150):
        inputs, there = random_case(name, chance)
        result = run(name, **inputs)
        media = [each for each in ("E_air", "E_water", "E_waste") if each in result.outputs]
        released = sum(result.value(each) for each in media)
        if name == "residue":  # One container may last for many days, so the year counts.
            released, there = released * max(result.value("T_emission"), 1), there * 200
        assert released <= there * (1 + 1e-9) or warns_of_excess(result), inputs


def warns_of_excess(result):
    signs = ("Never add", "add up to", "cannot exceed", "More leaves", "more than the")
    return any(warns(result, words) for words in signs)
