scenario: lubricants.emulsion_treatment
title: Lubricant additives in the treatment of spent cutting emulsions
about: >-
  A waste treatment plant splits spent emulsifiable metalworking fluid (soluble oil, coolant or cooling
  lubricant). The additive divides between oil and water by its Kow, and the water goes to the sewer. The
  additive's content may be that of the concentrate or of the fluid as used, or a typical one for the type of
  lubricant and additive.
source: Sections 8.6.1 and 8.7.2.1
uses: [lubricants.spent_fluid, common.kow]

materials: {oil: concentrate}  # Section 8.6.1 has one symbol for the ratio of either to water

variables:
  V_fluid:
    default: 200
    ref: Section 8.6.1, paragraph 417
  F_elim:
    about: Fraction of the additive that physical or chemical treatment removes
    role: reduction
    symbol: Fadd_{elim}
    aliases: [Fadd_elim]
    class: D
    default: 0
    ref: Section 8.6.1, symbols of Eq. 8.1
    min: 0
    max: 1
  C_water:
    unit: kg/m^3
    about: Concentration of the additive in the water phase after treatment
    of: substance/water
    role: release
    symbol: C_{wastewater}
    aliases: [{name: C_waste_water, unit: mg/L}]
    class: O
    min: 0
  V_water:
    unit: m^3/d
    about: Volume of the water phase
    of: water
    symbol: V_{wastewater}
    aliases: [V_waste_water]
    class: O
    min: 0
  E_water: {symbol: "Elocal_{wastewater}", aliases: [Elocal_water, Elocal_waste_water]}

formulas:
  - equation: C_water = C_used * (R_conc_water + 1) / (R_conc_water * Kow + 1) * (1 - F_elim)
    ref: Section 8.6.1, paragraph 418
    printed:
      equation: C_water = C_used * (R_conc_water + 1) / (R_conc_water * Kow + 1) * (1 - F_elim)
      units: {C_water: mg/L}
  - equation: V_water = V_fluid / (R_conc_water + 1)
    ref: Section 8.6.1, paragraph 418
  - equation: E_water = C_water * V_water
    ref: Eq. 8.1
    printed: E_water = C_used * V_fluid * 1 / (R_conc_water * Kow + 1) * (1 - F_elim)

checks:
  - require: R_conc_water != 1
    message: >-
      Section 8.6.1 sets the dilution to 1 for a content as used, but that value also enters Eq. 8.1. If
      the true ratio is the default, the release is {(Kow + 1) / (Kow / 20 + 1)} times too low. Give
      F_additive_used and the true ratio.
    ref: Section 8.6.1, paragraph 420
  - require:
      lubricant:
        - emulsifiable cutting oil
        - traditional emulsifiable cooling lubricant
        - semi-synthetic cutting oil
        - semi-synthetic emulsifiable cooling lubricant
        - HFA
        - HFB
    message: >-
      This fluid is no emulsion, so it has no oil phase to hold the additive back. Unless it is treated
      together with emulsions, use lubricants.solution_treatment.
    ref: Sections 8.6.1 and 8.6.2

outputs: [E_water]

examples:
  - ref: Section 8.7.2.1
    inputs: {F_additive: 10 %, R_conc_water: 1:20, V_fluid: 200 m^3/d, Kow: 199, F_elim: 0}
    printed: {log_Kow: 2.3, C_proc: 111 kg/m^3, C_used: 5.6 kg/m^3, E_water: 101 kg/d}

derivations:
  - id: partition_balance
    title: Eq. 8.1 follows from the Nernst distribution law
    ref: Section 8.6.1, paragraph 418
    variables:
      C_oil: {unit: kg/m^3, about: Concentration in the oil phase after splitting}
      C_split: {unit: kg/m^3, about: Concentration in the water phase after splitting}
      V_oil: {unit: m^3/d, about: Volume of the oil phase}
    premises:
      - equation: C_oil = Kow * C_split
        about: The phases reach equilibrium, and the oil behaves like octanol
      - equation: V_oil = R_conc_water * V_water
        about: The concentrate becomes the oil phase
      - equation: V_oil + V_water = V_fluid
        about: The two phases make up the fluid
      - equation: C_oil * V_oil + C_split * V_water = C_used * V_fluid
        about: Splitting conserves the additive
      - equation: E_water = C_split * V_water * (1 - F_elim)
        about: What further treatment does not remove leaves with the water
    proves: E_water = C_used * V_fluid / (R_conc_water * Kow + 1) * (1 - F_elim)
  - id: dilution_of_one
    title: The dilution is 1 for a content as used
    ref: Section 8.6.1, paragraph 420
    variables:
      V_oil: {unit: m^3/d, about: Volume of the oil phase}
      R_typical: {about: Usual ratio of concentrate to water, default: "1:20", ref: "Section 8.6.1, paragraph 420"}
    premises:
      - equation: V_oil = R_typical * V_water
        about: The fluid was mixed in its usual ratio, however its content is stated
      - equation: R_conc_water = V_oil / V_water
        about: The symbols of Eq. 8.1 define the dilution as the ratio of the two phases
    proves: R_conc_water = 1

properties:
  - id: no_more_than_was_treated
    holds: E_water <= C_used * V_fluid
    vary: {C_used: 0-100, Kow: 0-1e6, R_conc_water: 0.02-0.2, F_elim: 0-1}
  - id: oil_holds_it_back
    about: A higher Kow never raises the release.
    falls: E_water
    with: Kow
    inputs: {F_additive: 10 %}
    vary: {Kow: 0-1e6, R_conc_water: 0.02-0.2}

errata:
  - title: A dilution of 1 also changes the split between oil and water
    class: changes results
    ref: Section 8.6.1, paragraph 420
    about: >-
      For a content as used, the text sets the dilution to 1 so that Eq. 8.3 does nothing. It may mean that for
      Eq. 8.3 alone, but Eq. 8.1 has the same symbol, and then describes a fluid that is half oil. Here a content
      as used skips Eq. 8.3 and keeps the true ratio, and a run with a ratio of 1 warns.
    findings: [derivation dilution_of_one]
    pins: ["651273"]
    effect:
      about: the additive of Section 8.7.2.1, stated as 0.5 % of the fluid as used
      inputs: {F_additive_used: 0.5 %, Kow: 199}
      result: E_water
      printed: {R_conc_water: 1}
  - title: The water phase's concentration is labelled mg/l for kg/m³
    class: changes no result
    ref: Section 8.6.1, symbols of Eq. 8.1
    about: >-
      It is a multiple of the concentration as used, which is in kg/m³, and times a volume in m³ a day it gives
      kg a day. Eq. 8.1 does not depend on the label.
    findings: [scale C_water]
    pins: [80315d]
