scenario: chemsteer.solids_residue
title: Solids left in emptied containers
about: A fraction of each day's use. Give that as Q_daily, or by the annual amount, the sites and their operating days.
source: Residual model for solids
uses: [chemsteer.disposal]

variables:
  F_residue: {class: D, default: 0.01, ref: Residual model for solids}

outputs: [E_residue, E_water, E_waste]
optional_outputs: [T_emission]

examples:
  - ref: Residual model for solids
    about: Inputs to start from. No stored result tests this model.
    inputs: {Q_annual: 1e4, N_sites: 3, T_operation: 250}
    printed: {}
