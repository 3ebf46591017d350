scenario: demo.x
title: Demo
variables:
  x: {unit: kg, of: oil + water}
  y: {unit: kg}
formulas:
  - equation: y = x
outputs: [y]
