assessment: Preservative A
uses:
  - {scenario: pt13.emulsifable, as: emulsion}
