scenario: prtr.cyanide
title: Cyanide in nitrocarburising and carbonitriding salt baths
about: >-
  The yearly mass balance of inorganic cyanide, as CN, where steel is case hardened or nitrided in molten
  salt, for a PRTR report. A wet scrubber is assumed, so nothing goes to air. What is not transferred in
  waste, discharged in waste water or removed counts as converted, unless the three kinds of conversion are
  known. Treatment method I discharges and removes nothing; the other methods share one calculation.
source: Section 4, case 2
uses: [prtr.salt_bath]

variables:
  compound:
    per: compounds
    about: Cyanide compound
    class: P
    choices:
      - {name: sodium cyanide, aliases: [NaCN, 143-33-9]}
      - {name: potassium cyanide, aliases: [KCN, 151-50-8]}
  treatment_method:
    about: Method of waste water treatment
    class: P
    choices:
      - {name: I, aliases: [method I, "1"], about: No water is discharged}
      - {name: II, aliases: [method II, "2"], about: Treated and discharged}
      - {name: III, aliases: [method III, "3"], about: Treated and discharged}
      - name: alkali chlorine and Prussian blue
        aliases: [alkali chlorine + Prussian blue]
        about: "As in Section 4, example 2, which offers a concentration for the discharge"
  F_decomposed:
    about: Fraction of the cyanide that the heat of the bath decomposes
    role: reduction
    symbol: F_{decomposed}
    aliases: [decomposition_ratio]
    class: S
    min: 0
    max: 1
  Q_decomposed:
    unit: kg/y
    about: Cyanide decomposed by heat
    of: substance
    symbol: H
    class: O
    min: 0
  Q_hydrolysed:
    unit: kg/y
    about: Cyanide turned to cyanate or ammonia in quenching and washing
    of: substance
    symbol: C_{q}
    aliases: [Cq]
    class: S
    min: 0
  Q_complexed:
    unit: kg/y
    about: Cyanide bound as ferrocyanide
    of: substance
    symbol: C_{o}
    aliases: [Co]
    class: S
    min: 0

tables:
  - ref: Section 4, case 2, table of compounds
    title: Conversion factors to CN
    keys: [compound]
    gives: [MW, F_conversion]
    extends: true
    rows:
      - [sodium cyanide,    49,   0.531]
      - [potassium cyanide, 65.1, 0.4]
  - ref: Reference 1
    title: Weight of CN in a mole of the compound, and its share
    keys: [compound]
    gives: [MW_listed, F_conversion_listed]
    rows:
      - [sodium cyanide,    26.0, 0.531]
      - [potassium cyanide, 26.0, 0.400]
  - ref: Section 4, example 2, step 2 (3)
    title: Cyanide in discharged water that has not been analysed
    keys: [treatment_method]
    gives: [C_discharge]
    rows:
      - [alkali chlorine and Prussian blue, {value: 0.1 mg/L, note: An upper limit for this treatment.}]

formulas:
  - equation: Q_water = 0
    when: {treatment_method: I}
    ref: Section 4, case 2, item 2
    extends: true
  - equation: Q_removed = 0
    when: {treatment_method: I}
    ref: Section 4, case 2, item 6
    extends: true
  - equation: Q_decomposed = Q_handled * F_decomposed
    ref: Section 4, case 2, item 7
  - equation: Q_converted = Q_decomposed + Q_hydrolysed + Q_complexed
    ref: Section 4, case 2, items 7 to 9
    extends: true

checks:
  - require: V_outflow == 0
    when: {treatment_method: I}
    message: >-
      Method I discharges no water, yet a discharge of {V_outflow} was given. It counts if its concentration
      and the days of operation are given too. Check the method.
    ref: Section 4, case 2, item 2
  - require: Q_decomposed <= Q_converted
    message: More decomposes than the balance leaves for all conversion. Check F_decomposed.
    ref: Section 4, case 2, item 7

outputs: [Q_water, Q_handled, Q_transfer, Q_removed, Q_converted, Q_balance, balance_closes]
optional_outputs: [Q_decomposed]

examples:
  - ref: Section 4, example 2
    inputs:
      Q_product: 100 t/y
      compounds:
        - {compound: sodium cyanide, F_content: 22 %}
        - {compound: potassium cyanide, F_content: 15 %}
      wastes:
        - {name: D1, Q_waste: 6000 kg/y, F_waste: 15 %}
        - {name: D4, Q_waste: 54000 kg/y, F_waste: 0 %}
      V_transfer: 0 m^3/y
      V_outflow: 5.0 m^3/d
      T_emission: 200 d/y
      C_wastewater: 1 %
      C_discharge: 0.1 ppm
    printed:
      Q_handled: 17682 kg/y
      Q_transfer: 900 kg/y
      Q_water: 0.1 kg/y
      Q_removed: 9999.9 kg/y
      Q_converted: 6782 kg/y
      Q_accounted: 17682 kg/y
