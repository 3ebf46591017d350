part: lubricants.blended_amount
title: What a blending plant formulates in a year
about: >-
  Blending handles the product as it is formulated: the concentrate of a water-mix fluid, or a product that
  is used undiluted. A table that describes a diluted fluid gives no content here.
source: Section 5.2.1.4, paragraph 262; Section 5.2.2.2, paragraph 279
uses: [lubricants.composition]

variables:
  F_additive:
    about: Mass fraction of the additive in the lubricant as formulated, before any dilution with water
    of: substance/lubricant
    role: source
    symbol: F_{add}
    aliases: [{name: Fadd, unit: "%"}, {name: F_add, unit: "%"}]
    class: S/P
    worst: high
    min: 0
    max: 1
  Q_lubricant:
    unit: t/y
    about: Amount of lubricant that is blended with the additive in a year
    of: lubricant
    role: source
    symbol: Q_{lubricant}
    class: S
    min: 0
  Q_annual:
    unit: kg/y
    about: Amount of the additive that the plant blends in a year
    of: substance
    role: source
    symbol: Q_{add}
    class: S
    min: 0

formulas:
  - id: undiluted
    equation: F_additive = F_in_fluid
    when: {lubricant: [automotive lubricant, mineral oil hydraulic fluid, HFB, HFC, HFD, neat oil]}
    same: [fluid, lubricant]
    ref: Tables 4.1 to 4.3, 4.5 and 4.6
    about: These products are used as they are formulated.
  - id: concentrate
    equation: F_additive = F_in_concentrate
    when:
      lubricant:
        - emulsifiable cutting oil
        - traditional emulsifiable cooling lubricant
        - semi-synthetic emulsifiable cooling lubricant
        - aqueous cooling lubricant
    same: [concentrate, lubricant]
    ref: Section 5.2.2.2, paragraph 279
  - id: from_tonnages
    equation: F_additive = Q_annual / Q_lubricant
    ref: Section 5.2.1.4, paragraph 262
  - equation: Q_lubricant = Q_annual / F_additive
    ref: Section 5.2.1.4, paragraph 262
  - equation: Q_annual = Q_lubricant * F_additive
    ref: Section 5.2.1.4, paragraph 262

tables:
  - ref: Section 5.2.2.2, paragraph 279
    title: Water-mix fluids whose concentrate is not described
    keys: [lubricant]
    gives: [F_additive]
    rows:
      - [HFA,                        {value: no data, note: "Table 4.3 describes the diluted fluid, and blending handles the concentrate."}]
      - [semi-synthetic cutting oil, {value: no data, note: "Table 4.11 describes the fluid as used, and blending handles the concentrate. Table 4.12 (semi-synthetic emulsifiable cooling lubricant) describes one."}]
      - [[synthetic cutting fluid, synthetic grinding fluid], {value: no data, note: "The content is that of the fluid as used, and blending handles the concentrate. Table 4.14 (aqueous cooling lubricant) describes one."}]
