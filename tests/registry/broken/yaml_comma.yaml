scenario: demo.rinse
title: Release from a rinse bath
variables:
  C_bath: {unit: kg/m^3, about: Concentration in the bath, min: 0}
  V_dragout: {unit: m^3/d, about: Liquid carried out, per line, default: 0.5}
  F_elim: {about: Fraction removed, default: 80 %, min: 0, max: 1}
  E_water: {unit: kg/d, about: Release to waste water}
formulas:
  - equation: E_water = C_bath * V_dragout * (1 - F_elim)
    ref: Eq. 3
outputs: [E_water]
