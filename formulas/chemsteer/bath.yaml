part: chemsteer.bath
title: The split of a bath and of its rinse water
uses: [chemsteer.liquid, chemsteer.media]

variables:
  F_water: {class: D, default: 0.5, ref: "Spent bath and rinse water models, media of release"}
  F_waste: {class: O}
  T_emission:
    unit: d/y
    about: Emission days
    symbol: T_{emission}
    class: D
    above: 0
    max: 365

formulas:
  - equation: F_waste = 1 - F_water
    ref: Spent bath and rinse water models, media of release

checks:
  - require: F_water + F_waste == 1
    message: F_water and F_waste do not add up to 1. Give F_water alone, and the rest goes to waste.
    ref: By definition
