assessment: Preservative A
uses:
  - scenario: tgd.release
    as: blending
    inputs: {F_water: 10}
