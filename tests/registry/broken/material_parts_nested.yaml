scenario: demo.x
title: Demo
materials: {fluid: [water, [oil, additive]]}
variables:
  x: {unit: kg}
  y: {unit: kg}
formulas:
  - equation: y = x
outputs: [y]
