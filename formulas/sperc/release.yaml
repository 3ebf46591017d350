scenario: sperc.release
title: "Solvent in paints, cleaners, binders or metalworking fluids: industrial releases"
about: >-
  Daily releases from the industrial use of a solvent in binders and release agents, in coatings (paints, inks
  and adhesives), in cleaning agents, or in metalworking fluids and rolling oils. The release to waste water
  is taken before the biological treatment that the SpERCs require (Section 4); that treatment enters the PEC
  as the fraction that leaves the sewage treatment plant. The SpERCs assume that undissolved solvent is
  separated from the waste water, and that no sewage sludge is spread on land (Section 4.3).
source: Sections 4 and 5
uses: [sperc.categories, common.water]

variables:
  solubility:
    unit: mg/L
    about: Water solubility
    symbol: S_{water}
    of: substance/water
    substance: true
    aliases: [water_solubility]
    class: S
    in_water: true
    min: 0
    usual_max: 10 kg/L
  abatement:
    about: Treatment of the exhaust air
    class: P
    default: none
    ref: Section 4
    choices:
      - none
      - {name: wet scrubbers, aliases: [wet scrubber]}
      - {name: thermal oxidation, aliases: [thermal oxidiser, thermal oxidizer]}
      - {name: solid adsorbent, aliases: [solid adsorbents, vapour adsorption, activated carbon]}
      - membrane separation
      - {name: biofiltration, aliases: [biofilter]}
      - cold oxidation
      - air filtration
  water_factor:
    about: Basis of the release factor to waste water
    class: P
    default: published
    ref: Section 5.3 b
    choices:
      - {name: published, about: "From Table 7, by range of solubility"}
      - {name: exact, about: Calculated from the solubility itself}
  Q_annual:
    unit: kg/y
    about: Amount used at the site in a year
    of: substance
    role: source
    aliases: [{name: plant_capacity, unit: t/y}]
    class: S
    min: 0
    printed:
      - {unit: t/d, ref: "Section 5.1, capacity of small lubricant plants"}
      - {unit: t/y, ref: Eq. 2}
  T_emission:
    unit: d/y
    about: Emission days in a year
    group: Conditions of use
    symbol: T_{emission}
    aliases: [operating_period]
    class: S/P
    above: 0
    max: 365
  N_tankers:
    unit: 1/d
    about: Tankers unloaded on a working day
    aliases: [loading_frequency]
    class: S
    min: 0
  N_tankers_weekly:
    unit: 1/week
    about: Tankers unloaded in a week
    class: S
    min: 0
  T_week:
    unit: d/week
    about: Working days in a week
    class: D
    default: 5
    ref: Section 5.1
    above: 0
    max: 7
  M_tanker:
    unit: t
    about: Payload of a tanker
    of: substance
    role: source
    aliases: [tanker_payload]
    class: D
    default: 25
    ref: Section 5.1
    above: 0
  Q_daily:
    unit: kg/d
    about: Amount used at the site on an emission day
    of: substance
    role: source
    group: Conditions of use
    symbol: M_{site}
    aliases: [M_site, use_rate]
    class: S/P
    min: 0
  FLOW_wastewater:
    unit: m^3/d
    about: Waste water that the use generates each day
    of: water
    class: S
    min: 0
  V_wastewater:
    unit: m^3/t
    about: Waste water for each tonne used
    of: water/product
    aliases: [wastewater_volume]
    class: S/P
    min: 0
  V_wastewater_sperc:
    unit: m^3/t
    about: Waste water for each tonne used, as the SpERC assumes
    symbol: V_{wastewater,SPERC}
    of: water/product
    class: P
    min: 0
  solubility_nominal:
    unit: mg/L
    about: Solubility that stands for its range in Table 7
    symbol: S_{nominal}
    of: substance/water
    class: O
    in_water: true
    min: 0
  RE_air:
    about: Fraction that the abatement removes from the exhaust air
    role: reduction
    aliases: [abatement_efficiency]
    class: S/P
    min: 0
    max: 1
  RE_air_reported:
    about: Removal efficiency that is reported for the abatement
    role: reduction
    class: O
    range: true
    min: 0
    max: 1
    printed:
      - {value: 80-99 %, for: {abatement: solid adsorbent}, ref: "Section 4.1, text"}
      - {value: 95-99.9 %, for: {abatement: thermal oxidation}, ref: "Section 4.1, text"}
      - {value: 75-95 %, for: {abatement: biofiltration}, ref: "Section 4.1, text"}
      - {value: 70-99 %, for: {abatement: air filtration}, ref: "Section 4.1, text"}
  applicability:
    about: Suitability of the abatement for this use
    group: Conditions of use
    class: O
    choices:
      - {name: broadly applicable, aliases: [X], about: Marked X in Table 2}
      - {name: may be applicable, aliases: [Z], about: Marked Z in Table 2}
  F_air_unabated:
    role: release
    about: Release factor to air before abatement
    class: P
    min: 0
    max: 1
  F_air:
    role: release
    about: Release factor to air
    symbol: F_{air}
    class: O
    min: 0
    max: 1
    group: Release factors
  F_water:
    role: release
    about: Release factor to waste water
    symbol: F_{water}
    class: P
    min: 0
    max: 1
    group: Release factors
  F_soil:
    role: release
    about: Release factor to soil
    symbol: F_{soil}
    class: P
    min: 0
    max: 1
    group: Release factors
  F_waste:
    role: release
    about: Release factor to waste
    symbol: F_{waste}
    class: P
    min: 0
    max: 1
    group: Release factors
  E_water: {group: Releases}
  E_air:
    unit: kg/d
    of: substance
    role: release
    about: Local release to air
    symbol: Elocal_{air}
    class: O
    min: 0
    group: Releases
  E_soil:
    unit: kg/d
    of: substance
    role: release
    about: Local release to soil
    symbol: Elocal_{soil}
    class: O
    min: 0
    group: Releases
  E_waste:
    unit: kg/d
    of: substance
    role: release
    about: Local transfer to waste
    symbol: Elocal_{waste}
    class: O
    min: 0
    group: Releases
  E_not_water:
    unit: kg/d
    about: Sum of the releases to air, soil and waste
    of: substance
    role: release
    detail: true
    class: O
    min: 0
  T_single_day:
    unit: d/y
    about: One emission day in a year
    detail: true
    class: D
    default: 1
    ref: By definition
    above: 0
  F_follows_use:
    about: Whether the PEC is in proportion to the amount used (1 for yes, 0 for no)
    detail: true
    class: O
    default: 0  # with no F_water, a risk ratio can only come from a given release or concentration
    ref: Section 6
    min: 0
    max: 1
  F_scalable:
    about: Share of the site's PEC that is in proportion to the amount used
    detail: true
    class: O
    above: 0
    max: 1
  M_safe:
    unit: kg/d
    about: Safe daily use (Msafe), at which the PEC in the river equals the PNEC
    of: substance
    group: Conditions of use
    symbol: M_{safe}
    aliases: [Msafe]
    class: O
    min: 0
  C_influent:      {group: Concentrations}
  C_effluent:      {group: Concentrations}
  C_surface_water: {group: Concentrations}

tables:
  - ref: Section 5.2
    title: Emission days by the site's tonnage
    keys: [Q_annual]
    units: {Q_annual: t/y}
    gives: [T_emission]
    rows:
      - [< 1000, 20]
      - ["> 1000, < 5000", 100]
      - ["> 5000", 300]

  - ref: Table 2
    title: Removal efficiencies of air abatement
    about: X means that the abatement is broadly applicable to the use, and Z that it may be applicable.
    keys: [abatement]
    gives:
      - {variable: RE_air_reported, unit: "%"}
      - {variable: RE_air, unit: "%"}
      - {variable: applicability, for: {sperc: 4.10a.v3}}
      - {variable: applicability, for: {sperc: 4.3a.v2}}
      - {variable: applicability, for: {sperc: 4.4a.v3}}
      - {variable: applicability, for: {sperc: 4.7a.v3}}
    rows:
      - [none,                "-",     {value: 0, note: Section 4 requires no abatement}, "-", "-", "-", "-"]
      - [wet scrubbers,       50-99,   70, Z, X, X, Z]
      - [thermal oxidation,   95-99.9, 95, X, X, X, X]
      - [solid adsorbent,     80-95,   80, X, X, X, X]
      - [membrane separation, < 99,    80, Z, Z, Z, Z]
      - [biofiltration,       75-95,   75, Z, Z, Z, Z]
      - [cold oxidation,      {value: 80-99.9, note: "The top is printed as over 99.9, and in the text as over 99"}, 80, Z, Z, Z, Z]
      - [air filtration,      70-99,   70, Z, X, Z, X]

  - ref: Table 5
    title: Release factors to air
    keys: [sperc]
    gives: [{variable: F_air_unabated, unit: "%"}]
    rows:
      - [4.10a.v3, 98]
      - [4.3a.v2,  98]
      - [4.4a.v3,  98]
      - [4.7a.v3,   5]

  - ref: Table 6
    title: Waste water for each tonne
    about: These are the functional volumes, which include a margin over the reported ones.
    keys: [sperc]
    gives: [V_wastewater_sperc]
    rows:
      - [4.10a.v3, {value: 50, note: Reported as 50}]
      - [4.3a.v2,  {value: 20, note: Reported as 0.23}]
      - [4.4a.v3,  {value: 0.1, note: Reported as 0.02}]
      - [4.7a.v3,  {value: 1.0, note: Reported as 0.1}]

  - ref: Section 5.3 b
    title: The solubility that stands for each range of Table 7
    about: >-
      The geometric mean of a range's limits, which the document gives as 3.2 mg/L for the second range. It
      names no figure for the two open ranges; their factors follow from their one limit.
    keys: [solubility]
    gives: [solubility_nominal]
    rows:
      - [< 1, 1]
      - [">= 1, < 10", 3.2]
      - [">= 10, < 100", 32]
      - [">= 100, <= 1000", 320]
      - ["> 1000", 1000]

  - ref: Table 7
    title: Release factors to water
    for: {water_factor: published}
    keys: [solubility]
    gives:
      - {variable: F_water, unit: "%", for: {sperc: 4.10a.v3}, follows: V_wastewater * solubility_nominal}
      - {variable: F_water, unit: "%", for: {sperc: 4.3a.v2}, follows: V_wastewater * solubility_nominal}
      - {variable: F_water, unit: "%", for: {sperc: 4.4a.v3}, follows: V_wastewater * solubility_nominal}
      - {variable: F_water, unit: "%", for: {sperc: 4.7a.v3}, follows: V_wastewater * solubility_nominal}
    rows:
      - [< 1,      0.005, 0.002, 0.00001, 0.0001]
      - [1-10,     0.017, 0.007, 0.00003, 0.0003]
      - [10-100,   0.17,  0.07,  0.0003,  0.003]
      - [100-1000, 1.67,  0.7,   0.003,   0.03]
      - ["> 1000", 5,     2.0,   0.01,    0.1]

  - ref: Table 8
    title: Release factors to soil
    about: Section 5.3 c speaks of values of zero or 0.01, but the table holds only zeros.
    keys: [sperc]
    gives: [{variable: F_soil, unit: "%"}]
    rows:
      - [4.10a.v3, 0]
      - [4.3a.v2,  0]
      - [4.4a.v3,  0]
      - [4.7a.v3,  0]

  - ref: Table 9
    title: Release factors to waste
    about: >-
      Each is ten times the figure that Section 5.3 c reports. That section mentions a tenfold margin, without
      saying that all four have it.
    keys: [sperc]
    gives: [{variable: F_waste, unit: "%"}]
    rows:
      - [4.10a.v3, {value: 10.0, note: Reported as 1.0 %}]
      - [4.3a.v2,  {value: 5.0, note: Reported as 0.5 %}]
      - [4.4a.v3,  {value: 4.0, note: Reported as 0.4 %}]
      - [4.7a.v3,  {value: 10.0, note: Reported as 1.0 %}]

  # A missing cell withholds M_safe alone, where a division by zero would stop a whole sample.
  - ref: Section 6
    title: When a concentration can be scaled to a safe use rate
    about: The document prints no such table. Its scaling assumes a concentration in proportion to the use.
    keys: [F_follows_use]
    gives: [F_scalable]
    rows:
      - [1, 1]
      - [< 1, {value: no data, note: using less would not change the risk ratio}]

formulas:
  - equation: Q_daily = Q_annual / T_emission
    ref: Eq. 2
    printed:
      equation: Q_daily = Q_annual * 1000 / T_emission
      units: {Q_annual: t/y}
  - equation: Q_daily = M_tanker * N_tankers
    ref: Eq. 1
    printed: Q_daily = M_tanker * N_tankers * 1000
  - equation: Q_daily = Q_daily_sperc
    ref: Table 3
  - equation: T_emission = T_emission_sperc
    ref: Table 3
  - equation: N_tankers = N_tankers_weekly / T_week
    ref: Section 5.1
  - equation: F_air = F_air_unabated * (1 - RE_air)
    ref: Eq. 3
  - equation: V_wastewater = FLOW_wastewater / Q_daily
    ref: Section 5.3 b
    same: [product, substance]
  - equation: V_wastewater = V_wastewater_sperc
    ref: Table 6
  - equation: F_water = V_wastewater * solubility
    ref: Section 5.3 b
    about: The waste water leaves saturated with the substance.
    same: [product, substance]
    when: {water_factor: exact}
    printed:
      equation: F_water = V_wastewater * solubility * 1000 / 1.0e9 * 100
      units: {F_water: "%"}
  - {equation: E_air = Q_daily * F_air, ref: Section 5.3 a}
  - {equation: E_water = Q_daily * F_water, ref: Section 5.3 b}
  - {equation: E_soil = Q_daily * F_soil, ref: "Section 5.3 c, soil"}
  - {equation: E_waste = Q_daily * F_waste, ref: "Section 5.3 c, waste"}
  # A route may be missing, and the others must still be compared with the amount used.
  - {equation: E_not_water = E_air + E_soil + E_waste, ref: By definition}
  - {equation: E_not_water = E_air + E_waste, ref: By definition}
  - {equation: E_not_water = E_air + E_soil, ref: By definition}
  - {equation: E_not_water = E_soil + E_waste, ref: By definition}
  - {equation: E_not_water = E_air, ref: By definition}
  - {equation: E_not_water = E_waste, ref: By definition}
  - {equation: E_not_water = E_soil, ref: By definition}
  - equation: >-
      F_follows_use = 1 if E_water != FLOW_wastewater * solubility and RCR_water * PNEC_water
      == Q_daily * F_water * F_stp_water / (CAP_stp * DILUTION * FACTOR) + C_background else 0
    ref: Section 6
    about: A fixed flow of saturated waste water carries the same load whatever is used.
    when: {water_factor: exact}
  - equation: >-
      F_follows_use = 1 if RCR_water * PNEC_water
      == Q_daily * F_water * F_stp_water / (CAP_stp * DILUTION * FACTOR) + C_background else 0
    ref: Section 6
    about: A given release, concentration or ratio stays as it is whatever is used.
  - equation: >-
      M_safe = Q_daily * max(PNEC_water - C_background, 0) / (F_scalable * (C_surface_water - C_background))
    ref: Section 6
    about: The use rate that gives a risk characterisation ratio of 1. The background does not scale.

checks:
  - require: E_not_water <= Q_daily
    message: >-
      The releases add up to more than 100 % of the amount used: those to air, soil and waste alone are
      {E_not_water}. Each factor is a worst case for its own route, so the releases are no mass balance.
    ref: Tables 5, 8 and 9
  - require: E_water <= Q_daily
    message: The release to water is more than 100 % of the amount used.
    ref: Section 5.3 b
  - require: E_not_water + E_water <= Q_daily or max(E_not_water, E_water) > Q_daily
    message: >-
      The releases add up to more than 100 % of the amount used. Each factor is a worst case for its own
      route, so the releases are no mass balance.
    ref: Tables 5, 7, 8 and 9
  - require: Q_daily * T_emission >= Q_annual
    message: >-
      The daily use on every emission day does not use up the annual amount, {Q_annual}, so the daily releases
      may be too low.
    ref: Eq. 2
  - require: Q_daily * T_single_day <= Q_annual
    message: One day's use is more than the whole annual amount, {Q_annual}. Check both, and their units.
    ref: Eq. 2
  - require: V_wastewater == V_wastewater_sperc
    when: {water_factor: published}
    message: >-
      Table 7 rests on the SpERC's own volume of waste water, {V_wastewater_sperc}. To calculate with yours,
      {V_wastewater}, give water_factor=exact.
    ref: Section 5.3 b
  - require: RE_air == 0 or E_air == Q_daily * F_air_unabated * (1 - RE_air)
    message: >-
      The abatement was not applied: the release to air, or its factor, is taken as given. For a factor
      before abatement, give F_air_unabated.
    ref: Eq. 3
  - require: C_background < PNEC_water
    message: The background alone, {C_background}, reaches the PNEC, {PNEC_water}, so no use rate is safe.
    ref: Section 6
  - require: F_follows_use == 1 or RCR_water < 0  # RCR_water confines the check to runs that have a ratio
    message: >-
      The safe daily use M_safe is withheld, because using less would not change the risk ratio: it rests on a
      given release, concentration or ratio, or on a fixed flow of saturated waste water. For a release in
      proportion to the use, give the release factor (F_water) or the waste water for each tonne
      (V_wastewater) instead.
    ref: Section 6

outputs: [E_air, E_water, E_soil, E_waste, F_air, F_water, F_soil, F_waste]
optional_outputs: [Q_daily, T_emission, M_safe, applicability]

examples:
  - ref: Tables 3 and 7, coatings
    about: The document works no whole case. This one takes the tables as they stand.
    inputs: {sperc: 4.3a.v2, solubility: 50 mg/L}
    printed: {}
  - ref: Table 3, binders and release agents
    inputs: {N_tankers: 1}
    printed: {Q_daily: 25000 kg/d}
  - ref: Table 3, coatings
    inputs: {N_tankers: 2}
    printed: {Q_daily: 50000 kg/d}
  - ref: Table 3, cleaning agents
    inputs: {N_tankers_weekly: 1}
    printed: {Q_daily: 5000 kg/d}
  - ref: Table 3, metalworking fluids
    inputs: {Q_annual: 500 t/y}
    printed: {T_emission: 20 d/y, Q_daily: 25000 kg/d}
  - ref: Table 6, coatings
    inputs: {FLOW_wastewater: 4.6 m^3/d, Q_daily: 20 t/d}
    printed: {V_wastewater: 0.23 m^3/t}
  - ref: Table 6, cleaning agents
    about: >-
      An hour uses 300 gallons of water and loses 5.5 gallons of cleaner. At the document's 0.0038 m^3 a
      gallon and 1,000 kg/m^3, that is 27.36 m^3 of water and 501.6 kg of cleaner in 24 hours.
    inputs: {FLOW_wastewater: 27.36 m^3/d, Q_daily: 501.6 kg/d}
    printed: {V_wastewater: 0.02 m^3/t}

derivations:
  - id: saturated_waste_water
    title: The release factor of a saturated waste water
    ref: Section 5.3 b
    premises:
      - {equation: E_water = FLOW_wastewater * solubility, about: The waste water leaves saturated}
      - {equation: FLOW_wastewater = V_wastewater * Q_daily, about: It grows with the amount used}
      - {equation: F_water * Q_daily = E_water, about: The factor is the share released}
    proves: F_water

properties:
  - id: no_more_than_was_used
    about: A site cannot release more than it uses.
    ref: Tables 5, 7, 8 and 9
    holds: F_air + F_water + F_soil + F_waste <= 1
    inputs: {sperc: 4.10a.v3}
    vary: {solubility: 0-10000}
  - id: top_range_is_a_worst_case
    about: Table 7 is called a worst case, so its top range should give no less than the document's equation.
    ref: Table 7
    holds: F_water >= V_wastewater * solubility
    inputs: {sperc: 4.7a.v3}
    vary: {solubility: 1001-100000}
  - id: abatement_helps
    about: Better abatement never raises the release to air.
    ref: Eq. 3
    falls: E_air
    with: RE_air
    inputs: {sperc: 4.3a.v2}

errata:
  - title: The waste water of cleaning agents is the inverse of its definition
    class: changes results
    ref: Section 5.3 b; Tables 6 and 7
    about: >-
      The factor needs cubic metres of waste water for each tonne used. The document divides 5.5 gallons of
      cleaner by 300 gallons of water and prints 0.02; water over cleaner is 54.5 m³/t. Its margin of 5 then
      gives 0.1 in place of 273, and the column for cleaners in Table 7 is built on that. Even if 54.5 needs no
      margin, the column is 545 times too low.
    findings: ["example Table 6, cleaning agents: V_wastewater"]
    pins: [d5788e]
    method: [Table 6, Table 7]
    when: {sperc: 4.4a.v3}
    warning: >-
      The release factor to water for cleaning agents rests on an inverted ratio: 0.02 m³ of waste water
      a tonne, where the document's data give 54.5. The release to water may be far too low.
    effect:
      about: a cleaning solvent with a solubility of 32 mg/L, with the document's margin of 5
      inputs: {sperc: 4.4a.v3, solubility: 32 mg/L, water_factor: exact}
      result: E_water
      right: {V_wastewater: 272.7 m^3/t}
  - title: Table 7's top range is calculated at its lowest solubility
    class: changes results
    ref: Table 7
    about: >-
      The factors for more than 1,000 mg/L are those of 1,000 mg/L. They are called a worst case, but for every
      solvent in that range they are below the document's own equation. The text allows a factor to be
      adjusted to the actual solubility, and does not require it. The equation assumes saturated waste water,
      so it is an upper limit.
    findings: [property top_range_is_a_worst_case]
    pins: [42f8c4]
    method: Table 7
    warning: >-
      Table 7 takes one solubility for a whole range, and 1,000 mg/L for all above that. For a substance that is
      more soluble than its range's figure, the release may be too low. water_factor=exact calculates the
      factor from the substance's own, {solubility}.
    effect:
      about: a solvent with a solubility of 73 g/L in metalworking fluids
      inputs: {sperc: 4.7a.v3, solubility: 73 g/L}
      result: E_water
      right: {water_factor: exact}
  - title: Six factors of Table 7 are 4 to 9 % above what the text gives
    class: changes results
    ref: Table 7
    about: >-
      The text takes 3.2 mg/L for the range from 1 to 10, which gives 0.016 % for release agents and 0.0064 %
      for coatings. The three middle factors of those two columns fit 3.33 mg/L, and ten and a hundred times
      that.
    findings: [table Table 7]
    pins: [7c172a, 8e7dad, ec99bc, 450c6d, 150f27, f6e7bb]
    effect:
      about: a solvent with a solubility of 32 mg/L in coatings
      inputs: {sperc: 4.3a.v2, solubility: 32 mg/L}
      result: E_water
      right: {water_factor: exact}
  - title: A plant's capacity is given in tonnes a day for tonnes a year
    class: changes no result
    ref: Section 5.1
    about: >-
      The text puts small lubricant plants at 500 to 10,000 tonnes a day. It goes on to use the 500 as tonnes
      a year, which is what its source has (OECD, 2004, Emission Scenario Document on Lubricants and Lubricant
      Additives, Table 1.1).
    findings: [dimension Q_annual]
    pins: [4ff62f]
  - title: Solid adsorbents remove up to 95 % in Table 2 and up to 99 % in the text
    class: caution
    ref: Section 4.1
    about: The two ranges overlap. Both start at 80 %, which is the efficiency that is assigned.
    findings: [conflict RE_air_reported]
    pins: [2c3369]
  - title: The release factors add up to more than the amount used
    class: caution
    ref: Tables 5, 7, 8 and 9
    about: >-
      Three SpERCs send 98 % to air and a further 4 to 10 % to waste, and for release agents the total reaches
      113 %. Each factor is a worst case for its own route, and the document does not add them up. A run warns
      when its releases exceed 100 %.
    findings: [property no_more_than_was_used]
    pins: [65f1c8]
  - title: A solubility of exactly 10 or 100 mg/L is in two ranges of Table 7
    class: caution
    ref: Table 7
    about: The two factors are about ten times apart. A run takes the higher.
    findings: [table Table 7]
    pins: ["311180"]
  - title: No emission days are given for exactly 1,000 or 5,000 tonnes a year
    class: caution
    ref: Section 5.2
    about: >-
      Each range is bounded by "less than" and "greater than". At an edge a run takes the fewer days, which
      give the higher daily release.
    findings: [table Section 5.2]
    pins: [467c59]
