scenario: lubricants.hydraulic
title: Fate of an additive in hydraulic fluid
about: >-
  Yearly releases of an additive in hydraulic oil or fire resistant hydraulic fluid, for the EU and for a
  region. It covers leaks from machinery in use and the disposal of used fluid. The additive follows the fluid
  and does not degrade. The shares are a realistic worst case from the UK, and probably too high for fluids
  that are used mainly on industrial sites.
source: Sections 7.5 and 7.7
uses: [lubricants.region, lubricants.composition]

variables:
  fluid_type:
    about: ISO type of the hydraulic fluid
    class: P
    choices:
      - {name: HH, about: Mineral oil without additives}
      - {name: HL, about: Mineral oil with inhibitors}
      - {name: HM, aliases: [HLP, HLPD], about: HL with antiwear additives}
      - {name: HV, aliases: [HVLP, HVLPD], about: HM with a viscosity modifier}
      - {name: HFA, about: Oil-in-water emulsion}
      - {name: HFB, about: Water-in-oil emulsion}
      - {name: HFC, aliases: [water-glycol], about: Polymer solution in water}
      - {name: HFD, about: Synthetic fluid without water}
  F_additive:
    about: Mass fraction of the additive in the fluid
    of: substance/fluid
    role: source
    symbol: F_{add}
    aliases: [{name: Fadd, unit: "%"}]
    class: S/P
    worst: high
    above: 0
    max: 1
  F_soil:
    about: Fraction of the fluid that is lost to soil in use
    role: release
    symbol: F_{serv,soil}
    aliases: [F_serv_soil]
    class: P
    min: 0
    max: 1
  F_water:
    about: Fraction of the fluid that is lost to water in use
    role: release
    symbol: F_{serv,water}
    aliases: [F_serv_water]
    class: P
    min: 0
    max: 1
  F_recovered:
    about: Fraction of the fluid that is collected as used oil for re-use
    symbol: F_{rec}
    aliases: [F_rec]
    class: P
    min: 0
    max: 1
  F_treated:
    about: Fraction of the fluid that is disposed of as chemical waste
    symbol: F_{disp,treated}
    aliases: [F_disp_treated]
    class: P
    min: 0
    max: 1
  F_landfill:
    about: Fraction of the fluid that is disposed of as general waste
    symbol: F_{disp,landfill}
    aliases: [F_disp_landfill]
    class: P
    min: 0
    max: 1
  F_drain:
    about: Fraction of the fluid that is disposed of to drain
    role: release
    symbol: F_{disp,wastewater}
    aliases: [F_disp_wastewater]
    class: P
    min: 0
    max: 1
  F_recycling_loss:
    about: Share of the collected oil that is lost in recycling
    class: D
    default: 10 %
    ref: Table 7.1, notes
    min: 0
    max: 1
  T_replacement:    {unit: month, about: Time between replacements of the fluid, class: P, above: 0}
  T_reconditioning: {unit: month, about: Time between reconditionings of the fluid, class: P, above: 0}
  Q_lubricant:
    unit: t/y
    about: Amount of fluid that contains the additive, in the EU
    of: fluid
    role: source
    group: EU
    class: O
    min: 0
  Q_water:
    unit: kg/y
    about: Release to water in use, in the EU
    of: substance
    role: release
    group: EU
    class: O
    min: 0
  Q_soil:
    unit: kg/y
    about: Release to soil in use, in the EU
    of: substance
    role: release
    group: EU
    class: O
    min: 0
  Q_drain:
    unit: kg/y
    about: Release to waste water on disposal, in the EU
    of: substance
    role: release
    group: EU
    class: O
    min: 0
  Q_recovered:
    unit: kg/y
    about: Amount collected with used oil, in the EU
    of: substance
    group: EU
    class: O
    min: 0
  Q_recycling_loss:
    unit: kg/y
    about: Amount lost in recycling the collected oil, in the EU
    of: substance
    group: EU
    class: O
    min: 0
  Q_treated:
    unit: kg/y
    about: Amount disposed of as chemical waste, in the EU
    of: substance
    group: EU
    class: O
    min: 0
  Q_landfill:
    unit: kg/y
    about: Amount disposed of as general waste, in the EU
    of: substance
    group: EU
    class: O
    min: 0
  Q_water_regional:
    unit: kg/y
    about: Regional release to water in use
    of: substance
    role: release
    group: Region
    symbol: RELEASEreg_{serv,water}
    aliases: [RELEASEreg_serv_water]
    class: O
    min: 0
  Q_soil_regional:
    unit: kg/y
    about: Regional release to soil in use
    of: substance
    role: release
    group: Region
    symbol: RELEASEreg_{serv,soil}
    aliases: [RELEASEreg_serv_soil]
    class: O
    min: 0
  Q_drain_regional:
    unit: kg/y
    about: Regional release to waste water on disposal
    of: substance
    role: release
    group: Region
    symbol: RELEASEreg_{disp,wastewater}
    aliases: [RELEASEreg_disp_wastewater]
    class: O
    min: 0

formulas:
  - {equation: Q_water = Q_annual * F_water, ref: "Section 7.7, paragraph 380"}
  - {equation: Q_soil = Q_annual * F_soil, ref: "Section 7.7, paragraph 380"}
  - {equation: Q_drain = Q_annual * F_drain, ref: "Section 7.7, paragraph 380"}
  - {equation: Q_treated = Q_annual * F_treated, ref: "Section 7.7, paragraph 380"}
  - {equation: Q_landfill = Q_annual * F_landfill, ref: "Section 7.7, paragraph 380"}
  - {equation: Q_recovered = Q_annual * F_recovered, ref: "Section 7.7, paragraph 380"}
  - {equation: Q_recycling_loss = Q_recovered * F_recycling_loss, ref: "Table 7.1, notes"}
  - {equation: Q_water_regional = Q_water * F_region, ref: "Section 7.7, paragraph 381"}
  - {equation: Q_soil_regional = Q_soil * F_region, ref: "Section 7.7, paragraph 381"}
  - {equation: Q_drain_regional = Q_drain * F_region, ref: "Section 7.7, paragraph 381"}
  - equation: F_additive = F_in_fluid
    when: {fluid_type: [HL, HM, HV, HFA, HFB, HFC, HFD]}
    ref: Tables 4.2 and 4.3
  - {equation: Q_lubricant = Q_annual / F_additive, ref: "Section 7.7, paragraph 379"}

tables:
  - ref: Table 7.1
    title: Fate of hydraulic fluids in the UK
    about: >-
      The heading was garbled in extraction. The columns agree with the text of Sections 7.5 and 7.7, and a
      blank cell is 0, since each row adds up to 100 %.
    keys: [fluid_type]
    gives:
      - T_replacement
      - T_reconditioning
      - {variable: F_soil, unit: "%"}
      - {variable: F_water, unit: "%"}
      - {variable: F_recovered, unit: "%"}
      - {variable: F_treated, unit: "%"}
      - {variable: F_landfill, unit: "%"}
      - {variable: F_drain, unit: "%"}
    rows:
      #      months, months   soil  water  used oil  chemical  general  drain
      - [HH,  12,    no data, 16,    4,    50,        0,       30,       0]
      - [HL,  60,    no data, 12,    3,    82,        0,        3,       0]
      - [HM,  60,    12,       8,    2,    89,        0,        1,       0]
      - [HV,  36,     6,       4,    1,    95,        0,        0,       0]
      - [HFA,  3,    no data,  5,   45,     0,        0,       27,      23]
      - [HFB, 12,    no data,  2.7,  0.3,  60,        0,        0,      37]
      - [HFC, 24,     3,       1.5, 13.5,   0,       50,        0,      35]
      - [HFD, 12,    12,       1.4,  0.6,   0,       98,        0,       0]
    totals:
      - {across: [F_soil, F_water, F_recovered, F_treated, F_landfill, F_drain], total: 100 %}

  - ref: Section 4.3
    title: The formulation of each type
    keys: [fluid_type]
    gives: [lubricant]
    rows:
      - [HH, HH]
      - [HL, HL]
      - [HM, HM]
      - [HV, HV]
      - [HFA, HFA]
      - [HFB, HFB]
      - [HFC, HFC]
      - [HFD, HFD]

checks:
  - when: {fluid_type: HH}
    require: {lubricant: HH}
    otherwise: fail
    message: &differ >-
      lubricant ({lubricant}) and fluid_type ({fluid_type}) are different fluids. Leave lubricant out, since
      fluid_type gives it.
    ref: Section 4.3
  - {when: {fluid_type: HL}, require: {lubricant: HL}, otherwise: fail, message: *differ, ref: Section 4.3}
  - {when: {fluid_type: HM}, require: {lubricant: HM}, otherwise: fail, message: *differ, ref: Section 4.3}
  - {when: {fluid_type: HV}, require: {lubricant: HV}, otherwise: fail, message: *differ, ref: Section 4.3}
  - {when: {fluid_type: HFA}, require: {lubricant: HFA}, otherwise: fail, message: *differ, ref: Section 4.3}
  - {when: {fluid_type: HFB}, require: {lubricant: HFB}, otherwise: fail, message: *differ, ref: Section 4.3}
  - {when: {fluid_type: HFC}, require: {lubricant: HFC}, otherwise: fail, message: *differ, ref: Section 4.3}
  - {when: {fluid_type: HFD}, require: {lubricant: HFD}, otherwise: fail, message: *differ, ref: Section 4.3}
  - require: F_in_fluid > 0
    when: {fluid_type: HH}
    message: HH fluids are plain mineral oil and hold no additive. Check fluid_type.
    ref: Table 4.2
  - require: F_soil + F_water + F_recovered + F_treated + F_landfill + F_drain == 1
    message: The shares of the six routes do not add up to 100 % of the fluid.
    ref: Table 7.1

outputs:
  - Q_water
  - Q_soil
  - Q_drain
  - Q_recovered
  - Q_treated
  - Q_landfill
  - Q_water_regional
  - Q_soil_regional
  - Q_drain_regional
optional_outputs: [Q_recycling_loss, Q_lubricant]

examples:
  - ref: Section 7.7
    about: An anti-foaming agent in a water-glycol fluid.
    inputs: {Q_annual: 1 t/y, fluid_type: HFC, F_additive: 0.05 %}
    printed:
      Q_lubricant: 2000 t/y
      Q_water: 0.135 t/y
      Q_soil: 0.015 t/y
      Q_treated: 0.5 t/y
      Q_drain: 0.35 t/y
      Q_water_regional: 13.5 kg/y
      Q_drain_regional: 35 kg/y

properties:
  - id: all_is_accounted_for
    about: The six routes take all that was used.
    holds: Q_water + Q_soil + Q_drain + Q_recovered + Q_treated + Q_landfill == Q_annual
    inputs: {fluid_type: HFB}
    vary: [Q_annual]
