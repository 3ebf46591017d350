"""A whole assessment in Chromium."""

import json
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest
from browsing import NARROW, OVERFLOW, assert_accessible, downloaded, field, open_file, result
from playwright.sync_api import expect

EXAMPLE = Path(__file__).parents[2] / "examples" / "assessment.yaml"
SUBSTANCE = {
    "MW": "151",
    "VP": "0",
    "solubility": "1 g/L",
    "log_Kow": "-2",
    "PNEC_water": "10 ug/L",
}
#: Nothing of this substance is removed, so 1 kg/d in 20,000 m^3/d is 50 µg/L: a ratio of 5.
SITE = {"Q_annual": "10 t/y", "T_emission": "100", "F_water": "1 %", "F_air": "0"}
ONE_USE = "/assessment?biodegradability=none&use:site=tgd.release&" + "&".join(
    f"{name}={text.replace('%', '%25')}"
    for name, text in (SUBSTANCE | {f"site.{name}": text for name, text in SITE.items()}).items()
)


def ratio(page, name):
    return page.locator(f'[id="ratio-{name}"]')


def starts(figure):
    return re.compile(rf"^\s*{re.escape(figure)}(?!\d*[1-9])")


def add_use(page, scenario):
    count = page.locator(".use").count()
    page.get_by_label("Add a use").select_option(scenario)
    page.get_by_role("button", name="Add", exact=True).click()
    expect(page.locator(".use")).to_have_count(count + 1)


def test_the_table_fills_in_as_the_substance_and_its_uses_are_typed(page):
    page.goto("/assessment")
    assert_accessible(page)
    page.get_by_label("Name", exact=True).fill("Salt B")
    for name, text in SUBSTANCE.items():
        field(page, name).fill(text)
    add_use(page, "tgd.release")
    for name, text in SITE.items():
        field(page, f"release.{name}").fill(text)
    expect(page.locator("#headline")).to_contain_text("Incomplete")
    page.locator("#still-needed").get_by_role("link", name="biodegradability").click()
    page.locator(":focus").select_option("none")
    expect(ratio(page, "release.RCR_water")).to_have_text(starts("5"))
    add_use(page, "pt13.soluble")
    expect(page.locator("#ratios-soluble")).to_contain_text("incomplete")
    expect(page.locator("#headline")).to_contain_text(re.compile("so far.*Above 1", re.DOTALL))
    expect(page.locator("#headline")).to_be_in_viewport(ratio=1)
    assert_accessible(page)
    page.once("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name="Remove use 2").click()
    expect(page.locator(".use")).to_have_count(1)
    expect(page).not_to_have_url(re.compile("soluble"))
    page.reload()
    expect(page.locator("h1")).to_have_text("Assessment of Salt B")
    expect(ratio(page, "release.RCR_water")).to_have_text(starts("5"))
    page.set_viewport_size(NARROW)
    expect(page.locator(".glance")).to_be_in_viewport(ratio=1)
    assert page.evaluate(OVERFLOW) == 0
    assert_accessible(page)


def test_a_ratio_opens_into_its_steps_and_is_brought_to_1(page):
    page.goto(f"{ONE_USE}&source:PNEC_water=Study 7")
    ratio(page, "site.RCR_water").click()
    picked = page.locator("#picked")
    expect(picked).to_contain_text("PNEC 0.01 mg/L")
    expect(picked.locator("tr", has_text="no-effect concentration")).to_contain_text("Study 7")
    steps = picked.locator(".step").count()
    picked.get_by_role("button", name="inner steps").click()
    expect(picked.locator(".step").nth(steps)).to_be_attached()
    picked.get_by_role("button", name="What would make this 1?").click()
    expect(page.locator("#solution")).to_contain_text("site.Q_annual = 2000 kg/y")
    assert_accessible(page)
    page.get_by_role("button", name="Take it into the form").click()
    expect(field(page, "site.Q_annual")).to_have_value("2000 kg/y")
    expect(ratio(page, "site.RCR_water")).to_have_text(re.compile(r"^\s*0\.9999"))
    expect(ratio(page, "site.RCR_water")).not_to_contain_text("above 1")


def test_a_scenario_leads_into_an_assessment_with_what_was_typed(page):
    page.goto("/scenarios/pt13.emulsifiable?C_used=1&R_conc_water=1:20&Kow=100&source:Kow=QSAR")
    field(page, "DILUTION").fill("40")
    page.get_by_role("button", name="Use in an assessment").click()
    expect(page.locator("#substance").get_by_label("Source of Kow")).to_have_value("QSAR")
    expect(field(page, "emulsifiable.DILUTION")).to_have_value("40")
    expect(result(page, "emulsifiable.E_water")).to_have_text("33.3 kg/d")


def test_a_file_is_opened_saved_and_reported(page, tmp_path, cli):
    page.goto("/")
    open_file(page, EXAMPLE)
    expect(page.locator(".use")).to_have_count(3)
    assert_accessible(page)
    saved, word, pdf, book = (
        downloaded(page, page.get_by_role("button", name=name), tmp_path)
        for name in ("Save the assessment", "Word", "PDF", "Workbook")
    )
    theirs, ours = (json.loads(cli("run", path, "--json").stdout) for path in (EXAMPLE, saved))
    assert ours["values"] == theirs["values"]
    shown = float(page.locator("#headline .value").inner_text())
    assert shown == pytest.approx(ours["values"]["RCR_max"]["value"], rel=0.005)
    assert "Treating spent emulsions" in zipfile.ZipFile(word).read("word/document.xml").decode()
    assert pdf.read_bytes().startswith(b"%PDF")
    cells = (x for sheet in openpyxl.load_workbook(book) for row in sheet.values for x in row)
    assert any("OECD 117, study 12" in str(cell) for cell in cells)


def test_an_uncertain_pnec_gives_the_chance_of_a_risk(page):
    page.goto(ONE_USE)
    field(page, "PNEC_water").fill("uniform(20, 60) ug/L")
    page.get_by_label("Result to draw").select_option("site.RCR_water")
    expect(page.locator(".chance")).to_contain_text(re.compile(r"RCR_water\s+exceeds 1 is 75 %"))
    assert_accessible(page)


def test_a_table_of_substances_runs_through_the_uses(page, tmp_path):
    page.goto(ONE_USE)
    template = downloaded(page, page.get_by_role("button", name="Download a template"), tmp_path)
    book = openpyxl.load_workbook(template)
    headers, example = book.active.values
    row = dict(zip(headers, example, strict=True)) | {"Name": "B", "PNEC_water [mg/L]": 0.1}
    book.active.append(list(row.values()))
    book.save(template)
    page.get_by_label("Table (CSV").set_input_files(template)
    expect(page.locator("#outcome")).to_contain_text("2 rows calculated")
    assert_accessible(page)
    path = downloaded(page, page.get_by_role("link", name="results.xlsx"), tmp_path)
    headers, *rows = openpyxl.load_workbook(path).worksheets[0].values
    ratios = [row[headers.index("site.RCR_water [-]")] for row in rows]
    assert ratios == pytest.approx([5, 0.5], rel=1e-3)


def test_a_use_is_added_and_calculated_without_the_script(browser, site):
    tab = browser.new_page(base_url=site, java_script_enabled=False)
    tab.goto(ONE_USE)
    add_use(tab, "pt13.soluble")
    field(tab, "soluble.C_used").fill("1")
    field(tab, "soluble.C_used").press("Enter")
    ratio(tab, "soluble.RCR_water").click()
    expect(tab.locator("#picked .step").first).to_be_visible()
    tab.close()


def test_neither_going_back_nor_a_visit_to_another_page_loses_work(page):
    page.goto(ONE_USE)
    page.get_by_role("link", name="Title and author").click()
    page.get_by_label("Author").fill("Ada")
    expect(page).to_have_url(re.compile("Ada"))
    page.go_back()
    expect(page).to_have_url(re.compile("Ada"))
    page.get_by_role("link", name="Scenarios", exact=True).click()
    page.wait_for_url("/")
    page.get_by_role("link", name="Assessment", exact=True).click()
    expect(page.get_by_label("Author")).to_have_value("Ada")
    page.get_by_role("link", name="Start a new assessment").click()
    expect(page.locator(".use")).to_have_count(0)
