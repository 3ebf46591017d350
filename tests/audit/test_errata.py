"""Pins, classes and effects, and the reports that show them."""

import json

import pytest

from esdkit.audit.report import audit
from esdkit.model.evidence import Meaning
from esdkit.registry.library import Library
from esdkit.solver import Solver

HEAD = "scenario: demo.x\ntitle: Demo\n"
LOAD = """
variables: {Q: {unit: MGD}, C: {unit: mg/L}, L: {unit: lb/d}}
formulas: [{equation: L = Q * C, ref: Eq. 1, printed: L = 8.2 * Q * C}]
"""
FIGURE = """
variables: {x: {}, y: {}}
formulas: [{equation: y = 2 * x}]
examples: [{ref: A, inputs: {x: 3}, printed: {y: 7}}]
"""
BANDS = """
variables: {x: {}, y: {}}
tables: [{ref: T, keys: [x], gives: [y], rows: [["< 10", 1], ["> 10", 2]]}]
"""
PROPERTY = """
variables: {x: {min: 0}, y: {}}
formulas: [{equation: y = 2 * x}]
properties: [{id: p, holds: y <= x, vary: [x]}]
"""
STATED = "variables: {x: {default: 3, printed: [{value: 4, ref: T}]}}\n"


def pinned(report):
    (finding,) = report["findings"]
    return f"errata: [{{title: Known, findings: ['{finding['key']}'], pins: ['{finding['pin']}']}}]"


@pytest.mark.parametrize(
    ("text", "old", "new"),
    [
        (LOAD, "8.2", "820"),
        (LOAD, "MGD", "gal/d"),
        (FIGURE, "y: 7", "y: 70"),
        (FIGURE, "2 * x", "20 * x"),
        (BANDS, "> 10", "> 100"),
        (PROPERTY, "2 * x", "200 * x"),
        (STATED, "value: 4", "value: 40"),
    ],
)
def test_a_pinned_erratum_does_not_hide_a_later_error(audited, text, old, new):
    erratum = pinned(audited(text))
    assert audited(text + erratum)["status"] == 0
    report = audited(text.replace(old, new) + erratum)
    (finding,) = report["findings"]
    assert (report["status"], finding["acknowledged"]) == (1, False)
    assert f"add {finding['pin']} to its pins" in finding["message"]


def test_a_pin_outlasts_changes_of_wording_and_layout(audited):
    reworded = "\n\n" + LOAD.replace("Eq. 1", "Equation 1").replace("8.2 * Q", "8.2*Q")
    assert audited(reworded + pinned(audited(LOAD)))["status"] == 0


def test_the_pins_can_be_printed_to_paste(audited, cli, tmp_path):
    text = LOAD + "errata:\n  - title: Known\n    findings: [scale L]\n"
    pin = audited(text)["findings"][0]["pin"]
    assert "no pins" in cli("audit", tmp_path / "demo.yaml").stdout
    line = cli("audit", tmp_path / "demo.yaml", "--pins").stdout.splitlines()[-1]
    assert line == f"    pins: [{pin}]"
    assert audited(text + line)["status"] == 0
    assert audited(text.replace("8.2", "82") + line)["status"] == 1


def test_two_errata_share_a_key_by_their_pins(audited):
    text = FIGURE.replace("y: 7", "y: [7, 60]")
    pins = [finding["pin"] for finding in audited(text)["findings"]]
    errata = [{"title": pin, "findings": ["example A: y"], "pins": [pin]} for pin in pins]
    report = audited(f"{text}errata: {json.dumps(errata)}")
    assert sorted(finding["erratum"]["title"] for finding in report["findings"]) == sorted(pins)
    assert len(set(pins)) == 2


PLANT = """
variables:
  Q: {unit: kg/d, default: 100}
  F: {default: 0.1, max: 1}
  R: {default: 0.2, max: 1}
  E: {unit: kg/d}
  Q_safe: {unit: kg/d}
formulas:
  - {equation: E = Q * F * (1 - R), ref: Eq. 1, printed: E = Q * F * R}
  - equation: Q_safe = Q / F
outputs: [E, Q_safe]
errata:
  - {title: Misleading, class: caution, method: Q, effect: {result: E, printed: {Q: 1}}}
  - {title: A label, class: changes no result, ref: Table 1}
  - {title: Very safe, class: changes results, effect: {result: E, printed: {F: 0.9}}}
  - {title: A little low, class: changes results, method: F, effect: {result: E, right: {F: 0.11}}}
  - title: Removed for passed
    findings: [derivation E]
    slip: E
    effect: {about: a large plant, inputs: {Q: 2 t/d}, result: E}
  - title: Too generous
    class: changes results
    effect: {result: Q_safe, right: [{F: 0.2}, Q_safe = Q / F * R], unsafe: too high}
"""


def test_errors_come_by_class_then_unsafe_first_then_by_size(audited):
    report = audited(PLANT)
    found = [
        (each["title"], each["class"], each["effect"] and each["effect"]["factor"])
        for each in report["errata"]
    ]
    assert found == [
        ("Too generous", "changes results", pytest.approx(1000 / 100)),
        ("Removed for passed", "changes results", pytest.approx(0.2 / 0.8)),
        ("A little low", "changes results", pytest.approx(1 / 1.1)),
        ("Very safe", "changes results", pytest.approx(9)),
        ("A label", "changes no result", None),
        ("Misleading", "caution", pytest.approx(0.01)),
    ]
    assert [each["effect"]["unsafe"] for each in report["errata"][:4]] == [True, True, True, False]
    assert (report["status"], len(report["findings"])) == (0, 1)


@pytest.mark.parametrize("suffix", ["", ".md", ".html"])
def test_every_report_keeps_the_classes_apart(cli, write, tmp_path, suffix):
    output = tmp_path / f"report{suffix}"
    text = cli("audit", write(HEAD + PLANT), *(["-o", output] if suffix else [])).stdout
    text = " ".join((output.read_text() if suffix else text).split())
    in_order = [
        "Errors that change results",
        "A large plant: E is 40 kg/d in place of 160 kg/d, 4 times too low, on the unsafe side.",
        "The corrected form runs",
        "It runs as printed, with a warning",
        "A run gives the right figure",
        "Errors that change no result",
        "no finding of the audit",
        "Cautions",
        "f misread",
    ]
    for words in in_order:
        assert words in text
        text = text.partition(words)[2]


def test_a_sheet_of_no_known_format_is_refused_and_not_written(cli, write, tmp_path):
    for name in ("report.xlsx", "report.txt"):
        result = cli("audit", write(HEAD + PLANT), "-o", tmp_path / name)
        assert (result.exit_code, (tmp_path / name).exists()) == (2, False)
        assert ".pdf" in result.stderr


@pytest.mark.parametrize(
    ("effect", "reason"),
    [
        ("result: E, right: {F: 0.1}", "E is 8 kg/d in both runs"),
        ("result: E_water, right: {F: 0.2}", "no variable E_water"),
        ("result: E, right: {G: 0.2}", "no variable G"),
        ("result: E, right: E = Q * G", "no variable G"),
        ("result: E, right: E = Q * Q", "differ in dimension"),
        ("result: E, right: 2 * E = Q", "must be one variable"),
        ("result: E, right: {Q: lots}", "not a number"),
        ("result: E, right: [E = Q_safe, Q_safe = E]", "E cannot be calculated"),
        ("result: E, scenario: demo.other, right: {F: 0.2}", "no scenario demo.other"),
    ],
)
def test_an_effect_that_cannot_be_calculated_fails_the_audit(audited, effect, reason):
    report = audited(PLANT + f"  - {{title: Bad, class: changes results, effect: {{{effect}}}}}")
    (failed,) = report["failed_effects"]
    assert (report["status"], failed["title"]) == (1, "Bad")
    assert reason in failed["reason"]


def test_an_effect_can_be_measured_in_a_neighbouring_scenario(audited, write):
    write("scenario: demo.other\ntitle: Other\n" + FIGURE + "outputs: [y]", "other.yaml")
    effect = "{scenario: demo.other, result: y, printed: {x: 1}, right: {x: 4}}"
    report = audited(f"errata: [{{title: There, class: changes results, effect: {effect}}}]")
    (erratum,) = report["errata"]
    assert (erratum["effect"]["printed"], erratum["effect"]["right"]) == (2, 8)


@pytest.mark.parametrize(
    ("text", "key", "category"),
    [(FIGURE, "example A: y", "changes no result"), (BANDS, "table T", "changes results")],
)
def test_an_erratum_with_no_class_goes_by_whether_its_fault_runs(audited, text, key, category):
    report = audited(f"{text}errata: [{{title: Old, findings: ['{key}']}}]")
    assert report["findings"][0]["erratum"]["class"] == category


@pytest.mark.parametrize(("as_printed", "slip"), [(False, "CORRECTED"), (True, "PRINTED")])
def test_a_run_tells_what_each_erratum_means_for_a_result(write, as_printed, slip):
    model = Library().load(write(HEAD + PLANT))
    graph = Solver(model.as_printed(model.slips) if as_printed else model).run({}).graph

    def meanings(name):
        return {e.title: meaning for e, meaning in graph.errata_of(graph.upstream(name)).items()}

    shared = {"Misleading": Meaning.CAUTION, "A little low": Meaning.PRINTED}
    assert meanings("Q_safe") == shared
    assert meanings("E") == shared | {"Removed for passed": Meaning[slip]}


def test_an_adapted_form_runs_as_printed_and_is_never_shown_as_printed(cli, write, tmp_path):
    adapted = "printed: {equation: E = Q * F * R, adapted: Eq. 1 with the terms of Eq. 2}"
    text = PLANT.replace("printed: E = Q * F * R", adapted)
    path = write(HEAD + text.replace("findings: [derivation E]", "class: changes results"))
    report = audit([Library().load(path)])
    assert (report.passed, report.findings) == (True, ())
    run = json.loads(cli("run", path, "--as-printed", "--json").stdout)
    assert run["values"]["E"]["value"] == pytest.approx(2)
    assert "Q * F * R" not in cli("show", path).stdout
