part: chemsteer.liquid
title: A liquid that holds the substance

variables:
  F_content:
    of: substance/liquid
    role: source
    about: Weight fraction of the substance in the liquid
    symbol: F_{content}
    class: S
    worst: high
    min: 0
    max: 1
  RHO_fluid:
    unit: kg/m^3
    about: Density of the liquid
    symbol: \rho
    class: D
    min: 500  # so that a density in kg/L is refused
    usual_max: 3000
