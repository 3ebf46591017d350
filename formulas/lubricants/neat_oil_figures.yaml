part: lubricants.neat_oil_figures
title: Figures for the turnover of neat oils
source: Sections 8.1.1, 8.2.1 and 8.5.1

variables:
  shop:
    about: Size of the machine shop
    class: P
    choices:
      - {name: large, about: Thorough recovery of oil from swarf}
      - {name: medium, about: Basic recovery}
      - {name: small, about: No recovery}
  Q_whole:     {unit: t/y, about: Neat oil sold in the UK, of: oil, class: D, default: 15750, ref: Table 4.4, above: 0}
  F_share:     {about: Share of the neat oil that shops of this size buy, class: P, min: 0, max: 1}
  Q_share:     {unit: t/y, about: Neat oil that such shops buy, of: oil, class: O, min: 0}
  F_lost_year: {about: Fraction of its charge that such a shop loses in a year, class: P, min: 0, max: 1}

  V_tank:     {unit: L, about: Oil in the system, of: oil, class: S, min: 0}
  V_added:    {unit: L, about: Oil added at each top-up, of: oil, class: S, min: 0}
  F_topup:    {about: Fraction of the charge that is added at each top-up, class: S, min: 0, max: 1}
  N_topups:   {unit: 1/y, about: Top-ups in a year, class: S, min: 0}
  T_life:     {unit: y, about: Time between replacements of the charge, class: S, above: 0}
  RATE_loss:  {unit: 1/y, about: "Loss in a year, relative to the charge", class: O, min: 0}
  F_disposed: {about: Share of all the oil put in that is disposed of as a charge, class: O, min: 0, max: 1}

  F_sent:              {about: Fraction of the charge that is sent for reprocessing, class: S, min: 0, max: 1}
  N_sent:              {unit: 1/y, about: Times that it is sent in a year, class: S, min: 0}
  F_lost:              {about: Fraction lost in one reprocessing, class: S, min: 0, max: 1}
  V_sent:              {unit: L, about: Oil sent each time, of: oil, class: O, min: 0}
  V_reprocessing_loss: {unit: L/y, about: Oil lost in reprocessing, of: oil, class: O, min: 0}

  F_workpiece:       {about: Loss on workpieces, class: S, min: 0, max: 1}
  R_water_waste:     {about: Ratio in which the loss on workpieces goes to water and to chemical waste, class: S, min: 0}
  F_dragout_water:   {about: Loss to water from workpieces, class: O, min: 0, max: 1}
  F_dragout_treated: {about: Loss to chemical waste from workpieces, class: O, min: 0, max: 1}

formulas:
  - {equation: Q_share = Q_whole * F_share, ref: "Section 8.2.1, paragraph 390"}
  - {equation: F_topup = V_added / V_tank, ref: "Section 8.5.1.1, paragraph 404"}
  - {equation: RATE_loss = F_topup * N_topups, ref: "Sections 8.5.1.1 and 8.5.1.2"}
  - {equation: F_disposed = 1 / (1 + RATE_loss * T_life), ref: Notes to Tables 8.3 and 8.4}
  - {equation: V_sent = V_tank * F_sent, ref: "Section 8.5.1.1, paragraph 404"}
  - {equation: V_reprocessing_loss = V_sent * N_sent * F_lost, ref: "Section 8.5.1.1, paragraph 404"}
  - {equation: F_dragout_water = F_workpiece * R_water_waste / (1 + R_water_waste), ref: "Section 8.5.1, paragraph 400"}
  - {equation: F_dragout_treated = F_workpiece / (1 + R_water_waste), ref: "Section 8.5.1, paragraph 400"}

tables:
  - ref: Table 8.1
    title: Loss, reprocessing and replacement of neat oils by size of shop
    keys: [shop]
    gives: [{variable: F_share, unit: "%"}, {variable: F_lost_year, unit: "%"}, N_sent, T_life]
    rows:
      - [large,  40,  50, 1-6, 5]
      - [medium, 30,  75, 2,   2-3]
      - [small,  30, 100, {value: 0, note: Small shops do not reprocess.}, 1]
    totals:
      - {down: F_share, total: 100 %}

examples:
  - {ref: "Section 8.2.1, paragraph 390, large shops", inputs: {shop: large}, printed: {Q_share: 6300 t/y}}
  - {ref: "Section 8.2.1, paragraph 390, medium shops", inputs: {shop: medium}, printed: {Q_share: 4725 t/y}}
  - {ref: "Section 8.2.1, paragraph 390, small shops", inputs: {shop: small}, printed: {Q_share: 4725 t/y}}
  - ref: Section 8.5.1.1, paragraph 404, with Tables 8.1 and 8.3
    about: A large shop that processes its swarf. The yearly loss and the share disposed of are approximate.
    inputs: {V_tank: 50000, V_added: 2000, N_topups: 12, T_life: 5, F_sent: 0.25, N_sent: 4, F_lost: 10 %}
    printed: {V_sent: 12500 L, V_reprocessing_loss: 5000 L/y, RATE_loss: 0.5 1/y, F_disposed: about 30 %}
  - ref: Section 8.5.1.2, paragraph 405, with Tables 8.1 and 8.4
    about: >-
      A small shop that does not. Table 8.1 prints its yearly loss as 100 %. The note to Table 8.4 puts the
      share disposed of at roughly 15 %, which fits the 16 % that follows and is too loose to judge by its digits.
    inputs: {F_topup: 10 %, N_topups: 52, T_life: 1}
    printed: {RATE_loss: 1.00 1/y}
  - ref: Section 8.5.1, paragraph 400, with Tables 8.3 and 8.4
    inputs: {F_workpiece: 3 %, R_water_waste: "1:4"}
    printed: {F_dragout_water: 1 %, F_dragout_treated: 2 %}

errata:
  - title: A shop without swarf treatment loses both 100 % and 520 % of its charge in a year
    class: changes results
    ref: Table 8.1 and Section 8.5.1.2, paragraph 405
    about: >-
      Table 8.1 has 100 % a year, and Section 8.5.1.2 tops up 10 % a week. The note to Table 8.4 fits the weekly
      figure, so that one runs.
    findings: ["example Section 8.5.1.2, paragraph 405, with Tables 8.1 and 8.4: RATE_loss"]
    pins: [f1fd01]
    effect:
      about: chlorinated paraffins at 10 % in a small shop's neat oil, with the loss of Table 8.1
      scenario: lubricants.metalworking_use
      inputs: {fluid_type: neat oil without swarf processing, F_additive: 10 %, RHO_fluid: 900, V_tank: 1000}
      result: E_water
      printed: {F_topup: 100 %, T_topup: 52}
