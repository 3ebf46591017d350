part: lubricants.used_oil_figures
title: Shares and totals that the document works out for used oil
source: Sections 6.3 to 6.5, 7.5, 8.1 and 9

variables:
  Q_whole: {unit: t/y, about: A whole market or stream, of: oil, class: S, above: 0}
  F_share: {about: A share of it, class: S, min: 0, max: 1}
  Q_share: {unit: t/y, about: The amount of that share, of: oil, class: O, min: 0}

  engine: {about: Type of engine, class: P, choices: [cars, trucks]}
  F_particulates: {about: Fuel carbon that forms particulates, class: P, min: 0, max: 1}
  F_CO2:          {about: Fuel carbon that forms carbon dioxide, class: P, min: 0, max: 1}
  F_CO:           {about: Fuel carbon that forms carbon monoxide, class: P, min: 0, max: 1}
  F_hydrocarbons: {about: Fuel carbon that leaves as hydrocarbons, class: P, min: 0, max: 1}

  element:
    about: An element in used engine oil
    class: P
    choices: [sulphur, calcium, magnesium, phosphorus, zinc, nitrogen, copper, tin, iron, lead, chlorine]
  F_in_used_oil:
    about: Typical mass fraction of the element in used engine oil
    of: element/oil
    class: P
    range: true
    min: 0
    max: 1

  disposition:
    about: What becomes of used oil in the US
    class: P
    choices: [burned, lube oil and non-fuel, dumped, landfilled, road oiling]
  V_stations: {unit: m^3/y, about: Oil from service stations, of: oil, class: P, min: 0}
  V_home:     {unit: m^3/y, about: Oil that motorists change themselves, of: oil, class: P, min: 0}
  V_stations_total: {unit: m^3/y, about: All from stations, of: oil, class: D, default: 310e6 gal/y, ref: Table 6.5}
  V_home_total:     {unit: m^3/y, about: All from motorists, of: oil, class: D, default: 194e6 gal/y, ref: Table 6.5}
  F_stations: {about: Share of the oil from service stations, class: P, min: 0, max: 1}
  F_home:     {about: Share of the oil from motorists, class: P, min: 0, max: 1}
  V_metric:   {unit: m^3, about: A volume, of: oil, class: S, min: 0}
  V_gallons:  {unit: gal, about: The same in US gallons, of: oil, class: O, min: 0}

  fluid_type: {about: Type of hydraulic fluid, class: P, choices: [HH, HL, HM, HV, HFA, HFB, HFC, HFD]}
  Q_market:   {unit: t/y, about: UK market, of: oil, class: P, min: 0}

  burner:
    about: Where used oil is burnt in Europe
    class: P
    choices: [cement kilns, waste incinerators, garage heaters, mixed with fuel oil, other]
  M_burned:       {unit: t, about: Used oil burnt, of: oil, class: P, min: 0}
  M_burned_total: {unit: t, about: All used oil burnt, of: oil, class: D, default: 732000, ref: Table 9.1}
  F_burner:       {about: Share of the used oil burnt, class: P, min: 0, max: 1}
  F_of_burned:    {about: The same share worked out from the tonnage, class: O, min: 0, max: 1}

formulas:
  - {equation: Q_share = Q_whole * F_share, ref: "Sections 6.5, 8.1.1 and 9.3"}
  - {equation: V_gallons = V_metric, ref: Note to Table 6.5}
  - {equation: F_of_burned = M_burned / M_burned_total, ref: Table 9.1}

tables:
  - ref: Section 6.3.2, paragraph 308
    title: Fate of the carbon in fuel
    keys: [engine]
    gives:
      - {variable: F_particulates, unit: "%"}
      - {variable: F_CO2, unit: "%"}
      - {variable: F_CO, unit: "%"}
      - {variable: F_hydrocarbons, unit: "%"}
    rows:
      - [cars,   0.1, 88.0, 11.2, 0.7]
      - [trucks, 0.3, 99.0,  0.6, 0.1]
    totals:
      - {across: [F_particulates, F_CO2, F_CO, F_hydrocarbons], total: 100 %}

  - ref: Table 6.3
    title: Elements in used engine oil
    keys: [element]
    gives: [{variable: F_in_used_oil, unit: ppm}]
    rows:
      - [sulphur,    {value: 1000-10000, note: Additives and base oil}]
      - [calcium,    {value: 1500-2000,  note: Additives}]
      - [magnesium,  {value: 130-900,    note: Additives}]
      - [phosphorus, {value: 880-1400,   note: Additives}]
      - [zinc,       {value: 1000-1100,  note: Additives}]
      - [nitrogen,   {value: 80,         note: Additives}]
      - [copper,     {value: 30-75,      note: Wear}]
      - [tin,        {value: 15-60,      note: Wear}]
      - [iron,       {value: 80-100,     note: Wear}]
      - [lead,       {value: 300-700,    note: Leaded fuel}]
      - [chlorine,   {value: 250-3000,   note: Scavengers and contamination. Section 6.3.2 puts the current level at 200 to 300 ppm.}]

  - ref: Table 6.5
    title: Used oil in the US, 1988
    keys: [disposition]
    gives:
      - {variable: V_stations, unit: gal/y}
      - {variable: F_stations, unit: "%", follows: V_stations / V_stations_total}
      - {variable: V_home, unit: gal/y}
      - {variable: F_home, unit: "%", follows: V_home / V_home_total}
    rows:
      - [burned,                258e6, 83.2,   8e6,  4.1]
      - [lube oil and non-fuel,  28e6,  9.0,  10e6,  5.2]
      - [dumped,                 15e6,  4.8, 118e6, 60.8]
      - [landfilled,              5e6,  1.6,  58e6, 29.9]
      - [road oiling,             4e6,  1.3,     0,    0]
    totals:
      - {down: V_stations, total: 310e6 gal/y}
      - {down: V_home, total: 194e6 gal/y}

  - ref: Table 7.1, markets
    title: UK market for hydraulic fluids
    keys: [fluid_type]
    gives: [Q_market]
    rows:
      - [HH,   5000]
      - [HL,  15000]
      - [HM,  65000]
      - [HV,  10000]
      - [HFA, 13000]
      - [HFB,  2000]
      - [HFC,  3000]
      - [HFD,  2000]
    totals:
      - {down: Q_market, total: 115000 t/y}

  - ref: Table 9.1
    title: Used oil burnt in European countries
    about: >-
      The shares are rounded so as to total 100 %, which takes the 5.5 % of garage heaters to 6. The other four agree with the tonnages.
    keys: [burner]
    gives: [M_burned, {variable: F_burner, unit: "%"}]
    rows:
      - [cement kilns,        307000, 42]
      - [waste incinerators,   52000,  7]
      - [garage heaters,       40000,  6]
      - [mixed with fuel oil, 213000, 29]
      - [other,               120000, 16]
    totals:
      - {down: M_burned, total: 732000 t}
      - {down: F_burner, total: 100 %}

examples:
  - ref: Section 6.5, paragraph 318, crankcase oil lost on filling
    inputs: {Q_whole: 400000, F_share: 1.5 %}
    printed: {Q_share: 6000 t/y}
  - ref: Section 6.5, paragraph 319, crankcase oil consumed
    inputs: {Q_whole: 400000, F_share: 25 %}
    printed: {Q_share: 100000 t/y}
  - ref: Section 6.5, paragraph 320, crankcase oil leaked
    inputs: {Q_whole: 400000, F_share: 1 %}
    printed: {Q_share: 4000 t/y}
  - ref: Note to Table 6.5
    inputs: {V_metric: 1 m^3}
    printed: {V_gallons: 264.2 gal}
  - ref: Section 8.1.1, paragraph 386, neat oil lost in machining
    inputs: {Q_whole: 15750, F_share: 50 %}
    printed: {Q_share: about 8000 t/y}
  - ref: Section 9.3, paragraph 451, hydraulic fluid recycled
    inputs: {Q_whole: 40000, F_share: 60 %}
    printed: {Q_share: 24000 t/y}
  - ref: Section 9.3, paragraph 451, neat oil recycled
    inputs: {Q_whole: 40000, F_share: 22 %}
    printed: {Q_share: 8800 t/y}
  - ref: Section 9.3, paragraph 451, other oils recycled
    inputs: {Q_whole: 40000, F_share: 18 %}
    printed: {Q_share: 7200 t/y}
  - ref: Table 9.1, cement kilns
    inputs: {burner: cement kilns}
    printed: {F_of_burned: 42 %}
  - ref: Table 9.1, waste incinerators
    inputs: {burner: waste incinerators}
    printed: {F_of_burned: 7 %}
  - ref: Table 9.1, mixed with fuel oil
    inputs: {burner: mixed with fuel oil}
    printed: {F_of_burned: 29 %}
  - ref: Table 9.1, other
    inputs: {burner: other}
    printed: {F_of_burned: 16 %}
