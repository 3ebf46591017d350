scenario: lubricants.grease_waste
title: Scrap from making grease
about: >-
  Greases and waxes are the only solid waste product of a lubricant plant. The default is an upper figure,
  and some of the scrap finds undemanding uses instead of going to landfill.
source: Section 5.2.3

variables:
  Q_lubricant:
    unit: t/y
    about: Amount of grease made in a year
    of: grease
    role: source
    symbol: Q_{lubricant}
    class: S
    min: 0
  F_scrap:
    about: Fraction of the grease that is scrapped
    role: release
    symbol: F_{scrap}
    class: D
    default: 1.5 %
    ref: Section 5.2.3, paragraph 287
    min: 0
    max: 1
  F_additive:
    about: Mass fraction of the additive in the grease
    of: substance/grease
    role: source
    symbol: F_{add}
    aliases: [{name: Fadd, unit: "%"}]
    class: S
    worst: high
    min: 0
    max: 1
  Q_scrap:
    unit: t/y
    about: Amount of grease scrapped in a year
    of: grease
    role: release
    symbol: Q_{scrap}
    class: O
    min: 0
  Q_waste:
    unit: kg/y
    about: Amount of the additive in the scrapped grease
    of: substance
    role: release
    symbol: Q_{waste}
    class: O
    min: 0

formulas:
  - equation: Q_scrap = F_scrap * Q_lubricant
    ref: Section 5.2.3, paragraph 287
  - equation: Q_waste = F_additive * Q_scrap
    ref: By definition

outputs: [Q_scrap]
optional_outputs: [Q_waste]

examples:
  - ref: Section 5.2.3, paragraph 287
    inputs: {Q_lubricant: 30000 t/y}
    printed: {Q_scrap: 450 t/y}
