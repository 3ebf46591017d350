assessment: Preservative A
uses:
  - {scenario: rinse.yaml, as: rinse}
