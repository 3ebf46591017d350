"""How a scenario and the local model become one use."""

import pytest

import esdkit

RELEASE = ("tgd.release", {"Q_annual": "20 t/y", "T_emission": 100, "F_water": "0.1 %", "F_air": 0})
EMULSION = ("pt13.emulsifiable", {"F_used": "0.025 %", "process": "milling"})
RUBBER = ("rubber.processing", {"E_water": 1, "E_air": 1, "E_soil": 2})


def value(result, name):
    return result.to_json()["values"][name]["value"]


def local(substance, name, **inputs):
    return value(esdkit.load("tgd.local").run(substance | inputs), name)


def test_the_highest_ratio_is_that_of_all_uses(assess, substance):
    result = assess(small=RELEASE, large=(RELEASE[0], RELEASE[1] | {"F_water": "1 %"})).run()
    assert value(result, "small.E_water") == pytest.approx(20_000 / 100 * 0.001)
    expected = local(substance, "RCR_max", E_water=2, T_emission=100)
    assert value(result, "RCR_max") == value(result, "large.RCR_max") == pytest.approx(expected)
    assert value(result, "small.RCR_max") == pytest.approx(expected / 10)


def test_a_release_that_the_scenario_lacks_is_0_and_that_is_said(assess):
    found = assess(emulsion=EMULSION).run().to_json()
    assert found["values"]["emulsion.E_air"]["value"] == 0
    assert "gives no E_air" in found["assessment"]["uses"]["emulsion"]["notes"][0]


def test_a_release_that_cannot_be_calculated_is_never_0(assess):
    inputs = {name: x for name, x in RELEASE[1].items() if name != "F_air"}
    missing = assess(site=(RELEASE[0], inputs)).run().missing
    assert {"site.E_air", "site.RCR_soil", "site.RCR_max", "RCR_max"} <= missing.keys()
    assert missing["site.E_air"] == "give site.F_air"


def test_the_local_models_365_days_never_enter_a_release(assess):
    inputs = {name: x for name, x in RELEASE[1].items() if name != "T_emission"}
    assert assess(site=(RELEASE[0], inputs)).run().missing["site.E_water"] == "give site.T_emission"


def test_a_scenario_without_days_takes_the_local_models(assess, substance):
    every_day, some = (assess(e=EMULSION).run(x) for x in ({}, {"e.T_emission": 73}))
    assert value(some, "e.C_fish") == pytest.approx(value(every_day, "e.C_fish") / 5)


def test_an_influent_gives_the_release(assess):
    inputs = {"C_proc": 2.5, "R_conc_water": "1:20", "log_Kow": 2}
    result = assess(old=("pt13.tgd_emulsifiable", inputs | {"V_fluid": 100})).run()
    assert value(result, "old.E_water") == pytest.approx(value(result, "old.C_influent") * 2)


def test_a_use_with_no_ratio_shows_its_outputs_and_is_not_in_the_highest(assess):
    oil = ("lubricants.base_oil", esdkit.load("lubricants.base_oil").describe()["inputs"])
    found = assess(site=RELEASE, oil=oil).run().to_json()
    assert found["values"]["RCR_max"]["value"] == found["values"]["site.RCR_max"]["value"]
    assert found["assessment"]["uses"]["oil"]["notes"] == ["It has no risk ratio."]
    assert "oil.VP_base" in [*found["outputs"], *found["missing"]]
    assert "RCR_max" not in assess(oil=oil).describe()["variables"]


@pytest.mark.parametrize(("to_soil", "count"), [(2, 1), (0, 0)])
def test_a_release_to_soil_draws_a_warning(assess, to_soil, count):
    warnings = assess(works=RUBBER).run({"works.E_soil": to_soil}).warnings
    wanted = "works: The risk ratios leave out a direct release to soil of 2 kg/d."
    assert warnings.count(wanted) == sum("release to soil" in text for text in warnings) == count


def test_a_tank_dump_draws_a_warning(assess):
    warnings = (
        assess(shop=("lubricants.metalworking_use", {"E_water": 1, "M_dump": 300})).run().warnings
    )
    assert "shop: The risk ratios leave out a tank dump of 300 kg." in warnings


def test_a_sperc_says_what_its_safe_use_and_its_document_assume(assess):
    scenario = assess(paint=("sperc.release", {"sperc": "4.3a.v2", "Q_daily": 100}))
    found = scenario.run().to_json()
    notes = " ".join(found["assessment"]["uses"]["paint"]["notes"])
    assert "for the river only" in notes and "no sewage sludge is spread" in notes
    safe = scenario.run({"paint.Q_daily": found["values"]["paint.M_safe"]["value"]})
    assert value(safe, "paint.RCR_water") == pytest.approx(1)


def test_what_a_scenario_says_of_a_common_variable_wins(assess, own):
    own("""
        uses: [common.water]
        variables: {F_stp_water: {default: 0.5}, DILUTION: {default: 100}}
        formulas: [{equation: E_water = CAP_stp * C_background}]
        outputs: [E_water]
        """)
    result = assess(u=("demo.own", {"C_background": 1})).run()
    assert value(result, "u.E_water") == pytest.approx(2)
    assert value(result, "u.C_effluent") == pytest.approx(0.5)
    assert value(result, "u.DILUTION") == 100


def test_any_other_name_that_both_have_is_the_scenarios(assess, own, substance):
    own("""
        variables:
          C_soil: {unit: kg/d}
          VP: {unit: m^3, about: Volume of product, default: 3}
          E_water: {unit: g/d}
        formulas: [{equation: E_water = C_soil}]
        outputs: [E_water]
        """)
    result = assess(u=("demo.own", {"C_soil": 2})).run()
    assert (value(result, "u.C_soil"), value(result, "u.E_water")) == (2, 2000)
    assert value(result, "u.C_soil_local") == pytest.approx(local(substance, "C_soil", E_water=2))
    assert value(result, "RCR_max") == pytest.approx(local(substance, "RCR_max", E_water=2))


def test_a_release_in_a_unit_that_is_not_per_day_is_missing_and_not_0(assess, own):
    own("""
        variables: {E_water: {unit: kg/y, default: 365}}
        formulas: []
        outputs: [E_water]
        """)
    assert "RCR_max" in assess(u=("demo.own", {})).run().missing


def test_an_estimate_of_the_local_model_never_enters_a_release(assess, own):
    own("""
        variables: {Koc: {unit: L/kg}, k: {unit: kg^2/L/d, default: 1}, E_water: {unit: kg/d}}
        formulas: [{equation: E_water = k * Koc}]
        outputs: [E_water]
        """)
    scenario = assess(u=("demo.own", {}))
    assert scenario.run().missing["u.E_water"] == "give Koc"
    assert value(scenario.run({"Koc": 3}), "u.E_water") == 3


def test_a_users_pack_called_tgd_does_not_replace_the_local_model(assess, write, substance):
    text = (
        "scenario: tgd.local\ntitle: Mine\nvariables: {x: {default: 1}}\nformulas: []\noutputs: [x]"
    )
    write(text, "demo/local.yaml")
    found = value(assess(site=RELEASE).run(), "RCR_max")
    assert found == pytest.approx(local(substance, "RCR_max", E_water=0.2, T_emission=100))


def test_how_much_may_be_used(assess):
    scenario = assess(emulsion=EMULSION, site=RELEASE)
    ratio = value(scenario.run(), "emulsion.RCR_max")
    solved = scenario.run({"emulsion.RCR_max": 1}, solve_for="emulsion.F_used")
    assert value(solved, "emulsion.F_used") == pytest.approx(0.00025 / ratio)


TGD_1996 = "pt13.tgd_soluble"


@pytest.mark.parametrize("others", [{}, {"C_used": "1 mg/L"}])
def test_a_given_release_reaches_the_river_though_the_scenario_has_an_influent(
    assess, substance, others
):
    result = assess(u=(TGD_1996, others | {"E_water": 5})).run()
    assert value(result, "u.C_influent") == pytest.approx(5 / 2000 * 1000)
    assert value(result, "RCR_max") == pytest.approx(local(substance, "RCR_max", E_water=5))


def test_an_influent_that_is_not_the_releases_draws_a_warning(assess):
    def warns(use):
        return any(
            "the release of 0.2 kg/d. River" in each for each in assess(u=use).run().warnings
        )

    assert warns((RELEASE[0], RELEASE[1] | {"C_influent": "5 mg/L"}))
    assert not warns((RELEASE[0], RELEASE[1] | {"C_influent": "0.1 mg/L"}))


@pytest.mark.parametrize(
    ("variable", "name"),
    [
        ("Elocal_water: {unit: kg/d}", "Elocal_water"),
        ("R: {unit: kg/d, aliases: [E_water]}", "R"),
        ("E_water: {unit: kg/y}", "E_water"),
        ("R: {unit: kg/d}", "a.E_water"),
    ],
)
def test_a_release_under_another_name_is_never_taken_as_0(assess, own, variable, name):
    target = variable.partition(":")[0]
    own(f"""
        uses: [{{scenario: tgd.release, as: a, inputs: {RELEASE[1]}}}]
        variables: {{{variable}, E_air: {{unit: kg/d}}}}
        formulas:
          - {{equation: {target} = a.{"Q_annual" if "kg/y" in variable else "E_water"}}}
          - {{equation: E_air = a.E_air}}
        outputs: [E_air, {name}]
        """)
    result = assess(u=("demo.own", {})).run()
    assert "RCR_max" in result.missing
    assert any(f"demo.own has {name}, but" in each for each in result.warnings)


@pytest.mark.parametrize("name", ["FACTOR", "DILUTION"])
def test_an_everyday_name_that_the_river_takes_too_draws_a_warning(assess, own, name):
    own(f"""
        variables:
          {{Q: {{unit: kg/d, default: 1}}, {name}: {{default: 100}}, E_water: {{unit: kg/d}}}}
        formulas: [{{equation: E_water = Q * {name}}}]
        outputs: [E_water]
        """)
    warnings = assess(u=("demo.own", {})).run().warnings
    assert any(each.startswith(f"u: {name} enters a release") for each in warnings)
