scenario: demo.x
title: Demo
variables:
  x: {unit: kg, of: waste water}
  y: {unit: kg}
formulas:
  - equation: y = x
outputs: [y]
