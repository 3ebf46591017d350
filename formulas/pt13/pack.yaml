pack: pt13
title: Preservatives in metalworking fluids (biocide product type 13)
short: PT 13 ESD
citation: >-
  European Commission DG ENV / RIVM (2003), Supplement to the methodology for risk evaluation of biocides:
  Harmonisation of Environmental Emission Scenarios for biocides used as metalworking fluid preservatives
  (Product type 13), final report 4L1784.A0/R008, May 2003
about: >-
  The report compares three earlier methods, and recommends the UBA's with a term for degradation added. USES
  3.0 is RIVM, VROM and VWS (1999), Uniform System for the Evaluation of Substances 3.0. The TGD is European
  Commission (1996), Technical Guidance Document in support of Commission Directive 93/67/EEC and Commission
  Regulation (EC) No. 1488/94, Part IV. The UBA's method is Umweltbundesamt (2001), Emission Scenario Document
  Metal Extraction, Refining and Processing Industry IC 8, Subcategory Metal Processing. All three are taken
  at second hand, from Section 3.2 and Appendix 1 of the report.
caveat: >-
  Language models transcribed and checked these scenarios, from text that was extracted from the PDF. The
  publisher has not confirmed the errata. The scenarios follow the edition of 2003, which may be outdated.
  Before a decision rests on a figure, check it against the document.
