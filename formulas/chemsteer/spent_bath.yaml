scenario: chemsteer.spent_bath
title: Disposal of spent baths
about: >-
  Three baths are emptied at once, half to waste water and half to incineration or landfill. No stored result tests
  this model.
source: Spent bath model
uses: [chemsteer.bath]

variables:
  V_bath:
    unit: gal
    of: liquid
    role: source
    about: Volume of all the baths that are emptied at once, in US gallons unless a unit is given
    symbol: V_{bath}
    class: D
    default: 7500
    ref: Spent bath model
    min: 0
  F_content: {about: Weight fraction of the substance in the bath, class: D, default: 0.0434, ref: Spent bath model}
  RHO_fluid: {default: 1 kg/L, ref: Spent bath model}
  T_disposal:
    unit: d
    about: Time over which the baths are emptied
    symbol: T_{disposal}
    class: D
    default: 1
    ref: Spent bath model, which releases the whole volume on an emission day
    min: 1
  T_emission:
    default: 2
    ref: Spent bath model
    uncertain: At second hand; it is not in ChemSTEER's database.
  E_bath:
    unit: kg/d
    of: substance
    role: release
    about: Substance in the spent baths, to all media together
    symbol: E_{bath}
    class: O
    min: 0

formulas:
  - equation: E_bath = V_bath * F_content * RHO_fluid / T_disposal
    ref: Spent bath model
    printed:
      equation: E_bath = V_bath * 3.78 * F_content * RHO_fluid
      units: {RHO_fluid: kg/L}
  - equation: E_water = F_water * E_bath
    ref: Spent bath model, media of release
  - equation: E_waste = F_waste * E_bath
    ref: Spent bath model, media of release

outputs: [E_bath, E_water, E_waste, T_emission]

errata:
  - title: A gallon is taken as 3.78 L
    class: changes results
    ref: Spent bath model
    about: A US gallon is 3.7854 L, as the loading model has it. The difference is too small to matter.
    effect: {about: the model's defaults, result: E_bath}
    slip: E_bath
    warning: ChemSTEER takes a gallon as 3.78 L for 3.7854, which makes its figure 0.14 % lower.
