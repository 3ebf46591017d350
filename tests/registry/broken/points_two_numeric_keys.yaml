scenario: demo.vapour
title: Vapour pressure
variables:
  T: {unit: degC}
  P: {unit: kPa}
  S: {unit: g/L}
tables:
  - keys: [T, S]
    gives: [P]
    interpolate: linear
    rows:
      - [10, 1, 1.2]
      - [20, 1, 2.3]
outputs: [P]
