scenario: lubricants.blending_waste
title: Waste product from blending lubricants
about: >-
  Flushings and off-specification batches that a formulation plant cannot blend away go to a waste contractor.
  The loss rate is an upper figure. It includes what reaches the drains, so the release to water from blending
  (Section 5.2.2.2) is part of it.
source: Section 5.2.2.1, paragraph 269
uses: [lubricants.blending_days]

variables:
  F_plant_loss:
    about: Fraction of the product that the plant loses
    role: release
    symbol: F_{loss}
    class: S/P
    min: 0
    max: 1
  E_waste:
    unit: kg/d
    about: Additive in the product lost on a day of blending
    of: substance
    role: release
    symbol: Elocal_{waste}
    class: O
    min: 0
  Q_waste:
    unit: kg/y
    about: Additive in the product lost in a year
    of: substance
    role: release
    symbol: Q_{waste}
    class: O
    min: 0

formulas:
  - equation: Q_waste = F_plant_loss * Q_annual
    ref: Section 5.2.2.1, paragraph 269
  - equation: E_waste = Q_waste / T_emission
    ref: Section 5.2.1.4, paragraph 262

tables:
  - ref: Section 5.2.2.1, paragraph 269
    title: Loss rate by size of plant
    keys: [CAP_site]
    gives: [{variable: F_plant_loss, unit: "%"}]
    rows:
      - [[< 25000, unknown], up to 2]
      - [">= 25000",         {value: < 1, note: Large plants flush and pig their lines.}]

outputs: [Q_waste]
optional_outputs: [E_waste]

examples:
  - ref: Section 5.2.2.1, paragraph 269, with the tonnage of Section 5.2.1.4
    about: The document works no example.
    inputs: {Q_annual: 200 t/y, F_additive: 2 %}
    printed: {}
