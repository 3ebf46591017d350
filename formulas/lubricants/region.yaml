part: lubricants.region
title: The EU's use of an additive, and a region's share of it
source: Sections 6.7, 7.7 and 8.7.1

variables:
  Q_annual:
    unit: kg/y
    about: Amount of the additive used in the EU in a year
    of: substance
    role: source
    symbol: Q_{annual}
    class: S
    min: 0
  F_region:
    about: Share of the EU's releases that falls in the region
    symbol: F_{region}
    class: D
    default: 0.1
    ref: Sections 6.7, 7.7 and 8.7.1
    min: 0
    max: 1
