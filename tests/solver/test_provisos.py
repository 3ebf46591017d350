"""Formulas and checks that depend on what was given, and a max that may leave values out."""

import numpy as np
import pytest

import esdkit

HIGHEST = """
    variables:
      a: {}
      b: {}
      spare: {}
      plant: {choices: [yes, no], default: yes}
      x: {class: O}
      y: {class: O}
      z: {class: O}
      top: {}
    formulas:
      - equation: x = a
      - equation: y = b / spare
      - {equation: z = 3 * a, when: {plant: yes}}
      - {equation: "top = max(x, y, z)", may_lack: spare}
    outputs: [top, x]
"""
MEASURED = """
    variables:
      a: {}
      b: {}
      limit_: {}
      ratio: {}
    formulas:
      - {equation: a = 0, if_given: b}
      - {equation: b = 0, if_given: a}
      - equation: limit_ = 2
      - {equation: ratio = (a + b) / limit_, if_given: limit_}
      - equation: ratio = 10 * (a + b) / limit_
    checks:
      - {require: a < 5, unless_given: limit_, message: The estimate is for less than 5.}
    outputs: [ratio]
"""


@pytest.mark.parametrize(
    ("inputs", "top", "left_out"),
    [
        ({"spare": 0.5}, 8, None),
        ({}, 3, "y, with no spare"),
        ({"plant": "no", "spare": 8}, 1, "z, which does not apply"),
        ({"plant": "no"}, 1, "y, with no spare; and z, which does not apply"),
    ],
)
def test_what_is_left_out_is_named(scenario, inputs, top, left_out):
    result = scenario(HIGHEST).run({"a": 1, "b": 4} | inputs)
    assert result.value("top") == top
    assert list(result.warnings) == ([f"top leaves out {left_out}."] if left_out else [])


def test_a_value_that_lacks_more_is_not_left_out(scenario):
    assert scenario(HIGHEST).run({"a": 1}).missing == {"top": "give b"}


def test_a_value_that_cannot_be_calculated_is_not_left_out(scenario):
    assert "top" in scenario(HIGHEST).run({"a": 1, "b": 4, "spare": 0}).missing


def test_it_is_missing_if_nothing_is_left(scenario):
    only = scenario(HIGHEST.replace("max(x, y, z)", "min(y, z)"))
    assert "spare" in only.run({"a": 1, "b": 4, "plant": "no"}).missing["top"]


def test_arrays_leave_out_the_same(scenario):
    result = scenario(HIGHEST).run({"a": np.array([1, 2]), "b": 4})
    assert result.value("top").tolist() == [3, 6]


@pytest.mark.parametrize(
    ("inputs", "ratio"),
    [({"a": 1}, 5), ({"b": 3}, 15), ({"a": 1, "b": 3}, 20), ({"a": 1, "limit_": 2}, 0.5)],
)
def test_a_formula_applies_only_if_its_variable_is_given(scenario, inputs, ratio):
    assert scenario(MEASURED).run(inputs).value("ratio") == ratio


def test_either_of_two_is_asked_for(scenario):
    with pytest.raises(esdkit.Error, match=r"give a, or b$"):
        scenario(MEASURED).run({})


def test_a_check_of_an_estimate_is_not_made_for_a_given_value(scenario):
    loaded = scenario(MEASURED)
    assert list(loaded.run({"a": 6}).warnings) == ["The estimate is for less than 5."]
    assert not loaded.run({"a": 6, "limit_": 2}).warnings


def test_they_hold_within_an_instance(write):
    write("scenario: demo.measured\ntitle: M\n" + MEASURED.replace("\n    ", "\n"), "m.yaml")
    write("scenario: demo.highest\ntitle: H\n" + HIGHEST.replace("\n    ", "\n"), "h.yaml")
    outer = write("""
        scenario: demo.outer
        title: Outer
        uses:
          - {scenario: demo.measured, as: m, inputs: {a: 6, limit_: 2}}
          - {scenario: demo.highest, as: h, inputs: {a: 1, b: 4}}
        outputs: [m.ratio, h.top]
    """)
    result = esdkit.load(outer).run({})
    assert (result.value("m.ratio"), result.value("h.top")) == (3, 3)
    assert list(result.warnings) == ["h.top leaves out h.y, with no h.spare."]


def test_they_hold_for_each_item_of_a_list(scenario):
    loaded = scenario("""
        variables:
          lines: {list: true}
          a: {per: lines}
          spare: {per: lines}
          x: {per: lines, class: O}
          top: {per: lines}
          is_measured: {per: lines}
        formulas:
          - equation: x = a / spare
          - {equation: "top = max(a, x)", may_lack: spare}
          - {equation: is_measured = 1, if_given: spare}
          - equation: is_measured = 0
        outputs: [top, is_measured]
    """)
    result = loaded.run({"lines": [{"a": 1, "spare": 0.25}, {"a": 2}]})
    assert [result.value(name) for name in result.outputs] == [4, 2, 1, 0]


def test_a_default_that_was_taken_in_can_be_dropped(scenario):
    loaded = scenario("uses: [common.water]\nvariables: {F_stp_water: {default: none}}")
    assert loaded.run({"E_water": 1}).missing["C_effluent"] == "give F_stp_water"
