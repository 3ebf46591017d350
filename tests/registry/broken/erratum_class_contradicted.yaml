scenario: demo.rinse
title: Rinse
variables:
  Q: {unit: kg/d}
  E: {unit: kg/d}
formulas:
  - equation: E = Q
outputs: [E]
errata:
  - title: A wrong label
    class: changes no result
    method: E
