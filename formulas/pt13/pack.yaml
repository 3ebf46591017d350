pack: pt13
title: Preservatives in metalworking fluids (biocide product type 13)
short: PT 13 ESD
citation: >-
  European Commission DG ENV / RIVM (2003), Supplement to the methodology for risk evaluation of biocides:
  Harmonisation of Environmental Emission Scenarios for biocides used as metalworking fluid preservatives
  (Product type 13), final report 4L1784.A0/R008, May 2003
about: >-
  The report compares three earlier methods (USES 3.0, the 1996 TGD and the German UBA's) and recommends
  the UBA's, with a term for degradation added: pt13.emulsifiable and pt13.soluble.
caveat: >-
  Transcribed and checked by language models, from text extracted from the PDF. The authors have not
  confirmed the errata. The report is of 2003, and may since have been amended or replaced. Check what a
  decision rests on against the document.
