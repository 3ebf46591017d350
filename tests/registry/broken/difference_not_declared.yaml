scenario: demo.x
title: Demo
variables:
  a: {unit: degC}
  b: {unit: degC}
  y: {unit: degC}
formulas:
  - equation: y = a - b
outputs: [y]
