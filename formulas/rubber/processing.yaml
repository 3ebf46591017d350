scenario: rubber.processing
title: Rubber additive in the manufacture of tyres and rubber goods
about: >-
  Daily releases of an additive, such as a plasticiser, antioxidant, accelerator or filler, from formulation
  and processing at a site that makes tyres (tires) or other rubber products. All that does not stay in the
  product is released to waste water, and the releases to air and soil come on top of that. The additive's
  content is a share of the product's weight, an amount in parts per hundred rubber (phr), or the figure that
  Table 9 lists for its function.
source: Sections 4.1, 4.3, 4.4, 5.1 and 5.2
uses: [rubber.products, rubber.additives, rubber.emission_factors, common.water]

variables:
  F_additive:
    about: Content of the additive, as a share of the product's weight
    of: substance/product
    role: source
    symbol: F_{additive}
    class: A/P
    min: 0
    max: 1
    worst: high
  F_remaining:
    printed:
      - {value: 0.95, for: {product: tyres, additive: plasticiser}, ref: "Section 5.1, example A"}
      - {value: 0.99, for: {product: rubber products, additive: antioxidants}, ref: "Section 5.1, example B"}
      - {value: 0.99, for: {product: truck tyres, additive: anti-ageing agents}, ref: "Section 5.1, example C"}
  E_water:
    unit: kg/d
    about: Local release to waste water
  E_air:
    unit: kg/d
    about: Local release to air
    of: substance
    role: release
    symbol: Elocal_{air}
    aliases: [Elocal_air]
    class: O
    min: 0
  E_soil:
    unit: kg/d
    about: Local release to soil
    of: substance
    role: release
    symbol: Elocal_{soil}
    aliases: [Elocal_soil]
    class: O
    min: 0

formulas:
  - equation: F_additive = Q_additive / (Q_rubber * R_recipe)
    ref: Eq. 1 and Eq. 2, the content term
    about: From parts per hundred rubber to a share of the whole mixture.
  - equation: E_water = Q_prod * F_additive * (1 - F_remaining)
    ref: Eq. 1
    printed: E_water = Q_prod * Q_additive / (100 * R_recipe) * (1 - F_remaining)
  - equation: E_air = Q_prod * F_additive * F_air
    ref: Eq. 2
    printed: E_air = Q_prod * Q_additive / (100 * R_recipe) * F_air
  - equation: E_soil = Q_prod * F_additive * F_soil
    ref: Eq. 2, with the factor for soil

checks:
  - require: F_additive < 0.5
    message: >-
      The additive's share of the product, {F_additive}, is half or more, where the document's recipe reaches
      a third. For a per cent, write the % sign. With a high content in phr, give the recipe's own factor
      (R_recipe).
    ref: Tables 9 and 10
  # A check needs all its values, and any one release may be missing. So each pair is checked too.
  - require: E_water + E_air + E_soil <= Q_prod * F_additive
    message: &more_than_used >-
      The releases add up to more additive than the site uses, since the factors for air and soil apply on
      top of all that goes to water. Check the fraction that stays in the product (F_remaining), and the
      release factors to air and soil.
    ref: Eq. 1 and Eq. 2
  - {require: E_water + E_air <= Q_prod * F_additive, message: *more_than_used, ref: Eq. 1 and Eq. 2}
  - {require: E_water + E_soil <= Q_prod * F_additive, message: *more_than_used, ref: Eq. 1 and Eq. 2}
  - {require: E_air + E_soil <= Q_prod * F_additive, message: *more_than_used, ref: Eq. 2}

outputs: [E_water, E_air, E_soil]

examples:
  - ref: Section 5.1, example A
    about: A plasticiser in tyres.
    inputs: {Q_prod: 33000 kg/d, Q_additive: 3.8 phr, R_recipe: 2, F_remaining: 0.95}
    printed: {E_water: 31.35 kg/d}
  - ref: Section 5.1, example B
    about: >-
      An antioxidant in rubber products, with figures of its own. Table 9 would give 3 phr and 0.98.
    inputs: {Q_prod: 22000 kg/d, Q_additive: 0.4 phr, R_recipe: 2, F_remaining: 0.99}
    printed: {E_water: 0.4 kg/d}
  - ref: Section 5.1, example C
    about: An anti-ageing agent in truck tyres.
    inputs: {Q_prod: 14800 kg/d, F_additive: 0.5 wt-%, F_remaining: 0.99}
    printed: {E_water: 0.7 kg/d}
  - ref: Section 5.1, example B carried on to surface water
    inputs:
      Q_prod: 22000 kg/d
      Q_additive: 0.4 phr
      R_recipe: 2
      F_remaining: 0.99
      F_stp_water: 100 %
      CAP_stp: 2000 m^3/d
      DILUTION: 10
      FACTOR: 1
    printed: {E_water: 0.44 kg/d, C_influent: 0.22 mg/L, C_effluent: 220 ug/L, C_surface_water: 22 ug/L}
  - ref: Section 5.2, example A
    about: A plasticiser in tyres.
    inputs: {Q_prod: 33000 kg/d, Q_additive: 3.8 phr, R_recipe: 2, F_air: 0.01}
    printed: {E_air: 6.27 kg/d}

derivations:
  - id: additive_balance
    title: What does not stay in the product goes to waste water
    ref: Eq. 1
    variables:
      Q_daily: {unit: kg/d, about: Additive used}
      Q_retained: {unit: kg/d, about: Additive that leaves in the product}
    premises:
      - {equation: Q_daily = Q_prod * F_additive, about: The additive that goes into the mixture}
      - {equation: Q_retained = Q_daily * F_remaining, about: The part that stays there}
      - {equation: Q_daily = Q_retained + E_water, about: Water is the only other way out}
    proves: E_water

properties:
  - id: retention_helps
    about: The more stays in the product, the less reaches waste water.
    falls: E_water
    with: F_remaining
    vary: {F_additive: 0-1}
  - id: water_within_use
    about: No more reaches waste water than was used.
    holds: E_water <= Q_prod * F_additive
    vary: [F_additive, F_remaining]
  - id: releases_within_loss
    about: The releases come out of what does not stay in the product.
    ref: Tables 9 and 11
    holds: E_water + E_air + E_soil <= Q_prod * F_additive * (1 - F_remaining)
    inputs: {product: tyres, additive: vulcanisation agents}
    vary: {VP: 0-20000}

errata:
  - title: Example B keeps 0.99 of an antioxidant in a rubber product, where Table 9 has 0.98
    class: caution
    ref: Section 5.1, example B
    about: >-
      Table 9 gives 0.99 for tyres only. An applicant may supply the figure (paragraph 46), but the example does
      not say that it departs from the table. Taken over as a default, its 0.99 halves the release.
    findings: [conflict F_remaining]
    pins: ["422750"]
    effect:
      about: the antioxidant of example B
      inputs: {product: rubber products, additive: antioxidants, Q_additive: 0.4 phr}
      result: E_water
      printed: {F_remaining: 0.99}
  - title: The releases to water, air and soil are no mass balance
    class: caution
    ref: Eq. 1 and Eq. 2
    about: >-
      Eq. 1 sends all that leaves the product to waste water, and Eq. 2 has factors from another source.
      Vulcanisation agents stay in the product entirely by Table 9, yet lose 7.5 to 35 % to air by Table 11.
      Each release is an estimate for its own compartment, and the document does not add them up.
    findings: [property releases_within_loss]
    pins: [8b092d]
