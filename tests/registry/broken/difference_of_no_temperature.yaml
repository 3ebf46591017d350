scenario: demo.x
title: Demo
variables:
  x: {unit: kg, difference: true}
  y: {unit: kg}
formulas:
  - equation: y = x
outputs: [y]
