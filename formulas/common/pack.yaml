pack: common
title: Calculations that several documents share
citation: >-
  OECD (2004), Emission Scenario Document on Additives in Rubber Industry, OECD Series on Emission
  Scenario Documents No. 6, ENV/JM/MONO(2004)11
