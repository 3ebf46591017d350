scenario: demo.x
title: Demo
variables:
  x: {unit: mg/kg dw}
  y: {unit: mg/kg dw}
formulas:
  - printed: {equation: y = x, units: {x: mg/kg ww}}
outputs: [y]
