pack: sperc
title: Industrial use of solvents (ESVOC SpERCs)
citation: >-
  ESVOC, Specific Environmental Release Categories (SpERCs) for the use of solvents and solvent-borne
  substances in the industrial production and/or use of binders/releasing agents, coatings, cleaners, and
  metalworking fluids (background document for ESVOC SPERC 4.10a.v3, 4.3a.v2, 4.4a.v3 and 4.7a.v3)
short: ESVOC SpERC background document
about: >-
  Release factors for four industrial uses of solvents, and the rules by which a downstream user scales
  them to a site. The document's tables skip number 4, and its equation for the release factor to water
  has no number.
caveat: >-
  Transcribed and checked by language models, from text extracted from the PDF. The authors have not
  confirmed the errata. The SpERCs may since have been revised. Check what a decision rests on against
  the document.
