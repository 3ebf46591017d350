"""An error's parts, and the message that is made of them."""

import pickle

import pytest

import esdkit

TANKS = """
variables:
  tanks: {list: true}
  V: {unit: m3, per: tanks}
  total: {unit: m3}
formulas:
  - equation: total = sum(V)
outputs: total
"""


def test_an_error_made_from_text_says_that_text():
    assert str(esdkit.Error("It failed. Try again.")) == "It failed. Try again."


def test_a_refused_value_has_its_parts_in_any_process(scenario):
    with pytest.raises(esdkit.Error) as caught:
        scenario(TANKS).run({"tanks": [{"V": 1}, {"V": "2,345"}]})
    for error in (caught.value, pickle.loads(pickle.dumps(caught.value))):
        assert error.what == 'V cannot be "2,345": 2,345 is ambiguous'
        assert error.advice == "write 2345 or 2.345"
        assert error.where == error.variable == error.name == "V[2]"
        assert str(error) == f"V[2]: {error.what}; write 2345 or 2.345."


def test_a_mistake_in_a_file_has_its_parts_in_any_process(scenario):
    with pytest.raises(esdkit.Error) as caught:
        scenario(TANKS.replace("sum(V)", "sum(tank)"))
    for error in (caught.value, pickle.loads(pickle.dumps(caught.value))):
        assert (error.what, error.advice) == ("tank is not declared", "Did you mean tanks?")
        assert str(error).startswith(f"{error.where}: {error.what}\n")
