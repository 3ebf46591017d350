part: pt13.fluid
title: Content and dilution of a metalworking fluid
source: Tables A and B; Appendix 1, UBA Tables 6 to 8

materials: {fluid: [concentrate, water], concentrate: [substance, base], oil: concentrate}

variables:
  C_proc:
    unit: kg/m^3
    about: Concentration of the substance in the concentrate
    of: substance/concentrate
    role: source
    symbol: C_{proc}
    class: S
    worst: high
    min: 0
    usual_max: 1000  # all that the fluid weighs
  F_conc:
    about: Weight fraction of the substance in the concentrate
    of: substance/concentrate
    role: source
    symbol: F_{conc}
    aliases: [{name: Q_sub, unit: "%"}]
    class: P
    worst: high
    min: 0
    max: 1
  C_used:
    unit: kg/m^3
    about: Concentration of the substance in the diluted fluid, as used
    of: substance/fluid
    role: source
    class: S
    worst: high
    min: 0
    usual_max: 200  # a pure substance at the strongest dilution of UBA Table 8
  F_used:
    about: Weight fraction of the substance in the diluted fluid, as used
    of: substance/fluid
    role: source
    class: S
    worst: high
    min: 0
    max: 1
    usual_max: 0.2  # a pure substance at the strongest dilution of UBA Table 8
  RHO_fluid:
    unit: kg/m^3
    about: Density of the fluid
    symbol: RHO_{MWF}
    aliases: [RHO_MWF, {name: RHO_form, unit: kg/L}]
    class: D
    default: 1000
    ref: Tables A and B
    min: 500  # so that a density in kg/L is refused
    usual_max: 3000
  R_conc_water:
    about: Volume of concentrate per volume of water
    of: concentrate/water
    symbol: F_{conc/water}
    aliases: [F_conc_water]
    class: S/P
    min: 0
  F_concentrate:
    about: Share of concentrate in the diluted fluid
    of: concentrate/fluid
    class: O
    min: 0
    max: 1
  F_form:
    about: Fraction of the treated fluid that holds the substance
    symbol: F_{form}
    class: S/D
    default: 1
    ref: Tables A and B
    min: 0
    max: 1
  lubricant:
    about: Kind of concentrate
    class: P
    choices:
      - name: traditional emulsifiable
        aliases:
          - traditional
          - conventional
          - conventional oils
          - traditional emulsifiable cooling lubricant
          - traditional emulsifiable cooling lubricant (SEM)
      - name: semi synthetic emulsifiable
        aliases:
          - semi synthetic
          - semi-synthetic oils
          - semi synthetic emulsifiable cooling lubricant
          - semi synthetic emulsifiable cooling lubricant (SEM)
      - name: aqueous
        aliases:
          - SES
          - water-soluble
          - soluble
          - aqueous cooling lubricant
          - aqueous cooling lubricant (mineral oil free) (SES)
      - name: copper corrosive pure oils
        aliases:
          - SN
          - pure oil
          - neat oil
          - copper corrosive pure oils cooling lubricant
          - copper corrosive pure oils cooling lubricant (SN)
  additive:
    about: Function of the substance in that kind of concentrate
    class: P
    choices:
      - {name: bactericide, aliases: [bactericides]}
      - {name: biocide, aliases: [biocides]}
      - {name: fungicide, aliases: [fungicides]}
      - base oil
      - emulsifier (anionic)
      - {name: emulsifier (not ionic), aliases: [emulsifier (non-ionic)]}
      - {name: solubilizer, aliases: [solubiliser]}
      - friction modifier
      - aliphatic acids
      - {name: corrosion protection, aliases: [corrosion protection agent]}
      - "corrosion inhibitor, bacteriostatic agent"
      - {name: neutralization agent, aliases: [neutralisation agent, neutralization agent (soaping)]}
      - {name: boric acid, aliases: [boric acid (biocide/emulsifier)]}
      - name: carbon acid
        aliases:
          - carboxylic acid
          - carbon acid (emulsifier, corrosion protection, cutting facilitation substance)
      - water
      - sulphur
      - {name: sulphurized ester or sulphurized olefin, aliases: [sulphurized ester, sulphurized olefin]}
      - organic phosphor compounds and calcium sulfonate
      - {name: carbon acid ester, aliases: [carbon acid ester (anion active surfactant)]}
      - mist inhibiting agent
      - antioxidant
  additive_type:
    about: Class of additive, in a concentrate of any kind
    class: P
    choices:
      - {name: anionic surfactants, aliases: [anionic surfactant]}
      - {name: anti-wear agents, aliases: [anti-wear agent]}
      - {name: biocides, aliases: [biocide]}
      - {name: complex builders, aliases: [complex builder]}
      - {name: corrosion inhibitors, aliases: [corrosion inhibitor]}
      - {name: detergents, aliases: [detergent]}
      - {name: dispersants, aliases: [dispersant]}
      - {name: emulsifier, aliases: [emulsifiers]}
      - {name: extreme pressure additive, aliases: [extreme pressure additives]}
      - {name: foam inhibitors, aliases: [foam inhibitor]}
      - {name: friction modifiers, aliases: [friction modifier]}
      - {name: fungicides, aliases: [fungicide]}
      - lubricant base
      - {name: metal deactivators, aliases: [metal deactivator]}
      - {name: mist inhibitors, aliases: [mist inhibitor]}
      - {name: neutralization agent, aliases: [neutralisation agent]}
      - {name: non-ionic surfactants, aliases: [non-ionic surfactant]}
      - {name: oxidation inhibitors, aliases: [oxidation inhibitor]}
      - {name: pour point depressor, aliases: [pour point depressant]}
      - {name: solubilizer, aliases: [solubiliser]}
      - tackifier
      - {name: viscosity index improvers, aliases: [viscosity index improver]}
  process:
    about: Cutting process for which the fluid is diluted
    class: P
    choices:
      - broaching
      - thread cutting
      - deep hole drilling
      - parting-off
      - {name: milling, aliases: [cylindrical milling, "milling, cylindrical milling"]}
      - {name: turning, aliases: [drilling, automation work, "turning, drilling, automation work"]}
      - sawing
      - tool grinding
      - cylindrical grinding
      - {name: centre less grinding, aliases: [centerless grinding]}
      - surface grinding

formulas:
  - equation: C_proc = F_conc * RHO_fluid / (1 - F_conc)
    ref: Tables A and B, intermediate calculation
    printed:
      - equation: C_proc = (F_conc * RHO_fluid) / (1 - F_conc)
      - equation: C_proc = 0.01 * F_conc * RHO_fluid / (1 - 0.01 * F_conc)
        units: {C_proc: kg/L, F_conc: "%", RHO_fluid: kg/L}
        ref: Appendix 1, UBA Section 4.3
      - equation: C_proc = 10 * F_conc * RHO_fluid / (1 - 0.01 * F_conc)
        units: {F_conc: "%", RHO_fluid: kg/L}
        ref: Appendix 1, UBA Eq. 3
  - equation: C_used = F_used * RHO_fluid
    ref: By definition

tables:
  - ref: Appendix 1, UBA Table 6
    title: Composition of four kinds of concentrate
    keys: [lubricant, additive]
    gives: [{variable: F_conc, unit: "%"}]
    rows:
      - [traditional emulsifiable, base oil, about 60]
      - [traditional emulsifiable, emulsifier (anionic), 15-20]
      - [traditional emulsifiable, solubilizer, about 5]
      - [traditional emulsifiable, friction modifier, 0-5]
      - [traditional emulsifiable, aliphatic acids, about 5]
      - [traditional emulsifiable, corrosion protection, about 5]
      - [traditional emulsifiable, neutralization agent, 0-3]
      - [traditional emulsifiable, bactericide, about 4]
      - [traditional emulsifiable, fungicide, 0-1]
      - [semi synthetic emulsifiable, base oil, about 30]
      - [semi synthetic emulsifiable, emulsifier (not ionic), 10-15]
      - [semi synthetic emulsifiable, solubilizer, about 5]
      - [semi synthetic emulsifiable, friction modifier, 5-10]
      - [semi synthetic emulsifiable, "corrosion inhibitor, bacteriostatic agent", 20-25]
      - [semi synthetic emulsifiable, boric acid, 0-3]
      - [semi synthetic emulsifiable, carbon acid, 5-15]
      - [semi synthetic emulsifiable, corrosion protection, 0-10]
      - [semi synthetic emulsifiable, bactericide, 0-5]
      - [semi synthetic emulsifiable, fungicide, 0-1]
      - [semi synthetic emulsifiable, water, 0-10]
      - [aqueous, corrosion protection, 20-40]
      - [aqueous, neutralization agent, 15-25]
      - [aqueous, solubilizer, 10-20]
      - [aqueous, friction modifier, 5-10]
      - [aqueous, water, 5-30]
      - [aqueous, biocide, 3-4]
      - [aqueous, fungicide, 0-1]
      - [copper corrosive pure oils, base oil, 87-95]
      - [copper corrosive pure oils, sulphur, about 0.5]
      - [copper corrosive pure oils, sulphurized ester or sulphurized olefin, 3-6]
      - [copper corrosive pure oils, organic phosphor compounds and calcium sulfonate, 0-3]
      - [copper corrosive pure oils, carbon acid ester, 0-3]
      - [copper corrosive pure oils, mist inhibiting agent, 0.5-1]
      - [copper corrosive pure oils, antioxidant, about 0.2]
    totals:
      - {down: F_conc, total: 100 %, rows: traditional emulsifiable}
      - {down: F_conc, total: 100 %, rows: semi synthetic emulsifiable}
      - {down: F_conc, total: 100 %, rows: aqueous}
      - {down: F_conc, total: 100 %, rows: copper corrosive pure oils}
  - ref: Appendix 1, UBA Table 7
    title: Content by class of additive
    keys: [additive_type]
    gives: [{variable: F_conc, unit: "%"}]
    rows:
      - [anionic surfactants, 1-25]
      - [anti-wear agents, up to 5]
      - [biocides, 2-5]
      - [complex builders, 5]
      - [corrosion inhibitors, 1-20]
      - [detergents, {value: up to 3, note: Listed for neat oils only}]
      - [dispersants, {value: up to 3, note: Listed for neat oils only}]
      - [emulsifier, up to 20]
      - [extreme pressure additive, up to 50]
      - [foam inhibitors, 0.1-0.3]
      - [friction modifiers, 10-100]
      - [fungicides, 0.5]
      - [lubricant base, 0-100]
      - [metal deactivators, up to 1]
      - [mist inhibitors, {value: up to 0.5, note: Listed for neat oils only}]
      - [neutralization agent, 5-25]
      - [non-ionic surfactants, 10]
      - [oxidation inhibitors, {value: up to 0.3, note: Marked for neither water-miscible fluids nor neat oils}]
      - [pour point depressor, {value: up to 5, note: Listed for neat oils only}]
      - [solubilizer, {value: 5-10, uncertain: The table adds "up to 50" in brackets without saying when that applies.}]
      - [tackifier, {value: 5, note: Listed for neat oils only}]
      - [viscosity index improvers, {value: up to 5, note: Listed for neat oils only}]
  - ref: Appendix 1, UBA Table 8
    title: Dilution by cutting process
    keys: [process]
    gives: [{variable: F_concentrate, unit: "%"}, R_conc_water]
    rows:
      - [broaching, 10-20, 1:10 - 1:5]
      - [thread cutting, 5-10, 1:20 - 1:10]
      - [deep hole drilling, 10-20, 1:10 - 1:5]
      - [parting-off, 5-10, 1:20 - 1:10]
      - [milling, 5-10, 1:20 - 1:10]
      - [turning, 3-10, 1:33 - 1:10]
      - [sawing, 5-20, 1:20 - 1:5]
      - [tool grinding, 3-6, 1:33 - 1:17]
      - [cylindrical grinding, 2-5, 1:50 - 1:20]
      - [centre less grinding, 3-6, 1:33 - 1:17]
      - [surface grinding, 2-5, 1:50 - 1:20]

checks:
  - require: R_conc_water <= 1
    message: >-
      The mixing ratio (R_conc_water) means more concentrate than water, {R_conc_water} parts to one. Write a
      twentyfold dilution as 1:20.
    ref: Appendix 1, UBA Table 8
  - require: F_conc <= 0.5
    message: >-
      With a weight fraction above 50 %, here {F_conc}, the published equation gives a concentration above the
      fluid's density. Give the concentration in the concentrate (C_proc) instead.
    ref: Appendix 1, UBA Eq. 3
  - require: {lubricant: [traditional emulsifiable, semi synthetic emulsifiable, aqueous]}
    message: This lubricant is a neat oil, and the scenario is for fluids that are mixed with water.
    ref: Appendix 1, UBA Table 6
  - require:
      additive_type:
        [anionic surfactants, anti-wear agents, biocides, complex builders, corrosion inhibitors, emulsifier,
         extreme pressure additive, foam inhibitors, friction modifiers, fungicides, lubricant base,
         metal deactivators, neutralization agent, non-ionic surfactants, oxidation inhibitors, solubilizer]
    message: This class is listed for neat oils only, and the scenario is for fluids that are mixed with water.
    ref: Appendix 1, UBA Table 7

properties:
  - id: no_more_than_its_weight
    about: A cubic metre of concentrate cannot hold more of the substance than it weighs.
    holds: C_proc <= RHO_fluid
    vary: {F_conc: 0-0.95}

errata:
  - title: The conversion of a weight fraction gives the substance no volume
    class: changes results
    ref: Tables A and B; Appendix 1, UBA Eq. 3
    about: >-
      It divides the substance's mass by the volume of the rest of the concentrate, as the UBA's text says.
      For a biocide at a few per cent that matters little. But the pick-lists go up to 100 %: at 40 % the
      concentration is 67 % too high, and above 50 % it passes the density, which a run warns of.
    findings: [material C_proc, property no_more_than_its_weight]
    pins: [ae66bb, 90b1ab, 4981f5, c282b7]
    effect:
      about: a biocide at 5 % of the concentrate, the top of its range, in a solution at 1:20
      scenario: pt13.soluble
      inputs: {F_conc: 5 %, R_conc_water: 1:20}
      result: E_water
      right: C_proc = F_conc * RHO_fluid
