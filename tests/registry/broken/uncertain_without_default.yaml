scenario: demo.x
title: Demo
variables:
  x: {uncertain: The table is smudged}
  y: {}
formulas:
  - equation: y = x
outputs: [y]
