"""Tables whose rows are points. Expected values are worked by hand, or are numpy's."""

import numpy as np
import pytest

import esdkit

#: One table and no formula. The rows are out of order, and not in the declared unit.
VAPOUR = """
variables:
  T: {unit: degC}
  P: {unit: psia, min: 0}
tables:
  - ref: Table 1
    keys: [T]
    units: {T: degF}
    gives: [P]
    interpolate: linear
    rows: [[60, 5.2], [40, 3.4], [80, 7.4], [50, 4.2], [70, 6.2]]
outputs: [P]
"""
FUELS = """
variables:
  T: {unit: K}
  fuel: {choices: [{name: petrol, members: [winter]}, diesel]}
  P: {unit: kPa}
  rho: {unit: kg/L, default: 0.9}
  ratio: {unit: kPa*L/kg}
tables:
  - ref: Table 2
    keys: [fuel, T]
    optional_keys: [fuel]
    gives: [P, rho]
    interpolate: linear
    rows:
      - [petrol, 280, 20, 0.76]
      - [petrol, 290, {value: 30, uncertain: Smudged}, no data]
      - [petrol, 300, 50, 0.74]
      - [petrol, 310, 40, 0.72]
      - [diesel, 270, 1, 0.86]
      - [diesel, 320, 51, 0.81]
formulas:
  - equation: ratio = P / rho
outputs: [P, ratio]
"""


@pytest.mark.parametrize(("degrees", "cell"), [(40, 3.4), (50, 4.2), (60, 5.2), (80, 7.4)])
def test_on_a_point_the_value_is_the_cell(scenario, degrees, cell):
    for T in (f"{degrees} degF", (degrees - 32) / 1.8):
        assert scenario(VAPOUR).run({"T": T}).value("P") == cell


def test_between_points_the_trace_names_both_rows(scenario):
    value = scenario(VAPOUR).run({"T": "62.5 degF"}).to_json()["values"]["P"]
    assert (value["value"], value["origin"]) == (pytest.approx(5.45), "table")
    rows = '"T 60 degF" (5.2) and "T 70 degF" (6.2)'
    assert value["source"] == f"Table 1: interpolated between the rows {rows}"


def test_arrays_agree_with_numpy(scenario):
    degrees = np.linspace(40, 80, 161)
    expected = np.interp(degrees, [40, 50, 60, 70, 80], [3.4, 4.2, 5.2, 6.2, 7.4])
    assert scenario(VAPOUR).run({"T": (degrees - 32) / 1.8}).value("P") == pytest.approx(expected)
    with pytest.raises(esdkit.Error, match=r"(?s)At index 1: .*not extrapolated"):
        scenario(VAPOUR).run({"T": np.array([10, 30])})


@pytest.mark.parametrize("T", [269.9, 320.1, "< 270", "> 320"])
def test_outside_the_points_the_value_is_missing(scenario, T):
    with pytest.raises(esdkit.Error, match="for T from 270 K to 320 K, and is not extrapolated"):
        scenario(FUELS).run({"fuel": "diesel", "T": T})


def test_each_choice_has_its_own_points(scenario):
    fuels = scenario(FUELS)
    assert fuels.run({"fuel": "diesel", "T": 290}).value("ratio") == pytest.approx(21 / 0.84)
    assert fuels.run({"fuel": "winter", "T": 305}).value("ratio") == pytest.approx(45 / 0.73)


def test_with_a_choice_left_out_the_higher_curve_applies(scenario):
    assert scenario(FUELS).run({"T": np.array([300, 309, 310])}).value("P") == pytest.approx(
        [50, 41, 41]
    )


@pytest.mark.parametrize("T", [281, 290, 299])
def test_a_blank_is_neither_bridged_nor_filled_by_a_default(scenario, T):
    result = scenario(FUELS).run({"fuel": "petrol", "T": T})
    assert result.outputs == ["P"]
    assert "no data on rho at T = 290 K" in result.missing["ratio"]


@pytest.mark.parametrize(("T", "warns"), [(280, False), (281, True), (299, True), (300, False)])
def test_an_uncertain_cell_warns_on_both_sides(scenario, T, warns):
    warnings = scenario(FUELS).run({"fuel": "petrol", "T": T}).warnings
    assert any("Smudged" in warning for warning in warnings) is warns


@pytest.mark.parametrize(("P", "degrees"), [(5.45, 62.5), (3.4, 40), (5.2, 60), (7.4, 80)])
def test_solving_for_the_key(scenario, P, degrees):
    result = scenario(VAPOUR).run({"P": P}, solve_for="T")
    assert result.value("T") == pytest.approx((degrees - 32) / 1.8, rel=1e-9)


def test_solving_finds_both_sides_of_a_peak_and_nothing_beyond_the_points(scenario):
    fuels = scenario(FUELS)
    try:
        said = " ".join(fuels.run({"fuel": "petrol", "P": 45}, solve_for="T").warnings)
    except esdkit.Error as error:
        said = str(error)
    assert "305" in said
    with pytest.raises(esdkit.Error, match="50 kPa"):
        fuels.run({"fuel": "petrol", "P": 51}, solve_for="T")


def test_each_item_of_a_list_has_its_own_segment(scenario):
    text = VAPOUR.replace("  T: {", "  tanks: {list: true}\n  T: {per: tanks, ", 1)
    tanks = scenario(text.replace("P: {", "P: {per: tanks, "))
    result = tanks.run({"T[1]": "45 degF", "T[2]": "75 degF"})
    assert [result.value("P[1]"), result.value("P[2]")] == pytest.approx([3.8, 6.8])


def test_every_command_takes_it(cli, write, tmp_path):
    path = write("scenario: demo.x\ntitle: Demo\n" + VAPOUR)
    assert cli("audit", path).exit_code == 0
    assert "P, interpolated by T" in cli("show", path).stdout
    assert (
        "P = 3.8 psia   [table: Table 1: interp"
        in cli("run", path, "T=45 degF", "--explain").stdout
    )
    assert "4.7" in cli("sample", path, "T=uniform(50 degF, 60 degF)").stdout
    cli("batch", path, write("T [degF]\n45\n90\n", "in.csv"), "-o", tmp_path / "out.csv")
    inside, outside = (tmp_path / "out.csv").read_text().splitlines()[1:]
    assert float(inside.split(",")[1]) == pytest.approx(3.8)
    assert "not extrapolated" in outside
    cli("sheet", path, "-o", tmp_path / "reference.md")
    assert "interpolated linearly" in (tmp_path / "reference.md").read_text()
    cli("sheet", path, "T=45 degF", "-o", tmp_path / "worked.md")
    assert "interpolated between the rows" in (tmp_path / "worked.md").read_text()
