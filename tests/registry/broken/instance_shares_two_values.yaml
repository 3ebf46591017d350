scenario: demo.site
title: A site
uses:
  - {scenario: pt13.soluble, as: a, share: [F_elim], inputs: {F_elim: 0.5}}
  - {scenario: pt13.soluble, as: b, share: [F_elim], inputs: {F_elim: 0.6}}
outputs: [a.E_water]
