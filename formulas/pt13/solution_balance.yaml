part: pt13.solution_balance
title: A spent solution cannot release more than it holds
about: >-
  The published equations overstate what a solution holds in two ways: they give the substance no volume in
  the concentrate, and the concentrate no volume in the fluid. The release exceeds the true content only where
  treatment removes little.
source: Tables B and 8
uses: [pt13.fluid]

variables:
  V_fluid: {unit: m^3/d, about: Volume of spent fluid treated, min: 0, of: fluid, role: source}
  E_water: {unit: kg/d, about: Local release to waste water, min: 0, of: substance, role: release}

checks:
  - require: E_water <= C_proc * V_fluid * F_form * R_conc_water / (1 + R_conc_water)
    message: >-
      The release is more than the concentrate in the treated fluid holds. The published equation
      takes the ratio of concentrate to water for the concentrate's share of the fluid, and so counts
      {1 + R_conc_water} times the content. A concentration as used (C_used or F_used) avoids this.
    ref: Tables B and 8, end calculation
  # It keeps quiet where the check above has spoken, or where C_proc is not from F_conc.
  - require: >-
      E_water <= F_conc * RHO_fluid * V_fluid * F_form * R_conc_water / (1 + R_conc_water)
      or E_water > C_proc * V_fluid * F_form * R_conc_water / (1 + R_conc_water)
      or C_proc * (1 - F_conc) != F_conc * RHO_fluid
    message: >-
      The release is more than the concentrate in the treated fluid holds. The published conversion
      of a weight fraction counts {1 / (1 - F_conc)} times the content. A concentration as used (C_used or
      F_used) avoids this.
    ref: Tables B and 8, intermediate calculation
