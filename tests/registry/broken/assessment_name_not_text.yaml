assessment: Preservative A
substance:
  name: {value: Preservative A}
uses:
  - scenario: tgd.release
    as: blending
