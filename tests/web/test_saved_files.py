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


ASSESSMENT = {
    "use:line": "pt13.emulsifiable",
    "use:register": "prtr.facility",
    "title:line": "“Line” 1: <b>",
    "about:line": "Closed baths.\n– Oil is skimmed off: daily # or weekly\n\nnull",
    "file:title": "Ünser Stoff",
    "file:name": "no",
    "file:cas": "50-00-0",
    "file:author": "A & B",
    "file:date": "2026-01-02",
    "MW": "151",
    "BP": "300 °C",
    "log_Kow": "normal(2, 0.3)",
    "source:log_Kow": "OECD 117, study 12",
    "line.VP": "3 Pa",
    "line.F_used": "far too much",
    "register.products[1]": "",
    "register.F_content[1.1]": "5 %",
    "as-printed": "yes",
}


@pytest.mark.parametrize("typed", [ASSESSMENT, {"file:name": "No use yet", "MW": "151"}])
def test_nothing_of_an_assessment_is_lost(client, typed):
    saved = client.get("/assessment/download.yaml", params=typed).content
    assert address_in(opened(client, saved)) == ("/assessment", typed)


def test_a_property_that_no_use_needs_is_kept_without_stopping_the_run(client):
    typed = {"use:line": "pt13.soluble", "line.C_used": "1", "BP": "300"}
    text = client.get("/assessment", params=typed).text
    assert 'name="BP"' in text
    assert "needs fixing" not in text


def test_a_new_assessment_from_the_command_line_opens_with_empty_fields(client, cli, tmp_path):
    cli("new", "--assessment", tmp_path / "new.yaml", "pt13.soluble", "prtr.facility")
    _, typed = address_in(opened(client, (tmp_path / "new.yaml").read_bytes()))
    assert [name for name in typed if ":" not in name] == []
    assert (typed["use:soluble"], typed["use:facility"]) == ("pt13.soluble", "prtr.facility")


def test_an_assessment_names_only_registered_scenarios(client, write, tmp_path, monkeypatch):
    body = "title: Mine\nvariables: {x: {default: 1}, y: {}}\nformulas: [{equation: y = x}]"
    path = write(f"scenario: demo.mine\n{body}\noutputs: y", "mine.yaml")
    monkeypatch.chdir(tmp_path)
    for name in (str(path), "mine.yaml", "demo.mine"):
        text = f"assessment: A\nuses:\n  - {{scenario: '{name}', as: a}}"
        assert "mine.yaml:3: There is no scenario" in opened(client, text).text
        assert client.get("/assessment", params={"use:a": name}).status_code == 404
        answer = client.post("/api/assessment/run", json={"assessment": text})
        assert "there is no scenario" in answer.json()["error"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("uses: [{scenario: pt13.soluble, as: a, inptus: {}}]", "Did you mean inputs?"),
        ("uses: [{scenario: pt13.soluble, as: a}, {scenario: pt13.soluble, as: a}]", "already"),
        ("uses: [{scenario: pt13.soluble, as: a, inputs: 5}]", "must be keys with values"),
    ],
)
def test_an_assessment_that_would_lose_something_is_not_opened(client, text, message):
    assert message in opened(client, f"assessment: A\n{text}").text


def test_a_line_break_in_a_title_opens_as_a_space(client):
    text = 'assessment: "A\\nB"\nuses: [{scenario: pt13.soluble, as: a, title: "C\\nD"}]'
    _, typed = address_in(opened(client, text))
    assert (typed["file:title"], typed["title:a"]) == ("A B", "C D")


@pytest.mark.parametrize("unseen", ["\x0b", "\x02", "\x85", "\u2028", "\ufffe"])
def test_a_pasted_invisible_character_is_saved_as_a_space(client, unseen):
    typed = {"file:about": f"a{unseen}b", "MW": "151", "source:MW": f"a{unseen}b"}
    saved = client.get("/assessment/download.yaml", params=typed).content
    _, found = address_in(opened(client, saved))
    assert found == {"file:about": "a b", "MW": "151", "source:MW": "a b"}
