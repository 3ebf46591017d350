scenario: rubber.recipe
title: "Rubber recipe: from parts per hundred rubber (phr) to per cent by weight"
about: >-
  Turns the whole recipe of a rubber compound, the rubber included, into shares by weight. It also gives the
  recipe's own factor, which can replace the default of 2 in the releases from processing (Sections 4.3 and
  4.4).
source: Section 4.3, Table 10

variables:
  constituents:
    list: true
    about: Constituents of the mixture, the rubbers included
    class: A
  Q_additive:
    per: constituents
    unit: phr
    about: Parts of the constituent per hundred parts of rubber
    of: constituent/rubber
    role: source
    symbol: Q_{additive}
    class: A
    worst: high
    min: 0
  Q_rubber:
    unit: phr
    about: Parts of rubber in a recipe
    detail: true
    symbol: Q_{rubber}
    class: D
    default: 100
    ref: Section 3.4, paragraph 33
    min: 100
    max: 100
  Q_recipe:
    unit: phr
    about: Parts of the whole mixture per hundred parts of rubber
    of: mixture/rubber
    symbol: Q_{recipe}
    class: O
    above: 0
  F_additive:
    per: constituents
    about: Constituent's share of the mixture, by weight
    of: constituent/mixture
    role: source
    symbol: F_{additive}
    class: O
    min: 0
    max: 1
  F_constituents:
    about: Sum of the constituents' shares
    of: constituent/mixture
    symbol: F_{constituents}
    class: O
    min: 0
    max: 1
  R_recipe:
    about: Recipe factor, the weight of the mixture over that of its rubber
    of: mixture/rubber
    symbol: F_{recipe}
    aliases: [F_recipe]
    class: O
    min: 0

formulas:
  - equation: Q_recipe = sum(Q_additive)
    ref: Table 10, sum
    same: [constituent, mixture]
  - equation: F_additive = Q_additive / Q_recipe
    ref: Table 10
  - equation: F_constituents = sum(F_additive)
    ref: Table 10, sum
  - equation: R_recipe = Q_recipe / Q_rubber
    ref: Section 4.3, paragraph 50

checks:
  - require: Q_recipe >= Q_rubber
    otherwise: fail
    message: The recipe adds up to less than 100 phr. List the rubber itself among the constituents.
    ref: Section 3.4, paragraph 33
  - require: Q_recipe > 1.005 * Q_rubber
    message: >-
      The recipe adds up to {Q_recipe}, which the rubber alone should make. If the figures are per cent by
      weight, the recipe factor that follows from them is wrong.
    ref: Table 10

outputs: [F_additive, Q_recipe, R_recipe]

examples:
  - ref: Table 10
    rounded: true
    inputs:
      constituents:
        - {name: SBR, Q_additive: 80.28}
        - {name: BR, Q_additive: 19.72}
        - {name: fatty acid, Q_additive: 1.97}
        - {name: plasticiser, Q_additive: 11.97}
        - {name: waxes, Q_additive: 1.69}
        - {name: zinc oxide, Q_additive: 3.10}
        - {name: carbon black, Q_additive: 60.56}
        - {name: anti ageing agent, Q_additive: 1.69}
        - {name: accelerator, Q_additive: 1.20}
        - {name: sulfur, Q_additive: 1.83}
    printed:
      Q_recipe: 184.01 phr
      F_additive[1]: 43.63 %
      F_additive[2]: 10.72 %
      F_additive[3]: 1.07 %
      F_additive[4]: 6.50 %
      F_additive[5]: 0.92 %
      F_additive[6]: 1.68 %
      F_additive[7]: 32.91 %
      F_additive[8]: 0.92 %
      F_additive[9]: 0.65 %
      F_additive[10]: 0.99 %
      F_constituents: 99.99 %
