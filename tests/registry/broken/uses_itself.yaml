scenario: common.water
title: Our river
uses: [common.water]
variables:
  DILUTION: {default: 40}
