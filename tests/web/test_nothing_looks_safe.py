"""What the page says first must not hide a risk that stands further down."""

import re
from html import unescape

import pytest

#: With no sewage plant, 1 kg/d in 20,000 m^3/d is 0.05 mg/L: a ratio of 0.5.
SUBSTANCE = {"MW": 151, "VP": 0, "solubility": 1000, "log_Kow": -2, "biodegradability": "none"}
SITE = {"T_emission": 100, "F_water": "1 %", "F_air": 0, "sewage_plant": "no"}


def assessment(**amounts):
    typed = SUBSTANCE | {"PNEC_water": 0.1}
    for use, amount in amounts.items():
        typed |= {f"use:{use}": "tgd.release", f"{use}.Q_annual": amount}
        typed |= {f"{use}.{name}": text for name, text in SITE.items()}
    return typed


def words(html):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", html)).split())


def sample_of(client, path, typed):
    address = re.search(r'data-load="([^"]*/sample[^"]*)"', client.get(path, params=typed).text)
    return words(client.get(unescape(address[1])).text)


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
    assert finding in words(page.text)
