scenario: demo.vapour
title: Vapour pressure
variables:
  T: {unit: degC}
  P: {unit: kPa}
  volatile: {verdict: true}
tables:
  - keys: [T]
    gives: [P, volatile]
    interpolate: linear
    rows:
      - [10, 1.2, no]
      - [20, 2.3, yes]
outputs: [P]
