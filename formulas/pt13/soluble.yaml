scenario: pt13.soluble
title: "Biocide in water-soluble metalworking fluids: waste treatment (recommended)"
about: >-
  The recommended scenario of product type 13 (PT 13) for a preservative in a cutting fluid or coolant that is
  used as a solution. A waste treatment plant puts the spent fluid through reverse osmosis or evaporation.
  What that does not remove is released to the sewer.
source: Table B of the summary, repeated as Table 20 in Section 4.3
uses: [pt13.fluid, common.water, pt13.solution_balance]

variables:
  C_proc: {symbol: "C_{proc,sol}", aliases: [C_proc_sol]}
  V_fluid:
    unit: m^3/d
    about: Volume of spent fluid treated each day
    of: fluid
    role: source
    symbol: V_{proc,w.s}
    aliases: [V_proc_ws]
    class: D
    default: 40
    ref: Table B; the unit is from Table 11
    min: 0
    printed:
      - {unit: "-", ref: "Tables B, 8 and 20"}
      - {value: 40, unit: m^3/d, ref: Tables 4 and 11}
  F_degr:
    about: Fraction degraded during use
    role: reduction
    symbol: F_{degr}
    class: D
    default: 0
    ref: Table B
    min: 0
    max: 1
  F_elim:
    about: Fraction removed by physical or chemical treatment of the spent fluid
    role: reduction
    symbol: F_{elim}
    class: D
    default: 0.8
    ref: Table B
    min: 0
    max: 1

formulas:
  - id: as_used
    equation: E_water = C_used * V_fluid * (1 - F_elim) * (1 - F_degr) * F_form
    ref: Table B, end calculation, with the concentration as used
  - id: E_water
    equation: E_water = C_proc * V_fluid * R_conc_water * (1 - F_elim) * (1 - F_degr) * F_form
    ref: Table B, end calculation

checks:
  - require: {lubricant: [aqueous, copper corrosive pure oils]}
    message: >-
      This lubricant makes an emulsion, which is treated in another way.
      Use pt13.emulsifiable.
    ref: Appendix 1, UBA Table 6

outputs: [E_water]

examples:
  - ref: Appendix 2, first calculation for solutions
    inputs: {C_proc: 2.5 kg/m^3, R_conc_water: 0.05, F_stp_water: 0.988}
    printed: {C_influent: 0.0005 kg/m^3, C_effluent: 0.0005 kg/m^3}

properties:
  - id: treatment_helps
    about: More removal never raises the release.
    falls: E_water
    with: F_elim
    inputs: {C_proc: 2.5 kg/m^3, R_conc_water: 1:20}
    vary: [F_degr, F_form]

errata:
  - title: The treated volume of a solution counts as water alone
    class: caution
    ref: Tables B and 20
    about: >-
      The end calculation multiplies the treated volume by the ratio of concentrate to water. That is exact if
      the volume is that of the water, as the UBA's symbol for it suggests. For a volume of mixed fluid the
      release is too high, by 5 % at 1:20 and by 20 % at 1:5.
    findings: [material E_water]
    pins: [eebc91]
  - title: The treated volume has no unit
    class: changes no result
    ref: Tables B, 8 and 20
    about: The unit of the 40 is blank. Tables 4 and 11 give m³/d, which the end calculation needs.
    findings: [dimension V_fluid]
    pins: [f6977e]
    extraction: true
