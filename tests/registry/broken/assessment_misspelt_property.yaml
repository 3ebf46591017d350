assessment: Preservative A
substance:
  solubilty: 1.2 g/L
uses:
  - scenario: tgd.release
    as: blending
