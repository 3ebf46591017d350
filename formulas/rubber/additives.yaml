part: rubber.additives
title: "Rubber additives by function: their content, and what stays in the product"
about: >-
  An additive with no figure of its own takes that of its class (Section 4.3, paragraph 48). Five names occur
  twice in Table 9. Stabilisers, emulsifiers, fillers and plasticisers return under latex chemicals, and
  anticyclisation agents are both anti-ageing agents and other agents. The name alone means the first of the
  two. For the second, put its class before it, as in "latex chemicals/stabilizer".
source: Section 4.3, Table 9
uses: [rubber.products]

materials: {mixture: product}

variables:
  additive:
    about: Function of the additive
    aliases: [function]
    class: P
    choices:
      - name: mastication agents
        aliases: [mastication agents / peptiser, mastication agent, peptiser, peptisers, peptizer]
        members:
          - {name: activator, aliases: [activators]}
      - name: vulcanisation agents
        aliases: [vulcanisation agent, vulcanising agents, vulcanising agent, vulcanization agents,
                  vulcanization agent, vulcanizing agents, vulcanizing agent]
        members:
          - {name: sulfur-containing cross-linking agents, aliases: [sulfur-containing cross-linking agent]}
          - name: vulcanisation accelerator
            aliases: [vulcanisation accelerators, vulcanization accelerator, accelerator, accelerators]
          - {name: accelerator activator, aliases: [accelerator activators]}
          - {name: sulfur-free cross-linking agents, aliases: [sulfur-free cross-linking agent]}
          - {name: coagents for sulfur-free cross-linking agents, aliases: [coagents, coagent]}
          - {name: other cross-linking agents, aliases: [other cross-linking agent]}
          - {name: vulcanisation retarders, aliases: [vulcanisation retarder, retarders, retarder]}
          - {name: scorch inhibitors, aliases: [scorch inhibitor]}
      - name: anti-ageing agents
        aliases:
          - anti ageing and antiflex-cracking agents / antidegradants
          - anti-ageing agent
          - anti-aging agents
          - antiflex-cracking agents
          - antidegradants
          - antidegradant
        members:
          - {name: antioxidants, aliases: [antioxidant]}
          - {name: antifatigue agents, aliases: [antifatigue agent]}
          - {name: antiozonants, aliases: [antiozonant]}
          - {name: light protection agents, aliases: [light protection agent]}
          - {name: anti hydrolysis agents, aliases: [anti hydrolysis agent]}
          - {name: heat protection agents, aliases: [heat protection agent]}
          - {name: agents against metal poisoning, aliases: [agent against metal poisoning]}
          - {name: deactivators, aliases: [deactivator]}
          - {name: reversion protection agents, aliases: [reversion protection agent]}
          - {name: anticyclisation agents, aliases: [anticyclisation agent]}
          - {name: quencher, aliases: [quenchers]}
          - {name: other anti ageing agents, aliases: [other anti ageing agent]}
      - name: fillers and pigments
        members:
          - {name: fillers, aliases: [filler]}
          - {name: pigments, aliases: [pigment]}
      - name: plasticiser
        aliases: [plasticisers, plasticizer, plasticizers]
        members:
          - {name: "plasticiser, natural", aliases: [natural plasticiser, natural plasticisers]}
          - {name: "plasticiser, synthetic", aliases: [synthetic plasticiser, synthetic plasticisers]}
      - name: processing aids
        aliases: [processing aid]
        members:
          - {name: lubricants and flow improvers, aliases: [lubricants, lubricant, flow improvers]}
          - {name: tackifier, aliases: [tackifiers]}
          - {name: factices, aliases: [factice]}
          - {name: filler activator, aliases: [filler activators]}
          - {name: blowing agents, aliases: [blowing agent]}
          - {name: bonding agents, aliases: [bonding agent]}
          - name: stabiliser
            aliases: [stabilisers, stabilizer, stabilizers]
            about: A processing aid; stabilisers of latex are under latex chemicals
      - name: other agents
        aliases: [other agent]
        members:
          - {name: anticyclisation agents, aliases: [anticyclisation agent]}
          - {name: replastication agents, aliases: [replastication agent]}
          - {name: emulsifier, aliases: [emulsifiers]}
          - {name: flame retardant, aliases: [flame retardants]}
          - {name: solvents, aliases: [solvent]}
          - {name: surface treatment agent, aliases: [surface treatment agents]}
          - {name: hardeners, aliases: [hardener]}
          - {name: odour agents, aliases: [odour agent, odorants]}
          - {name: antistatic agents, aliases: [antistatic agent]}
          - {name: microbiocides, aliases: [microbiocide]}
          - {name: antitermite agents, aliases: [antitermite agent]}
          - {name: reinforcing agent, aliases: [reinforcing agents]}
          - {name: homogeniser, aliases: [homogenisers]}
      - name: latex chemicals
        aliases: [latex chemical]
        members:
          - {name: dispersion agents, aliases: [dispersion agent]}
          - {name: emulsifier, aliases: [emulsifiers]}
          - {name: stabiliser, aliases: [stabilizer, stabilisers, stabilizers]}
          - {name: wetting and foaming agents, aliases: [wetting agents, foaming agents]}
          - {name: foam stabilizers, aliases: [foam stabilizer, foam stabilisers, foam stabiliser]}
          - {name: thickeners, aliases: [thickener]}
          - {name: coagulation agents, aliases: [coagulation agent]}
          - {name: preservatives, aliases: [preservative]}
          - vulcanisation chemicals
          - anti ageing chemicals
          - {name: fillers, aliases: [filler]}
          - {name: plasticisers, aliases: [plasticizers]}
      - name: release agents
        aliases: [release agent]
        about: Not part of the mixture, but treated as if they were
        members:
          - name: for non-vulcanised rubber
            aliases: [release agents for non-vulcanised rubber, anti tack agents]
          - {name: mould release agents, aliases: [mould release agent]}
          - {name: mandrel release agents, aliases: [mandrel release agent]}
      - name: others
        members:
          - {name: cleaning agents, aliases: [cleaning agent]}
          - other rubber chemicals
  rubber_type:
    about: Natural or synthetic rubber (for mastication agents in rubber products)
    class: P
    choices:
      - {name: natural, aliases: [NR, natural rubber]}
      - {name: synthetic, aliases: [SR, synthetic rubber]}
  hardness:
    about: Soft or hard rubber (for vulcanisation agents in rubber products)
    class: P
    choices:
      - {name: soft, aliases: [soft rubber]}
      - {name: hard, aliases: [hard rubber]}
  Q_additive:
    unit: phr
    about: Content of the additive, in parts per hundred rubber
    of: substance/rubber
    role: source
    symbol: Q_{additive}
    class: A/P
    min: 0
    worst: high
  F_mastication:
    about: Content of a mastication agent in rubber products, by weight
    of: substance/product
    role: source
    symbol: F_{mastication}
    class: O
    min: 0
    max: 1
    worst: high
  Q_mastication:
    unit: phr
    about: Content of a mastication agent in tyres
    of: substance/rubber
    role: source
    symbol: Q_{mastication}
    class: O
    min: 0
    worst: high
  Q_rubber:
    unit: phr
    about: Parts of rubber in a recipe
    detail: true
    symbol: Q_{rubber}
    class: D
    default: 100
    ref: Section 3.4, paragraph 33
    min: 100
    max: 100
  R_recipe:
    about: Recipe factor, the weight of the mixture over that of its rubber
    of: mixture/rubber
    symbol: F_{recipe}
    aliases: [F_recipe]
    class: A
    default: 2
    ref: Eq. 1, table of parameters
    min: 1
  F_remaining:
    about: Fraction of the additive that stays in the product
    role: reduction
    symbol: F_{remaining}
    class: A/P
    min: 0
    max: 1
    worst: low

formulas:
  # Going through Q_additive, and not straight to F_additive, lets a content given in phr override the cell.
  - equation: Q_additive = F_mastication * Q_rubber * R_recipe
    when: {additive: mastication agents, product: rubber products}
    ref: Table 9, mastication agents in rubber products
    about: This cell is in wt-%. The recipe factor put in here cancels in the release.
  - equation: Q_additive = Q_mastication
    when: {additive: mastication agents, product: tyres}
    ref: Table 9, mastication agents in tyres
  - equation: Q_additive = max(F_mastication * Q_rubber * R_recipe, Q_mastication)
    when: {additive: mastication agents}
    ref: Table 9, mastication agents
    about: With no product named, the higher of the two columns, one in wt-% and one in phr.

tables:
  - id: Table 9, mastication agents
    ref: Table 9
    title: Content of mastication agents, in rubber products by weight and in tyres in phr
    keys: [additive, rubber_type]
    optional_keys: [rubber_type]
    gives: [{variable: F_mastication, unit: "%"}, Q_mastication]
    rows:
      - - mastication agents
        - natural
        - 0.1-0.5
        - &class_in_tyres
          value: 0.5
          uncertain: >-
            The figure for the class is no worst case in tyres, where an activator has 4 phr. Name that
            member if it is meant, or give the content.
      - [mastication agents, synthetic, 1-3,     *class_in_tyres]
      - [activator,          any,       no data, 4]

  # Content and fraction remaining share a table, so that with no product both come from one column.
  - ref: Table 9
    title: Content of each additive, and the fraction that stays in the product
    about: The content of mastication agents is listed apart, since some of it is by weight and not in phr.
    keys: [additive, hardness]
    optional_keys: [product, hardness]
    gives:
      - {variable: Q_additive, for: {product: rubber products}}
      - {variable: Q_additive, for: {product: tyres}}
      - {variable: F_remaining, for: {product: rubber products}}
      - {variable: F_remaining, for: {product: tyres}}
    rows:
      - [mastication agents,                   any,  "-",       "-",       0.995, 0.995]

      - [vulcanisation agents,                 soft, 0.25-5,    up to 2,   1.0,   1.0]
      - [vulcanisation agents,                 hard, 25-40,     up to 2,   1.0,   1.0]
      - [sulfur-containing cross-linking agents, any,  2,         2,         "-",   "-"]
      - [vulcanisation accelerator,            any,  0.1-2,     0.2-2.0,   "-",   "-"]
      - [accelerator activator,                any,  1.5-5,     1.3,       "-",   "-"]
      - [sulfur-free cross-linking agents,     any,  0.001-1,   no data,   "-",   "-"]
      - [coagents for sulfur-free cross-linking agents, any,  0.5-2.0,   2.0,       "-",   "-"]
      - [other cross-linking agents,           any,  0.001-2.0, 0.001-2.0, "-",   "-"]
      - [vulcanisation retarders,              any,  1.5-2,     0.3-2,     "-",   "-"]
      - [scorch inhibitors,                    any,  0.1-1,     0.5,       "-",   "-"]

      - - anti-ageing agents
        - any
        - value: 0.8
          uncertain: >-
            The figure for the class is no worst case, since its members reach 7 phr (antiozonants).
            Name the member, or give the content.
        - {value: 0.8, note: "no upper limit for its members: two of them reach 1 phr"}
        - 0.98
        - 0.99
      - [antioxidants,                         any,  0-3,       0.25,      "-",   "-"]
      - [antifatigue agents,                   any,  1-5,       0.2,       "-",   "-"]
      - [antiozonants,                         any,  1-7,       0.2-1,     "-",   "-"]
      - [light protection agents,              any,  0-3,       0.2,       "-",   "-"]
      - [anti hydrolysis agents,               any,  0.5-3,     0.2,       "-",   "-"]
      - [heat protection agents,               any,  0.5-3,     1,         "-",   "-"]
      - [agents against metal poisoning,       any,  0.5-3,     0.2,       "-",   "-"]
      - [deactivators,                         any,  0.5,       0.3,       "-",   "-"]
      - [reversion protection agents,          any,  0.5-3,     no data,   "-",   "-"]
      - [anticyclisation agents,               any,  0.5,       no data,   "-",   "-"]
      - [quencher,                             any,  0.5,       no data,   "-",   "-"]
      - [other anti ageing agents,             any,  1.5-3.0,   no data,   "-",   "-"]

      - [fillers and pigments,                 any,  up to 30,  up to 40,  0.99,  0.99]
      - [fillers,                              any,  10-30,     40,        "-",   "-"]
      - [pigments,                             any,  1-5,       no data,   "-",   "-"]

      - [plasticiser,                          any,  up to 20,  up to 3.8, 0.95,  0.95]
      - ["plasticiser, natural",               any,  10-20,     2.4-3.8,   "-",   "-"]
      - ["plasticiser, synthetic",             any,  10-20,     2.4-3.8,   "-",   "-"]

      - [processing aids,                      any,  up to 15,  1-5,       0.995, 0.995]
      - [lubricants and flow improvers,        any,  5-15,      no data,   "-",   "-"]
      - [tackifier,                            any,  5-15,      no data,   "-",   "-"]
      - [factices,                             any,  5-15,      no data,   "-",   "-"]
      - [filler activator,                     any,  5-15,      no data,   "-",   "-"]
      - [blowing agents,                       any,  5-10,      3,         0.999, 0.999]
      - [bonding agents,                       any,  1-4,       3-4,       0.999, 0.999]
      - [stabiliser,                           any,  1.5-3,     1.5-3,     "-",   "-"]

      - - other agents
        - any
        - {value: 0.1-3, note: "no upper limit for its members: surface treatment agents are printed with 43 phr"}
        - {value: 0.1-3, note: "no upper limit for its members: antistatic agents reach 5 phr"}
        - 0.95
        - 0.95
      - [other agents/anticyclisation agents,  any,  no data,   no data,   "-",   "-"]
      - [replastication agents,                any,  no data,   no data,   "-",   "-"]
      - [emulsifier,                           any,  0.1-0.5,   no data,   "-",   "-"]
      - [flame retardant,                      any,  2-3,       no data,   "-",   "-"]
      - [solvents,                             any,  no data,   no data,   "-",   "-"]
      - - surface treatment agent
        - any
        - {value: 2-43, uncertain: "43 phr is far above the 3 phr of its class, and may be a misprint."}
        - 2
        - "-"
        - "-"
      - [hardeners,                            any,  no data,   no data,   "-",   "-"]
      - - odour agents
        - any
        - {value: 0.25-0.1, uncertain: "The range is printed backwards, so one end may be a misprint."}
        - no data
        - "-"
        - "-"
      - [antistatic agents,                    any,  0.1-0.6,   5,         "-",   "-"]
      - [microbiocides,                        any,  no data,   no data,   "-",   "-"]
      - [antitermite agents,                   any,  no data,   no data,   "-",   "-"]
      - [reinforcing agent,                    any,  no data,   no data,   "-",   "-"]
      - [homogeniser,                          any,  no data,   no data,   "-",   "-"]

      - [latex chemicals,                      any,  up to 5,   "-",       0.95,  "-"]
      - [dispersion agents,                    any,  1-2,       "-",       "-",   "-"]
      - [latex chemicals/emulsifier,           any,  1-5,       "-",       "-",   "-"]
      - [latex chemicals/stabiliser,           any,  1-2,       "-",       "-",   "-"]
      - [wetting and foaming agents,           any,  1-2,       "-",       "-",   "-"]
      - [foam stabilizers,                     any,  1-5,       "-",       "-",   "-"]
      - [thickeners,                           any,  no data,   "-",       "-",   "-"]
      - [coagulation agents,                   any,  no data,   "-",       "-",   "-"]
      - [preservatives,                        any,  no data,   "-",       "-",   "-"]
      - [vulcanisation chemicals,              any,  0.5-2,     "-",       "-",   "-"]
      - [anti ageing chemicals,                any,  no data,   "-",       "-",   "-"]
      - [latex chemicals/fillers,              any,  no data,   "-",       "-",   "-"]
      - [latex chemicals/plasticisers,         any,  no data,   "-",       "-",   "-"]

      - [release agents,                       any,  up to 30,  up to 30,  0.95,  0.95]
      - [for non-vulcanised rubber,            any,  0.5-5,     0.5-5,     "-",   "-"]
      - [mould release agents,                 any,  5-30,      5-30,      "-",   "-"]
      - [mandrel release agents,               any,  5-30,      5-30,      "-",   "-"]

      - [others,                               any,  up to 5,   up to 5,   0.95,  0.95]
      - [cleaning agents,                      any,  no data,   no data,   "-",   "-"]
      - [other rubber chemicals,               any,  no data,   no data,   "-",   "-"]

errata:
  - title: Three classes of Table 9 have a lower content than their own members
    class: changes results
    ref: Table 9 and paragraph 48
    about: >-
      Paragraph 48 takes the top of a range as the worst case, and allows the class's figure where a content is
      not specified. Most classes cover their members. But anti-ageing agents have 0.8 phr, where antiozonants
      reach 7; mastication agents in tyres have 0.5, where an activator has 4; and other agents have up to 3,
      where two members have 5 and 43. These figures may be meant as typical, but are no worst case.
    effect:
      about: an antiozonant in rubber products, taken at the figure for its class
      scenario: rubber.processing
      inputs: {product: rubber products}
      result: E_water
      printed: {additive: anti-ageing agents}
      right: {additive: antiozonants}
  - title: The range for odour agents runs backwards
    class: changes no result
    ref: Table 9
    about: >-
      Their content in rubber products is printed as 0.25-0.1 phr. If the ends are only swapped, the worst
      case is still 0.25, which is what runs. One end may instead be a misprint, so a run that uses the cell
      warns.
    findings: [table Table 9]
    pins: [d9da66]
    extraction: true
