part: common.kow
title: The octanol-water partition coefficient and its logarithm

variables:
  Kow:
    of: water/oil
    about: Octanol-water partition coefficient
    substance: true
    symbol: K_{ow}
    aliases: [K_ow, Pow]
    class: S
    min: 0
    usual_max: 1e20
  log_Kow:
    about: Decimal logarithm of Kow
    substance: true
    symbol: logK_{ow}
    aliases: [logKow, logP, logPow]
    class: S
    usual_min: -10
    usual_max: 20

formulas:
  - equation: Kow = 10^log_Kow
    ref: By definition
  - equation: log_Kow = log10(Kow)
    ref: By definition
