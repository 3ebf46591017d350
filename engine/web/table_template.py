"""A workbook to fill in: a column for each input that a row is likely to give."""

import io
from collections.abc import Sequence

from xlsxwriter import Workbook

from ..batch.outputs import Output
from .calculation import PageRun

_WIDTH = 18


def table_template(run: PageRun, names: Sequence[str]) -> bytes:
    """The form's values are its first row. A header's note says what the column means."""
    file = io.BytesIO()
    with Workbook(file, {"in_memory": True}) as book:
        sheet, bold = book.add_worksheet("Table"), book.add_format({"bold": True})
        sheet.freeze_panes(1, 1)
        sheet.write_string(0, 0, "Name", bold)
        sheet.write_string(1, 0, "Example")
        sheet.set_column(0, 0, _WIDTH)
        for column, name in enumerate(names, 1):
            variable = run.solver.model.variables[name]
            header = Output(variable).header if variable.unit.powers else name
            sheet.set_column(column, column, max(_WIDTH, len(header) + 2))
            sheet.write_string(0, column, header, bold)
            choices = f"\n\nOne of: {'; '.join(variable.choices)}" if variable.choices else ""
            sheet.write_comment(0, column, (variable.about or name) + choices, {"x_scale": 3})
            value = run.inputs.values.get(name)
            if isinstance(value, float) and name not in run.inputs.sides:
                sheet.write_number(1, column, value)
            elif value is not None:
                sheet.write_string(1, column, run.address.typed.get(name, str(value)))
    return file.getvalue()
