part: sperc.workings
title: Figures that the document works out on the way to its tables
source: Section 5.3

variables:
  solubility_low:     {unit: mg/L, about: Lower limit of a solubility band, class: S, min: 0, of: substance/water}
  solubility_high:    {unit: mg/L, about: Upper limit of a solubility band, class: S, min: 0, of: substance/water}
  solubility_nominal: {unit: mg/L, about: Solubility that stands for the band, class: O, min: 0, of: substance/water}
  R_water_lubricant:  {about: Volumes of water for each volume of die lubricant, class: S, min: 0, of: water/product}
  RHO_fluid:
    unit: kg/m^3
    about: Density of the liquid
    class: D
    default: 1000
    ref: Section 5.3 b
    above: 0
  V_gallon:
    unit: m^3
    about: Volume of a gallon
    of: liquid
    class: D
    default: 0.0038
    ref: Section 5.3 b, cleaners
    above: 0
  N_gallons:   {unit: 1/h, about: Gallons in an hour, class: S, min: 0}
  FLOW_liquid: {unit: m^3/h, about: Volume of liquid in an hour, class: O, min: 0, of: liquid}
  Q_liquid:    {unit: t/h, about: Mass of liquid in an hour, class: O, min: 0, of: liquid}
  ADJUSTMENT:  {about: Margin applied to a reported figure, class: S, min: 1}
  V_wastewater_reported:
    unit: m^3/t
    about: Waste water for each tonne as reported
    class: S
    min: 0
    of: water/product
  V_wastewater:
    unit: m^3/t
    about: Waste water for each tonne as applied
    class: O
    min: 0
    of: water/product
  F_waste_reported: {about: Release factor to waste as reported, class: S, min: 0, max: 1, role: release}
  F_waste:          {about: Release factor to waste as applied, class: O, min: 0, max: 1, role: release}

formulas:
  - {equation: solubility_nominal = sqrt(solubility_low * solubility_high), ref: Section 5.3 b}
  - {equation: V_wastewater_reported = R_water_lubricant / RHO_fluid, ref: "Section 5.3 b, release agents"}
  - {equation: FLOW_liquid = N_gallons * V_gallon, ref: "Section 5.3 b, cleaners"}
  - {equation: Q_liquid = FLOW_liquid * RHO_fluid, ref: "Section 5.3 b, cleaners"}
  - {equation: V_wastewater = V_wastewater_reported * ADJUSTMENT, ref: Section 5.3 b}
  - {equation: F_waste = F_waste_reported * ADJUSTMENT, ref: "Section 5.3 c, waste"}

examples:
  - ref: Section 5.3 b, middle of a band
    inputs: {solubility_low: 1, solubility_high: 10}
    printed: {solubility_nominal: 3.2 mg/L}
  - ref: Section 5.3 b, die casting
    inputs: {R_water_lubricant: 50}
    printed: {V_wastewater_reported: 50 m^3/t}
  - ref: Section 5.3 b, cleaner dragged out
    inputs: {N_gallons: 5.5}
    printed: {FLOW_liquid: 0.21 m^3/h}
  - ref: Section 5.3 b, water for cleaning
    about: The volume of a gallon is stated to two figures.
    inputs: {N_gallons: 300, V_gallon: 0.0038}
    rounded: true
    printed: {Q_liquid: 1.13 t/h}
  - ref: Table 6, functional volume for cleaning agents
    inputs: {V_wastewater_reported: 0.02, ADJUSTMENT: 5}
    printed: {V_wastewater: 0.1 m^3/t}
  - ref: Table 6, functional volume for metalworking fluids
    inputs: {V_wastewater_reported: 100 L/t, ADJUSTMENT: 10}
    printed: {V_wastewater_reported: 0.1 m^3/t, V_wastewater: 1.0 m^3/t}
  - ref: Table 9, release agents and metalworking fluids
    about: The text names the margin of 10 once, and not for which SpERCs. All four figures need it.
    inputs: {F_waste_reported: 1.0 %, ADJUSTMENT: 10}
    printed: {F_waste: 10.0 %}
  - ref: Table 9, coatings
    inputs: {F_waste_reported: 0.5 %, ADJUSTMENT: 10}
    printed: {F_waste: 5.0 %}
  - ref: Table 9, cleaning agents
    inputs: {F_waste_reported: 0.4 %, ADJUSTMENT: 10}
    printed: {F_waste: 4.0 %}

errata:
  - title: The loss of cleaner is printed ten times too high
    class: changes no result
    ref: Section 5.3 b, cleaners
    about: >-
      5.5 gallons an hour are 0.021 m³/h, not 0.21. The ratio of 0.02 that the text goes on to give uses the
      right figure.
    findings: ["example Section 5.3 b, cleaner dragged out: FLOW_liquid"]
    pins: [cb88d0]
