scenario: demo.x
title: Demo
variables:
  x: {unit: kg, role: emission}
  y: {unit: kg}
formulas:
  - equation: y = x
outputs: [y]
