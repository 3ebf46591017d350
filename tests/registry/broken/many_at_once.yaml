scenario: demo.rinse
title: Release: from a rinse bath
variables:
  C_bath: {unit: kg/m^3, about: Concentration, in the bath, min: 0}
  V_dragout: {unti: m^3/d, about: Liquid carried out, default: 0.5}
  F_elim: {about: Fraction removed, default: 80, min: 0, max: 1}
  E_water: {unit: kg/d, about: Release to waste water}
  E_air: {unit: kg/d}
  E_air: {unit: kg/d}
  parts: {choices: [flat, hollow]}
formulas:
  - equation: E_water = C_bath * V_dragout * (1 - F_elim)
	ref: Eq. 3
  - equation: E_water = C_bath * F_elim
  - equation: E_water = 2 × C_bth
outputs: [E_water, E_air]
tables:
  - ref: Table 1
    keys: [parts]
    gives: [V_dragout]
    rows:
      - [flat, 0.2]
      - [holow, 0.9]
