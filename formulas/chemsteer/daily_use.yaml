part: chemsteer.daily_use
title: What one site uses in a day

variables:
  Q_annual:
    unit: kg/y
    of: substance
    role: source
    about: Substance used in a year, at all sites together
    symbol: Q_{annual}
    class: S
    min: 0
  N_sites:
    about: Number of sites
    symbol: N_{sites}
    class: S
    min: 1
  T_operation:
    unit: d/y
    about: Days on which a site operates
    symbol: T_{operation}
    class: S
    min: 1
    max: 365
  Q_daily:
    unit: kg/d
    of: substance
    role: source
    about: Substance used at one site on an operating day
    symbol: Q_{daily}
    class: S/O
    min: 0
  T_emission:
    unit: d/y
    about: Emission days
    symbol: T_{emission}
    class: O
    min: 0
    max: 365

formulas:
  - equation: Q_daily = Q_annual / (N_sites * T_operation)
    ref: By definition
  - equation: T_emission = T_operation
    ref: By definition, for a fraction of each day's use

checks:
  - require: T_emission <= T_operation
    message: >-
      T_emission is more than the days on which the site operates, which overstates the annual release. The daily
      amount follows from T_operation.
    ref: By definition
