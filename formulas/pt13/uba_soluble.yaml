scenario: pt13.uba_soluble
title: "Biocide in water-soluble metalworking fluids: waste treatment (UBA 2001)"
about: >-
  The method of the German Environment Agency (UBA), on which the recommended scenario for a preservative in a
  solution is based. It has no term for degradation.
source: Section 3.2.2, Table 8; Appendix 1, UBA Section 4.2.2.2
uses: [pt13.fluid, common.water, pt13.solution_balance]

variables:
  C_proc: {symbol: "C_{proc,sol}", aliases: [C_proc_sol, Cchem_aq]}
  R_conc_water:
    aliases: [F_conc_water, m]
    default: 1:20
    ref: Appendix 1, UBA Section 4.2.2.2
  F_form: {aliases: [f], ref: Table 8}
  RHO_fluid: {ref: Table 8}
  V_fluid:
    unit: m^3/d
    about: Volume of spent fluid treated each day
    of: fluid
    role: source
    symbol: V_{proc,w.s}
    aliases: [V_proc_ws, V_water]
    class: D
    default: 40
    ref: Table 8; the unit is from Table 11
    min: 0
  F_elim:
    about: Fraction removed by physical or chemical treatment of the spent fluid
    role: reduction
    symbol: F_{elim}
    class: D
    default: 0.8
    ref: Table 8
    min: 0
    max: 1

formulas:
  - id: as_used
    equation: E_water = C_used * V_fluid * (1 - F_elim) * F_form
    ref: Table 8, with the concentration as used
  - id: E_water
    equation: E_water = C_proc * V_fluid * R_conc_water * (1 - F_elim) * F_form
    ref: Table 8; Appendix 1, UBA Section 4.2.2.2

checks:
  - require: {lubricant: [aqueous, copper corrosive pure oils]}
    message: >-
      This lubricant makes an emulsion, which is treated in another way.
      Use pt13.uba_emulsifiable.
    ref: Appendix 1, UBA Table 6

outputs: [E_water]

examples:
  - ref: Appendix 2, UBA scenario
    inputs: {C_proc: 2.5 kg/m^3, R_conc_water: 0.05, F_stp_water: 0.988}
    printed: {C_influent: 0.0005 kg/m^3, C_effluent: 0.0005 kg/m^3}
  - ref: Appendix 2, TGD scenario
    about: The TGD's tenfold dilution is entered as a volume of 1/10 into a capacity of 1.
    inputs: {C_proc: 2.5 kg/m^3, R_conc_water: 0.05, V_fluid: 0.1, CAP_stp: 1, F_stp_water: 0.988}
    printed: {C_influent: 0.0025 kg/m^3, C_effluent: 0.00049 kg/m^3}
  - ref: Table 13, UBA scenario
    inputs: {C_proc: 2.5 kg/m^3, R_conc_water: 0.05, F_stp_water: 0.988}
    printed: {C_effluent: 0.0005 kg/m^3}
  - ref: Table 13, TGD scenario
    inputs: {C_proc: 2.5 kg/m^3, R_conc_water: 0.05, V_fluid: 0.1, CAP_stp: 1, F_stp_water: 0.988}
    printed: {C_effluent: 0.0025 kg/m^3}
  - ref: Table 18
    inputs: {C_proc: 2.5 kg/m^3, R_conc_water: 0.05}
    printed: {C_influent: [0.0005 kg/m^3, 0.5 mg/L]}

errata:
  - title: The UBA's treated volume of a solution counts as water alone
    class: caution
    ref: Table 8
    about: >-
      As in Table B, the treated volume is multiplied by the ratio of concentrate to water. That is exact for
      a volume of water. For a volume of mixed fluid the release is too high, by 5 % at 1:20.
    findings: [material E_water]
    pins: [664f23]
  - title: Appendix 2 gives 0.0025 times 0.988 as 0.00049
    class: changes no result
    ref: Appendix 2, solutions by the UBA's method
    about: That is the effluent of the case before it. Table 13 has the right figure, 0.0025 kg/m³.
    findings: ["example Appendix 2, TGD scenario: C_effluent"]
    pins: [74938d]
