"""Wet and dry weight, and shares by volume."""

import csv

import pytest

import esdkit
from esdkit.quantities.units import read_unit
from esdkit.sheets.symbols import unit_text

SOIL = """
    scenario: demo.soil
    title: Soil
    variables:
      C_wet: {unit: mg/kg ww, default: 2}
      CONV: {unit: kg ww/kg dw, default: 4.6}
      C_dry: {unit: mg/kg dw}
      PNEC: {unit: mg/kg dw, aliases: [{name: limit, unit: mg/kg}]}
      RCR: {}
    formulas: [{equation: C_dry = C_wet * CONV}, {equation: RCR = C_dry / PNEC}]
    outputs: [RCR]
"""
DRY = [
    "ug/kg dw", "µg/kg dwt", "ug/kg d.w.", "ug/kg DW", "ug/kg dry weight", "ug/kg (dry wt.)",
    "ug/kg, dw", "ug/kg-dw", "ug/kgdw", "ug/kg soil dw", "ug/kg dw soil", "ug/kg dry soil",
    "ug.kgdwt-1", "µg kg-1 dw", "µg·kg⁻¹ DM", "ng/g dry matter", "ppb dw", "ug/kg sediment (dw)",
    "ug/kg on a dry weight basis",
]  # fmt: skip
WET = ["ug/kg ww", "ug/kg wwt", "ug/kg w.w.", "ug/kg (wet weight)", "ug.kgwwt-1", "ug/kg fw"]


@pytest.fixture
def soil(write):
    return write(SOIL)


@pytest.fixture
def batch(cli, soil, write):
    def batch(text):
        table = write(text, "in.tsv")
        result = cli("batch", soil, table, "-o", table.with_name("out.tsv"))
        if result.exit_code == 2:
            return result.stderr
        with table.with_name("out.tsv").open(encoding="utf-8-sig") as file:
            return [
                row["error"] or float(row["RCR [-]"])
                for row in csv.DictReader(file, delimiter="\t")
            ]

    return batch


@pytest.mark.parametrize("unit", [*DRY, "ug/kg"])
def test_the_declared_basis_or_none_is_taken(soil, batch, unit):
    assert esdkit.load(soil).run({"PNEC": f"920 {unit}"}).value("RCR") == pytest.approx(10)
    assert batch(f"id\tPNEC [{unit}]\na\t920\n") == pytest.approx([10])


@pytest.mark.parametrize("unit", WET)
def test_the_other_basis_is_refused(cli, soil, batch, unit):
    refusal = "by wet weight, and this input is by dry weight"
    assert refusal in cli("run", soil, f"PNEC=920 {unit}").stderr
    assert refusal in cli("sample", soil, f"PNEC=uniform(1, 2) {unit}").stderr
    assert refusal in batch(f"id\tPNEC [{unit}]\na\t920\n")
    assert refusal in batch(f"id\tPNEC\na\t920 {unit}\nb\t1\n")[0]
    assert refusal in batch(f"id\tPNEC\tunit\na\t920\t{unit}\nb\t1\tmg/kg dw\n")[0]


@pytest.mark.parametrize(
    "header", ["PNEC_ug_kg_{}", "PNEC {} (ug/kg)", "PNEC (ug/kg) ({})", "PNEC\n\tug/kg {}"]
)
def test_a_basis_anywhere_in_a_header(batch, header):
    assert batch(f"id\t{header.format('dw')}\na\t920\n") == pytest.approx([10])
    assert "wet weight" in batch(f"id\t{header.format('ww')}\na\t920\n")


def test_a_bare_number_is_as_declared_and_a_bare_basis_is_no_unit(soil):
    assert esdkit.load(soil).run({"limit": 0.92}).value("RCR") == pytest.approx(10)
    with pytest.raises(esdkit.Error, match="a basis with no unit"):
        esdkit.load(soil).run({"PNEC": "5 dw"})


@pytest.mark.parametrize("unit", ["% w/w", "kW", "mg/dm3", "g dm-3", "MW", "kg/d", "wt%"])
def test_what_only_looks_like_a_basis(unit):
    assert not read_unit(unit).basis


def test_sheets_show_the_basis():
    assert unit_text(read_unit("ug.kgdwt-1")) == "µg/kg dw"
    assert unit_text(read_unit("kg ww/kg dw")) == "kg ww/kg dw"


def test_a_share_by_volume_cancels_in_an_equation_and_is_no_mass_fraction(scenario):
    air = scenario("""
        variables:
          C_v: {unit: ppmv}
          F: {default: 1}
          MW: {unit: g/mol, default: 92.14}
          V_m: {unit: L/mol, default: 24.45}
          C_m: {unit: mg/m^3}
        formulas: [{equation: C_m = F * C_v * MW / V_m}]
        outputs: [C_m]
    """)
    for C_v in (100, "0.01 vol-%"):
        assert air.run({"C_v": C_v}).value("C_m") == pytest.approx(100 * 92.14 / 24.45)
    for inputs in ({"C_v": 1, "F": "5 ppmv"}, {"C_v": "5 %"}, {"C_v": "5 mg/kg"}):
        with pytest.raises(esdkit.Error, match="not a share by mass"):
            air.run(inputs)


def test_a_factor_between_shares_by_volume_is_no_conversion(scenario):
    air = scenario("""
        variables:
          C: {unit: vol-%, default: 5}
          k: {unit: ppmv-1, default: 2}
          low: {unit: ppmv}
          y: {}
        formulas: [{equation: low = C / 100}, {equation: y = k * C}]
        outputs: [low, y]
    """)
    assert [air.run().value(name) for name in air.outputs] == pytest.approx([500, 100_000])
