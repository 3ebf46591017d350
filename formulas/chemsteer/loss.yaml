part: chemsteer.loss
title: The loss of a fraction of the day's use

variables:
  Q_daily:
    unit: kg/d
    of: substance
    role: source
    about: Substance used at one site on an operating day
    symbol: Q_{daily}
    class: S/O
    min: 0
  F_residue:
    role: release
    about: Fraction left behind
    symbol: F_{residue}
    class: S/P
    worst: high
    min: 0
    max: 1
  E_residue:
    unit: kg/d
    of: substance
    role: release
    about: Residue on an emission day
    symbol: E_{residue}
    class: O
    min: 0

formulas:
  - equation: E_residue = F_residue * Q_daily
    ref: Residual models

outputs: [E_residue]
