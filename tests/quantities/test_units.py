import pint
import pytest

from esdkit.quantities.display import in_full, rounded
from esdkit.quantities.sizes import size_from_pint, size_of, stored_sizes
from esdkit.quantities.units import _spellings, named, read_unit

# Stock pint lacks these, converts them by the calendar, or has the old survey acre.
OUR_OWN = {"acre", "phr", "volume_percent", "volume_ppm", "ppb", "week", "month", "year"}
OUR_OWN |= {"pound_mole", "cubic_foot_per_minute", "metric_ton_per_year", "percent_mass_per_volume"}
OUR_OWN |= {"gallon_per_minute", "gallon_per_day", "megagallon_per_day"}


def test_every_unit_has_the_size_that_stock_pint_gives_it():
    stock = pint.UnitRegistry()
    for name in _spellings().symbols.keys() - OUR_OWN:
        zero, one = (stock.Quantity(x, name).to_base_units() for x in (0.0, 1.0))
        unit = named(name)
        assert float(unit.factor) == pytest.approx(one.magnitude - zero.magnitude, rel=1e-9), name
        assert float(unit.offset) == pytest.approx(zero.magnitude), name
        assert dict(unit.dimension) == dict(one.dimensionality), name


def test_the_stored_sizes_are_those_of_the_definitions():
    advice = "run scripts/generate_unit_sizes.py"
    assert stored_sizes().keys() == _spellings().symbols.keys(), advice
    for name in stored_sizes():
        assert size_of(name) == size_from_pint(name), f"{name}: {advice}"


def test_every_spelling_reads_as_its_unit():
    for text, name in _spellings().names.items():
        assert read_unit(text) == named(name), text


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (45.4545, "45.5"),
        (31.35, "31.35"),
        (124.499, "124.5"),
        (0.2, "0.2"),
        (0.0299999, "0.0300"),
        (1647.5, "1647.5"),
        (17682.123, "17682"),
        (1.23456e-7, "1.23e-7"),
        (2.5e12, "2.5e12"),
        (-0.0, "0"),
    ],
)
def test_results_are_rounded(value, text):
    assert rounded(value) == text


@pytest.mark.parametrize(
    ("value", "text"), [(0.1 + 0.2, "0.3"), (135.1876, "135.1876"), (1 / 33, "0.030303")]
)
def test_stated_values_keep_their_digits(value, text):
    assert in_full(value) == text
