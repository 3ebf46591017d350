scenario: tgd.substance
title: A substance's partition coefficients and rates of degradation
about: >-
  Derives what the local model needs from the molecular weight, vapour pressure, solubility, Kow and class of
  biodegradability. A measured value may be given in place of any estimate.
source: The substance's derived properties
uses: [tgd.properties]

outputs: [HENRY, Koc, Kp_susp, Kp_soil, K_air_water, K_susp_water, K_soil_water, F_aerosol, k_stp, DT50_soil]

examples:
  - ref: REACH registration dossier 13343 (ECHA), Henry's law constant
    inputs: {MW: 210.3, VP: 0.005504, solubility: 3420, T_VP: 296 K, T_solubility: 296 K}
    printed: {HENRY: 1.81E-04}
  - ref: REACH registration dossier 14293 (ECHA)
    inputs: {MW: 196.3, VP: 3.634, solubility: 36, T_VP: 296 K, T_solubility: 296 K}
    printed: {HENRY: 10.6}
  - ref: REACH registration dossier 13343 (ECHA), sorption
    inputs: {log_Kow: 2.1, koc_class: non-hydrophobics}
    printed: {Koc: 129}
  - ref: REACH registration dossier 14504 (ECHA)
    about: Koc is printed as log 4.39, so its digits come from Kp_susp. HENRY is not printed.
    inputs: {Koc: 24740, HENRY: 0}
    printed: {Kp_susp: 2474, Kp_soil: 495, K_soil_water: 742, K_susp_water: 619}
  - ref: REACH registration dossier 14711 (ECHA)
    inputs: {biodegradability: ready, Kp_soil: 47000}
    printed: {DT50_soil: 30000}
