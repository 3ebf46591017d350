scenario: site.water
title: Our river
uses: [common.water]
variables:
  CAP_stp: {unit: L/s, default: 40}
