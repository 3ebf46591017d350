scenario: demo.x
title: Demo
variables:
  a: {}
  b: {}
  y: {}
formulas:
  - equation: y = a + b
    if_given: bb
outputs: [y]
