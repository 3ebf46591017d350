"""Warnings quote the run's own values, and a figure beside a limit shows enough digits."""

import numpy as np
import pytest

QUOTING = """
variables: {V: {unit: m^3}, W: {unit: L, default: 500}, other: {}, y: {unit: m^3}}
formulas: [{equation: y = V + W}]
checks: [{require: V < W, message: "%s"}]
outputs: [y]
"""


@pytest.mark.parametrize(
    ("message", "said"),
    [
        ("{V} is {V / W} times {W}.", "2 m^3 is 4 times 500 L."),
        ("Give { other }.", "Give other."),
        ("{V / (W - W)} times.", "V / (W - W) times."),
        ("{V * W}, {nothing}, x_{a,b} and {}.", "{V * W}, {nothing}, x_{a,b} and {}."),
    ],
)
def test_a_message_quotes_variables_and_pure_numbers(scenario, message, said):
    assert scenario(QUOTING % message).run({"V": 2}).warnings == [said]


def test_what_differs_between_rows_is_quoted_by_name(scenario):
    result = scenario(QUOTING % "{V} exceeds {W}.").run({"V": np.array([2, 3])})
    assert result.warnings == ["V exceeds 500 L."]


def test_a_check_on_a_list_quotes_its_own_item(scenario):
    result = scenario("""
        variables:
          items: {list: true}
          Q: {per: items, unit: kg}
          most: {unit: kg, default: 5}
          y: {unit: kg}
        formulas: [{equation: y = sum(Q)}]
        checks: [{require: Q <= most, message: "{Q} is much."}]
        outputs: [y]
    """).run({"items": [{"Q": 1}, {"Q": 7}]})
    assert result.warnings == ["items[2]: 7 kg is much."]


@pytest.mark.parametrize(
    ("x", "shown"),
    [(1000.4 / 3, "1000.4"), (999.97 / 3, "999.97"), (1000 / 3, "1000"), (411.111, "1233")],
)
def test_rounding_never_carries_a_figure_onto_its_limit(cli, write, x, shown):
    path = write("""
        scenario: demo.x
        title: X
        variables: {x: {}, Q: {}, threshold: {default: 1000}, above: {verdict: true}}
        formulas: [{equation: Q = 3 * x}, {equation: above = Q > threshold}]
        outputs: [Q, above]
    """)
    assert f"Q      {shown}\n" in cli("run", path, f"x={x!r}").output


def test_what_is_the_same_in_every_row_is_quoted_as_a_figure(scenario):
    result = scenario("""
        variables: {kind: {choices: [a], default: a}, x: {}, F: {}, k: {}, y: {}}
        formulas: [{equation: y = x * (1 - F)}, {equation: k = 2}]
        tables: [{keys: [kind], gives: [F], rows: [[a, 0.25-0.5]]}]
        checks: [{require: x < 0, message: "{1 / F} and {k}"}]
        outputs: [y, k]
    """).run({"x": np.array([1, 2])})
    assert result.warnings[0].endswith(" and 2")
