part: lubricants.blending_figures
title: Conversions and averages behind the blending scenarios
source: Sections 5.2.1.1, 5.2.1.4 and 5.2.2.2; Appendix C

variables:
  VP_stated:    {unit: mbar, about: Vapour pressure as first stated, class: S, min: 0}
  VP_converted: {unit: Pa, about: The same pressure in another unit, class: O, min: 0}
  FLOW_air:     {unit: m^3/s, about: Ventilation rate as first stated, of: air, class: S, min: 0}
  FLOW_hourly:  {unit: m^3/h, about: The same rate per hour, of: air, class: O, min: 0}
  F_drain:      {about: Fraction of the lubricant that reaches the drains, role: release, class: S, min: 0, max: 1}
  EF_drain_oil: {unit: kg/t, about: The same loss per tonne, role: release, class: O, min: 0}
  F_additive:
    about: Mass fraction of the additive in the lubricant
    of: substance/oil
    role: source
    class: S
    min: 0
    max: 1
  C_oil_water:  {unit: mg/L, about: Oil in the waste water, of: oil/water, role: release, class: S, in_water: true, min: 0}
  C_carried:    {unit: kg/L, about: Additive that this oil carries, of: substance/water, role: release, class: O, min: 0}
  MW_lightest:  {unit: g/mol, about: Lowest molecular weight of a type of oil, of: base_oil, class: S, above: 0}
  MW_heaviest:  {unit: g/mol, about: Highest molecular weight of that type, of: base_oil, class: S, above: 0}
  MW_mean:      {unit: g/mol, about: Mean of the two, of: base_oil, class: O, above: 0}

formulas:
  - equation: VP_converted = VP_stated
    ref: Section 5.2.1.1, paragraph 231
  - equation: FLOW_hourly = FLOW_air
    ref: Section 5.2.1.4, paragraph 254
  - equation: EF_drain_oil = F_drain
    ref: Section 5.2.2.2, paragraph 277
  - equation: C_carried = C_oil_water * F_additive
    ref: Section 5.2.2.2, paragraph 280
  - equation: MW_mean = (MW_lightest + MW_heaviest) / 2
    ref: Appendix C, part a

examples:
  - ref: Section 5.2.1.1, paragraph 231, in Pa
    inputs: {VP_stated: 1e-6 mbar}
    printed: {VP_converted: 1e-4 Pa}
  - ref: Section 5.2.1.1, paragraph 231, in mmHg
    inputs: {VP_stated: 1e-6 mbar}
    printed: {VP_converted: 1.5e-7 mmHg}
  - ref: Section 5.2.1.4, paragraph 254, per hour
    inputs: {FLOW_air: 2 m^3/s}
    printed: {FLOW_hourly: 7200 m^3/h}
  - ref: Section 5.2.2.2, paragraph 277
    inputs: {F_drain: 0.25 %}
    printed: {EF_drain_oil: 2.5 kg/t}
  - ref: Section 5.2.2.2, paragraph 280
    about: For each per cent of additive.
    inputs: {C_oil_water: 5 ppm, F_additive: 1 %}
    printed: {C_carried: 5e-8 kg/L}
  - ref: Appendix C, mean of the esters
    inputs: {MW_lightest: 314, MW_heaviest: 454}
    printed: {MW_mean: 384 g/mol}
  - ref: Appendix C, mean of the polyolefins
    inputs: {MW_lightest: 282, MW_heaviest: 1402}
    printed: {MW_mean: 842 g/mol}

errata:
  - title: A vapour pressure is wrongly converted to mmHg
    class: changes no result
    ref: Section 5.2.1.1, paragraph 231
    about: The figure in pascals is right, and that in mmHg is five times too low. No calculation uses it.
    findings: ["example Section 5.2.1.1, paragraph 231, in mmHg: VP_converted"]
    pins: [d2e32a]
    extraction: true
