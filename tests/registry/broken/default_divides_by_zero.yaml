scenario: demo.x
title: Demo
variables:
  x: {default: 2/0}
  y: {}
formulas:
  - equation: y = x
outputs: [y]
