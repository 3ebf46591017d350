scenario: site.water
title: Our river
uses: [common.watr]
variables:
  DILUTION: {default: 40}
