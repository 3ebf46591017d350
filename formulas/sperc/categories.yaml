part: sperc.categories
title: The four SpERCs, with their use rates and emission days
source: Sections 1, 2 and 5.1

variables:
  sperc:
    about: Use, as a specific environmental release category (SpERC)
    class: P
    choices:
      - name: 4.10a.v3
        about: Binders and release agents
        aliases: [4.10a, ESVOC SPERC 4.10a.v3, binders, release agents, release agent use]
      - name: 4.3a.v2
        about: Coatings, such as paints, inks and adhesives
        aliases: [4.3a, ESVOC SPERC 4.3a.v2, coatings, coating use]
      - name: 4.4a.v3
        about: Cleaning agents
        aliases: [4.4a, ESVOC SPERC 4.4a.v3, cleaning agents, cleaners, cleaner use]
      - name: 4.7a.v3
        about: Metalworking fluids and rolling oils
        aliases: [4.7a, ESVOC SPERC 4.7a.v3, metalworking fluids, rolling oils, metalworking fluid use]
  Q_daily_sperc:
    unit: kg/d
    about: Amount used on an emission day, as the SpERC assumes
    of: substance
    symbol: M_{SPERC}
    aliases: [M_SPERC]
    class: P
    above: 0
  T_emission_sperc:
    unit: d/y
    about: Emission days that the SpERC assumes
    symbol: T_{emission,SPERC}
    class: P
    above: 0
    max: 365

tables:
  - ref: Table 3
    title: Use rates and emission days
    about: The local and regional shares of the EU tonnage are 100 % for all four.
    keys: [sperc]
    gives: [Q_daily_sperc, T_emission_sperc]
    rows:
      - [4.10a.v3, 25000, 100]
      - [4.3a.v2,  50000, 300]
      - [4.4a.v3,   5000,  20]
      - [4.7a.v3,  25000,  20]
