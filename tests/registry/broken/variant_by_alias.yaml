scenario: site.water
title: Our river
uses: [common.water]
variables:
  EFFLUENT_stp: {default: 40}
