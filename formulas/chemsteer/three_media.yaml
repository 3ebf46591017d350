part: chemsteer.three_media
title: Releases to air, to waste water and to waste
uses: [chemsteer.media]

variables:
  F_air:
    about: Share of the release that goes to air
    symbol: F_{air}
    class: P
    min: 0
    max: 1
  E_air:
    unit: kg/d
    of: substance
    role: release
    about: Local release to air
    symbol: E_{air}
    class: O
    min: 0

checks:
  - require: F_air + F_water + F_waste >= 1
    message: >-
      F_air, F_water and F_waste add up to less than 1, so a part of the release is counted nowhere. Give all three.
    ref: By definition
