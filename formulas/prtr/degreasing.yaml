scenario: prtr.degreasing
title: Degreasing with a chlorinated solvent
about: >-
  The yearly mass balance of dichloromethane (methylene chloride), tetrachloroethylene (perchloroethylene) or
  trichloroethylene in cleaning metal parts and vapour degreasing, for a PRTR report. The release to air is
  what remains of the solvent handled once every other route is taken off. By default there is no waste water
  and no activated carbon.
source: Section 4, case 1
uses: [prtr.stock, prtr.balance]

variables:
  F_content:
    about: Mass fraction of the listed solvent in the degreasing agent
    of: substance/product
    role: source
    symbol: F_{content}
    class: S
    min: 0
    max: 1
    worst: high
  Q_waste:
    unit: kg/y
    about: Amount of spent agent handed to a waste processor
    of: waste
    symbol: Q_{waste}
    class: S
    min: 0
  solvent_recovery:
    about: Whether solvent is distilled out of the waste on site
    class: P
    choices:
      - {name: "yes", aliases: ["true", with recovery]}
      - {name: "no", aliases: ["false", without recovery]}
  F_waste:
    about: Mass fraction of the listed solvent in the waste
    of: substance/waste
    symbol: F_{waste}
    class: S/P
    min: 0
    max: 1
  Q_recycled:
    unit: kg/y
    about: Amount of material of no value handed over for recycling
    of: recycled
    symbol: Q_{recycled}
    class: S
    min: 0
  F_recycled:
    about: Mass fraction of the listed solvent in the recycled material
    of: substance/recycled
    symbol: F_{recycled}
    class: S
    min: 0
    max: 1
  Q_potential:
    unit: kg/y
    about: Maximum potential release
    of: substance
    role: release
    symbol: Q_{potential}
    class: O
    min: 0
  Q_transfer_waste: {class: O}
  Q_transfer:       {class: O}
  Q_air:            {class: O}
  Q_water:          {class: D, default: 0, ref: "Section 4, case 1, item 2"}
  Q_removed:        {class: D, default: 0, ref: "Section 4, case 1, item 7"}
  Q_converted:      {class: D, default: 0, ref: Investigation sheet 1}

formulas:
  - equation: Q_handled = Q_product * F_content
    ref: Section 4, example 1, step 1
    printed:
      equation: Q_handled = Q_product * 1e3 * F_content
      units: {Q_product: t/y}
  - equation: Q_transfer_waste = Q_waste * F_waste
    ref: Section 4, case 1, item 4
    printed:
      equation: Q_transfer_waste = Q_waste * 1e3 * F_waste
      units: {Q_waste: t/y}
      ref: Section 4, example 1, step 2
  - equation: Q_transfer_recycled = Q_recycled * F_recycled
    ref: Section 4, case 1, item 5
  - equation: Q_potential = Q_handled - Q_transfer
    ref: Section 4, example 1, step 3
  - equation: Q_air = Q_potential - Q_water - Q_soil - Q_landfill - Q_removed - Q_converted - Q_other
    ref: Section 4, case 1, item 1, and example 1, step 5
    about: The manual leaves out the terms that it sets to 0.

tables:
  - ref: Section 4, case 1, coefficients for waste
    title: Solvent in waste that has not been analysed
    keys: [solvent_recovery]
    gives: [F_waste]
    rows:
      - ["yes", 0.40]
      - ["no",  0.75]

checks:
  - require: Q_handled >= Q_transfer + Q_water + Q_soil + Q_landfill + Q_removed + Q_converted + Q_other
    otherwise: fail
    message: >-
      More solvent leaves in waste and by other routes than was handled, so the release to air would be
      negative. Check the amount of waste and its content.
    ref: Section 4, case 1, item 1
  - require: F_waste <= F_content or Q_waste == 0
    message: >-
      The solvent's share of the waste, {F_waste}, is above its share of the fresh agent, {F_content}. That
      lowers the release to air. Check both; the manual's coefficients suit a nearly pure solvent.
    ref: Section 4, case 1, item 4
  - require: F_recycled <= F_content or Q_recycled == 0
    message: >-
      The solvent's share of the recycled material, {F_recycled}, is above its share of the fresh agent,
      {F_content}. That lowers the release to air. Check both.
    ref: Section 4, case 1, item 5

outputs: [Q_air, Q_handled, Q_transfer, Q_balance, balance_closes]

examples:
  - ref: Section 4, example 1
    inputs: {Q_product: 3 t/y, F_content: 100 %, Q_waste: 1.7 t/y, solvent_recovery: "no"}
    printed:
      Q_handled: 3000 kg/y
      Q_transfer: 1275 kg/y
      Q_potential: 1725 kg/y
      Q_air: 1725 kg/y
      Q_accounted: 3000 kg/y

properties:
  - id: air_within_use
    about: No more evaporates than was handled.
    holds: Q_air <= Q_handled
    inputs: {Q_product: 3 t/y, F_content: 1}
    vary: {Q_waste: 0-3000, F_waste: 0-1}
  - id: waste_lowers_air
    about: The more solvent leaves in waste, the less is left to evaporate.
    falls: Q_air
    with: F_waste
    inputs: {Q_product: 3 t/y, F_content: 1}
    vary: {Q_waste: 0-3000}
