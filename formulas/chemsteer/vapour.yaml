part: chemsteer.vapour
title: From a rate of evaporation to a daily release

variables:
  MW:
    unit: g/mol
    of: substance
    about: Molecular weight of the substance
    substance: true
    class: S
    above: 0
  VP:
    unit: Pa
    about: Vapour pressure of the substance; for ChemSTEER's figure, write torr after it
    substance: true
    class: S
    min: 0
    usual_max: 100 MPa
  F_vapour:
    about: Correction of the vapour pressure for a mixture, 1 for the pure substance
    symbol: X
    aliases: [X]
    class: D
    default: 1
    ref: Vapour models
    worst: high
    min: 0
    max: 1
  TEMP_air:
    unit: K
    about: Temperature
    symbol: T
    aliases: [T]
    class: D
    default: 298
    ref: Vapour models
    min: 200  # so that a temperature in degrees Celsius is refused
    usual_max: 600
  P_air:
    unit: atm
    about: Air pressure
    symbol: P
    aliases: [P]
    class: D
    default: 1
    ref: Vapour models
    above: 0
    usual_max: 10
  T_activity:
    unit: h/d
    about: Duration of the activity on an emission day
    symbol: T_{activity}
    class: S
    worst: high
    min: 0
    max: 24
  G_vapour:
    unit: g/s
    of: substance
    role: release
    about: Rate at which vapour forms
    symbol: G
    aliases: [G]
    class: O
    min: 0
  E_air:
    unit: kg/d
    of: substance
    role: release
    about: Local release to air
    symbol: E_{air}
    class: O
    min: 0
  Q_daily:
    unit: kg/d
    of: substance
    role: source
    about: Substance handled on a day; optional, and only compared with the release
    symbol: Q_{daily}
    class: S
    min: 0

formulas:
  - equation: E_air = G_vapour * T_activity
    ref: Vapour models, daily release
    printed: E_air = G_vapour * 3600 * T_activity / 1000

checks:
  - require: F_vapour * VP <= P_air
    message: >-
      The substance's vapour pressure is above the air pressure, so the liquid boils. The model is one of
      evaporation, and does not hold.
    ref: By definition
  - require: E_air <= Q_daily
    message: >-
      More evaporates than is handled, since the model assumes that the liquid never runs out. The release
      cannot exceed Q_daily.
    ref: By definition
