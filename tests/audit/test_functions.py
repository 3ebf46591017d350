"""The audit of equations that round, or use pi."""

import pytest

VARIABLES = """
variables:
  Q: {unit: t, min: 0}
  V: {unit: kg, default: 200, above: 0}
  d: {unit: m, min: 0}
  A: {unit: m^2}
  x: {}
  N: {}
"""


@pytest.mark.parametrize(
    ("formula", "kinds"),
    [
        ("equation: N = ceil(Q / V), printed: N = ceil(1000 * Q / V)", []),
        ("equation: N = ceil(Q / V), printed: N = ceil(5 * Q)", []),
        ("equation: N = round(Q / V), printed: N = floor(1000 * Q / V + 0.5)", []),
        ("equation: N = ceil(Q / V), printed: N = ceil(Q / V)", ["derivation"]),
        ("equation: N = ceil(Q / V), printed: N = 1000 * Q / V", ["derivation"]),
        ("equation: N = ceil(Q / V), printed: N = floor(1000 * Q / V) + 1", ["derivation"]),
        ("equation: N = ceil(1000 * Q / V)", ["scale"]),
        ("equation: N = round(x * 100) / 100", []),
        ("printed: N = round(x * 100) / 100", []),
        ("printed: N = ceil(1000 * Q / V)", []),
        ("printed: N = 1000 * ceil(Q / V)", ["scale"]),
        ("equation: A = pi * d^2 / 4, printed: A = 0.785 * d^2", []),
        ("equation: A = pi * d^2 / 4, printed: A = 0.758 * d^2", ["scale"]),
        ("printed: A = pi / 4 * d^2", []),
    ],
)
def test_printed_forms(audited, formula, kinds):
    report = audited(f"{VARIABLES}formulas: [{{{formula}}}]")
    assert [finding["kind"] for finding in report["findings"]] == kinds


@pytest.fixture
def explained(cli, write):
    def explained(text):
        path = write(f"part: demo.x\ntitle: Demo{VARIABLES}{text}")
        return cli("audit", path, "--explain").stdout

    return explained


def test_a_conversion_inside_a_rounding_is_named(explained):
    assert "1000 converts t to kg" in explained("formulas: [{printed: N = ceil(1000 * Q / V)}]")


@pytest.mark.parametrize(
    ("premises", "claim", "outcome"),
    [
        ("u * V = Q, N = ceil(u)", "N = ceil(Q / V)", "proved"),
        ("u * V = Q, N = floor(u)", "N = ceil(Q / V)", "refuted"),
        ("u = 100 * x, 100 * N = round(u)", "N = round(100 * x) / 100", "proved"),
        ("u = pi / 4, A = u * d^2", "A = pi * (d / 2)^2", "proved"),
    ],
)
def test_derivations(explained, premises, claim, outcome):
    derivation = f"id: it, variables: {{u: {{}}}}, premises: [{premises}], proves: {claim}"
    assert f"derivation it: {outcome}" in explained(f"derivations: [{{{derivation}}}]")


@pytest.mark.parametrize(("printed", "kinds"), [(6, []), (5, ["example"])])
def test_examples(audited, printed, kinds):
    report = audited(
        f"{VARIABLES}formulas: [{{equation: N = ceil(Q / V)}}]\n"
        f"examples: [{{inputs: {{Q: 1.1}}, printed: {{N: {printed}}}}}]"
    )
    assert [finding["kind"] for finding in report["findings"]] == kinds
