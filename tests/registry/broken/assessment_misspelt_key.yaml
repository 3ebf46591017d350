assesment: Preservative A
substance: {MW: 151}
uses:
  - scenario: tgd.release
    as: blending
