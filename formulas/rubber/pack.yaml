pack: rubber
title: Additives in the rubber industry
citation: >-
  OECD (2004), Emission Scenario Document on Additives in Rubber Industry, OECD Series on Emission
  Scenario Documents No. 6, ENV/JM/MONO(2004)11
short: OECD ESD No. 6
about: >-
  Releases of an additive from a site that mixes, shapes and cures rubber, and from the wear of tyres in a
  region. The document gives no method for landfill leachate or for old tyres in harbours (Section 4.6). Its
  factors for air and soil (Table 11) are from European Commission (2003), Technical Guidance Document on Risk
  Assessment.
caveat: >-
  Language models transcribed and checked these scenarios, from text that was extracted from the PDF. The
  publisher has not confirmed the errata. The scenarios follow the edition of 2004, which may be outdated.
  Before a decision rests on a figure, check it against the document.
