assessment: Preservative A
autor: Example Ltd
substance:
  MW: 151 kg
  logkw: 1.3
  VP: -1
uses:
  - scenario: tgd.release
    as: blending
    inputs: {Q_anual: 20 t/y, F_water: 10}
  - {scenario: pt13.emulsifable, as: emulsion}
