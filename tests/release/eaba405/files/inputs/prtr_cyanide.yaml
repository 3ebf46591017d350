# Example 2 of the PRTR manual: a nitrocarburising salt bath.
#   esdkit run prtr.cyanide --inputs examples/prtr_cyanide.yaml

Q_product: 100 t/y
compounds:
  - {compound: sodium cyanide, F_content: 22 %}
  - {compound: potassium cyanide, F_content: 15 %}

# F_waste is free cyanide, as CN. With no waste, write `wastes: none`.
wastes:
  - {name: D1, Q_waste: 6000 kg/y, F_waste: 15 %}
  - {name: D4, Q_waste: 54000 kg/y, F_waste: 0 %}

# If no water is discharged, replace these four with `treatment_method: I`.
V_outflow: 5 m3/d
T_emission: 200 d/y
C_wastewater: 1 %
C_discharge: 0.1 ppm
