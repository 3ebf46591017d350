scenario: common.water
title: From the sewer to surface water
about: >-
  Carries a daily release to waste water through a standard sewage treatment plant into a river. With
  no removal given, all of the substance passes the plant.
source: Section 5.1, the example for the local concentration in water

variables:
  E_water:
    unit: kg/d
    of: substance
    role: release
    about: Local release to waste water
    symbol: Elocal_{water}
    aliases: [Elocal_water]
    class: O
    min: 0
  CAP_stp:
    unit: m^3/d
    of: sewage
    role: reduction
    about: Flow through the sewage treatment plant
    symbol: CAP_{stp}
    aliases: [EFFLUENT_stp, CAP_STP]
    class: D
    default: 2000
    ref: OECD ESD No. 6, Section 5.1
    above: 0
  F_stp_water:
    role: release
    about: Fraction that leaves the treatment plant in its effluent
    symbol: F_{stp,water}
    aliases: [F_STP_water]
    class: D
    default: 1
    ref: OECD ESD No. 6, Section 5.1
    min: 0
    max: 1
  DILUTION:
    of: river/sewage
    role: reduction
    about: Dilution of the effluent in the river
    class: D
    default: 10
    ref: OECD ESD No. 6, Section 5.1
    min: 1
  Kp_susp:
    unit: L/kg
    of: water/solids
    about: Partition coefficient between suspended matter and water
    substance: true
    symbol: K_{p}
    aliases: [Kp]
    class: S
    min: 0
  SUSP_water:
    unit: mg/L
    of: solids/water
    about: Suspended matter in the river
    class: S
    in_water: true
    min: 0
  FACTOR:
    role: reduction
    about: Factor for sorption to suspended matter
    class: D
    default: 1
    ref: OECD ESD No. 6, Section 5.1
    min: 1
  C_background:
    unit: mg/L
    of: substance/river
    role: release
    about: Regional background concentration in the river
    symbol: PECregional_{water}
    aliases: [PECregional_water]
    class: D
    default: 0
    ref: OECD ESD No. 6, Section 5.1
    in_water: true
    min: 0
  PNEC_water:
    unit: mg/L
    of: substance/river
    about: Predicted no-effect concentration in water
    substance: true
    aliases: [PNEC]
    class: S
    in_water: true
    above: 0
  C_influent:
    unit: mg/L
    of: substance/sewage
    role: release
    about: Concentration in the treatment plant's influent
    symbol: Clocal_{inf}
    aliases: [Clocal_inf, PEC_influent]
    class: O
    in_water: true
    min: 0
  C_effluent:
    unit: mg/L
    of: substance/sewage
    role: release
    about: Concentration in the treatment plant's effluent
    symbol: Clocal_{eff}
    aliases: [Clocal_eff, PEC_effluent]
    class: O
    in_water: true
    min: 0
  C_surface_water:
    unit: mg/L
    of: substance/river
    role: release
    about: Concentration in the river, with its background
    symbol: PEClocal_{water}
    aliases: [PEClocal_water]
    class: O
    in_water: true
    min: 0
  RCR_water:
    role: release
    about: Risk characterisation ratio for the river
    class: O
    min: 0
    limit: 1
    compares: [C_surface_water, PNEC_water]
    group: River

formulas:
  - equation: C_influent = E_water / CAP_stp
    ref: OECD ESD No. 6, Section 5.1, influent concentration
    printed: C_influent = E_water / CAP_stp
  - equation: C_effluent = C_influent * F_stp_water
    ref: OECD ESD No. 6, Section 5.1, effluent concentration
  - equation: FACTOR = 1 + Kp_susp * SUSP_water
    ref: OECD ESD No. 6, Section 5.1
  - equation: C_surface_water = C_effluent / (DILUTION * FACTOR) + C_background
    ref: OECD ESD No. 6, Section 5.1, concentration in surface water
  - equation: RCR_water = C_surface_water / PNEC_water
    ref: By definition

outputs: [C_influent, C_effluent, C_surface_water]
optional_outputs: [RCR_water]

examples:
  - ref: Section 5.1, from the release of example B
    inputs: {E_water: 0.44 kg/d}
    printed: {C_influent: 0.22 mg/L, C_effluent: 220 ug/L, C_surface_water: 22 ug/L}

properties:
  - id: dilution_never_concentrates
    about: With no background, the river holds no more than the influent.
    holds: C_surface_water <= C_influent
    vary: [E_water, F_stp_water, DILUTION]

errata:
  - title: The influent concentration is in mg/L only after a conversion
    class: caution
    about: >-
      The equation relates quantities, and is right, as is its worked figure. With bare numbers, a release
      in kg/d over a flow in m³/d gives kg/m³, which a spreadsheet must multiply by 1,000 to have mg/L.
    findings: [scale C_influent]
    pins: [a8e9ed]
