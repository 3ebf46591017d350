scenario: demo.x
title: Demo
variables:
  x: {unit: mg/kg dw, default: 5 mg/kg ww}
  y: {unit: mg/kg dw}
formulas:
  - equation: y = x
outputs: [y]
