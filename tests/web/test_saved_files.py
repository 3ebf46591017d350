"""A file is saved and opened again, short of a browser."""

from urllib.parse import parse_qsl, urlsplit

import pytest

PT13 = "/scenarios/pt13.emulsifiable"


def opened(client, content, scenario=""):
    files = {"file": ("mine.yaml", content)}
    return client.post("/open", params={"scenario": scenario}, files=files, follow_redirects=False)


def address_in(response):
    assert response.status_code == 303, response.text
    address = urlsplit(response.headers["location"])
    return address.path, dict(parse_qsl(address.query, keep_blank_values=True))


@pytest.mark.parametrize(
    ("path", "typed"),
    [
        (PT13, {"R_conc_water": "1:20", "Kow": "010", "PNEC_water": "5 µg/L", "as-printed": "yes"}),
        (PT13, {"Kow": "uniform(1, 2)", "source:Kow": "yes: #1, {a} 'b' \"c\"", "C_used": "<1"}),
        (PT13, {"Kow": "no number", "Kwo": "2", "source:Kwo": "a typing slip", "C_used": "1,5"}),
        (
            "/scenarios/prtr.facility",
            {
                "products[1]": "Salt: A",
                "compounds[1]": "none",
                "products[2]": "",
                "F_content[2.1]": "5 %",
            },
        ),
    ],
)
def test_nothing_is_lost_on_the_way(client, path, typed):
    saved = client.get(f"{path}/download.yaml", params=typed).content
    assert address_in(opened(client, saved, "rubber.recipe")) == (path, typed)


def test_a_file_written_by_hand_opens_on_its_scenarios_page(client):
    text = "products:\r\n  - {name: Sälz, Q_product: {value: 5 t/y, source: invoice}}\r\n"
    assert "does not say which scenario" in opened(client, text).text
    for encoding in ("utf-8-sig", "utf-16", "cp1252"):
        _, typed = address_in(opened(client, text.encode(encoding), "prtr.facility"))
        assert typed == {
            "products[1]": "Sälz",
            "Q_product[1]": "5 t/y",
            "source:Q_product[1]": "invoice",
        }


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "the file is empty"),
        ("- a\n", "neither an assessment nor a file of inputs"),
        ("Kow: [1, 2]\n", "Kow takes one value"),
        ("Kow: {vlaue: 2}\n", "takes value and source"),
        ("scenario: a.b\nvariables: {}\n", "defines a scenario"),
        ("# esdkit run demo.yaml --inputs FILE\nKow: 2\n", "There is no scenario"),
    ],
)
def test_another_kind_of_file_is_refused_with_the_reason(client, content, message):
    response = opened(client, content, "pt13.emulsifiable")
    assert response.status_code in (404, 422)
    assert message in response.text
