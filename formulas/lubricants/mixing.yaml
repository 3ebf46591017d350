part: lubricants.mixing
title: How a concentrate is mixed with water
source: Section 4.4.2, Table 4.10

materials: {fluid: [concentrate, water]}

variables:
  R_conc_water:
    about: Mixing ratio, as volume of concentrate per volume of water
    of: concentrate/water
    symbol: DILUTION_{oil,water}
    aliases: [DILUTION_oil_to_water]
    class: D/P
    default: 1:20
    ref: Sections 4.4.2 and 8.6.1
    above: 0
  process:
    about: Cutting process
    class: P
    choices:
      - broaching
      - thread cutting
      - deep hole drilling
      - parting off
      - {name: milling, aliases: [cylindrical milling, "milling, cylindrical milling"]}
      - {name: turning, aliases: [drilling, automation work, "turning, drilling, automation work"]}
      - sawing
      - tool grinding
      - cylindrical grinding
      - {name: centreless grinding, aliases: [centerless grinding]}
      - surface grinding
  F_concentrate:
    about: Share of concentrate in the diluted fluid
    of: concentrate/fluid
    class: O
    min: 0
    max: 1

tables:
  - ref: Table 4.10
    title: Mixing ratios by cutting process
    keys: [process]
    gives: [{variable: F_concentrate, unit: "%", follows: R_conc_water}, R_conc_water]
    rows:
      - [broaching,            10-20, 1:10 - 1:5]
      - [thread cutting,       5-10,  1:20 - 1:10]
      - [deep hole drilling,   10-20, 1:10 - 1:5]
      - [parting off,          5-10,  1:20 - 1:10]
      - [milling,              5-10,  1:20 - 1:10]
      - [turning,              3-10,  1:33 - 1:10]
      - [sawing,               5-20,  1:20 - 1:5]
      - [tool grinding,        3-6,   1:33 - 1:17]
      - [cylindrical grinding, 2-5,   1:50 - 1:20]
      - [centreless grinding,  3-6,   1:33 - 1:17]
      - [surface grinding,     2-5,   1:50 - 1:20]

checks:
  - require: R_conc_water <= 1
    message: >-
      A ratio of {R_conc_water} means more concentrate than water. For one part of concentrate in so many of
      water, write 1:{R_conc_water}.
    ref: Table 4.10
