scenario: demo.x
title: Demo
materials: {fluid: [oil, oil]}
variables:
  x: {unit: kg}
  y: {unit: kg}
formulas:
  - equation: y = x
outputs: [y]
