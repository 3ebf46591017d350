scenario: lubricants.coupling_agent
title: Release to air of volatile coupling agents from blending soluble oils
about: >-
  Coupling agents such as hexylene glycol are solvents in emulsifiable cutting oils, and far more volatile
  than other additives. The blend is cooled before they are added, but a part still evaporates during
  formulation. The default is the document's upper estimate.
source: Section 5.2.1.3, paragraph 250
uses: [lubricants.blending_days]

variables:
  additive: {default: coupling agent, ref: "Section 5.2.1.3, paragraph 250"}
  F_air:
    about: Fraction of the coupling agent that evaporates during blending
    role: release
    symbol: F_{air}
    class: D
    default: 10 %
    ref: Section 5.2.1.3, paragraph 250
    min: 0
    max: 1
  E_air:
    unit: kg/d
    about: Local release to air
    of: substance
    role: release
    symbol: Elocal_{air}
    aliases: [Elocal_air]
    class: O
    min: 0
  Q_air:
    unit: kg/y
    about: Annual release to air
    of: substance
    role: release
    symbol: Q_{air}
    class: O
    min: 0

formulas:
  - equation: Q_air = F_air * Q_annual
    ref: Section 5.2.1.3, paragraph 250
  - equation: E_air = Q_air / T_emission
    ref: Section 5.2.1.4, paragraph 262

checks:
  - require: {additive: [coupling agent, solubiliser, glycol]}
    message: >-
      The default loss is that of volatile coupling agents. For other additives, use lubricants.blending_air.
    ref: Section 5.2.1.3, paragraph 250

outputs: [E_air, Q_air]

examples:
  - ref: Section 5.2.1.3, paragraph 250, with Table 4.7
    about: The UK's soluble oils, as if one plant blended them. The document works no example.
    inputs: {lubricant: emulsifiable cutting oil, Q_lubricant: 7700 t/y}
    printed: {}
