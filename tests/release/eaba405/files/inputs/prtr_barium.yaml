# Example 3 of the PRTR manual: a neutral salt bath.
#   esdkit run prtr.barium --inputs examples/prtr_barium.yaml

Q_product: 5 t/y
compounds:
  - {compound: barium chloride, F_content: 50 %}

# F_waste is water-soluble barium, as Ba. With no waste, write `wastes: none`.
wastes:
  - {name: waste salt, Q_waste: 300 kg/y, F_waste: 30 %}
V_transfer: 5 m3/y

V_outflow: 0.2 m3/d
T_emission: 200 d/y
C_wastewater: 2 %
C_discharge: 0.1 %
