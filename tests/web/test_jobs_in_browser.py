"""The headline, saving and opening, solving, uncertainty and templates, in Chromium."""

import json
import re

import openpyxl
import pytest
from browsing import NARROW, assert_accessible, downloaded, field, open_file, result
from playwright.sync_api import expect

PT13 = "/scenarios/pt13.emulsifiable"
#: 200 m^3/d at 1 kg/m^3, of which a sixth stays in the water, gives 1.667 mg/L in the river.
CASE = f"{PT13}?C_used=1&R_conc_water=1:20&Kow=100"


def test_the_ratio_is_the_headline_and_stays_in_view(page):
    page.goto("/scenarios/sperc.release?sperc=4.3a&solubility=500&Q_daily=5000")
    headline = page.locator("#headline")
    expect(headline).to_contain_text("For a risk ratio, give")
    headline.get_by_role("link", name="PNEC_water").click()
    page.keyboard.type("1 mg/L")
    # 0.7 % of 5,000 kg/d in 2,000 m^3/d, diluted tenfold.
    expect(headline).to_contain_text(re.compile(r"1\.75\s+Above 1"))
    expect(headline).to_be_in_viewport(ratio=1)
    assert_accessible(page)
    field(page, "C_background").scroll_into_view_if_needed()
    page.locator("#caveat").scroll_into_view_if_needed()
    expect(headline).to_be_in_viewport(ratio=1)
    page.set_viewport_size(NARROW)
    field(page, "PNEC_water").fill("2")
    expect(page.locator(".glance")).to_contain_text(re.compile(r"0\.875\s+Not above 1"))
    expect(page.locator(".glance")).to_be_in_viewport(ratio=1)
    assert_accessible(page)


def test_a_folded_value_is_given_and_stays_in_sight(page):
    page.goto(CASE)
    fold = page.get_by_text("Calculated values")
    fold.click()
    field(page, "C_effluent").fill("5")
    expect(result(page, "C_surface_water")).to_have_text("0.5 mg/L")
    fold.click()
    expect(field(page, "C_influent")).to_have_count(0)
    expect(field(page, "C_effluent")).to_be_visible()
    field(page, "C_effluent").fill("")
    expect(result(page, "C_surface_water")).to_have_text("1.67 mg/L")
    expect(field(page, "C_effluent")).to_be_focused()


def test_inputs_with_a_source_are_saved_run_and_opened_again(page, tmp_path, cli):
    page.goto(CASE)
    page.get_by_label("Source of Kow").fill("OECD 117: study #12")
    expect(page).to_have_url(re.compile("source:Kow"))
    address = page.url
    saved = downloaded(page, page.get_by_role("button", name="Save the inputs"), tmp_path)
    run = json.loads(cli("run", "pt13.emulsifiable", "--inputs", saved, "--json").stdout)
    assert run["values"]["Kow"]["source"] == "OECD 117: study #12"
    page.goto("/")
    open_file(page, saved)
    expect(page).to_have_url(address)
    expect(page.get_by_label("Source of Kow")).to_have_value("OECD 117: study #12")
    expect(result(page, "E_water")).to_have_text("33.3 kg/d")


def test_a_file_that_cannot_be_opened_leaves_the_form_as_it_is(page, write):
    page.goto(CASE)
    open_file(page, write("Kow: 1\nKow: 2\n", "twice.yaml"))
    expect(page.locator("#open-error")).to_contain_text("twice.yaml:2: Kow is given twice")
    expect(field(page, "Kow")).to_have_value("100")
    assert "422" in page.faults.pop()
    assert_accessible(page)


def test_the_input_that_makes_the_ratio_1_is_taken_into_the_form(page):
    page.goto(f"{CASE}&PNEC_water=0.1")
    page.locator("#headline").get_by_role("button", name="What would make this 1?").click()
    expect(page.locator("#solution")).to_contain_text("C_used = 0.06 kg/m^3")
    page.get_by_label("Input to change").select_option("DILUTION")
    # 166.67 is needed, and 166.6 would leave the ratio above 1.
    expect(page.locator("#solution")).to_contain_text("DILUTION = 166.7")
    assert_accessible(page)
    page.get_by_role("button", name="Take it into the form").click()
    expect(field(page, "DILUTION")).to_have_value("166.7")
    expect(page.locator("#headline")).to_contain_text("Not above 1")


def test_a_distribution_gives_percentiles_a_chance_a_histogram_and_drivers(page):
    page.goto(f"{CASE}&PNEC_water=2.5")
    field(page, "C_used").fill("uniform(0, 2) g/L")
    # The ratio is two thirds of C_used, so it exceeds 1 from 1.5 g/L.
    expect(page.locator(".chance")).to_contain_text("exceeds 1 is 25 %")
    ratio = page.locator(".percentiles tr", has_text="RCR_water").locator("td")
    figures = [float(text) for text in ratio.all_inner_texts()[:3]]
    assert figures == pytest.approx([0.1 / 1.5, 1 / 1.5, 1.9 / 1.5], rel=0.01)
    expect(page.locator(".histogram rect.above").first).to_be_visible()
    expect(page.locator(".drivers")).to_contain_text(re.compile(r"C_used\s+100 %"))
    expect(page.locator("#headline")).to_contain_text("at its median")
    assert_accessible(page)


def test_the_page_answers_while_a_sample_is_drawn_and_drops_an_outdated_one(page):
    held = []
    page.route("**/sample?*", lambda route: held.append(route))
    with page.expect_request("**/sample?*"):
        page.goto(f"{PT13}?C_used=uniform(0,2)&R_conc_water=1:20&Kow=100&PNEC_water=2.5")
    field(page, "V_fluid").fill("600")
    expect(result(page, "E_water")).to_have_text("100 kg/d")
    with page.expect_request(re.compile("sample.*V_fluid=600")):
        held[0].continue_()
    expect(page.locator(".chance")).to_have_count(0)
    held[1].continue_()
    expect(page.locator(".chance")).to_contain_text("75 %")


def test_the_template_runs_as_it_is_and_the_download_holds_the_record(page, tmp_path):
    page.goto(CASE)
    template = downloaded(page, page.get_by_role("button", name="Download a template"), tmp_path)
    headers, example = openpyxl.load_workbook(template).active.values
    assert dict(zip(headers, example, strict=True)) == {
        "Name": "Example",
        "C_used [kg/m^3]": 1,
        "R_conc_water": 0.05,
        "Kow": 100,
        "PNEC_water [mg/L]": None,
    }
    page.get_by_label("Table (CSV").set_input_files(template)
    expect(page.locator("#preview")).to_contain_text("33.3")
    results = downloaded(page, page.get_by_role("link", name="results.xlsx"), tmp_path)
    assert openpyxl.load_workbook(results).worksheets[-1]["A1"].value.startswith("Record")
