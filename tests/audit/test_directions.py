"""The check of which way a formula pushes its result."""

import re

import pytest

SYMBOLS = """
variables:
  Q:       {unit: kg/d, role: source, min: 0}
  E:       {unit: kg/d, role: release, min: 0}
  E_air:   {unit: kg/d, role: release, min: 0}
  C:       {unit: mg/L, role: release, min: 0}
  FLOW:    {unit: m^3/d, role: reduction, above: 0}
  F:       {role: release, min: 0, max: 1}
  RE:      {role: reduction, min: 0, max: 1}
  RE_1:    {role: reduction, min: 0, max: 1}
  RE_2:    {role: reduction, min: 0, max: 1}
  RE_3:    {role: reduction}
  RE_4:    {role: reduction}
  F_split: {min: 0, max: 1}
  is_open: {verdict: true}
"""


@pytest.fixture
def found(audited):
    def found(*keys, symbols=SYMBOLS):
        report = audited(symbols + "formulas:\n  - " + "\n    ".join(keys))
        return [each for each in report["findings"] if each["kind"] == "direction"]

    return found


@pytest.mark.parametrize(
    "equation",
    [
        "E = Q * F * (1 - RE)",
        "C = E / FLOW",
        "RE = 1 - (1 - RE_1) * (1 - RE_2)",
        "RE = 1 - F",
        "E = Q * (1 - F_split)",
        "E = Q - E_air",
        "E = max(Q - E_air, 0) * F",
        "E = Q * (1 - RE_3) * (1 - RE_4)",
        "E = Q * F if is_open else 0",
        "E = Q + F * E",
        "Q = E / F",
        "F_split = RE / F",
    ],
)
def test_a_right_equation_is_not_accused(found, equation):
    assert found(f"equation: {equation}") == []


@pytest.mark.parametrize(
    ("equation", "said"),
    [
        ("E = Q * RE", "E rises when RE rises, though more removal or dilution should lower it."),
        ("E = Q * (1 - F)", "E falls when F rises"),
        ("E = Q * RE_3", "E rises when RE_3 rises"),
        ("E = Q / (1 - RE)", "E rises when RE rises"),
        ("E = Q * RE_1 * RE_2", "E rises when RE_1 or RE_2 rises"),
        ("E = Q * RE if is_open else 0", "E rises when RE rises"),
        ("E = C * FLOW", "E rises when FLOW rises"),
        ("RE = 1 - (1 - RE_1 * (1 - RE_2))", "RE falls when RE_2 rises"),
        ("F = 4 * RE * (1 - RE)", "F rises when RE rises"),
    ],
)
def test_a_push_the_wrong_way_is_named(found, equation, said):
    (finding,) = found(f"equation: {equation}")
    assert finding["key"] == f"direction {equation.split()[0]}"
    assert said in finding["message"]


def test_the_counter_example_can_be_recalculated(found):
    (finding,) = found("equation: E = Q * RE")
    figures = re.findall(r"\d+\.?\d*", finding["message"].partition("With")[2])
    amount, removed, release, new_release, new_removed = map(float, figures)
    assert release == pytest.approx(amount * removed)
    assert new_release == pytest.approx(amount * new_removed)
    assert removed != new_removed


def test_a_printed_form_is_read_in_its_own_units(found):
    right = "equation: E = Q * (1 - RE)"
    assert not found(right, "printed: {equation: E = Q * (100 - RE) / 100, units: {RE: '%'}}")
    (finding,) = found(right, "printed: {equation: E = Q * RE / 100, units: {RE: '%'}}")
    assert finding["printed"] == "E = Q * RE / 100, with RE in %"


def test_the_roles_of_another_pack_accuse_no_file_that_has_none(found):
    symbols = "uses: common.water\nvariables: {C: {unit: mg/L, min: 0}}\n"
    assert not found("equation: E_water = C * CAP_stp", symbols=symbols)
    assert found(
        "equation: E_water = C * CAP_stp", symbols=symbols.replace("min", "role: source, min")
    )
