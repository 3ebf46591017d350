"""The errata of the lubricants and PRTR packs, against figures worked from their documents."""

import pytest
from pytest import approx

import esdkit
from esdkit.audit.report import audit, models_to_audit
from esdkit.model.evidence import Category
from esdkit.registry.library import Library

PACKS = ["lubricants", "prtr"]

# Table 6.1 in kg of leaked oil a km, and the litres of rain a day on a km of motorway.
PETROL_CAR = 4 / 15000 * 0.01 * 0.9
DIESEL_CAR = 4 / 10000 * 0.01 * 0.9
TRUCK = 30 / 15000 * 0.01 * 0.9
RAIN = 700 / 365 * 20000
DIESEL_SHARE = 2010200 * 24200 / (18091800 * 19300 + 2010200 * 24200 + 535000 * 96600)


def runoff(leakage, vehicles):
    return leakage * vehicles * 1e6 / RAIN


@pytest.fixture(scope="module")
def entries():
    library = Library()
    report = audit(models_to_audit(library, PACKS), library)
    assert report.passed
    return [each for each in report.entries if each.erratum.owner.split(".")[0] in PACKS]


def entry(entries, words):
    (found,) = [each for each in entries if words in each.erratum.title]
    return found


EFFECTS = [
    ("A dilution of 1", 5 / 0.995 * 200 / (199 + 1), 5 / 0.995 * 200 / (199 / 20 + 1), True),
    ("count of each type", runoff(TRUCK, 550), runoff(TRUCK, 5000), True),
    ("100 % and 520 %", 90 / 52 / 5 * 0.06, 9 / 5 * 0.06, True),
    # In two years a site loses 1,560 kg and empties 300 kg.
    ("emptied tanks", 600, 10000 * (0.06 * 1560 + 150) / 1860, True),
    ("oil drained", runoff(PETROL_CAR, 39500), runoff(PETROL_CAR, 39500) * 400 / 298, True),
    ("two cyanides", 2200 * 0.400, 2200 * 0.531, True),
    ("from Table 6.1", runoff(DIESEL_CAR, 5000), runoff(DIESEL_CAR, 50000 * DIESEL_SHARE), True),
    ("99.5 %", 2500 + 2e6 * 0.3425 * 0.55 / 3, 2500 + 2e6 * 0.3475 * 0.55 / 3, True),
    ("Tables 4.11 and 4.13", 0.18, 0.18 / 20, False),
    ("removal on site", 10899.9, 900, False),
    ("Eq. 8.2", 250 / 20 * 40 * 0.2, 200 / 20 * 40 * 0.2, False),
    ("Eq. 8.3", 1000 / 9 / 20 * 200 / 10.95, 1000 / 9 / 21 * 200 / 10.95, False),
]


@pytest.mark.parametrize(("words", "printed", "right", "is_unsafe"), EFFECTS)
def test_how_far_an_error_moves_a_result(entries, words, printed, right, is_unsafe):
    effect = entry(entries, words).effect
    assert (effect.printed, effect.right) == approx((printed, right), rel=2e-4)
    assert effect.is_unsafe == is_unsafe


def test_no_other_erratum_changes_results(entries):
    changing = [each for each in entries if each.category is Category.CHANGES_RESULTS]
    assert len(changing) == len(EFFECTS)


@pytest.mark.parametrize("words", ["rainfall", "stocks", "cubic metre", "Table 5.1", "Table 8.3"])
def test_what_is_right_as_printed_is_a_caution(entries, words):
    assert entry(entries, words).category is Category.CAUTION


def test_a_run_warns_that_the_leakage_is_of_the_oil_sold():
    roadside = esdkit.load("lubricants.roadside")
    case = {"vehicle": "petrol cars", "road": "motorways", "F_additive": "1 %"}
    (warning,) = roadside.run(case).warnings
    assert "a quarter too low" in warning
    assert not roadside.run(case | {"EF_road": "3 mg/km"}).warnings


@pytest.mark.parametrize(
    ("inputs", "warns"),
    [
        ({"Q_annual": "100 t/y"}, True),
        ({}, False),
        # Spent neat oil goes to a waste oil carrier, and not to drain.
        ({"Q_annual": "100 t/y", "fluid_type": "neat oil with swarf processing"}, False),
    ],
)
def test_a_regional_release_warns_of_the_emptied_tanks(inputs, warns):
    result = esdkit.load("lubricants.metalworking_use").run({"F_additive": "3 %", **inputs})
    assert any("EU and regional" in warning for warning in result.warnings) == warns
