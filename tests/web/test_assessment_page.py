"""What an assessment's page holds for an address, short of a browser."""

import re
from html import unescape
from urllib.parse import parse_qsl, urlsplit

import pytest
from browsing import words

from esdkit.registry.library import Library
from esdkit.solver.planning import plan
from esdkit.web.address import example_address

SUBSTANCE = {"MW": 151, "VP": 1, "solubility": 2000, "log_Kow": 1, "biodegradability": "ready"}
CLEANING = SUBSTANCE | {"use:a": "sperc.release", "a.sperc": "4.4a.v3", "a.Q_daily": 1}


def field_names(text):
    return [unescape(name) for name in re.findall(r'id="in-[^"]*" name="([^"]*)"', text)]


@pytest.mark.parametrize("scenario", [document.id for document in Library().scenarios()])
def test_every_scenario_becomes_a_use_with_a_field_for_each_value(client, scenario):
    model = Library().load(scenario)
    typed = example_address(model, model.examples[0].inputs if model.examples else {}).typed
    page = client.get(f"/scenarios/{scenario}/assess", params=typed)
    kept = dict(parse_qsl(urlsplit(str(page.url)).query))
    values = [name for name in kept if ":" not in name]
    assert len(values) == len([text for text in typed.values() if text])
    assert all(f'name="{name}"' in unescape(page.text) for name in values)
    assert 'id="unplaced"' not in page.text
    assert "needs fixing" not in page.text
    ids = re.findall(r' id="([^"]*)"', page.text)
    assert len(ids) == len(set(ids))


def test_every_value_of_a_use_has_one_field_once_the_folds_are_open(client):
    closed = client.get("/assessment", params=CLEANING).text
    keys = [unescape(key) for key in re.findall(r'data-name="([^"]*)"', closed)]
    text = client.get(
        "/assessment", params=[*CLEANING.items(), *(("view:open", k) for k in keys)]
    ).text
    model = Library().assessment("assessment: A\nuses: [{scenario: sperc.release, as: a}]", "a")
    assert sorted(field_names(text)) == sorted(model.variables.keys() - {"RCR_max"})
    assert len(field_names(closed)) < 20


def test_a_use_that_looks_safe_shows_that_its_method_is_in_doubt(client):
    text = words(client.get("/assessment", params=CLEANING | {"PNEC_water": 1}))
    assert "No ratio is above 1" in text
    assert "not above 1 doubtful method" in text
    assert "may be far too low" in text


def test_an_incomplete_use_never_looks_safe(client):
    typed = CLEANING | {"PNEC_water": 1, "use:b": "pt13.soluble"}
    text = words(client.get("/assessment", params=typed))
    assert "Incomplete: safe use is not shown yet" in text
    assert "No ratio is above 1" not in text


def test_a_given_highest_ratio_does_not_hide_that_others_are_missing(client):
    typed = {"use:a": "pt13.soluble", "a.RCR_max": 5}
    assert "above 1 incomplete" in words(client.get("/assessment", params=typed))


def test_removing_a_use_takes_its_values_and_no_others(client):
    typed = CLEANING | {"use:ab": "pt13.soluble", "ab.C_used": 1, "source:a.Q_daily": "x"}
    text = client.get("/assessment", params=typed | {"title:a": "T", "do:drop": "a"}).text
    address = unescape(re.search(r'data-address="([^"]*)"', text)[1])
    assert dict(parse_qsl(urlsplit(address).query)).keys() == {*SUBSTANCE, "use:ab", "ab.C_used"}


def test_the_report_takes_a_distribution_at_its_median_and_says_so(client):
    typed = CLEANING | {"PNEC_water": "uniform(1, 3)"}
    assert "the median of uniform" in client.get("/assessment/download.md", params=typed).text


@pytest.mark.parametrize(
    "query",
    [
        "do:use=yes&do:drop=z&do:set=x&view:room=wide",
        "use:a=pt13.soluble&b.C_used=1&a.nothing=2&Kwo=3&source:gone=x",
        "use:a=tgd.release&view:ratio=MW&view:solve=MW&view:unknown=a&view:plotted=b&MW=1",
        "use:a=prtr.facility&do:add=a.products[1]&view:ratio=a.products&sample:ranges=yes",
    ],
)
def test_a_garbled_address_still_gives_the_form(client, query):
    for job in ("", "/solution", "/sample", "/template.xlsx", "/download.yaml"):
        assert client.get(f"/assessment{job}?{query}").status_code == 200


def test_a_ratio_that_cannot_be_reached_gives_the_reason_and_no_figure(client):
    typed = {"E_water": 1, "PNEC_water": 0.01, "C_background": 0.02}
    asked = {"view:solve": "RCR_water", "view:unknown": "E_water"}
    page = client.get("/scenarios/common.water/solution", params=typed | asked)
    assert "RCR_water" in words(page)
    assert "Take it into the form" not in page.text


@pytest.mark.parametrize(("name", "text"), [("a.DILUTION", "40"), ("a.F_air", "5 %")])
def test_the_run_is_planned_before_the_first_key_in_an_empty_field(client, monkeypatch, name, text):
    client.get("/assessment", params=CLEANING)
    assert client.get("/assessment/plan", params=CLEANING | {"view:focus": name}).status_code == 204
    planned = []

    def make_plan(model, request):
        planned.append(model)
        return plan.make_plan(model, request)

    monkeypatch.setattr("esdkit.solver.solver.make_plan", make_plan)
    assert client.get("/assessment", params=CLEANING | {name: text}).status_code == 200
    assert not any(model.assessment for model in planned)
