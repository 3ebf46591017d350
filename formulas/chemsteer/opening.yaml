part: chemsteer.opening
title: An open surface of liquid
uses: [chemsteer.vapour, chemsteer.vessels, chemsteer.estimate]

variables:
  activity:
    about: What is done, which gives the opening and, for some, the duration
    class: P
    choices:
      - {name: cleaning drums, aliases: [drum cleaning]}
      - sampling
      - {name: cleaning equipment, aliases: [equipment cleaning]}
  D_opening:
    unit: cm
    about: Diameter of the opening or pool
    symbol: d
    aliases: [d]
    class: S/P
    worst: high
    above: 0
  AREA_opening:
    unit: cm^2
    about: Area of the opening or pool
    symbol: A
    aliases: [A]
    class: O
    min: 0
  SPEED_air:
    unit: ft/min
    about: Air speed over the surface, in feet a minute unless a unit is given
    symbol: v_{z}
    aliases: [vz]
    class: D
    worst: high
    above: 0
    usual_min: 10  # so that a speed in m/s draws a warning
  T_activity: {class: S/P}

formulas:
  - equation: AREA_opening = pi * D_opening^2 / 4
    ref: Vapour models, area of the opening

tables:
  - ref: Activity defaults, openings
    title: Diameter of the opening
    keys: [activity, estimate]
    gives: [D_opening]
    rows:
      - [cleaning drums, any, 5.08]
      - [sampling, typical, 2.5]
      - [sampling, worst case, 10]
      - [cleaning equipment, any, 92]
  - ref: Activity defaults, durations
    title: Duration of the activity
    keys: [activity, vessels]
    gives: [T_activity]
    rows:
      - [cleaning drums, any, no data]
      - [sampling, any, 1]
      - [cleaning equipment, several, 4]
      - [cleaning equipment, one, no data]
