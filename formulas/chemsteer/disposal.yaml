part: chemsteer.disposal
title: From a residue to its releases
uses: [chemsteer.loss, chemsteer.daily_use, chemsteer.medium]

formulas:
  - equation: E_water = F_water * E_residue
    ref: Media of release
  - equation: E_waste = F_waste * E_residue
    ref: Media of release
