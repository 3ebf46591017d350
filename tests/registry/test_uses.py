"""Variants: a file takes in others, and replaces a default or a formula."""

import shutil

import pytest

import esdkit
from esdkit.registry.documents import SHIPPED

BASE = """\
    scenario: demo.base
    title: Base
    variables:
      a: {default: 2, min: 0, max: 10}
      b: {}
      kind: {choices: [wet, dry], default: wet}
      y: {}
    formulas:
      - {equation: y = 3 * a, ref: Eq. 1}
    checks:
      - {require: y < 20, message: Too much.}
    outputs: [y]
    """


@pytest.fixture
def variant(scenario, write):
    write(BASE, "base.yaml")
    return lambda text: scenario(f"uses: demo.base\n{text}")


def traced(result, name):
    entry = result.to_json()["values"][name]
    return entry["value"], entry["source"]


def test_a_site_replaces_a_default_of_a_shipped_scenario(scenario):
    site = scenario("""
        uses: [pt13.emulsifiable]
        variables:
          CAP_stp: {default: 50 L/s, source: Our permit}
    """)
    inputs = {"C_proc": "2.5 kg/m3", "R_conc_water": "1:20", "Kow": 200}
    ours, theirs = site.run(inputs), esdkit.load("pt13.emulsifiable").run(inputs)
    assert ours.outputs == theirs.outputs
    assert ours.value("E_water") == pytest.approx(45.5, abs=0.05)
    assert ours.value("C_influent") == pytest.approx(ours.value("E_water") * 1000 / 4320)
    assert traced(ours, "CAP_stp") == (4320, "Our permit; replaces 2000 m^3/d of common.water")


def test_a_new_release_carries_on_to_the_river(scenario):
    rinse = scenario("""
        uses: common.water
        variables: {Q: {unit: g/d}}
        formulas: [{equation: E_water = Q / 2}]
    """)
    assert rinse.run({"Q": 8000}).value("C_surface_water") == pytest.approx(4000 / 2000 / 10)


def test_a_formula_replaces_the_one_taken_in(variant):
    ours = variant("formulas: [{equation: y = 5 * b, ref: Ours}]")
    assert traced(ours.run({"b": 1}), "y") == (5, "Ours; replaces Eq. 1 of demo.base")
    with pytest.raises(esdkit.Error, match="give b"):
        ours.run()


def test_a_formula_that_extends_keeps_the_other_as_an_alternative(variant):
    ours = variant("formulas: [{equation: y = 5 * a, when: {kind: dry}, extends: true}]")
    assert [ours.run({"kind": kind}).value("y") for kind in ("dry", "wet")] == [10, 6]


def test_a_table_replaces_a_default_and_may_use_a_new_choice(variant):
    ours = variant(
        "variables: {kind: {choices: [damp]}}\n"
        "tables: [{ref: Ours, keys: kind, gives: a, rows: [[wet, 1], [damp, 4]]}]"
    )
    assert traced(ours.run({"kind": "damp"}), "a") == (4, "Ours: damp; replaces 2 of demo.base")


def test_bounds_and_checks_come_along(variant):
    assert variant("variables: {a: {default: 9}}").run().warnings == ["Too much."]
    with pytest.raises(esdkit.Error, match="at most 10"):
        variant("variables: {a: {default: 11}}")
    with pytest.raises(esdkit.Error, match="the default that a takes in is out of bounds"):
        variant("variables: {a: {min: 5}}")
    with pytest.raises(esdkit.Error, match="a is taken in as a number, and cannot become a list"):
        variant("variables: {a: {list: true}}")


def test_a_variant_leaves_its_base_as_it_was(scenario):
    scenario("uses: common.water\nvariables: {DILUTION: {default: 99}}")
    assert esdkit.load("common.water").run({"E_water": 1}).value("DILUTION") == 10


@pytest.mark.parametrize("uses", ["[demo.base, demo.ours]", "[demo.ours, demo.base]"])
def test_a_file_that_is_reached_twice_does_not_undo_its_variant(scenario, write, uses):
    write(BASE, "base.yaml")
    changes = "variables: {a: {default: 4}}\nformulas: [{equation: y = a + 1}]"
    write(f"part: demo.ours\ntitle: Ours\nuses: demo.base\n{changes}", "ours.yaml")
    assert scenario(f"uses: {uses}").run().value("y") == 5


def test_a_circle_of_files_is_named(scenario, write):
    write("part: demo.a\ntitle: A\nuses: demo.x", "a.yaml")
    with pytest.raises(esdkit.Error, match="a.yaml:3: .* demo.x -> demo.a -> demo.x"):
        scenario("uses: demo.a")


def test_a_copy_of_a_shipped_part_is_not_mixed_with_its_original(write, tmp_path):
    shutil.copy(SHIPPED / "common" / "water.yaml", tmp_path)
    path = write("scenario: common.x\ntitle: X\nuses: [common.water, pt13.emulsifiable]")
    with pytest.raises(esdkit.Error, match="both .* are taken in as common.water"):
        esdkit.load(path)
