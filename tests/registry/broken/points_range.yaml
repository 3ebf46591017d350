scenario: demo.vapour
title: Vapour pressure
variables:
  T: {unit: degC}
  P: {unit: kPa}
tables:
  - keys: [T]
    gives: [P]
    interpolate: linear
    rows:
      - [10, 1.2]
      - [20, 2-3]
outputs: [P]
