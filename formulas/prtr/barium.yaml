scenario: prtr.barium
title: Barium in neutral salt baths
about: >-
  The yearly mass balance of water-soluble barium, as Ba, where steel is heated or tempered in molten barium
  chloride, for a PRTR report. A wet scrubber is assumed, so nothing goes to air. What is not transferred in
  waste, discharged in waste water or removed counts as converted to insoluble salts.
source: Section 4, case 3
uses: [prtr.salt_bath]

variables:
  compound:
    per: compounds
    about: Barium compound
    class: P
    choices:
      - {name: barium chloride, aliases: [BaCl2, 10361-37-2], about: Anhydrous}
  Q_converted:
    about: Barium converted to insoluble salts in quenching and washing
    symbol: C_{q}
    aliases: [Cq]

tables:
  - ref: Section 4, case 3, table of compounds
    title: Conversion factor to Ba
    keys: [compound]
    gives: [MW, F_conversion]
    extends: true
    rows:
      - [barium chloride, 208.1, 0.659]
  - ref: Reference 1
    title: Weight of Ba in a mole of the compound, and its share
    keys: [compound]
    gives: [MW_listed, F_conversion_listed]
    rows:
      - [barium chloride, 137.3, 0.659]

outputs: [Q_water, Q_handled, Q_transfer, Q_removed, Q_converted, Q_balance, balance_closes]

examples:
  - ref: Section 4, example 3
    inputs:
      Q_product: 5 t/y
      compounds:
        - {compound: barium chloride, F_content: 50 %}
      wastes:
        - {name: waste salt, Q_waste: 300 kg/y, F_waste: 30 %}
      V_transfer: 5 m^3/y
      V_outflow: 0.2 m^3/d
      T_emission: 200 d/y
      C_wastewater: 2 %
      C_discharge: 0.1 %
    printed:
      Q_handled: 1647.5 kg/y
      Q_transfer_solid: 90 kg/y
      Q_transfer_water: 100 kg/y
      Q_transfer: 190 kg/y
      Q_water: 40 kg/y
      Q_removed: 760 kg/y
      Q_converted: 657.5 kg/y
      Q_accounted: 1647.5 kg/y

derivations:
  - id: treatment_balance
    title: Treatment removes what enters it and is not discharged
    ref: Section 4, example 3, step 2 (4)
    variables:
      Q_inflow: {unit: kg/y, about: Barium that enters treatment}
    premises:
      - {equation: Q_inflow = V_treated * C_wastewater * T_emission, about: What enters}
      - {equation: Q_water = V_outflow * C_discharge * T_emission, about: What is discharged}
      - {equation: Q_inflow = Q_removed + Q_water, about: Nothing else leaves}
    proves: Q_removed = (V_treated * C_wastewater - V_outflow * C_discharge) * T_emission
