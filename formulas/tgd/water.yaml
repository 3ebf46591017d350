part: tgd.water
title: River, sea and their sediments
uses: [common.water, tgd.plant]

variables:
  # Unlike in common.water, neither removal nor sorption is passed over when the substance's properties are not known.
  F_stp_water: {default: none}
  FACTOR: {default: none, class: O, detail: true}
  SUSP_water: {default: 15, ref: SimpleBox 4.0 workbook, class: D, detail: true}
  C_influent: {group: Sewage plant}
  C_effluent: {group: Sewage plant}
  C_surface_water: {group: River}
  DILUTION_sea:
    of: sea/sewage
    role: reduction
    about: Dilution of the effluent in the sea
    class: D
    default: 100
    ref: Safety data sheets
    min: 1
  C_background_sea:
    unit: mg/L
    of: substance/sea
    role: release
    about: Regional background concentration in the sea
    class: D
    default: 0
    ref: TGD
    in_water: true
    min: 0
  C_sediment:
    unit: mg/kg dw
    of: substance/solids
    role: release
    about: Concentration in the river's sediment
    aliases: [PEClocal_sed]
    class: O
    group: River
    min: 0
  C_sea:
    unit: mg/L
    of: substance/sea
    role: release
    about: Concentration in the sea, with its background
    class: O
    group: Sea
    in_water: true
    min: 0
  C_sea_sediment:
    unit: mg/kg dw
    of: substance/solids
    role: release
    about: Concentration in the sea's sediment
    class: O
    group: Sea
    min: 0

formulas:
  - equation: C_sea = C_effluent / (DILUTION_sea * FACTOR) + C_background_sea
    ref: Unverified
    uncertain: >-
      It was checked against no text. The TGD may assume no sewage plant before the sea, which gives 8 times more for a
      readily degraded substance.
  - equation: C_sediment = K_susp_water / RHO_susp * C_surface_water * CONV_susp
    same: [water, river]
    ref: TGD Eq. 50
  - equation: C_sea_sediment = K_susp_water / RHO_susp * C_sea * CONV_susp
    same: [water, sea]
    ref: As for the river's sediment

checks:
  - require: C_surface_water <= solubility
    message: The river's concentration is above the substance's solubility. Check the release and the solubility.
    ref: By definition
  - require: C_sea <= max(solubility, C_surface_water)
    message: The sea's concentration is above the substance's solubility. Check the release and the solubility.
    ref: By definition
  - require: C_influent * CAP_stp == E_water
    message: >-
      The influent's {C_influent} does not fit the release of {E_water}. River and sea follow the influent, but
      sludge, air and soil follow the release. Give E_water in place of C_influent.
    ref: By definition
