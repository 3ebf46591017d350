scenario: chemsteer.penetration
title: Evaporation from an open surface indoors
about: >-
  Vapour from an opening or a pool, as in sampling and cleaning. Give the opening's diameter and the duration, or
  choose an activity.
source: EPA/OPPT Penetration Model
uses: [chemsteer.opening]

variables:
  SPEED_air: {default: 100, ref: EPA/OPPT Penetration Model}

formulas:
  - printed:
      equation: >-
        G_vapour = 8.24e-8 * MW^0.835 * F_vapour * VP * (1/29 + 1/MW)^0.25 * SPEED_air^0.5 * AREA_opening
        / (TEMP_air^0.05 * D_opening^0.5 * P_air^0.5)
      units: {VP: torr}
    empirical: Its constants hold only in the units printed.
    ref: EPA/OPPT Penetration Model

outputs: [E_air, G_vapour]

examples:
  - ref: Stored result, 5.08 cm
    inputs: {MW: 200, VP: 0.1 torr, D_opening: 5.08, T_activity: 0.12477015}
    printed: {G_vapour: 2.07283e-5 g/s, E_air: 9.31058e-6 kg/d}
  - ref: Stored result, 92 cm
    inputs: {MW: 200, VP: 0.1 torr, D_opening: 92, T_activity: 4}
    printed: {G_vapour: 1.59753e-3 g/s, E_air: 2.30045e-2 kg/d}
  - ref: Stored result, 2.5 cm
    inputs: {MW: 200, VP: 0.1 torr, D_opening: 2.5, T_activity: 1}
    printed: {G_vapour: 7.15613e-6 g/s, E_air: 2.57621e-5 kg/d}
