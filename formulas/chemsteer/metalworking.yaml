scenario: chemsteer.metalworking
title: A site that uses metalworking fluid
about: >-
  ChemSTEER's default case for OECD ESD No. 28 (2011), use of metalworking fluids. The neat fluid comes in drums. What
  does not stay in them is dragged out on the work, caught in filters, or leaves as spent fluid. E_water is the worst
  day's release, when a drum's residue comes on top of the daily ones. The residue follows from Q_annual and the other
  releases from Q_fluid, so change the two together.
source: Default case for the use of metalworking fluids
uses:
  - chemsteer.medium
  - chemsteer.estimate
  - scenario: chemsteer.residue
    as: drums
    title: Residue in the drums
    share: [estimate, container, Q_annual, N_sites, T_operation, F_content, RHO_fluid, F_residue]
  - {scenario: chemsteer.loss, as: dragout, title: Fluid dragged out on the work}
  - {scenario: chemsteer.loss, as: filters, title: Fluid caught in filters}

variables:
  fluid:
    about: Kind of metalworking fluid
    class: P
    default: water-based
    ref: &case Default case for metalworking fluids
    choices: [water-based, {name: straight oil, aliases: [neat oil]}]
  Q_fluid:
    unit: kg/d
    of: liquid
    role: source
    about: Neat fluid used at the site on an operating day
    symbol: Q_{fluid}
    class: D
    default: 11.42
    ref: *case
    uncertain: >-
      It may already be the substance's rate and not the fluid's, which would make drag-out, filters and spent fluid
      2.9 times too low. That is an inference.
    min: 0
  F_content: {about: Weight fraction of the substance in the neat fluid, class: D, default: 35 %, ref: *case}
  T_operation: {class: D, default: 247, ref: *case}
  Q_annual: {class: D, default: 987, ref: *case}
  N_sites: {class: D, default: 1, ref: *case}
  container: {default: drums, ref: *case}
  medium:
    about: Where the drums' residue goes, and the filters of a water-based fluid
    default: each medium
    ref: *case
  dragout.F_residue: {about: Fraction that is dragged out, class: D, default: 0.11, ref: *case}
  filters.F_residue: {about: Fraction that is caught in filters, class: D, default: 0.36, ref: *case}
  Q_daily:
    unit: kg/d
    of: substance
    role: source
    about: Substance used at the site on an operating day
    symbol: Q_{daily}
    class: O
    min: 0
  Q_poured:
    unit: kg/d
    of: substance
    role: source
    about: The daily amount less the fraction left in the drums
    symbol: Q_{poured}
    class: O
    min: 0
  E_residue:
    unit: kg/d
    of: substance
    role: release
    about: Residue in the drums, on a day that has one
    symbol: E_{residue}
    class: O
    min: 0
  E_dragout:
    unit: kg/d
    of: substance
    role: release
    about: Dragged out on the work
    symbol: E_{dragout}
    class: O
    min: 0
  E_filters:
    unit: kg/d
    of: substance
    role: release
    about: Caught in filters
    symbol: E_{filters}
    class: O
    min: 0
  E_spent:
    unit: kg/d
    of: substance
    role: release
    about: In spent fluid
    symbol: E_{spent}
    class: O
    min: 0
  E_water: {about: Local release to waste water on the worst day}
  E_waste: {about: Local release to incineration or landfill on the worst day}
  T_emission:
    unit: d/y
    about: Emission days
    symbol: T_{emission}
    class: O
    above: 0
    max: 365

formulas:
  - {equation: Q_daily = Q_fluid * F_content, ref: *case}
  - {equation: Q_poured = Q_daily * (1 - F_residue), ref: *case}
  - {equation: dragout.Q_daily = Q_poured, ref: *case}
  - {equation: filters.Q_daily = Q_poured, ref: *case}
  - {equation: E_residue = drums.E_residue, ref: *case}
  - {equation: E_dragout = dragout.E_residue, ref: *case}
  - {equation: E_filters = filters.E_residue, ref: *case}
  - {equation: E_spent = Q_poured - E_dragout - E_filters, ref: *case}
  - equation: E_water = F_water * (E_residue + E_filters) + E_dragout + E_spent
    when: {fluid: water-based}
    ref: *case
  - equation: E_water = F_water * E_residue + E_dragout
    when: {fluid: straight oil}
    ref: *case
  - equation: E_waste = F_waste * (E_residue + E_filters)
    when: {fluid: water-based}
    ref: *case
  - equation: E_waste = F_waste * E_residue + E_filters + E_spent
    when: {fluid: straight oil}
    ref: *case
    uncertain: The filters and spent fluid of a straight oil do not go to water, and are taken to be waste.
  - {equation: T_emission = T_operation, ref: *case}

checks:
  - require: drums.T_emission >= T_emission
    message: >-
      E_water is the worst day's, and the drums' residue occurs on fewer days than T_emission. So E_water on all of
      those days overstates the annual release, and annual means.
    ref: *case
  - require: abs(Q_daily * T_operation * N_sites - Q_annual) <= 0.01 * Q_annual
    message: >-
      Q_annual is not what the sites use at this daily rate. Only E_residue follows from Q_annual; drag-out, filters and
      spent fluid follow from Q_fluid and F_content. Change Q_fluid, Q_annual or N_sites so that they agree.
    ref: By definition

outputs: [E_water, E_waste, E_residue, E_dragout, E_filters, E_spent, T_emission]

examples:
  - ref: Stored result, residue
    inputs: {Q_annual: 987, N_sites: 1}
    as_printed: [drums.M_container]
    printed: {E_residue: 2.18584 kg/d, drums.T_emission: 13.55 d/y}
  - ref: Stored result, daily releases
    inputs: {Q_annual: 987, N_sites: 1}
    printed: {E_dragout: 0.42648 kg/d, E_filters: 1.39575 kg/d, E_spent: 2.05486 kg/d}

properties:
  - id: daily_balance
    about: Drag-out, filters and spent fluid are no more than the day's use.
    holds: E_dragout + E_filters + E_spent <= Q_daily
    vary: {Q_fluid: 0-1e4, F_content: 0.001-1, F_residue: 0-1}
