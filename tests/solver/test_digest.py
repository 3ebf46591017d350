"""The digest changes with all that a result rests on, and with nothing else."""

import pytest

from esdkit.model.inputs import read_inputs
from esdkit.registry.library import Library
from esdkit.solver import Solver, digest

TEXT = """
scenario: demo.x
title: Demo
variables:
  VP: {unit: Pa, about: Vapour pressure}
  kind: {choices: [{name: oils, members: [olive]}, wax]}
  F: {max: 1}
  k: {default: 2}
  E: {}
  rest: {}
formulas: [{equation: E = 0.5 * k * F}, {equation: rest = 1 - F}]
tables:
  - ref: Table 1
    keys: [kind, VP]
    units: {VP: Pa}
    gives: [F]
    rows: [[oils, "< 1", 0.01], [oils, ">= 1", 0.2-0.5], [wax, any, 0.1]]
checks: [{require: E <= 10, otherwise: fail, message: Too much.}]
outputs: [E, rest]
"""


@pytest.fixture
def digest_of(write):
    def find(text, **inputs):
        model = Library().load(write(text))
        given = read_inputs(model, {"kind": "olive", "VP": 500} | inputs)
        return digest(Solver(model).graph(given, ("E",)))

    return find


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("units: {VP: Pa}", "units: {VP: kPa}"),
        ("VP: {unit: Pa", "VP: {unit: hPa"),
        ('"< 1"', '"<= 1"'),
        ("0.2-0.5", "0.1-0.5"),
        ("default: 2", "default: 3"),
        ("0.5 * k", "0.6 * k"),
        ("F: {max: 1}", "F: {max: 1, worst: low}"),
        ("F: {max: 1}", "F: {max: 0.9}"),
        ("{name: oils, members: [olive]}, wax", "oils, {name: wax, members: [olive]}"),
        ("[E, rest]", "[rest, E]"),
        ("E <= 10", "E <= 20"),
    ],
)
def test_it_changes_with_what_a_result_rests_on(digest_of, old, new):
    assert digest_of(TEXT.replace(old, new)) != digest_of(TEXT)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Vapour pressure", "Pressure of the vapour"),
        ("Table 1", "Table A"),
        ("0.5 * k * F", "(0.50*k)*F"),
        ("unit: Pa", "unit: pascal"),
        ('"< 1"', '"<1.0"'),
        ("Too much.", "More than there is."),
    ],
)
def test_it_does_not_change_with_wording(digest_of, old, new):
    assert digest_of(TEXT.replace(old, new)) == digest_of(TEXT)


def test_it_does_not_change_with_the_values_given(digest_of):
    assert digest_of(TEXT, VP=0.1) == digest_of(TEXT, kind="oils") == digest_of(TEXT)
