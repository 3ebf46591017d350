scenario: demo.mixture
title: Shares of a mixture
variables:
  components: {list: true}
  n: {per: components, unit: mol}
  n_all: {unit: mol}
  x: {per: components}
formulas:
  - equation: x = n / sum(n_all)
outputs: [x]
