"""Workbooks are edited as a reviewer would, and recalculated by LibreOffice."""

import datetime
import io
import random
import subprocess
from dataclasses import dataclass
from typing import get_args
from xml.sax.saxutils import escape

import openpyxl
import pytest
from random_cases import random_cases, random_value

from esdkit import Error
from esdkit.model.inputs import read_inputs
from esdkit.registry.library import Library
from esdkit.sheets.formats import fullest_example, worked_sheet
from esdkit.solver import Node, Solver, variants

CANNOT, NONE = "cannot calculate", "no value"


@dataclass
class Book:
    book: openpyxl.Workbook

    def cell(self, name):
        ((sheet, address),) = self.book.defined_names[name].destinations
        return self.book[sheet][address]

    def __getitem__(self, name):
        return self.cell(name).value

    def row(self, name):
        """The row of a result on the first sheet, or else that of an input."""
        return next(row for row in self.book["Results"].values if row[0] == name)

    @property
    def inputs(self):
        """The yellow cells, by the label beside each."""
        rows = self.book["Results"].iter_rows()
        return {row[0].value: row[1] for row in rows if row[1].fill.fgColor.rgb == "FFFFF6D5"}

    @property
    def results(self):
        rows = list(self.book["Results"].values)[6:]
        return {row[0]: row[1] for row in rows[: rows.index((None,) * 6)] if row[0]}

    @property
    def warnings(self):
        texts = [row[0] for row in self.book["Results"].values]
        return set(filter(None, texts[[*texts, "Warnings"].index("Warnings") + 1 :]))


def opened(content, values=True):
    return Book(openpyxl.load_workbook(io.BytesIO(content), data_only=values))


def soffice(folder, *words):
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", *words]
    subprocess.run(command, check=True, capture_output=True, timeout=600)


def recalculated(folder, edits):
    """For each workbook and its changes. Saving with openpyxl drops every cached value."""
    paths = [folder / f"{number}.xlsx" for number in range(len(edits))]
    for path, (content, changes) in zip(paths, edits, strict=True):
        book = opened(content, values=False)
        for name, value in changes.items():
            book.inputs[name].value = value
        book.book.save(path)
    soffice(folder, "--convert-to", "xlsx", "--outdir", folder / "out", *paths)
    return [opened((folder / "out" / path.name).read_bytes()) for path in paths]


def assert_cached_as_recalculated(cached, again):
    """A spreadsheet recalculates only what a change touches, and trusts the rest."""
    for sheet in cached.book:
        for row, fresh in zip(sheet.values, again.book[sheet.title].values, strict=False):
            assert list(map(plain, row)) == pytest.approx(list(map(plain, fresh))), (sheet, row)


def plain(value):
    """Which error stands for an undefined value is up to the program."""
    return "#NUM!" if value in ("#DIV/0!", "#VALUE!") else None if value == "" else value


def without_figures(texts):
    """A workbook rounds the figures that a warning quotes in its own way."""
    return {"".join(c for c in text if c not in "0123456789.eE+-") for text in texts}


def assert_agrees(book, solver, inputs):
    outcome = solver.run(inputs)
    shown = {name: value for name, value in book.results.items() if value not in (NONE, CANNOT)}
    expected = {name: outcome[name] for name in outcome.graph.outputs}
    near = {
        name: pytest.approx(value, rel=1e-9, abs=0) if isinstance(value, float) else value
        for name, value in expected.items()
    }
    assert shown == near, (solver.model.id, inputs)
    for name in outcome.ranges.keys() & expected.keys():
        ends = book[f"{name}_lowest"], book[f"{name}_highest"]
        assert ends == pytest.approx(outcome.ranges[name], rel=1e-9)
    if not outcome.graph.lost and not outcome.graph.gaps:
        assert CANNOT not in book.results.values()
        live = set(outcome.warnings) - set(outcome.like.warnings)
        shown = set(book.warnings)
        defaults = (outcome.graph.model.variables[name].default for name in outcome.inputs.values)
        if any(default and default.uncertain for default in defaults):  # It goes on warning of it.
            shown, live = (
                {text for text in each if "doubtful" not in text} for each in (shown, live)
            )
        assert without_figures(shown) == without_figures(live), (solver.model.id, inputs)


def flat(solver, inputs):
    read = read_inputs(solver.model, inputs)
    return read.values | {name: "none" for name, count in read.counts.items() if not count}


def changed_number(solver, inputs, yellow):
    """One number of the inputs or defaults, changed so that a result moves."""
    before = solver.run(inputs)
    for name in before.graph.steps:
        if name in yellow and isinstance(before[name], float):
            for value in (before[name] * 0.93, before[name] * 1.07):
                if (after := attempt(solver, inputs | {name: value})) and any(
                    out in after and after[out] != before[out] for out in before.graph.outputs
                ):
                    return {name: value}
    raise AssertionError(f"no input moves {solver.model.id}")


def changed_choice(solver, inputs):
    """One pick-list, changed so that the scenario still runs. None if there is no such change."""
    chance, before = random.Random(solver.model.id), solver.run(inputs).graph
    picks = [s for s in before.steps.values() if s.choice and s.origin in ("given", "default")]
    for _ in range(50 if picks else 0):
        step = chance.choice(picks)
        change = {step.name: random_value(before.model, step.variable, chance)}
        after = attempt(solver, inputs | change)
        has_same_cells = (
            after and after.graph.model.variables.keys() == before.model.variables.keys()
        )
        if has_same_cells and change[step.name] != step.choice:
            return change
    return None


def attempt(solver, inputs):
    try:
        return solver.run(inputs)
    except Error:
        return None


def test_every_scenario_agrees_as_written_and_follows_a_change(tmp_path):
    library, runs, edits = Library(), [], []
    for document in library.scenarios():
        solver = Solver(library.load(document.id))
        inputs = flat(solver, fullest_example(solver)[0])
        content = worked_sheet(solver, inputs, ".xlsx")
        cached = opened(content)
        assert_agrees(cached, solver, inputs)
        choice = changed_choice(solver, inputs)
        for change in filter(None, (changed_number(solver, inputs, cached.inputs), choice)):
            runs.append((solver, inputs | change))
            edits.append((content, change))
    assert len(edits) > len(library.scenarios()) + 10
    for book, (solver, inputs) in zip(recalculated(tmp_path, edits), runs, strict=True):
        assert_agrees(book, solver, inputs)


@pytest.mark.parametrize("name", ["sperc.release", "lubricants.metalworking_use", "pt13.soluble"])
def test_random_inputs_are_cached_as_they_run(name):
    solver = Solver(Library().load(name))
    cases = [case for case in random_cases(solver.model, 5) if attempt(solver, case)]
    assert cases
    for case in cases[:2]:
        assert_agrees(opened(worked_sheet(solver, case, ".xlsx")), solver, case)


PICKS = {
    "rubber.processing": (
        {"additive": "plasticiser", "product": "tyres", "VP": 10.0, "BP": 350.0},
        [
            {"additive": "vulcanisation agents", "VP": 1000.0},
            {"additive": "mastication agents", "product": "rubber products", "BP": 300.0},
            {"additive": "odour agents", "product": "rubber products", "VP": 0.5},
        ],
    ),
    "lubricants.blending_waste": (
        {"lubricant": "HM", "additive": "corrosion inhibitor", "Q_lubricant": 900.0},
        [
            {"lubricant": "crankcase oil", "additive": "dispersant"},
            {"lubricant": "aqueous cooling lubricant", "additive": "boric acid"},
        ],
    ),
}


def test_shipped_pick_lists_and_bands_are_followed(tmp_path):
    runs, edits = [], []
    for name, (inputs, changes) in PICKS.items():
        solver = Solver(Library().load(name))
        content = worked_sheet(solver, inputs, ".xlsx")
        runs += [(solver, inputs | change) for change in changes]
        edits += [(content, change) for change in changes]
    for book, (solver, inputs) in zip(recalculated(tmp_path, edits), runs, strict=True):
        assert_agrees(book, solver, inputs)


def solver_for(folder, text):
    (folder / "x.yaml").write_text(text)
    return Solver(Library().load(folder / "x.yaml"))


LONG = "long " * 60 + "name"
DEMO = """
scenario: demo.x
title: =1+1 & "more"
variables:
  kind:
    choices: [{name: oil, members: [light, heavy]}, ab, "a*", "1", blank, LONG]
  method: {choices: [plain, doubled], default: plain}
  VP: {unit: Pa, min: 0}
  Q: {unit: t/d, min: 0, about: "=HYPERLINK(1)"}
  q: {default: 1}
  R: {default: 0.5, ref: Table A, min: 0, max: 1}
  F1: {min: 0, max: 1}
  F_air: {}
  E: {unit: kg/d, range: true, max: 5000}
  E_air: {unit: kg/d, limit: 50}
  odd: {}
  large: {verdict: true}
formulas:
  - {equation: "E = Q * (F1 * R + (1 - F1) * (1 - R)) * q", when: {method: plain}}
  - {equation: "E = 2 * Q * F1", when: {method: doubled}}
  - equation: E_air = max(Q * F_air, 0)
  - equation: odd = -q^2 + 2^3^q - (q - -3)
  - equation: large = 0.1 * 3 * q <= 0.3
tables:
  - ref: Table 1
    keys: [kind]
    gives: [F1]
    rows: [[oil, 0.1-0.3], [heavy, 0.6], ["a*", 0.7], ["1", 0.8], [blank, no data],
           [ab, 0.1], [LONG, 90 %]]
  - ref: Table 2
    keys: [VP]
    gives: [F_air]
    rows: [[< 1, 0.01], [1-10, 0.02], [10-100, 0.05], ["> 500", 0.2]]
checks:
  - {require: q < 4, message: "q is {q}, and Q is {Q}."}
  - {require: q < 9, otherwise: fail, message: q is too high.}
outputs: [E, E_air, odd, large]
""".replace("LONG", LONG)
INPUTS = {"kind": "heavy", "VP": "< 1", "Q": "2000 kg/d"}
# Each is worked out from the file above, with Q = 2000 kg/d.
EDITS = {
    "nothing": ({}, {"E": 1000, "E_air": 20, "odd": 3, "large": True}),
    "powers and signs": ({"q": 2}, {"odd": -4 + 512 - 5, "large": False}),
    "a class's range, upper end worse": ({"kind": "light", "R": 1}, {"E": 600}),
    "a class's range, lower end worse": ({"kind": "light", "R": 0}, {"E": 1800}),
    "a choice that looks like a pattern": ({"kind": "a*", "R": 1}, {"E": 1400}),
    "a choice that looks like a number": ({"kind": 1, "R": 1}, {"E": 1600}),
    "a choice too long for MATCH": ({"kind": LONG, "R": 1}, {"E": 1800}),
    "a choice in another case": ({"kind": "AB"}, {"E": CANNOT}),
    "no data": ({"kind": "blank"}, {"E": NONE, "E_air": 20}),
    "another formula": ({"method": "doubled"}, {"E": 2400}),
    "inside a band": ({"VP": 5}, {"E_air": 40}),
    "an edge of two bands": ({"VP": 10}, {"E_air": 100}),
    "an edge of no band": ({"VP": 500}, {"E_air": 400}),
    "between bands": ({"VP": 200}, {"E_air": CANNOT, "E": 1000}),
    "an unknown choice": ({"kind": "water"}, {"E": CANNOT, "E_air": CANNOT}),
    "an empty input": ({"Q": None}, {"E": CANNOT}),
    "text for a number": ({"Q": "2 t/d"}, {"E": CANNOT}),
    "an input out of bounds": ({"R": 50}, {"E": CANNOT}),
    "a result out of bounds": ({"Q": 20}, {"E": CANNOT, "E_air": 200}),
    "a time": ({"VP": datetime.time(1, 10)}, {"E": CANNOT}),
    "a time pasted as a ratio": ({"q": datetime.time(1, 10)}, {"E": CANNOT}),
    "a third, which is no time": ({"R": 1 / 3}, {"E": 2000 * (0.2 + 0.4 * 2 / 3)}),
    "a warning": ({"q": 4}, {"E": 4000}),
    "a failed check": ({"q": 9, "Q": 0.1, "method": "doubled"}, {"E": CANNOT}),
}


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    folder = tmp_path_factory.mktemp("demo")
    solver = solver_for(folder, DEMO)
    content = worked_sheet(solver, INPUTS, ".xlsx")
    edits = {name: (content, changes) for name, (changes, _) in EDITS.items()}
    gap = worked_sheet(solver, INPUTS | {"VP": 200, "Q": 20, "kind": "light"}, ".xlsx")
    edits |= {"out of a gap": (gap, {"VP": 5, "Q": 2}), "still in a gap": (gap, {})}
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(variants, "_MOST_COMBINATIONS", 10)
        short = worked_sheet(solver, INPUTS, ".xlsx")
    edits["one of two"] = (short, {"method": "doubled"})
    edits["two of two"] = (short, {"method": "doubled", "kind": "light"})
    edits["given"] = (worked_sheet(solver, INPUTS | {"odd": 7}, ".xlsx"), {})
    books = dict(zip(edits, recalculated(folder, list(edits.values())), strict=True))
    books |= {"cached": opened(content), "formulas": opened(content, values=False)}
    return books | {"cached gap": opened(gap)}


def test_the_demo_has_every_kind_of_node(tmp_path):
    graph = solver_for(tmp_path, DEMO).run(INPUTS | {"kind": "light"}).graph
    assert {type(node) for node in graph.nodes.values()} == set(get_args(Node))


@pytest.mark.parametrize("edit", EDITS)
def test_an_edit(demo, edit):
    expected = EDITS[edit][1]
    assert {name: demo[edit].results[name] for name in expected} == pytest.approx(expected)


def test_the_status_says_why(demo):
    assert not demo["nothing"]["status"]
    assert demo["an input out of bounds"]["status"] == "R must be at most 1."
    assert demo["a result out of bounds"]["status"] == "E must be at most 5000 kg/d."
    assert demo["a failed check"]["status"].startswith("q is too high.")
    assert demo["a warning"].warnings == {"q is 4, and Q is 2 t/d."}
    assert demo["a time"]["status"].startswith("VP was read as a time or a date.")
    assert demo["between bands"]["status"].startswith("F_air cannot be calculated: its table")


def test_a_range_follows(demo):
    book = demo["a class's range, lower end worse"]
    assert (book["E_lowest"], book["E_highest"]) == pytest.approx((1400, 1800))


def test_values_that_are_lost_as_written_can_be_regained(demo):
    lost = {"E": CANNOT, "E_air": CANNOT, "odd": 3, "large": True}
    assert demo["cached gap"].results == demo["still in a gap"].results == lost
    assert demo["out of a gap"].results == pytest.approx(lost | {"E": 1000, "E_air": 40})


def test_what_cannot_be_followed_is_said(demo):
    assert demo["one of two"]["E"] == 2400
    assert demo["two of two"]["E"] == CANNOT
    assert "at most 1 of its pick-lists" in demo["two of two"]["status"]


def test_every_cached_value_is_what_a_recalculation_gives(demo):
    assert_cached_as_recalculated(demo["cached"], demo["nothing"])
    assert_cached_as_recalculated(demo["cached gap"], demo["still in a gap"])


def test_a_changed_value_loses_its_origin(demo):
    assert demo["nothing"].row("R")[4] == "default, Table A"
    assert demo["nothing"].row("Q")[4] == "given as 2000 kg/d"
    assert demo["a choice that looks like a number"].row("R")[4] == (
        "Changed; the default is 0.5 (Table A)"
    )
    assert demo["a choice that looks like a number"].row("kind")[4] == "Changed; heavy was given"
    assert demo["a result out of bounds"].row("Q")[4] == "Changed; 2 t/d was given"


def test_a_result_is_marked_if_it_was_given_or_is_above_its_limit(demo):
    assert not demo["nothing"].row("E_air")[4]
    assert demo["an edge of two bands"].row("E_air")[4] == "Above its limit of 50 kg/d."
    assert not demo["nothing"].row("odd")[4]
    assert demo["given"].row("odd")[4].startswith("Given, and not calculated")


def test_a_look_up_is_an_index_into_the_documents_table(demo):
    assert "INDEX(Table_2,F_air_row,F_air_column)" in demo["formulas"]["F_air"]
    book = demo["an edge of two bands"]
    assert (book["F_air_row"], book["F_air_column"]) == (3, 1)
    assert book.cell("F_air").offset(column=3).value == "Table 2, VP 10-100 Pa: 0.05"
    rows = [row[:5] for row in book.book["Tables"].values]
    assert (3, "10-100", "0.05", 0.05, None) in rows
    assert (1, "oil", "0.1-0.3", 0.1, 0.3) in rows
    assert (7, LONG, "90 %", 0.9, 0.9) in rows


def test_cells_are_formulas_over_names_and_text_is_text(demo):
    book = demo["formulas"]
    assert "MAX(Q*F_air,0)*1000" in book["E_air"]
    assert "units converted by × 1000" in book.cell("E_air").offset(column=3).value
    front = book.book["Results"]
    assert (front["A1"].value, front["A1"].data_type) == ('=1+1 & "more"', "s")
    assert book.cell("Q").offset(column=2).data_type == "s"
    drop_downs = {str(rule.sqref) for rule in front.data_validations.dataValidation}
    assert drop_downs == {book.cell("kind").coordinate, book.cell("method").coordinate}


GROUPS = """
scenario: demo.x
title: Groups
variables:
  items: {list: true}
  metal: {per: items, choices: [zinc, lead, tin]}
  Q: {per: items, unit: kg}
  total: {per: metal, unit: kg}
formulas: [{equation: total = sum(Q)}]
outputs: [total]
"""


def test_an_item_moves_between_groups_but_opens_no_new_one(write, tmp_path):
    items = [{"metal": m, "Q": q} for m, q in (("zinc", 1), ("lead", 10), ("zinc", 100))]
    content = worked_sheet(Solver(Library().load(write(GROUPS))), {"items": items}, ".xlsx")
    edits = [(content, {"metal[3]": "lead"}), (content, {"metal[3]": "tin"})]
    moved, opened_ = recalculated(tmp_path, edits)
    assert moved.results == {"total[zinc]": 1, "total[lead]": 110}
    assert set(opened_.results.values()) == {CANNOT}
    assert "cannot follow these choices" in opened_["status"]


REFUSALS = """
scenario: demo.x
title: Refusals
variables:
  {a: {default: 8}, b: {default: 1}, c: {default: 2}, d: {default: 1}, e: {default: 1},
   f: {default: 0.5}, g: {default: 0}, kind: {choices: [x], default: x}, F: {},
   plain: {}, ratio: {}, twice: {}, root: {}, power: {}, rest: {min: 0}, large: {verdict: true},
   either: {}, left: {min: 0, range: true}, k: {default: 1}}
formulas:
  - equation: plain = 2 * a
  - equation: ratio = a / b
  - equation: twice = 2 * ratio
  - equation: root = a^(1/3) + (a + 4)^0.4
  - equation: power = c^e
  - equation: rest = d * (1 - f - g)
  - equation: large = ln(d) > 1
  - equation: left = f - F
  - equation: either = ratio if a < 0 else 1
tables: [{ref: Table 1, keys: [kind], gives: [F], rows: [[x, 0.1-0.3]]}]
checks:
  - {require: e == 0 or 1 / e < 50, otherwise: fail, message: e is too low.}
  - {require: not (e != 0 and 1 / e > 20), message: e is low.}
  - {require: k - 0.1 >= 0 and 0 <= k - 0.1, otherwise: fail, message: k is too low.}
outputs: [plain, twice, root, power, rest, large, left, either]
"""
STOPPED = [
    ({"e": 0.01}, "e is too low"),
    ({"k": 0.09}, "k is too low"),
    ({"b": "TRUE"}, "b needs a plain number"),
]
LOST = [
    ({"b": 0}, "ratio cannot be calculated", {"twice", "either"}),
    ({"a": 1e300, "b": 1e-300}, "ratio cannot be calculated", {"twice", "either"}),
    ({"a": -1}, "root cannot be calculated", {"root"}),
    ({"c": -32, "e": 0.2}, "power cannot be calculated", {"power"}),
    ({"d": 0}, "large cannot be calculated", {"large"}),
    ({"d": 1e-15, "g": 0.6}, "rest must be at least 0", {"rest"}),
    ({"f": 0.2}, "left must be at least 0", {"left"}),
]
ACCEPTED = [{"e": 0}, {"c": -2, "e": 3}, {"d": 1e9, "f": 0.9, "g": 0.1}, {"k": 0.1 - 1e-14}]


def test_the_workbook_loses_what_a_run_loses_and_no_more(tmp_path):
    solver = solver_for(tmp_path, REFUSALS)
    content = worked_sheet(solver, {}, ".xlsx")
    edits = [(content, change) for change in (*(each[0] for each in STOPPED + LOST), *ACCEPTED)]
    needed = REFUSALS.replace(
        "checks:", "checks:\n  - {require: twice > 0, otherwise: fail, message: x}"
    )
    edits.append((worked_sheet(solver_for(tmp_path, needed), {}, ".xlsx"), {"b": 0}))
    books = iter(recalculated(tmp_path, edits))
    for (change, why), book in zip(STOPPED, books, strict=False):
        assert not attempt(solver, change)
        assert {*book.results.values(), book["left_lowest"]} == {CANNOT}, change
        assert book["status"].startswith(why), change
    for (change, why, lost), book in zip(LOST, books, strict=False):
        assert {name for name, value in book.results.items() if value == CANNOT} == lost
        assert book["status"].startswith(why), change
        assert why in book.book["Calculation"]["B1"].value
        assert_agrees(book, solver, change)
    for change, book in zip(ACCEPTED, books, strict=False):
        assert not book["status"], change
        assert_agrees(book, solver, change)
    assert set(next(books).results.values()) == {CANNOT}


WHOLE_ROWS = """
scenario: demo.x
title: Whole rows
variables:
  {Q: {}, T: {}, F: {}, days: {}, T_lo: {}, T_hi: {}, P_lo: {}, P_hi: {}, E: {}, P: {},
   grade: {choices: [soft, hard]}, use: {choices: [x], default: x}, a: {}, b: {}, product: {},
   low: {}, high: {}, crossed: {}}
tables:
  - {ref: Table 1, keys: [Q], gives: [F, days], rows: [[10-100, 0.8, 100], [100-1000, 0.4, 20]]}
  - ref: Table 2
    keys: [T]
    gives: [T_lo, T_hi, P_lo, P_hi]
    rows: [[50-60, 50, 60, 4.2, 5.2], [60-70, 60, 70, 5.2, 6.2]]
  - ref: Table 3
    keys: [grade]
    optional_keys: [grade]
    gives: [a, b]
    rows: [[soft, 5, 1], [hard, 2, 3]]
  - {ref: Table 4, keys: [use], gives: [low, high], rows: [[x, 1-3, 2-4]]}
formulas:
  - equation: E = Q * F / days
  - equation: P = P_lo + (P_hi - P_lo) * (T - T_lo) / (T_hi - T_lo)
  - equation: product = a * b
  - equation: crossed = (low - 2.5) * (high - 3.5)
outputs: [E, P, product, crossed]
"""


def test_the_worst_case_takes_whole_rows_and_tries_ranges_together(tmp_path):
    solver = solver_for(tmp_path, WHOLE_ROWS)
    inside, on_edge = {"Q": 50, "T": 55}, {"Q": 100, "T": 60}
    content, other = (worked_sheet(solver, each, ".xlsx") for each in (inside, on_edge))
    changed, again = recalculated(tmp_path, [(content, on_edge), (other, {})])
    # Cells of two rows would give 4, 6.2 and 15, and one range at a time 0.25.
    expected = {"E": 100 * 0.4 / 20, "P": 5.2, "product": 2 * 3, "crossed": -1.5 * -1.5}
    assert changed.results == pytest.approx(expected)
    assert opened(other).results == pytest.approx(expected)
    assert_cached_as_recalculated(opened(other), again)


ITEMS = """
scenario: demo.x
title: Items
variables:
  {items: {list: true}, Q: {per: items, min: 0}, F: {per: items}, plain: {}, E: {min: 0}}
tables: [{ref: Table 1, keys: [Q], gives: [F], rows: [[0-10, 0.5], [10-100, 0.25]]}]
formulas: [{equation: plain = sum(Q)}, {equation: E = sum(Q * F)}]
outputs: [plain, E]
"""


def test_long_lists_are_summed_and_too_many_cases_are_never_cut_short(tmp_path):
    solver = solver_for(tmp_path, ITEMS)
    content = worked_sheet(solver, {"items": [{"Q": 2}] * 300}, ".xlsx")
    assert opened(content).results == {"plain": 600, "E": 300}
    edges = {f"Q[{n}]": 10 for n in range(1, 21)}
    edits = [(content, {"Q[7]": 10, "Q[300]": 40}), (content, edges)]
    followed, beyond = recalculated(tmp_path, edits)
    assert followed.results == {"plain": 596 + 50, "E": 298 + 5 + 10}
    assert beyond.results == {"plain": 560 + 200, "E": CANNOT}
    assert "more cases open" in beyond["status"]
    with pytest.raises(Error, match="more cases open than this workbook's limit"):
        worked_sheet(solver, {"items": [{"Q": 10}] * 20}, ".xlsx")


@pytest.mark.parametrize(
    ("equation", "cause"),
    [
        ("abs(" * 66 + "a" + ")" * 66, "64 levels"),
        ("max(" + ", ".join(["a^a"] * 700) + ")", "8,192 characters"),
    ],
)
def test_a_formula_past_excels_limits_is_refused(tmp_path, equation, cause):
    variables = "{a: {default: 1}, y: {}}"
    text = f"scenario: demo.x\ntitle: X\nvariables: {variables}\noutputs: [y]\n"
    solver = solver_for(tmp_path, f"{text}formulas:\n  - equation: y = {equation}\n")
    with pytest.raises(Error, match=f"formula of y: it has more than Excel's {cause}"):
        worked_sheet(solver, {}, ".xlsx")


TYPED = """
scenario: demo.x
title: Typed
variables:
  {R: {default: 0.05, min: 0}, F: {default: 0.5, min: 0, max: 1}, P: {default: 2, unit: "%"},
   Q: {default: 1, unit: kg}, y: {unit: kg}}
formulas: [{equation: y = 1000 * Q * R * F * P}]
outputs: [y]
"""
# As written, y is 1000 * 1 * 0.05 * 0.5 * 0.02 = 0.5. A text is how the red line begins.
TYPING = [
    ("R", "1:10", 1),
    ("R", "1 : 100", 0.1),
    ("R", "0.2", 2),
    ("R", "2e-1", 2),
    ("R", "20%", 2),
    ("R", "1-5", "R needs a plain number"),
    ("R", "1/5/2020", "R needs a plain number"),
    ("R", "1:2:3", "R needs a plain number"),
    ("F", "10%", 0.1),
    ("F", "1:10", "F was read as a time"),
    ("F", "1:100", "F "),
    ("Q", "25:10", "Q was read as a time"),
    ("Q", "1/5/2020", "Q was read as a time or a date"),
    ("Q", "1/5", "Q "),
    ("Q", "Jan 2020", "Q "),
    ("Q", "1/5/2020 1:10", "Q was read as a time or a date"),
    ("Q", "'3", "Q needs a plain number"),
    ("P", "4%", "P was read as a per cent"),
    ("P", "4", 1),
]
MACRO = """
Sub Enter(source, name, text, target)
  Dim hidden(0) As New com.sun.star.beans.PropertyValue
  hidden(0).Name = "Hidden" : hidden(0).Value = True
  book = StarDesktop.loadComponentFromURL(source, "_blank", 0, hidden())
  book.NamedRanges.getByName(name).getReferredCells().getCellByPosition(0, 0).FormulaLocal = text
  hidden(0).Name = "FilterName" : hidden(0).Value = "Calc MS Excel 2007 XML"
  book.storeToURL(target, hidden())
  book.close(True)
End Sub
"""


def typed_in(folder, content, entries):
    """LibreOffice reads each text as it does one that is typed, in the file with cached values."""
    source = folder / "typed.xlsx"
    source.write_bytes(content)
    targets = [folder / f"typed {number}.xlsx" for number in range(len(entries))]
    calls = "".join(
        f'Enter("{source.as_uri()}", "{name}", "{text}", "{target.as_uri()}")\n'
        for (name, text), target in zip(entries, targets, strict=True)
    )
    soffice(folder, "--terminate_after_init")
    (folder / "profile/user/basic/Standard/Module1.xba").write_text(
        '<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" '
        f'script:language="StarBasic">{escape(MACRO)}Sub Main\n{calls}End Sub</script:module>'
    )
    soffice(folder, "macro:///Standard.Module1.Main")
    return [opened(target.read_bytes()) for target in targets]


def test_what_a_spreadsheet_makes_of_typed_text_is_right_or_refused(tmp_path):
    content = worked_sheet(solver_for(tmp_path, TYPED), {}, ".xlsx")
    entries = [("_R" if name == "R" else name, text) for name, text, _ in TYPING]
    found = {}
    for book, (name, text, right) in zip(typed_in(tmp_path, content, entries), TYPING, strict=True):
        y = book.results["y"]
        found[name, text] = book["status"][: len(str(right))] if y == CANNOT else round(y, 9)
    assert found == {(name, text): right for name, text, right in TYPING}


def test_the_notes_keep_a_warning_on_an_input_and_all_of_a_long_command(write):
    items = [{"name": f"{n} \udcff" + "x" * 9000, "metal": "tin", "Q": "< 2"} for n in range(4)]
    content = worked_sheet(Solver(Library().load(write(GROUPS))), {"items": items}, ".xlsx")
    notes = "".join(str(row[0]) for row in opened(content).book["Results"].values)
    assert 'Warning, as written: Q: "< 2" was taken as just below 2 kg.' in notes
    assert notes.count("x" * 9000) == 8
    assert "Q[4]=< 2" in notes


NAMESAKES = """
scenario: demo.x
title: Namesakes
variables: {status: {default: 2}, use: {choices: [Any, other], default: other}, F: {}, E: {}}
formulas: [{equation: E = status * F}]
tables: [{ref: Table 1, keys: [use], gives: [F], rows: [[Any, 3], [other, 5]]}]
outputs: [E]
"""


def test_a_name_or_choice_may_be_one_of_the_workbooks_own_words(write, tmp_path):
    content = worked_sheet(Solver(Library().load(write(NAMESAKES))), {}, ".xlsx")
    books = recalculated(tmp_path, [(content, {"status": 7}), (content, {"use": "Any"})])
    assert [book.results for book in books] == [{"E": 35}, {"E": 6}]


POINTS = """
scenario: demo.x
title: Points
variables:
  T: {unit: K}
  fuel: {choices: [petrol, diesel, tar]}
  P: {unit: kPa, min: 0}
  P_doubled: {unit: kPa}
tables:
  - ref: Table 1
    keys: [fuel, T]
    optional_keys: [fuel]
    gives: [{variable: P, unit: hPa}]
    interpolate: linear
    rows: [[petrol, 300, {value: 500, uncertain: Smudged}], [petrol, 280, 200], [petrol, 310, 400],
           [petrol, 320, no data], [diesel, 270, 10], [diesel, 320, 510]]
  - {ref: Table 2, keys: [fuel], gives: [P], rows: [[tar, 0.5]]}
formulas:
  - equation: P_doubled = 2 * P
outputs: [P_doubled]
"""


def test_interpolation_follows_the_key_and_the_curve(tmp_path):
    solver = solver_for(tmp_path, POINTS)
    petrol = worked_sheet(solver, {"fuel": "petrol", "T": 285}, ".xlsx")
    any_fuel = worked_sheet(solver, {"T": 285}, ".xlsx")
    cases = [
        (petrol, {}, 55),
        (any_fuel, {}, 55),
        (petrol, {"T": 280}, 40),
        (petrol, {"T": 305}, 90),
        (petrol, {"T": 279}, CANNOT),
        (petrol, {"T": 311}, CANNOT),
        (petrol, {"fuel": "diesel"}, 32),
        (petrol, {"fuel": "tar"}, 1),
        (any_fuel, {"T": 309.9}, 81.8),
    ]
    books = recalculated(tmp_path, [case[:2] for case in cases])
    assert [book.results["P_doubled"] for book in books] == pytest.approx([c[2] for c in cases])
    assert [bool(book.warnings) for book in books[:4]] == [True, True, False, True]
    assert_cached_as_recalculated(opened(petrol), books[0])
    assert_cached_as_recalculated(opened(any_fuel), books[1])
    sources = [row[4] for row in books[3].book["Calculation"].values if row[0] == "P"]
    assert 'the rows "petrol; T 300 K" (500 hPa) and "petrol; T 310 K" (400 hPa)' in sources[0]


STAGES = """
scenario: demo.x
title: Two stages
uses:
  - {scenario: demo.stage, as: first, inputs: {Q: 20}}
  - {scenario: demo.stage, as: second}
formulas: [{equation: second.Q = first.kept}]
outputs: [second.kept]
"""
STAGE = """
scenario: demo.stage
title: A stage
variables: {kind: {choices: [oil, wax], default: oil}, Q: {}, F: {}, lost: {}, kept: {}}
formulas: [{equation: lost = Q * F}, {equation: kept = Q - lost}]
tables: [{ref: Table 1, keys: [kind], gives: [F], rows: [[oil, 0.1-0.2], [wax, 0.4-0.5]]}]
outputs: [lost, kept]
"""


def test_each_instance_has_its_own_cells_and_worst_case(write, tmp_path):
    write(STAGE, "stage.yaml")
    content = worked_sheet(Solver(Library().load(write(STAGES))), {}, ".xlsx")
    edits = [{}, {"first.Q": 50}, {"second.kind": "wax"}]
    books = recalculated(tmp_path, [(content, edit) for edit in edits])
    expected = [20 * 0.8 * 0.8, 50 * 0.8 * 0.8, 20 * 0.8 * 0.5]
    assert [book.results["second.kept"] for book in books] == pytest.approx(expected)


def test_differences_and_shares_by_volume_are_live(write, tmp_path):
    path = write("""
        scenario: demo.x
        title: Demo
        variables:
          rise: {unit: degF, difference: true}
          T_in: {unit: degC, default: 20, uncertain: A guess}
          T_out: {unit: degC}
          C_v: {unit: ppmv, default: 1}
          P: {unit: kPa, default: 100}
          p_part: {unit: Pa}
        formulas: [{equation: T_out = T_in + rise}, {equation: p_part = C_v * P}]
        outputs: [T_out, p_part]
    """)
    content = worked_sheet(Solver(Library().load(path)), {"rise": "1 degC"}, ".xlsx")
    (book,) = recalculated(tmp_path, [(content, {"rise": 18, "C_v": 50})])
    assert book.results == pytest.approx({"T_out": 30, "p_part": 5})
    assert book.warnings == {"T_in rests on a doubtful default: A guess."}


SHARES = """
scenario: demo.x
title: Shares
variables:
  parts: {list: true}
  n: {per: parts, unit: mol, min: 0}
  x: {per: parts}
formulas:
  - equation: x = n / sum(n)
checks:
  - {require: x < 0.8, message: It is nearly pure.}
outputs: [x]
"""


def test_items_go_by_their_names_and_their_cells_by_position(tmp_path):
    odd = '=1+1 "a" & x_1'
    inputs = {"parts": [{"name": "benzene", "n": 3}, {"name": odd, "n": 1}]}
    content = worked_sheet(solver_for(tmp_path, SHARES), inputs, ".xlsx")
    edits = [(content, change) for change in ({}, {f"n[{odd}]": 27}, {f"n[{odd}]": -1})]
    same, changed, refused = recalculated(tmp_path, edits)
    assert_cached_as_recalculated(opened(content), same)
    assert changed.results == pytest.approx({"x[benzene]": 0.1, f"x[{odd}]": 0.9})
    assert changed["x_2"] == pytest.approx(0.9)
    assert changed.warnings == {f"parts[{odd}]: It is nearly pure."}
    assert refused["status"] == f"n[{odd}] must be at least 0 mol."


TANKS = """
scenario: demo.tanks
title: Tanks with returns
variables:
  returns: {choices: [both, one, none], default: both}
  T: {default: 5}
  fresh: {unit: kg/d, default: 100}
  F: {default: 0.5}
  G: {}
  a: {unit: kg/d, min: 0}
  b: {unit: g/d}
  c: {unit: kg/d, default: 0, range: true}
  twice: {unit: kg/d}
formulas:
  - {equation: a = fresh + F * b + c, when: {returns: [both, one]}}
  - {equation: a = fresh, when: {returns: none}}
  - {equation: b = a + c}
  - {equation: c = G * b, when: {returns: both}}
  - {equation: twice = 2 * fresh}
tables: [{keys: [T], gives: [G], rows: [['< 10', 0.1 - 0.2], ['>= 10', 0.15]]}]
outputs: [a, b, c, twice]
"""


def test_a_circle_is_solved_in_the_workbook(tmp_path, write):
    solver = Solver(Library().load(write(TANKS)))
    content = worked_sheet(solver, {"F": 0.4}, ".xlsx")
    singular = worked_sheet(solver, {"F": 0.7, "T": 20}, ".xlsx")
    changes = [{}, {"F": 0.1}, {"fresh": 0}, {"returns": "one"}, {"returns": "none"}]
    changes += [{"F": 0.7, "T": 20}, {"F": 0.9, "T": 20}]
    *books, again = recalculated(tmp_path, [*((content, c) for c in changes), (singular, {})])
    assert books[0]["b"] == pytest.approx(1000 * 100 / (1 - 0.4 - 2 * 0.2))
    for book, change in zip(books, changes, strict=True):
        assert_agrees(book, solver, {"F": 0.4} | change)
    assert books[-1].results["b"] == books[-2].results["b"] == CANNOT
    assert_cached_as_recalculated(opened(content), books[0])
    assert_cached_as_recalculated(opened(singular), again)


RINSING = """
scenario: mine.rinsing
title: Rinsing
variables:
  Q: {unit: kg/d}
  F: {default: 0.1, ref: Table 1}
  E_water: {unit: kg/d}
formulas:
  - {equation: E_water = Q * F, ref: Eq. 1, printed: E_water = Q / F}
checks:
  - {require: F < 0.5, otherwise: fail, message: The method does not hold.}
outputs: [E_water]
errata:
  - {title: Eq. 1 divides, findings: [derivation E_water], slip: E_water, warning: It divides.}
"""
# With no sewage plant and next to no sorption, the river's ratio is E_water / 2000 / 10 / 0.1.
ASSESSMENT = """
assessment: Dye 7
substance:
  {MW: 200, log_Kow: 1, Koc: 0.001, VP: 1, solubility: 1000, biodegradability: ready, PNEC: 0.1}
uses:
  - {scenario: mine.rinsing, as: small, inputs: {Q: 10, sewage_plant: no}}
  - {scenario: mine.rinsing, as: stopped, inputs: {Q: 1, F: 0.6, sewage_plant: no}}
  - {scenario: mine.rinsing, as: unknown}
"""


def test_an_assessment_follows_a_change_and_a_failing_use_is_never_safe(write, tmp_path):
    def findings(book):
        return {row[0]: row[1:4] for row in list(book.book["Summary"].values)[7:10]}

    def ratio(value):
        return pytest.approx(value, rel=1e-6)

    pack = write(RINSING, "mine/rinsing.yaml").parent
    solver = Solver(Library([pack]).load(write(ASSESSMENT, "dye.yaml")))
    content = worked_sheet(solver, {}, ".xlsx")
    changes = [{}, {"PNEC_water": 0.01, "stopped.F": 0.1}, {"biodegradability": "none"}]
    same, changed, other = recalculated(tmp_path, [(content, each) for each in changes])
    assert_cached_as_recalculated(opened(content), same)
    incomplete = "not calculated in full"
    assert findings(same) == {
        "small": ("not above 1", ratio(0.5), ratio(0.5)),
        "stopped": (incomplete, CANNOT, CANNOT),
        "unknown": (incomplete, "not calculated", "not calculated"),
    }
    assert findings(changed)["small"] == ("above 1", ratio(5), ratio(5))
    assert findings(changed)["stopped"] == ("not above 1", ratio(0.5), ratio(0.5))
    expected = solver.run({"biodegradability": "none"})["small.DT50_soil"]
    assert other["small_DT50_soil"] == ratio(expected) != same["small_DT50_soil"]


def test_departures_and_a_solved_value_are_shown_as_written(write):
    solver = Solver(Library().load(write(RINSING)))
    book = opened(worked_sheet(solver, {"Q": 10, "E_water": 2}, ".xlsx", solve_for="F"))
    assert book.row("F")[1] == pytest.approx(0.2)
    assert book.row("F")[4].startswith("Solved for as written")
    assert "Corrected: Eq. 1 divides" in book.cell("E_water").offset(column=3).value
    rows = list(book.book["Departures"].values)
    assert any(row[0] and row[0].startswith("Printed: E_water = (Q / F)") for row in rows)
    assert any(row[2:4] == ("2", "50") for row in rows)
