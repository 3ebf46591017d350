"""Checks that require a choice, and tables that are uncertain as a whole."""

import numpy as np
import pytest

import esdkit

RINSE = """
variables:
  carrier: {choices: [rack, barrel], default: rack}
  parts:
    choices:
      - name: hollow
        members: [{name: tubes, members: [thin tubes]}, cups]
      - flat
  C_bath: {unit: kg/m^3, default: 2}
  V_dragout: {unit: m^3/d, default: 0.5}
  E_water: {unit: kg/d}
formulas:
  - equation: E_water = C_bath * V_dragout
checks:
  - when: {carrier: rack}
    require: {parts: tubes}
    otherwise: OTHERWISE
    message: A rack takes no {parts}.
outputs: [E_water]
"""


@pytest.mark.parametrize(
    "inputs",
    [{}, {"parts": "tubes"}, {"parts": "thin tubes"}, {"parts": "hollow"}, {"carrier": "barrel"}],
)
def test_a_member_a_class_and_no_choice_at_all_pass(scenario, inputs):
    assert scenario(RINSE.replace("OTHERWISE", "fail")).run(inputs).value("E_water") == 1


def test_it_applies_to_the_choices_under_when_only(scenario):
    result = scenario(RINSE.replace("OTHERWISE", "fail")).run(
        {"carrier": "barrel", "parts": "flat"}
    )
    assert result.value("E_water") == 1


@pytest.mark.parametrize("parts", ["flat", "cups"])
@pytest.mark.parametrize("concentration", [2, np.array([1.0, 2.0])])
def test_any_other_choice_is_refused_or_warned_of(scenario, parts, concentration):
    inputs = {"parts": parts, "C_bath": concentration}
    with pytest.raises(esdkit.Error, match=f"A rack takes no {parts}"):
        scenario(RINSE.replace("OTHERWISE", "fail")).run(inputs)
    warnings = scenario(RINSE.replace("OTHERWISE", "warn")).run(inputs).warnings
    assert any(f"A rack takes no {parts}" in warning for warning in warnings)


def test_a_sheet_words_the_check_as_its_file_does(cli, write, tmp_path):
    path = write("scenario: demo.x\ntitle: Demo\n" + RINSE.replace("OTHERWISE", "fail"))
    cli("sheet", path, "-o", tmp_path / "sheet.md")
    sheet = (tmp_path / "sheet.md").read_text("utf-8")
    assert "**No result**. A rack takes no parts." in sheet
    assert "When carrier is rack, this applies unless parts is tubes." in sheet


@pytest.mark.parametrize(("parts", "reason"), [("flat", "per hour"), ("hollow", "smudged")])
def test_a_tables_doubt_holds_for_each_cell_that_has_none_of_its_own(scenario, parts, reason):
    rinse = scenario("""
        variables:
          parts: {choices: [flat, hollow]}
          V_dragout: {unit: m^3/d}
        formulas: []
        tables:
          - keys: [parts]
            gives: [V_dragout]
            uncertain: The volumes may be per hour.
            rows: [[flat, 0.2], [hollow, {value: 0.9, uncertain: It is smudged.}]]
        outputs: [V_dragout]
    """)
    (warning,) = rinse.run({"parts": parts}).warnings
    assert reason in warning
