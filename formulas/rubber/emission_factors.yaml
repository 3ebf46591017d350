part: rubber.emission_factors
title: Emission factors to air and soil
source: Section 4.4, Table 11
uses: [rubber.additives]

variables:
  additive_type:
    about: Type of additive, for the releases to air and soil
    class: P
    choices:
      - {name: additives, aliases: [additive], about: Any additive that is not of another type}
      - {name: pigments, aliases: [pigment]}
      - {name: colorants, aliases: [colorant, colourants, colourant]}
      - {name: fillers, aliases: [filler]}
      - {name: processing aids, aliases: [processing aid]}
      - {name: plasticisers, aliases: [plasticiser, plasticizers, plasticizer]}
      - name: vulcanising agents
        aliases: [vulcanising agent, vulcanizing agents, vulcanisation agents, vulcanisation agent]
  VP:
    unit: Pa
    about: Vapour pressure
    substance: true
    aliases: [vapour_pressure]
    class: A
    min: 0
    usual_max: 100 MPa
  BP:
    unit: degC
    about: Boiling point
    substance: true
    aliases: [boiling_point]
    class: A
    above: -273.15
    usual_max: 5000
  F_air:
    about: Release factor to air
    role: release
    symbol: F_{air}
    class: A/D
    min: 0
    max: 1
    worst: high
  F_soil:
    about: Release factor to soil
    role: release
    symbol: F_{soil}
    class: A/D
    min: 0
    max: 1
    worst: high

tables:
  - id: Types of additive
    ref: Tables 9 and 11, matched by name
    title: The type that each function belongs to
    about: >-
      The document does not link its two lists. A function takes the type of the same name, or else its
      class's, or else the general type, additives. A type that is given takes its place.
    keys: [additive]
    gives: [additive_type]
    rows:
      - [mastication agents,           additives]
      - [vulcanisation agents,         vulcanising agents]
      - [anti-ageing agents,           additives]
      - [fillers and pigments,         fillers]
      - [pigments,                     pigments]
      - [plasticiser,                  plasticisers]
      - [processing aids,              processing aids]
      - [other agents,                 additives]
      - [latex chemicals,              additives]
      - [vulcanisation chemicals,      vulcanising agents]
      - [latex chemicals/fillers,      fillers]
      - [latex chemicals/plasticisers, plasticisers]
      - [release agents,               additives]
      - [others,                       additives]

  - id: Table 11, air
    ref: Table 11
    title: Emission factors to air
    keys: [additive_type, VP, BP]
    gives: [F_air]
    rows:
      - [[additives, pigments, colorants, fillers, processing aids], < 1,     [< 300, unknown], 0.001]
      - [[additives, pigments, colorants, fillers, processing aids], < 1,     "> 300",          0.0005]
      - [[additives, pigments, colorants, fillers, processing aids], 1-100,   [< 300, unknown], 0.0025]
      - [[additives, pigments, colorants, fillers, processing aids], 1-100,   "> 300",          0.001]
      - [[additives, pigments, colorants, fillers, processing aids], "> 100", [< 300, unknown], 0.01]
      - [[additives, pigments, colorants, fillers, processing aids], "> 100", "> 300",          0.005]
      - [plasticisers,       any,        [< 400, unknown], 0.01]
      - [plasticisers,       any,        "> 400",          0.005]
      - [vulcanising agents, < 100,      any,              0.075]
      - [vulcanising agents, 100-1000,   any,              0.15]
      - [vulcanising agents, 1000-10000, any,              0.25]
      - [vulcanising agents, "> 10000",  any,              0.35]

  - id: Table 11, soil
    ref: Table 11
    title: Emission factors to soil
    about: The first four types share one cell. The table has no row for plasticisers.
    keys: [additive_type]
    gives: [F_soil]
    rows:
      - [additives,                      0.0001]
      - [[pigments, colorants, fillers], {value: 0.0001, note: read as sharing the cell for additives}]
      - [processing aids,                0.0005]
      - [plasticisers,                   no data]
      - [vulcanising agents,             0.0001]

errata:
  - title: Three edges of Table 11 are in two bands or in none
    class: caution
    ref: Table 11
    about: >-
      A boiling point of exactly 300 °C, or 400 °C for a plasticiser, is in no band, and a vulcanising
      agent at 1,000 Pa is in two. A run takes the higher factor, which is up to 2.5 times the other.
    findings: ["table Table 11, air"]
    pins: [d87cb5, 44a930]
    extraction: true
