pack: prtr
title: PRTR reporting for metal heat treatment
citation: >-
  Heat Treatment Trade Association of Japan (2001, revised 2002), PRTR estimation manual, 03. Metal Heat
  Treatment Industry
short: PRTR manual 03
about: >-
  Yearly mass balances for Japan's Pollutant Release and Transfer Register: how much of each listed
  substance a facility handles, whether it must report it, and where the substance goes.
caveat: >-
  Transcribed and checked by language models, from text extracted from the PDF. The publisher has not
  confirmed the errata. This is the edition of 2002, and it may be outdated, as may its list of substances and
  its reporting thresholds. Check what a decision rests on against the document.
