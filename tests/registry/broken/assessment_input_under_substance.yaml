assessment: Preservative A
substance:
  T_emission: 300
uses:
  - scenario: tgd.release
    as: blending
