scenario: chemsteer.residue
title: Liquid left in emptied containers
about: >-
  A site that empties at least one container for each operating day releases a fraction of each day's use. Any
  other releases a fraction of one container's contents, on as many days as it empties containers. This rule is at
  second hand: it was inferred from ChemSTEER's results.
source: Residual models for containers
uses: [chemsteer.disposal, chemsteer.containers, chemsteer.liquid, chemsteer.estimate]

variables:
  F_content: {above: 0}
  RHO_fluid: {default: 1 kg/L, ref: Residual models for containers}
  M_container:
    unit: kg
    of: substance
    role: source
    about: Substance in one container
    symbol: M_{container}
    class: O
    above: 0
  N_containers:
    unit: 1/y
    about: Containers that one site empties in a year, unrounded
    symbol: n
    class: O
    min: 0
  T_container:
    unit: d
    about: Time over which a single container's residue is released
    symbol: T_{container}
    class: D
    default: 1
    ref: Residual models for containers, as inferred
    min: 1
  T_single_day:
    unit: d/y
    about: One emission day in a year
    symbol: T_{single}
    class: D
    default: 1
    ref: By definition

formulas:
  - equation: M_container = V_container * RHO_fluid * F_content
    ref: Residual models for containers
    printed:
      equation: M_container = V_container * 3.785 * RHO_fluid * F_content
      units: {RHO_fluid: kg/L}
      ref: The gallon that the stored results imply
  - equation: N_containers = Q_daily * T_operation / M_container
    ref: Residual models for containers, as inferred
  - equation: E_residue = F_residue * max(Q_daily, M_container / T_container)
    ref: Residual models for containers, as inferred
    about: The fraction of a day's use, or of one container's contents if that is more.
    uncertain: &inferred At second hand; the rule for containers was inferred from ChemSTEER's results.
  - equation: T_emission = min(T_operation, N_containers * T_container)
    ref: Residual models for containers, as inferred
    about: ChemSTEER shows it rounded to whole days.
    uncertain: *inferred

tables:
  - ref: Container defaults, residues
    title: Fraction left in a container
    keys: [container]
    gives:
      - {variable: F_residue, for: {estimate: typical}}
      - {variable: F_residue, for: {estimate: worst case}}
    rows:
      - [[bottles, small containers], 0.003, 0.006]
      - [drums, 0.025, 0.03]
      - - [totes, tank trucks, rail cars]
        - {value: 0.0007, uncertain: At second hand; it is not in ChemSTEER's database.}
        - 0.002

checks:
  - require: N_containers * T_container >= T_single_day
    message: >-
      A site uses less than one container in a year, yet E_residue is the residue of a full one, and can be more than
      the site uses. Choose a smaller container.
    ref: Residual models for containers, as inferred
  - require: T_emission <= N_containers * T_container
    message: >-
      T_emission is more than the number of containers that a site empties in a year, which overstates the annual
      release.
    ref: Residual models for containers, as inferred

outputs: [E_residue, E_water, E_waste, T_emission]

examples:
  - ref: Stored result, 11 sites
    inputs: {container: drums, Q_annual: 1e6, N_sites: 11, T_operation: 250, F_content: 70 %}
    printed: {E_residue: 10.9091 kg/d}
  - ref: Stored result, 3 sites
    inputs: {container: drums, Q_annual: 1e4, N_sites: 3, T_operation: 250, F_content: 20 %}
    as_printed: [M_container]
    printed: {E_residue: 1.24905 kg/d, T_emission: 80.06 d/y}

derivations:
  - id: containers_in_a_year
    title: A site's containers hold its share of the annual amount
    ref: Residual models for containers, as inferred
    premises:
      - {equation: Q_daily * T_operation * N_sites = Q_annual, about: All sites use the same}
      - {equation: N_containers = Q_daily * T_operation / M_container, about: The formula that runs}
    proves: N_containers = Q_annual / (N_sites * M_container)

properties:
  - id: annual_residue
    about: Over a year, no more is left in the containers than a site receives.
    holds: E_residue * T_emission <= Q_annual / N_sites
    inputs: {container: drums}
    vary: {Q_annual: 1-1e7, N_sites: 1-100, T_operation: 1-365, F_content: 0.001-1, F_residue: 0-1}
