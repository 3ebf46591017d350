scenario: demo.x
title: Demo
materials: {water: [water, salt]}
variables:
  x: {unit: kg}
  y: {unit: kg}
formulas:
  - equation: y = x
outputs: [y]
