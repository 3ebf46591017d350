"""The tutorial's two other shapes, against the same sums done by hand."""

import math
import re
from pathlib import Path

import pytest

import esdkit

TUTORIAL = (Path(__file__).parents[2] / "docs" / "tutorial.md").read_text("utf-8")


@pytest.fixture
def load(write):
    return lambda name: esdkit.load(write(re.search(f"# {name}\n([^`]+)", TUTORIAL)[1]))


def test_decay_with_a_temperature_correction(load):
    k = math.log(2) / 3 * math.exp(65400 / 8.314 * (1 / 293.15 - 1 / 285.15))
    result = load("pond.yaml").run({"C_in": 2, "DT50": 3, "t_pond": "120 h", "T_pond": "53.6 °F"})
    assert result.value("C_out") == pytest.approx(2000 * math.exp(-5 * k), rel=1e-12)


def test_a_correlation_in_us_units(load):
    pounds_per_short_ton = 0.0024 * 2**1.3 / 2**1.4
    result = load("dust.yaml").run({"U_wind": 4.4704, "F_moist": 0.04, "Q_drop": 500})
    assert result.value("E_air") == pytest.approx(pounds_per_short_ton / 2000 * 500_000, rel=1e-12)


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("1 lb/1000 gal", "g/L", 453.59237 / 3785.411784),
        ("1 lb/(10^3 gal)", "g/L", 453.59237 / 3785.411784),
        ("66 lb/lb-mol", "g/mol", 66),
        ("1 gpm", "L/min", 3.785411784),
        ("1 gpd", "L/d", 3.785411784),
        ("1 MGD", "m3/d", 3785.411784),
        ("1 cfm", "L/min", 28.316846592),
    ],
)
def test_the_units_of_us_documents(scenario, typed, unit, value):
    same = scenario(f"variables: {{x: {{unit: {unit}, default: 0}}}}\nformulas: []\noutputs: x")
    assert same.run({"x": typed}).value("x") == pytest.approx(value, rel=1e-12)


def test_a_ton_beside_pounds_is_not_taken_for_a_tonne(scenario):
    with pytest.raises(esdkit.Error, match="Write short_ton or t"):
        scenario("variables: {x: {unit: lb/ton, default: 1}}\nformulas: []\noutputs: x")
