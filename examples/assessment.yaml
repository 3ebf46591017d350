# The substance, its studies and the sites are invented.
assessment: Preservative A in metalworking fluids
author: Example Ltd
date: 2026-12-24
about: Preservative A is blended into concentrates, which metalworking sites use and then send for treatment.

substance:
  name: Preservative A
  MW: 151 g/mol
  log_Kow: {value: 1.3, source: "OECD 117, study 12"}
  VP: {value: 0.02 Pa, source: "OECD 104, study 7"}
  solubility: {value: 1.2 g/L, source: "OECD 105, study 9"}
  biodegradability: {value: inherent, source: "OECD 302 B, study 15"}
  PNEC_water: {value: 4 ug/L, source: "Lowest of three chronic results, over 10"}
  PNEC_stp: {value: 1 mg/L, source: "OECD 209, study 16"}

uses:
  - scenario: lubricants.blending_water
    as: blending
    title: Blending concentrates
    about: The plant's drains pass an oil separator, and then go to the town's sewage plant.
    inputs:
      F_additive: 0.5 %
      Q_lubricant: {value: 400 t/y, source: "Production records, 2025"}

  - scenario: sperc.release
    as: machining
    title: Use in metalworking
    inputs:
      sperc: 4.7a.v3
      Q_annual: 2 t/y

  - scenario: pt13.emulsifiable
    as: emulsion
    title: Treating spent emulsions
    about: A waste company splits the emulsion, and passes the water over activated carbon to the sewer.
    inputs:
      F_used: {value: 0.025 %, source: Product label}
      process: milling
      T_emission: 300
      F_elim: {value: 99 %, source: "Monitoring of the carbon filter, 2025"}
