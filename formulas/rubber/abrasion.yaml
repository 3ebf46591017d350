scenario: rubber.abrasion
title: "Rubber additive in tyre wear: regional release"
about: >-
  The yearly release of an additive, or of its breakdown product, in the dust that wears off tyres (tires) on
  a region's roads. The release of the additive itself needs no molecular weight. That of a breakdown product
  needs both weights, since each mole of additive that wears off is taken to yield one mole of it.
source: Sections 4.5 and 5.3

variables:
  Q_annual:
    unit: kg/y
    about: Amount of the additive produced in the region in a year
    of: substance
    role: source
    symbol: Q_{ann,prod}
    aliases: [Q_ann_prod]
    class: A
    min: 0
  F_abrasion:
    about: Fraction that wears off the tyres
    role: release
    symbol: F_{abrasion}
    class: D
    default: 0.12
    ref: Eq. 3, table of parameters
    min: 0
    max: 1
  MW:
    unit: g/mol
    about: Molecular weight of the additive
    of: substance
    substance: true
    symbol: MW_{additive}
    aliases: [MW_additive]
    class: A
    above: 0
  MW_product:
    unit: g/mol
    about: Molecular weight of the breakdown product
    of: breakdown
    symbol: MW_{breakdown,product}
    aliases: [MW_breakdown_product]
    class: A
    above: 0
  E_regional:
    unit: kg/y
    about: Regional release of the additive or its breakdown product
    of: breakdown
    role: release
    symbol: E_{regional}
    aliases: [Eregional, E_regional_breakdown_product]
    class: O
    min: 0

formulas:
  - equation: E_regional = Q_annual * F_abrasion * MW_product / MW
    ref: Eq. 3
    printed: E_regional = Q_annual * F_abrasion * MW / MW_product
  - equation: E_regional = Q_annual * F_abrasion
    ref: Eq. 3, for the additive itself
    about: The ratio of molecular weights is 1.
    same: [breakdown, substance]
  - equation: MW_product = MW
    ref: Eq. 3, for the additive itself
    about: With no breakdown product given, the release is that of the additive.
    same: [breakdown, substance]

checks:
  - require: MW_product <= MW
    message: >-
      The breakdown product ({MW_product}) is heavier than the additive ({MW}), so a mole balance gives more
      than wears off. That is right only if it gains atoms, as by oxidation. The example in Section 5.3
      swaps the two weights; check that yours are not swapped.
    ref: Eq. 3 and Section 5.3

outputs: [E_regional]

examples:
  - ref: Section 5.3
    about: The accelerator CBS breaks down to benzothiazole. The weights are as the example labels them.
    inputs: {Q_annual: 2030 t/y, F_abrasion: 0.12, MW: 135.18 g/mol, MW_product: 264.50 g/mol}
    as_printed: [E_regional]
    printed: {E_regional: 124.5 t/y}
  - ref: Section 5.3, each weight with its own substance
    about: CBS (C13H16N2S2) is the heavier of the two, and benzothiazole (C7H5NS) the lighter.
    inputs: {Q_annual: 2030 t/y, F_abrasion: 0.12, MW: 264.50 g/mol, MW_product: 135.18 g/mol}
    as_printed: [E_regional]
    printed: {E_regional: 124.5 t/y}

derivations:
  - id: mole_balance
    title: One mole of additive gives one mole of product
    ref: Eq. 3
    variables:
      n_worn: {unit: mol/y, about: Moles of additive worn off}
    premises:
      - {equation: n_worn = Q_annual * F_abrasion / MW, about: Moles worn off}
      - {equation: E_regional / MW_product = n_worn, about: Each becomes a mole of product}
    proves: E_regional

properties:
  - id: fragment_weighs_less
    about: A fragment of the additive cannot weigh more than the additive that wore off.
    holds: E_regional <= Q_annual * F_abrasion
    inputs: {Q_annual: 2030 t/y, MW: 264.5 g/mol}
    vary: {MW_product: 20-264.5}
    as_printed: [E_regional]

errata:
  - title: The ratio of molecular weights is upside down
    class: changes results
    ref: Eq. 3
    about: >-
      A mole balance puts the breakdown product's weight on top. The example in Section 5.3 also swaps its two
      weights, so its 124.5 t/y is right. With each weight in its place, the printed equation makes more
      benzothiazole than the 243.6 t/y of CBS that wear off. For a product that is heavier than the additive,
      it gives too little.
    findings:
      - material E_regional
      - derivation E_regional
      - derivation mole_balance
      - property fragment_weighs_less
      - "example Section 5.3, each weight with its own substance: E_regional"
    pins: [fa2611, 77d3ce, 717bb0, b63e43, 55da0f]
    slip: E_regional
    warning: Eq. 3 prints the ratio of molecular weights upside down.
    effect:
      about: benzothiazole from the accelerator CBS, as in Section 5.3
      inputs: {Q_annual: 2030 t/y, MW: 264.5, MW_product: 135.18}
      result: E_regional
