# The substance and the sites are invented. targets.py runs the first use, all ten, and ten of each.
assessment: Ten uses, each with another scenario
substance:
  {MW: 151, log_Kow: 1.3, VP: 0.02 Pa, solubility: 1.2 g/L, biodegradability: inherent, PNEC_water: 4 ug/L}
uses:
  - {scenario: pt13.emulsifiable, as: emulsion, inputs: {F_used: 0.025 %, process: milling, T_emission: 300}}
  - {scenario: pt13.soluble, as: solution, inputs: {F_used: 0.025 %, T_emission: 300}}
  - {scenario: pt13.uba_emulsifiable, as: uba, inputs: {F_used: 0.025 %, process: milling, T_emission: 300}}
  - {scenario: lubricants.blending_water, as: blending, inputs: {F_additive: 0.5 %, Q_lubricant: 400 t/y}}
  - {scenario: lubricants.emulsion_treatment, as: treatment, inputs: {F_additive: 0.5 %, T_emission: 300}}
  - {scenario: sperc.release, as: machining, inputs: {sperc: 4.7a.v3, Q_annual: 2 t/y}}
  - {scenario: rubber.processing, as: tyres, inputs: {product: tyres, additive: antioxidants, BP: 350 °C}}
  - {scenario: pt13.tgd_soluble, as: older, inputs: {C_used: 0.25 kg/m3, T_emission: 300}}
  - {scenario: common.water, as: measured, inputs: {E_water: 0.1 kg/d}}
  - {scenario: tgd.release, as: washing, inputs: {Q_annual: 20 t/y, T_emission: 100, F_water: 0.1 %, F_air: 0}}
