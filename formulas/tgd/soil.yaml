part: tgd.soil
title: Soil after years of sludge and deposition, and the groundwater below it
about: >-
  Over a time t, the soil loses x = k_soil * t. Of what was there at the start, (1 - exp(-x)) / x is there on average. Of
  what is deposited in that time, (1 - (1 - exp(-x)) / x) / x is. For a persistent substance x is tiny, and these forms
  lose their digits, so their series take over below 0.001.
uses: [tgd.air]

variables:
  sludge_on_land:
    about: Whether the sewage sludge is spread on land
    class: D/P
    choices: [{name: yes, aliases: [true]}, {name: no, aliases: [false]}]
    default: yes
    ref: The worst case
  C_background_soil:
    unit: mg/kg dw
    of: substance/solids
    role: release
    about: Regional background concentration in soil
    class: D
    default: 0
    ref: &second TGD, at second hand
    min: 0
  C_soil:
    unit: mg/kg dw
    of: substance/solids
    role: release
    about: Mean in soil over 30 days, with its background
    aliases: [PEClocal_soil]
    class: O
    group: Soil and groundwater
    min: 0
  C_groundwater:
    unit: mg/L
    of: substance/water
    role: release
    about: Concentration in groundwater, as in the soil's pore water
    class: O
    group: Soil and groundwater
    in_water: true
    min: 0

  # Constants of the model.
  APPL_sludge:
    unit: kg/m^2
    of: sludge
    role: source
    about: Dry sludge in one yearly dose
    class: D
    detail: true
    default: 0.5
    ref: Unverified
    uncertain: &unverified It was checked against no text.
    min: 0
  N_doses:
    {about: Years of sludge and deposition,
     default: 10, ref: Unverified, uncertain: *unverified, min: 1, class: D, detail: true}
  t_dose:
    {unit: d, about: Time between two doses of sludge, default: 365, ref: *second, above: 0, class: D, detail: true}
  t_short:
    {unit: d, about: Time of the mean for soil organisms, default: 30, ref: kwb.fcr, above: 0, class: D, detail: true}
  t_long:
    {unit: d, about: Time of the mean for groundwater and worms,
     default: 180, ref: kwb.fcr, above: 0, class: D, detail: true}
  DEPTH_soil:
    {unit: m, of: soil, about: Depth of the soil, default: 0.2, ref: kwb.fcr, above: 0, class: D, detail: true}
  RAIN:
    {unit: mm/y, of: water, about: Rainfall,
     default: 700, ref: kwb.fcr; SimpleBox 4.0 workbook, min: 0, class: D, detail: true}
  F_infiltration:
    {about: Fraction of the rain that soaks in,
     default: 0.25, ref: kwb.fcr; SimpleBox 4.0 workbook, min: 0, max: 1, class: D, detail: true}
  v_above_soil:
    {unit: m/d, of: air, about: Mass transfer in the air above the soil,
     default: 120, ref: kwb.fcr, above: 0, class: D, detail: true}
  v_soil_air:
    {unit: m/d, of: air, about: Mass transfer in the soil's air,
     default: 0.48, ref: kwb.fcr, above: 0, class: D, detail: true}
  v_soil_water:
    {unit: m/d, of: water, about: Mass transfer in the soil's water,
     default: 4.8e-5, ref: kwb.fcr, above: 0, class: D, detail: true}

  # Inner steps.
  MASS_soil:    {unit: kg/m^2, of: soil, about: Wet soil under each square metre, above: 0, class: O, detail: true}
  v_in_soil:    {unit: m/d, of: water, about: Mass transfer in the soil's air and water together, class: O, detail: true}
  k_volat:      {unit: 1/d, about: Rate of evaporation from soil, min: 0, class: O, detail: true}
  k_leach:      {unit: 1/d, about: Rate of leaching from soil, min: 0, class: O, detail: true}
  k_soil:       {unit: 1/d, about: Rate of all losses from soil, min: 0, class: O, detail: true}
  D_soil:
    {unit: mg/(kg*d), of: substance/soil, role: release, about: Daily deposition on each kg of wet soil,
     min: 0, class: O, detail: true}
  x_dose:       {about: Loss between two doses as an exponent, class: O, detail: true}
  x_years:      {about: Loss over all the years as an exponent, class: O, detail: true}
  x_short:      {about: Loss over the short mean as an exponent, class: O, detail: true}
  x_long:       {about: Loss over the long mean as an exponent, class: O, detail: true}
  LEFT_dose:    {about: Mean share that is left between two doses, class: O, detail: true}
  LEFT_years:   {about: Mean share that is left over all the years, class: O, detail: true}
  LEFT_short:   {about: Mean share that is left over the short mean, class: O, detail: true}
  LEFT_long:    {about: Mean share that is left over the long mean, class: O, detail: true}
  ADDED_short:  {about: Mean share of the deposition during the short mean that is there, class: O, detail: true}
  ADDED_long:   {about: Mean share of the deposition during the long mean that is there, class: O, detail: true}
  C_soil_dose:
    {unit: mg/kg ww, of: substance/soil, role: release, about: Concentration in wet soil from one dose of sludge,
     min: 0, class: O, detail: true}
  C_soil_start:
    {unit: mg/kg ww, of: substance/soil, role: release, about: Concentration in wet soil just after the last dose,
     min: 0, class: O, detail: true}
  C_soil_short:
    {unit: mg/kg ww, of: substance/soil, role: release, about: Short mean in wet soil without its background,
     min: 0, class: O, detail: true}
  C_soil_long:
    {unit: mg/kg ww, of: substance/soil, role: release, about: Long mean in wet soil without its background,
     min: 0, class: O, detail: true}

formulas:
  - {ref: kwb.fcr, equation: MASS_soil = DEPTH_soil * RHO_soil}
  - {ref: kwb.fcr, equation: v_in_soil = v_soil_air * K_air_water + v_soil_water}
  - equation: k_volat = K_air_water / ((1 / v_above_soil + K_air_water / v_in_soil) * K_soil_water * DEPTH_soil)
    ref: kwb.fcr
  - equation: k_leach = F_infiltration * RAIN / T_calendar / (K_soil_water * DEPTH_soil)
    ref: kwb.fcr; SimpleBox 4.0 workbook
  - {ref: kwb.fcr, equation: k_soil = k_volat + k_leach + ln(2) / DT50_soil}
  - {ref: kwb.fcr, equation: D_soil = DEPOSITION / MASS_soil}

  - {ref: *second, equation: x_dose = k_soil * t_dose}
  - {ref: *second, equation: x_years = N_doses * x_dose}
  - {ref: kwb.fcr, equation: x_short = k_soil * t_short}
  - {ref: kwb.fcr, equation: x_long = k_soil * t_long}
  - {ref: *second, equation: LEFT_dose = (1 - exp(-x_dose)) / x_dose if x_dose > 0.001 else 1 - x_dose / 2 + x_dose^2 / 6}
  - {ref: *second, equation: LEFT_years = (1 - exp(-x_years)) / x_years if x_years > 0.001 else 1 - x_years / 2 + x_years^2 / 6}
  - {ref: kwb.fcr, equation: LEFT_short = (1 - exp(-x_short)) / x_short if x_short > 0.001 else 1 - x_short / 2 + x_short^2 / 6}
  - {ref: kwb.fcr, equation: LEFT_long = (1 - exp(-x_long)) / x_long if x_long > 0.001 else 1 - x_long / 2 + x_long^2 / 6}
  - {ref: kwb.fcr, equation: ADDED_short = (1 - LEFT_short) / x_short if x_short > 0.001 else 1 / 2 - x_short / 6 + x_short^2 / 24}
  - {ref: kwb.fcr, equation: ADDED_long = (1 - LEFT_long) / x_long if x_long > 0.001 else 1 / 2 - x_long / 6 + x_long^2 / 24}

  - equation: C_soil_dose = C_sludge * APPL_sludge / MASS_soil
    when: {sludge_on_land: yes}
    ref: *second
  - equation: C_soil_dose = 0
    when: {sludge_on_land: no}
    ref: By definition
  - equation: C_soil_start = (C_soil_dose / LEFT_dose + D_soil * t_dose) * N_doses * LEFT_years
    ref: *second
    about: This is C_soil_dose * (1 - a^n) / (1 - a) + D_soil / k_soil * (1 - a^n), with a = exp(-x_dose) and n = N_doses.
  - equation: C_soil_short = C_soil_start * LEFT_short + D_soil * t_short * ADDED_short
    ref: kwb.fcr
    about: This is D_soil / k_soil + (C_soil_start - D_soil / k_soil) * (1 - exp(-x_short)) / x_short.
  - equation: C_soil_long = C_soil_start * LEFT_long + D_soil * t_long * ADDED_long
    ref: kwb.fcr
  - equation: C_soil = C_soil_short * CONV_soil + C_background_soil
    ref: kwb.fcr; the background is the TGD's, at second hand
  - equation: C_groundwater = (C_soil_long + C_background_soil / CONV_soil) * RHO_soil / K_soil_water
    ref: TGD Eq. 68; kwb.fcr
