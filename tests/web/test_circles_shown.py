import re

RECYCLE = """
scenario: demo.recycle
title: A recycle
variables: {fresh: {default: 100}, F: {default: 0.5}, flow: {}, back: {default: 0}, out: {}}
formulas:
  - equation: flow = fresh + back
  - equation: back = F * flow
  - equation: out = flow - back
outputs: [out, flow]
"""


def test_the_page_shows_a_circle_in_one_column_and_says_that_it_is_solved(client_for, write):
    client = client_for(write(RECYCLE, "demo/recycle.yaml").parent)
    text = client.get("/scenarios/demo.recycle?F=0.75&view.open=flow").text
    assert "solved together with back" in text
    boxes = re.findall(r"translate\(([\d.]+) [^>]*>\s*<title>(\w+):", text)
    left = {name: float(x) for x, name in boxes}
    assert left["F"] == left["fresh"] < left["flow"] == left["back"] < left["out"]
    assert "singular" in client.get("/scenarios/demo.recycle?F=1").text
