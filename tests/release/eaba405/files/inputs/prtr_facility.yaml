# The three products of the PRTR manual's work sheets.
#   esdkit run prtr.facility --inputs examples/prtr_facility.yaml

products:
  - name: Trichloroethylene
    Q_purchased: 5000 kg/y
    Q_stock_start: 1000 kg
    Q_stock_end: 3000 kg
    compounds:
      - {compound: trichloroethylene, F_content: 100 %}
  - name: SNC-1
    Q_purchased: 120000 kg/y
    Q_stock_start: 10000 kg
    Q_stock_end: 30000 kg
    compounds:
      - {compound: sodium cyanide, F_content: 22 %}
      - {compound: potassium cyanide, F_content: 15 %}
  - name: SBB-1
    Q_purchased: 6000 kg/y
    Q_stock_start: 1000 kg
    Q_stock_end: 2000 kg
    compounds:
      - {compound: barium chloride, F_content: 50 %}

# Optional: where each substance went, from prtr.degreasing, prtr.cyanide and prtr.barium.
# A substance's balance needs its Q_transfer; any other term left out is 0.
Q_transfer:  {trichloroethylene: 1275 kg/y, cyanide: 900 kg/y, barium: 190 kg/y}
Q_air:       {trichloroethylene: 1725 kg/y}
Q_water:     {cyanide: 0.1 kg/y, barium: 40 kg/y}
Q_removed:   {cyanide: 9999.9 kg/y, barium: 760 kg/y}
Q_converted: {cyanide: 6782 kg/y, barium: 657.5 kg/y}
