part: lubricants.composition
title: What lubricants contain
about: >-
  Typical contents by formulation and additive. A table describes either a concentrate that is mixed with
  water before use, or the fluid as used, and the two are about 20 times apart. Only a concentrate's content
  is diluted. Tables 4.11 and 4.13 are taken as used, as their notes say and the example in Section 8.7.1
  does. Their contents are as high as a concentrate's, so releases that rest on them may be far on the safe
  side.
source: Section 4, Tables 4.1 to 4.3, 4.5 to 4.9 and 4.11 to 4.14

variables:
  lubricant:
    about: Type of lubricant
    class: P
    choices:
      - name: automotive lubricant
        members:
          - {name: passenger car motor oil, aliases: [PCMO], about: Table 4.1}
          - {name: heavy duty diesel oil, aliases: [HDDO], about: Table 4.1}
          - {name: passenger car diesel oil, about: Midway between the two oils of Table 4.1}
          - {name: crankcase oil, aliases: [engine oil], about: "Table 4.1, kind of engine not known"}
      - name: hydraulic fluid
        members:
          - name: mineral oil hydraulic fluid
            about: Table 4.2
            members:
              - HH
              - HL
              - {name: HM, aliases: [HLP, HLPD]}
              - {name: HV, aliases: [HVLP, HVLPD]}
          - name: fire resistant hydraulic fluid
            about: Table 4.3
            members:
              - {name: HFA, about: Oil-in-water emulsion}
              - {name: HFB, about: Water-in-oil emulsion}
              - {name: HFC, aliases: [water-glycol], about: Polymer solution in water}
              - {name: HFD, about: Synthetic fluid without water}
      - name: neat oil
        aliases: [neat oils, neat cutting oil]
        members:
          - {name: straight mineral oil, about: Table 4.5}
          - {name: mineral oil and fatty oils, about: Table 4.5}
          - name: mineral oil, fatty oil and chlorinated paraffins
            aliases: [chlorinated neat oil]
            about: Table 4.5
          - {name: mineral oil and sulphurised fat, about: Table 4.5}
          - name: mineral oil, sulphurised fat and free sulphur
            about: Table 4.5
          - name: non-water miscible cooling lubricant
            aliases: [non-water miscible cooling lubricants]
            about: Table 4.6, Germany
      - name: water-miscible metalworking fluid
        members:
          - name: emulsifiable cutting oil
            aliases: [emulsifiable cutting oils, conventional soluble oil, soluble oil, milky emulsion]
            about: Table 4.7, concentrate
          - name: traditional emulsifiable cooling lubricant
            aliases: [traditional emulsifiable cooling lubricants]
            about: Table 4.9, Germany, concentrate
          - name: semi-synthetic cutting oil
            aliases: [semi-synthetic cutting oils, micro-emulsion]
            about: Table 4.11, as used
          - name: semi-synthetic emulsifiable cooling lubricant
            aliases: [semi-synthetic emulsifiable cooling lubricants]
            about: Table 4.12, Germany, concentrate
          - name: synthetic grinding fluid
            aliases: [synthetic grinding fluids, synthetic (grinding)]
            about: Section 4.4.4, taken as used
          - name: synthetic cutting fluid
            aliases: [synthetic cutting fluids, synthetic (cutting)]
            about: Table 4.13, as used
          - name: aqueous cooling lubricant
            aliases: [aqueous cooling lubricants]
            about: Table 4.14, Germany, concentrate
  additive:
    about: Type of additive or other component
    class: P
    # Most members are the examples of Table 4.8. One without a row of its own takes its class's content.
    choices:
      - name: detergent
        aliases: [detergents]
        members:
          - {name: calcium detergent, aliases: [calcium detergents]}
          - {name: magnesium detergent, aliases: [magnesium detergents]}
      - {name: dispersant, aliases: [dispersants, ashless dispersant]}
      - name: corrosion inhibitor
        aliases: [corrosion inhibitors, corrosion protection, corrosion protection agent]
        members:
          - {name: zinc dithiophosphate, aliases: [ZDDP, zinc dialkyldithiophosphate]}
          - {name: bacteriostatic agent, aliases: ["corrosion protection, bacteriostatic agent"]}
          - triethanolamine
          - diethanolamine
          - alcohol amines
          - {name: amine borates, aliases: [amine borate]}
          - amine dicarboxylate
          - aryl sulphamido carboxylic acid
          - alkyl amido carboxylic acid
          - calcium sulphonate
          - benzotriazole
          - tolyltriazole
          - {name: ethylenediaminetetraacetic acid, aliases: [EDTA]}
      - name: extreme pressure additive
        aliases: [extreme pressure additives, extreme pressure (EP) additive, EP additive, EP]
        members:
          - zinc dithiophosphate
          - name: sulphurised fat
            aliases:
              [sulphurised ester, sulphurised oil, sulphurised olefin, sulphurised fat/ester,
               sulphurised oils/fats/esters, sulphurised ester or sulphurised olefin]
          - {name: chlorinated paraffins, aliases: [chlorinated paraffin]}
          - {name: sulphur, aliases: [neat sulphur, free sulphur]}
          - {name: polysulphides, aliases: [polysulphide]}
          - {name: organophosphorus compounds, aliases: [organophosphorus compound]}
          - sulphur-phosphorus additive
          - water-soluble phosphate ester
      - {name: antioxidant, aliases: [antioxidants, oxidation inhibitor, oxidation inhibitors]}
      - name: viscosity modifier
        aliases: [viscosity modifiers, VI improver]
        members: [polymethacrylate, polyhydrocarbon]
      - {name: pour-point depressant, aliases: [pour-point depressants]}
      - name: antifoam additive
        aliases: [antifoam, anti-foam agent, anti-foam agents, anti-foaming agent, silicone anti-foam]
      - {name: anti-rust additive, aliases: [anti-rust]}
      - {name: antiwear additive, aliases: [antiwear, antiwear additives]}
      - {name: dye, aliases: [dyes]}
      - name: friction modifier
        aliases: [friction modifiers, anti-friction additive, friction modifiers (anti-friction additives)]
        members: [carbon acid ester]
      - {name: metal deactivator, aliases: [metal deactivators]}
      - {name: inhibitor, about: An additive that is described by this word alone}
      - name: emulsifier
        aliases: [emulsifiers, emulsifier (anionic), emulsifier (non-ionic)]
        members:
          - petroleum sulphonates
          - synthetic sulphonates
          - sulphonate base
          - alkyl sulphamido carboxylic salt
          - octyl phenol ethoxylate
          - nonyl phenol ethoxylate
          - alkali fatty acid soap
          - 2:1 diethanolamine fatty acid amide
          - 2:1 diethanolamine fatty amide
          - glyceryl mono-oleate
          - sorbitan mono-oleate
      - name: oiliness agent
        aliases: [oiliness agents]
        members:
          - inverse soluble ester
          - complexed polymeric fatty acid
          - sulphated castor oil
          - block copolymer ethylene diamine
          - block copolymer
          - reverse block copolymer
          - {name: polyalkylene glycol, aliases: [polyalkylene glycols]}
          - triethanolamine-acid polyglycol
          - phosphate ester - low phenol
          - phosphate ester - alcohol
          - phosphate ester - phenol
          - amphoteric carboxylic salt
          - imidazoline
      - name: lubricity agent
        aliases: [lubricity agents, lubricity additive, lubricity additives]
        members: [polyglycol oleates]
      - name: coupling agent
        aliases: [coupling agents]
        members: [butyl glycol, hexylene glycol]
      - name: biocide
        aliases: [biocides]
        members:
          - {name: bactericide, aliases: [bactericides]}
          - {name: fungicide, aliases: [fungicides]}
          - boric acid
          - hexahydro-1,3,5-tris(2-hydroxyethyl)-s-triazine
          - 4,4-dimethyloxazolidine
          - 3,4,4-trimethyloxazolidine
          - 2-bromo-2-nitro-1,3-propanediol
          - 4-(2-nitrobutyl)-morpholine
          - 4,4'-(2-ethyl-2-nitro-methylene)dimorpholine
          - 2-hydroxymethyl-2-nitro-1,3-propanediol
          - poly(oxyethylene(dimethyl imino)ethylene) dichloride
          - potassium dimethyldithiocarbamate
          - 2-(thiocyanomethylthio)-benzothiazole
          - 1-(3-chloroallyl)-3,4,7-triaza-1-azoniaadamantane chloride
          - o-phenylphenol
          - sodium o-phenylphenate
          - 1,2-benzisothiazolin-3-one
          - sodium 2-pyridinethiol-1-oxide
          - 5-chloro-2-methyl-4-isothiazoline-3-one
          - 2-methyl-4-isothiazolin-3-one
          - 2-n-octyl-4-isothiazolin-3-one
      - {name: solubiliser, aliases: [solubilisers, solubilizer]}
      - {name: neutralization agent, aliases: [neutralisation agent, neutralization agent (soaping)]}
      - {name: mist inhibiting agent, aliases: [anti-mist additive]}
      - {name: fatty oil, aliases: [fatty oils, lard oil, rapeseed oil, lard/rapeseed oil]}
      - {name: fatty acid, aliases: [fatty acids], members: [lauric acid]}
      - {name: aliphatic acids, aliases: [aliphatic acid]}
      - {name: carbon acid, about: "Emulsifies, protects from corrosion and eases cutting"}
      - {name: glycol, aliases: [glycols, glycol ethers]}
      - {name: other, aliases: [others, no specification], about: An additive of unstated function}
      - {name: base oil, aliases: [basic oil, mineral oil]}
      - water
  F_in_concentrate:
    about: Mass fraction of the additive in the concentrate, before it is mixed with water
    of: substance/concentrate
    role: source
    symbol: F_{concentrate}
    class: O
    worst: high
    min: 0
    max: 1
  F_in_fluid:
    about: Typical mass fraction of the additive in the fluid as used
    of: substance/fluid
    role: source
    symbol: F_{fluid}
    class: O
    worst: high
    min: 0
    max: 1
    printed:
      - {value: up to 5 ppm, for: {lubricant: HL, additive: antifoam}, ref: "Section 4.3.1.2, paragraph 187"}
  F_in_PCMO:
    about: Typical mass fraction of the additive in passenger car motor oil
    of: substance/fluid
    role: source
    symbol: F_{PCMO}
    class: O
    min: 0
    max: 1
  F_in_HDDO:
    about: Typical mass fraction of the additive in heavy duty diesel oil
    of: substance/fluid
    role: source
    symbol: F_{HDDO}
    class: O
    min: 0
    max: 1

formulas:
  - equation: F_in_fluid = F_in_PCMO
    when: {lubricant: passenger car motor oil}
    ref: Table 4.1
  - equation: F_in_fluid = F_in_HDDO
    when: {lubricant: heavy duty diesel oil}
    ref: Table 4.1
  - equation: F_in_fluid = (F_in_PCMO + F_in_HDDO) / 2
    when: {lubricant: passenger car diesel oil}
    ref: Section 4.2, paragraph 173
  - equation: F_in_fluid = max(F_in_PCMO, F_in_HDDO)
    when: {lubricant: crankcase oil}
    ref: Table 4.1, note b
    about: The higher content stands in for the one that the table sets in bold.

checks:
  - require: F_in_PCMO == F_in_HDDO
    when: {lubricant: crankcase oil}
    message: >-
      Table 4.1 sets in bold the content to use when the kind of engine is not known. The bold type was lost
      in extracting the text, so the higher of the two contents is taken.
    ref: Table 4.1, note b

tables:
  - ref: Table 4.1
    title: Crankcase oils, as used
    about: >-
      The table's "others" under a heading is the row of that class. Calcium sulphonate inhibits corrosion in
      cutting oils, but is a detergent in crankcase oils (note to Table 4.8).
    for: {lubricant: automotive lubricant}
    keys: [additive]
    gives:
      - {variable: F_in_PCMO, unit: "%"}
      - {variable: F_in_HDDO, unit: "%"}
    rows:
      - [[calcium detergent, calcium sulphonate],        2,     3]
      - [magnesium detergent,                            1.2,   1.5]
      - [detergent,                                      2,     3]
      - [dispersant,                                     5.5,   4.5]
      - [corrosion inhibitor/zinc dithiophosphate,       1.5,   1.75]
      - [corrosion inhibitor,                            1.5,   3]
      - [extreme pressure additive/zinc dithiophosphate, 1.5,   1.75]
      - [extreme pressure additive,                      1.5,   1.75]
      - [antioxidant,                                    1,     2.25]
      - [viscosity modifier,                             7.5,   5.5]
      - [other,                                          7.5,   5.5]
      - [antifoam additive,                              0.003, 0.003]
      - [anti-rust additive,                             1.5,   3]
      - [antiwear additive,                              1.5,   1.75]
      - [dye,                                            0.001, 0.001]
      - [friction modifier,                              0.5,   0.5]
      - [metal deactivator, {value: 1.5, uncertain: "The extracted text has a single 1.5 % for metal deactivators and inhibitors; it is taken for both."}, 1.75]
      - [inhibitor,         {value: 1.5, uncertain: "The extracted text has a single 1.5 % for metal deactivators and inhibitors; it is taken for both."}, 3]

  - ref: Table 4.2
    title: Hydraulic fluids based on mineral oil, as used
    keys: [lubricant, additive]
    gives: [{variable: F_in_fluid, unit: "%"}]
    rows:
      - [HH,           base oil,              100]
      - [HH,           any,                   {value: 0, note: HH fluids have no additives.}]
      - [[HL, HM, HV], [corrosion inhibitor, anti-rust additive], 0.03-0.2]
      - [[HL, HM, HV], pour-point depressant, 0.1-0.4]
      - [[HL, HM, HV], antifoam additive,     up to 0.0005]
      - [[HM, HV],     [antiwear additive, extreme pressure additive, corrosion inhibitor/zinc dithiophosphate], up to 1]
      - [HV,           viscosity modifier,    up to 20]

  - ref: Table 4.3
    title: Fire resistant hydraulic fluids, as used
    keys: [lubricant, additive]
    gives: [{variable: F_in_fluid, unit: "%"}]
    rows:
      - [HFA, base oil,            {value: 5-20, uncertain: "The table gives this share by volume, not by mass; 5 % is usual."}]
      - [HFA, water,               {value: 80-95, uncertain: "The table gives this share by volume, not by mass."}]
      - [HFA, [emulsifier, corrosion inhibitor, lubricity agent, bactericide], no data]
      - [HFB, base oil,            {value: 60, uncertain: "The table gives this share by volume, not by mass."}]
      - [HFB, water,               {value: 40, uncertain: "The table gives this share by volume, not by mass."}]
      - [HFB, [emulsifier, antiwear additive, antioxidant, bactericide], no data]
      - [HFC, water,               {value: 30-50, note: Section 4.3.2.3 has 35 to 50 %.}]
      - [HFC, [glycol, polyalkylene glycol], {value: no data, note: Glycols make up the balance.}]
      - [HFC, corrosion inhibitor, {value: up to 1, note: The highest of the table's three examples.}]
      - [HFC, triethanolamine,     up to 1]
      - [HFC, benzotriazole,       up to 0.5]
      - [HFC, fatty acid,          up to 1]
      - [HFC, antifoam additive,   up to 0.05]
      - [HFD, any,                 no data]

  - ref: Table 4.5
    title: Neat oils, as used
    keys: [lubricant, additive]
    gives: [{variable: F_in_fluid, unit: "%"}]
    rows:
      - [straight mineral oil,                               base oil,              100]
      - [mineral oil and fatty oils,                         base oil,              90]
      - [mineral oil and fatty oils,                         fatty oil,             8]
      - ["mineral oil, fatty oil and chlorinated paraffins", base oil,              85]
      - ["mineral oil, fatty oil and chlorinated paraffins", fatty oil,             5]
      - ["mineral oil, fatty oil and chlorinated paraffins", chlorinated paraffins, 10]
      - [mineral oil and sulphurised fat,                    base oil,              90]
      - [mineral oil and sulphurised fat,                    sulphurised fat,       10]
      - [mineral oil and sulphurised fat,                    chlorinated paraffins, {value: up to 5, note: "5 % where present."}]
      - ["mineral oil, sulphurised fat and free sulphur",    base oil,              89.4]
      - ["mineral oil, sulphurised fat and free sulphur",    sulphurised fat,       10]
      - ["mineral oil, sulphurised fat and free sulphur",    sulphur,               0.6]
      - ["mineral oil, sulphurised fat and free sulphur",    chlorinated paraffins, {value: up to 5, note: "5 % where present."}]
    totals:
      - {down: F_in_fluid, total: 100 %, rows: [mineral oil and fatty oils]}
      - {down: F_in_fluid, total: 100 %, rows: ["mineral oil, fatty oil and chlorinated paraffins"]}
      - {down: F_in_fluid, total: 100 %, rows: [mineral oil and sulphurised fat]}
      - {down: F_in_fluid, total: 100 %, rows: ["mineral oil, sulphurised fat and free sulphur"]}

  - ref: Table 4.6
    title: Non-water miscible cooling lubricants (Germany), as used
    for: {lubricant: non-water miscible cooling lubricant}
    keys: [additive]
    gives: [{variable: F_in_fluid, unit: "%"}]
    rows:
      - [base oil,                                         87-95]
      - [sulphur,                                          about 0.5]
      - [sulphurised fat,                                  3-6]
      - [[organophosphorus compounds, calcium sulphonate], 0-3]
      - [friction modifier,                                0-3]
      - [mist inhibiting agent,                            0.5-1]
      - [antioxidant,                                      about 0.2]
    totals:
      - {down: F_in_fluid, total: 100 %}

  - ref: Table 4.7
    title: Emulsifiable cutting oils, concentrate
    about: The table names no basis, but Section 4.4.2 has this product diluted to about 5 % for use.
    for: {lubricant: emulsifiable cutting oil}
    keys: [additive]
    gives: [{variable: F_in_concentrate, unit: "%"}]
    rows:
      - [emulsifier,                10-20]
      - [corrosion inhibitor,       4-8]
      - [oiliness agent,            4-10]
      - [coupling agent,            2-3]
      - [extreme pressure additive, 0-10]
      - [water,                     1-2]
      - [biocide,                   1-2]
      - [base oil,                  {value: no data, note: Mineral oil makes up the balance.}]

  - ref: Table 4.9
    title: Traditional emulsifiable cooling lubricants (Germany), concentrate
    for: {lubricant: traditional emulsifiable cooling lubricant}
    keys: [additive]
    gives: [{variable: F_in_concentrate, unit: "%"}]
    rows:
      - [base oil,             about 60]
      - [emulsifier,           {value: 15-20, note: Anionic.}]
      - [solubiliser,          about 5]
      - [friction modifier,    0-5]
      - [aliphatic acids,      about 5]
      - [corrosion inhibitor,  about 5]
      - [neutralization agent, 0-3]
      - [bactericide,          about 4]
      - [fungicide,            0-1]
    totals:
      - {down: F_in_concentrate, total: 100 %}

  - ref: Table 4.11
    title: Semi-synthetic cutting oils, as used
    uncertain: &as_used >-
      The table's note says that it describes the fluid as used, so the content is not diluted. Its figures
      resemble a concentrate's, and if they are, the content as used is about 20 times lower. Give your own
      content if you know it.
    for: {lubricant: semi-synthetic cutting oil}
    keys: [additive]
    gives: [{variable: F_in_fluid, unit: "%"}]
    rows:
      - [emulsifier,                35-50]
      - [oiliness agent,            5-20]
      - [corrosion inhibitor,       1-3]
      - [coupling agent,            2-3]
      - [extreme pressure additive, 0-10]
      - [water,                     25-50]
      - [biocide,                   1-2]
      - [base oil,                  {value: no data, note: Mineral oil makes up the balance.}]

  - ref: Table 4.12
    title: Semi-synthetic emulsifiable cooling lubricants (Germany), concentrate
    for: {lubricant: semi-synthetic emulsifiable cooling lubricant}
    keys: [additive]
    gives: [{variable: F_in_concentrate, unit: "%"}]
    rows:
      - [base oil,             about 30]
      - [emulsifier,           {value: 10-15, note: Non-ionic.}]
      - [solubiliser,          about 5]
      - [bacteriostatic agent, 20-25]
      - [boric acid,           0-3]
      - [carbon acid,          5-15]
      - [corrosion inhibitor,  0-10]
      - [bactericide,          0-5]
      - [fungicide,            0-1]
      - [water,                0-10]
    totals:
      - {down: F_in_concentrate, total: 100 %}

  - ref: Section 4.4.4, paragraph 212
    title: Synthetic grinding fluids, taken as used
    for: {lubricant: synthetic grinding fluid}
    keys: [additive]
    gives: [{variable: F_in_fluid, unit: "%"}]
    rows:
      - [corrosion inhibitor, {value: 15, uncertain: "Section 4.4.4 does not say whether its 15 % is of the concentrate or of the fluid as used. It is taken as used, like Table 4.13."}]

  - ref: Table 4.13
    title: Synthetic cutting fluids, as used
    uncertain: *as_used
    for: {lubricant: synthetic cutting fluid}
    keys: [additive]
    gives: [{variable: F_in_fluid, unit: "%"}]
    rows:
      - [amine borates,                          {value: 30, note: For lubricity and against corrosion.}]
      - [[lubricity agent, polyalkylene glycol], 5]
      - [corrosion inhibitor,                    3]
      - [fatty acid,                             2]
      - [biocide,                                1]
      - [extreme pressure additive,              5]
      - [water,                                  {value: no data, note: Water makes up the balance.}]

  - ref: Table 4.14
    title: Aqueous cooling lubricants without mineral oil (Germany), concentrate
    for: {lubricant: aqueous cooling lubricant}
    keys: [additive]
    gives: [{variable: F_in_concentrate, unit: "%"}]
    rows:
      - [corrosion inhibitor,  20-40]
      - [neutralization agent, 15-25]
      - [solubiliser,          10-20]
      - [friction modifier,    5-10]
      - [water,                5-30]
      - [biocide,              3-4]
      - [fungicide,            0-1]
    totals:
      - {down: F_in_concentrate, total: 100 %}

examples:
  - ref: Section 5.2.1.4, paragraph 261, content from Table 4.1
    inputs: {lubricant: PCMO, additive: extreme pressure additive}
    printed: {F_in_fluid: 1.5 %}
  - ref: Section 6.7, content from Table 4.1
    inputs: {lubricant: PCMO, additive: antioxidant}
    printed: {F_in_fluid: 1 %}
  - ref: Section 7.7, content from Table 4.3
    inputs: {lubricant: HFC, additive: anti-foaming agent}
    printed: {F_in_fluid: 0.05 %}
  - ref: Section 8.7.1, content from Table 4.11
    inputs: {lubricant: semi-synthetic cutting oil, additive: corrosion inhibitor}
    printed: {F_in_fluid: 3 %}
  - ref: Section 8.7.2.1, content from Table 4.12
    inputs: {lubricant: semi-synthetic emulsifiable cooling lubricant, additive: corrosion protection}
    printed: {F_in_concentrate: 10 %}
  - ref: Section 8.7.2.2, content from Table 4.14
    inputs: {lubricant: aqueous cooling lubricant, additive: solubiliser}
    printed: {F_in_concentrate: 20 %}

properties:
  - id: coolant_is_mainly_water
    about: A coolant in use consists mainly of water.
    ref: Section 8.2.2, paragraph 391
    holds: F_in_fluid > 0.5
    inputs: {lubricant: semi-synthetic cutting oil, additive: water}

errata:
  - title: Tables 4.11 and 4.13 are noted as used, and appear to describe concentrates
    class: changes results
    ref: Tables 4.11 and 4.13
    about: >-
      Table 4.11 has 25 to 50 % water and up to 50 % emulsifiers, which contradicts the text: an emulsion in use
      has 2 to 5 % oil (Section 2.4.3.2) and is mainly water (Section 8.2.2). For Table 4.13 the case is weaker,
      and rests on its being about as strong as its German equivalent, the concentrate of Table 4.14. The notes
      are followed, as in the example of Section 8.7.1, and a run that takes a content from either table warns.
    findings: [property coolant_is_mainly_water]
    pins: [994df1]
    effect:
      about: the corrosion inhibitor of Section 8.7.1, if its 3 % is of the concentrate
      scenario: lubricants.metalworking_use
      inputs: {lubricant: semi-synthetic cutting oil, additive: corrosion inhibitor}
      result: E_water
      right: {F_in_concentrate: 3 %}
  - title: One neat oil leaves 2 % unnamed
    class: caution
    ref: Table 4.5
    about: >-
      The oil with fatty oils has 90 % mineral oil and 8 % lard or rapeseed oil. The figures are typical ones,
      and the rest may be minor additives. The table's other oils add up to 100 %.
    findings: [table Table 4.5]
    pins: [e67063]
