"""The errata of three packs, against figures worked out from their documents."""

from dataclasses import replace

import pytest

from esdkit.audit.report import audit, models_to_audit
from esdkit.model.evidence import Category
from esdkit.registry.library import Library

PACKS = ("pt13", "rubber", "sperc")

# The file, the place in the document, the result as printed and as is right, and if it is unsafe.
EFFECTS = [
    ("sperc.release", "Section 5.3 b", 5000 * 0.1 * 32e-6, 5000 * 5 * 300 / 5.5 * 32e-6, True),
    ("sperc.release", "Table 7", 25000 * 0.001, 25 * 1.0 * 73, True),
    ("pt13.industrial_use", "Table 5", 100 * 0.0035 * 0.0005, 100 * 0.035 * 0.0005, True),
    ("sperc.scaling", "Eq. 5", 0.1 * 0.8 / 0.9 / 2, 0.1 * 0.2 / 0.1 * 2, True),
    ("rubber.additives", "Table 9", 22000 * 0.8 / 200 * 0.02, 22000 * 7 / 200 * 0.02, True),
    ("pt13.emulsifiable", "Tables A", 40 * 200 / 11, 40 / 21 * 200 / 11, False),
    ("pt13.uba_emulsifiable", "Table 7", 40 * 200 / 11, 40 / 21 * 200 / 11, False),
    ("pt13.tgd_emulsifiable", "Appendix 2", 2500 * 1.05 / 110, 2500 / 21 * 1.05 / 110, False),
    ("sperc.scaling", "Eq. 9", 0.9 * 0.2, 1 - 0.1 * 0.2, False),
    ("rubber.abrasion", "Eq. 3", 243_600 * 264.5 / 135.18, 243_600 * 135.18 / 264.5, False),
    ("sperc.release", "Table 7", 50000 * 0.0007, 50 * 20 * 0.032, False),
    ("pt13.fluid", "Tables A", 50 / 0.95 * 40 * 0.05 * 0.2, 50 * 40 * 0.05 * 0.2, False),
]


@pytest.fixture(scope="module")
def report():
    library = Library()
    models = [model for model in models_to_audit(library, PACKS) if model.pack.name in PACKS]
    return audit(models, library)


@pytest.fixture(scope="module")
def errors(report):
    return [entry for entry in report.entries if entry.category is Category.CHANGES_RESULTS]


@pytest.mark.parametrize(("file", "place", "printed", "right", "is_unsafe"), EFFECTS)
def test_an_error_moves_its_result_this_far(errors, file, place, printed, right, is_unsafe):
    (effect,) = [
        entry.effect
        for entry in errors
        if entry.scenario == file and place in entry.erratum.ref
        if entry.effect.is_unsafe == is_unsafe and entry.effect.printed == pytest.approx(printed)
    ]
    assert effect.right == pytest.approx(right, rel=1e-3)


def test_no_other_error_changes_results(errors):
    assert len(errors) == len(EFFECTS)


def test_the_release_that_is_2730_times_too_low_comes_first(errors):
    assert errors[0].effect.factor == pytest.approx(0.1 / (5 * 300 / 5.5), rel=1e-3)


@pytest.mark.parametrize("file", ["rubber.point_source", "rubber.recipe"])
def test_a_rounded_figure_is_no_error(report, file):
    assert [entry.title for entry in report.entries if entry.scenario == file] == []


def test_the_labels_alone_find_the_errors_of_physics_and_nothing_else(report):
    bare = [replace(model, errata=(), derivations=(), properties=()) for model in report.models]
    found = {
        (finding.scenario, finding.key)
        for finding in audit(bare).findings
        if finding.kind in ("material", "direction")
    }
    errors = {
        ("pt13.emulsifiable", "material E_water"),
        ("pt13.uba_emulsifiable", "material C_water"),
        ("pt13.tgd_emulsifiable", "material from_concentrate"),
        ("pt13.fluid", "material C_proc"),
        ("rubber.abrasion", "material E_regional"),
        ("sperc.scaling", "direction C_food_chain"),
        ("sperc.scaling", "direction RE_total"),
    }
    # These take the volume of a solution for that of its water.
    cautions = {
        ("pt13.soluble", "material E_water"),
        ("pt13.uba_soluble", "material E_water"),
        ("pt13.industrial_use", "material F_proc"),
    }
    assert found == errors | cautions
