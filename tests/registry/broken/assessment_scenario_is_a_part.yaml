assessment: Preservative A
uses:
  - {scenario: common.kow, as: kow}
