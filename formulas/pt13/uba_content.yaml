part: pt13.uba_content
title: The UBA's density and pick-lists, beside the report's text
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
  - equation: R_water_conc = 1 / R_conc_water
    ref: Appendix 1, UBA Table 8, heading of the last column

examples:
  - ref: Appendix 1, UBA Table 8, heading
    about: The weak end for thread cutting, 5 % of concentrate, is listed as 1:20 of water to concentrate.
    inputs: {R_conc_water: 5 %}
    printed: {R_water_conc: 0.05}

errata:
  - title: The UBA's Table 8 heads its ratios the wrong way round
    class: changes no result
    ref: Appendix 1, UBA Table 8
    about: >-
      The heading reads water to concentrate. The percentages beside the ratios show that they are
      concentrate to water, which is how the equations use them.
    findings: ["example Appendix 1, UBA Table 8, heading: R_water_conc"]
    pins: ["892286"]
  - title: The UBA's Eq. 3 takes the density in kg/l
    class: caution
    ref: Appendix 1, UBA Eq. 3
    about: >-
      The sentence before it says so, and the equation's factor of 10 includes the step to kg/m³. Tables A and
      B give the density as 1,000 kg/m³, for their own form of the equation. Entered in Eq. 3, that figure
      gives 1,000 times too much.
