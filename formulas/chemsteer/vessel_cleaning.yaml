scenario: chemsteer.vessel_cleaning
title: Residue from cleaning process vessels
about: A fraction of each day's use. Give that as Q_daily, or by the annual amount, the sites and their operating days.
source: Residual models for process vessels
uses: [chemsteer.disposal, chemsteer.vessels, chemsteer.estimate]

tables:
  - ref: Residual models for process vessels
    title: Fraction left in the vessels
    keys: [vessels, estimate]
    gives: [F_residue]
    rows:
      - [several, any, 0.02]
      - [one, typical, {value: 0.002, uncertain: At second hand; it is not in ChemSTEER's database.}]
      - [one, worst case, 0.01]

outputs: [E_residue, E_water, E_waste]
optional_outputs: [T_emission]

examples:
  - ref: Residual models for process vessels
    about: Inputs to start from. No stored result tests this model.
    inputs: {vessels: several, Q_annual: 1e4, N_sites: 3, T_operation: 250}
    printed: {}
