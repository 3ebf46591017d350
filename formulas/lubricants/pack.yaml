pack: lubricants
title: Lubricants and lubricant additives
short: OECD ESD No. 10
citation: >-
  OECD (2004), Emission Scenario Document on Lubricants and Lubricant Additives, OECD Series on Emission
  Scenario Documents No. 10, ENV/JM/MONO(2004)21, OECD Environment Directorate, Paris
about: >-
  Releases of base oils and additives from blending, from the use of automotive, hydraulic and
  metalworking fluids, and from treating spent fluids. Most figures describe the UK of the mid-1990s, with
  some from Germany, the Netherlands and Switzerland.
caveat: >-
  Transcribed and checked by language models, from text extracted from the PDF. The publisher has not
  confirmed the errata. This is the edition of 2004, which may be outdated. Check what a decision rests on
  against the document.
