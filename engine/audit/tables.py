"""Audits tables: their ranges, bands, totals and derived cells."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice, pairwise, product
from typing import Any, TypeAlias

from ..errors import Error, listing, one_line
from ..expression.numeric import evaluate
from ..expression.text import as_text
from ..expression.tree import Expr, Name, names
from ..model.inputs import Inputs
from ..model.scenario import Model, subject_of
from ..model.tables import Band, Cell, Column, Key, Row, Table, Total
from ..model.variables import Variable
from ..quantities.dimensions import Mismatch, check_sides
from ..quantities.settle import settle
from ..solver import Solver
from .findings import Checked, Finding, FindingKind, Log, RecomputedFigure, Verdict, ratio
from .printed_numbers import PrintedNumber
from .replay import ends_of
from .trials import single_item

_MOST_CASES = 5000

#: A message, and the cells or edges that it is about.
TableFault: TypeAlias = tuple[str, tuple[str, ...]]


def audit_tables(model: Model, log: Log) -> None:
    model = replace(single_item(model), checks=(), outputs=(), optional_outputs=())
    solver = Solver(model, whole=True)
    for table in model.tables:
        if table.owner != model.id:
            continue
        base = Finding("table", table.id, model.id, table.ref, table.place, "")
        log.checked.append(Checked("table", model.id, table.id))
        for message, facts in (
            *_backward_ranges(table),
            *_band_faults(model, table),
            *_conflicting_rows(model, table),
        ):
            log.findings.append(replace(base, message=message, runs=True, facts=facts))
        for total in table.totals:
            log.findings += _total_findings(model, table, total, base)
        for position, column in enumerate(table.columns):
            for row in table.rows:
                _check_derived_cell(solver, table, column, row, row.cells[position], base, log)


def _label(row: Row, column: Column | None = None) -> str:
    keys = (*row.keys, *(column.case.values() if column else ()))
    return "; ".join(key.text for key in keys if key) or "its row"


def _backward_ranges(table: Table) -> Iterator[TableFault]:
    for row in table.rows:
        for cell in row.cells:
            if cell.typed and cell.typed.low.value > cell.typed.high.value:
                yield f"The range {cell.text} for {_label(row)} runs backwards.", (cell.text,)


def _value_between(low: float, high: float) -> float:
    if math.isinf(low) and math.isinf(high):
        return 1.0
    if math.isinf(low):
        return high / 2 if high > 0 else high - 1
    return 2 * abs(low) + 1 if math.isinf(high) else (low + high) / 2


def _edges(rows: Sequence[Row], position: int) -> list[float]:
    bands = [band for row in rows if (key := row.keys[position]) for band in key.bands]
    return sorted({edge for band in bands for edge in (band.low, band.high)})


def _holds(key: Key, value: Any) -> bool:
    if isinstance(value, str):
        return key is not None and value in key.choices
    if value is None:
        return key is None
    return key is None or key.holds(value)


def _band_faults(model: Model, table: Table) -> Iterator[TableFault]:
    """Looks for gaps and overlaps in the bands of each key, in every case of the other keys."""
    variables = [model.variables[name] for name in table.keys]
    cases: list[list[Any]] = []
    for position, variable in enumerate(variables):
        keys = [key for row in table.rows if (key := row.keys[position])]
        if variable.kind == "choice":
            cases.append([*sorted({choice for key in keys for choice in key.choices}), None])
        else:
            edges = _edges(table.rows, position)
            cases.append([_value_between(*pair) for pair in pairwise(edges)] or edges or [1.0])
    for position, variable in enumerate(variables):
        if variable.kind != "number":
            continue
        faults: dict[str, str] = {}
        others = [[None] if i == position else case for i, case in enumerate(cases)]
        for case in islice(product(*others), _MOST_CASES):
            rows = [
                row
                for row in table.rows
                if all(i == position or _holds(row.keys[i], v) for i, v in enumerate(case))
            ]
            faults |= dict(_gaps_and_overlaps(rows, position, variable))
        if faults:
            message = f"The bands of {variable.name} do not fit together: {listing(faults)}."
            yield message, (variable.name, *faults.values())


def _conflicting_rows(model: Model, table: Table) -> Iterator[TableFault]:
    """Rows of a pick-list that are for the same choices, and disagree."""
    if any(model.variables[name].kind != "choice" for name in table.keys):
        return
    seen: dict[tuple[str | None, ...], object] = {}
    for row in table.rows:
        values = [(cell.low, cell.high) for cell in row.cells]
        choices = (sorted(key.choices) if key else [None] for key in row.keys)
        for case in islice(product(*choices), _MOST_CASES):
            if seen.setdefault(case, values) != values:
                message = f"Two rows give different values for {listing(filter(None, case))}."
                yield message, (*filter(None, case), *(cell.text for cell in row.cells))


def _gaps_and_overlaps(
    rows: Sequence[Row], position: int, variable: Variable
) -> Iterator[tuple[str, str]]:
    """Each in words, and as a value with the number of bands that hold it."""
    bands: list[Band] = [band for row in rows if (key := row.keys[position]) for band in key.bands]
    if all(band.low == band.high for band in bands):
        return
    edges = _edges(rows, position)
    show = [variable.show(edge, exact=True) if math.isfinite(edge) else "" for edge in edges]
    samples = [(edge, text) for edge, text in zip(edges[1:-1], show[1:-1], strict=True)]
    for (low, high), (start, end) in zip(pairwise(edges), pairwise(show), strict=True):
        if start and end:
            text = f"{start} to {end}"
        else:
            text = f"above {start}" if start else f"below {end}"
        samples.append((_value_between(low, high), text))
    for value, text in sorted(samples):
        count = sum(band.holds(value) for band in bands)
        if count != 1:
            yield f"{text} is in {'none' if not count else 'more than one'}", f"{value:.6g} {count}"


def _summed_cells(table: Table, total: Total) -> dict[str, list[tuple[Column, Cell]]]:
    """The cells that should add up to the total, under the words for their row or column."""

    def wanted(row: Row) -> bool:
        key = row.keys[0] if row.keys else None
        return not total.rows or bool(key and (key.choices | {key.text}) & total.rows)

    rows = [row for row in table.rows if wanted(row)]
    columns = {
        i: c for i, c in enumerate(table.columns) if c.variable in (total.down, *total.across)
    }
    sums: dict[str, list[tuple[Column, Cell]]] = {}
    for row in rows:
        for position, column in columns.items():
            case = listing(key.text for key in column.case.values())
            if total.down:
                what = f"the column {total.down}" + (f" for {case}" if case else "")
            else:
                what = f"the row {_label(row, column)}"
            sums.setdefault(what, []).append((column, row.cells[position]))
    return sums


def _total_findings(model: Model, table: Table, total: Total, base: Finding) -> Iterator[Finding]:
    for what, found in _summed_cells(table, total).items():
        cells = [(model.variables[c.variable], c, cell) for c, cell in found if cell.typed]
        if not cells:
            continue
        printed = PrintedNumber.ends(cells[0][0], total.typed, cells[0][1].unit)[-1]
        ends = [PrintedNumber.ends(v, cell.typed, c.unit) for v, c, cell in cells if cell.typed]
        spare = 0.0  # How far the rounding of the cells may have moved their sum.
        if total.rounded:
            spare = sum(float(e[0].digits.slack * e[0].to_declared.factor) for e in ends)
        low, high = (math.fsum(end[side].declared for end in ends) for side in (0, -1))
        nearest = min(max(printed.declared, low - spare), high + spare)
        if not printed.fits(nearest, leeway=1.0 if total.rounded else 0.0):
            follows = " to ".join(dict.fromkeys(map(printed.show, (low, high))))
            message = f"The cells of {what} add up to {follows}, not {total.text}."
            factor = ratio(
                printed.declared, low if nearest < printed.declared and low == high else nearest
            )
            yield replace(base, message=message, printed=total.text, follows=follows, factor=factor)


def _row_case(table: Table, column: Column, row: Row) -> dict[str, Any]:
    """Inputs that select the cell."""
    keys = {**dict(zip(table.keys, row.keys, strict=True)), **column.case}
    return {
        name: min(key.choices)
        if key.choices
        else _value_between(key.bands[0].low, key.bands[0].high)
        for name, key in keys.items()
        if key and (key.choices or key.bands)
    }


def _check_derived_cell(
    solver: Solver, table: Table, column: Column, row: Row, cell: Cell, base: Finding, log: Log
) -> None:
    if cell.typed is None or column.follows is None:
        return
    variable, label = solver.model.variables[column.variable], _label(row, column)
    base = replace(base, place=row.place, printed=cell.text)
    try:
        values = _recompute(
            solver, column.variable, column.follows, _row_case(table, column, row), log
        )
    except (Error, ArithmeticError, ValueError) as error:
        kind: FindingKind = "dimension" if isinstance(error, Mismatch) else "table"
        message = f"{variable.name} for {label} cannot be recomputed: {one_line(error)}"
        log.findings.append(replace(base, kind=kind, message=message))
        return
    ends = PrintedNumber.ends(variable, cell.typed, column.unit)
    pairs = list(zip(ends, values[-len(ends) :], strict=True))
    for printed, value in pairs:
        verdict: Verdict = "agrees" if printed.fits(value) else "disagrees"
        ref, number = f"{table.ref}: {label}", printed.in_unit(value)
        log.figures.append(
            RecomputedFigure(
                base.scenario,
                ref,
                variable.name,
                printed.number,
                number,
                str(printed.unit),
                verdict,
            )
        )
    if wrong := [(printed, value) for printed, value in pairs if not printed.fits(value)]:
        follows = " to ".join(printed.show(value) for printed, value in pairs)
        message = (
            f"{variable.name} for {label} is printed as {cell.text}, "
            f"and {as_text(column.follows)} gives {follows}."
        )
        factor = ratio(wrong[0][0].declared, wrong[0][1])
        log.findings.append(
            replace(base, message=message, follows=follows, factor=factor, runs=True)
        )


def _recompute(
    solver: Solver, target: str, follows: Expr, case: dict[str, Any], log: Log
) -> list[float]:
    """The lowest and the highest value of the expression in this case."""
    units, used = solver.model.units, names(follows)
    check_sides(Name(target), follows, units)
    outcome = solver.attempt(Inputs(case), used)
    if outcome.missing:
        raise Error("; ".join(outcome.missing.values()))
    log.exercised.update(
        subject_of(step.rule) for step in outcome.graph.steps.values() if step.rule
    )
    ends = [{replay[name] for replay in ends_of(outcome, name)} for name in used]
    settled = settle(follows, units, units[target])
    found = [
        evaluate(settled, dict(zip(used, at, strict=True))) for at in islice(product(*ends), 256)
    ]
    if not all(map(math.isfinite, found)):
        raise Error("it overflows")
    return [min(found), max(found)]
