assessment: Preservative A
substance: Preservative A
uses:
  - scenario: tgd.release
    as: blending
