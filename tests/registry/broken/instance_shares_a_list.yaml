scenario: demo.site
title: A site
uses:
  - {scenario: prtr.facility, as: a, share: [Q_product]}
outputs: [a.E_water]
