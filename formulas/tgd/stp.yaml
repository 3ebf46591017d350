scenario: tgd.stp
title: Fate in a sewage treatment plant (SimpleTreat)
about: >-
  The shares of a substance that leave a municipal plant in its effluent, in its sludge and to air, and the share that is
  degraded. With a release, it also gives the concentrations in the influent, the effluent and the sludge.
source: SimpleTreat 3 and 4, after ePiE's implementation of SimpleTreat 4.0
uses: [tgd.plant]

# These are as in common.water, which would bring the river with it.
variables:
  E_water: {symbol: "Elocal_{water}", aliases: [Elocal_water], class: S}
  CAP_stp: {aliases: [EFFLUENT_stp, CAP_STP], class: D, default: 2000, ref: "OECD ESD No. 6, Section 5.1"}
  C_influent:
    {unit: mg/L, of: substance/sewage, role: release, about: Concentration in the treatment plant's influent,
     in_water: true, min: 0, class: O, group: Sewage plant}
  C_effluent:
    {unit: mg/L, of: substance/sewage, role: release, about: Concentration in the treatment plant's effluent,
     in_water: true, min: 0, class: O, group: Sewage plant}

formulas:
  - equation: C_influent = E_water / CAP_stp
    ref: OECD ESD No. 6, Section 5.1, influent concentration
  - equation: C_effluent = C_influent * F_stp_water
    ref: OECD ESD No. 6, Section 5.1, effluent concentration

outputs: [F_stp_water, F_stp_sludge, F_stp_air, F_stp_degraded]
optional_outputs: [C_influent, C_effluent, C_sludge, stp_model]

examples:
  - ref: REACH registration dossier 25647 (ECHA)
    about: The page that was seen does not name the last three compartments; they were assigned by size.
    inputs: {Koc: 760, HENRY: 0.061, biodegradability: ready}
    printed: {F_stp_air: 0.024 %, F_stp_water: 11.9 %, F_stp_sludge: 6.5 %, F_stp_degraded: 81.5 %}
  - ref: The PT13 document, Table 11
    about: Neither HENRY nor the class is printed. This HENRY gives the printed 0.05 % to air.
    inputs: {log_Kow: 2.3, HENRY: 0.025, biodegradability: none}
    printed: {F_stp_water: 98.8 %, F_stp_sludge: 1.1 %}
