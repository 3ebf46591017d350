scenario: lubricants.base_oil
title: Molecular weight and vapour pressure of a base oil
about: >-
  Estimates the two properties that the release to air from blending (Section 5.2.1.4) needs, for an ester or
  polyolefin base oil that Table 5.1 lacks. The vapour pressure is not a measured one. It is the pressure at
  which an ideal gas gives the concentration of oil that is assumed in the plant's air.
source: Appendix C

materials:
  reactants: [[acid, alcohol], [base_oil, water]]  # before and after esterification
  base_oil: [carbon, hydrogen]

variables:
  MW_acid:
    unit: g/mol
    about: Molecular weight of a diester's dicarboxylic acid
    of: acid
    symbol: MW_{acid}
    class: S
    above: 0
  MW_alcohol:
    unit: g/mol
    about: Molecular weight of a diester's alcohol
    of: alcohol
    symbol: MW_{alcohol}
    class: S
    above: 0
  N_carbon:
    about: Carbon atoms in the chain of a saturated hydrocarbon
    symbol: n
    class: S
    min: 1
  MW_water:
    unit: g/mol
    about: Molecular weight of water
    of: water
    detail: true
    symbol: MW_{water}
    class: D
    default: 18
    ref: Appendix C, part a
    above: 0
  MW_carbon:
    unit: g/mol
    about: Atomic weight of carbon, rounded to a whole number
    of: carbon
    detail: true
    symbol: MW_{C}
    class: D
    default: 12
    ref: Appendix C, part a
    above: 0
  MW_hydrogen:
    unit: g/mol
    about: Atomic weight of hydrogen, rounded to a whole number
    of: hydrogen
    detail: true
    symbol: MW_{H}
    class: D
    default: 1
    ref: Appendix C, part a
    above: 0
  C_oil_air:
    unit: mg/m^3
    about: Concentration of oil in saturated air
    of: base_oil/air
    symbol: C
    aliases: [C_oil_in_air]
    class: D
    default: 1
    ref: Appendix C, part b
    min: 0
  TEMP_air:
    unit: K
    about: Temperature of the air
    symbol: T
    class: D
    default: 285
    ref: Appendix C, part b
    above: 0
  TEMP_standard:
    unit: K
    about: Standard temperature
    detail: true
    symbol: T_{0}
    class: D
    default: 273
    ref: Appendix C, part b
    above: 0
  P_standard:
    unit: Pa
    about: Standard pressure
    detail: true
    symbol: p_{0}
    class: D
    default: 101300
    ref: Appendix C, part b
    above: 0
  V_molar:
    unit: L/mol
    about: Molar volume of an ideal gas at standard temperature and pressure
    of: air
    detail: true
    symbol: V_{m}
    class: D
    default: 22.4
    ref: Appendix C, part b
    above: 0
  MW_base:
    unit: g/mol
    about: Molecular weight of the base oil
    of: base_oil
    symbol: MOLW_{base}
    aliases: [MOLW_base]
    class: S/O
    above: 0
  C_saturated:
    unit: mg/m^3
    about: Concentration of oil that the vapour pressure gives in saturated air
    of: base_oil/air
    symbol: C_{saturated}
    class: O
    min: 0
  VP_base:
    unit: Pa
    about: Vapour pressure of the base oil
    symbol: p_{b}^{o}
    class: O
    min: 0

formulas:
  - id: diester
    equation: MW_base = MW_acid + 2 * MW_alcohol - 2 * MW_water
    ref: Appendix C, part a
  - id: hydrocarbon
    equation: MW_base = N_carbon * MW_carbon + (2 * N_carbon + 2) * MW_hydrogen
    ref: Appendix C, part a
  - equation: VP_base = C_oil_air * V_molar / MW_base * P_standard * TEMP_air / TEMP_standard
    ref: Appendix C, part b
    about: The appendix's equation, solved for the pressure.
  - equation: C_saturated = MW_base / V_molar * VP_base / P_standard * TEMP_standard / TEMP_air
    ref: Appendix C, part b
    printed: C_saturated = (MW_base / 22.4) * (VP_base / 101300) * (273 / TEMP_air) * 1e6

outputs: [VP_base, MW_base]

examples:
  - ref: Appendix C, lightest ester
    inputs: {MW_acid: 146, MW_alcohol: 102}
    printed: {MW_base: 314 g/mol}
  - ref: Appendix C, heaviest ester, from the weights listed
    inputs: {MW_acid: 202, MW_alcohol: 144}
    printed: {MW_base: 454 g/mol}
  - ref: Appendix C, heaviest ester, as summed
    inputs: {MW_acid: 201, MW_alcohol: 144}
    printed: {MW_base: 454 g/mol}
  - ref: Appendix C, shortest polyolefin
    inputs: {N_carbon: 20}
    printed: {MW_base: 282 g/mol}
  - ref: Appendix C, longest polyolefin
    inputs: {N_carbon: 100}
    printed: {MW_base: 1402 g/mol}
  - ref: Appendix C and Table 5.1, paraffinic oils
    inputs: {MW_base: 625}
    printed: {VP_base: 0.004 Pa}
  - ref: Appendix C and Table 5.1, organic esters
    inputs: {MW_base: 400}
    printed: {VP_base: 0.006 Pa}
  - ref: Appendix C and Table 5.1, synthetic hydrocarbons
    inputs: {MW_base: 800}
    printed: {VP_base: 0.003 Pa}

derivations:
  - id: ideal_gas
    title: The vapour pressure follows from the ideal gas law
    ref: Appendix C, part b
    variables:
      R_gas: {unit: J/(mol*K), about: Gas constant}
    premises:
      - equation: P_standard * V_molar = R_gas * TEMP_standard
        about: One mole at standard temperature and pressure
      - equation: VP_base = C_oil_air / MW_base * R_gas * TEMP_air
        about: The oil is one substance, and saturates the air
    proves: VP_base

errata:
  - title: Sebacic acid enters a sum as 201 for 202
    class: changes no result
    ref: Appendix C, part a
    about: The appendix lists the acid at 202 g/mol, which is right and gives the printed 454.
    findings: ["example Appendix C, heaviest ester, as summed: MW_base"]
    pins: [8f174d]
    extraction: true
