scenario: site.water
title: Our river
uses: [../water.yaml]
variables:
  DILUTION: {default: 40}
