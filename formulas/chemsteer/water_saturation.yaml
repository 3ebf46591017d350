scenario: chemsteer.water_saturation
title: Waste water that is saturated with the substance
about: The water leaves with as much of the substance as it can dissolve. No stored result tests this model.
source: Water saturation model
uses: [common.water]

variables:
  solubility:
    unit: mg/L
    of: substance/water
    role: release
    about: Solubility of the substance in water; for ChemSTEER's figure, write g/L after it
    substance: true
    aliases: [water_solubility]
    class: S
    in_water: true
    min: 0
    usual_max: 10 kg/L
  FACTOR_solubility:
    about: Correction of the solubility
    symbol: CF
    aliases: [CF]
    class: D
    default: 1
    ref: Water saturation model
    worst: high
    min: 0
  Q_wastewater:
    unit: kg/d
    of: water
    role: source
    about: Water that leaves the site, by weight
    symbol: Q_{wastewater}
    class: S
    min: 0
  RHO_water:
    unit: kg/m^3
    about: Density of water
    symbol: \rho_{water}
    class: D
    default: 1 kg/L
    ref: Water saturation model, where it is not written
    uncertain: At second hand; ChemSTEER's equation takes an amount of water without writing its density.
    min: 500  # so that a density in kg/L is refused
    usual_max: 3000
  Q_daily:
    unit: kg/d
    of: substance
    role: source
    about: Substance handled on a day; optional, and only compared with the release
    symbol: Q_{daily}
    class: S
    min: 0
  E_water: {symbol: "E_{water}"}

formulas:
  - equation: E_water = solubility * FACTOR_solubility * Q_wastewater / RHO_water
    ref: Water saturation model
    printed:
      equation: E_water = solubility * FACTOR_solubility * Q_wastewater / 1000
      units: {solubility: g/L}

checks:
  - require: E_water <= Q_daily
    message: >-
      More dissolves than is handled, since the model assumes enough of the substance to saturate the water. The
      release cannot exceed Q_daily.
    ref: By definition
  - require: E_water <= Q_wastewater
    message: The release weighs more than the water that carries it. Check solubility and FACTOR_solubility.
    ref: By definition

outputs: [E_water]

examples:
  - ref: Water saturation model
    about: Inputs to start from. No stored result tests this model.
    inputs: {solubility: 1 g/L, Q_wastewater: 1000}
    printed: {}
