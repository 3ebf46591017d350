"""Unit-true equations: what is refused, and what the units convert by themselves."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import esdkit

VARIABLES = """
variables:
  m: {unit: g, default: 500}
  M: {unit: kg, default: 2}
  V: {unit: L, default: 4}
  A: {unit: ha, default: 4}
  F: {unit: "%", default: 50}
  Q: {unit: t/y, default: 3}
  days: {unit: d/y, default: 300}
  T: {unit: degC, default: 25}
  T0: {unit: degC, default: 20}
  k: {unit: 1/h, default: 0.5}
  t: {unit: d, default: 0.25}
  y: {unit: "%s"}
formulas: [{equation: "y = %s"}]
outputs: [y]
""".replace('"%"', '"%%"')


@pytest.mark.parametrize(
    ("expression", "unit", "value"),
    [
        ("m + M", "kg", 2.5),
        ("m / V", "kg/m^3", 125),
        ("M * (1 - F)", "g", 1000),
        ("min(m, M)", "mg", 5e5),
        ("Q / days", "kg/d", 10),
        ("exp(-k * t)", "-", math.exp(-3)),
        ("sqrt(A)", "km", 0.2),
        ("V^(1/3)", "m", 0.004 ** (1 / 3)),
        ("F^2", "%", 25),
        ("2^F", "-", 2**0.5),
        ("T / T0", "-", 298.15 / 293.15),
        ("T - T0", "K", 5),
        ("(T + T0) / 2", "degF", 72.5),
        ("M if m < M else 0", "g", 2000),
        ("max(0, m - M)", "kg", 0),
        ("T0 + (T - T0) * F", "degC", 22.5),
        ("max(T - T0, 0)", "K", 5),
        ("M if F > 0.4 else m", "kg", 2),
        ("M if M / m > 3 else m", "kg", 2),
        ("M if m / M < 3 else m", "kg", 2),
        ("0.01 * M * (1 - F)", "g", 10),
        ("max(0,5)", "-", 5),
        ("log10(M / m * 25)", "-", 2),
    ],
)
def test_units_convert(scenario, expression, unit, value):
    assert scenario(VARIABLES % (unit, expression)).run().value("y") == pytest.approx(value)


@pytest.mark.parametrize(
    ("expression", "unit", "message"),
    [
        ("m", "kg/d", "two sides differ"),
        ("m + V", "kg", "terms of a sum"),
        ("m + 1", "kg", "terms of a sum"),
        ("Q / 365", "kg/d", "emission days"),
        ("exp(k)", "-", "exp needs a pure number"),
        ("M if m < V else m", "kg", "comparison"),
        ("M if m < M else V", "kg", "two cases"),
        ("m^F", "kg", "variable exponent"),
        ("m < M", "-", "yes or no"),
        ("T - T0", "degC", "difference of temperatures"),
        ("abs(T - T0) / 2", "degC", "difference of temperatures"),
        ("T + T0", "degC", "adds two temperatures"),
        ("max(T, 0)", "degC", "absolute zero"),
        ("M * (100 - F)", "kg", "100 means 10000 %"),
        ("M if F > 40 else m", "kg", "For 40 %, write 0.4"),
        ("80 if m < M else 20", "%", "80 means 8000 %"),
    ],
)
def test_is_refused(scenario, expression, unit, message):
    with pytest.raises(esdkit.Error, match=message):
        scenario(VARIABLES % (unit, expression))


EMULSIFIABLE = esdkit.load("pt13.emulsifiable")
CONCENTRATIONS = {"kg/m3": 1, "g/L": 1, "mg/l": 1e-3, "µg/mL": 1e-3, "lb/gal": 119.8264273168966}
FLOWS = {"m3/d": 1, "L/h": 0.024, "m³/s": 86400, "gal/min": 5.45099296896}


@given(
    st.floats(1e-3, 1e3),
    st.floats(1e-3, 1e4),
    st.sampled_from(sorted(CONCENTRATIONS)),
    st.sampled_from(sorted(FLOWS)),
)
def test_a_result_does_not_depend_on_the_unit_typed(c, v, c_unit, v_unit):
    inputs = {
        "C_used": f"{c / CONCENTRATIONS[c_unit]} {c_unit}",
        "V_fluid": f"{v / FLOWS[v_unit]} {v_unit}",
        "R_conc_water": "1:20",
        "Kow": 200,
    }
    assert EMULSIFIABLE.run(inputs).value("E_water") == pytest.approx(c * v / 11, rel=1e-9)
