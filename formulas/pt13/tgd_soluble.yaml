scenario: pt13.tgd_soluble
title: "Biocide in water-soluble metalworking fluids: waste treatment (TGD 1996)"
about: >-
  The method of the EU's Technical Guidance Document (TGD) of 1996. A large plant sends its spent solution to
  its own treatment works, with none of the preservative removed beforehand. The method gives PECs but no
  release.
source: Section 3.2.3, Table 10
uses: [pt13.tgd_plant]

variables:
  C_water: {class: S}

formulas:
  - equation: C_water = C_used
    ref: Appendix 1, TGD Section 4.3.1
    same: [water, fluid]
  - equation: C_water = C_proc * R_conc_water
    ref: Appendix 2, the TGD method for solutions

outputs: [C_influent]

examples:
  - ref: Appendix 2, TGD scenario
    inputs: {C_proc: 2.5 kg/m^3, F_stp_water: 0.988}
    printed: {C_influent: 0.0125 kg/m^3, C_effluent: 0.0124 kg/m^3}
  - ref: Appendix 2, UBA scenario
    inputs: {C_proc: 2.5 kg/m^3, V_fluid: 40, F_stp_water: 0.988}
    printed: {C_influent: [0.0025 kg/m^3, 0.0125 kg/m^3], C_effluent: 0.0124 kg/m^3}
  - ref: Table 13, TGD scenario
    inputs: {C_proc: 2.5 kg/m^3, F_stp_water: 0.988}
    printed: {C_effluent: 0.0124 kg/m^3}
  - ref: Table 13, UBA scenario
    inputs: {C_proc: 2.5 kg/m^3, V_fluid: 40, F_stp_water: 0.988}
    printed: {C_effluent: 0.0025 kg/m^3}
  - ref: Table 18
    inputs: {C_proc: 2.5 kg/m^3}
    printed: {C_influent: [0.0125 kg/m^3, 12.5 mg/L]}

errata:
  - title: Appendix 2 carries on from the influent of the case before
    class: changes no result
    ref: Appendix 2, solutions by the TGD's method
    about: >-
      It finds 0.0025 kg/m³ for the UBA's dimensions, and calculates the effluent from 0.0125. Table 13 has
      the right effluent, 0.0025 kg/m³.
    findings:
      - "example Appendix 2, UBA scenario: C_influent"
      - "example Appendix 2, UBA scenario: C_effluent"
    pins: [e5ba2c, 8ca194]
