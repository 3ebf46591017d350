part: chemsteer.media
title: Releases to waste water and to waste
uses: [common.water]

variables:
  F_water:
    about: Share of the release that goes to waste water
    symbol: F_{water}
    class: P
    min: 0
    max: 1
  F_waste:
    about: Share of the release that goes to incineration or landfill
    symbol: F_{waste}
    class: P
    min: 0
    max: 1
  E_water: {symbol: "E_{water}"}
  E_waste:
    unit: kg/d
    of: substance
    role: release
    about: Local release to incineration or landfill
    symbol: E_{waste}
    class: O
    min: 0
