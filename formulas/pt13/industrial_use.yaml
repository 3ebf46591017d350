scenario: pt13.industrial_use
title: "Biocide in metalworking fluids: losses during use (USES 3.0)"
about: >-
  A medium-sized workshop loses cutting fluid or coolant, with its preservative, by misting, leaks and
  splashes. All that it tops up each day is taken to have been released to the sewer. Spent fluid is not
  covered.
source: Section 3.2.1, Tables 5 and 6; Appendix 1, Tables 13.1 and 13.2
uses: [common.water]

materials: {fluid: [concentrate, water]}

variables:
  Q_system:
    unit: kg
    about: Amount of fluid in the machinery
    of: fluid
    role: source
    symbol: Q_{sys}
    aliases: [Q_sys, Q_syst]
    class: D
    default: 100
    ref: Table 5
    min: 0
    printed:
      - {value: 100, unit: kg, ref: "Table 4; Appendix 1, Table 13.1"}
      - {value: 100, unit: L, ref: Section 3.5}
  F_suppl:
    unit: 1/d
    about: Fraction of the fluid topped up each day
    role: release
    symbol: F_{suppl}
    class: D
    default: 0.035
    ref: Table 5
    min: 0
    max: 1
    usual_max: 0.5  # above it, a day's loss from C_proc can be more than the system holds
    printed:
      - {value: 0.0035, unit: "-", ref: "Appendix 1, Table 13.1"}
      - {value: 0.0035, ref: Appendix 2}
      - {value: 0.035, unit: 1/d, ref: Table 4}
  F_proc:
    about: Weight fraction of the substance in the diluted fluid, as used
    of: substance/fluid
    role: source
    symbol: F_{proc}
    aliases: [F_used]
    class: S/P
    worst: high
    min: 0
    max: 1
    usual_max: 0.2  # a pure substance at the strongest dilution of UBA Table 8
    printed:
      - {value: 0.05 %, for: {fluid_type: emulsions}, ref: Section 2.2.2}
      - {value: 0.025 %, for: {fluid_type: dispersions}, ref: Section 2.2.2}
      - {value: 0.02 %, for: {fluid_type: synthetics}, ref: Section 2.2.2}
      - {value: 0.035 %, for: {fluid_type: semi-synthetics}, ref: Section 2.2.2}
      - {value: 0.05 %, for: {fluid_type: unknown}, ref: Section 2.2.2}
  fluid_type:
    about: Kind of metalworking fluid
    class: P
    choices:
      - {name: emulsions, aliases: [emulsion]}
      - {name: dispersions, aliases: [dispersion]}
      - {name: synthetics, aliases: [synthetic]}
      - {name: semi-synthetics, aliases: [semi-synthetic]}
      - unknown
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
  R_conc_water:
    about: Volume of concentrate per volume of water
    of: concentrate/water
    symbol: F_{conc/water}
    aliases: [F_conc_water]
    class: S
    min: 0
  RHO_fluid:
    unit: kg/m^3
    about: Density of the fluid
    symbol: RHO_{MWF}
    aliases: [RHO_MWF]
    class: D
    default: 1000
    ref: Tables A and B
    min: 500  # so that a density in kg/L is refused
    usual_max: 3000
  T_emission:
    unit: d/y
    about: Emission days in a year
    symbol: Temission_{3}
    class: D
    default: 300
    ref: Table 6
    above: 0
    max: 365
  Q_water:
    unit: kg/y
    about: Annual release to waste water
    of: substance
    role: release
    class: O
    min: 0
  C_effluent:
    printed:
      - {unit: kg*m^3, ref: Table 5}

formulas:
  - equation: F_proc = C_proc * R_conc_water / RHO_fluid
    ref: Appendix 2, industrial use
    printed:
      equation: F_proc = C_proc * R_conc_water
      ref: Appendix 2, industrial use, where it stands in figures as 2.5 * 0.05
  - equation: E_water = Q_system * F_suppl * F_proc
    ref: Appendix 1, Eq. 13.1
  - equation: Q_water = E_water * T_emission
    ref: By definition, with the emission days of Table 6

tables:
  - ref: Table 5
    title: Preservative in the fluid as used
    keys: [fluid_type]
    gives: [F_proc]
    rows:
      - [emulsions, 0.0005]
      - [dispersions, 0.00025]
      - [synthetics, 0.0002]
      - [semi-synthetics, 0.00035]
      - [unknown, 0.0005]

checks:
  - require: R_conc_water <= 1
    message: >-
      The mixing ratio (R_conc_water) means more concentrate than water, {R_conc_water} parts to one. Write a
      twentyfold dilution as 1:20.
    ref: Appendix 1, UBA Table 8

outputs: [E_water]

examples:
  - ref: Appendix 2, industrial use
    inputs: {C_proc: 2.5 kg/m^3, R_conc_water: 0.05, F_suppl: 0.0035}
    printed: {C_influent: 0.000022 kg/m^3}
  - ref: Table 18, USES 3.0
    about: With the inputs that Section 3.5 states for it.
    inputs: {C_proc: 2.5 kg/m^3, R_conc_water: 0.05, F_suppl: 0.035}
    printed: {C_influent: [0.000022 kg/m^3, 0.022 mg/L]}

errata:
  - title: The daily top-up is 0.035 in the report and 0.0035 in its appendices
    class: changes results
    ref: Table 5; Appendix 1, Table 13.1
    about: >-
      Tables 4 and 5 and Section 3.5 give 0.035 a day. Table 13.1, which reproduces USES 3.0, gives 0.0035 with
      no unit, and Appendix 2 calculates with that. The report does not say which is meant. The larger figure
      is taken as right, since it replaces the bath in about a month, and the UBA's text in Appendix 1 says
      that losses can reach that.
    findings: [conflict F_suppl, dimension F_suppl]
    pins: [f0b070, 063cd3]
    slip: F_suppl
    warning: The document gives F_suppl as 0.035 per day in Table 5, and as 0.0035 in its appendices.
    effect:
      about: the default workshop with an emulsion
      inputs: {fluid_type: emulsions}
      result: E_water
  - title: Appendix 2 enters a concentration in kg/m³ as a weight fraction
    class: changes no result
    ref: Appendix 2, industrial use; Table 18
    about: >-
      It takes 2.5 kg/m³ times 0.05 for the fraction in the fluid, without dividing by the density, so its
      figure is 1,000 times too high. Table 18 repeats the figure for a top-up of 0.035, where it is 100 times
      too high. The scenario itself is right, and the conclusion that losses in use are minor stands.
    findings:
      - scale F_proc
      - "example Appendix 2, industrial use: C_influent"
      - "example Table 18, USES 3.0: C_influent"
    pins: [de6f73, 3dfffd, 474ac4, f4ae8d]
  - title: The effluent concentration is labelled kg.m³
    class: changes no result
    ref: Table 5
    about: The exponent lacks its minus sign.
    findings: [dimension C_effluent]
    pins: [f4cc11]
    extraction: true
  - title: Appendix 2 takes the ratio of concentrate to water for the concentrate's share
    class: caution
    ref: Appendix 2, industrial use
    about: >-
      That is exact if the system's capacity counts the water alone. For a capacity of mixed fluid the content
      is too high, by 5 % at 1:20.
    findings: [material F_proc]
    pins: [1bc4db, a5ff70]
  - title: The system's capacity is 100 kg in the tables and 100 litres in the text
    class: caution
    ref: Table 5; Section 3.5
    about: The two agree at the report's density of 1,000 kg/m³. The equation needs the mass.
    findings: [dimension Q_system]
    pins: [ff73ca]
