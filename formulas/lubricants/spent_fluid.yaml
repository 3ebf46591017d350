part: lubricants.spent_fluid
title: The additive in a spent water-mix fluid
about: >-
  Turns a content by mass into a concentration in the fluid as used. The content of a concentrate is diluted
  first, and a content as used is not.
source: Section 8.6.1, Eq. 8.2 and 8.3
uses: [lubricants.composition, lubricants.mixing, common.water]

materials:
  concentrate: [substance, base_fluid]
  fluid: [[concentrate, water], [substance, diluted_base_fluid]]

variables:
  F_additive:
    about: Mass fraction of the additive in the concentrate
    of: substance/concentrate
    role: source
    symbol: F_{add}
    aliases: [{name: Fadd, unit: "%"}]
    class: S/P
    worst: high
    min: 0
    max: 1
  F_additive_used:
    about: Mass fraction of the additive in the diluted fluid, as used
    of: substance/fluid
    role: source
    symbol: F_{add,used}
    class: S
    worst: high
    min: 0
    max: 1
  RHO_fluid:
    unit: kg/m^3
    about: Density of the fluid
    symbol: RHO_{lubricant}
    aliases: [{name: RHO_lubricant, unit: kg/L}]
    class: D
    default: 1000
    ref: Section 8.6.1, paragraph 419
    min: 500  # so that a figure in kg/L is refused
  C_proc:
    unit: kg/m^3
    about: Concentration of the additive in the concentrate
    of: substance/concentrate
    role: source
    symbol: C_{add,concentrate}
    aliases: [C_add_in_concentrate]
    class: S/O
    worst: high
    min: 0
  C_used:
    unit: kg/m^3
    about: Concentration of the additive in the diluted fluid, as used
    of: substance/fluid
    role: source
    symbol: C_{add,lubricant}
    aliases: [C_add_in_lubricant]
    class: S/O
    worst: high
    min: 0
  V_fluid:
    unit: m^3/d
    about: Volume of spent fluid treated
    of: fluid
    role: source
    symbol: V_{lubricant}
    aliases: [V_lubricant]
    class: D
    min: 0
  C_proc_held:
    unit: kg/m^3
    about: Concentration of the additive in the concentrate, by a mass balance
    of: substance/concentrate
    role: source
    detail: true
    symbol: C_{held,concentrate}
    class: O
    min: 0
  C_held:
    unit: kg/m^3
    about: Concentration of the additive in the fluid as used, by a mass balance
    of: substance/fluid
    role: source
    detail: true
    symbol: C_{held}
    class: O
    min: 0

formulas:
  - equation: F_additive = F_in_concentrate
    ref: Tables 4.7, 4.9, 4.12 and 4.14
  - equation: C_proc = F_additive * RHO_fluid / (1 - F_additive)
    ref: Eq. 8.2
    about: As published, it gives the additive no volume, which errs on the safe side.
    printed:
      equation: C_proc = 10 * F_additive / (1 - 0.01 * F_additive)
      units: {F_additive: "%"}
  # In this order a content that the user gives, on either basis, comes before any table's.
  - id: as_used
    equation: C_used = F_additive_used * RHO_fluid / (1 - F_additive_used)
    ref: Eq. 8.2 and Section 8.6.1, paragraph 420
    about: A content as used is not diluted again. The mixing ratio keeps its true value in Eq. 8.1.
  - id: diluted
    equation: C_used = C_proc * R_conc_water
    ref: Eq. 8.3
    about: As published, it divides by the water alone, which errs on the safe side.
  - id: as_used_from_table
    equation: C_used = F_in_fluid * RHO_fluid / (1 - F_in_fluid)
    ref: Eq. 8.2 and Section 8.6.1, paragraph 420, with Tables 4.11 and 4.13
    about: These tables describe the fluid as used, so their content is not diluted again.

  # The mass balance follows the same order. A concentration that was given in place of its equation stands.
  - {equation: C_proc_held = C_proc, if_given: C_proc, ref: By definition}
  - {equation: C_proc_held = F_additive * RHO_fluid, ref: By definition}
  - {equation: C_held = C_used, if_given: C_used, ref: By definition}
  - {equation: C_held = F_additive_used * RHO_fluid, ref: By definition}
  - {equation: C_held = C_proc_held * R_conc_water / (1 + R_conc_water), ref: By definition}
  - {equation: C_held = F_in_fluid * RHO_fluid, ref: By definition}

checks:
  - require: {lubricant: [water-miscible metalworking fluid, HFA, HFB, HFC]}
    otherwise: fail
    message: >-
      The lubricant, {lubricant}, is not mixed with water, and the treatment is for fluids that are. Pick a
      water-miscible metalworking fluid, or leave lubricant out and give F_additive or F_additive_used.
    ref: Section 8.6, paragraph 413
  - require: F_additive <= 0.5
    message: >-
      Eq. 8.2 gives the additive no volume, so above 50 % its concentration exceeds the density of the
      concentrate. It is {1 / (1 - F_additive)} times too high here. Give C_proc itself.
    ref: Eq. 8.2
  - require: C_used <= RHO_fluid
    message: >-
      The concentration as used, {C_used}, exceeds the density of the fluid. Eq. 8.2 gives the additive no
      volume, which does that to any content above 50 %. Check the content, or give C_used itself.
    ref: Eq. 8.2
  - require: E_water <= C_held * V_fluid
    message: >-
      The release is {E_water / (C_held * V_fluid)} times what the treated fluid holds. Eq. 8.2 gives the
      additive no volume, and Eq. 8.3 divides by the water alone; both raise the concentration. To avoid them,
      give C_used, which by a mass balance is {C_held}.
    ref: Eq. 8.2 and 8.3

derivations:
  - id: concentration
    title: The concentration is the additive's mass over the concentrate's volume
    ref: Eq. 8.2
    variables:
      M_concentrate: {unit: kg, about: Mass of concentrate in a batch}
      V_concentrate: {unit: m^3, about: Volume of that concentrate}
    premises:
      - equation: V_concentrate = M_concentrate / RHO_fluid
        about: The additive takes up volume like the rest
      - equation: C_proc = F_additive * M_concentrate / V_concentrate
        about: The definition of a concentration
    proves: C_proc
  - id: dilution
    title: Mixing with water conserves the additive
    ref: Eq. 8.3
    variables:
      V_concentrate: {unit: m^3, about: Volume of concentrate in a batch}
      V_added: {unit: m^3, about: Volume of water in the batch}
    premises:
      - equation: V_concentrate = R_conc_water * V_added
        about: The ratio is of concentrate to water
      - equation: C_used * (V_concentrate + V_added) = C_proc * V_concentrate
        about: The batch holds what the concentrate brought
    proves: diluted

errata:
  - title: Eq. 8.2 gives the additive no volume
    class: changes results
    ref: Eq. 8.2
    about: >-
      It divides the additive's mass by the volume of the base fluid alone, and Eq. 8.3 takes that for a
      concentration in the whole concentrate. This hardly matters for a small content, and makes it 67 % too high
      at 40 %, the most in Table 4.14. The published form runs.
    findings: [material C_proc, material as_used, material as_used_from_table, derivation concentration]
    pins: [c2dc52, "1330e5", e28098, b0eb31]
    effect:
      about: the solubiliser of Section 8.7.2.2, at 20 % of the concentrate
      scenario: lubricants.solution_treatment
      inputs: {F_additive: 20 %}
      result: E_water
      right: C_proc = F_additive * RHO_fluid
  - title: Eq. 8.3 divides by the water alone
    class: changes results
    ref: Eq. 8.3
    about: >-
      One part of concentrate in 20 of water makes 21 parts, as Eq. 8.1 has it. Eq. 8.3 divides by 20, in line
      with Table 4.10, which equates 1:20 with 5 %. The difference grows to 20 % at 1:5. The published form runs.
    findings: [material diluted, derivation dilution]
    pins: [a19b08, "570783"]
    effect:
      about: the corrosion inhibitor of Section 8.7.2.1, mixed at 1:20
      scenario: lubricants.emulsion_treatment
      inputs: {F_additive: 10 %, Kow: 199}
      result: E_water
      right: C_used = C_proc * R_conc_water / (1 + R_conc_water)
