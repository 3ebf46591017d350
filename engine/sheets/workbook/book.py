"""Puts the workbook together: results and inputs in front, then all that lies between them."""

from collections.abc import Mapping, Sequence

from ...model.collector import collector_paused
from ...model.display import grouped
from ...model.names import use_of
from ...model.variables import Variable
from ...solver import Graph, Trial, Variants, variants_of
from .. import worked
from ..document import sentences
from ..options import SheetOptions
from ..phrases import unit_of
from ..runs import WrittenRun
from ..values import origin_of
from .calculation import StepSheet
from .cases import CaseBlock
from .checks import CheckCells
from .choices import PickLists
from .decision_groups import decision_groups
from .inputs import InputCells, InputRow, inputs_of_all
from .look_ups import LookUps
from .pages import BookCell, Worksheet, as_bytes, beyond_noise
from .records import record_sheets, write_source
from .status import StatusCells, unsound
from .summary import summary_sheet
from .syntax import PastLimit, literal
from .tables import TableSheet
from .workings import CANNOT, NO_DATA, UNDEFINED, Workings, value_of

_HOW = "Change a yellow cell, in the unit beside it, and the results follow."
_SOLVED = "Solved for as written. It does not follow a change. "


@collector_paused()
def workbook(run: WrittenRun, options: SheetOptions) -> bytes:
    found = variants_of(run.solver, run.inputs, run.outcome.graph.want)
    while True:
        try:
            builder = _BookBuilder(run, options, found)
            return as_bytes(builder.sheets(), builder.title, builder.author)
        except PastLimit:
            if not found.reach:
                raise
            found = found.within(found.reach - 1)  # Fewer choices make shorter formulas.


class _BookBuilder:
    def __init__(self, run: WrittenRun, options: SheetOptions, found: Variants) -> None:
        self.run, self.options, self.workings = run, options, Workings(run.inputs.items)
        self.title = options.title.strip() or run.model.title
        assessment = run.model.assessment
        self.author = options.author.strip() or (assessment.author if assessment else "")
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

        checks = CheckCells(self.workings, self.picks, self.ready, trial)
        failures = checks.write_failures(self.checks)
        stops = {
            use: BookCell(
                cell.value, self.workings.names.fresh(f"problem with {use or 'all'} results")
            )
            for use, cell in failures.items()
        }
        self.front.add(self.title, style="title")
        byline = self.author and f"Author: {self.author}"
        self.front.add(sentences(worked.subtitle(self.run.model), byline, _HOW), style="line")
        self.front.add()
        results = self._write_results(trial, blocks, stops)
        obstacle = inputs.write_limits(self.checks, inputs.write(self.front, self.options.unfold))
        count, warnings = checks.write_warnings(self.checks)
        lost = steps.write(self.steps, trial)
        status = StatusCells(self.checks, self.workings.names, self.ready)
        problem = status.write(obstacle, failures, lost, [b.problem for b in blocks], stops)
        self.front.rows[2] = [status.banner(problem, count)]
        self.steps.rows[0].append(unsound(problem))
        write_source(self.front, self.run)
        if warnings:
            self.front.heading("Warnings")
            self.front.rows += [[cell] for cell in warnings]
        self.workings.write_rest(self.rest, trial)
        look_ups = [self.tables.sheet, self.picks.lines.sheet, self.picks.sheet]
        behind = [self.steps, self.rest, *look_ups, self.cases, self.checks]
        sheets = [self.front, *record_sheets(self.run, self.options), *behind]
        if not self.run.is_report:
            return sheets
        banner = status.banner(problem, count, is_on_results=False)
        return [summary_sheet(self.run, self.title, self.author, banner, results), *sheets]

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

    def _case_blocks(self) -> list[CaseBlock]:
        blocks = [
            CaseBlock(self.workings, self.look_ups, self.cases, group)
            for group in decision_groups(self.workings, self.look_ups)
        ]
        for block in blocks:
            block.write()
        return blocks

    def _write_results(
        self, trial: Trial, blocks: Sequence[CaseBlock], stops: Mapping[str, BookCell]
    ) -> dict[str, BookCell]:
        """Gives, for each result, a cell that repeats it elsewhere."""
        names, sheet, found = self.workings.names, self.front, {}
        sheet.heading("Results", "Name", "Result", "Unit", "Meaning", "Note")
        block_of = {name: block for block in blocks for name in block.group.members}
        for variable in self._results():
            name, x = variable.name, names(variable.name)
            block, value, stop = block_of.get(x), value_of(name, trial), self._stop(name, stops)
            problem = f"{stop.formula}&{block.problem.formula}" if block else stop.formula
            if value in (NO_DATA, UNDEFINED) or stop.value or (block and block.problem.value):
                value = CANNOT
            result = _result(BookCell(value, x), problem)._replace(limit=variable.limit)
            found[name] = BookCell(value, sheet.at(len(sheet.rows), 1))
            note = self._note(variable, value, found[name].formula)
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
        return found

    def _results(self) -> list[Variable]:
        """Those with a limit first and the rest by group; in an assessment, use by use."""
        model, by_use = self.picks.base.model, dict[str, list[Variable]]()
        for name in dict.fromkeys(name for graph in self.picks.graphs for name in graph.outputs):
            by_use.setdefault(use_of(name) if model.assessment else "", []).append(
                model.variables[name]
            )
        return [
            each for own in by_use.values() for group in grouped(own).values() for each in group
        ]

    def _stop(self, name: str, stops: Mapping[str, BookCell]) -> BookCell:
        """The cell that holds the reason why a result may not be shown, if there is one."""
        if not (self.run.model.assessment and use_of(name)):
            return stops[""]
        return stops.get(use_of(name), BookCell("", f'IF({self.ready},"",{literal(CANNOT)})'))

    def _note(self, variable: Variable, value: object, result: str) -> BookCell:
        traced, given = self.run.traced.get(variable.name), ""
        if traced and traced.is_given:
            given = _SOLVED if traced.is_solved else "Given, and not calculated. "
        if variable.limit is None:
            return BookCell(given, style="alarm")
        above = f"Above its limit of {variable.show(variable.limit, exact=True)}."
        limit = beyond_noise(variable.limit)
        is_above = f"IF(ISNUMBER({result}),{result}>{literal(limit)},FALSE)"
        now = above if isinstance(value, float) and value > limit else ""
        text = f'{literal(given)}&IF({is_above},{literal(above)},"")'
        return BookCell(given + now, text, style="alarm")


def _result(cell: BookCell, problem: str) -> BookCell:
    cannot = literal(CANNOT)
    text = f'IF({problem}="",IFERROR({cell.formula},{cannot}),{cannot})'
    return BookCell(cell.value, text, style="result")
