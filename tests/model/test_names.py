"""A name's parts and its text."""

import pytest

from esdkit.model.names import FlatName


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("Q", FlatName("Q")),
        ("Q[1.12]", FlatName("Q", (1, 12))),
        ("Q[1,2-dichloroethane]", FlatName("Q", "1,2-dichloroethane")),
        ("Q[benzo[a]pyrene]", FlatName("Q", "benzo[a]pyrene")),
        ("Q[0]", FlatName("Q", "0")),
        ("Q[01]", FlatName("Q", "01")),
        ("site.emulsion.Q[2.1]", FlatName("Q", (2, 1), ("site", "emulsion"))),
    ],
)
def test_text_and_parts_turn_into_each_other(text, name):
    assert FlatName.parse(text) == name
    assert str(name) == text


def test_items_and_their_lists_stay_in_their_instance():
    item = FlatName.parse("emulsion.baths").item(2).item(3)
    assert str(item) == "emulsion.baths[2.3]"
    assert str(item.parent) == "emulsion.baths[2]"
    assert str(item.parent.parent) == item.declared == "emulsion.baths"
