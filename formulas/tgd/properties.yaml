part: tgd.properties
title: What follows from a substance's measured properties
uses: [common.kow]

# Soil and suspended matter are wet, and their solids are the dry weight.
materials: {soil: [solids, water, air], suspended_matter: [solids, water]}

variables:
  MW:
    unit: g/mol
    of: substance
    about: Molecular weight of the substance
    class: S
    substance: true
    above: 0
  VP:
    unit: Pa
    about: Vapour pressure of the substance, as measured; 0 for a salt
    class: S
    substance: true
    min: 0
    usual_max: 100 MPa
  solubility:
    unit: mg/L
    of: substance/water
    about: Solubility of the substance in water, as measured
    aliases: [water_solubility]
    class: S
    substance: true
    in_water: true
    above: 0
    usual_max: 10 kg/L
  biodegradability:
    about: Result of the screening tests of biodegradation
    class: S/P
    substance: true
    choices:
      - {name: ready, aliases: [readily biodegradable]}
      - ready, failing the 10-day window
      - {name: inherent, about: Inherently biodegradable and meeting the criteria}
      - inherent, failing the criteria
      - {name: none, aliases: [not biodegradable]}
  T_VP:
    unit: degC
    about: Temperature at which the vapour pressure was measured
    class: D
    substance: true
    default: 25
    ref: The usual temperature of a measurement
    min: -20
    max: 100
  T_solubility:
    unit: degC
    about: Temperature at which the solubility was measured
    class: D
    substance: true
    default: 25
    ref: The usual temperature of a measurement
    min: -20
    max: 100
  MP:
    unit: degC
    about: Melting point; without it, the substance counts as a liquid
    aliases: [melting_point]
    class: S
    substance: true
    above: -273.15
    usual_max: 4000
  koc_class:
    about: Chemical class, for the estimate of Koc
    class: D/P
    substance: true
    default: hydrophobics
    ref: SimpleBox 4.0 workbook
    choices: [hydrophobics, non-hydrophobics, acetanilides, alcohols, amides, anilines, benzonitriles, carbamates,
              dinitroanilines, esters, nitrobenzenes, organic acids, phenols, phenylureas, phosphates, triazines, triazoles]

  # Estimates. A measured value may take the place of each.
  HENRY:
    unit: Pa*m^3/mol
    of: water
    about: Henry's law constant at the temperature of the environment
    class: S/O
    substance: true
    group: Substance
    min: 0
  Koc:
    unit: L/kg
    of: water/carbon
    about: Partition coefficient between organic carbon and water
    symbol: K_{oc}
    class: S/O
    substance: true
    group: Substance
    above: 0
  Kp_susp:
    unit: L/kg
    of: water/solids
    about: Partition coefficient between suspended matter and water
    symbol: Kp_{susp}
    class: O
    substance: true
    group: Substance
    min: 0
  Kp_soil:
    unit: L/kg
    of: water/solids
    about: Partition coefficient between the solids of soil and water
    class: O
    substance: true
    group: Substance
    min: 0
  k_stp:
    unit: 1/h
    about: Rate of degradation in the sewage plant's aerator
    class: O
    substance: true
    group: Substance
    min: 0
  DT50_soil:
    unit: d
    about: Half-life in soil at 12 degC
    class: O
    substance: true
    group: Substance
    above: 0

  # Constants of the model.
  TEMP_environment:
    {unit: K, about: Temperature of the environment,
     default: 285, ref: TGD, min: 200, usual_max: 400, class: D, detail: true}
  R_gas:
    {unit: J/(mol*K), of: air, about: Gas constant,
     default: 8.314, ref: SimpleBox 4.0 workbook, above: 0, class: D, detail: true}
  H_vaporisation:
    {unit: kJ/mol, about: Enthalpy of vaporisation,
     default: 50, ref: "TGD, at second hand", class: D, substance: true, detail: true}
  H_dissolution:
    {unit: kJ/mol, about: Enthalpy of dissolution,
     default: 10, ref: SimpleBox 4.0 workbook, class: D, substance: true, detail: true}
  VP_half_bound:
    {unit: Pa, about: Vapour pressure at which half is bound to aerosol,
     default: 1e-4, ref: TGD 2.3.5.1, above: 0, class: D, detail: true}
  RHO_air_phase:
    {unit: kg/m^3, about: Density of air, default: 1.3, ref: "TGD Eq. 18, at second hand", above: 0, class: D, detail: true}
  RHO_water_phase:
    {unit: kg/m^3, about: Density of water,
     default: 1000, ref: "TGD Eq. 18, at second hand", above: 0, class: D, detail: true}
  RHO_solid_phase:
    {unit: kg/m^3, about: Density of solids,
     default: 2500, ref: "TGD Eq. 18, at second hand", above: 0, class: D, detail: true}
  F_susp_water:
    {of: water/suspended_matter, about: Water in suspended matter by volume,
     default: 0.9, ref: SimpleBox 4.0 workbook, min: 0, max: 1, class: D, detail: true}
  F_susp_solids:
    {of: solids/suspended_matter, about: Solids in suspended matter by volume,
     default: 0.1, ref: SimpleBox 4.0 workbook, above: 0, max: 1, class: D, detail: true}
  F_susp_carbon:
    {of: carbon/solids, about: Organic carbon in suspended solids,
     default: 0.10, ref: SimpleBox 4.0 workbook, min: 0, max: 1, class: D, detail: true}
  F_soil_air:
    {of: air/soil, about: Air in soil by volume,
     default: 0.2, ref: SimpleBox 4.0 workbook, min: 0, max: 1, class: D, detail: true}
  F_soil_water:
    {of: water/soil, about: Water in soil by volume,
     default: 0.2, ref: SimpleBox 4.0 workbook, min: 0, max: 1, class: D, detail: true}
  F_soil_solids:
    {of: solids/soil, about: Solids in soil by volume,
     default: 0.6, ref: SimpleBox 4.0 workbook, above: 0, max: 1, class: D, detail: true}
  F_soil_carbon:
    {of: carbon/solids, about: Organic carbon in the solids of soil,
     default: 0.02, ref: SimpleBox 4.0 workbook, min: 0, max: 1, class: D, detail: true}

  # Inner steps.
  VP_environment:         {unit: Pa, about: Vapour pressure in the environment, min: 0, class: O, detail: true}
  solubility_environment:
    {unit: mg/L, of: substance/water, about: Solubility in the environment, symbol: "S_{environment}",
     in_water: true, above: 0, class: O, detail: true}
  VP_liquid:     {unit: Pa, about: Vapour pressure of the liquid or subcooled liquid, min: 0, class: O, detail: true}
  F_aerosol:     {about: Fraction in air that is bound to aerosol, min: 0, max: 1, class: O, group: Substance, detail: true}
  K_air_water:
    {of: water/air, about: Partition coefficient between air and water,
     aliases: [K_aw], min: 0, class: O, group: Substance, detail: true}
  K_susp_water:
    {of: water/suspended_matter, about: "Partition coefficient between wet suspended matter and water, by volume",
     above: 0, class: O, group: Substance, detail: true}
  K_soil_water:
    {of: water/soil, about: "Partition coefficient between wet soil and water, by volume",
     above: 0, class: O, group: Substance, detail: true}
  RHO_susp:      {unit: kg/m^3, about: Density of wet suspended matter, above: 0, class: O, detail: true}
  RHO_soil:      {unit: kg/m^3, about: Density of wet soil, above: 0, class: O, detail: true}
  CONV_susp:
    {unit: kg ww/kg dw, of: suspended_matter/solids, about: Wet weight over dry weight of suspended matter and fresh sediment,
     min: 1, class: O, detail: true}
  CONV_soil:
    {unit: kg ww/kg dw, of: soil/solids, about: Wet weight over dry weight of soil, min: 1, class: O, detail: true}
  Koc_factor:    {unit: L/kg, of: water/carbon, about: Factor of the estimate of Koc, above: 0, class: O, detail: true}
  Koc_exponent:  {about: Exponent of the estimate of Koc, class: O, detail: true}
  DT50_class:    {unit: d, about: Half-life in soil of a substance that sorbs little, above: 0, class: O, detail: true}
  FACTOR_sorbed: {about: Factor by which sorption lengthens the half-life in soil, min: 1, class: O, detail: true}

formulas:
  - equation: VP_environment = VP * exp(H_vaporisation / R_gas * (1 / T_VP - 1 / TEMP_environment))
    ref: SimpleBox 4.0 workbook
  - equation: solubility_environment = solubility * exp(H_dissolution / R_gas * (1 / T_solubility - 1 / TEMP_environment))
    ref: SimpleBox 4.0 workbook
  - equation: HENRY = VP_environment * MW / solubility_environment
    ref: kwb.fcr; agrees with REACH dossiers
  - equation: K_air_water = HENRY / (R_gas * TEMP_environment)
    ref: kwb.fcr
  - equation: VP_liquid = VP_environment / exp(6.79 * (1 - MP / TEMP_environment)) if MP > TEMP_environment else VP_environment
    ref: TGD 2.3.5.1
  - equation: VP_liquid = VP_environment
    ref: TGD 2.3.5.1
    about: With no melting point, the substance counts as a liquid.
  - equation: F_aerosol = VP_half_bound / (VP_liquid + VP_half_bound)
    ref: TGD 2.3.5.1

  - equation: Koc = Koc_factor * Kow^Koc_exponent
    ref: SimpleBox 4.0 workbook, after Sabljic et al. (1995)
    uncertain: The estimate holds for neutral organic substances, and not for ionisable ones, metals or surfactants.
  - equation: Kp_susp = F_susp_carbon * Koc
    ref: kwb.fcr; agrees with a REACH dossier
  - equation: Kp_soil = F_soil_carbon * Koc
    ref: kwb.fcr; agrees with a REACH dossier
  - equation: RHO_susp = F_susp_water * RHO_water_phase + F_susp_solids * RHO_solid_phase
    ref: TGD Eq. 18, at second hand
  - equation: RHO_soil = F_soil_air * RHO_air_phase + F_soil_water * RHO_water_phase + F_soil_solids * RHO_solid_phase
    ref: TGD Eq. 18, at second hand
  - equation: K_susp_water = F_susp_water + F_susp_solids * RHO_solid_phase * Kp_susp
    ref: TGD Eq. 24, at second hand; agrees with a REACH dossier
  - equation: K_soil_water = F_soil_air * K_air_water + F_soil_water + F_soil_solids * RHO_solid_phase * Kp_soil
    ref: TGD Eq. 24, at second hand; agrees with a REACH dossier
  - equation: CONV_susp = RHO_susp / (F_susp_solids * RHO_solid_phase)
    ref: TGD, at second hand; REACH dossiers
    about: Local sediment is freshly settled suspended matter, so its factor is 4.6 and not bulk sediment's 2.6.
  - equation: CONV_soil = RHO_soil / (F_soil_solids * RHO_solid_phase)
    ref: TGD, at second hand; REACH dossiers
  - equation: DT50_soil = DT50_class * FACTOR_sorbed
    ref: TGD, at second hand; agrees with a REACH dossier

tables:
  - id: koc_classes
    ref: SimpleBox 4.0 workbook, after Sabljic et al. (1995)
    title: Estimates of Koc from Kow
    keys: [koc_class]
    gives: [Koc_factor, Koc_exponent]
    rows:
      - [hydrophobics, 1.26, 0.81]
      - [non-hydrophobics, 10.47, 0.52]
      - [acetanilides, 13.18, 0.40]
      - [alcohols, 3.16, 0.39]
      - [amides, 17.78, 0.33]
      - [anilines, 7.08, 0.62]
      - [carbamates, 13.8, 0.37]
      - [dinitroanilines, 83.18, 0.38]
      - [[esters, phenylureas], 11.22, 0.49]
      - [nitrobenzenes, 3.55, 0.77]
      - [organic acids, 2.09, 0.60]
      - [[phenols, benzonitriles], 12.02, 0.57]
      - [phosphates, 14.79, 0.49]
      - [triazines, 31.62, 0.30]
      - [triazoles, 25.7, 0.47]
  - ref: TGD Table 6
    title: Rate of degradation in the sewage plant
    keys: [biodegradability]
    gives: [k_stp]
    rows:
      - [ready, 1]
      - ["ready, failing the 10-day window", 0.3]
      - [inherent, 0.1]
      - ["inherent, failing the criteria", 0]
      - [none, 0]
  - id: soil_half_lives
    ref: SimpleBox 4.0 workbook; kwb.fcr
    title: Half-life in soil
    keys: [biodegradability]
    gives: [DT50_class]
    rows:
      - [ready, 30]
      - ["ready, failing the 10-day window", 90]
      - [inherent, 300]
      - ["inherent, failing the criteria", 300]
      - [none, {value: 1e6, note: "This figure is the TGD's, at second hand."}]
  - id: sorbed_half_lives
    ref: TGD, at second hand; agrees with a REACH dossier
    title: Longer half-lives of substances that sorb to soil
    keys: [biodegradability, Kp_soil]
    gives: [FACTOR_sorbed]
    rows:
      - [any, <= 100, 1]
      - [any, "> 100, <= 1000", 10]
      - [any, "> 1000, <= 10000", 100]
      - [any, "> 10000", 1000]
      - [none, any, 1]

checks:
  - require: abs(F_soil_air + F_soil_water + F_soil_solids - 1) <= 0.002
    message: The air, water and solids of soil add up to {F_soil_air + F_soil_water + F_soil_solids}, and not to 1.
    ref: By definition
  - require: abs(F_susp_water + F_susp_solids - 1) <= 0.002
    message: The water and solids of suspended matter add up to {F_susp_water + F_susp_solids}, and not to 1.
    ref: By definition
