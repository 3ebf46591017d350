scenario: demo.x
title: Demo
variables:
  x: {default: 2, uncertain: true}
  y: {}
formulas:
  - equation: y = x
outputs: [y]
