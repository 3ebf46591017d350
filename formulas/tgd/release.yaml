scenario: tgd.release
title: Release of a use that no document covers
about: >-
  Spreads a site's annual amount over its emission days, and applies release factors that you take from a SpERC or from
  measurements. REACH's default factors for the environmental release categories are not included, since they could not be read.
source: By definition
uses: [common.water]

variables:
  Q_annual:   {unit: kg/y, of: substance, role: source, about: Amount used at the site in a year, class: S, min: 0}
  T_emission: {unit: d/y, about: Emission days, symbol: "T_{emission}", class: S, above: 0, max: 365}
  F_water:    {role: release, about: Release factor to waste water, symbol: "F_{water}", class: S, min: 0, max: 1}
  F_air:      {role: release, about: Release factor to air, symbol: "F_{air}", class: S, min: 0, max: 1}
  E_air:
    {unit: kg/d, of: substance, role: release, about: Local release to air, symbol: "Elocal_{air}", class: O, min: 0}

formulas:
  - equation: E_water = Q_annual / T_emission * F_water
    ref: By definition
  - equation: E_air = Q_annual / T_emission * F_air
    ref: By definition

checks:
  - require: F_water + F_air <= 1
    message: The release factors add up to {F_water + F_air}, so more is released than is used.
    ref: By definition

outputs: [E_water, E_air]

examples:
  - ref: OECD ESD No. 6, Section 5.1
    about: The inputs are made up to give that example's release of 0.44 kg/d. Only the concentrations are printed there.
    inputs: {Q_annual: 44 t/y, T_emission: 100, F_water: 0.1 %, F_air: 0.5 %}
    printed: {C_influent: 0.22 mg/L, C_surface_water: 22 ug/L}
