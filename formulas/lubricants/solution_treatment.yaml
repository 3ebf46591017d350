scenario: lubricants.solution_treatment
title: Lubricant additives in the treatment of spent synthetic cutting fluids
about: >-
  A waste treatment plant takes spent water-soluble metalworking fluid (synthetic coolant or aqueous cooling
  lubricant), which has no oil phase. What reverse osmosis or evaporation does not remove goes to the sewer.
  The additive's content may be that of the concentrate or of the fluid as used, or a typical one for the type
  of lubricant and additive.
source: Sections 8.6.2 and 8.7.2.2
uses: [lubricants.spent_fluid]

variables:
  V_fluid:
    default: 40
    ref: Section 8.6.2, paragraph 422
    printed:
      - {value: 200 m^3/d, ref: Section 8.7.2.2}
  F_elim:
    about: Fraction of the additive that physical or chemical treatment removes
    role: reduction
    symbol: Fadd_{elim}
    aliases: [Fadd_elim]
    class: D
    default: 0.8
    ref: Section 8.6.2, paragraph 424
    min: 0
    max: 1
  E_water: {symbol: "Elocal_{wastewater}", aliases: [Elocal_water, Elocal_waste_water]}

formulas:
  - equation: E_water = C_used * V_fluid * (1 - F_elim)
    ref: Eq. 8.4

checks:
  - require: {lubricant: [synthetic grinding fluid, synthetic cutting fluid, aqueous cooling lubricant, HFC]}
    message: >-
      This fluid is no solution, and the default volume and removal are those of solutions. For an emulsion,
      use lubricants.emulsion_treatment.
    ref: Sections 8.6.1 and 8.6.2

outputs: [E_water]

examples:
  - ref: Section 8.7.2.2
    inputs: {F_additive: 20 %, R_conc_water: 1:20, V_fluid: 200 m^3/d, F_elim: 0.8}
    printed: {C_proc: 250 kg/m^3, C_used: 12.5 kg/m^3, E_water: 400 kg/d}

properties:
  - id: removal_helps
    about: More removal never raises the release.
    falls: E_water
    with: F_elim
    vary: {C_used: 0-100}

errata:
  - title: The example's release follows from neither its own volume nor the default
    class: changes no result
    ref: Section 8.7.2.2
    about: >-
      The example calls 200 m³ a day the default, which is the volume for emulsions; Section 8.6.2 sets 40. It
      prints 400 kg a day, where Eq. 8.4 gives 500 from its own inputs and 100 from the default. The equation
      and its table of defaults are right, and they run.
    findings: [conflict V_fluid, "example Section 8.7.2.2: E_water"]
    pins: [b80cdd, 59bb5a]
