scenario: chemsteer.overspray
title: Overspray from coating cars
about: >-
  All that the gun does not put on the surface is released. The kind of paint shop says where it goes; no stored
  result tests that split.
source: Overspray models for refinishing and for car plants
uses: [chemsteer.daily_use, chemsteer.three_media, chemsteer.estimate]

variables:
  spray_gun:
    about: Kind of spray gun, which estimate settles unless it is given
    class: P
    choices:
      - {name: HVLP, aliases: [HVLP gun]}
      - {name: conventional, aliases: [conventional gun]}
  F_transfer:
    role: reduction
    about: Transfer efficiency, the fraction that reaches the surface
    symbol: TE
    aliases: [TE]
    class: S/P
    worst: low
    min: 0
    max: 1
  paint_shop:
    about: Kind of paint shop, which says where the overspray goes
    class: P
    choices:
      - refinishing
      - {name: car plant, aliases: [car plants]}
  E_overspray:
    unit: kg/d
    of: substance
    role: release
    about: Overspray, to all media together
    symbol: E_{overspray}
    class: O
    min: 0
  F_waste: {about: "Share of the release that goes to incineration or landfill, or in a car plant to land"}
  E_waste: {about: "Local release to incineration or landfill, or in a car plant to land"}

formulas:
  - equation: E_overspray = (1 - F_transfer) * Q_daily
    ref: Overspray models
  - equation: E_air = F_air * E_overspray
    ref: Overspray models, media of release
  - equation: E_water = F_water * E_overspray
    ref: Overspray models, media of release
  - equation: E_waste = F_waste * E_overspray
    ref: Overspray models, media of release

tables:
  - ref: Overspray models, guns
    title: The gun of each estimate
    keys: [estimate]
    gives: [spray_gun]
    rows:
      - [typical, HVLP]
      - [worst case, conventional]
  - ref: Overspray models, transfer efficiency
    title: Transfer efficiency
    keys: [spray_gun]
    gives: [F_transfer]
    rows:
      - [HVLP, 0.65]
      - [conventional, 0.20]
  - ref: Overspray models, media of release
    title: Where the overspray goes
    keys: [paint_shop]
    gives: [F_air, F_water, F_waste]
    rows:
      - [refinishing, 4 %, 0, 96 %]
      - [car plant, 4 %, 9.6 %, {value: 86.4 %, note: "ChemSTEER says to land, which is taken as disposal on land."}]
    totals:
      - {across: [F_air, F_water, F_waste], total: 100 %}

checks:
  - require: F_air + F_water + F_waste <= 1
    message: F_air, F_water and F_waste add up to more than 1, so the releases exceed the overspray. Give all three.
    ref: By definition

outputs: [E_overspray, E_air, E_water, E_waste]
optional_outputs: [T_emission]

examples:
  - ref: Stored result, typical
    inputs: {Q_daily: 0.395, estimate: typical}
    printed: {E_overspray: 0.13825 kg/d}
  - ref: Stored result, worst case
    inputs: {Q_daily: 0.395, estimate: worst case}
    printed: {E_overspray: 0.316 kg/d}
  - ref: Overspray model for car plants
    about: Inputs to start from. No stored result tests the split.
    inputs: {Q_daily: 0.395, paint_shop: car plant}
    printed: {}
