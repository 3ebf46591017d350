part: tgd.air
title: Air near the site, and deposition from it
uses: [tgd.plant]

variables:
  E_air:
    unit: kg/d
    of: substance
    role: release
    about: Local release to air
    symbol: Elocal_{air}
    aliases: [Elocal_air]
    class: S
    min: 0
  T_emission:
    unit: d/y
    about: Emission days
    symbol: T_{emission}
    class: D
    default: 365
    ref: The worst case
    above: 0
    max: 365
  C_background_air:
    unit: mg/m^3
    of: substance/air
    role: release
    about: Regional background concentration in air
    class: D
    default: 0
    ref: &second TGD, at second hand
    min: 0
  C_air:
    unit: mg/m^3
    of: substance/air
    role: release
    about: Annual mean in air at 100 m, with its background
    class: O
    group: Air
    min: 0
  DEPOSITION:
    unit: mg/(m^2*d)
    of: substance
    role: release
    about: Annual mean of the deposition from air
    class: O
    group: Air
    min: 0

  # Constants of the model.
  T_calendar:
    {unit: d/y, about: Days in a year, default: 365, ref: By definition, min: 365, max: 366, class: D, detail: true}
  C_air_standard:
    {unit: (mg/m^3)/(kg/d), of: 1/air, about: Concentration in air for a release of 1 kg/d,
     default: 2.78e-4, ref: *second, min: 0, class: D, detail: true}
  DEP_aerosol:
    unit: (mg/(m^2*d))/(kg/d)
    about: Deposition on aerosol for a release of 1 kg/d
    class: D
    detail: true
    default: 1e-2
    ref: *second
    uncertain: Its source has both 0.01 and 0.1, and the choice was checked against no text.
    min: 0
  DEP_gas: {unit: (mg/(m^2*d))/(kg/d), about: Deposition as a gas for a release of 1 kg/d, min: 0, class: O, detail: true}

  # Inner steps.
  E_stp_air:
    {unit: kg/d, of: substance, role: release, about: Release from the sewage plant to air, min: 0, class: O, detail: true}
  F_emission_days: {about: Share of the year's days with a release, min: 0, max: 1, class: O, detail: true}

formulas:
  - equation: F_emission_days = T_emission / T_calendar
    ref: By definition
  - equation: E_stp_air = F_stp_air * E_water
    ref: By definition
  - equation: C_air = max(E_air, E_stp_air) * C_air_standard * F_emission_days + C_background_air
    ref: *second
  - equation: DEPOSITION = (E_air + E_stp_air) * (F_aerosol * DEP_aerosol + (1 - F_aerosol) * DEP_gas) * F_emission_days
    ref: *second

tables:
  - id: gas_deposition
    ref: *second
    title: Deposition of a gas
    keys: [HENRY]
    gives: [DEP_gas]
    rows:
      - [<= 0.01, 5e-4]
      - ["> 0.01, <= 100", 4e-4]
      - ["> 100", 3e-4]
