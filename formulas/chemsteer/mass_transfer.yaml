scenario: chemsteer.mass_transfer
title: Evaporation from an open surface, by a mass transfer coefficient
about: >-
  Vapour from an opening or a pool, in faster air than chemsteer.penetration assumes indoors. Give the opening's
  diameter and the duration, or choose an activity.
source: EPA/OPPT Mass Transfer Coefficient Model
uses: [chemsteer.opening]

variables:
  SPEED_air: {default: 440, ref: EPA/OPPT Mass Transfer Coefficient Model}

formulas:
  - printed:
      equation: >-
        G_vapour = 1.93e-7 * MW^0.78 * F_vapour * VP * (1/29 + 1/MW)^0.33 * SPEED_air^0.78 * AREA_opening
        / (TEMP_air^0.4 * D_opening^0.11 * (TEMP_air^0.5 - 5.87)^(2/3))
      units: {VP: torr}
    empirical: Its constants hold only in the units printed.
    ref: EPA/OPPT Mass Transfer Coefficient Model

outputs: [E_air, G_vapour]

examples:
  - ref: Stored result, 92 cm
    about: The duration of 24 h/d is at second hand, since it was not stored with the result.
    inputs: {MW: 200, VP: 0.1 torr, D_opening: 92, T_activity: 24}
    printed: {E_air: 0.337386 kg/d}
