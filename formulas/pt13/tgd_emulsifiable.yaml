scenario: pt13.tgd_emulsifiable
title: "Biocide in emulsifiable metalworking fluids: waste treatment (TGD 1996)"
about: >-
  The method of the EU's Technical Guidance Document (TGD) of 1996. A large plant splits its own spent
  emulsion and treats the water on site. The method starts from the preservative's concentration in the
  emulsion as used, and gives PECs but no release. A concentration in the concentrate is taken without
  dilution, as it is in Appendix 2.
source: Section 3.2.3, Table 9
uses: [pt13.tgd_plant, common.kow]

variables:
  C_used: {symbol: "C_{proc,emul}", aliases: [C_proc_emul]}

formulas:
  - equation: C_water = C_used * (R_conc_water + 1) / (Kow * R_conc_water + 1)
    ref: Table 9
  - id: from_concentrate
    equation: C_water = C_proc * (R_conc_water + 1) / (Kow * R_conc_water + 1)
    ref: Appendix 2, the TGD method for emulsions

outputs: [C_influent]

examples:
  - ref: Appendix 2, TGD scenario
    inputs: {C_proc: 2.5 kg/m^3, Kow: 200, F_stp_water: 0.988}
    printed: {C_influent: 0.0239 kg/m^3, C_effluent: 0.0236 kg/m^3}
  - ref: Appendix 2, UBA scenario
    inputs: {C_proc: 2.5 kg/m^3, Kow: 200, V_fluid: 200, F_stp_water: 0.988}
    printed: {C_influent: 0.0239 kg/m^3, C_effluent: 0.0236 kg/m^3}
  - ref: Table 12, TGD scenario
    inputs: {C_proc: 2.5 kg/m^3, log_Kow: 2.3, F_stp_water: 0.988}
    printed: {C_effluent: 0.232 kg/m^3}
  - ref: Table 12, UBA scenario
    inputs: {C_proc: 2.5 kg/m^3, log_Kow: 2.3, V_fluid: 200, F_stp_water: 0.988}
    printed: {C_effluent: 0.232 kg/m^3}
  - ref: Table 18
    inputs: {C_proc: 2.5 kg/m^3, log_Kow: 2.3}
    printed: {C_influent: [0.235 kg/m^3, 235 mg/L]}
  - ref: Appendix 1, TGD Section 5
    inputs: {C_used: 500 mg/L, log_Kow: 2.3}
    printed: {C_water: 47.8 mg/L}
  - ref: Section 3.4, the UBA's dimensions as a dilution
    inputs: {V_fluid: 200}
    printed: {DILUTION_internal: 10}

derivations:
  - id: partition
    title: The water phase's concentration follows from Nernst's law and a mass balance
    ref: Appendix 1, TGD Section 4.3.2
    variables:
      C_oil: {unit: kg/m^3, about: Concentration in the oil phase}
      V_oil: {unit: m^3/d, about: Volume of the oil phase}
      V_water: {unit: m^3/d, about: Volume of the water phase}
    premises:
      - {equation: C_oil = Kow * C_water, about: The oil behaves like octanol}
      - {equation: V_oil = R_conc_water * V_water, about: The concentrate is the oil phase}
      - equation: C_used * (V_oil + V_water) = C_oil * V_oil + C_water * V_water
        about: The two phases hold all of the substance
    proves: C_water

properties:
  - id: oil_retains
    about: A higher Kow never leaves more in the water.
    falls: C_water
    with: Kow
    inputs: {C_used: 2.5 kg/m^3}
    vary: {R_conc_water: 0.01-0.2}
  - id: no_more_than_the_concentrate_brought
    about: The water phase cannot hold more than the concentrate that was mixed with it.
    holds: C_water <= C_proc * R_conc_water
    inputs: {C_proc: 2.5 kg/m^3}
    vary: {Kow: 0-1000}

errata:
  - title: Appendix 2 dilutes its concentration for solutions and not for emulsions
    class: changes results
    ref: Appendix 2
    about: >-
      The TGD's equation is right, and is for the emulsion as used. Appendix 2 enters 2.5 kg/m³ in it
      undiluted, which suits Table 11's wording, but dilutes the same 2.5 kg/m³ as a concentrate's content for
      solutions. One figure cannot be both. If it is the concentrate's, the result for emulsions is too high.
    findings: [material from_concentrate, property no_more_than_the_concentrate_brought]
    pins: [d749aa, d9374a]
    method: from_concentrate
    warning: >-
      As in Appendix 2, the concentrate's content is applied to the diluted fluid, which at this dilution is
      {1 + 1 / R_conc_water} times what the fluid holds. A concentration as used (C_used) avoids this.
    effect:
      about: the case of Appendix 2, with its 2.5 kg/m³ taken as the concentrate's content
      inputs: {C_proc: 2.5 kg/m^3, R_conc_water: 1:20, Kow: 200}
      result: C_influent
      right: C_used = C_proc * R_conc_water / (1 + R_conc_water)
  - title: Tables 12 and 18 are ten times too high for the TGD's method
    class: changes no result
    ref: Tables 12 and 18
    about: >-
      Their figures for emulsions follow if the logarithm, 2.3, is entered for Kow. Appendix 2 works the same
      case with a Kow of 200 and is right.
    findings:
      - "example Table 12, TGD scenario: C_effluent"
      - "example Table 12, UBA scenario: C_effluent"
      - "example Table 18: C_influent"
    pins: [d75003, 13b361, 8af2a3, c41ec0]
