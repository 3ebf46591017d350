part: pt13.background
title: Figures worked out in the description of the industry
source: Sections 2.2 and 2.3; Appendix 3

variables:
  F_conc:
    about: Weight fraction of the substance in the concentrate
    class: S
    min: 0
    max: 1
    of: substance/concentrate
    role: source
  F_concentrate: {about: Share of concentrate in the diluted fluid, class: S, min: 0, max: 1, of: concentrate/fluid}
  F_used:
    about: "Weight fraction of the substance in the diluted fluid, as used"
    class: O
    min: 0
    max: 1
    of: substance/fluid
    role: source
  Q_lubricant: {unit: t/y, about: Concentrate used, class: S, min: 0, of: concentrate, role: source}
  Q_biocide: {unit: t/y, about: Biocide used, class: O, min: 0, of: substance, role: source}
  N_people: {about: "Population of the country, in millions", class: S, above: 0}
  N_people_eu: {about: "Population of the EU, in millions", class: S, above: 0}
  Q_biocide_eu:
    unit: t/y
    about: "Biocide used in the EU, scaled by population"
    class: O
    min: 0
    of: substance
    role: source
  R_estimates: {about: The estimate from Germany over that from Denmark, class: O, min: 0}
  Q_biocide_german:
    unit: t/y
    about: "Biocide used in the EU, from German sales"
    class: S
    min: 0
    of: substance
    role: source
  survey:
    about: Source of a breakdown of losses
    class: P
    choices: [STIMULAR 1993, Loos 1992, Bremmer 1988, OECD soluble oils, OECD neat oils]
  F_mist: {about: Share lost by evaporation and spray, class: P, min: 0, max: 1}
  F_workpiece: {about: Share lost on workpieces, class: P, min: 0, max: 1}
  F_leak: {about: Share lost by leaks and spills, class: P, min: 0, max: 1}
  F_swarf: {about: Share lost on shavings, class: P, min: 0, max: 1}
  F_other: {about: Share lost as chemical waste (Table 2) or on overalls, class: P, min: 0, max: 1}
  F_burnt:
    about: Fraction of the oil on shavings that is oxidised
    class: D
    default: 90 %
    ref: Table 3
    min: 0
    max: 1
  F_swarf_air: {about: Share that is lost on shavings and oxidised, class: O, min: 0, max: 1}
  F_swarf_landfill: {about: Share that is lost on shavings and landfilled, class: O, min: 0, max: 1}

formulas:
  - {equation: F_used = F_conc * F_concentrate, ref: Section 2.2.2}
  - {equation: Q_biocide = Q_lubricant * F_conc, ref: Section 2.2.3}
  - {equation: Q_biocide_eu = N_people_eu / N_people * Q_biocide, ref: Section 2.2.3}
  - {equation: R_estimates = Q_biocide_german / Q_biocide_eu, ref: Section 2.2.3}
  - {equation: F_swarf_air = F_swarf * F_burnt, ref: Table 3}
  - {equation: F_swarf_landfill = F_swarf * (1 - F_burnt), ref: Table 3}

tables:
  - ref: Tables 2 and 3; Appendix 3, Table 2
    title: Routes of loss, as shares of all that is lost
    keys: [survey]
    gives:
      - {variable: F_mist, unit: "%"}
      - {variable: F_workpiece, unit: "%"}
      - {variable: F_leak, unit: "%"}
      - {variable: F_swarf, unit: "%"}
      - {variable: F_other, unit: "%"}
    rows:
      - [STIMULAR 1993, 25-30, 15-20, 25-30, 25-30, 5-20]
      - [Loos 1992, 25-60, 15-20, 20-35, 5-20, {value: 0, note: Blank in the table}]
      - [Bremmer 1988, 30, 15, 35, 20, {value: 0, note: Blank in the table}]
      - [OECD soluble oils, 5, 3, 3, 87, 2]
      - [OECD neat oils, 2, 3, 3, 90, 2]
    totals:
      - {across: [F_mist, F_workpiece, F_leak, F_swarf, F_other], total: 100 %}

examples:
  - ref: Section 2.2.2, UK soluble oils, low end
    inputs: {F_conc: 1 %, F_concentrate: 5 %}
    printed: {F_used: 0.05 %}
  - ref: Section 2.2.2, UK soluble oils, high end
    inputs: {F_conc: 2 %, F_concentrate: 5 %}
    printed: {F_used: 0.1 %}
  - ref: Section 2.2.3, Germany
    inputs: {Q_lubricant: 30707, F_conc: 4 %}
    printed: {Q_biocide: 1.23e3 t/y}
  - ref: Section 2.2.3, the EU from Germany
    inputs: {Q_lubricant: 140000, F_conc: 4 %}
    printed: {Q_biocide: 5600 t/y}
  - ref: Section 2.2.3, the EU from Denmark
    inputs: {Q_biocide: 13, N_people: 5, N_people_eu: 300, Q_biocide_german: 5600}
    printed: {Q_biocide_eu: 780 t/y, R_estimates: 7}
  - ref: Table 3
    inputs: {survey: OECD soluble oils}
    printed: {F_swarf_air: 78 %, F_swarf_landfill: 9 %}
  - ref: Appendix 3, Table 1
    inputs: {F_swarf: 30 %}
    printed: {F_swarf_air: 27 %, F_swarf_landfill: 3 %}
  - ref: Appendix 3, Table 2
    inputs: {survey: OECD neat oils}
    printed: {F_swarf_air: 81 %, F_swarf_landfill: 9 %}
