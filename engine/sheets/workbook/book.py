"""Puts the workbook together: results and inputs in front, then all that lies between them."""

from collections.abc import Iterator, Mapping, Sequence

from ...model.collector import collector_paused
from ...model.variables import Variable
from ...solver import Graph, Trial, Variants, variants_of
from .. import worked
from ..document import sentences
from ..options import SheetOptions
from ..phrases import unit_of
from ..runs import WrittenRun
from ..values import origin_of
from . import cases
from .calculation import StepSheet
from .checks import CheckCells
from .choices import PickLists
from .inputs import InputCells, InputRow, inputs_of_all
from .look_ups import LookUps
from .pages import LONGEST_TEXT, BookCell, Worksheet, as_bytes
from .syntax import PastLimit, first_text, literal
from .tables import TableSheet
from .workings import CANNOT, NO_DATA, UNDEFINED, Workings, value_of

_HOW = "Change a yellow cell, in the unit beside it, and the results follow."
_UNSOUND = "Not all of these values are results. "
_WARNINGS = "Warnings at the foot of this sheet: "


@collector_paused()
def workbook(run: WrittenRun, options: SheetOptions) -> bytes:
    found = variants_of(run.solver, run.inputs, run.outcome.graph.want)
    while True:
        try:
            return as_bytes(_BookBuilder(run, found).sheets(), options.title or run.model.title)
        except PastLimit:
            if not found.reach:
                raise
            found = found.within(found.reach - 1)  # Fewer choices make shorter formulas.


class _BookBuilder:
    def __init__(self, run: WrittenRun, found: Variants) -> None:
        self.run, self.workings = run, Workings(run.inputs.items)
        base = next(iter(found.graphs.values()))
        assert base
        for name in base.model.variables:  # Variables have the first claim on a name.
            self.workings.names(name)
        self.picks = PickLists(found, self.workings)
        self.start = run.solver.trial(base, run.inputs)
        self.ready = self.workings.names.fresh("ready to calculate")
        self.tables = TableSheet(self.workings.names, run.solver.model)
        self.look_ups = LookUps(self.workings, self.picks, self.tables, self.start)
        # A narrow column for values also hides the noise in a float's last digits.
        self.front = Worksheet("Results", [26, 15, 11, 54, 44, 30])
        self.steps = Worksheet("Calculation", [30, 15, 11, 54, 60, 17, 30])
        self.cases = Worksheet("Cases", [54, 14])
        self.checks = Worksheet("Checks", [54, 16, 90])
        self.rest = Worksheet("Workings", [54, 16, 70])

    def sheets(self) -> list[Worksheet]:
        graphs_with: dict[str, list[Graph]] = {}
        for graph in self.picks.graphs:
            for name in graph.steps:
                graphs_with.setdefault(name, []).append(graph)
        inputs = InputCells(self.workings, self.picks, self._input_rows(graphs_with))
        steps = StepSheet(self.workings, self.look_ups, self.ready)
        steps.add_circles()
        for name, graphs in graphs_with.items():
            if name not in inputs.rows:
                steps.add(name, graphs)
        blocks = self._case_blocks()
        taken = {d: option for block in blocks for d, option in block.taken.items() if option}
        trial = self.start.changed(taken)

        stop = self.workings.names.fresh("problem with all results")
        checks = CheckCells(self.workings, self.picks, self.ready, trial)
        self.front.add(self.run.solver.model.title, style="title")
        self.front.add(sentences(worked.subtitle(self.run.solver.model), _HOW), style="line")
        self.front.add()
        self._write_results(trial, blocks, stop)
        obstacle = inputs.write_limits(self.checks, inputs.write(self.front))
        failures = checks.write_failures(self.checks)
        count, warnings = checks.write_warnings(self.checks)
        lost = steps.write(self.steps, trial)
        self._write_status(obstacle, failures, lost, [b.problem for b in blocks], count, stop)
        self._write_source()
        if warnings:
            self.front.heading("Warnings")
            self.front.rows += [[cell] for cell in warnings]
        self.workings.write_rest(self.rest, trial)
        look_ups = [self.tables.sheet, self.picks.lines.sheet, self.picks.sheet]
        return [self.front, self.steps, self.rest, *look_ups, self.cases, self.checks]

    def _input_rows(self, graphs_with: Mapping[str, list[Graph]]) -> dict[str, InputRow]:
        run, rows = self.run, {}
        traced = run.traced
        for name, step in inputs_of_all(self.picks, graphs_with).items():
            default = step.variable.default
            if step.origin == "default" and default:
                value, origin = default.value, f"default, {default.ref or default.owner}"
            else:
                value, origin = self.start[name], "given"
                if name in run.inputs.sources:
                    origin += f", source: {run.inputs.sources[name]}"
            if name in traced:
                origin = origin_of(run, traced[name])
            if name in run.inputs.sides:
                origin += "; for a band, this figure counts as given"
            rows[name] = InputRow(step, value, origin)
        return rows

    def _case_blocks(self) -> list[cases.CaseBlock]:
        blocks = [
            cases.CaseBlock(self.workings, self.look_ups, self.cases, group)
            for group in cases.groups(self.workings, self.look_ups)
        ]
        for block in blocks:
            block.write()
        return blocks

    def _write_results(self, trial: Trial, blocks: Sequence[cases.CaseBlock], stop: str) -> None:
        names, sheet = self.workings.names, self.front
        sheet.heading("Results", "Name", "Result", "Unit", "Meaning", "Note")
        block_of = {name: block for block in blocks for name in block.group.members}
        for name in dict.fromkeys(name for graph in self.picks.graphs for name in graph.outputs):
            variable, x = self.picks.base.model.variables[name], names(name)
            block, value = block_of.get(x), value_of(name, trial)
            problem = f"{stop}&{block.problem.formula}" if block else stop
            if value in (NO_DATA, UNDEFINED) or (block and block.problem.value):
                value = CANNOT
            result = _result(BookCell(value, x), problem)._replace(limit=variable.limit)
            note = self._note(variable, value, sheet.at(len(sheet.rows), 1))
            sheet.add(
                self.run.inputs.items.shown(name), result, unit_of(variable), variable.about, note
            )
            ends: Sequence[BookCell] = block.ends.get(name, ()) if block else ()
            for word, end in zip(("lowest", "highest"), ends, strict=False):
                own = value if isinstance(value, str) else end.value
                cell = _result(BookCell(own, f"IF(ISNUMBER({x}),{end.formula},{x})"), problem)
                about = f"The {word} over the ranges in the tables"
                cell = cell._replace(name=names.fresh(f"{name} {word}"))
                sheet.add(None, cell, unit_of(variable), about)

    def _note(self, variable: Variable, value: object, result: str) -> BookCell:
        given = "Given, and not calculated. " if variable.name in self.run.inputs.values else ""
        if variable.limit is None:
            return BookCell(given, style="alarm")
        above = f"Above its limit of {variable.show(variable.limit, exact=True)}."
        is_above = f"IF(ISNUMBER({result}),{result}>{literal(variable.limit)},FALSE)"
        now = above if isinstance(value, float) and value > variable.limit else ""
        text = f'{literal(given)}&IF({is_above},{literal(above)},"")'
        return BookCell(given + now, text, style="alarm")

    def _write_status(
        self,
        obstacle: str,
        failures: str,
        lost: tuple[str, str],
        of_cases: Sequence[BookCell],
        count: BookCell,
        stop: str,
    ) -> None:
        """The red line shows the first problem that there is, or else the number of warnings."""
        sheet, names = self.checks, self.workings.names
        sheet.heading("The red line under the title")
        check = sheet.at(sheet.add("Failed check", None, BookCell("", first_text(failures))), 2)
        value = sheet.at(sheet.add("Lost value", None, BookCell(lost[1], first_text(lost[0]))), 2)
        first_cause = BookCell(lost[1], f'TRIM({check}&" "&{value})', style="alarm")
        first = sheet.add("Problem with the inputs", None, BookCell("", obstacle, style="alarm"))
        sheet.add("Problem with the values", None, first_cause)
        for each in of_cases:
            sheet.add("Problem with the cases", None, each._replace(style="alarm"))
        texts = (str(row[2].value) for row in sheet.rows[first:])
        now = next(filter(None, texts), "")
        cell = BookCell(now, first_text(sheet.below(first, 2)), style="alarm")
        problem = sheet.at(sheet.add("The first problem", None, cell), 2)
        inputs = sheet.at(first, 2)
        sheet.add("Ready to calculate", BookCell(True, f'{inputs}=""', self.ready))
        sheet.add("Stops all results", None, BookCell("", f"{inputs}&{check}", stop, "alarm"))
        caution = f'IF({count.formula}>0,{literal(_WARNINGS)}&{count.formula},"")'
        status = BookCell(
            now or (f"{_WARNINGS}{count.value}" if count.value else ""),
            f'IF({problem}<>"",{problem},{caution})',
            names.fresh("status"),
            "banner",
        )
        self.front.rows[2] = [status]
        # The steps stay on show, since they explain a fault, but must not pass for results.
        unsound = f'IF({problem}="","",{literal(_UNSOUND)}&{problem})'
        self.steps.rows[0].append(BookCell(now and _UNSOUND + now, unsound, style="banner"))

    def _write_source(self) -> None:
        self.front.heading("Source")
        for note in _notes(self.run):
            for start in range(0, len(note), LONGEST_TEXT):
                self.front.add(note[start : start + LONGEST_TEXT], style="paragraph")


def _result(cell: BookCell, problem: str) -> BookCell:
    cannot = literal(CANNOT)
    text = f'IF({problem}="",IFERROR({cell.formula},{cannot}),{cannot})'
    return BookCell(cell.value, text, style="result")


def _notes(run: WrittenRun) -> Iterator[str]:
    model = run.model
    yield sentences(model.pack.citation, model.source)
    if model.caveat:
        yield f"Caveat: {model.caveat}"
    if run.example:
        yield f"The inputs start as those of the document's example: {run.example}."
    yield from (f"{name}: {text}" for name, text in run.inputs.labels.items() if text)
    for name, why in run.outcome.missing.items():
        yield f"Not calculated as written: {run.inputs.items.shown(name)}; {why}."
    yield from (f"Warning, as written: {warning}" for warning in run.inputs.warnings)
    yield run.provenance
    yield f"As written: {run.command}"
