assessment: Preservative A
uses:
  - scenario: tgd.release
