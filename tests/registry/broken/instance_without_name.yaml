scenario: demo.site
title: A site
uses:
  - {scenario: pt13.soluble}
outputs: [a.E_water]
