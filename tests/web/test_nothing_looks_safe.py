"""What the page says first must not hide a risk that stands further down."""

import json
import re
import shlex
from html import unescape

import pytest
from browsing import words

#: With no sewage plant, 1 kg/d in 20,000 m^3/d is 0.05 mg/L: a ratio of 0.5.
SUBSTANCE = {"MW": 151, "VP": 0, "solubility": 1000, "log_Kow": -2, "biodegradability": "none"}
SITE = {"T_emission": 100, "F_water": "1 %", "F_air": 0, "sewage_plant": "no"}


def assessment(**amounts):
    typed = SUBSTANCE | {"PNEC_water": 0.1}
    for use, amount in amounts.items():
        typed |= {f"use:{use}": "tgd.release", f"{use}.Q_annual": amount}
        typed |= {f"{use}.{name}": text for name, text in SITE.items()}
    return typed


def sample_of(client, path, typed):
    address = re.search(r'data-load="([^"]*/sample[^"]*)"', client.get(path, params=typed).text)
    return words(client.get(unescape(address[1])))


def test_the_chance_is_that_of_any_use_and_not_of_the_highest_at_the_median(client):
    """20 t/y gives a ratio of 1, so a fifth of b's draws exceed it, and none of a's."""
    typed = assessment(a="uniform(17, 19) t/y", b="uniform(0, 25) t/y")
    assert "The chance that RCR_max exceeds 1 is 20 %" in sample_of(client, "/assessment", typed)


def test_the_chance_is_that_of_any_compartment(client):
    """The river's ratio is 0.5. The sea's 0.005 mg/L is above a tenth of the draws of its PNEC."""
    typed = SUBSTANCE | {"E_water": 1, "E_air": 0, "sewage_plant": "no", "PNEC_water": 0.1}
    typed |= {"PNEC_sea": "uniform(0, 0.05)"}
    text = sample_of(client, "/scenarios/tgd.local", typed)
    assert "The chance that RCR_max exceeds 1 is 10 %" in text


@pytest.mark.parametrize(
    ("cell", "tone", "finding"),
    [("0.01", "bad", "above 1 in 1 row and not above"), ("", "warn", "missing in 1 row")],
)
def test_a_table_says_how_many_rows_are_not_shown_to_be_safe(client, cell, tone, finding):
    files = {"table": ("t.csv", f"Name,PNEC_water\nA,1\nB,{cell}\n")}
    typed = assessment(a="10 t/y")
    page = client.post("/assessment/batch", params=typed, files=files, data={"use_form": "on"})
    assert f"notice {tone} banner" in page.text
    assert finding in words(page)


def test_the_headline_tells_two_uses_of_one_scenario_apart(client):
    text = words(client.get("/assessment", params=assessment(a="10 t/y", b="30 t/y")))
    assert "River, use 2: " in text


def test_the_headline_leads_to_the_field_that_needs_fixing(client):
    text = client.get("/assessment", params=assessment(a="plenty")).text
    assert re.search(r'needs fixing\s*</b>\s*in <a href="#in-a.Q_annual">', text)


def test_a_failed_check_is_explained_in_its_own_words(client):
    typed = assessment() | {"use:a": "lubricants.metalworking_use", "a.F_additive": "1 %"}
    typed |= {"a.lubricant": "neat oil", "a.fluid_type": "soluble oil"}
    obstacle = re.search(r'class="obstacle">(.*)', client.get("/assessment", params=typed).text)
    assert "are different types of fluid" in obstacle[1]


def test_a_sample_does_not_repeat_the_warnings_of_the_page(client):
    assert "doubtful" not in sample_of(client, "/assessment", assessment(a="uniform(1, 2) t/y"))


def test_the_command_in_a_report_runs_on_the_saved_file(client, cli, tmp_path, monkeypatch):
    typed = assessment(a="uniform(10, 50) t/y")
    monkeypatch.chdir(tmp_path)
    saved = client.get("/assessment/download.yaml", params=typed).content
    (tmp_path / "assessment.yaml").write_bytes(saved)
    report = client.get("/assessment/download.md", params=typed).text
    assert "the median of uniform" in report
    command = shlex.split(re.search(r"esdkit (run [^`\n]*)", report)[1])
    values = json.loads(cli(*command, "--json").stdout)["values"]
    assert values["RCR_max"]["value"] == pytest.approx(1.5, rel=1e-3)


def test_a_table_takes_a_distribution_at_its_median_unless_a_column_replaces_it(client):
    typed = assessment(a="uniform(10, 50) t/y") | {"log_Kow": "uniform(-3, -1)"}
    files = {"table": ("t.csv", "Name,Kow\nA,0.01\n")}
    page = client.post("/assessment/batch", params=typed, files=files, data={"use_form": "on"})
    assert "A 0.01 1.50 " in words(page)
