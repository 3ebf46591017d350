scenario: demo.rinse
title: Release from a rinse bath
variables:
  C_bath: {unit: kg/m^3, about: Concentration in the bath, min: 0}
  V_dragout: {unit: m^3/d, about: Liquid carried out, default: 0.5}
  E_water: {unit: kg/d, about: Release to waste water}
  parts: {choices: [flat, hollow]}
  carrier: {choices: [rack, barrel]}
formulas:
  - equation: E_water = C_bath * V_dragout
checks:
  - require: {parts: flat}
    when: {parts: hollow}
    message: The method is for flat parts on racks.
outputs: [E_water]
