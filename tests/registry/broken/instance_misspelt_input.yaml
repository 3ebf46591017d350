scenario: demo.site
title: A site
uses:
  - scenario: pt13.soluble
    as: a
    inputs: {V_fluit: 35}
outputs: [a.E_water]
