scenario: demo.site
title: A site
uses:
  - {scenario: pt13.emulsifiable, as: a, share: [logKow_]}
outputs: [a.E_water]
