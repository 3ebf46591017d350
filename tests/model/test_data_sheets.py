"""Values as safety data sheets, registration dossiers and PubChem print them."""

import csv

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import esdkit
from esdkit.errors import Place
from esdkit.model.values import read_value
from esdkit.model.variables import Variable
from esdkit.quantities.units import read_unit

CONTENT = {"minimum": 0.0, "maximum": 1.0, "worst": "high"}
MM_HG = 133.322387415


def read(typed, unit="", **keys):
    return read_value(Variable("log_x", Place("", 0), unit=read_unit(unit), **keys), typed)


@pytest.mark.parametrize(
    "typed",
    [
        ">= 1 - < 3 %", "≥1 – <3%", "≥ 1 — ≤ 3 %", "1 - < 3 %", "1-<3%", "1 -< 3 %", ">=1 <3 %",
        "> 1 % - <= 3 %", ">= 1,0 - < 3,0 % (w/w)", "1 % - 3 % w/w", "1% ≤ C < 3%", "1 <= x < 3 %",
        "> 1 and < 3 %", ">1, <3 %", "1 to less than 3 %", "1～3％", "1 ... 3 wt%", "1 - 3 [%]",
        "1 wt% - 3 wt%", "ca. 1 - ca. 3 %", "10 g/kg to 30 g/kg", "0.01 - < 0.03", "1-3 g/100 g",
    ],
)  # fmt: skip
def test_a_range_counts_at_its_worst_end(typed):
    assert read(typed, **CONTENT).value == 0.03
    reading = read(typed, **CONTENT | {"worst": "low"})
    assert reading.value == 0.01
    assert typed in reading.warnings[0]
    with pytest.raises(esdkit.Error, match="this is a range"):
        read(typed)


@pytest.mark.parametrize(
    ("typed", "worst", "value", "side", "words"),
    [
        ("0,1-<1 %", "high", 0.01, -1, "just below 0.01"),
        ("> 1 - <= 5 %", "high", 0.05, 0, "as 0.05"),
        ("> 1 - <= 5 %", "low", 0.01, 1, "just above 0.01"),
        (">99 %", "high", 1, 0, "highest"),
        ("≥ 99 %", "high", 1, 0, "highest"),
        ("min. 99 %", "high", 1, 0, "highest"),
        ("99 % min", "high", 1, 0, "highest"),
        ("99+%", "high", 1, 0, "highest"),
        ("50 - >90 %", "high", 1, 0, "highest"),
        (">99 %", "low", 0.99, 1, "just above 0.99"),
        (">99 %", "", 0.99, 1, "just above 0.99"),
        ("<5 %", "low", 0, 0, "lowest"),
        ("<= 5 %", "low", 0, 0, "lowest"),
        ("up to 5 %", "low", 0, 0, "lowest"),
        ("<1 - 5 %", "low", 0, 0, "lowest"),
        ("<1 - 5 %", "high", 0.05, 0, "as 0.05"),
        ("<5 %", "high", 0.05, -1, "just below 0.05"),
        ("5 % max.", "high", 0.05, 0, "as 0.05"),
    ],
)
def test_an_open_end_that_is_the_worst_reaches_the_bound(typed, worst, value, side, words):
    reading = read(typed, **CONTENT | {"worst": worst})
    assert (reading.value, reading.side) == (value, side)
    assert words in reading.warnings[0]


@pytest.mark.parametrize(
    ("typed", "keys"),
    [
        ("> 5", {"worst": "high"}),
        (">= 5", {"worst": "high", "minimum": 0.0}),
        ("< 5", {"worst": "low"}),
        ("< 5", {"worst": "low", "above": 0.0}),
        ("< 5", {"worst": "low", "above": 0.0, "minimum": 0.0}),
    ],
)
def test_with_no_bound_the_figure_is_named_as_the_favourable_end(typed, keys):
    reading = read(typed, "kg", **keys)
    assert reading.value == 5
    assert "favourable end" in reading.warnings[0]


@pytest.mark.parametrize("typed", [">99", "> 150 %", "1 - < 2.5"])
def test_the_typed_figure_must_itself_lie_within_the_bounds(typed):
    with pytest.raises(esdkit.Error, match="at most 1"):
        read(typed, **CONTENT)


@pytest.mark.parametrize(
    ("typed", "unit", "value", "aside"),
    [
        ("0.5 hPa at 20 °C", "Pa", 50, "at 20 °C"),
        ("0.5 hPa @ 25°C", "Pa", 50, "@ 25°C"),
        ("0.5 hPa@25C", "Pa", 50, "@25C"),
        ("0.5 hPa, 293.15 K", "Pa", 50, "293.15 K"),
        ("0.5 hPa (at ca. 20 ºC)", "Pa", 50, "at ca. 20 ºC"),
        ("0.5 hPa / 20 °C", "Pa", 50, "20 °C"),
        ("0.5 hPa at 20°C.", "Pa", 50, "at 20°C"),
        (
            "0.5 hPa at 20 °C ± 0.5 °C (Method: OECD 104)",
            "Pa",
            50,
            "at 20 °C ± 0.5 °C; Method: OECD 104",
        ),
        ("350 °C/760 mmHg (lit.)", "degC", 350, "760 mmHg; lit"),
        ("0.5 hPa [20 °C]", "Pa", 50, "20 °C"),
        ("0.5 hPa at room temperature", "Pa", 50, "at room temperature"),
        ("at 20 °C: 0.5 hPa", "Pa", 50, "at 20 °C"),
        ("0.5 (20 °C) hPa", "Pa", 50, "20 °C"),
        ("0.5 at 20 °C hPa", "Pa", 50, "at 20 °C"),
        ("2.0X10-3 mm Hg at 25 deg C (est)", "Pa", 0.002 * MM_HG, "at 25 deg C; est"),
        ("2 mm Hg at 25 °C /Extrapolated/", "Pa", 2 * MM_HG, "at 25 °C; Extrapolated"),
        ("2 mmHg at 68 °F (NTP, 1992)", "Pa", 2 * MM_HG, "at 68 °F; NTP, 1992"),
        ("3.2 (25 °C)", "", 3.2, "25 °C"),
        ("-3.2 (20 °C, pH 7)", "", -3.2, "20 °C, pH 7"),
        ("3.2 at 20 °C and pH 7", "", 3.2, "at 20 °C and pH 7"),
        ("3.2 at pH 6.5 - 7.5 and 20 ± 1 °C", "", 3.2, "at pH 6.5 - 7.5 and 20 ± 1 °C"),
        ("3,2 (pH = 7; 22,5 °C) (OECD 117)", "", 3.2, "pH = 7; 22,5 °C; OECD 117"),
        ("log X = 3.2 (measured)", "", 3.2, "measured"),
        ("In water, 1.0X10+6 mg/L at 25 °C", "g/L", 1000, "In water; at 25 °C"),
        ("12 g/100 mL in water at 20 °C", "g/L", 120, "in water at 20 °C"),
        ("12 g/100 mL water", "g/L", 120, "in water"),
        ("350 °C at 1013 hPa", "degC", 350, "at 1013 hPa"),
        ("350 °C at 1,013.25 hPa", "degC", 350, "at 1,013.25 hPa"),
        ("350 °C at 101 325 Pa", "degC", 350, "at 101 325 Pa"),
        ("212 °F @ 760.00 mm Hg", "degC", 100, "@ 760.00 mm Hg"),
        ("2.5 ± 0.3", "", 2.5, "± 0.3"),
        ("2.5 +/- 0.3 g/L", "mg/L", 2500, "± 0.3 g/L"),
        ("2.5 g/L ± 0.3", "mg/L", 2500, "± 0.3"),
        ("2.5 g/L ± 10 %", "mg/L", 2500, "± 10 %"),
        ("(2.5 ± 0.3) g/L", "mg/L", 2500, "± 0.3 g/L"),
        ("2.5 (±0.3) g/L at 20 °C", "mg/L", 2500, "± 0.3 g/L; at 20 °C"),
        ("2.5 ± 0.3 %", "%", 2.5, "± 0.3 %"),
        ("2.5e-3 ± 3e-4", "", 0.0025, "± 3e-4"),
        ("5 mg a.i./L", "ug/L", 5000, "a.i"),
        ("5 µg a.s./L", "mg/L", 0.005, "a.s"),
        ("5 mg ai/L", "mg/L", 5, "ai"),
        ("5 % (a.i.)", "", 0.05, "a.i"),
    ],
)
def test_what_is_set_aside_is_kept_in_a_warning(typed, unit, value, aside):
    reading = read(typed, unit)
    assert reading.value == pytest.approx(value)
    assert reading.warnings[0].endswith(f"Set aside: {aside}.")


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("12 g/100 mL", "g/L", 120),
        ("12 g/100ml", "g/L", 120),
        ("12 mg/100 cm³", "mg/L", 120),
        ("12 g/100 g", "", 0.12),
        ("12 kg/1000 L", "g/L", 12),
        ("12 g/100 kg", "mg/kg", 120),
        ("12 % w/v", "g/L", 120),
        ("12 % by weight", "", 0.12),
        ("1.2 g/cu cm", "kg/m^3", 1200),
        ("1.0X10+6 mg/L", "g/L", 1000),
        ("1 x 10+2", "", 100),
        ("2 [mmHg]", "Pa", 2 * MM_HG),
        ("100 tpa", "kg/y", 100_000),
        ("log x = -0.5", "", -0.5),
        *(
            (f"300{t}", "K", 573.15)
            for t in (" deg. C", " oC", "oC", "ºC", "˚C", " ⁰C", " degrees C")
        ),
    ],
)
def test_is_read(typed, unit, value):
    reading = read(typed, unit)
    assert (reading.value, reading.warnings) == (pytest.approx(value), ())


@pytest.mark.parametrize(
    ("typed", "unit", "cause"),
    [
        ("5 mg/L as Cu", "mg/L", '"as Cu" states what the figure is counted as'),
        ("5 mg/L (as CaCO3) at 20 °C", "mg/L", '"as CaCO3"'),
        ("5 mg Cu/L", "mg/L", '"Cu" states'),
        ("5 mg As/L", "mg/L", '"As" states'),
        ("5 mg/kg dw", "mg/kg", "dry weight, and this input declares no basis"),
        ("5 mg/kg (dry weight)", "mg/kg", "dry weight"),
        ("5 mg a.e./L", "mg/L", "not a known unit"),
        ("5 g/L in ethanol at 20 °C", "g/L", '"ethanol" is not a known unit or test condition'),
        ("5 g/100 g water", "", '"water"'),
        ("250 °C (decomposes)", "degC", '"decomposes"'),
        ("5 mg/lit", "mg", '"lit"'),
        ("5 in water", "Pa", '"water"'),
        ("150 °C at 10 mm Hg", "degC", "another pressure"),
        ("150 °C/10 mmHg", "degC", "another pressure"),
        ("5 mg/L at 20 °C/min", "mg/L", "differ in dimension"),
        ("1 (" + "pH 1 1 K " * 21, "", "not a known unit"),
        ("212 (100 °C)", "degC", "second value"),
        ("212 °F (100 °C)", "degC", "second value"),
        ("5 (3.75 mmHg)", "Pa", "second value"),
        ("5 hPa at 20 °C, 10 hPa at 30 °C", "Pa", "second value"),
        ("5 mg/L (pH 5); 80 mg/L (pH 9)", "mg/L", "second value"),
        ("5 mg/L (20 °C, 80 mg/L)", "mg/L", "second value"),
        ("1 mg/L - 5 g/L", "mg/L", "second value"),
        ("5 at 20 °C 100 at 30 °C", "", "one number"),
        ("5 at 20", "", "not a known unit"),
        ("log Koc = 3.2", "", "not a number"),
        ("200 ± 5 %", "", "tolerance or for both"),
        ("0.5 ± 10 %", "%", "tolerance or for both"),
        ("2.5 ± 0.3 x 10^-3", "", "tolerance or for both"),
        ("2.5 kg ± 0.3 L", "kg", "different units"),
        ("2.5 ±", "", "between a figure and its tolerance"),
        ("1 - < 5 x 10^3", "", "one end or both"),
        ("1 % - 5", "", "different units"),
        ("5 % w/v", "", "differ in dimension"),
        ("100 tpy", "t/y", "metric or short tons"),
        ("100 tpa", "kg/d", "emission days"),
    ],
)
def test_what_may_change_the_meaning_is_refused_with_the_cause(typed, unit, cause):
    with pytest.raises(esdkit.Error, match=cause):
        read(typed, unit, worst="high")


@pytest.mark.parametrize(
    ("typed", "unit", "advice"),
    [
        ("5 atmo", "Pa", r"Did you mean atm\?"),
        ("5 atmo", "kg", "Give the figure alone, in kg"),
        ("5 mgg/L", "g/L", r"Did you mean mg/L\?"),
        ("5 mmoll", "mol", r"Did you mean mmol\?"),
        ("5 mmoll", "m", r"Did you mean (mm|mile)\?|in m "),
    ],
)
def test_only_a_unit_that_fits_is_suggested(typed, unit, advice):
    with pytest.raises(esdkit.Error, match=advice):
        read(typed, unit)


PIECES = ["1", "2.5", "0,1", " ", " ", "-", "<", ">=", "%", "±", "(", ")", "at ", "20 °C", "pH 7"]
PIECES += ["mg", "/", "L", "a.i.", "hPa", ",", ":", "x10", "e", "[", "]", "mİn", "leſs than"]


@settings(max_examples=500)
@given(st.lists(st.sampled_from(PIECES), max_size=9).map("".join))
def test_any_text_is_a_value_within_bounds_or_a_deliberate_error(text):
    try:
        value = read(text, **CONTENT).value
    except esdkit.Error:
        return
    assert 0 <= value <= 1


def test_a_band_is_entered_from_just_below():
    rubber = esdkit.load("rubber.processing")
    inputs = {"product": "tyres", "additive": "fillers", "BP": 350}
    below = rubber.run(inputs | {"VP": "<1"})
    assert below.value("E_air") == rubber.run(inputs | {"VP": 0.5}).value("E_air")
    assert 'VP: "<1" was taken as just below 1 Pa.' in below.warnings


def test_a_cell_with_an_aside_is_in_its_columns_unit(cli, write):
    cells = ["5 (20 °C)", "5 at 20 °C", "5 ± 1", "500 Pa at 20 °C", "5 at 20 °C and pH 7"]
    table = write("\n".join(["VP [hPa]", *cells]), "in.csv")
    shared = ["product=tyres", "additive=fillers", "BP=350"]
    cli("batch", "rubber.processing", table, *shared, "-o", table.with_name("out.csv"))
    with table.with_name("out.csv").open(encoding="utf-8-sig") as file:
        releases = [float(row["E_air [kg/d]"]) for row in csv.DictReader(file)]
    assert releases == pytest.approx([33] * len(cells))


@pytest.mark.parametrize(
    ("scenario", "name", "others"),
    [
        ("pt13.emulsifiable", "F_conc", {"R_conc_water": "1:20", "Kow": 200}),
        ("pt13.soluble", "F_used", {}),
        ("pt13.industrial_use", "F_proc", {}),
        ("rubber.processing", "F_additive", {"additive": "fillers", "VP": 1}),
        ("lubricants.hydraulic", "F_additive", {"Q_annual": 1000, "fluid_type": "HM"}),
        ("lubricants.metalworking_use", "F_additive", {}),
        ("prtr.degreasing", "F_content", {"Q_product": 1000, "Q_waste": 0, "F_waste": 0}),
    ],
)
def test_a_shipped_content_counts_at_its_top(scenario, name, others):
    assert esdkit.load(scenario).run(others | {name: ">= 1 - < 3 %"}).value(name) == 0.03


def test_a_nearly_pure_product_must_be_reported():
    inputs = {"Q_product[1]": 1005, "compound[1.1]": "dichloromethane", "F_content[1.1]": ">99 %"}
    result = esdkit.load("prtr.facility").run(inputs)
    assert result.value("Q_handled[dichloromethane]") == 1005
    assert result.value("must_report[dichloromethane]") is True


def test_a_band_in_a_scenario_is_not_read_as_a_data_sheets_range(scenario):
    """It would lose its open end."""
    with pytest.raises(esdkit.Error, match="not a band"):
        scenario("""
            variables: {x: {}, y: {}}
            tables: [{ref: Table 1, keys: [x], gives: [y], rows: [["1 - < 3", 1]]}]
            outputs: [y]
        """)
