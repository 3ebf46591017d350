assessment: Preservative A
uses:
  - {scenario: tgd.release, as: site 1}
