pack: rubber
title: Additives in the rubber industry
citation: >-
  OECD (2004), Emission Scenario Document on Additives in Rubber Industry, OECD Series on Emission
  Scenario Documents No. 6, ENV/JM/MONO(2004)11
short: OECD ESD No. 6
about: >-
  Releases of an additive from a site that mixes, shapes and cures rubber, and from the wear of tyres in
  a region. The document gives no method for landfill leachate or for old tyres in harbours.
caveat: >-
  Transcribed and checked by language models, from text extracted from the PDF. The authors have not
  confirmed the errata. The document is of 2004, and may since have been amended or replaced. Check what
  a decision rests on against the document.
