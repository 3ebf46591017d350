"""With one item every share is 1, so the audit tries two."""

import pytest

MIXTURE = """
scenario: demo.x
title: Mole fractions
variables:
  components: {list: true}
  m: {per: components, unit: kg}
  M: {per: components, unit: kg/mol}
  n: {per: components, unit: mol}
  n_all: {unit: mol}
  x: {per: components}
formulas:
  - equation: n = m / M
  - equation: n_all = sum(n)
  - {equation: x = %s, printed: x = %s}
outputs: [x]
"""


@pytest.mark.parametrize("equation", ["n / sum(n)", "n / n_all"])
def test_a_mass_fraction_does_not_pass_for_a_mole_fraction(cli, write, equation):
    assert cli("audit", write(MIXTURE % (equation, "(m / M) / sum(m / M)"))).exit_code == 0
    refuted = cli("audit", write(MIXTURE % (equation, "m / sum(m)")))
    assert refuted.exit_code == 1
    assert "m[2] = " in refuted.stdout
