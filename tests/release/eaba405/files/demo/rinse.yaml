scenario: demo.rinse
title: Release from a rinse bath
source: An example, not from any document

# The document's parameter table. A variable with no unit is a pure number.
variables:
  C_bath:
    unit: kg/m^3
    about: Concentration in the bath
    default: 2
    ref: Table 1                # where the document gives the default
    min: 0
  V_dragout:
    unit: m^3/d
    about: Liquid carried out on parts
    default: 0.5
    ref: Table 1
    min: 0
  F_elim:
    about: Fraction removed on site
    default: 80 %
    ref: Table 1
    min: 0
    max: 1
  E_water:
    unit: kg/d
    about: Release to waste water

formulas:
  # Units convert by themselves, so `equation` holds no 100, 1000 or 1e-6.
  - equation: E_water = C_bath * V_dragout * (1 - F_elim)
    ref: Eq. 3
    # Optional: the equation as the document prints it. The audit compares the two.
    printed:
      equation: E_water = C_bath * V_dragout * (100 - F_elim) / 100 * 1e-3
      units: {C_bath: mg/L, F_elim: "%"}    # those that differ from the ones declared above

# The results, the main release first.
outputs: [E_water]

# Optional: the document's worked figures, which the audit calculates again.
examples:
  - ref: Section 5
    inputs: {C_bath: 2 g/L}
    printed: {E_water: 0.20 kg/d}           # with the digits that are printed
