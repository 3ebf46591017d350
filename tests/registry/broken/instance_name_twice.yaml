scenario: demo.site
title: A site
uses:
  - {scenario: pt13.soluble, as: a}
  - {scenario: pt13.emulsifiable, as: a}
outputs: [a.E_water]
