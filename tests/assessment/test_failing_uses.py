"""A use that cannot be calculated is reported, never looks safe, and stops no other."""

import pytest

import esdkit

SAFE = ("tgd.local", {"E_water": 1e-6})
#: Each with words of the reason that is given.
FAILURES = {
    "a missing input": (("pt13.emulsifiable", {}), "give bad."),
    "a failed check": (("demo.own", {"x": 11}), "Too much"),
    "a division by zero": (("demo.own", {"x": 0}), "divides by zero"),
    "a value that a check needs": (("demo.own", {"x": 1, "y": 0}), "divides by zero"),
}


@pytest.fixture(autouse=True)
def fragile(own):
    own("""
        variables:
          {x: {}, y: {default: 1}, z: {}, Q: {unit: kg/d, default: 1e-6}, E_water: {unit: kg/d}}
        formulas: [{equation: E_water = Q / x}, {equation: z = x / y}]
        checks: [{require: z <= 10, otherwise: fail, message: Too much.}]
        outputs: [E_water]
        """)


@pytest.mark.parametrize(("bad", "reason"), FAILURES.values(), ids=FAILURES)
def test_it_is_reported_and_the_others_stand(assess, assessment_file, cli, tmp_path, bad, reason):
    found = assess(bad=bad, good=SAFE).run().to_json()
    assert {"RCR_max", "bad.RCR_max", "bad.E_water"} <= found["missing"].keys()
    assert found["values"]["good.RCR_max"]["value"] < 1
    assert "RCR_max" not in found["values"]
    printed = cli("run", assessment_file(bad=bad, good=SAFE), "--pack", tmp_path / "demo")
    rows = {line.split()[0]: line for line in printed.stdout.splitlines()[4:6]}
    assert printed.exit_code == 0
    assert rows["bad"].endswith("incomplete") and rows["good"].endswith("not above 1")
    assert "does not show safe use" in printed.stdout
    assert reason in " ".join(printed.stdout.split())


@pytest.mark.parametrize(("bad", "reason"), FAILURES.values(), ids=FAILURES)
def test_another_use_can_still_be_solved_for(assess, bad, reason):
    scenario = assess(bad=bad, good=SAFE)
    ratio = scenario.run().to_json()["values"]["good.RCR_max"]["value"]
    solved = scenario.run({"good.RCR_max": 1}, solve_for="good.E_water").to_json()
    assert solved["values"]["good.E_water"]["value"] == pytest.approx(1e-6 / ratio)
    with pytest.raises(esdkit.Error, match=reason):
        scenario.run(want=["RCR_max"])


def test_a_list_that_cannot_be_grouped_stops_only_its_use(assess):
    products = [{"Q_purchased": "1 t/y", "compounds": [{"F_content": 0.5}]}]
    found = assess(bad=("prtr.facility", {"products": products}), good=SAFE).run().to_json()
    assert "RCR_max" in found["values"]
    assert not [name for name in found["outputs"] if name.startswith("bad.")]
    assert any(name.startswith("bad.") for name in found["missing"])


def test_a_ratio_above_1_is_shown_though_another_is_missing(assessment_file, cli, substance):
    del substance["VP"]
    path = assessment_file(substance | {"HENRY": 1}, site=("tgd.local", {"E_water": 100}))
    assert cli("run", path).stdout.splitlines()[4].endswith("above 1, and incomplete")


def test_a_typed_ratio_is_marked_and_does_not_make_a_use_complete(assessment_file, cli):
    path = assessment_file(bad=("pt13.emulsifiable", {"RCR_max": 0.5}))
    printed = cli("run", path).stdout
    assert printed.splitlines()[4].split()[-3:] == ["0.5", "(given)", "incomplete"]
    assert "does not show safe use" in printed


def test_a_check_over_an_empty_list_stops_only_its_use(assess, own):
    own("""
        variables: {tanks: {list: true, default: none}, V: {per: tanks}, total: {}}
        formulas: [{equation: total = sum(V)}]
        checks: [{require: sum(V) > 0, otherwise: fail, message: No tank.}]
        outputs: [total]
        """)
    found = assess(bad=("demo.own", {}), good=SAFE).run().to_json()
    assert "bad.total" in found["missing"] and "RCR_max" in found["values"]


def test_what_is_missing_is_listed_once_for_the_substance_and_then_by_use(
    assessment_file, cli, substance
):
    del substance["biodegradability"]
    release = ("tgd.release", {"Q_annual": 1, "T_emission": 1})
    path = assessment_file(substance, a=release, good=SAFE, b=("common.water", {}))
    text = cli("run", path).stdout.partition("Not calculated\n")[2].partition("\n\n")[0]
    first, second, third = text.replace("\n    ", " ").splitlines()
    assert first == "  The substance: give biodegradability"
    assert second.endswith(": give a.F_water and a.F_air") and "b." not in second
    assert third.startswith("  b.") and "give b.E_water" in third


def test_the_conclusion_names_the_uses_that_it_does_not_cover(assessment_file, cli):
    printed = cli("run", assessment_file(good=SAFE, leaks=("lubricants.hydraulic", {}))).stdout
    assert printed.splitlines()[5].endswith("no risk ratio, and incomplete")
    assert "no finding on safety, for leaks." in printed
