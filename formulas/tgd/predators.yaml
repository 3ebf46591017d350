part: tgd.predators
title: Fish and earthworms, as the food of predators
uses: [tgd.water, tgd.soil]

materials: {worm_with_gut: [worm, soil]}

variables:
  BCF_fish:
    unit: L/kg
    of: water/fish
    about: Bioconcentration factor of fish, by wet weight
    aliases: [BCF]
    class: O
    substance: true
    group: Substance
    min: 0
  BMF:
    about: Biomagnification factor of fish
    class: O
    substance: true
    group: Substance
    min: 0
  BCF_worm:
    unit: L/kg
    of: water/worm
    about: Bioconcentration factor of earthworms, by wet weight
    class: O
    substance: true
    group: Substance
    min: 0
  C_fish:
    unit: mg/kg ww
    of: substance/fish
    role: release
    about: Concentration in the fish that a predator eats
    class: O
    group: Food of predators
    min: 0
  C_worm:
    unit: mg/kg ww
    of: substance/worm_with_gut
    role: release
    about: Concentration in the earthworms that a predator eats
    class: O
    group: Food of predators
    min: 0

  # Constants of the model.
  F_diet_local:
    {about: Share of a predator's diet that is local,
     default: 0.5, ref: &second "TGD, at second hand", min: 0, max: 1, class: D, detail: true}
  R_gut:
    {unit: kg dw/kg ww, of: solids/worm, about: Dry soil in the gut of each kg of worm,
     default: 0.1, ref: *second, min: 0, class: D, detail: true}

  # Inner steps.
  log_Kow_fish:   {about: log Kow within the range of the estimate for fish, symbol: "x_{fish}", class: O, detail: true}
  C_river_annual:
    {unit: mg/L, of: substance/river, role: release, about: Annual mean in the river without its background,
     in_water: true, min: 0, class: O, detail: true}
  C_soil_worm:
    {unit: mg/kg ww, of: substance/soil, role: release, about: Concentration in the wet soil that the worms come from,
     min: 0, class: O, detail: true}
  C_pore_worm:
    {unit: mg/L, of: substance/water, role: release, about: Concentration in that soil's pore water,
     in_water: true, min: 0, class: O, detail: true}

formulas:
  - equation: log_Kow_fish = min(max(log_Kow, 1), 10)
    ref: *second
  - printed: BCF_fish = 10^(0.85 * log_Kow_fish - 0.70) if log_Kow_fish <= 6 else 10^(-0.20 * log_Kow_fish^2 + 2.74 * log_Kow_fish - 4.72)
    empirical: A regression that gives L/kg.
    ref: Agrees with a REACH dossier up to log Kow 6; above that the TGD, at second hand
    uncertain: &neutral The estimate holds for neutral organic substances, and not for ionisable ones, metals or surfactants.
  - equation: C_river_annual = (C_surface_water - C_background) * F_emission_days
    ref: By definition
  - equation: C_fish = BCF_fish * BMF * (F_diet_local * C_river_annual + C_background)
    same: [water, river]
    ref: TGD Eq. 76; the local share at second hand

  - printed: BCF_worm = 0.84 + 0.012 * Kow
    empirical: A regression that gives L/kg.
    ref: Agrees with a REACH dossier
    uncertain: *neutral
  - equation: C_soil_worm = F_diet_local * C_soil_long + C_background_soil / CONV_soil
    ref: *second
  - equation: C_pore_worm = C_soil_worm * RHO_soil / K_soil_water
    ref: *second
  - equation: C_worm = (BCF_worm * C_pore_worm + C_soil_worm * R_gut * CONV_soil) / (1 + R_gut * CONV_soil)
    ref: *second

tables:
  - ref: TGD Table 21, in part at second hand
    title: Biomagnification
    keys: [log_Kow]
    gives: [BMF]
    rows:
      - [< 4.5, 1]
      - [">= 4.5, < 5", 2]
      - [5-8, 10]
      - ["> 8, <= 9", 3]
      - ["> 9", 1]

checks:
  - require: log_Kow >= 1 and log_Kow <= 8
    unless_given: BCF_worm
    message: The estimate of BCF_worm holds for a log Kow of 1 to 8, and this one is outside that range.
    ref: TGD
