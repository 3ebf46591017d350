assessment: Preservative A
substance:
  VP: 3 kg
uses:
  - scenario: tgd.release
    as: blending
