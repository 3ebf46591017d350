scenario: demo.x
title: Demo
variables:
  x: {unit: ppmv}
  P: {unit: Pa}
  y: {unit: Pa}
formulas:
  - equation: y = x * 1e-6 * P
outputs: [y]
