part: lubricants.fleet_figures
title: Figures for the UK's vehicles and their oil
source: Sections 6.2 and 6.5, and Appendix D

variables:
  N_petrol:    {about: Petrol cars, class: D, default: 18091800, ref: Table 6.1, min: 0}
  N_diesel:    {about: Diesel cars, class: D, default: 2010200, ref: Table 6.1, min: 0}
  N_heavy:     {about: Heavy duty diesels, class: D, default: 535000, ref: Table 6.1, min: 0}
  DIST_petrol: {unit: km/y, about: Distance of a petrol car, class: D, default: 19300, ref: Table 6.1, min: 0}
  DIST_diesel: {unit: km/y, about: Distance of a diesel car, class: D, default: 24200, ref: Table 6.1, min: 0}
  DIST_heavy:  {unit: km/y, about: Distance of a truck, class: D, default: 96600, ref: Table 6.1, min: 0}
  DIST_total:  {unit: km/y, about: Distance of all vehicles, class: O, min: 0}
  F_petrol:    {about: Petrol cars' share of the distance, class: O, min: 0, max: 1}
  F_diesel:    {about: Diesel cars' share of the distance, class: O, min: 0, max: 1}
  F_heavy:     {about: Heavy duty diesels' share of the distance, class: O, min: 0, max: 1}
  F_diesel_cars: {about: Diesel cars' share of all cars, class: O, min: 0, max: 1}

  N_fleet:     {about: Vehicles of one type, class: S, min: 0}
  V_used_oil:  {unit: L/y, about: Used oil from one vehicle, of: oil, class: S, min: 0}
  V_fleet_oil: {unit: L/y, about: Used oil from all vehicles of the type, of: oil, class: O, min: 0}

  Q_filling:
    unit: t/y
    about: Lost on filling
    of: oil
    class: D
    default: 6000
    ref: Section 6.5, paragraph 318
    min: 0
  Q_consumed:      {unit: t/y, about: Oil consumed in use, of: oil, class: D, default: 100000, ref: Table 6.4, min: 0}
  Q_in_house:      {unit: t/y, about: Oil burnt in house, of: oil, class: D, default: 100000, ref: Table 6.4, min: 0}
  Q_collected_oil: {unit: t/y, about: Oil treated and sold as fuel, of: oil, class: S, min: 0}
  Q_missing_oil:   {unit: t/y, about: Oil not accounted for, of: oil, class: S, min: 0}
  Q_drained_oil:   {unit: t/y, about: Oil drained, of: oil, class: O, min: 0}
  Q_market:        {unit: t/y, about: Oil sold, of: oil, class: O, min: 0}

formulas:
  - equation: DIST_total = N_petrol * DIST_petrol + N_diesel * DIST_diesel + N_heavy * DIST_heavy
    ref: Appendix D
  - {equation: F_petrol = N_petrol * DIST_petrol / DIST_total, ref: Appendix D}
  - {equation: F_diesel = N_diesel * DIST_diesel / DIST_total, ref: Appendix D}
  - {equation: F_heavy = N_heavy * DIST_heavy / DIST_total, ref: Appendix D}
  - {equation: F_diesel_cars = N_diesel / (N_petrol + N_diesel), ref: Note to Table 6.1}
  - {equation: V_fleet_oil = N_fleet * V_used_oil, ref: Table 6.1}
  - {equation: Q_drained_oil = Q_in_house + Q_collected_oil + Q_missing_oil, ref: "Section 6.5, paragraph 321"}
  - {equation: Q_market = Q_filling + Q_consumed + Q_drained_oil, ref: Table 6.4}

examples:
  - ref: Appendix D, shares of the traffic
    inputs: {}
    printed: {F_petrol: 79 %, F_diesel: 10 %, F_heavy: 11 %}
  - ref: Note to Table 6.1
    inputs: {}
    printed: {F_diesel_cars: 10 %}
  - ref: Table 6.1, oil of all petrol cars
    about: Extraction scattered the table's last row; each of its three figures fits one column only.
    inputs: {N_fleet: 18091800, V_used_oil: 5.2}
    printed: {V_fleet_oil: 9.4e7 L/y}
  - ref: Table 6.1, oil of all diesel cars
    inputs: {N_fleet: 2010200, V_used_oil: 9.6}
    printed: {V_fleet_oil: 1.9e7 L/y}
  - ref: Table 6.1, oil of all heavy duty diesels
    inputs: {N_fleet: 535000, V_used_oil: 193.2}
    printed: {V_fleet_oil: 1.03e8 L/y}
  - ref: Section 6.5, paragraph 321 and Table 6.4
    about: Either end of one range goes with the other end of the other, and gives the same sum.
    inputs: {Q_collected_oil: 55000, Q_missing_oil: 137000}
    printed: {Q_drained_oil: 298000 t/y, Q_market: 400000 t/y}

errata:
  - title: The shares of the traffic do not follow from Table 6.1
    class: changes results
    ref: Appendix D
    about: >-
      The appendix says that it calculates 79, 10 and 11 % from Table 6.1, whose vehicles and distances give
      77.7, 10.8 and 11.5 %. The published shares run, unless you give your own.
    findings:
      - "example Appendix D, shares of the traffic: F_petrol"
      - "example Appendix D, shares of the traffic: F_diesel"
    pins: [2e2dc7, 5283be]
    effect:
      about: the oil of diesel cars in the run-off from a motorway
      scenario: lubricants.roadside
      inputs: {vehicle: diesel cars, road: motorways, N_vehicles: 50000}
      result: C_runoff_oil
      right: {F_vehicle: 10.822 %}
  - title: The fates of crankcase oil add up to 99.5 %
    class: changes results
    ref: Section 6.5, paragraph 321 and Table 6.4
    about: >-
      Table 6.4 accounts for 398,000 of its 400,000 tonnes, and its three fates of drained oil make 292,000
      tonnes where the text has 298,000. The published shares run, so 0.5 % of the oil goes nowhere.
    findings:
      - "example Section 6.5, paragraph 321 and Table 6.4: Q_drained_oil"
      - "example Section 6.5, paragraph 321 and Table 6.4: Q_market"
    pins: [17a302, d715c8]
    effect:
      about: the antioxidant of Section 6.7, with the missing 0.5 % among the oil that is not accounted for
      scenario: lubricants.automotive
      inputs: {Q_annual: 2000 t/y, additive: antioxidant}
      result: Q_drain
      right: {F_unaccounted: 34.75 %}
