scenario: tgd.local
title: From a local release to the risk in every compartment
about: >-
  Carries a daily release to waste water or air through a sewage plant to a river, the sea, their sediments, air, soil,
  groundwater, fish and earthworms, and compares each concentration with its no-effect concentration. Give E_water, E_air
  or both. There is no place for a direct release to soil, and the regional backgrounds are 0 unless they are given.
source: The local model, from the release to the risk ratios
uses: [common.water, common.kow, tgd.predators]

variables:
  E_water: {class: S}
  C_effect:
    unit: mg/L
    of: substance/water
    about: Lowest result of the tests on aquatic organisms
    class: S
    substance: true
    in_water: true
    above: 0
  test_data:
    about: The tests on aquatic organisms that there are
    class: S/P
    substance: true
    choices: [three acute, one chronic, two chronic, three chronic]
  PNEC_water: {group: No-effect concentrations}
  PNEC_sediment:
    {unit: mg/kg dw, of: substance/solids, about: Predicted no-effect concentration in sediment,
     above: 0, class: O, substance: true, group: No-effect concentrations}
  PNEC_sea:
    {unit: mg/L, of: substance/sea, about: Predicted no-effect concentration in the sea,
     in_water: true, above: 0, class: O, substance: true, group: No-effect concentrations}
  PNEC_sea_sediment:
    {unit: mg/kg dw, of: substance/solids, about: Predicted no-effect concentration in the sea's sediment,
     above: 0, class: O, substance: true, group: No-effect concentrations}
  PNEC_soil:
    {unit: mg/kg dw, of: substance/solids, about: Predicted no-effect concentration in soil,
     above: 0, class: O, substance: true, group: No-effect concentrations}
  PNEC_stp:
    {unit: mg/L, of: substance/sewage, about: Predicted no-effect concentration for the sewage plant's microbes,
     in_water: true, above: 0, class: S, substance: true}
  PNEC_oral:
    {unit: mg/kg ww, of: substance/food, about: Predicted no-effect concentration in a predator's food,
     above: 0, class: S, substance: true}
  FACTOR_assessment:
    {about: Assessment factor for the tests on aquatic organisms, min: 1, class: O, substance: true, detail: true}
  FACTOR_ingestion:  {about: Factor on a ratio whose PNEC comes from partitioning, min: 1, class: O, detail: true}

  RCR_max: {role: release, about: Highest risk characterisation ratio, limit: 1, min: 0, class: O}
  RCR_sediment:
    {role: release, about: Risk characterisation ratio for the river's sediment,
     group: Sediment, compares: [C_sediment, PNEC_sediment], limit: 1, min: 0, class: O}
  RCR_sea:
    {role: release, about: Risk characterisation ratio for the sea,
     group: Sea, compares: [C_sea, PNEC_sea], limit: 1, min: 0, class: O}
  RCR_sea_sediment:
    {role: release, about: Risk characterisation ratio for the sea's sediment,
     group: Sea sediment, compares: [C_sea_sediment, PNEC_sea_sediment], limit: 1, min: 0, class: O}
  RCR_soil:
    {role: release, about: Risk characterisation ratio for soil,
     group: Soil, compares: [C_soil, PNEC_soil], limit: 1, min: 0, class: O}
  RCR_stp:
    {role: release, about: Risk characterisation ratio for the sewage plant,
     group: Sewage plant, compares: [C_effluent, PNEC_stp], limit: 1, min: 0, class: O}
  RCR_fish:
    {role: release, about: Risk characterisation ratio for predators that eat fish,
     group: Fish eaters, compares: [C_fish, PNEC_oral], limit: 1, min: 0, class: O}
  RCR_worm:
    {role: release, about: Risk characterisation ratio for predators that eat worms,
     group: Worm eaters, compares: [C_worm, PNEC_oral], limit: 1, min: 0, class: O}

formulas:
  - {equation: E_water = 0, if_given: E_air, ref: By definition}
  - {equation: E_air = 0, if_given: E_water, ref: By definition}

  - equation: PNEC_water = C_effect / FACTOR_assessment
    same: [water, river]
    ref: TGD Table 16, in part at second hand
  - equation: PNEC_sea = PNEC_water / 10
    same: [river, sea]
    ref: TGD for acute data; otherwise unverified
    uncertain: The TGD's factor of 10 was read for acute data only.
  - equation: PNEC_sediment = K_susp_water / RHO_susp * PNEC_water * CONV_susp
    same: [water, river]
    ref: Compared with a REACH dossier
    uncertain: &neutral The estimate holds for neutral organic substances, and not for ionisable ones, metals or surfactants.
  - equation: PNEC_sea_sediment = K_susp_water / RHO_susp * PNEC_sea * CONV_susp
    same: [water, sea]
    ref: TGD, at second hand
    uncertain: *neutral
  - equation: PNEC_soil = K_soil_water / RHO_soil * PNEC_water * CONV_soil
    same: [water, river]
    ref: TGD Eq. 72; agrees with a REACH dossier
    uncertain: *neutral

  - {equation: RCR_sediment = C_sediment / PNEC_sediment, if_given: PNEC_sediment, ref: By definition}
  - equation: RCR_sediment = FACTOR_ingestion * C_sediment / PNEC_sediment
    ref: &ingestion TGD 3.6.2.1; the threshold at second hand
  - {equation: RCR_sea = C_sea / PNEC_sea, ref: By definition}
  - {equation: RCR_sea_sediment = C_sea_sediment / PNEC_sea_sediment, if_given: PNEC_sea_sediment, ref: By definition}
  - {equation: RCR_sea_sediment = FACTOR_ingestion * C_sea_sediment / PNEC_sea_sediment, ref: *ingestion}
  - {equation: RCR_soil = C_soil / PNEC_soil, if_given: PNEC_soil, ref: By definition}
  - {equation: RCR_soil = FACTOR_ingestion * C_soil / PNEC_soil, ref: *ingestion}
  - equation: RCR_stp = C_effluent / PNEC_stp
    when: {sewage_plant: yes}
    ref: Unverified
    uncertain: It was checked against no text.
  - equation: RCR_fish = C_fish / PNEC_oral
    same: [fish, food]
    ref: By definition
  - equation: RCR_worm = C_worm / PNEC_oral
    same: [worm_with_gut, food]
    ref: By definition
  - equation: RCR_max = max(RCR_water, RCR_sediment, RCR_sea, RCR_sea_sediment, RCR_soil, RCR_stp, RCR_fish, RCR_worm)
    may_lack: [PNEC_stp, PNEC_oral]
    ref: By definition

tables:
  - ref: TGD Table 16, in part at second hand
    title: Assessment factors for water
    keys: [test_data]
    gives: [FACTOR_assessment]
    rows: [[three acute, 1000], [one chronic, 100], [two chronic, 50], [three chronic, 10]]
  # A table and no `if`, so that a log Kow of ">5" counts as above 5.
  - id: ingestion
    ref: *ingestion
    title: Factor for uptake by ingestion
    keys: [log_Kow]
    gives: [FACTOR_ingestion]
    rows: [["<= 5", 1], ["> 5", 10]]

outputs: [RCR_max, RCR_water, RCR_sediment, RCR_sea, RCR_sea_sediment, RCR_soil,
          F_stp_water, F_stp_sludge, F_stp_air, F_stp_degraded, C_influent, C_effluent, C_sludge,
          C_surface_water, C_sediment, C_sea, C_sea_sediment, C_air, C_soil, C_groundwater, C_fish, C_worm]
optional_outputs: [RCR_stp, RCR_fish, RCR_worm, stp_model]

examples:
  - ref: REACH registration dossier 25647 (ECHA)
    about: >-
      Only Koc, HENRY and the class are the dossier's. The other inputs are made up to complete the run, and enter none of
      the printed figures.
    inputs: {Koc: 760, HENRY: 0.061, biodegradability: ready, E_water: 1 kg/d, VP: 0.01 Pa, log_Kow: 3.4, PNEC_water: 10 ug/L}
    printed: {F_stp_air: 0.024 %, F_stp_water: 11.9 %, F_stp_sludge: 6.5 %, F_stp_degraded: 81.5 %}
  - ref: REACH registration dossier 10490 (ECHA)
    inputs: {log_Kow: 2.6}
    printed: {BCF_fish: 32.4}
  - ref: REACH registration dossier 15174 (ECHA)
    inputs: {log_Kow: 4.92}
    printed: {BCF_worm: 999}
  - ref: REACH registration dossier 15974 (ECHA)
    about: HENRY is not printed.
    inputs: {PNEC_water: 0.155, Koc: 7.8, HENRY: 0}
    printed: {PNEC_soil: 0.045}
