scenario: lubricants.roadside
title: Engine oil that leaks onto a road, in run-off and roadside soil
about: >-
  Motor oil (crankcase oil) that drips from cars and trucks on a road or motorway. Two extremes are calculated
  for one type of vehicle: all the leaked oil is in the rain that runs off the road, or all of it soaks into
  the verge. The results for each type of vehicle that uses the additive must be added up. The run-off (storm
  water) is not diluted, so its concentration is not that of surface water.
source: Appendix D, with Table 6.1
uses: [lubricants.vehicles]

variables:
  road:
    about: Class of road
    aliases: [road_type, road_class]
    class: P
    choices:
      - {name: minor roads, aliases: [minor road, minor]}
      - {name: major roads, aliases: [major road, major]}
      - {name: motorways, aliases: [motorway]}
  F_additive:
    about: Mass fraction of the additive in the oil
    of: substance/fluid
    role: source
    symbol: F_{add}
    aliases: [{name: Fadd, unit: "%"}]
    class: S/P
    worst: high
    min: 0
    max: 1
  DIST_oil_change: {unit: km, about: Distance between oil changes, class: S/P, above: 0}
  DIST_annual:     {unit: km/y, about: Distance that a vehicle covers in a year, class: S/P, above: 0}
  V_sump:          {unit: L, about: Capacity of the sump, of: fluid, role: source, class: S/P, min: 0}
  N_oil_changes:   {unit: 1/y, about: Oil changes in a year, class: O, min: 0}
  V_used_oil:      {unit: L/y, about: Used oil from one vehicle in a year, of: fluid, role: source, class: O, min: 0}
  F_leaks:
    about: Fraction of the oil that leaks in service
    role: release
    class: D
    default: 1 %
    ref: Appendix D
    min: 0
    max: 1
  RHO_fluid:
    unit: kg/m^3
    about: Density of the oil
    symbol: \rho_{lubricant}
    class: D
    default: 0.9 kg/L
    ref: Appendix D
    min: 500  # so that a figure in kg/L is refused
  EF_road:
    unit: kg/km
    about: Oil that one vehicle leaks in a kilometre
    of: fluid
    role: release
    group: Whole oil
    symbol: Q_{lube,road}
    aliases: [Q_lube_road, Q_lubricant_road]
    class: O
    min: 0
  N_vehicles:
    unit: 1/d
    about: Vehicles of all types that pass in a day
    role: source
    symbol: N_{vehicle,road}
    aliases: [N_vehicle_type_road_type]
    class: S/P
    worst: high
    min: 0
  F_vehicle:
    about: Share of the traffic that is of this type of vehicle
    symbol: F_{vehicle}
    aliases: [F_vehicle_type]
    class: S/P
    min: 0
    max: 1
  N_counted: {unit: 1/d, about: Vehicles in a day by the assessor's own count, detail: true, class: O, min: 0}
  AREA_road:
    unit: m^2/km
    about: Surface of a kilometre of road
    symbol: AREA_{road}
    aliases: [AREA_road_type]
    class: S/P
    worst: low
    above: 0
  DEPTH_rain:
    unit: mm/y
    about: Annual rainfall
    of: runoff
    role: reduction
    symbol: DEPTH_{rain}
    class: D
    default: 700
    ref: Appendix D
    above: 0
    printed:
      - {value: 700, unit: mm, ref: "Appendix D, explanation of symbols"}
  T_year:
    unit: d/y
    about: Days with traffic in a year
    class: D
    default: 365
    ref: Appendix D
    above: 0
    max: 366
  R_soil_road:
    about: Area of soil that takes the run-off, per area of road
    class: D
    default: 0.1
    ref: Appendix D
    above: 0
  C_runoff_oil:
    unit: mg/L
    about: Concentration of the whole oil in the run-off
    of: fluid/runoff
    role: release
    group: Whole oil
    symbol: C_{road,runoff}
    aliases: [C_road_runoff]
    class: O
    range: true
    in_water: true
    min: 0
  FLUX_soil_oil:
    unit: kg/(m^2*d)
    about: Flux of the whole oil into roadside soil
    of: fluid
    role: release
    group: Whole oil
    symbol: FLUX_{lube,soil}
    aliases: [FLUX_lube_soil]
    class: O
    range: true
    min: 0
    printed:
      - {unit: kg*m^2/d, ref: "Appendix D, explanation of symbols"}
  C_runoff:
    unit: mg/L
    about: Concentration of the additive in the run-off
    of: substance/runoff
    role: release
    group: Additive
    symbol: C_{runoff}
    class: O
    range: true
    in_water: true
    min: 0
  FLUX_soil:
    unit: kg/(m^2*d)
    about: Flux of the additive into roadside soil
    of: substance
    role: release
    group: Additive
    symbol: FLUX_{soil}
    class: O
    range: true
    min: 0

formulas:
  - {equation: N_oil_changes = DIST_annual / DIST_oil_change, ref: Table 6.1}
  - {equation: V_used_oil = N_oil_changes * V_sump, ref: Table 6.1}
  - equation: EF_road = V_used_oil / DIST_annual * F_leaks * RHO_fluid
    ref: Appendix D, emission factor
    printed: EF_road = V_used_oil / DIST_annual * 1 / 100 * 0.9
  - equation: C_runoff_oil = EF_road * N_vehicles * F_vehicle / (DEPTH_rain / T_year * AREA_road)
    ref: Appendix D, run-off
    printed: C_runoff_oil = EF_road * N_vehicles * F_vehicle / (DEPTH_rain * 1e-3 / 365 * AREA_road) * 1000
  - equation: FLUX_soil_oil = EF_road * N_vehicles * F_vehicle / (AREA_road * R_soil_road)
    ref: Appendix D, soil
    printed: FLUX_soil_oil = EF_road * N_vehicles * F_vehicle / (AREA_road * 0.1)
  - {equation: F_additive = F_in_fluid, ref: "Appendix D, with Table 4.1"}
  - {equation: C_runoff = C_runoff_oil * F_additive, ref: "Appendix D, run-off"}
  - {equation: FLUX_soil = FLUX_soil_oil * F_additive, ref: "Appendix D, soil"}
  - {equation: N_counted = N_vehicles, if_given: N_vehicles, ref: By definition}

tables:
  - ref: Table 6.1
    title: Oil changes of road vehicles
    keys: [vehicle]
    gives: [DIST_oil_change, V_sump, DIST_annual]
    rows:
      - [petrol cars,        15000,                                               4, 19300]
      - [diesel cars,        {value: 10000, note: "It ranges from 5,000 to 15,000"},  4, 24200]
      - [heavy duty diesels, {value: 15000, note: "It ranges from 5,000 to 45,000"}, 30, 96600]

  - ref: Appendix D, shares of the traffic
    title: Shares of all vehicle kilometres
    keys: [vehicle]
    gives: [{variable: F_vehicle, unit: "%"}]
    rows:
      - [petrol cars,        {value: 79, note: Table 6.1 gives 77.7}]
      - [diesel cars,        {value: 10, note: Table 6.1 gives 10.8}]
      - [heavy duty diesels, 11]
    totals:
      - {down: F_vehicle, total: 100 %}

  - ref: Table D2
    title: Traffic and surface by class of road
    keys: [road]
    gives: [N_vehicles, AREA_road]
    rows:
      - [minor roads, 500-2000,    4000-6000]
      - [major roads, 10000-30000, 6000-8000]
      - [motorways,   30000-80000, 20000]

  - ref: Section 4.2
    title: The oil of each type of vehicle
    keys: [vehicle]
    gives: [lubricant]
    rows:
      - [petrol cars,        passenger car motor oil]
      - [diesel cars,        passenger car diesel oil]
      - [heavy duty diesels, heavy duty diesel oil]

checks:
  - require: N_counted * F_vehicle == N_counted
    unless_given: F_vehicle
    message: >-
      N_vehicles is taken as the traffic of all types, of which {100 * F_vehicle} % is of this one, although the
      document explains its symbol as a count of one type. If you counted this type alone, give F_vehicle=1.
    ref: Appendix D, explanation of symbols

outputs: [C_runoff, FLUX_soil, C_runoff_oil, FLUX_soil_oil, EF_road]

examples:
  - ref: Tables 6.1 and D1, petrol cars
    inputs: {vehicle: petrol cars}
    printed: {N_oil_changes: 1.3 1/y, V_used_oil: 5.2 L/y, EF_road: 2.4e-6 kg/km}
  - ref: Tables 6.1 and D1, diesel cars
    inputs: {vehicle: diesel cars}
    printed: {N_oil_changes: 2.4 1/y, V_used_oil: 9.6 L/y, EF_road: 3.6e-6 kg/km}
  - ref: Tables 6.1 and D1, heavy duty diesels
    inputs: {vehicle: heavy duty diesels}
    printed: {N_oil_changes: 6.4 1/y, V_used_oil: 193.2 L/y, EF_road: 18e-6 kg/km}

derivations:
  - id: runoff_balance
    title: A year's leakage in a year's rain
    ref: Appendix D, run-off
    variables:
      Q_leaked: {unit: kg/(km*y), about: Oil leaked on a kilometre of road}
      V_rain: {unit: m^3/(km*y), about: Rain on a kilometre of road}
    premises:
      - {equation: Q_leaked = EF_road * N_vehicles * F_vehicle * T_year, about: What the traffic leaks}
      - {equation: V_rain = DEPTH_rain * AREA_road, about: What falls on the road}
      - {equation: C_runoff_oil * V_rain = Q_leaked, about: The rain takes all of it}
    proves: C_runoff_oil
  - id: leakage_of_oil_sold
    title: The leakage is 1 % of the oil that is sold
    ref: Appendix D, emission factor
    variables:
      V_sold: {unit: L/y, about: Oil sold for one vehicle}
      F_drained: {about: Share of the oil sold that is drained as used oil, default: 74.5 %, ref: "Section 6.5, paragraph 321"}
    premises:
      - {equation: V_used_oil = F_drained * V_sold, about: "Of 400,000 tonnes sold, 298,000 are drained"}
      - {equation: EF_road * DIST_annual = F_leaks * V_sold * RHO_fluid, about: "Of those 400,000 tonnes, 4,000 leak"}
    proves: EF_road

properties:
  - id: rain_dilutes
    about: More rain never raises the concentration in the run-off.
    falls: C_runoff_oil
    with: DEPTH_rain
    inputs: {vehicle: petrol cars, road: motorways}

errata:
  - title: The traffic is explained as a count of each type of vehicle, and multiplied by that type's share
    class: changes results
    ref: Appendix D, explanation of symbols
    about: >-
      Both equations are right with the flows of Table D2, which are of all vehicles. With a count of one type,
      as the explanation of symbols asks for, they take its share twice. Here the count is of all vehicles, and
      a run that is given one says so.
    effect:
      about: a count of 5,000 trucks a day on a motorway
      inputs: {vehicle: heavy duty diesels, road: motorways, N_vehicles: 5000}
      result: C_runoff_oil
      right: {F_vehicle: 1}
  - title: The leakage is 1 % of the oil sold, and is applied to the oil drained
    class: changes results
    ref: Appendix D, emission factor
    about: >-
      Section 6.5 has 4,000 of 400,000 tonnes leak, and 298,000 drained. Appendix D takes 1 % of the used oil
      of Table 6.1, which leaves out the oil that an engine consumes.
    findings: [derivation leakage_of_oil_sold]
    pins: [01b390]
    method: EF_road
    warning: >-
      Appendix D applies the leakage to the oil drained, whereas the 1 % of Section 6.5 is of the oil sold. On
      that section's figures the results are a quarter too low.
    effect:
      about: the oil of petrol cars in the run-off from a motorway
      inputs: {vehicle: petrol cars, road: motorways, N_vehicles: 50000}
      result: C_runoff_oil
      right: EF_road = V_used_oil / DIST_annual * 4000 / 298000 * RHO_fluid
  - title: The unit of the flux to soil lacks a minus sign
    class: changes no result
    ref: Appendix D, explanation of symbols
    about: >-
      It reads kg·m² a day, where the equation gives kg per m² and day. The extracted text breaks off within this
      unit, so the sign may well be in the original.
    findings: [dimension FLUX_soil_oil]
    pins: [3c028d]
    extraction: true
  - title: The rainfall in mm is that of a year
    class: caution
    ref: Appendix D, explanation of symbols
    about: The words beside the unit say so, and the equation divides it by 365 days. Here its unit is mm a year.
    findings: [dimension DEPTH_rain]
    pins: [67d99d]
