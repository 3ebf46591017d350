scenario: demo.x
title: Demo
variables:
  x: {unit: kg}
  y: {unit: kg}
  kind: {choices: [a, b], of: fluid}
formulas:
  - equation: y = x
outputs: [y]
