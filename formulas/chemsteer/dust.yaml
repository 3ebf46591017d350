scenario: chemsteer.dust
title: Dust from transferring solids
about: >-
  A fraction of each day's use becomes dust, of which a cyclone or a filter may hold back a part. The rest may go to
  any medium, so it is counted in full for each, unless medium says where it goes. What is held back is in none of
  the releases.
source: Model for dust from transferring solids
uses: [chemsteer.daily_use, chemsteer.three_media]

variables:
  F_dust:
    role: release
    about: Fraction that becomes dust
    symbol: F_{dust}
    class: D
    default: 0.005
    ref: Model for dust from transferring solids
    uncertain: At second hand; it is not in ChemSTEER's database.
    worst: high
    min: 0
    max: 1
  dust_control:
    about: What holds the dust back
    class: P
    default: none
    ref: Model for dust from transferring solids
    choices: [none, cyclone, {name: fabric filter, aliases: [filter]}]
  F_captured:
    role: reduction
    about: Fraction of the dust that is held back
    symbol: F_{captured}
    class: S/P
    worst: low
    min: 0
    max: 1
  medium:
    about: Where the dust that escapes goes
    class: P
    default: each medium
    ref: Model for dust from transferring solids
    choices:
      - air
      - {name: water, aliases: [waste water]}
      - {name: incineration or landfill, aliases: [incineration, landfill, waste]}
      - {name: each medium, aliases: [any medium], about: "Not known, so counted in full for each"}
  E_dust:
    unit: kg/d
    of: substance
    role: release
    about: Dust that escapes
    symbol: E_{dust}
    class: O
    min: 0
  E_captured:
    unit: kg/d
    of: substance
    about: Dust that is held back
    symbol: E_{captured}
    class: O
    min: 0

formulas:
  - equation: E_dust = F_dust * Q_daily * (1 - F_captured)
    ref: Model for dust from transferring solids
  - equation: E_captured = F_dust * Q_daily * F_captured
    ref: By definition
  - equation: E_air = F_air * E_dust
    ref: Media of release
  - equation: E_water = F_water * E_dust
    ref: Media of release
  - equation: E_waste = F_waste * E_dust
    ref: Media of release

tables:
  - ref: Model for dust from transferring solids, controls
    title: Fraction of the dust that is held back
    keys: [dust_control]
    gives: [F_captured]
    rows:
      - [none, 0]
      - [cyclone, 0.80-0.99]
      - [fabric filter, 0.99]
  - ref: Media of release
    title: Share that goes to each medium
    keys: [medium]
    gives: [F_air, F_water, F_waste]
    rows:
      - [air, 1, 0, 0]
      - [water, 0, 1, 0]
      - [incineration or landfill, 0, 0, 1]
      - [each medium, 1, 1, 1]

checks:
  - require: F_air + F_water + F_waste <= 1
    message: >-
      The same dust is counted for more than one medium, as ChemSTEER does where it may go to any. Never add E_air,
      E_water and E_waste. If you know where it goes, give medium, or all of F_air, F_water and F_waste.
    ref: Media of release

outputs: [E_dust, E_air, E_water, E_waste, E_captured]
optional_outputs: [T_emission]

examples:
  - ref: Model for dust from transferring solids
    about: Inputs to start from. No stored result tests this model.
    inputs: {Q_annual: 1e4, N_sites: 3, T_operation: 250}
    printed: {}

properties:
  - id: dust_within_use
    about: What escapes and what is held back are no more than the site uses.
    holds: E_dust + E_captured <= Q_daily
    vary: {Q_daily: 0-1e5, F_dust: 0-1, F_captured: 0-1}
