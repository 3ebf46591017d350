scenario: demo.site
title: A site
uses:
  - scenario: pt13.soluble
    as: a
    inputs: {F_elim: 80}
outputs: [a.E_water]
