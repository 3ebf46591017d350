scenario: lubricants.metalworking_use
title: Lubricant additives in the use of metalworking fluid at a machine shop
about: >-
  Losses of cutting oil or coolant in machining, such as turning, drilling, milling and grinding. What is
  topped up is taken to replace what is lost, and the loss is shared out over the routes. Leaks go to waste
  water unless they are collected. Fluid on swarf (metal chips) counts as waste, although most is burnt on
  remelting. Emptying the tank is a separate, occasional release: most spent emulsion goes to drain, and neat
  oil to a waste oil carrier. The default case is that of Section 8.7.1. The content of a concentrate is
  diluted by the mixing ratio; that of a neat oil, or of a fluid as used, is not.
source: Sections 8.2, 8.5 and 8.7.1
uses: [lubricants.composition, lubricants.mixing, lubricants.region, common.water]

variables:
  fluid_type:
    about: Type of metalworking fluid
    class: P
    default: semi-synthetic
    ref: Section 8.7.1
    choices:
      - name: neat oil with swarf processing
        aliases: [neat oils with swarf processing, neat with swarf processing]
        about: Table 8.3, a large shop that recovers oil from swarf
      - name: neat oil without swarf processing
        aliases:
          - neat oils without swarf processing
          - neat without swarf processing
          - neat oil without swarf reprocessing
        about: Table 8.4
      - name: soluble oil
        aliases: [soluble oils, soluble, conventional soluble oil, conventional soluble oils, emulsifiable, emulsion]
        about: Table 8.5
      - name: semi-synthetic
        aliases: [semi-synthetic fluid, semi-synthetic fluids, semi-synthetic soluble oil]
        about: Table 8.5
      - name: synthetic
        aliases: [synthetic fluid, synthetic fluids]
        about: Table 8.5
  F_additive:
    about: Mass fraction of the additive in the fluid as used, after any dilution
    of: substance/fluid
    role: source
    symbol: F_{add}
    aliases: [{name: Fadd, unit: "%"}]
    class: S/P
    worst: high
    min: 0
    max: 1
  R_conc_water: {max: 1}
  V_tank:
    unit: L
    about: Volume of fluid in the holding tank
    of: fluid
    role: source
    symbol: V_{tank}
    class: D
    default: 10000
    ref: Sections 8.5.2.1, 8.5.2.2 and 8.5.2.3
    min: 0
  V_tank_large:
    unit: L
    about: Volume of neat oil in the system of a large shop that processes its swarf
    of: fluid
    role: source
    symbol: V_{tank,large}
    class: D
    default: 50000
    ref: Section 8.5.1.1, paragraph 404
    min: 0
  F_topup:    {about: Fraction of the tank's volume that is added at each top-up, of: top_up/fluid, class: P, min: 0, max: 1}
  T_topup:    {unit: week, about: Time between top-ups, class: P, above: 0}
  F_strength: {about: "Strength of the top-up, relative to the fluid as used", of: fluid/top_up, class: P, min: 0, max: 1}
  T_week:
    unit: d/week
    about: Working days in a week
    class: D
    default: 5
    ref: Section 8.7.1, paragraph 427
    above: 0
    max: 7
  RHO_fluid:
    unit: kg/m^3
    about: Density of the fluid
    symbol: \rho_{fluid}
    class: D
    default: 1000
    ref: Section 8.7.1, paragraph 427
    min: 500  # so that a figure in kg/L is refused
  RHO_water_mix:
    unit: kg/m^3
    about: Typical density of a fluid that is mixed with water
    detail: true
    class: D
    default: 1000
    ref: Section 8.7.1, paragraph 427
  V_tank_water_mix:
    unit: L
    about: Typical volume of the tank for a fluid that is mixed with water
    of: fluid
    detail: true
    class: D
    default: 10000
    ref: Section 8.5.2.1, paragraph 408
  T_weeks:
    unit: week/y
    about: Weeks in a year
    detail: true
    class: D
    default: 52
    ref: By definition
    above: 0
    max: 53
  T_replacement:
    unit: month
    about: Time between emptyings of the tank
    group: Emptying the tank
    class: P
    range: true
    above: 0

  F_mist:
    about: Fraction lost to air as mist and vapour
    role: release
    symbol: F_{mist,air}
    aliases: [F_mist_air]
    class: P
    min: 0
    max: 1
  F_overalls:
    about: Fraction lost to waste water from washing overalls
    role: release
    symbol: F_{overalls,water}
    aliases: [F_overalls_water]
    class: P
    min: 0
    max: 1
  F_leaks:
    about: Fraction lost by leaks
    role: release
    symbol: F_{leaks,water}
    aliases: [F_leaks_water]
    class: P
    min: 0
    max: 1
  F_reprocessing_internal: {about: Fraction lost in reprocessing on site, class: P, min: 0, max: 1}
  F_reprocessing_external:
    about: Fraction lost in reprocessing elsewhere, and re-used as waste oil
    symbol: F_{waste,reuse}
    aliases: [F_waste_reuse]
    class: P
    min: 0
    max: 1
  F_swarf: {about: Fraction lost on swarf, symbol: "F_{swarf}", class: P, min: 0, max: 1}
  F_dragout_water:
    about: Fraction lost to waste water from washing workpieces
    role: release
    symbol: F_{dragout,water}
    class: P
    min: 0
    max: 1
  F_dragout_treated:
    about: Fraction lost to chemical waste from degreasing workpieces
    symbol: F_{dragout,treated}
    class: P
    min: 0
    max: 1
  F_all_routes: {about: Total of the fractions lost by all routes, class: P, above: 0, max: 1}
  F_leaks_collected:
    about: Share of the leaks that is collected as waste oil
    role: reduction
    class: D
    default: 0
    ref: Section 8.7.1, paragraph 427
    min: 0
    max: 1
  F_swarf_landfill:
    about: Share of the swarf that is landfilled, and not remelted
    class: D
    default: 10 %
    ref: Tables 8.3 to 8.5
    min: 0
    max: 1

  V_topup:  {unit: L/week, about: Volume of liquid added to the tank, of: top_up, role: source, class: O, min: 0}
  V_lost:
    unit: L/week
    about: Volume of fluid at working strength that is lost and replaced
    of: fluid
    role: source
    class: O
    min: 0
  Q_weekly: {unit: kg/week, about: Additive lost in a week, of: substance, role: source, class: O, min: 0}
  Q_daily:  {unit: kg/d, about: Additive lost on a working day, of: substance, role: source, class: O, min: 0}
  F_water:  {about: Share of the loss that goes to waste water, role: release, symbol: "F_{water}", class: O, min: 0, max: 1}
  F_air:    {about: Share of the loss that goes to air, role: release, symbol: "F_{air}", class: O, min: 0, max: 1}

  E_water:
    group: Daily losses at the site
    symbol: Elocal_{proc,wastewater}
    aliases: [Elocal_water, Elocal_proc_wastewater]
  E_air:
    unit: kg/d
    about: Local release to air
    of: substance
    role: release
    group: Daily losses at the site
    symbol: Elocal_{proc,air}
    aliases: [Elocal_proc_air]
    class: O
    min: 0
  E_waste:
    unit: kg/d
    about: Local transfer to swarf and other wastes
    of: substance
    group: Daily losses at the site
    class: O
    min: 0
  E_overalls:
    unit: kg/d
    about: Release to waste water from washing overalls
    of: substance
    role: release
    class: O
    min: 0
  E_leaks:           {unit: kg/d, about: Loss by leaks, of: substance, role: release, class: O, min: 0}
  E_dragout_water:
    unit: kg/d
    about: Release to waste water from washing workpieces
    of: substance
    role: release
    class: O
    min: 0
  E_dragout_treated:
    unit: kg/d
    about: Transfer to chemical waste from degreasing workpieces
    of: substance
    class: O
    min: 0
  E_reprocessing:    {unit: kg/d, about: Loss in reprocessing, of: substance, class: O, min: 0}
  E_swarf:           {unit: kg/d, about: Loss on swarf, of: substance, class: O, min: 0}
  E_swarf_remelted:  {unit: kg/d, about: Loss on swarf that burns on remelting, of: substance, class: O, min: 0}
  E_swarf_landfill:  {unit: kg/d, about: Loss on swarf that is landfilled, of: substance, class: O, min: 0}
  M_dump:
    unit: kg
    about: Amount of the additive in the tank when it is emptied
    of: substance
    role: release
    group: Emptying the tank
    class: O
    min: 0

  Q_water:
    unit: kg/y
    about: Release to waste water, in the EU
    of: substance
    role: release
    group: EU
    class: O
    min: 0
  Q_air:   {unit: kg/y, about: "Release to air, in the EU", of: substance, role: release, group: EU, class: O, min: 0}
  Q_water_regional:
    unit: kg/y
    about: Regional release to waste water
    of: substance
    role: release
    group: Region
    symbol: RELEASEreg_{proc,wastewater}
    aliases: [RELEASEreg_proc_wastewater]
    class: O
    min: 0
  Q_air_regional:
    unit: kg/y
    about: Regional release to air
    of: substance
    role: release
    group: Region
    symbol: RELEASEreg_{proc,air}
    aliases: [RELEASEreg_proc_air]
    class: O
    min: 0

formulas:
  - {equation: F_additive = F_in_fluid, ref: "Tables 4.5, 4.6, 4.11 and 4.13"}
  - equation: F_additive = F_in_concentrate * R_conc_water
    when: {fluid_type: &water_mix [soluble oil, semi-synthetic, synthetic]}
    same: [water, fluid]
    ref: Sections 4.4.2 and 8.5.2.1
    about: >-
      A concentrate mixed at 1:20 counts as 5 % of the fluid, as in Table 4.10 and Eq. 8.3. It is 1/21, so
      the content comes out 5 % too high.
  - equation: F_additive = F_in_concentrate
    when: {fluid_type: &neat [neat oil with swarf processing, neat oil without swarf processing]}
    same: [concentrate, fluid]
    ref: Section 4.4.1
    about: A neat oil is used as it is supplied.

  - equation: V_tank = V_tank_large
    when: {fluid_type: neat oil with swarf processing}
    ref: Section 8.5.1.1, paragraph 404
  - {equation: V_topup = V_tank * F_topup / T_topup, ref: "Section 8.7.1, paragraph 426"}
  - {equation: V_lost = V_topup * F_strength, ref: "Section 8.7.1, paragraph 426"}
  - {equation: Q_weekly = V_lost * RHO_fluid * F_additive, ref: "Section 8.7.1, paragraph 427"}
  - {equation: Q_daily = Q_weekly / T_week, ref: "Section 8.7.1, paragraph 427"}

  - equation: F_water = (F_overalls + F_leaks * (1 - F_leaks_collected) + F_dragout_water) / F_all_routes
    ref: Section 8.7.1, paragraphs 427 and 429
  - {equation: F_air = F_mist / F_all_routes, ref: "Section 8.7.1, paragraphs 427 and 429"}
  - {equation: E_water = Q_daily * F_water, ref: "Section 8.7.1, paragraph 427"}
  - {equation: E_air = Q_daily * F_air, ref: "Section 8.7.1, paragraph 427"}
  - {equation: E_overalls = Q_daily * F_overalls / F_all_routes, ref: "Section 8.7.1, paragraph 427"}
  - {equation: E_leaks = Q_daily * F_leaks / F_all_routes, ref: "Section 8.7.1, paragraph 427"}
  - {equation: E_dragout_water = Q_daily * F_dragout_water / F_all_routes, ref: "Section 8.7.1, paragraph 427"}
  - {equation: E_dragout_treated = Q_daily * F_dragout_treated / F_all_routes, ref: "Section 8.7.1, paragraph 427"}
  - {equation: E_swarf = Q_daily * F_swarf / F_all_routes, ref: "Section 8.7.1, paragraph 427"}
  - {equation: E_swarf_remelted = E_swarf * (1 - F_swarf_landfill), ref: "Section 8.7.1, paragraph 427"}
  - {equation: E_swarf_landfill = E_swarf * F_swarf_landfill, ref: "Section 8.7.1, paragraph 427"}
  - equation: E_reprocessing = Q_daily * (F_reprocessing_internal + F_reprocessing_external) / F_all_routes
    ref: Table 8.3
  - equation: E_waste = E_swarf + E_dragout_treated + E_reprocessing + E_leaks * F_leaks_collected
    ref: Tables 8.3 to 8.5, the other routes added
  - equation: M_dump = V_tank * RHO_fluid * F_additive
    ref: Section 8.7.1, paragraph 428
    about: At working strength, although Section 8.4.2 expects about 110 % of it in a spent emulsion.

  - {equation: Q_water = Q_annual * F_water, ref: "Section 8.7.1, paragraph 429"}
  - {equation: Q_air = Q_annual * F_air, ref: "Section 8.7.1, paragraph 429"}
  - {equation: Q_water_regional = Q_water * F_region, ref: "Section 8.7.1, paragraph 429"}
  - {equation: Q_air_regional = Q_air * F_region, ref: "Section 8.7.1, paragraph 429"}

tables:
  - ref: Section 8.5
    title: Top-up and working life
    about: Section 8.5.1.2 names no tank for neat oil without swarf processing, so the default size serves.
    keys: [fluid_type]
    gives: [{variable: F_topup, unit: "%"}, T_topup, {variable: F_strength, unit: "%"}, T_replacement]
    rows:
      - [neat oil with swarf processing, {value: 4, note: "2,000 of 50,000 litres"}, 1 month, 100, 60]
      - [neat oil without swarf processing, {value: 10, note: "as in Section 8.5.1.2, whereas Table 8.1 has only 100 % a year"}, 1, 100, 12]
      - [soluble oil,    10, 1, 50, 1-6]
      - [semi-synthetic, 10, 1, 50, 12-24]
      - [synthetic,      10, 1, 50, 18-36]

  - ref: Tables 8.3 to 8.5
    title: Routes of loss
    about: >-
      Tables 8.4 and 8.5 give shares of the loss. Table 8.3 gives shares of the tank's charge in a year
      (Section 8.5.1.1 makes its 10 % for reprocessing 5,000 of 50,000 litres), which add up to the yearly loss
      of 50 % in Table 8.1. The last column brings the three to one scale.
    keys: [fluid_type]
    gives:
      - {variable: F_mist, unit: "%"}
      - {variable: F_overalls, unit: "%"}
      - {variable: F_leaks, unit: "%"}
      - {variable: F_reprocessing_internal, unit: "%"}
      - {variable: F_reprocessing_external, unit: "%"}
      - {variable: F_swarf, unit: "%"}
      - {variable: F_dragout_water, unit: "%"}
      - {variable: F_dragout_treated, unit: "%"}
      - {variable: F_all_routes, unit: "%"}
    rows:
      - [neat oil with swarf processing,           2, 2, 2, 1, 10, 30, 1, 2, {value: 50, note: "Table 8.3 is in shares of the charge, half of which is lost in a year"}]
      - [neat oil without swarf processing,        2, 2, 3, 0,  0, 90, 1, 2, 100]
      - [[soluble oil, semi-synthetic, synthetic], 5, 2, 3, 0,  0, 87, 1, 2, 100]
    totals:
      - across:
          [F_mist, F_overalls, F_leaks, F_reprocessing_internal, F_reprocessing_external, F_swarf,
           F_dragout_water, F_dragout_treated]
        rows: [neat oil with swarf processing]
        total: 50 %
      - across: [F_mist, F_overalls, F_leaks, F_swarf, F_dragout_water, F_dragout_treated]
        rows: [neat oil without swarf processing, soluble oil]
        total: 100 %

  - ref: Section 4.4, types
    title: The type of each formulation
    keys: [lubricant]
    gives: [fluid_type]
    rows:
      - [neat oil, {value: no data, note: It depends on whether the swarf is processed}]
      - [[emulsifiable cutting oil, traditional emulsifiable cooling lubricant], soluble oil]
      - [[semi-synthetic cutting oil, semi-synthetic emulsifiable cooling lubricant], semi-synthetic]
      - [[synthetic grinding fluid, synthetic cutting fluid, aqueous cooling lubricant], synthetic]

  - ref: Section 4.4, formulations
    title: The UK formulation of each type
    keys: [fluid_type]
    gives: [lubricant]
    rows:
      - [soluble oil,    emulsifiable cutting oil]
      - [semi-synthetic, semi-synthetic cutting oil]
      - [synthetic,      synthetic cutting fluid]

checks:
  - require: {lubricant: [neat oil, water-miscible metalworking fluid]}
    otherwise: fail
    message: >-
      The lubricant, {lubricant}, is no metalworking fluid. Pick a neat oil or a water-miscible metalworking
      fluid, or use lubricants.automotive or lubricants.hydraulic.
    ref: Section 4.4
  - when: {lubricant: neat oil}
    require: {fluid_type: *neat}
    otherwise: fail
    message: &contradiction >-
      lubricant ({lubricant}) and fluid_type ({fluid_type}) are different types of fluid. Correct one of them.
    ref: Section 4.4
  - when: {lubricant: water-miscible metalworking fluid}
    require: {fluid_type: *water_mix}
    otherwise: fail
    message: *contradiction
    ref: Section 4.4
  - when: {lubricant: [emulsifiable cutting oil, traditional emulsifiable cooling lubricant]}
    require: {fluid_type: soluble oil}
    otherwise: fail
    message: *contradiction
    ref: Section 4.4
  - when: {lubricant: [semi-synthetic cutting oil, semi-synthetic emulsifiable cooling lubricant]}
    require: {fluid_type: semi-synthetic}
    otherwise: fail
    message: *contradiction
    ref: Section 4.4
  - when: {lubricant: [synthetic grinding fluid, synthetic cutting fluid, aqueous cooling lubricant]}
    require: {fluid_type: synthetic}
    otherwise: fail
    message: *contradiction
    ref: Section 4.4

  - require: RHO_fluid != RHO_water_mix
    when: {fluid_type: *neat}
    message: >-
      The density of {RHO_fluid} is a water-mix fluid's. The document gives none for neat oil in use, and
      takes 0.9 kg/L for oil in blending. Give RHO_fluid if you know it.
    ref: Sections 5.2.2.2 and 8.7.1
  - require: V_tank != V_tank_water_mix
    when: {fluid_type: neat oil without swarf processing}
    message: >-
      The tank of {V_tank} is a water-mix fluid's. The document gives none for neat oil without swarf
      processing, and the local releases are in proportion to it. Give V_tank if you know it.
    ref: Sections 8.5.1.2 and 8.5.2.1
  - require: RCR_water == 0 or M_dump == 0
    when: {fluid_type: *water_mix}
    message: >-
      The risk ratio is for the daily losses alone. It leaves out the dump of {M_dump} when the tank is
      emptied, mostly to drain. Assess that as an intermittent release.
    ref: Section 8.7.1, paragraph 428
  - require: Q_weekly * T_weeks <= Q_annual
    message: >-
      This one site would lose {Q_weekly}, which in a year is more than the EU's whole use of {Q_annual}. Check
      Q_annual and its unit, or give a smaller V_tank.
    ref: Section 8.7.1, paragraphs 427 and 429
  - require: >-
      F_mist + F_overalls + F_leaks + F_reprocessing_internal + F_reprocessing_external + F_swarf
      + F_dragout_water + F_dragout_treated == F_all_routes
    message: The routes of loss do not add up to the whole loss. Change F_swarf to make up the difference.
    ref: Tables 8.3 to 8.5
  - require: F_all_routes == 1
    when: {fluid_type: neat oil with swarf processing}
    message: >-
      Table 8.3 adds up to 50 %, the part of the charge that is lost in a year. Its figures are scaled to 100 %
      to share out that loss, so the share to water is {F_water} and that to air {F_air}.
    ref: Table 8.3, with Table 8.1 and Section 8.5.1.1, paragraph 404

outputs: [E_water, E_air, E_waste, M_dump, T_replacement]
optional_outputs: [Q_water, Q_air, Q_water_regional, Q_air_regional]

examples:
  - ref: Section 8.7.1
    about: A corrosion inhibitor in a semi-synthetic fluid.
    inputs: {F_additive: 3 %, Q_annual: 100 t/y}
    printed:
      V_topup: 1000 L/week
      V_lost: 500 L/week
      Q_weekly: 15 kg/week
      Q_daily: 3 kg/d
      E_air: 0.15 kg/d
      E_overalls: 0.06 kg/d
      E_leaks: 0.09 kg/d
      E_dragout_treated: 0.06 kg/d
      E_dragout_water: 0.03 kg/d
      E_swarf: 2.61 kg/d
      E_water: 0.18 kg/d
      M_dump: 300 kg
      F_water: 6 %
      F_air: 5 %
      Q_water: 6 t/y
      Q_air: 5 t/y
      Q_water_regional: 600 kg/y
      Q_air_regional: 500 kg/y
  - ref: Section 8.5.2.1, paragraph 408
    about: The oil of a 5 % emulsion. The document's litres are kilograms at its density of 1 kg/L.
    inputs: {fluid_type: soluble oil, F_additive: 5 %}
    printed: {M_dump: 500 kg, V_topup: 1000 L/week, Q_weekly: 25 kg/week}

derivations:
  - id: yearly_balance
    title: The yearly use replaces the daily losses and the emptied tanks
    ref: Section 8.7.1, paragraphs 428 and 429
    variables:
      N_sites: {about: Sites that use the additive}
      N_dumps: {unit: 1/y, about: Times that a tank is emptied, default: 0.5, ref: "Section 8.7.1, paragraph 428"}
      F_dump_drain: {about: Share of emptied fluid that goes to drain, default: 0.5, ref: "Section 8.5.2.1, paragraph 406"}
    premises:
      - equation: Q_annual = N_sites * (Q_weekly * T_weeks + M_dump * N_dumps)
        about: Additive is bought to top up a tank and to refill it
      - equation: Q_water = N_sites * (F_water * Q_weekly * T_weeks + F_dump_drain * M_dump * N_dumps)
        about: Waste water takes its share of both
    proves: Q_water

properties:
  - id: all_is_accounted_for
    about: Water, air and waste take all that is lost.
    holds: E_water + E_air + E_waste == Q_daily
    inputs: {fluid_type: neat oil with swarf processing}
    vary: [F_additive, F_leaks_collected]
  - id: collecting_leaks_helps
    about: Collecting leaks never raises the release to waste water.
    falls: E_water
    with: F_leaks_collected
    vary: [F_additive]

errata:
  - title: The EU and regional releases leave out the emptied tanks
    class: changes results
    ref: Section 8.7.1, paragraph 429
    about: >-
      The example takes all yearly use to replace the daily losses, of which 6 % go to water. Some of it refills
      emptied tanks, and the paragraph before sends most of those to drain. Soluble oils, which are changed
      every 1 to 6 months, are affected most.
    findings: [derivation yearly_balance]
    pins: [8698c1]
    method: Q_water
    when: {fluid_type: *water_mix}
    warning: >-
      The EU and regional releases to waste water count the daily losses alone, as in Section 8.7.1. Tanks that
      are emptied to drain can double them, or more.
    effect:
      about: the example of Section 8.7.1, with a tank emptied every 104 weeks and only half of it to drain
      inputs: {F_additive: 3 %, Q_annual: 100 t/y}
      result: Q_water_regional
      right: Q_water = Q_annual * (F_water * Q_weekly * 104 * T_topup + M_dump / 2) / (Q_weekly * 104 * T_topup + M_dump)
  - title: Table 8.3 is in shares of the charge, and the two tables after it in shares of the loss
    class: caution
    ref: Tables 8.3 to 8.5
    about: >-
      The three have the same headings. Table 8.3 adds up to the 50 % of its charge that a large shop loses in a
      year, and the others to 100 %. Used as Section 8.7.1 uses Table 8.5, it would give half the releases. A
      run scales it to 100 %.
