part: rubber.additives
title: Additives by function, their content and what stays in the product
about: >-
  Table 9, in several pieces, because some cells depend on more than the additive and one is in another
  unit. A member with no figure of its own takes its class's (paragraph 48).
source: Section 4.3, Table 9
uses: [rubber.products]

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
        aliases: [vulcanisation agent, vulcanising agents, vulcanising agent, vulcanization agents]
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
            about: For latex, choose latex chemicals/stabilizer
      - name: other agents
        aliases: [other agent]
        members:
          - anticyclisation agents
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
          - emulsifier
          - {name: stabiliser, aliases: [stabilizer]}
          - {name: wetting and foaming agents, aliases: [wetting agents, foaming agents]}
          - {name: foam stabilizers, aliases: [foam stabilizer, foam stabilisers, foam stabiliser]}
          - {name: thickeners, aliases: [thickener]}
          - {name: coagulation agents, aliases: [coagulation agent]}
          - {name: preservatives, aliases: [preservative]}
          - vulcanisation chemicals
          - anti ageing chemicals
          - fillers
          - plasticisers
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
    about: Kind of rubber, which matters for mastication agents in rubber products only
    class: P
    choices:
      - {name: natural, aliases: [NR, natural rubber]}
      - {name: synthetic, aliases: [SR, synthetic rubber]}
  hardness:
    about: Soft or hard rubber, which matters for vulcanisation agents in rubber products only
    class: P
    choices:
      - {name: soft, aliases: [soft rubber]}
      - {name: hard, aliases: [hard rubber]}
  Q_additive:
    unit: phr
    about: Parts of additive per hundred parts of rubber
    symbol: Q_{additive}
    class: A/P
    min: 0
    worst: high
  F_mastication:
    about: Content of a mastication agent in rubber products, which Table 9 gives by weight
    symbol: F_{mastication}
    class: O
    min: 0
    max: 1
    worst: high
  Q_mastication:
    unit: phr
    about: Content of a mastication agent in tyres
    symbol: Q_{mastication}
    class: O
    min: 0
    worst: high
  Q_rubber:
    unit: phr
    about: The rubber itself in a recipe
    symbol: Q_{rubber}
    class: D
    default: 100
    ref: Paragraph 33
    min: 100
    max: 100
  R_recipe:
    about: Recipe factor for a content in phr, the weight of the mixture over that of its rubber
    symbol: F_{recipe}
    aliases: [F_recipe]
    class: A
    default: 2
    ref: Eq. 1, table of parameters
    min: 1
  F_remaining:
    about: Fraction of the additive that stays in the product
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
      - [mastication agents, natural,   0.1-0.5, 0.5]
      - [mastication agents, synthetic, 1-3,     0.5]
      - [activator,          any,       no data, 4]

  - id: Table 9, vulcanisation agents
    ref: Table 9
    title: Content of vulcanisation agents
    keys: [additive, hardness]
    optional_keys: [product, hardness]
    gives:
      - {variable: Q_additive, for: {product: rubber products}}
      - {variable: Q_additive, for: {product: tyres}}
    rows:
      - [vulcanisation agents,                          soft, 0.25-5,    up to 2]
      - [vulcanisation agents,                          hard, 25-40,     up to 2]
      - [sulfur-containing cross-linking agents,        any,  2,         2]
      - [vulcanisation accelerator,                     any,  0.1-2,     0.2-2.0]
      - [accelerator activator,                         any,  1.5-5,     1.3]
      - [sulfur-free cross-linking agents,              any,  0.001-1,   no data]
      - [coagents for sulfur-free cross-linking agents, any,  0.5-2.0,   2.0]
      - [other cross-linking agents,                    any,  0.001-2.0, 0.001-2.0]
      - [vulcanisation retarders,                       any,  1.5-2,     0.3-2]
      - [scorch inhibitors,                             any,  0.1-1,     0.5]

  # These two have the higher content in tyres and the higher loss in rubber products. With optional_keys
  # each figure would come from its own worse column, for a release that neither column gives.
  - id: Table 9, quenchers by product
    ref: Table 9
    title: Content of anticyclisation agents and quenchers
    keys: [additive]
    gives:
      - {variable: Q_additive, for: {product: rubber products}}
      - {variable: Q_additive, for: {product: tyres}}
    rows:
      - [anticyclisation agents, 0.5, {value: 0.8, note: "no data, so from its class"}]
      - [quencher,               0.5, {value: 0.8, note: "no data, so from its class"}]

  - id: Table 9, quenchers with no product
    ref: Table 9
    title: Content of anticyclisation agents and quenchers when no product is named
    keys: [additive]
    gives: [Q_additive]
    rows:
      - [anticyclisation agents, {value: 0.5, note: "rubber products, which give the higher release"}]
      - [quencher,               {value: 0.5, note: "rubber products, which give the higher release"}]

  - ref: Table 9
    title: Content of the other additives
    keys: [additive]
    optional_keys: [product]
    gives:
      - {variable: Q_additive, for: {product: rubber products}}
      - {variable: Q_additive, for: {product: tyres}}
    rows:
      - [anti-ageing agents,                  0.8,      0.8]
      - [antioxidants,                        0-3,      0.25]
      - [antifatigue agents,                  1-5,      0.2]
      - [antiozonants,                        1-7,      0.2-1]
      - [light protection agents,             0-3,      0.2]
      - [anti hydrolysis agents,              0.5-3,    0.2]
      - [heat protection agents,              0.5-3,    1]
      - [agents against metal poisoning,      0.5-3,    0.2]
      - [deactivators,                        0.5,      0.3]
      - [reversion protection agents,         0.5-3,    no data]
      - [other anti ageing agents,            1.5-3.0,  no data]

      - [fillers and pigments,                up to 30, up to 40]
      - [fillers,                             10-30,    40]
      - [pigments,                            1-5,      no data]

      - [plasticiser,                         up to 20, up to 3.8]
      - ["plasticiser, natural",              10-20,    2.4-3.8]
      - ["plasticiser, synthetic",            10-20,    2.4-3.8]

      - [processing aids,                     up to 15, 1-5]
      - [lubricants and flow improvers,       5-15,     no data]
      - [tackifier,                           5-15,     no data]
      - [factices,                            5-15,     no data]
      - [filler activator,                    5-15,     no data]
      - [blowing agents,                      5-10,     3]
      - [bonding agents,                      1-4,      3-4]
      - [stabiliser,                          1.5-3,    1.5-3]

      - [other agents,                        0.1-3,    0.1-3]
      - [other agents/anticyclisation agents, no data,  no data]
      - [replastication agents,               no data,  no data]
      - [emulsifier,                          0.1-0.5,  no data]
      - [flame retardant,                     2-3,      no data]
      - [solvents,                            no data,  no data]
      - - surface treatment agent
        - {value: 2-43, uncertain: "43 phr is far above the 3 phr of its class, and may be a misprint."}
        - 2
      - [hardeners,                           no data,  no data]
      - - odour agents
        - {value: 0.25-0.1, uncertain: "The range is printed backwards, so one end may be a misprint."}
        - no data
      - [antistatic agents,                   0.1-0.6,  5]
      - [microbiocides,                       no data,  no data]
      - [antitermite agents,                  no data,  no data]
      - [reinforcing agent,                   no data,  no data]
      - [homogeniser,                         no data,  no data]

      - [latex chemicals,                     up to 5,  "-"]
      - [dispersion agents,                   1-2,      "-"]
      - [latex chemicals/emulsifier,          1-5,      "-"]
      - [latex chemicals/stabiliser,          1-2,      "-"]
      - [wetting and foaming agents,          1-2,      "-"]
      - [foam stabilizers,                    1-5,      "-"]
      - [thickeners,                          no data,  "-"]
      - [coagulation agents,                  no data,  "-"]
      - [preservatives,                       no data,  "-"]
      - [vulcanisation chemicals,             0.5-2,    "-"]
      - [anti ageing chemicals,               no data,  "-"]
      - [latex chemicals/fillers,             no data,  "-"]
      - [latex chemicals/plasticisers,        no data,  "-"]

      - [release agents,                      up to 30, up to 30]
      - [for non-vulcanised rubber,           0.5-5,    0.5-5]
      - [mould release agents,                5-30,     5-30]
      - [mandrel release agents,              5-30,     5-30]

      - [others,                              up to 5,  up to 5]
      - [cleaning agents,                     no data,  no data]
      - [other rubber chemicals,              no data,  no data]

  - id: Table 9, fraction remaining
    ref: Table 9
    title: Fraction that stays in the product
    keys: [additive, product]
    optional_keys: [product]
    gives: [F_remaining]
    rows:
      - [mastication agents,   any,             0.995]
      - [vulcanisation agents, any,             1.0]
      - [anti-ageing agents,   rubber products, 0.98]
      - [anti-ageing agents,   tyres,           0.99]
      - [fillers and pigments, any,             0.99]
      - [plasticiser,          any,             0.95]
      - [processing aids,      any,             0.995]
      - [blowing agents,       any,             0.999]
      - [bonding agents,       any,             0.999]
      - [other agents,         any,             0.95]
      - [latex chemicals,      rubber products, 0.95]
      - [latex chemicals,      tyres,           no data]
      - [release agents,       any,             0.95]
      - [others,               any,             0.95]

errata:
  - title: The range for odour agents runs backwards
    about: >-
      Their content in rubber products is printed as 0.25-0.1 phr. The higher figure, 0.25, is used. If
      0.25-1 was meant, the releases are four times as high.
    findings: [table Table 9]
    extraction: true
