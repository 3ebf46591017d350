"""Expected values are from OECD ESD No. 6, or worked out from its equations."""

from functools import cache

import pytest
from pytest import approx

import esdkit
from esdkit.registry.library import Library

TYRES, GOODS = "tyres", "rubber products"
ADDITIVE = Library().load("rubber.processing").variables["additive"]
load = cache(esdkit.load)


def run(scenario="processing", as_printed=False, **inputs):
    return load(f"rubber.{scenario}").run(inputs, as_printed=as_printed)


def test_plasticiser_in_tyres():
    result = run(product="tyres", additive="plasticiser")
    assert result.value("E_water") == approx(31.35)
    assert result.value("E_air") == approx(6.27)
    assert list(result.missing) == ["E_soil"]
    assert "F_soil" in result.missing["E_soil"]
    assert not result.warnings


def test_example_b_reaches_the_river():
    result = run(product=GOODS, Q_additive="0.4 phr", F_remaining=0.99)
    assert result.value("E_water") == approx(0.44)
    assert result.value("C_influent") == approx(0.22)
    assert result.value("C_surface_water") == approx(0.022)


def test_content_by_weight_takes_no_recipe_factor():
    result = run(product="truck tyres", additive="anti-ageing agents", F_additive="0.5 wt-%")
    assert result.value("E_water") == approx(0.74)


def test_own_recipe_factor_under_the_documents_name():
    result = run(Q_prod=1000, Q_additive=3.68, F_recipe=1.84, F_remaining=0.9)
    assert result.value("E_water") == approx(2)


@pytest.mark.parametrize(
    ("content", "other"),
    [({"Q_additive": "3.8 wt-%"}, "F_additive"), ({"F_additive": "3.8 phr"}, "Q_additive")],
)
def test_phr_is_not_per_cent(content, other):
    with pytest.raises(esdkit.Error, match=f"phr.*Give it as {other}"):
        run(F_remaining=0.95, **content)


@pytest.mark.parametrize(
    ("product", "amount"),
    [
        ("tyres", 33000),
        ("tyres total", 26400),
        ("car tyres", 11600),
        ("Truck tyres", 14800),
        ("re-treading", 6600),
        ("rubber products", 22000),
        ("technical tubes, profiles", 5320),
        ("form products, rubber-metal compounds", 5190),
        ("glues, mixtures, repair materials", 2840),
        ("foam-, micro cellular- and cellular rubber products", 2110),
        ("conveyor belts, flat- and vee belts", 1940),
        ("sole material", 550),
        ("sheet material, punching products", 460),
        ("other technical products", 1150),
        ("other rubber products", 2440),
    ],
)
def test_table_8(product, amount):
    assert run(product=product, additive="fillers").value("Q_prod") == amount


@pytest.mark.parametrize(
    ("additive", "product", "phr", "remaining"),
    [
        ("peptiser", TYRES, 0.5, 0.995),
        ("activator", TYRES, 4, 0.995),
        ("vulcanisation agents", GOODS, 40, 1),
        ("vulcanisation agents", TYRES, 2, 1),
        ("accelerator activator", GOODS, 5, 1),
        ("sulfur-free cross-linking agents", TYRES, 2, 1),
        ("antioxidant", GOODS, 3, 0.98),
        ("antioxidant", "sole material", 3, 0.98),
        ("antioxidant", "car tyres", 0.25, 0.99),
        ("quencher", TYRES, 0.8, 0.99),
        ("quencher", GOODS, 0.5, 0.98),
        ("anticyclisation agents", "car tyres", 0.8, 0.99),
        ("anticyclisation agents", GOODS, 0.5, 0.98),
        ("other agents/anticyclisation agents", GOODS, 3, 0.95),
        ("pigments", GOODS, 5, 0.99),
        ("pigments", TYRES, 40, 0.99),
        ("fillers", GOODS, 30, 0.99),
        ("latex chemicals/fillers", GOODS, 5, 0.95),
        ("plasticisers", GOODS, 20, 0.95),
        ("latex chemicals/plasticisers", GOODS, 5, 0.95),
        ("tackifier", TYRES, 5, 0.995),
        ("blowing agents", GOODS, 10, 0.999),
        ("bonding agents", TYRES, 4, 0.999),
        ("stabiliser", GOODS, 3, 0.995),
        ("stabilizer", GOODS, 3, 0.995),
        ("latex chemicals/stabilizer", GOODS, 2, 0.95),
        ("emulsifier", GOODS, 0.5, 0.95),
        ("latex chemicals/emulsifier", GOODS, 5, 0.95),
        ("odour agents", GOODS, 0.25, 0.95),
        ("mould release agents", TYRES, 30, 0.95),
        ("cleaning agents", TYRES, 5, 0.95),
    ],
)
def test_table_9_takes_the_top_of_a_range_and_falls_back_on_the_class(
    additive, product, phr, remaining
):
    result = run(additive=additive, product=product, Q_prod=200)
    assert result.value("Q_additive") == approx(phr)
    assert result.value("E_water") == approx(phr * (1 - remaining))


@pytest.mark.parametrize(
    ("additive", "release"),
    [
        ("plasticiser", 55000 * 20 / 200 * 0.05),
        ("fillers", 55000 * 40 / 200 * 0.01),
        ("antioxidants", 55000 * 3 / 200 * 0.02),
        ("anti-ageing agents", 55000 * 0.8 / 200 * 0.02),
        # Not the content in tyres (0.8 phr) with the loss from rubber products (2 %).
        ("quencher", 55000 * 0.5 / 200 * 0.02),
        ("anticyclisation agents", 55000 * 0.5 / 200 * 0.02),
        ("antistatic agents", 55000 * 5 / 200 * 0.05),
        ("dispersion agents", 55000 * 2 / 200 * 0.05),
    ],
)
def test_with_no_product_the_higher_column_applies(additive, release):
    assert run(additive=additive).value("E_water") == approx(release)


def test_with_no_product_a_given_figure_can_change_the_worse_column():
    result = run(additive="quencher", F_remaining=0.99, VP=1)
    assert result.value("E_water") == approx(55000 * 0.8 / 200 * 0.01)


def water_air_and_soil(**inputs):
    result = run(VP=1, F_soil=0.0001, **inputs)
    return [round(result.value(name), 9) for name in ("E_water", "E_air", "E_soil")]


@pytest.mark.parametrize(
    "given", [{}, {"F_remaining": 0.9}, {"Q_additive": 2}, {"F_remaining": 0.9, "Q_additive": 2}]
)
def test_no_product_is_the_worse_of_the_two_columns_for_every_additive(given):
    for additive in ADDITIVE.choices:
        columns = [water_air_and_soil(additive=additive, product=GOODS, Q_prod=55000, **given)]
        if "latex chemicals" not in ADDITIVE.lineage(additive):  # They have no tyre column.
            columns += [water_air_and_soil(additive=additive, product=TYRES, Q_prod=55000, **given)]
        assert water_air_and_soil(additive=additive, **given) == approx(max(columns)), additive


@pytest.mark.parametrize(
    ("typed", "first", "second", "releases"),
    [
        ("Stabilizer", "processing aids/stabiliser", "latex chemicals/stabiliser", (1.65, 11)),
        ("emulsifiers", "other agents/emulsifier", "latex chemicals/emulsifier", (2.75, 27.5)),
        ("filler", "fillers and pigments/fillers", "latex chemicals/fillers", (33, 27.5)),
        ("Plasticisers", "plasticiser", "latex chemicals/plasticisers", (110, 27.5)),
        (
            "anticyclisation agents",
            "anti-ageing agents/anticyclisation agents",
            "other agents/anticyclisation agents",
            (1.1, 16.5),
        ),
    ],
)
def test_a_name_of_two_rows_warns_and_spells_both(typed, first, second, releases):
    result = run(additive=typed, product=GOODS)
    assert result.value("E_water") == approx(releases[0])
    (warning,) = result.warnings
    for spelling, release in zip((first, second), releases, strict=True):
        assert f'"{spelling}"' in warning
        sure = run(additive=spelling, product=GOODS)
        assert sure.value("E_water") == approx(release)
        assert not sure.warnings


@pytest.mark.parametrize(
    ("additive", "product", "member"),
    [("anti-ageing agents", GOODS, "7 phr"), ("mastication agents", TYRES, "4 phr")],
)
def test_a_class_far_below_its_members_warns_unless_the_content_is_given(additive, product, member):
    (warning,) = run(additive=additive, product=product).warnings
    assert member in warning
    assert not run(additive=additive, product=product, Q_additive=1).warnings


@pytest.mark.parametrize("product", [TYRES, GOODS])
def test_every_class_that_a_member_exceeds_says_so(product):
    for member, choice in ADDITIVE.choices.items():
        if not choice.parent or (product == TYRES and choice.parent == "latex chemicals"):
            continue
        whole = run(additive=choice.parent, product=product)
        if run(additive=member, product=product).value("F_additive") > whole.value("F_additive"):
            source = whole.to_json()["values"]["Q_additive"]["source"]
            assert whole.warnings or "no upper limit" in source, member


@pytest.mark.parametrize(
    ("inputs", "additive_used"),
    [
        ({"product": GOODS}, 22000 * 0.03),
        ({"product": "sole material"}, 550 * 0.03),
        ({}, 55000 * 0.03),
        ({"product": GOODS, "rubber_type": "SR"}, 22000 * 0.03),
        ({"product": GOODS, "rubber_type": "NR"}, 22000 * 0.005),
        ({"rubber_type": "NR"}, 55000 * 0.005),
        ({"product": GOODS, "F_recipe": 1}, 22000 * 0.03),
        ({"product": GOODS, "Q_additive": 1}, 22000 / 200),
        ({"product": GOODS, "F_additive": "1 %"}, 22000 * 0.01),
        ({"product": TYRES}, 33000 * 0.5 / 200),
        ({"product": TYRES, "rubber_type": "NR"}, 33000 * 0.5 / 200),
        ({"additive": "activator", "product": GOODS}, 22000 * 0.03),
        ({"additive": "activator"}, 55000 * 0.03),
        ({"additive": "activator", "rubber_type": "NR"}, 55000 * 4 / 200),
        ({"additive": "activator", "F_recipe": 1}, 55000 * 4 / 100),
    ],
)
def test_mastication_agents_are_by_weight_in_rubber_products(inputs, additive_used):
    result = run(**{"additive": "mastication agents", **inputs})
    assert result.value("E_water") == approx(additive_used * 0.005)


@pytest.mark.parametrize(
    ("inputs", "phr"),
    [
        ({}, 40),
        ({"hardness": "hard"}, 40),
        ({"hardness": "soft"}, 5),
        ({"hardness": "hard", "additive": "scorch inhibitors"}, 1),
    ],
)
def test_air_takes_the_worst_case_when_nothing_goes_to_water(inputs, phr):
    result = run(**{"additive": "vulcanisation agents", "VP": 10, **inputs})
    assert result.value("E_water") == 0
    assert result.value("E_air") == approx(55000 * phr / 200 * 0.075)


def test_a_stabiliser_is_a_processing_aid():
    result = run(additive="stabiliser", VP=5)
    releases = [result.value(name) for name in ("E_water", "E_air", "E_soil")]
    assert releases == approx([825 * 0.005, 825 * 0.0025, 825 * 0.0005])


def test_latex_chemicals_have_no_figures_for_tyres():
    with pytest.raises(esdkit.Error, match="Table 9"):
        run(product=TYRES, additive="thickeners")


@pytest.mark.parametrize(
    ("additive", "word"), [("surface treatment agent", "43 phr"), ("odour agents", "backwards")]
)
def test_doubtful_cells_warn(additive, word):
    assert any(word in text for text in run(product=GOODS, additive=additive).warnings)
    assert not run(product=TYRES, additive=additive).warnings


def factor_to_air(additive_type, **properties):
    known = {name: value for name, value in properties.items() if value is not None}
    return run(additive_type=additive_type, F_additive=0.01, **known).value("F_air")


@pytest.mark.parametrize(
    "kind", ["additives", "pigments", "colorants", "fillers", "processing aids"]
)
@pytest.mark.parametrize(
    ("pressure", "volatile", "high_boiling"),
    [(0.99, 0.001, 0.0005), (1, 0.0025, 0.001), (100, 0.0025, 0.001), (100.1, 0.01, 0.005)],
)
def test_air_bands_of_the_general_types(kind, pressure, volatile, high_boiling):
    factors = [factor_to_air(kind, VP=pressure, BP=bp) for bp in (None, 299.9, 300, 300.1)]
    assert factors == [volatile, volatile, volatile, high_boiling]


def test_air_bands_of_plasticisers_need_no_vapour_pressure():
    factors = [factor_to_air("plasticisers", BP=bp) for bp in (None, 399.9, 400, 400.1)]
    assert factors == [0.01, 0.01, 0.01, 0.005]


@pytest.mark.parametrize(
    ("pressure", "factor"),
    [(99.9, 0.075), (100, 0.15), (999, 0.15), (1000, 0.25), (10000, 0.25), (10001, 0.35)],
)
def test_air_bands_of_vulcanising_agents(pressure, factor):
    assert factor_to_air("vulcanising agents", VP=pressure) == factor
    assert run(additive="accelerator", VP=pressure).value("F_air") == factor


def test_air_asks_for_the_vapour_pressure():
    assert "VP" in run(additive="antioxidants").missing["E_air"]


@pytest.mark.parametrize(
    ("additive", "air", "soil"),
    [
        ("antiozonants", 0.0025, 0.0001),
        ("pigments", 0.0025, 0.0001),
        ("fillers", 0.0025, 0.0001),
        ("stabiliser", 0.0025, 0.0005),
        ("scorch inhibitors", 0.075, 0.0001),
        ("vulcanisation chemicals", 0.075, 0.0001),
    ],
)
def test_the_additive_implies_its_type(additive, air, soil):
    result = run(additive=additive, VP=10, F_additive="1 %")
    assert result.value("E_air") == approx(550 * air)
    assert result.value("E_soil") == approx(550 * soil)


CBS = {"Q_annual": "2030 t/a", "MW": 264.5, "MW_product": 135.18}


def test_abrasion_follows_the_mole_balance():
    result = run("abrasion", **CBS)
    assert result.value("E_regional") == approx(124_500, abs=50)
    assert any("upside down" in text for text in result.warnings)


def test_the_examples_weights_as_labelled_warn():
    result = run("abrasion", Q_annual="2030 t/a", MW_additive=135.18, MW_breakdown_product=264.5)
    assert result.value("E_regional") == approx(243_600 * 264.5 / 135.18)
    (warning,) = (text for text in result.warnings if "swaps" in text)
    assert "(264.5 g/mol) is heavier than the additive (135.18 g/mol)" in warning
    assert not any("heavier" in text for text in run("abrasion", **CBS).warnings)


def test_abrasion_as_printed():
    assert run("abrasion", as_printed=True, **CBS).value("E_regional") == approx(476_600, abs=50)


@pytest.mark.parametrize("as_printed", [False, True])
@pytest.mark.parametrize("weights", [{}, {"MW": 264.5}])
def test_abrasion_of_the_additive_itself(weights, as_printed):
    result = run("abrasion", as_printed, Q_annual="2030 t/a", **weights)
    assert result.value("E_regional") == approx(243_600)
    assert not result.warnings


def test_a_breakdown_product_needs_the_additives_weight():
    with pytest.raises(esdkit.Error, match=r"\bMW\b"):
        run("abrasion", Q_annual="2030 t/a", MW_product=135.18)


def test_generic_site():
    result = run("point_source")
    assert result.value("Q_prod") == approx(54_020)
    assert result.value("Q_prod_tyres") == approx(32_412)


def test_recipe():
    result = run("recipe", constituents=[{"Q_additive": phr} for phr in (100, 50, 10)])
    assert result.value("F_additive[2]") == approx(0.3125)
    assert result.value("R_recipe") == approx(1.6)


def test_a_recipe_without_its_rubber_is_refused():
    with pytest.raises(esdkit.Error, match="rubber itself"):
        run("recipe", constituents=[{"Q_additive": 50}, {"Q_additive": 10}])


def test_a_recipe_in_per_cent_warns():
    result = run("recipe", constituents=[{"Q_additive": share} for share in (55, 33, 12)])
    assert any("per cent by weight" in text for text in result.warnings)


# Cases that the document does not print, worked from its equations and typed as people type.


def assert_releases(result, water, air, soil):
    assert [result.value(n) for n in ("E_water", "E_air", "E_soil")] == approx([water, air, soil])


def test_an_antiozonant_in_car_tyres_from_a_data_sheet():
    result = run(
        product="Car Tire",
        function="Antiozonant",
        Q_additive="1,5 phr",
        vapour_pressure="0.005 hPa",
        BP="643 K",
        PNEC="0.37 ug/L",
    )
    # 11,600 kg/d * 1.5 / 200 = 87 kg/d, of which 0.99 stays. 0.5 Pa and 370 °C give 0.0005 to air.
    assert_releases(result, 0.87, 0.0435, 0.0087)
    # 0.87 kg/d in 2,000 m^3/d, diluted ten times, is 43.5 ug/L.
    assert result.value("RCR_water") == approx(43.5 / 0.37)
    assert not result.warnings


def test_a_sites_own_figures_beat_every_pick_list():
    result = run(
        product="belts",
        additive="plasticizer",
        Q_prod="3.5 t/d",
        F_additive="5-8 wt-%",
        F_recipe=2,
        F_remaining="97%",
        BP="752 °F",
        F_soil="0.01%",
    )
    # 3,500 kg/d * 8 % = 280 kg/d, with no recipe factor. 400 °C is in no band, so 0.01 goes to air.
    assert_releases(result, 8.4, 2.8, 0.028)
    assert any("R_recipe" in text for text in result.warnings)


def test_a_vulcanising_agent_in_hard_rubber_with_its_pressure_in_mm_hg():
    result = run(product="soles", additive="vulcanizing agent", hardness="Hard", VP="7.6 mm Hg")
    # 550 kg/d * 40 / 200 = 110 kg/d, and all of it stays. 1,013 Pa gives 0.25 to air.
    assert_releases(result, 0, 27.5, 0.011)
    assert not result.warnings


def test_a_per_cent_without_its_sign_and_the_loss_for_what_stays():
    result = run(product="TI", additive="tackifier", F_additive=0.5, F_remaining=0.005, VP=200)
    # Meant were 0.5 % and 0.995. As typed, 0.995 of 33,000 kg/d * 0.5 = 16,500 kg/d goes to water.
    assert_releases(result, 16417.5, 165, 8.25)
    half, more_than_used = result.warnings
    assert "% sign" in half
    assert "more additive than the site uses" in more_than_used


def test_aniline_from_worn_tyres_in_other_units():
    result = run(
        "abrasion",
        Q_ann_prod="0.5 kt/a",
        F_abrasion="15 %",
        MW_additive="0.2113 kg/mol",
        MW_breakdown_product="93,13",
    )
    # 500 t/y * 0.15 = 75 t/y wears off, which is 354,946 mol/y at 211.3 g/mol; each gives 93.13 g.
    assert result.value("E_regional") == approx(33_056, abs=0.5)


def test_a_recipe_and_a_site_size_feed_the_release():
    site = run("point_source", Q_wwat="10 m3/h", V_water_specific="2 L/kg", F_tyres="25%")
    # 240 m^3/d * 0.37 / 2 m^3/t = 44.4 t/d, of which three quarters are not tyres.
    assert site.value("Q_prod_other") == approx(33_300)
    recipe = run("recipe", constituents=[{"Q_additive": phr} for phr in ("100 phr", 45, "2-5")])
    result = run(
        product="RP",
        additive="blowing agent",
        Q_prod=site["Q_prod_other"],
        Q_additive=5,
        F_recipe=recipe.value("R_recipe"),
        VP="<1 Pa",
        BP="unknown",
    )
    # 33,300 kg/d * 5 / 150 = 1,110 kg/d, of which 0.999 stays.
    assert_releases(result, 1.11, 1.11, 0.555)
