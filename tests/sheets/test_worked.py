"""What a worked sheet and a reference sheet say, read as Markdown."""

import re
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).parents[2] / "examples"
PLANT = """
scenario: demo.plant
title: A plant
variables:
  Q: {unit: kg/d, about: Amount used}
  VP: {unit: Pa, about: Vapour pressure, default: 0.5, ref: Table 1}
  F: {about: Fraction released}
  FLOW: {unit: m^3/d, about: Flow, default: 100, ref: Table 3, uncertain: It was misread.}
  K: {about: Hidden constant, default: 4, ref: Table 9, detail: true}
  J: {about: Inner step, detail: true}
  N: {about: Days, default: 20, ref: Table 5}
  PNEC: {unit: kg/m^3, default: 0.02}
  E: {unit: kg/d, about: Release, group: Releases}
  E_year: {unit: kg/d, about: Release in a year, group: Releases}
  C: {unit: kg/m^3, about: Concentration, group: River}
  RCR: {about: Ratio, limit: 1}
formulas:
  - equation: J = K / 2
  - equation: E = Q * F * J
    ref: Eq. 3
    printed: E = Q * F / J
  - equation: E_year = E * N
  - equation: C = E / FLOW
  - equation: RCR = C / PNEC
tables:
  - {ref: Table 2, keys: [VP], gives: [F], rows: [["< 1", 0.1], [">= 1", 0.3]]}
checks:
  - require: Q > 0 and not F == 1
    message: Give E_year in kg/m^3.
outputs: [E, E_year, C, RCR]
errata:
  - {title: Eq. 3 divides, findings: [derivation E], slip: E, warning: Eq. 3 divides.}
"""


@pytest.fixture
def sheet(cli, write, tmp_path):
    def sheet(*words, target=None):
        result = cli("sheet", target or write(PLANT), *words, "-o", tmp_path / "sheet.md")
        assert result.exit_code == 0, result.output
        return (tmp_path / "sheet.md").read_text("utf-8")

    return sheet


def part(text, heading):
    """Up to the next heading of its level."""
    level = re.search(rf"^(#+) {heading}$", text, re.M)
    return re.split(rf"^#{{1,{len(level[1])}}} ", text[level.end() :], flags=re.M)[0]


def test_ratios_come_first_and_one_above_its_limit_is_marked(sheet):
    results = part(sheet("Q=30"), "Results")  # 30 * 0.1 * 2 / 100 / 0.02
    assert re.search(r"Risk ratios.*\*\*3 \(above 1\)\*\*.*Releases.*River", results, re.S)
    assert "above" not in part(sheet("Q=10"), "Results")


def test_a_band_has_its_quantity_and_unit(sheet):
    assert r"Table 2: VP \< 1 Pa" in part(sheet("Q=30"), "Inputs")


def test_replaced_defaults_and_table_values_are_listed_with_their_sources(sheet, write):
    inputs = write("{Q: 30, F: {value: 0.05, source: Study 7}, FLOW: 250, N: 20}", "inputs.yaml")
    replaced = part(sheet("--inputs", inputs), "Defaults and estimates that were replaced")
    assert "| Fraction released | 0.05 | Study 7 | 0.1 | looked up (Table 2" in replaced
    assert "| Flow | 250 m³/d | none given | 100 m³/d | the default (Table 3) |" in replaced
    assert "Days" not in replaced
    assert "Amount used" not in replaced


def test_a_correction_is_marked_and_shows_what_the_printed_form_gives(sheet):
    text = sheet("Q=30")
    assert "Release (Eq. 3). **Corrected:** Eq. 3 divides." in part(text, "Calculation")
    corrections = part(text, "Corrections")
    assert re.search(r"Printed \| Corrected.*\\frac\{Q \\cdot F\}\{J\}", corrections, re.S)
    assert "| 6 | 1.5 | kg/d |" in corrections  # 3 * 2, and 3 / 2
    assert "| **3 (above 1)** | 0.75 |" in corrections


def test_as_printed_shows_what_the_corrected_form_gives(sheet):
    text = sheet("Q=30", "--as-printed")
    assert "**As printed, with a known error:** Eq. 3 divides." in text
    assert "| 0.75 | **3 (above 1)** |" in part(text, "Known errors that ran as printed")


def test_a_correction_that_changes_nothing_says_so(sheet):
    assert "the printed form gives the same results" in sheet("Q=30", "K=2")


def test_a_verdict_that_a_correction_flips_is_shown_both_ways(sheet):
    site = "sperc=4.3a.v2 RE_total_sperc=0.9 Q_daily=25000 T_emission=250 CAP_stp=1000 DILUTION=10"
    text = sheet(*site.split(), "RE_onsite=0.9", "RE_offsite=0.8", target="sperc.scaling")
    assert "| 0.98 | 0.18 |" in part(text, "Corrections")  # 1 - 0.1 * 0.2, and 0.9 * 0.2
    assert re.search(r"`holds_water` \|[^|]*\| yes \| no \|", part(text, "Corrections"))


def test_an_uncertain_value_is_listed_once(sheet):
    text = sheet("Q=30")
    assert "| Flow | 100 m³/d | The default is in doubt. It was misread. |" in text
    assert text.count("misread") == 1


def test_details_are_folded_until_they_are_asked_for_or_given(sheet):
    folded, whole = sheet("Q=30"), sheet("Q=30", "--all")
    assert "Left out here: 2 values" in folded
    assert "| Inner step | 2 |" in folded  # A step in sight uses it.
    assert "Hidden constant" not in folded
    assert "Hidden constant" in part(whole, "Inputs")
    assert "Left out" not in whole
    assert "Hidden constant" in part(sheet("Q=30", "K=3"), "Inputs")


def test_title_and_author(sheet):
    text = sheet("Q=30", "--title", "Dye *7*", "--author", "Example Ltd")
    assert text.startswith("# Dye \\*7\\*\n\nA plant. Worked calculation, demo.plant\n\nAuthor: Ex")


def test_solving_backwards(sheet):
    text = sheet("RCR=1", "--solve-for", "Q")
    assert "(solved for) | 10 | kg/d |" in part(text, "Results")  # 0.02 * 100 / (0.1 * 2)
    assert "above" not in part(text, "Results")
    assert "RCR=1 --solve-for Q`" in text


def test_lists_become_a_table_by_product_and_one_by_substance(sheet):
    text = sheet("--inputs", EXAMPLES / "prtr_facility.yaml", target="prtr.facility")
    results = part(text, "Results")
    assert "| SNC-1 | 100000 |" in results  # 120,000 + 10,000 - 30,000
    assert "| barium | 1647.5 | yes | no |" in results  # 5,000 * 0.5 * 0.659
    assert part(text, "Calculation").count("Amount of the product used in the year") == 1


def test_a_check_says_when_it_applies_and_prose_is_typeset(sheet):
    limits = part(sheet(), "Limits of validity")
    assert r"**Warning**. Give $E_{\mathrm{year}}$ in kg/m³. This applies if" in limits
    assert r"Q \leq 0\ \text{or}\ F = 1" in limits


def test_a_cross_reference_has_its_section(sheet):
    text = sheet(target="rubber")
    pointers = re.findall(r"- See (?:section (\d+) \((.*?)\) for)?", text)
    assert pointers
    assert all(f"## {number}. {title}" in text for number, title in pointers)


def test_a_document_that_is_drawn_on_is_cited(sheet):
    assert "Additives in Rubber Industry" in sheet(target="pt13.emulsifiable")
