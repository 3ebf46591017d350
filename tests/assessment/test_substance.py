"""How the substance's properties reach the uses."""

import pandas
import pytest

import esdkit

SITE = ("tgd.local", {"E_water": 1})


def values(scenario, inputs=None):
    found = scenario.run(inputs or {}).to_json()["values"]
    return {name: each["value"] for name, each in found.items()}


def site(**inputs):
    return SITE[0], SITE[1] | inputs


def test_a_property_goes_to_every_use_with_its_source(assess, substance):
    substance["log_Kow"] = {"value": 3, "source": "OECD 117"}
    found = assess(substance, a=SITE, b=SITE).run().to_json()["values"]
    for name in ("log_Kow", "a.log_Kow", "b.log_Kow"):
        assert found[name] == {"value": 3, "unit": "", "origin": "given", "source": "OECD 117"}


@pytest.mark.parametrize("own", [{"log_Kow": 2}, {"Kow": 100}])
def test_a_uses_own_input_wins_even_as_a_restatement(assess, own):
    found = values(assess(a=site(**own), b=SITE))
    assert (found["a.log_Kow"], found["a.Kow"]) == pytest.approx((2, 100))
    assert (found["b.log_Kow"], found["b.Kow"]) == pytest.approx((4, 10_000))


@pytest.mark.parametrize("typed", [{"log_Kow": 2}, {"Kow": 100}, {"logP": 2}])
def test_a_typed_value_replaces_the_files_and_its_restatement(assess, typed):
    scenario = assess(a=SITE, b=site(log_Kow=1))
    found = values(scenario, typed)
    assert (found["a.log_Kow"], found["b.log_Kow"]) == pytest.approx((2, 1))
    assert not any("other inputs give" in text for text in scenario.run(typed).warnings)


def test_a_typed_value_replaces_a_uses_restatement(assess):
    assert values(assess(a=site(log_Kow=1)), {"a.Kow": 1000})["a.log_Kow"] == pytest.approx(3)


def test_a_measured_value_of_the_substance_replaces_the_estimate(assess, substance):
    measured = {"Koc": 50, "PNEC_sediment": "2 mg/kg", "log_Kow": 6, "koc_class": "amides"}
    found = values(assess(substance | measured, a=SITE))
    assert found["a.Koc"] == 50
    # With a PNEC from partitioning, the ratio would be ten times this at such a Kow.
    assert found["a.RCR_sediment"] == pytest.approx(found["a.C_sediment"] / 2)


def test_a_value_just_below_an_edge_stays_below_it(assess, substance):
    on, below = (values(assess(substance | {"log_Kow": x}, a=SITE)) for x in ("4.5", "<4.5"))
    assert (on["a.BMF"], below["a.BMF"]) == (2, 1)


def test_a_missing_property_is_asked_for_once_by_its_bare_name(assess, substance):
    del substance["PNEC_water"]
    missing = assess(substance, a=SITE, b=SITE).run().missing
    assert missing["a.RCR_water"] == missing["b.RCR_water"]
    assert missing["RCR_max"].startswith("give PNEC_water")


def test_a_property_that_no_use_needs_is_kept_with_a_note(assess, substance):
    result = assess(substance | {"BP": 250}, a=SITE).run()
    assert result.to_json()["values"]["BP"]["value"] == 250
    assert any(text.startswith("BP was given, but no result uses it") for text in result.warnings)


def test_a_property_never_goes_to_a_variable_of_a_list(assess):
    plant = esdkit.load("prtr.barium").describe()["variables"]
    assert plant["MW"]["per"] == "compounds"
    variables = assess(bath=("prtr.barium", {})).describe()["formulas"]
    assert not [each for each in variables if each["equation"] == "bath.MW = MW"]


def test_a_scenario_gets_a_property_in_its_own_unit_and_terms(assess, own):
    own("""
        variables: {VP: {unit: kPa}, Kow: {}, x: {unit: kPa}}
        formulas: [{equation: x = VP * Kow}]
        outputs: [x]
        """)
    assert values(assess(u=("demo.own", {})))["u.x"] == pytest.approx(0.001 * 10_000)


def test_a_users_pack_can_mark_a_property(assess, own, substance):
    own("""
        variables: {pKa: {substance: true}, x: {}}
        formulas: [{equation: x = 2 * pKa}]
        outputs: [x]
        """)
    assert values(assess(substance | {"pKa": 4}, u=("demo.own", {})))["u.x"] == 8


def test_an_empty_value_is_not_given(assess, substance):
    empty = {"Koc": "", "MP": None, "PNEC_stp": {"value": "", "source": "To come"}}
    assert values(assess(substance | empty, a=site(E_air=""))) == values(assess(a=SITE))


def test_a_distribution_in_the_file_is_drawn_by_sample_and_stops_a_run(assess, substance):
    scenario = assess(a=site(E_water="uniform(1, 3)"), b=SITE)
    with pytest.raises(esdkit.Error, match=r"gives a\.E_water as a distribution"):
        scenario.run()
    fixed = values(scenario, {"a.E_water": 2})
    drawn = scenario.sample({}, n=2000).to_json()["outputs"]
    assert drawn["a.RCR_max"]["mean"] == pytest.approx(fixed["a.RCR_max"], rel=0.01)


@pytest.mark.parametrize(
    ("typed", "factor", "bmf"),
    [
        ({"log_Kow": ">5"}, 10, 10),
        ({"log_Kow": "5"}, 1, 10),
        ({"log_Kow": "<5"}, 1, 2),
        ({"Kow": ">100000"}, 10, 10),
        ({"Kow": "<100000"}, 1, 2),
        ({"u.Kow": ">100000"}, 10, 10),
    ],
)
def test_a_limit_on_kow_decides_the_factor_of_10_in_either_form(assess, typed, factor, bmf):
    result = assess(u=("tgd.local", {"E_water": 1})).run(typed)
    assert result.value("u.RCR_sediment") == pytest.approx(factor * result.value("u.RCR_water"))
    assert result.value("u.BMF") == bmf


@pytest.mark.parametrize(
    ("entry", "advice"),
    [
        ({"log_Koc": 3}, "Give Koc itself, and not its logarithm."),
        ({"log Kow": 3}, "Did you mean log"),
        ({"vapour_pressure": 1}, "Did you mean VP?"),
        ({"Molecular weight": 100}, "Did you mean MW?"),
        ({"biodegradability": "not ready"}, "The choices are"),
        ({"Kow": "uniform(10, 20)"}, "Keep one."),
    ],
)
def test_advice_never_leads_to_another_quantity_or_the_opposite(assess, substance, entry, advice):
    with pytest.raises(esdkit.Error) as caught:
        assess(substance | entry, u=("tgd.local", {"E_water": 1}))
    assert str(caught.value).splitlines()[-1].startswith(advice)


def test_a_table_names_a_property_that_a_use_gives_itself(assess):
    with pytest.warns(esdkit.TableWarning) as caught:
        assess(u=("tgd.local", {"E_water": 1, "Koc": 5})).batch(pandas.DataFrame({"log_Kow": [6]}))
    assert any("gives u.Koc among a use's own" in str(each.message) for each in caught)
