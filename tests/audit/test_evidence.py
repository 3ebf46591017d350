"""Tables, statements, derivations and properties."""

import pytest

TABLE = """
variables:
  kind: {choices: [a, b]}
  S: {unit: mg/L}
  p: {}
  q: {}
tables:
  - """
SHARES = "{keys: kind, gives: [p, q], totals: [{across: [p, q], total: 100 %%}], rows: [[a, %s]]}"


@pytest.mark.parametrize(
    ("table", "message"),
    [
        (SHARES % "40 %, 60 %", None),
        (SHARES % "30-50 %, 60 %", None),
        (SHARES % "40 %, 61 %", "add up to 101 %, not 100 %"),
        (SHARES % "0.5-0.3, 0.6", "runs backwards"),
        ("{keys: kind, gives: p, rows: [[a, 1], [b, 2]], totals: [{down: p, total: 4}]}", "to 3"),
        ("{keys: kind, gives: p, rows: [[a, 1], [[a, b], 2]]}", "different values for a"),
        ("{keys: S, gives: p, rows: [[< 1, 1], [1-10, 2], ['> 10', 3]]}", None),
        ("{keys: S, gives: p, rows: [[< 1, 1], ['> 1', 3]]}", "1 mg/L is in none"),
        ("{keys: S, gives: p, rows: [[<= 1, 1], [2-9, 3]]}", "1 mg/L to 2 mg/L is in none"),
        ("{keys: S, gives: p, rows: [[1-10, 1], [10-99, 3]]}", "10 mg/L is in more than one"),
        ("{keys: [kind, S], gives: p, rows: [[a, < 5, 1], [b, '> 1', 3]]}", None),
        ("{keys: kind, gives: [p, {variable: q, follows: p / 3}], rows: [[a, 1, 0.33]]}", None),
        ("{keys: kind, gives: [p, {variable: q, follows: p / 3}], rows: [[a, 1, 0.34]]}", "0.333"),
    ],
)
def test_tables(audited, table, message):
    findings = audited(TABLE + table)["findings"]
    assert [finding["kind"] for finding in findings] == ["table"] * bool(message)
    assert all(message in finding["message"] for finding in findings)


@pytest.mark.parametrize(
    ("statements", "kinds"),
    [
        ("{value: 3.5 %/d, ref: B}", []),
        ("{value: 0.04, ref: B}", []),
        ("{value: 0.0035, ref: B}", ["conflict"]),
        ("{value: 0.035, unit: 1/h, ref: B}", ["conflict"]),
        ("{value: 0.035, unit: '-', ref: B}", ["dimension"]),
        ("{unit: 1/d, ref: B}, {unit: 1/h, ref: C}", ["conflict"]),
    ],
)
def test_statements(audited, statements, kinds):
    report = audited(
        f"variables: {{k: {{unit: 1/d, default: 0.036, printed: [{statements}]}}}}".replace(
            "0.036", "0.0351"
        )
    )
    assert [finding["kind"] for finding in report["findings"]] == kinds


SPLIT = """
variables: {total: {unit: kg}, K: {min: 0}, water: {unit: kg}}
formulas: [{equation: water = %s}]
derivations:
  - id: split
    variables: {oil: {unit: kg}}
    premises: [%s]
    proves: water
    limit: {%s}
"""
BALANCE = "oil + water = total, K = oil / water"


@pytest.mark.parametrize(
    ("formula", "premises", "limit", "outcome"),
    [
        ("total / (K + 1)", BALANCE, "", "proved"),
        ("total / K", BALANCE, "", "refuted"),
        ("2 * total / (K + 1)", BALANCE, "", "refuted"),
        ("total / K", BALANCE, "K: infinity", "proved"),
        ("total / K^2", BALANCE, "K: infinity", "refuted"),
        ("total", BALANCE, "K: 0", "proved"),
        ("total / K", "oil = total / K", "", "undecided"),
        ("total", "water / total * exp(water / total) + ln(water / total) = K", "", "undecided"),
    ],
)
def test_derivations(audited, formula, premises, limit, outcome):
    report = audited(SPLIT % (formula, premises, limit))
    assert report["derivations"][0]["outcome"] == outcome
    assert [f["kind"] for f in report["findings"]] == ["derivation"] * (outcome == "refuted")
    assert all("the premises give" in finding["message"] for finding in report["findings"])


PROPERTY = """
variables: {a: {min: 0, max: 1}, b: {min: 0, max: 1}, y: {min: 0, max: 1}}
formulas: [{equation: "y = %s"}]
properties: [{id: p, %s}]
"""


@pytest.mark.parametrize(
    ("formula", "claim", "holds"),
    [
        ("a + b - a * b", "holds: 0 <= y <= 1, vary: [a, b]", True),
        ("a + b", "holds: 0 <= y <= 1, vary: [a, b]", False),
        ("a + b", "holds: y <= 1, vary: {a: 0-0.5, b: 0-0.5}", True),
        ("a * (1 - b)", "falls: y, with: b, vary: a", True),
        ("a * (1 - b)", "rises: y, with: b, vary: a", False),
        ("2 if a == 1 else a", "holds: y <= 1, vary: a", False),
        ("a * b", "holds: y <= 1, vary: a", False),  # It cannot be tested without b.
    ],
)
def test_properties(audited, formula, claim, holds):
    findings = audited(PROPERTY % (formula, claim))["findings"]
    assert [finding["kind"] for finding in findings] == ["property"] * (not holds)
