part: chemsteer.containers
title: Transport containers

variables:
  container:
    about: Kind of container
    class: P
    choices:
      - {name: bottles, aliases: [bottle]}
      - {name: small containers, aliases: [small container]}
      - {name: drums, aliases: [drum]}
      - {name: totes, aliases: [tote]}
      - {name: tank trucks, aliases: [tank truck]}
      - {name: rail cars, aliases: [rail car]}
  V_container:
    unit: gal
    of: liquid
    role: source
    about: Volume of one container, in US gallons unless a unit is given
    symbol: V_{c}
    aliases: [Vc]
    class: S/P
    above: 0

tables:
  - ref: Container defaults, volumes
    title: Volume of a container
    keys: [container]
    gives: [V_container]
    rows:
      - [bottles, 1]
      - [small containers, 5]
      - [drums, 55]
      - [totes, 550]
      - [tank trucks, 5000]
      - [rail cars, 20000]
