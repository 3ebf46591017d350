scenario: demo.site
title: A site
uses:
  - {scenario: pt13.soluble, as: line 1}
outputs: [a.E_water]
