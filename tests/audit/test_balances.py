"""A balance and its solution are one formula."""

import pytest

BALANCE = "C_1 = (q * C_0 + Q * C_2) / (q + Q)"
SOLUTION = "C_1 = q * C_0 * (q + Q) / (q^2 + q * Q + Q^2)"
WRONG = "C_1 = (q * C_0 + q * C_2) / (q + Q)"
RINSES = """
scenario: demo.rinses
title: Two counter-current rinses
variables:
  C_0: {unit: g/L}
  C_1: {unit: mg/L}
  C_2: {unit: g/L}
  q: {unit: L/h}
  Q: {unit: L/h}
formulas:
  - equation: %s
    printed: {equation: %s, units: {C_1: g/L}}
  - equation: C_2 = q * C_1 / (q + Q)
derivations:
  - id: tanks
    title: Steady state
    premises:
      - equation: q * C_0 + Q * C_2 = (q + Q) * C_1
      - equation: q * C_1 = (q + Q) * C_2
    proves: C_1
outputs: [C_1, C_2]
examples:
  - {ref: Example, inputs: {C_0: 100, q: 4, Q: 100}, printed: {C_1: 3.99 g/L, C_2: 0.154 g/L}}
"""


@pytest.mark.parametrize("forms", [(SOLUTION, BALANCE), (BALANCE, SOLUTION), (BALANCE, BALANCE)])
def test_either_may_be_the_printed_form_of_the_other(cli, write, forms):
    done = cli("audit", write(RINSES % forms))
    assert done.exit_code == 0, done.stdout
    assert "2 agree" in done.stdout
    assert "undecided" not in done.stdout.lower()


@pytest.mark.parametrize("forms", [(SOLUTION, WRONG), (BALANCE, WRONG), (WRONG, SOLUTION)])
def test_a_wrong_balance_is_found(cli, write, forms):
    done = cli("audit", write(RINSES % forms))
    assert "The printed form of C_1 differs" in done.stdout
    assert "does not follow from its premises" in " ".join(done.stdout.split())


def test_a_printed_form_is_not_proved_by_a_formula_that_only_restates_it(cli, write):
    path = write("""
        scenario: demo.x
        title: Demo
        variables: {a: {}, b: {}, x: {}}
        formulas: [{equation: a = 2 * x, printed: a = b + x}, {equation: b = a - x}]
        outputs: [a]
    """)
    assert cli("audit", path).exit_code == 1
