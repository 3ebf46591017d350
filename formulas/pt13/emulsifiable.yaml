scenario: pt13.emulsifiable
title: "Biocide in emulsifiable metalworking fluids: waste treatment (recommended)"
about: >-
  The recommended scenario of product type 13 (PT 13) for a preservative in a cutting fluid or coolant that is
  used as an emulsion. A waste treatment plant splits the spent emulsion. The substance divides between oil
  and water by its octanol-water partition coefficient, and the water is released to the sewer.
source: Table A of the summary, repeated as Table 19 in Section 4.3
uses: [pt13.fluid, common.kow, common.water]

variables:
  C_proc: {symbol: "C_{proc,emul}", aliases: [C_proc_emul]}
  V_fluid:
    unit: m^3/d
    about: Volume of spent fluid treated each day
    of: fluid
    role: source
    symbol: V_{proc,emul}
    aliases: [V_proc_emul]
    class: D
    default: 200
    ref: Table A
    min: 0
  F_degr:
    about: Fraction degraded during use
    role: reduction
    symbol: F_{degr}
    class: D
    default: 0
    ref: Table A
    min: 0
    max: 1
  F_elim:
    about: Fraction removed by physical or chemical treatment of the spent fluid
    role: reduction
    symbol: F_{elim}
    class: D
    default: 0
    ref: Table A
    min: 0
    max: 1

formulas:
  - id: as_used
    equation: E_water = C_used * V_fluid * F_form / (R_conc_water * Kow + 1) * (1 - F_elim) * (1 - F_degr)
    ref: Table A, end calculation, with the concentration as used
  - id: E_water
    equation: E_water = C_proc * V_fluid * F_form / (R_conc_water * Kow + 1) * (1 - F_elim) * (1 - F_degr)
    ref: Table A, end calculation

checks:
  - require: {lubricant: [traditional emulsifiable, semi synthetic emulsifiable, copper corrosive pure oils]}
    message: >-
      This lubricant makes a solution, which has no oil phase to hold the substance back.
      Use pt13.soluble.
    ref: Appendix 1, UBA Table 6

outputs: [E_water]

examples:
  - ref: Appendix 2, first calculation
    inputs: {C_proc: 2.5 kg/m^3, R_conc_water: 0.05, Kow: 200, F_stp_water: 0.988}
    printed: {C_influent: 0.0227 kg/m^3, C_effluent: 0.0225 kg/m^3}

derivations:
  - id: water_phase
    title: The end equation is the water phase's concentration times its volume
    ref: Table 7 and Section 4.3
    variables:
      C_water: {unit: kg/m^3, about: Concentration in the water phase}
      V_water: {unit: m^3/d, about: Volume of the water phase}
    premises:
      - equation: C_water = C_proc * F_form * (R_conc_water + 1) / (R_conc_water * Kow + 1) * (1 - F_elim)
        about: The substance divides between oil and water, and treatment removes a part
      - equation: V_water = V_fluid / (R_conc_water + 1)
        about: The water's share of the fluid
      - equation: E_water = C_water * V_water * (1 - F_degr)
        about: What has not degraded leaves with the water
    proves: E_water

properties:
  - id: no_more_than_the_concentrate_brought
    about: The release cannot exceed what the concentrate in the treated fluid holds.
    holds: E_water <= C_proc * V_fluid * R_conc_water / (R_conc_water + 1)
    inputs: {C_proc: 2.5 kg/m^3, R_conc_water: 1:20}
    vary: {Kow: 0-1000}

errata:
  - title: The recommended scenario applies the concentrate's content to the diluted emulsion
    class: changes results
    ref: Tables A and 19
    about: >-
      The table asks for the content of the concentrate, and its pick-lists describe concentrates. The end
      calculation multiplies that by the volume of diluted fluid, without the dilution that Table B makes for
      solutions. The equation is right for a concentration in the fluid as used.
    findings: [material E_water, property no_more_than_the_concentrate_brought]
    pins: [6e900b, 211f97]
    method: E_water
    warning: >-
      As published, the concentrate's content is applied to the whole diluted volume, which at this dilution
      is {1 + 1 / R_conc_water} times what the fluid holds. A concentration as used (C_used or F_used) avoids
      this.
    effect:
      about: a bactericide at 40 kg/m³ in the concentrate, diluted 1:20, with a Kow of 200
      inputs: {C_proc: 40 kg/m^3, R_conc_water: 1:20, Kow: 200}
      result: E_water
      right: C_used = C_proc * R_conc_water / (1 + R_conc_water)
