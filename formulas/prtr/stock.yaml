part: prtr.stock
title: The amount of a product used, from purchases and stocks
source: Section 2, step 4 and work sheet 2

variables:
  Q_purchased:
    unit: kg/y
    about: Amount of the product bought in the year
    of: product
    role: source
    symbol: Q_{purchased}
    class: S
    min: 0
  Q_stock_start:
    unit: kg
    about: Stock at the start of the fiscal year
    of: product
    symbol: Q_{stock,start}
    class: S
    min: 0
  Q_stock_end:
    unit: kg
    about: Stock at the end of the fiscal year
    of: product
    symbol: Q_{stock,end}
    class: S
    min: 0
  T_report:
    unit: y
    about: Time between the two stocktakings
    symbol: T_{report}
    class: D
    default: 1
    ref: Work sheet 2
    above: 0
  Q_product:
    unit: kg/y
    about: Amount of the product used in the year
    of: product
    role: source
    symbol: Q_{product}
    class: S
    min: 0

formulas:
  - equation: Q_product = Q_purchased + (Q_stock_start - Q_stock_end) / T_report
    ref: Work sheet 2
    printed:
      equation: Q_product = Q_purchased + Q_stock_start - Q_stock_end
      units: {Q_stock_start: kg/y, Q_stock_end: kg/y}

checks:
  - require: Q_stock_end <= Q_stock_start + Q_purchased * T_report
    otherwise: fail
    message: The closing stock exceeds the opening stock plus purchases. Check which stock is which.
    ref: Work sheet 2

errata:
  - title: The stocks that are headed kg/y are masses
    class: caution
    ref: Work sheet 2
    about: >-
      The sheet covers one fiscal year and heads all its columns alike. A stock is what is held on the year's
      first or last day, so here it is in kg. The figures are the same.
    findings: [dimension Q_product]
    pins: [39e1a9]
