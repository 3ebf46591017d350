part: pt13.tgd_plant
title: The TGD's metalworking plant, with its own waste water treatment
about: >-
  The TGD calculates no release. It dilutes the water phase by a fixed factor on its way to the plant's
  own treatment works.
source: Section 3.2.3, Tables 9 and 10
uses: [common.water]

materials: {fluid: [concentrate, water], oil: concentrate}

variables:
  C_proc:
    unit: kg/m^3
    about: Concentration of the substance in the concentrate
    of: substance/concentrate
    role: source
    symbol: C_{proc}
    class: S
    worst: high
    min: 0
    usual_max: 1000  # all that the fluid weighs
  C_used:
    unit: kg/m^3
    about: Concentration of the substance in the diluted fluid, as used
    of: substance/fluid
    role: source
    class: S
    worst: high
    min: 0
    usual_max: 200  # a pure substance at the strongest dilution of UBA Table 8
  C_water:
    unit: kg/m^3
    about: Concentration in the water phase that goes to the sewer
    of: substance/water
    role: release
    symbol: C_{water}
    class: O
    worst: high
    in_water: true
    min: 0
  R_conc_water:
    about: Volume of concentrate per volume of water
    of: concentrate/water
    symbol: F_{conc/water}
    aliases: [F_conc_water]
    class: S/D
    default: 0.05
    ref: Table 9
    min: 0
  F_form:
    about: Fraction of the treated fluid that holds the substance
    symbol: F_{form}
    class: S/D
    default: 1
    ref: Tables 9 and 10
    min: 0
    max: 1
  V_fluid:
    unit: m^3/d
    about: Volume of spent fluid treated each day
    of: fluid
    role: source
    symbol: V_{proc}
    class: S
    above: 0
  DILUTION_internal:
    about: Dilution of the water phase within the metalworking plant
    of: sewage/water
    role: reduction
    symbol: ID
    aliases: [ID]
    class: D
    default: 10
    ref: Tables 9 and 10
    min: 1
  DILUTION:
    about: Dilution of the effluent in the river, after it has left the plant

formulas:
  - equation: DILUTION_internal = CAP_stp / V_fluid
    ref: Appendix 2, the TGD method on the UBA's dimensions
    same: [water, fluid]
  - equation: C_influent = C_water * F_form / DILUTION_internal
    ref: Tables 9 and 10

checks:
  - require: R_conc_water <= 1
    message: >-
      The mixing ratio (R_conc_water) means more concentrate than water, {R_conc_water} parts to one. Write a
      twentyfold dilution as 1:20.
    ref: Appendix 1, TGD Section 2
  # Whoever has set both dilutions knows which is which.
  - require: DILUTION == 10 or DILUTION_internal != 10
    message: >-
      DILUTION is taken as the dilution in the river. Tables 9 and 10 use that symbol for the dilution within
      the plant, which stays at {DILUTION_internal}. To set that one, give DILUTION_internal.
    ref: Tables 9 and 10
  - require: DILUTION == 10 or DILUTION_internal == 10 or DILUTION_internal * V_fluid != CAP_stp
    message: >-
      DILUTION is taken as the dilution in the river. Tables 9 and 10 use that symbol for the dilution within
      the plant, which the treated volume sets to {DILUTION_internal}. To set that one, give DILUTION_internal.
    ref: Tables 9 and 10
