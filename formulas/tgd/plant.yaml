part: tgd.plant
title: The sewage plant of SimpleTreat
about: >-
  A settler, an aerator and a clarifier, each with water and solids, and the air above them. Each of the seven has a
  balance: what flows in over what flows out. Every flow is a volume of water per day, and solids and air count as the
  water that they would be in equilibrium with. A concentration c is relative to the whole influent's.
uses: [tgd.properties]

variables:
  E_water: {unit: kg/d, of: substance, role: release, about: Local release to waste water, min: 0}
  CAP_stp: {unit: m^3/d, of: sewage, role: reduction, about: Flow through the sewage treatment plant, above: 0}
  sewage_plant:
    about: Whether the waste water passes a sewage plant
    class: D/P
    choices: [{name: yes, aliases: [true]}, {name: no, aliases: [false]}]
    default: yes
    ref: The standard case
  stp_model:
    about: Version of the model of the sewage plant
    class: D/P
    group: Sewage plant
    choices: [{name: SimpleTreat 3, aliases: [SimpleTreat 3.0]}, {name: SimpleTreat 4, aliases: [SimpleTreat 4.0]}]
    default: SimpleTreat 3
    ref: The version that reproduces EUSES in REACH dossiers

  F_stp_water:
    role: release
    about: Fraction that leaves the treatment plant in its effluent
    symbol: F_{stp,water}
    class: O
    group: Sewage plant
    min: 0
    max: 1
  F_stp_sludge:
    role: release
    about: Fraction that leaves the treatment plant in its sludge
    symbol: F_{stp,sludge}
    class: O
    group: Sewage plant
    min: 0
    max: 1
  F_stp_air:
    role: release
    about: Fraction that leaves the treatment plant to air
    symbol: F_{stp,air}
    class: O
    group: Sewage plant
    min: 0
    max: 1
  F_stp_degraded:
    about: Fraction that is degraded in the treatment plant
    symbol: F_{stp,degraded}
    class: O
    group: Sewage plant
    min: 0
    max: 1
  C_sludge:
    unit: mg/kg dw
    of: substance/sludge
    role: release
    about: Concentration in dry sewage sludge
    class: O
    group: Sewage plant
    min: 0

  # Constants of the model.
  SEWAGE_person:
    {unit: m^3/d, of: sewage, about: Sewage of one person,
     default: 0.2, ref: &ePiE "SimpleTreat 4.0, as in ePiE", above: 0, class: D, detail: true}
  SOLIDS_person:
    {unit: kg/d, of: sludge, about: Solids in the sewage of one person,
     default: 0.09, ref: *ePiE, above: 0, class: D, detail: true}
  F_settled:
    {about: Fraction of the solids that settles in the settler,
     default: 2/3, ref: *ePiE, min: 0, max: 1, class: D, detail: true}
  F_BOD_solids:
    {about: Fraction of the oxygen demand that is in solids,
     default: 0.5417, ref: *ePiE, min: 0, max: 1, class: D, detail: true}
  F_sewage_carbon:
    {of: carbon/sludge, about: Organic carbon in the solids of raw sewage,
     default: 0.30, ref: *ePiE, above: 0, max: 1, class: D, detail: true}
  F_activated_carbon:
    {of: carbon/sludge, about: Organic carbon in activated sludge,
     default: 0.37, ref: *ePiE, above: 0, max: 1, class: D, detail: true}
  SS_aerator:
    {unit: kg/m^3, of: sludge/sewage, about: Activated sludge in the aerator,
     default: 4, ref: *ePiE, above: 0, class: D, detail: true}
  HRT_settler:
    {unit: h, about: Time that sewage stays in the settler, default: 2, ref: *ePiE, above: 0, class: D, detail: true}
  HRT_clarifier:
    {unit: h, about: Time that sewage stays in the clarifier, default: 6, ref: *ePiE, above: 0, class: D, detail: true}
  DEPTH_settler:
    {unit: m, of: sewage, about: Depth of the settler, default: 4, ref: *ePiE, above: 0, class: D, detail: true}
  DEPTH_aerator:
    {unit: m, of: sewage, about: Depth of the aerator, default: 3, ref: *ePiE, above: 0, class: D, detail: true}
  DEPTH_clarifier:
    {unit: m, of: sewage, about: Depth of the clarifier, default: 3, ref: *ePiE, above: 0, class: D, detail: true}
  t_sorption_settler:
    {unit: h, about: Half-life of sorption in the settler, default: 1, ref: *ePiE, above: 0, class: D, detail: true}
  t_sorption_aerator:
    {unit: h, about: Half-life of sorption in the aerator, default: 0.1, ref: *ePiE, above: 0, class: D, detail: true}
  t_sorption_clarifier:
    {unit: h, about: Half-life of sorption in the clarifier, default: 1, ref: *ePiE, above: 0, class: D, detail: true}
  v_air_film:
    {unit: m/s, of: air, about: Mass transfer in the air above a tank,
     default: 2.78e-3, ref: *ePiE, above: 0, class: D, detail: true}
  v_water_film:
    {unit: m/s, of: sewage, about: Mass transfer in the water at a tank's surface,
     default: 2.78e-5, ref: *ePiE, above: 0, class: D, detail: true}
  R_films:
    {of: air/sewage, about: Weight of the air side in stripping, default: 40, ref: *ePiE, above: 0, class: D, detail: true}
  O2_deficit:
    {unit: mg/L, of: oxygen/sewage, about: Oxygen that the aerator's water lacks of saturation,
     default: 7, ref: *ePiE, above: 0, class: D, detail: true}
  HEIGHT_plant_air:
    {unit: m, of: air, about: Height of the air above the plant, default: 10, ref: *ePiE, above: 0, class: D, detail: true}
  SPEED_wind:
    {unit: m/s, about: Wind speed above the plant,
     default: 3, ref: &unread Not read anywhere; REACH dossiers test it only weakly, above: 0, class: D, detail: true}
  TEMP_plant:
    {unit: K, about: Temperature of the plant, default: 288, ref: *unread, min: 200, usual_max: 400, class: D, detail: true}
  BOD_person:       {unit: g/d, of: oxygen, about: Oxygen demand of one person's sewage, above: 0, class: P, detail: true}
  SLR:
    {unit: 1/d, of: oxygen/sludge, about: Sludge loading rate of the aerator, above: 0, class: P, detail: true}
  SS_effluent:      {unit: mg/L, of: sludge/sewage, about: Solids in the effluent, above: 0, class: P, detail: true}

  # The plant's size.
  N_persons:        {about: Persons whom the plant serves, above: 0, class: O, detail: true}
  SOLIDS_raw:       {unit: kg/d, of: sludge, about: Solids in the raw sewage, min: 0, class: O, detail: true}
  OXYGEN_demand:
    {unit: kg/m^3, of: oxygen/sewage, about: Oxygen demand of the settled sewage, above: 0, class: O, detail: true}
  YIELD_sludge:
    {of: sludge/oxygen, about: Sludge that grows for each kg of oxygen demand, above: 0, class: O, detail: true}
  SLUDGE_surplus:   {unit: kg/d, of: sludge, about: Surplus activated sludge, min: 0, class: O, detail: true}
  SLUDGE_total:     {unit: kg/d, of: sludge, about: Dry sludge that leaves the plant, above: 0, class: O, detail: true}
  SS_settler:
    {unit: kg/m^3, of: sludge/sewage, about: Solids that stay suspended in the settler, min: 0, class: O, detail: true}
  V_settler:        {unit: m^3, of: sewage, about: Volume of the settler, above: 0, class: O, detail: true}
  V_aerator:        {unit: m^3, of: sewage, about: Volume of the aerator, above: 0, class: O, detail: true}
  V_clarifier:      {unit: m^3, of: sewage, about: Volume of the clarifier, above: 0, class: O, detail: true}
  AREA_settler:     {unit: m^2, about: Surface of the settler, above: 0, class: O, detail: true}
  AREA_aerator:     {unit: m^2, about: Surface of the aerator, above: 0, class: O, detail: true}
  AREA_clarifier:   {unit: m^2, about: Surface of the clarifier, above: 0, class: O, detail: true}

  # The substance's flows. Those of air are volumes of air, so that none is divided by a HENRY of 0.
  Kp_sewage:
    {unit: L/kg, of: sewage/sludge, about: Partition coefficient between the solids of raw sewage and water,
     above: 0, class: O, substance: true, detail: true}
  Kp_activated:
    {unit: L/kg, of: sewage/sludge, about: Partition coefficient between activated sludge and water,
     above: 0, class: O, substance: true, detail: true}
  K_air_plant:
    {of: sewage/air, about: Partition coefficient between air and water in the plant, min: 0, class: O, detail: true}
  v_surface:
    {unit: m/d, of: air, about: "Mass transfer through a tank's surface, on the side of the air", class: O, detail: true}
  k_stripping:      {unit: 1/d, about: Rate of stripping by aeration, class: O, detail: true}
  AIR_settler:      {unit: m^3/d, of: air, about: Air that comes to equilibrium with the settler, class: O, detail: true}
  AIR_aerator:      {unit: m^3/d, of: air, about: Air that comes to equilibrium with the aerator, class: O, detail: true}
  AIR_clarifier:    {unit: m^3/d, of: air, about: Air that comes to equilibrium with the clarifier, class: O, detail: true}
  AIR_wind:         {unit: m^3/d, of: air, about: Air that the wind carries off, class: O, detail: true}
  VOLAT_settler:    {unit: m^3/d, of: sewage, about: Exchange with air in the settler, class: O, detail: true}
  VOLAT_aerator:    {unit: m^3/d, of: sewage, about: Exchange with air in the aerator, class: O, detail: true}
  VOLAT_clarifier:  {unit: m^3/d, of: sewage, about: Exchange with air in the clarifier, class: O, detail: true}
  SORB_settler:     {unit: m^3/d, of: sewage, about: Exchange with solids in the settler, class: O, detail: true}
  SORB_aerator:     {unit: m^3/d, of: sewage, about: Exchange with solids in the aerator, class: O, detail: true}
  SORB_clarifier:   {unit: m^3/d, of: sewage, about: Exchange with solids in the clarifier, class: O, detail: true}
  FLOW_degraded:    {unit: m^3/d, of: sewage, about: Water that degradation clears, class: O, detail: true}
  FLOW_raw:         {unit: m^3/d, of: sewage, about: Transport on the solids of raw sewage, class: O, detail: true}
  FLOW_activated:   {unit: m^3/d, of: sewage, about: Transport on activated sludge to the clarifier, class: O, detail: true}
  FLOW_escaping:    {unit: m^3/d, of: sewage, about: Transport on the solids of the effluent, class: O, detail: true}
  FLOW_surplus:     {unit: m^3/d, of: sewage, about: Transport on surplus sludge, class: O, detail: true}
  FLOW_returned:
    {unit: m^3/d, of: sewage, about: Transport on the sludge that returns to the aerator, min: 0, class: O, detail: true}

  c_raw:              {about: Relative concentration in the influent's water, min: 0, class: O, detail: true}
  c_settler:          {about: Relative concentration in the settler's water, min: 0, class: O, detail: true}
  c_aerator:          {about: Relative concentration in the aerator's water, min: 0, class: O, detail: true}
  c_clarifier:        {about: Relative concentration in the clarifier's water, min: 0, class: O, detail: true}
  c_settler_solids:   {about: Relative concentration that the settler's solids stand for, min: 0, class: O, detail: true}
  c_aerator_solids:   {about: Relative concentration that the aerator's solids stand for, min: 0, class: O, detail: true}
  c_clarifier_solids: {about: Relative concentration that the clarifier's solids stand for, min: 0, class: O, detail: true}
  c_plant_air:
    {about: Relative concentration that the air above the plant stands for, min: 0, class: O, detail: true}

tables:
  - id: versions
    ref: SimpleTreat 4.0, as in ePiE; version 3 was not read
    title: The two versions of the plant
    keys: [stp_model]
    gives: [BOD_person, SLR, SS_effluent]
    about: Version 3's values were not read anywhere. With them the model reproduces EUSES in REACH dossiers.
    rows:
      - [SimpleTreat 3, 54, 0.15, 30]
      - [SimpleTreat 4, 60, 0.1, 7.5]

formulas:
  # The plant's size.
  - {ref: *ePiE, equation: N_persons = CAP_stp / SEWAGE_person}
  - {ref: *ePiE, equation: SOLIDS_raw = N_persons * SOLIDS_person}
  - {ref: *ePiE, equation: OXYGEN_demand = BOD_person * (1 - F_BOD_solids * F_settled) / SEWAGE_person}
  - printed: YIELD_sludge = (0.818 - 0.0422 * ln(SLR)) * (0.947 + 0.0739 * ln(SLR))
    empirical: A regression on the sludge loading rate in 1/d.
    ref: *ePiE
  - {ref: *ePiE, equation: SLUDGE_surplus = CAP_stp * (OXYGEN_demand * YIELD_sludge - SS_effluent)}
  - equation: SLUDGE_total = F_settled * SOLIDS_raw + SLUDGE_surplus
    ref: TGD Eq. 37
  - {ref: *ePiE, equation: SS_settler = (1 - F_settled) * SOLIDS_raw / CAP_stp}
  - {ref: *ePiE, equation: V_settler = CAP_stp * HRT_settler}
  - {ref: *ePiE, equation: V_aerator = CAP_stp * OXYGEN_demand / (SLR * SS_aerator)}
  - {ref: *ePiE, equation: V_clarifier = CAP_stp * HRT_clarifier}
  - {ref: *ePiE, equation: AREA_settler = V_settler / DEPTH_settler}
  - {ref: *ePiE, equation: AREA_aerator = V_aerator / DEPTH_aerator}
  - {ref: *ePiE, equation: AREA_clarifier = V_clarifier / DEPTH_clarifier}

  # Sorption, and transport on solids.
  - equation: Kp_sewage = F_sewage_carbon * Koc
    same: [water, sewage]
    ref: *ePiE
  - equation: Kp_activated = F_activated_carbon * Koc
    same: [water, sewage]
    ref: *ePiE
  - equation: SORB_settler = ln(2) / t_sorption_settler * V_settler * SS_settler * Kp_sewage / (1 + SS_settler * Kp_sewage)
    ref: *ePiE
  - equation: SORB_aerator = ln(2) / t_sorption_aerator * V_aerator * SS_aerator * Kp_activated / (1 + SS_aerator * Kp_activated)
    ref: *ePiE
  - equation: SORB_clarifier = ln(2) / t_sorption_clarifier * V_clarifier * SS_effluent * Kp_activated / (1 + SS_effluent * Kp_activated)
    ref: *ePiE
  - {ref: *ePiE, equation: FLOW_raw = SOLIDS_raw * Kp_sewage}
  - {ref: *ePiE, equation: FLOW_activated = CAP_stp * SS_aerator * Kp_activated}
  - {ref: *ePiE, equation: FLOW_escaping = CAP_stp * SS_effluent * Kp_activated}
  - {ref: *ePiE, equation: FLOW_surplus = SLUDGE_surplus * Kp_activated}
  - {ref: *ePiE, equation: FLOW_returned = FLOW_activated - FLOW_escaping - FLOW_surplus}

  # Exchange with air, and degradation.
  - equation: K_air_plant = HENRY / (R_gas * TEMP_plant)
    same: [water, sewage]
    ref: *ePiE
  - {ref: *ePiE, equation: v_surface = 1 / (1 / v_air_film + K_air_plant / v_water_film)}
  - equation: k_stripping = 0.6 * OXYGEN_demand * CAP_stp / (V_aerator * O2_deficit) * R_films * K_air_plant / (R_films * K_air_plant + 1)
    ref: *ePiE
  - {ref: *ePiE, equation: AIR_settler = AREA_settler * v_surface}
  - equation: AIR_aerator = AREA_aerator * v_surface + k_stripping / (1 / (HEIGHT_plant_air * AREA_aerator) + K_air_plant / V_aerator)
    ref: *ePiE
  - {ref: *ePiE, equation: AIR_clarifier = AREA_clarifier * v_surface}
  - equation: AIR_wind = sqrt(AREA_settler + AREA_aerator + AREA_clarifier) * HEIGHT_plant_air * SPEED_wind
    ref: *ePiE
  - {ref: *ePiE, equation: VOLAT_settler = AIR_settler * K_air_plant}
  - {ref: *ePiE, equation: VOLAT_aerator = AIR_aerator * K_air_plant}
  - {ref: *ePiE, equation: VOLAT_clarifier = AIR_clarifier * K_air_plant}
  - {ref: *ePiE, equation: FLOW_degraded = k_stp * V_aerator}

  # The influent, and the seven balances.
  - {ref: *ePiE, equation: c_raw = CAP_stp / (CAP_stp + FLOW_raw)}
  - equation: >-
      c_settler = (CAP_stp * c_raw + SORB_settler * c_settler_solids + VOLAT_settler * c_plant_air)
      / (CAP_stp + SORB_settler + VOLAT_settler)
    ref: *ePiE
  - equation: c_settler_solids = (FLOW_raw * c_raw + SORB_settler * c_settler) / (FLOW_raw + SORB_settler)
    ref: *ePiE
  - equation: >-
      c_aerator = (CAP_stp * c_settler + SORB_aerator * c_aerator_solids + VOLAT_aerator * c_plant_air)
      / (CAP_stp + SORB_aerator + VOLAT_aerator + FLOW_degraded)
    ref: *ePiE
  - equation: >-
      c_aerator_solids = ((1 - F_settled) * FLOW_raw * c_settler_solids + FLOW_returned * c_clarifier_solids
      + SORB_aerator * c_aerator) / (FLOW_activated + SORB_aerator)
    ref: *ePiE
  - equation: >-
      c_clarifier = (CAP_stp * c_aerator + SORB_clarifier * c_clarifier_solids + VOLAT_clarifier * c_plant_air)
      / (CAP_stp + SORB_clarifier + VOLAT_clarifier)
    ref: *ePiE
  - equation: c_clarifier_solids = (FLOW_activated * c_aerator_solids + SORB_clarifier * c_clarifier) / (FLOW_activated + SORB_clarifier)
    ref: *ePiE
  - equation: >-
      c_plant_air = (AIR_settler * c_settler + AIR_aerator * c_aerator + AIR_clarifier * c_clarifier)
      / (AIR_wind + AIR_settler + AIR_aerator + AIR_clarifier)
    ref: *ePiE

  # Where the substance goes.
  - equation: F_stp_water = c_clarifier + FLOW_escaping * c_clarifier_solids / CAP_stp
    when: {sewage_plant: yes}
    ref: &tested SimpleTreat 4.0, as in ePiE; compared with REACH dossiers
  - equation: F_stp_sludge = (F_settled * FLOW_raw * c_settler_solids + FLOW_surplus * c_clarifier_solids) / CAP_stp
    when: {sewage_plant: yes}
    ref: *tested
  - equation: F_stp_air = AIR_wind * K_air_plant * c_plant_air / CAP_stp
    when: {sewage_plant: yes}
    ref: *tested
  - equation: F_stp_degraded = FLOW_degraded * c_aerator / CAP_stp
    when: {sewage_plant: yes}
    ref: *tested
  - equation: C_sludge = F_stp_sludge * E_water / SLUDGE_total
    when: {sewage_plant: yes}
    ref: TGD, at second hand
  - {equation: F_stp_water = 1, when: {sewage_plant: no}, ref: definition}
  - {equation: F_stp_sludge = 0, when: {sewage_plant: no}, ref: definition}
  - {equation: F_stp_air = 0, when: {sewage_plant: no}, ref: definition}
  - {equation: F_stp_degraded = 0, when: {sewage_plant: no}, ref: definition}
  - {equation: C_sludge = 0, when: {sewage_plant: no}, ref: definition}

checks:
  # The leeway allows for four figures that are each rounded to 0.1 %.
  - require: abs(F_stp_water + F_stp_sludge + F_stp_air + F_stp_degraded - 1) <= 0.002
    message: >-
      The sewage plant's four fractions add up to {F_stp_water + F_stp_sludge + F_stp_air + F_stp_degraded}, and not to 1.
      A fraction that is given changes none of the others, so give all of F_stp_water, F_stp_sludge, F_stp_air and F_stp_degraded.
    ref: By definition
