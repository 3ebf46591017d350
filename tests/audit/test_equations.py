import math

import pytest

VARIABLES = """
variables:
  E: {unit: kg/d}
  C: {unit: kg/m^3}
  c: {unit: mg/L}
  V: {unit: m^3/d}
  W: {unit: m^3}
  Q: {unit: t/y}
  F: {min: 0, max: 1}
  P: {unit: "%"}
  RHO: {unit: kg/m^3, default: 900}
  k: {unit: 1/d}
  T: {unit: degC}
  T_ref: {unit: K}
  R: {unit: "%"}
  day: {unit: d, default: 1}
  F_air: {default: 0.5}
  F_water: {default: 0.5}
  x: {}
  y: {}
formulas:
  - """


@pytest.fixture
def findings(audited):
    return lambda formula: audited(VARIABLES + formula)["findings"]


@pytest.mark.parametrize(
    "formula",
    [
        "equation: E = c * V * (1 - P)",
        "equation: E = 0.5 * C * V",
        "{equation: E = c * V * (1 - P), printed: E = c * V * (100 - P) / 100 * 1e-3}",
        '{equation: E = F * RHO * V, printed: {equation: E = 9 * F * V, units: {F: "%"}}}',
        "{equation: x = C / RHO, printed: x = 0.0011 * C}",
        "{equation: E = C * V, printed: {equation: E = 0.0038 * C * V, units: {V: gal/d}}}",
        "{equation: x = T / T_ref, printed: x = (T + 273.15) / T_ref}",
        "printed: E = c * V / 1000",
        "printed: E = C * V * (100 - P) / 100",
        "printed: E = C * V * (1 - 0.01 * P)",
        "printed: E = (C + C) / 2 * V",
        "printed: x = (T + 273) / T_ref",
        "printed: {equation: E = C * V * 24, units: {V: m^3/h}}",
        "printed: {equation: E = C * V * 0.00379, units: {V: gal/d}}",
        "{printed: E = 0.37 * c^0.8 + 2, empirical: A regression}",
        "{equation: E = F_air * C * V, printed: E = 0.5 * C * V, empirical: A fit}",
        "equation: E = 0.01 * C * V * (1 - P)",
        "equation: x = max(0,5) * y",
        "{equation: x = ln(2) / y, printed: x = 0.693 / y}",
        "{equation: x = ln(y), printed: x = 2.303 * log10(y)}",
        "printed: E = 0.6 * C * V",
        "printed: x = 6 * y",
        "printed: E = C * V * (1 - 0.99)",
        "printed: x = y * 1e-300 * 1e-300",
        "printed: P = 100 if x > 1 else 0",
        "printed: T = T_ref - 273.15",
        "printed: T_ref = T + 273.15",
    ],
)
def test_is_sound(findings, formula):
    assert findings(formula) == []


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("equation: E = C * W", "were m^3/d"),
        ("equation: E = C * V + Q", "terms of a sum"),
        ("equation: E = Q / 365", "emission days"),
        ("equation: x = exp(-k)", "exp needs a pure number"),
        ("equation: x = 1 if C > V else 0", "comparison"),
        ("{equation: E = C * V, printed: {equation: E = C * V, units: {V: m^3/y}}}", "m^3/y"),
        ("{equation: E = C * V, printed: E = C / V}", "two sides"),
        ("printed: E = C * W", "two sides"),
        ("{equation: E = C * W / day, printed: E = C * W}", "two sides"),
        ("printed: x = T / T_ref", "273.15"),
        ("printed: T_ref = T", "273.15"),
        ("printed: {equation: T = T_ref - T_ref, units: {T_ref: degC}}", "difference: true"),
        ("equation: x = 1 if T > 0 else 0", "absolute zero"),
    ],
)
def test_dimension(findings, formula, words):
    (finding,) = findings(formula)
    assert finding["kind"] == "dimension"
    assert words in finding["message"]


@pytest.mark.parametrize(
    ("formula", "factor"),
    [
        ("{equation: E = c * V, printed: E = c * V}", 1000),
        ("{equation: c = E / V, printed: c = E / V}", 0.001),
        ('{equation: E = F * C * V, printed: {equation: E = F * C * V, units: {F: "%"}}}', 100),
        ("{equation: x = C / RHO, printed: x = 0.0012 * C}", 1.08),
        ("{equation: E = 2.3 * C * V, printed: E = 2 * C * V}", 2 / 2.3),
        ("printed: E = c * V", 1000),
        ("printed: E = c * V * 1e-6", 0.001),
        ("printed: E = c * V * 2e-3", 2),
        ("printed: E = C * V * P", 100),
        ("printed: E = C * V * (1 - P)", 100),
        ("printed: E = C * V + c * V", 1000),
        ("equation: E = c * V / 1000", 0.001),
        ("equation: E = c * V * P / 100", 0.01),
        ("equation: E = C * V * (1 - P / 100)", 0.01),
        ("equation: E = C * V * (100 - P) / 100", 0.01),
        ("equation: E = C * V * (100 - P)", 100),
        ("equation: R = min(P, 100)", 100),
        ("equation: E = (c / 1000 + C) * V", 0.001),
        ("equation: x = y\nchecks: [{require: P + R <= 100, message: Too much}]", 100),
        ("equation: x = y\nchecks: [{require: c / 1000 < C, message: Too much}]", 0.001),
        ("printed: {equation: E = 3.785 * C * V, units: {V: gal/d}}", 1000),
        ("printed: E = C * V * 24", 24),
        ("printed: {equation: E = C * V * 2.4, units: {V: m^3/h}}", 0.1),
        ("{equation: x = ln(2) / y, printed: x = 0.639 / y}", 0.639 / math.log(2)),
    ],
)
def test_scale(findings, formula, factor):
    (finding,) = findings(formula)
    assert (finding["kind"], finding["factor"]) == ("scale", pytest.approx(factor))


@pytest.mark.parametrize(
    "formula",
    [
        "{equation: E = C * V * (1 - F), printed: E = C * V * F}",
        "{equation: E = C * V * F_air, printed: E = C * V * F_water}",
        "{equation: x = y / (F + 1), printed: x = y / F + 1}",
        "{equation: x = 1 if y > 100 else 2, printed: x = 1 if y > 110 else 2}",
        "{equation: x = 1 if y > 100 else 2, printed: x = 1 if y >= 100 else 2}",
    ],
)
def test_a_printed_form_that_differs_gets_a_counter_example(findings, formula):
    (finding,) = findings(formula)
    assert finding["kind"] == "derivation"
    assert "it gives" in finding["message"]


def test_noise_in_a_sum_that_cancels_is_no_finding(audited):
    """Trial values follow from the names, and some of these pairs meet 0.9 and 0.1."""
    pairs = range(25)
    variables = [f"{name}{n}: {{min: 0, max: 1}}" for n in pairs for name in "abx"]
    formulas = [
        f"{{equation: x{n} = 1 - a{n} - b{n}, printed: x{n} = 1 - (a{n} + b{n})}}" for n in pairs
    ]
    report = audited(f"variables: {{{', '.join(variables)}}}\nformulas: [{', '.join(formulas)}]")
    assert report["findings"] == []


def test_an_inconsistent_file_is_reported_on_and_its_other_examples_still_run(audited):
    report = audited(
        VARIABLES
        + "equation: E = C * W\n  - equation: x = 2 * y\n"
        + "examples: [{inputs: {y: 2, C: 1, W: 1}, printed: {x: 5, E: 1}}]"
    )
    assert sorted(finding["kind"] for finding in report["findings"]) == ["dimension", "example"]


@pytest.mark.parametrize(
    "monster", ["(x + F + P + 1)^300 / (x + 2)^299", "((2 * x / 2.000001)^31)^31", "x^x^x^x^F"]
)
def test_no_expression_hangs_the_audit(findings, monster):
    found = findings(
        f"{{equation: y = {monster}, printed: y = ({monster}) * (F + 1) - F * {monster}}}"
    )
    assert {finding["kind"] for finding in found} <= {"derivation"}


def test_explain_says_what_the_constants_stand_for(cli):
    text = cli("audit", "lubricants.blending_water", "lubricants.blending_air", "--explain").stdout
    assert "0.028 stands for F_drain / (RHO_fluid * V_wastewater)" in text
    assert "0.0277778" in text
    assert "1e-6 converts mg to kg" in text
    assert "0.01 converts F_additive from % to a fraction" in text
