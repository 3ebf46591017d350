scenario: demo.site
title: A site
uses:
  - {scenario: pt13.soluble, as: a}
formulas:
  - equation: a.F_elim = a.F_degre
outputs: [a.E_water]
