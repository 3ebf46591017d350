pack: sperc
title: Industrial use of solvents (ESVOC SpERCs)
citation: >-
  ESVOC (undated), Specific Environmental Release Categories (SpERCs) for the use of solvents and solvent-borne
  substances in the industrial production and/or use of binders/releasing agents, coatings, cleaners, and
  metalworking fluids (background document for ESVOC SPERC 4.10a.v3, 4.3a.v2, 4.4a.v3 and 4.7a.v3)
short: ESVOC SpERC background document
about: >-
  A specific environmental release category (SpERC) gives the release factors of one use under REACH. These
  four cover industrial uses of solvents, and come with rules by which a downstream user scales them to a
  site. The document has no Table 4 and no Eq. 4; its equation for the release factor to water, in Section 5.3
  b, has no number.
caveat: >-
  Language models transcribed and checked these scenarios, from text that was extracted from the PDF. The
  publisher has not confirmed the errata. The edition bears no date, but cites sources up to 2018, and may be
  outdated. Before a decision rests on a figure, check it against the document.
