scenario: lubricants.drum_residue
title: Lubricant additive left in emptied drums
about: >-
  A blending plant sends its emptied drums to a reconditioner, with the residue as waste. Blenders usually
  rinse these containers with base oil and use the rinse. All of the additive is taken to arrive in drums.
source: Section 5.2.2.3
uses: [lubricants.blended_amount]

variables:
  rinsed:
    about: Whether the drums are rinsed with base oil
    class: P
    default: yes
    ref: Section 5.2.2.3, paragraph 286
    choices: [yes, no]
  F_residue:
    about: Fraction of a drum's contents that stays in it on emptying
    role: release
    symbol: F_{residue}
    class: D
    default: 1 %
    ref: Section 5.2.2.3, paragraph 286
    min: 0
    max: 1
  DILUTION_rinse:
    about: Dilution of the residue by the rinse
    role: reduction
    symbol: DILUTION_{rinse}
    class: D
    default: 100
    ref: Section 5.2.2.3, paragraph 286
    min: 1
  F_drum:
    about: Fraction of the additive that leaves with the drums
    role: release
    symbol: F_{drum}
    class: O
    min: 0
    max: 1
  Q_waste:
    unit: kg/y
    about: Additive that goes to drum reconditioners
    of: substance
    role: release
    symbol: Q_{waste}
    class: O
    min: 0

formulas:
  - equation: F_drum = F_residue / DILUTION_rinse
    when: {rinsed: yes}
    ref: Section 5.2.2.3, paragraph 286
  - equation: F_drum = F_residue
    when: {rinsed: no}
    ref: Section 5.2.2.3, paragraph 286
  - equation: Q_waste = F_drum * Q_annual
    ref: Section 5.2.2.3, paragraph 286

outputs: [Q_waste, F_drum]

examples:
  - ref: Section 5.2.2.3, paragraph 286
    inputs: {F_residue: 1 %}
    printed: {F_drum: 0.01 %}
