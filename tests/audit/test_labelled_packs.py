"""What the labels alone find in the shipped packs, with nothing that an author added in proof."""

from dataclasses import replace

import pytest

from esdkit.audit.directions import audit_directions
from esdkit.audit.findings import Log
from esdkit.audit.materials import audit_materials
from esdkit.audit.report import audit
from esdkit.registry.library import Library

#: Each was confirmed by reading the document: the file, the finding, and what it must say.
ERRORS = [
    ("pt13.emulsifiable", "material E_water", "fluid/concentrate"),
    ("pt13.uba_emulsifiable", "material C_water", "fluid/concentrate"),
    ("pt13.tgd_emulsifiable", "material from_concentrate", "fluid/concentrate"),
    ("pt13.fluid", "material C_proc", "concentrate/base"),
    ("pt13.soluble", "material E_water", "fluid/water"),
    ("pt13.uba_soluble", "material E_water", "fluid/water"),
    ("pt13.industrial_use", "material F_proc", "fluid/water"),
    ("lubricants.spent_fluid", "material C_proc", "concentrate/base_fluid"),
    ("lubricants.spent_fluid", "material as_used", "fluid/diluted_base_fluid"),
    ("lubricants.spent_fluid", "material as_used_from_table", "fluid/diluted_base_fluid"),
    ("lubricants.spent_fluid", "material diluted", "fluid/water"),
    ("lubricants.blending_air", "material n_base_air", "substance/base_oil"),
    ("rubber.abrasion", "material E_regional", "upside down"),
    ("sperc.scaling", "direction C_food_chain", "RE_total, CAP_stp or DILUTION rises"),
    ("sperc.scaling", "direction RE_total", "falls when RE_offsite rises"),
]


@pytest.fixture(scope="module")
def bare():
    library = Library()
    return {
        name: replace(library.load(name), derivations=(), properties=(), errata=(), examples=())
        for name in library.paths
    }


def label_findings(*models):
    log = Log()
    for model in models:
        audit_materials(model, log)
        audit_directions(model, log)
    return log.findings


@pytest.mark.parametrize("name", dict.fromkeys(name for name, _, _ in ERRORS))
def test_the_audit_finds_each_error_with_no_derivation_property_or_erratum(bare, name):
    found = audit([bare[name]]).findings
    for key, said in ((key, said) for where, key, said in ERRORS if where == name):
        assert any(each.key == key and said in each.message for each in found), key


def test_no_other_formula_is_accused(bare):
    found = {(each.scenario, each.key) for each in label_findings(*bare.values())}
    assert found == {(name, key) for name, key, _ in ERRORS}


def test_an_equation_that_corrects_a_slip_is_not_accused(bare):
    found = label_findings(bare["rubber.abrasion"], bare["sperc.scaling"])
    assert {each.form in each.formula.published for each in found} == {True}


def test_every_file_with_a_formula_is_labelled(bare):
    with_formulas = [m for m in bare.values() if any(f.owner == m.id for f in m.formulas)]
    assert [model.id for model in with_formulas if not model.labels_given] == []


def test_no_formula_states_an_assumption_that_it_does_not_make(bare):
    def is_needed(model, formula):
        rules = {formula.target: (replace(formula, same=()),)}
        return label_findings(replace(model, rules=rules))

    stated = [(m, f) for m in bare.values() for f in m.formulas if f.same and f.owner == m.id]
    assert stated
    assert [(m.id, f.id) for m, f in stated if not is_needed(m, f)] == []
