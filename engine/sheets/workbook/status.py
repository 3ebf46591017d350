"""The red line under the title: the first problem that there is, or else the number of warnings."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from .pages import BookCell, Worksheet
from .syntax import CellNames, first_text, literal

_UNSOUND = "Not all of these values are results. "


@dataclass(frozen=True)
class StatusCells:
    sheet: Worksheet
    names: CellNames
    #: The name of the cell that is true if the inputs can be calculated with.
    ready: str

    def write(
        self,
        obstacle: str,
        failures: Mapping[str, BookCell],
        lost: tuple[str, str],
        of_cases: Sequence[BookCell],
        stops: Mapping[str, BookCell],
    ) -> BookCell:
        """Gives a cell that repeats the first problem. `stops` names those that stop results."""
        sheet = self.sheet
        sheet.heading("The red line under the title")
        checks = {
            use: sheet.at(
                sheet.add(f"Failed check of {use}" if use else "Failed check", None, cell), 2
            )
            for use, cell in failures.items()
        }
        value = sheet.at(sheet.add("Lost value", None, BookCell(lost[1], first_text(lost[0]))), 2)
        causes = f"{failures[''].value} {lost[1]}".strip()
        first_cause = BookCell(causes, f'TRIM({checks[""]}&" "&{value})', style="alarm")
        first = sheet.add("Problem with the inputs", None, BookCell("", obstacle, style="alarm"))
        sheet.add("Problem with the values", None, first_cause)
        for each in of_cases:
            sheet.add("Problem with the cases", None, each._replace(style="alarm"))
        now = next(filter(None, (str(row[2].value) for row in sheet.rows[first:])), "")
        cell = BookCell(now, first_text(sheet.below(first, 2)), style="alarm")
        problem = sheet.at(sheet.add("The first problem", None, cell), 2)
        inputs = sheet.at(first, 2)
        sheet.add("Ready to calculate", BookCell(True, f'{inputs}=""', self.ready))
        for use, stop in stops.items():
            cell = BookCell(stop.value, f"{inputs}&{checks[use]}", stop.formula, "alarm")
            sheet.add(f"Stops the results of {use}" if use else "Stops all results", None, cell)
        return BookCell(now, problem)

    def banner(self, problem: BookCell, count: BookCell, is_on_results: bool = True) -> BookCell:
        lead = f"Warnings at the foot of {'this sheet' if is_on_results else 'the sheet Results'}: "
        caution = f'IF({count.formula}>0,{literal(lead)}&{count.formula},"")'
        return BookCell(
            problem.value or (f"{lead}{count.value}" if count.value else ""),
            f'IF({problem.formula}<>"",{problem.formula},{caution})',
            self.names.fresh("status") if is_on_results else "",
            "banner",
        )


def unsound(problem: BookCell) -> BookCell:
    """The steps stay on show, since they explain a fault, but must not pass for results."""
    text = f'IF({problem.formula}="","",{literal(_UNSOUND)}&{problem.formula})'
    return BookCell(problem.value and f"{_UNSOUND}{problem.value}", text, style="banner")
