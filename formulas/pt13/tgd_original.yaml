scenario: pt13.tgd_original
title: "Additive in metalworking fluids: PEC in the river (TGD 1996, original form)"
about: >-
  The method of the EU's Technical Guidance Document (TGD) of 1996 as first published, for a biocide or other
  additive in a cooling lubricant. It goes from the fluid to the river in one step, and gives no release.
  Removal is read as a percentage and the factor of relevance as a fraction, as in the worked example
  (Appendix 1, TGD Section 5).
source: Appendix 1, TGD Sections 4.3 and 5
uses: [common.kow]

materials: {fluid: [concentrate, water], oil: concentrate}

variables:
  fluid_type:
    about: Kind of water-miscible fluid
    class: P
    choices:
      - {name: emulsions, aliases: [emulsion, emulsifiable]}
      - {name: solutions, aliases: [solution, soluble, water-soluble, aqueous]}
  C_used:
    unit: kg/m^3
    about: Concentration of the substance in the diluted fluid, as used
    of: substance/fluid
    role: source
    symbol: C_{emul}
    aliases: [{name: C_emul, unit: mg/L}, {name: C_lub, unit: mg/L}]
    class: S
    worst: high
    min: 0
    usual_max: 200  # a pure substance at the strongest dilution of UBA Table 8
  R_conc_water:
    about: Volume of concentrate per volume of water
    of: concentrate/water
    symbol: m
    aliases: [m]
    class: D
    default: 1:20
    ref: Appendix 1, TGD Section 5
    min: 0
  F_form:
    about: Fraction of the treated fluid that holds the substance (the factor of relevance)
    symbol: f_{r}
    aliases: [f_r]
    class: D
    default: 1
    ref: Appendix 1, TGD Section 4.3
    min: 0
    max: 1
  F_elim_stp:
    about: Fraction removed by the plant's treatment works
    role: reduction
    symbol: P
    aliases: [{name: P, unit: "%"}]
    class: S
    min: 0
    max: 1
  DILUTION_internal:
    about: Dilution of the water phase within the metalworking plant
    of: sewage/water
    role: reduction
    symbol: ID
    aliases: [ID]
    class: D
    default: 10
    ref: Appendix 1, TGD Section 4.3
    min: 1
  DILUTION:
    about: Dilution of the effluent in the river
    of: river/sewage
    role: reduction
    symbol: D
    aliases: [D]
    class: D
    default: 10
    ref: Appendix 1, TGD Section 4.3
    min: 1
  C_water:
    unit: kg/m^3
    about: Concentration in the water phase that goes to the sewer
    of: substance/water
    role: release
    symbol: C_{wp}
    aliases: [{name: C_wp, unit: mg/L}]
    class: O
    in_water: true
    min: 0
  C_surface_water:
    unit: mg/L
    about: PEC in the river
    of: substance/river
    role: release
    symbol: PEClocal_{water}
    aliases: [PEClocal_water]
    class: O
    in_water: true
    min: 0

formulas:
  - equation: C_water = C_used * (R_conc_water + 1) / (Kow * R_conc_water + 1)
    when: {fluid_type: emulsions}
    ref: Appendix 1, TGD Section 4.3.2
  - equation: C_water = C_used
    when: {fluid_type: solutions}
    ref: Appendix 1, TGD Section 4.3.1
    same: [water, fluid]
  - equation: C_surface_water = C_water * F_form / (DILUTION_internal * DILUTION) * (1 - F_elim_stp)
    ref: Appendix 1, TGD Section 4.3
    printed:
      equation: C_surface_water = C_water * F_form / (DILUTION_internal * DILUTION) * (100 - F_elim_stp) / 100
      units: {C_water: mg/L, F_elim_stp: "%"}

checks:
  - require: R_conc_water <= 1
    message: >-
      The mixing ratio (R_conc_water) means more concentrate than water, {R_conc_water} parts to one. Write a
      twentyfold dilution as 1:20.
    ref: Appendix 1, TGD Section 2

outputs: [C_surface_water, C_water]

examples:
  - ref: Appendix 1, TGD Section 5
    about: A corrosion inhibitor in an emulsion.
    inputs: {fluid_type: emulsions, C_used: 500 mg/L, log_Kow: 2.3, F_form: 20 %, F_elim_stp: 80 %}
    printed: {Kow: 200, C_water: 47.8 mg/L, C_surface_water: 19 ug/L}
