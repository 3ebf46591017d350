import pytest

MODEL = """
variables:
  K: {}
  F: {default: 0.2, min: 0, max: 1}
  a: {unit: kg}
  b: {unit: kg}
  third: {}
  y: {unit: kg}
formulas:
  - equation: third = K / 3
  - equation: y = third * (1 - F) * a * a / b
examples:
  - ref: Section 5
    inputs: {K: 200, F: 0.1, a: 7, b: 3}
    printed: {%s}
"""  # third = 66.667 and y = 980 kg


@pytest.mark.parametrize(
    ("figures", "verdicts"),
    [
        ("y: 980 kg", ["agrees"]),
        ("y: 0.98 t", ["agrees"]),
        ("y: 1 t", ["agrees"]),
        ("y: 1.0 t", ["agrees"]),
        ("y: 1.00 t", ["disagrees"]),
        ("y: 1000 kg", ["disagrees"]),
        ("y: < 1000 kg", ["agrees"]),
        ("y: 985 kg", ["disagrees"]),
        ("third: 67, y: 985 kg", ["agrees", "rounding"]),
        ("third: 66.7, y: 985 kg", ["agrees", "disagrees"]),
        ("third: 70, y: 1029 kg", ["disagrees", "disagrees"]),
    ],
)
def test_a_figure_is_judged_by_its_digits(audited, figures, verdicts):
    report = audited(MODEL % figures)
    assert [figure["verdict"] for figure in report["figures"]] == verdicts
    assert len(report["findings"]) == verdicts.count("disagrees")


def test_both_values_are_in_the_printed_unit(audited):
    (figure,) = audited(MODEL % "y: 0.5 t")["figures"]
    assert figure == {
        "scenario": "demo.x",
        "ref": "Section 5",
        "name": "y",
        "printed": 0.5,
        "computed": pytest.approx(0.98),
        "unit": "t",
        "verdict": "disagrees",
    }


@pytest.mark.parametrize(
    ("figure", "cause"),
    [
        ("0.980 kg", "a factor of 0.001"),
        ("11.28 kg", "K is 2.30, its logarithm"),
        ("108.9 kg", "1 - F"),
        ("871.1 kg", "its default"),
        ("77.14 kg", "swapped"),
        ("0.0245 kg", "K is 0.005, its inverse"),
    ],
)
def test_the_slip_is_named(audited, figure, cause):
    (finding,) = audited(MODEL % f"y: {figure}")["findings"]
    assert "Possible cause" in finding["message"]
    assert cause in finding["message"]


def test_a_unit_that_cannot_be_right_is_a_dimension_finding(audited):
    for text in (MODEL % "y: 980 kg/d", MODEL.replace("a: 7", "a: 7 L") % "y: 980"):
        assert [finding["kind"] for finding in audited(text)["findings"]] == ["dimension"]


ERRATUM = "errata: [{title: Wrong, findings: ['example Section 5: y']}]"


def test_an_erratum_acknowledges_its_finding(audited):
    assert audited(MODEL % "y: 500")["status"] == 1
    report = audited(MODEL % "y: 500" + ERRATUM)
    assert (report["status"], report["findings"][0]["acknowledged"]) == (0, True)


def test_an_erratum_that_matches_nothing_fails(audited):
    report = audited(MODEL % "y: 980" + ERRATUM)
    assert (report["status"], report["findings"]) == (1, [])
    assert report["unmatched_errata"][0]["title"] == "Wrong"


def test_the_report_names_what_has_no_example(audited):
    assert audited(MODEL % "third: 67")["without_example"] == [{"scenario": "demo.x", "id": "y"}]


def test_a_ratio_is_a_pure_number_whatever_the_declared_unit(audited):
    report = audited("""
        variables:
          P: {unit: "%", default: 5, printed: [{value: "1:20", ref: Table 1}]}
          half: {unit: "%"}
        formulas: [{equation: half = P / 2}]
        examples: [{inputs: {}, printed: {half: "1:40"}}]
    """)
    assert (report["findings"], len(report["figures"])) == ([], 1)


@pytest.mark.parametrize(
    ("figure", "count"), [("about 1000", 0), ("about 940", 0), ("about 930", 1)]
)
def test_a_figure_called_approximate_may_be_five_per_cent_off(audited, figure, count):
    assert len(audited(MODEL % f"y: {figure} kg")["findings"]) == count


@pytest.mark.parametrize(
    ("rounded", "figure", "verdict"),
    [("false", "6.50", "disagrees"), ("true", "6.50", "rounding"), ("true", "6.49", "disagrees")],
)
def test_rounded_inputs_count_at_their_digits(audited, rounded, figure, verdict):
    """11.97 of 184.01 are 6.5051 %, and 11.965 of 184.015 are 6.5022 %."""
    report = audited(f"""
        variables: {{a: {{}}, b: {{}}, F: {{unit: "%"}}}}
        formulas: [{{equation: F = a / b}}]
        examples: [{{inputs: {{a: 11.97, b: 184.01}}, rounded: {rounded},
                    printed: {{F: {figure}}}}}]
    """)
    assert [each["verdict"] for each in report["figures"]] == [verdict]
