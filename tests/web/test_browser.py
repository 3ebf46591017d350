"""The page in Chromium, used as an assessor would."""

import csv
import json
import re

import openpyxl
import pytest
from browsing import OVERFLOW, assert_accessible, downloaded, field, result
from playwright.sync_api import expect

from esdkit.registry.library import Library

PT13 = "/scenarios/pt13.emulsifiable"
EXAMPLE = f"{PT13}?C_proc=2.5&R_conc_water=1:20&Kow=200"

REPEATED_IDS = """() => [...document.querySelectorAll("[id]")].map((e) => e.getAttribute("id"))
    .filter((id, at, all) => all.indexOf(id) !== at)"""
UNLABELLED = """() => [...document.querySelectorAll("input:not([type=hidden]), select")]
    .filter((field) => !field.ariaLabel && ![...field.labels].some((l) => l.textContent.trim()))
    .map((field) => field.name)"""


def test_search_leads_to_a_scenario(page):
    page.goto("/")
    assert_accessible(page)
    page.get_by_label("Search").press_sequentially("tire wear")
    expect(page.locator("#hits li").first).to_contain_text("OECD ESD No. 6, 2004")
    expect(page).to_have_url(re.compile("wear"))
    assert_accessible(page)
    page.locator("#hits a").first.click()
    expect(page).to_have_url(re.compile("rubber.abrasion"))


def test_the_pt13_example_by_keyboard_and_from_its_bookmark(page):
    page.goto(PT13)
    expect(page.locator("#still-needed")).to_contain_text("Kow")
    page.locator("#still-needed").get_by_role("link", name="C_used").press("Enter")
    page.keyboard.press("Tab")
    page.keyboard.press("Tab")
    page.keyboard.type("2.5 kg/m3")
    field(page, "R_conc_water").press_sequentially("1:20")
    page.locator("#still-needed").get_by_role("link", name="Kow").press("Enter")
    page.keyboard.type("200\n")
    expect(result(page, "E_water")).to_have_text("45.5 kg/d")
    expect(field(page, "Kow")).to_be_focused()
    expect(page.locator("#still-needed")).to_have_count(0)
    expect(page).to_have_url(re.compile("Kow=200"))
    page.reload()
    expect(result(page, "E_water")).to_have_text("45.5 kg/d")
    expect(field(page, "C_proc")).to_have_value("2.5 kg/m3")


def test_a_default_shows_its_source_and_differs_from_what_was_typed(page):
    page.goto(EXAMPLE)
    volume = field(page, "V_fluid")
    expect(volume).to_have_attribute("placeholder", "200")
    expect(volume).to_have_accessible_description(re.compile("default Table A"))
    expect(volume).to_have_css("border-top-style", "dashed")
    volume.fill("100")
    expect(result(page, "E_water")).to_have_text("22.7 kg/d")
    expect(volume).to_have_css("border-top-style", "solid")


def test_a_wrong_unit_is_shown_at_its_field_until_it_is_mended(page):
    page.goto(EXAMPLE)
    volume = field(page, "V_fluid")
    volume.fill("200 kg")
    expect(volume).to_have_attribute("aria-invalid", "true")
    expect(volume).to_have_accessible_description(re.compile('V_fluid cannot be "200 kg"'))
    expect(result(page, "E_water")).to_have_text("–")
    expect(page.get_by_role("button", name="Workbook")).to_be_disabled()
    volume.fill("200000 L/d")
    expect(result(page, "E_water")).to_have_text("45.5 kg/d")
    expect(page.locator("#error-V_fluid")).to_be_empty()


def test_a_pick_list_supplies_its_value_and_row(page):
    page.goto(f"{PT13}?C_proc=2.5&Kow=200")
    page.get_by_label("Cutting process").select_option("sawing")
    # The lower end of 1:20 - 1:5 leaves more in the water.
    expect(result(page, "E_water")).to_have_text("45.5 kg/d")
    expect(page.locator("#note-R_conc_water")).to_contain_text("Table 8: sawing")


def test_rows_are_added_to_and_removed_from_a_list(page):
    page.goto("/scenarios/prtr.facility")
    field(page, "Q_product[1]").fill("100 t/y")
    field(page, "compound[1.1]").select_option("sodium cyanide")
    field(page, "F_content[1.1]").fill("22 %")
    expect(result(page, "Q_handled[cyanide]")).to_have_text("11682 kg/y")
    page.get_by_role("button", name="Add to its compounds").click()
    expect(field(page, "compound[1.2]")).to_be_focused()
    expect(result(page, "Q_handled[cyanide]")).to_have_count(0)
    field(page, "compound[1.2]").select_option("potassium cyanide")
    field(page, "F_content[1.2]").fill("15 %")
    expect(result(page, "Q_handled[cyanide]")).to_have_text("17682 kg/y")
    page.get_by_role("button", name="Remove row 1.1 of the compounds").click()
    expect(result(page, "Q_handled[cyanide]")).to_have_text("6000 kg/y")
    expect(field(page, "compound[1.1]")).to_have_value("potassium cyanide")
    expect(field(page, "F_content[1.1]")).to_have_value("15 %")
    assert_accessible(page)


def test_a_result_opens_into_steps_that_follow_the_inputs(page):
    page.goto(EXAMPLE)
    page.locator('details[data-name="E_water"] > summary').press("Enter")
    expect(page.locator(".step math").last).to_contain_text("45.4545")
    field(page, "Kow").fill("0")
    expect(page.locator(".step math").last).to_contain_text("500")
    expect(page.locator(".diagram .output").first).to_contain_text("500 kg/d")
    assert_accessible(page)


def test_the_switch_runs_the_printed_form_and_both_numbers_show(page):
    page.goto("/scenarios/rubber.abrasion?Q_annual=1000&MW=200&MW_product=100")
    both = re.compile(r"Corrected: 60 kg/y\s+As printed: 240 kg/y")
    expect(result(page, "E_regional")).to_have_text("60 kg/y")
    expect(page.locator(".erratum")).to_contain_text(both)
    page.get_by_role("switch").click()
    expect(result(page, "E_regional")).to_have_text("240 kg/y")
    expect(page.locator(".erratum")).to_contain_text(both)
    expect(page.locator("#headline")).to_contain_text("has the document's slip")
    expect(page).to_have_url(re.compile("as-printed=yes"))
    assert_accessible(page)
    page.keyboard.press("Space")
    expect(result(page, "E_regional")).to_have_text("60 kg/y")


def test_a_stale_result_is_hidden_and_a_late_answer_dropped(page):
    page.goto(EXAMPLE)
    held = []
    page.route("**/scenarios/*", lambda route: held.append(route))
    field(page, "Kow").fill("0")
    expect(result(page, "E_water")).to_be_hidden()
    field(page, "Kow").fill("20")
    with page.expect_request(re.compile("Kow=20&")):
        held[0].continue_()
    expect(result(page, "E_water")).to_be_hidden()
    held[1].continue_()
    expect(result(page, "E_water")).to_have_text("250 kg/d")
    expect(result(page, "E_water")).to_be_visible()


def test_no_result_stays_when_the_server_has_stopped(page):
    page.goto(EXAMPLE)
    page.route("**/scenarios/*", lambda route: route.abort("connectionrefused"))
    field(page, "Kow").fill("0")
    expect(page.locator("#status")).to_contain_text("does not answer")
    expect(result(page, "E_water")).to_be_hidden()
    assert "ERR_CONNECTION_REFUSED" in page.faults.pop()


def test_downloads_hold_what_the_form_holds(page, tmp_path, cli):
    page.goto(EXAMPLE)
    field(page, "Kow").fill("20")
    sheet, book, inputs = (
        downloaded(page, page.get_by_role("button", name=name), tmp_path)
        for name in ("PDF", "Workbook", "Save the inputs")
    )
    assert sheet.name == "pt13.emulsifiable.pdf"
    assert sheet.read_bytes().startswith(b"%PDF")
    cached = openpyxl.load_workbook(book, data_only=True)
    assert 250 in [value for sheet in cached for row in sheet.values for value in row]
    run = json.loads(cli("run", "pt13.emulsifiable", "--inputs", inputs, "--json").stdout)
    assert run["values"]["E_water"]["value"] == pytest.approx(250)


def test_a_table_is_uploaded_a_column_assigned_and_the_result_downloaded(page, tmp_path, write):
    table = write("name,Kow,content\na,200,2.5\nb,20,5\nc,abc,1\n", "substances.csv")
    page.goto(EXAMPLE)
    page.get_by_label("Results as").select_option("csv")
    page.get_by_label("Table (CSV").set_input_files(table)
    expect(page.locator("#outcome")).to_contain_text("C_proc = 2.5")
    page.locator("#report").get_by_label("content").select_option("C_proc")
    expect(page.locator("#outcome")).to_contain_text("From the form: R_conc_water")
    expect(page.locator("#outcome")).to_contain_text("2 rows calculated; 1 failed")
    expect(page.locator("#preview tr").nth(1)).to_contain_text("45.5")
    assert_accessible(page)
    record = downloaded(page, page.get_by_role("link", name="substances-record.json"), tmp_path)
    assert json.loads(record.read_text())["inputs_for_every_row"] == [
        {"name": "R_conc_water", "value": "1:20"}
    ]
    path = downloaded(page, page.get_by_role("link", name="substances-results.csv"), tmp_path)
    first, second, third = csv.DictReader(path.read_text("utf-8-sig").splitlines())
    assert float(first["E_water [kg/d]"]) == pytest.approx(500 / 11)
    assert float(second["E_water [kg/d]"]) == pytest.approx(500)
    assert "abc" in third["error"]
    field(page, "V_fluid").fill("1")
    expect(page.locator("#outcome")).to_have_count(0)


def test_the_audit_sets_printed_and_corrected_side_by_side(page):
    page.goto("/audit/rubber")
    case = page.locator(".case", has_text="upside down")
    printed, corrected = case.locator(".sides").first.locator("figure").all()
    expect(printed.locator("mfrac > :last-child")).to_contain_text("product")
    expect(corrected.locator("mfrac > :last-child")).to_contain_text("additive")
    assert printed.bounding_box()["y"] == corrected.bounding_box()["y"]
    assert_accessible(page)


def test_every_scenario_opens_labelled_and_fits_a_narrow_window(page):
    page.set_viewport_size({"width": 360, "height": 700})
    for document in Library().scenarios():
        page.goto(f"/scenarios/{document.id}")
        assert page.evaluate(OVERFLOW) <= 0, document.id
        for example in page.locator(".menu li > a").all()[:1]:
            page.goto(example.get_attribute("href"))
        expect(page.locator("h1")).to_have_text(document.root.text("title"))
        found = [page.evaluate(each) for each in (UNLABELLED, REPEATED_IDS, OVERFLOW)]
        assert found == [[], [], 0], document.id


def test_the_form_calculates_without_its_script(browser, site):
    tab = browser.new_page(base_url=site, java_script_enabled=False)
    tab.goto(EXAMPLE)
    field(tab, "Kow").fill("20")
    field(tab, "Kow").press("Enter")
    expect(result(tab, "E_water")).to_have_text("250 kg/d")
    tab.close()
