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
      - [10, < 5]
      - [20, 6]
outputs: [P]
