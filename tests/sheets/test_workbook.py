"""Workbooks are edited as a reviewer would, and recalculated by LibreOffice."""

import io
import subprocess
from dataclasses import dataclass

import openpyxl
import pytest

from esdkit import Error
from esdkit.registry.library import Library
from esdkit.sheets.formats import fullest_example, worked_sheet
from esdkit.sheets.workbook import cases
from esdkit.solver import Solver

CANNOT, NONE = "cannot calculate", "no value"


@dataclass
class Book:
    book: openpyxl.Workbook

    def cell(self, name):
        ((sheet, address),) = self.book.defined_names[name].destinations
        return self.book[sheet][address]

    def __getitem__(self, name):
        return self.cell(name).value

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


def recalculated(folder, edits):
    """For each workbook and its changes. Saving with openpyxl drops every cached value."""
    paths = [folder / f"{number}.xlsx" for number in range(len(edits))]
    for path, (content, changes) in zip(paths, edits, strict=True):
        book = opened(content, values=False)
        for name, value in changes.items():
            book.cell(name).value = value
        book.book.save(path)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    options = ["--headless", "--convert-to", "xlsx", "--outdir", folder / "out"]
    subprocess.run(["soffice", profile, *options, *paths], check=True, capture_output=True)
    return [opened((folder / "out" / path.name).read_bytes()) for path in paths]


def assert_agrees(book, solver, inputs):
    outcome = solver.run(inputs)
    shown = {name: value for name, value in book.results.items() if value != NONE}
    expected = {name: outcome[name] for name in outcome.graph.outputs}
    near = {
        name: pytest.approx(value, rel=1e-9, abs=0) if isinstance(value, float) else value
        for name, value in expected.items()
    }
    assert shown == near, (solver.model.id, inputs)
    for name in outcome.ranges.keys() & expected.keys():
        ends = book[f"{name}_lowest"], book[f"{name}_highest"]
        assert ends == pytest.approx(outcome.ranges[name], rel=1e-9)
    assert book.warnings <= set(outcome.warnings)
    assert book.warnings >= set(outcome.graph.warnings)


def changed_inputs(solver, inputs):
    """One number of the inputs or defaults, changed so that a result moves."""
    before = solver.run(inputs)
    for name, step in before.graph.steps.items():
        if step.origin in ("given", "default") and isinstance(before[name], float):
            for value in (before[name] * 0.93, before[name] * 1.07):
                flat = before.inputs.values
                flat |= {n: "none" for n, count in before.inputs.counts.items() if not count}
                try:
                    after = solver.run(flat | {name: value})
                except Error:
                    continue
                if any(after[out] != before[out] for out in before.graph.outputs):
                    cell = name.replace("[", "_").replace(".", "_").rstrip("]")
                    return flat | {name: value}, {cell: value}
    raise AssertionError(f"no input moves {solver.model.id}")


def test_every_scenario_follows_a_changed_input(tmp_path):
    library, runs, edits = Library(), [], []
    for document in library.scenarios():
        solver = Solver(library.load(document.id))
        inputs, _ = fullest_example(solver)
        content = worked_sheet(solver, inputs, ".xlsx")
        assert_agrees(opened(content), solver, inputs)  # As cached.
        changed, cells = changed_inputs(solver, inputs)
        runs.append((solver, changed))
        edits.append((content, cells))
    for book, (solver, inputs) in zip(recalculated(tmp_path, edits), runs, strict=True):
        assert_agrees(book, solver, inputs)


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


DEMO = """
scenario: demo.x
title: =1+1 & "more"
variables:
  kind:
    choices: [{name: oil, members: [light, heavy]}, "a*", "1", blank]
  method: {choices: [plain, doubled], default: plain}
  VP: {unit: Pa, min: 0}
  Q: {unit: t/d, min: 0, about: "=HYPERLINK(1)"}
  q: {default: 1}
  R: {default: 0.5, min: 0, max: 1}
  F1: {min: 0, max: 1}
  F_air: {}
  E: {unit: kg/d, range: true, max: 5000}
  E_air: {unit: kg/d}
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
    rows: [[oil, 0.1-0.3], [heavy, 0.6], ["a*", 0.7], ["1", 0.8], [blank, no data]]
  - ref: Table 2
    keys: [VP]
    gives: [F_air]
    rows: [[< 1, 0.01], [1-10, 0.02], [10-100, 0.05], ["> 500", 0.2]]
checks:
  - {require: q < 4, message: q is high.}
  - {require: q < 9, otherwise: fail, message: q is too high.}
outputs: [E, E_air, odd, large]
"""
INPUTS = {"kind": "heavy", "VP": "< 1", "Q": "2000 kg/d"}
# Each is worked out from the file above, with Q = 2000 kg/d.
EDITS = {
    "nothing": ({}, {"E": 1000, "E_air": 20, "odd": 3, "large": True}),
    "powers and signs": ({"q_": 2}, {"odd": -4 + 512 - 5, "large": False}),
    "a class's range, upper end worse": ({"kind": "light", "_R": 1}, {"E": 600}),
    "a class's range, lower end worse": ({"kind": "light", "_R": 0}, {"E": 1800}),
    "a choice that looks like a pattern": ({"kind": "a*", "_R": 1}, {"E": 1400}),
    "a choice that looks like a number": ({"kind": 1, "_R": 1}, {"E": 1600}),
    "no data": ({"kind": "blank"}, {"E": NONE, "E_air": 20}),
    "another formula": ({"method": "doubled"}, {"E": 2400}),
    "inside a band": ({"VP": 5}, {"E_air": 40}),
    "an edge of two bands": ({"VP": 10}, {"E_air": 100}),
    "an edge of no band": ({"VP": 500}, {"E_air": 400}),
    "between bands": ({"VP": 200}, {"E_air": CANNOT}),
    "an unknown choice": ({"kind": "water"}, {"E": CANNOT, "E_air": CANNOT}),
    "an empty input": ({"Q": None}, {"E": CANNOT}),
    "text for a number": ({"Q": "2 t/d"}, {"E": CANNOT}),
    "an input out of bounds": ({"_R": 50}, {"E": CANNOT}),
    "a result out of bounds": ({"Q": 20}, {"E": CANNOT}),
    "a warning": ({"q_": 4}, {"E": 4000}),
    "a failed check": ({"q_": 9, "Q": 0.1, "method": "doubled"}, {"E": CANNOT}),
}


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    folder = tmp_path_factory.mktemp("demo")
    (folder / "x.yaml").write_text(DEMO)
    solver = Solver(Library().load(folder / "x.yaml"))
    content = worked_sheet(solver, INPUTS, ".xlsx")
    edits = {name: (content, changes) for name, (changes, _) in EDITS.items()}
    gap = worked_sheet(solver, INPUTS | {"VP": 200}, ".xlsx")
    edits |= {"out of a gap": (gap, {"VP": 5}), "still in a gap": (gap, {"Q": 1})}
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(cases, "_MOST_CASES", 8)
        short = worked_sheet(solver, INPUTS, ".xlsx")
    edits["one of two"] = (short, {"method": "doubled"})
    edits["two of two"] = (short, {"method": "doubled", "kind": "light"})
    books = dict(zip(edits, recalculated(folder, list(edits.values())), strict=True))
    return books | {"cached": opened(content), "formulas": opened(content, values=False)}


@pytest.mark.parametrize("edit", EDITS)
def test_an_edit(demo, edit):
    expected = EDITS[edit][1]
    assert {name: demo[edit].results[name] for name in expected} == pytest.approx(expected)


def test_the_status_says_why(demo):
    assert not demo["nothing"]["status"]
    assert demo["an input out of bounds"]["status"] == "R must be at most 1."
    assert demo["a result out of bounds"]["status"] == "E must be at most 5000 kg/d."
    assert demo["a failed check"]["status"] == "q is too high."
    assert demo["a warning"].warnings == {"q is high."}


def test_a_range_follows(demo):
    book = demo["a class's range, lower end worse"]
    assert (book["E_lowest"], book["E_highest"]) == pytest.approx((1400, 1800))


def test_what_cannot_be_followed_is_said(demo):
    assert demo["still in a gap"]["E"] == 500
    assert demo["out of a gap"]["E"] == CANNOT
    assert "cannot follow a change in VP" in demo["out of a gap"]["status"]
    assert demo["one of two"]["E"] == 2400
    assert demo["two of two"]["E"] == CANNOT
    assert "at most 1 of its pick-lists" in demo["two of two"]["status"]


def test_every_cached_value_is_what_a_recalculation_gives(demo):
    for sheet in demo["cached"].book:
        again = demo["nothing"].book[sheet.title]
        for cell in (cell for row in sheet for cell in row):
            fresh = again[cell.coordinate].value
            assert (cell.value or None) == pytest.approx(fresh or None), (sheet, cell.coordinate)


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
    edits = [(content, {"metal_3": "lead"}), (content, {"metal_3": "tin"})]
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
   left: {min: 0, range: true}, k: {default: 1}}
formulas:
  - equation: plain = 2 * a
  - equation: ratio = a / b
  - equation: twice = 2 * ratio
  - equation: root = a^(1/3) + (a + 4)^0.4
  - equation: power = c^e
  - equation: rest = d * (1 - f - g)
  - equation: large = ln(d) > 1
  - equation: left = f - F
tables: [{ref: Table 1, keys: [kind], gives: [F], rows: [[x, 0.1-0.3]]}]
checks:
  - {require: e == 0 or 1 / e < 50, otherwise: fail, message: e is too low.}
  - {require: not (e != 0 and 1 / e > 20), message: e is low.}
  - {require: k - 0.1 >= 0 and 0 <= k - 0.1, otherwise: fail, message: k is too low.}
outputs: [plain, twice, root, power, rest, large, left]
"""
REFUSED = [
    ({"b": 0}, "ratio cannot be calculated"),
    ({"a": 1e300, "b": 1e-300}, "ratio cannot be calculated"),
    ({"a": -1}, "root cannot be calculated"),
    ({"a": -5}, "root cannot be calculated"),
    ({"c": -32, "e": 0.2}, "power cannot be calculated"),
    ({"d": 0}, "large cannot be calculated"),
    ({"d": 1e-15, "g": 0.6}, "rest must be at least 0"),
    ({"f": 0.2}, "An end of a range"),
    ({"e": 0.01}, "e is too low"),
    ({"k": 0.09}, "k is too low"),
    ({"b": True}, "b needs a plain number"),
]
ACCEPTED = [{"e": 0}, {"c": -2, "e": 3}, {"d": 1e9, "f": 0.9, "g": 0.1}, {"k": 0.1 - 1e-14}]


def test_the_workbook_refuses_what_the_solver_refuses_and_no_more(write, tmp_path):
    solver = Solver(Library().load(write(REFUSALS)))
    content = worked_sheet(solver, {}, ".xlsx")
    changes = [*(change for change, _ in REFUSED), *ACCEPTED]
    cells = [{"_c" if name == "c" else name: x for name, x in c.items()} for c in changes]
    books = recalculated(tmp_path, [(content, each) for each in cells])
    for book, (change, why) in zip(books, REFUSED, strict=False):
        with pytest.raises(Error):
            solver.run(change)
        assert {*book.results.values(), book["left_lowest"]} == {CANNOT}, change
        assert book["status"].startswith(why), change
    assert "ratio cannot be calculated" in books[0].book["Calculation"]["B1"].value
    for book, change in zip(books[len(REFUSED) :], ACCEPTED, strict=True):
        assert not book["status"], change
        assert_agrees(book, solver, change)


def test_the_notes_keep_a_warning_on_an_input_and_all_of_a_long_command(write):
    items = [{"name": f"{n} \udcff" + "x" * 9000, "metal": "tin", "Q": "< 2"} for n in range(4)]
    content = worked_sheet(Solver(Library().load(write(GROUPS))), {"items": items}, ".xlsx")
    notes = "".join(str(row[0]) for row in opened(content).book["Results"].values)
    assert 'Warning, as written: Q: "< 2" was taken as just below 2 kg.' in notes
    assert notes.count("x" * 9000) == 8
    assert "'Q[4]=< 2'" in notes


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
