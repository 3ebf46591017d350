"""The page and the JSON routes take an item's name, and the page shows it as text."""

import pytest

SHARES = """
scenario: demo.shares
title: Shares
variables:
  parts: {list: true}
  n: {per: parts, unit: mol}
  spare: {per: parts}
  x: {per: parts}
formulas:
  - equation: x = n / sum(n)
outputs: [x]
"""
NAMES = {"parts[1]": "benzene", "parts[2]": "<i>oil"}


@pytest.fixture
def client(client_for, write):
    return client_for(write(SHARES, "demo/shares.yaml").parent)


def page(client, **typed):
    return client.get("/scenarios/demo.shares", params=NAMES | typed).text


def test_the_address_takes_names_and_the_results_show_them(client):
    typed = {"n[benzene]": "3", "n[<i>oil]": "1", "spare[1]": "1", "view.open": "x[benzene]"}
    text = page(client, **typed)
    assert 'name="n[1]"' in text
    assert "<code>x[benzene]</code>" in text
    assert "<b>0.75</b>" in text
    assert "spare[benzene] was given" in text
    assert "[&lt;i&gt;oil]</m" in text
    assert "<i>oil" not in text


def test_what_is_still_needed_goes_by_name(client):
    assert "<code>n[benzene]</code>" in page(client, **{"n[2]": "1"})


def test_a_name_that_fits_no_item_or_two_gives_no_result(client):
    assert "parts has no item" in page(client, **{"n[xylene]": "1"})
    assert "fits several items" in page(client, **{"parts[2]": "benzene", "n[benzene]": "1"})


def test_the_json_route(client):
    body = {"inputs": NAMES | {"n[benzene]": 3, "n[2]": 1}, "want": ["x[benzene]"]}
    found = client.post("/api/scenarios/demo.shares/run", json=body).json()
    assert (found["outputs"], found["values"]["x[1]"]["value"]) == (["x[1]"], 0.75)
