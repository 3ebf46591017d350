import pytest

import esdkit
from esdkit.batch.header_text import read_header
from esdkit.errors import Place
from esdkit.model.variables import Variable
from esdkit.quantities.units import read_unit


@pytest.mark.parametrize(
    ("written", "plain"),
    [
        ("kg/site-day", "kg/d"),
        ("kg/site/day", "kg/d"),
        ("kg/(site*d)", "kg/d"),
        ("kg/(Site·d)", "kg/d"),
        ("kg/day-site", "kg/d"),
        ("kg per site per day", "kg/d"),
        ("kg site-1 d-1", "kg/d"),
        ("kg/site-yr", "kg/y"),
        ("days/site-year", "d/y"),
        ("hrs/site-day", "h/d"),
        ("1/site-day", "1/d"),
        ("kg/site", "kg"),
        ("sites", "1"),
    ],
)
def test_a_site_has_no_dimension(written, plain):
    assert read_unit(written) == read_unit(plain)


def test_sites_in_declared_and_typed_units(scenario):
    daily = scenario("""
        variables:
          Q: {unit: kg/y}
          N: {unit: sites}
          T: {unit: days/site-year}
          E: {unit: kg/site-day}
        formulas: [{equation: E = Q / N / T}]
        outputs: [E]
    """)
    result = daily.run({"Q": "3 t/site-yr", "N": "4 sites", "T": "250 d"})
    assert result["E"].to("g/d").magnitude == pytest.approx(3000)
    with pytest.raises(esdkit.Error, match="emits on some days only"):
        daily.run({"Q": "3 kg/site-day"})


@pytest.mark.parametrize(
    "header", ["x (g/site-day)", "x g/site-day", "x g/site/d", "x_g_per_site_per_day"]
)
def test_a_header_may_name_the_site(header):
    meaning = read_header(header, Variable("x", Place("", 1), unit=read_unit("kg/site-day")))
    assert (meaning.unit, meaning.doubt, meaning.misfit) == (read_unit("g/d"), "", "")


@pytest.mark.parametrize("header", ["x (site)", "x (per site)"])
def test_a_site_alone_does_not_make_per_cents_fractions(header):
    assert read_header(header, Variable("x", Place("", 1), unit=read_unit("%"))).unit is None


def test_a_default_or_cell_may_be_a_fraction(scenario):
    thirds = scenario("""
        variables:
          kind: {choices: [a, b], default: a}
          F: {default: 2/3}
          t: {unit: min, default: 1/3 h}
          P: {unit: "%"}
          y: {unit: min}
        formulas: [{equation: y = F * t * P}]
        tables: [{keys: kind, gives: P, rows: [[a, 1/8], [b, 1/4 - 3/4]]}]
        outputs: [y]
    """)
    assert thirds.run().value("F") == 2 / 3
    assert thirds.run().value("y") == pytest.approx(2 / 3 * 20 * 0.00125)
    assert thirds.run({"kind": "b"}).value("P") == 0.75
    with pytest.raises(esdkit.Error, match="a date or two values"):
        thirds.run({"F": "3/4"})
