assessment: Preservative A
uses:
  - scenario: tgd.release
    as: blending
    F_water: 0.1
