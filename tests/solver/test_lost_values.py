"""A value that cannot be calculated takes only its dependants with it."""

import numpy as np
import pytest

import esdkit

TEXT = """
variables: {x: {min: 0}, rest: {min: 0}, inverse: {}, twice: {}, safe: {}, plain: {}, extra: {}}
formulas:
  - equation: plain = x + 1
  - equation: inverse = 1 / x
  - equation: twice = 2 * inverse
  - equation: rest = 10 - x
  - equation: extra = 3 * rest
outputs: [plain, twice]
optional_outputs: [extra]
"""


def test_the_rest_stands_and_the_reason_is_given(scenario):
    result = scenario(TEXT).run({"x": 0})
    assert (result.outputs, result.value("plain")) == (["plain", "extra"], 1)
    assert result.missing == {"twice": "inverse has no value, since it divides by zero"}
    assert "inverse = 1 / x, with x = 0" in result.warnings[0]


def test_an_optional_output_that_is_lost_is_missing(scenario):
    result = scenario(TEXT).run({"x": 12})
    assert "must be at least 0" in result.missing["extra"]
    assert "rest comes out as -2" in result.warnings[0]


def test_no_other_alternative_or_default_stands_in(scenario):
    result = scenario("""
        variables: {x: {}, y: {default: 1}, z: {}}
        formulas: [{equation: y = 1 / x}, {equation: y = x}, {equation: z = x}]
        outputs: [y, z]
    """).run({"x": 0})
    assert list(result.missing) == ["y"]


def test_the_command_succeeds_with_an_output_left(cli, write):
    path = write("scenario: demo.x\ntitle: X" + TEXT)
    assert [cli("run", path, word).exit_code for word in ("x=0", "x=-1")] == [0, 2]


def test_asking_for_the_value_fails(scenario):
    with pytest.raises(esdkit.Error, match="divides by zero"):
        scenario(TEXT).run({"x": 0}, want="twice")
    with pytest.raises(esdkit.Error, match="divides by zero"):
        scenario(TEXT).run({"x": 0}).value("inverse")


@pytest.mark.parametrize(("otherwise", "runs"), [("warn", True), ("fail", False)])
def test_a_check_that_may_stop_the_run_needs_its_values(scenario, otherwise, runs):
    loaded = scenario(
        f"{TEXT}checks: [{{require: twice < 5, otherwise: {otherwise}, message: No.}}]"
    )
    if runs:
        assert loaded.run({"x": 0}).outputs == ["plain", "extra"]
    else:
        with pytest.raises(esdkit.Error, match="inverse cannot be calculated"):
            loaded.run({"x": 0})


def test_an_array_never_holds_a_silent_nan(scenario):
    x = np.array([1.0, 0.0])
    with pytest.raises(esdkit.Error, match=r"At index 1: twice is missing: .* divides by zero"):
        scenario(TEXT).run({"x": x})
    assert scenario(TEXT).run({"x": x}, want="plain").value("plain").tolist() == [2, 1]


def test_a_draw_that_loses_a_value_counts_as_failed(cli, write):
    path = write("scenario: demo.x\ntitle: X" + TEXT)
    assert "256 of 1024 draws failed" in cli("sample", path, "x=uniform(4, 12)", "--n", 1024).output


def test_an_optional_output_that_some_rows_lack_is_warned_of(scenario):
    result = scenario("""
        variables: {x: {}, F: {}, y: {}}
        formulas: [{equation: y = 2 * x}]
        tables: [{keys: [x], gives: [F], rows: [["< 1", 0.5]]}]
        outputs: [y]
        optional_outputs: [F]
    """).run({"x": np.array([0.5, 2])})
    assert result.warnings == ["F has no value in 1 of 2 rows, and is NaN there."]
