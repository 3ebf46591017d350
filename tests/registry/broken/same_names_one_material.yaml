scenario: demo.x
title: Demo
variables:
  x: {unit: kg}
  y: {unit: kg}
formulas:
  - equation: y = x
    same: water
outputs: [y]
