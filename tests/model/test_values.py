"""Values as people type them."""

from decimal import Decimal

import numpy as np
import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

import esdkit
from esdkit.errors import Place
from esdkit.model.values import read_value
from esdkit.model.variables import Variable
from esdkit.quantities.units import read_unit


def read(typed, unit="", alias="", mark="", **keys):
    return read_value(Variable("x", Place("", 0), unit=read_unit(unit), **keys), typed, alias, mark)


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("200", "m^3/d", 200),
        ("5 %", "", 0.05),
        ("5 wt-%", "", 0.05),
        ("5% w/w", "", 0.05),
        ("50 mg/kg", "", 5e-5),
        ("5 ppm", "", 5e-6),
        ("2 m3/d", "L/d", 2000),
        ("2 m³/day", "L/d", 2000),
        ("2 kg.d-1", "g/d", 2000),
        ("2 kg·d⁻¹", "g/d", 2000),
        ("2 kg d-1", "g/d", 2000),
        ("2 [kg.m ⁻³]", "g/L", 2),
        ("2 kg per day", "g/d", 2000),
        ("0.035/d", "1/d", 0.035),
        ("0.035 1/d", "1/d", 0.035),
        ("2 mg/l", "kg/m^3", 0.002),
        ("2 ug/L", "mg/L", 0.002),
        ("2 µg/L", "mg/L", 0.002),
        ("2 μg/L", "mg/L", 0.002),
        ("2 Kg", "g", 2000),
        ("2 t/a", "kg/y", 2000),
        ("2 t/y", "kg/y", 2000),
        ("2 Tonnes/Year", "kg/y", 2000),
        ("20 °C", "K", 293.15),
        ("68 degF", "degC", 20),
        ("-5 °C", "degC", -5),
        ("760 mmHg", "Pa", 101325.0144),
        ("10 g/ha", "mg/m^2", 1),
        ("2 kJ/mol", "J/mol", 2000),
        ("1 lb/(h*ft^2)", "kg/(h*m^2)", 0.45359237 / 0.3048**2),
        ("1 gal", "L", 3.785411784),
        ("3 ton", "kg", 3000),
        ("3 tons", "kg", 3000),
        ("3 tonnes", "kg", 3000),
        ("3 t", "kg", 3000),
        ("1 short_ton", "kg", 907.18474),
        ("1 lb", "kg", 0.45359237),
        ("0,035", "", 0.035),
        ("12,5", "", 12.5),
        ("1 000 kg", "kg", 1000),
        ("1\u00a0000 kg", "kg", 1000),
        ("1,000.5", "", 1000.5),
        ("1.000,5", "", 1000.5),
        ("1,000,000", "", 1e6),
        ("1.000", "", 1),
        ("3x10^-4", "", 3e-4),
        ("3×10⁻⁴", "", 3e-4),
        ("3 x 10^4 kg", "t", 30),
        ("3E-4", "", 3e-4),
        ("10^-4", "", 1e-4),
        ("−2.5", "", -2.5),
        ("1:20", "", 0.05),
        ("1 : 20", "%", 5),
        ("3.8 phr", "phr", 3.8),
        ("1 y", "d", 365),
        ("2 weeks", "d", 14),
        ("18 months", "y", 1.5),
        ("300 d", "d/y", 300),
        ("8 h", "h/d", 8),
        ("2 m3/s", "m^3/d", 172800),
        (Decimal("2.5"), "kg", 2.5),
        (np.float32(2.5), "kg", 2.5),
    ],
)
def test_is_read(typed, unit, value):
    reading = read(typed, unit)
    assert reading.value == pytest.approx(value, rel=1e-9)
    assert reading.warnings == ()


@pytest.mark.parametrize(
    ("typed", "unit", "message"),
    [
        ("3 mt", "kg", "write t"),
        ("3 MT", "kg", "write t"),
        ("3 kT", "kg", "write kt or t"),
        ("3 Mg/L", "mg/L", "milligram or a megagram"),
        ("1,000", "", "write 1000 or 1.000"),
        ("1,00,0", "", "neither a decimal mark nor thousands"),
        ("5-10 %", "", "this is a range"),
        ("10-4", "", "power of ten"),
        ("3.8 phr", "", "parts per hundred"),
        ("3.8 %", "phr", "parts per hundred"),
        ("5 vol-%", "", "share by volume"),
        ("5 mL/L", "", "ratio of volumes"),
        ("5 mmol/mol", "mg/kg", "ratios of different things"),
        ("5 g/kg", "mL/L", "ratios of different things"),
        ("1-5 x 10^3", "", "one end or both"),
        ("5 ppm", "mg/L", "write it in mg/L"),
        ("2 %", "kg/m^3", r"write it in kg/m\^3"),
        ("500 t/y", "kg/d", "emission days"),
        ("500 kg/week", "kg/d", "emission days"),
        ("500 kg/month", "kg/y", "emission days"),
        ("5 kg", "kg/d", "differ in dimension"),
        ("5 kg/m3 d", "kg/(m^3*d)", "two ways"),
        ("5 kgg", "kg", "Did you mean"),
        ("1:20", "kg", "pure number"),
        ("1:0", "", "above 0"),
        ("1/20", "", "cannot be read"),
        ("2 3", "", "one number"),
        ("-300 degC", "degC", "at least -273.15"),
        ("", "", "empty"),
        ("nan", "", "not a number"),
        ("1e999", "", "too large"),
        ("1e-999", "", "too small"),
        (float("nan"), "", "not a finite"),
        (float("inf"), "", "not a finite"),
        (10**400, "", "not a finite"),
        (True, "", "not a number"),
        ([1, 2], "", "numpy array"),
        (np.array(["1"]), "", "numbers only"),
    ],
)
def test_is_refused(typed, unit, message):
    with pytest.raises(esdkit.Error, match=message):
        read(typed, unit)


@pytest.mark.parametrize(
    ("typed", "unit", "value", "side"),
    [("<0.1 mg/L", "mg/L", 0.1, -1), ("> 300 °C", "degC", 300, 1), ("ca. 5", "", 5, 0)],
)
def test_a_qualifier_is_kept_in_a_warning(typed, unit, value, side):
    reading = read(typed, unit)
    assert (reading.value, reading.side) == (value, side)
    assert typed in reading.warnings[0]


@pytest.mark.parametrize(
    ("typed", "mark", "value"),
    [("2,345", ",", 2.345), ("2,345", ".", 2345), ("150.000", ",", 150000), ("150.000", ".", 150)],
)
def test_a_tables_decimal_mark_settles_three_digits(typed, mark, value):
    assert read(typed, mark=mark).value == value


@pytest.mark.parametrize(("worst", "value"), [("high", 0.1), ("low", 0.05)])
def test_a_range_counts_at_its_worst_end(worst, value):
    assert read("5-10 %", worst=worst).value == value


def test_a_bare_per_cent_number_gets_a_hint():
    with pytest.raises(esdkit.Error, match=r'at most 1.*"5 %" or 0\.05'):
        read("5", maximum=1)


def test_shares_are_concentrations_in_water():
    assert read("5 ppm", "mg/L", in_water=True).value == 5
    assert read("2 %", "kg/m^3", in_water=True).value == 20
    with pytest.raises(esdkit.Error, match="needs a density"):
        read("2 mmol/mol", "kg/m^3", in_water=True)


def test_a_mass_per_hour_assumes_a_whole_day():
    reading = read("2 kg/h", "kg/d")
    assert reading.value == 48
    assert "24 hours" in reading.warnings[0]


@pytest.mark.parametrize("bare", ["0.5", 0.5])
def test_a_bare_number_is_refused_under_an_alias_in_another_unit(bare):
    aliases = {"Fadd": read_unit("%")}
    assert read("0.5 %", alias="Fadd", aliases=aliases).value == 0.005
    with pytest.raises(esdkit.Error, match="ambiguous"):
        read(bare, alias="Fadd", aliases=aliases)


def test_a_quantity_means_what_its_own_registry_says():
    stock = pint.UnitRegistry().Quantity
    assert read(stock(3, "ton"), "kg").value == pytest.approx(2721.55422)
    assert read(stock(2, "g/cl"), "g/L").value == pytest.approx(200)
    assert read(stock(20, "degC"), "K").value == pytest.approx(293.15)
    assert read(stock(5, "percent")).value == 0.05
    assert list(read(stock(np.array([1, 2]), "tonne/year"), "kg/y").value) == [1000, 2000]
    with pytest.raises(esdkit.Error, match="emission days"):
        read(stock(1, "tonne/year"), "kg/d")


@given(st.floats(allow_nan=False, allow_infinity=False, allow_subnormal=False))
def test_any_float_survives_being_typed(number):
    assert read(repr(number)).value == number


@pytest.mark.parametrize(
    ("typed", "unit", "advice"),
    [
        ("1 t/y", "kg", "not per year, write it in t."),
        ("900 mm", "mm/y", "for one year, write it in mm/y."),
        ("33 t", "kg/d", "for one day, write it in t/d."),
    ],
)
def test_a_unit_that_is_off_by_a_period_is_told_what_to_type(typed, unit, advice):
    with pytest.raises(esdkit.Error) as refusal:
        read(typed, unit)
    assert str(refusal.value).endswith(advice)


TWO_OF_A_NAME = """
variables:
  kind:
    choices:
      - {name: oils, members: [light, {name: heavy, aliases: [thick]}]}
      - {name: waxes, members: [light, {name: hard, aliases: [thick]}]}
  x: {}
  y: {}
formulas: [{equation: y = x}]
tables:
  - keys: [kind]
    gives: [x]
    rows: [[light, 1], [heavy, 2], [waxes/light, 3], [hard, 4]]
outputs: [y]
"""


@pytest.mark.parametrize(
    ("typed", "meanings"),
    [("Light", {"oils/light": 1, "waxes/light": 3}), ("thick", {"heavy": 2, "hard": 4})],
)
def test_a_name_that_fits_two_choices_warns_and_spells_each(scenario, typed, meanings):
    loaded = scenario(TWO_OF_A_NAME)
    result = loaded.run({"kind": typed})
    assert result.value("x") == min(meanings.values())
    (warning,) = result.warnings
    for spelling, value in meanings.items():
        assert f'"{spelling}"' in warning
        sure = loaded.run({"kind": spelling})
        assert (sure.value("x"), list(sure.warnings)) == (value, [])
