pack: tgd
title: The EU local exposure model
short: EU local model
citation: >-
  European Commission (2003), Technical Guidance Document on Risk Assessment, Part II (TGD), read only in
  fragments; with RIVM's SimpleBox 4.0 workbook, and the R packages kwb.fcr and ePiE
about: >-
  What happens to a release near its source: sewage plant, river, sea, sediments, air, soil, groundwater, fish and
  earthworms, with no-effect concentrations and risk ratios. REACH guidance R.16, EUSES and Chesar carry this model on.
caveat: >-
  This pack follows the TGD, which could be read only in fragments, so each formula and default names what it rests on.
  "At second hand" means one or two third parties' implementations of the TGD. "Unverified" means a language model's
  knowledge, checked against no text, and a run that uses it warns. The sewage plant follows ePiE's implementation of
  SimpleTreat 4.0; RIVM's report was not read. SimpleTreat 3's three values were not read anywhere, but with them the
  model comes within 0.2 percentage points of the EUSES results in three REACH dossiers, and with any one changed it does
  not. The plant's wind speed and its 288 K were not read either, and the dossiers test them only weakly. The version
  matters: a readily degraded substance leaves 12.7 % in the effluent under SimpleTreat 3, and 8.0 % under SimpleTreat 4.
  No published figure tests air or soil, and EUSES may treat evaporation from soil otherwise. The estimates of sorption
  and bioconcentration, and partitioning, hold for neutral organic substances only.

local_model:
  scenario: tgd.local
  highest: RCR_max
  replaces: common.water
  releases: [E_water, E_air]
  joins: [T_emission]
  follows:
    C_influent: E_water = C_influent * CAP_stp
  leaves_out:
    E_soil: a direct release to soil
    M_dump: a tank dump
  notes:
    M_safe: M_safe is the safe use for the river only. Another compartment may allow less.
    sperc.release: >-
      The SpERC's document assumes that no sewage sludge is spread on land. Here it is, unless
      sludge_on_land is no.
  not_assessed:
    - Uses that share one sewage plant. Each use is a site of its own, and releases are not added up.
    - Regional concentrations. The backgrounds are 0 unless they are given.
    - People, whether at work, as consumers or through the environment.
