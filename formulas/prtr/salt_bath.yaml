part: prtr.salt_bath
title: What the cyanide and barium salt baths share
about: >-
  Waste, discharge and treatment are measured. The rest of what was handled counts as converted. All amounts
  and concentrations are of the listed substance (CN or Ba), except the contents of the salt. A content that
  is stated as a range counts at its top.
source: Section 4, cases 2 and 3
uses: [prtr.stock, prtr.balance]

variables:
  compounds:
    list: true
    about: Compounds of the listed substance in the salt
    class: S
  F_content:
    per: compounds
    about: Mass fraction of the compound in the salt
    of: compound/product
    role: source
    symbol: F_{content}
    class: S
    min: 0
    max: 1
    worst: high
  MW:
    per: compounds
    unit: g/mol
    about: Molecular weight of the compound
    of: compound
    class: S/P
    above: 0
  MW_listed:
    per: compounds
    unit: g/mol
    about: Weight of the listed substance in a mole of the compound
    of: substance
    symbol: MW_{listed}
    class: S
    above: 0
  F_conversion:
    per: compounds
    about: Conversion factor from the compound to the listed substance
    of: substance/compound
    symbol: F_{conversion}
    class: S/P
    min: 0
    max: 1
  F_conversion_listed:
    per: compounds
    about: Conversion factor that the manual lists for the compound
    of: substance/compound
    detail: true
    symbol: F_{conversion,listed}
    class: O
    min: 0
    max: 1
  wastes:
    list: true
    about: Wastes handed to a waste processor, such as spent salt and filter cake
    class: S
  Q_waste:
    per: wastes
    unit: kg/y
    about: Amount of the waste
    of: waste
    symbol: Q_{waste}
    class: S
    min: 0
  F_waste:
    per: wastes
    about: Mass fraction of free cyanide, or of soluble barium, in the waste
    of: substance/waste
    symbol: F_{waste}
    class: S
    worst: high
    min: 0
    max: 1
  V_transfer:
    unit: m^3/y
    about: Volume of untreated waste water handed to a waste processor
    of: wastewater
    symbol: V_{transfer}
    class: S
    min: 0
  V_outflow:
    unit: m^3/d
    about: Volume of water discharged after treatment
    of: discharge
    role: source
    symbol: V_{outflow}
    class: S
    min: 0
  V_treated:
    unit: m^3/d
    about: Volume of waste water that enters treatment
    of: wastewater
    symbol: V_{treated}
    class: O
    min: 0
  T_emission:
    unit: d/y
    about: Days of operation
    symbol: T_{emission}
    aliases: [operation_days]
    class: S
    min: 0
    max: 366
  C_wastewater:
    unit: mg/L
    about: Concentration in the waste water before treatment
    of: substance/wastewater
    symbol: C_{wastewater}
    class: S
    worst: high
    in_water: true
    min: 0
  C_discharge:
    unit: mg/L
    about: Concentration in the discharged water
    of: substance/discharge
    role: release
    symbol: C_{discharge}
    class: S
    in_water: true
    min: 0
    worst: high
  Q_transfer_solid:
    unit: kg/y
    about: Transfer in spent salt and other solid waste
    of: substance
    symbol: D_{solid}
    class: O
    min: 0
  Q_transfer_water:
    unit: kg/y
    about: Transfer in untreated waste water
    of: substance
    symbol: D_{water}
    class: D
    default: 0
    ref: Section 4, example 2
    min: 0
  Q_air:            {class: D, default: 0, ref: "Section 4, cases 2 and 3, item 1"}
  Q_water:          {class: O}
  Q_transfer_waste: {class: O}
  Q_transfer:       {class: O}
  Q_removed:        {class: O}
  Q_converted:      {class: O}

formulas:
  - equation: F_conversion = MW_listed / MW
    ref: Reference 1
    about: For a compound that the manual does not list.
  - equation: Q_handled = Q_product * sum(F_content * F_conversion)
    ref: Section 4, examples 2 and 3, step 1
    printed:
      equation: Q_handled = Q_product * sum(F_content * F_conversion) * 1e3
      units: {Q_product: t/y}
  - equation: Q_transfer_solid = sum(Q_waste * F_waste)
    ref: Section 4, cases 2 and 3, item 4
  - equation: Q_transfer_water = V_transfer * C_wastewater
    ref: Section 4, example 3, step 2 (2)
    printed:
      equation: Q_transfer_water = V_transfer * 1e3 * C_wastewater
      units: {C_wastewater: "1"}
  - equation: Q_transfer_waste = Q_transfer_solid + Q_transfer_water
    ref: Section 4, examples 2 and 3, step 2 (2)
  - equation: Q_water = C_discharge * V_outflow * T_emission
    ref: Section 4, cases 2 and 3, item 2
    printed:
      - equation: Q_water = C_discharge * 1e-3 * V_outflow * T_emission
        ref: Section 4, example 2, step 2 (3)
      - equation: Q_water = V_outflow * T_emission * C_discharge * 1e3
        units: {C_discharge: "1"}
        ref: Section 4, example 3, step 2 (3)
  - equation: V_treated = V_outflow
    same: [discharge, wastewater]
    ref: Section 4, examples 2 and 3, step 2 (4)
    about: Unless it is known, as much water enters treatment as leaves it.
  - equation: Q_removed = (V_treated * C_wastewater - V_outflow * C_discharge) * T_emission
    same: [discharge, wastewater]  # example 3 has one volume for both
    ref: Section 4, cases 2 and 3, item 6
    printed:
      - equation: >-
          Q_removed = V_treated * T_emission * C_wastewater * 1e3
          - V_outflow * T_emission * C_discharge * 1e-3
        units: {C_wastewater: "1"}
        ref: Section 4, example 2, step 2 (4)
      - equation: Q_removed = V_outflow * T_emission * (C_wastewater - C_discharge) * 1e3
        units: {C_wastewater: "1", C_discharge: "1"}
        ref: Section 4, example 3, step 2 (4)
  - equation: Q_converted = Q_handled - (Q_transfer + Q_release + Q_removed + Q_landfill + Q_other)
    ref: Section 4, examples 2 and 3, step 2 (5)
    about: By difference. The manual leaves out the terms that it sets to 0.

checks:
  - require: sum(F_content) <= 1
    message: The contents of the salt add up to more than 100 %.
    ref: Section 2, step 3
  - require: abs(F_conversion - F_conversion_listed) <= 0.01 * F_conversion_listed
    message: >-
      The conversion factor that is used, {F_conversion}, is not the manual's for this compound,
      {F_conversion_listed}. That is right for a hydrate; otherwise check the weights or the factor given.
    ref: Reference 1
  - require: F_waste <= sum(F_content * F_conversion) or Q_waste == 0
    message: >-
      A waste's content, {F_waste}, is above that of the fresh salt. Check that it is the share of CN or Ba,
      and not of the compound.
    ref: Section 4, cases 2 and 3, item 4
  - require: V_treated * C_wastewater >= V_outflow * C_discharge
    otherwise: fail
    message: More leaves the treatment than enters it. Check both concentrations and their units.
    ref: Section 4, cases 2 and 3, item 6
  - require: Q_handled >= Q_transfer + Q_release + Q_removed + Q_landfill + Q_other
    otherwise: fail
    message: >-
      Transfers, releases and removal exceed the amount handled, so the amount converted would be negative.
      Check the concentrations in the wastes and the waste water.
    ref: Section 4, examples 2 and 3, step 2 (5)

errata:
  - title: The examples take a cubic metre of waste water for a tonne
    class: caution
    ref: Section 4, examples 2 and 3
    about: >-
      They multiply a volume in m³ by a share in per cent and by 1,000, which is right at the density of water.
      Here 1 % is read as 10 g/L, which gives the same figures. For a dense brine, give the concentration in g/L.
    findings: [dimension Q_transfer_water, dimension Q_water, dimension Q_removed]
    pins: [e79a52, 83c46e, f80d3c, 9a4c7d]
