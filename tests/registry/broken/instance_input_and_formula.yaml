scenario: demo.site
title: A site
uses:
  - {scenario: pt13.soluble, as: a, inputs: {F_elim: 0.5}}
formulas:
  - equation: a.F_elim = 0.6
outputs: [a.E_water]
