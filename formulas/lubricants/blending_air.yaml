scenario: lubricants.blending_air
title: Release to air from blending lubricants
about: >-
  Vapour from a plant that formulates lubricating oil, hydraulic fluid or cutting oil. The ventilation air is
  not treated, and carries oil at a level that surveys found workplaces to stay below. The additive's share
  follows from Raoult's law, with the rest of the lubricant taken as one base oil. With a tonnage, the annual
  release is given too. Volatile coupling agents (Section 5.2.1.3) have a scenario of their own.
source: Section 5.2.1.4
uses: [lubricants.blending_days]

materials: {lubricant: [substance, base_oil]}

variables:
  MW:
    unit: g/mol
    about: Molecular weight of the additive
    of: substance
    substance: true
    symbol: MOLW_{add}
    aliases: [MOLW_add]
    class: S
    above: 0
  VP:
    unit: Pa
    about: Vapour pressure of the additive
    substance: true
    symbol: VP_{add}
    aliases: [VP_add]
    class: S
    min: 0
    usual_max: 100 MPa
  base_oil:
    about: Type of base oil
    class: P
    choices:
      - {name: paraffinic, aliases: [paraffinic oil, paraffinic mineral oil]}
      - {name: organic esters, aliases: [organic ester, ester, esters]}
      - {name: synthetic hydrocarbons, aliases: [synthetic hydrocarbon, polyolefin, polyolefins]}
  MW_base:
    unit: g/mol
    about: Molecular weight of the base oil
    of: base_oil
    symbol: MOLW_{base}
    aliases: [MOLW_base]
    class: S/P
    above: 0
  VP_base:
    unit: Pa
    about: Vapour pressure of the base oil
    symbol: VP_{base}
    class: S/P
    above: 0
    printed:
      - {value: < 1e-4 Pa, for: {base_oil: paraffinic}, ref: "Section 5.2.1.1, paragraph 231"}
  V_air:
    unit: m^3
    about: Effective volume of air in the plant
    of: air
    symbol: V_{effective,air}
    aliases: [V_effective_air]
    class: D
    default: 2400
    ref: Section 5.2.1.4, paragraph 255
    min: 0
  FLOW_air:
    unit: m^3/s
    about: Ventilation rate of the plant while it works
    of: air
    symbol: FLOW_{air}
    class: S
    min: 0
  V_air_slope:
    unit: m^3/(t/y)
    about: Volume of air that each tonne of annual capacity adds
    of: air/lubricant
    detail: true
    symbol: a
    class: D
    default: 0.05
    ref: Section 5.2.1.4, paragraph 256
    min: 0
  V_air_least:
    unit: m^3
    about: Volume of air in the plant that does not depend on its capacity
    of: air
    detail: true
    symbol: b
    class: D
    default: 750
    ref: Section 5.2.1.4, paragraph 256
    min: 0
  N_air_exchange:
    unit: 1/h
    about: Rate of air exchange while the plant works
    symbol: N_{air,exchange}
    class: D
    default: 3
    ref: Section 5.2.1.4, paragraph 255
    above: 0
  T_working:
    unit: h/d
    about: Hours worked in a day
    symbol: Temission_{blend}
    aliases: [Temission_blend]
    class: D
    default: 8
    ref: Section 5.2.1.4, paragraph 255
    min: 0
    max: 24
  C_oil_air:
    unit: mg/m^3
    about: Concentration of oil in the plant's air
    of: base_oil/air
    role: release
    symbol: C_{oil,air}
    aliases: [C_oil_in_air]
    class: D
    default: 1
    ref: Section 5.2.1.4, paragraph 255
    min: 0
  V_vented:
    unit: m^3/d
    about: Air vented in a working day
    of: air
    symbol: V_{vented}
    class: O
    min: 0
  n_additive:
    unit: mol/g
    about: Moles of additive per mass of lubricant
    of: 1/lubricant
    detail: true
    symbol: n_{a}
    class: O
    min: 0
  n_base:
    unit: mol/g
    about: Moles of base oil per mass of lubricant
    of: 1/lubricant
    detail: true
    symbol: n_{b}
    class: O
    min: 0
  F_mole_additive:
    about: Mole fraction of the additive in the lubricant
    detail: true
    symbol: m_{a,fluid}
    aliases: [m_a_fluid]
    class: O
    min: 0
    max: 1
  F_mole_base:
    about: Mole fraction of the base oil in the lubricant
    detail: true
    symbol: m_{b,fluid}
    aliases: [m_b_fluid]
    class: O
    min: 0
    max: 1
  P_additive:
    unit: Pa
    about: Partial pressure of the additive
    detail: true
    symbol: p_{a}
    aliases: [p_a]
    class: O
    min: 0
  P_base:
    unit: Pa
    about: Partial pressure of the base oil
    detail: true
    symbol: p_{b}
    aliases: [p_b]
    class: O
    min: 0
  F_mole_vapour:
    about: Mole fraction of the additive in the vapour
    detail: true
    symbol: m_{a,vapour}
    aliases: [m_a_vapour]
    class: O
    min: 0
    max: 1
  n_base_air:
    unit: mol/m^3
    about: Moles of base oil per volume of air
    of: 1/air
    detail: true
    symbol: \gamma
    aliases: [gamma]
    class: O
    min: 0
  n_additive_air:
    unit: mol/m^3
    about: Moles of additive per volume of air
    of: 1/air
    detail: true
    symbol: \chi
    aliases: [chi]
    class: O
    min: 0
  C_air:
    unit: mg/m^3
    about: Concentration of the additive in the plant's air
    of: substance/air
    role: release
    symbol: C_{add,air}
    aliases: [C_add_in_air]
    class: O
    min: 0
  E_air:
    unit: kg/d
    about: Local release of the additive to air
    of: substance
    role: release
    symbol: Elocal_{blend,air,add}
    aliases: [Elocal_air, Elocal_blend_air_add]
    class: O
    min: 0
  E_air_base:
    unit: kg/d
    about: Local release of base oil to air
    of: base_oil
    role: release
    group: Base oil
    symbol: Elocal_{blend,air,base}
    aliases: [Elocal_blend_air_base]
    class: O
    min: 0
  Q_air:
    unit: kg/y
    about: Annual release of the additive to air
    of: substance
    role: release
    symbol: Q_{air}
    class: O
    min: 0
  Q_air_base:
    unit: kg/y
    about: Annual release of base oil to air
    of: base_oil
    role: release
    group: Base oil
    symbol: Q_{air,base}
    class: O
    min: 0

formulas:
  - equation: V_air = FLOW_air / N_air_exchange
    ref: Section 5.2.1.4, paragraph 257
    printed: V_air = FLOW_air * 3600 / N_air_exchange
  - equation: V_air = V_air_slope * CAP_site + V_air_least
    ref: Section 5.2.1.4, paragraph 256
    about: For 30,000 t/y this gives 2,250 m³. The default of 2,400 m³ follows from such a plant's ventilation rate.
  - equation: V_vented = V_air * N_air_exchange * T_working
    ref: Section 5.2.1.4, paragraphs 254 and 255
  - equation: E_air_base = V_vented * C_oil_air
    ref: Section 5.2.1.4, paragraph 255
    printed: E_air_base = V_air * N_air_exchange * T_working * C_oil_air * 1e-6
  - equation: n_additive = F_additive / MW
    ref: Section 5.2.1.4, paragraph 261
    printed:
      equation: n_additive = 0.01 * F_additive / MW
      units: {F_additive: "%"}
  - equation: n_base = (1 - F_additive) / MW_base
    ref: Section 5.2.1.4, paragraph 261
    printed:
      equation: n_base = (1 - 0.01 * F_additive) / MW_base
      units: {F_additive: "%"}
  - equation: F_mole_additive = n_additive / (n_additive + n_base)
    ref: Section 5.2.1.4, paragraph 261
  - equation: F_mole_base = 1 - F_mole_additive
    ref: Section 5.2.1.4, paragraph 261
  - equation: P_additive = F_mole_additive * VP
    ref: Section 5.2.1.4, paragraph 261
  - equation: P_base = F_mole_base * VP_base
    ref: Section 5.2.1.4, paragraph 261
  - equation: F_mole_vapour = P_additive / (P_additive + P_base)
    ref: Section 5.2.1.4, paragraph 261
  - equation: n_base_air = C_oil_air / MW_base
    ref: Section 5.2.1.4, paragraph 261
    about: All of the oil in the air counts as base oil.
    printed: n_base_air = C_air * 1e-3 / MW_base
  - equation: n_additive_air = F_mole_vapour * n_base_air / (1 - F_mole_vapour)
    ref: Section 5.2.1.4, paragraph 261
  - equation: C_air = n_additive_air * MW
    ref: Section 5.2.1.4, paragraph 261
    printed: C_air = n_additive_air * MW * 1e3
  - equation: E_air = V_vented * C_air
    ref: Section 5.2.1.4, paragraph 261
    printed: E_air = V_air * N_air_exchange * T_working * C_air * 1e-6
  - equation: Q_air = E_air * T_emission
    ref: Section 5.2.1.4, paragraph 262
  - equation: Q_air_base = E_air_base * T_operating
    ref: Section 5.2.1.4, paragraph 262

tables:
  - ref: Table 5.1
    title: Molecular weight and vapour pressure of base oils
    about: These are estimates, which Appendix C derives.
    keys: [base_oil]
    gives: [MW_base, VP_base]
    rows:
      - [paraffinic,             625, 0.004]
      - [organic esters,         400, 0.006]
      - [synthetic hydrocarbons, 800, 0.003]

checks:
  - require: C_air <= C_oil_air
    message: >-
      The air would hold more additive than oil, whereas the method takes it to hold almost only base oil.
      For a volatile coupling agent, use lubricants.coupling_agent.
    ref: Section 5.2.1.4, paragraphs 253 and 261
  - require: Q_air <= Q_annual
    message: More additive would leave with the air in a year than is blended.
    ref: Section 5.2.1.4, paragraph 262
  - require: Q_air_base <= CAP_site
    message: More base oil would leave with the air in a year than the plant can blend. Check CAP_site.
    ref: Section 5.2.1.4, paragraph 262
  - when:
      lubricant:
        - mineral oil hydraulic fluid
        - straight mineral oil
        - mineral oil and fatty oils
        - mineral oil, fatty oil and chlorinated paraffins
        - mineral oil and sulphurised fat
        - mineral oil, sulphurised fat and free sulphur
    require: {base_oil: paraffinic}
    otherwise: fail
    message: >-
      lubricant ({lubricant}) is based on mineral oil, and base_oil ({base_oil}) is synthetic. Correct one, or
      give F_additive in place of lubricant.
    ref: Tables 4.2, 4.5 and 5.1
  - when: {lubricant: [HFC, HFD, synthetic grinding fluid, synthetic cutting fluid, aqueous cooling lubricant]}
    require: {base_oil: [organic esters, synthetic hydrocarbons]}
    otherwise: fail
    message: >-
      lubricant ({lubricant}) holds no mineral oil, and base_oil ({base_oil}) is one. Correct one, or give
      MW_base and VP_base.
    ref: Tables 4.3, 4.13, 4.14 and 5.1

outputs: [E_air, E_air_base]
optional_outputs: [Q_air, Q_air_base]

examples:
  - ref: Section 5.2.1.4, paragraph 254
    inputs: {FLOW_air: 2 m^3/s}
    printed: {V_air: 2400 m^3, V_vented: 57600 m^3/d, E_air_base: about 58 g/d}
  - ref: Section 5.2.1.4, paragraph 258
    inputs: {CAP_site: 100000 t/y}
    printed: {V_air: 5750 m^3, E_air_base: 0.14 kg/d}
  - ref: Section 5.2.1.4, paragraph 261
    about: >-
      An extreme pressure additive in a crankcase oil. The moles in the lubricant are printed without a
      unit, and are those in one gram.
    inputs: {MW: 500 g/mol, VP: 3e-4 Pa, F_additive: 1.5 %, base_oil: paraffinic}
    printed:
      n_additive: 3e-5 mol/g
      n_base: 1.6e-3 mol/g
      F_mole_additive: 0.019
      F_mole_base: 0.981
      P_additive: 5.7e-6 Pa
      P_base: 3.9e-3 Pa
      F_mole_vapour: 1.46e-3
      n_base_air: 1.6e-6 mol/m^3
      n_additive_air: 2.3e-9 mol/m^3
      C_air: 1.15e-3 mg/m^3
      E_air: 7e-5 kg/d

derivations:
  - id: vapour_fraction
    title: The additive's moles in air follow from its mole fraction in the vapour
    ref: Section 5.2.1.4, paragraph 261
    variables:
      n_vapour: {unit: mol/m^3, about: Moles of vapour per volume of air}
    premises:
      - equation: n_vapour = n_additive_air + n_base_air
        about: The vapour has two components
      - equation: F_mole_vapour = n_additive_air / n_vapour
        about: The definition of a mole fraction
    proves: n_additive_air
  - id: raoult
    title: By Raoult's law the additive in air depends on neither molecular weight
    ref: Section 5.2.1.4, paragraph 261
    premises:
      - equation: F_mole_additive = (F_additive / MW) / (F_additive / MW + (1 - F_additive) / MW_base)
        about: The lubricant is a mixture of two substances
      - equation: P_additive = F_mole_additive * VP
        about: Raoult's law for the additive
      - equation: P_base = (1 - F_mole_additive) * VP_base
        about: Raoult's law for the base oil
      - equation: n_base_air = C_oil_air / MW_base
        about: The oil in the air is base oil
      - equation: n_additive_air / n_base_air = P_additive / P_base
        about: In an ideal gas, moles are in proportion to partial pressures
      - equation: C_air = n_additive_air * MW
        about: From moles to mass
    proves: C_air = C_oil_air * F_additive / (1 - F_additive) * VP / VP_base

properties:
  - id: volatility_raises_release
    about: A higher vapour pressure never lowers the release.
    rises: E_air
    with: VP
    inputs: {base_oil: paraffinic}
    vary: {VP: 0-1, MW: 100-1000, F_additive: 0-0.5}
  - id: minor_part_of_the_vapour
    about: Up to half of the lubricant, an additive no more volatile than the oil is the lesser release.
    holds: E_air <= E_air_base
    inputs: {base_oil: paraffinic}
    vary: {VP: 0-0.004, MW: 100-1000, F_additive: 0-0.5}

errata:
  - title: The additive's symbol stands for the oil's in one equation
    class: changes no result
    ref: Section 5.2.1.4, paragraph 261
    about: >-
      The moles of base oil in air are printed as following from the additive's concentration, which is the
      result being sought. The sentence before it and the worked example both take the oil's, as a run does.
    findings: [derivation n_base_air, material n_base_air]
    pins: [bc0590, cdfa6b]
  - title: The vapour pressures of Table 5.1 are not measured ones
    class: caution
    ref: Table 5.1 and Appendix C
    about: >-
      Appendix C works them back from 1 mg/m³ of oil in air, so they belong with that concentration. Section
      5.2.1.1 puts a light crankcase base oil 40 times lower, below 0.0001 Pa. The additive's release is in
      inverse proportion to the base oil's vapour pressure, so a measured one can raise it that much.
    findings: [conflict VP_base]
    pins: [f6e677]
