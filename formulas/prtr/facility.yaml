scenario: prtr.facility
title: What a facility handles and must report to the PRTR
about: >-
  The yearly inventory of a heat treatment plant for Japan's Pollutant Release and Transfer Register (PRTR).
  It adds up each listed substance over the facility's products, from purchases, stocks and the contents on
  their safety data sheets. A content that is stated as a range counts at its top. The total is compared with
  all three reporting thresholds, since the manual does not say which substances are of the Specific Class. A
  substance's mass balance is checked once its transfers are known, even if they are 0.
source: Section 2 with its work sheets, and Reference 1
uses: [prtr.stock, prtr.balance]

variables:
  products:
    list: true
    about: Products that hold a listed substance
    class: S
  Q_purchased:   {per: products}
  Q_stock_start: {per: products}
  Q_stock_end:   {per: products}
  Q_product:     {per: products, group: Products}

  compounds:
    list: true
    per: products
    about: Compounds of listed substances in the product
    class: S
  compound:
    per: compounds
    about: Compound in the product
    class: P
    choices:
      - {name: potassium cyanide, aliases: [KCN, 151-50-8]}
      - {name: sodium cyanide, aliases: [NaCN, 143-33-9]}
      - {name: dichloromethane, aliases: [methylene chloride, methylene dichloride, CH2Cl2, 75-09-2]}
      - {name: tetrachloroethylene, aliases: [perchloroethylene, C2Cl4, 127-18-4]}
      - {name: trichloroethylene, aliases: [C2HCl3, 79-01-6]}
      - {name: barium chloride, aliases: [BaCl2, 10361-37-2], about: Anhydrous}
      - {name: boric oxide, aliases: [B2O3, 1303-86-2]}
      - {name: boric acid, aliases: [H3BO3, 10043-35-3]}
  substance:
    per: compounds
    about: Listed substance that the compound counts towards
    class: P
    choices:
      - name: cyanide
        aliases: [inorganic cyanide, inorganic cyanide compounds, CN]
        about: Cabinet Order No. 108, without complex salts and cyanates
      - name: dichloromethane
        aliases: [methylene chloride, methylene dichloride]
        about: Cabinet Order No. 145
      - {name: tetrachloroethylene, aliases: [perchloroethylene], about: Cabinet Order No. 200}
      - {name: trichloroethylene, about: Cabinet Order No. 211}
      - {name: barium, aliases: [Ba], about: "Cabinet Order No. 243, with its water-soluble compounds"}
      - {name: boron, aliases: [B], about: "Cabinet Order No. 304, with its compounds"}
  F_content:
    per: compounds
    about: Mass fraction of the compound in the product
    of: compound/product
    role: source
    symbol: F_{content}
    class: S
    min: 0
    max: 1
    worst: high
  MW:
    per: compounds
    unit: g/mol
    about: Molecular weight of the compound
    of: compound
    class: S/P
    above: 0
    printed:
      - {value: 84.9, for: {compound: dichloromethane}, ref: "Section 4, case 1"}
      - {value: 165.8, for: {compound: tetrachloroethylene}, ref: "Section 4, case 1"}
      - {value: 131.4, for: {compound: trichloroethylene}, ref: "Section 4, case 1"}
      - {value: 49, for: {compound: sodium cyanide}, ref: "Section 4, case 2"}
      - {value: 65.1, for: {compound: potassium cyanide}, ref: "Section 4, case 2"}
      - {value: 208.1, for: {compound: barium chloride}, ref: "Section 4, case 3"}
  MW_listed:
    per: compounds
    unit: g/mol
    about: Weight of the listed substance in a mole of the compound
    of: substance
    symbol: MW_{listed}
    class: S/P
    above: 0
  F_conversion:
    per: compounds
    about: Conversion factor from the compound to the listed substance
    of: substance/compound
    symbol: F_{conversion}
    class: S/P
    min: 0
    max: 1
    printed:
      - {value: 0.400, for: {compound: sodium cyanide}, ref: Reference 1's column of names}
      - {value: 0.531, for: {compound: potassium cyanide}, ref: Reference 1's column of names}
      - {value: 0.659, for: {compound: barium chloride}, ref: "Section 4, case 3"}
  F_conversion_listed:
    per: compounds
    about: Conversion factor that the manual lists for the compound
    of: substance/compound
    detail: true
    symbol: F_{conversion,listed}
    class: O
    min: 0
    max: 1
  Q_listed:
    per: compounds
    unit: kg/y
    about: Amount of the listed substance that the compound contributes
    of: substance
    role: source
    group: Products
    symbol: Q_{listed}
    class: O
    min: 0

  Q_threshold:
    unit: kg/y
    about: Reporting threshold for a Class Designated Chemical Substance
    of: substance
    symbol: Q_{threshold}
    class: D
    default: 1 t/y
    ref: Section 2, step 11
    min: 0
  Q_threshold_initial:
    unit: kg/y
    about: Reporting threshold in the register's first two years
    of: substance
    symbol: Q_{threshold,initial}
    class: D
    default: 5 t/y
    ref: Section 2, step 11
    min: 0
  Q_threshold_specific:
    unit: kg/y
    about: Reporting threshold for a Specific Class Designated Chemical Substance
    of: substance
    symbol: Q_{threshold,specific}
    class: D
    default: 0.5 t/y
    ref: Section 2, step 11
    min: 0
  must_report:
    per: substance
    about: Whether the substance must be reported under the ordinary threshold
    group: Duty to report
    class: O
    verdict: true
  must_report_initial:
    per: substance
    about: Whether the substance had to be reported in the first two years
    group: Duty to report
    class: O
    verdict: true
  must_report_specific:
    per: substance
    about: Whether the substance must be reported if it is of the Specific Class
    group: Duty to report
    class: O
    verdict: true

  # Transfers have no default, so a substance's balance is missing, not failed, until they are given.
  Q_handled:           {per: substance, group: Duty to report}
  Q_air:               {per: substance, default: 0, ref: Investigation sheet 1}
  Q_water:             {per: substance, default: 0, ref: Investigation sheet 1}
  Q_soil:              {per: substance}
  Q_release:           {per: substance}
  Q_transfer_waste:    {per: substance}
  Q_transfer_recycled: {per: substance}
  Q_transfer:          {per: substance}
  Q_landfill:          {per: substance}
  Q_removed:           {per: substance, default: 0, ref: Investigation sheet 1}
  Q_converted:         {per: substance, default: 0, ref: Investigation sheet 1}
  Q_other:             {per: substance}
  Q_accounted:         {per: substance}
  Q_balance:           {per: substance}
  balance_closes:      {per: substance}

tables:
  - ref: Reference 1
    title: Conversion factors to the listed substance
    about: >-
      The two cyanides are entered by their formulas and CAS numbers; the table swaps their names. The
      factors come from unrounded weights, so the last digit can differ from the ratio of the two weights.
    keys: [compound]
    gives: [substance, MW, MW_listed, F_conversion, F_conversion_listed]
    rows:
      - [potassium cyanide,   cyanide,             65.1,  26.0,  0.400, 0.400]
      - [sodium cyanide,      cyanide,             49.0,  26.0,  0.531, 0.531]
      - [dichloromethane,     dichloromethane,     84.9,  84.9,  1.000, 1.000]
      - [tetrachloroethylene, tetrachloroethylene, 165.8, 165.8, 1.000, 1.000]
      - [trichloroethylene,   trichloroethylene,   131.4, 131.4, 1.000, 1.000]
      - [barium chloride,     barium,              208.2, 137.3, 0.659, 0.659]
      - [boric oxide,         boron,               69.6,  21.6,  0.311, 0.311]
      - [boric acid,          boron,               61.8,  10.8,  0.175, 0.175]

formulas:
  - equation: F_conversion = MW_listed / MW
    ref: Reference 1
    about: For a compound that the manual does not list.
  - equation: F_conversion = 1
    when: {substance: [dichloromethane, tetrachloroethylene, trichloroethylene]}
    same: [compound, substance]
    ref: Reference 1
    about: A solvent is listed as itself.
  - equation: Q_listed = Q_product * F_content * F_conversion
    ref: Work sheet 3
  - equation: Q_handled = sum(Q_listed)
    ref: Section 2, step 4
  - equation: must_report = Q_handled >= Q_threshold
    ref: Section 2, step 11
  - equation: must_report_initial = Q_handled >= Q_threshold_initial
    ref: Section 2, step 11
  - equation: must_report_specific = Q_handled >= Q_threshold_specific
    ref: Section 2, step 11

checks:
  - require: sum(Q_product * F_content) <= Q_product
    message: The contents of a product add up to more than 100 %.
    ref: Section 2, step 3
  - require: abs(F_conversion - F_conversion_listed) <= 0.01 * F_conversion_listed
    message: >-
      The conversion factor that is used, {F_conversion}, is not the manual's for this compound,
      {F_conversion_listed}. That is right for a hydrate; otherwise check the weights or the factor given.
    ref: Reference 1
  - when: {compound: [potassium cyanide, sodium cyanide]}
    require: {substance: cyanide}
    otherwise: fail
    message: &other_substance >-
      The compound does not count towards the substance that was given with it. Leave one of them out.
    ref: Reference 1
  - when: {compound: dichloromethane}
    require: {substance: dichloromethane}
    otherwise: fail
    message: *other_substance
    ref: Reference 1
  - when: {compound: tetrachloroethylene}
    require: {substance: tetrachloroethylene}
    otherwise: fail
    message: *other_substance
    ref: Reference 1
  - when: {compound: trichloroethylene}
    require: {substance: trichloroethylene}
    otherwise: fail
    message: *other_substance
    ref: Reference 1
  - when: {compound: barium chloride}
    require: {substance: barium}
    otherwise: fail
    message: *other_substance
    ref: Reference 1
  - when: {compound: [boric oxide, boric acid]}
    require: {substance: boron}
    otherwise: fail
    message: *other_substance
    ref: Reference 1

outputs: [Q_handled, must_report, must_report_initial, must_report_specific, Q_product, Q_listed,
          balance_closes]
optional_outputs: [Q_accounted, Q_balance]

examples:
  - ref: Work sheets 2 and 3, and total sheet 2
    about: The releases, transfers, removal and conversion are those of examples 1 to 3.
    inputs:
      products:
        - name: Trichloroethylene
          Q_purchased: 5000
          Q_stock_start: 1000
          Q_stock_end: 3000
          compounds:
            - {compound: trichloroethylene, F_content: 100 %}
        - name: SNC-1
          Q_purchased: 120000
          Q_stock_start: 10000
          Q_stock_end: 30000
          compounds:
            - {compound: NaCN, F_content: 22 %}
            - {compound: KCN, F_content: 15 %}
        - name: SBB-1
          Q_purchased: 6000
          Q_stock_start: 1000
          Q_stock_end: 2000
          compounds:
            - {compound: BaCl2, F_content: 50 %}
      Q_air: {trichloroethylene: 1725}
      Q_water: {cyanide: 0.1, barium: 40}
      Q_transfer: {trichloroethylene: 1275, cyanide: 900, barium: 190}
      Q_removed: {cyanide: 9999.9, barium: 760}
      Q_converted: {cyanide: 6782, barium: 657.5}
    printed:
      Q_product[1]: 3000 kg/y
      Q_product[2]: 100000 kg/y
      Q_product[3]: 5000 kg/y
      Q_listed[1.1]: 3000 kg/y
      Q_listed[2.1]: 11682 kg/y
      Q_listed[2.2]: 6000 kg/y
      Q_listed[3.1]: 1647.5 kg/y
      must_report[trichloroethylene]: "yes"
      must_report[cyanide]: "yes"
      must_report[barium]: "yes"
      Q_handled[trichloroethylene]: 3000 kg/y
      Q_handled[cyanide]: 17682 kg/y
      Q_handled[barium]: 1647.50 kg/y
      Q_accounted[trichloroethylene]: 3000 kg/y
      Q_accounted[cyanide]: 17682 kg/y
      Q_accounted[barium]: 1647.50 kg/y
      Q_balance[trichloroethylene]: 0 kg/y
      Q_balance[cyanide]: 0 kg/y
      Q_balance[barium]: 0 kg/y

errata:
  - title: Reference 1 swaps the names of the two cyanides
    class: changes results
    ref: Reference 1
    about: >-
      The row named sodium cyanide holds the formula, CAS number, weight and factor of potassium cyanide, and the
      reverse. Only a look-up by name goes wrong. Case 2 and work sheet 3 have them right, and their factors run.
    findings: [conflict F_conversion]
    pins: ["906402", 30c52f]
    extraction: true
    effect:
      about: 10 t a year of a salt with 22 % sodium cyanide, against a reporting threshold of 1 t
      inputs:
        products:
          - {Q_product: 10 t/y, compounds: [{compound: sodium cyanide, F_content: 22 %}]}
      result: Q_handled[cyanide]
      printed: {"F_conversion[1.1]": 0.400}
  - title: Barium chloride weighs 208.1 in one table and 208.2 in another
    class: changes no result
    ref: Section 4, case 3
    about: Reference 1's 208.2 is right. Both tables give the conversion factor of 0.659, which is what is used.
    findings: [conflict MW]
    pins: [d3f74f]
