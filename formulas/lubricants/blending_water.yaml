scenario: lubricants.blending_water
title: Release to water from blending lubricants
about: >-
  Waste water from a plant that formulates lubricating oil, hydraulic fluid or cutting oil. A little of the
  lubricant reaches the drains, where an interceptor (an oil separator) takes out most of the oil. The
  additive divides between oil and water by its Kow, and leaves both dissolved and in the oil that escapes.
  Emission factors are per tonne of lubricant blended.
source: Section 5.2.2.2
uses: [lubricants.blending_days, common.kow, common.water]

materials: {oil: lubricant}  # Section 5.2.2.2 uses the two words alike

variables:
  partitioning:
    about: Method of dividing the additive between oil and water
    class: P
    default: full
    ref: Section 5.2.2.2, summary
    choices:
      - {name: full, about: For any Kow}
      - {name: simplified, about: For a log Kow above 3}
      - {name: all to water, aliases: [worst case], about: All additive in the drains is released}
  F_drain:
    about: Fraction of the lubricant that reaches the drains, before the interceptor
    role: release
    symbol: F_{drain}
    class: D
    default: 0.25 %
    ref: Section 5.2.2.2, paragraph 276
    above: 0
    max: 1
  C_oil_water:
    unit: mg/L
    about: Concentration of oil in the water that leaves the interceptor
    of: oil/water
    role: release
    symbol: C_{oil,water}
    class: D
    default: 5
    ref: Section 5.2.2.2, paragraph 271
    in_water: true
    min: 0
  V_wastewater:
    unit: m^3/t
    about: Volume of waste water per tonne of lubricant blended
    of: water/lubricant
    symbol: V_{water}
    class: D
    default: 100 L/t
    ref: Section 5.2.2.2, paragraph 274
    above: 0
  V_discharge:
    unit: m^3/y
    about: Volume of waste water that the plant discharges in a year
    of: water
    symbol: V_{discharge}
    class: S
    above: 0
  Q_production:
    unit: t/y
    about: All lubricant that the plant blends, with or without the additive
    of: lubricant
    symbol: Q_{production}
    class: S
    above: 0
  RHO_fluid:
    unit: kg/m^3
    about: Density of the lubricant
    symbol: RHO_{lubricant}
    aliases: [{name: RHO_lubricant, unit: kg/L}]
    class: D
    default: 900
    ref: Section 5.2.2.2, paragraph 279
    min: 500  # so that a figure in kg/L is refused
  V_oil_specific:
    unit: L/t
    about: Volume of oil in the drains per tonne of lubricant blended
    of: oil/lubricant
    detail: true
    symbol: V_{oil}
    class: O
    min: 0
  R_oil_water:
    about: Volume of oil per volume of water in the drains
    of: oil/water
    detail: true
    symbol: R_{oil,water}
    class: O
    min: 0
  F_oil_escaping:
    about: Fraction of the oil in the drains that passes the interceptor
    detail: true
    symbol: F_{oil,escaping}
    class: O
    min: 0
    max: 1
  C_lubricant:
    unit: kg/m^3
    about: Concentration of the additive in the lubricant
    of: substance/lubricant
    role: source
    detail: true
    symbol: C_{add,lubricant}
    aliases: [{name: C_add_in_lubricant, unit: kg/L}]
    class: O
    min: 0
  C_dissolved:
    unit: kg/m^3
    about: Concentration of the additive in water at equilibrium with fresh lubricant
    of: substance/water
    role: release
    detail: true
    symbol: C_{add,water}
    aliases: [{name: C_add_in_water, unit: kg/L}]
    class: O
    min: 0
  EF_drain:
    unit: kg/t
    about: Additive that reaches the drains per tonne of lubricant blended
    of: substance/lubricant
    role: release
    symbol: Q_{add,drain}
    class: O
    min: 0
  EF_oil_phase:
    unit: kg/t
    about: Additive that stays in the oil in the drains per tonne of lubricant blended
    of: substance/lubricant
    detail: true
    symbol: Q_{add,oil}
    class: O
    min: 0
  EF_dissolved:
    unit: kg/t
    about: Emission factor for the additive dissolved in the water
    of: substance/lubricant
    role: release
    symbol: F_{blend,add,water}
    aliases: [F_blend_add_in_water]
    class: O
    min: 0
  EF_in_oil:
    unit: kg/t
    about: Emission factor for the additive in the oil that escapes
    of: substance/lubricant
    role: release
    symbol: F_{blend,add,oil}
    aliases: [F_blend_add_in_oil]
    class: O
    min: 0
  EF_water:
    unit: kg/t
    about: Emission factor for the additive to water
    of: substance/lubricant
    role: release
    symbol: F_{blend,water}
    aliases: [F_blend_water]
    class: O
    min: 0
  EF_water_base:
    unit: kg/t
    about: Emission factor for base oil to water
    of: oil/lubricant
    role: release
    group: Base oil
    symbol: F_{blend,water,base}
    aliases: [F_blend_water_base]
    class: O
    min: 0
  Q_daily:
    unit: kg/d
    about: Lubricant blended on a day of blending
    of: lubricant
    role: source
    symbol: Q_{daily}
    class: S/O
    min: 0
  E_water_base:
    unit: kg/d
    about: Local release of base oil to waste water, from blending this lubricant
    of: oil
    role: release
    group: Base oil
    symbol: Elocal_{water,base}
    class: O
    min: 0
  Q_water:
    unit: kg/y
    about: Annual release of the additive to waste water
    of: substance
    role: release
    symbol: Q_{water}
    class: O
    min: 0
  Q_water_base:
    unit: kg/y
    about: Annual release of base oil to waste water, from blending this lubricant
    of: oil
    role: release
    group: Base oil
    symbol: Q_{water,base}
    class: O
    min: 0

formulas:
  - equation: V_wastewater = V_discharge / Q_production
    ref: Section 5.2.2.2, paragraph 274
  - equation: EF_water_base = C_oil_water * V_wastewater
    ref: Section 5.2.2.2, paragraph 274
  - equation: EF_drain = F_drain * F_additive
    ref: Section 5.2.2.2, paragraph 277
    printed:
      equation: EF_drain = 0.025 * F_additive
      units: {F_additive: "%"}
  - equation: V_oil_specific = F_drain / RHO_fluid
    ref: Section 5.2.2.2, paragraph 283
  - equation: R_oil_water = V_oil_specific / V_wastewater
    ref: Section 5.2.2.2, paragraph 283
  - equation: F_oil_escaping = EF_water_base / F_drain
    ref: Section 5.2.2.2, paragraph 283

  - equation: EF_dissolved = EF_drain / (R_oil_water * Kow + 1)
    when: {partitioning: full}
    ref: Section 5.2.2.2, paragraph 283
    printed:
      equation: EF_dissolved = 0.025 * F_additive / (0.028 * Kow + 1)
      units: {F_additive: "%"}
  - equation: EF_oil_phase = EF_drain * R_oil_water * Kow / (R_oil_water * Kow + 1)
    ref: Section 5.2.2.2, paragraph 283
    printed:
      equation: EF_oil_phase = 0.025 * F_additive * (0.028 * Kow / (0.028 * Kow + 1))
      units: {F_additive: "%"}
  - equation: EF_in_oil = F_oil_escaping * EF_oil_phase
    when: {partitioning: full}
    ref: Section 5.2.2.2, paragraph 283
    printed:
      equation: EF_in_oil = 5e-6 * F_additive * (0.028 * Kow / (0.028 * Kow + 1))
      units: {F_additive: "%"}

  - equation: C_lubricant = F_additive * RHO_fluid
    ref: Section 5.2.2.2, paragraph 278
    printed:
      - equation: C_lubricant = 0.01 * F_additive * RHO_fluid
        units: {C_lubricant: kg/L, F_additive: "%", RHO_fluid: kg/L}
      - equation: C_lubricant = 9e-3 * F_additive
        units: {C_lubricant: kg/L, F_additive: "%"}
        ref: Section 5.2.2.2, paragraph 279
  - equation: C_dissolved = C_lubricant / Kow
    ref: Section 5.2.2.2, paragraph 279
    printed:
      equation: C_dissolved = 9e-3 * F_additive / Kow
      units: {C_dissolved: kg/L, F_additive: "%"}
  - id: dissolved_simplified
    equation: EF_dissolved = C_dissolved * V_wastewater
    when: {partitioning: simplified}
    ref: Section 5.2.2.2, paragraph 279
    printed:
      equation: EF_dissolved = 0.9 * F_additive / Kow
      units: {F_additive: "%"}
  - id: in_oil_simplified
    equation: EF_in_oil = EF_water_base * F_additive
    when: {partitioning: simplified}
    ref: Section 5.2.2.2, paragraph 280
    printed:
      equation: EF_in_oil = 5e-6 * F_additive
      units: {F_additive: "%"}

  - equation: EF_water = EF_dissolved + EF_in_oil
    when: {partitioning: [full, simplified]}
    ref: Section 5.2.2.2, summary
    printed:
      equation: EF_water = F_additive * (5e-6 + 0.9 / Kow)
      units: {F_additive: "%"}
      ref: Section 5.2.2.2, paragraph 281, for the simplified equations
  - id: all_to_water
    equation: EF_water = EF_drain
    when: {partitioning: all to water}
    ref: Section 5.2.2.2, paragraphs 275 and 277
  - equation: Q_daily = Q_lubricant / T_emission
    ref: Section 5.2.2.2, paragraph 285
  - equation: E_water = EF_water * Q_daily
    ref: Section 5.2.2.2, summary
  - equation: E_water_base = EF_water_base * Q_daily
    ref: Section 5.2.2.2, summary
  - equation: Q_water = EF_water * Q_lubricant
    ref: Section 5.2.2.2, paragraph 285
  - equation: Q_water_base = EF_water_base * Q_lubricant
    ref: Section 5.2.2.2, summary

checks:
  - require: log_Kow > 3
    when: {partitioning: simplified}
    message: >-
      The simplified equations are for a log Kow above 3. Below that they overstate the release, in the end
      beyond what reaches the drains. Use partitioning=full.
    ref: Section 5.2.2.2, paragraph 282 and summary
  - require: EF_water <= EF_drain
    message: >-
      The release, {EF_water}, is more than the {EF_drain} of additive that reaches the drains. Check F_drain,
      V_wastewater and C_oil_water, and use partitioning=full.
    ref: Section 5.2.2.2, paragraphs 277 and 282
  - require: EF_water_base <= F_drain
    message: More oil would leave the interceptor than reaches the drains. Check V_wastewater, C_oil_water and F_drain.
    ref: Section 5.2.2.2, paragraph 274
  - require: Q_water <= Q_annual
    message: More additive would leave with the water in a year than is blended.
    ref: Section 5.2.2.2, paragraph 285

outputs: [E_water, EF_water]
optional_outputs: [Q_water, E_water_base, EF_water_base, Q_water_base]

examples:
  - ref: Section 5.2.2.2, paragraph 274
    inputs: {V_discharge: 1e6 L/y, Q_production: 10000 t/y}
    printed: {V_wastewater: 100 L/t, EF_water_base: 5e-4 kg/t}
  - ref: Section 5.2.2.2, paragraph 282
    about: The document's own warning against the simplified form, here for each per cent of additive.
    inputs: {partitioning: simplified, Kow: 1, F_additive: 1 %}
    printed: {EF_dissolved: 0.9 kg/t, EF_drain: 0.025 kg/t}
  - ref: Section 5.2.2.2, paragraph 283
    inputs: {F_drain: 0.25 %}
    printed: {V_oil_specific: 2.8 L/t, R_oil_water: 0.028, EF_water_base: 500 mg/t, F_oil_escaping: 2e-4}
  - ref: Section 5.2.2.2, paragraph 284
    about: A neat cutting oil with chlorinated paraffin.
    inputs: {F_additive: 10 %, log_Kow: 6.5}
    printed: {EF_dissolved: [2.8e-6 kg/t, 2.8 mg/t], EF_in_oil: 50 mg/t, EF_water: 53 mg/t}
  - ref: Section 5.2.2.2, paragraph 285, by tonnage band
    inputs: {F_additive: 10 %, log_Kow: 6.5, Q_lubricant: 7000 t/y}
    printed: {EF_water: 53 mg/t, T_emission: 300 d/y, Q_daily: 23 t/d, E_water: 1.2 g/d, Q_water: 371 g/y}
  - ref: Section 5.2.2.2, paragraph 285, by share of capacity
    inputs: {F_additive: 10 %, log_Kow: 6.5, Q_lubricant: 7000 t/y, days_method: share of capacity}
    printed: {T_emission: 70 d/y, Q_daily: 100 t/d, E_water: 5.3 g/d}

derivations:
  - id: partition_dissolved
    title: The dissolved additive follows from a balance over the drains
    ref: Section 5.2.2.2, paragraph 283
    premises:
      - equation: V_oil_specific = R_oil_water * V_wastewater
        about: 0.25 % of a tonne at 0.9 kg/L is 2.8 L of oil, and in 100 L of water that is the 0.028
      - equation: EF_oil_phase + EF_dissolved = EF_drain
        about: The two phases share what reaches the drains, 0.025 kg/t for each per cent of additive
      - equation: Kow = (EF_oil_phase / V_oil_specific) / (EF_dissolved / V_wastewater)
        about: The phases reach equilibrium, and the oil behaves like octanol
    proves: EF_dissolved
  - id: partition_in_oil
    title: The additive in the escaping oil follows from the same balance
    ref: Section 5.2.2.2, paragraph 283
    premises:
      - equation: EF_drain = F_drain * F_additive
        about: The additive reaches the drains with the lubricant
      - equation: EF_oil_phase + EF_dissolved = EF_drain
        about: The two phases share it
      - equation: EF_oil_phase = R_oil_water * Kow * EF_dissolved
        about: The phases reach equilibrium
      - equation: EF_in_oil = EF_oil_phase * EF_water_base / F_drain
        about: 500 mg of the 2.5 kg of oil escapes, and takes that share of the additive in the oil
    proves: EF_in_oil = EF_water_base * F_additive * R_oil_water * Kow / (R_oil_water * Kow + 1)
  - id: limit_dissolved
    title: The simplified factor for dissolved additive is the full one at high Kow
    ref: Section 5.2.2.2, summary
    premises:
      - equation: R_oil_water = F_drain / (RHO_fluid * V_wastewater)
        about: The volume of oil over the volume of water
      - equation: EF_dissolved = F_drain * F_additive / (R_oil_water * Kow + 1)
        about: The full equation
    proves: EF_dissolved = F_additive * RHO_fluid * V_wastewater / Kow
    limit: {Kow: infinity}
  - id: limit_in_oil
    title: The simplified factor for additive in oil is the full one at high Kow
    ref: Section 5.2.2.2, summary
    premises:
      - equation: R_oil_water = F_drain / (RHO_fluid * V_wastewater)
        about: The volume of oil over the volume of water
      - equation: EF_in_oil = EF_water_base * F_additive * R_oil_water * Kow / (R_oil_water * Kow + 1)
        about: The full equation
    proves: in_oil_simplified
    limit: {Kow: infinity}

properties:
  - id: no_more_than_reached_the_drains
    ref: Section 5.2.2.2, paragraph 282
    holds: EF_water <= EF_drain
    vary: {F_additive: 0-1, Kow: 0-1e6}
  - id: oil_holds_it_back
    about: A higher Kow never raises the release.
    falls: EF_water
    with: Kow
    vary: {F_additive: 0-1, Kow: 0-1e6}
