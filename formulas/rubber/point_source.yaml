scenario: rubber.point_source
title: Size of the generic rubber or tyre factory
about: >-
  Estimates a site's daily output of tyres (tires) and other rubber goods from its waste water. The defaults
  come from a survey of 84 German companies; other figures give the generic site of another country.
source: Section 4.1

materials: {product: [tyres, rubber_goods]}

variables:
  V_outflow:
    unit: m^3/d
    about: Waste water of the site, from all sources
    of: waste_water
    symbol: Q_{wwat}
    aliases: [Q_wwat]
    class: D
    default: 438
    ref: Section 4.1, Table 7, 90th percentile
    min: 0
  F_rubber_water:
    about: Share of the waste water that comes from processing rubber
    of: process_water/waste_water
    symbol: F_{rubber,water}
    class: D
    default: 0.37
    ref: Section 4.1, paragraph 40
    min: 0
    max: 1
  V_water_specific:
    unit: m^3/t
    about: Water used to make a tonne of rubber goods
    of: process_water/product
    symbol: V_{water,specific}
    class: D
    default: 3
    ref: Section 4.1, paragraph 42
    above: 0
  F_tyres:
    about: Share of tyres in the output
    of: tyres/product
    symbol: F_{tyres}
    class: D
    default: 0.6
    ref: Section 4.1, paragraph 44
    min: 0
    max: 1
  Q_prod:
    unit: kg/d
    about: Amount of all products made in a day
    of: product
    role: source
    symbol: Q_{prod}
    class: O
    min: 0
  Q_prod_tyres:
    unit: kg/d
    about: Tyres made in a day
    of: tyres
    role: source
    symbol: Q_{prod,tyres}
    class: O
    min: 0
  Q_prod_other:
    unit: kg/d
    about: Other rubber products made in a day
    of: rubber_goods
    role: source
    symbol: Q_{prod,other}
    class: O
    min: 0

formulas:
  - equation: Q_prod = V_outflow * F_rubber_water / V_water_specific
    ref: Section 4.1, paragraph 43
    printed:
      equation: Q_prod = V_outflow * 0.37 / 3
      units: {Q_prod: t/d}
  - equation: Q_prod_tyres = Q_prod * F_tyres
    ref: Section 4.1, paragraph 44
  - equation: Q_prod_other = Q_prod * (1 - F_tyres)
    ref: Section 4.1, paragraph 44

outputs: [Q_prod, Q_prod_tyres, Q_prod_other]

examples:
  - ref: Paragraph 43
    inputs: {V_outflow: 438 m^3/d}
    printed: {Q_prod: about 55 t/d}
  - ref: Table 8, the two product groups
    inputs: {Q_prod: 55000 kg/d}
    printed: {Q_prod_tyres: 33000 kg/d, Q_prod_other: 22000 kg/d}
