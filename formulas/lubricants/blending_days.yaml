part: lubricants.blending_days
title: The days on which a lubricant is blended
source: Section 5.2.1.4, paragraph 262
uses: [lubricants.blended_amount]

variables:
  days_method:
    about: Basis for estimating the days of blending
    class: P
    default: tonnage band
    ref: Section 5.2.1.4, paragraph 262
    choices:
      - {name: tonnage band, aliases: [band, tonnage]}
      - name: share of capacity
        aliases: [share, capacity]
        about: Tends to give too few days, since a large plant blends several products at once
  CAP_site:
    unit: t/y
    about: Blending capacity of the plant
    of: lubricant
    symbol: CAPACITY_{site}
    aliases: [CAPACITY_site]
    class: S
    above: 0
  CAP_typical:
    unit: t/y
    about: Blending capacity of a typical plant
    of: lubricant
    symbol: CAPACITY_{typical}
    class: D
    default: 30000
    ref: Section 5.2.1.4, paragraph 262
    above: 0
  T_operating:
    unit: d/y
    about: Days on which the plant works
    symbol: T_{operating}
    class: D
    default: 300
    ref: Section 5.2.1.4, paragraph 262
    min: 1
    max: 366
  T_emission:
    unit: d/y
    about: Days on which the lubricant is blended
    symbol: T_{emission}
    class: S/O
    min: 1
    max: 366

formulas:
  - equation: T_emission = T_operating * Q_lubricant / CAP_site
    when: {days_method: share of capacity}
    ref: Section 5.2.1.4, paragraph 262, second approach
  - equation: T_emission = T_operating * Q_lubricant / CAP_typical
    when: {days_method: share of capacity}
    ref: Section 5.2.1.4, paragraph 262, second approach

tables:
  - ref: Section 5.2.1.4, paragraph 262, first approach
    title: Days of blending by tonnage of lubricant
    for: {days_method: tonnage band}
    keys: [Q_lubricant]
    gives: [T_emission]
    rows:
      - [< 1000,    50]
      - [1000-5000, 100]
      - ["> 5000",  300]

checks:
  - require: T_emission <= T_operating
    when: {days_method: share of capacity}
    message: The tonnage is more than the plant's capacity. Give CAP_site, or the tonnage of one site.
    ref: Section 5.2.1.4, paragraph 262
  - require: Q_lubricant <= CAP_site
    message: More lubricant is blended than the plant's capacity allows. Check Q_lubricant and CAP_site.
    ref: Section 5.2.1.4, paragraph 262
  - require: abs(Q_lubricant * F_additive - Q_annual) <= 0.05 * Q_annual
    message: >-
      {Q_lubricant} of lubricant at {100 * F_additive} % does not hold {Q_annual} of additive, and the results
      may rest on either amount. Give two of Q_lubricant, Q_annual and the content.
    ref: Section 5.2.1.4, paragraph 262

examples:
  - ref: Section 5.2.1.4, paragraph 262
    inputs: {Q_annual: 200 t/y, F_additive: 2 %, days_method: share of capacity}
    printed: {Q_lubricant: 10000 t/y, T_emission: 100 d/y}
