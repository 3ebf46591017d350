scenario: lubricants.automotive
title: Fate of an additive in engine oil (crankcase oil)
about: >-
  Yearly releases of an additive in the motor oil of cars, trucks and other road vehicles, for the EU and for
  a region. It covers spills on filling, exhaust and leaks in service, and the disposal of used oil, all on UK
  experience. Only the drained oil is corrected for degradation in the engine. The more used oil is treated
  and sold as fuel, the less is unaccounted for, so the tops of those two ranges do not occur together. The
  release to surface water is leaked oil that rain washes off the road.
source: Sections 6.3, 6.5 and 6.7
uses: [lubricants.region, lubricants.vehicles]

variables:
  additive: {about: Type of additive, aliases: [additive_type]}
  F_in_PCMO:
    printed: [{value: 1.2 %, for: {lubricant: PCMO, additive: ZDDP}, ref: "Section 6.3.2, paragraph 314"}]
  F_in_HDDO:
    printed: [{value: 1.4 %, for: {lubricant: HDDO, additive: ZDDP}, ref: "Section 6.3.2, paragraph 314"}]
  F_degr:
    about: Fraction of the additive that has degraded when the oil is drained
    role: reduction
    symbol: Fadditive_{serv,elim}
    aliases: [Fadditive_serv_elim]
    class: S/P
    default: 0
    ref: Table 6.4, which is for the whole oil
    min: 0
    max: 1
  F_filling_drain:
    about: Fraction of the oil that is spilt to waste water on filling
    role: release
    symbol: F_{filling,wastewater}
    aliases: [F_filling_wastewater]
    class: P
    min: 0
    max: 1
  F_filling_landfill:
    about: Fraction of the oil that is landfilled with containers and spills
    symbol: F_{filling,landfill}
    class: P
    min: 0
    max: 1
  F_filling_reused:
    about: Fraction of the oil that is recovered from containers and spills
    symbol: F_{filling,reuse}
    aliases: [F_filling_reuse]
    class: P
    min: 0
    max: 1
  F_burned:
    about: Fraction of the oil that leaves with the exhaust, mostly burnt
    role: release
    symbol: F_{serv,burned}
    aliases: [F_serv_burned]
    class: P
    min: 0
    max: 1
  F_leaks:
    about: Fraction of the oil that leaks in service
    role: release
    symbol: F_{serv,leaks}
    class: P
    min: 0
    max: 1
    printed:
      - {value: 0.5 %, ref: "Section 6.1, paragraph 293"}
      - {value: 1 %, ref: "Section 6.5, paragraph 320"}
  F_fuel_in_house:
    about: Fraction of the oil that is drained and burnt for heating in house
    symbol: F_{disp,inhouse}
    aliases: [F_disp_reuse_in_house]
    class: P
    min: 0
    max: 1
  F_fuel_treated:
    about: Fraction of the oil that is drained, treated and sold as fuel
    symbol: F_{disp,aftertreat}
    aliases: [F_disp_reuse_after_treat]
    class: P
    range: true
    min: 0
    max: 1
  F_unaccounted:
    about: Fraction of the oil that is drained and not accounted for
    role: release
    symbol: F_{disp,unaccounted}
    class: P
    range: true
    min: 0
    max: 1
  F_leaks_to_soil:
    about: Share of the leaked oil that reaches soil rather than surface water
    class: D
    default: 0.5
    ref: Section 6.7, paragraph 331
    min: 0
    max: 1
  F_unaccounted_to_drain:
    about: Share of the unaccounted oil that goes to waste water
    class: D
    default: "1:3"
    ref: Section 6.7, paragraph 331, an even split in three
    min: 0
    max: 1
  F_unaccounted_to_soil:
    about: Share of the unaccounted oil that goes to soil
    class: D
    default: "1:3"
    ref: Section 6.7, paragraph 331, an even split in three
    min: 0
    max: 1

  F_fuel_least:
    about: Smallest fraction of the oil that is drained, treated and sold as fuel
    detail: true
    class: O
    min: 0
    max: 1

  F_additive_in_house:    {about: Fraction of the additive that is burnt for heating in house, class: O, min: 0, max: 1}
  F_additive_treated:
    about: Fraction of the additive that is in used oil sold as fuel
    class: O
    range: true
    min: 0
    max: 1
  F_additive_unaccounted:
    about: Fraction of the additive that is in used oil not accounted for
    role: release
    class: O
    range: true
    min: 0
    max: 1

  F_exhaust_particulates: {about: Share of the burnt oil that forms particulates, class: P, min: 0, max: 1}
  F_exhaust_hydrocarbons: {about: Share of the burnt oil left as hydrocarbons, class: P, min: 0, max: 1}
  F_exhaust_CO:           {about: Share of the burnt oil that forms carbon monoxide, class: P, min: 0, max: 1}
  F_suspended:            {about: Share of the burnt oil that stays in the sump, class: P, min: 0, max: 1}

  Q_filling_drain:
    unit: kg/y
    about: Release to waste water on filling, in the EU
    of: substance
    role: release
    group: EU
    class: O
    min: 0
  Q_filling_landfill:
    unit: kg/y
    about: Amount landfilled with containers and spills, in the EU
    of: substance
    group: EU
    class: O
    min: 0
  Q_filling_reused:
    unit: kg/y
    about: Amount recovered from containers and spills, in the EU
    of: substance
    group: EU
    class: O
    min: 0
  Q_burned:
    unit: kg/y
    about: Amount that leaves with the exhaust, mostly burnt, in the EU
    of: substance
    role: release
    group: EU
    class: O
    min: 0
  Q_particulates:
    unit: kg/y
    about: Amount that leaves with the exhaust as particulates, in the EU
    of: substance
    role: release
    group: EU
    class: O
    min: 0
  Q_hydrocarbons:
    unit: kg/y
    about: Amount that leaves with the exhaust as hydrocarbons, in the EU
    of: substance
    role: release
    group: EU
    class: O
    min: 0
  Q_leaked:
    unit: kg/y
    about: Amount that leaks in service, in the EU
    of: substance
    role: release
    group: EU
    class: O
    min: 0
  Q_water:
    unit: kg/y
    about: Release to surface water from leaks, in the EU
    of: substance
    role: release
    group: EU
    class: O
    min: 0
  Q_leaked_soil:
    unit: kg/y
    about: Release to soil from leaks, in the EU
    of: substance
    role: release
    group: EU
    class: O
    min: 0
  Q_fuel_in_house:
    unit: kg/y
    about: Amount in used oil that is burnt in house, in the EU
    of: substance
    group: EU
    class: O
    min: 0
  Q_fuel_treated:
    unit: kg/y
    about: Amount in used oil that is treated and sold as fuel, in the EU
    of: substance
    group: EU
    class: O
    range: true
    min: 0
  Q_unaccounted:
    unit: kg/y
    about: Amount in used oil that is not accounted for, in the EU
    of: substance
    role: release
    group: EU
    class: O
    range: true
    min: 0
  Q_disposal_drain:
    unit: kg/y
    about: Release to waste water on disposal, in the EU
    of: substance
    role: release
    group: EU
    class: O
    range: true
    min: 0
  Q_disposal_soil:
    unit: kg/y
    about: Release to soil on disposal, in the EU
    of: substance
    role: release
    group: EU
    class: O
    range: true
    min: 0
  Q_disposal_landfill:
    unit: kg/y
    about: Amount landfilled on disposal, in the EU
    of: substance
    group: EU
    class: O
    range: true
    min: 0
  Q_drain:
    unit: kg/y
    about: Total release to waste water, in the EU
    of: substance
    role: release
    group: EU
    class: O
    range: true
    min: 0
  Q_soil:
    unit: kg/y
    about: Total release to soil, in the EU
    of: substance
    role: release
    group: EU
    class: O
    range: true
    min: 0

  Q_filling_drain_regional:
    unit: kg/y
    about: Regional release to waste water on filling
    of: substance
    role: release
    group: Region
    symbol: RELEASEreg_{proc,wastewater}
    aliases: [RELEASEreg_proc_wastewater]
    class: O
    min: 0
  Q_water_regional:
    unit: kg/y
    about: Regional release to surface water from leaks
    of: substance
    role: release
    group: Region
    symbol: RELEASEreg_{serv,water}
    aliases: [RELEASEreg_serv_water]
    class: O
    min: 0
  Q_leaked_soil_regional:
    unit: kg/y
    about: Regional release to soil from leaks
    of: substance
    role: release
    group: Region
    symbol: RELEASEreg_{serv,soil}
    aliases: [RELEASEreg_serv_soil]
    class: O
    min: 0
  Q_disposal_drain_regional:
    unit: kg/y
    about: Regional release to waste water on disposal
    of: substance
    role: release
    group: Region
    symbol: RELEASEreg_{disp,wastewater}
    aliases: [RELEASEreg_disp_wastewater]
    class: O
    range: true
    min: 0
  Q_disposal_soil_regional:
    unit: kg/y
    about: Regional release to soil on disposal
    of: substance
    role: release
    group: Region
    symbol: RELEASEreg_{disp,soil}
    aliases: [RELEASEreg_disp_soil]
    class: O
    range: true
    min: 0
  Q_burned_regional:
    unit: kg/y
    about: Regional amount that leaves with the exhaust, mostly burnt
    of: substance
    role: release
    group: Region
    class: O
    min: 0
  Q_drain_regional:
    unit: kg/y
    about: Total regional release to waste water
    of: substance
    role: release
    group: Region
    class: O
    range: true
    min: 0
  Q_soil_regional:
    unit: kg/y
    about: Total regional release to soil
    of: substance
    role: release
    group: Region
    class: O
    range: true
    min: 0

formulas:
  - {equation: Q_filling_drain = Q_annual * F_filling_drain, ref: "Section 6.7, paragraph 329"}
  - {equation: Q_filling_landfill = Q_annual * F_filling_landfill, ref: "Section 6.7, paragraph 329"}
  - {equation: Q_filling_reused = Q_annual * F_filling_reused, ref: "Section 6.7, paragraph 329"}

  - {equation: Q_burned = Q_annual * F_burned, ref: "Section 6.7, paragraph 329"}
  - {equation: Q_particulates = Q_burned * F_exhaust_particulates, ref: "Section 6.3.2, paragraph 307"}
  - {equation: Q_hydrocarbons = Q_burned * F_exhaust_hydrocarbons, ref: "Section 6.3.2, paragraph 307"}
  - {equation: Q_leaked = Q_annual * F_leaks, ref: "Section 6.7, paragraph 329"}
  - {equation: Q_leaked_soil = Q_leaked * F_leaks_to_soil, ref: "Section 6.7, paragraph 331"}
  - {equation: Q_water = Q_leaked * (1 - F_leaks_to_soil), ref: "Section 6.7, paragraph 331"}

  - {equation: F_additive_in_house = F_fuel_in_house * (1 - F_degr), ref: "Section 6.7, paragraph 330"}
  - {equation: F_additive_treated = F_fuel_treated * (1 - F_degr), ref: "Section 6.7, paragraph 330"}
  - {equation: F_additive_unaccounted = F_unaccounted * (1 - F_degr), ref: "Section 6.7, paragraph 330"}
  - {equation: Q_fuel_in_house = Q_annual * F_additive_in_house, ref: Table 6.6}
  - {equation: Q_fuel_treated = Q_annual * F_additive_treated, ref: Table 6.6}
  - {equation: Q_unaccounted = Q_annual * F_additive_unaccounted, ref: Table 6.6}
  - {equation: Q_disposal_drain = Q_unaccounted * F_unaccounted_to_drain, ref: "Section 6.7, paragraph 331"}
  - {equation: Q_disposal_soil = Q_unaccounted * F_unaccounted_to_soil, ref: "Section 6.7, paragraph 331"}
  - equation: >-
      Q_disposal_landfill = Q_unaccounted * max(1 - F_unaccounted_to_drain - F_unaccounted_to_soil, 0)
    ref: Section 6.7, paragraph 331

  - {equation: Q_drain = Q_filling_drain + Q_disposal_drain, ref: "Section 6.7, paragraphs 329 and 331, added"}
  - {equation: Q_soil = Q_leaked_soil + Q_disposal_soil, ref: "Section 6.7, paragraphs 329 and 331, added"}

  - {equation: Q_filling_drain_regional = Q_filling_drain * F_region, ref: "Section 6.7, paragraph 331"}
  - {equation: Q_burned_regional = Q_burned * F_region, ref: "Section 6.7, paragraph 331"}
  - {equation: Q_water_regional = Q_water * F_region, ref: "Section 6.7, paragraph 331"}
  - {equation: Q_leaked_soil_regional = Q_leaked_soil * F_region, ref: "Section 6.7, paragraph 331"}
  - {equation: Q_disposal_drain_regional = Q_disposal_drain * F_region, ref: "Section 6.7, paragraph 331"}
  - {equation: Q_disposal_soil_regional = Q_disposal_soil * F_region, ref: "Section 6.7, paragraph 331"}
  - {equation: Q_drain_regional = Q_drain * F_region, ref: "Section 6.7, paragraph 331"}
  - {equation: Q_soil_regional = Q_soil * F_region, ref: "Section 6.7, paragraph 331"}

  - {equation: F_fuel_least = F_fuel_treated, if_given: F_fuel_treated, ref: By definition}
  - {equation: F_fuel_least = 0.1375, ref: Table 6.4}

tables:
  - ref: Table 6.2
    title: Change in additives by the time that the oil is drained
    keys: [additive]
    gives: [{variable: F_degr, unit: "%"}]
    rows:
      - [[detergent, calcium sulphonate], 46]
      - [dispersant,         16]
      - [[corrosion inhibitor/zinc dithiophosphate, extreme pressure additive/zinc dithiophosphate], 45]
      - [antioxidant,        45]
      - [viscosity modifier,  9]
      - [any, {value: 0, uncertain: "Table 6.2 has no figure for this additive, so none of it is taken to degrade."}]

  - ref: Table 6.4
    title: Fate of crankcase oil in the UK
    about: >-
      The shares add up to 99.5 %. The routes of the three losses on filling were lost in extraction; the example
      in Section 6.7 names them.
    keys: []
    gives:
      - {variable: F_filling_drain, unit: "%"}
      - {variable: F_filling_landfill, unit: "%"}
      - {variable: F_filling_reused, unit: "%"}
      - {variable: F_burned, unit: "%"}
      - {variable: F_leaks, unit: "%"}
      - {variable: F_fuel_in_house, unit: "%"}
      - {variable: F_fuel_treated, unit: "%"}
      - {variable: F_unaccounted, unit: "%"}
    rows:
      - [0.125, 1, 0.375, 24, 1, 25, 13.75-26.5, 21.5-34.25]
    totals:
      - {across: [F_filling_drain, F_filling_landfill, F_filling_reused], total: 1.5 %}
      - {across: [F_burned, F_leaks], total: 25 %}

  - ref: Section 6.3.2, paragraph 307
    title: Fate of the oil that an engine consumes
    about: The rest is burnt to carbon dioxide. The shares are those of the oil's carbon.
    keys: [vehicle]
    gives:
      - {variable: F_exhaust_particulates, unit: "%"}
      - {variable: F_exhaust_CO, unit: "%"}
      - {variable: F_exhaust_hydrocarbons, unit: "%"}
      - {variable: F_suspended, unit: "%"}
    rows:
      - [petrol cars,        5,       5,       5,       1]
      - [diesel cars,        no data, no data, no data, no data]
      - [heavy duty diesels, 20,      20,      20,      5]

checks:
  - require: F_unaccounted_to_drain + F_unaccounted_to_soil <= 1
    otherwise: fail
    message: The shares of the unaccounted oil that go to waste water and to soil add up to more than 1.
    ref: Section 6.7, paragraph 331
  - require: >-
      F_filling_drain + F_filling_landfill + F_filling_reused + F_burned + F_leaks + F_fuel_in_house
      + F_fuel_least + F_unaccounted <= 1
    message: >-
      The routes add up to more than all of the oil. Where you raise one share of Table 6.4, lower another,
      such as F_unaccounted or F_burned.
    ref: Table 6.4
  - require: F_exhaust_particulates + F_exhaust_hydrocarbons <= 1
    message: The shares of the burnt oil that form particulates and hydrocarbons add up to more than 1.
    ref: Section 6.3.2, paragraph 307

outputs:
  - Q_drain
  - Q_water
  - Q_soil
  - Q_filling_drain
  - Q_filling_landfill
  - Q_filling_reused
  - Q_burned
  - Q_leaked
  - Q_fuel_in_house
  - Q_fuel_treated
  - Q_unaccounted
  - Q_disposal_landfill
  - Q_drain_regional
  - Q_water_regional
  - Q_soil_regional
  - Q_filling_drain_regional
  - Q_burned_regional
  - Q_leaked_soil_regional
  - Q_disposal_drain_regional
  - Q_disposal_soil_regional
optional_outputs: [Q_particulates, Q_hydrocarbons]

examples:
  - ref: Section 6.7
    about: An antioxidant in oil for passenger cars, with Table 6.6.
    inputs: {Q_annual: 2000 t/y, additive: antioxidant}
    printed:
      Q_filling_drain: 2.5 t/y
      Q_filling_landfill: 20 t/y
      Q_filling_reused: 7.5 t/y
      Q_burned: 480 t/y
      Q_leaked: 20 t/y
      F_additive_in_house: 13.8 %
      F_additive_treated: 7.6-14.6 %
      F_additive_unaccounted: 11.8-18.8 %
      Q_fuel_in_house: 275 t/y
      Q_fuel_treated: 152-292 t/y
      Q_unaccounted: 236-376 t/y
      Q_filling_drain_regional: 250 kg/y
      Q_leaked_soil_regional: 2 t/y
      Q_disposal_drain_regional: 7.9-15.9 t/y
      Q_disposal_soil_regional: 7.9-15.9 t/y
  - ref: Table 6.4, tonnages
    about: The whole UK market, with no degradation.
    inputs: {Q_annual: 400000 t/y}
    printed:
      Q_filling_drain: 500 t/y
      Q_filling_landfill: 4000 t/y
      Q_filling_reused: 1500 t/y
      Q_burned: 96000 t/y
      Q_leaked: 4000 t/y
      Q_fuel_in_house: 100000 t/y
      Q_fuel_treated: 55000-106000 t/y
      Q_unaccounted: 86000-137000 t/y

properties:
  - id: no_more_than_was_used
    about: Water and soil receive no more than was used.
    holds: Q_drain + Q_water + Q_soil <= Q_annual
    vary: [Q_annual, F_degr, F_leaks_to_soil]
  - id: degradation_helps
    about: More degradation never raises the release to waste water.
    falls: Q_drain
    with: F_degr
    inputs: {Q_annual: 2000 t/y}

errata:
  - title: The example does not halve the regional leakage to soil
    class: changes no result
    ref: Section 6.7, paragraph 331
    about: >-
      A tenth of the 20 tonnes that leak is 2 tonnes a year. The example splits that evenly between soil and
      water, and still prints 2 tonnes for soil. Its method gives each 1 tonne, as a run does.
    findings: ["example Section 6.7: Q_leaked_soil_regional"]
    pins: [003c46]
  - title: The example's regional release on disposal ends at 15.9 tonnes a year for 12.5
    class: changes no result
    ref: Section 6.7, paragraph 331
    about: A tenth of Table 6.6's 236 to 376 tonnes, split in three, is 7.9 to 12.5 tonnes.
    findings:
      - "example Section 6.7: Q_disposal_drain_regional"
      - "example Section 6.7: Q_disposal_soil_regional"
    pins: [53c1fd, 431b3c]
  - title: The introduction puts leakage at about 0.5 %, and every calculation at 1 %
    class: changes no result
    ref: Section 6.1, paragraph 293
    about: Section 6.5, Table 6.4, the worked example and Appendix D all have 1 %, which runs.
    findings: [conflict F_leaks]
    pins: [8fcd02]
  - title: Zinc dithiophosphate has two typical contents
    class: caution
    ref: Table 4.1 and Section 6.3.2, paragraph 314
    about: >-
      A remark on phosphorus has 1.2 % in car oils and 1.4 % in heavy duty oils. Table 4.1 has 1.5 % and 1.75 %,
      and notes that contents vary between makers. The calculations refer to the table, whose figures run.
    findings: [conflict F_in_PCMO, conflict F_in_HDDO]
    pins: [d63fce, 6149ab]
