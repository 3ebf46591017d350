# yaml-language-server: $$schema=$schema
# The line above gives completion and help in editors that know it, such as VS Code with its YAML
# extension. Replace this example with your own, one section at a time.

scenario: $id
title: Release from a rinse bath
source: An example, not from any document

# The document's parameter table. A variable with no unit is a pure number.
# `of` and `role` are optional labels, with which the audit finds errors that the units hide.
# Take them from the document's definition of each symbol, not from its equation.
variables:
  C_bath:
    unit: kg/m^3
    of: substance/bath          # kg of substance in a m^3 of bath; the words are your choice
    role: source                # an amount or a content: more of it raises the release
    about: Concentration in the bath
    default: 2
    ref: Table 1                # where the document gives the default
    min: 0
  V_dragout:
    unit: m^3/d
    of: bath
    role: source
    about: Liquid carried out on parts
    default: 0.5
    ref: Table 1
    min: 0
  F_elim:                       # a fraction of the substance needs no `of`
    role: reduction             # a removal or a dilution: more of it lowers the release
    about: Fraction removed on site
    default: 80 %
    ref: Table 1
    min: 0
    max: 1
  E_water:
    unit: kg/d
    of: substance
    role: release               # a release, an emission factor or a concentration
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
