scenario: demo.x
title: Demo
variables:
  a: {}
  b: {}
  y: {}
formulas:
  - equation: y = a + b
    may_lack: b
outputs: [y]
