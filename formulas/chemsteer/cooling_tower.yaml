scenario: chemsteer.cooling_tower
title: Additive lost from a recirculating cooling tower
about: >-
  Fractions of the recirculating water leave as blowdown, to waste water, and by windage and evaporation, to air.
  No stored result tests this model.
source: Cooling tower models
uses: [chemsteer.liquid, common.water]

variables:
  F_content:
    about: Weight fraction of the substance in the cooling water
    class: D
    default: 0.001
    ref: Cooling tower models
  RHO_fluid:
    default: 1 kg/L
    ref: Cooling tower models, as 3.785 kg/gal
    printed:
      - {value: 3.785 kg/gal, ref: Cooling tower models}
  FLOW_recirculation:
    unit: gal/min
    of: liquid
    role: source
    about: Rate of recirculation, in US gallons a minute unless a unit is given
    symbol: FLOW_{recirculation}
    class: D
    default: 2000
    ref: Cooling tower models
    uncertain: The unit is at second hand; ChemSTEER's database labels the figure "hrs/site-day".
    min: 0
  T_activity:
    unit: h/d
    about: Time for which the tower runs on an emission day
    symbol: T_{activity}
    class: D
    default: 24
    ref: Cooling tower models
    uncertain: At second hand; it is not in ChemSTEER's database.
    worst: high
    min: 0
    max: 24
  T_emission:
    unit: d/y
    about: Emission days
    symbol: T_{emission}
    class: D
    default: 360
    ref: Cooling tower models
    above: 0
    max: 365
  F_blowdown:
    role: release
    about: Fraction of the recirculating water that leaves as blowdown
    symbol: F_{blowdown}
    class: D
    default: 0.006
    ref: Cooling tower models, blowdown
    worst: high
    min: 0
    max: 1
  F_windage:
    role: release
    about: Fraction of the recirculating water that the wind carries off
    symbol: F_{windage}
    class: D
    default: 0.001
    ref: Cooling tower models, windage
    worst: high
    min: 0
    max: 1
  F_evaporation:
    role: release
    about: Fraction of the recirculating substance that evaporates
    symbol: F_{evaporation}
    class: D
    default: 0
    ref: Cooling tower models, evaporation
    worst: high
    min: 0
    max: 1
  Q_recirculated:
    unit: kg/d
    of: substance
    role: source
    about: Substance that passes through the tower in a day
    symbol: Q_{recirculated}
    class: O
    min: 0
  E_water: {symbol: "E_{water}"}
  E_air:
    unit: kg/d
    of: substance
    role: release
    about: Local release to air
    symbol: E_{air}
    class: O
    min: 0

formulas:
  - equation: Q_recirculated = FLOW_recirculation * T_activity * RHO_fluid * F_content
    ref: Cooling tower models
  - equation: E_water = F_blowdown * Q_recirculated
    ref: Cooling tower models, blowdown
  - equation: E_air = (F_windage + F_evaporation) * Q_recirculated
    ref: Cooling tower models, windage and evaporation

checks:
  - require: F_blowdown + F_windage + F_evaporation <= 1
    message: More leaves the tower than passes through it. Check F_blowdown, F_windage and F_evaporation.
    ref: By definition

outputs: [E_water, E_air, T_emission]
