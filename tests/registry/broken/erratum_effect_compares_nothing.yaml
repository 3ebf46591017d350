scenario: demo.rinse
title: Rinse
variables:
  Q: {unit: kg/d}
  E: {unit: kg/d}
formulas:
  - equation: E = Q
outputs: [E]
errata:
  - title: Too low
    class: changes results
    effect: {inputs: {Q: 1}, result: E}
