part: chemsteer.medium
title: Where a residue goes
about: ChemSTEER counts a release that may go to several media in full for each of them.
uses: [chemsteer.media]

variables:
  medium:
    about: Where the release goes
    class: P
    default: water
    ref: Residual models
    choices:
      - {name: water, aliases: [waste water]}
      - {name: incineration or landfill, aliases: [incineration, landfill, waste]}
      - {name: each medium, aliases: [any medium], about: "Not known, so counted in full for each"}

formulas:
  - equation: F_waste = 1 - F_water
    when: {medium: [water, incineration or landfill]}
    ref: By definition
  - equation: F_waste = 1
    when: {medium: each medium}
    ref: Media of release

tables:
  - ref: Media of release
    title: Share that goes to waste water
    keys: [medium]
    gives: [F_water]
    rows:
      - [water, 1]
      - [incineration or landfill, 0]
      - [each medium, 1]

checks:
  - require: F_water + F_waste <= 1
    message: >-
      The same release is counted for waste water and for incineration or landfill, as ChemSTEER does where it may go
      to either. Never add E_water to E_waste.
    ref: Media of release
