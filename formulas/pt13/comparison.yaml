part: pt13.comparison
title: The report's comparison of the UBA and TGD methods
about: The ratios of Tables 14 to 17 are taken between figures as Tables 12 and 13 print them.
source: Sections 3.4 and 3.5

materials: {fluid: [concentrate, water], oil: concentrate}

variables:
  C_uba:
    unit: kg/m^3
    about: Concentration for the UBA's method or dimensions
    of: substance/sewage
    role: release
    class: S
    above: 0
    printed:
      - {value: 0.221, unit: kg/m^3, ref: "Table 12, cells"}
      - {value: 0.221, unit: mg/m^3, ref: "Table 12, caption"}
  C_tgd:
    unit: kg/m^3
    about: Concentration for the TGD's method or dimensions
    class: S
    min: 0
    of: substance/sewage
    role: release
  C_uses:
    unit: kg/m^3
    about: Concentration for the USES 3.0 method
    class: S
    above: 0
    of: substance/sewage
    role: release
  R_tgd_uba: {about: The TGD's result over the UBA's, class: O, min: 0}
  N_orders: {about: Orders of magnitude by which the UBA's result exceeds that of USES 3.0, class: O}
  CAP_stp:
    unit: m^3/d
    about: Flow through the sewage treatment plant
    class: S
    above: 0
    of: sewage
    role: reduction
  V_fluid: {unit: m^3/d, about: Volume of spent fluid treated, class: S, above: 0, of: fluid, role: source}
  DILUTION_internal: {about: Dilution within the plant, class: S, min: 1, of: sewage/water, role: reduction}
  R_dilution: {about: The UBA's dilution over the TGD's, class: O, min: 0}
  C_used:
    unit: kg/m^3
    about: Concentration in the fluid as used
    class: S
    min: 0
    of: substance/fluid
    role: source
  R_conc_water: {about: Volume of concentrate per volume of water, class: S, min: 0, of: concentrate/water}
  Kow: {about: Octanol-water partition coefficient, class: S, min: 0, of: water/oil}
  substance: {about: The substance of the comparison, class: P, choices: [dummy]}
  F_stp_water:
    about: Fraction that leaves the treatment plant in its effluent
    class: P
    min: 0
    max: 1
    role: release
  F_stp_air: {about: Fraction that leaves the treatment plant to air, class: P, min: 0, max: 1, role: release}
  F_stp_sludge: {about: Fraction that leaves the treatment plant in sludge, class: P, min: 0, max: 1, role: release}

formulas:
  - equation: R_tgd_uba = C_tgd / C_uba
    ref: Section 3.4
  - equation: R_dilution = CAP_stp / V_fluid / DILUTION_internal
    ref: Section 3.4
    same: [water, fluid]
  - equation: N_orders = log10(C_uba / C_uses)
    ref: Section 3.5

tables:
  - ref: Table 11
    title: Fate in the sewage treatment plant, from SimpleTreat
    keys: [substance]
    gives: [F_stp_water, F_stp_air, F_stp_sludge]
    rows:
      - [dummy, 0.988, 0.0005, 0.011]
    totals:
      - {across: [F_stp_water, F_stp_air, F_stp_sludge], total: 1, rounded: true}

examples:
  - {ref: "Table 14, UBA method", inputs: {C_tgd: 0.221, C_uba: 0.221}, printed: {R_tgd_uba: 1.0}}
  - {ref: "Table 14, TGD method", inputs: {C_tgd: 0.232, C_uba: 0.232}, printed: {R_tgd_uba: 1.0}}
  - {ref: "Table 15, UBA method", inputs: {C_tgd: 0.0025, C_uba: 0.0005}, printed: {R_tgd_uba: 5.0}}
  - {ref: "Table 15, TGD method", inputs: {C_tgd: 0.0124, C_uba: 0.0025}, printed: {R_tgd_uba: 5.0}}
  - {ref: "Table 16, UBA scenario", inputs: {C_tgd: 0.232, C_uba: 0.221}, printed: {R_tgd_uba: 1.05}}
  - {ref: "Table 16, TGD scenario", inputs: {C_tgd: 0.232, C_uba: 0.221}, printed: {R_tgd_uba: 1.05}}
  - {ref: "Table 17, UBA scenario", inputs: {C_tgd: 0.0025, C_uba: 0.0005}, printed: {R_tgd_uba: 5.0}}
  - {ref: "Table 17, TGD scenario", inputs: {C_tgd: 0.0124, C_uba: 0.0025}, printed: {R_tgd_uba: 5.0}}
  - ref: Section 3.4, the cause of Table 15
    inputs: {CAP_stp: 2000, V_fluid: 40, DILUTION_internal: 10}
    printed: {R_dilution: 5}
  - ref: Section 3.5, waste treatment against use
    about: >-
      With the influents that the inputs stated in Section 3.5 give. Table 18 prints 0.224 and 0.000022 for
      them.
    inputs: {C_uba: 0.0228, C_uses: 2.19e-7}
    printed: {N_orders: 4}

derivations:
  - id: methods_agree
    title: With nothing removed, the two methods give the same influent for an emulsion
    ref: Section 3.4, conclusion 2
    premises:
      - equation: C_tgd = C_used * (R_conc_water + 1) / (Kow * R_conc_water + 1) / DILUTION_internal
        ref: Table 9
      - equation: C_uba = C_used * V_fluid / (R_conc_water * Kow + 1) / CAP_stp
        ref: Table 7
      - {equation: DILUTION_internal = CAP_stp / V_fluid, about: Both have the same dimensions}
    proves: C_tgd = C_uba

errata:
  - title: Table 12's caption says mg/m³, and its cells kg/m³
    class: changes no result
    ref: Table 12
    about: The sentence before the table has mg/m³ too. Appendix 2 and Table 13 show that kg/m³ is meant.
    findings: [conflict C_uba]
    pins: [38bef5]
  - title: Waste treatment exceeds use by five orders of magnitude, where the text says four
    class: changes no result
    ref: Section 3.5
    about: >-
      The four follow from two figures of Table 18, of which one is 10 and the other 100 times too high. The
      stated inputs give five. The conclusion that waste treatment matters more stands.
    findings: ["example Section 3.5, waste treatment against use: N_orders"]
    pins: [4c8a40]
  - title: The two methods agree only to within 5 % when nothing is removed
    class: caution
    ref: Section 3.4, conclusion 2
    about: >-
      The conclusion calls their results the same. For an emulsion at 1:20 the TGD's is 1.05 times the UBA's,
      as Table 16 shows and the text explains: the UBA takes the oil out of the volume. At 1:5 it is 1.2 times.
    findings: [derivation methods_agree]
    pins: [f164f1]
