scenario: pt13.uba_emulsifiable
title: "Biocide in emulsifiable metalworking fluids: waste treatment (UBA 2001)"
about: >-
  The method of the German Environment Agency (UBA), on which the recommended scenario for a preservative in
  an emulsion is based. It has no term for degradation, and gives the concentration and volume of the water
  phase as well as the release.
source: Section 3.2.2, Table 7; Appendix 1, UBA Section 4.2.1.2
uses: [pt13.fluid, common.kow, common.water]

variables:
  C_proc: {symbol: "C_{proc,emul}", aliases: [C_proc_emul, Cchem_emul]}
  R_conc_water:
    aliases: [F_conc_water, m]
    default: 1:20
    ref: Appendix 1, UBA Section 4.2.1.2
  F_form: {aliases: [f], ref: Table 7}
  RHO_fluid: {ref: Table 7}
  V_fluid:
    unit: m^3/d
    about: Volume of spent fluid treated each day
    of: fluid
    role: source
    symbol: V_{proc,emul}
    aliases: [V_proc_emul, V_prod]
    class: D
    default: 200
    ref: Table 7
    min: 0
  F_elim:
    about: Fraction removed by physical or chemical treatment of the spent fluid
    role: reduction
    symbol: F_{elim}
    class: D
    default: 0
    ref: Table 7
    min: 0
    max: 1
  C_water:
    unit: kg/m^3
    about: Concentration in the water phase that goes to the sewer
    of: substance/water
    role: release
    symbol: C_{water}
    class: O
    in_water: true
    min: 0
  V_water:
    unit: m^3/d
    about: Volume of the water phase released each day
    of: water
    role: source
    symbol: V_{water}
    class: O
    min: 0

formulas:
  - id: as_used
    equation: C_water = C_used * F_form * (R_conc_water + 1) / (R_conc_water * Kow + 1) * (1 - F_elim)
    ref: Table 7, with the concentration as used
  - id: C_water
    equation: C_water = C_proc * F_form * (R_conc_water + 1) / (R_conc_water * Kow + 1) * (1 - F_elim)
    ref: Table 7
    printed:
      equation: C_water = (C_proc * F_form * (R_conc_water + 1)) / (R_conc_water * Kow + 1) * (1 - F_elim)
      units: {C_water: mg/L}
      ref: Tables A, 7 and 19; Appendix 1, UBA Section 4.2.1.2
  - equation: V_water = V_fluid / (R_conc_water + 1)
    ref: Table 7
  - equation: E_water = C_water * V_water
    ref: Table 7

checks:
  - require: {lubricant: [traditional emulsifiable, semi synthetic emulsifiable, copper corrosive pure oils]}
    message: >-
      This lubricant makes a solution, which has no oil phase to hold the substance back.
      Use pt13.uba_soluble.
    ref: Appendix 1, UBA Table 6

outputs: [E_water]

examples:
  - ref: Appendix 2, UBA scenario
    inputs: {C_proc: 2.5 kg/m^3, R_conc_water: 0.05, Kow: 200, F_stp_water: 0.988}
    printed: {C_influent: 0.0227 kg/m^3, C_effluent: 0.0225 kg/m^3}
  - ref: Appendix 2, TGD scenario
    about: The TGD's tenfold dilution is entered as a volume of 1/10 into a capacity of 1.
    inputs: {C_proc: 2.5 kg/m^3, R_conc_water: 0.05, Kow: 200, V_fluid: 0.1, CAP_stp: 1, F_stp_water: 0.988}
    printed: {C_influent: 0.0227 kg/m^3, C_effluent: 0.0225 kg/m^3}
  - ref: Table 12, UBA scenario
    inputs: {C_proc: 2.5 kg/m^3, R_conc_water: 0.05, log_Kow: 2.3, F_stp_water: 0.988}
    printed: {C_effluent: 0.221 kg/m^3}
  - ref: Table 12, TGD scenario
    inputs:
      {C_proc: 2.5 kg/m^3, R_conc_water: 0.05, log_Kow: 2.3, V_fluid: 0.1, CAP_stp: 1, F_stp_water: 0.988}
    printed: {C_effluent: 0.221 kg/m^3}
  - ref: Table 18
    inputs: {C_proc: 2.5 kg/m^3, R_conc_water: 0.05, log_Kow: 2.3}
    printed: {C_influent: [0.224 kg/m^3, 224 mg/L]}

derivations:
  - id: one_step
    title: The water's share of the fluid cancels from the release
    ref: Table 7; Appendix 1, UBA Section 4.2.1.2
    premises:
      - {equation: E_water = C_water * V_water, about: The release leaves with the water phase}
      - equation: C_water = C_proc * F_form * (R_conc_water + 1) / (R_conc_water * Kow + 1) * (1 - F_elim)
        about: The substance divides between oil and water, and treatment removes a part
      - {equation: V_water = V_fluid / (R_conc_water + 1), about: The water's share of the fluid}
    proves: E_water = C_proc * V_fluid * F_form / (R_conc_water * Kow + 1) * (1 - F_elim)

properties:
  - id: no_more_than_the_concentrate_brought
    about: The release cannot exceed what the concentrate in the treated fluid holds.
    holds: E_water <= C_proc * V_fluid * R_conc_water / (R_conc_water + 1)
    inputs: {C_proc: 2.5 kg/m^3, R_conc_water: 1:20}
    vary: {Kow: 0-1000}

errata:
  - title: The UBA's method applies the concentrate's content to the diluted emulsion
    class: changes results
    ref: Table 7
    about: >-
      Table 7 asks for the content of the concentrate, and divides it between oil and water as if it were that
      of the diluted fluid. The UBA's own text in Appendix 1 says only "in the cooling lubricant", but takes
      the figure from its tables of concentrates. The equation is right for a concentration as used.
    findings: [material C_water, property no_more_than_the_concentrate_brought]
    pins: [f0540d, 50afd7, 18d4c8]
    method: C_water
    warning: >-
      As published, the concentrate's content is applied to the whole diluted volume, which at this dilution
      is {1 + 1 / R_conc_water} times what the fluid holds. A concentration as used (C_used or F_used) avoids
      this.
    effect:
      about: a bactericide at 40 kg/m³ in the concentrate, diluted 1:20, with a Kow of 200
      inputs: {C_proc: 40 kg/m^3, R_conc_water: 1:20, Kow: 200}
      result: E_water
      right: C_used = C_proc * R_conc_water / (1 + R_conc_water)
  - title: The water phase's concentration is listed in mg/l, and comes out in kg/m³
    class: changes no result
    ref: Tables A, 7 and 19
    about: >-
      Its equation multiplies a concentration in kg/m³ by pure numbers, so the figure must be multiplied by
      1,000 to be in mg/l. Table 9 lists it in kg/m³. The end calculation does not use it.
    findings: [scale C_water]
    pins: [1752fc]
  - title: Tables 12 and 18 are ten times too high for the UBA's method
    class: changes no result
    ref: Tables 12 and 18
    about: >-
      Their figures for emulsions follow if the logarithm, 2.3, is entered for Kow. Appendix 2 works the same
      case with a Kow of 200 and is right.
    findings:
      - "example Table 12, UBA scenario: C_effluent"
      - "example Table 12, TGD scenario: C_effluent"
      - "example Table 18: C_influent"
    pins: [684f13, 2a1bf0, 212f62, "485347"]
