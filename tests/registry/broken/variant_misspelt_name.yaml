scenario: site.water
title: Our river
uses: [common.water]
variables:
  DILLUTION: {default: 40}
