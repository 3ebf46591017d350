assessment: Preservative A
uses:
  - scenario: tgd.release
    as: blending
  - {scenario: pt13.soluble, as: blending}
