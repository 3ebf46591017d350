scenario: demo.site
title: A site
uses:
  - {scenario: demo.site, as: a}
outputs: [a.E_water]
