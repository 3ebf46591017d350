scenario: chemsteer.rinse_water
title: Rinse water after a bath
about: >-
  What is not recovered from the rinse water goes half to waste water and half to incineration or landfill. No stored
  result tests this model.
source: Rinse water model
uses: [chemsteer.bath]

variables:
  V_rinse:
    unit: gal/d
    of: liquid
    role: source
    about: Rinse water, in US gallons a day unless a unit is given
    symbol: V_{rinse}
    class: D
    default: 4932
    ref: Rinse water model
    min: 0
  F_content:
    about: Weight fraction of the substance in the rinse water
    class: D
    default: 0.0235
    ref: Rinse water model
  RHO_fluid: {default: 1 kg/L, ref: "Spent bath model, taken for its rinse water too"}
  F_recovered:
    role: reduction
    about: Fraction recovered from the rinse water
    symbol: F_{recovered}
    class: D
    default: 0.9
    ref: Rinse water model
    worst: low
    min: 0
    max: 1
  T_emission: {default: 250, ref: Rinse water model}
  E_rinse:
    unit: kg/d
    of: substance
    role: release
    about: Substance that is not recovered, to all media together
    symbol: E_{rinse}
    class: O
    min: 0

formulas:
  - equation: E_rinse = V_rinse * F_content * RHO_fluid * (1 - F_recovered)
    ref: Rinse water model
    printed:
      equation: E_rinse = V_rinse * 3.78 * F_content * RHO_fluid * (1 - F_recovered)
      units: {RHO_fluid: kg/L}
  - equation: E_water = F_water * E_rinse
    ref: Rinse water model, media of release
  - equation: E_waste = F_waste * E_rinse
    ref: Rinse water model, media of release

outputs: [E_rinse, E_water, E_waste, T_emission]

errata:
  - title: A gallon is taken as 3.78 L
    class: changes results
    ref: Rinse water model
    about: A US gallon is 3.7854 L, as the loading model has it. The difference is too small to matter.
    effect: {about: the model's defaults, result: E_rinse}
    slip: E_rinse
    warning: ChemSTEER takes a gallon as 3.78 L for 3.7854, which makes its figure 0.14 % lower.
