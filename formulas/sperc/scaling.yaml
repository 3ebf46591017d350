scenario: sperc.scaling
title: Scaling a solvent's SpERC to a downstream user's site
about: >-
  Tells whether a site that uses a solvent in paints and coatings, cleaners, binders or metalworking fluids
  stays within the conditions that its SpERC was assessed for under REACH, and scales the SpERC's PECs to the
  site. The PEC in the sewage treatment plant depends on the amount used, the removal and the flow. The PEC in
  the receiving water depends on the dilution too, and that for the food chain on the emission days as well.
  The site's own figures have no defaults.
source: Section 6
uses: [sperc.categories]

variables:
  Q_daily:
    unit: kg/d
    about: Amount used at the site on an emission day
    of: substance
    role: source
    symbol: M_{site}
    aliases: [M_site]
    class: S
    min: 0
  T_emission:
    unit: d/y
    about: Emission days at the site
    symbol: T_{emission,site}
    aliases: [T_emission_site]
    class: S
    above: 0
    max: 365
  CAP_stp:
    unit: m^3/d
    about: Flow through the site's sewage treatment plant
    of: sewage
    role: reduction
    symbol: G_{effluent,site}
    aliases: [G_effluent_site]
    class: S
    above: 0
  CAP_stp_sperc:
    unit: m^3/d
    about: Flow through the sewage treatment plant that the SpERC assumes
    of: sewage
    symbol: G_{effluent,SPERC}
    aliases: [G_effluent_SPERC]
    class: D
    default: 2000
    ref: OECD ESD No. 6, Section 5.1
    source: >-
      The standard plant of OECD (2004), Emission Scenario Document on Additives in Rubber Industry, OECD
      Series on Emission Scenario Documents No. 6, ENV/JM/MONO(2004)11. The background document gives no figure.
    above: 0
  DILUTION:
    about: Dilution of the effluent in the site's receiving water
    of: river/sewage
    role: reduction
    symbol: q_{site}
    aliases: [q_site]
    class: S
    min: 1
  DILUTION_sperc:
    about: Dilution in the receiving water that the SpERC assumes
    of: river/sewage
    symbol: q_{SPERC}
    aliases: [q_SPERC]
    class: D
    default: 10
    ref: OECD ESD No. 6, Section 5.1
    source: The standard river. The background document gives no figure.
    min: 1
  RE_onsite:
    about: Fraction removed from the waste water on site
    role: reduction
    symbol: RE_{onsite,site}
    aliases: [RE_onsite_site]
    class: S
    min: 0
    max: 1
  RE_offsite:
    about: Fraction of the rest that is removed off site
    role: reduction
    symbol: RE_{offsite,site}
    aliases: [RE_offsite_site]
    class: S
    min: 0
    max: 1
  RE_total:
    about: Total fraction removed from the site's waste water
    role: reduction
    group: Comparison with the SpERC
    symbol: RE_{total,site}
    aliases: [RE_total_site]
    class: O
    min: 0
    max: 1
  RE_total_sperc:
    about: Total fraction removed by the measures that the SpERC requires
    symbol: RE_{total,SPERC}
    class: S
    min: 0
    max: 1
  C_effluent_sperc:
    unit: mg/L
    about: PEC in the sewage treatment plant under the SpERC
    of: substance/sewage
    symbol: PEC_{stp,SPERC}
    aliases: [PEC_stp_SPERC]
    class: S
    in_water: true
    min: 0
  C_surface_water_sperc:
    unit: mg/L
    about: PEC in the receiving water under the SpERC, without background
    of: substance/river
    symbol: PEC_{water,SPERC}
    aliases: [PEC_water_SPERC]
    class: S
    in_water: true
    min: 0
  C_food_chain_sperc:
    unit: mg/L
    about: Yearly mean PEC in water for the food chain under the SpERC, without background
    of: substance/river
    symbol: PEC_{food,SPERC}
    aliases: [PEC_food_SPERC]
    class: S
    in_water: true
    min: 0
  C_effluent:
    unit: mg/L
    about: PEC in the site's sewage treatment plant
    of: substance/sewage
    role: release
    group: Concentrations at the site
    symbol: PEC_{stp,site}
    aliases: [PEC_stp_site]
    class: O
    in_water: true
    min: 0
  C_surface_water:
    unit: mg/L
    about: PEC in the site's receiving water, without background
    of: substance/river
    role: release
    group: Concentrations at the site
    symbol: PEC_{water,site}
    aliases: [PEC_water_site]
    class: O
    in_water: true
    min: 0
  C_food_chain:
    unit: mg/L
    about: Yearly mean PEC in water for the food chain at the site, without background
    of: substance/river
    role: release
    group: Concentrations at the site
    symbol: PEC_{food,site}
    aliases: [PEC_food_site]
    class: O
    in_water: true
    min: 0
  M_safe:
    unit: kg/d
    about: Safe daily use (Msafe), at which the PEC equals the PNEC under the SpERC's conditions
    of: substance
    symbol: M_{safe}
    aliases: [Msafe]
    class: S
    min: 0
  holds_stp:
    about: The site is within the SpERC for the sewage treatment plant
    class: O
    verdict: true
    group: Comparison with the SpERC
  holds_water:
    about: The site is within the SpERC for water and sediment
    class: O
    verdict: true
    group: Comparison with the SpERC
  holds_food_chain:
    about: The site is within the SpERC for predators and people's diet
    class: O
    verdict: true
    group: Comparison with the SpERC
  holds_each_item:
    about: The site meets each of the SpERC's conditions on its own
    class: O
    verdict: true
    group: Comparison with the SpERC

formulas:
  - equation: RE_total = 1 - (1 - RE_onsite) * (1 - RE_offsite)
    ref: Eq. 9
    printed: RE_total = 1 - (1 - RE_onsite * (1 - RE_offsite))

  - equation: >-
      holds_stp = Q_daily_sperc * (1 - RE_total_sperc) / CAP_stp_sperc
      >= Q_daily * (1 - RE_total) / CAP_stp
    ref: Eq. 6
  - equation: >-
      holds_water = Q_daily_sperc * (1 - RE_total_sperc) / (CAP_stp_sperc * DILUTION_sperc)
      >= Q_daily * (1 - RE_total) / (CAP_stp * DILUTION)
    ref: Eq. 7
  - equation: >-
      holds_food_chain =
      Q_daily_sperc * T_emission_sperc * (1 - RE_total_sperc) / (CAP_stp_sperc * DILUTION_sperc)
      >= Q_daily * T_emission * (1 - RE_total) / (CAP_stp * DILUTION)
    ref: Eq. 8
  - equation: >-
      holds_each_item = M_safe >= Q_daily and T_emission_sperc >= T_emission and RE_total >= RE_total_sperc
      and CAP_stp >= CAP_stp_sperc and DILUTION >= DILUTION_sperc
    ref: Section 6, comparison item by item

  - equation: >-
      C_effluent = C_effluent_sperc * (Q_daily / Q_daily_sperc) * ((1 - RE_total) / (1 - RE_total_sperc))
      * (CAP_stp_sperc / CAP_stp)
    ref: Eq. 5, with the terms of Eq. 6
    printed:
      equation: >-
        C_effluent = C_effluent_sperc * (Q_daily / Q_daily_sperc) * (RE_total / RE_total_sperc)
        * (CAP_stp / CAP_stp_sperc)
      adapted: Eq. 5 without the ratios of dilution and emission days, which Eq. 6 leaves out.
  - equation: >-
      C_surface_water = C_surface_water_sperc * (Q_daily / Q_daily_sperc)
      * ((1 - RE_total) / (1 - RE_total_sperc)) * (CAP_stp_sperc / CAP_stp) * (DILUTION_sperc / DILUTION)
    ref: Eq. 5, with the terms of Eq. 7
    printed:
      equation: >-
        C_surface_water = C_surface_water_sperc * (Q_daily / Q_daily_sperc) * (RE_total / RE_total_sperc)
        * (CAP_stp / CAP_stp_sperc) * (DILUTION / DILUTION_sperc)
      adapted: Eq. 5 without the ratio of emission days, which Eq. 7 leaves out.
  - equation: >-
      C_food_chain = C_food_chain_sperc * (Q_daily / Q_daily_sperc) * ((1 - RE_total) / (1 - RE_total_sperc))
      * (CAP_stp_sperc / CAP_stp) * (DILUTION_sperc / DILUTION) * (T_emission / T_emission_sperc)
    ref: Eq. 5
    printed:
      equation: >-
        C_food_chain = C_food_chain_sperc * (Q_daily / Q_daily_sperc) * (RE_total / RE_total_sperc)
        * (CAP_stp / CAP_stp_sperc) * (DILUTION / DILUTION_sperc) * (T_emission / T_emission_sperc)
      units: {C_food_chain: g/L, C_food_chain_sperc: g/L}

# Eqs 6 to 8 take the SpERC's own use rate to be safe. A lower M_safe says that it is not.
checks:
  - require: min(Q_daily, Q_daily_sperc) <= M_safe
    message: >-
      The site's use rate, {Q_daily}, and the SpERC's, {Q_daily_sperc}, are both above the safe one,
      {M_safe}. Eqs 6 to 8 compare the site with the SpERC, so a yes does not show safe use. To compare it
      with the safe rate, give that as the SpERC's (Q_daily_sperc).
    ref: Section 6
  - require: >-
      Q_daily > M_safe or not holds_stp
      or M_safe * (1 - RE_total_sperc) / CAP_stp_sperc >= Q_daily * (1 - RE_total) / CAP_stp
    message: >-
      For the sewage treatment plant, the answer is yes against the SpERC's use rate, {Q_daily_sperc}, but
      would be no against the safe one, {M_safe}.
    ref: Eq. 6
  - require: >-
      Q_daily > M_safe or not holds_water
      or M_safe * (1 - RE_total_sperc) / (CAP_stp_sperc * DILUTION_sperc)
      >= Q_daily * (1 - RE_total) / (CAP_stp * DILUTION)
    message: >-
      For water and sediment, the answer is yes against the SpERC's use rate, {Q_daily_sperc}, but would be no
      against the safe one, {M_safe}.
    ref: Eq. 7
  - require: >-
      Q_daily > M_safe or not holds_food_chain
      or M_safe * T_emission_sperc * (1 - RE_total_sperc) / (CAP_stp_sperc * DILUTION_sperc)
      >= Q_daily * T_emission * (1 - RE_total) / (CAP_stp * DILUTION)
    message: >-
      For the food chain, the answer is yes against the SpERC's use rate, {Q_daily_sperc}, but would be no
      against the safe one, {M_safe}.
    ref: Eq. 8

outputs: [RE_total, holds_stp, holds_water, holds_food_chain]
optional_outputs: [holds_each_item, C_effluent, C_surface_water, C_food_chain]

examples:
  - ref: Section 6
    about: The document works no case. This site uses half the amount of the coatings SpERC.
    inputs:
      sperc: 4.3a.v2
      RE_total_sperc: 0.9
      Q_daily: 25 t/d
      T_emission: 250
      RE_onsite: 0.9
      RE_offsite: 0.8
      CAP_stp: 1000
      DILUTION: 10
    printed: {}

derivations:
  - id: removal_in_series
    title: The second treatment acts on what the first lets through
    ref: Eq. 9
    variables:
      F_after_onsite: {about: Fraction left after treatment on site}
      F_after_offsite: {about: Fraction left after both treatments}
    premises:
      - {equation: F_after_onsite = 1 - RE_onsite, about: What leaves the site}
      - {equation: F_after_offsite = F_after_onsite * (1 - RE_offsite), about: What passes the second plant}
      - {equation: RE_total + F_after_offsite = 1, about: All the rest was removed}
    proves: RE_total
  - id: scaling_stp
    title: The concentration in the treatment plant is proportional to the sides of Eq. 6
    ref: Eqs 5 and 6
    variables:
      k: {about: "Constant of proportion, the same for SpERC and site"}
    premises:
      - equation: C_effluent_sperc = k * Q_daily_sperc * (1 - RE_total_sperc) / CAP_stp_sperc
        about: The SpERC's side
        ref: Eq. 6
      - equation: C_effluent = k * Q_daily * (1 - RE_total) / CAP_stp
        about: The site's side
        ref: Eq. 6
    proves: C_effluent
  - id: scaling_water
    title: The concentration in the receiving water is proportional to the sides of Eq. 7
    ref: Eqs 5 and 7
    variables:
      k: {about: "Constant of proportion, the same for SpERC and site"}
    premises:
      - equation: >-
          C_surface_water_sperc = k * Q_daily_sperc * (1 - RE_total_sperc) / (CAP_stp_sperc * DILUTION_sperc)
        about: The SpERC's side
        ref: Eq. 7
      - equation: C_surface_water = k * Q_daily * (1 - RE_total) / (CAP_stp * DILUTION)
        about: The site's side
        ref: Eq. 7
    proves: C_surface_water
  - id: scaling_food_chain
    title: The concentration for the food chain is proportional to the sides of Eq. 8
    ref: Eqs 5 and 8
    variables:
      k: {unit: y/d, about: "Constant of proportion, the same for SpERC and site"}
    premises:
      - equation: >-
          C_food_chain_sperc =
          k * Q_daily_sperc * T_emission_sperc * (1 - RE_total_sperc) / (CAP_stp_sperc * DILUTION_sperc)
        about: The SpERC's side
        ref: Eq. 8
      - equation: C_food_chain = k * Q_daily * T_emission * (1 - RE_total) / (CAP_stp * DILUTION)
        about: The site's side
        ref: Eq. 8
    proves: C_food_chain

properties:
  - id: removal_helps
    about: More removal off site never lowers the total.
    ref: Eq. 9
    rises: RE_total
    with: RE_offsite
    vary: [RE_onsite]
    as_printed: [RE_total]
  - id: total_covers_each_step
    about: With the bracket in its place, two treatments remove at least as much as either.
    ref: Eq. 9
    holds: RE_total >= max(RE_onsite, RE_offsite)
    vary: [RE_onsite, RE_offsite]

errata:
  - title: Eq. 5 inverts the ratios of flow and dilution, and scales by the fraction removed
    class: changes results
    ref: Eq. 5
    about: >-
      As printed, a larger treatment plant, a larger river and better removal each raise the concentration. So
      a site that is worse off than the SpERC looks safer. Eqs 6 to 8, which decide whether a site complies,
      are right: they divide by flow and dilution, and multiply by the fraction that is not removed.
    findings: [direction C_food_chain, derivation C_food_chain, derivation scaling_food_chain]
    pins: [9122f5, 389b9a, 65ba01]
    slip: [C_effluent, C_surface_water, C_food_chain]
    warning: >-
      Eq. 5 prints the ratios of flow and dilution upside down, and has RE where Eqs 6 to 8 have 1 - RE.
    effect:
      about: a site like the SpERC's, but with half the sewage flow and 80 % removal in place of 90 %
      inputs:
        sperc: 4.3a.v2
        C_food_chain_sperc: 0.1 mg/L
        RE_total_sperc: 90 %
        Q_daily: 50 t/d
        T_emission: 300
        RE_total: 80 %
        CAP_stp: 1000
        DILUTION: 10
      result: C_food_chain
  - title: Eq. 9 has a misplaced bracket
    class: changes results
    ref: Eq. 9
    about: >-
      As printed it reduces to the removal on site times the fraction that is not removed off site. So better
      treatment off site lowers the total, and a site that complies can fail Eqs 6 to 8.
    findings: [direction RE_total, derivation RE_total, derivation removal_in_series, property removal_helps]
    pins: [c44d05, fa6a69, 9893cd, fddc17]
    slip: RE_total
    warning: Eq. 9 misplaces a bracket, so that more removal off site lowers its total.
    effect:
      about: 90 % removal on site and 80 % off site
      inputs: {RE_onsite: 90 %, RE_offsite: 80 %}
      result: RE_total
      unsafe: too high
