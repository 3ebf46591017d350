assessment: Preservative A
uses:
  - scenario: tgd.release
    as: blending
    inputs: {Q_anual: 20 t/y}
