"""How far a printed constant may be off, and what the audit says of a form that is wrong."""

import pytest

# A million US gallons a day at 1 mg/L are 3.785412 kg/d, or 8.345404 lb/d.
LOAD = "variables: {Q: {unit: MGD}, C: {unit: mg/L}, L: {unit: lb/d}}\n"
BESIDE = LOAD + "formulas: [{equation: L = Q * C, printed: L = %s * Q * C}]\n"
ALONE = LOAD + "formulas: [{printed: L = %s * Q * C}]\n"
FOLDED = """
variables: {Q: {unit: kg/d}, F: {default: %s}, E: {unit: kg/d}}
formulas: [{equation: E = Q * F, printed: E = %s * Q}]
"""
# The loading loss of a cargo tank. 12.46 is the gas constant's inverse in these units.
TANK = """
variables:
  S: {default: 1, min: 0}
  P: {unit: psia, min: 0}
  M: {unit: lb/lbmol, above: 0}
  T: {unit: degR, above: 0}
  R: {unit: J/(mol*K), default: 8.314}
  eff: {default: 0, min: 0, max: 1}
  L: {unit: lb/1000 gal}
formulas:
  - equation: L = S * P * M / (R * T) * (1 - eff)
    ref: Eq. 1
    printed: {equation: L = 12.46 * S * P * M / T%s, units: {%s}}
examples:
  - {ref: Sample, inputs: {P: 6.6, M: 66, T: 540, %s}, printed: {L: %s}}
"""
DECAY = """
variables: {k: {unit: 1/d, min: 0}, T_year: {unit: d, default: 365}, F: {}}
formulas: [{equation: F = exp(-k * T_year), printed: F = %s}]
"""


def erratum(key):
    return f"errata: [{{title: Old, findings: ['{key}']}}]\n"


@pytest.mark.parametrize("text", [BESIDE, ALONE])
@pytest.mark.parametrize("constant", ["8.34", "8.33", "8.36"])
def test_a_constant_within_a_fifth_of_a_per_cent_is_a_note(audited, text, constant):
    report = audited(text % constant)
    assert (report["status"], report["findings"]) == (0, [])
    (note,) = report["notes"]
    assert f"{abs(float(constant) / 8.345404 - 1) * 100:.2g} % too" in note["message"]


@pytest.mark.parametrize("text", [BESIDE, ALONE])
@pytest.mark.parametrize(("constant", "count"), [("8.3", 0), ("8", 0), ("8.32", 1), ("8.2", 1)])
def test_further_off_it_counts_at_its_digits(audited, text, constant, count):
    assert len(audited(text % constant)["findings"]) == count


@pytest.mark.parametrize(
    ("text", "factor"),
    [
        (FOLDED % (0.15, 0.2), 0.2 / 0.15),
        (FOLDED % (0.24, 0.2), 0.2 / 0.24),
        (FOLDED % (0.19, 0.2), 0.2 / 0.19),
        (FOLDED % (0.195, 0.2), None),
        (
            "variables: {V: {unit: gal}, W: {unit: L}}\nformulas: [{printed: W = 4 * V}]",
            4 / 3.785411784,
        ),
    ],
)
def test_over_five_per_cent_is_a_finding_whatever_the_digits(audited, text, factor):
    found = [finding["factor"] for finding in audited(text)["findings"]]
    assert found == ([pytest.approx(factor)] if factor else [])


@pytest.mark.parametrize(("printed", "count"), [("5e-7 + 0.9 / x", 1), ("5e-6 + 0.9005 / x", 0)])
def test_a_wrong_term_that_is_mostly_small_is_no_rounding(audited, printed, count):
    formula = f"{{equation: y = 5e-6 + 0.9 / x, printed: y = {printed}}}"
    report = audited(f"variables: {{x: {{above: 0, max: 10}}, y: {{}}}}\nformulas: [{formula}]")
    assert (len(report["findings"]), len(report["notes"])) == (count, 1 - count)


@pytest.mark.parametrize(("small", "count"), [("5e-6", 0), ("5e-7", 1), ("6e-6", 1)])
@pytest.mark.parametrize("term", ["a", "a * x / (x + 1)"])
def test_the_slack_of_a_large_term_does_not_hide_a_wrong_small_one(audited, term, small, count):
    report = audited(f"""
        variables: {{a: {{default: 5.1e-6}}, b: {{default: 0.91}}, x: {{above: 0}}, y: {{}}}}
        formulas: [{{equation: y = {term} + b / x, printed: y = {small} + 0.9 / x}}]
    """)
    assert len(report["findings"]) == count


def test_the_five_per_cent_hold_inside_a_function_too(audited):
    assert audited(DECAY % "exp(-4e2 * k)")["status"] == 1


def test_a_form_that_never_has_a_value_is_a_finding(audited):
    report = audited("""
        variables: {F: {min: 0, max: 1, default: 0.5}, k: {}}
        formulas: [{equation: k = -ln(1 - F), printed: k = -ln(F - 1)}]
    """)
    (finding,) = report["findings"]
    assert "With F = 0.5 it gives no value, and the equation 0.693" in finding["message"]
    assert "F - 1 for 1 - F" in finding["message"]
    assert report["undecided"] == []


@pytest.mark.parametrize(
    ("rest", "what", "reason"),
    [
        ("formulas: [{equation: k = ln(F - 2), printed: k = ln(F - 3)}]", "printed form", "value"),
        ("formulas: [{printed: k = ln(F - 2)}]", "printed form", "no value"),
        (
            "formulas: [{equation: k = abs(F - 1), printed: k = 1 - F}]",
            "printed form",
            "no counter-example, and no proof",
        ),
        (
            "derivations: [{id: k, premises: [x = 2 * F], proves: k = F}]",
            "derivation",
            "do not settle k",
        ),
    ],
)
def test_what_is_undecided_is_listed_with_its_reason(audited, rest, what, reason):
    report = audited("variables: {F: {min: 0, max: 1}, k: {}, x: {}}\n" + rest)
    (undecided,) = report["undecided"]
    assert (undecided["what"], undecided["id"], report["findings"]) == (what, "k", [])
    assert reason in undecided["reason"]


def test_an_example_shows_a_term_that_the_printed_form_leaves_out(audited):
    (finding,) = audited(TANK % ("", "", "eff: 94 %", "0.60"))["findings"]
    assert (finding["key"], finding["factor"]) == (
        "example Sample: L",
        pytest.approx(1 / 0.06, 1e-3),
    )
    assert "Eq. 1 gives 10.05 lb/1000 gal: it leaves out eff" in finding["message"]


def test_a_figure_that_follows_from_the_printed_form_alone_is_traced_to_it(audited):
    (finding,) = audited(TANK % ("", "", "eff: 94 %", "10.05"))["findings"]
    assert "it follows from the printed form of Eq. 1" in finding["message"]


@pytest.mark.parametrize(
    ("term", "given", "figure"), [("", "", "10.05"), (" * (1 - eff)", "eff: 94 %", "0.60")]
)
def test_a_form_that_gives_its_example_passes(audited, term, given, figure):
    assert audited(TANK % (term, "", given, figure))["findings"] == []


def test_an_example_away_from_a_default_in_a_constant_is_only_a_note(audited):
    example = "examples: [{inputs: {Q: 10, F: 0.3}, printed: {E: '3.0'}}]"
    report = audited(FOLDED % (0.15, 0.15) + example)
    assert report["findings"] == []
    assert "hold only for F = 0.15, and the example has F = 0.3" in report["notes"][0]["message"]


def test_a_form_that_is_wrong_anyway_is_not_accused_again_by_its_example(audited):
    report = audited(TANK % (" * eff", "", "eff: 94 %", "0.60"))
    assert [finding["key"] for finding in report["findings"]] == ["dimension L"]


def pair(equation, printed):
    variables = "{a: {unit: kg}, b: {unit: kg}, F: {min: 0, max: 1}, P: {unit: '%'}, y: {}}"
    return f"variables: {variables}\nformulas: [{{equation: {equation}, printed: {printed}}}]"


@pytest.mark.parametrize(
    ("text", "slip"),
    [
        (
            TANK % (" * (1 - eff)", "eff: '%'", "eff: 94 %", "0.60"),
            "a missing /100, since eff is in %",
        ),
        (pair("y = P * a / b", "y = P * a / b"), "a missing /100, since P is in %"),
        (pair("P = a / b", "P = a / b"), "a missing *100, since P is in %"),
        (DECAY % "exp(-356 * k)", "356 for 365, which is T_year"),
        (pair("y = 2.3 * a / b + 7", "y = 3.2 * a / b + 7"), "3.2 for 2.3"),
        (pair("y = 2.3 * a / (1.7 * b)", "y = 2.3 * a / (7.1 * b)"), "7.1 for 1.7"),
        (pair("y = (1 - F) * a / b", "y = F * a / b"), "F for 1 - F"),
        (pair("y = F * a / b", "y = (1 - F) * a / b"), "1 - F for F"),
        (pair("y = F * a / b", "y = F * b / a"), "b and a are swapped"),
        (pair("y = a / b * F", "y = a / b / F"), "/ for * before F"),
    ],
)
def test_the_slip_is_named(audited, text, slip):
    (finding,) = audited(text)["findings"]
    assert f"Possible cause: {slip}." in finding["message"]
    assert "It would hold if" not in finding["message"]
    assert "empirical" not in finding["message"]


def test_no_slip_is_named_where_several_constants_could_take_the_blame(audited):
    (finding,) = audited(pair("y = 6 * a / b", "y = 2.5 * a / (1.7 * b)"))["findings"]
    assert "Possible cause" not in finding["message"]


def test_a_default_with_a_unit_that_is_left_out_is_named(audited):
    (finding,) = audited("""
        variables: {Q: {unit: kg/y}, T: {unit: y, default: 1}, M: {unit: kg}}
        formulas: [{equation: M = Q * T, printed: M = Q}]
    """)["findings"]
    assert "It leaves out T = 1 y" in finding["message"]


def test_a_constant_that_may_have_a_unit_is_asked_about(audited, cli, tmp_path):
    text = "variables: {Q: {unit: t/d}, E: {unit: kg/d}}\nformulas: [{printed: E = 2.5 * Q%s}]"
    (finding,) = audited(text % "")["findings"]
    assert finding["message"].startswith("What does 2.5 stand for")
    assert "  size  " not in cli("audit", tmp_path / "demo.yaml").stdout
    assert audited(text % ", empirical: 2.5 is in kg/t")["findings"] == []


ISOTHERM = """
variables:
  Kf: {unit: L/kg}
  C: {unit: mg/L}
  C_ref: {unit: mg/L, default: 1}
  n: {default: 0.9}
  S: {unit: mg/kg}
formulas:
  - {equation: S = Kf * C_ref * (C / C_ref)^n, printed: S = %s, empirical: A fit}
"""


def test_empirical_is_honoured_beside_an_equation_and_the_values_are_still_compared(audited):
    assert audited(ISOTHERM % "Kf * C^n")["findings"] == []
    (finding,) = audited(ISOTHERM % "Kf * C^(1 / n)")["findings"]
    assert finding["kind"] == "derivation"


RINSES = """
variables: {C_0: {unit: g/L}, C_1: {unit: g/L}, C_2: {unit: g/L}, q: {unit: L/h}, Q: {unit: L/h}}
formulas:
  - equation: C_1 = q * C_0 * (q + Q) / (q^2 + q * Q + Q^2)
    printed: C_1 = (q * C_0 + Q * C_2) / (q + Q)
  - equation: C_2 = q * C_1 / (q + Q)
"""
ABOUT = """
variables: {x: {}, y: {}}
formulas: [{equation: y = 2 * x}]
examples: [{ref: A, inputs: {x: 27}, printed: {y: about 55}}]
"""


@pytest.mark.parametrize(
    ("text", "key"),
    [
        (BESIDE % 8.34, "scale L"),
        (ALONE % 8.34, "scale L"),
        (ISOTHERM % "Kf * C^n", "dimension S"),
        (RINSES, "derivation C_1"),
        (ABOUT, "example A: y"),
    ],
)
def test_an_erratum_for_a_finding_of_the_first_release_draws_a_note(audited, text, key):
    report = audited(text + erratum(key))
    assert (report["status"], report["findings"], report["unmatched_errata"]) == (0, [], [])
    assert f'The erratum "Old" names {key}' in report["notes"][-1]["message"]


def test_an_erratum_still_covers_a_finding_whose_kind_has_changed(audited):
    report = audited(DECAY % "exp(-356 * k)" + erratum("dimension F"))
    (finding,) = report["findings"]
    assert (report["status"], finding["key"], finding["acknowledged"]) == (0, "derivation F", True)


DILUTED = """
variables:
  mix: {choices: [thin, usual, common]}
  R: {min: 0}
  F: {}
  C: {unit: g/L, min: 0}
  C_used: {unit: g/L}
tables: [{keys: [mix], gives: [R], rows: [[thin, 0.02], [usual, 0.05], [common, 0.05]]}]
formulas: [{equation: C_used = F * C * R / (1 + R), printed: C_used = F * C * R}]
"""


@pytest.mark.parametrize(
    ("rest", "words"),
    [
        ("", "R = 0.05 it gives"),
        (
            "examples: [{inputs: {F: 0.5, C: 12, R: '1:5'}, printed: {C_used: 1}}]",
            "F = 0.5, C = 12 g/L and R = 0.2 it gives 1.2 g/L, and the equation 1 g/L",
        ),
        (
            "properties: [{id: p, holds: C_used >= C * R, vary: [R], inputs: {F: 1, C: 21}}]",
            "With R = 0.05: C_used = 1 g/L",
        ),
    ],
)
def test_a_counter_example_has_the_documents_own_values(audited, rest, words):
    messages = [finding["message"] for finding in audited(DILUTED + rest)["findings"]]
    assert any(words in message for message in messages), messages


def test_a_pure_number_with_no_bounds_is_shown_as_a_fraction(audited):
    (finding,) = audited(DILUTED)["findings"]
    assert "With F = 0." in finding["message"]


def test_no_slip_is_named_under_a_unit_that_cannot_be_right(audited):
    (finding,) = audited("""
        variables: {V: {unit: m^3}, C: {unit: mg/L}, M: {unit: kg}}
        formulas: [{equation: M = V * C, printed: {equation: M = V * C * 1e3, units: {C: "%"}}}]
    """)["findings"]
    assert "Possible cause" not in finding["message"]


def test_an_equation_with_the_same_fault_is_not_offered_as_the_correction(audited):
    report = audited("""
        variables:
          C: {unit: kg/m^3, of: substance/oil}
          V: {unit: L, of: water}
          M: {unit: kg, of: substance}
        formulas: [{equation: M = C * V, printed: {equation: M = C * V / 1000, ref: Eq. 2}}]
    """)
    assert [(each["kind"], each["follows"]) for each in report["findings"]] == [
        ("material", "")
    ] * 2
