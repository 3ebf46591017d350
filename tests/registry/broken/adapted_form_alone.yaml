scenario: demo.rinse
title: Rinse
variables:
  Q: {unit: kg/d}
  E: {unit: kg/d}
formulas:
  - printed: {equation: E = Q, adapted: From Eq. 2}
outputs: [E]
