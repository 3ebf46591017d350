pack: chemsteer
title: Release models of US EPA's ChemSTEER
short: ChemSTEER 3.2
citation: >-
  US Environmental Protection Agency (2019), ChemSTEER 3.2: the program's reference database, and results
  that it stored
about: >-
  Screening models for the releases of one site: vapour from filling and from open surfaces, residues in
  containers and vessels, dust, overspray, waste water, cooling towers and baths. A release is in kg per site
  and day. Where ChemSTEER gives two figures, estimate chooses the typical one or the worst case.
caveat: >-
  This pack rests on ChemSTEER's reference database and on results that the program stored; its user guide was not
  read. The vapour models, the residue in drums, the total of overspray and the metalworking site reproduce stored
  results within 0.02 %. Nothing tests the rest: other containers, residues of solids and in vessels, dust, the split
  of overspray, water saturation, the cooling tower, the spent bath and rinse water. A figure marked "at second hand"
  is neither in the database nor among the stored inputs: it was inferred from the results, or read in a third
  party's port of the program, and a run that uses it warns.
