part: rubber.products
title: What the generic site makes
source: Section 4.1, Table 8

variables:
  product:
    about: Product that the site makes
    aliases: [product_type]
    class: P
    choices:
      - name: tyres
        aliases: [tyre, tires, tire, TI]
        about: New and re-treaded tyres
        members:
          - name: tyres total
            aliases: [new tyres]
            about: Car and truck tyres, without re-treading
            members:
              - {name: car tyres, aliases: [car tyre, car tires, car tire]}
              - {name: truck tyres, aliases: [truck tyre, truck tires, truck tire]}
          - {name: re-treading, aliases: [retreads]}
      - name: rubber products
        aliases: [rubber product, rubber goods, general rubber goods, RP]
        about: Everything but tyres
        members:
          - name: technical tubes, profiles
            aliases: [technical tubes and profiles, technical tubes, tubes, profiles]
          - name: form products, rubber-metal compounds
            aliases: [form products, rubber-metal compounds]
          - name: glues, mixtures, repair materials
            aliases: [glues, mixtures, repair materials]
          - name: foam-, micro cellular- and cellular rubber products
            aliases: [foam, foam rubber, cellular rubber]
          - name: conveyor belts, flat- and vee belts
            aliases: [belts, conveyor belts, flat belts, vee belts]
          - name: sole material
            aliases: [soles]
          - name: sheet material, punching products
            aliases: [sheet material, punching products]
          - other technical products
          - other rubber products
  Q_prod:
    unit: kg/d
    about: Amount of the product made in a day
    of: product
    role: source
    symbol: Q_{prod}
    class: P
    default: 55000
    ref: Eq. 1, table of parameters
    min: 0

tables:
  - ref: Table 8
    title: Daily output of the generic site
    keys: [product]
    gives: [Q_prod]
    rows:
      - [tyres,                                                 33000]
      - [tyres total,                                           26400]
      - [car tyres,                                             11600]
      - [truck tyres,                                           14800]
      - [re-treading,                                           6600]
      - [rubber products,                                       22000]
      - ["technical tubes, profiles",                           5320]
      - ["form products, rubber-metal compounds",               5190]
      - ["glues, mixtures, repair materials",                   2840]
      - ["foam-, micro cellular- and cellular rubber products", 2110]
      - ["conveyor belts, flat- and vee belts",                 1940]
      - [sole material,                                         550]
      - ["sheet material, punching products",                   460]
      - [other technical products,                              1150]
      - [other rubber products,                                 2440]
    totals:
      - {down: Q_prod, total: 55000, rows: [tyres, rubber products]}
      - {down: Q_prod, total: 33000, rows: [tyres total, re-treading]}
      - {down: Q_prod, total: 26400, rows: [car tyres, truck tyres]}
      - down: Q_prod
        total: 22000
        rows:
          - technical tubes, profiles
          - form products, rubber-metal compounds
          - glues, mixtures, repair materials
          - foam-, micro cellular- and cellular rubber products
          - conveyor belts, flat- and vee belts
          - sole material
          - sheet material, punching products
          - other technical products
          - other rubber products
