part: prtr.balance
title: The yearly balance of a listed substance
about: >-
  What was handled must equal what was released, transferred, removed and converted.
source: Section 2, steps 9 and 10, investigation sheet 1 and total sheet 2

# A term that some scenario calculates has no default here, so that a missing input never turns it into 0.
variables:
  Q_handled:
    unit: kg/y
    about: Amount of the listed substance handled
    of: substance
    role: source
    symbol: M
    class: O
    min: 0
  Q_air:
    unit: kg/y
    about: Release to air
    of: substance
    role: release
    symbol: A
    class: S
    min: 0
  Q_water:
    unit: kg/y
    about: Release to water bodies, or transfer to the sewer
    of: substance
    role: release
    symbol: B
    class: S
    min: 0
  Q_soil:
    unit: kg/y
    about: Release to land
    of: substance
    role: release
    symbol: C
    class: D
    default: 0
    ref: Section 4, cases 1 to 3
    min: 0
  Q_release:
    unit: kg/y
    about: Total of releases to air, water and land
    of: substance
    role: release
    symbol: Q_{release}
    class: O
    min: 0
  Q_transfer_waste:
    unit: kg/y
    about: Transfer off site in waste
    of: substance
    symbol: D_{waste}
    class: S
    min: 0
  Q_transfer_recycled:
    unit: kg/y
    about: Transfer off site in material of no value, for recycling
    of: substance
    symbol: D_{recycled}
    class: D
    default: 0
    ref: Investigation sheet 1
    min: 0
  Q_transfer:
    unit: kg/y
    about: Total of transfers off site
    of: substance
    symbol: D
    class: S
    min: 0
  Q_landfill:
    unit: kg/y
    about: Amount put in the facility's own controlled landfill
    of: substance
    symbol: F
    class: D
    default: 0
    ref: Section 4, cases 1 to 3
    min: 0
  Q_removed:
    unit: kg/y
    about: Amount removed by treatment on site
    of: substance
    symbol: R
    class: S
    min: 0
  Q_converted:
    unit: kg/y
    about: Amount converted to other substances
    of: substance
    symbol: Q_{converted}
    class: S
    min: 0
  Q_other:
    unit: kg/y
    about: Amount that leaves in any other way
    of: substance
    symbol: E
    class: D
    default: 0
    ref: Section 4, examples 1 to 3
    min: 0
  Q_accounted:
    unit: kg/y
    about: Total of releases, transfers, removal and conversion
    of: substance
    group: Mass balance
    symbol: Q_{accounted}
    class: O
    min: 0
  Q_balance:
    unit: kg/y
    about: Amount handled less the amount accounted for
    of: substance
    group: Mass balance
    symbol: Q_{balance}
    class: O
  balance_closes:
    about: Whether all that was handled is accounted for
    group: Mass balance
    class: O
    verdict: true

formulas:
  - equation: Q_release = Q_air + Q_water + Q_soil
    ref: Investigation sheet 1
  - equation: Q_transfer = Q_transfer_waste + Q_transfer_recycled
    ref: Investigation sheet 1
  - equation: Q_accounted = Q_release + Q_transfer + Q_removed + Q_converted + Q_landfill + Q_other
    ref: Section 2, step 10
  - equation: Q_balance = 0 if Q_handled == Q_accounted else Q_handled - Q_accounted
    ref: Total sheet 2
    about: A difference in the last digits of the arithmetic counts as none.
  - equation: balance_closes = Q_handled == Q_accounted
    ref: Total sheet 2

checks:
  - require: Q_handled == Q_accounted
    message: >-
      The balance does not close: releases, transfers, removal and conversion do not add up to the amount
      handled. Q_balance is the gap.
    ref: Section 2, step 10
  # A check needs all its values. These find an excess while another term is still missing.
  - require: Q_release <= Q_handled
    message: &excess >-
      Releases, transfers and removal exceed the amount handled, {Q_handled}. Check their figures and units.
    ref: Section 2, step 10
  - {require: Q_transfer <= Q_handled, message: *excess, ref: "Section 2, step 10"}
  - {require: Q_removed <= Q_handled, message: *excess, ref: "Section 2, step 10"}
  - {require: Q_release + Q_transfer <= Q_handled, message: *excess, ref: "Section 2, step 10"}
  - {require: Q_release + Q_removed <= Q_handled, message: *excess, ref: "Section 2, step 10"}
  - {require: Q_transfer + Q_removed <= Q_handled, message: *excess, ref: "Section 2, step 10"}

examples:
  - ref: Investigation sheet 1, trichloroethylene
    inputs: {Q_transfer_waste: 1275, Q_transfer_recycled: 0, Q_air: 1725, Q_water: 0, Q_removed: 0,
             Q_converted: 0}
    printed: {Q_transfer: 1275 kg/y, Q_release: 1725 kg/y, Q_accounted: 3000 kg/y}
  - ref: Investigation sheet 1, cyanide
    about: The sheet has no line for removal, which is taken from example 2.
    inputs: {Q_transfer_waste: 900, Q_transfer_recycled: 0, Q_air: 0, Q_water: 0.1, Q_removed: 9999.9,
             Q_converted: 6782}
    printed: {Q_transfer: 10899.90 kg/y, Q_release: 0.1 kg/y, Q_accounted: 17682 kg/y}
  - ref: Investigation sheet 1, barium
    about: The sheet has no line for removal, which is taken from example 3.
    inputs: {Q_transfer_waste: 190, Q_transfer_recycled: 0, Q_air: 0, Q_water: 40, Q_removed: 760,
             Q_converted: 657.5}
    printed: {Q_transfer: 950 kg/y, Q_release: 40 kg/y, Q_accounted: 1647.50 kg/y}

errata:
  - title: The sample sheet counts removal on site as a transfer
    class: changes results
    ref: Investigation sheet 1
    about: >-
      The sheet has no line for what waste water treatment removes, and adds it to the total transfer of cyanide
      and of barium. Its grand totals are right, but examples 2 and 3 keep removal apart from transfers, as a run
      does. A report that is filled in like the sheet overstates the transfer.
    findings:
      - "example Investigation sheet 1, cyanide: Q_transfer"
      - "example Investigation sheet 1, barium: Q_transfer"
    pins: [884f7b, 5f4f7f]
    effect:
      about: the cyanide of example 2
      inputs: {Q_transfer_waste: 900, Q_removed: 9999.9}
      result: Q_transfer
      printed: Q_transfer = Q_transfer_waste + Q_transfer_recycled + Q_removed
