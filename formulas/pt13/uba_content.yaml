part: pt13.uba_content
title: The UBA's conversion of a content, and its pick-lists beside the report's text
source: Table 1; Appendix 1, UBA Section 4.3
uses: [pt13.fluid]

variables:
  F_conc:
    printed:
      - {value: 4 %, for: {lubricant: traditional emulsifiable, additive: bactericide}, ref: Table 1}
      - {value: 0-1 %, for: {lubricant: traditional emulsifiable, additive: fungicide}, ref: Table 1}
      - {value: 0-5 %, for: {lubricant: semi synthetic emulsifiable, additive: bactericide}, ref: Table 1}
      - {value: 0-1 %, for: {lubricant: semi synthetic emulsifiable, additive: fungicide}, ref: Table 1}
      - {value: 3-4 %, for: {lubricant: aqueous, additive: biocide}, ref: Table 1}
      - {value: 0-1 %, for: {lubricant: aqueous, additive: fungicide}, ref: Table 1}
  RHO_fluid:
    printed:
      - {value: 1 kg/L, ref: "Appendix 1, UBA Section 4.3"}
  R_water_conc: {about: Volume of water per volume of concentrate, class: O, min: 0, of: water/concentrate}

formulas:
  - equation: C_proc = F_conc * RHO_fluid / (1 - F_conc)
    ref: Appendix 1, UBA Section 4.3
    extends: true
    printed:
      - equation: C_proc = 0.01 * F_conc * RHO_fluid / (1 - 0.01 * F_conc)
        units: {F_conc: "%"}
      - equation: C_proc = 10 * F_conc * RHO_fluid / (1 - 0.01 * F_conc)
        units: {F_conc: "%", RHO_fluid: kg/L}
        ref: Appendix 1, UBA Eq. 3, with the density in kg/l
      - equation: C_proc = 10 * F_conc * RHO_fluid / (1 - 0.01 * F_conc)
        units: {F_conc: "%"}
        ref: Appendix 1, UBA Eq. 3, with the density in the kg/m^3 of Tables A and B
  - equation: R_water_conc = 1 / R_conc_water
    ref: Appendix 1, UBA Table 8, heading of the last column

examples:
  - ref: Appendix 1, UBA Table 8, heading
    about: The weak end for thread cutting, 5 % of concentrate, is listed as 1:20 of water to concentrate.
    inputs: {R_conc_water: 5 %}
    printed: {R_water_conc: 0.05}

properties:
  - id: no_more_than_its_weight
    about: A cubic metre of concentrate cannot hold more of the substance than it weighs.
    holds: C_proc <= RHO_fluid
    vary: {F_conc: 0-0.95}

errata:
  - title: The UBA's Eq. 3 holds only for a density in kg/l
    about: >-
      Its factor of 10 includes the step from kg/l to kg/m^3, which suits the 1 kg/l that the UBA's text
      assumes. The report's own tables give the density as 1,000 kg/m^3, and with that it is 1,000 times too
      high. The form in Tables A and B is right.
    findings: [scale C_proc]
  - title: The UBA's Table 8 heads its ratios the wrong way round
    about: >-
      The heading reads water to concentrate. The percentages beside the ratios show that they are
      concentrate to water, which is how the equations use them.
    findings: ["example Appendix 1, UBA Table 8, heading: R_water_conc"]
  - title: The conversion of a weight fraction fails for main ingredients
    about: >-
      The UBA divides by the volume of the base fluid alone, which suits a minor additive: at 5 %, C_proc
      is about 5 % too high. But C_proc passes the density at 50 % and has no value at 100 %, and the
      pick-lists go that far. A run above 50 % is warned.
    findings: [property no_more_than_its_weight]
