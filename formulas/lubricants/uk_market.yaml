part: lubricants.uk_market
title: Figures on the UK market
about: >-
  Tonnages that the document quotes as background. No release depends on them.
source: Tables 1.1, 1.2, 4.1 to 4.5, 4.7 and 4.13
uses: [lubricants.composition]

variables:
  Q_market:    {unit: t/y, about: Lubricant sold in the UK, of: lubricant, class: P, min: 0}
  Q_sector:    {unit: t/y, about: Sales of the wider group of lubricants, of: lubricant, class: S, min: 0}
  F_share:     {about: Share of that group, class: S/P, min: 0, max: 1}
  Q_share:     {unit: t/y, about: Sales that the share stands for, of: lubricant, class: O, min: 0}
  Q_component: {unit: t/y, about: A component in the lubricant sold, of: substance, class: O, min: 0}
  F_diesel:    {about: Share of cars with a diesel engine, class: S, min: 0, max: 1}
  R_changes:   {about: Oil changes of a diesel car per change of a petrol car, class: S, min: 0}
  Q_production: {unit: t/y, about: Lubricant made, of: lubricant, class: P, min: 0}
  manufacturer: {about: Kind of manufacturer, class: P, choices: [multinationals, majors, independents]}
  end_use:
    about: What the lubricant is sold for
    class: P
    choices: [automotive, industrial, aviation, marine, greases, fuel oil, unreported]
  Q_consumption: {unit: t/y, about: Lubricant consumed in 1994, of: lubricant, class: P, min: 0}

formulas:
  - equation: F_share = R_changes * F_diesel / (R_changes * F_diesel + 1 - F_diesel)
    ref: Section 4.2, paragraph 174
  - equation: Q_share = F_share * Q_sector
    ref: Section 4.2, paragraphs 174 and 176
  - equation: Q_component = F_in_concentrate * Q_market
    when: {lubricant: emulsifiable cutting oil}
    same: [concentrate, lubricant]
    ref: Table 4.7
  - equation: Q_component = F_in_fluid * Q_market
    when: {lubricant: [synthetic grinding fluid, synthetic cutting fluid]}
    same: [fluid, lubricant]
    ref: Table 4.13 and Section 4.4.4, paragraph 212

tables:
  - ref: Table 1.1
    title: Production by kind of manufacturer
    keys: [manufacturer]
    gives: [{variable: F_share, unit: "%"}, Q_production]
    rows:
      - [multinationals, 62.5, 500000]
      - [majors,         25,   200000]
      - [independents,   12.5, 100000]
    totals:
      - {down: F_share, total: 100 %}
      - {down: Q_production, total: 900000 t/y}
  - ref: Table 1.2
    title: Consumption by end use
    keys: [end_use]
    gives: [Q_consumption]
    rows:
      - [automotive, 316507]
      - [industrial, 301889]
      - [aviation,   2784]
      - [marine,     58085]
      - [greases,    12084]
      - [fuel oil,   639]
      - [unreported, 102554]
    totals:
      - {down: Q_consumption, total: 794542 t/y}
  - ref: Table 4.1, market
    keys: [lubricant]
    gives: [Q_market]
    rows:
      - [passenger car motor oil, 200000]
      - [heavy duty diesel oil,   200000]
  - ref: Table 4.2, market
    keys: [lubricant]
    gives: [Q_market]
    rows:
      - [HH, 5000]
      - [HL, 15000]
      - [HM, 65000]
      - [HV, 10000]
    totals:
      - {down: Q_market, total: 95000 t/y}
  - ref: Table 4.3, market
    keys: [lubricant]
    gives: [Q_market]
    rows:
      - [HFA, 13000]
      - [HFB, 2000]
      - [HFC, 3000]
      - [HFD, 2000]
    totals:
      - {down: Q_market, total: 20000 t/y}
  - ref: Table 4.5, market
    keys: [lubricant]
    gives: [Q_market]
    rows:
      - [straight mineral oil,                               300]
      - [mineral oil and fatty oils,                         1600]
      - ["mineral oil, fatty oil and chlorinated paraffins", 7000]
      - [mineral oil and sulphurised fat,                    6050]
      - ["mineral oil, sulphurised fat and free sulphur",    800]
    totals:
      - {down: Q_market, total: 15750 t/y}
  - ref: Table 4.4
    title: Metalworking fluids by category
    keys: [lubricant]
    gives: [Q_market, {variable: F_share, unit: "%"}]
    rows:
      - [neat oil,                   15750, 45]
      - [emulsifiable cutting oil,   7700,  22]
      - [semi-synthetic cutting oil, 8750,  25]
      - [synthetic grinding fluid,   1750,  5]
      - [synthetic cutting fluid,    1050,  3]
    totals:
      - {down: Q_market, total: 35000 t/y}
      - {down: F_share, total: 100 %}

outputs: [Q_component]

examples:
  - ref: Section 2.4.1.4, paragraph 126, grease that is not exported
    inputs: {F_share: "2:3", Q_sector: 30000 t/y}
    printed: {Q_share: 20000 t/y}
  - ref: Section 4.2, paragraph 174
    inputs: {F_diesel: 6.5 %, R_changes: 2, Q_sector: 200000 t/y}
    printed: {F_share: 12 %, Q_share: 24000 t/y}
  - ref: Section 4.2, paragraph 176, four-stroke engines
    inputs: {F_share: 60 %, Q_sector: 6000 t/y}
    printed: {Q_share: 3600 t/y}
  - ref: Section 4.2, paragraph 176, two-stroke machines
    inputs: {F_share: 40 %, Q_sector: 6000 t/y}
    printed: {Q_share: 2400 t/y}
  - ref: Section 4.2, paragraph 176, two-stroke engines
    inputs: {F_share: 70 %, Q_sector: 2400 t/y}
    printed: {Q_share: 1680 t/y}
  - ref: Section 4.2, paragraph 176, two-stroke gearboxes
    inputs: {F_share: 30 %, Q_sector: 2400 t/y}
    printed: {Q_share: 720 t/y}
  - ref: Table 4.4, neat oil
    inputs: {lubricant: neat oil, Q_sector: 35000 t/y}
    printed: {Q_share: 15750 t/y}
  - ref: Table 4.4, emulsifiable cutting oil
    inputs: {lubricant: emulsifiable cutting oil, Q_sector: 35000 t/y}
    printed: {Q_share: 7700 t/y}
  - ref: Table 4.4, semi-synthetic cutting oil
    inputs: {lubricant: semi-synthetic cutting oil, Q_sector: 35000 t/y}
    printed: {Q_share: 8750 t/y}
  - ref: Table 4.4, synthetic grinding fluid
    inputs: {lubricant: synthetic grinding fluid, Q_sector: 35000 t/y}
    printed: {Q_share: 1750 t/y}
  - ref: Table 4.4, synthetic cutting fluid
    inputs: {lubricant: synthetic cutting fluid, Q_sector: 35000 t/y}
    printed: {Q_share: 1050 t/y}
  - ref: Table 4.7, emulsifiers
    inputs: {lubricant: emulsifiable cutting oil, additive: emulsifiers}
    printed: {Q_component: 1540 t/y}
  - ref: Table 4.7, corrosion inhibitors
    inputs: {lubricant: emulsifiable cutting oil, additive: corrosion inhibitors}
    printed: {Q_component: 616 t/y}
  - ref: Table 4.7, oiliness agents
    inputs: {lubricant: emulsifiable cutting oil, additive: oiliness agents}
    printed: {Q_component: 770 t/y}
  - ref: Table 4.7, coupling agents
    inputs: {lubricant: emulsifiable cutting oil, additive: coupling agents}
    printed: {Q_component: 231 t/y}
  - ref: Table 4.7, extreme pressure additives
    inputs: {lubricant: emulsifiable cutting oil, additive: extreme pressure additives}
    printed: {Q_component: 770 t/y}
  - ref: Table 4.7, biocides
    inputs: {lubricant: emulsifiable cutting oil, additive: biocides}
    printed: {Q_component: 154 t/y}
  - ref: Section 4.4.4, paragraph 212
    inputs: {lubricant: synthetic grinding fluid, additive: corrosion inhibitors}
    printed: {Q_component: 262 t/y}
  - ref: Table 4.13, amine borates
    inputs: {lubricant: synthetic cutting fluid, additive: amine borates}
    printed: {Q_component: 315 t/y}
  - ref: Table 4.13, lubricity agents
    inputs: {lubricant: synthetic cutting fluid, additive: lubricity agents}
    printed: {Q_component: 52.5 t/y}
  - ref: Table 4.13, corrosion inhibitors
    inputs: {lubricant: synthetic cutting fluid, additive: corrosion inhibitors}
    printed: {Q_component: 31.5 t/y}
  - ref: Table 4.13, fatty acid
    inputs: {lubricant: synthetic cutting fluid, additive: fatty acid}
    printed: {Q_component: 21 t/y}
  - ref: Table 4.13, biocides
    inputs: {lubricant: synthetic cutting fluid, additive: biocides}
    printed: {Q_component: 11 t/y}
  - ref: Table 4.13, extreme pressure additives
    inputs: {lubricant: synthetic cutting fluid, additive: extreme pressure additives}
    printed: {Q_component: 52.5 t/y}

errata:
  - title: UK production adds up to 800,000 tonnes a year, not 900,000
    class: changes no result
    ref: Table 1.1
    about: The three rows and their market shares both point to 800,000. No calculation uses the total.
    findings: [table Table 1.1]
    pins: [1454ee]
    extraction: true
