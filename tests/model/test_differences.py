"""A difference of temperatures. Water takes 4.18 kJ per kg and kelvin, and 18 °F are 10 K."""

import csv
import json

import pint
import pytest

import esdkit

HEATING = """
    scenario: demo.heat
    title: Heating
    variables:
      dT: {{unit: {unit}, difference: true, min: -9 degF, max: 50 degC}}
      m: {{unit: kg/s, default: 1}}
      cp: {{unit: kJ/(kg*K), default: 4.18}}
      Q: {{unit: kW}}
    formulas: [{{equation: Q = m * cp * dT}}]
    outputs: [Q]
"""


@pytest.fixture(params=["K", "degC", "degF"])
def heating(request, write):
    return write(HEATING.format(unit=request.param))


def test_every_spelling_of_ten_kelvins(heating):
    stock, heat = pint.UnitRegistry(), esdkit.load(heating)
    quantities = [(10, "degC"), (10, "delta_degC"), (18, "delta_degF"), (10, "K")]
    for dT in ["10 degC", "18 °F", "10 K", "10 Δ°C", *(stock.Quantity(*q) for q in quantities)]:
        result = heat.run({"dT": dT})
        assert result.value("Q") == pytest.approx(41.8)
        assert result["dT"].to("K").magnitude == pytest.approx(10)
        assert heat.run({"dT": result["dT"]}).value("Q") == pytest.approx(41.8)


def test_its_bounds_are_differences(heating):
    heat = esdkit.load(heating)
    assert heat.run({"dT": "-4.9 K"}).value("Q") == pytest.approx(-4.9 * 4.18)
    for dT in ("-5.1 K", "51 K"):
        with pytest.raises(esdkit.Error, match="it must be at"):
            heat.run({"dT": dT})


def test_a_column_of_differences(cli, heating, write):
    table = write("dT (°F)\n18\n20 degC\n", "in.csv")
    cli("batch", heating, table, "-o", table.with_name("out.csv"))
    with table.with_name("out.csv").open(encoding="utf-8-sig") as file:
        found = [float(row["Q [kW]"]) for row in csv.DictReader(file)]
    assert found == pytest.approx([41.8, 83.6])


def test_a_distribution_of_differences(cli, heating):
    shown = cli("sample", heating, "dT=uniform(9, 27) degF", "--n", 1024, "--json").stdout
    assert json.loads(shown)["outputs"]["Q"]["mean"] == pytest.approx(41.8, rel=0.01)


def test_differences_among_temperatures(scenario):
    tower = scenario("""
        variables:
          kind: {choices: [a], default: a}
          T_in: {unit: degC, default: 20}
          rise: {unit: degC, difference: true, default: 18 degF}
          more: {unit: K, difference: true}
          T_out: {unit: degC}
          span: {unit: degF, difference: true}
          loss: {}
          F: {}
        formulas:
          - equation: T_out = T_in + rise + more
          - equation: span = T_out - T_in
          - {printed: {equation: loss = 0.001 * span, units: {span: degC}}, empirical: A rule}
        tables:
          - {keys: kind, gives: [{variable: more, unit: degF}], rows: [[a, 9]]}
          - {keys: span, units: {span: degC}, gives: F, rows: [[< 14, 1], [14-16, 2], ["> 16", 3]]}
        outputs: [T_out, span, loss, F]
    """)
    result = tower.run()
    assert [result.value(name) for name in result.outputs] == pytest.approx([35, 27, 0.015, 2])
    with pytest.raises(esdkit.Error, match="is a difference, and this is a temperature"):
        tower.run({"T_in": result["span"]})


def test_a_difference_is_put_into_its_equation_in_kelvins(cli, heating):
    assert "* (10 K)" in cli("run", heating, "dT=18 degF", "--explain").stdout
