scenario: chemsteer.loading
title: Vapour displaced when containers are filled
about: >-
  The liquid that enters a container drives out its own volume of air, which is partly or wholly saturated with
  the substance.
source: EPA/OAQPS AP-42 Loading Model
uses: [chemsteer.vapour, chemsteer.containers, chemsteer.estimate]

variables:
  RATE_filling:
    unit: 1/h
    about: Containers filled in an hour
    symbol: r
    aliases: [r]
    class: S/P
    min: 0
  FACTOR_saturation:
    role: release
    about: Saturation factor of the displaced air
    symbol: f
    aliases: [f]
    class: S/P
    worst: high
    min: 0
    usual_max: 2
  R_vapour:
    unit: atm*cm^3/(mol*K)
    of: air
    about: Gas constant
    symbol: R
    class: D
    default: 82.05
    ref: EPA/OAQPS AP-42 Loading Model
    above: 0

formulas:
  - equation: G_vapour = FACTOR_saturation * MW * V_container * RATE_filling * F_vapour * VP / (TEMP_air * R_vapour)
    ref: EPA/OAQPS AP-42 Loading Model
    about: The liquid displaces its own volume of air.
    same: [liquid, air]
    printed:
      equation: >-
        G_vapour = FACTOR_saturation * MW * (V_container * 3785.4) * RATE_filling * F_vapour * (VP / 760)
        / (3600 * TEMP_air * R_vapour)
      units: {VP: torr}

tables:
  - ref: Container defaults, rates
    title: Containers filled in an hour
    keys: [container]
    gives: [RATE_filling]
    rows:
      - [[bottles, small containers], 60]
      - [[drums, totes], 20]
      - [tank trucks, 2]
      - [rail cars, 1]
  - ref: EPA/OAQPS AP-42 Loading Model, saturation
    title: Saturation factor
    keys: [container, estimate]
    gives: [FACTOR_saturation]
    rows:
      - [drums, typical, 0.5]
      - [drums, worst case, 1]
      - [any, typical, {value: 0.5, uncertain: &drums_only At second hand; it was seen for drums only.}]
      - [any, worst case, {value: 1, uncertain: *drums_only}]
  - ref: EPA/OAQPS AP-42 Loading Model, no container named
    title: Saturation factor for a container that is given by its volume
    uncertain: *drums_only
    keys: [estimate]
    gives: [FACTOR_saturation]
    rows:
      - [typical, 0.5]
      - [worst case, 1]

outputs: [E_air, G_vapour]

examples:
  - ref: Stored result, drums, typical
    inputs: {MW: 200, VP: 0.1 torr, container: drums, estimate: typical, T_activity: 0.12477015}
    as_printed: [G_vapour]
    printed: {G_vapour: 6.22434e-4 g/s, E_air: 2.79580e-4 kg/d}
  - ref: Stored result, drums, worst case
    inputs: {MW: 200, VP: 0.1 torr, container: drums, estimate: worst case, T_activity: 3.83371973}
    as_printed: [G_vapour]
    printed: {G_vapour: 1.24487e-3 g/s, E_air: 1.71809e-2 kg/d}

derivations:
  - id: displaced_air
    title: The displaced air holds the vapour as an ideal gas
    ref: EPA/OAQPS AP-42 Loading Model
    variables:
      FLOW_displaced: {unit: m^3/s, about: Air driven out}
      n_vapour: {unit: mol/m^3, about: Vapour in that air}
    premises:
      - {equation: FLOW_displaced = V_container * RATE_filling, about: The liquid displaces its own volume}
      - {equation: n_vapour * R_vapour * TEMP_air = FACTOR_saturation * F_vapour * VP, about: The ideal gas law}
      - {equation: G_vapour = MW * n_vapour * FLOW_displaced, about: The vapour leaves with the air}
    proves: G_vapour
