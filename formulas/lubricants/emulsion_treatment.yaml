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
    title: Setting the dilution to 1 for a content as used leaves the release unchanged
    ref: Section 8.6.1, paragraph 420
    premises:
      - equation: C_water = C_used * (R_conc_water + 1) / (R_conc_water * Kow + 1) * (1 - F_elim)
        about: The fluid splits at its true ratio, however its content was stated
      - equation: V_water = V_fluid / (R_conc_water + 1)
        about: The water's share of the fluid
      - equation: E_water = C_water * V_water
        about: The water phase is released
    proves: E_water = C_used * V_fluid / (1 * Kow + 1) * (1 - F_elim)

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
  - title: The water phase's concentration is labelled mg/l
    about: >-
      It is a multiple of the concentration as used, which is in kg/m^3, so the label is 1,000 times out.
      Eq. 8.1 does not depend on it.
    findings: [scale C_water]
  - title: A dilution of 1 also changes the split between oil and water
    about: >-
      For a content as used, paragraph 420 sets the dilution to 1 so that Eq. 8.3 does nothing. The same
      symbol is the ratio of oil to water in Eq. 8.1, which then describes a fluid that is half oil. With
      Kow = 199 and a true ratio of 1:20 the release is 18 times too low. F_additive_used skips Eq. 8.3
      alone, and a run with a ratio of 1 is warned.
    findings: [derivation dilution_of_one]
