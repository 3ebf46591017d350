part: prtr.factors
title: Where the conversion factors come from
about: >-
  The manual prints its weights to one decimal, which is too few to give the third digit of a factor. The
  inputs here are sums of standard atomic weights (H 1.008, B 10.81, C 12.011, N 14.007, O 15.999,
  Na 22.990, Cl 35.45, K 39.098, Ba 137.33).
source: Reference 1

variables:
  MW:           {unit: g/mol, about: Molecular weight of the compound, of: compound, class: S, above: 0}
  MW_listed:    {unit: g/mol, about: Weight of the listed substance in a mole of it, of: substance, class: S, above: 0}
  F_conversion:
    about: Conversion factor from the compound to the listed substance
    of: substance/compound
    class: O
    min: 0
    max: 1

formulas:
  - {equation: F_conversion = MW_listed / MW, ref: Reference 1}

examples:
  - ref: Reference 1, KCN
    inputs: {MW: 65.116, MW_listed: 26.018}
    printed: {MW: 65.1 g/mol, MW_listed: 26.0 g/mol, F_conversion: 0.400}
  - ref: Reference 1, NaCN
    inputs: {MW: 49.008, MW_listed: 26.018}
    printed: {MW: 49.0 g/mol, MW_listed: 26.0 g/mol, F_conversion: 0.531}
  - ref: Reference 1, CH2Cl2
    inputs: {MW: 84.927, MW_listed: 84.927}
    printed: {MW: 84.9 g/mol, MW_listed: 84.9 g/mol, F_conversion: 1.000}
  - ref: Reference 1, C2Cl4
    inputs: {MW: 165.822, MW_listed: 165.822}
    printed: {MW: 165.8 g/mol, MW_listed: 165.8 g/mol, F_conversion: 1.000}
  - ref: Reference 1, C2HCl3
    inputs: {MW: 131.38, MW_listed: 131.38}
    printed: {MW: 131.4 g/mol, MW_listed: 131.4 g/mol, F_conversion: 1.000}
  - ref: Reference 1, BaCl2
    inputs: {MW: 208.23, MW_listed: 137.33}
    printed: {MW: 208.2 g/mol, MW_listed: 137.3 g/mol, F_conversion: 0.659}
  - ref: Reference 1, B2O3
    inputs: {MW: 69.617, MW_listed: 21.62}
    printed: {MW: 69.6 g/mol, MW_listed: 21.6 g/mol, F_conversion: 0.311}
  - ref: Reference 1, H3BO3
    inputs: {MW: 61.831, MW_listed: 10.81}
    printed: {MW: 61.8 g/mol, MW_listed: 10.8 g/mol, F_conversion: 0.175}
