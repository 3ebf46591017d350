"""The audit of the shipped packs, against the faults that the documents are known to hold."""

import re
from dataclasses import replace

import pytest

from esdkit.audit.report import audit, models_to_audit
from esdkit.model.evidence import Category
from esdkit.registry.library import Library


@pytest.fixture(scope="module")
def report():
    return audit(models_to_audit(Library(), ()))


def test_every_finding_is_acknowledged_and_every_erratum_found(report):
    assert [(f.scenario, f.key) for f in report.findings if not f.erratum] == []
    assert report.faults == []


def test_every_erratum_has_a_class_and_pins_what_it_acknowledges(report):
    for entry in report.entries:
        assert entry.erratum.stated_category, entry.title
        assert entry.erratum.pins == {finding.pin for finding in entry.findings}, entry.title
        assert entry.refs, entry.title
    assert [note for note in report.notes if "erratum" in note.message] == []


def test_every_error_that_changes_results_says_how_far(report):
    grave = [entry for entry in report.entries if entry.category is Category.CHANGES_RESULTS]
    assert [entry.title for entry in grave if not (entry.effect and entry.effect.case.about)] == []


def test_no_message_points_into_a_scenario_file(report):
    texts = [" ".join((f.ref, f.message, *f.notes)) for f in report.findings]
    assert [text for text in texts if re.search(r"\bline \d|\.yaml", text)] == []


def test_nothing_is_left_undecided(report):
    assert [c.name for c in report.checked if c.outcome.startswith("undecided")] == []


def test_the_same_findings_come_without_the_errata(report):
    bare = audit([replace(model, errata=()) for model in report.models])
    assert not bare.passed
    assert not any(finding.erratum for finding in bare.findings)
    assert sorted(f.message for f in bare.findings) == sorted(f.message for f in report.findings)


@pytest.mark.parametrize(
    ("scenario", "kind", "words", "factor"),
    [
        ("rubber.abrasion", "derivation", "does not follow from its premises", None),
        ("sperc.scaling", "property", "RE_total never falls", None),
        ("sperc.scaling", "derivation", "C_food_chain does not follow", None),
        ("pt13.industrial_use", "conflict", "0.0035", 0.1),
        ("pt13.industrial_use", "dimension", "F_suppl", None),
        ("pt13.emulsifiable", "property", "E_water <= C_proc", None),
        ("pt13.", "scale", "C_water", 0.001),
        ("pt13.", "conflict", "mg/m^3", 1e-6),
        ("pt13.", "dimension", "kg*m^3", None),
        ("pt13.soluble", "dimension", "V_fluid", None),
        ("pt13.industrial_use", "scale", "F_proc", 1000),
        ("pt13.", "example", "Kow is 2.3, its logarithm", None),
        ("common.water", "scale", "C_influent", 0.001),
        ("lubricants.blending_air", "derivation", "makes a cycle", None),
        ("lubricants.", "scale", "mg/L", 0.001),
        ("lubricants.", "example", "mmHg", None),
        ("lubricants.roadside", "dimension", "DEPTH_rain", None),
        ("lubricants.solution_treatment", "example", "400 kg/d", 0.8),
        ("prtr.", "dimension", "", None),
        ("sperc.", "dimension", "t/d", None),
        ("sperc.", "example", "54.5", None),
    ],
)
def test_a_known_fault_is_found(report, scenario, kind, words, factor):
    assert any(
        finding.scenario.startswith(scenario)
        and finding.kind == kind
        and words in " ".join((finding.message, *finding.notes))
        and (factor is None or finding.factor == pytest.approx(factor))
        for finding in report.findings
    )


def test_the_gravest_come_first(report):
    classes = [list(Category).index(entry.category) for entry in report.entries]
    assert classes == sorted(classes)
